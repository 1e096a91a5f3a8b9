#include "fixed.h"

#include "real32.h"

enum {
    FRACTION_BITS = 23,
    BIAS = 127
};

#define LEADING_ONE (UINT32_C(1) << FRACTION_BITS)

/* The worth of the last digit. */
static const uint32_t steps[IOP_FIXED_DIGITS + 1] = {
    1000000000, 100000000, 10000000, 1000000, 100000, 10000, 1000, 100, 10, 1,
};

static uint64_t magnitude_of(int64_t value)
{
    return value < 0 ? 0 - (uint64_t)value : (uint64_t)value;
}

static int64_t with_sign(uint64_t magnitude, bool is_negative)
{
    return is_negative ? -(int64_t)magnitude : (int64_t)magnitude;
}

int64_t iop_fixed_to_integer(int64_t value, unsigned digits)
{
    return with_sign((magnitude_of(value) + steps[digits] / 2) / steps[digits], value < 0);
}

int64_t iop_fixed_from_integer(int32_t integer, unsigned digits)
{
    return (int64_t)integer * steps[digits];
}

uint32_t iop_fixed_to_real32(int64_t value)
{
    if (value == 0) {
        return 0;
    }
    uint64_t magnitude = magnitude_of(value);
    uint32_t shift = 0;
    for (; magnitude >> 63 == 0; shift++) {
        magnitude <<= 1;
    }
    /* The quotient has ten bits to spare. The lowest keeps the remainder, so it rounds once. */
    const uint64_t quotient = magnitude / steps[0] | (magnitude % steps[0] != 0 ? 1U : 0U);
    return iop_real32_from_integer(with_sign(quotient, value < 0)) - (shift << FRACTION_BITS);
}

int64_t iop_fixed_from_real32(uint32_t real)
{
    const int exponent = (int)((real & IOP_REAL32_EXPONENT) >> FRACTION_BITS) - BIAS;
    const uint64_t scaled = (uint64_t)(LEADING_ONE | (real & (LEADING_ONE - 1))) * steps[0];
    uint64_t magnitude = 0;
    if (exponent > 31) {
        magnitude = INT64_MAX;
    } else if (exponent >= FRACTION_BITS) {
        magnitude = scaled << (exponent - FRACTION_BITS);
    } else if (exponent >= -32) {
        magnitude = ((scaled >> (FRACTION_BITS - 1 - exponent)) + 1) / 2;
    }
    return with_sign(magnitude, (real & IOP_REAL32_SIGN) != 0);
}

typedef struct product {
    uint64_t high;
    uint64_t low;
} product;

/* a * b + addend, each at most 2^63 */
static product multiply_add(uint64_t a, uint64_t b, uint64_t addend)
{
    const uint64_t low = (a & UINT32_MAX) * (b & UINT32_MAX) + (addend & UINT32_MAX);
    const uint64_t left = (a >> 32) * (b & UINT32_MAX) + (low >> 32) + (addend >> 32);
    const uint64_t right = (a & UINT32_MAX) * (b >> 32) + (left & UINT32_MAX);
    return (product){(a >> 32) * (b >> 32) + (left >> 32) + (right >> 32),
                     right << 32 | (low & UINT32_MAX)};
}

static uint64_t divide(product dividend, uint64_t divisor)
{
    if (dividend.high == 0) {
        return dividend.low / divisor;
    }
    if (dividend.high >= divisor) {
        return UINT64_MAX;
    }
    /* Long division: the remainder stays in the high half, and the quotient fills the low one. */
    for (unsigned bit = 0; bit < 64; bit++) {
        dividend.high = dividend.high << 1 | dividend.low >> 63;
        dividend.low <<= 1;
        if (dividend.high >= divisor) {
            dividend.high -= divisor;
            dividend.low |= 1;
        }
    }
    return dividend.low;
}

int64_t iop_fixed_scale(int64_t a, int64_t b, int64_t divisor)
{
    const uint64_t by = magnitude_of(divisor);
    const uint64_t quotient = divide(multiply_add(magnitude_of(a), magnitude_of(b), by / 2), by);
    return with_sign(quotient < IOP_FIXED_MOST ? quotient : IOP_FIXED_MOST,
                     ((a < 0) != (b < 0)) != (divisor < 0));
}
