/* Detected sensor types and sensitivities, and status bits 13 and 14. */
#include "bench.h"

enum {
    NEWS = NEW_TYPE | NEW_SENSITIVITY
};

static void start_identified(void)
{
    start(2);
    for (uint16_t channel = 1; channel <= 2; channel++) {
        assert_int_equal(iop_amplifier_report_type(bench.device, channel, TYPE_K), IOP_OK);
        assert_int_equal(iop_amplifier_report_sensitivity(bench.device, channel, -9400), IOP_OK);
    }
    measure(7);
    assert_channel(1, NEWS | ENABLE, 7);
}

static void a_request_clears_the_bit_of_that_object_and_channel(void **state)
{
    (void)state;
    start_identified();
    assert_int_equal(bus_read(bench.device, 0x9126, 0), 2);
    assert_int_equal(bus_read(bench.device, 0x61E2, 0), 2);
    assert_int_equal(bus_read(bench.device, 0x9126, 2), -9400);
    assert_int_equal(status(1), NEWS | ENABLE);
    assert_int_equal(status(2), NEW_TYPE | ENABLE);
    assert_int_equal(bus_read(bench.device, 0x61E2, 1), TYPE_K);
    assert_int_equal(status(1), NEW_SENSITIVITY | ENABLE);
    assert_int_equal(status(2), NEW_TYPE | ENABLE);
}

static void a_read_in_pieces_clears_with_the_last_byte(void **state)
{
    (void)state;
    uint8_t bytes[3];
    start_identified();
    assert_int_equal(iop_read(bench.device, 0x9126, 1, 0, bytes, 3, NULL), 0);
    assert_int_equal(status(1), NEWS | ENABLE);
    assert_int_equal(iop_read(bench.device, 0x9126, 1, 3, bytes, 3, NULL), 0);
    assert_int_equal(status(1), NEW_TYPE | ENABLE);
}

static void an_image_still_shows_the_bits_that_it_clears(void **state)
{
    (void)state;
    const uint32_t entries[] = {IOP_LINK(0x61E2, 1, 8), IOP_LINK(0x9126, 1, 32),
                                IOP_LINK(bench.status_index, 1, 16)};
    static const uint8_t first[] = {TYPE_K, 0x48, 0xDB, 0xFF, 0xFF, 0x10, 0x60};
    static const uint8_t second[] = {TYPE_K, 0x48, 0xDB, 0xFF, 0xFF, 0x10, 0x00};
    uint8_t image[7];
    start_identified();
    const iop_map *map = rig_map(bench.device, IOP_FROM_DEVICE, entries, COUNT(entries));
    assert_int_equal(iop_map_pack(map, image, sizeof image), 0);
    assert_memory_equal(image, first, sizeof image);
    assert_int_equal(iop_map_pack(map, image, sizeof image), 0);
    assert_memory_equal(image, second, sizeof image);
    assert_int_equal(status(2), NEWS | ENABLE);
}

static void only_a_master_that_gets_the_value_clears_a_bit(void **state)
{
    (void)state;
    uint8_t bytes[1024];
    size_t size = 0;
    int64_t number = 0;
    bench.config.alarms = &bench.alarms;
    start_identified();
    assert_int_equal(iop_peek(bench.device, 0x9126, 1, 0, bytes, 4, NULL), 0);
    assert_int_equal(iop_peek(bench.device, 0x61E2, 1, 0, bytes, 1, NULL), 0);
    assert_int_equal(iop_get_integer(bench.device, 0x9126, 1, &number), 0);
    assert_int_equal(iop_save(bench.device, 0, 0xFFFF, bytes, sizeof bytes, &size), IOP_OK);
    assert_int_equal(iop_euromap75_pack(bench.device, bytes, sizeof bytes), 14);
    for (iop_entry entry = {.struct_size = sizeof entry}; iop_next_entry(bench.device, &entry);) {
        assert_int_equal(status(1), NEWS | ENABLE);
    }
    bus_write(bench.device, 0x6503, 1, IOP_LINK(0x9126, 1, 32));
    bus_write(bench.device, 0x6508, 1, IOP_ALARM_BELOW);
    control(1, ENABLE | RESET);
    control(1, ENABLE);
    measure(7);
    measure(7);
    assert_int_equal(bus_read(bench.device, 0x650D, 1), 1);
    assert_int_equal(status(1), NEWS | ENABLE);
}

