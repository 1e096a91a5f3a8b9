/* Fixed values, with the C library's decimal conversion and 128-bit integers as the model. */
#include "../../src/signal/fixed.h"
#include "support/random.h"
#include "support/rig.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define TRIALS 100000

__extension__ typedef __int128 wide;

/* Of any magnitude, each as likely as the next. */
static int64_t random_value(void)
{
    const int64_t most = IOP_FIXED_MOST >> random_between(0, 60);
    return random_between(-most, most);
}

static wide rounded_quotient(wide dividend, wide divisor)
{
    const wide twice = 2 * dividend / divisor;
    return (twice + (twice < 0 ? -1 : 1)) / 2;
}

static void an_integer32_reads_back_at_any_digits(void **state)
{
    (void)state;
    const int32_t integers[] = {INT32_MIN, -1, 0, 1, 123456789, INT32_MAX};
    for (unsigned digits = 0; digits <= IOP_FIXED_DIGITS; digits++) {
        for (size_t i = 0; i < COUNT(integers); i++) {
            const int64_t value = iop_fixed_from_integer(integers[i], digits);
            assert_true(iop_fixed_to_integer(value, digits) == integers[i]);
        }
    }
    assert_true(iop_fixed_to_integer(-1250000000, 1) == -13);
    assert_true(iop_fixed_to_integer(1249999999, 1) == 12);
}

static void a_value_shows_as_the_nearest_real(void **state)
{
    (void)state;
    random_seed(1);
    for (unsigned trial = 0; trial < TRIALS; trial++) {
        const int64_t value = random_value();
        char text[40];
        snprintf(text, sizeof text, "%" PRId64 "e-9", value);
        const float expected = strtof(text, NULL);
        const uint32_t real = iop_fixed_to_real32(value);
        assert_memory_equal(&real, &expected, sizeof real);
    }
}

static void a_real_becomes_the_nearest_value(void **state)
{
    (void)state;
    random_seed(2);
    for (unsigned trial = 0; trial < TRIALS; trial++) {
        const uint32_t bits = random_bits();
        float real = 0;
        memcpy(&real, &bits, sizeof real);
        const int64_t value = iop_fixed_from_real32(bits);
        if (real >= -0x1p31F && real <= 0x1p31F) {
            const double exact = (double)real * 1e9; /* 24 by 21 significant bits */
            assert_true(value == rounded_quotient((wide)(exact * 4), 4));
        } else {
            assert_true(value > IOP_FIXED_MOST || value < -IOP_FIXED_MOST);
        }
    }
}

static void scaling_rounds_once_and_saturates(void **state)
{
    (void)state;
    random_seed(3);
    for (unsigned trial = 0; trial < TRIALS; trial++) {
        const int64_t a = random_value() * 4;
        const int64_t b = random_value() * 4;
        const int64_t divisor = random_value() * 4 + 2 - (int64_t)(trial % 2);
        wide expected = rounded_quotient((wide)a * b, divisor);
        expected = expected > IOP_FIXED_MOST ? IOP_FIXED_MOST : expected;
        expected = expected < -IOP_FIXED_MOST ? -IOP_FIXED_MOST : expected;
        assert_true(iop_fixed_scale(a, b, divisor) == expected);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_integer32_reads_back_at_any_digits),
        cmocka_unit_test(a_value_shows_as_the_nearest_real),
        cmocka_unit_test(a_real_becomes_the_nearest_value),
        cmocka_unit_test(scaling_rounds_once_and_saturates),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
