/* Between a float and its bit pattern, for the blocks that do floating-point arithmetic. */
#ifndef IOP_FLOATS_H
#define IOP_FLOATS_H

#include <stdint.h>
#include <string.h>

static inline float iop_float_of(uint32_t bits)
{
    float value = 0;
    memcpy(&value, &bits, sizeof value);
    return value;
}

static inline uint32_t iop_bits_of(float value)
{
    uint32_t bits = 0;
    memcpy(&bits, &value, sizeof bits);
    return bits;
}

#endif
