/* A first-order lag in elapsed time. Behind a ramp it trails by its time constant at any cycle. */
#ifndef IOP_LAG_H
#define IOP_LAG_H

#include <stdint.h>

/* Lagged values keep fractions of a count, or short cycles would never move them. */
#define IOP_LAG_ONE 256

#define IOP_LAG_LONGEST_US UINT32_C(60000000)

/* The output after `elapsed_us` at `input`. Both are an Integer32 times IOP_LAG_ONE. */
static inline int64_t iop_lag(int64_t output, int64_t input, uint32_t elapsed_us, uint32_t lag_us)
{
    /* Only the ratio counts. Scaled down, it needs no 64-bit division. */
    while (elapsed_us > UINT16_MAX) {
        elapsed_us /= 2;
        lag_us /= 2;
    }
    const uint32_t weight = elapsed_us == 0 ? 0 : (elapsed_us << 16) / (lag_us + elapsed_us);
    return output + (input - output) * weight / 65536;
}

#endif
