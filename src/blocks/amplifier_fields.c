/* The amplifier as the dictionary sees it. */
#include "amplifier_block.h"

#include "../signal/ranges.h"

#include <ioprofile/device.h>

#define DEFAULT_GRACE_US UINT32_C(50000)

#define EACH(member, type) IOP_FIELD(iop_amplifier, member, IOP_EACH_CHANNEL, type)
#define SELECTS            (IOP_GUARDED | IOP_WATCHED | IOP_CONFIGURED)

static const iop_field fields[AMPLIFIER_FIELD_COUNT] = {
    [AMPLIFIER_CHANNEL_COUNT] = {IOP_SINGLE_FIELD(iop_block, channel_count, IOP_UNSIGNED16)},
    [AMPLIFIER_PROCESS_VALUE] = {EACH(value, IOP_INTEGER32), .flags = IOP_MEASURED},
    [AMPLIFIER_SENSOR_LIST] = {.flags = IOP_COMPUTED},
    [AMPLIFIER_SENSOR_TYPE] = {EACH(sensor, IOP_UNSIGNED8), .flags = SELECTS},
    [AMPLIFIER_DETECTED_TYPE] = {EACH(detected, IOP_UNSIGNED8), .flags = IOP_ACKNOWLEDGED},
    [AMPLIFIER_SENSITIVITY] = {EACH(sensitivity, IOP_INTEGER32), .flags = IOP_ACKNOWLEDGED},
    [AMPLIFIER_SENSITIVITY_UNIT] = {EACH(unit, IOP_UNSIGNED32), .flags = IOP_CONFIGURED},
    [AMPLIFIER_SENSITIVITY_DIGITS] = {EACH(digits, IOP_UNSIGNED8),
                                      .flags = IOP_CONFIGURED | IOP_LIMITED, .highest = 9},
    [AMPLIFIER_CONFIGURED_DIGITS] = {.flags = IOP_COMPUTED},
    [AMPLIFIER_RANGE] = {EACH(range, IOP_UNSIGNED8), .flags = SELECTS | IOP_LIMITED, .lowest = 1},
    [AMPLIFIER_RANGES] = {.flags = IOP_COMPUTED},
    [AMPLIFIER_STATUS] = {EACH(status, IOP_UNSIGNED16)},
    [AMPLIFIER_CONTROL] = {.flags = IOP_COMPUTED | IOP_CONFIGURED},
    [AMPLIFIER_CONVERSION_TIME] = {.flags = IOP_COMPUTED},
    [AMPLIFIER_LEARNED_PRESSURE] = {EACH(learned_pressure, IOP_INTEGER32), .flags = IOP_LIMITED},
    [AMPLIFIER_LEARNED_TEMPERATURE] = {EACH(learned_temperature, IOP_INTEGER32),
                                       .flags = IOP_LIMITED},
    [AMPLIFIER_HEALTH] = {EACH(health, 0)},
    [AMPLIFIER_CHANNELS] = {EACH(channels, 0)},
};

/* The other arrays have 30 bytes a channel. */
_Static_assert(30 + sizeof(iop_channel) <= IOP_AMPLIFIER_SIZE(2) - IOP_AMPLIFIER_SIZE(1),
               "IOP_AMPLIFIER_SIZE covers a channel on this target");

static iop_channel *channel_of(const iop_block *block, unsigned n)
{
    return &((const iop_amplifier *)(const void *)block)->channels[n];
}

static void start(iop_block *block, const void *config)
{
    iop_amplifier *self = iop_amplifier_of(block);
    const iop_amplifier_config *amplifier = config;
    self->shortest_timeout_us = UINT32_MAX;
    for (unsigned n = 0; n < block->channel_count; n++) {
        iop_channel *channel = &self->channels[n];
        const iop_amplifier_channel *own = &amplifier->pattern[n % amplifier->pattern_count];
        channel->n = (uint8_t)n;
        channel->config = own;
        channel->amplifier = self;
        channel->value = &self->value[n];
        channel->timeout_us =
            own->timeout_us != 0 ? own->timeout_us : own->conversion_ns / 1000 + DEFAULT_GRACE_US;
        if (channel->timeout_us < self->shortest_timeout_us) {
            self->shortest_timeout_us = channel->timeout_us;
        }
    }
}

static void get_bytes(const iop_block *block, uint8_t field, unsigned n, iop_window *window)
{
    const iop_amplifier_channel *config = channel_of(block, n)->config;
    (void)field;
    iop_groups_encode(config->groups, config->group_count, window);
}

