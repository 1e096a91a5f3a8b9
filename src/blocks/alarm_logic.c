/* Deciding alarms, and summing them up in groups. */
#include "alarm_block.h"

#include "../dictionary/links.h"
#include "../dictionary/news.h"
#include "../signal/integers.h"

/* A vendor's variable can change unnoticed, so indirect links are read at least this often. */
#define POLL_US 1000

static const int32_t zero = 0;
static const int32_t never_valid = IOP_HEALTH_INVALID;

/* Groups */

static void count(iop_alarm_tally *tally, bool is_set, int step)
{
    tally->armed = (uint16_t)(tally->armed + step);
    tally->set = (uint16_t)(tally->set + (is_set ? step : 0));
}

void iop_alarm_tally_up(iop_alarms *self, unsigned n, int step)
{
    if (self->type[n] == IOP_ALARM_OFF) {
        return;
    }
    const bool is_set = iop_alarm_is_set(self, n);
    count(&self->all, is_set, step);
    if (self->or_group[n] != 0) {
        count(&self->or_groups[self->or_group[n] - 1], is_set, step);
    }
    if (self->and_group[n] != 0) {
        count(&self->and_groups[self->and_group[n] - 1], is_set, step);
    }
    self->has_news = true;
}

uint8_t iop_alarm_summary(const iop_alarms *self, uint8_t field)
{
    const bool needs_all = field == ALARM_ALL || field == ALARM_AND_STATES;
    const bool grouped = field == ALARM_OR_STATES || field == ALARM_AND_STATES;
    const iop_alarm_tally *groups = needs_all ? self->and_groups : self->or_groups;
    const iop_alarm_tally *tallies = grouped ? groups : &self->all;
    unsigned bits = 0;
    for (unsigned i = 0; i < (grouped ? ALARM_GROUP_COUNT : 1U); i++) {
        if (tallies[i].set != 0 && (!needs_all || tallies[i].set == tallies[i].armed)) {
            bits |= 1U << i;
        }
    }
    return (uint8_t)bits;
}

/* One alarm */

static void set_state(iop_alarms *self, unsigned n, bool is_set)
{
    iop_watch *watch = &self->watches[n];
    if (is_set == iop_alarm_is_set(self, n)) {
        return;
    }
    iop_alarm_tally_up(self, n, -1);
    self->states[watch->channel] ^= (uint16_t)(1U << watch->member);
    iop_alarm_tally_up(self, n, +1);
    if (is_set && watch->first_set_us == IOP_NO_DEADLINE) {
        watch->first_set_us = self->block.dictionary->now_us;
    }
}

static void set_band(iop_watch *watch, int64_t low, int64_t high)
{
    const bool empty = low > INT32_MAX || high < INT32_MIN;
    watch->low = empty ? 1 : iop_saturate32(low);
    watch->high = empty ? 0 : iop_saturate32(high);
}

void iop_alarm_reconsider(iop_alarms *self, unsigned n)
{
    self->watches[n].low = 1;
    self->watches[n].high = 0;
}

void iop_alarm_reset(iop_alarms *self, unsigned n)
{
    set_state(self, n, false);
    self->watches[n].first_set_us = IOP_NO_DEADLINE;
    iop_alarm_reconsider(self, n);
}

void iop_alarm_bind(iop_alarms *self, unsigned n)
{
    iop_watch *watch = &self->watches[n];
    const uint8_t type = self->type[n];
    const uint32_t alternate = type >= IOP_ALARM_DIFFERENCE_ABOVE ? self->alternate_link[n] : 0;
    const iop_source x = iop_link_source(self->block.dictionary, self->link[n]);
    const iop_source a = iop_link_source(self->block.dictionary, alternate);
    const int32_t *watched = type == IOP_ALARM_SENSOR_FAULT ? x.health : x.value;

    watch->x_is_indirect = self->link[n] != 0 && watched == NULL;
    watch->a_is_indirect = alternate != 0 && a.value == NULL;
    watch->x = watched != NULL ? watched : &zero;
    watch->a = a.value != NULL ? a.value : &zero;
    watch->x_health = self->link[n] != 0 ? x.health : &never_valid;
    watch->a_health = a.health;
    self->list_is_stale = true;
    iop_alarm_reconsider(self, n);
}

static bool read_input(const iop_alarms *self, unsigned n, int64_t *x)
{
    const iop_watch *watch = &self->watches[n];
    if (watch->x_is_indirect || self->type[n] == IOP_ALARM_SENSOR_FAULT) {
        return iop_link_read(self->block.dictionary, self->link[n], x);
    }
    *x = *watch->x;
    return *watch->x_health == IOP_HEALTH_GOOD;
}

static bool read_alternate(const iop_alarms *self, unsigned n, int64_t *a)
{
    const iop_watch *watch = &self->watches[n];
    if (watch->a_is_indirect) {
        return iop_link_read(self->block.dictionary, self->alternate_link[n], a);
    }
    *a = *watch->a;
    return *watch->a_health == IOP_HEALTH_GOOD;
}

