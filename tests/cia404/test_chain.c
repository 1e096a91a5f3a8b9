/* An input's way from the field value to the net value. */
#include "station.h"
#include "support/random.h"

#include <math.h>

static void a_channel_is_invalid_until_its_first_sample(void **state)
{
    (void)state;
    start(2);
    assert_input(1, 0);
    feed(1, 25050);
    assert_input(0, 251);
    assert_entry(0x9100, 1, 25050);
    assert_entry(0x6100, 1, bits_of(25050));
    assert_entry(0x6150, 2, 1);
}

static void the_stages_follow_in_order(void **state)
{
    (void)state;
    start(1);
    put(0x7120, 1, 4000);
    put(0x7121, 1, 100);
    put(0x7122, 1, 20000);
    put(0x7123, 1, 900);
    feed(1, 8000);
    assert_input(0, 300);
    put(0x6126, 1, bits_of(2));
    assert_input(0, 600);
    put(0x6127, 1, bits_of(1.5F));
    assert_input(0, 615);
    put(0x7124, 1, -5);
    assert_input(0, 610);
    put(0x7138, 1, 10000);
    assert_input(0, 610);
    assert_entry(0x7140, 1, -9390);
}

static void the_chain_agrees_with_floating_point(void **state)
{
    (void)state;
    station.inputs[0].span = (iop_range){0, 0};
    station.inputs[0].digits = 4;
    start(1);
    random_seed(404);
    for (unsigned trial = 0; trial < 2000; trial++) {
        const int32_t f1 = (int32_t)random_between(-8000000, 8000000);
        const int32_t f2 = f1 + (int32_t)random_between(1000000, 8000000) * (trial % 2 ? 1 : -1);
        const int32_t v1 = (int32_t)random_between(-9000000, 9000000);
        const int32_t v2 = (int32_t)random_between(-9000000, 9000000);
        const int32_t offset = (int32_t)random_between(-99999, 99999);
        const int32_t sample = (int32_t)random_between(-8000000, 8000000);
        const float factor = (float)random_normal();
        put(0x9120, 1, f1);
        put(0x9121, 1, v1);
        put(0x9122, 1, f2);
        put(0x9123, 1, v2);
        put(0x9124, 1, offset);
        put(0x6126, 1, bits_of(factor));
        feed(1, sample);
        const double line = v1 + ((double)sample - f1) * (v2 - v1) / (f2 - f1);
        assert_true(fabs((double)get(0x9130, 1) - (line * (double)factor + offset)) <= 0.5001);
    }
}

static void a_fine_factor_keeps_all_its_bits(void **state)
{
    (void)state;
    station.inputs[0].scaling = (iop_scaling){0, 0, 1, 10};
    start(1);
    put(0x6132, 1, 6);
    put(0x6126, 1, bits_of(0x1p-31F));
    feed(1, 1 << 30);
    assert_input(0, 500000);
    assert_entry(0x6126, 1, bits_of(0x1p-31F));
}

static void extreme_settings_saturate(void **state)
{
    (void)state;
    start(1);
    put(0x6122, 1, bits_of(1e-9F));
    put(0x6123, 1, bits_of(0x1p31F));
    put(0x6126, 1, bits_of(3e38F));
    put(0x6127, 1, bits_of(0x1p31F));
    put(0x6124, 1, bits_of(0x1p31F));
    put(0x6138, 1, bits_of(-0x1p31F));
    feed(1, INT32_MAX);
    assert_input(3, INT32_MAX);
    assert_entry(0x6140, 1, bits_of(0x1p31F));
}

static void two_points_at_one_field_value_are_flagged_not_refused(void **state)
{
    (void)state;
    start(1);
    feed(1, 2000);
    put(0x7120, 1, 1000);
    assert_input(1, 20);
    put(0x7122, 1, 3000);
    assert_input(0, 5);
}

static void outside_the_span_the_value_is_flagged_and_kept(void **state)
{
    (void)state;
    start(1);
    feed(1, 1800000);
    assert_input(0, 18000);
    feed(1, 1800001);
    assert_input(3, 18000);
    feed(1, -200000);
    assert_input(0, -2000);
    feed(1, -300000);
    assert_input(5, -3000);
    put(0x7124, 1, 1000);
    assert_input(0, -2000);
}

static void a_span_starts_below_its_end(void **state)
{
    (void)state;
    start(1);
    assert_refuses(0x7148, 1, 18000, 0x06090036);
    assert_refuses(0x6149, 1, bits_of(-200), 0x06090036);
    put(0x7148, 1, 17999);
}

static void a_saved_set_loads_though_it_crosses_the_defaults(void **state)
{
    (void)state;
    start(1);
    put(0x7149, 1, 30000);
    put(0x7148, 1, 20000);
    put(0x7122, 1, 2000);
    put(0x7120, 1, 1000);
    put(0x7123, 1, 25000);
    power_cycle();
    feed(1, 2000);
    assert_input(0, 25000);
    assert_entry(0x7148, 1, 20000);
}

