/* Saturating arithmetic. */
#ifndef IOP_INTEGERS_H
#define IOP_INTEGERS_H

#include <stdint.h>

static inline int64_t iop_clamp(int64_t value, int64_t lowest, int64_t highest)
{
    if (value < lowest) {
        return lowest;
    }
    return value > highest ? highest : value;
}

static inline int32_t iop_saturate32(int64_t value)
{
    return (int32_t)iop_clamp(value, INT32_MIN, INT32_MAX);
}

static inline uint64_t iop_earlier(uint64_t a, uint64_t b)
{
    return a < b ? a : b;
}

#endif