static bool sets_when_high(uint8_t type)
{
    return type == IOP_ALARM_ABOVE || type == IOP_ALARM_DIFFERENCE_ABOVE ||
           type == IOP_ALARM_OUT_OF_WINDOW;
}

/* Every type splits its measure at one threshold, which hysteresis moves while it is set. */
static int64_t lowest_high_measure(const iop_alarms *self, unsigned n)
{
    const uint8_t type = self->type[n];
    const int64_t hysteresis = iop_alarm_is_set(self, n) ? self->hysteresis[n] : 0;
    return self->level[n] + (sets_when_high(type) ? -hysteresis : hysteresis) +
           (type >= IOP_ALARM_IN_WINDOW ? 1 : 0);
}

static void judge_value(iop_alarms *self, unsigned n)
{
    int64_t x = 0;
    int64_t a = 0;
    if (!read_input(self, n, &x) || !read_alternate(self, n, &a)) {
        return;
    }
    const bool is_window = self->type[n] >= IOP_ALARM_IN_WINDOW;
    const bool mirrored = is_window && x < a;
    const bool is_high = (mirrored ? a - x : x - a) >= lowest_high_measure(self, n);
    set_state(self, n, is_high == sets_when_high(self->type[n]));

    iop_watch *watch = &self->watches[n];
    if (watch->x_is_indirect || watch->a_is_indirect) {
        return;
    }
    const int64_t threshold = lowest_high_measure(self, n);
    if (!is_high) {
        set_band(watch, is_window ? 1 - threshold : INT32_MIN, threshold - 1);
    } else if (mirrored) {
        set_band(watch, INT32_MIN, -threshold);
    } else {
        set_band(watch, threshold, INT32_MAX);
    }
}

static void judge(iop_alarms *self, iop_watch *watch)
{
    const unsigned n = (unsigned)(watch - self->watches);
    if (self->type[n] == IOP_ALARM_SENSOR_FAULT) {
        set_state(self, n, *watch->x == IOP_HEALTH_FAULTY);
        watch->low = *watch->x;
        watch->high = *watch->x;
    } else {
        judge_value(self, n);
    }
}

/* The cycle */

static void list_armed(iop_alarms *self)
{
    self->first_armed = NULL;
    self->list_is_stale = false;
    self->polls = false;
    for (unsigned n = iop_alarm_count(self); n-- > 0;) {
        iop_watch *watch = &self->watches[n];
        if (self->type[n] != IOP_ALARM_OFF) {
            watch->next = self->first_armed;
            self->first_armed = watch;
            self->polls |= watch->x_is_indirect || watch->a_is_indirect;
        }
    }
}

static void take_snapshot(iop_alarms *self)
{
    self->trigger_waits = false;
    self->triggered_us = self->block.dictionary->now_us;
    for (unsigned n = 0; n < iop_alarm_count(self); n++) {
        int64_t x = 0;
        (void)read_input(self, n, &x);
        self->snapshot[n] = iop_saturate32(x);
    }
}

uint64_t iop_alarms_advance(iop_block *block, bool sync)
{
    iop_alarms *self = iop_alarms_of(block);
    (void)sync;
    if (self->list_is_stale) {
        list_armed(self);
    }
    for (iop_watch *watch = self->first_armed; watch != NULL; watch = watch->next) {
        const int64_t difference = (int64_t)*watch->x - *watch->a;
        if (difference < watch->low || difference > watch->high) {
            judge(self, watch);
        }
    }
    if (self->trigger_waits) {
        take_snapshot(self);
    }
    return self->polls ? block->dictionary->now_us + POLL_US : IOP_NO_DEADLINE;
}

static void announce_channel(iop_alarms *self, unsigned channel)
{
    unsigned changes = self->states[channel] ^ self->announced_states[channel];
    self->announced_states[channel] = self->states[channel];
    if (changes != 0) {
        iop_announce(&self->block, ALARM_STATES, channel);
    }
    for (unsigned n = channel; changes != 0; changes >>= 1, n += self->block.channel_count) {
        if ((changes & 1U) != 0) {
            iop_announce(&self->block, ALARM_STATE, n);
        }
    }
}

void iop_alarms_announce(iop_block *block)
{
    iop_alarms *self = iop_alarms_of(block);
    if (!self->has_news || !iop_has_listener(block->dictionary)) {
        return;
    }
    self->has_news = false;
    for (unsigned channel = 0; channel < block->channel_count; channel++) {
        announce_channel(self, channel);
    }
    for (unsigned i = 0; i < ALARM_SUMMARY_COUNT; i++) {
        const uint8_t field = (uint8_t)(ALARM_ANY + i);
        const uint8_t summary = iop_alarm_summary(self, field);
        if (summary != self->announced_summaries[i]) {
            self->announced_summaries[i] = summary;
            iop_announce(block, field, 0);
        }
    }
}
