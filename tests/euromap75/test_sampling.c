/* ADC enable and busy, overdue conversions, faults and simulation. */
#include "bench.h"

static int32_t simulate(void *context, uint16_t channel)
{
    (void)context;
    assert_true(bench.in_cycle);
    return -100 * channel;
}

static void report(uint8_t faults)
{
    assert_int_equal(iop_report_input_fault(bench.device, 1, faults), IOP_OK);
}

static void a_sync_starts_a_conversion_and_the_sample_ends_it(void **state)
{
    (void)state;
    start(1);
    pass(CYCLE_US);
    assert_channel(1, INVALID | ENABLE, 0);
    sync_after(CYCLE_US);
    assert_calls("start 1-1; ");
    assert_channel(1, INVALID | ENABLE | BUSY, 0);
    feed(1, 6000000);
    assert_channel(1, ENABLE | OVERLOAD, 6000000);
    sync_after(CYCLE_US);
    assert_channel(1, ENABLE | OVERLOAD | BUSY, 6000000);
}

static void a_busy_channel_lets_a_sync_pass(void **state)
{
    (void)state;
    start(1);
    sync_after(CYCLE_US);
    sync_after(CYCLE_US);
    assert_calls("start 1-1; ");
    assert_int_equal(status(1), INVALID | ENABLE | BUSY);
}

static void clearing_enable_stops_the_next_conversion_but_not_the_running_one(void **state)
{
    (void)state;
    start(1);
    sync_after(CYCLE_US);
    control(1, 0);
    assert_int_equal(status(1), INVALID | BUSY);
    feed(1, 7);
    forget_calls();
    sync_after(CYCLE_US);
    assert_calls("status 1; ");
    pass(1000000);
    assert_channel(1, 0, 7);
}

static void the_latest_early_sample_takes_the_place_of_a_conversion(void **state)
{
    (void)state;
    start(1);
    feed(1, 6);
    feed(1, 7);
    pass(CYCLE_US);
    assert_channel(1, INVALID | ENABLE, 0);
    sync_after(0);
    assert_calls("status 1; ");
    assert_channel(1, ENABLE, 7);
    sync_after(CYCLE_US);
    assert_calls("start 1-1; ");
}

static void an_early_sample_is_dropped_by_a_sync_without_enable(void **state)
{
    (void)state;
    bench.pattern[0].control = 0;
    start(1);
    feed(1, 7);
    sync_after(CYCLE_US);
    control(1, ENABLE);
    sync_after(CYCLE_US);
    assert_channel(1, INVALID | ENABLE | BUSY, 0);
}

static void samples_reach_their_own_channels(void **state)
{
    (void)state;
    int32_t samples[128];
    for (int32_t i = 0; i < 128; i++) {
        samples[i] = 1000 + i;
    }
    start(128);
    measure(1);
    sync_after(CYCLE_US);
    assert_int_equal(iop_set_analog_inputs(bench.device, 2, 128, samples), IOP_ERROR_NO_CHANNEL);
    assert_int_equal(iop_set_analog_inputs(bench.device, 2, 127, samples), IOP_OK);
    assert_channel(1, ENABLE | BUSY, 1);
    for (uint8_t channel = 2; channel <= 128; channel++) {
        assert_channel(channel, ENABLE, 998 + channel);
    }
}

static void check_timeout(uint32_t timeout_us)
{
    start(1);
    measure(7);
    sync_after(CYCLE_US);
    pass(timeout_us - 1);
    assert_channel(1, ENABLE | BUSY, 7);
    pass(1);
    assert_channel(1, INVALID | ENABLE, 7);
    measure(8);
    assert_channel(1, ENABLE, 8);
}

static void a_conversion_is_overdue_50_ms_after_its_time(void **state)
{
    (void)state;
    bench.pattern[0].conversion_ns = 2000000;
    check_timeout(52000);
}

static void the_timeout_can_be_configured(void **state)
{
    (void)state;
    bench.pattern[0].timeout_us = 300;
    check_timeout(300);
}

