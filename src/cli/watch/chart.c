#include "chart.h"

#include <math.h>
#include <string.h>

enum {
    ALARM_LINK = 0x6503,
    ALARM_TYPE = 0x6508,
    ALARM_LEVEL = 0x950A,
    ALARM_STEP = 0x10,
    MOST_ALARMS = 16,
    PROCESS_VALUE = 0x9130
};

/* These conditions last, so they are shaded. Every other event gets a marker. */
static const struct {
    unsigned condition;
    const char *name;
} stretches[CHART_STRETCHES] = {
    {CONDITION_RESET, "reset"},
    {CONDITION_BREAK, "sensor break"},
    {CONDITION_OVERLOAD, "overload"},
    {CONDITION_UNDERLOAD, "underload"},
};

void chart_start(chart *self, const watch *source, const char *title, const char *subtitle)
{
    memset(self, 0, sizeof *self);
    self->watch = source;
    self->plot = plot_new(title, subtitle);
}

void chart_free(chart *self)
{
    plot_free(self->plot);
    self->plot = NULL;
}

/* Only an alarm that compares this channel's value with a fixed level has a line to draw. */
static void add_alarm_levels(const chart *self, unsigned number)
{
    const simulator *sim = self->watch->sim;
    const chart_curve *drawn = &self->curves[number];
    for (unsigned owner = 1; owner <= sim->model->analog_inputs; owner++) {
        for (unsigned alarm = 0; alarm < MOST_ALARMS; alarm++) {
            const unsigned step = alarm * ALARM_STEP;
            const int64_t type = simulator_peek(sim, ALARM_TYPE + step, owner);
            if ((type != IOP_ALARM_ABOVE && type != IOP_ALARM_BELOW) ||
                simulator_peek(sim, ALARM_LINK + step, owner) >> 8 !=
                    IOP_LINK(PROCESS_VALUE, number, 0) >> 8) {
                continue;
            }
            char label[48];
            snprintf(label, sizeof label, "channel %u alarm %u", owner, alarm + 1);
            const double level = (double)simulator_peek(sim, ALARM_LEVEL + step, owner);
            plot_add_level(drawn->panel, PLOT_LEVEL_ALARM, level / drawn->counts, label);
        }
    }
}

void chart_add_channel(chart *self, unsigned number, plot_panel *panel, double counts)
{
    const watched_channel *channel = &self->watch->channels[number];
    const channel_scale *scale = &channel->scale;
    char name[sizeof channel->source + 32];
    snprintf(name, sizeof name, "channel %u: %s", number, channel->source);
    self->curves[number] = (chart_curve){panel, plot_add_curve(panel, name), .counts = counts};
    if (scale->has_range) {
        plot_add_level(panel, PLOT_LEVEL_RANGE, (double)scale->range_start / counts, "range start");
        plot_add_level(panel, PLOT_LEVEL_RANGE, (double)scale->range_end / counts, "range end");
    }
    add_alarm_levels(self, number);
}

static plot_panel *panel_for(const chart *self, unsigned number)
{
    const watched_channel *channels = self->watch->channels;
    const channel_scale *scale = &channels[number].scale;
    for (unsigned other = 1; other < number; other++) {
        if (is_shown(&channels[other]) && strcmp(channels[other].scale.unit, scale->unit) == 0) {
            return self->curves[other].panel;
        }
    }
    char label[64];
    snprintf(label, sizeof label, "Process value%s%s%s", scale->unit[0] != '\0' ? " (" : "",
             scale->unit, scale->unit[0] != '\0' ? ")" : "");
    return plot_add_panel(self->plot, label);
}

void chart_add_shown_channels(chart *self)
{
    for (unsigned number = 1; number <= MOST_CHANNELS; number++) {
        const watched_channel *channel = &self->watch->channels[number];
        if (is_shown(channel)) {
            chart_add_channel(self, number, panel_for(self, number),
                              pow(10, channel->scale.digits));
        }
    }
}

void chart_event(chart *self, const event *news, double time_s)
{
    const chart_curve *drawn = &self->curves[news->channel];
    if (drawn->curve != NULL && (news->condition & (CONDITION_BREAK | CONDITION_UNDERLOAD)) == 0) {
        plot_add_event(drawn->curve, time_s,
                       news->has_value ? (double)news->value / drawn->counts : (double)NAN,
                       news->name);
    }
}

static void shade(chart_curve *drawn, unsigned conditions, double time_s)
{
    for (size_t i = 0; i < CHART_STRETCHES; i++) {
        const unsigned condition = stretches[i].condition;
        if ((conditions & ~drawn->shaded & condition) != 0) {
            drawn->shaded_from_s[i] = time_s;
        } else if ((drawn->shaded & ~conditions & condition) != 0) {
            plot_add_stretch(drawn->panel, drawn->shaded_from_s[i], time_s, stretches[i].name);
        }
    }
    drawn->shaded = conditions;
}

void chart_cycle(chart *self, double time_s)
{
    self->time_s = time_s;
    for (unsigned number = 1; number <= self->watch->sim->model->analog_inputs; number++) {
        const watched_channel *channel = &self->watch->channels[number];
        chart_curve *drawn = &self->curves[number];
        if (drawn->curve == NULL) {
            continue;
        }
        if (has_value(channel)) {
            plot_add_point(drawn->curve, time_s, (double)channel->now.value / drawn->counts);
        } else {
            plot_add_gap(drawn->curve);
        }
        shade(drawn, channel->now.conditions, time_s);
    }
}

bool chart_write(chart *self, output_file *file, problem *why)
{
    for (unsigned number = 1; number <= MOST_CHANNELS; number++) {
        shade(&self->curves[number], 0, self->time_s);
    }
    if (!plot_write(self->plot, file->stream)) {
        return fail(why, "%s: out of memory", file->name);
    }
    return output_finish(file, why);
}
