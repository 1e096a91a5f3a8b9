/* How tuning starts, stops and fails. */
#include "heater.h"

#include "support/random.h"

static const heater_design nozzle = {4, 90, 4, .ambient = 25, .cycle_us = 100000};

static void assert_parameters_are_the_defaults(void)
{
    assert_near(get_real(XP1), 3, 0);
    assert_near(get_real(TN1), 150, 0);
    assert_near(get_real(TV1), 0, 0);
    assert_int_equal(get(IOP_INDEX_SET_POINT_WEIGHT), 100);
}

static void assert_failed(unsigned cause, const char *emergencies)
{
    assert_int_equal(get(TUNE), 0);
    assert_int_equal(get(STATUS) & 0x7010, cause << 12 | 0x10);
    assert_string_equal(zone.emergencies, emergencies);
    assert_parameters_are_the_defaults();
}

/* What any undisturbed run gives for the nozzle: a gain of 0.59 * 90 / (4 * 4.1), in a span of
 * 2000. */
static void assert_tuned(void)
{
    assert_int_equal(get(STATUS), 0);
    assert_near(get_real(XP1), 1.55, 0.15);
    assert_near(get_real(TN1), 22, 4);
    assert_near(get_real(TV1), 1.4, 0.4);
}

static void tuning_is_news_and_its_result_is_saved(void **state)
{
    (void)state;
    install(nozzle, 200);
    put(CONTROL, 0x02);
    zone.news[0] = '\0';
    await_tuning();
    assert_string_equal(zone.news, "6424:1 6425:1 6427:1 6410:1 ");
    assert_string_equal(zone.emergencies, "");
    power_cycle();
    assert_tuned();
    assert_int_equal(get(IOP_INDEX_SET_POINT_WEIGHT), 25);
    assert_near(get_real(XP2), 3, 0);
}

static void a_dead_heater_is_no_response(void **state)
{
    (void)state;
    install(nozzle, 200);
    heater.design.gain = 0;
    heater.design.noise = 0.1;
    assert_near(tune(), 850, 30); /* from 35 % to 100 %, and ten minutes more */
    assert_failed(2, "+F030/1/2 ");
    control(1);
    assert_int_equal(get(Y), 1000);
}

static void a_heater_that_cools_is_no_response(void **state)
{
    (void)state;
    install(nozzle, 200);
    heater.design.gain = -1;
    tune();
    assert_failed(2, "+F030/1/2 ");
}

static void a_set_point_below_the_ambient_leaves_no_room(void **state)
{
    (void)state;
    install(nozzle, 20);
    assert_near(tune(), 600, 1);
    assert_failed(1, "+F030/1/1 ");
    assert_near(heater.highest, 25, 0);
}

static void a_heater_that_dies_midway_is_a_time_out(void **state)
{
    (void)state;
    install(nozzle, 200);
    put(CONTROL, 0x02);
    control(85);
    heater.design.gain = 0;
    assert_at_most(await_tuning(), 900);
    assert_failed(3, "+F030/1/3 ");
}

static void a_value_that_swings_by_itself_gives_no_model(void **state)
{
    (void)state;
    install(nozzle, 200);
    put(CONTROL, 0x02);
    for (unsigned n = 0; get(TUNE) != 0 && n < 10000; n++) {
        heater.load = 60 * random_normal();
        control(4);
    }
    assert_failed(4, "+F030/1/4 ");
}

static void a_fault_ends_it_and_so_does_one_that_is_already_there(void **state)
{
    (void)state;
    install(nozzle, 200);
    put(CONTROL, 0x02);
    control(30);
    report(IOP_INPUT_BREAK);
    assert_failed(5, "+F030/1/5 ");
    assert_int_equal(get(Y), 0);
    put(TUNE, 1);
    assert_failed(5, "+F030/1/5 -F030/1/5 +F030/1/5 ");
    zone.emergencies[0] = '\0';
    put(TUNE, 0);
    assert_string_equal(zone.emergencies, "-F030/1/5 ");
    assert_int_equal(get(CONTROL), 0x40);
}

