/* The settings and commands that alarms have in every profile. */
#include "alarm_block.h"

#include "../dictionary/links.h"

#include <ioprofile/map.h>

#include <string.h>

iop_status iop_alarms_configure(iop_block *shape, const void *config, iop_culprit *culprit)
{
    const iop_alarms_config *alarms = config;
    (void)culprit;
    if (alarms->channel_count == 0 || alarms->channel_count > shape->table->most_channels) {
        return IOP_ERROR_ALARM_CHANNEL_COUNT;
    }
    if (alarms->alarms_per_channel == 0 ||
        alarms->alarms_per_channel > shape->table->most_members) {
        return IOP_ERROR_ALARMS_PER_CHANNEL;
    }
    shape->channel_count = alarms->channel_count;
    shape->member_count = alarms->alarms_per_channel;
    return IOP_OK;
}

int64_t iop_alarms_get(const iop_block *block, uint8_t field, unsigned n)
{
    const iop_alarms *self = (const iop_alarms *)(const void *)block;
    return field == ALARM_STATE ? iop_alarm_is_set(self, n) : iop_alarm_summary(self, field);
}

int64_t iop_alarms_initial(const iop_block *block, uint8_t field, unsigned n)
{
    const uint32_t link = IOP_LINK(ALARM_DEFAULT_INPUT, n % block->channel_count + 1, 32);
    (void)field;
    return iop_link_check(block->dictionary, link) == IOP_ABORT_NONE ? link : 0;
}

iop_abort iop_alarms_check(const iop_block *block, uint8_t field, unsigned n, int64_t value)
{
    (void)field;
    (void)n;
    return iop_link_check(block->dictionary, (uint32_t)value);
}

bool iop_alarm_commands(iop_alarms *self, uint8_t field, bool value, uint8_t origin)
{
    bool *last_cyclic = &self->cyclic_commands[field - ALARM_RESET_ALL];
    const bool repeated = origin == IOP_ORIGIN_CYCLIC && *last_cyclic;
    if (origin == IOP_ORIGIN_CYCLIC) {
        *last_cyclic = value;
    }
    return value && !repeated;
}

static void reset(iop_alarms *self, unsigned n)
{
    if (iop_alarm_is_set(self, n)) {
        iop_alarm_set_state(self, n, false);
    }
    self->forget(self, n, 1);
}

static void reset_all(iop_alarms *self)
{
    if (self->set[ALARM_EVERY] != 0) {
        self->has_news = true;
        memset(self->set, 0, sizeof self->set);
        memset(self->states, 0, self->block.channel_count * sizeof *self->states);
    }
    self->forget(self, 0, iop_alarm_count(self));
}

void iop_alarms_reset_some(iop_alarms *self, unsigned channel, unsigned addressed, unsigned wanted,
                           uint8_t origin)
{
    if (origin == IOP_ORIGIN_CYCLIC) {
        const unsigned before = self->cyclic_resets[channel];
        self->cyclic_resets[channel] = (uint16_t)((before & ~addressed) | wanted);
        wanted &= ~before;
    }
    for (unsigned n = channel; wanted != 0 && n < iop_alarm_count(self);
         wanted >>= 1, n += self->block.channel_count) {
        if ((wanted & 1U) != 0) {
            reset(self, n);
        }
    }
}

void iop_alarms_restart(iop_alarms *self)
{
    reset_all(self);
    memset(self->cyclic_commands, 0, sizeof self->cyclic_commands);
    memset(self->cyclic_resets, 0, self->block.channel_count * sizeof *self->cyclic_resets);
}

static bool regroup(iop_alarms *self, uint8_t field, unsigned n, uint8_t value)
{
    uint8_t *groups = field == ALARM_OR_GROUP ? self->or_group : self->and_group;
    uint8_t *setting = field == ALARM_TYPE ? &self->type[n] : &groups[n];
    if (*setting == value) {
        return false;
    }
    if (field == ALARM_TYPE) {
        reset(self, n);
    }
    iop_alarm_count_in(self, n, -1);
    *setting = value;
    iop_alarm_count_in(self, n, +1);
    return field == ALARM_TYPE;
}

bool iop_alarms_set(iop_alarms *self, uint8_t field, unsigned n, uint8_t value, uint8_t origin)
{
    const unsigned channels = self->block.channel_count;
    switch (field) {
    case ALARM_TYPE:
    case ALARM_OR_GROUP:
    case ALARM_AND_GROUP:
        return regroup(self, field, n, value);
    case ALARM_RESET:
    case ALARM_RESETS:
        iop_alarms_reset_some(self, n % channels,
                              field == ALARM_RESET ? 1U << n / channels : UINT8_MAX,
                              (unsigned)value << n / channels, origin);
        return false;
    default:
        if (!iop_alarm_commands(self, field, value != 0, origin)) {
            return false;
        }
        reset_all(self);
        return true;
    }
}
