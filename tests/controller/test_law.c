/* The PID law with the loop open. Expected values are the textbook's; Y is in tenths. */
#include "zone.h"

#include "support/random.h"

#include <math.h>

static void without_tn_and_tv_y_is_the_error_over_the_band(void **state)
{
    (void)state;
    random_seed(404);
    start_pid(1, 0, 0, 100);
    put(Y_MIN, -1000);
    put(IOP_INDEX_SET_POINT_WEIGHT, 25);
    for (unsigned i = 0; i < 5000; i++) {
        const int64_t xp = random_between(1, 200);
        const int64_t w = random_between(0, 17000);
        const int64_t error = random_between(-25 * xp, 25 * xp) / 4;
        put(0x7450, xp);
        put(0x7402, w);
        feed((double)(w - error) / 10, 1000);
        /* 1000 * (error / 10) / (xp / 1000 * 2000), half away from zero */
        const int64_t expected = (100 * error + (error < 0 ? -xp : xp)) / (2 * xp);
        assert_int_equal(get(Y), expected);
    }
}

static void the_band_follows_the_span(void **state)
{
    (void)state;
    start_pid(2, 0, 0, 110);
    assert_int_equal(get(Y), 250);
    put_real(0x6149, 800);
    assert_int_equal(get(Y), 500);
}

static void a_hand_set_pi_jumps_by_p_and_doubles_it_in_tn(void **state)
{
    (void)state;
    start_pid(1, 40, 0, 102);
    assert_int_equal(get(Y), 100);
    run(40, 100000);
    assert_int_equal(get(Y), 200);
    put_real(W, 104);
    assert_int_equal(get(Y), 300);
}

static void a_tiny_error_integrates_exactly_at_1_ms_and_a_tn_of_1000_s(void **state)
{
    (void)state;
    start_pid(1, 1000, 0, 100);
    put(Y_MANUAL, 800);
    put(MANUAL, 1);
    put(MANUAL, 0);
    feed(99.9, 0);
    assert_int_equal(get(Y), 805);
    run(1000, 1000); /* each step is a sixteenth of a float's resolution at 80 % */
    assert_int_equal(get(Y), 810);
}

static void the_weight_withholds_part_of_a_step_and_not_its_integral(void **state)
{
    (void)state;
    start_pid(1, 1000, 0, 100);
    put(IOP_INDEX_SET_POINT_WEIGHT, 25);
    put_real(W, 108);
    assert_int_equal(get(Y), 100);
    run(500, 1000);
    assert_int_equal(get(Y), 300);
    feed(102, 0);
    assert_int_equal(get(Y), 200);
}

static void the_derivative_answers_the_value_and_not_the_set_point(void **state)
{
    (void)state;
    start_pid(1, 0, 8, 110);
    put_real(W, 112);
    assert_int_equal(get(Y), 600);
    for (unsigned ms = 1; ms <= 20000; ms++) {
        feed(100 + 0.25 * ms / 1000, 1000);
    }
    assert_int_equal(get(Y), 350 - 100); /* 7 K of error, less 8 s of 0.25 K/s */
}

static void the_derivative_is_filtered(void **state)
{
    (void)state;
    start_pid(1, 0, 8, 110);
    int64_t lowest = 500;
    feed(101, 1000);
    assert_in_range(get(Y), 449, 450);
    for (unsigned ms = 0; ms < 20000; ms++) {
        cycle(1000);
        lowest = get(Y) < lowest ? get(Y) : lowest;
    }
    assert_near((double)lowest, 450 - 50 * 8 / exp(1), 1); /* two lags of Tv / 8 */
    assert_int_equal(get(Y), 450);
}

static void a_saturated_output_does_not_wind_up(void **state)
{
    (void)state;
    start_pid(1, 10, 0, 200);
    run(600, 100000);
    assert_int_equal(get(Y), 1000);
    feed(196, 0);
    assert_int_equal(get(Y), 200);
    feed(300, 0);
    run(600, 100000);
    feed(198, 0);
    assert_int_equal(get(Y), 100);
}

static void a_lowered_limit_takes_the_integral_with_it(void **state)
{
    (void)state;
    start_pid(1, 10, 0, 102);
    run(200, 100000);
    put(Y_MAX, 400);
    put(Y_MIN, 100);
    assert_int_equal(get(Y), 400);
    feed(104, 0);
    assert_int_equal(get(Y), 300);
    feed(200, 0);
    assert_int_equal(get(Y), 100);
}

static void a_new_band_does_not_bump_a_settled_output(void **state)
{
    (void)state;
    start_pid(1, 10, 0, 102);
    run(30, 100000);
    feed(102, 0);
    put_real(XP1, 7);
    put_real(TN1, 300);
    assert_int_equal(get(Y), 300);
    put_real(TN1, 0);
    assert_int_equal(get(Y), 0);
}

