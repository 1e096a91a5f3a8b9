/* A first-order lag in elapsed time. Behind a ramp it trails by its time constant at any cycle. */
#ifndef IOP_LAG_H
#define IOP_LAG_H

#include <stdint.h>

/* The bound of time constants and of elapsed times. Up to here, a weight is right to 3 %. */
#define IOP_LAG_LONGEST_US UINT32_C(60000000)

/* Inputs stay within this on either side of 0, so that every difference is an Integer32. */
#define IOP_LAG_LARGEST (INT32_MAX / 2)

#define IOP_LAG_ONE (INT64_C(1) << 32)

typedef struct iop_lag {
    int32_t output;
    uint32_t fraction; /* of a count, or short cycles would never move the output */
} iop_lag;

/* elapsed / (lag + elapsed) of IOP_LAG_ONE, without a 64-bit division. `lag_us` is not 0. */
static inline uint32_t iop_lag_weight(uint32_t elapsed_us, uint32_t lag_us)
{
    return elapsed_us * (UINT32_MAX / (lag_us + elapsed_us));
}

/* Moves the output towards `input`, and never past it. */
static inline void iop_lag_follow(iop_lag *lag, int32_t input, uint32_t weight)
{
    const int64_t step = (int64_t)(input - lag->output) * weight + lag->fraction;
    lag->fraction = (uint32_t)step;
    lag->output += (int32_t)((step - lag->fraction) / IOP_LAG_ONE);
}

#endif
