/* The two handshakes and teach-in. Shots are plain ramps, far from any detector's limit. */
#include "bench.h"

static const struct handshake {
    uint8_t signal;
    uint8_t bit;
} handshakes[] = {{IOP_SIGNAL_SWITCH_OVER, SWITCH_OVER}, {IOP_SIGNAL_END_OF_COOLING, COOLED}};

static void give(uint8_t signal)
{
    assert_int_equal(iop_amplifier_signal(bench.device, 1, signal), IOP_OK);
}

static int64_t signals(void)
{
    return status(1) & (SWITCH_OVER | COOLED | TEACH_IN);
}

static void pulse(unsigned bits)
{
    control(1, ENABLE | bits);
    measure(0);
    control(1, ENABLE);
}

static void ramp(int32_t from, int32_t to, int32_t cycles)
{
    for (int32_t i = 1; i <= cycles; i++) {
        measure(from + (to - from) / cycles * i);
    }
}

/* Rests, rises steeply and falls back: 4000 pC, or 80 K over a mould of 40 °C. */
static void shoot(uint8_t sensor)
{
    const int32_t rest = sensor == PIEZO ? 0 : 40000;
    const int32_t peak = sensor == PIEZO ? 4000000 : 120000;
    ramp(rest, rest, 2000);
    ramp(rest, peak, 100);
    ramp(peak, peak, 200);
    ramp(peak, rest, 2000);
    ramp(rest, rest, 500);
}

static void start_detecting(uint8_t sensor)
{
    bench.pattern[0].options = 0;
    bench.pattern[0].sensor = sensor;
    start(1);
}

static int64_t learned(uint16_t index)
{
    int64_t number = 0;
    assert_int_equal(iop_get_integer(bench.device, index, 1, &number), 0);
    return number;
}

static void a_signal_stays_until_its_own_control_bit(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT(handshakes); i++) {
        start(2);
        give(handshakes[i].signal);
        assert_int_equal(status(2), INVALID | ENABLE);
        control(2, ENABLE | handshakes[i].bit);
        pulse(handshakes[1 - i].bit | RESET);
        ramp(0, 100, 10);
        assert_int_equal(status(1), ENABLE | handshakes[i].bit);
        control(1, ENABLE | handshakes[i].bit);
        assert_int_equal(status(1), ENABLE);
        control(1, ENABLE);
        assert_int_equal(status(1), ENABLE);
    }
}

static void a_signal_during_its_handshake_shows_once_when_that_drops(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT(handshakes); i++) {
        start(1);
        control(1, SWITCH_OVER | COOLED);
        give(handshakes[i].signal);
        control(1, handshakes[i].bit);
        pass(CYCLE_US);
        assert_int_equal(signals(), 0);
        control(1, 0);
        assert_int_equal(signals(), handshakes[i].bit);
        pulse(handshakes[i].bit);
        assert_int_equal(signals(), 0);
    }
}

static void teach_in_runs_from_a_rising_edge_until_it_is_done(void **state)
{
    (void)state;
    start(1);
    pulse(TEACH_IN);
    pulse(RESET);
    measure(0);
    assert_int_equal(signals(), TEACH_IN);
    control(1, TEACH_IN);
    give(IOP_SIGNAL_TEACH_IN_DONE);
    control(1, TEACH_IN | ENABLE);
    assert_int_equal(signals(), 0);
    control(1, ENABLE);
    control(1, TEACH_IN);
    assert_int_equal(signals(), TEACH_IN);
}

