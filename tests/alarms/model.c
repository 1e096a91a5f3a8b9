#include "model.h"

#include <stdlib.h>

void model_start(model *self, unsigned channel_count, unsigned alarms_per_channel,
                 int64_t hysteresis)
{
    *self = (model){.channel_count = channel_count, .alarms_per_channel = alarms_per_channel};
    for (unsigned channel = 0; channel < channel_count; channel++) {
        for (unsigned n = 0; n < alarms_per_channel; n++) {
            self->alarms[channel][n].link = 0x91300120 + 0x100 * channel;
            self->alarms[channel][n].hysteresis = hysteresis;
        }
    }
}

void model_reset(model_alarm *alarm)
{
    alarm->was_calm = false;
    alarm->has_cause = false;
    alarm->has_waited = false;
    alarm->is_set = false;
    alarm->has_been_set = false;
}

void model_reset_all(model *self)
{
    self->has_triggered = false;
    for (unsigned channel = 0; channel < self->channel_count; channel++) {
        for (unsigned n = 0; n < self->alarms_per_channel; n++) {
            model_reset(&self->alarms[channel][n]);
            self->alarms[channel][n].snapshot = 0;
        }
    }
}

static int64_t saturated(int64_t value)
{
    if (value > INT32_MAX) {
        return INT32_MAX;
    }
    return value < INT32_MIN ? INT32_MIN : value;
}

static bool has_cause(const model_alarm *alarm, model_input input, model_input alternate)
{
    const int64_t x = input.value;
    const int64_t a = alternate.value;
    const int64_t l = alarm->level;
    const int64_t h = alarm->hysteresis;
    const struct {
        bool sets;
        bool clears;
    } rules[] = {
        [0] = {false, true},
        [1] = {input.is_faulty, !input.is_faulty},
        [2] = {x >= l, x < l - h},
        [3] = {x < l, x >= l + h},
        [4] = {x - a >= l, x - a < l - h},
        [5] = {x - a < l, x - a >= l + h},
        [6] = {llabs(x - a) <= l, llabs(x - a) > l + h},
        [7] = {llabs(x - a) > l, llabs(x - a) <= l - h},
    };
    return alarm->has_cause ? !rules[alarm->type].clears : rules[alarm->type].sets;
}

static void decide(model_alarm *alarm, model_input input, model_input alternate, int64_t now_us)
{
    const bool has_input = alarm->link != 0 || alarm->has_written_input;
    if ((alarm->type >= 2 && !input.is_valid) || (alarm->type >= 4 && !alternate.is_valid)) {
        if (alarm->fault_mode == 1 && has_input) {
            alarm->is_set = alarm->fault_state != 0;
            alarm->has_waited = alarm->fault_state != alarm->inverted;
        }
        alarm->has_cause = alarm->has_waited;
        return;
    }
    bool cause = has_cause(alarm, input, alternate);
    alarm->was_calm = alarm->was_calm || (!cause && input.is_valid);
    cause = cause && (alarm->was_calm || alarm->starts_quiet == 0);
    if (cause && !alarm->has_cause) {
        alarm->cause_us = now_us;
    }
    alarm->has_cause = cause;
    alarm->has_waited =
        cause && (alarm->has_waited || now_us - alarm->cause_us >= alarm->delay_ms * 1000);
    alarm->is_set = alarm->type != 0 && has_input && alarm->has_waited != (alarm->inverted != 0);
}

void model_cycle(model *self, uint32_t elapsed_us, model_input (*follow)(uint32_t link))
{
    self->now_us += elapsed_us;
    for (unsigned channel = 0; channel < self->channel_count; channel++) {
        for (unsigned n = 0; n < self->alarms_per_channel; n++) {
            model_alarm *alarm = &self->alarms[channel][n];
            const model_input input =
                alarm->link != 0 ? follow(alarm->link)
                                 : (model_input){alarm->input, alarm->has_written_input, false};
            const model_input alternate = alarm->alternate_link != 0
                                              ? follow(alarm->alternate_link)
                                              : (model_input){alarm->alternate, true, false};
            decide(alarm, input, alternate, self->now_us);
            if (alarm->is_set && !alarm->has_been_set) {
                alarm->has_been_set = true;
                alarm->first_set_us = self->now_us;
            }
            if (self->trigger_waits) {
                alarm->snapshot = saturated(input.value);
            }
        }
    }
    if (self->trigger_waits) {
        self->trigger_waits = false;
        self->has_triggered = true;
        self->triggered_us = self->now_us;
    }
}

unsigned model_states(const model *self, unsigned channel, int64_t action)
{
    unsigned bits = 0;
    for (unsigned n = 0; n < self->alarms_per_channel; n++) {
        const model_alarm *alarm = &self->alarms[channel][n];
        bits += alarm->is_set && (alarm->action & action) == action ? 1U << n : 0;
    }
    return bits;
}

int64_t model_snapshot_time(const model *self, const model_alarm *alarm)
{
    return self->has_triggered && alarm->has_been_set
               ? saturated(alarm->first_set_us - self->triggered_us)
               : 0;
}

/* The armed alarms of a group that are in the given state. */
static unsigned count(const model *self, bool in_and_group, int64_t group, bool is_set)
{
    unsigned found = 0;
    for (unsigned channel = 0; channel < self->channel_count; channel++) {
        for (unsigned n = 0; n < self->alarms_per_channel; n++) {
            const model_alarm *alarm = &self->alarms[channel][n];
            const int64_t own = in_and_group ? alarm->and_group : alarm->or_group;
            if (alarm->type != 0 && (group == 0 || own == group) && alarm->is_set == is_set) {
                found++;
            }
        }
    }
    return found;
}

bool model_or(const model *self, int64_t group)
{
    return count(self, false, group, true) > 0;
}

bool model_and(const model *self, int64_t group)
{
    return count(self, true, group, true) > 0 && count(self, true, group, false) == 0;
}
