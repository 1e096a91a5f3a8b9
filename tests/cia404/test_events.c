/* What counts as news of an input. */
#include "station.h"

static void start_at(int32_t sample)
{
    start(1);
    feed(1, sample);
    assert_calls("6150:01; ");
}

#define assert_sample_gives(sample, calls) (feed(1, sample), assert_calls(calls))

static void by_default_a_moving_value_is_no_news(void **state)
{
    (void)state;
    start_at(0);
    assert_sample_gives(1000000, "");
    assert_sample_gives(-100000, "");
}

static void a_delta_counts_from_the_last_news(void **state)
{
    (void)state;
    start_at(0);
    put(0x7133, 1, 10);
    assert_sample_gives(10000, "7130:01; ");
    assert_sample_gives(10500, "");
    assert_sample_gives(11000, "");
    assert_sample_gives(11001, "7130:01; ");
    assert_sample_gives(10001, "");
    assert_sample_gives(10000, "7130:01; ");
}

static void an_image_moves_the_deltas_origin_and_a_request_does_not(void **state)
{
    (void)state;
    const uint32_t entry = 0x61300120;
    uint8_t image[4];
    start_at(0);
    const iop_map *map = rig_map(station.device, IOP_FROM_DEVICE, &entry, 1);
    put(0x7133, 1, 10);
    assert_sample_gives(800, "");
    assert_int_equal(iop_map_pack(map, image, sizeof image), 0);
    assert_sample_gives(1600, "");
    assert_entry(0x7130, 1, 16);
    assert_sample_gives(1900, "7130:01; ");
}

static void a_cyclic_read_moves_the_deltas_origin_as_an_image_does(void **state)
{
    (void)state;
    uint8_t image[3] = {0xAA, 0xAA, 0xAA};
    start_at(0);
    put(0x7133, 1, 10);
    assert_sample_gives(800, "");
    assert_int_equal(iop_read_cyclic(station.device, 0x7130, 1, image, 3), 0);
    assert_memory_equal(image, "\x08\0\0", 3);
    assert_sample_gives(1600, "");

    /* What is refused has not been sent. */
    assert_int_equal(iop_read_cyclic(station.device, 0x7130, 1, image, 1), 0x06070013);
    assert_int_equal(image[0], 0);
    assert_int_equal(iop_read_cyclic(station.device, 0x6160, 1, image, 1), 0x06010001);
    assert_sample_gives(1900, "7130:01; ");
}

static void a_limit_fires_once_and_rearms_after_the_hysteresis(void **state)
{
    (void)state;
    start_at(50000);
    put(0x7134, 1, 100);
    put(0x7135, 1, 900);
    put(0x7136, 1, 20);
    assert_sample_gives(90000, "");
    assert_sample_gives(90001, "7130:01; ");
    assert_sample_gives(95000, "");
    assert_sample_gives(88001, "");
    assert_sample_gives(95000, "");
    assert_sample_gives(88000, "");
    assert_sample_gives(95000, "7130:01; ");
    assert_sample_gives(9999, "7130:01; ");
    assert_sample_gives(11999, "");
    assert_sample_gives(0, "");
    assert_sample_gives(12000, "");
    assert_sample_gives(10000, "");
    assert_sample_gives(0, "7130:01; ");
}

static void the_net_value_has_events_of_its_own(void **state)
{
    (void)state;
    start_at(100000);
    put(0x6139, 1, TARA);
    put(0x7145, 1, 50);
    put(0x7144, 1, -50);
    put(0x7135, 1, 1060);
    assert_sample_gives(105001, "7140:01; ");
    assert_sample_gives(106001, "7130:01; ");
    assert_sample_gives(94999, "7140:01; ");
    put(0x7143, 1, 100);
    assert_sample_gives(85000, "");
    assert_sample_gives(84998, "7140:01; ");
}

static void the_field_value_has_a_delta_in_counts(void **state)
{
    (void)state;
    start_at(0);
    put(0x7103, 1, 5);
    assert_sample_gives(-5, "");
    assert_sample_gives(-6, "7100:01; ");
}

static void outside_the_span_events_go_on_and_without_a_value_they_rest(void **state)
{
    (void)state;
    start(1);
    put(0x7134, 1, 100);
    put(0x7133, 1, 10);
    assert_calls("");
    assert_sample_gives(1900000, "F001 on 1; 7130:01; 6150:01; ");
    assert_sample_gives(2000000, "7130:01; ");
}

static void a_vendors_view_shares_the_news(void **state)
{
    (void)state;
    static const iop_object rows[] = {
        {0x2130, .access = IOP_READ | IOP_MAPPABLE, .source = 0x8130}};
    use_rows(rows);
    start_at(0);
    put(0x7133, 1, 1);
    assert_sample_gives(1000, "7130:01; 2130:01; ");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        STATION_TEST(by_default_a_moving_value_is_no_news),
        STATION_TEST(a_delta_counts_from_the_last_news),
        STATION_TEST(an_image_moves_the_deltas_origin_and_a_request_does_not),
        STATION_TEST(a_cyclic_read_moves_the_deltas_origin_as_an_image_does),
        STATION_TEST(a_limit_fires_once_and_rearms_after_the_hysteresis),
        STATION_TEST(the_net_value_has_events_of_its_own),
        STATION_TEST(the_field_value_has_a_delta_in_counts),
        STATION_TEST(outside_the_span_events_go_on_and_without_a_value_they_rest),
        STATION_TEST(a_vendors_view_shares_the_news),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