static void a_channel_gives_no_signal_that_its_list_lacks(void **state)
{
    (void)state;
    const iop_range_group plain = {IOP_LIST_PIEZOELECTRIC, 1, &(const iop_range){0, 5000000}};
    bench.pattern[0].features = 0;
    bench.pattern[0].groups = &plain;
    bench.pattern[0].group_count = 1;
    start_detecting(PIEZO);
    assert_int_equal(iop_amplifier_signal(bench.device, 1, 0), IOP_ERROR_ARGUMENT);
    assert_int_equal(iop_amplifier_signal(bench.device, 1, 4), IOP_ERROR_ARGUMENT);
    for (uint8_t signal = 1; signal <= 3; signal++) {
        assert_int_equal(iop_amplifier_signal(bench.device, 1, signal), IOP_ERROR_NO_FEATURE);
        assert_int_equal(iop_amplifier_signal(bench.device, 2, signal), IOP_ERROR_NO_CHANNEL);
    }
    control(1, ENABLE | TEACH_IN);
    shoot(PIEZO);
    assert_int_equal(signals(), 0);
}

static void reserved_control_bits_do_nothing_and_read_as_zero(void **state)
{
    (void)state;
    start(1);
    measure(7);
    control(1, 0xFC27 | ENABLE);
    pass(CYCLE_US);
    assert_channel(1, ENABLE, 7);
    assert_int_equal(bus_read(bench.device, bench.control_index, 1), ENABLE);
}

static void detectors_follow_the_sensor_type_and_the_features(void **state)
{
    (void)state;
    static const struct {
        uint32_t features;
        uint8_t sensor;
        uint8_t expected;
    } cases[] = {
        {IOP_FEATURE_END_OF_COOLING, PIEZO, SWITCH_OVER},
        {IOP_FEATURE_END_OF_COOLING, TYPE_N, SWITCH_OVER | COOLED},
        {IOP_FEATURE_END_OF_COOLING, TYPE_K, COOLED},
        {0, TYPE_N, SWITCH_OVER},
        {0, TYPE_K, 0},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        bench.pattern[0].features = cases[i].features;
        start_detecting(cases[i].sensor);
        shoot(cases[i].sensor);
        assert_int_equal(signals(), cases[i].expected);
    }
}

static void detectors_can_be_left_to_the_application(void **state)
{
    (void)state;
    start(1);
    shoot(PIEZO);
    assert_int_equal(signals(), 0);
}

static void a_misconfigured_channel_detects_nothing(void **state)
{
    (void)state;
    start_detecting(TYPE_N);
    bus_write(bench.device, 0x61E3, 1, 2);
    shoot(TYPE_N);
    assert_int_equal(signals(), 0);
}

static void a_detector_fires_once_between_resets(void **state)
{
    (void)state;
    start_detecting(TYPE_N);
    shoot(TYPE_N);
    pulse(SWITCH_OVER | COOLED);
    shoot(TYPE_N);
    assert_int_equal(signals(), 0);
    control(1, ENABLE | RESET);
    control(1, ENABLE);
    shoot(TYPE_N);
    assert_int_equal(signals(), SWITCH_OVER | COOLED);
}

static void the_applications_signal_quiets_that_detector(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT(handshakes); i++) {
        start_detecting(TYPE_N);
        give(handshakes[i].signal);
        control(1, ENABLE | handshakes[i].bit);
        control(1, ENABLE);
        shoot(TYPE_N);
        assert_int_equal(signals(), handshakes[1 - i].bit);
    }
}

static void a_shot_ends_the_teach_in_and_its_result_is_saved(void **state)
{
    (void)state;
    static const uint8_t sensors[] = {PIEZO, TYPE_N};
    static const uint16_t indices[] = {0x91EE, 0x91EF};
    for (size_t i = 0; i < COUNT(sensors); i++) {
        uint8_t image[256];
        size_t size = 0;
        start_detecting(sensors[i]);
        control(1, ENABLE | TEACH_IN);
        shoot(sensors[i]);
        assert_int_equal(signals() & (TEACH_IN | SWITCH_OVER), SWITCH_OVER);
        const int64_t result = learned(indices[i]);
        assert_true(result > 0);
        assert_int_equal(learned(indices[1 - i]), 0);

        assert_int_equal(iop_save(bench.device, 0, 0xFFFF, image, sizeof image, &size), IOP_OK);
        iop_restore_defaults(bench.device, 0, 0xFFFF);
        assert_int_equal(learned(indices[i]), 0);
        assert_int_equal(iop_load(bench.device, 0, 0xFFFF, image, size, NULL), IOP_OK);
        assert_int_equal(learned(indices[i]), result);
    }
}

