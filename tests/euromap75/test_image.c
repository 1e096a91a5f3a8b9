/* The default process images. */
#include "bench.h"

#include <string.h>

#define SEND(...)                                                                                  \
    iop_euromap75_unpack(bench.device, (const uint8_t[]){__VA_ARGS__},                             \
                         sizeof((const uint8_t[]){__VA_ARGS__}))

/* One channel's part of the image to the device. */
#define SETTINGS(control, range, type) (control) & 0xFF, (control) >> 8, range, type

static void send_alarm_bits(uint8_t bits)
{
    assert_int_equal(SEND(1, bits, SETTINGS(ENABLE, 1, PIEZO)), 0);
}

static uint8_t alarm_states(void)
{
    uint8_t image[8];
    assert_int_equal(iop_euromap75_pack(bench.device, image, sizeof image), 8);
    return image[1];
}

static void start_with_alarms_at(int32_t first_level, int32_t second_level)
{
    bench.config.alarms = &bench.alarms;
    start(1);
    bus_write(bench.device, 0x950A, 1, first_level);
    bus_write(bench.device, 0x951A, 1, second_level);
    bus_write(bench.device, 0x6508, 1, IOP_ALARM_ABOVE);
    bus_write(bench.device, 0x6518, 1, IOP_ALARM_ABOVE);
}

static void each_channel_gets_control_word_range_and_type(void **state)
{
    (void)state;
    start(2);
    assert_int_equal(SEND(2, 0, 0x10, 0x02, 2, PIEZO, 0x08, 0x00, 1, TYPE_N), 0);
    assert_int_equal(bus_read(bench.device, bench.control_index, 1), 0x0210);
    assert_int_equal(bus_read(bench.device, bench.control_index, 2), 0x0008);
    pass(0);
    assert_calls("select 1 4C/2; status 1; select 2 04/1; reset 2 on; status 2; ");
    assert_int_equal(SEND(2, 0, 0x10, 0x02, 1, PIEZO, 0x08, 0x00, 1, TYPE_K), 0);
    pass(0);
    assert_calls("select 1 4C/1; select 2 02/1; ");
}

static void each_channel_gives_status_word_and_value(void **state)
{
    (void)state;
    static const uint8_t expected[] = {2,    0,    0x10, 0x20, 0x56, 0x34, 0x12, 0x00,
                                       0x14, 0x00, 0xFE, 0xFF, 0xFF, 0xFF, 0xEE};
    uint8_t image[sizeof expected];
    start(2);
    iop_amplifier_report_sensitivity(bench.device, 1, 1);
    sync_after(CYCLE_US);
    feed(1, 0x123456);
    feed(2, -2);
    memset(image, 0xEE, sizeof image);
    assert_int_equal(iop_euromap75_pack(bench.device, image, 13), 14);
    assert_int_equal(image[0], 0xEE);
    assert_int_equal(iop_euromap75_pack(bench.device, NULL, 0), 14);
    assert_int_equal(iop_euromap75_pack(bench.device, image, sizeof image), 14);
    assert_memory_equal(image, expected, sizeof image);
}

static void the_most_channels_fit(void **state)
{
    (void)state;
    uint8_t output[2 + 4 * 128] = {128};
    uint8_t input[2 + 6 * 128];
    assert_int_equal(IOP_EUROMAP75_OUTPUT_SIZE(128), sizeof output);
    assert_int_equal(IOP_EUROMAP75_INPUT_SIZE(128), sizeof input);
    for (size_t n = 0; n < 128; n++) {
        memcpy(&output[2 + 4 * n], (const uint8_t[]){ENABLE, 0, n == 127 ? 1 : 2, PIEZO}, 4);
    }
    start(128);
    assert_int_equal(iop_euromap75_unpack(bench.device, output, sizeof output), 0);
    measure(0x01000000);
    assert_int_equal(iop_euromap75_pack(bench.device, input, sizeof input), sizeof input);
    assert_int_equal(input[0], 128);
    for (size_t n = 0; n < 128; n++) {
        const uint8_t expected[] = {n == 127 ? ENABLE | OVERLOAD : ENABLE, 0, 0, 0, 0, 1};
        assert_memory_equal(&input[2 + 6 * n], expected, sizeof expected);
    }
}

static void the_first_byte_lowers_the_count_in_both_images_until_a_bus_reset(void **state)
{
    (void)state;
    uint8_t image[64];
    start(8);
    assert_int_equal(SEND(1, 0, SETTINGS(0, 1, PIEZO)), 0);
    assert_int_equal(iop_euromap75_pack(bench.device, image, sizeof image), 8);
    assert_int_equal(image[0], 1);
    assert_int_equal(bus_read(bench.device, 0x61E0, 0), 8);
    measure(7);
    assert_channel(1, INVALID, 0);
    assert_channel(2, ENABLE, 7);
    iop_notify(bench.device, IOP_BUS_RESET);
    assert_int_equal(iop_euromap75_pack(bench.device, image, sizeof image), 50);
}

