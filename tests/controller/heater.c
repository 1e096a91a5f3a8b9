#include "heater.h"

#include "support/random.h"

#include <math.h>
#include <stdlib.h>

struct heater heater;

/* Every output since the start, with the time at which it arrives. */
typedef struct process {
    struct arrival {
        double time_s;
        double output;
    } * arrivals;
    size_t count;
    size_t room;
    size_t next;
    double arriving;
    double drive;
    double rise; /* above the ambient */
} process;

static process real_one;

static void lag(process *self, double duration_s)
{
    const heater_design *design = &heater.design;
    const double before = self->drive;
    self->drive =
        design->second_lag_s == 0
            ? self->arriving
            : self->arriving + (before - self->arriving) * exp(-duration_s / design->second_lag_s);
    const double goal = design->gain * self->drive;
    self->rise = goal + (self->rise - goal) * exp(-duration_s / design->lag_s);
}

static void advance(process *self, double now_s, double duration_s, double output)
{
    if (self->count == self->room) {
        self->room = 2 * self->room + 1024;
        struct arrival *grown = realloc(self->arrivals, self->room * sizeof *grown);
        assert_non_null(grown);
        self->arrivals = grown;
    }
    self->arrivals[self->count++] = (struct arrival){now_s + heater.design.delay_s, output};
    const double end_s = now_s + duration_s;
    for (; self->next < self->count && self->arrivals[self->next].time_s < end_s; self->next++) {
        lag(self, self->arrivals[self->next].time_s - now_s);
        now_s = self->arrivals[self->next].time_s;
        self->arriving = self->arrivals[self->next].output;
    }
    lag(self, end_s - now_s);
}

int heater_release(void **state)
{
    free(real_one.arrivals);
    real_one = (process){0};
    return rig_release(state);
}

void install(heater_design design, double set_point)
{
    heater_release(NULL);
    random_seed(404);
    heater =
        (struct heater){.design = design, .temperature = design.ambient, .sensed = design.ambient};
    start(1);
    feed(design.ambient, 0);
    put_real(W, set_point);
}

static double output_now(void)
{
    const uint8_t switches = iop_controller_switches(zone.device, 1);
    const double switched = (switches & IOP_SWITCH_HEATING) != 0 ? 100 : -100.0 * (switches != 0);
    const double output = heater.design.is_switched ? switched : (double)get(Y) / 10;
    return (output < 0 ? heater.design.cooling * output : output) - heater.load;
}

static void step(double set_point)
{
    const heater_design *design = &heater.design;
    const uint32_t cycle_us =
        design->cycle_us != 0 ? design->cycle_us : (uint32_t)random_between(1000, 100000);
    advance(&real_one, heater.now_s, cycle_us / 1e6, output_now());
    heater.now_s += cycle_us / 1e6;
    heater.temperature = design->ambient + real_one.rise;
    heater.highest = fmax(heater.highest, heater.temperature);
    heater.lowest = fmin(heater.lowest, heater.temperature);
    heater.integrated_error += fabs(set_point - heater.temperature) * cycle_us / 1e6;
    if (heater.now_s - heater.sensed_at_s >= design->held_s) {
        heater.sensed_at_s = heater.now_s;
        heater.sensed =
            heater.temperature + (design->noise != 0 ? design->noise * random_normal() : 0);
    }
    const double resolution = design->resolution != 0 ? design->resolution : 0.001;
    feed(resolution * round(heater.sensed / resolution), cycle_us);
}

static double begin_watching(void)
{
    heater.highest = heater.temperature;
    heater.lowest = heater.temperature;
    heater.integrated_error = 0;
    return get_real(W);
}

void control(double duration_s)
{
    const double set_point = begin_watching();
    for (const double end_s = heater.now_s + duration_s; heater.now_s < end_s;) {
        step(set_point);
    }
}

double await_tuning(void)
{
    const double set_point = begin_watching();
    const double start_s = heater.now_s;
    while (get(TUNE) != 0) {
        step(set_point);
        assert_at_most(heater.now_s - start_s, 86400);
    }
    return heater.now_s - start_s;
}

double tune(void)
{
    put(CONTROL, 0x02);
    return await_tuning();
}

static double settling_s(void)
{
    return 3 * heater.design.lag_s + 30 * (heater.design.delay_s + heater.design.second_lag_s);
}

void settle(void)
{
    control(settling_s());
}

double overshoot_of_step_to(double set_point)
{
    const double size = set_point - get_real(W);
    put_real(W, set_point);
    settle();
    /* A loop that never arrives does not overshoot either. */
    assert_near(heater.temperature, set_point, 0.02 * fabs(size));
    return 100 * ((size > 0 ? heater.highest : heater.lowest) - set_point) / size;
}

/* Skogestad's PI, with his half rule for a second lag. It has no limits, noise or pulses to bear.
 */
static double simc_load_error(double load)
{
    const heater_design *design = &heater.design;
    const double delay_s = design->delay_s + design->second_lag_s / 2;
    const double lag_s = design->lag_s + design->second_lag_s / 2;
    const double gain = lag_s / (2 * design->gain * delay_s);
    const double reset_s = fmin(lag_s, 8 * delay_s);
    const double step_s = delay_s / 200;
    process model = {0};
    double integral = 0;
    double total = 0;
    for (long n = 0; (double)n * step_s < settling_s(); n++) {
        integral -= model.rise * step_s / reset_s;
        total += fabs(model.rise) * step_s;
        advance(&model, (double)n * step_s, step_s, gain * (integral - model.rise) - load);
    }
    free(model.arrivals);
    return total;
}

double load_error_over_simc(double load)
{
    /* The reference has neither noise nor ripple, whose integral would only grow with the time. */
    heater.design.noise = 0;
    heater.design.resolution = 0;
    heater.design.is_switched = false;
    settle();
    heater.load += load;
    settle();
    return heater.integrated_error / simc_load_error(load);
}
