/* The arithmetic of analogue channels: between counts, their limits and converted values. */
#include "analog_block.h"

#include "../signal/floats.h"
#include "../signal/integers.h"
#include "../signal/real32.h"

#include <float.h>

int64_t iop_setting_as_counts(const iop_analog *self, unsigned field, unsigned n)
{
    const uint32_t bits = *iop_setting_bits(self, field, n);
    if (iop_setting_is_real(self, field, n)) {
        return iop_real32_to_integer(bits);
    }
    const bool is_word =
        iop_analog_edition_of(self)->has_unsigned_words && !self->is_wide && bits <= UINT16_MAX;
    return is_word ? (int16_t)bits : (int32_t)bits;
}

float iop_setting_as_real(const iop_analog *self, unsigned field, unsigned n)
{
    const uint32_t bits = *iop_setting_bits(self, field, n);
    return iop_setting_is_real(self, field, n) ? iop_float_of(bits) : (float)(int32_t)bits;
}

int32_t iop_analog_saturate(const iop_analog *self, int64_t counts)
{
    const int32_t highest = self->is_wide ? INT32_MAX : INT16_MAX;
    return (int32_t)iop_clamp(counts, -highest - 1, highest);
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
    return iop_analog_saturate(self, iop_real32_to_integer(iop_bits_of(counts)));
}
