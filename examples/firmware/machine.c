/* Plays the moulding machine and the sensors, and checks all that the amplifier answers. */
#include "amplifier.h"
#include "board.h"

#include <string.h>

enum {
    PRESSURE = 0,
    TEMPERATURE = 1
};

static const int32_t drift = 70000; /* what the charge amplifier shows without any pressure */
static const int32_t mould = 40000;

static void check(bool holds, const char *rule)
{
    board_print(holds ? "ok: " : "FAILED: ");
    board_print(rule);
    board_print("\n");
    if (!holds) {
        board_exit(false);
    }
}

static uint32_t answer(size_t offset, size_t size)
{
    uint32_t number = 0;
    while (size-- > 0) {
        number = number << 8 | hardware.to_machine[offset + size];
    }
    return number;
}

static uint32_t status(size_t channel)
{
    return answer(2 + 6 * channel, 2) & ~IOP_STATUS_ADC_ENABLED;
}

static int32_t value(size_t channel)
{
    return (int32_t)answer(4 + 6 * channel, 4);
}

static bool alarm_is_set(void)
{
    return (answer(1, 1) & 1) != 0;
}

/* One cycle, with the same control bits for both channels. */
static void cycle(unsigned control, uint8_t range, int32_t charge, int32_t temperature)
{
    const uint8_t low = (uint8_t)(control | IOP_CONTROL_ADC_ENABLE);
    const uint8_t image[] = {
        CHANNELS, 0, low, 0, range, IOP_SENSOR_PIEZOELECTRIC, low, 0, 1, IOP_SENSOR_THERMOCOUPLE_N};
    memcpy(hardware.from_machine, image, sizeof image);
    hardware.samples[PRESSURE] = drift + charge;
    hardware.samples[TEMPERATURE] = temperature;
    board_wait_for_sync();
}

static void set_up(void)
{
    uint8_t profile[4];
    check(iop_read(device, 0x6E00, 0, 0, profile, sizeof profile, NULL) == IOP_ABORT_NONE &&
              memcmp(profile, "\x4B\x03\x02\x01", 4) == 0,
          "6E00h shows v1.2 with alarms");
    check(iop_write(device, 0x6508, 1, "\x08", 1) == IOP_ABORT_TOO_HIGH, "alarm type 8 is refused");
    check(iop_write(device, 0x950A, 1, "\x00\x09\x3D\x00", 4) == IOP_ABORT_NONE &&
              iop_write(device, 0x6508, 1, "\x02", 1) == IOP_ABORT_NONE,
          "an alarm is armed at 4000 pC");
}

static void reset(void)
{
    unsigned cycles = 0;
    for (cycle(IOP_CONTROL_RESET, 1, 0, mould); hardware.discharging[PRESSURE] && cycles < 99;
         cycles++) {
        cycle(0, 1, 0, mould);
    }
    check(cycles == 10, "a reset of 1 ms is stretched to 10 ms");
    check(status(PRESSURE) == 0 && value(PRESSURE) == 0, "it takes the drift away");
}

static void inject(void)
{
    bool agrees = true;
    for (int32_t charge = -100000; charge <= 6000000; charge += 20000) {
        cycle(0, 1, charge, mould);
        const unsigned load =
            (charge < 0 ? IOP_STATUS_UNDERLOAD : 0) | (charge > 5000000 ? IOP_STATUS_OVERLOAD : 0);
        agrees = agrees && value(PRESSURE) == charge && status(PRESSURE) == load &&
                 alarm_is_set() == (charge >= 4000000) && status(TEMPERATURE) == 0;
    }
    check(agrees, "value, overload and alarm follow the pressure in each cycle");
    cycle(0, 2, 6000000, mould);
    check(hardware.ranges[PRESSURE] == 2 && status(PRESSURE) == 0, "range 2 ends the overload");

    for (int32_t rise = 0; rise <= 30000; rise += 2000) {
        cycle(0, 2, 6000000, mould + rise);
    }
    check(status(TEMPERATURE) == IOP_STATUS_SWITCH_OVER, "the melt front signals the switch-over");
    cycle(IOP_CONTROL_SWITCH_OVER, 2, 6000000, mould + 30000);
    check(status(TEMPERATURE) == 0, "the machine acknowledges it");
}

static int64_t alarm_level_after_restart(void)
{
    int64_t level = -1;
    if (amplifier_start() == IOP_OK) {
        iop_get_integer(device, 0x950A, 1, &level);
    }
    return level;
}

int main(void)
{
    check(amplifier_start() == IOP_OK, "the device starts in its static buffer");
    set_up();
    reset();
    inject();
    check(amplifier_save() == IOP_OK && alarm_level_after_restart() == 4000000,
          "saved parameters survive a restart");
    hardware.flash_page[40] ^= 1;
    check(alarm_level_after_restart() == 0, "a damaged page gives the defaults");
    return 0;
}