static void a_wrong_length_or_count_changes_nothing(void **state)
{
    (void)state;
    uint8_t image[14] = {1, 2, SETTINGS(RESET, 2, PIEZO)};
    start(2);
    assert_int_equal(iop_euromap75_unpack(bench.device, NULL, 0), 0x06070013);
    for (size_t size = 1; size <= sizeof image; size++) {
        if (size != 6) {
            assert_int_equal(iop_euromap75_unpack(bench.device, image, size),
                             size < 6 ? 0x06070013 : 0x06070012);
        }
    }
    image[0] = 0;
    assert_int_equal(iop_euromap75_unpack(bench.device, image, 2), 0x06090032);
    image[0] = 3;
    assert_int_equal(iop_euromap75_unpack(bench.device, image, 14), 0x06090031);
    pass(0);
    assert_calls("");
    assert_int_equal(iop_euromap75_pack(bench.device, NULL, 0), 14);
}

static void a_bad_value_flags_its_channel_and_stops_nothing_else(void **state)
{
    (void)state;
    start(2);
    for (int i = 0; i < 2; i++) {
        assert_int_equal(SEND(2, 0, SETTINGS(ENABLE, 2, VOLTAGE), SETTINGS(ENABLE, 2, PIEZO)), 0);
        measure(6000000);
        assert_int_equal(status(1), MISCONFIGURED | INVALID | ENABLE);
        assert_int_equal(status(2), ENABLE);
    }
    assert_int_equal(bus_read(bench.device, 0x6110, 1), PIEZO);
    SEND(2, 0, SETTINGS(ENABLE, 2, PIEZO), SETTINGS(0, 0, 0));
    pass(0);
    assert_int_equal(status(1), ENABLE);
    assert_int_equal(status(2), MISCONFIGURED | INVALID);
    assert_int_equal(bus_read(bench.device, 0x61E3, 2), 2);
}

static void the_general_sensor_has_the_code_of_its_version(void **state)
{
    (void)state;
    const iop_range_group group = {IOP_LIST_GENERAL | IOP_LIST_PIEZOELECTRIC, 1,
                                   &(const iop_range){0, 9}};
    bench.pattern[0].groups = &group;
    bench.pattern[0].group_count = 1;
    bench.hooks.changed = NULL;
    start(2);
    SEND(2, 0, SETTINGS(0, 1, 0x00), SETTINGS(0, 1, 0x44));
    pass(0);
    assert_calls(bench.is_v11 ? "select 2 44/1; " : "select 1 44/1; ");
    assert_int_equal(status(bench.is_v11 ? 1 : 2), MISCONFIGURED | INVALID);
}

static void a_repeated_image_overrules_what_came_between(void **state)
{
    (void)state;
    start(1);
    for (int between = 0; between < 4; between++) {
        SEND(1, 0, SETTINGS(0, 2, PIEZO));
        if (between == 0) {
            control(1, ENABLE);
        } else if (between == 1) {
            bus_write(bench.device, 0x61E3, 1, 1);
        } else if (between == 2) {
            iop_write_cyclic(bench.device, 0x61E3, 1, &(uint8_t){0}, 1);
        } else {
            iop_notify(bench.device, IOP_BUS_RESET);
        }
        SEND(1, 0, SETTINGS(0, 2, PIEZO));
        pass(0);
        assert_int_equal(status(1), INVALID);
        assert_int_equal(bus_read(bench.device, 0x61E3, 1), 2);
    }
}

static void a_vendors_limit_holds_in_the_image(void **state)
{
    (void)state;
    static const iop_object_rules rules = {sizeof rules, .limited = true, .minimum = 1,
                                           .maximum = 1};
    static const iop_object row = {0x61E3, .access = IOP_READ | IOP_WRITE, .source = 0x61E3,
                                   .rules = &rules};
    static const iop_object_table table = {sizeof table, .object_count = 1, .objects = &row};
    bench.config.object_support = iop_object_support;
    bench.config.objects = &table;
    start(1);
    SEND(1, 0, SETTINGS(0, 2, PIEZO));
    pass(0);
    assert_int_equal(status(1), MISCONFIGURED | INVALID);
}

static unsigned writes_seen;

static void see_write(const iop_request *request)
{
    writes_seen += request->origin == IOP_ORIGIN_CYCLIC;
}

static void a_vendors_callbacks_see_the_first_image(void **state)
{
    (void)state;
    static const iop_object_rules rules = {sizeof rules, .write = see_write};
    const iop_object rows[] = {
        {bench.control_index, .access = IOP_READ | IOP_WRITE, .source = bench.control_index,
         .rules = &rules},
        {0x61E3, .access = IOP_READ | IOP_WRITE, .source = 0x61E3, .rules = &rules},
    };
    const iop_object_table table = {sizeof table, .object_count = 2, .objects = rows};
    bench.config.object_support = iop_object_support;
    bench.config.objects = &table;
    start(1);
    writes_seen = 0;
    SEND(1, 0, SETTINGS(ENABLE, 1, PIEZO));
    assert_int_equal(writes_seen, 2);
}

