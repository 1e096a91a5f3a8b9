#include "amplifier.h"

#include "board.h"

static const iop_range charges[] = {{0, 5000000}, {0, 20000000}}; /* in 0.001 pC */
static const iop_range temperatures[] = {{0, 500000}};            /* in 0.001 °C */
static const iop_range_group piezo = {IOP_LIST_PIEZOELECTRIC, 2, charges};
static const iop_range_group thermocouple = {IOP_LIST_THERMOCOUPLE_N | IOP_LIST_N_SWITCH_OVER, 1,
                                             temperatures};
static const iop_amplifier_channel channels[CHANNELS] = {
    {sizeof channels[0], .groups = &piezo, .group_count = 1, .sensor = IOP_SENSOR_PIEZOELECTRIC,
     .shortest_reset_us = 10000},
    {sizeof channels[0], .groups = &thermocouple, .group_count = 1,
     .sensor = IOP_SENSOR_THERMOCOUPLE_N},
};
static const iop_amplifier_config amplifier = {sizeof amplifier, iop_euromap75_amplifier, CHANNELS,
                                               CHANNELS, channels};
static const iop_alarms_config alarms = {sizeof alarms, iop_euromap75_alarms, CHANNELS, 1};
static const iop_config config = {sizeof config, .amplifier = &amplifier, .alarms = &alarms};
static uint8_t
    memory[IOP_DEVICE_SIZE(IOP_AMPLIFIER_SIZE(CHANNELS) + IOP_EUROMAP75_ALARMS_SIZE(CHANNELS, 1))];

struct hardware hardware;
iop_device *device;

static void select_range(void *context, uint16_t channel, uint16_t sensor, uint16_t range)
{
    (void)sensor;
    ((struct hardware *)context)->ranges[channel - 1] = (uint8_t)range;
}

static void discharge(void *context, uint16_t channel, bool active)
{
    ((struct hardware *)context)->discharging[channel - 1] = active;
}

iop_status amplifier_start(void)
{
    static const iop_hooks hooks = {sizeof hooks, &hardware, .range_selected = select_range,
                                    .channel_reset = discharge};
    const iop_status status =
        iop_device_init(memory, sizeof memory, &config, &hooks, &device, NULL);
    if (status == IOP_OK) {
        /* A blank or damaged page is refused whole, which leaves the defaults. */
        (void)iop_load(device, 0, UINT16_MAX, hardware.flash_page, sizeof hardware.flash_page,
                       NULL);
    }
    return status;
}

iop_status amplifier_save(void)
{
    size_t size = 0;
    return iop_save(device, 0, UINT16_MAX, hardware.flash_page, sizeof hardware.flash_page, &size);
}

void on_sync(void)
{
    iop_euromap75_unpack(device, hardware.from_machine, sizeof hardware.from_machine);
    iop_set_analog_inputs(device, 1, CHANNELS, hardware.samples);
    iop_process(device, CYCLE_US, true);
    iop_euromap75_pack(device, hardware.to_machine, sizeof hardware.to_machine);
}
