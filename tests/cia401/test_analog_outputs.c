#include "module.h"

#include "support/random.h"

static void first_cycle_drives_every_output_and_later_ones_only_changes(void **state)
{
    (void)state;
    module_start((design){V30, .analog_outputs = 2});
    cycle(0);
    assert_heard("ao1=0 ao2=0");
    bus_write(io.device, 0x6411, 2, -5);
    assert_heard("");
    cycle(0);
    put(0x6411, 2, -5);
    assert_heard("ao2=-5");
}

static void write_at_random(uint16_t index, unsigned bits, uint32_t value)
{
    if (random_one_in(2)) {
        bus_write(io.device, index, 2, value);
    } else {
        unpack_one(index, 2, bits, value);
    }
    cycle(0);
}

static void views_agree_after_any_write_in_both_widths(void **state)
{
    (void)state;
    for (unsigned n = 0; n < 4; n++) {
        const bool is_wide = n >= 2;
        module_run((design){(edition)(n % 2), .analog_outputs = 3, .width = is_wide ? 32 : 16});
        random_seed(n);
        for (unsigned step = 0; step < 500; step++) {
            const unsigned view = (unsigned)random_between(0, 2);
            const unsigned bits = 8U << view;
            const uint32_t value = random_bits() >> (32 - bits);
            const uint32_t aligned = value << (32 - bits) & (is_wide ? UINT32_MAX : 0xFFFF0000);
            const int32_t counts = is_wide ? (int32_t)aligned : (int32_t)aligned / 65536;
            write_at_random((uint16_t)(0x6410 + view), bits, value);
            assert_int_equal(io.counts[2], counts);
            assert_int_equal(io.counts[1] | io.counts[3], 0);
            assert_int_equal(get(0x6410, 2) & 0xFF, aligned >> 24);
            assert_int_equal(pack_one(0x6411, 2, 16), aligned >> 16);
            assert_int_equal(get(0x6412, 2) & 0xFFFFFFFF, aligned);
            assert_int_equal(get(0x6413, 2), real((float)counts));
            assert_int_equal(get(0x6414, 2), counts);
        }
    }
}

static void float_is_converted_by_each_editions_formula(void **state)
{
    (void)state;
    for (edition each = V30; each <= V14; each++) {
        module_run((design){each, .analog_outputs = 1});
        put(0x6441, 1, real(2));
        put(0x6442, 1, real(4));
        put(0x6413, 1, real(102));
        assert_int_equal(io.counts[1], each == V30 ? 25 : 416);
        assert_int_equal(get(0x6413, 1), real(102));
        put(0x6411, 1, 100);
        assert_int_equal(io.counts[1], 100);
        assert_int_equal(get(0x6413, 1), real(each == V30 ? 402 : 23));
    }
}

static void conversion_rounds_half_away_from_zero_and_saturates(void **state)
{
    (void)state;
    module_run((design){V30, .analog_outputs = 1});
    put(0x6413, 1, real(2.5F));
    put(0x6413, 1, real(-2.5F));
    put(0x6413, 1, real(32767.6F));
    put(0x6414, 1, -40000);
    put(0x6442, 1, real(1e-30F));
    put(0x6413, 1, real(1e30F));
    assert_heard("ao1=3 ao1=-3 ao1=32767 ao1=-32768 ao1=32767");
}

static void run_with_error_values(edition chosen)
{
    module_run((design){chosen, .analog_outputs = 2});
    put(0x6443, 1, 0);
    put(0x6444, 1, 111);
    put(0x6444, 2, -222);
    put(0x6411, 1, 1000);
    put(0x6411, 2, 2000);
    heard();
}

static void error_values_last_until_each_channel_is_written_after_the_error(void **state)
{
    (void)state;
    for (unsigned n = 0; n < 6; n++) {
        run_with_error_values((edition)(n / 3));
        set_error(n % 3, true);
        cycle(0);
        assert_heard("ao2=-222");
        put(0x6411, 1, 1);
        unpack_one(0x6411, 1, 16, 1);
        unpack_one(0x6411, 2, 16, 2);
        set_error(n % 3, false);
        cycle(1000);
        assert_heard("");
        assert_int_equal(get(0x6414, 2), 2);
        put(0x6411, 1, 1);
        assert_heard("ao1=1");
        unpack_one(0x6411, 2, 16, 2000);
        cycle(0);
        assert_heard("ao2=2000");
    }
}

