/*
 * The physical values of CiA 404: 64-bit integers that count 10^-9 of their unit.
 * An Integer32 with 0 to 9 decimal digits fits exactly, and the sum of any four cannot overflow.
 */
#ifndef IOP_FIXED_H
#define IOP_FIXED_H

#include <stdint.h>

#define IOP_FIXED_DIGITS 9
#define IOP_FIXED_ONE    INT64_C(1000000000)

/* Values lie within plus and minus this: 2^31 units. */
#define IOP_FIXED_MOST (IOP_FIXED_ONE << 31)

/* The value times 10^digits, rounded half away from zero. */
int64_t iop_fixed_to_integer(int64_t value, unsigned digits);
int64_t iop_fixed_from_integer(int32_t integer, unsigned digits);

/* The bit pattern of the nearest Real32. */
uint32_t iop_fixed_to_real32(int64_t value);

/* Rounds half away from zero. Beyond IOP_FIXED_MOST, the result is only known to be beyond it. */
int64_t iop_fixed_from_real32(uint32_t real);

/* a * b / divisor, rounded half away from zero and held within IOP_FIXED_MOST; divisor is not 0. */
int64_t iop_fixed_scale(int64_t a, int64_t b, int64_t divisor);

/* The same for a factor that is the bit pattern of a finite Real32. */
int64_t iop_fixed_times_real32(int64_t value, uint32_t real);

/* The value `distance` along a line that goes from `first` to `second` in `run`, which is not 0. */
int64_t iop_fixed_on_line(int64_t distance, int64_t run, int64_t first, int64_t second);

/* The nearest value within IOP_FIXED_MOST. */
int64_t iop_fixed_saturate(int64_t value);

#endif
