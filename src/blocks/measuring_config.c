/* Checks the configuration of the analogue inputs, and takes their defaults from it. */
#include "measuring_block.h"

#include "../signal/fixed.h"
#include "measuring_settings.h"

#include <ioprofile/cia404.h>

const iop_measuring_sensor *iop_measuring_find(const iop_measuring_channel *config, int64_t code)
{
    for (unsigned n = 0; n < config->sensor_count; n++) {
        if (config->sensors[n].code == code) {
            return &config->sensors[n];
        }
    }
    return NULL;
}

uint32_t iop_measuring_unit(const iop_measuring_sensor *sensor)
{
    return sensor->curve != NULL ? IOP_UNIT_CELSIUS : sensor->unit;
}

static iop_status check_sensor(const iop_measuring_channel *config,
                               const iop_measuring_sensor *sensor)
{
    if (sensor->struct_size != sizeof *sensor) {
        return IOP_ERROR_STRUCT_SIZE;
    }
    if (iop_measuring_find(config, sensor->code) != sensor) {
        return IOP_ERROR_MEASURING_CODE;
    }
    if (sensor->count_worth < 0 || (sensor->curve != NULL && sensor->own_curve != NULL)) {
        return IOP_ERROR_MEASURING_CURVE;
    }
    return iop_range_is_proper(&sensor->range) ? IOP_OK : IOP_ERROR_MEASURING_RANGE;
}

static iop_status check_channel(const iop_measuring_channel *config, iop_culprit *culprit)
{
    if (config->struct_size != sizeof *config) {
        return IOP_ERROR_STRUCT_SIZE;
    }
    if (config->sensors == NULL || config->sensor_count == 0) {
        return IOP_ERROR_MEASURING_SENSORS;
    }
    for (unsigned n = 0; n < config->sensor_count; n++) {
        const iop_status status = check_sensor(config, &config->sensors[n]);
        if (status != IOP_OK) {
            culprit->structure = &config->sensors[n];
            return status;
        }
    }
    if (iop_measuring_find(config, config->sensor) == NULL) {
        return IOP_ERROR_MEASURING_SENSOR;
    }
    if (config->digits > IOP_FIXED_DIGITS) {
        return IOP_ERROR_MEASURING_DIGITS;
    }
    if (!iop_range_is_proper(&config->span)) {
        return IOP_ERROR_MEASURING_SPAN;
    }
    return config->scaling.field_1 != config->scaling.field_2 ||
                   iop_scaling_is_unset(&config->scaling)
               ? IOP_OK
               : IOP_ERROR_MEASURING_SCALING;
}

iop_status iop_measuring_configure(iop_block *shape, const void *config, iop_culprit *culprit)
{
    const iop_measuring_config *measuring = config;
    if (measuring->channel_count == 0 || measuring->channel_count > shape->table->most_channels) {
        return IOP_ERROR_MEASURING_CHANNEL_COUNT;
    }
    if (measuring->pattern == NULL || measuring->pattern_count == 0) {
        return IOP_ERROR_MEASURING_PATTERN;
    }
    shape->channel_count = measuring->channel_count;
    iop_status status = IOP_OK;
    for (unsigned n = 0; n < measuring->pattern_count && status == IOP_OK; n++) {
        *culprit = (iop_culprit){&measuring->pattern[n], .channel = (uint16_t)(n + 1)};
        status = check_channel(&measuring->pattern[n], culprit);
    }
    return status;
}

static int64_t initial_point(const iop_measuring_channel *config, uint8_t field)
{
    static const iop_scaling thousandths = {0, 0, 1000, 1};
    const bool has_own = !iop_scaling_is_unset(&config->scaling);
    const iop_scaling *scaling = has_own ? &config->scaling : &thousandths;
    if (field == MEASURING_FIELD_1 || field == MEASURING_FIELD_2) {
        return (field == MEASURING_FIELD_1 ? scaling->field_1 : scaling->field_2) * IOP_FIXED_ONE;
    }
    return iop_fixed_from_integer(field == MEASURING_VALUE_1 ? scaling->value_1 : scaling->value_2,
                                  has_own ? config->digits : 0);
}

int64_t iop_measuring_initial(const iop_block *block, uint8_t field, unsigned n)
{
    const iop_measuring_channel *config = iop_const_measuring_of(block)->inputs[n].config;
    const iop_range *span = &config->span;
    switch (field) {
    case MEASURING_SENSOR_TYPE:
        return config->sensor;
    case MEASURING_PERIOD:
        return config->period_us;
    case MEASURING_UNIT:
        return iop_measuring_unit(iop_measuring_find(config, config->sensor));
    case MEASURING_DIGITS:
        return config->digits;
    case MEASURING_FACTOR:
        return MEASURING_UNITY;
    case MEASURING_CONTROL_MASK:
        return UINT8_MAX;
    case MEASURING_SPAN_START:
        return iop_range_is_open(span) ? -IOP_FIXED_MOST
                                       : iop_fixed_from_integer(span->start, config->digits);
    case MEASURING_SPAN_END:
        return iop_range_is_open(span) ? IOP_FIXED_MOST
                                       : iop_fixed_from_integer(span->end, config->digits);
    case MEASURING_LOWER_LIMIT:
    case MEASURING_NET_LOWER_LIMIT:
        return -IOP_FIXED_MOST;
    case MEASURING_UPPER_LIMIT:
    case MEASURING_NET_UPPER_LIMIT:
        return IOP_FIXED_MOST;
    default:
        return initial_point(config, field);
    }
}
