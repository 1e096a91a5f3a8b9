/* The application side: gets and sets, with the host's floats as the model of Real32. */
#include "fixture.h"
#include "support/random.h"
#include "support/real.h"

enum {
    REAL = TYPED + IOP_REAL32,
    I32 = TYPED + IOP_INTEGER32,
    TRIALS = 200000
};

/* A double holds a float plus a half exactly, wherever the half matters. */
static int64_t rounded(float real)
{
    const double value = (double)real;
    if (value >= 0x1p63 || value <= -0x1p63) {
        return value > 0 ? INT64_MAX : -INT64_MAX;
    }
    return (int64_t)(value < 0 ? value - 0.5 : value + 0.5);
}

static int64_t get_integer(const iop_device *device, uint16_t index, uint8_t sub)
{
    int64_t value = 0;
    assert_int_equal(iop_get_integer(device, index, sub, &value), IOP_ABORT_NONE);
    return value;
}

static void a_set_beyond_the_type_is_refused_and_never_wraps(void **state)
{
    (void)state;
    iop_device *device = start(typed_setup());
    for (size_t i = 0; i < COUNT(integer_types); i++) {
        const number_type *type = &integer_types[i];
        const uint16_t index = (uint16_t)(TYPED + type->type);
        assert_int_equal(iop_set_integer(device, index, 0, type->lowest), 0);
        assert_int_equal(get_integer(device, index, 0), type->lowest);
        assert_int_equal(iop_set_integer(device, index, 0, type->highest), 0);
        assert_int_equal(iop_set_integer(device, index, 0, type->highest + 1), IOP_ABORT_TOO_HIGH);
        assert_int_equal(iop_set_integer(device, index, 0, INT64_MAX), IOP_ABORT_TOO_HIGH);
        assert_int_equal(iop_set_integer(device, index, 0, type->lowest - 1), IOP_ABORT_TOO_LOW);
        assert_int_equal(iop_set_integer(device, index, 0, INT64_MIN), IOP_ABORT_TOO_LOW);
        assert_int_equal(iop_set_real(device, index, 0, 3e38F), IOP_ABORT_TOO_HIGH);
        assert_int_equal(iop_set_real(device, index, 0, -3e38F), IOP_ABORT_TOO_LOW);
        assert_int_equal(get_integer(device, index, 0), type->highest);
    }
    assert_int_equal(iop_set_integer(device, TYPED + IOP_BOOLEAN, 0, -256), 0);
    assert_int_equal(get_integer(device, TYPED + IOP_BOOLEAN, 0), 1);
}

static void a_real_rounds_half_away_from_zero(void **state)
{
    (void)state;
    static const struct {
        float real;
        int32_t integer;
    } cases[] = {{0.5F, 1},
                 {-0.5F, -1},
                 {1.5F, 2},
                 {2.5F, 3},
                 {-2.5F, -3},
                 {2.4999998F, 2},
                 {0.49999997F, 0},
                 {-0.0F, 0},
                 {1e-45F, 0},
                 {8388607.5F, 8388608},
                 {-0x1p31F, INT32_MIN}};
    iop_device *device = start(typed_setup());
    for (size_t i = 0; i < COUNT(cases); i++) {
        assert_int_equal(iop_set_real(device, I32, 0, cases[i].real), 0);
        assert_int_equal(bus_read(device, I32, 0), cases[i].integer);
    }
    assert_int_equal(iop_set_real(device, I32, 0, 0x1p31F), IOP_ABORT_TOO_HIGH);
    assert_int_equal(iop_set_real(device, TYPED + IOP_UNSIGNED8, 0, -0.4F), 0);
    assert_int_equal(iop_set_real(device, TYPED + IOP_UNSIGNED8, 0, 255.5F), IOP_ABORT_TOO_HIGH);
}

static void any_real_becomes_the_integer_that_the_host_gives(void **state)
{
    (void)state;
    iop_device *device = start(typed_setup());
    random_seed(1);
    for (int trial = 0; trial < TRIALS; trial++) {
        const uint32_t exponent =
            (uint32_t)(random_one_in(4) ? random_between(0, 254) : random_between(124, 192));
        const uint32_t fraction = random_bits() << random_between(0, 23) & 0x7FFFFF;
        const float real = real_of((random_bits() & 0x80000000) | exponent << 23 | fraction);
        assert_int_equal(iop_set_real(device, REAL, 0, real), 0);
        assert_int_equal(get_integer(device, REAL, 0), rounded(real));
    }
}

static void check_as_real(iop_device *device, int64_t integer)
{
    float real = 0;
    assert_int_equal(iop_set_integer(device, REAL, 0, integer), 0);
    assert_int_equal(iop_get_real(device, REAL, 0, &real), 0);
    assert_true(real == (float)integer);
    if (iop_set_integer(device, I32, 0, integer) == IOP_ABORT_NONE) {
        assert_int_equal(iop_get_real(device, I32, 0, &real), 0);
        assert_true(real == (float)integer);
    }
}

