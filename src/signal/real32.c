#include "real32.h"

enum {
    FRACTION_BITS = 23,
    BIAS = 127
};

#define LEADING_ONE (UINT32_C(1) << FRACTION_BITS)

uint32_t iop_real32_from_integer(int64_t value)
{
    if (value == 0) {
        return 0;
    }
    uint64_t magnitude = value < 0 ? 0 - (uint64_t)value : (uint64_t)value;
    uint32_t exponent = BIAS + 63;
    while (magnitude >> 63 == 0) {
        magnitude <<= 1;
        exponent--;
    }
    const uint32_t significand = (uint32_t)(magnitude >> 40);
    const uint64_t rest = magnitude << 24;
    const bool round_up = (rest | (significand & 1U)) > UINT64_C(1) << 63; /* ties go to even */

    /* The leading one, and a carry from rounding, add to the exponent. */
    const uint32_t real = ((exponent - 1) << FRACTION_BITS) + significand + (round_up ? 1 : 0);
    return value < 0 ? real | IOP_REAL32_SIGN : real;
}

int64_t iop_real32_to_integer(uint32_t real)
{
    const int exponent = (int)((real & IOP_REAL32_EXPONENT) >> FRACTION_BITS) - BIAS;
    const uint32_t significand = LEADING_ONE | (real & (LEADING_ONE - 1));
    int64_t magnitude = 0;
    if (exponent >= 63) {
        magnitude = INT64_MAX;
    } else if (exponent >= FRACTION_BITS) {
        magnitude = (int64_t)significand << (exponent - FRACTION_BITS);
    } else if (exponent >= -1) {
        const uint32_t halves = significand >> (FRACTION_BITS - 1 - exponent);
        magnitude = (halves + 1) / 2;
    }
    return (real & IOP_REAL32_SIGN) != 0 ? -magnitude : magnitude;
}
