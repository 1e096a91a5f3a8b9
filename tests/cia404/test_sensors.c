/* Sensor types in the chain. tests/sensors/ proves the curves themselves. */
#include "station.h"

/* From the tables of IEC 60584-1 and IEC 60751. */
enum {
    K_25_UV = 1000,
    K_300_UV = 12209,
    K_1372_UV = 54886,
    PT100_100_MILLIOHMS = 138506
};

static void a_thermocouple_is_compensated_by_its_own_cold_junction(void **state)
{
    (void)state;
    station.inputs[0].sensor = TYPE_K;
    start(2);
    assert_int_equal(iop_set_cold_junction(station.device, 2, 1, 25000), IOP_OK);
    feed(1, K_300_UV);
    feed(2, K_300_UV - K_25_UV);
    assert_input(0, 3000);
    assert_entry(0x7130, 2, 3000);
    feed(1, 0);
    assert_int_equal(iop_set_cold_junction(station.device, 1, 2, 30000), IOP_OK);
    pass(0);
    assert_input(0, 300);
}

static void a_cold_junction_needs_the_block_and_the_channel(void **state)
{
    (void)state;
    start(2);
    assert_int_equal(iop_set_cold_junction(station.device, 0, 1, 0), IOP_ERROR_NO_CHANNEL);
    assert_int_equal(iop_set_cold_junction(station.device, 2, 2, 0), IOP_ERROR_NO_CHANNEL);
    station.config.measuring = NULL;
    start(2);
    assert_int_equal(iop_set_cold_junction(station.device, 1, 1, 0), IOP_ERROR_NO_BLOCK);
}

static void an_impossible_cold_junction_is_a_fault_of_thermocouples_alone(void **state)
{
    (void)state;
    station.inputs[0].sensor = TYPE_K;
    start(1);
    feed(1, K_300_UV);
    forget_calls();
    iop_set_cold_junction(station.device, 1, 1, 2000000);
    pass(0);
    assert_input(1, 3000);
    assert_calls("5030 on 1; 6150:01; ");
    put(0x6110, 1, PT100);
    feed(1, PT100_100_MILLIOHMS);
    assert_input(0, 1000);
}

static void a_curve_replaces_the_line_but_not_factor_and_offsets(void **state)
{
    (void)state;
    station.inputs[0].sensor = PT100;
    start(1);
    put(0x7123, 1, 777);
    put(0x6126, 1, bits_of(2));
    put(0x7124, 1, 15);
    feed(1, PT100_100_MILLIOHMS);
    assert_input(0, 2015);
}

static void beyond_a_curve_nothing_is_extrapolated(void **state)
{
    (void)state;
    station.inputs[0].sensor = TYPE_K;
    station.inputs[0].span = (iop_range){0, 0};
    start(1);
    feed(1, K_1372_UV + 100);
    assert_input(3, 13720);
    feed(1, INT32_MAX);
    assert_input(3, 13720);
    feed(1, INT32_MIN);
    assert_input(5, -2700);
}

static void a_count_may_have_another_worth(void **state)
{
    (void)state;
    station.sensors[1].count_worth = 1;
    station.sensors[2].count_worth = 10;
    station.inputs[0].sensor = TYPE_K;
    start(1);
    feed(1, K_300_UV * 1000);
    assert_input(0, 3000);
    put(0x6110, 1, PT100);
    feed(1, PT100_100_MILLIOHMS / 10);
    assert_input(0, 1000);
}

static void a_temperature_follows_its_unit(void **state)
{
    (void)state;
    station.inputs[0].sensor = PT100;
    start(1);
    assert_entry(0x6131, 1, CELSIUS);
    put(0x6132, 1, 2);
    feed(1, PT100_100_MILLIOHMS);
    put(0x6131, 1, FAHRENHEIT);
    assert_input(0, 21200);
    put(0x6131, 1, KELVIN);
    assert_input(0, 37315);
    put(0x6110, 1, PLAIN);
    put(0x6131, 1, FAHRENHEIT);
    feed(1, 1000);
    assert_input(0, 100);
}

static void only_a_sensor_of_another_quantity_changes_the_unit(void **state)
{
    (void)state;
    start(1);
    put(0x6110, 1, TYPE_K);
    assert_entry(0x6131, 1, CELSIUS);
    put(0x6131, 1, FAHRENHEIT);
    put(0x6110, 1, PT100);
    power_cycle();
    assert_entry(0x6131, 1, FAHRENHEIT);
    put(0x6110, 1, LOOP);
    assert_entry(0x6131, 1, MILLIAMPS);
}

