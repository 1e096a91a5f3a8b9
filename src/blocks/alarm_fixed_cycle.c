/* Deciding alarms on fixed values, and carrying out their actions. */
#include "alarm_fixed.h"
#include "alarm_rule.h"

#include "../dictionary/news.h"
#include "../signal/integers.h"

#include <ioprofile/emergencies.h>

enum {
    SLOTS_PER_CHANNEL = 16
};

static const int64_t zero = 0;
static const int32_t always_good = IOP_HEALTH_GOOD;
static const int32_t never_valid = IOP_HEALTH_INVALID;

/* One alarm */

static iop_fixed_source input_source(const iop_fixed_alarms *self, unsigned n)
{
    const iop_block *block = &self->common.block;
    const uint32_t link = self->link[n];
    if (link == 0) {
        return (iop_fixed_source){&self->written_input[n],
                                  self->monitors[n].was_written ? &always_good : &never_valid};
    }
    if (self->common.type[n] == IOP_ALARM_SENSOR_FAULT) {
        iop_source source;
        (void)iop_link_source(block->dictionary, link, &source);
        return (iop_fixed_source){&zero, source.health};
    }
    return iop_link_fixed_source(block, link);
}

static iop_fixed_source alternate_source(const iop_fixed_alarms *self, unsigned n)
{
    const uint32_t link = self->alternate_link[n];
    if (!iop_alarm_has_alternate(self->common.type[n])) {
        return (iop_fixed_source){&zero, &always_good};
    }
    return link == 0 ? (iop_fixed_source){&self->alternate[n], &always_good}
                     : iop_link_fixed_source(&self->common.block, link);
}

void iop_fixed_alarm_bind(iop_fixed_alarms *self, unsigned n)
{
    self->monitors[n].x = input_source(self, n);
    self->monitors[n].a = alternate_source(self, n);
    self->common.list_is_stale = true;
}

void iop_fixed_alarm_forget(iop_alarms *common, unsigned first, unsigned count)
{
    iop_fixed_alarms *self = iop_fixed_alarms_of(common);
    for (iop_monitor *alarm = &self->monitors[first]; count > 0; count--, alarm++) {
        self->actions_are_stale |= alarm->is_set;
        alarm->phase = ALARM_CALM;
        alarm->was_calm = false;
        alarm->is_set = false;
    }
}

static bool has_input(const iop_monitor *alarm)
{
    return alarm->x.health != &never_valid;
}

static void set_state(iop_fixed_alarms *self, unsigned n, iop_monitor *alarm, bool is_set)
{
    if (is_set != alarm->is_set) {
        alarm->is_set = is_set;
        iop_alarm_set_state(&self->common, n, is_set);
        self->actions_are_stale = true;
    }
}

static bool read_source(const iop_fixed_alarms *self, const iop_fixed_source *source,
                        const uint32_t *link, int64_t *value)
{
    if (source->value == NULL) {
        return iop_link_read_fixed(self->common.block.dictionary, *link, value);
    }
    *value = *source->value;
    return iop_health_has_value(*source->health);
}

/* False if an input is invalid. */
static bool compare(const iop_fixed_alarms *self, unsigned n, const iop_monitor *alarm,
                    bool *is_met)
{
    const uint8_t type = self->common.type[n];
    int64_t x = 0;
    int64_t a = 0;
    if (type == IOP_ALARM_SENSOR_FAULT) {
        *is_met = iop_alarm_is_sensor_fault(*alarm->x.health);
        return true;
    }
    if (!read_source(self, &alarm->x, &self->link[n], &x) ||
        !read_source(self, &alarm->a, &self->alternate_link[n], &a)) {
        return false;
    }
    const int64_t hysteresis = alarm->phase != ALARM_CALM ? self->hysteresis[n] : 0;
    *is_met = iop_alarm_is_met(type, x - a, iop_alarm_threshold(type, self->level[n], hysteresis));
    return true;
}

/* A delay does not run through a fault. Afterwards the alarm goes on from the state it has. */
static void meet_fault(iop_fixed_alarms *self, unsigned n, iop_monitor *alarm)
{
    if (self->fault_mode[n] == ALARM_TAKES_FAULT_STATE && has_input(alarm)) {
        alarm->phase = self->fault_state[n] != self->inverted[n] ? ALARM_ACTIVE : ALARM_CALM;
        set_state(self, n, alarm, self->fault_state[n] != 0);
    } else if (alarm->phase == ALARM_DELAYED) {
        alarm->phase = ALARM_CALM;
    }
}

