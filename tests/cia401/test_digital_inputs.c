#include "module.h"

#define FIRST_LINE "6000:01 6020:01 6100:01 6120:01"

static void polarity_inverts_what_the_master_reads(void **state)
{
    (void)state;
    module_run((design){V30, .inputs = 16});
    set_pins(1, 0x13);
    assert_int_equal(get(0x6000, 1), 0x13);
    put(0x6002, 1, 0x0F);
    assert_int_equal(get(0x6100, 1), 0x001C);
}

static void any_change_is_news_once_in_each_view(void **state)
{
    (void)state;
    module_run((design){V30, .inputs = 200});
    set_pins(1, 0x01);
    assert_heard(FIRST_LINE);
    iop_set_digital_inputs(io.device, 17, 2, (const uint8_t[]){0x82, 0x01});
    assert_heard("");
    cycle(0);
    assert_heard("6000:11 6021:02 6100:09 6120:05 6021:08 6000:12 6021:09");
    set_pins(1, 0x01);
    cycle(1000);
    assert_heard("");
}

static void lines_beyond_an_object_are_no_news_in_it(void **state)
{
    (void)state;
    module_run((design){V14, .inputs = 8160});
    set_pins(257, 0x01);
    assert_heard("6100:81 6120:41");
    set_pins(1020, 0x80);
    assert_heard("6120:FF");
}

static void each_mask_selects_its_edges_after_polarity(void **state)
{
    (void)state;
    for (unsigned bits = 0; bits < 32; bits++) {
        const bool any = (bits & 1) != 0;
        const bool rising = (bits & 2) != 0;
        const bool falling = (bits & 4) != 0;
        const uint8_t inverted = (bits & 8) != 0;
        module_run((design){(bits & 16) != 0 ? V14 : V30, .inputs = 8});
        put(0x6002, 1, inverted);
        set_pins(1, inverted);
        put(0x6006, 1, 0xFE | any);
        put(0x6007, 1, 0xFE | rising);
        put(0x6008, 1, 0xFE | falling);
        heard();
        set_pins(1, inverted ^ 1);
        assert_heard(any || rising ? FIRST_LINE : "");
        assert_int_equal(get(0x6000, 1), 1);
        set_pins(1, inverted);
        assert_heard(any || falling ? FIRST_LINE : "");
    }
}

static void global_enable_silences_news_but_not_the_state(void **state)
{
    (void)state;
    module_run((design){V30, .inputs = 8});
    put(0x6005, 0, 0);
    set_pins(1, 0x01);
    assert_int_equal(get(0x6000, 1), 1);
    put(0x6005, 0, 1);
    assert_heard("");
    set_pins(1, 0x00);
    assert_heard(FIRST_LINE);
}

static void filter_passes_a_level_after_its_time_at_any_cycle(void **state)
{
    (void)state;
    static const uint32_t cycles_us[] = {1, 7, 1000, 4999};
    for (size_t i = 0; i < COUNT(cycles_us); i++) {
        module_run((design){V30, .inputs = 8});
        put(0x6003, 1, 0x01);
        set_pins(1, 0x03);
        uint32_t now_us = 0;
        for (; now_us + cycles_us[i] < FILTER_US; now_us += cycles_us[i]) {
            assert_int_equal(cycle(cycles_us[i]), FILTER_US - now_us - cycles_us[i]);
        }
        cycle(FILTER_US - now_us - 1);
        assert_int_equal(get(0x6000, 1), 0x02);
        heard();
        assert_int_equal(cycle(1), IOP_NEVER);
        assert_int_equal(get(0x6000, 1), 0x03);
        assert_heard(FIRST_LINE);
    }
}

static void bounce_restarts_the_filter_of_that_line_alone(void **state)
{
    (void)state;
    module_run((design){V14, .inputs = 3});
    put(0x6003, 1, 0xFF);
    set_pins(1, 0x05);
    cycle(4000);
    set_pins(1, 0x04);
    set_pins(1, 0x05);
    assert_int_equal(cycle(1000), 4000);
    assert_int_equal(get(0x6000, 1), 0x04);
    cycle(3999);
    assert_int_equal(get(0x6000, 1), 0x04);
    cycle(1);
    assert_int_equal(get(0x6000, 1), 0x05);
}

