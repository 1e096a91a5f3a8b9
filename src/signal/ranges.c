#include "ranges.h"

/* The sensor type of each bit in a list. */
static const uint8_t types[] = {
    [0] = IOP_SENSOR_THERMOCOUPLE_J,
    [1] = IOP_SENSOR_THERMOCOUPLE_K,
    [2] = IOP_SENSOR_THERMOCOUPLE_L,
    [3] = IOP_SENSOR_THERMOCOUPLE_N,
    [9] = IOP_SENSOR_PIEZOELECTRIC,
    [10] = IOP_SENSOR_STRAIN_GAUGE,
    [11] = IOP_SENSOR_PIEZORESISTIVE,
    [13] = IOP_SENSOR_VOLTAGE,
    [14] = IOP_SENSOR_CURRENT,
    [15] = IOP_SENSOR_GENERAL,
    [19] = IOP_SENSOR_THERMOCOUPLE_N,
    [20] = IOP_SENSOR_PIEZOELECTRIC,
    [21] = IOP_SENSOR_KTY,
    [22] = IOP_SENSOR_PT100,
    [23] = IOP_SENSOR_PT1000,
    [24] = IOP_SENSOR_FLOW,
    [25] = IOP_SENSOR_STROKE,
    [26] = IOP_SENSOR_VELOCITY,
};

#define TYPE_BITS  UINT32_C(0x07F8EE0F) /* those that have an entry above */
#define N_BITS     (IOP_LIST_THERMOCOUPLE_N | IOP_LIST_N_SWITCH_OVER)
#define PIEZO_BITS (IOP_LIST_PIEZOELECTRIC | IOP_LIST_PIEZO_SWITCH_OVER)

/* All bits of each type in the list, for two types have a second one. Reserved bits drop out. */
static uint32_t whole_types(uint32_t list)
{
    list |= (list & N_BITS) != 0 ? N_BITS : 0;
    list |= (list & PIEZO_BITS) != 0 ? PIEZO_BITS : 0;
    return list & TYPE_BITS;
}

uint32_t iop_sensor_bits(uint16_t sensor)
{
    for (size_t bit = 0; bit < sizeof types; bit++) {
        if (types[bit] == sensor) {
            return whole_types(UINT32_C(1) << bit);
        }
    }
    return 0;
}

uint8_t iop_only_sensor(uint32_t list)
{
    for (size_t bit = 0; bit < sizeof types; bit++) {
        if (whole_types(UINT32_C(1) << bit) == whole_types(list)) {
            return types[bit];
        }
    }
    return IOP_SENSOR_NONE;
}

static bool has_proper_ranges(const iop_range_group *group)
{
    if (group->ranges == NULL || group->range_count == 0) {
        return false;
    }
    for (unsigned i = 0; i < group->range_count; i++) {
        if (group->ranges[i].start >= group->ranges[i].end) {
            return false;
        }
    }
    return true;
}

iop_status iop_groups_check(const iop_range_group *groups, uint8_t count, iop_culprit *culprit)
{
    if (groups == NULL || count == 0) {
        return IOP_ERROR_AMPLIFIER_GROUPS;
    }
    uint32_t taken = 0;
    for (const iop_range_group *group = groups; group < groups + count; group++) {
        const uint32_t bits = whole_types(group->sensors);
        if (bits == 0 || (group->sensors & ~bits) != 0 || (bits & taken) != 0) {
            culprit->structure = group;
            return IOP_ERROR_AMPLIFIER_GROUP_SENSORS;
        }
        if (!has_proper_ranges(group)) {
            culprit->structure = group;
            return IOP_ERROR_AMPLIFIER_GROUP_RANGES;
        }
        taken |= bits;
    }
    return IOP_OK;
}

uint32_t iop_groups_sensors(const iop_range_group *groups, uint8_t count, unsigned range)
{
    uint32_t list = 0;
    for (; count > 0; count--, groups++) {
        list |= range <= groups->range_count ? groups->sensors : 0;
    }
    return list;
}

const iop_range *iop_range_find(const iop_range_group *groups, uint8_t group_count, uint16_t sensor,
                                uint16_t range)
{
    const uint32_t bits = iop_sensor_bits(sensor);
    for (unsigned i = 0; i < group_count; i++) {
        if ((groups[i].sensors & bits) != 0 && range >= 1 && range <= groups[i].range_count) {
            return &groups[i].ranges[range - 1];
        }
    }
    return NULL;
}

static void append_word(iop_window *window, uint32_t word)
{
    uint8_t bytes[4];
    iop_put32(bytes, word);
    iop_window_append(window, bytes, sizeof bytes);
}

void iop_groups_encode(const iop_range_group *groups, uint8_t count, iop_window *window)
{
    iop_window_append(window, &count, 1);
    for (; count > 0; count--, groups++) {
        const iop_range *range = groups->ranges;
        append_word(window, groups->sensors);
        iop_window_append(window, &groups->range_count, 1);
        for (unsigned left = groups->range_count; left > 0; left--, range++) {
            append_word(window, (uint32_t)range->start);
            append_word(window, (uint32_t)range->end);
        }
    }
}