/* Both the computed values and the defaults. */
static int64_t configured(const iop_block *block, uint8_t field, unsigned n)
{
    const iop_amplifier_channel *config = channel_of(block, n)->config;
    switch (field) {
    case AMPLIFIER_SENSOR_LIST:
        return iop_amplifier_sensor_list(config);
    case AMPLIFIER_CONVERSION_TIME:
        return config->conversion_ns;
    case AMPLIFIER_SENSOR_TYPE:
        return iop_amplifier_default_sensor(config);
    case AMPLIFIER_RANGE:
        return config->range != 0 ? config->range : 1;
    case AMPLIFIER_SENSITIVITY_UNIT:
        return config->sensitivity_unit;
    case AMPLIFIER_SENSITIVITY_DIGITS:
    case AMPLIFIER_CONFIGURED_DIGITS:
        return config->sensitivity_digits;
    default:
        return config->control;
    }
}

static int64_t get(const iop_block *block, uint8_t field, unsigned n)
{
    return field == AMPLIFIER_CONTROL ? channel_of(block, n)->control : configured(block, field, n);
}

/* Refuses only what can never be valid on this channel. */
static iop_abort check(const iop_block *block, uint8_t field, unsigned n, int64_t value)
{
    const iop_amplifier_channel *config = channel_of(block, n)->config;
    if (field == AMPLIFIER_RANGE) {
        return iop_groups_sensors(config->groups, config->group_count, (uint8_t)value) != 0
                   ? IOP_ABORT_NONE
                   : IOP_ABORT_TOO_HIGH;
    }
    return (iop_sensor_bits((uint16_t)value) & iop_amplifier_sensor_list(config)) != 0
               ? IOP_ABORT_NONE
               : IOP_ABORT_INVALID;
}

static uint32_t flag_of_bad(uint8_t field)
{
    if (field == AMPLIFIER_SENSOR_TYPE) {
        return CHANNEL_BAD_SENSOR;
    }
    return field == AMPLIFIER_RANGE ? CHANNEL_BAD_RANGE : 0;
}

static void set(iop_block *block, uint8_t field, unsigned n, int64_t value, uint8_t origin)
{
    iop_amplifier *self = iop_amplifier_of(block);
    iop_channel *channel = &self->channels[n];
    (void)origin;
    channel->image_settings = 0;
    if (field == AMPLIFIER_CONTROL) {
        iop_channel_control(channel, (unsigned)value);
        return;
    }
    uint8_t *setting = field == AMPLIFIER_RANGE ? &self->range[n] : &self->sensor[n];
    if (*setting != (uint8_t)value || (channel->state & flag_of_bad(field)) != 0) {
        *setting = (uint8_t)value;
        channel->state = (channel->state & ~flag_of_bad(field)) | CHANNEL_RESELECTS;
        self->service_at_us = 0;
    }
}

static void refuse(iop_block *block, uint8_t field, unsigned n)
{
    iop_channel *channel = channel_of(block, n);
    channel->image_settings = 0;
    channel->state |= flag_of_bad(field) | CHANNEL_RESELECTS;
    iop_amplifier_of(block)->service_at_us = 0;
}

static void acknowledge(iop_block *block, uint8_t field, unsigned n)
{
    iop_channel *channel = channel_of(block, n);
    const uint32_t bit =
        field == AMPLIFIER_SENSITIVITY ? IOP_STATUS_NEW_SENSITIVITY : IOP_STATUS_NEW_TYPE;
    if ((channel->state & bit) != 0) {
        iop_channel_enter(channel, channel->state & ~bit);
    }
}

static void notify(iop_block *block, uint8_t event)
{
    iop_amplifier *self = iop_amplifier_of(block);
    if (event == IOP_BUS_RESET) {
        self->exchanged = (uint8_t)block->channel_count;
        self->conversions = 0;
        for (unsigned n = 0; n < block->channel_count; n++) {
            iop_channel_restart(&self->channels[n]);
        }
    }
}

const iop_block_class iop_amplifier_class = {
    .fields = fields,
    .field_count = AMPLIFIER_FIELD_COUNT,
    .kind = IOP_KIND_AMPLIFIER,
    .health_offset = offsetof(iop_amplifier, health),
    .config_size = sizeof(iop_amplifier_config),
    .state_size = sizeof(iop_amplifier),
    .configure = iop_amplifier_configure,
    .start = start,
    .get = get,
    .get_bytes = get_bytes,
    .initial = configured,
    .check = check,
    .set = set,
    .refuse = refuse,
    .acknowledge = acknowledge,
    .feed = iop_amplifier_feed,
    .report = iop_amplifier_report,
    .notify = notify,
    .advance = iop_amplifier_advance,
    .announce = iop_amplifier_announce,
};
