/* IEEE 754 single precision as a bit pattern, so that no floating-point code is linked. */
#ifndef IOP_REAL32_H
#define IOP_REAL32_H

#include <stdbool.h>
#include <stdint.h>

#define IOP_REAL32_SIGN     UINT32_C(0x80000000)
#define IOP_REAL32_EXPONENT UINT32_C(0x7F800000)

static inline bool iop_real32_is_finite(uint32_t real)
{
    return (real & IOP_REAL32_EXPONENT) != IOP_REAL32_EXPONENT;
}

static inline bool iop_real32_is_nan(uint32_t real)
{
    return (real & ~IOP_REAL32_SIGN) > IOP_REAL32_EXPONENT;
}

/* An integer that sorts as the reals do. */
static inline int32_t iop_real32_rank(uint32_t real)
{
    const int32_t magnitude = (int32_t)(real & ~IOP_REAL32_SIGN);
    return (real & IOP_REAL32_SIGN) != 0 ? -magnitude : magnitude;
}

/* The nearest real, as a cast would give. */
uint32_t iop_real32_from_integer(int64_t value);

/* Rounds half away from zero and saturates at ±INT64_MAX. */
int64_t iop_real32_to_integer(uint32_t real);

#endif