static void code_44h_is_bad_in_v12_even_where_the_general_sensor_is_in_use(void **state)
{
    (void)state;
    static const iop_range range = {0, 100};
    static const iop_range_group general = {IOP_LIST_GENERAL, 1, &range};
    bench.pattern[0] =
        (iop_amplifier_channel){sizeof bench.pattern[0], .groups = &general, 1, IOP_SENSOR_GENERAL};
    start(1);
    SEND(1, 0, SETTINGS(0, 1, 0x44));
    pass(0);
    assert_int_equal(status(1) & MISCONFIGURED, bench.is_v11 ? 0 : MISCONFIGURED);
}

static void no_value_is_in_a_window_of_negative_width(void **state)
{
    (void)state;
    start_with_alarms_at(-1, -1);
    bus_write(bench.device, 0x6508, 1, IOP_ALARM_IN_WINDOW);
    bus_write(bench.device, 0x6518, 1, IOP_ALARM_OUT_OF_WINDOW);
    for (int32_t sample = -3; sample <= 3; sample++) {
        measure(sample);
        pass(0);
        assert_int_equal(bus_read(bench.device, 0x6600, 1), 0x02);
    }
}

static void the_second_byte_shows_the_or_and_the_and_state(void **state)
{
    (void)state;
    static const int32_t steps[][2] = {{0, 0}, {100, 1}, {200, 3}};
    start_with_alarms_at(100, 200);
    for (size_t i = 0; i < COUNT(steps); i++) {
        measure(steps[i][0]);
        pass(0);
        assert_int_equal(alarm_states(), steps[i][1]);
    }
}

static void bit_0_resets_the_alarms_on_its_rising_edge(void **state)
{
    (void)state;
    start_with_alarms_at(100, 100);
    measure(100);
    pass(0);
    send_alarm_bits(0xFE);
    assert_int_equal(alarm_states(), 3);
    send_alarm_bits(0x01);
    assert_int_equal(alarm_states(), 0);
    pass(0);
    send_alarm_bits(0x01);
    assert_int_equal(alarm_states(), 3);
}

static void bit_1_takes_the_snapshot_on_its_rising_edge(void **state)
{
    (void)state;
    start_with_alarms_at(100, 100);
    measure(7);
    send_alarm_bits(0xFC);
    pass(0);
    assert_int_equal(bus_read(bench.device, 0x960A, 1), 0);
    send_alarm_bits(0x02);
    pass(0);
    measure(8);
    send_alarm_bits(0x02);
    pass(0);
    assert_int_equal(bus_read(bench.device, 0x960A, 1), 7);
}

static void alarm_bits_need_no_alarm_block(void **state)
{
    (void)state;
    start(1);
    send_alarm_bits(0xFF);
    assert_int_equal(alarm_states(), 0);
}

static void there_is_no_image_without_an_amplifier(void **state)
{
    (void)state;
    uint8_t image[8];
    const iop_config plate = {sizeof plate, .identity = &bench.identity};
    bench.device = rig_start(&plate, NULL);
    assert_int_equal(SEND(1, 0, SETTINGS(0, 1, PIEZO)), 0x06020000);
    assert_int_equal(iop_euromap75_pack(bench.device, image, sizeof image), 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        BENCH_TEST(each_channel_gets_control_word_range_and_type),
        BENCH_TEST(each_channel_gives_status_word_and_value),
        BENCH_TEST(the_most_channels_fit),
        BENCH_TEST(the_first_byte_lowers_the_count_in_both_images_until_a_bus_reset),
        BENCH_TEST(a_wrong_length_or_count_changes_nothing),
        BENCH_TEST(a_bad_value_flags_its_channel_and_stops_nothing_else),
        BENCH_TEST(the_general_sensor_has_the_code_of_its_version),
        BENCH_TEST(a_repeated_image_overrules_what_came_between),
        BENCH_TEST(a_vendors_limit_holds_in_the_image),
        BENCH_TEST(a_vendors_callbacks_see_the_first_image),
        BENCH_TEST(code_44h_is_bad_in_v12_even_where_the_general_sensor_is_in_use),
        BENCH_TEST(no_value_is_in_a_window_of_negative_width),
        BENCH_TEST(the_second_byte_shows_the_or_and_the_and_state),
        BENCH_TEST(bit_0_resets_the_alarms_on_its_rising_edge),
        BENCH_TEST(bit_1_takes_the_snapshot_on_its_rising_edge),
        BENCH_TEST(alarm_bits_need_no_alarm_block),
        BENCH_TEST(there_is_no_image_without_an_amplifier),
    };
    return RUN_IN_BOTH_VERSIONS(tests);
}
