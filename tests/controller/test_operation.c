/* Commands, set points, the soft start and faults. */
#include "zone.h"

static void a_controller_that_is_off_gives_0_and_needs_no_cycle(void **state)
{
    (void)state;
    start_pid(1, 10, 0, 110);
    run(5, 100000);
    assert_int_equal(zone.due_us, 100000);
    put(Y_MIN, 100);
    put(CONTROL, 0x05);
    feed(104, 1000);
    assert_int_equal(get(Y), 0);
    assert_int_equal(get(0x7400), 1040);
    assert_int_equal(zone.due_us, IOP_NEVER);
    put(Y_MIN, 0);
    put(CONTROL, 0);
    assert_int_equal(get(Y), 300);
}

static void time_spent_off_is_not_integrated(void **state)
{
    (void)state;
    start_pid(1, 10, 0, 102);
    put(OFF, 1);
    bus_write(zone.device, OFF, 1, 0);
    cycle(30000000);
    assert_int_equal(get(Y), 100);
}

static void the_control_byte_and_the_four_switches_are_one(void **state)
{
    static const uint16_t switches[] = {OFF, TUNE, MANUAL, USE_W2};
    (void)state;
    start(1);
    for (unsigned bit = 0; bit < 4; bit++) {
        put(CONTROL, 0xF0 | 1 << bit);
        assert_int_equal(get(CONTROL), 1 << bit);
        for (unsigned other = 0; other < 4; other++) {
            assert_int_equal(get(switches[other]), other == bit);
        }
        put(switches[bit], 0);
        assert_int_equal(get(STATUS), 0);
    }
}

static void the_mask_guards_the_control_byte_alone(void **state)
{
    (void)state;
    start(1);
    put(0x6426, 0x08);
    put(CONTROL, 0x0C);
    assert_int_equal(get(CONTROL), 0x09);
    put(OFF, 0);
    assert_int_equal(get(CONTROL), 0x08);
}

static void the_switch_selects_the_second_set_point(void **state)
{
    (void)state;
    start_pid(1, 0, 0, 110);
    put_real(W2, 104);
    zone.news[0] = '\0';
    put(USE_W2, 1);
    assert_int_equal(get(0x7401), 1040);
    assert_int_equal(get(Y), 200);
    assert_string_equal(zone.news, "6420:1 6425:1 6427:1 6410:1 ");
}

static void manual_mode_begins_and_ends_without_a_bump(void **state)
{
    (void)state;
    start_pid(1, 20, 5, 104);
    run(10, 100000);
    put(MANUAL, 1);
    assert_int_equal(get(Y_MANUAL), 300);
    feed(90, 1000000);
    assert_int_equal(get(Y), 300);
    put(Y_MANUAL, 150);
    put(MANUAL, 0);
    assert_int_equal(get(Y), 150);
    run(2, 100000);
    assert_int_equal(get(Y), 150 + 70); /* 14 K for a tenth of Tn */
    put(MANUAL, 1);
    assert_int_equal(get(Y), 220);
}

static void a_manual_output_given_in_advance_is_used_within_the_limits(void **state)
{
    (void)state;
    start_pid(1, 0, 0, 104);
    put(Y_MANUAL, 700);
    assert_int_equal(get(Y), 200);
    put(CONTROL, 0x04);
    assert_int_equal(get(Y), 700);
    put(Y_MAX, 600);
    assert_int_equal(get(Y), 600);
}

static void a_sensor_fault_gives_0_whatever_ymin_unless_in_manual_mode(void **state)
{
    (void)state;
    start_pid(1, 0, 0, 110);
    put(Y_MIN, 100);
    zone.news[0] = '\0';
    report(IOP_INPUT_BREAK);
    assert_string_equal(zone.news, "6425:1 6427:1 6410:1 ");
    assert_int_equal(get(Y), 0);
    assert_int_equal(get(CONTROL), 0x40);
    put(Y_MANUAL, 350);
    put(MANUAL, 1);
    assert_int_equal(get(Y), 350);
    put(MANUAL, 0);
    report(0);
    feed(100, 0);
    assert_int_equal(get(Y), 500);
    feed(-201, 0);
    assert_int_equal(get(Y), 0);
    assert_int_equal(get(CONTROL), 0x40);
}

static void there_is_no_output_before_the_first_sample(void **state)
{
    (void)state;
    start(1);
    put_real(W, 200);
    put(OFF, 0);
    run(10, 100000);
    assert_int_equal(get(Y), 0);
    assert_int_equal(get(CONTROL), 0);
}

static void the_integral_outlives_a_sensor_fault(void **state)
{
    (void)state;
    start_pid(1, 10, 5, 102);
    run(30, 100000);
    report(IOP_INPUT_FAULT);
    run(30, 100000);
    report(0);
    feed(102, 0);
    assert_int_equal(get(Y), 300);
}

static void on_request_a_sensor_fault_holds_the_integral_in_manual_mode(void **state)
{
    (void)state;
    start_pid(1, 10, 0, 102);
    put(IOP_INDEX_MANUAL_ON_FAULT, 1);
    run(30, 100000);
    feed(1700, 1000); /* a failing sensor seldom fails at once */
    report(IOP_INPUT_BREAK);
    assert_int_equal(get(Y), 300);
    assert_int_equal(get(CONTROL), 0x44);
    put(MANUAL, 0);
    assert_int_equal(get(Y), 0);
}

