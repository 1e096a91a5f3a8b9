/* Sensor type lists, the range domain, and the choice of a type and a range. */
#include "bench.h"

#include <string.h>

/* The bit in 61E1h, the code in 6110h of v1.1, and the worth of a count. */
static const struct sensor {
    uint8_t bit;
    uint8_t code;
    uint16_t counts;
    uint32_t constant;
    const char *unit;
} sensors[] = {
    {0, 1, 1000, IOP_LIST_THERMOCOUPLE_J, "°C"},
    {1, 2, 1000, IOP_LIST_THERMOCOUPLE_K, "°C"},
    {2, 3, 1000, IOP_LIST_THERMOCOUPLE_L, "°C"},
    {3, 4, 1000, IOP_LIST_THERMOCOUPLE_N, "°C"},
    {9, 76, 1000, IOP_LIST_PIEZOELECTRIC, "pC"},
    {10, 70, 1000, IOP_LIST_STRAIN_GAUGE, "µV/V"},
    {11, 74, 1000, IOP_LIST_PIEZORESISTIVE, "µV/V"},
    {13, 40, 1000, IOP_LIST_VOLTAGE, "mV"},
    {14, 50, 1000, IOP_LIST_CURRENT, "mA"},
    {15, 68, 1, IOP_LIST_GENERAL, ""},
    {19, 4, 1000, IOP_LIST_N_SWITCH_OVER, "°C"},
    {20, 76, 1000, IOP_LIST_PIEZO_SWITCH_OVER, "pC"},
    {21, 39, 1000, IOP_LIST_KTY, "°C"},
    {22, 30, 1000, IOP_LIST_PT100, "°C"},
    {23, 33, 1000, IOP_LIST_PT1000, "°C"},
    {24, 69, 1000, IOP_LIST_FLOW, "cm³/s"},
    {25, 88, 10, IOP_LIST_STROKE, "µm"},
    {26, 89, 10, IOP_LIST_VELOCITY, "µm/s"},
};

/* clang-format off */
#define CHARGE_GROUP \
    0x00, 0x02, 0x10, 0x00, 0x02, \
    0x00, 0x00, 0x00, 0x00, 0x40, 0x4B, 0x4C, 0x00, \
    0x00, 0x00, 0x00, 0x00, 0x00, 0x2D, 0x31, 0x01
#define TEMPERATURE_GROUP \
    0x0F, 0x00, 0x08, 0x00, 0x01, \
    0x00, 0x00, 0x00, 0x00, 0x20, 0xA1, 0x07, 0x00
/* clang-format on */

static const uint8_t example_1[] = {0x01, CHARGE_GROUP};
static const uint8_t example_2[] = {0x01, TEMPERATURE_GROUP};
static const uint8_t example_3[] = {0x02, CHARGE_GROUP, TEMPERATURE_GROUP};

static void start_with_group(const iop_range_group *group, uint8_t sensor)
{
    bench.pattern[0].features = 0;
    bench.pattern[0].groups = group;
    bench.pattern[0].group_count = 1;
    bench.pattern[0].sensor = sensor;
    start(1);
}

/* Reads the domain in every piece that there is, and some that run past its end. */
static void assert_domain(uint8_t channel, const uint8_t *expected, size_t size)
{
    for (size_t offset = 0; offset <= size + 1; offset++) {
        for (size_t capacity = 0; capacity <= size + 1; capacity++) {
            uint8_t piece[64];
            uint8_t wanted[64];
            size_t total = 0;
            for (size_t i = 0; i < sizeof piece; i++) {
                piece[i] = 0xEE;
                wanted[i] = i < capacity && offset + i < size ? expected[offset + i] : 0xEE;
            }
            assert_int_equal(
                iop_read(bench.device, 0x61E4, channel, offset, piece, capacity, &total), 0);
            assert_int_equal(total, size);
            assert_memory_equal(piece, wanted, sizeof piece);
        }
    }
}

static void send_pair(uint8_t sensor, uint8_t range)
{
    const uint32_t entries[] = {IOP_LINK(0x6110, 1, 8), IOP_LINK(0x61E3, 1, 8)};
    const uint8_t image[] = {sensor, range};
    assert_int_equal(iop_map_unpack(rig_map(bench.device, IOP_TO_DEVICE, entries, 2), image, 2), 0);
}

