/* 6420h and 6440h of v1.4. */
#include "module.h"

static void hardware_learns_each_range_before_the_value_for_it(void **state)
{
    (void)state;
    module_start((design){V14, .analog_inputs = 2, .analog_outputs = 1});
    cycle(0);
    assert_heard("ai1~0002 ai2~0002 ao1~0002 ao1=0");
    put(0x6420, 2, 0x0001);
    put(0x6420, 2, 0x0001);
    put(0x6440, 1, 0x0020);
    assert_heard("ai2~0001 ao1~0020 ao1=6553");
}

static void range_must_be_one_bit_that_the_channel_declares(void **state)
{
    (void)state;
    module_run((design){V14, .analog_inputs = 4, .analog_outputs = 4});
    for (unsigned bit = 0; bit < 16; bit++) {
        const iop_abort refused = IOP_ABORT_INVALID;
        assert_int_equal(try_write(io.device, 0x6420, 3, 1 << bit), bit < 9 ? 0 : refused);
        assert_int_equal(try_write(io.device, 0x6420, 4, 1 << bit), bit < 2 ? 0 : refused);
        assert_int_equal(try_write(io.device, 0x6440, 3, 1 << bit),
                         bit < 9 && bit != 6 ? 0 : refused);
    }
    assert_int_equal(try_write(io.device, 0x6420, 1, 0), IOP_ABORT_INVALID);
    assert_int_equal(try_write(io.device, 0x6420, 1, 3), IOP_ABORT_INVALID);
    assert_int_equal(get(0x6420, 1), 2);
}

static void values_stay_within_the_coding_of_their_range(void **state)
{
    (void)state;
    static const uint16_t input_starts[] = {0, 0x8000, 0, 0xE667, 0xF334, 0, 0, 0xF556, 0};
    static const uint16_t output_starts[] = {0, 0x8000, 0, 0x8000, 0, 0x1999, 0, 0xF556, 0};
    for (uint8_t width = 16; width <= 32; width += 16) {
        module_run((design){V14, .analog_inputs = 1, .analog_outputs = 1, .width = width});
        put(0x6411, 1, 0x8000);
        for (unsigned bit = 0; bit < 9; bit++) {
            put(0x6420, 1, 1 << bit);
            set_sample(1, INT32_MAX);
            assert_int_equal(get(0x6401, 1), 0x7FFF);
            set_sample(1, INT32_MIN);
            assert_int_equal(get(0x6402, 1), (int64_t)input_starts[bit] << 16);
            if (bit != 6) {
                put(0x6440, 1, 1 << bit);
                assert_int_equal(io.counts[1], (int16_t)output_starts[bit] * (1 << (width - 16)));
            }
        }
    }
}

static void hardware_without_ranges_has_no_range_objects(void **state)
{
    (void)state;
    int64_t value = 0;
    module_configure((design){V14, .analog_inputs = 1, .analog_outputs = 1});
    io.analog_inputs.pattern = NULL;
    io.analog_inputs.pattern_count = 0;
    io.output_pattern[0].ranges = io.output_pattern[0].range = 0;
    io.device = rig_start(&io.config, NULL);
    assert_int_equal(try_read(io.device, 0x6420, 0, &value), IOP_ABORT_NO_OBJECT);
    assert_int_equal(try_read(io.device, 0x6440, 0, &value), IOP_ABORT_NO_OBJECT);
    set_sample(1, -32768);
    assert_int_equal(get(0x6404, 1), -32768);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(hardware_learns_each_range_before_the_value_for_it),
        RIG_TEST(range_must_be_one_bit_that_the_channel_declares),
        RIG_TEST(values_stay_within_the_coding_of_their_range),
        RIG_TEST(hardware_without_ranges_has_no_range_objects),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
