/* Switching outputs, links to the output blocks, and what a vendor can build on them. */
#include "zone.h"

typedef struct pulses {
    double share; /* of the time */
    unsigned count;
    uint32_t shortest_us; /* of the pulses and pauses that began and ended */
} pulses;

/* With a cycle of 0, the device is called only when it asks. */
static pulses watch(uint8_t output, uint32_t duration_us, uint32_t cycle_us)
{
    pulses seen = {.shortest_us = UINT32_MAX};
    bool was_on = false;
    uint32_t since_us = 0;
    for (uint32_t now_us = 0; now_us < duration_us;) {
        const uint8_t switches = iop_controller_switches(zone.device, 1);
        const uint32_t step_us = cycle_us != 0 ? cycle_us : zone.due_us;
        assert_int_equal(switches & ~output, 0);
        if ((switches != 0) != was_on) {
            was_on = !was_on;
            seen.count += was_on;
            if (since_us != 0 && now_us - since_us < seen.shortest_us) {
                seen.shortest_us = now_us - since_us;
            }
            since_us = now_us;
        }
        seen.share += was_on ? (double)step_us / duration_us : 0;
        cycle(step_us);
        now_us += step_us;
    }
    return seen;
}

static void start_manually(uint8_t mode, int16_t output)
{
    zone.controllers.mode = mode;
    start(1);
    put_real(T1, 2);
    put_real(T2, 5);
    put(Y_MANUAL, output);
    put(CONTROL, 0x04);
}

static void each_output_pulses_in_its_own_cycle_time(void **state)
{
    static const struct {
        uint16_t mode;
        int16_t y;
        uint8_t output;
        float share;
        unsigned count;
    } cases[] = {
        {IOP_MODE_TWO_POINT_HEATING, 300, IOP_SWITCH_HEATING, 0.3F, 10},
        {IOP_MODE_TWO_POINT_HEATING, 1000, IOP_SWITCH_HEATING, 1, 1},
        {IOP_MODE_TWO_POINT_COOLING, -300, IOP_SWITCH_COOLING, 0.3F, 10},
        {IOP_MODE_TWO_POINT_COOLING_PROGRESSIVE, -300, IOP_SWITCH_COOLING, 0.09F, 10},
        {IOP_MODE_THREE_POINT, -600, IOP_SWITCH_COOLING, 0.6F, 4},
        {IOP_MODE_THREE_POINT_PROGRESSIVE, -600, IOP_SWITCH_COOLING, 0.36F, 4},
        {IOP_MODE_THREE_POINT_PROGRESSIVE, 600, IOP_SWITCH_HEATING, 0.6F, 10},
        {IOP_MODE_CONTINUOUS, 600, 0, 0, 0},
        {IOP_MODE_CONTINUOUS_SPLIT, -600, 0, 0, 0},
    };
    (void)state;
    for (size_t i = 0; i < COUNT(cases); i++) {
        start_manually((uint8_t)cases[i].mode, cases[i].y);
        const pulses seen = watch(cases[i].output, 20000000, 1000);
        assert_near(seen.share, (double)cases[i].share, 0.001);
        assert_int_equal(seen.count, cases[i].count);
    }
}

static void the_cycle_says_when_an_output_next_switches(void **state)
{
    (void)state;
    start_manually(IOP_MODE_TWO_POINT_HEATING, 123);
    assert_near(zone.due_us, 246000, 1);
    assert_near(watch(IOP_SWITCH_HEATING, 20000000, 0).share, 0.123, 1e-6);
}

static void coarse_cycles_keep_the_mean_power(void **state)
{
    (void)state;
    for (uint32_t cycle_us = 70000; cycle_us < 4000000; cycle_us *= 7) {
        start_manually(IOP_MODE_TWO_POINT_HEATING, 123);
        assert_near(watch(IOP_SWITCH_HEATING, 3000000000, cycle_us).share, 0.123, 0.002);
    }
}

static void no_pulse_or_pause_is_shorter_than_the_shortest(void **state)
{
    (void)state;
    for (int16_t y = 20; y < 1000; y += 960) {
        start_manually(IOP_MODE_TWO_POINT_HEATING, 0);
        put_real(PULSE_1, 0.25);
        put(Y_MANUAL, y);
        const pulses seen = watch(IOP_SWITCH_HEATING, 600000000, 10000);
        assert_near(seen.share, y / 1000.0, 0.001);
        assert_in_range(seen.shortest_us, 250000, 300000);
    }
}

static void a_pulse_ends_at_once_when_its_reason_does(void **state)
{
    (void)state;
    zone.controllers.mode = IOP_MODE_THREE_POINT;
    start_pid(1, 0, 0, 115);
    assert_int_equal(iop_controller_switches(zone.device, 1), IOP_SWITCH_HEATING);
    zone.news[0] = '\0';
    feed(130, 1000);
    assert_int_equal(iop_controller_switches(zone.device, 1), IOP_SWITCH_COOLING);
    assert_string_equal(zone.news, "5400:1 5401:1 ");
    report(IOP_INPUT_BREAK);
    assert_int_equal(iop_controller_switches(zone.device, 1), 0);
    assert_int_equal(iop_controller_switches(zone.device, 0), 0);
    assert_int_equal(iop_controller_switches(zone.device, 2), 0);
}

static void a_continuous_mode_ends_the_pulses(void **state)
{
    (void)state;
    start_manually(IOP_MODE_TWO_POINT_HEATING, 1000);
    put(MODE, IOP_MODE_CONTINUOUS);
    assert_int_equal(iop_controller_switches(zone.device, 1), 0);
}

static uint8_t lines[3];
static int32_t field_value;

