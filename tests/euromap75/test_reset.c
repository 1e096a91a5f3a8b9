/* The channel reset of control bit 3, and the reset of the whole application. */
#include "bench.h"

static void pulse_reset(void)
{
    control(1, ENABLE | RESET);
    control(1, ENABLE);
}

/* One cycle of reset with this sample, and then the cycle that ends it. */
static void reset_at(int32_t level)
{
    pulse_reset();
    measure(level);
    pass(0);
}

static void a_reset_lasts_as_long_as_the_control_bit(void **state)
{
    (void)state;
    bench.pattern[0].shortest_reset_us = 5000;
    start(2);
    measure(6000000);
    control(1, ENABLE | RESET);
    assert_channel(1, RESET | INVALID | ENABLE, 0);
    for (int i = 0; i < 100; i++) {
        measure(i);
        assert_channel(1, RESET | INVALID | ENABLE, 0);
        assert_channel(2, ENABLE, i);
    }
    control(1, ENABLE);
    pass(0);
    assert_channel(1, ENABLE, 0);
}

static void a_short_pulse_is_stretched_from_the_cycle_that_starts_it(void **state)
{
    (void)state;
    bench.pattern[0].shortest_reset_us = 5000;
    start(1);
    pulse_reset();
    assert_int_equal(pass(700), 5000);
    assert_calls("reset 1 on; status 1; ");
    assert_int_equal(pass(4999), 1);
    assert_int_equal(status(1), RESET | INVALID | ENABLE);
    assert_int_equal(pass(1), IOP_NEVER);
    assert_calls("reset 1 off; status 1; ");
    assert_int_equal(status(1), INVALID | ENABLE);
}

static void the_time_held_counts_towards_the_shortest_reset(void **state)
{
    (void)state;
    bench.pattern[0].shortest_reset_us = 5000;
    start(1);
    control(1, RESET);
    assert_int_equal(pass(0), IOP_NEVER);
    control(1, 0);
    assert_int_equal(pass(3000), 2000);
}

static void a_second_pulse_starts_the_time_again(void **state)
{
    (void)state;
    bench.pattern[0].shortest_reset_us = 5000;
    start(1);
    pulse_reset();
    pass(0);
    pulse_reset();
    assert_int_equal(pass(4000), 5000);
    assert_calls("reset 1 on; status 1; ");
}

static void hardware_sees_even_a_pulse_between_two_cycles(void **state)
{
    (void)state;
    start(1);
    pulse_reset();
    assert_int_equal(pass(CYCLE_US), 0);
    pass(0);
    assert_calls("reset 1 on; status 1; reset 1 off; status 1; ");
}

static void a_channel_may_start_in_reset(void **state)
{
    (void)state;
    bench.pattern[0].control = RESET;
    bench.device = rig_start(&bench.config, &bench.hooks);
    assert_channel(1, RESET | INVALID, 0);
    pass(0);
    assert_calls("select 1 4C/1; reset 1 on; status 1; ");
}

static void a_charge_counts_from_the_last_sample_of_the_reset(void **state)
{
    (void)state;
    start(1);
    control(1, ENABLE | RESET);
    measure(100);
    measure(300);
    control(1, ENABLE);
    measure(1000);
    assert_channel(1, ENABLE, 700);
    measure(5000300);
    assert_channel(1, ENABLE, 5000000);
    measure(299);
    assert_channel(1, ENABLE | UNDERLOAD, -1);
    reset_at(-50);
    measure(1000);
    assert_channel(1, ENABLE, 1050);
}

static void early_samples_give_the_same_zero(void **state)
{
    (void)state;
    start(1);
    control(1, ENABLE | RESET);
    feed(1, 300);
    sync_after(CYCLE_US);
    control(1, ENABLE);
    feed(1, 1000);
    sync_after(CYCLE_US);
    assert_channel(1, ENABLE, 700);
}

static void without_a_sample_in_the_reset_the_next_one_is_the_zero(void **state)
{
    (void)state;
    start(1);
    sync_after(CYCLE_US);
    pulse_reset();
    feed(1, 100);
    pass(0);
    pass(0);
    assert_channel(1, INVALID | ENABLE, 0);
    measure(300);
    assert_channel(1, ENABLE, 0);
    measure(1000);
    assert_channel(1, ENABLE, 700);
}

static void a_sample_from_before_a_break_is_no_zero(void **state)
{
    (void)state;
    start(1);
    pulse_reset();
    measure(100);
    iop_report_input_fault(bench.device, 1, IOP_INPUT_BREAK);
    assert_int_equal(status(1), BREAK | RESET | INVALID | ENABLE);
    iop_report_input_fault(bench.device, 1, 0);
    measure(300);
    assert_channel(1, ENABLE, 0);
}

static void the_difference_from_the_zero_saturates(void **state)
{
    (void)state;
    start(1);
    reset_at(INT32_MIN);
    measure(INT32_MAX);
    assert_channel(1, ENABLE | OVERLOAD, INT32_MAX);
    reset_at(INT32_MAX);
    measure(INT32_MIN);
    assert_channel(1, ENABLE | UNDERLOAD, INT32_MIN);
}

