#include "simulator.h"

#include "plant.h"

#include <stdlib.h>

/* Each round follows up what a hook handed over in the one before. */
#define MOST_ROUNDS 8

static void answer_conversions(simulator *self)
{
    for (unsigned channel = 1; channel <= self->model->analog_inputs; channel++) {
        analog_input *input = &self->inputs[channel];
        if (!input->is_converting || input->is_missing) {
            continue;
        }
        input->is_converting = false;
        if (input->is_broken) {
            iop_report_input_fault(self->device, (uint16_t)channel, IOP_INPUT_BREAK);
        } else {
            iop_set_analog_inputs(self->device, (uint16_t)channel, 1, &input->sample);
        }
    }
}

/* The converters answer at once, so the PDOs of a SYNC carry that SYNC's samples. */
static void start_sampling(void *context, uint16_t first_channel, uint16_t count)
{
    simulator *self = context;
    for (unsigned n = 0; n < count; n++) {
        self->inputs[first_channel + n].is_converting = true;
    }
    answer_conversions(self);
}

static void range_selected(void *context, uint16_t channel, uint16_t sensor, uint16_t range)
{
    simulator *self = context;
    self->inputs[channel].sensor = sensor;
    self->inputs[channel].range = range;
}

static void digital_output(void *context, uint16_t group, uint8_t levels)
{
    simulator *self = context;
    self->output_levels[group - 1] = levels;
}

static void analog_output(void *context, uint16_t channel, int32_t value)
{
    simulator *self = context;
    self->outputs[channel] = value;
}

static void release_model(model *design)
{
    if (design->release != NULL) {
        design->release(design);
    } else {
        free(design);
    }
}

simulator *simulator_new(model *design, const node_options *options, problem *why)
{
    simulator *self = calloc(1, sizeof *self);
    if (self == NULL) {
        release_model(design);
        fail(why, "out of memory");
        return NULL;
    }
    const size_t size = iop_device_size(&design->config);
    const iop_hooks hooks = {sizeof hooks,
                             self,
                             .start_sampling = start_sampling,
                             .range_selected = range_selected,
                             .digital_output = digital_output,
                             .analog_output = analog_output};
    self->model = design;
    self->memory = malloc(size + 1);
    const iop_status status =
        iop_device_init(self->memory, size, &design->config, &hooks, &self->device, NULL);
    const bool is_started = status == IOP_OK
                                ? node_attach(&self->node, design, self->device, options, why)
                                : fail(why, "%s: %s", design->name, iop_status_text(status));
    if (!is_started) {
        simulator_free(self);
        return NULL;
    }
    simulator_settle(self);
    return self;
}

void simulator_free(simulator *self)
{
    if (self != NULL) {
        plants_free(self);
        node_release(&self->node);
        free(self->memory);
        release_model(self->model);
        free(self);
    }
}

static uint32_t process(simulator *self, uint32_t elapsed_us)
{
    return self->model->process != NULL ? self->model->process(self, elapsed_us)
                                        : iop_canopen_process(self->node.stack, elapsed_us);
}

void simulator_wait(simulator *self, int64_t elapsed_us)
{
    self->now_us += elapsed_us;
    for (; elapsed_us > UINT32_MAX; elapsed_us -= UINT32_MAX) {
        process(self, UINT32_MAX);
    }
    uint32_t next_us = process(self, (uint32_t)elapsed_us);
    for (unsigned round = 1; next_us == 0 && round < MOST_ROUNDS; round++) {
        next_us = process(self, 0);
    }
    self->due_us = self->now_us + next_us;
}

void simulator_settle(simulator *self)
{
    simulator_wait(self, 0);
}

void simulator_cycle(simulator *self, int64_t elapsed_us)
{
    simulator_wait(self, elapsed_us);
    const int64_t period_us = self->now_us - self->cycled_us;
    self->cycled_us = self->now_us;
    plants_step(self, period_us);
    if (self->model->before_cycle != NULL) {
        self->model->before_cycle(self, period_us);
    }
    iop_process(self->device, 0, true);
    answer_conversions(self);
    simulator_settle(self);
}

void simulator_step(simulator *self, int64_t duration_us)
{
    for (; duration_us > 0; duration_us -= CYCLE_US) {
        simulator_cycle(self, duration_us < CYCLE_US ? duration_us : CYCLE_US);
    }
}

static void set_state(simulator *self, unsigned channel, bool is_broken, bool is_missing)
{
    analog_input *input = &self->inputs[channel];
    if (input->is_broken != is_broken) {
        iop_report_input_fault(self->device, (uint16_t)channel, is_broken ? IOP_INPUT_BREAK : 0);
    }
    input->is_broken = is_broken;
    input->is_missing = is_missing;
}

void simulator_set_input(simulator *self, unsigned channel, int32_t sample)
{
    self->inputs[channel].sample = sample;
    self->inputs[channel].follows_plant &= self->inputs[channel].is_broken;
    set_state(self, channel, false, false);
}

void simulator_break_input(simulator *self, unsigned channel)
{
    set_state(self, channel, true, false);
}

void simulator_withhold_input(simulator *self, unsigned channel)
{
    set_state(self, channel, false, true);
}

void simulator_set_line(simulator *self, unsigned line, bool level)
{
    const unsigned group = (line - 1) / 8;
    const unsigned bit = 1U << (line - 1) % 8;
    uint8_t *levels = &self->input_levels[group];
    *levels = (uint8_t)(level ? *levels | bit : *levels & ~bit);
    iop_set_digital_inputs(self->device, (uint16_t)(group + 1), 1, levels);
    simulator_settle(self);
}

bool simulator_output_line(const simulator *self, unsigned line)
{
    return (self->output_levels[(line - 1) / 8] >> (line - 1) % 8 & 1) != 0;
}

int64_t simulator_peek(const simulator *self, unsigned index, unsigned sub)
{
    int64_t value = 0;
    return iop_get_integer(self->device, (uint16_t)index, (uint8_t)sub, &value) == IOP_ABORT_NONE
               ? value
               : 0;
}