static void each_mode_keeps_to_its_side_and_its_parameters(void **state)
{
    static const int16_t heating_and_cooling[][2] = {
        {250, -250}, {250, 0}, {0, -250}, {0, -250}, {250, -125}, {250, -125}, {250, -125}, {0, 0},
    };
    (void)state;
    start_pid(1, 0, 0, 100);
    put_real(XP2, 2);
    put_real(TN2, 0);
    put(Y_MIN, -1000);
    for (unsigned mode = 0; mode < COUNT(heating_and_cooling); mode++) {
        put(MODE, mode);
        feed(95, 0);
        assert_int_equal(get(Y), heating_and_cooling[mode][0]);
        feed(105, 0);
        assert_int_equal(get(Y), heating_and_cooling[mode][1]);
    }
}

static void cooling_has_its_own_tn_and_tv(void **state)
{
    (void)state;
    zone.controllers.mode = IOP_MODE_THREE_POINT;
    start_pid(1, 500, 50, 100);
    put_real(XP2, 2);
    put_real(TN2, 20);
    put_real(TV2, 0);
    feed(104, 0);
    run(20, 100000);
    assert_int_equal(get(Y), -200);
    put_real(TN2, 0);
    put_real(TV2, 4);
    for (unsigned step = 1; step <= 100; step++) {
        feed(104 + 0.1 * step, 100000);
    }
    assert_int_equal(get(Y), -350 - 100);
}

static void nothing_happens_in_the_neutral_zone(void **state)
{
    static const struct {
        double cooling_zone;
        double value;
        int16_t y;
    } cases[] = {{0, 96, 50},    {0, 97, 0},  {0, 99, 0},    {0, 103, 0},
                 {0, 105, -100}, {6, 105, 0}, {6, 107, -50}, {6, 96, 50}};
    (void)state;
    zone.controllers.mode = IOP_MODE_THREE_POINT;
    start_pid(1, 10, 0, 100);
    put_real(XP2, 1);
    put_real(ZONE_1, 3);
    for (size_t i = 0; i < COUNT(cases); i++) {
        put_real(ZONE_2, cases[i].cooling_zone);
        feed(cases[i].value, 0);
        run(cases[i].y == 0 ? 100 : 0, 100000);
        assert_int_equal(get(Y), cases[i].y);
    }
}

static void in_the_neutral_zone_the_integral_runs_out(void **state)
{
    (void)state;
    zone.controllers.mode = IOP_MODE_THREE_POINT;
    start_pid(1, 10, 0, 105);
    put_real(ZONE_1, 3);
    run(40, 100000);
    feed(105, 0);
    assert_int_equal(get(Y), 400 - 150);
    run(100, 100000);
    assert_int_equal(get(Y), 0);
}

static void extreme_settings_keep_y_within_its_limits(void **state)
{
    static const double extremes[] = {1e-9, 1e-3, 1, 1e3, 2e9};
    (void)state;
    random_seed(7);
    start_pid(1, 0, 0, 100);
    put(Y_MIN, -700);
    for (unsigned i = 0; i < 20000; i++) {
        put_real((uint16_t)random_between(XP1, TV2), extremes[random_between(0, 4)]);
        put(MODE, random_between(0, 7));
        put(CONTROL, random_one_in(10) ? random_between(0, 15) : 0);
        feed((double)random_between(-210, 1810), random_bits() >> random_between(0, 31));
        assert_near((double)get(Y), 150, 850);
        assert_int_not_equal(iop_controller_switches(zone.device, 1), 3);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ZONE_TEST(without_tn_and_tv_y_is_the_error_over_the_band),
        ZONE_TEST(the_band_follows_the_span),
        ZONE_TEST(a_hand_set_pi_jumps_by_p_and_doubles_it_in_tn),
        ZONE_TEST(a_tiny_error_integrates_exactly_at_1_ms_and_a_tn_of_1000_s),
        ZONE_TEST(the_weight_withholds_part_of_a_step_and_not_its_integral),
        ZONE_TEST(the_derivative_answers_the_value_and_not_the_set_point),
        ZONE_TEST(the_derivative_is_filtered),
        ZONE_TEST(a_saturated_output_does_not_wind_up),
        ZONE_TEST(a_lowered_limit_takes_the_integral_with_it),
        ZONE_TEST(a_new_band_does_not_bump_a_settled_output),
        ZONE_TEST(each_mode_keeps_to_its_side_and_its_parameters),
        ZONE_TEST(cooling_has_its_own_tn_and_tv),
        ZONE_TEST(nothing_happens_in_the_neutral_zone),
        ZONE_TEST(in_the_neutral_zone_the_integral_runs_out),
        ZONE_TEST(extreme_settings_keep_y_within_its_limits),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
