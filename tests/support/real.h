/* A Real32 and its bit pattern, which is how the rig reads and writes it. */
#ifndef IOP_TESTS_REAL_H
#define IOP_TESTS_REAL_H

#include <stdint.h>
#include <string.h>

static inline int64_t bits_of(float real)
{
    uint32_t bits = 0;
    memcpy(&bits, &real, sizeof bits);
    return bits;
}

static inline float real_of(int64_t bits)
{
    const uint32_t pattern = (uint32_t)bits;
    float real = 0;
    memcpy(&real, &pattern, sizeof real);
    return real;
}

#endif
