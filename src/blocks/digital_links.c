/* Digital outputs that can follow other values. A class apart, so that CiA 401 links none of it. */
#include "digital_block.h"

#include "../dictionary/links.h"
#include "../dictionary/place.h"
#include "../signal/integers.h"

typedef struct linked_outputs {
    iop_lines outputs;
    uint32_t *group_links;
    uint32_t *line_links;
    uint16_t link_count;
    uint16_t polled_count;
} linked_outputs;

#define POLL_US 1000U

#define LINK (IOP_GUARDED | IOP_WATCHED)

static const iop_field fields[DIGITAL_LINKED_FIELD_COUNT] = {
    IOP_DIGITAL_OUTPUT_FIELDS,
    [DIGITAL_GROUP_LINK] = {IOP_FIELD(linked_outputs, group_links, IOP_EACH_GROUP, IOP_UNSIGNED32),
                            .flags = LINK},
    [DIGITAL_LINE_LINK] = {IOP_FIELD(linked_outputs, line_links, IOP_EACH_CHANNEL, IOP_UNSIGNED32),
                           .flags = LINK},
};

static linked_outputs *linked_of(iop_block *block)
{
    return (linked_outputs *)(void *)block;
}

static iop_abort check(const iop_block *block, uint8_t field, unsigned line, int64_t link)
{
    (void)field;
    (void)line;
    return iop_link_check(block->dictionary, (uint32_t)link);
}

/* These outputs come last in the cycle, so what any other block holds is final by then. */
static bool is_polled(const iop_block *block, uint32_t link)
{
    iop_place place;
    return link != 0 &&
           iop_locate_locally(block->dictionary, (uint16_t)(link >> 16), (uint8_t)(link >> 8),
                              &place) == IOP_ABORT_NONE &&
           (place.row == NULL || place.block == block ||
            (place.object != NULL && place.object->rules != NULL));
}

static void set(iop_block *block, uint8_t field, unsigned line, int64_t value, uint8_t origin)
{
    linked_outputs *self = linked_of(block);
    uint32_t *link =
        field == DIGITAL_GROUP_LINK ? &self->group_links[line / 8] : &self->line_links[line];
    (void)origin;
    self->link_count = (uint16_t)(self->link_count + (value != 0) - (*link != 0));
    self->polled_count = (uint16_t)(self->polled_count + is_polled(block, (uint32_t)value) -
                                    is_polled(block, *link));
    *link = (uint32_t)value;
}

/* The `lines` of a group follow a link: by a bit each, or else by "not 0". */
static void follow(iop_lines *self, unsigned group, unsigned lines, uint32_t link, bool by_bits)
{
    int64_t value = 0;
    unsigned bits = 0;
    if (!iop_link_read(self->block.dictionary, link, &value)) {
        lines &= self->error_mode[group];
        bits = self->error_value[group];
    } else if (by_bits) {
        bits = (uint8_t)value;
    } else if (value != 0) {
        bits = lines;
    }
    if (((iop_output_value(self, group) ^ bits) & lines) != 0) {
        iop_mark_written(&self->block);
    }
    iop_command_lines(self, group, lines, bits);
}

static void follow_group(linked_outputs *self, unsigned group)
{
    unsigned unlinked = iop_lines_present(&self->outputs.block, group);
    const uint32_t *link = &self->line_links[8 * (size_t)group];
    for (unsigned bit = 1; (bit & unlinked) != 0; bit <<= 1, link++) {
        if (*link != 0) {
            follow(&self->outputs, group, bit, *link, false);
            unlinked &= ~bit;
        }
    }
    if (self->group_links[group] != 0) {
        follow(&self->outputs, group, unlinked, self->group_links[group], true);
    }
}

static uint64_t advance(iop_block *block, bool sync)
{
    linked_outputs *self = linked_of(block);
    if (self->link_count != 0 && !self->outputs.is_in_error) {
        for (unsigned group = 0; group < iop_group_count(block); group++) {
            follow_group(self, group);
        }
    }
    const uint64_t due_us = iop_digital_outputs_advance(block, sync);
    return self->polled_count != 0 ? iop_earlier(due_us, block->dictionary->now_us + POLL_US)
                                   : due_us;
}

const iop_block_class iop_linked_outputs_class = {
    .fields = fields,
    .field_count = DIGITAL_LINKED_FIELD_COUNT,
    .kind = IOP_KIND_DIGITAL_OUTPUTS,
    .config_size = sizeof(iop_digital_outputs_config),
    .state_size = sizeof(linked_outputs),
    .configure = iop_lines_configure,
    .start = iop_lines_start,
    .check = check,
    .set = set,
    .notify = iop_digital_outputs_notify,
    .advance = advance,
    .announce = iop_digital_outputs_announce,
};
