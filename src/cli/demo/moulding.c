/* A moulding machine that runs on the signals of its amplifier, through the default images alone.
 */
#include "demos.h"

#include "../presets/presets.h"
#include "../watch/chart.h"
#include "cavity.h"

#include <stdlib.h>

enum {
    PRESSURE = 1,
    TEMPERATURE = 2,
    CHANNELS = 2
};

#define ALARM_BAR      600
#define RESET_MS       200
#define HOLDING_MS     700
#define LONGEST_MS     3000 /* a shot ends then, if no end of cooling has come */
#define COUNTS_PER_BAR (CAVITY_PC_PER_BAR * 1000)

typedef struct shot {
    const char *story;
    double holding_bar;
    unsigned break_ms; /* when the thermocouple's cable breaks, or 0 */
} shot;

static const shot shots[] = {
    {"a good part", 500, 0},
    {"the holding pressure is set too high", 780, 0},
    {"the thermocouple's cable breaks", 500, 1700},
};

typedef struct machine {
    simulator *sim;
    watch watch;
    chart chart;
    cavity cavity;
    drive screw;
    unsigned holds_until_ms;
    bool has_cooled;
    bool has_alarm;
    unsigned control[CHANNELS + 1];
    unsigned status[CHANNELS + 1];
} machine;

static void say(const machine *self, const char *side, const char *what)
{
    printf("%7.3f s  %-10s %s\n", (double)self->sim->now_us / 1e6, side, what);
}

static void on_event(void *context, const event *news)
{
    machine *self = context;
    char text[128];
    int length =
        snprintf(text, sizeof text, "status %04X, channel %u: %s",
                 self->watch.channels[news->channel].now.status, news->channel, news->name);
    if (news->alarm != 0) {
        length += snprintf(text + length, sizeof text - (size_t)length, " %u", news->alarm);
    }
    if (news->has_value) {
        snprintf(text + length, sizeof text - (size_t)length, " at %.1f %s",
                 (double)news->value / self->chart.curves[news->channel].counts,
                 news->channel == PRESSURE ? "bar" : "°C");
    }
    say(self, "amplifier", text);
    chart_event(&self->chart, news, (double)news->time_us / 1e6);
}

static void send_image(machine *self)
{
    const uint8_t image[IOP_EUROMAP75_OUTPUT_SIZE(CHANNELS)] = {
        CHANNELS,
        0,
        (uint8_t)self->control[PRESSURE],
        0,
        2,
        IOP_SENSOR_PIEZOELECTRIC,
        (uint8_t)self->control[TEMPERATURE],
        0,
        1,
        IOP_SENSOR_THERMOCOUPLE_N,
    };
    iop_euromap75_unpack(self->sim->device, image, sizeof image);
}

static void receive_image(machine *self)
{
    uint8_t image[IOP_EUROMAP75_INPUT_SIZE(CHANNELS)];
    iop_euromap75_pack(self->sim->device, image, sizeof image);
    self->has_alarm |= (image[1] & 1) != 0;
    for (unsigned channel = 1; channel <= CHANNELS; channel++) {
        const uint8_t *status = image + IOP_EUROMAP75_INPUT_SIZE(channel - 1);
        self->status[channel] = status[0] + 256U * status[1];
    }
}

/* Each signal is acknowledged by its own bit, for as long as it shows. */
static void decide(machine *self, unsigned shot_ms)
{
    const unsigned signals = self->status[PRESSURE] | self->status[TEMPERATURE];
    if (shot_ms == 0) {
        say(self, "machine", "resets both channels and closes the mould");
    } else if (shot_ms == RESET_MS) {
        say(self, "machine", "releases the reset and injects");
        self->screw = DRIVE_INJECT;
    } else if (self->screw == DRIVE_INJECT && (signals & IOP_STATUS_SWITCH_OVER) != 0) {
        say(self, "machine", "acknowledges and switches to holding pressure");
        self->screw = DRIVE_HOLD;
        self->holds_until_ms = shot_ms + HOLDING_MS;
    } else if (self->screw == DRIVE_HOLD && shot_ms == self->holds_until_ms) {
        self->screw = DRIVE_COOL;
    }
    self->has_cooled = (signals & IOP_STATUS_END_OF_COOLING) != 0;
    for (unsigned channel = 1; channel <= CHANNELS; channel++) {
        self->control[channel] =
            IOP_CONTROL_ADC_ENABLE | (shot_ms < RESET_MS ? IOP_CONTROL_RESET : 0) |
            (self->status[channel] & (IOP_STATUS_SWITCH_OVER | IOP_STATUS_END_OF_COOLING));
    }
}

