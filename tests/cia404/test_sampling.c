/* When an input samples, and what the driver and the stack hear of it. */
#include "station.h"

static void the_first_cycle_sets_the_hardware_up(void **state)
{
    (void)state;
    station.inputs[0].sensor = PT100;
    station.device = rig_start(&station.config, &station.hooks);
    assert_calls("");
    assert_int_equal(sync_after(0), IOP_NEVER);
    assert_calls("in 1 type 30 #3; start 1-1; out 1 type 12; out 1 = 0; ");
}

static void a_sync_starts_the_channels_that_are_on(void **state)
{
    (void)state;
    start(4);
    pass(1000);
    assert_calls("");
    sync_after(1000);
    assert_calls("start 1-4; ");
    put(0x6112, 2, 0);
    sync_after(1000);
    assert_calls("start 1-1; start 3-4; ");
}

static void a_channel_that_is_off_reads_zero_and_has_no_fault(void **state)
{
    (void)state;
    start(1);
    feed(1, 5000);
    put(0x6112, 1, 1);
    assert_input(0, 50);
    put(0x6112, 1, 0);
    forget_calls();
    feed(1, 6000);
    report(1, IOP_INPUT_BREAK);
    assert_input(1, 0);
    assert_calls("");
    put(0x6112, 1, 1);
    assert_calls("5030 on 1; ");
}

static void a_period_keeps_its_beat_and_ignores_the_sync(void **state)
{
    (void)state;
    start(1);
    put(0x6114, 1, 10000);
    assert_calls("start 1-1; ");
    assert_int_equal(sync_after(9999), 1);
    assert_calls("");
    assert_int_equal(pass(301), 9700);
    assert_calls("start 1-1; ");
    assert_int_equal(pass(95000), 10000);
    assert_calls("start 1-1; ");
}

static void a_period_takes_one_sample(void **state)
{
    (void)state;
    station.inputs[0].period_us = 10000;
    start(1);
    feed(1, 1000);
    feed(1, 2000);
    assert_input(0, 10);
    pass(10000);
    feed(1, 3000);
    assert_input(0, 30);
}

static void a_late_sample_is_a_fault(void **state)
{
    (void)state;
    station.inputs[0].timeout_us = 5000;
    station.inputs[0].period_us = 10000;
    start(1);
    feed(1, 1000);
    pass(10000);
    assert_int_equal(pass(4999), 1);
    assert_input(0, 10);
    forget_calls();
    assert_int_equal(pass(1), 5000);
    assert_input(1, 10);
    assert_calls("5030 on 1; 6150:01; ");
    feed(1, 2000);
    assert_input(0, 20);
    assert_calls("5030 off 1; 6150:01; ");
}

static void a_fault_keeps_the_last_value_until_a_new_sample(void **state)
{
    (void)state;
    start(2);
    feed(2, 5000);
    forget_calls();
    report(2, IOP_INPUT_BREAK);
    assert_calls("5030 on 2; 6150:02; ");
    feed(2, 9000);
    report(2, IOP_INPUT_FAULT);
    assert_calls("");
    report(2, 0);
    assert_calls("5030 off 2; ");
    assert_entry(0x6150, 2, 1);
    assert_entry(0x7130, 2, 50);
    feed(2, 7000);
    report(2, 0);
    assert_entry(0x6150, 2, 0);
}

static void a_fault_that_outlasts_a_reset_is_raised_again(void **state)
{
    (void)state;
    start(2);
    report(2, IOP_INPUT_BREAK);
    forget_calls();
    tell(IOP_BUS_PRE_OPERATIONAL);
    assert_calls("");
    tell(IOP_BUS_RESET);
    assert_calls("5030 off 2; 5030 on 2; ");
    feed(1, 0);
    assert_calls("6150:01; ");
}

static void leaving_the_span_is_an_input_overload(void **state)
{
    (void)state;
    start(1);
    feed(1, 2000000);
    assert_calls("F001 on 1; 6150:01; ");
    feed(1, -2000000);
    assert_calls("6150:01; ");
    report(1, IOP_INPUT_BREAK);
    assert_calls("5030 on 1; F001 off 1; 6150:01; ");
}

static void samples_of_the_old_sensor_type_are_dropped(void **state)
{
    (void)state;
    const int32_t sample = 100000;
    start(1);
    feed(1, sample);
    put(0x6110, 1, PLAIN);
    assert_input(0, 1000);
    forget_calls();
    bus_write(station.device, 0x6110, 1, PT100);
    iop_set_analog_inputs(station.device, 1, 1, &sample);
    sync_after(0);
    assert_calls("in 1 type 30 #3; 6150:01; start 1-1; ");
    assert_input(1, 0);
    feed(1, sample);
    assert_input(0, 0);
}

static void a_driver_without_hooks_just_hands_samples_over(void **state)
{
    (void)state;
    const int32_t sample = 4200;
    station.device = rig_start(&station.config, NULL);
    iop_set_analog_inputs(station.device, 1, 1, &sample);
    assert_int_equal(pass(0), IOP_NEVER);
    assert_input(0, 42);
}

static void answer_at_once(void *context, uint16_t first, uint16_t count)
{
    static const int32_t samples[] = {1000, 2000};
    (void)context;
    assert_int_equal(iop_set_analog_inputs(station.device, first, count, samples), IOP_OK);
}

static void a_hook_may_answer_at_once(void **state)
{
    (void)state;
    station.hooks.start_sampling = answer_at_once;
    start(2);
    assert_int_equal(sync_after(1000), 0);
    assert_int_equal(pass(0), IOP_NEVER);
    assert_entry(0x7130, 2, 20);
}

static void a_reset_forgets_values_but_not_settings_or_faults(void **state)
{
    (void)state;
    start(2);
    put(0x7124, 1, 5);
    feed(1, 1000);
    report(2, IOP_INPUT_BREAK);
    tell(IOP_BUS_RESET);
    assert_input(1, 0);
    feed(1, 1000);
    feed(2, 1000);
    assert_input(0, 15);
    assert_entry(0x6150, 2, 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        STATION_TEST(the_first_cycle_sets_the_hardware_up),
        STATION_TEST(a_sync_starts_the_channels_that_are_on),
        STATION_TEST(a_channel_that_is_off_reads_zero_and_has_no_fault),
        STATION_TEST(a_period_keeps_its_beat_and_ignores_the_sync),
        STATION_TEST(a_period_takes_one_sample),
        STATION_TEST(a_late_sample_is_a_fault),
        STATION_TEST(a_fault_keeps_the_last_value_until_a_new_sample),
        STATION_TEST(a_fault_that_outlasts_a_reset_is_raised_again),
        STATION_TEST(leaving_the_span_is_an_input_overload),
        STATION_TEST(samples_of_the_old_sensor_type_are_dropped),
        STATION_TEST(a_driver_without_hooks_just_hands_samples_over),
        STATION_TEST(a_hook_may_answer_at_once),
        STATION_TEST(a_reset_forgets_values_but_not_settings_or_faults),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
