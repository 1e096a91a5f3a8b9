#include "analog_probe.h"

#include "simulator.h"

enum {
    COUNTS = 0x6404
};

static channel_scale scale_of(const simulator *sim, unsigned channel)
{
    const bool is_wide = sim->model->config.analog_inputs->width == 32;
    (void)channel;
    return (channel_scale){is_wide ? "32-bit converter" : "16-bit converter", "counts",
                           .input_counts = 1};
}

/* The profile has no status, so what is wrong is seen at the converter. */
static reading read_channel(const simulator *sim, unsigned channel)
{
    const analog_input *input = &sim->inputs[channel];
    reading result = {.value = simulator_peek(sim, COUNTS, channel)};
    if (input->is_broken) {
        result.conditions = CONDITION_BREAK | CONDITION_INVALID;
    } else if (input->sample != result.value) {
        result.conditions = input->sample > result.value ? CONDITION_OVERLOAD : CONDITION_UNDERLOAD;
    }
    return result;
}

void convert_unasked(simulator *sim, int64_t elapsed_us)
{
    (void)elapsed_us;
    for (unsigned channel = 1; channel <= sim->model->analog_inputs; channel++) {
        sim->inputs[channel].is_converting = true;
    }
}

const probe analog_probe = {.scale = scale_of, .read = read_channel};
