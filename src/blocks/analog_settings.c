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

iop_status iop_analog_configure(iop_block *shape, const void *config, iop_culprit *culprit)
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
    shape->member_count =
        (uint8_t)(edition->last_setting - ANALOG_OFFSET + (edition->ranges != NULL ? 2 : 1));
    return IOP_OK;
}

void iop_analog_start(iop_block *block, const void *config)
{
    static const iop_analog_channel plain = {.struct_size = sizeof plain};
    iop_analog *self = iop_analog_of(block);
    iop_analog_outputs_config wanted;
    memcpy(&wanted, config, sizeof wanted);
    self->pattern = wanted.pattern != NULL ? wanted.pattern : &plain;
    self->pattern_count = wanted.pattern != NULL ? wanted.pattern_count : 1;
    self->is_wide = wanted.width == 32;
    self->ranges = self->pattern->ranges != 0 ? iop_analog_edition_of(self)->ranges : NULL;
}

bool iop_analog_offers(const iop_block *block, uint8_t field)
{
    const iop_analog *self = iop_const_analog_of(block);
    return field != ANALOG_SIGNAL || self->ranges == iop_analog_edition_of(self)->ranges;
}

int64_t iop_analog_initial(const iop_block *block, uint8_t field, unsigned n)
{
    const iop_analog *self = iop_const_analog_of(block);
    const iop_analog_channel *hardware = iop_analog_hardware(self, n);
    (void)field;
    return self->ranges != NULL ? hardware->range : hardware->unit;
}

int64_t iop_analog_get(const iop_block *block, uint8_t field, unsigned n)
{
    const iop_analog *self = iop_const_analog_of(block);
    return *iop_setting_bits(self, field, n) |
           (iop_setting_is_real(self, field, n) ? IOP_SETTING_IS_REAL : 0);
}

iop_abort iop_analog_check(const iop_block *block, uint8_t field, unsigned n, int64_t value)
{
    const iop_analog *self = iop_const_analog_of(block);
    const bool is_real = (value & IOP_SETTING_IS_REAL) != 0;
    const uint32_t bits = (uint32_t)value;
    if ((field == ANALOG_SIGNAL && self->ranges != NULL && !self->ranges->allows(self, n, bits)) ||
        (field == ANALOG_SCALE && (is_real ? bits & ~IOP_REAL32_SIGN : bits) == 0) ||
        (is_real && !iop_real32_is_finite(bits))) {
        return IOP_ABORT_INVALID;
    }
    return IOP_ABORT_NONE;
}

void iop_analog_set(iop_block *block, uint8_t field, unsigned n, int64_t value, uint8_t origin)
{
    iop_analog *self = iop_analog_of(block);
    const unsigned mark = 1U << (field - ANALOG_OFFSET);
    (void)origin;
    *iop_setting_bits(self, field, n) = (uint32_t)value;
    self->reals[n] =
        (uint16_t)((self->reals[n] & ~mark) | ((value & IOP_SETTING_IS_REAL) != 0 ? mark : 0));
}
