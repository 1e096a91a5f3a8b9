/* The states of the alarms: keeping them, summing them up in groups, and announcing them. */
#include "alarm_block.h"

#include "../dictionary/news.h"

static void add(int16_t *tally, int step)
{
    *tally = (int16_t)(*tally + step);
}

/* Adds to every tally in which an alarm counts. */
static void tally_up(iop_alarms *self, unsigned n, int16_t *tallies, int step)
{
    add(&tallies[ALARM_EVERY], step);
    add(&tallies[ALARM_OR_GROUPS + self->or_group[n]], step);
    add(&tallies[ALARM_AND_GROUPS + self->and_group[n]], step);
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
    *states ^= (uint16_t)bit;
    tally_up(self, n, self->set, is_set ? +1 : -1);
}

void iop_alarm_count_in(iop_alarms *self, unsigned n, int step)
{
    if (self->type[n] != IOP_ALARM_OFF) {
        tally_up(self, n, self->armed, step);
        tally_up(self, n, self->set, iop_alarm_is_set(self, n) ? step : 0);
    }
}

uint8_t iop_alarm_summary(const iop_alarms *self, uint8_t field)
{
    /* From ALARM_ANY on: the tallies that give the bits of each. */
    static const struct {
        uint8_t first;
        uint8_t count;
        bool needs_all;
    } summaries[ALARM_SUMMARY_COUNT] = {
        {ALARM_EVERY, 1, false},
        {ALARM_EVERY, 1, true},
        {ALARM_OR_GROUPS + 1, ALARM_GROUP_COUNT, false},
        {ALARM_AND_GROUPS + 1, ALARM_GROUP_COUNT, true},
    };
    const unsigned which = field - (unsigned)ALARM_ANY;
    unsigned bits = 0;
    for (unsigned bit = 0; bit < summaries[which].count; bit++) {
        const unsigned i = summaries[which].first + bit;
        if (self->set[i] != 0 && (!summaries[which].needs_all || self->set[i] == self->armed[i])) {
            bits |= 1U << bit;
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