static void the_sync_that_finds_a_conversion_overdue_retries(void **state)
{
    (void)state;
    start(1);
    sync_after(CYCLE_US);
    sync_after(50000);
    assert_calls("start 1-1; start 1-1; ");
}

static void a_fault_keeps_the_last_value_invalid_until_it_is_withdrawn(void **state)
{
    (void)state;
    static const uint16_t cases[][2] = {
        {IOP_INPUT_BREAK, BREAK}, {IOP_INPUT_FAULT, 0}, {IOP_INPUT_BREAK | IOP_INPUT_FAULT, BREAK}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        start(2);
        measure(-7);
        report((uint8_t)cases[i][0]);
        assert_channel(1, cases[i][1] | INVALID | ENABLE, -7);
        measure(8);
        assert_channel(1, cases[i][1] | INVALID | ENABLE, -7);
        assert_channel(2, ENABLE, 8);
        report(0);
        assert_channel(1, INVALID | ENABLE, -7);
        measure(9);
        assert_channel(1, ENABLE, 9);
    }
}

static void a_fault_answers_a_conversion_and_a_report_of_none_does_not(void **state)
{
    (void)state;
    start(1);
    sync_after(CYCLE_US);
    report(0);
    assert_int_equal(status(1), INVALID | ENABLE | BUSY);
    report(IOP_INPUT_BREAK);
    assert_int_equal(status(1), BREAK | INVALID | ENABLE);
}

static void no_early_sample_outlasts_a_fault(void **state)
{
    (void)state;
    start(1);
    feed(1, 6);
    report(IOP_INPUT_BREAK);
    feed(1, 7);
    report(0);
    sync_after(CYCLE_US);
    assert_channel(1, INVALID | ENABLE | BUSY, 0);
}

static void simulation_takes_the_hooks_value_in_place_of_a_conversion(void **state)
{
    (void)state;
    bench.hooks.simulate = simulate;
    start(3);
    control(2, ENABLE | SIMULATION);
    measure(7);
    assert_calls("status 2; start 1-1; start 3-3; ");
    assert_channel(1, ENABLE, 7);
    assert_channel(2, SIMULATION | ENABLE | UNDERLOAD, -200);
}

static void simulation_needs_enable_and_a_sync(void **state)
{
    (void)state;
    start(1);
    control(1, SIMULATION);
    sync_after(CYCLE_US);
    control(1, SIMULATION | ENABLE);
    pass(CYCLE_US);
    assert_channel(1, SIMULATION | INVALID | ENABLE, 0);
}

static void without_a_hook_simulation_sweeps_the_selected_range(void **state)
{
    (void)state;
    static const iop_range ranges[] = {{-1000, 3000}, {INT32_MIN, INT32_MAX}};
    static const iop_range_group group = {IOP_LIST_PIEZOELECTRIC, 2, ranges};
    static const int32_t quarters[] = {0, 1000, 2000, 3000, 2000, 1000, 0, -1000, 0};
    bench.pattern[0].groups = &group;
    bench.pattern[0].group_count = 1;
    bench.pattern[0].control = ENABLE | SIMULATION;
    start(2);
    bus_write(bench.device, 0x61E3, 2, 2);
    for (size_t i = 0; i < COUNT(quarters); i++) {
        sync_after(1U << 18);
        assert_channel(1, SIMULATION | ENABLE, quarters[i]);
        assert_channel(2, SIMULATION | ENABLE,
                       INT32_MIN + (quarters[i] + 1000) * (int64_t)UINT32_MAX / 4000);
    }
}

