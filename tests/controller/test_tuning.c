/* How well the tuned loop performs. The rows that it prints are those of docs/controller.md. */
#include "heater.h"

#include "support/random.h"

#include <math.h>

static const struct named_heater {
    const char *name;
    heater_design design;
} heaters[] = {
    {"Measured heater 1", {0.364, 139, 13.9, .ambient = 23, .cycle_us = 100000}},
    {"Measured heater 2", {0.607, 209, 8.8, .ambient = 21, .cycle_us = 100000}},
    {"Hot-runner nozzle", {4, 90, 4, .ambient = 25, .cycle_us = 100000}},
    {"Barrel zone", {5, 900, 90, .ambient = 25, .cycle_us = 100000}},
};

#define NOZZLE heaters[2].design

typedef struct figures {
    double time_s;
    double time_share; /* of 10 lags and 60 delays */
    double excess;    /* over the set point from the start until it has settled, in % of the rise */
    double overshoot; /* the worst of a small and a saturating step, up and down */
    double load_ratio;
} figures;

static figures worst;

/* Tunes, and then tries steps of the set point and the load. */
static figures examine(void)
{
    const heater_design *design = &heater.design;
    const double set_point = get_real(W);
    const double rise = set_point - design->ambient;
    const double room = design->gain * (double)get(Y_MAX) / 10 - rise;
    figures found = {.time_s = tune()};
    found.time_share = found.time_s / (10 * design->lag_s + 60 * design->delay_s);
    assert_int_equal(get(STATUS), 0);
    const double highest = heater.highest;
    settle();
    found.excess = fmax(100 * (fmax(highest, heater.highest) - set_point) / rise, 0);
    const double steps[] = {fmin(10, 0.6 * room), 0, 0.8 * room, 0};
    for (size_t i = 0; i < COUNT(steps); i++) {
        found.overshoot = fmax(found.overshoot, overshoot_of_step_to(set_point + steps[i]));
    }
    found.load_ratio = load_error_over_simc(fmin(10, room / design->gain / 2));
    return found;
}

static void print_row(const char *name, figures row)
{
    print_message("| %s | %.0f s | %.0f %% | %.1f %% | %.1f %% | %.2f |\n", name, row.time_s,
                  100 * row.time_share, row.excess, row.overshoot, row.load_ratio);
}

static void meet(double most_time_share, double most_excess)
{
    const figures found = examine();
    worst = (figures){fmax(worst.time_s, found.time_s), fmax(worst.time_share, found.time_share),
                      fmax(worst.excess, found.excess), fmax(worst.overshoot, found.overshoot),
                      fmax(worst.load_ratio, found.load_ratio)};
    assert_at_most(found.time_share, most_time_share);
    assert_at_most(found.excess, most_excess);
    assert_at_most(found.overshoot, 2);
    assert_at_most(found.load_ratio, 1);
}

static void meet_the_targets(double most_excess)
{
    meet(1, most_excess);
}

static void print_worst(const char *name)
{
    print_row(name, worst);
    worst = (figures){0};
}

/* The set point needs this percentage of the heater's power. */
static void install_at(heater_design design, double power)
{
    install(design, design.ambient + design.gain * power);
}

static void the_four_named_heaters_meet_the_targets(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT(heaters); i++) {
        install_at(heaters[i].design, 45);
        meet_the_targets(2);
        print_worst(heaters[i].name);
    }
}

static void every_ratio_from_3_to_25_meets_them_at_any_set_point(void **state)
{
    static const double ratios[] = {3, 4, 6, 8, 12, 18, 25};
    (void)state;
    for (size_t i = 0; i < COUNT(ratios); i++) {
        for (unsigned n = 0; n < 6; n++) {
            const double gain = n < 3 ? 0.8 : 5;
            const double delay_s = n % 2 == 0 ? 3 : 10;
            install_at((heater_design){gain, ratios[i] * delay_s, delay_s, .ambient = 20.0 * n - 30,
                                       .cycle_us = 100000},
                       15 + 30 * (n % 3));
            meet_the_targets(5);
        }
    }
    print_worst("Lag / delay 3 to 25, 42 cases");
}

static void noise_of_a_tenth_of_a_kelvin_does_no_harm(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT(heaters); i++) {
        install_at(heaters[i].design, 45);
        heater.design.noise = 0.1;
        meet_the_targets(2);
    }
    print_worst("The four, noise of 0.1 K");
}

static void nor_does_a_resolution_of_a_tenth(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT(heaters); i++) {
        install_at(heaters[i].design, 45);
        heater.design.resolution = 0.1;
        meet_the_targets(2);
    }
    print_worst("The four, resolution of 0.1 K");
}

static void a_slow_noisy_sensor_does_not_feign_an_answer(void **state)
{
    (void)state;
    for (unsigned seed = 0; seed < 20; seed++) {
        install_at(heaters[seed % 2].design, 45);
        random_seed(seed);
        heater.design.noise = 0.1;
        heater.design.held_s = 1;
        assert_at_most(tune(), 10 * heater.design.lag_s + 60 * heater.design.delay_s);
        assert_int_equal(get(STATUS), 0);
        assert_at_most(load_error_over_simc(10), 1);
    }
}

static void a_second_lag_is_allowed_for(void **state)
{
    static const double delays[] = {0.5, 1, 3};
    (void)state;
    for (size_t i = 0; i < 3 * COUNT(delays); i++) {
        install_at(heaters[i % 3].design, 45);
        heater.design.second_lag_s = delays[i / 3] * heater.design.delay_s;
        meet_the_targets(5);
    }
    print_worst("The first three, second lag of 0.5 to 3 delays");
}

