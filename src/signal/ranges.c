#include "ranges.h"

/* By bit of the list. Two types have a second bit, for "with automatic switch-over". */
static const uint8_t sensor_of_bit[] = {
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

uint32_t iop_sensor_bits(uint16_t sensor)
{
    uint32_t bits = 0;
    for (unsigned bit = 0; sensor != IOP_SENSOR_NONE && bit < sizeof sensor_of_bit; bit++) {
        if (sensor_of_bit[bit] == sensor) {
            bits |= UINT32_C(1) << bit;
        }
    }
    return bits;
}

/* Both bits of each type in the list. Reserved bits drop out. */
static uint32_t whole_types(uint32_t list)
{
    uint32_t bits = 0;
    for (unsigned bit = 0; bit < sizeof sensor_of_bit; bit++) {
        if ((list >> bit & 1U) != 0) {
            bits |= iop_sensor_bits(sensor_of_bit[bit]);
        }
    }
    return bits;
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
        const uint32_t types = whole_types(group->sensors);
        if (types == 0 || (group->sensors & ~types) != 0 || (types & taken) != 0) {
            culprit->structure = group;
            return IOP_ERROR_AMPLIFIER_GROUP_SENSORS;
        }
        if (!has_proper_ranges(group)) {
            culprit->structure = group;
            return IOP_ERROR_AMPLIFIER_GROUP_RANGES;
        }
        taken |= types;
    }
    return IOP_OK;
}

uint32_t iop_groups_sensors(const iop_range_group *groups, uint8_t count)
{
    uint32_t list = 0;
    for (unsigned i = 0; i < count; i++) {
        list |= groups[i].sensors;
    }
    return list;
}

uint8_t iop_groups_most_ranges(const iop_range_group *groups, uint8_t count)
{
    uint8_t most = 0;
    for (unsigned i = 0; i < count; i++) {
        if (groups[i].range_count > most) {
            most = groups[i].range_count;
        }
    }
    return most;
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

void iop_groups_encode(const iop_range_group *groups, uint8_t count, iop_window *window)
{
    iop_window_append_number(window, count, 1);
    for (const iop_range_group *group = groups; group < groups + count; group++) {
        iop_window_append_number(window, group->sensors, 4);
        iop_window_append_number(window, group->range_count, 1);
        for (unsigned i = 0; i < group->range_count; i++) {
            iop_window_append_number(window, (uint32_t)group->ranges[i].start, 4);
            iop_window_append_number(window, (uint32_t)group->ranges[i].end, 4);
        }
    }
}
