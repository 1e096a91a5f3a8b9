/* The presets cia401 and cia401-1.4. */
#include "profile.h"

enum {
    LINES = 32,
    CHANNELS = 8,
    FILTER_US = 5000,
    EVERY_INPUT_RANGE = 0x01FF,
    EVERY_OUTPUT_RANGE = 0x01BF
};

static const iop_analog_channel input = {sizeof input, .ranges = EVERY_INPUT_RANGE,
                                         .range = IOP_AI_BIPOLAR_10_V};
static const iop_analog_channel output = {sizeof output, .ranges = EVERY_OUTPUT_RANGE,
                                          .range = IOP_AO_BIPOLAR_10_V};

#define BLOCK(name, edition, ...)                                                                  \
    .name =                                                                                        \
        (&(const iop_##name##_config){sizeof(iop_##name##_config), edition##_##name, __VA_ARGS__})

#define BLOCKS(edition)                                                                            \
    BLOCK(digital_inputs, edition, LINES, FILTER_US),                                              \
        BLOCK(digital_outputs, edition, LINES, FILTER_US),                                         \
        BLOCK(analog_inputs, edition, CHANNELS, .pattern_count = 1, &input),                       \
        BLOCK(analog_outputs, edition, CHANNELS, .pattern_count = 1, &output)

const iop_config iop_eds_cia401_preset = {sizeof(iop_config), BLOCKS(iop_cia401)};
const iop_config iop_eds_cia401_v14_preset = {sizeof(iop_config), BLOCKS(iop_cia401_v14)};
