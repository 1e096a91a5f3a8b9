/* The line and the factor at their extremes, with 128-bit integers as the model. */
#include "../../src/signal/fixed.h"
#include "station.h"
#include "support/random.h"

#include <math.h>

__extension__ typedef __int128 wide;

static int64_t any_magnitude(void)
{
    const int64_t bits = random_between(-IOP_FIXED_MOST, IOP_FIXED_MOST);
    return bits / (INT64_C(1) << random_between(0, 59));
}

static wide held(wide value)
{
    if (value > IOP_FIXED_MOST) {
        return IOP_FIXED_MOST;
    }
    return value < -IOP_FIXED_MOST ? -IOP_FIXED_MOST : value;
}

static void a_line_is_within_half_a_count_across_the_whole_range(void **state)
{
    (void)state;
    random_seed(1);
    for (unsigned trial = 0; trial < 100000; trial++) {
        const int64_t distance = 2 * any_magnitude() - (int64_t)(trial % 2);
        const int64_t run = 2 * any_magnitude() + 1;
        const int64_t first = any_magnitude();
        const int64_t second = any_magnitude();
        const wide halves = 2 * (wide)distance * (second - first) / run;
        const wide expected = held(first + (halves + (halves < 0 ? -1 : 1)) / 2);
        assert_true(iop_fixed_on_line(distance, run, first, second) == expected);
    }
    assert_true(iop_fixed_on_line(7, 7, -IOP_FIXED_MOST, IOP_FIXED_MOST) == IOP_FIXED_MOST);
}

/* Divisors with a small upper and a large lower half make the first guess of a digit too high. */
static void long_division_corrects_its_guesses(void **state)
{
    (void)state;
    random_seed(2);
    for (unsigned trial = 0; trial < 100000; trial++) {
        const int64_t divisor = (INT64_C(1) << 62) + INT32_MAX - random_between(0, 3);
        const int64_t a = divisor - random_between(0, 3);
        const int64_t b = IOP_FIXED_MOST - random_between(0, INT64_C(1) << random_between(0, 60));
        assert_true(iop_fixed_scale(a, b, divisor) == ((wide)a * b + divisor / 2) / divisor);
    }
}

static void a_factor_of_any_exponent_is_within_half_a_count(void **state)
{
    (void)state;
    random_seed(3);
    for (unsigned trial = 0; trial < 100000; trial++) {
        const int64_t value = any_magnitude();
        const int significand = (int)random_between(1 << 23, (1 << 24) - 1) * (trial % 2 ? 1 : -1);
        const int shift = (int)random_between(-100, 41);
        const float factor = ldexpf((float)significand, shift);
        const wide product = (wide)value * significand;
        const wide got = iop_fixed_times_real32(value, (uint32_t)bits_of(factor));
        if (shift >= 0) {
            assert_true(got == held(product * ((wide)1 << shift)));
            continue;
        }
        const wide unit = (wide)1 << -shift;
        const wide error = product / unit == held(product / unit) ? got * unit - product : 0;
        assert_true((error < 0 ? -error : error) <= unit / 2 + unit / 1024);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        STATION_TEST(a_line_is_within_half_a_count_across_the_whole_range),
        STATION_TEST(long_division_corrects_its_guesses),
        STATION_TEST(a_factor_of_any_exponent_is_within_half_a_count),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
