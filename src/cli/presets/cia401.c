/* The presets cia401 and cia401-1.4. */
#include "presets.h"

#include "../simulator/analog_probe.h"

#include <stdlib.h>

enum {
    LINES = 32,
    FILTER_US = 5000,
    EVERY_INPUT_RANGE = 0x01FF,
    EVERY_OUTPUT_RANGE = 0x01BF
};

static const iop_analog_channel input = {sizeof input, .ranges = EVERY_INPUT_RANGE,
                                         .range = IOP_AI_BIPOLAR_10_V};
static const iop_analog_channel output = {sizeof output, .ranges = EVERY_OUTPUT_RANGE,
                                          .range = IOP_AO_BIPOLAR_10_V};

typedef struct cia401_model {
    model model;
    iop_digital_inputs_config digital_inputs;
    iop_digital_outputs_config digital_outputs;
    iop_analog_inputs_config analog_inputs;
    iop_analog_outputs_config analog_outputs;
} cia401_model;

static model *build(const preset *chosen, const model_options *options)
{
    cia401_model *self = malloc(sizeof *self);
    if (self == NULL) {
        return NULL;
    }
    const bool is_v14 = chosen == &cia401_v14_preset;
    const uint16_t channels = (uint16_t)options->channels;
    *self = (cia401_model){
        .model = {.config = {sizeof(iop_config), .digital_inputs = &self->digital_inputs,
                             .digital_outputs = &self->digital_outputs,
                             .analog_inputs = &self->analog_inputs,
                             .analog_outputs = &self->analog_outputs},
                  .probe = &analog_probe,
                  .analog_inputs = channels,
                  .analog_outputs = channels,
                  .before_cycle = convert_unasked},
        .digital_inputs = {sizeof self->digital_inputs,
                           is_v14 ? iop_cia401_v14_digital_inputs : iop_cia401_digital_inputs,
                           LINES, FILTER_US},
        .digital_outputs = {sizeof self->digital_outputs,
                            is_v14 ? iop_cia401_v14_digital_outputs : iop_cia401_digital_outputs,
                            LINES, FILTER_US},
        .analog_inputs = {sizeof self->analog_inputs,
                          is_v14 ? iop_cia401_v14_analog_inputs : iop_cia401_analog_inputs,
                          channels, .pattern_count = 1, &input},
        .analog_outputs = {sizeof self->analog_outputs,
                           is_v14 ? iop_cia401_v14_analog_outputs : iop_cia401_analog_outputs,
                           channels, .pattern_count = 1, &output},
    };
    return &self->model;
}

const preset cia401_preset = {"cia401", "CiA 401 v3.0 I/O module, 32 + 32 digital lines", 8, 254,
                              .build = build};

const preset cia401_v14_preset = {"cia401-1.4", "CiA 401 v1.4 I/O module, 32 + 32 digital lines", 8,
                                  255, .build = build};
