/* When the hooks fire, and when iop_process() asks to be called again. */
#include "bench.h"
#include "support/random.h"

static void answer_at_once(void *context, uint16_t first_channel, uint16_t count)
{
    (void)context;
    for (uint16_t i = 0; i < count; i++) {
        feed((uint16_t)(first_channel + i), 7);
    }
}

static void the_first_cycle_selects_every_range(void **state)
{
    (void)state;
    bench.amplifier.channel_count = 2;
    bench.device = rig_start(&bench.config, &bench.hooks);
    assert_int_equal(pass(0), IOP_NEVER);
    assert_calls("select 1 4C/1; status 1; select 2 4C/1; status 2; ");
    assert_int_equal(pass(UINT32_MAX), IOP_NEVER);
    assert_calls("");
}

static void only_a_new_and_valid_pair_is_selected(void **state)
{
    (void)state;
    bench.hooks.changed = NULL;
    bench.pattern[0].sensor = TYPE_K;
    start(1);
    bus_write(bench.device, 0x61E3, 1, 2);
    pass(0);
    bus_write(bench.device, 0x61E3, 1, 1);
    pass(0);
    bus_write(bench.device, 0x61E3, 1, 2);
    pass(0);
    assert_calls("");
    bus_write(bench.device, 0x6110, 1, PIEZO);
    pass(0);
    assert_calls("select 1 4C/2; ");
}

static void range_and_reset_come_before_the_conversion(void **state)
{
    (void)state;
    start(2);
    control(2, ENABLE | RESET);
    bus_write(bench.device, 0x61E3, 2, 2);
    sync_after(CYCLE_US);
    assert_calls("select 2 4C/2; reset 2 on; status 2; start 1-2; ");
}

static void neighbours_start_in_one_call(void **state)
{
    (void)state;
    bench.hooks.changed = NULL;
    start(128);
    measure(7);
    assert_calls("start 1-128; ");
    control(1, 0);
    control(4, 0);
    control(5, 0);
    feed(127, 7);
    sync_after(CYCLE_US);
    assert_calls("start 2-3; start 6-126; start 128-128; ");
}

static void a_status_word_is_news_but_busy_and_the_value_are_not(void **state)
{
    (void)state;
    bench.hooks.start_sampling = NULL;
    start(2);
    measure(7);
    measure(8);
    assert_calls("status 1; status 2; ");
    measure(9);
    sync_after(CYCLE_US);
    assert_calls("");
    feed(2, -1);
    pass(0);
    assert_calls("status 2; ");
    iop_amplifier_report_sensitivity(bench.device, 1, 5);
    pass(0);
    bus_read(bench.device, 0x9126, 1);
    pass(0);
    assert_calls("status 1; status 1; ");
}

static void a_hook_may_answer_at_once(void **state)
{
    (void)state;
    bench.hooks.start_sampling = answer_at_once;
    start(2);
    assert_int_equal(sync_after(CYCLE_US), 0);
    assert_channel(2, ENABLE, 7);
    assert_true(pass(0) > 0);
    assert_calls("status 1; status 2; ");
}

static void a_device_works_without_hooks(void **state)
{
    (void)state;
    bench.device = rig_start(&bench.config, NULL);
    control(1, ENABLE | RESET);
    measure(3);
    control(1, ENABLE);
    measure(10);
    assert_channel(1, ENABLE, 7);
}

static void the_deadline_is_the_earliest_timer_of_any_channel(void **state)
{
    (void)state;
    bench.amplifier.pattern_count = 3;
    bench.pattern[0].timeout_us = 9000;
    bench.pattern[1].timeout_us = 2000;
    bench.pattern[2].control = 0;
    bench.pattern[2].shortest_reset_us = 5000;
    start(3);
    control(3, RESET);
    control(3, 0);
    assert_int_equal(sync_after(CYCLE_US), 2000);
    assert_int_equal(pass(500), 1500);
    assert_int_equal(pass(1500), 3000);
    assert_int_equal(pass(3000), 4000);
    assert_int_equal(pass(4000), IOP_NEVER);
}

static void timers_hold_beyond_32_bits_of_microseconds(void **state)
{
    (void)state;
    bench.pattern[0].shortest_reset_us = UINT32_MAX;
    start(1);
    pass(UINT32_MAX - 10);
    control(1, RESET);
    control(1, 0);
    assert_int_equal(pass(0), IOP_NEVER - 1);
    assert_int_equal(pass(IOP_NEVER - 1), 1);
    pass(1);
    assert_int_equal(status(1), INVALID);
}

