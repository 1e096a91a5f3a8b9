/* When a new value of an analogue input causes an interrupt, by either logic. */
#include "analog_block.h"

#include "../signal/floats.h"

#define BIT(field) (1U << ((field)-ANALOG_UPPER))
#define LIMITS     (BIT(ANALOG_UPPER) | BIT(ANALOG_LOWER))
#define DELTAS     (BIT(ANALOG_DELTA) | BIT(ANALOG_FALL) | BIT(ANALOG_RISE))

/* A change is less than 2^32 either way, so this needs no 64-bit conversion. */
static float real_of(int64_t amount)
{
    return amount < 0 ? -(float)(uint32_t)-amount : (float)(uint32_t)amount;
}

static int order_of_reals(float amount, float threshold)
{
    return (amount > threshold) - (amount < threshold);
}

/* Above 0 if what a trigger watches is above its threshold, below 0 if it is below. */
static int compare(const iop_analog *self, unsigned field, unsigned n, int32_t value,
                   int64_t change)
{
    const uint32_t bits = *iop_setting_bits(self, field, n);
    int64_t amount = value;
    if (field >= ANALOG_DELTA) {
        amount = field == ANALOG_FALL || (field == ANALOG_DELTA && change < 0) ? -change : change;
    }
    if (iop_setting_is_real(self, field, n)) {
        return order_of_reals(real_of(amount), iop_float_of(bits));
    }
    const int64_t threshold = field >= ANALOG_DELTA ? bits : iop_setting_as_counts(self, field, n);
    return (amount > threshold) - (amount < threshold);
}

bool iop_interrupts_on_limit_and_delta(const iop_analog *self, unsigned n, unsigned selected,
                                       int32_t value, int64_t change)
{
    unsigned met = 0;
    for (unsigned field = ANALOG_UPPER; field <= ANALOG_RISE; field++) {
        if ((selected & BIT(field)) != 0) {
            const int order = compare(self, field, n, value, change);
            const bool is_met =
                field <= ANALOG_LOWER ? (order < 0) == (field == ANALOG_LOWER) : order > 0;
            met |= is_met ? BIT(field) : 0;
        }
    }
    const bool one_limit = (met & LIMITS) != 0 && (met & LIMITS) != LIMITS;
    return met != 0 && (one_limit || (selected & LIMITS) == 0) &&
           ((met & DELTAS) != 0 || (selected & DELTAS) == 0);
}

/* As compare(), in converted units, where a negative scale turns a rise into a fall. */
static int compare_converted(const iop_analog *self, unsigned field, unsigned n, int32_t value,
                             int64_t change)
{
    const float threshold = iop_setting_as_real(self, field + ANALOG_TRIGGER_COUNT, n);
    if (field < ANALOG_DELTA) {
        return order_of_reals(iop_analog_convert(self, n, value), threshold);
    }
    const float rise = real_of(change) * iop_setting_as_real(self, ANALOG_SCALE, n);
    const bool counts_fall = field == ANALOG_FALL || (field == ANALOG_DELTA && rise < 0);
    return order_of_reals(counts_fall ? -rise : rise, threshold);
}

bool iop_interrupts_on_any_trigger(const iop_analog *self, unsigned n, unsigned selected,
                                   int32_t value, int64_t change)
{
    for (unsigned field = ANALOG_UPPER; field <= ANALOG_RISE; field++) {
        if ((selected & BIT(field)) == 0) {
            continue;
        }
        const int order = iop_setting_is_real(self, field + ANALOG_TRIGGER_COUNT, n)
                              ? compare_converted(self, field, n, value, change)
                              : compare(self, field, n, value, change);
        if (field == ANALOG_LOWER ? order < 0 : order > 0) {
            return true;
        }
    }
    return false;
}
