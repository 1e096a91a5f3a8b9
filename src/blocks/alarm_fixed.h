/*
 * Alarms on fixed values (signal/fixed.h), with actions, a fault state and a delay.
 *
 * An alarm passes these stages: the comparison, the wait until it has once been calm, the delay,
 * the inversion. What comes out is its state, which the groups and the actions follow.
 */
#ifndef IOP_ALARM_FIXED_H
#define IOP_ALARM_FIXED_H

#include "../dictionary/links.h"
#include "alarm_block.h"

enum iop_fixed_alarm_field {
    /* One for each alarm. */
    ALARM_INPUT = ALARM_COMMON_FIELD_COUNT,
    ALARM_WRITTEN_INPUT,
    ALARM_ALTERNATE,
    ALARM_FAULT_MODE,
    ALARM_FAULT_STATE,
    ALARM_ACTION,
    ALARM_DELAY,
    ALARM_INVERTED,
    ALARM_STARTS_QUIET,
    ALARM_MONITORS,
    /* One for each channel. ALARM_STATES and ALARM_RESETS have the first eight alarms. */
    ALARM_UPPER_STATES,
    ALARM_UPPER_RESETS,
    ALARM_ALL_STATES,
    ALARM_EMERGENCIES,
    /* One for the block. */
    ALARM_INTERNAL_STATES,
    ALARM_FIXED_FIELD_COUNT
};

enum iop_alarm_fault_mode {
    ALARM_KEEPS_STATE,
    ALARM_TAKES_FAULT_STATE
};

enum iop_alarm_phase {
    ALARM_CALM,
    ALARM_DELAYED,
    ALARM_ACTIVE
};

/* An alarm as the cycle sees it. */
typedef struct iop_monitor {
    iop_fixed_source x; /* for a sensor fault, the health is that of the channel */
    iop_fixed_source a;
    struct iop_monitor *next; /* of the armed alarms */
    uint8_t phase;
    bool was_calm;    /* since its reset */
    bool was_written; /* its input, since the start */
    bool is_set;      /* a copy, so that a cycle with no change touches nothing else */
    uint64_t met_us;  /* when its delay began */
} iop_monitor;

typedef struct iop_fixed_alarms {
    iop_alarms common;
    uint32_t *link;
    uint32_t *alternate_link;
    int64_t *written_input;
    int64_t *alternate;
    int64_t *level;
    int64_t *hysteresis;
    uint32_t *delay_ms;
    uint8_t *fault_mode;
    uint8_t *fault_state;
    uint8_t *action;
    uint8_t *inverted;
    uint8_t *starts_quiet;
    iop_monitor *monitors;
    uint16_t *emergencies; /* those that the stack knows to be raised */
    iop_monitor *first_armed;
    uint16_t internal_states;
    uint16_t announced_internal_states;
    bool actions_are_stale;
    bool emergencies_are_stale;
    bool was_restarted;
} iop_fixed_alarms;

extern const iop_block_class iop_fixed_alarms_class;

static inline iop_fixed_alarms *iop_fixed_alarms_of(void *block)
{
    return block;
}

/* alarm_fixed_cycle.c */

/* After a change of the links or the type, or of whether the input was written. */
void iop_fixed_alarm_bind(iop_fixed_alarms *self, unsigned n);
void iop_fixed_alarm_forget(iop_alarms *common, unsigned first, unsigned count);

uint64_t iop_fixed_alarms_advance(iop_block *block, bool sync);
void iop_fixed_alarms_announce(iop_block *block);

#endif
