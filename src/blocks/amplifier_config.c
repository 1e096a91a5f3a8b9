/* Checks an amplifier's configuration. */
#include "amplifier_block.h"

#include "../signal/ranges.h"

uint32_t iop_amplifier_sensor_list(const iop_amplifier_channel *config)
{
    return iop_groups_sensors(config->groups, config->group_count, 1) | config->features;
}

uint8_t iop_amplifier_default_sensor(const iop_amplifier_channel *config)
{
    return config->sensor != IOP_SENSOR_NONE ? config->sensor
                                             : iop_only_sensor(iop_amplifier_sensor_list(config));
}

static bool can_keep_promises(const iop_amplifier_channel *config, uint32_t list)
{
    if ((config->features & ~IOP_LIST_FEATURES) != 0) {
        return false;
    }
    if ((config->options & IOP_OWN_DETECTORS) != 0) {
        return true;
    }
    return ((list & IOP_FEATURE_END_OF_COOLING) == 0 || (list & IOP_LIST_TEMPERATURES) != 0) &&
           ((list & IOP_FEATURE_TEACH_IN) == 0 || (list & IOP_LIST_SWITCH_OVER) != 0);
}

static iop_status check_channel(const iop_amplifier_channel *config, iop_culprit *culprit)
{
    if (config->struct_size != sizeof *config) {
        return IOP_ERROR_STRUCT_SIZE;
    }
    const iop_detector_config *detectors = config->detectors;
    if (detectors != NULL && detectors->struct_size != sizeof *detectors) {
        culprit->structure = detectors;
        return IOP_ERROR_STRUCT_SIZE;
    }
    const iop_status status = iop_groups_check(config->groups, config->group_count, culprit);
    if (status != IOP_OK) {
        return status;
    }
    if ((config->options & ~(IOP_HARDWARE_RESET | IOP_OWN_DETECTORS)) != 0) {
        return IOP_ERROR_AMPLIFIER_OPTIONS;
    }
    const uint32_t list = iop_amplifier_sensor_list(config);
    if (!can_keep_promises(config, list)) {
        return IOP_ERROR_AMPLIFIER_FEATURES;
    }
    const uint32_t sensor = iop_sensor_bits(iop_amplifier_default_sensor(config));
    if ((sensor & iop_groups_sensors(config->groups, config->group_count, config->range)) == 0) {
        return (sensor & list) == 0 ? IOP_ERROR_AMPLIFIER_SENSOR : IOP_ERROR_AMPLIFIER_RANGE;
    }
    if ((config->control & ~IOP_CONTROL_ALL) != 0) {
        return IOP_ERROR_AMPLIFIER_CONTROL;
    }
    if (config->sensitivity_digits > 9) {
        return IOP_ERROR_AMPLIFIER_DIGITS;
    }
    if (detectors != NULL && !iop_detector_config_is_valid(detectors)) {
        return IOP_ERROR_AMPLIFIER_DETECTORS;
    }
    return IOP_OK;
}

iop_status iop_amplifier_configure(iop_block *shape, const void *config, iop_culprit *culprit)
{
    const iop_amplifier_config *amplifier = config;
    if (amplifier->channel_count == 0 || amplifier->channel_count > shape->table->most_channels) {
        return IOP_ERROR_AMPLIFIER_CHANNEL_COUNT;
    }
    if (amplifier->pattern == NULL || amplifier->pattern_count == 0) {
        return IOP_ERROR_AMPLIFIER_PATTERN;
    }
    for (unsigned n = 0; n < amplifier->pattern_count && n < amplifier->channel_count; n++) {
        culprit->structure = &amplifier->pattern[n];
        const iop_status status = check_channel(&amplifier->pattern[n], culprit);
        if (status != IOP_OK) {
            culprit->channel = (uint16_t)(n + 1);
            return status;
        }
    }
    culprit->structure = config;
    shape->channel_count = amplifier->channel_count;
    return IOP_OK;
}
