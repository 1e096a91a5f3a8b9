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

/* What inputs and outputs share. */
typedef struct iop_lines {
    iop_block block;
    uint64_t passed_at_us;
    uint8_t *state; /* as the master sees it */
    uint8_t *polarity;
    uint8_t *filter;
    iop_line_group *groups;
    uint16_t *waits_us; /* how long each waiting line has left; 0 for the others */
    uint16_t filter_us;
    uint16_t elapsed_us; /* since the last pass */
    uint16_t soonest_us; /* the shortest wait; 0 if there is none */
    bool has_news;
    bool has_run;
} iop_lines;

typedef struct iop_digital_inputs {
    iop_lines lines;
    uint8_t *any_change;
    uint8_t *rising;
    uint8_t *falling;
    bool enable;
} iop_digital_inputs;

typedef struct iop_digital_outputs {
    iop_lines lines;
    uint8_t *error_mode;
    uint8_t *error_value;
    bool is_in_error;
    bool is_reset; /* until the next cycle */
} iop_digital_outputs;

#define IOP_LINES_FIELDS                                                                           \
    [DIGITAL_POLARITY] = {IOP_LINE_FIELD(iop_lines, polarity)},                                    \
    [DIGITAL_FILTER] = {IOP_LINE_FIELD(iop_lines, filter)},                                        \
    [DIGITAL_GROUPS] = {IOP_FIELD(iop_lines, groups, IOP_EACH_GROUP, 0)},                          \
    [DIGITAL_WAITS] = {IOP_FIELD(iop_lines, waits_us, IOP_EACH_MEMBER, 0)}

#define IOP_DIGITAL_OUTPUT_FIELDS                                                                  \
    [DIGITAL_STATE] = {IOP_FIELD(iop_lines, state, IOP_EACH_TWINNED_LINE, IOP_AS_SHOWN)},          \
    [DIGITAL_ERROR_MODE] = {IOP_LINE_FIELD(iop_digital_outputs, error_mode)},                      \
    [DIGITAL_ERROR_VALUE] = {IOP_LINE_FIELD(iop_digital_outputs, error_value)},                    \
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

/* A pass gives every group's wanted levels to the filter. False if none is needed now. */
bool iop_lines_begin_pass(iop_lines *self);
void iop_lines_pass(iop_lines *self, unsigned group, unsigned wanted);

static inline uint64_t iop_lines_deadline(const iop_lines *self)
{
    return self->soonest_us != 0 ? self->passed_at_us + self->soonest_us : IOP_NO_DEADLINE;
}

/* A bit for each line that an error holds: the twin of its state, so a write releases it. */
static inline uint8_t *iop_held_lines(const iop_digital_outputs *self, unsigned group)
{
    return &self->lines.state[iop_group_count(&self->lines.block) + group];
}

/* What goes on to the polarity. */
static inline unsigned iop_output_value(const iop_digital_outputs *self, unsigned group)
{
    const unsigned held = *iop_held_lines(self, group);
    return (self->lines.state[group] & ~held) | (self->lines.groups[group].of.held & held);
}

/* As a master's write of `bits` to these lines of a group. */
static inline void iop_command_lines(iop_digital_outputs *self, unsigned group, unsigned lines,
                                     unsigned bits)
{
    self->lines.state[group] = (uint8_t)((self->lines.state[group] & ~lines) | (bits & lines));
    *iop_held_lines(self, group) &= (uint8_t)~lines;
}

/* digital_outputs.c */
void iop_digital_outputs_notify(iop_block *block, uint8_t event);
uint64_t iop_digital_outputs_advance(iop_block *block, bool sync);
void iop_digital_outputs_announce(iop_block *block);

#endif
