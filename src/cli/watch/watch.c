#include "watch.h"

#include "../recording/utf8_text.h"

#include <stdio.h>
#include <string.h>

static const struct {
    unsigned condition;
    bool begins;
    const char *name;
} edges[] = {
    {CONDITION_BREAK, true, "break"},
    {CONDITION_OVERLOAD, true, "overload"},
    {CONDITION_UNDERLOAD, true, "underload"},
    {CONDITION_SWITCH_OVER, true, "switch-over"},
    {CONDITION_END_OF_COOLING, true, "end-of-cooling"},
    {CONDITION_TEACH_IN, false, "teach-in-done"},
};

void watch_start(watch *self, simulator *sim, void (*on_event)(void *, const event *),
                 void *context)
{
    memset(self, 0, sizeof *self);
    self->sim = sim;
    self->on_event = on_event;
    self->context = context;
    for (unsigned number = 1; number <= sim->model->analog_inputs; number++) {
        self->channels[number].scale = sim->model->probe->scale(sim, number);
    }
}

void watch_show(watch *self, unsigned channel, const char *source)
{
    snprintf(self->channels[channel].source, sizeof self->channels[channel].source, "%.*s",
             iop_utf8_excerpt(source), source);
}

static void summarise(watched_channel *channel, int64_t time_us)
{
    const int64_t value = channel->now.value;
    if (!has_value(channel)) {
        channel->missed++;
        return;
    }
    if (channel->samples == 0 || value > channel->peak) {
        channel->peak = value;
        channel->peak_time_us = time_us;
    }
    if (channel->samples == 0 || value < channel->lowest) {
        channel->lowest = value;
    }
    channel->samples++;
}

static void tell_events(const watch *self, unsigned number, const reading *before, int64_t time_us)
{
    const watched_channel *channel = &self->channels[number];
    const reading *now = &channel->now;
    const event common = {time_us, number, .has_value = has_value(channel), .value = now->value};
    for (size_t i = 0; i < sizeof edges / sizeof edges[0]; i++) {
        const unsigned passed = edges[i].begins ? now->conditions & ~before->conditions
                                                : before->conditions & ~now->conditions;
        if ((passed & edges[i].condition) != 0) {
            event news = common;
            news.name = edges[i].name;
            news.condition = edges[i].begins ? edges[i].condition : 0;
            self->on_event(self->context, &news);
        }
    }
    const unsigned changes = now->alarms ^ before->alarms;
    for (unsigned bit = 0; changes >> bit != 0; bit++) {
        if ((changes >> bit & 1) != 0) {
            event news = common;
            news.name = (now->alarms >> bit & 1) != 0 ? "alarm-on" : "alarm-off";
            news.alarm = bit + 1;
            self->on_event(self->context, &news);
        }
    }
}

void watch_cycle(watch *self, int64_t time_us)
{
    const model *design = self->sim->model;
    for (unsigned number = 1; number <= design->analog_inputs; number++) {
        watched_channel *channel = &self->channels[number];
        const reading before = channel->now;
        channel->now = design->probe->read(self->sim, number);
        channel->is_missing = self->sim->inputs[number].is_missing;
        summarise(channel, time_us);
        tell_events(self, number, &before, time_us);
    }
}
