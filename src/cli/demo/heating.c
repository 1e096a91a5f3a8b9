/* Three zones of a hot runner on one CiA 404 device: one tunes itself, two are set by hand. */
#include "demos.h"

#include "../presets/presets.h"
#include "../simulator/plant.h"
#include "../watch/chart.h"

#include <math.h>

enum {
    TUNED = 1,
    UNTUNED = 2,
    SOFT = 3,
    ZONES = 3
};

enum {
    VALUE = 0x6400,
    SET_POINT = 0x6402,
    OUTPUT = 0x6410,
    CONTROL = 0x6425,
    STATUS = 0x6427,
    BAND = 0x6450,
    RESET_TIME = 0x6452,
    RATE_TIME = 0x6454
};

#define STEP_US      20000
#define STEP_S       600
#define LOAD_S       900
#define END_S        1200
#define STEP_K       20.0F
#define CLOSE_UP_K   10
#define LOAD_PERCENT 12

/* The same heater in all zones, so that only the controllers differ. */
static const plant_values heater = {
    .gain = 4, .ambient = 25, .lag_us = 120000000, .delay_us = 8000000};

static const struct {
    const char *name;
    float set_point;
} plans[ZONES + 1] = {
    [TUNED] = {"Zone 1, self-tuned", 260},
    [UNTUNED] = {"Zone 2, default PI", 210},
    [SOFT] = {"Zone 3, PI with soft start, ramp", 160},
};

typedef struct zone {
    plot_curve *temperature;
    plot_curve *deviation;
    plot_curve *output;
    unsigned status;
    double last_far_s; /* when it was last more than 1 K from its set point */
    double error_ks;   /* integrated since the last event */
} zone;

typedef struct hot_runner {
    simulator *sim;
    chart chart;
    plot_panel *temperatures;
    zone zones[ZONES + 1];
} hot_runner;

static double now_s(const hot_runner *self)
{
    return (double)self->sim->now_us / 1e6;
}

static double real(const hot_runner *self, uint16_t index, unsigned channel)
{
    float value = 0;
    iop_get_real(self->sim->device, index, (uint8_t)channel, &value);
    return (double)value;
}

static void tell(hot_runner *self, unsigned channel, unsigned ended)
{
    const zone *each = &self->zones[channel];
    if ((ended & IOP_CONTROLLER_TUNE) != 0) {
        const bool failed = (each->status & IOP_CONTROLLER_TUNING_FAILED) != 0;
        printf("%6.0f s  zone %u %s: Xp %.2f %%, Tn %.1f s, Tv %.1f s\n", now_s(self), channel,
               failed ? "could not tune itself" : "has tuned itself", real(self, BAND, channel),
               real(self, RESET_TIME, channel), real(self, RATE_TIME, channel));
        plot_add_stretch(self->temperatures, 0, now_s(self), "zone 1 tunes itself");
    }
    if ((ended & IOP_CONTROLLER_SOFT_START) != 0) {
        printf("%6.0f s  zone %u ends its soft start\n", now_s(self), channel);
    }
}

static void observe(hot_runner *self, unsigned channel)
{
    zone *each = &self->zones[channel];
    const double deviation = real(self, VALUE, channel) - real(self, SET_POINT, channel);
    const unsigned before = each->status;
    each->status = (unsigned)simulator_peek(self->sim, STATUS, channel);
    each->error_ks += fabs(deviation) * STEP_US / 1e6;
    each->last_far_s = fabs(deviation) > 1 ? now_s(self) : each->last_far_s;
    plot_add_point(each->temperature, now_s(self), real(self, VALUE, channel));
    plot_add_point(each->deviation, now_s(self), deviation > -CLOSE_UP_K ? deviation : (double)NAN);
    plot_add_point(each->output, now_s(self), real(self, OUTPUT, channel) / 10);
    tell(self, channel, before & ~each->status);
}

static void run_until(hot_runner *self, double end_s)
{
    for (unsigned channel = 1; channel <= ZONES; channel++) {
        self->zones[channel].last_far_s = now_s(self);
        self->zones[channel].error_ks = 0;
    }
    while (now_s(self) < end_s) {
        simulator_cycle(self->sim, STEP_US);
        for (unsigned channel = 1; channel <= ZONES; channel++) {
            observe(self, channel);
        }
    }
}

