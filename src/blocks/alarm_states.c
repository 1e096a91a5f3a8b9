/* The states of the alarms: keeping them, summing them up in groups, and announcing them. */
#include "alarm_block.h"

#include "../dictionary/news.h"

static void count(iop_alarm_tally *tally, int armed, int set)
{
    tally->armed = (int16_t)(tally->armed + armed);
    tally->set = (int16_t)(tally->set + set);
}

/* Adds to every tally in which an alarm counts. */
static void tally_up(iop_alarms *self, unsigned n, int armed, int set)
{
    if (self->type[n] == IOP_ALARM_OFF) {
        return;
    }
    count(&self->all, armed, set);
    if (self->or_group[n] != 0) {
        count(&self->or_groups[self->or_group[n] - 1], armed, set);
    }
    if (self->and_group[n] != 0) {
        count(&self->and_groups[self->and_group[n] - 1], armed, set);
    }
    self->has_news = true;
}

bool iop_alarm_is_set(const iop_alarms *self, unsigned n)
{
    const unsigned channels = self->block.channel_count;
    return ((unsigned)self->states[n % channels] >> n / channels & 1U) != 0;
}

void iop_alarm_set_state(iop_alarms *self, unsigned n, bool is_set)
{
    uint16_t *states = &self->states[n % self->block.channel_count];
    const unsigned bit = 1U << n / self->block.channel_count;
    if (is_set != ((*states & bit) != 0)) {
        *states ^= (uint16_t)bit;
        tally_up(self, n, 0, is_set ? +1 : -1);
    }
}

void iop_alarm_regroup(iop_alarms *self, unsigned n, uint8_t *setting, uint8_t value)
{
    if (*setting != value) {
        const int set = iop_alarm_is_set(self, n) ? 1 : 0;
        tally_up(self, n, -1, -set);
        *setting = value;
        tally_up(self, n, +1, set);
    }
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

static void announce_channel(iop_alarms *self, unsigned channel, uint8_t upper_states_field)
{
    unsigned changes = self->states[channel] ^ self->announced_states[channel];
    self->announced_states[channel] = self->states[channel];
    if ((changes & UINT8_MAX) != 0) {
        iop_announce(&self->block, ALARM_STATES, channel);
    }
    if (changes > UINT8_MAX) {
        iop_announce(&self->block, upper_states_field, channel);
    }
    for (unsigned n = channel; changes != 0; changes >>= 1, n += self->block.channel_count) {
        if ((changes & 1U) != 0) {
            iop_announce(&self->block, ALARM_STATE, n);
        }
    }
}

void iop_alarms_announce(iop_alarms *self, uint8_t upper_states_field)
{
    if (!self->has_news || !iop_has_listener(self->block.dictionary)) {
        return;
    }
    self->has_news = false;
    for (unsigned channel = 0; channel < self->block.channel_count; channel++) {
        announce_channel(self, channel, upper_states_field);
    }
    for (unsigned i = 0; i < ALARM_SUMMARY_COUNT; i++) {
        const uint8_t field = (uint8_t)(ALARM_ANY + i);
        const uint8_t summary = iop_alarm_summary(self, field);
        if (summary != self->announced_summaries[i]) {
            self->announced_summaries[i] = summary;
            iop_announce(&self->block, field, 0);
        }
    }
}
