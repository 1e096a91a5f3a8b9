/* The alarm block: its fields and state, shared by its parts and its profiles. */
#ifndef IOP_ALARM_BLOCK_H
#define IOP_ALARM_BLOCK_H

#include "../dictionary/model.h"

#include <ioprofile/alarms.h>

enum iop_alarm_field {
    /* One for each alarm. */
    ALARM_LINK,
    ALARM_ALTERNATE_LINK,
    ALARM_TYPE,
    ALARM_LEVEL,
    ALARM_HYSTERESIS,
    ALARM_OR_GROUP,
    ALARM_AND_GROUP,
    ALARM_STATE,
    ALARM_RESET,
    ALARM_SNAPSHOT_VALUE,
    ALARM_SNAPSHOT_TIME,
    ALARM_WATCHES,
    /* One for each channel, with a bit for each alarm. */
    ALARM_STATES,
    ALARM_RESETS,
    ALARM_ANNOUNCED_STATES,
    ALARM_CYCLIC_RESETS,
    /* One for the block. */
    ALARM_ANY,
    ALARM_ALL,
    ALARM_OR_STATES,
    ALARM_AND_STATES,
    ALARM_RESET_ALL,
    ALARM_TRIGGER,
    ALARM_FIELD_COUNT
};

enum {
    ALARM_GROUP_COUNT = 8,
    ALARM_SUMMARY_COUNT = ALARM_AND_STATES - ALARM_ANY + 1
};

/* What iop_table::edition points to. */
typedef struct iop_alarm_edition {
    uint16_t input_index; /* every input starts linked to its own channel of this Integer32 */
} iop_alarm_edition;

/*
 * An alarm as the cycle sees it. While *x - *a stays from `low` to `high`, its state cannot change,
 * so that one comparison is all that a quiet alarm costs. An empty band forces a judgement.
 */
typedef struct iop_watch {
    const int32_t *x;
    const int32_t *a;
    int32_t low;
    int32_t high;
    struct iop_watch *next; /* of the armed alarms */
    const int32_t *x_health;
    const int32_t *a_health;
    uint8_t channel;
    uint8_t member;
    bool x_is_indirect; /* only the dictionary can read it */
    bool a_is_indirect;
    uint64_t first_set_us; /* since its reset, or IOP_NO_DEADLINE */
} iop_watch;

typedef struct iop_alarm_tally {
    uint16_t armed;
    uint16_t set;
} iop_alarm_tally;

typedef struct iop_alarms {
    iop_block block;
    uint32_t *link;
    uint32_t *alternate_link;
    uint8_t *type;
    int64_t *level;
    int64_t *hysteresis;
    uint8_t *or_group;
    uint8_t *and_group;
    int32_t *snapshot;
    iop_watch *watches;
    uint16_t *states;
    uint16_t *announced_states;
    uint16_t *cyclic_resets; /* as the last image had them */
    iop_watch *first_armed;
    uint64_t triggered_us; /* or IOP_NO_DEADLINE */
    iop_alarm_tally all;
    iop_alarm_tally or_groups[ALARM_GROUP_COUNT];
    iop_alarm_tally and_groups[ALARM_GROUP_COUNT];
    uint8_t announced_summaries[ALARM_SUMMARY_COUNT];
    bool cyclic_reset_all;
    bool cyclic_trigger;
    bool trigger_waits;
    bool list_is_stale;
    bool polls;
    bool has_news;
} iop_alarms;

extern const iop_block_class iop_alarms_class;

static inline iop_alarms *iop_alarms_of(iop_block *block)
{
    return (iop_alarms *)(void *)block;
}

static inline unsigned iop_alarm_count(const iop_alarms *self)
{
    return (unsigned)self->block.channel_count * self->block.member_count;
}

static inline bool iop_alarm_is_set(const iop_alarms *self, unsigned n)
{
    return ((unsigned)self->states[self->watches[n].channel] >> self->watches[n].member & 1U) != 0;
}

/* alarm_logic.c; `n` is an element of the fields that each alarm has. */

/* Adds an alarm to its tallies, or takes it out. Every change of it goes between the two. */
void iop_alarm_tally_up(iop_alarms *self, unsigned n, int step);
uint8_t iop_alarm_summary(const iop_alarms *self, uint8_t field);

/* After a change of the links or the type. */
void iop_alarm_bind(iop_alarms *self, unsigned n);
void iop_alarm_reconsider(iop_alarms *self, unsigned n);
void iop_alarm_reset(iop_alarms *self, unsigned n);

uint64_t iop_alarms_advance(iop_block *block, bool sync);
void iop_alarms_announce(iop_block *block);

#endif
