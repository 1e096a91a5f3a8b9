#include "machine.h"

#include "check.h"

#define HANDSHAKES (IOP_STATUS_SWITCH_OVER | IOP_STATUS_END_OF_COOLING)

static bool is_pressure(size_t n)
{
    return n % 2 == 0;
}

static void write_entry(amplifier *device, uint16_t index, size_t sub, uint32_t value, size_t size)
{
    device->mailbox = (message){MESSAGE_WRITE, (uint8_t)sub, index, .size = size};
    for (size_t i = 0; i < size; i++) {
        device->mailbox.data[i] = (uint8_t)(value >> 8 * i);
    }
    amplifier_serve(device);
    check(device->mailbox.result == IOP_ABORT_NONE, "the amplifier takes a setting");
}

void machine_set_up(amplifier *device)
{
    check(amplifier_start(device), "the amplifier starts");
    for (size_t n = 0; n < AMPLIFIER_CHANNELS; n++) {
        /* Alarm 1 has a level. Alarm 2 compares with the channel of the other kind. */
        write_entry(device, 0x950A, n + 1, is_pressure(n) ? 3000000 : 100000, 4);
        write_entry(device, 0x950B, n + 1, is_pressure(n) ? 20000 : 1000, 4);
        write_entry(device, 0x650C, n + 1, 1, 1);
        write_entry(device, 0x6508, n + 1, IOP_ALARM_ABOVE, 1);
        write_entry(device, 0x6515, n + 1, IOP_LINK(0x9130, (n ^ 1) + 1, 32), 4);
        write_entry(device, 0x951A, n + 1, 1000000, 4);
        write_entry(device, 0x951B, n + 1, 20000, 4);
        write_entry(device, 0x6518, n + 1, IOP_ALARM_OUT_OF_WINDOW, 1);
    }
}

unsigned machine_status(const amplifier *device, size_t n)
{
    const uint8_t *reading = device->to_machine + IOP_EUROMAP75_INPUT_SIZE(n);
    return reading[0] | (unsigned)reading[1] << 8;
}

static int32_t value_of(const amplifier *device, size_t n)
{
    const uint8_t *value = device->to_machine + IOP_EUROMAP75_INPUT_SIZE(n) + 2;
    return (int32_t)(value[0] | (uint32_t)value[1] << 8 | (uint32_t)value[2] << 16 |
                     (uint32_t)value[3] << 24);
}

void machine_drive(amplifier *device, unsigned ms, bool teaches)
{
    const int32_t pressure = shot_pressure(ms);
    const int32_t temperature = shot_temperature(ms);
    shot_put_header(device->from_machine, AMPLIFIER_CHANNELS, ms);
    for (size_t n = 0; n < AMPLIFIER_CHANNELS; n++) {
        const unsigned control =
            (machine_status(device, n) & HANDSHAKES) | (teaches ? IOP_CONTROL_TEACH_IN : 0);
        shot_put_settings(device->from_machine, n, ms, control,
                          is_pressure(n) ? IOP_SENSOR_PIEZOELECTRIC : IOP_SENSOR_THERMOCOUPLE_N);
        device->adc[n] = is_pressure(n) ? pressure : temperature;
    }
}

static void check_channel(const amplifier *device, size_t n, unsigned ms)
{
    const bool in_reset = ms < SHOT_RESET_MS;
    const int32_t zero = is_pressure(n) ? shot_pressure(SHOT_RESET_MS - 1) : 0;
    const unsigned status = machine_status(device, n);
    const unsigned earliest_ms = is_pressure(n) ? SHOT_COMPRESSION_MS : SHOT_MELT_MS;
    check(value_of(device, n) == (in_reset ? 0 : device->adc[n] - zero), "the value is the sample");
    check(((status & IOP_STATUS_INVALID) != 0) == in_reset, "only a reset makes a value invalid");
    check(device->is_discharging[n] == in_reset, "the hardware follows the reset");
    check(device->gain[n] == (is_pressure(n) ? 1 : 0), "the hardware has its range");
    check((status & IOP_STATUS_SWITCH_OVER) == 0 ||
              (ms + 20 > earliest_ms && ms < earliest_ms + 20),
          "the switch-over comes on time");
}

void machine_check(const amplifier *device, unsigned ms, bool teaches, shot_record *record)
{
    const bool is_over = ms == SHOT_MS - 1;
    record->alarm_bits |= device->to_machine[1];
    check(!is_over || (record->alarm_bits == 0x03 && device->to_machine[1] == 0),
          "all alarms have been set together, and have cleared");
    for (size_t n = 0; n < AMPLIFIER_CHANNELS; n++) {
        const unsigned events = IOP_STATUS_SWITCH_OVER | (teaches ? IOP_STATUS_TEACH_IN : 0) |
                                (is_pressure(n) ? IOP_STATUS_OVERLOAD : IOP_STATUS_END_OF_COOLING);
        const unsigned status = machine_status(device, n);
        record->status_bits[n] |= (uint16_t)status;
        check_channel(device, n, ms);
        check(!is_over || ((record->status_bits[n] & events) == events && (status & events) == 0),
              "every event of the shot has come and gone");
    }
}
