/* Checks the configuration of the analogue outputs, and takes their defaults from it. */
#include "actuator_block.h"

#include "../signal/fixed.h"
#include "measuring_settings.h"

const iop_actuator_type *iop_actuator_find(const iop_actuator_channel *config, int64_t code)
{
    const iop_actuator_type *end = config->types + config->type_count;
    const iop_actuator_type *type = config->types;
    while (type < end && type->code != code) {
        type++;
    }
    return type < end ? type : NULL;
}

static iop_status check_types(const iop_actuator_channel *config, iop_culprit *culprit)
{
    for (unsigned n = 0; n < config->type_count; n++) {
        const iop_actuator_type *type = &config->types[n];
        culprit->structure = type;
        if (type->struct_size != sizeof *type) {
            return IOP_ERROR_STRUCT_SIZE;
        }
        if (type->code == IOP_OUTPUT_OFF || iop_actuator_find(config, type->code) != type) {
            return IOP_ERROR_ACTUATOR_CODE;
        }
        if (!iop_range_is_proper(&type->range)) {
            return IOP_ERROR_ACTUATOR_RANGE;
        }
    }
    culprit->structure = config;
    return config->type == IOP_OUTPUT_OFF || iop_actuator_find(config, config->type) != NULL
               ? IOP_OK
               : IOP_ERROR_ACTUATOR_TYPE;
}

static iop_status check_channel(const iop_actuator_channel *config, iop_culprit *culprit)
{
    const iop_scaling *scaling = &config->scaling;
    if (config->struct_size != sizeof *config) {
        return IOP_ERROR_STRUCT_SIZE;
    }
    if (config->types == NULL || config->type_count == 0) {
        return IOP_ERROR_ACTUATOR_TYPES;
    }
    if (config->digits > IOP_FIXED_DIGITS) {
        return IOP_ERROR_ACTUATOR_DIGITS;
    }
    if (scaling->value_1 == scaling->value_2 && !iop_scaling_is_unset(scaling)) {
        return IOP_ERROR_ACTUATOR_SCALING;
    }
    return check_types(config, culprit);
}

iop_status iop_actuators_configure(iop_block *shape, const void *config, iop_culprit *culprit)
{
    const iop_actuators_config *actuators = config;
    if (actuators->channel_count == 0 || actuators->channel_count > shape->table->most_channels) {
        return IOP_ERROR_ACTUATOR_CHANNEL_COUNT;
    }
    shape->channel_count = actuators->channel_count;
    iop_status status = actuators->pattern == NULL || actuators->pattern_count == 0
                            ? IOP_ERROR_ACTUATOR_PATTERN
                            : IOP_OK;
    for (unsigned n = 0; n < actuators->pattern_count && status == IOP_OK; n++) {
        *culprit = (iop_culprit){&actuators->pattern[n], .channel = (uint16_t)(n + 1)};
        status = check_channel(&actuators->pattern[n], culprit);
    }
    return status;
}

/* What the process value 0 gives. */
static int32_t first_counts(const iop_actuator_channel *config)
{
    const iop_scaling *points = &config->scaling;
    const int64_t counts =
        iop_scaling_is_unset(points)
            ? 0
            : iop_actuator_line(-(int64_t)points->value_1,
                                (int64_t)points->value_2 - points->value_1,
                                points->field_1 * IOP_FIXED_ONE, points->field_2 * IOP_FIXED_ONE);
    return iop_actuator_clip(iop_actuator_find(config, config->type), counts);
}

int64_t iop_actuators_initial(const iop_block *block, uint8_t field, unsigned n)
{
    const iop_actuator_channel *config = iop_const_actuators_of(block)->outputs[n].config;
    switch (field) {
    case ACTUATOR_UNIT:
        return config->unit;
    case ACTUATOR_DIGITS:
        return config->digits;
    case ACTUATOR_TYPE:
        return config->type;
    case ACTUATOR_FIELD_VALUE:
        return first_counts(config) * IOP_FIXED_ONE;
    case ACTUATOR_FIELD_UNIT:
        return iop_actuator_unit(iop_actuator_find(config, config->type));
    case ACTUATOR_VALUE_1:
        return iop_fixed_from_integer(config->scaling.value_1, config->digits);
    case ACTUATOR_FIELD_1:
        return config->scaling.field_1 * IOP_FIXED_ONE;
    case ACTUATOR_VALUE_2:
        return iop_fixed_from_integer(config->scaling.value_2, config->digits);
    default:
        return config->scaling.field_2 * IOP_FIXED_ONE;
    }
}