static void a_reset_ends_a_teach_in_only_after_a_switch_over(void **state)
{
    (void)state;
    start_detecting(PIEZO);
    pulse(TEACH_IN);
    ramp(0, 0, 500);
    pulse(RESET);
    assert_int_equal(signals(), TEACH_IN);
    ramp(0, 0, 500);
    ramp(0, 4000000, 100);
    pulse(RESET);
    assert_int_equal(signals(), SWITCH_OVER);
    assert_true(learned(0x91EE) > 0);
}

static void a_jump_across_a_break_or_into_simulation_is_no_melt_front(void **state)
{
    (void)state;
    start_detecting(TYPE_N);
    ramp(40000, 40000, 500);
    iop_report_input_fault(bench.device, 1, IOP_INPUT_BREAK);
    iop_report_input_fault(bench.device, 1, 0);
    ramp(90000, 90000, 500);
    assert_int_equal(signals(), 0);
    control(1, ENABLE | SIMULATION);
    for (int i = 0; i < 5; i++) {
        sync_after(CYCLE_US);
    }
    assert_true(value(1) > 400000);
    assert_int_equal(signals(), 0);
}

static void a_bus_reset_rearms_the_detectors(void **state)
{
    (void)state;
    start_detecting(PIEZO);
    shoot(PIEZO);
    iop_notify(bench.device, IOP_BUS_RESET);
    assert_int_equal(signals(), 0);
    shoot(PIEZO);
    assert_int_equal(signals(), SWITCH_OVER);
}

static void a_teach_in_that_starts_after_the_switch_over_waits_for_the_next_shot(void **state)
{
    (void)state;
    start_detecting(PIEZO);
    pulse(TEACH_IN);
    ramp(0, 0, 500);
    ramp(0, 4000000, 100);
    give(IOP_SIGNAL_TEACH_IN_DONE);
    for (int i = 0; i < 2; i++) {
        control(1, ENABLE | TEACH_IN);
        ramp(4000000, 0, 2000);
        pulse(RESET);
        assert_int_equal(signals() & TEACH_IN, TEACH_IN);
        shoot(PIEZO);
        assert_int_equal(signals() & TEACH_IN, 0);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        BENCH_TEST(a_signal_stays_until_its_own_control_bit),
        BENCH_TEST(a_signal_during_its_handshake_shows_once_when_that_drops),
        BENCH_TEST(teach_in_runs_from_a_rising_edge_until_it_is_done),
        BENCH_TEST(a_channel_gives_no_signal_that_its_list_lacks),
        BENCH_TEST(reserved_control_bits_do_nothing_and_read_as_zero),
        BENCH_TEST(detectors_follow_the_sensor_type_and_the_features),
        BENCH_TEST(detectors_can_be_left_to_the_application),
        BENCH_TEST(a_misconfigured_channel_detects_nothing),
        BENCH_TEST(a_detector_fires_once_between_resets),
        BENCH_TEST(the_applications_signal_quiets_that_detector),
        BENCH_TEST(a_shot_ends_the_teach_in_and_its_result_is_saved),
        BENCH_TEST(a_reset_ends_a_teach_in_only_after_a_switch_over),
        BENCH_TEST(a_jump_across_a_break_or_into_simulation_is_no_melt_front),
        BENCH_TEST(a_bus_reset_rearms_the_detectors),
        BENCH_TEST(a_teach_in_that_starts_after_the_switch_over_waits_for_the_next_shot),
    };
    return RUN_IN_BOTH_VERSIONS(tests);
}
