#include "plant.h"

#include "simulator.h"

#include <math.h>
#include <stdlib.h>

#define CONTROLLER_OUTPUT 0x6410

/* The dead time is cut into this many slices, so that any length takes the same memory. */
#define SLICES 2048
#define RING   (SLICES + 2)

struct plant {
    plant_values values;
    double temperature;
    double drive; /* percent, after the second lag */
    uint64_t random;

    /* The output's integral over time, in percent and µs: now, and at the start of each slice. */
    double heat;
    double past[RING];
    double slice_us;
    double phase;    /* how much of the newest slice has passed, from 0 to 1 */
    unsigned newest; /* its place in the ring */
};

/* The integral as it stood `ago_us` ago. Before the oldest slice, that one's output goes on. */
static double heat_before(const plant *self, double ago_us)
{
    const double slices = ago_us / self->slice_us;
    const double start = self->past[self->newest];
    if (slices <= self->phase) {
        return self->phase > 0 ? self->heat + (start - self->heat) * slices / self->phase : start;
    }
    const unsigned whole = (unsigned)fmin(slices - self->phase, SLICES);
    const double later = self->past[(self->newest + RING - whole) % RING];
    const double earlier = self->past[(self->newest + RING - whole - 1) % RING];
    return later + (earlier - later) * (slices - self->phase - whole);
}

static void remember(plant *self, double output, double elapsed_us)
{
    self->heat += output * elapsed_us;
    self->phase += elapsed_us / self->slice_us;
    /* Of a long pause in a recording, only the end fits the ring. */
    self->phase = fmin(self->phase, RING + fmod(self->phase, 1));
    while (self->phase >= 1) {
        self->phase -= 1;
        self->newest = (self->newest + 1) % RING;
        self->past[self->newest] = self->heat - output * self->phase * self->slice_us;
    }
}

/* What is on its way stays so. */
static void change_delay(plant *self, int64_t delay_us)
{
    const plant old = *self;
    self->slice_us = fmax((double)delay_us / SLICES, CYCLE_US);
    self->phase = 0;
    self->newest = RING - 1;
    for (unsigned age = 0; age < RING; age++) {
        self->past[RING - 1 - age] = heat_before(&old, age * self->slice_us);
    }
}

static double approach(double value, double goal, double elapsed_us, int64_t lag_us)
{
    return lag_us == 0 ? goal : value + (value - goal) * expm1(-elapsed_us / (double)lag_us);
}

static void advance(plant *self, double output, double elapsed_us)
{
    const plant_values *values = &self->values;
    const double delivered = heat_before(self, (double)values->delay_us);
    remember(self, output, elapsed_us);
    const double arriving = (heat_before(self, (double)values->delay_us) - delivered) / elapsed_us;
    self->drive = approach(self->drive, arriving, elapsed_us, values->second_lag_us);
    self->temperature =
        approach(self->temperature, values->ambient + values->gain * (self->drive - values->load),
                 elapsed_us, values->lag_us);
}

/* Close to normal, and the same in every run. */
static double noise(plant *self)
{
    double sum = 0;
    for (unsigned i = 0; i < 3; i++) {
        self->random = self->random * UINT64_C(6364136223846793005) + 1;
        sum += (double)(self->random >> 32) / UINT32_MAX;
    }
    return 2 * (sum - 1.5) * self->values.noise;
}

/* What the channel's sensor gives at this temperature. Without a curve, thousandths of °C. */
static int32_t field_value(const simulator *sim, unsigned channel, double celsius)
{
    const iop_measuring_config *measuring = sim->model->config.measuring;
    const int32_t temperature = (int32_t)lround(fmax(fmin(celsius, 2e6), -2e6) * 1000);
    const iop_measuring_sensor *sensor =
        &measuring->pattern[(channel - 1) % measuring->pattern_count]
             .sensors[sim->inputs[channel].range - 1];
    if (sensor->curve == NULL) {
        return temperature;
    }
    const bool is_thermocouple = sensor->code < IOP_SENSOR_PT100;
    const int32_t usual_worth = is_thermocouple ? 1000 : 1;
    int32_t signal = 0;
    const uint8_t result = is_thermocouple ? iop_thermocouple_voltage(sensor->curve, temperature,
                                                                      sim->cold_junction, &signal)
                                           : iop_curve_signal(sensor->curve, temperature, &signal);
    if (result == IOP_CURVE_ABOVE || result == IOP_CURVE_BELOW) {
        return result == IOP_CURVE_ABOVE ? INT32_MAX : INT32_MIN;
    }
    return (int32_t)lround((double)signal /
                           (sensor->count_worth != 0 ? sensor->count_worth : usual_worth));
}

plant_values plant_values_of(const simulator *sim, unsigned channel)
{
    const plant *self = sim->inputs[channel].plant;
    return self != NULL
               ? self->values
               : (plant_values){.gain = 3, .ambient = 25, .lag_us = 120000000, .delay_us = 8000000};
}

bool plant_connect(simulator *sim, unsigned channel, const plant_values *values)
{
    analog_input *input = &sim->inputs[channel];
    if (input->plant == NULL) {
        input->plant = malloc(sizeof *input->plant);
        if (input->plant == NULL) {
            return false;
        }
        *input->plant =
            (plant){.temperature = values->ambient, .random = channel, .slice_us = CYCLE_US};
    }
    plant *self = input->plant;
    if (values->delay_us != self->values.delay_us) {
        change_delay(self, values->delay_us);
    }
    self->values = *values;
    simulator_set_input(sim, channel, field_value(sim, channel, self->temperature));
    input->follows_plant = true;
    return true;
}

void plants_step(simulator *sim, int64_t elapsed_us)
{
    if (sim->model->config.controllers == NULL || elapsed_us <= 0) {
        return;
    }
    for (unsigned channel = 1; channel <= sim->model->analog_inputs; channel++) {
        analog_input *input = &sim->inputs[channel];
        if (input->plant == NULL) {
            continue;
        }
        const double output = (double)simulator_peek(sim, CONTROLLER_OUTPUT, channel) / 10;
        advance(input->plant, output, (double)elapsed_us);
        if (input->follows_plant) {
            const double error = input->plant->values.noise != 0 ? noise(input->plant) : 0;
            input->sample = field_value(sim, channel, input->plant->temperature + error);
        }
    }
}

void plants_free(simulator *sim)
{
    for (unsigned channel = 1; channel <= MOST_CHANNELS; channel++) {
        free(sim->inputs[channel].plant);
    }
}
