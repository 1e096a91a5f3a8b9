#include "module.h"

static void first_cycle_drives_every_group_and_later_ones_only_changes(void **state)
{
    (void)state;
    for (edition each = V30; each <= CIA404; each++) {
        module_start((design){each, .outputs = 17});
        cycle(0);
        assert_heard("do1=00 do2=00 do3=00");
        bus_write(io.device, 0x6200, 2, 0x13);
        assert_heard("");
        cycle(0);
        assert_heard("do2=13");
        put(0x6200, 2, 0x13);
        put(0x6202, 3, 0xFF);
        assert_heard("do3=01");
    }
}

static void toggle_flips_the_written_bits_every_time_and_reads_zero(void **state)
{
    (void)state;
    module_run((design){V14, .outputs = 36});
    put(0x6200, 1, 0x0F);
    put(0x6201, 1, 0x3C);
    assert_int_equal(io.levels[0], 0x33);
    put(0x6230, 10, 1);
    put(0x6230, 11, 0);
    put(0x6301, 2, 0x8001);
    put(0x6321, 2, 0xFFFFFFFF);
    assert_int_equal(get(0x6320, 1), 0x80010233);
    assert_int_equal(get(0x6200, 5), 0x0F);
    assert_int_equal(get(0x6201, 1), 0);

    unpack_one(0x6201, 1, 8, 0x01);
    assert_int_equal(get(0x6200, 1), 0x32);
    unpack_one(0x6201, 1, 8, 0x01);
    assert_int_equal(get(0x6200, 1), 0x33);
}

static void run_with_error_values(edition chosen)
{
    module_run((design){chosen, .outputs = 16});
    put(0x6206, 1, 0x0F);
    put(0x6207, 1, 0x05);
    put(0x6200, 1, 0xF0);
    heard();
}

static void error_values_last_until_a_write_after_the_error(void **state)
{
    (void)state;
    for (unsigned n = 0; n < 9; n++) {
        run_with_error_values((edition)(n / 3));
        set_error(n % 3, true);
        cycle(0);
        assert_heard("do1=F5");
        put(0x6200, 1, 0x0A);
        bus_write(io.device, 0x6200, 1, 0x0A);
        set_error(n % 3, false);
        cycle(1000);
        assert_heard("");
        put(0x6220, 1, 0);
        assert_heard("do1=F4");
        put(0x6200, 1, 0xF0);
        assert_heard("do1=F0");
    }
}

static void state_reads_what_was_written_whatever_an_error_drives(void **state)
{
    (void)state;
    run_with_error_values(V30);
    notify(IOP_BUS_LINK_LOST);
    assert_int_equal(get(0x6200, 1), 0xF0);
    put(0x6300, 1, 0x810A);
    notify(IOP_BUS_LINK_RESTORED);
    assert_int_equal(get(0x6320, 1), 0x810A);
    assert_heard("do1=F5");
    unpack_one(0x6200, 2, 8, 0x81);
    cycle(0);
    assert_heard("do2=81");
}

static void toggle_after_an_error_flips_what_is_driven(void **state)
{
    (void)state;
    run_with_error_values(V14);
    notify(IOP_BUS_LINK_LOST);
    notify(IOP_BUS_LINK_RESTORED);
    put(0x6201, 1, 0x03);
    assert_heard("do1=F5 do1=F6");
    assert_int_equal(get(0x6200, 1), 0xF2);
}

static void second_error_keeps_what_the_first_has_left(void **state)
{
    (void)state;
    run_with_error_values(V30);
    notify(IOP_BUS_LINK_LOST);
    put(0x6200, 1, 0x0A);
    notify(IOP_BUS_LINK_RESTORED);
    put(0x6206, 1, 0);
    notify(IOP_BUS_STOPPED);
    assert_heard("do1=F5");
}

static void reset_switches_a_masked_line_off_as_power_up_does(void **state)
{
    (void)state;
    module_run((design){V30, .outputs = 8});
    put(0x6202, 1, 0x11);
    put(0x6200, 1, 0xFF);
    put(0x6208, 1, 0x0F);
    heard();
    notify(IOP_BUS_RESET);
    assert_heard("do1=11");
    put(0x6202, 1, 0x00);
    assert_heard("do1=10");
}

static void error_lasts_while_any_cause_does(void **state)
{
    (void)state;
    run_with_error_values(V30);
    set_error(0, true);
    set_error(2, true);
    set_error(0, false);
    put(0x6200, 1, 0x00);
    assert_heard("do1=F5");
}

static void error_between_two_cycles_still_counts(void **state)
{
    (void)state;
    run_with_error_values(V30);
    set_error(0, true);
    set_error(0, false);
    cycle(0);
    assert_heard("do1=F5");
}

static void repeated_image_ends_the_error_values(void **state)
{
    (void)state;
    run_with_error_values(V30);
    notify(IOP_BUS_LINK_LOST);
    unpack_one(0x6200, 1, 8, 0xF0);
    notify(IOP_BUS_LINK_RESTORED);
    assert_heard("do1=F5");
    unpack_one(0x6200, 1, 8, 0xF0);
    cycle(0);
    assert_heard("do1=F0");
}

