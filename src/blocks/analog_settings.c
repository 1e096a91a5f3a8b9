/* What analogue inputs and outputs share: their configuration and their settings. */
#include "analog_block.h"

#include "../signal/real32.h"

#include <string.h>

_Static_assert(sizeof(iop_analog_inputs_config) >= sizeof(iop_analog_outputs_config) &&
                   offsetof(iop_analog_inputs_config, width) ==
                       offsetof(iop_analog_outputs_config, width),
               "the inputs' configuration starts like the outputs'");

static iop_status check_channel(const iop_analog_edition *edition,
                                const iop_analog_channel *channel, const iop_analog_channel *first)
{
    if (channel->struct_size != sizeof *channel) {
        return IOP_ERROR_STRUCT_SIZE;
    }
    return edition->ranges != NULL ? edition->ranges->check_hardware(edition, channel, first)
                                   : IOP_OK;
}

iop_status iop_analog_configure(iop_block *shape, const void *config, iop_culprit *culprit,
                                unsigned counts_kept)
{
    const iop_analog_edition *edition = shape->table->edition;
    iop_analog_outputs_config wanted;
    memcpy(&wanted, config, sizeof wanted);
    if (wanted.channel_count == 0 || wanted.channel_count > shape->table->most_channels) {
        return IOP_ERROR_ANALOG_CHANNEL_COUNT;
    }
    if (wanted.width != 0 && wanted.width != 16 && wanted.width != 32) {
        return IOP_ERROR_ANALOG_WIDTH;
    }
    if ((wanted.pattern == NULL) != (wanted.pattern_count == 0)) {
        return IOP_ERROR_ANALOG_PATTERN;
    }
    for (unsigned n = 0; n < wanted.pattern_count && n < wanted.channel_count; n++) {
        const iop_status status = check_channel(edition, &wanted.pattern[n], wanted.pattern);
        if (status != IOP_OK) {
            culprit->structure = &wanted.pattern[n];
            culprit->channel = (uint16_t)(n + 1);
            return status;
        }
    }
    shape->channel_count = wanted.channel_count;
    const unsigned settings = edition->last_setting + 1U - ANALOG_OFFSET;
    shape->member_count = (uint8_t)(settings + (edition->ranges != NULL ? 1U : 0) +
                                    (wanted.width == 32 ? counts_kept : 0));
    return IOP_OK;
}

void iop_analog_start(iop_block *block, const void *config)
{
    iop_analog *self = iop_analog_of(block);
    iop_analog_outputs_config wanted;
    memcpy(&wanted, config, sizeof wanted);
    self->pattern = wanted.pattern;
    self->pattern_count =
        wanted.pattern_count < UINT8_MAX ? (uint8_t)wanted.pattern_count : UINT8_MAX;
    self->is_wide = wanted.width == 32;
    self->has_ranges = iop_analog_edition_of(self)->ranges != NULL && wanted.pattern != NULL &&
                       wanted.pattern->ranges != 0;
}

bool iop_analog_offers(const iop_block *block, uint8_t field)
{
    const iop_analog *self = iop_const_analog_of(block);
    return field != ANALOG_SIGNAL || self->has_ranges ||
           iop_analog_edition_of(self)->ranges == NULL;
}

int64_t iop_analog_initial(const iop_block *block, uint8_t field, unsigned n)
{
    const iop_analog *self = iop_const_analog_of(block);
    (void)field;
    if (self->pattern == NULL) {
        return 0;
    }
    const iop_analog_channel *hardware = iop_analog_hardware(self, n);
    return self->has_ranges ? hardware->range : hardware->unit;
}

static unsigned mark_of(unsigned field)
{
    return 1U << (field - ANALOG_OFFSET - (field > ANALOG_RISE ? ANALOG_TRIGGER_COUNT : 0));
}

int64_t iop_analog_get(const iop_block *block, uint8_t field, unsigned n)
{
    const iop_analog *self = iop_const_analog_of(block);
    const bool lends_mark = field >= ANALOG_UPPER && field + ANALOG_TRIGGER_COUNT <=
                                                         iop_analog_edition_of(self)->last_setting;
    const bool is_real = !lends_mark && (self->marks[n].reals & mark_of(field)) != 0;
    return *iop_setting_bits(self, field, n) | (is_real ? IOP_SETTING_IS_REAL : 0);
}

iop_abort iop_analog_check(const iop_block *block, uint8_t field, unsigned n, int64_t value)
{
    const iop_analog *self = iop_const_analog_of(block);
    const bool is_real = (value & IOP_SETTING_IS_REAL) != 0;
    const uint32_t bits = (uint32_t)value;
    if ((field == ANALOG_SIGNAL && self->has_ranges &&
         !iop_analog_edition_of(self)->ranges->allows(self, n, bits)) ||
        (field == ANALOG_SCALE && (is_real ? bits & ~IOP_REAL32_SIGN : bits) == 0) ||
        (is_real && !iop_real32_is_finite(bits))) {
        return IOP_ABORT_INVALID;
    }
    return IOP_ABORT_NONE;
}

void iop_analog_set(iop_block *block, uint8_t field, unsigned n, int64_t value, uint8_t origin)
{
    iop_analog *self = iop_analog_of(block);
    uint8_t *reals = &self->marks[n].reals;
    const unsigned mark = mark_of(field);
    (void)origin;
    *iop_setting_bits(self, field, n) = (uint32_t)value;
    *reals = (uint8_t)((*reals & ~mark) | ((value & IOP_SETTING_IS_REAL) != 0 ? mark : 0));
}
