/* A first-order lag in elapsed time. Behind a ramp it trails by its time constant at any cycle. */
#ifndef IOP_LAG_H
#define IOP_LAG_H

#include <stdint.h>

/* The bound of time constants and of elapsed times. Up to here, a weight is right to 3 %. */
#define IOP_LAG_LONGEST_US UINT32_C(60000000)

/* Inputs have 31 bits, so that every difference is an Integer32. */
#define IOP_LAG_LARGEST (INT32_MAX / 2)

/* The output is the upper half. Without the fraction below it, short cycles would never move it. */
typedef uint64_t iop_lag;

static inline iop_lag iop_lag_at(int32_t output)
{
    return (iop_lag)(uint32_t)output << 32;
}

static inline int32_t iop_lag_output(iop_lag lag)
{
    return (int32_t)(uint32_t)(lag >> 32);
}

static inline int32_t iop_lag_bounded(int32_t input)
{
    const int32_t floored = input < -IOP_LAG_LARGEST - 1 ? -IOP_LAG_LARGEST - 1 : input;
    return floored > IOP_LAG_LARGEST ? IOP_LAG_LARGEST : floored;
}

/* elapsed / (lag + elapsed) of 2^32, without a 64-bit division. `lag_us` is not 0. */
static inline uint32_t iop_lag_weight(uint32_t elapsed_us, uint32_t lag_us)
{
    return elapsed_us * (UINT32_MAX / (lag_us + elapsed_us));
}

/* Moves the output towards `input`, and never past it. Returns the output. */
static inline int32_t iop_lag_follow(iop_lag *lag, int32_t input, uint32_t weight)
{
    *lag += (iop_lag)((int64_t)(input - iop_lag_output(*lag)) * weight);
    return iop_lag_output(*lag);
}

#endif