static void the_cycle_may_be_short_or_irregular(void **state)
{
    (void)state;
    for (uint32_t cycle_us = 0; cycle_us <= 1000; cycle_us += 1000) {
        install_at((heater_design){3, 24, 2, .ambient = 25, .noise = 0.1, .cycle_us = cycle_us},
                   45);
        meet_the_targets(2);
    }
    print_worst("3 K/%, 24 s, 2 s, with noise; cycles of 1 ms, or 1 to 100 ms at random");
}

static void a_switched_heater_tunes_too(void **state)
{
    (void)state;
    zone.controllers.mode = IOP_MODE_TWO_POINT_HEATING;
    for (size_t i = 0; i < 3; i++) {
        install_at(heaters[i].design, 45);
        heater.design.is_switched = true;
        heater.design.cycle_us = 10000;
        put_real(T1, i < 2 ? 1 : 0.1); /* the nozzle's ripple would pass for overshoot */
        meet_the_targets(2);
    }
    print_worst("The first three, switched");
}

static void output_limits_are_kept(void **state)
{
    (void)state;
    install_at(NOZZLE, 35);
    put(Y_MIN, 100);
    put(Y_MAX, 600);
    put(CONTROL, 0x02);
    while (get(TUNE) != 0) {
        assert_in_range(get(Y), 100, 600);
        control(0.05);
    }
    assert_int_equal(get(STATUS), 0);
    install_at(NOZZLE, 35);
    put(Y_MIN, 100);
    put(Y_MAX, 600);
    meet_the_targets(2);
    print_worst("Nozzle, Y from 10 to 60 %");
}

static void a_warm_start_gives_as_good_a_loop(void **state)
{
    (void)state;
    for (unsigned n = 0; n < 3 * COUNT(heaters); n++) {
        install_at(heaters[n / 3].design, 45);
        const heater_design *design = &heater.design;
        /* Held at the set point, cooling down from it, or half-way up. */
        put(Y_MANUAL, n % 3 == 2 ? 700 : 450);
        put(CONTROL, 0x04);
        control(n % 3 == 2 ? design->lag_s / 2 : 6 * design->lag_s);
        if (n % 3 == 1) {
            put(OFF, 1);
            control(design->lag_s / 4);
        }
        meet(1.5, 2); /* the bound on the time is for a cold start */
    }
    print_worst("The four, from warm");
}

static void a_long_switching_cycle_gets_a_calm_loop(void **state)
{
    (void)state;
    zone.controllers.mode = IOP_MODE_TWO_POINT_HEATING;
    install(NOZZLE, 150);
    heater.design.is_switched = true;
    heater.design.cycle_us = 10000;
    put_real(T1, 10);
    tune();
    assert_int_equal(get(STATUS), 0);
    settle();
    control(100);
    /* 31 % of 10 s at 3.06 K/s: the ripple that any steady output has. */
    assert_near(heater.highest - heater.lowest, 9.5, 0.5);
    assert_near(heater.highest + heater.lowest, 2 * 150, 2);
}

static void a_set_point_out_of_reach_does_not_stop_it(void **state)
{
    (void)state;
    install(heaters[0].design, 200);
    assert_at_most(tune(), 10 * 139 + 60 * 13.9);
    assert_int_equal(get(STATUS), 0);
    put_real(W, 40);
    settle();
    assert_at_most(overshoot_of_step_to(50), 2);
    assert_at_most(load_error_over_simc(10), 1);
}

static void a_cooler_is_tuned_in_its_own_direction(void **state)
{
    static const uint8_t modes[] = {IOP_MODE_TWO_POINT_COOLING, IOP_MODE_THREE_POINT};
    (void)state;
    for (size_t i = 0; i < COUNT(modes); i++) {
        zone.controllers.mode = modes[i];
        install((heater_design){1, 100, 10, .ambient = 30, .cooling = 0.5, .cycle_us = 100000}, 5);
        put_real(XP2, 1.5);
        tune();
        assert_int_equal(get(STATUS), 0);
        assert_at_most(5 - heater.lowest, 0.5);
        settle();
        assert_at_most(overshoot_of_step_to(-5), 2);
        /* Half the gain needs half the band. */
        assert_near(get_real(XP1) / (modes[i] == IOP_MODE_THREE_POINT ? 2 : 1), 0.42, 0.05);
    }
    assert_near(get_real(XP1) / get_real(XP2), 2, 1e-4);
    assert_at_most(overshoot_of_step_to(60), 2);
    assert_at_most(overshoot_of_step_to(10), 2);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        HEATER_TEST(the_four_named_heaters_meet_the_targets),
        HEATER_TEST(every_ratio_from_3_to_25_meets_them_at_any_set_point),
        HEATER_TEST(noise_of_a_tenth_of_a_kelvin_does_no_harm),
        HEATER_TEST(nor_does_a_resolution_of_a_tenth),
        HEATER_TEST(a_slow_noisy_sensor_does_not_feign_an_answer),
        HEATER_TEST(a_second_lag_is_allowed_for),
        HEATER_TEST(the_cycle_may_be_short_or_irregular),
        HEATER_TEST(a_switched_heater_tunes_too),
        HEATER_TEST(output_limits_are_kept),
        HEATER_TEST(a_warm_start_gives_as_good_a_loop),
        HEATER_TEST(a_long_switching_cycle_gets_a_calm_loop),
        HEATER_TEST(a_set_point_out_of_reach_does_not_stop_it),
        HEATER_TEST(a_cooler_is_tuned_in_its_own_direction),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
