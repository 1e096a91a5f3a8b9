/* Digital inputs and outputs: their fields and state, shared by their parts and their profiles. */
#ifndef IOP_DIGITAL_BLOCK_H
#define IOP_DIGITAL_BLOCK_H

#include "../dictionary/model.h"

#include <ioprofile/digital.h>

/* The widest come first, which needs no padding. */
enum iop_digital_field {
    DIGITAL_GROUPS,
    DIGITAL_WAITS,
    DIGITAL_STATE,
    DIGITAL_POLARITY,
    DIGITAL_FILTER,
    DIGITAL_FIELD_COUNT
};

enum iop_digital_input_field {
    DIGITAL_ANY_CHANGE = DIGITAL_FIELD_COUNT,
    DIGITAL_RISING,
    DIGITAL_FALLING,
    DIGITAL_ENABLE,
    DIGITAL_INPUT_FIELD_COUNT
};

enum iop_digital_output_field {
    DIGITAL_ERROR_MODE = DIGITAL_FIELD_COUNT,
    DIGITAL_ERROR_VALUE,
    DIGITAL_TOGGLE,
    DIGITAL_OUTPUT_FIELD_COUNT,

    /* Of iop_linked_outputs_class alone. */
    DIGITAL_GROUP_LINK = DIGITAL_OUTPUT_FIELD_COUNT,
    DIGITAL_LINE_LINK,
    DIGITAL_LINKED_FIELD_COUNT
};

/* What a set bit of DIGITAL_FILTER does. */
enum iop_digital_filter {
    DIGITAL_UNFILTERED, /* nothing */
    DIGITAL_DELAYS,     /* a new level must last the filter time */
    DIGITAL_ADMITS      /* without the bit, the old level stays */
};

typedef struct iop_digital_edition {
    uint16_t most_lines;
    uint8_t filter;
} iop_digital_edition;

/* What no row shows of eight lines. */
typedef struct iop_line_group {
    union {
        uint8_t pins; /* of inputs */
        uint8_t held; /* of outputs: what stands in for the state on lines that an error holds */
    } of;
    uint8_t levels;  /* behind the filter */
    uint8_t waiting; /* the lines with a new level that has not passed yet */
    uint8_t news;
} iop_line_group;

/* Inputs or outputs. With a struct for each, padding would cost more than the union does. */
typedef struct iop_lines {
    iop_block block;
    bool has_news;
    bool has_run;
    union {
        bool enable;      /* of inputs */
        bool is_in_error; /* of outputs */
    };
    bool is_reset; /* of outputs, until the next cycle */
    uint16_t filter_us;
    uint16_t soonest_us;      /* the shortest wait; 0 if there is none */
    uint32_t passed_at_us[2]; /* a uint64_t, without the padding that one would bring */
    uint8_t *state;           /* as the master sees it */
    uint8_t *polarity;
    uint8_t *filter;
    iop_line_group *groups;
    uint16_t *waits_us; /* how long each waiting line has left */
    union {
        struct {
            uint8_t *any_change;
            uint8_t *rising;
            uint8_t *falling;
        };
        struct {
            uint8_t *error_mode;
            uint8_t *error_value;
        };
    };
} iop_lines;

#define IOP_LINES_FIELDS                                                                           \
    [DIGITAL_POLARITY] = {IOP_LINE_FIELD(iop_lines, polarity)},                                    \
    [DIGITAL_FILTER] = {IOP_LINE_FIELD(iop_lines, filter)},                                        \
    [DIGITAL_GROUPS] = {IOP_FIELD(iop_lines, groups, IOP_EACH_GROUP, 0)},                          \
    [DIGITAL_WAITS] = {IOP_FIELD(iop_lines, waits_us, IOP_EACH_MEMBER, 0)}

#define IOP_DIGITAL_OUTPUT_FIELDS                                                                  \
    [DIGITAL_STATE] = {IOP_FIELD(iop_lines, state, IOP_EACH_TWINNED_LINE, IOP_AS_SHOWN)},          \
    [DIGITAL_ERROR_MODE] = {IOP_LINE_FIELD(iop_lines, error_mode)},                                \
    [DIGITAL_ERROR_VALUE] = {IOP_LINE_FIELD(iop_lines, error_value)},                              \
    [DIGITAL_TOGGLE] = {.flags = IOP_COMPUTED}, IOP_LINES_FIELDS

extern const iop_block_class iop_digital_inputs_class;
extern const iop_block_class iop_digital_outputs_class;
extern const iop_block_class iop_linked_outputs_class;

static inline iop_lines *iop_lines_of(iop_block *block)
{
    return (iop_lines *)(void *)block;
}

static inline unsigned iop_group_count(const iop_block *block)
{
    return (block->channel_count + 7U) / 8;
}

/* digital_lines.c; groups count from 0. */
iop_status iop_lines_configure(iop_block *shape, const void *config, iop_culprit *culprit);
void iop_lines_start(iop_block *block, const void *config);
iop_status iop_lines_check_groups(const iop_block *block, uint16_t first_group, uint16_t count,
                                  const uint8_t *levels);

/* A bit for each line of the group that exists. */
uint8_t iop_lines_present(const iop_block *block, unsigned group);

/* What a cycle does with a group, `elapsed_us` after the last pass. It calls iop_lines_filter(). */
typedef void iop_group_pass(iop_lines *self, unsigned group, unsigned elapsed_us);

/* Passes over the groups after a write or when a wait is over. Returns when one next will be. */
uint64_t iop_lines_advance(iop_lines *self, iop_group_pass *pass_group);

/* Takes the group's levels as far towards those wanted as the filter lets them. */
void iop_lines_filter(iop_lines *self, unsigned group, unsigned elapsed_us, unsigned wanted);

/* A bit for each line that an error holds: the twin of its state, so a write releases it. */
static inline uint8_t *iop_held_lines(const iop_lines *self, unsigned group)
{
    return &self->state[iop_group_count(&self->block) + group];
}

/* What goes on to the polarity. */
static inline unsigned iop_output_value(const iop_lines *self, unsigned group)
{
    const unsigned held = *iop_held_lines(self, group);
    return (self->state[group] & ~held) | (self->groups[group].of.held & held);
}

/* As a master's write of `bits` to these lines of a group. */
static inline void iop_command_lines(iop_lines *self, unsigned group, unsigned lines, unsigned bits)
{
    self->state[group] = (uint8_t)((self->state[group] & ~lines) | (bits & lines));
    *iop_held_lines(self, group) &= (uint8_t)~lines;
}

/* digital_outputs.c */
void iop_digital_outputs_notify(iop_block *block, uint8_t event);
uint64_t iop_digital_outputs_advance(iop_block *block, bool sync);
void iop_digital_outputs_announce(iop_block *block);

#endif
