/*
 * The alarm block: what it is in every profile.
 *
 * It has two classes, since the profiles differ in their values: alarm_integer.c compares
 * Integer32 counts, and alarm_fixed.h physical values. The comparison, the states, the groups, the
 * resets and the news are here, and serve both. A device links only the class that it names.
 */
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
    ALARM_COMMON_FIELD_COUNT
};

enum iop_integer_alarm_field {
    ALARM_TRIGGER = ALARM_COMMON_FIELD_COUNT,
    ALARM_SNAPSHOT_VALUE,
    ALARM_SNAPSHOT_TIME,
    ALARM_WATCHES,
    ALARM_INTEGER_FIELD_COUNT
};

enum {
    ALARM_GROUP_COUNT = 8,
    ALARM_COMMAND_COUNT = ALARM_TRIGGER - ALARM_RESET_ALL + 1, /* in the default image's order */
    ALARM_SUMMARY_COUNT = ALARM_AND_STATES - ALARM_ANY + 1,
    /* A vendor's variable can change unnoticed, so indirect links are read at least this often. */
    ALARM_POLL_US = 1000
};

/* Every input starts linked to its own channel of this Integer32, the process value. */
#define ALARM_DEFAULT_INPUT 0x9130

/* The tallies in which alarms count. Group 0 has one too, which nobody reads. */
enum iop_alarm_tally {
    ALARM_EVERY,
    ALARM_OR_GROUPS,
    ALARM_AND_GROUPS = ALARM_OR_GROUPS + ALARM_GROUP_COUNT + 1,
    ALARM_TALLY_COUNT = ALARM_AND_GROUPS + ALARM_GROUP_COUNT + 1
};

/* The start of both classes' structs. `n` is an element of the fields that each alarm has. */
typedef struct iop_alarms {
    iop_block block;
    bool cyclic_commands[ALARM_COMMAND_COUNT]; /* as the last image had them */
    bool list_is_stale;                        /* the class's list of armed alarms */
    bool polls;
    bool has_news;
    uint8_t announced_summaries[ALARM_SUMMARY_COUNT];
    /* Makes the class forget the past of these alarms, at a reset. */
    void (*forget)(struct iop_alarms *self, unsigned first, unsigned count);
    uint8_t *type;
    uint8_t *or_group;
    uint8_t *and_group;
    uint16_t *states;
    uint16_t *announced_states;
    uint16_t *cyclic_resets; /* as the last image had them */
    int16_t set[ALARM_TALLY_COUNT];
    int16_t armed[ALARM_TALLY_COUNT];
} iop_alarms;

#define ALARM_EACH(member, type)    IOP_FIELD(iop_alarms, member, IOP_EACH_MEMBER, type)
#define ALARM_CHANNEL(member, type) IOP_FIELD(iop_alarms, member, IOP_EACH_CHANNEL, type)
#define ALARM_BOUNDED(highest_)     .flags = IOP_LIMITED | IOP_WATCHED, .highest = (highest_)

/* All of enum iop_alarm_field but the links, the level, the hysteresis and the states. */
/* clang-format off */
#define ALARM_COMMON_FIELDS                                                                        \
    [ALARM_TYPE] = {ALARM_EACH(type, IOP_UNSIGNED8), ALARM_BOUNDED(IOP_ALARM_OUT_OF_WINDOW)},      \
    [ALARM_OR_GROUP] = {ALARM_EACH(or_group, IOP_UNSIGNED8), ALARM_BOUNDED(ALARM_GROUP_COUNT)},    \
    [ALARM_AND_GROUP] = {ALARM_EACH(and_group, IOP_UNSIGNED8), ALARM_BOUNDED(ALARM_GROUP_COUNT)},  \
    [ALARM_STATE] = {.flags = IOP_COMPUTED},                                                       \
    [ALARM_RESET] = {.flags = IOP_COMPUTED},                                                       \
    [ALARM_RESETS] = {.flags = IOP_COMPUTED},                                                      \
    [ALARM_ANNOUNCED_STATES] = {ALARM_CHANNEL(announced_states, 0)},                               \
    [ALARM_CYCLIC_RESETS] = {ALARM_CHANNEL(cyclic_resets, 0)},                                     \
    [ALARM_ANY] = {.flags = IOP_COMPUTED},                                                         \
    [ALARM_ALL] = {.flags = IOP_COMPUTED},                                                         \
    [ALARM_OR_STATES] = {.flags = IOP_COMPUTED},                                                   \
    [ALARM_AND_STATES] = {.flags = IOP_COMPUTED},                                                  \
    [ALARM_RESET_ALL] = {.flags = IOP_COMPUTED}
/* clang-format on */

/* What those take for each alarm, in bytes. */
#define ALARM_COMMON_SIZE 3

/* What a public size macro allows for each alarm. */
#define ALARM_SHARE(size) (size(1, 1) - size(0, 1) - size(1, 0) + size(0, 0))

extern const iop_block_class iop_integer_alarms_class;

static inline iop_alarms *iop_alarms_of(iop_block *block)
{
    return (iop_alarms *)(void *)block;
}

static inline unsigned iop_alarm_count(const iop_alarms *self)
{
    return (unsigned)self->block.channel_count * self->block.member_count;
}

/* alarm_states.c */

bool iop_alarm_is_set(const iop_alarms *self, unsigned n);

/* The state must be a new one, and the alarm armed. */
void iop_alarm_set_state(iop_alarms *self, unsigned n, bool is_set);

/* Enters an alarm in the tallies of its type and groups (+1), or takes it out (-1). */
void iop_alarm_count_in(iop_alarms *self, unsigned n, int step);

uint8_t iop_alarm_summary(const iop_alarms *self, uint8_t field);

/* Announces the states that have changed. Alarms 9 to 16 have a field of their own for that. */
void iop_alarms_announce(iop_alarms *self, uint8_t upper_states_field);

/* alarm_fields.c: functions of iop_block_class, for the common fields. */

iop_status iop_alarms_configure(iop_block *shape, const void *config, iop_culprit *culprit);
int64_t iop_alarms_get(const iop_block *block, uint8_t field, unsigned n);
int64_t iop_alarms_initial(const iop_block *block, uint8_t field, unsigned n);
iop_abort iop_alarms_check(const iop_block *block, uint8_t field, unsigned n, int64_t value);

/* Returns whether the class must follow up: on a new type or a reset of all alarms. */
bool iop_alarms_set(iop_alarms *self, uint8_t field, unsigned n, uint8_t value, uint8_t origin);

/* Whether a command acts: a request does every time, an image on the rising edge. */
bool iop_alarm_commands(iop_alarms *self, uint8_t field, bool value, uint8_t origin);

/* Resets those of `wanted` among the `addressed` alarms of a channel. */
void iop_alarms_reset_some(iop_alarms *self, unsigned channel, unsigned addressed, unsigned wanted,
                           uint8_t origin);

/* For IOP_BUS_RESET. */
void iop_alarms_restart(iop_alarms *self);

#endif
