/* When a new value of an analogue input causes an interrupt, by either logic. */
#include "analog_block.h"

#include "../signal/floats.h"

#define BIT(field) (1U << ((field)-ANALOG_UPPER))
#define LIMITS     (BIT(ANALOG_UPPER) | BIT(ANALOG_LOWER))
#define DELTAS     (BIT(ANALOG_DELTA) | BIT(ANALOG_FALL) | BIT(ANALOG_RISE))

/* How far the value has moved in the direction that a delta watches; 0 if the other way. */
static uint32_t movement(unsigned field, int32_t value, int32_t reference)
{
    if (value > reference) {
        return field != ANALOG_FALL ? (uint32_t)value - (uint32_t)reference : 0;
    }
    return field != ANALOG_RISE ? (uint32_t)reference - (uint32_t)value : 0;
}

static int order_of_reals(float amount, float threshold)
{
    return (amount > threshold) - (amount < threshold);
}

/* Above 0 if what a trigger watches is above its threshold. Below 0 if it is below a limit. */
static int compare(const iop_analog *self, unsigned field, unsigned n, int32_t value,
                   int32_t reference)
{
    const uint32_t bits = *iop_setting_bits(self, field, n);
    const bool is_real = iop_setting_is_real(self, field, n);
    if (field >= ANALOG_DELTA) {
        const uint32_t moved = movement(field, value, reference);
        return is_real ? (float)moved > iop_float_of(bits) : moved > bits;
    }
    if (is_real) {
        return order_of_reals((float)value, iop_float_of(bits));
    }
    const int32_t limit = iop_setting_as_integer(self, field, n);
    return (value > limit) - (value < limit);
}

bool iop_interrupts_on_limit_and_delta(const iop_analog *self, unsigned n, unsigned selected,
                                       int32_t value, int32_t reference)
{
    unsigned met = 0;
    for (unsigned field = ANALOG_UPPER; field <= ANALOG_RISE; field++) {
        if ((selected & BIT(field)) != 0) {
            const int order = compare(self, field, n, value, reference);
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
                             int32_t reference)
{
    const float threshold = iop_float_of(*iop_setting_bits(self, field + ANALOG_TRIGGER_COUNT, n));
    if (field < ANALOG_DELTA) {
        return order_of_reals(iop_analog_convert(self, n, value), threshold);
    }
    const float moved = (float)movement(ANALOG_DELTA, value, reference);
    const float rise =
        (value > reference ? moved : -moved) * iop_setting_as_real(self, ANALOG_SCALE, n);
    const bool counts_fall = field == ANALOG_FALL || (field == ANALOG_DELTA && rise < 0);
    return order_of_reals(counts_fall ? -rise : rise, threshold);
}

bool iop_interrupts_on_any_trigger(const iop_analog *self, unsigned n, unsigned selected,
                                   int32_t value, int32_t reference)
{
    for (unsigned field = ANALOG_UPPER; field <= ANALOG_RISE; field++) {
        if ((selected & BIT(field)) == 0) {
            continue;
        }
        const int order = iop_setting_is_real(self, field, n)
                              ? compare_converted(self, field, n, value, reference)
                              : compare(self, field, n, value, reference);
        if (field == ANALOG_LOWER ? order < 0 : order > 0) {
            return true;
        }
    }
    return false;
}