static void the_moving_average_is_a_first_order_lag(void **state)
{
    (void)state;
    start(1);
    put(0x6132, 1, 5);
    put(0x61A0, 1, 1);
    put(0x61A1, 1, 4);
    feed(1, 1000);
    assert_input(0, 100000);
    for (int step = 1; step <= 60; step++) {
        feed(1, 2000);
        assert_input(0, lround(200000 - 100000 * pow(0.75, step)));
        assert_entry(0x7100, 1, 2000);
    }
}

static void the_repeating_average_publishes_every_kth_sample(void **state)
{
    (void)state;
    start(1);
    put(0x61A0, 1, 2);
    put(0x61A1, 1, 3);
    feed(1, 1000);
    feed(1, 2000);
    assert_input(1, 0);
    feed(1, 6000);
    assert_input(0, 30);
    feed(1, 9000);
    put(0x61A1, 1, 3);
    feed(1, 9000);
    assert_input(0, 30);
    feed(1, 3000);
    assert_input(0, 70);
    feed(1, 50000);
    put(0x61A1, 1, 2);
    feed(1, 1000);
    feed(1, 2000);
    assert_input(0, 15);
}

static void the_longest_average_of_the_largest_samples_is_exact(void **state)
{
    (void)state;
    station.inputs[0].span = (iop_range){0, 0};
    start(1);
    put(0x6132, 1, 3);
    put(0x61A0, 1, 2);
    put(0x61A1, 1, 255);
    for (unsigned n = 0; n < 255; n++) {
        feed(1, INT32_MIN);
    }
    assert_input(0, INT32_MIN);
}

static void a_filter_constant_of_zero_filters_nothing(void **state)
{
    (void)state;
    start(1);
    put(0x61A1, 1, 0);
    for (int32_t type = 1; type <= 2; type++) {
        put(0x61A0, 1, type);
        feed(1, 9000);
        feed(1, type * 1000);
        assert_input(0, type * 10);
    }
}

static void autozero_sets_the_offset_and_autotare_the_tare(void **state)
{
    (void)state;
    start(1);
    put(0x7124, 1, 7);
    feed(1, 12340);
    put(0x6125, 1, ZERO);
    put(0x6125, 1, ZERO);
    assert_entry(0x6130, 1, 0);
    assert_entry(0x6124, 1, bits_of(-12.34F));
    feed(1, 15340);
    put(0x6139, 1, TARA);
    assert_entry(0x7138, 1, 30);
    feed(1, 16340);
    assert_input(0, 40);
    assert_entry(0x7140, 1, 10);
}

static void commands_need_their_signature_and_a_value(void **state)
{
    (void)state;
    start(1);
    assert_refuses(0x6125, 1, ZERO, 0x08000022);
    assert_refuses(0x6139, 1, TARA, 0x08000022);
    assert_refuses(0x6160, 1, 2, 0x08000022);
    put(0x6160, 1, 0xF9);
    feed(1, -250000);
    assert_refuses(0x6125, 1, TARA, 0x08000020);
    assert_refuses(0x6139, 1, ZERO, 0x08000020);
    put(0x6125, 1, ZERO); /* being outside the span is often why one zeroes */
    assert_input(0, 0);
    put(0x6110, 1, LOOP);
    feed(1, 21000);
    assert_refuses(0x6125, 1, ZERO, 0x08000022);
}

static void cyclic_control(uint8_t bits)
{
    assert_int_equal(iop_write_cyclic(station.device, 0x6160, 1, &bits, 1), 0);
    pass(0);
}

static void the_control_byte_acts_on_each_request_and_on_an_images_edge(void **state)
{
    (void)state;
    start(1);
    feed(1, 1000);
    cyclic_control(4);
    feed(1, 3000);
    cyclic_control(4);
    assert_entry(0x7140, 1, 20);
    cyclic_control(0);
    cyclic_control(4);
    assert_entry(0x7140, 1, 0);
    feed(1, 4000);
    put(0x6160, 1, 4);
    assert_entry(0x7138, 1, 40);
    put(0x6161, 1, 4);
    put(0x6160, 1, 2);
    assert_input(0, 40);
    put(0x6161, 1, 6);
    put(0x6160, 1, 6);
    assert_input(0, 0);
    assert_entry(0x7140, 1, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        STATION_TEST(a_channel_is_invalid_until_its_first_sample),
        STATION_TEST(the_stages_follow_in_order),
        STATION_TEST(the_chain_agrees_with_floating_point),
        STATION_TEST(a_fine_factor_keeps_all_its_bits),
        STATION_TEST(extreme_settings_saturate),
        STATION_TEST(two_points_at_one_field_value_are_flagged_not_refused),
        STATION_TEST(outside_the_span_the_value_is_flagged_and_kept),
        STATION_TEST(a_span_starts_below_its_end),
        STATION_TEST(a_saved_set_loads_though_it_crosses_the_defaults),
        STATION_TEST(the_moving_average_is_a_first_order_lag),
        STATION_TEST(the_repeating_average_publishes_every_kth_sample),
        STATION_TEST(the_longest_average_of_the_largest_samples_is_exact),
        STATION_TEST(a_filter_constant_of_zero_filters_nothing),
        STATION_TEST(autozero_sets_the_offset_and_autotare_the_tare),
        STATION_TEST(commands_need_their_signature_and_a_value),
        STATION_TEST(the_control_byte_acts_on_each_request_and_on_an_images_edge),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
