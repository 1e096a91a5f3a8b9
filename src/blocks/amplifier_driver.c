/* What an amplifier's application reports besides samples and faults. */
#include "amplifier_block.h"

#include "../signal/ranges.h"

/* Finds the channel, if it has one of the bits in its sensor type list. */
static iop_status reach(iop_device *device, uint16_t channel, uint32_t needed, iop_channel **target)
{
    iop_dictionary *dictionary = iop_dictionary_of(device);
    iop_block *block = dictionary->blocks[IOP_KIND_AMPLIFIER];
    if (block == NULL) {
        return IOP_ERROR_NO_BLOCK;
    }
    if (channel == 0 || channel > block->channel_count) {
        return IOP_ERROR_NO_CHANNEL;
    }
    *target = &iop_amplifier_of(block)->channels[channel - 1];
    dictionary->pending = true;
    return (iop_amplifier_sensor_list((*target)->config) & needed) != 0 ? IOP_OK
                                                                        : IOP_ERROR_NO_FEATURE;
}

iop_status iop_amplifier_signal(iop_device *device, uint16_t channel, uint8_t signal)
{
    static const uint32_t promises[] = {
        [IOP_SIGNAL_SWITCH_OVER] = IOP_LIST_SWITCH_OVER,
        [IOP_SIGNAL_END_OF_COOLING] = IOP_FEATURE_END_OF_COOLING,
        [IOP_SIGNAL_TEACH_IN_DONE] = IOP_FEATURE_TEACH_IN,
    };
    if (signal < IOP_SIGNAL_SWITCH_OVER || signal > IOP_SIGNAL_TEACH_IN_DONE) {
        return IOP_ERROR_ARGUMENT;
    }
    iop_channel *target = NULL;
    const iop_status status = reach(device, channel, promises[signal], &target);
    if (status != IOP_OK) {
        return status;
    }
    if (signal == IOP_SIGNAL_TEACH_IN_DONE) {
        iop_detector_stop_teaching(&target->detector);
        iop_channel_enter(target, target->state);
    } else {
        iop_channel_raise(target, signal == IOP_SIGNAL_SWITCH_OVER ? IOP_STATUS_SWITCH_OVER
                                                                   : IOP_STATUS_END_OF_COOLING);
    }
    return IOP_OK;
}

iop_status iop_amplifier_report_type(iop_device *device, uint16_t channel, uint8_t sensor)
{
    if (sensor != IOP_SENSOR_NONE && iop_sensor_bits(sensor) == 0) {
        return IOP_ERROR_ARGUMENT;
    }
    iop_channel *target = NULL;
    const iop_status status = reach(device, channel, IOP_FEATURE_TYPE_ID, &target);
    if (status == IOP_OK && target->amplifier->detected[channel - 1] != sensor) {
        target->amplifier->detected[channel - 1] = sensor;
        target->amplifier->service_at_us = 0;
        iop_channel_enter(target, target->state | IOP_STATUS_NEW_TYPE | CHANNEL_RESELECTS);
    }
    return status;
}

iop_status iop_amplifier_report_sensitivity(iop_device *device, uint16_t channel,
                                            int32_t sensitivity)
{
    iop_channel *target = NULL;
    const iop_status status = reach(device, channel, IOP_FEATURE_SENSITIVITY_ID, &target);
    if (status == IOP_OK && target->amplifier->sensitivity[channel - 1] != sensitivity) {
        target->amplifier->sensitivity[channel - 1] = sensitivity;
        iop_channel_enter(target, target->state | IOP_STATUS_NEW_SENSITIVITY);
    }
    return status;
}