static void pre_operational_is_no_error(void **state)
{
    (void)state;
    run_with_error_values(V30);
    notify(IOP_BUS_PRE_OPERATIONAL);
    assert_heard("");
}

static void error_value_passes_polarity_and_then_the_mask(void **state)
{
    (void)state;
    run_with_error_values(V30);
    put(0x6202, 1, 0x03);
    put(0x6208, 1, 0xFE);
    assert_heard("do1=F3");
    notify(IOP_BUS_STOPPED);
    assert_heard("do1=F7");
}

static void mask_of_v30_keeps_the_old_level(void **state)
{
    (void)state;
    module_run((design){V30, .outputs = 8});
    put(0x6200, 1, 0x33);
    put(0x6208, 1, 0x0F);
    put(0x6200, 1, 0xCC);
    assert_int_equal(cycle(1000000), IOP_NEVER);
    assert_heard("do1=33 do1=3C");
    assert_int_equal(get(0x6200, 1), 0xCC);
    put(0x6208, 1, 0xFF);
    assert_heard("do1=CC");
}

static void filter_of_v14_delays_levels_and_drops_short_pulses(void **state)
{
    (void)state;
    module_run((design){V14, .outputs = 8});
    put(0x6208, 1, 0x06);
    put(0x6200, 1, 0x07);
    assert_int_equal(cycle(FILTER_US - 1), 1);
    put(0x6200, 1, 0x03);
    assert_heard("do1=01");
    assert_int_equal(cycle(1), IOP_NEVER);
    assert_heard("do1=03");
}

static void stored_polarity_is_on_the_pins_from_the_first_cycle(void **state)
{
    (void)state;
    for (edition each = V30; each <= V14; each++) {
        module_run((design){each, .outputs = 8});
        put(0x6202, 1, 0xC3);
        put(0x6208, 1, 0x0F);
        save();
        module_start((design){each, .outputs = 8});
        load();
        cycle(0);
        cycle(FILTER_US);
        assert_heard("do1=C3");
    }
}

static void loading_and_resetting_pass_no_other_level(void **state)
{
    (void)state;
    module_run((design){V30, .outputs = 8});
    put(0x6202, 1, 0xC3);
    put(0x6200, 1, 0x11);
    save();
    heard();
    load();
    cycle(0);
    assert_heard("");
    iop_notify(io.device, IOP_BUS_RESET);
    load();
    cycle(0);
    assert_heard("do1=C3");
    assert_int_equal(get(0x6200, 1), 0);
}

static void reset_in_an_error_keeps_error_values_and_clears_held_lines(void **state)
{
    (void)state;
    run_with_error_values(V30);
    iop_report_device_fault(io.device, true);
    cycle(0);
    notify(IOP_BUS_RESET);
    assert_heard("do1=F5 do1=05");
}

static void polling_gives_the_levels_of_the_last_cycle(void **state)
{
    (void)state;
    uint8_t levels[2] = {0xAA, 0xAA};
    module_configure((design){V30, .outputs = 12});
    io.device = rig_start(&io.config, NULL);
    assert_int_equal(iop_get_digital_outputs(io.device, 1, 2, levels), IOP_ERROR_TOO_EARLY);
    put(0x6302, 1, 0x0100);
    bus_write(io.device, 0x6300, 1, 0x0F12);
    assert_int_equal(iop_get_digital_outputs(io.device, 1, 2, levels), IOP_OK);
    assert_memory_equal(levels, "\x00\x01", 2);
    cycle(0);
    assert_int_equal(iop_get_digital_outputs(io.device, 2, 1, levels), IOP_OK);
    assert_int_equal(levels[0], 0x0E);
    assert_int_equal(iop_get_digital_outputs(io.device, 2, 2, levels), IOP_ERROR_NO_CHANNEL);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(first_cycle_drives_every_group_and_later_ones_only_changes),
        RIG_TEST(toggle_flips_the_written_bits_every_time_and_reads_zero),
        RIG_TEST(error_values_last_until_a_write_after_the_error),
        RIG_TEST(state_reads_what_was_written_whatever_an_error_drives),
        RIG_TEST(toggle_after_an_error_flips_what_is_driven),
        RIG_TEST(second_error_keeps_what_the_first_has_left),
        RIG_TEST(reset_switches_a_masked_line_off_as_power_up_does),
        RIG_TEST(error_lasts_while_any_cause_does),
        RIG_TEST(error_between_two_cycles_still_counts),
        RIG_TEST(repeated_image_ends_the_error_values),
        RIG_TEST(pre_operational_is_no_error),
        RIG_TEST(error_value_passes_polarity_and_then_the_mask),
        RIG_TEST(mask_of_v30_keeps_the_old_level),
        RIG_TEST(filter_of_v14_delays_levels_and_drops_short_pulses),
        RIG_TEST(stored_polarity_is_on_the_pins_from_the_first_cycle),
        RIG_TEST(loading_and_resetting_pass_no_other_level),
        RIG_TEST(reset_in_an_error_keeps_error_values_and_clears_held_lines),
        RIG_TEST(polling_gives_the_levels_of_the_last_cycle),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
