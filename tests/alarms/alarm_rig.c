#include "alarm_rig.h"

static const iop_range range = {-1000000, 1000000};
static const iop_range_group voltage = {IOP_LIST_VOLTAGE, 1, &range};
static const iop_amplifier_channel input = {sizeof input, .groups = &voltage, .group_count = 1,
                                            .sensor = IOP_SENSOR_VOLTAGE,
                                            .control = IOP_CONTROL_ADC_ENABLE};

static const iop_measuring_sensor linear = {.struct_size = sizeof linear};
static const iop_measuring_channel units = {sizeof units, &linear, 1, .scaling = {0, 0, 1, 1}};

static const iop_object rows[] = {
    {VENDOR_SIGNED, .type = IOP_INTEGER32, .access = IOP_READ,
     IOP_VARIABLE(variables, signed_value)},
    {VENDOR_UNSIGNED, .type = IOP_UNSIGNED32, .access = IOP_READ,
     IOP_VARIABLE(variables, unsigned_value)},
    {VENDOR_REAL, .type = IOP_REAL32, .access = IOP_READ, IOP_VARIABLE(variables, real_value)},
    {VENDOR_TEXT, .type = IOP_VISIBLE_STRING, .access = IOP_READ | IOP_CONSTANT, .data = "text"},
    {VENDOR_VIEW, .type = IOP_INTEGER16, .access = IOP_READ, .source = PROCESS_VALUE},
};

static void note(void *context, uint16_t index, uint8_t sub)
{
    alarm_rig *self = context;
    if ((index & 0x0F00) == 0x0500 || (index & 0x0F00) == 0x0600) {
        assert_true(self->news_count < COUNT(self->news));
        self->news[self->news_count++] = IOP_LINK(index, sub, 0);
    }
}

static void note_emergency(void *context, const iop_emergency *emergency)
{
    alarm_rig *self = context;
    if (emergency->error_class != 7) { /* the alarms' sub-index of 1029h */
        return;
    }
    assert_in_range(emergency->data[0], 1, self->alarms.channel_count);
    assert_in_range(emergency->data[1], 1, self->alarms.alarms_per_channel);
    uint16_t *raised = &self->raised[emergency->data[0] - 1];
    const unsigned bit = 1U << (emergency->data[1] - 1);
    assert_int_equal(emergency->state,
                     (*raised & bit) != 0 ? IOP_EMERGENCY_CLEARED : IOP_EMERGENCY_RAISED);
    *raised ^= (uint16_t)bit;
    self->emergency = *emergency;
    self->emergency_count++;
}

void alarm_rig_configure(alarm_rig *self, uint16_t channel_count, uint8_t alarms_per_channel)
{
    *self = (alarm_rig){
        .amplifier = {sizeof self->amplifier, iop_euromap75_amplifier, channel_count, 1, &input},
        .alarms = {sizeof self->alarms, iop_euromap75_alarms, channel_count, alarms_per_channel},
        .objects = {sizeof self->objects, COUNT(rows), .objects = rows, .context = &self->vendor,
                    .context_size = sizeof self->vendor},
        .config = {sizeof self->config, .objects = &self->objects,
                   .object_support = iop_object_support, .amplifier = &self->amplifier,
                   .alarms = &self->alarms},
    };
}

iop_device *alarm_rig_start(alarm_rig *self, uint16_t channel_count, uint8_t alarms_per_channel)
{
    alarm_rig_configure(self, channel_count, alarms_per_channel);
    return alarm_rig_power_up(self);
}

void alarm_rig_configure_404(alarm_rig *self, uint16_t channel_count, uint8_t alarms_per_channel)
{
    alarm_rig_configure(self, channel_count, alarms_per_channel);
    self->measuring = (iop_measuring_config){sizeof self->measuring, iop_cia404_measuring,
                                             channel_count, 1, &units};
    self->alarms.profile = iop_cia404_alarms;
    self->config.amplifier = NULL;
    self->config.measuring = &self->measuring;
}

iop_device *alarm_rig_start_404(alarm_rig *self, uint16_t channel_count, uint8_t alarms_per_channel)
{
    alarm_rig_configure_404(self, channel_count, alarms_per_channel);
    return alarm_rig_power_up(self);
}

iop_device *alarm_rig_power_up(alarm_rig *self)
{
    const iop_hooks hooks = {sizeof hooks, self, .changed = note, .emergency = note_emergency};
    self->device = rig_start(&self->config, &hooks);
    return self->device;
}

uint32_t alarm_rig_cycle(alarm_rig *self, uint32_t elapsed_us, bool sync)
{
    if (sync) {
        assert_int_equal(
            iop_set_analog_inputs(self->device, 1, self->amplifier.channel_count, self->samples),
            IOP_OK);
    }
    self->news_count = 0;
    self->emergency_count = 0;
    return iop_process(self->device, elapsed_us, sync);
}

bool alarm_rig_try(alarm_rig *self, int32_t value)
{
    self->samples[0] = value;
    alarm_rig_cycle(self, 1000, true);
    return bus_read(self->device, STATE, 1) != 0;
}

void alarm_rig_arm(alarm_rig *self, unsigned alarm, uint8_t channel, uint8_t type, int32_t level,
                   int32_t hysteresis)
{
    bus_write(self->device, of_alarm(alarm, LEVEL), channel, level);
    bus_write(self->device, of_alarm(alarm, HYSTERESIS), channel, hysteresis);
    bus_write(self->device, of_alarm(alarm, TYPE), channel, type);
}

unsigned alarm_rig_news(const alarm_rig *self, uint16_t index, uint8_t sub)
{
    unsigned count = 0;
    for (size_t i = 0; i < self->news_count; i++) {
        count += self->news[i] == IOP_LINK(index, sub, 0) ? 1 : 0;
    }
    return count;
}