static void each_list_bit_admits_its_code_alone(void **state)
{
    (void)state;
    for (const struct sensor *sensor = sensors; sensor < sensors + COUNT(sensors); sensor++) {
        const iop_range_group group = {sensor->constant, 1, &(iop_range){-5, 5}};
        const int shown = sensor->code == 68 && !bench.is_v11 ? 0 : sensor->code;
        start_with_group(&group, sensor->code);
        assert_int_equal(bus_read(bench.device, 0x61E1, 1), UINT32_C(1) << sensor->bit);
        assert_int_equal(bus_read(bench.device, 0x6110, 1), shown);
        for (int code = 0; code < (bench.is_v11 ? 0x100 : 0x200); code++) {
            assert_int_equal(try_write(bench.device, 0x6110, 1, code),
                             code == shown ? 0 : 0x06090030);
        }
        measure(5);
        assert_channel(1, ENABLE, 5);
    }
}

static void a_channel_with_one_type_need_not_name_it(void **state)
{
    (void)state;
    for (const struct sensor *sensor = sensors; sensor < sensors + COUNT(sensors); sensor++) {
        const iop_range_group group = {sensor->constant, 1, &(iop_range){-5, 5}};
        start_with_group(&group, 0);
        assert_int_equal(bus_read(bench.device, 0x6110, 1),
                         sensor->code == 68 && !bench.is_v11 ? 0 : sensor->code);
        measure(5);
        assert_channel(1, ENABLE, 5);
    }
    bench.pattern[0].groups = &example_groups[0]; /* both bits of one type */
    bench.pattern[0].features = IOP_FEATURE_TEACH_IN;
    start(1);
    assert_int_equal(bus_read(bench.device, 0x6110, 1), PIEZO);
}

static void feature_bits_have_their_places(void **state)
{
    (void)state;
    static const uint32_t features[] = {IOP_FEATURE_END_OF_COOLING, IOP_FEATURE_TEACH_IN,
                                        IOP_FEATURE_SENSITIVITY_ID, IOP_FEATURE_TYPE_ID};
    for (unsigned i = 0; i < COUNT(features); i++) {
        bench.pattern[0].features = features[i];
        start(1);
        assert_int_equal(bus_read(bench.device, 0x61E1, 1), 0x0018020F | UINT32_C(1) << (28 + i));
    }
}

static void known_codes_alone_have_a_description(void **state)
{
    (void)state;
    bool known[256] = {false};
    for (const struct sensor *sensor = sensors; sensor < sensors + COUNT(sensors); sensor++) {
        const iop_sensor_info *info = iop_sensor_describe(sensor->code);
        assert_int_equal(info->sensor, sensor->code);
        assert_int_equal(info->counts, sensor->counts);
        assert_string_equal(info->unit, sensor->unit);
        known[sensor->code] = true;
    }
    for (unsigned code = 0; code < COUNT(known); code++) {
        assert_int_equal(iop_sensor_describe((uint8_t)code) != NULL, known[code]);
    }
}

static void the_three_example_domains_read_whole_and_in_pieces(void **state)
{
    (void)state;
    bench.amplifier.pattern_count = 3;
    bench.pattern[0].group_count = 1;
    bench.pattern[1].groups = &example_groups[1];
    bench.pattern[1].group_count = 1;
    bench.pattern[1].sensor = TYPE_K;
    start(3);
    assert_domain(1, example_1, sizeof example_1);
    assert_domain(2, example_2, sizeof example_2);
    assert_domain(3, example_3, sizeof example_3);
}

static void a_negative_span_is_in_twos_complement(void **state)
{
    (void)state;
    static const uint8_t expected[] = {1, 0x00, 0x20, 0,    0,    1,    0,
                                       0, 0,    0x80, 0xFE, 0xFF, 0xFF, 0xFF};
    const iop_range_group group = {IOP_LIST_VOLTAGE, 1, &(iop_range){INT32_MIN, -2}};
    start_with_group(&group, VOLTAGE);
    assert_domain(1, expected, sizeof expected);
}

