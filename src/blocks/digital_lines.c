/* What digital inputs and outputs share: their configuration, and the filter. */
#include "digital_block.h"

#include "../signal/integers.h"

#include <string.h>

_Static_assert(sizeof(iop_digital_inputs_config) == sizeof(iop_digital_outputs_config) &&
                   offsetof(iop_digital_inputs_config, filter_us) ==
                       offsetof(iop_digital_outputs_config, filter_us),
               "one function reads both configurations");

static iop_digital_inputs_config settings_of(const iop_block *block, const void *config)
{
    const iop_digital_edition *edition = block->table->edition;
    iop_digital_inputs_config settings;
    memcpy(&settings, config, sizeof settings);
    if (edition->filter != DIGITAL_DELAYS) {
        settings.filter_us = 0;
    }
    return settings;
}

iop_status iop_lines_configure(iop_block *shape, const void *config, iop_culprit *culprit)
{
    const iop_digital_edition *edition = shape->table->edition;
    const iop_digital_inputs_config settings = settings_of(shape, config);
    (void)culprit;
    if (settings.line_count == 0 || settings.line_count > edition->most_lines) {
        return IOP_ERROR_DIGITAL_LINE_COUNT;
    }
    if (settings.filter_us > IOP_LONGEST_FILTER_US) {
        return IOP_ERROR_DIGITAL_FILTER;
    }
    shape->channel_count = settings.line_count;
    shape->member_count = settings.filter_us != 0 ? 1 : 0; /* no filter, no timers */
    return IOP_OK;
}

void iop_lines_start(iop_block *block, const void *config)
{
    iop_lines_of(block)->filter_us = (uint16_t)settings_of(block, config).filter_us;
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

bool iop_lines_begin_pass(iop_lines *self)
{
    iop_dictionary *dictionary = self->block.dictionary;
    const bool is_written = iop_take_written(dictionary, self->block.table->behaviour->kind);
    if (!is_written && dictionary->now_us < iop_lines_deadline(self)) {
        return false;
    }
    self->elapsed_us = (uint16_t)iop_earlier(dictionary->now_us - self->passed_at_us, UINT16_MAX);
    self->passed_at_us = dictionary->now_us;
    self->soonest_us = 0;
    return true;
}

/* Runs the timers of a group, and returns those of the `changing` lines that must still wait. */
static unsigned run_timers(iop_lines *self, unsigned group, unsigned changing)
{
    uint16_t *wait_us = &self->waits_us[8 * (size_t)group];
    const unsigned present = iop_lines_present(&self->block, group);
    for (unsigned bit = 1; (bit & present) != 0; bit <<= 1, wait_us++) {
        if ((changing & bit) == 0 || (*wait_us != 0 && *wait_us <= self->elapsed_us)) {
            changing &= ~bit;
            *wait_us = 0;
            continue;
        }
        *wait_us = *wait_us != 0 ? (uint16_t)(*wait_us - self->elapsed_us) : self->filter_us;
        if (self->soonest_us == 0 || *wait_us < self->soonest_us) {
            self->soonest_us = *wait_us;
        }
    }
    return changing;
}

void iop_lines_pass(iop_lines *self, unsigned group, unsigned wanted)
{
    iop_line_group *lines = &self->groups[group];
    const unsigned changing = (wanted ^ lines->levels) & self->filter[group];
    if (self->filter_us != 0 && (changing | lines->waiting) != 0) {
        lines->waiting = (uint8_t)run_timers(self, group, changing);
    }
    lines->levels = (uint8_t)(wanted ^ lines->waiting);
}