static void time_before_a_change_does_not_count_for_the_filter(void **state)
{
    (void)state;
    module_run((design){V30, .inputs = 8});
    put(0x6003, 1, 0xFF);
    iop_set_digital_inputs(io.device, 1, 1, (const uint8_t[]){1});
    assert_int_equal(cycle(1000000), FILTER_US);
    assert_int_equal(get(0x6000, 1), 0);
    cycle(0x10001);
    assert_int_equal(get(0x6000, 1), 1);
}

static void switching_the_filter_off_passes_a_waiting_level(void **state)
{
    (void)state;
    module_run((design){V30, .inputs = 8});
    put(0x6038, 2, 1);
    set_pins(1, 0x02);
    put(0x6038, 2, 0);
    assert_int_equal(get(0x6000, 1), 0x02);
    assert_int_equal(cycle(0), IOP_NEVER);
}

static void polarity_acts_behind_the_filter(void **state)
{
    (void)state;
    module_run((design){V30, .inputs = 8});
    put(0x6003, 1, 0xFF);
    put(0x6002, 1, 0x01);
    assert_int_equal(get(0x6000, 1), 0x01);
    assert_heard(FIRST_LINE);
}

static void levels_at_start_need_no_filter_time_and_outlast_a_reset(void **state)
{
    (void)state;
    module_start((design){V30, .inputs = 8});
    bus_write(io.device, 0x6003, 1, 0xFF);
    set_pins(1, 0x81);
    assert_int_equal(get(0x6000, 1), 0x81);
    heard();
    notify(IOP_BUS_RESET);
    assert_int_equal(get(0x6000, 1), 0x81);
    assert_heard("");
}

static void setting_in_an_image_takes_effect(void **state)
{
    (void)state;
    module_run((design){V30, .inputs = 8, .outputs = 8});
    const uint32_t entries[] = {IOP_LINK(0x6002, 1, 8), IOP_LINK(0x6200, 1, 8)};
    iop_map_unpack(rig_map(io.device, IOP_TO_DEVICE, entries, 2), (const uint8_t[]){1, 2}, 2);
    cycle(0);
    assert_heard(FIRST_LINE " do1=02");
}

static void groups_that_do_not_exist_are_refused_whole(void **state)
{
    (void)state;
    const uint8_t levels[3] = {1, 1, 1};
    module_run((design){V30, .inputs = 9});
    assert_int_equal(iop_set_digital_inputs(io.device, 0, 1, levels), IOP_ERROR_NO_CHANNEL);
    assert_int_equal(iop_set_digital_inputs(io.device, 1, 3, levels), IOP_ERROR_NO_CHANNEL);
    assert_int_equal(iop_set_digital_inputs(io.device, 65535, 2, levels), IOP_ERROR_NO_CHANNEL);
    assert_int_equal(iop_set_digital_inputs(io.device, 1, 1, NULL), IOP_ERROR_ARGUMENT);
    cycle(0);
    assert_int_equal(get(0x6100, 1), 0);
    module_run((design){V30, .outputs = 9});
    assert_int_equal(iop_set_digital_inputs(io.device, 1, 1, levels), IOP_ERROR_NO_BLOCK);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(polarity_inverts_what_the_master_reads),
        RIG_TEST(any_change_is_news_once_in_each_view),
        RIG_TEST(lines_beyond_an_object_are_no_news_in_it),
        RIG_TEST(each_mask_selects_its_edges_after_polarity),
        RIG_TEST(global_enable_silences_news_but_not_the_state),
        RIG_TEST(filter_passes_a_level_after_its_time_at_any_cycle),
        RIG_TEST(bounce_restarts_the_filter_of_that_line_alone),
        RIG_TEST(time_before_a_change_does_not_count_for_the_filter),
        RIG_TEST(switching_the_filter_off_passes_a_waiting_level),
        RIG_TEST(polarity_acts_behind_the_filter),
        RIG_TEST(levels_at_start_need_no_filter_time_and_outlast_a_reset),
        RIG_TEST(setting_in_an_image_takes_effect),
        RIG_TEST(groups_that_do_not_exist_are_refused_whole),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
