/* EUROMAP 75 in a file: 61E1h and 61E4h say what each channel's hardware can do. */
#include "profile.h"

enum {
    SENSOR_TYPE = 0x6110,
    DIGITS = 0x6132,
    SENSOR_LIST = 0x61E1,
    SELECTED_RANGE = 0x61E3,
    RANGES = 0x61E4,
    PROFILE_WORD = 0x6E00,

    GROUP_HEAD_SIZE = 5,
    RANGE_SIZE = 8,
    MOST_GROUPS = 32 /* each has a bit of the list to itself */
};

#define FEATURES                                                                                   \
    (IOP_FEATURE_END_OF_COOLING | IOP_FEATURE_TEACH_IN | IOP_FEATURE_SENSITIVITY_ID |              \
     IOP_FEATURE_TYPE_ID)

const eds_profile *iop_eds_euromap75_edition(const eds_file *file)
{
    const int64_t word = iop_eds_integer(file, PROFILE_WORD, 0, 0);
    const bool is_declared = (word & 0xFF) == 75;
    const int marks = has_object(file, PROFILE_WORD) + has_object(file, SENSOR_LIST) +
                      has_object(file, SELECTED_RANGE) + has_object(file, RANGES) +
                      has_object(file, 0x6152) + has_object(file, 0x6162);
    if (!has_object(file, 0x9130) ? !is_declared : !is_declared && marks < 2) {
        return NULL;
    }
    /* Version 1.2 moved the status and control words. */
    if (has_object(file, 0x6152) || has_object(file, 0x6162)) {
        return &iop_eds_euromap75;
    }
    const bool is_old = has_object(file, 0x6150) || has_object(file, 0x6160) ||
                        (is_declared && word >> 16 < 0x0102);
    return is_old ? &iop_eds_euromap75_v11 : &iop_eds_euromap75;
}

static unsigned block_of(uint16_t index)
{
    if (index > PROFILE_WORD && index < 0x7000) {
        return IDENTIFICATION;
    }
    return (index & 0xF00) == 0x500 || (index & 0xF00) == 0x600 ? ALARMS : ANALOG_INPUTS;
}

static int64_t of_channel(const eds_file *file, unsigned index, unsigned channel, int64_t otherwise)
{
    return iop_eds_integer(file, index, iop_eds_channel_sub(file, index, channel), otherwise);
}

static bool is_sound(const eds_blocks *blocks, const iop_amplifier_channel *channel)
{
    const iop_amplifier_config amplifier = {sizeof amplifier, blocks->amplifier.profile, 1, 1,
                                            channel};
    return iop_device_size(&(iop_config){sizeof(iop_config), .amplifier = &amplifier}) != 0;
}

static bool offers(const iop_amplifier_channel *channel, uint8_t sensor)
{
    return iop_range_find(channel->groups, channel->group_count, sensor, 1) != NULL;
}

/* The file's own type and range follow as defaults, so any valid pair will do. */
static bool take_groups(const eds_blocks *blocks, const iop_range_group *groups, size_t count,
                        iop_amplifier_channel *channel)
{
    iop_amplifier_channel trial = *channel;
    trial.groups = groups;
    trial.group_count = (uint8_t)count;
    if (iop_range_find(groups, trial.group_count, trial.sensor, trial.range) == NULL) {
        trial.range = 1;
        for (trial.sensor = 1; trial.sensor < UINT8_MAX && !offers(&trial, trial.sensor);) {
            trial.sensor++;
        }
    }
    const bool is_taken = is_sound(blocks, &trial);
    *channel = is_taken ? trial : *channel;
    return is_taken;
}

static int32_t integer_at(const uint8_t *bytes)
{
    return (int32_t)(int64_t)iop_eds_value_of_bytes(IOP_INTEGER32, bytes);
}

/* Returns the number of groups; 0 if the domain is malformed. */
static size_t decode_groups(const eds_entry *domain, iop_range_group *groups, iop_range *ranges)
{
    const uint8_t *at = domain->bytes + 1;
    const uint8_t *end = domain->bytes + domain->size;
    const size_t count = domain->bytes[0] <= MOST_GROUPS ? domain->bytes[0] : 0;
    for (size_t n = 0; n < count; n++) {
        if (end - at < GROUP_HEAD_SIZE || end - at < GROUP_HEAD_SIZE + at[4] * RANGE_SIZE) {
            return 0;
        }
        groups[n] = (iop_range_group){(uint32_t)integer_at(at) & ~FEATURES, at[4], ranges};
        for (at += GROUP_HEAD_SIZE; ranges < groups[n].ranges + groups[n].range_count;
             at += RANGE_SIZE) {
            *ranges++ = (iop_range){integer_at(at), integer_at(at + 4)};
        }
    }
    return count;
}