static void a_device_fault_stops_the_output_and_a_lost_master_does_not(void **state)
{
    (void)state;
    start_pid(1, 0, 0, 110);
    iop_notify(zone.device, IOP_BUS_LINK_LOST);
    iop_notify(zone.device, IOP_BUS_STOPPED);
    put(MANUAL, 1);
    assert_int_equal(get(Y), 500);
    iop_report_device_fault(zone.device, true);
    cycle(0);
    assert_int_equal(get(Y), 0);
    assert_int_equal(get(CONTROL), 0x84);
    iop_report_device_fault(zone.device, false);
    cycle(0);
    assert_int_equal(get(Y), 500);
}

static void a_reset_starts_the_loop_afresh(void **state)
{
    (void)state;
    start_pid(1, 10, 0, 102);
    run(30, 100000);
    iop_notify(zone.device, IOP_BUS_RESET);
    feed(100, 0);
    assert_int_equal(get(Y), 100);
}

static void ramps_start_from_the_value_and_have_a_rate_each_way(void **state)
{
    (void)state;
    start_pid(1, 0, 0, 130);
    put(OFF, 1);
    put(IOP_INDEX_RAMP_UP, 6000);
    put(IOP_INDEX_RAMP_DOWN, 100);
    put(OFF, 0);
    run(50, 1000);
    assert_int_equal(get(0x7401), 1050);
    assert_int_equal(get(Y), 250);
    assert_int_equal(get(CONTROL), 0x20);
    zone.news[0] = '\0';
    run(251, 100000);
    assert_string_equal(zone.news, "6425:1 6427:1 6410:1 ");
    assert_int_equal(get(0x7401), 1300);
    assert_int_equal(get(CONTROL), 0);
    put_real(W, 0);
    run(120, 1000);
    assert_near(get_real(W_EFFECTIVE), 129.8, 0.001);
    put(IOP_INDEX_RAMP_DOWN, 0);
    assert_int_equal(get(0x7401), 0);
}

static void start_softly(double value, double tn)
{
    start(1);
    put_real(XP1, 1);
    put_real(TN1, tn);
    put_real(W, 250);
    put(IOP_INDEX_SOFT_START, 1);
    put(IOP_INDEX_SOFT_START_HOLD, 120);
    put(OFF, 0);
    feed(value, 0);
}

static void a_soft_start_limits_the_output_and_holds_its_set_point(void **state)
{
    (void)state;
    start_softly(20, 100);
    feed(95, 0);
    run(1000, 100000);
    assert_int_equal(get(Y), 300);
    assert_int_equal(get(0x7401), 1000);
    feed(96.5, 0);
    run(119, 100000);
    assert_int_equal(get(STATUS), 0x100);
    run(1, 100000);
    assert_int_equal(get(STATUS), 0);
    assert_int_equal(get(0x7401), 2500);
    assert_int_equal(get(Y), 1000);
}

static void a_soft_start_ends_without_an_integral_too(void **state)
{
    (void)state;
    start_softly(20, 0);
    feed(92, 0);
    run(120, 100000);
    assert_int_equal(get(STATUS), 0);
}

static void a_warm_zone_needs_no_soft_start(void **state)
{
    (void)state;
    start_softly(101, 100);
    assert_int_equal(get(Y), 1000);
}

static void a_soft_start_can_be_cut_short_and_never_passes_the_set_point(void **state)
{
    (void)state;
    start_softly(20, 100);
    put_real(W, 60);
    assert_int_equal(get(0x7401), 600);
    put(IOP_INDEX_SOFT_START, 0);
    assert_int_equal(get(Y), 1000);
}

static void channels_are_independent(void **state)
{
    (void)state;
    start(199);
    iop_set_analog_inputs(zone.device, 198, 2, (const int32_t[]){0, -15000});
    bus_write(zone.device, OFF, 199, 0);
    bus_write(zone.device, 0x7402, 198, 900);
    cycle(0);
    assert_int_equal(bus_read(zone.device, Y, 199), 250);
    assert_int_equal(bus_read(zone.device, Y, 198), 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ZONE_TEST(a_controller_that_is_off_gives_0_and_needs_no_cycle),
        ZONE_TEST(time_spent_off_is_not_integrated),
        ZONE_TEST(the_control_byte_and_the_four_switches_are_one),
        ZONE_TEST(the_mask_guards_the_control_byte_alone),
        ZONE_TEST(the_switch_selects_the_second_set_point),
        ZONE_TEST(manual_mode_begins_and_ends_without_a_bump),
        ZONE_TEST(a_manual_output_given_in_advance_is_used_within_the_limits),
        ZONE_TEST(a_sensor_fault_gives_0_whatever_ymin_unless_in_manual_mode),
        ZONE_TEST(there_is_no_output_before_the_first_sample),
        ZONE_TEST(the_integral_outlives_a_sensor_fault),
        ZONE_TEST(on_request_a_sensor_fault_holds_the_integral_in_manual_mode),
        ZONE_TEST(a_device_fault_stops_the_output_and_a_lost_master_does_not),
        ZONE_TEST(a_reset_starts_the_loop_afresh),
        ZONE_TEST(ramps_start_from_the_value_and_have_a_rate_each_way),
        ZONE_TEST(a_soft_start_limits_the_output_and_holds_its_set_point),
        ZONE_TEST(a_soft_start_ends_without_an_integral_too),
        ZONE_TEST(a_warm_zone_needs_no_soft_start),
        ZONE_TEST(a_soft_start_can_be_cut_short_and_never_passes_the_set_point),
        ZONE_TEST(channels_are_independent),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
