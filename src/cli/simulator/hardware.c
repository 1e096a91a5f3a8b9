#include "hardware.h"

#include "amplifier_probe.h"
#include "analog_probe.h"
#include "measuring_probe.h"

void fit_hardware(model *design)
{
    const iop_config *config = &design->config;
    if (config->amplifier != NULL) {
        design->probe = &amplifier_probe;
        design->analog_inputs = config->amplifier->channel_count;
    } else if (config->measuring != NULL) {
        design->probe = &measuring_probe;
        design->analog_inputs = config->measuring->channel_count;
    } else if (config->analog_inputs != NULL) {
        design->probe = &analog_probe;
        design->analog_inputs = config->analog_inputs->channel_count;
        design->before_cycle = convert_unasked;
    }
    if (config->actuators != NULL) {
        design->analog_outputs = config->actuators->channel_count;
    } else if (config->analog_outputs != NULL) {
        design->analog_outputs = config->analog_outputs->channel_count;
    }
}