static void drive_lines(void *context, uint16_t group, uint8_t levels)
{
    (void)context;
    lines[group] = levels;
}

static void drive_converter(void *context, uint16_t channel, int32_t value)
{
    (void)context;
    (void)channel;
    field_value = value;
}

static void output_blocks_follow_their_links_in_the_same_cycle(void **state)
{
    const iop_digital_outputs_config digital = {sizeof digital, iop_cia404_digital_outputs,
                                                .line_count = 16};
    const iop_actuator_type volts = {sizeof volts, .code = IOP_OUTPUT_0_TO_10_V};
    const iop_actuator_channel output = {sizeof output, &volts, 1, IOP_OUTPUT_0_TO_10_V,
                                         .scaling = {0, 0, 10000, 100}};
    const iop_actuators_config analog = {sizeof analog, iop_cia404_actuators, 1, 1, &output};
    (void)state;
    zone.config.digital_outputs = &digital;
    zone.config.actuators = &analog;
    zone.hooks.digital_output = drive_lines;
    zone.hooks.analog_output = drive_converter;
    zone.controllers.mode = IOP_MODE_THREE_POINT;
    start(3);
    put(0x6210, IOP_LINK(IOP_INDEX_HEATING_BYTE, 1, 8));
    bus_write(zone.device, 0x6280, 10, IOP_LINK(IOP_INDEX_COOLING, 2, 8));
    put(0x6303, IOP_LINK(Y, 1, 16));
    for (uint8_t channel = 1; channel <= 3; channel++) {
        bus_write(zone.device, Y_MANUAL, channel, channel == 2 ? -500 : 255);
        bus_write(zone.device, CONTROL, channel, 0x04);
    }
    cycle(0);
    assert_int_equal(lines[1], 0x05);
    assert_int_equal(lines[2], 0x02);
    assert_int_equal(field_value, 2550);
    assert_int_equal(bus_read(zone.device, IOP_INDEX_HEATING_BYTE, 2), 0x02);
    cycle(256000);
    assert_int_equal(lines[1], 0);
}

static iop_abort show_tenths(iop_request *request)
{
    request->number /= 100;
    return IOP_ABORT_NONE;
}

static iop_abort take_tenths(iop_request *request)
{
    request->number *= 100;
    return IOP_ABORT_NONE;
}

static void a_vendor_shows_our_settings_at_its_own_indices(void **state)
{
    enum {
        RW = IOP_READ | IOP_WRITE
    };
    static const iop_object_rules tenths = {sizeof tenths, .read = show_tenths,
                                            .check = take_tenths};
    static const iop_object rows[] = {
        {0x2408, .type = IOP_INTEGER16, .access = RW, .source = 0x5408, .rules = &tenths},
        {0x2423, .access = RW | IOP_HAS_INITIAL, .source = 0x6423, .initial = 4},
        {0x2700, .type = IOP_UNSIGNED8, .access = RW, .source = 0x5410},
        {0x2702, .type = IOP_INTEGER16, .access = RW, .source = 0x5412},
    };
    (void)state;
    zone.objects.objects = rows;
    zone.objects.object_count = COUNT(rows);
    zone.config.listed_only = true;
    start(1);
    put(0x2408, 600);
    put(0x2700, 1);
    put(0x2702, 800);
    power_cycle();
    assert_int_equal(get(0x2408), 600);
    put_real(W, 200);
    put_real(OFF, 0);
    feed(20, 0);
    assert_int_equal(iop_read(zone.device, 0x5408, 1, 0, NULL, 0, NULL), 0x06020000);
    run(30, 100000);
    assert_near(get_real(W_EFFECTIVE), 50, 0.001);
    run(60, 100000);
    assert_near(get_real(W_EFFECTIVE), 80, 0.001);
    assert_near(watch(IOP_SWITCH_HEATING, 10000000, 1000).share, 0.3, 0.01);
}

static bool discard(void *context, const iop_can_frame *frame)
{
    (void)context;
    (void)frame;
    return true;
}

static void a_node_accepts_defaults_that_depend_on_their_order(void **state)
{
    static const iop_object rows[] = {
        {0x7403, .access = IOP_READ | IOP_HAS_INITIAL, .source = 0x7403, .initial = 5000},
        {0x7405, .access = IOP_READ | IOP_HAS_INITIAL, .source = 0x7405, .initial = 4000},
    };
    static const iop_canopen_config config = {sizeof config, .node_id = 1};
    static const iop_canopen_driver driver = {sizeof driver, .send = discard};
    static uint8_t memory[IOP_CANOPEN_SIZE(0, 0)];
    iop_canopen *node = NULL;
    (void)state;
    zone.objects.objects = rows;
    zone.objects.object_count = COUNT(rows);
    start(1);
    assert_int_equal(
        iop_canopen_init(memory, sizeof memory, zone.device, &config, &driver, &node, NULL),
        IOP_OK);
    assert_int_equal(get(0x7403), 5000);
    assert_int_equal(get(0x7405), 4000);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ZONE_TEST(each_output_pulses_in_its_own_cycle_time),
        ZONE_TEST(the_cycle_says_when_an_output_next_switches),
        ZONE_TEST(coarse_cycles_keep_the_mean_power),
        ZONE_TEST(no_pulse_or_pause_is_shorter_than_the_shortest),
        ZONE_TEST(a_pulse_ends_at_once_when_its_reason_does),
        ZONE_TEST(a_continuous_mode_ends_the_pulses),
        ZONE_TEST(output_blocks_follow_their_links_in_the_same_cycle),
        ZONE_TEST(a_vendor_shows_our_settings_at_its_own_indices),
        ZONE_TEST(a_node_accepts_defaults_that_depend_on_their_order),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
