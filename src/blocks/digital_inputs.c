/* Digital inputs: from the pins through filter and polarity to the state and its edges. */
#include "digital_block.h"

#include "../dictionary/news.h"

static const iop_field fields[DIGITAL_INPUT_FIELD_COUNT] = {
    IOP_LINES_FIELDS,
    [DIGITAL_STATE] = {IOP_LINE_FIELD(iop_lines, state)},
    [DIGITAL_ANY_CHANGE] = {IOP_LINE_FIELD(iop_lines, any_change)},
    [DIGITAL_RISING] = {IOP_LINE_FIELD(iop_lines, rising)},
    [DIGITAL_FALLING] = {IOP_LINE_FIELD(iop_lines, falling)},
    [DIGITAL_ENABLE] = {IOP_SINGLE_FIELD(iop_lines, enable, IOP_BOOLEAN)},
};

/* A profile without rows for these filters every line and reports every change. */
static void start(iop_block *block, const void *config)
{
    iop_lines *self = iop_lines_of(block);
    iop_lines_start(block, config);
    self->enable = true;
    for (unsigned group = 0; group < iop_group_count(block); group++) {
        self->any_change[group] = self->filter[group] = iop_lines_present(block, group);
    }
}

iop_status iop_set_digital_inputs(iop_device *device, uint16_t first_group, uint16_t count,
                                  const uint8_t *levels)
{
    iop_block *block = iop_dictionary_of(device)->blocks[IOP_KIND_DIGITAL_INPUTS];
    const iop_status status = iop_lines_check_groups(block, first_group, count, levels);
    for (unsigned n = 0; status == IOP_OK && n < count; n++) {
        const unsigned group = first_group - 1U + n;
        const uint8_t pins = levels[n] & iop_lines_present(block, group);
        if (iop_lines_of(block)->groups[group].of.pins != pins) {
            iop_lines_of(block)->groups[group].of.pins = pins;
            iop_mark_written(block);
            block->dictionary->pending = true;
        }
    }
    return status;
}

static void pass_group(iop_lines *self, unsigned group, unsigned elapsed_us)
{
    iop_line_group *own = &self->groups[group];
    /* The levels found at start are no change, so the filter does not hold them back. */
    if (!self->has_run) {
        own->levels = own->of.pins;
    }
    iop_lines_filter(self, group, elapsed_us, own->of.pins);
    const unsigned state = own->levels ^ self->polarity[group];
    const unsigned changes = state ^ self->state[group];
    if (changes != 0 && self->enable) {
        const unsigned selected = self->any_change[group] | (self->rising[group] & state) |
                                  (self->falling[group] & ~state);
        own->news = (uint8_t)(changes & selected);
        self->has_news = true;
    }
    self->state[group] = (uint8_t)state;
}

static uint64_t advance(iop_block *block, bool sync)
{
    (void)sync;
    return iop_lines_advance(iop_lines_of(block), pass_group);
}

static void announce(iop_block *block)
{
    iop_lines *self = iop_lines_of(block);
    if (!self->has_news) {
        return;
    }
    self->has_news = false;
    unsigned before = IOP_NO_LINE;
    for (unsigned group = 0; group < iop_group_count(block); group++) {
        uint8_t *news = &self->groups[group].news;
        for (unsigned line = 8 * group; *news != 0; line++, *news >>= 1) {
            if ((*news & 1) != 0) {
                iop_announce_line(block, DIGITAL_STATE, line, before);
                before = line;
            }
        }
    }
}

const iop_block_class iop_digital_inputs_class = {
    .fields = fields,
    .field_count = DIGITAL_INPUT_FIELD_COUNT,
    .kind = IOP_KIND_DIGITAL_INPUTS,
    .config_size = sizeof(iop_digital_inputs_config),
    .state_size = sizeof(iop_lines),
    .ignores_sync = true,
    .configure = iop_lines_configure,
    .start = start,
    .advance = advance,
    .announce = announce,
};