static void a_group_may_have_255_ranges(void **state)
{
    (void)state;
    iop_range ranges[255];
    for (int32_t i = 0; i < 255; i++) {
        ranges[i] = (iop_range){0, i + 1};
    }
    const iop_range_group group = {IOP_LIST_VOLTAGE, 255, ranges};
    size_t size = 0;
    start_with_group(&group, VOLTAGE);
    assert_int_equal(iop_read(bench.device, 0x61E4, 1, 0, NULL, 0, &size), 0);
    assert_int_equal(size, 1 + 5 + 255 * 8);
    bus_write(bench.device, 0x61E3, 1, 255);
    measure(255);
    assert_channel(1, ENABLE, 255);
}

static void a_range_is_found_by_type_and_number(void **state)
{
    (void)state;
    assert_int_equal(iop_range_find(example_groups, 2, PIEZO, 2)->end, 20000000);
    assert_int_equal(iop_range_find(example_groups, 2, TYPE_N, 1)->end, 500000);
    assert_null(iop_range_find(example_groups, 2, TYPE_N, 2));
    assert_null(iop_range_find(example_groups, 2, PIEZO, 0));
    assert_null(iop_range_find(example_groups, 2, VOLTAGE, 1));
    assert_null(iop_range_find(example_groups, 2, 0, 1));
}

static void a_request_that_can_never_be_valid_is_refused(void **state)
{
    (void)state;
    start(1);
    measure(7);
    assert_int_equal(try_write(bench.device, 0x61E3, 1, 0), 0x06090032);
    assert_int_equal(try_write(bench.device, 0x61E3, 1, 3), 0x06090031);
    assert_int_equal(try_write(bench.device, 0x6110, 1, VOLTAGE), 0x06090030);
    pass(0);
    assert_int_equal(bus_read(bench.device, 0x61E3, 1), 1);
    assert_int_equal(bus_read(bench.device, 0x6110, 1), PIEZO);
    assert_channel(1, ENABLE, 7);
}

static void a_wrong_combination_is_flagged_until_the_pair_is_valid(void **state)
{
    (void)state;
    bench.pattern[0].sensor = TYPE_K;
    start(2);
    bus_write(bench.device, 0x61E3, 1, 2);
    measure(7);
    assert_int_equal(status(1), MISCONFIGURED | INVALID | ENABLE);
    assert_channel(2, ENABLE, 7);
    bus_write(bench.device, 0x61E3, 1, 1);
    pass(0);
    assert_channel(1, ENABLE, 7);
}

static void a_pair_written_between_two_cycles_shows_no_error(void **state)
{
    (void)state;
    bench.pattern[0].range = 2;
    start(1);
    bus_write(bench.device, 0x6110, 1, TYPE_K);
    assert_int_equal(status(1), INVALID | ENABLE);
    bus_write(bench.device, 0x61E3, 1, 1);
    pass(0);
    assert_calls("select 1 02/1; ");
}

static void a_new_type_invalidates_and_drops_the_running_conversion(void **state)
{
    (void)state;
    start(1);
    measure(7);
    sync_after(CYCLE_US);
    bus_write(bench.device, 0x6110, 1, TYPE_K);
    assert_channel(1, ENABLE | BUSY, 7);
    pass(0);
    feed(1, 8);
    assert_channel(1, INVALID | ENABLE, 7);
    measure(9);
    assert_channel(1, ENABLE, 9);
}

static void a_new_type_drops_a_waiting_sample(void **state)
{
    (void)state;
    start(1);
    feed(1, 7);
    bus_write(bench.device, 0x6110, 1, TYPE_K);
    sync_after(CYCLE_US);
    assert_channel(1, INVALID | ENABLE | BUSY, 0);
}

static void a_charge_sampled_during_a_mismatch_is_never_a_valid_temperature(void **state)
{
    (void)state;
    bench.pattern[0].range = 2;
    start(1);
    bus_write(bench.device, 0x6110, 1, TYPE_K);
    measure(4000);
    sync_after(CYCLE_US);
    bus_write(bench.device, 0x61E3, 1, 1);
    pass(0);
    assert_int_equal(status(1), INVALID | ENABLE | BUSY);
    feed(1, 4000);
    assert_int_equal(status(1), INVALID | ENABLE);
    measure(21000);
    assert_channel(1, ENABLE, 21000);
}