static void a_current_loop_tells_overload_from_a_break(void **state)
{
    (void)state;
    station.inputs[0].sensor = LOOP;
    start(1);
    feed(1, 20500);
    assert_input(0, 205);
    feed(1, 20501);
    assert_input(3, 205);
    feed(1, 3800);
    assert_input(0, 38);
    feed(1, 3600);
    assert_input(5, 36);
    feed(1, 3599);
    assert_input(1, 36);
    assert_entry(0x7100, 1, 3599);
}

static void a_broken_loop_is_not_hidden_by_the_filter_nor_left_in_it(void **state)
{
    (void)state;
    station.inputs[0].sensor = LOOP;
    start(1);
    put(0x61A0, 1, 1);
    put(0x61A1, 1, 200);
    feed(1, 20000);
    feed(1, 0);
    assert_input(1, 200);
    feed(1, 5000);
    assert_input(0, 50);
}

static uint8_t square(void *context, uint16_t channel, int32_t field_value, int32_t cold_junction,
                      int32_t *value)
{
    assert_ptr_equal(context, &station);
    assert_true(station.in_cycle);
    assert_int_equal(channel, 1);
    *value = field_value * field_value + cold_junction;
    if (field_value < 0) {
        return 200;
    }
    return field_value > 100 ? IOP_CURVE_ABOVE : IOP_CURVE_WITHIN;
}

static void a_vendor_may_bring_a_curve(void **state)
{
    (void)state;
    station.sensors[3] =
        (iop_measuring_sensor){sizeof station.sensors[3], 10000, .own_curve = square};
    start(1);
    put(0x6110, 1, 10000);
    assert_calls("in 1 type 10000 #4; ");
    iop_set_cold_junction(station.device, 1, 1, 100);
    feed(1, 50);
    assert_input(0, 26);
    feed(1, 200);
    assert_input(3, 401);
    feed(1, -1);
    assert_input(1, 401);
}

static void channels_repeat_the_pattern(void **state)
{
    (void)state;
    station.inputs[1].sensors = &station.sensors[2];
    station.inputs[1].sensor_count = 1;
    station.inputs[1].sensor = PT100;
    station.measuring.pattern_count = 2;
    start(4);
    assert_entry(0x6110, 3, PLAIN);
    assert_entry(0x6110, 4, PT100);
    assert_refuses(0x6110, 4, TYPE_K, 0x06090030);
}

/* A pressure transmitter whose fixed scaling and Integer16 objects are all that the bus sees. */
static void a_vendor_may_show_a_subset_with_its_own_defaults(void **state)
{
    (void)state;
    enum {
        FIXED = IOP_READ | IOP_HAS_INITIAL
    };
    static const iop_object rows[] = {
        {0x61A1, .type = IOP_UNSIGNED16, .access = FIXED | IOP_WRITE, .source = 0x61A1,
         .initial = 1},
        {0x7122, .access = FIXED, .source = 0x7122, .initial = 4096},
        {0x7123, .access = FIXED, .source = 0x7123, .initial = 4000},
        {0x7130, .access = IOP_READ, .source = 0x7130},
    };
    int64_t unused = 0;
    use_rows(rows);
    station.config.listed_only = true;
    start(1);
    feed(1, 1024);
    assert_entry(0x7130, 1, 1000);
    assert_int_equal(try_read(station.device, 0x6130, 1, &unused), 0x06020000);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        STATION_TEST(a_thermocouple_is_compensated_by_its_own_cold_junction),
        STATION_TEST(a_cold_junction_needs_the_block_and_the_channel),
        STATION_TEST(an_impossible_cold_junction_is_a_fault_of_thermocouples_alone),
        STATION_TEST(a_curve_replaces_the_line_but_not_factor_and_offsets),
        STATION_TEST(beyond_a_curve_nothing_is_extrapolated),
        STATION_TEST(a_count_may_have_another_worth),
        STATION_TEST(a_temperature_follows_its_unit),
        STATION_TEST(only_a_sensor_of_another_quantity_changes_the_unit),
        STATION_TEST(a_current_loop_tells_overload_from_a_break),
        STATION_TEST(a_broken_loop_is_not_hidden_by_the_filter_nor_left_in_it),
        STATION_TEST(a_vendor_may_bring_a_curve),
        STATION_TEST(channels_repeat_the_pattern),
        STATION_TEST(a_vendor_may_show_a_subset_with_its_own_defaults),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