/* The preset's ranges for the types in a list. */
static size_t borrow_groups(const iop_amplifier_config *preset, uint32_t list,
                            iop_range_group *groups)
{
    size_t count = 0;
    for (size_t n = 0; n < preset->pattern_count; n++) {
        for (size_t i = 0; i < preset->pattern[n].group_count; i++) {
            const iop_range_group *group = &preset->pattern[n].groups[i];
            if ((group->sensors & list) != 0) {
                groups[count] = *group;
                groups[count++].sensors &= list;
                list &= ~group->sensors;
            }
        }
    }
    return count;
}

/* With no list of types in the file, a channel takes all unless the preset's has its default. */
static void configure_groups(eds_file *file, const eds_blocks *blocks, unsigned sub,
                             iop_amplifier_channel *channel)
{
    const eds_entry *domain = iop_eds_find(file, RANGES, iop_eds_channel_sub(file, RANGES, sub));
    const uint32_t size = domain != NULL ? domain->size : 0;
    iop_range_group *groups = iop_eds_allocate(file, MOST_GROUPS, sizeof *groups);
    iop_range *ranges = iop_eds_allocate(file, size / RANGE_SIZE, sizeof *ranges);
    if (groups == NULL || ranges == NULL ||
        (size != 0 &&
         take_groups(blocks, groups, decode_groups(domain, groups, ranges), channel))) {
        return;
    }
    if (size != 0) {
        iop_eds_warn(file, domain->line, "%04X:%02X is no list of ranges; the preset's are used",
                     RANGES, sub);
    }
    const uint8_t sensor = (uint8_t)of_channel(file, SENSOR_TYPE, sub, channel->sensor);
    const int64_t list =
        of_channel(file, SENSOR_LIST, sub, offers(channel, sensor) ? 0 : UINT32_MAX);
    (void)take_groups(blocks, groups, borrow_groups(&blocks->amplifier, (uint32_t)list, groups),
                      channel);
}

/* A file may give a type and no range, and the preset's range need not exist for that type. */
static void configure_range(const eds_file *file, unsigned sub, iop_amplifier_channel *channel)
{
    const uint8_t sensor = (uint8_t)of_channel(file, SENSOR_TYPE, sub, channel->sensor);
    if (offers(channel, sensor) &&
        iop_range_find(channel->groups, channel->group_count, sensor, channel->range) == NULL) {
        channel->range = 1;
    }
}

static void configure_channel(eds_file *file, const eds_blocks *blocks, unsigned sub,
                              iop_amplifier_channel *channel)
{
    const unsigned time = blocks->amplifier.profile == iop_euromap75_amplifier ? 0x611E : 0x6114;
    const int64_t digits = of_channel(file, DIGITS, sub, channel->sensitivity_digits);
    const int64_t list = of_channel(file, SENSOR_LIST, sub, channel->features);
    channel->features = 0;
    configure_groups(file, blocks, sub, channel);
    configure_range(file, sub, channel);
    channel->conversion_ns = (uint32_t)of_channel(file, time, sub, channel->conversion_ns);
    channel->sensitivity_digits = digits >= 0 && digits <= 9 ? (uint8_t)digits : 0;

    /* A feature that no built-in detector can give to these sensors is left out. */
    for (uint32_t feature = IOP_FEATURE_END_OF_COOLING; feature != 0; feature <<= 1) {
        channel->features |= (uint32_t)list & feature;
        channel->features &= is_sound(blocks, channel) ? FEATURES : ~feature;
    }
}

static void configure(eds_file *file, eds_blocks *blocks)
{
    iop_amplifier_config *amplifier = &blocks->amplifier;
    iop_amplifier_channel *channels =
        iop_eds_allocate(file, amplifier->channel_count, sizeof *channels);
    for (unsigned n = 0; channels != NULL && n < amplifier->channel_count; n++) {
        channels[n] = amplifier->pattern[n % amplifier->pattern_count];
        configure_channel(file, blocks, n + 1, &channels[n]);
    }
    amplifier->pattern = channels;
    amplifier->pattern_count = amplifier->channel_count;
}

/* Version 1.1 misprints the alarms' level and hysteresis as 65nAh and 65nBh. */
static uint16_t misprinted_source(const eds_entry *entry)
{
    const unsigned family = entry->index & 0xFF8FU;
    return family == 0x650A || family == 0x650B ? (uint16_t)(entry->index + 0x3000) : entry->index;
}

#define EUROMAP75 .number = 404, .most_channels = 128, .block_of = block_of, .configure = configure

const eds_profile iop_eds_euromap75 = {"euromap75", "EUROMAP 75 v1.2", &iop_eds_euromap75_preset,
                                       EUROMAP75};

const eds_profile iop_eds_euromap75_v11 = {"euromap75-1.1", "EUROMAP 75 v1.1",
                                           &iop_eds_euromap75_v11_preset, EUROMAP75,
                                           .source_of = misprinted_source};