static void announce(hot_runner *self, const char *story, const char *name)
{
    printf("%6.0f s  %s\n", now_s(self), story);
    for (unsigned channel = 1; channel <= ZONES; channel++) {
        plot_add_event(self->zones[channel].temperature, now_s(self), real(self, VALUE, channel),
                       name);
    }
}

static void compare(const hot_runner *self, double since_s)
{
    for (unsigned channel = TUNED; channel <= UNTUNED; channel++) {
        const zone *each = &self->zones[channel];
        const bool has_settled = each->last_far_s < now_s(self);
        printf("%10s%s: integrated error %4.0f K·s, %s 1 K after %.0f s\n", "", plans[channel].name,
               each->error_ks, has_settled ? "within" : "not within", each->last_far_s - since_s);
    }
}

static bool switch_on(hot_runner *self)
{
    iop_device *device = self->sim->device;
    iop_abort refusals = iop_set_integer(device, IOP_INDEX_SOFT_START, SOFT, true) |
                         iop_set_integer(device, IOP_INDEX_SOFT_START_HOLD, SOFT, 60) |
                         iop_set_integer(device, IOP_INDEX_RAMP_UP, SOFT, 30000) |
                         iop_set_real(device, BAND, SOFT, 2.5F) |
                         iop_set_real(device, RESET_TIME, SOFT, 60);
    for (unsigned channel = 1; channel <= ZONES; channel++) {
        refusals |= iop_set_real(device, SET_POINT, (uint8_t)channel, plans[channel].set_point) |
                    iop_set_integer(device, CONTROL, (uint8_t)channel,
                                    channel == TUNED ? IOP_CONTROLLER_TUNE : 0);
    }
    return refusals == IOP_ABORT_NONE;
}

static bool connect_heaters(hot_runner *self, double load)
{
    plant_values values = heater;
    values.load = load;
    bool is_done = true;
    for (unsigned channel = 1; channel <= ZONES; channel++) {
        is_done = is_done && plant_connect(self->sim, channel, &values);
    }
    return is_done;
}

static void start_plot(hot_runner *self)
{
    plot *picture = plot_new("Three heating zones on a CiA 404 controller",
                             "Identical simulated heaters: 4 K per percent, lag 120 s, delay 8 s.");
    self->chart.plot = picture;
    self->temperatures = plot_add_panel(picture, "Temperature (°C)");
    plot_panel *deviations = plot_add_panel(picture, "Close-up: X − W (K)");
    plot_panel *outputs = plot_add_panel(picture, "Output Y (%)");
    plot_add_level(deviations, PLOT_LEVEL_TARGET, 0, "set point");
    for (unsigned channel = 1; channel <= ZONES; channel++) {
        self->zones[channel].temperature = plot_add_curve(self->temperatures, plans[channel].name);
        self->zones[channel].output = plot_add_curve(outputs, plans[channel].name);
        self->zones[channel].deviation = plot_add_curve(deviations, plans[channel].name);
    }
}

static bool run(hot_runner *self, output_file *svg, problem *why)
{
    if (!connect_heaters(self, 0)) {
        return fail(why, "out of memory");
    }
    if (!switch_on(self)) {
        return fail(why, "the controller refused the demo's settings");
    }
    start_plot(self);
    printf(
        "A CiA 404 controller heats three identical zones from 25 °C. Zone 1 tunes itself,\n"
        "zone 2 keeps the default PI, and zone 3 has a soft start and a ramp of 30 K/min.\n\n");
    run_until(self, STEP_S);

    announce(self, "every set point rises by 20 K", "set points +20 K");
    for (unsigned channel = 1; channel <= ZONES; channel++) {
        iop_set_real(self->sim->device, SET_POINT, (uint8_t)channel,
                     plans[channel].set_point + STEP_K);
    }
    run_until(self, LOAD_S);
    compare(self, STEP_S);

    announce(self, "melt begins to flow, and carries off 12 % of each heater's power", "load step");
    (void)connect_heaters(self, LOAD_PERCENT);
    run_until(self, END_S);
    compare(self, LOAD_S);
    return chart_write(&self->chart, svg, why);
}

bool run_controller_demo(output_file *svg, problem *why)
{
    hot_runner self = {.sim = start_device("cia404", &(model_options){.channels = ZONES}, why)};
    const bool is_done = self.sim != NULL && run(&self, svg, why);
    chart_free(&self.chart);
    simulator_free(self.sim);
    return is_done;
}
