/* Digital lines and analogue outputs, on the hardware's side. */
#include "verbs.h"

#include "../text/words.h"

#include <inttypes.h>

static bool run_digital_input(call *self)
{
    const iop_digital_inputs_config *inputs = self->sim->model->config.digital_inputs;
    unsigned line = 0;
    int64_t level = 0;
    if (!parse_channel(self, "digital input", inputs != NULL ? inputs->line_count : 0, &line) ||
        !parse_integer(self->words[1], "the level", 0, 1, &level, self->why)) {
        return false;
    }
    simulator_set_line(self->sim, line, level != 0);
    return true;
}

static bool run_digital_output(call *self)
{
    const iop_digital_outputs_config *outputs = self->sim->model->config.digital_outputs;
    unsigned line = 0;
    if (!parse_channel(self, "digital output", outputs != NULL ? outputs->line_count : 0, &line)) {
        return false;
    }
    fprintf(self->script->out, "do %u = %d\n", line, simulator_output_line(self->sim, line));
    return true;
}

static bool run_analog_output(call *self)
{
    unsigned channel = 0;
    if (!parse_channel(self, "analogue output", self->sim->model->analog_outputs, &channel)) {
        return false;
    }
    fprintf(self->script->out, "ao %u = %" PRId32 "\n", channel, self->sim->outputs[channel]);
    return true;
}

const verb pin_verbs[] = {
    {"input di", "LINE 0|1", 2, 2, run_digital_input, "Sets a digital input"},
    {"output do", "LINE", 1, 1, run_digital_output, "Prints a digital output"},
    {"output ao", "CHANNEL", 1, 1, run_analog_output, "Prints an analogue output"},
    {0},
};
