#include "process_models.h"

#include "../simulator/plant.h"

#include <math.h>

#define SHOT_US     4000000
#define INJECT_US   500000
#define HOLD_US     1750000
#define HOLDING_BAR 500

/* In counts that are within the range of every preset's inputs. */
#define WAVE_MIDDLE    5000
#define WAVE_AMPLITUDE 4000
#define WAVE_US        10000000

bool process_models_connect(simulator *sim)
{
    const iop_controllers_config *controllers = sim->model->config.controllers;
    const unsigned loops = controllers != NULL ? controllers->channel_count : 0;
    for (unsigned channel = 1; channel <= loops && channel <= sim->model->analog_inputs;
         channel++) {
        const plant_values values = plant_values_of(sim, channel);
        if (!plant_connect(sim, channel, &values)) {
            return false;
        }
    }
    return true;
}

static drive screw_at(const cavity *mould, int64_t shot_us)
{
    if (shot_us < INJECT_US) {
        return DRIVE_OPEN;
    }
    if (mould->filled < 1) {
        return DRIVE_INJECT;
    }
    return shot_us < HOLD_US ? DRIVE_HOLD : DRIVE_COOL;
}

void process_models_advance(process_models *self, int64_t now_us)
{
    const int64_t shot_start_us = now_us - now_us % SHOT_US;
    if (self->now_us <= shot_start_us) {
        self->now_us = shot_start_us;
        self->cavity = cavity_new();
    }
    for (; self->now_us + CYCLE_US <= now_us; self->now_us += CYCLE_US) {
        cavity_step(&self->cavity, screw_at(&self->cavity, self->now_us - shot_start_us),
                    HOLDING_BAR, CYCLE_US / 1e6);
    }
    self->charge = cavity_charge(&self->cavity);
    self->temperature = cavity_temperature(&self->cavity);
}

static int32_t sample_for(const process_models *self, const analog_input *input, unsigned channel)
{
    if (input->sensor == IOP_SENSOR_PIEZOELECTRIC) {
        return self->charge;
    }
    if (input->sensor == IOP_SENSOR_THERMOCOUPLE_N) {
        return self->temperature;
    }
    const double turns = (double)(self->now_us % WAVE_US) / WAVE_US + (channel - 1) / 8.0;
    return (int32_t)lround(WAVE_MIDDLE + WAVE_AMPLITUDE * sin(2 * M_PI * turns));
}

void process_models_drive(const process_models *self, simulator *sim)
{
    for (unsigned channel = 1; channel <= sim->model->analog_inputs; channel++) {
        const analog_input *input = &sim->inputs[channel];
        if (!input->is_scripted && input->plant == NULL) {
            simulator_set_input(sim, channel, sample_for(self, input, channel));
        }
    }
}