static void value_of_32_bits_reads_what_was_written_whatever_an_error_drives(void **state)
{
    (void)state;
    module_run((design){V30, .analog_outputs = 1, .width = 32});
    put(0x6444, 1, -7);
    put(0x6412, 1, 0x12345678);
    notify(IOP_BUS_STOPPED);
    assert_int_equal(get(0x6412, 1), 0x12345678);
    put(0x6411, 1, 0x4321);
    notify(IOP_BUS_OPERATIONAL);
    assert_int_equal(get(0x6412, 1), 0x43210000);
    assert_int_equal(io.counts[1], -7);
    put(0x6412, 1, 0x43210000);
    assert_int_equal(io.counts[1], 0x43210000);
}

static void converted_error_value_is_a_mode_of_v14_alone(void **state)
{
    (void)state;
    run_with_error_values(V14);
    put(0x6442, 2, real(10));
    put(0x6445, 2, real(1.5F));
    assert_int_equal(try_write(io.device, 0x6443, 2, 3), IOP_ABORT_INVALID);
    notify(IOP_BUS_STOPPED);
    put(0x6443, 2, 2);
    assert_heard("ao2=-222 ao2=15");

    run_with_error_values(V30);
    put(0x6442, 2, real(10));
    put(0x6445, 2, real(1.5F));
    assert_int_equal(try_write(io.device, 0x6443, 2, 2), IOP_ABORT_INVALID);
    notify(IOP_BUS_STOPPED);
    assert_heard("ao2=2");
}

static void error_value_saturates_unless_v14_can_read_it_as_a_word(void **state)
{
    (void)state;
    for (edition each = V30; each <= V14; each++) {
        run_with_error_values(each);
        put(0x6444, 2, 0xC000);
        notify(IOP_BUS_LINK_LOST);
        assert_int_equal(io.counts[2], each == V30 ? 32767 : -16384);
        put(0x6444, 2, 0x10000);
        assert_int_equal(io.counts[2], 32767);
    }
}

static void loading_and_resetting_pass_no_other_value(void **state)
{
    (void)state;
    run_with_error_values(V14);
    put(0x6440, 1, IOP_AO_0_TO_5_V);
    save();
    heard();
    load();
    cycle(0);
    assert_heard("");
    iop_report_device_fault(io.device, true);
    cycle(0);
    iop_notify(io.device, IOP_BUS_RESET);
    load();
    cycle(0);
    assert_heard("ao2=-222 ao1=0");
}

static void polling_gives_the_values_of_the_last_cycle(void **state)
{
    (void)state;
    int32_t values[2] = {0};
    module_configure((design){V14, .analog_outputs = 2});
    io.device = rig_start(&io.config, NULL);
    assert_int_equal(iop_get_analog_outputs(io.device, 1, 2, values), IOP_ERROR_TOO_EARLY);
    put(0x6414, 2, -7);
    bus_write(io.device, 0x6414, 2, 9);
    assert_int_equal(iop_get_analog_outputs(io.device, 2, 1, values), IOP_OK);
    assert_int_equal(values[0], -7);
    assert_int_equal(iop_get_analog_outputs(io.device, 2, 2, values), IOP_ERROR_NO_CHANNEL);
    assert_int_equal(iop_get_analog_outputs(io.device, 0, 1, values), IOP_ERROR_NO_CHANNEL);
    assert_int_equal(iop_get_analog_outputs(io.device, 1, 1, NULL), IOP_ERROR_ARGUMENT);
    module_run((design){V14, .outputs = 2});
    assert_int_equal(iop_get_analog_outputs(io.device, 1, 1, values), IOP_ERROR_NO_BLOCK);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(first_cycle_drives_every_output_and_later_ones_only_changes),
        RIG_TEST(views_agree_after_any_write_in_both_widths),
        RIG_TEST(float_is_converted_by_each_editions_formula),
        RIG_TEST(conversion_rounds_half_away_from_zero_and_saturates),
        RIG_TEST(error_values_last_until_each_channel_is_written_after_the_error),
        RIG_TEST(value_of_32_bits_reads_what_was_written_whatever_an_error_drives),
        RIG_TEST(converted_error_value_is_a_mode_of_v14_alone),
        RIG_TEST(error_value_saturates_unless_v14_can_read_it_as_a_word),
        RIG_TEST(loading_and_resetting_pass_no_other_value),
        RIG_TEST(polling_gives_the_values_of_the_last_cycle),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