static void simulation_ignores_the_zero_and_a_break(void **state)
{
    (void)state;
    bench.hooks.simulate = simulate;
    start(1);
    control(1, ENABLE | RESET);
    measure(500);
    control(1, ENABLE);
    pass(0);
    control(1, ENABLE | SIMULATION);
    sync_after(CYCLE_US);
    report(IOP_INPUT_BREAK);
    assert_channel(1, SIMULATION | ENABLE | UNDERLOAD, -100);
    control(1, ENABLE);
    assert_int_equal(status(1), BREAK | INVALID | ENABLE);
    report(0);
    measure(507);
    assert_channel(1, ENABLE, 7);
}

static void leaving_simulation_invalidates_until_a_real_sample(void **state)
{
    (void)state;
    start(1);
    feed(1, 6);
    control(1, ENABLE | SIMULATION);
    control(1, ENABLE);
    sync_after(CYCLE_US);
    assert_channel(1, INVALID | ENABLE | BUSY, 0);
    control(1, ENABLE | SIMULATION);
    feed(1, 7);
    assert_channel(1, SIMULATION | INVALID | ENABLE, 0);
    sync_after(CYCLE_US);
    assert_int_equal(status(1), SIMULATION | ENABLE);
    control(1, ENABLE);
    assert_int_equal(status(1), INVALID | ENABLE);
    measure(8);
    assert_channel(1, ENABLE, 8);
}

static int32_t end_simulation(void *context, uint16_t channel)
{
    control((uint8_t)channel, ENABLE);
    return simulate(context, channel);
}

static void a_simulated_value_never_passes_for_a_real_one(void **state)
{
    (void)state;
    bench.hooks.simulate = end_simulation;
    start(1);
    control(1, ENABLE | SIMULATION);
    sync_after(CYCLE_US);
    assert_channel(1, INVALID | ENABLE, 0);
}

static void alarms_tell_a_fault_from_a_value_that_is_merely_invalid(void **state)
{
    (void)state;
    bench.config.alarms = &bench.alarms;
    start(1);
    bus_write(bench.device, 0x6508, 1, IOP_ALARM_SENSOR_FAULT);
    bus_write(bench.device, 0x6518, 1, IOP_ALARM_BELOW);
    bus_write(bench.device, 0x951A, 1, 5);
    measure(7);
    control(1, RESET);
    pass(0);
    assert_int_equal(bus_read(bench.device, 0x6600, 1), 0);
    report(IOP_INPUT_FAULT);
    pass(0);
    assert_int_equal(bus_read(bench.device, 0x6600, 1), 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        BENCH_TEST(a_sync_starts_a_conversion_and_the_sample_ends_it),
        BENCH_TEST(a_busy_channel_lets_a_sync_pass),
        BENCH_TEST(clearing_enable_stops_the_next_conversion_but_not_the_running_one),
        BENCH_TEST(the_latest_early_sample_takes_the_place_of_a_conversion),
        BENCH_TEST(an_early_sample_is_dropped_by_a_sync_without_enable),
        BENCH_TEST(samples_reach_their_own_channels),
        BENCH_TEST(a_conversion_is_overdue_50_ms_after_its_time),
        BENCH_TEST(the_timeout_can_be_configured),
        BENCH_TEST(the_sync_that_finds_a_conversion_overdue_retries),
        BENCH_TEST(a_fault_keeps_the_last_value_invalid_until_it_is_withdrawn),
        BENCH_TEST(a_fault_answers_a_conversion_and_a_report_of_none_does_not),
        BENCH_TEST(no_early_sample_outlasts_a_fault),
        BENCH_TEST(simulation_takes_the_hooks_value_in_place_of_a_conversion),
        BENCH_TEST(simulation_needs_enable_and_a_sync),
        BENCH_TEST(without_a_hook_simulation_sweeps_the_selected_range),
        BENCH_TEST(simulation_ignores_the_zero_and_a_break),
        BENCH_TEST(leaving_simulation_invalidates_until_a_real_sample),
        BENCH_TEST(a_simulated_value_never_passes_for_a_real_one),
        BENCH_TEST(alarms_tell_a_fault_from_a_value_that_is_merely_invalid),
    };
    return RUN_IN_BOTH_VERSIONS(tests);
}
