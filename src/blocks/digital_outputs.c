/* Digital outputs: from the state or the error value through polarity and filter to the pins. */
#include "digital_block.h"

#include <ioprofile/device.h>

static const iop_field fields[DIGITAL_OUTPUT_FIELD_COUNT] = {IOP_DIGITAL_OUTPUT_FIELDS};

static int64_t get_toggle(const iop_block *block, uint8_t field, unsigned first)
{
    (void)block;
    (void)field;
    (void)first;
    return 0;
}

/* It flips what is driven, which after an error need not be the state. */
static void toggle(iop_block *block, uint8_t field, unsigned line, int64_t value, uint8_t origin)
{
    iop_lines *self = iop_lines_of(block);
    (void)field;
    (void)origin;
    for (uint32_t bits = (uint32_t)value; bits != 0 && line < block->channel_count;
         bits >>= 1, line++) {
        iop_command_lines(self, line / 8, (unsigned)(bits & 1) << line % 8,
                          ~iop_output_value(self, line / 8));
    }
}

/* While an error lasts, this takes back the lines that a write has released. */
static void hold_in_error(iop_lines *self, unsigned group)
{
    if (self->is_in_error) {
        const unsigned mode = self->error_mode[group];
        uint8_t *held = &self->groups[group].of.held;
        *held = (uint8_t)((*held & ~mode) | (self->error_value[group] & mode));
        *iop_held_lines(self, group) = iop_lines_present(&self->block, group);
    }
}

void iop_digital_outputs_notify(iop_block *block, uint8_t event)
{
    iop_lines *self = iop_lines_of(block);
    for (unsigned group = 0; group < iop_group_count(block); group++) {
        hold_in_error(self, group);
        if (event == IOP_BUS_RESET) {
            iop_command_lines(self, group, UINT8_MAX, 0);
        }
        self->groups[group].of.held = (uint8_t)iop_output_value(self, group);
    }
    self->is_in_error = block->dictionary->troubles != 0;
    self->is_reset |= event == IOP_BUS_RESET;
    iop_mark_written(block);
}

static void pass_group(iop_lines *self, unsigned group, unsigned elapsed_us)
{
    const iop_digital_edition *edition = self->block.table->edition;
    iop_line_group *own = &self->groups[group];
    /* A line that the filter holds back from the start is off, whatever its polarity. */
    if (!self->has_run) {
        own->levels = self->polarity[group];
    }
    const uint8_t before = own->levels;
    hold_in_error(self, group);
    unsigned wanted = iop_output_value(self, group) ^ self->polarity[group];
    if (edition->filter == DIGITAL_ADMITS) {
        /* A reset switches a masked line off, as power-up does. */
        const unsigned kept = self->is_reset ? self->polarity[group] : before;
        wanted = (wanted & self->filter[group]) | (kept & ~(unsigned)self->filter[group]);
    }
    iop_lines_filter(self, group, elapsed_us, wanted);
    if (own->levels != before || !self->has_run) {
        own->news = 1;
        self->has_news = true;
    }
}

uint64_t iop_digital_outputs_advance(iop_block *block, bool sync)
{
    iop_lines *self = iop_lines_of(block);
    (void)sync;
    const uint64_t due_us = iop_lines_advance(self, pass_group);
    self->is_reset = false;
    return due_us;
}

void iop_digital_outputs_announce(iop_block *block)
{
    iop_lines *self = iop_lines_of(block);
    const iop_hooks *hooks = &block->dictionary->hooks;
    if (!self->has_news || hooks->digital_output == NULL) {
        return;
    }
    self->has_news = false;
    for (unsigned group = 0; group < iop_group_count(block); group++) {
        iop_line_group *own = &self->groups[group];
        if (own->news != 0) {
            own->news = 0;
            hooks->digital_output(hooks->context, (uint16_t)(group + 1), own->levels);
        }
    }
}

iop_status iop_get_digital_outputs(const iop_device *device, uint16_t first_group, uint16_t count,
                                   uint8_t *levels)
{
    iop_block *block = iop_const_dictionary_of(device)->blocks[IOP_KIND_DIGITAL_OUTPUTS];
    const iop_status status = iop_lines_check_groups(block, first_group, count, levels);
    if (status != IOP_OK) {
        return status;
    }
    if (!iop_lines_of(block)->has_run) {
        return IOP_ERROR_TOO_EARLY;
    }
    for (unsigned n = 0; n < count; n++) {
        levels[n] = iop_lines_of(block)->groups[first_group - 1U + n].levels;
    }
    return IOP_OK;
}

const iop_block_class iop_digital_outputs_class = {
    .fields = fields,
    .field_count = DIGITAL_OUTPUT_FIELD_COUNT,
    .kind = IOP_KIND_DIGITAL_OUTPUTS,
    .config_size = sizeof(iop_digital_outputs_config),
    .state_size = sizeof(iop_lines),
    .ignores_sync = true,
    .configure = iop_lines_configure,
    .start = iop_lines_start,
    .get = get_toggle,
    .set = toggle,
    .notify = iop_digital_outputs_notify,
    .advance = iop_digital_outputs_advance,
    .announce = iop_digital_outputs_announce,
};