static void any_integer_becomes_the_real_that_the_host_gives(void **state)
{
    (void)state;
    iop_device *device = start(typed_setup());
    check_as_real(device, 0);
    check_as_real(device, INT64_MAX);
    check_as_real(device, INT64_MIN);
    random_seed(2);
    for (int trial = 0; trial < TRIALS; trial++) {
        /* With 25 bits, half of these are ties. */
        const int64_t near_a_tie =
            random_between(-0x1FFFFFF, 0x1FFFFFF) * (INT64_C(1) << random_between(0, 37));
        check_as_real(device, near_a_tie + random_between(-1, 1));
        const int64_t most = INT64_C(1) << random_between(0, 61);
        check_as_real(device, random_between(-most, most));
    }
}

static void nan_and_infinity_are_not_set(void **state)
{
    (void)state;
    iop_device *device = start(typed_setup());
    const uint64_t before = fingerprint(device);
    const uint16_t indices[] = {REAL, I32, TYPED + IOP_BOOLEAN};
    for (size_t i = 0; i < COUNT(indices); i++) {
        assert_int_equal(iop_set_real(device, indices[i], 0, real_of(REAL_NAN)), IOP_ABORT_INVALID);
        assert_int_equal(iop_set_real(device, indices[i], 0, -real_of(REAL_INFINITY)),
                         IOP_ABORT_INVALID);
    }
    assert_int_equal(fingerprint(device), before);
}

static void nan_in_a_variable_is_no_integer(void **state)
{
    (void)state;
    setup *typed = typed_setup();
    iop_device *device = start(typed);
    int64_t value = 7;
    float real = 0;
    typed->values.real = -real_of(REAL_NAN);
    assert_int_equal(iop_get_integer(device, REAL, 0, &value), IOP_ABORT_INVALID);
    assert_int_equal(value, 7);
    assert_int_equal(iop_get_real(device, REAL, 0, &real), 0);
    typed->values.real = -real_of(REAL_INFINITY);
    assert_int_equal(get_integer(device, REAL, 0), -INT64_MAX);
}

static void nan_in_a_linked_variable_sets_no_alarm(void **state)
{
    (void)state;
    setup *typed = typed_setup();
    iop_device *device = start(typed);
    typed->values.real = real_of(REAL_NAN);
    bus_write(device, 0x6503, 1, IOP_LINK(REAL, 0, 32));
    bus_write(device, 0x950A, 1, 100);
    bus_write(device, 0x6508, 1, IOP_ALARM_ABOVE);
    iop_process(device, 1000, true);
    assert_int_equal(bus_read(device, 0x650D, 1), 0);
    typed->values.real = 99.5F;
    iop_process(device, 1000, true);
    assert_int_equal(bus_read(device, 0x650D, 1), 1);
}

static void gets_and_sets_are_checked_like_a_masters(void **state)
{
    (void)state;
    iop_device *device = start(typed_setup());
    int64_t value = 7;
    float real = 7;
    assert_int_equal(iop_get_integer(device, 0x5000, 0, &value), IOP_ABORT_NO_OBJECT);
    assert_int_equal(iop_get_integer(device, 0x9130, 9, &value), IOP_ABORT_NO_SUB_INDEX);
    assert_int_equal(iop_get_integer(device, 0x6610, 0, &value), IOP_ABORT_WRITE_ONLY);
    assert_int_equal(iop_get_real(device, 0x61E4, 1, &real), IOP_ABORT_TYPE);
    assert_true(value == 7 && real == 7);
    assert_int_equal(iop_set_integer(device, TYPED + IOP_DOMAIN, 0, 0), IOP_ABORT_TYPE);
    assert_int_equal(iop_set_integer(device, 0x9130, 1, 0), IOP_ABORT_READ_ONLY);
    assert_int_equal(iop_set_integer(device, 0x6132, 0, 0), IOP_ABORT_READ_ONLY);
    assert_int_equal(iop_set_integer(device, 0x6132, 1, 10), IOP_ABORT_TOO_HIGH);
    assert_int_equal(iop_set_real(device, 0x6132, 1, 8.5F), 0);
    assert_int_equal(bus_read(device, 0x6132, 1), 9);
}

static void the_application_reaches_stored_entries_that_the_bus_cannot(void **state)
{
    (void)state;
    iop_device *device = start(new_setup(NULL, 0));
    assert_int_equal(iop_set_integer(device, 0x91EE, 3, 1234), 0);
    assert_int_equal(get_integer(device, 0x91EE, 3), 1234);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(a_set_beyond_the_type_is_refused_and_never_wraps),
        RIG_TEST(a_real_rounds_half_away_from_zero),
        RIG_TEST(any_real_becomes_the_integer_that_the_host_gives),
        RIG_TEST(any_integer_becomes_the_real_that_the_host_gives),
        RIG_TEST(nan_and_infinity_are_not_set),
        RIG_TEST(nan_in_a_variable_is_no_integer),
        RIG_TEST(nan_in_a_linked_variable_sets_no_alarm),
        RIG_TEST(gets_and_sets_are_checked_like_a_masters),
        RIG_TEST(the_application_reaches_stored_entries_that_the_bus_cannot),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
