/* The arithmetic of analogue channels: between counts, their limits and converted values. */
#include "analog_block.h"

#include "../signal/floats.h"
#include "../signal/real32.h"

#include <float.h>

static uint32_t *in_full(const iop_analog *self, unsigned n, unsigned which)
{
    return &self->settings[(self->block.member_count - 1U - which) * self->block.channel_count + n];
}

int32_t iop_counts_load(const iop_analog *self, unsigned n, unsigned which, uint16_t word)
{
    return self->is_wide ? (int32_t)*in_full(self, n, which) : (int16_t)word;
}

uint16_t iop_counts_store(iop_analog *self, unsigned n, unsigned which, int32_t counts)
{
    if (!self->is_wide) {
        return (uint16_t)counts;
    }
    *in_full(self, n, which) = (uint32_t)counts;
    return (uint16_t)((uint32_t)counts >> 16);
}

int32_t iop_setting_as_integer(const iop_analog *self, unsigned field, unsigned n)
{
    const uint32_t bits = *iop_setting_bits(self, field, n);
    const bool is_word =
        iop_analog_edition_of(self)->has_unsigned_words && !self->is_wide && bits <= UINT16_MAX;
    return is_word ? (int16_t)bits : (int32_t)bits;
}

float iop_setting_as_real(const iop_analog *self, unsigned field, unsigned n)
{
    const uint32_t bits = *iop_setting_bits(self, field, n);
    return iop_setting_is_real(self, field, n) ? iop_float_of(bits) : (float)(int32_t)bits;
}

int32_t iop_analog_saturate(const iop_analog *self, int32_t counts)
{
    if (self->is_wide || counts == (int16_t)counts) {
        return counts;
    }
    return counts < 0 ? INT16_MIN : INT16_MAX;
}

int32_t iop_analog_round(const iop_analog *self, float counts)
{
    const int64_t rounded = iop_real32_to_integer(iop_bits_of(counts));
    return iop_analog_saturate(self, (int32_t)iop_type_saturate(IOP_INTEGER32, rounded));
}

float iop_analog_convert(const iop_analog *self, unsigned n, int32_t counts)
{
    const float scale = iop_setting_as_real(self, ANALOG_SCALE, n);
    const float offset = iop_setting_as_real(self, ANALOG_OFFSET, n);
    const float value = iop_analog_edition_of(self)->has_inverse_scale
                            ? (float)counts / scale - offset
                            : (float)counts * scale + offset;
    if (value > FLT_MAX) {
        return FLT_MAX;
    }
    return value < -FLT_MAX ? -FLT_MAX : value;
}

int32_t iop_analog_unconvert(const iop_analog *self, unsigned n, float value)
{
    const float scale = iop_setting_as_real(self, ANALOG_SCALE, n);
    const float offset = iop_setting_as_real(self, ANALOG_OFFSET, n);
    const float counts = iop_analog_edition_of(self)->has_inverse_scale ? (value + offset) * scale
                                                                        : (value - offset) / scale;
    return iop_analog_round(self, counts);
}