static void a_device_fault_ends_it(void **state)
{
    (void)state;
    install(nozzle, 200);
    put(CONTROL, 0x02);
    iop_report_device_fault(zone.device, true);
    cycle(0);
    assert_failed(5, "+F030/1/5 ");
    iop_notify(zone.device, IOP_BUS_RESET);
    cycle(0);
    assert_string_equal(zone.emergencies, "+F030/1/5 -F030/1/5 ");
}

static void a_new_attempt_in_the_very_next_cycle_starts_afresh(void **state)
{
    (void)state;
    install(nozzle, 200);
    heater.design.gain = 0;
    tune();
    heater.design.gain = 4;
    tune();
    assert_tuned();
    assert_string_equal(zone.emergencies, "+F030/1/2 -F030/1/2 ");
}

static void a_master_may_call_it_off(void **state)
{
    static const uint8_t commands[] = {0x00, 0x03, 0x06};
    (void)state;
    for (size_t i = 0; i < COUNT(commands); i++) {
        install(nozzle, 200);
        put(CONTROL, 0x02);
        control(30);
        put(CONTROL, commands[i]);
        assert_int_equal(get(STATUS), commands[i] & ~0x02);
        control(600);
        assert_parameters_are_the_defaults();
        assert_string_equal(zone.emergencies, "");
    }
}

static void a_request_waits_for_the_controller_and_its_soft_start(void **state)
{
    (void)state;
    install(nozzle, 200);
    put(TUNE, 1);
    put(IOP_INDEX_SOFT_START, 1);
    put(IOP_INDEX_SOFT_START_HOLD, 600);
    control(100);
    assert_int_equal(get(CONTROL), 0x03);
    put(OFF, 0);
    control(600);
    assert_at_most(heater.highest, 101);
    await_tuning();
    assert_tuned();
}

static void a_lower_set_point_is_heeded_midway(void **state)
{
    (void)state;
    install(nozzle, 350);
    put(CONTROL, 0x02);
    control(15);
    put_real(W, 120);
    await_tuning();
    assert_at_most(heater.highest, 122);
    assert_tuned();
}

static void a_load_step_midway_does_not_spoil_the_result(void **state)
{
    (void)state;
    for (unsigned at_s = 60; at_s < 130; at_s += 7) {
        install(nozzle, 200);
        put(CONTROL, 0x02);
        control(at_s);
        heater.load = 15;
        await_tuning();
        settle();
        assert_int_equal(get(STATUS), 0);
        assert_at_most(overshoot_of_step_to(210), 2);
        assert_at_most(load_error_over_simc(10), 1);
    }
}

static void an_image_starts_it_on_the_rising_edge_alone(void **state)
{
    (void)state;
    install(nozzle, 200);
    for (unsigned n = 0; n < 400; n++) {
        assert_int_equal(iop_write_cyclic(zone.device, CONTROL, 1, "\x02", 1), 0);
        assert_int_equal(iop_write_cyclic(zone.device, 0x7402, 1, "\xD0\x07", 2), 0);
        control(1);
    }
    assert_tuned();
    put(TUNE, 1);
    iop_write_cyclic(zone.device, TUNE, 1, "\x00", 1);
    assert_int_equal(get(TUNE), 0);
    iop_write_cyclic(zone.device, TUNE, 1, "\x01", 1);
    assert_int_equal(get(TUNE), 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        HEATER_TEST(tuning_is_news_and_its_result_is_saved),
        HEATER_TEST(a_dead_heater_is_no_response),
        HEATER_TEST(a_heater_that_cools_is_no_response),
        HEATER_TEST(a_set_point_below_the_ambient_leaves_no_room),
        HEATER_TEST(a_heater_that_dies_midway_is_a_time_out),
        HEATER_TEST(a_value_that_swings_by_itself_gives_no_model),
        HEATER_TEST(a_fault_ends_it_and_so_does_one_that_is_already_there),
        HEATER_TEST(a_device_fault_ends_it),
        HEATER_TEST(a_new_attempt_in_the_very_next_cycle_starts_afresh),
        HEATER_TEST(a_master_may_call_it_off),
        HEATER_TEST(a_request_waits_for_the_controller_and_its_soft_start),
        HEATER_TEST(a_lower_set_point_is_heeded_midway),
        HEATER_TEST(a_load_step_midway_does_not_spoil_the_result),
        HEATER_TEST(an_image_starts_it_on_the_rising_edge_alone),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