static void run_cycle(machine *self, const shot *current, unsigned shot_ms)
{
    cavity_step(&self->cavity, self->screw, current->holding_bar, CYCLE_US / 1e6);
    simulator_set_input(self->sim, PRESSURE, cavity_charge(&self->cavity));
    if (current->break_ms != 0 && shot_ms >= current->break_ms) {
        simulator_break_input(self->sim, TEMPERATURE);
    } else {
        simulator_set_input(self->sim, TEMPERATURE, cavity_temperature(&self->cavity));
    }
    send_image(self);
    simulator_cycle(self->sim, CYCLE_US);
    receive_image(self);
    watch_cycle(&self->watch, self->sim->now_us);
    chart_cycle(&self->chart, (double)self->sim->now_us / 1e6);
}

static void mould(machine *self, const shot *current)
{
    watched_channel *pressure = &self->watch.channels[PRESSURE];
    printf("\nShot %d: %s\n", (int)(current - shots) + 1, current->story);
    self->has_cooled = false;
    self->has_alarm = false;
    pressure->samples = 0;
    for (unsigned ms = 0; !self->has_cooled && ms < LONGEST_MS; ms++) {
        decide(self, ms);
        run_cycle(self, current, ms);
    }
    char text[128];
    snprintf(text, sizeof text, "%s; peak %.0f bar, part %s",
             self->has_cooled ? "acknowledges and ejects" : "ejects by its own timer",
             (double)pressure->peak / COUNTS_PER_BAR, self->has_alarm ? "rejected" : "accepted");
    say(self, "machine", text);
    self->screw = DRIVE_OPEN;
}

/* Alarm 1 of the pressure watches its level, and alarm 1 of the temperature its sensor. */
static bool set_alarms(iop_device *device)
{
    return (iop_set_integer(device, 0x950A, PRESSURE, (int64_t)(ALARM_BAR * COUNTS_PER_BAR)) |
            iop_set_integer(device, 0x950B, PRESSURE, (int64_t)(10 * COUNTS_PER_BAR)) |
            iop_set_integer(device, 0x6508, PRESSURE, IOP_ALARM_ABOVE) |
            iop_set_integer(device, 0x6508, TEMPERATURE, IOP_ALARM_SENSOR_FAULT)) == IOP_ABORT_NONE;
}

static bool run(machine *self, output_file *svg, problem *why)
{
    if (!set_alarms(self->sim->device)) {
        return fail(why, "the amplifier refused the demo's alarms");
    }
    self->cavity = cavity_new();
    watch_start(&self->watch, self->sim, on_event, self);
    watch_show(&self->watch, PRESSURE, "piezo-electric sensor, 9.4 pC/bar");
    watch_show(&self->watch, TEMPERATURE, "thermocouple N");
    chart_start(&self->chart, &self->watch, "Three shots through a EUROMAP 75 amplifier",
                "A simulated mould at 1 ms cycles. The machine switches over and ejects on the "
                "amplifier's signals.");
    chart_add_channel(&self->chart, PRESSURE,
                      plot_add_panel(self->chart.plot, "Cavity pressure (bar)"), COUNTS_PER_BAR);
    chart_add_channel(&self->chart, TEMPERATURE,
                      plot_add_panel(self->chart.plot, "Cavity temperature (°C)"), 1000);
    printf(
        "A moulding machine and a EUROMAP 75 amplifier exchange their images every 1 ms.\n"
        "Channel 1 measures cavity pressure, with an alarm at %d bar. Channel 2 measures\n"
        "cavity temperature, with an alarm on a sensor fault.\n",
        ALARM_BAR);
    for (size_t i = 0; i < sizeof shots / sizeof shots[0]; i++) {
        mould(self, &shots[i]);
    }
    return chart_write(&self->chart, svg, why);
}

bool run_moulding_demo(output_file *svg, problem *why)
{
    machine *self = calloc(1, sizeof *self);
    if (self == NULL) {
        return fail(why, "out of memory");
    }
    self->sim = start_device("euromap75", &(model_options){.channels = CHANNELS}, why);
    const bool is_done = self->sim != NULL && run(self, svg, why);
    chart_free(&self->chart);
    simulator_free(self->sim);
    free(self);
    return is_done;
}
