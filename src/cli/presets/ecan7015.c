/* The preset ecan7015: the product of examples/devices/ecan7015 on simulated hardware. */
#include "ecan7015.h"

#include "presets.h"

#include <stdlib.h>

enum {
    SENSOR_TYPE = 0x2107,
    MEASURE = 0x6401,
    FULL_SCALE_MV = 10000,
    FULL_SCALE_UA = 20000
};

typedef struct ecan7015_model {
    model model;
    ecan7015 product;
    const simulator *sim;
} ecan7015_model;

static uint8_t measure(void *context, unsigned channel, uint8_t sensor, int32_t *value)
{
    const analog_input *input = &((const ecan7015_model *)context)->sim->inputs[channel];
    (void)sensor;
    if (!input->is_missing && !input->is_broken) {
        *value = input->sample;
    }
    return input->is_broken ? IOP_INPUT_BREAK : 0;
}

static uint32_t process(simulator *sim, uint32_t elapsed_us)
{
    ecan7015_model *self = (ecan7015_model *)sim->model;
    self->sim = sim;
    self->product.device = sim->device;
    self->product.node = sim->node.stack;
    return ecan7015_process(&self->product, elapsed_us);
}

const ecan7015 *ecan7015_in(const model *design)
{
    return design->process == process ? &((const ecan7015_model *)design)->product : NULL;
}

static channel_scale scale_of(const simulator *sim, unsigned channel)
{
    switch (simulator_peek(sim, SENSOR_TYPE, channel)) {
    case ECAN7015_VOLTAGE:
        return (channel_scale){"±10 V", "mV",           .input_counts = 1,
                               true,    -FULL_SCALE_MV, FULL_SCALE_MV};
    case ECAN7015_CURRENT:
        return (channel_scale){"±20 mA", "µA",           .input_counts = 1,
                               true,     -FULL_SCALE_UA, FULL_SCALE_UA};
    default:
        return (channel_scale){"not used", "", .input_counts = 1};
    }
}

/* The module has no status, so a master judges the value by the range. */
static reading read_channel(const simulator *sim, unsigned channel)
{
    const channel_scale scale = scale_of(sim, channel);
    reading result = {.value = simulator_peek(sim, MEASURE, channel)};
    if (sim->inputs[channel].is_broken) {
        result.conditions = CONDITION_BREAK | CONDITION_INVALID;
    } else if (result.value > scale.range_end) {
        result.conditions = CONDITION_OVERLOAD;
    } else if (result.value < scale.range_start) {
        result.conditions = CONDITION_UNDERLOAD;
    }
    return result;
}

static const probe input_probe = {.scale = scale_of, .read = read_channel};

static model *build(const preset *chosen, const model_options *options)
{
    ecan7015_model *self = malloc(sizeof *self);
    const ecan7015_board board = {options->node_id != 0 ? options->node_id
                                                        : ECAN7015_FACTORY_ADDRESS,
                                  ECAN7015_FACTORY_BIT_RATE, self, measure};
    (void)chosen;
    if (self == NULL || !ecan7015_configure(&self->product, &board)) {
        free(self);
        return NULL;
    }
    ecan7015_name_objects(&self->product);
    self->model = (model){.config = self->product.device_config,
                          .probe = &input_probe,
                          .analog_inputs = ECAN7015_CHANNELS,
                          .node = self->product.node_config,
                          .process = process};
    return &self->model;
}

const preset ecan7015_preset = {
    .name = "ecan7015",
    .summary = "ECAN 7015 module for ±10 V or ±20 mA, simulated from its manual",
    .channels = ECAN7015_CHANNELS,
    .most_channels = ECAN7015_CHANNELS,
    .build = build,
    .channel_counts = (const uint8_t[]){ECAN7015_CHANNELS, 0},
};
