"""One shot of cavity pressure, with an alarm that sets at 4000 pC and clears below 3000 pC."""

import ioprofile as iop

ALARM_TYPE, ALARM_LEVEL, ALARM_HYSTERESIS, ALARM_STATE = 0x6508, 0x950A, 0x950B, 0x650D
PROCESS_VALUE = 0x9130
PC = 1000  # counts in a picocoulomb


class Cavity(iop.Amplifier):
    time_ms = 0

    def range_selected(self, channel: int, sensor: int, range_number: int) -> None:
        print(f"channel {channel}: sensor type {sensor:02X}h, range {range_number}")

    def start_sampling(self, first_channel: int, count: int) -> None:
        self.set_inputs(first_channel, [(5000 - 50 * abs(self.time_ms - 100)) * PC])

    def changed(self, index: int, sub: int) -> None:
        if index == ALARM_STATE:
            state = "on" if self[index, sub] else "off"
            print(f"{self.time_ms} ms: alarm {state} at {self[PROCESS_VALUE, sub] // PC} pC")


def main() -> None:
    piezo = iop.channel(
        iop.IOP_SENSOR_PIEZOELECTRIC,
        iop.IOP_LIST_PIEZOELECTRIC,
        ranges=[(0, 20000 * PC)],
        control=iop.IOP_CONTROL_ADC_ENABLE,
    )
    cavity = Cavity([piezo], alarms_per_channel=1)
    cavity[ALARM_LEVEL, 1] = 4000 * PC
    cavity[ALARM_HYSTERESIS, 1] = 1000 * PC
    cavity[ALARM_TYPE, 1] = iop.IOP_ALARM_ABOVE
    for time_ms in range(200):
        cavity.time_ms = time_ms
        cavity.process(1000, sync=True)
        cavity.process(0)  # the alarms look at the sample that the hook has handed over


if __name__ == "__main__":
    main()