/* Returns when its delay ends. */
static uint64_t judge(iop_fixed_alarms *self, iop_monitor *alarm, uint64_t now_us)
{
    const unsigned n = (unsigned)(alarm - self->monitors);
    uint64_t due_us = IOP_NO_DEADLINE;
    bool is_met = false;
    if (!compare(self, n, alarm, &is_met)) {
        meet_fault(self, n, alarm);
        return due_us;
    }
    /* A sensor that has not yet given a value has no fault, but has not been calm either. */
    alarm->was_calm |= !is_met && *alarm->x.health != IOP_HEALTH_INVALID;
    if (!is_met || (self->starts_quiet[n] != 0 && !alarm->was_calm)) {
        alarm->phase = ALARM_CALM;
    } else if (alarm->phase != ALARM_ACTIVE) {
        alarm->met_us = alarm->phase == ALARM_CALM ? now_us : alarm->met_us;
        const uint64_t end_us = alarm->met_us + self->delay_ms[n] * UINT64_C(1000);
        alarm->phase = now_us < end_us ? ALARM_DELAYED : ALARM_ACTIVE;
        due_us = now_us < end_us ? end_us : due_us;
    }
    set_state(self, n, alarm,
              (alarm->phase == ALARM_ACTIVE) != (self->inverted[n] != 0) && has_input(alarm));
    return due_us;
}

/* The cycle */

static void list_armed(iop_fixed_alarms *self)
{
    self->first_armed = NULL;
    self->common.list_is_stale = false;
    self->common.polls = false;
    for (unsigned n = iop_alarm_count(&self->common); n-- > 0;) {
        iop_monitor *alarm = &self->monitors[n];
        if (self->common.type[n] != IOP_ALARM_OFF) {
            alarm->next = self->first_armed;
            self->first_armed = alarm;
            self->common.polls |= alarm->x.value == NULL || alarm->a.value == NULL;
        }
    }
}

/* A bit for each of a channel's alarms that is set and has this action. */
static unsigned acting(const iop_fixed_alarms *self, unsigned channel, unsigned action)
{
    unsigned bits = 0;
    unsigned rest = self->common.states[channel];
    for (unsigned member = 0; rest != 0; member++, rest >>= 1) {
        const unsigned n = member * self->common.block.channel_count + channel;
        bits |= (self->action[n] & action) != 0 ? (rest & 1U) << member : 0;
    }
    return bits;
}

uint64_t iop_fixed_alarms_advance(iop_block *block, bool sync)
{
    iop_fixed_alarms *self = iop_fixed_alarms_of(block);
    const uint64_t now_us = block->dictionary->now_us;
    (void)sync;
    if (self->common.list_is_stale) {
        list_armed(self);
    }
    uint64_t due_us = self->common.polls ? now_us + ALARM_POLL_US : IOP_NO_DEADLINE;
    for (iop_monitor *alarm = self->first_armed; alarm != NULL; alarm = alarm->next) {
        due_us = iop_earlier(due_us, judge(self, alarm, now_us));
    }
    if (self->actions_are_stale) {
        self->actions_are_stale = false;
        self->emergencies_are_stale = true;
        self->internal_states = 0;
        for (unsigned channel = 0; channel < block->channel_count; channel++) {
            self->internal_states |= (uint16_t)acting(self, channel, IOP_ALARM_INTERNAL);
        }
    }
    return due_us;
}

static void announce_emergencies(iop_fixed_alarms *self, unsigned channel, unsigned raised)
{
    unsigned changes = raised ^ self->emergencies[channel];
    self->emergencies[channel] = (uint16_t)raised;
    for (unsigned member = 0; changes != 0; member++, changes >>= 1, raised >>= 1) {
        if ((changes & 1U) != 0) {
            const iop_emergency emergency = {
                .slot = (uint16_t)(channel * SLOTS_PER_CHANNEL + member),
                .code = IOP_EMCY_LIMIT_EXCEEDED,
                .state = (raised & 1U) != 0 ? IOP_EMERGENCY_RAISED : IOP_EMERGENCY_CLEARED,
                .register_bits = IOP_REGISTER_GENERIC | IOP_REGISTER_PROFILE,
                .data = {(uint8_t)(channel + 1), (uint8_t)(member + 1)},
            };
            iop_announce_emergency(&self->common.block, emergency);
        }
    }
}

void iop_fixed_alarms_announce(iop_block *block)
{
    iop_fixed_alarms *self = iop_fixed_alarms_of(block);
    iop_alarms_announce(&self->common, ALARM_UPPER_STATES);
    if (!self->emergencies_are_stale) {
        return;
    }
    const bool was_restarted = self->was_restarted;
    self->emergencies_are_stale = false;
    self->was_restarted = false;
    if (self->internal_states != self->announced_internal_states) {
        self->announced_internal_states = self->internal_states;
        iop_announce(block, ALARM_INTERNAL_STATES, 0);
    }
    for (unsigned channel = 0; channel < block->channel_count; channel++) {
        /* A master that has reset the device must hear again of an alarm whose cause remains. */
        if (was_restarted) {
            announce_emergencies(self, channel, 0);
        }
        announce_emergencies(self, channel, acting(self, channel, IOP_ALARM_EMERGENCY));
    }
}