static void only_a_change_is_news(void **state)
{
    (void)state;
    start_identified();
    bus_read(bench.device, 0x9126, 1);
    bus_read(bench.device, 0x61E2, 1);
    iop_amplifier_report_type(bench.device, 1, TYPE_K);
    iop_amplifier_report_sensitivity(bench.device, 1, -9400);
    assert_int_equal(status(1), ENABLE);
    iop_amplifier_report_type(bench.device, 1, 0);
    iop_amplifier_report_sensitivity(bench.device, 1, 0);
    assert_int_equal(status(1), NEWS | ENABLE);
}

static void a_detected_type_stands_in_for_the_written_one(void **state)
{
    (void)state;
    start(1);
    iop_amplifier_report_type(bench.device, 1, TYPE_K);
    measure(500001);
    assert_calls("select 1 02/1; status 1; start 1-1; ");
    assert_channel(1, NEW_TYPE | ENABLE | OVERLOAD, 500001);
    assert_int_equal(bus_read(bench.device, 0x6110, 1), PIEZO);

    bus_write(bench.device, 0x6110, 1, TYPE_N);
    pass(0);
    assert_calls("status 1; ");
    iop_amplifier_report_type(bench.device, 1, 0);
    pass(0);
    assert_calls("select 1 04/1; status 1; ");
}

static void a_detected_type_that_the_channel_lacks_is_a_configuration_error(void **state)
{
    (void)state;
    start(1);
    assert_int_equal(iop_amplifier_report_type(bench.device, 1, IOP_SENSOR_GENERAL), IOP_OK);
    measure(7);
    assert_int_equal(bus_read(bench.device, 0x61E2, 1), 0x44);
    assert_int_equal(status(1), MISCONFIGURED | INVALID | ENABLE);
}

static void identities_outlast_a_bus_reset_and_are_news_again(void **state)
{
    (void)state;
    start_identified();
    bus_read(bench.device, 0x9126, 1);
    bus_read(bench.device, 0x61E2, 1);
    iop_notify(bench.device, IOP_BUS_RESET);
    assert_channel(1, NEWS | INVALID | ENABLE, 0);
    assert_int_equal(bus_read(bench.device, 0x9126, 1), -9400);
    assert_int_equal(bus_read(bench.device, 0x61E2, 1), TYPE_K);
}

static void a_wrong_report_is_refused_and_changes_nothing(void **state)
{
    (void)state;
    bench.amplifier.pattern_count = 2;
    bench.pattern[0].features = IOP_FEATURE_TYPE_ID;
    bench.pattern[1].features = IOP_FEATURE_SENSITIVITY_ID;
    start(2);
    assert_int_equal(iop_amplifier_report_type(bench.device, 1, 0x05), IOP_ERROR_ARGUMENT);
    assert_int_equal(iop_amplifier_report_type(bench.device, 0, TYPE_K), IOP_ERROR_NO_CHANNEL);
    assert_int_equal(iop_amplifier_report_type(bench.device, 2, TYPE_K), IOP_ERROR_NO_FEATURE);
    assert_int_equal(iop_amplifier_report_sensitivity(bench.device, 1, 1), IOP_ERROR_NO_FEATURE);
    assert_int_equal(iop_amplifier_report_sensitivity(bench.device, 3, 1), IOP_ERROR_NO_CHANNEL);
    pass(0);
    assert_calls("");

    const iop_config plate = {sizeof plate, .identity = &bench.identity};
    assert_int_equal(iop_amplifier_report_type(rig_start(&plate, NULL), 1, TYPE_K),
                     IOP_ERROR_NO_BLOCK);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        BENCH_TEST(a_request_clears_the_bit_of_that_object_and_channel),
        BENCH_TEST(a_read_in_pieces_clears_with_the_last_byte),
        BENCH_TEST(an_image_still_shows_the_bits_that_it_clears),
        BENCH_TEST(only_a_master_that_gets_the_value_clears_a_bit),
        BENCH_TEST(only_a_change_is_news),
        BENCH_TEST(a_detected_type_stands_in_for_the_written_one),
        BENCH_TEST(a_detected_type_that_the_channel_lacks_is_a_configuration_error),
        BENCH_TEST(identities_outlast_a_bus_reset_and_are_news_again),
        BENCH_TEST(a_wrong_report_is_refused_and_changes_nothing),
    };
    return RUN_IN_BOTH_VERSIONS(tests);
}