static void a_temperature_has_no_zero(void **state)
{
    (void)state;
    bench.pattern[0].sensor = TYPE_N;
    bench.pattern[0].options |= IOP_HARDWARE_RESET;
    start(1);
    reset_at(40000);
    assert_channel(1, ENABLE, 40000);
    measure(41000);
    assert_channel(1, ENABLE, 41000);
}

static void the_zero_outlasts_a_new_range_but_not_a_new_type(void **state)
{
    (void)state;
    start(1);
    reset_at(300);
    bus_write(bench.device, 0x61E3, 1, 2);
    measure(1000);
    assert_channel(1, ENABLE, 700);
    bus_write(bench.device, 0x61E3, 1, 1);
    bus_write(bench.device, 0x6110, 1, TYPE_K);
    measure(1000);
    assert_channel(1, ENABLE, 1000);
}

static void after_a_reset_in_hardware_nothing_is_subtracted(void **state)
{
    (void)state;
    bench.pattern[0].options |= IOP_HARDWARE_RESET;
    start(1);
    reset_at(300);
    measure(1000);
    assert_channel(1, ENABLE, 1000);
}

static void a_charge_sampled_before_a_reset_in_hardware_never_shows_after_it(void **state)
{
    (void)state;
    bench.pattern[0].options |= IOP_HARDWARE_RESET;
    start(1);
    feed(1, 4000000);
    pulse_reset();
    sync_after(CYCLE_US);
    pass(0);
    assert_channel(1, INVALID | ENABLE, 0);

    sync_after(CYCLE_US);
    pulse_reset();
    pass(0);
    pass(0);
    feed(1, 4000000);
    assert_channel(1, INVALID | ENABLE, 0);
}

static void a_bus_reset_keeps_parameters_and_faults_and_nothing_else(void **state)
{
    (void)state;
    start(2);
    bus_write(bench.device, 0x61E3, 1, 2);
    reset_at(300);
    measure(1000);
    sync_after(CYCLE_US);
    control(1, SIMULATION | TEACH_IN | COOLED | RESET);
    iop_amplifier_signal(bench.device, 1, IOP_SIGNAL_SWITCH_OVER);
    iop_amplifier_signal(bench.device, 1, IOP_SIGNAL_END_OF_COOLING);
    iop_report_input_fault(bench.device, 2, IOP_INPUT_BREAK);
    pass(0);
    forget_calls();

    assert_int_equal(iop_notify(bench.device, IOP_BUS_RESET), IOP_OK);
    assert_int_equal(bus_read(bench.device, bench.control_index, 1), ENABLE);
    assert_channel(1, INVALID | ENABLE, 0);
    assert_channel(2, BREAK | INVALID | ENABLE, 0);
    measure(6000000);
    assert_calls("reset 1 off; status 1; start 1-2; ");
    control(1, ENABLE | COOLED);
    control(1, ENABLE);
    assert_channel(1, ENABLE, 6000000);
}

static void other_bus_events_leave_the_amplifier_alone(void **state)
{
    (void)state;
    start(1);
    measure(7);
    for (unsigned event = IOP_BUS_OPERATIONAL; event <= IOP_BUS_LINK_RESTORED; event++) {
        assert_int_equal(iop_notify(bench.device, (uint8_t)event), IOP_OK);
        pass(CYCLE_US);
        assert_channel(1, ENABLE, 7);
    }
}

static void a_bus_reset_applies_the_configured_control_word_anew(void **state)
{
    (void)state;
    bench.amplifier.pattern_count = 2;
    bench.pattern[0].control = RESET;
    bench.pattern[1].control = 0;
    start(2);
    iop_notify(bench.device, IOP_BUS_RESET);
    assert_int_equal(status(1), RESET | INVALID);
    assert_int_equal(status(2), INVALID);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        BENCH_TEST(a_reset_lasts_as_long_as_the_control_bit),
        BENCH_TEST(a_short_pulse_is_stretched_from_the_cycle_that_starts_it),
        BENCH_TEST(the_time_held_counts_towards_the_shortest_reset),
        BENCH_TEST(a_second_pulse_starts_the_time_again),
        BENCH_TEST(hardware_sees_even_a_pulse_between_two_cycles),
        BENCH_TEST(a_channel_may_start_in_reset),
        BENCH_TEST(a_charge_counts_from_the_last_sample_of_the_reset),
        BENCH_TEST(early_samples_give_the_same_zero),
        BENCH_TEST(without_a_sample_in_the_reset_the_next_one_is_the_zero),
        BENCH_TEST(a_sample_from_before_a_break_is_no_zero),
        BENCH_TEST(the_difference_from_the_zero_saturates),
        BENCH_TEST(a_temperature_has_no_zero),
        BENCH_TEST(the_zero_outlasts_a_new_range_but_not_a_new_type),
        BENCH_TEST(after_a_reset_in_hardware_nothing_is_subtracted),
        BENCH_TEST(a_charge_sampled_before_a_reset_in_hardware_never_shows_after_it),
        BENCH_TEST(a_bus_reset_keeps_parameters_and_faults_and_nothing_else),
        BENCH_TEST(other_bus_events_leave_the_amplifier_alone),
        BENCH_TEST(a_bus_reset_applies_the_configured_control_word_anew),
    };
    return RUN_IN_BOTH_VERSIONS(tests);
}