static void a_bad_value_in_an_image_keeps_the_old_one_and_is_flagged(void **state)
{
    (void)state;
    static const uint8_t bad[][2] = {{VOLTAGE, 1}, {0, 1},     {0x44, 1},   {0xFF, 1},
                                     {PIEZO, 0},   {PIEZO, 3}, {0xFF, 0xFF}};
    start(1);
    for (size_t i = 0; i < COUNT(bad); i++) {
        send_pair(bad[i][0], bad[i][1]);
        measure(7);
        measure(7);
        assert_int_equal(status(1), MISCONFIGURED | INVALID | ENABLE);
        assert_int_equal(bus_read(bench.device, 0x6110, 1), PIEZO);
        assert_int_equal(bus_read(bench.device, 0x61E3, 1), 1);
        send_pair(PIEZO, 1);
        pass(0);
        assert_channel(1, ENABLE, 7);
    }
}

static void a_good_range_does_not_excuse_a_bad_type(void **state)
{
    (void)state;
    start(1);
    send_pair(VOLTAGE, 0);
    bus_write(bench.device, 0x61E3, 1, 1);
    measure(7);
    assert_int_equal(status(1), MISCONFIGURED | INVALID | ENABLE);
    bus_write(bench.device, 0x6110, 1, PIEZO);
    pass(0);
    assert_channel(1, ENABLE, 7);
}

static void a_value_outside_the_range_is_flagged_but_valid_and_unclipped(void **state)
{
    (void)state;
    static const int32_t steps[][2] = {
        {0, 0}, {5000000, 0},          {5000001, OVERLOAD},    {1, 0}, {-1, UNDERLOAD},
        {1, 0}, {INT32_MAX, OVERLOAD}, {INT32_MIN, UNDERLOAD}, {0, 0}};
    start(1);
    for (size_t i = 0; i < COUNT(steps); i++) {
        measure(steps[i][0]);
        assert_channel(1, ENABLE | steps[i][1], steps[i][0]);
    }
}

static void a_new_range_judges_the_present_value_in_the_next_cycle(void **state)
{
    (void)state;
    start(1);
    measure(6000000);
    bus_write(bench.device, 0x61E3, 1, 2);
    assert_channel(1, ENABLE | OVERLOAD, 6000000);
    pass(0);
    assert_channel(1, ENABLE, 6000000);
    measure(20000001);
    assert_channel(1, ENABLE | OVERLOAD, 20000001);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        BENCH_TEST(each_list_bit_admits_its_code_alone),
        BENCH_TEST(a_channel_with_one_type_need_not_name_it),
        BENCH_TEST(feature_bits_have_their_places),
        BENCH_TEST(known_codes_alone_have_a_description),
        BENCH_TEST(the_three_example_domains_read_whole_and_in_pieces),
        BENCH_TEST(a_negative_span_is_in_twos_complement),
        BENCH_TEST(a_group_may_have_255_ranges),
        BENCH_TEST(a_range_is_found_by_type_and_number),
        BENCH_TEST(a_request_that_can_never_be_valid_is_refused),
        BENCH_TEST(a_wrong_combination_is_flagged_until_the_pair_is_valid),
        BENCH_TEST(a_pair_written_between_two_cycles_shows_no_error),
        BENCH_TEST(a_new_type_invalidates_and_drops_the_running_conversion),
        BENCH_TEST(a_new_type_drops_a_waiting_sample),
        BENCH_TEST(a_charge_sampled_during_a_mismatch_is_never_a_valid_temperature),
        BENCH_TEST(a_bad_value_in_an_image_keeps_the_old_one_and_is_flagged),
        BENCH_TEST(a_good_range_does_not_excuse_a_bad_type),
        BENCH_TEST(a_value_outside_the_range_is_flagged_but_valid_and_unclipped),
        BENCH_TEST(a_new_range_judges_the_present_value_in_the_next_cycle),
    };
    return RUN_IN_BOTH_VERSIONS(tests);
}
