/* What digital inputs and outputs share: their configuration, and the filter. */
#include "digital_block.h"

#include "../signal/integers.h"

#include <ioprofile/cia401.h>

#include <string.h>

_Static_assert(sizeof(iop_digital_inputs_config) == sizeof(iop_digital_outputs_config) &&
                   offsetof(iop_digital_inputs_config, filter_us) ==
                       offsetof(iop_digital_outputs_config, filter_us),
               "one function reads both configurations");

_Static_assert(sizeof(iop_lines) <= IOP_PADDED(20 + IOP_BY_POINTERS(40, 80)) &&
                   IOP_ALIGNMENT_FOR(sizeof(iop_lines)) <= IOP_PADDING_STEP,
               "the size macros cover the struct on this target");

iop_status iop_lines_configure(iop_block *shape, const void *config, iop_culprit *culprit)
{
    const iop_digital_edition *edition = shape->table->edition;
    iop_digital_inputs_config wanted;
    memcpy(&wanted, config, sizeof wanted);
    const uint32_t filter_us = edition->filter == DIGITAL_DELAYS ? wanted.filter_us : 0;
    (void)culprit;
    if (wanted.line_count == 0 || wanted.line_count > edition->most_lines) {
        return IOP_ERROR_DIGITAL_LINE_COUNT;
    }
    if (filter_us > IOP_LONGEST_FILTER_US) {
        return IOP_ERROR_DIGITAL_FILTER;
    }
    shape->channel_count = wanted.line_count;
    shape->member_count = filter_us != 0 ? 1 : 0; /* no filter, no timers */
    return IOP_OK;
}

void iop_lines_start(iop_block *block, const void *config)
{
    iop_digital_inputs_config wanted;
    memcpy(&wanted, config, sizeof wanted);
    iop_lines_of(block)->filter_us = (uint16_t)wanted.filter_us;
}

iop_status iop_lines_check_groups(const iop_block *block, uint16_t first_group, uint16_t count,
                                  const uint8_t *levels)
{
    if (levels == NULL) {
        return IOP_ERROR_ARGUMENT;
    }
    if (block == NULL) {
        return IOP_ERROR_NO_BLOCK;
    }
    return first_group == 0 || (uint32_t)first_group + count - 1 > iop_group_count(block)
               ? IOP_ERROR_NO_CHANNEL
               : IOP_OK;
}

uint8_t iop_lines_present(const iop_block *block, unsigned group)
{
    const unsigned left = block->channel_count - 8 * group;
    return (uint8_t)(left < 8 ? (1U << left) - 1 : UINT8_MAX);
}

uint64_t iop_lines_advance(iop_lines *self, iop_group_pass *pass_group)
{
    iop_dictionary *dictionary = self->block.dictionary;
    uint64_t passed_at_us;
    memcpy(&passed_at_us, self->passed_at_us, sizeof passed_at_us);
    const unsigned elapsed_us =
        (unsigned)iop_earlier(dictionary->now_us - passed_at_us, UINT16_MAX);
    if (iop_take_written(dictionary, self->block.table->behaviour->kind) ||
        (self->soonest_us != 0 && self->soonest_us <= elapsed_us)) {
        passed_at_us = dictionary->now_us;
        memcpy(self->passed_at_us, &passed_at_us, sizeof passed_at_us);
        self->soonest_us = 0;
        for (unsigned group = 0; group < iop_group_count(&self->block); group++) {
            pass_group(self, group, elapsed_us);
        }
        self->has_run = true;
    }
    return self->soonest_us != 0 ? passed_at_us + self->soonest_us : IOP_NO_DEADLINE;
}

/* Runs the timers of the `changing` lines of a group, and returns those that must still wait. */
static unsigned run_timers(iop_lines *self, unsigned group, unsigned elapsed_us, unsigned changing)
{
    uint16_t *wait_us = &self->waits_us[8 * (size_t)group];
    unsigned waiting = 0;
    for (unsigned bit = 1; bit <= changing; bit <<= 1, wait_us++) {
        const bool has_waited = (self->groups[group].waiting & bit) != 0;
        if ((changing & bit) == 0 || (has_waited && *wait_us <= elapsed_us)) {
            continue;
        }
        waiting |= bit;
        *wait_us = has_waited ? (uint16_t)(*wait_us - elapsed_us) : self->filter_us;
        if (self->soonest_us == 0 || *wait_us < self->soonest_us) {
            self->soonest_us = *wait_us;
        }
    }
    return waiting;
}

void iop_lines_filter(iop_lines *self, unsigned group, unsigned elapsed_us, unsigned wanted)
{
    iop_line_group *lines = &self->groups[group];
    if (self->block.member_count != 0) {
        const unsigned changing = (wanted ^ lines->levels) & self->filter[group];
        lines->waiting = (uint8_t)run_timers(self, group, elapsed_us, changing);
    }
    lines->levels = (uint8_t)(wanted ^ lines->waiting);
}