static void act_at_random(uint8_t channel)
{
    static const uint8_t types[] = {PIEZO, TYPE_N, VOLTAGE, 0};
    const uint8_t type = types[random_between(0, 3)];
    const uint8_t range = (uint8_t)random_between(0, 3);
    const uint8_t image[] = {1, 0, (uint8_t)random_bits(), (uint8_t)random_bits(), range, type};
    switch (random_between(0, 39)) {
    case 0:
        control(channel, (uint16_t)random_bits());
        break;
    case 1:
        (void)try_write(bench.device, 0x6110, channel, type);
        break;
    case 2:
        (void)try_write(bench.device, 0x61E3, channel, range);
        break;
    case 3:
        iop_euromap75_unpack(bench.device, image, sizeof image);
        break;
    case 4:
        iop_report_input_fault(bench.device, channel, random_one_in(4) ? range : 0);
        break;
    case 5:
        iop_amplifier_report_type(bench.device, channel, random_one_in(4) ? type : 0);
        break;
    case 6:
        iop_amplifier_signal(bench.device, channel, range);
        break;
    case 7:
        iop_notify(bench.device, (uint8_t)random_between(1, 6));
        break;
    case 8:
    case 9:
        control(channel, ENABLE);
        break;
    default:
        feed(channel, (int32_t)random_between(-1000000, 7000000));
    }
}

/* Returns whether the value is valid. */
static bool check_status_rules(uint8_t channel)
{
    const int64_t word = status(channel);
    const int64_t controls = bus_read(bench.device, bench.control_index, channel);
    assert_int_equal(word & 0x0C00, 0);
    assert_int_equal(word & (ENABLE | SIMULATION), controls & (ENABLE | SIMULATION));
    assert_int_equal(word & controls & (SWITCH_OVER | COOLED), 0);
    assert_int_equal(controls & ~word & RESET, 0);
    assert_true((word & RESET) == 0 || value(channel) == 0);
    if ((word & INVALID) != 0) {
        assert_int_equal(word & (OVERLOAD | UNDERLOAD), 0);
        return false;
    }
    int64_t detected = 0;
    assert_int_equal(iop_get_integer(bench.device, 0x61E2, channel, &detected), 0);
    const int64_t type = detected != 0 ? detected : bus_read(bench.device, 0x6110, channel);
    const int64_t range = bus_read(bench.device, 0x61E3, channel);
    assert_true(type == PIEZO || (type == TYPE_N && range == 1));
    const int32_t end = example_groups[type == PIEZO ? 0 : 1].ranges[range - 1].end;
    assert_int_equal(word & (RESET | BREAK | MISCONFIGURED), 0);
    assert_int_equal((word & OVERLOAD) != 0, value(channel) > end);
    assert_int_equal((word & UNDERLOAD) != 0, value(channel) < 0);
    return true;
}

/* The bench's hooks fail this test if any call but iop_process() fires one. */
static void any_order_of_calls_keeps_the_status_rules_and_an_honest_deadline(void **state)
{
    (void)state;
    unsigned valid = 0;
    random_seed(75);
    bench.amplifier.pattern_count = 2;
    bench.pattern[0].shortest_reset_us = 2500;
    bench.pattern[1].options = IOP_HARDWARE_RESET;
    bench.pattern[1].timeout_us = 1500;
    start(2);
    for (int step = 0; step < 20000; step++) {
        act_at_random((uint8_t)random_between(1, 2));
        act_at_random((uint8_t)random_between(1, 2));
        const uint32_t due_us = random_one_in(3) ? pass(300) : sync_after(CYCLE_US);
        valid += (unsigned)check_status_rules(1) + check_status_rules(2);
        if (due_us > 0 && random_one_in(10)) {
            /* A write that changes nothing makes the device look at its timers. */
            const int64_t before[] = {status(1), status(2)};
            control(1, (unsigned)bus_read(bench.device, bench.control_index, 1));
            forget_calls();
            pass(due_us - 1);
            assert_calls("");
            assert_int_equal(status(1), before[0]);
            assert_int_equal(status(2), before[1]);
        }
    }
    assert_in_range(valid, 4000, 36000);
}

static void reset_the_bus(void *context, uint16_t channel, bool active)
{
    (void)context;
    (void)channel;
    (void)active;
    iop_notify(bench.device, IOP_BUS_RESET);
}

static void a_bus_reset_from_a_hook_cancels_the_syncs_conversions(void **state)
{
    (void)state;
    bench.hooks.changed = NULL;
    bench.hooks.channel_reset = reset_the_bus;
    start(1);
    control(1, ENABLE | RESET);
    sync_after(CYCLE_US);
    assert_calls("");
    assert_int_equal(status(1), INVALID | ENABLE);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        BENCH_TEST(the_first_cycle_selects_every_range),
        BENCH_TEST(only_a_new_and_valid_pair_is_selected),
        BENCH_TEST(range_and_reset_come_before_the_conversion),
        BENCH_TEST(neighbours_start_in_one_call),
        BENCH_TEST(a_status_word_is_news_but_busy_and_the_value_are_not),
        BENCH_TEST(a_hook_may_answer_at_once),
        BENCH_TEST(a_device_works_without_hooks),
        BENCH_TEST(the_deadline_is_the_earliest_timer_of_any_channel),
        BENCH_TEST(timers_hold_beyond_32_bits_of_microseconds),
        BENCH_TEST(any_order_of_calls_keeps_the_status_rules_and_an_honest_deadline),
        BENCH_TEST(a_bus_reset_from_a_hook_cancels_the_syncs_conversions),
    };
    return RUN_IN_BOTH_VERSIONS(tests);
}
