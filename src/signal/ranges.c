#include "ranges.h"

/* Each sensor type's bit in a list. */
static const struct {
    uint8_t sensor;
    uint8_t bit;
} types[] = {
    {IOP_SENSOR_THERMOCOUPLE_J, 0},  {IOP_SENSOR_THERMOCOUPLE_K, 1}, {IOP_SENSOR_THERMOCOUPLE_L, 2},
    {IOP_SENSOR_THERMOCOUPLE_N, 3},  {IOP_SENSOR_PIEZOELECTRIC, 9},  {IOP_SENSOR_STRAIN_GAUGE, 10},
    {IOP_SENSOR_PIEZORESISTIVE, 11}, {IOP_SENSOR_VOLTAGE, 13},       {IOP_SENSOR_CURRENT, 14},
    {IOP_SENSOR_GENERAL, 15},        {IOP_SENSOR_KTY, 21},           {IOP_SENSOR_PT100, 22},
    {IOP_SENSOR_PT1000, 23},         {IOP_SENSOR_FLOW, 24},          {IOP_SENSOR_STROKE, 25},
    {IOP_SENSOR_VELOCITY, 26},
};

#define TYPE_COUNT (sizeof types / sizeof types[0])

uint32_t iop_sensor_bits(uint16_t sensor)
{
    /* Two types have a second bit. */
    if (sensor == IOP_SENSOR_PIEZOELECTRIC) {
        return IOP_LIST_PIEZOELECTRIC | IOP_LIST_PIEZO_SWITCH_OVER;
    }
    if (sensor == IOP_SENSOR_THERMOCOUPLE_N) {
        return IOP_LIST_THERMOCOUPLE_N | IOP_LIST_N_SWITCH_OVER;
    }
    for (size_t i = 0; i < TYPE_COUNT; i++) {
        if (types[i].sensor == sensor) {
            return UINT32_C(1) << types[i].bit;
        }
    }
    return 0;
}

/* All bits of each type in the list. Reserved bits drop out. */
static uint32_t whole_types(uint32_t list)
{
    uint32_t whole = 0;
    for (size_t i = 0; i < TYPE_COUNT; i++) {
        const uint32_t bits = iop_sensor_bits(types[i].sensor);
        whole |= (list & bits) != 0 ? bits : 0;
    }
    return whole;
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
