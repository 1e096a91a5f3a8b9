/* What happens on the hardware's side: inputs, sensors and time. */
#include "verbs.h"

#include "../text/words.h"

#include <string.h>

static bool run_step(call *self)
{
    int64_t duration_us = 0;
    if (!parse_time(self->words[0], &duration_us, self->why)) {
        return false;
    }
    if (self->script->server != NULL) {
        self->script->server->pause(self->script->context, duration_us);
    } else {
        simulator_step(self->sim, duration_us);
    }
    return true;
}

static bool run_analog_input(call *self)
{
    unsigned channel = 0;
    int64_t sample = 0;
    if (!parse_channel(self, "analogue input", self->sim->model->analog_inputs, &channel)) {
        return false;
    }
    if (strcmp(self->words[1], "break") == 0) {
        simulator_break_input(self->sim, channel);
    } else if (parse_integer(self->words[1], "the input", INT32_MIN, INT32_MAX, &sample,
                             self->why)) {
        simulator_set_input(self->sim, channel, (int32_t)sample);
    } else {
        return false;
    }
    self->sim->inputs[channel].is_scripted = true;
    return true;
}

static bool run_cold_junction(call *self)
{
    const model *design = self->sim->model;
    int64_t temperature = 0;
    if (design->config.measuring == NULL) {
        return fail(self->why, "%s has no cold junction", design->name);
    }
    if (!parse_integer(self->words[0], "the temperature", INT32_MIN, INT32_MAX, &temperature,
                       self->why)) {
        return false;
    }
    self->sim->cold_junction = (int32_t)temperature;
    iop_set_cold_junction(self->sim->device, 1, design->config.measuring->channel_count,
                          (int32_t)temperature);
    return true;
}

static bool run_detect(call *self)
{
    const model *design = self->sim->model;
    const bool is_type = strcmp(self->words[1], "type") == 0;
    unsigned channel = 0;
    int64_t value = 0;
    if (!is_type && strcmp(self->words[1], "sensitivity") != 0) {
        return fail(self->why, "a channel detects 'type' or 'sensitivity', not '%.40s'",
                    self->words[1]);
    }
    if (!parse_channel(self, "amplifier channel",
                       design->config.amplifier != NULL ? design->analog_inputs : 0, &channel) ||
        !parse_integer(self->words[2], is_type ? "the type" : "the sensitivity",
                       is_type ? 0 : INT32_MIN, is_type ? UINT8_MAX : INT32_MAX, &value,
                       self->why)) {
        return false;
    }
    iop_device *device = self->sim->device;
    const iop_status status =
        is_type ? iop_amplifier_report_type(device, (uint16_t)channel, (uint8_t)value)
                : iop_amplifier_report_sensitivity(device, (uint16_t)channel, (int32_t)value);
    if (status == IOP_ERROR_ARGUMENT) {
        return fail(self->why, "%s is not the code of a sensor type", self->words[2]);
    }
    simulator_settle(self->sim);
    return status == IOP_OK || fail(self->why, "channel %u: %s", channel, iop_status_text(status));
}

const verb process_verbs[] = {
    {"step", "TIME", 1, 1, run_step, "Runs cycles of 1 ms"},
    {"input ai", "CHANNEL VALUE|break", 2, 2, run_analog_input, "Sets an analogue input"},
    {"input cj", "VALUE", 1, 1, run_cold_junction, "Sets the cold junction, in 0.001 °C"},
    {"detect", "CHANNEL type|sensitivity VALUE", 3, 3, run_detect, "Identifies a sensor"},
    {0},
};
