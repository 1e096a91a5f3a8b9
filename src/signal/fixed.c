#include "fixed.h"

#include "integers.h"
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

/* Shifts a number that is not 0 until its top bit is set, and says how far. */
static unsigned normalise(uint64_t *number)
{
    unsigned shift = 0;
    for (unsigned step = 32; step != 0; step /= 2) {
        if (*number >> (64 - step) == 0) {
            *number <<= step;
            shift += step;
        }
    }
    return shift;
}

uint32_t iop_fixed_to_real32(int64_t value)
{
    if (value == 0) {
        return 0;
    }
    uint64_t magnitude = magnitude_of(value);
    const uint32_t shift = normalise(&magnitude);
    /* The quotient has ten bits to spare. The lowest keeps the remainder, so it rounds once. */
    const uint64_t quotient = magnitude / steps[0] | (magnitude % steps[0] != 0 ? 1U : 0U);
    return iop_real32_from_integer(with_sign(quotient, value < 0)) - (shift << FRACTION_BITS);
}

static int exponent_of(uint32_t real)
{
    return (int)((real & IOP_REAL32_EXPONENT) >> FRACTION_BITS) - BIAS;
}

static uint64_t significand_of(uint32_t real)
{
    return LEADING_ONE | (real & (LEADING_ONE - 1));
}

int64_t iop_fixed_from_real32(uint32_t real)
{
    const int exponent = exponent_of(real);
    const uint64_t scaled = significand_of(real) * steps[0];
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

/* One 32-bit digit of a long division by a normalised divisor: Knuth's algorithm D. */
static uint64_t next_digit(uint64_t *remainder, uint64_t brought_down, uint64_t divisor)
{
    uint64_t digit = *remainder / (divisor >> 32);
    uint64_t rest = *remainder - digit * (divisor >> 32);
    while (rest <= UINT32_MAX && digit * (divisor & UINT32_MAX) > (rest << 32 | brought_down)) {
        digit--;
        rest += divisor >> 32;
    }
    *remainder = (*remainder << 32 | brought_down) - digit * divisor;
    return digit;
}

static uint64_t divide(product dividend, uint64_t divisor)
{
    if (dividend.high == 0) {
        return dividend.low / divisor;
    }
    if (dividend.high >= divisor) {
        return UINT64_MAX;
    }
    const unsigned shift = normalise(&divisor);
    const uint64_t low = dividend.low << shift;
    uint64_t remainder = dividend.high << shift | dividend.low >> 1 >> (63 - shift);
    const uint64_t upper = next_digit(&remainder, low >> 32, divisor);
    return upper << 32 | next_digit(&remainder, low & UINT32_MAX, divisor);
}

static int64_t scale_within(int64_t a, int64_t b, int64_t divisor, uint64_t most)
{
    const uint64_t by = magnitude_of(divisor);
    const uint64_t quotient = divide(multiply_add(magnitude_of(a), magnitude_of(b), by / 2), by);
    return with_sign(quotient < most ? quotient : most, ((a < 0) != (b < 0)) != (divisor < 0));
}

int64_t iop_fixed_scale(int64_t a, int64_t b, int64_t divisor)
{
    return scale_within(a, b, divisor, IOP_FIXED_MOST);
}

int64_t iop_fixed_on_line(int64_t distance, int64_t run, int64_t first, int64_t second)
{
    return iop_fixed_saturate(first +
                              scale_within(distance, second - first, run, 2 * IOP_FIXED_MOST));
}

int64_t iop_fixed_times_real32(int64_t value, uint32_t real)
{
    const int64_t significand = with_sign(significand_of(real), (real & IOP_REAL32_SIGN) != 0);
    const int shift = exponent_of(real) - FRACTION_BITS;
    if (shift >= 0) {
        /* From 2^62 on, every product but 0 saturates. */
        return iop_fixed_scale(value, significand * (INT64_C(1) << (shift < 39 ? shift : 39)), 1);
    }
    if (shift >= -62) {
        return iop_fixed_scale(value, significand, INT64_C(1) << -shift);
    }
    /* The bits that the value loses here are worth less than 2^-14 of a count of the result. */
    return shift < -86 ? 0
                       : iop_fixed_scale(value / (INT64_C(1) << 24), significand,
                                         INT64_C(1) << (-shift - 24));
}

int64_t iop_fixed_saturate(int64_t value)
{
    return iop_clamp(value, -IOP_FIXED_MOST, IOP_FIXED_MOST);
}
