#include "module.h"

#include "support/random.h"

#include <float.h>

static int64_t floored(int64_t value, int64_t divisor)
{
    return (value - (value < 0 ? divisor - 1 : 0)) / divisor;
}

static void views_agree_on_any_sample_in_both_widths(void **state)
{
    (void)state;
    for (unsigned n = 0; n < 4; n++) {
        const bool is_v14 = n % 2 != 0;
        const int64_t highest = n < 2 ? INT16_MAX : INT32_MAX;
        module_run((design){is_v14 ? V14 : V30, .analog_inputs = 3, .width = n < 2 ? 16 : 32});
        put(0x642F, 3, real(0.25F));
        put(0x642E, 3, real(-3));
        random_seed(n);
        for (int64_t step = 0; step < 500; step++) {
            const int64_t edges[] = {-highest - 1, highest, -1, 0};
            const int64_t counts = step < 4 ? edges[step] : random_between(-highest - 1, highest);
            const int64_t aligned = counts * (n < 2 ? 65536 : 1);
            const int64_t word = floored(aligned, 65536);
            set_sample(3, (int32_t)counts);
            assert_int_equal(get(0x6400, 3), floored(aligned, 1 << 24));
            assert_int_equal(get(0x6401, 3), is_v14 ? word & 0xFFFF : word);
            assert_int_equal(get(0x6402, 3), is_v14 ? aligned & 0xFFFFFFFF : aligned);
            assert_int_equal(get(0x6403, 3), real((float)counts / 4 - 3));
            assert_int_equal(get(0x6404, 3), counts);
            assert_int_equal(pack_one(0x6401, 3, 16), word & 0xFFFF);
            assert_int_equal(pack_one(0x6402, 3, 32), aligned & 0xFFFFFFFF);
            assert_int_equal(get(0x6404, 2), 0);
        }
    }
}

static void samples_and_floats_saturate(void **state)
{
    (void)state;
    module_run((design){V30, .analog_inputs = 2});
    iop_set_analog_inputs(io.device, 1, 2, (const int32_t[]){32768, -32769});
    assert_int_equal(get(0x6401, 1), 32767);
    assert_int_equal(get(0x6401, 2), -32768);
    put(0x642F, 1, real(1e38F));
    put(0x642F, 2, real(1e38F));
    assert_int_equal(get(0x6403, 1), real(FLT_MAX));
    assert_int_equal(get(0x6403, 2), real(-FLT_MAX));
}

static const struct {
    uint16_t integer, real;
    bool is_signed;
} twins[] = {
    {0x6424, 0x6429, true},  {0x6425, 0x642A, true},  {0x6426, 0x642B, false},
    {0x6427, 0x642C, false}, {0x6428, 0x642D, false}, {0x6431, 0x642E, true},
    {0x6432, 0x642F, true},  {0x6444, 0x6445, true},  {0x6446, 0x6441, true},
    {0x6447, 0x6442, true},
};

static void twins_of_v30_follow_each_other_and_what_was_written_stays_exact(void **state)
{
    (void)state;
    const design both = {V30, .analog_inputs = 2, .analog_outputs = 2};
    for (size_t i = 0; i < COUNT(twins); i++) {
        const int64_t large = twins[i].is_signed ? -2000000001 : 4000000001;
        module_run(both);
        put(twins[i].integer, 1, large);
        put(twins[i].real, 2, real(10.5F));
        save();
        module_run(both);
        load();
        assert_int_equal(get(twins[i].integer, 1), large);
        assert_int_equal(get(twins[i].real, 1), real((float)large));
        assert_int_equal(get(twins[i].integer, 2), 11);
        assert_int_equal(get(twins[i].real, 2), real(10.5F));
        put(twins[i].real, 1, real(1e20F));
        assert_int_equal(get(twins[i].integer, 1), twins[i].is_signed ? INT32_MAX : UINT32_MAX);
    }
}

static void integer_scale_and_offset_act_on_the_float_alone(void **state)
{
    (void)state;
    module_run((design){V30, .analog_inputs = 1});
    put(0x6432, 1, -3);
    put(0x6431, 1, 7);
    put(0x6424, 1, 50);
    set_sample(1, 100);
    assert_int_equal(get(0x6403, 1), real(-293));
    assert_int_equal(get(0x6401, 1), 100);
    assert_int_equal(get(0x6429, 1), real(50));
}

static void zero_scale_negative_delta_and_nan_are_refused(void **state)
{
    (void)state;
    for (edition each = V30; each <= V14; each++) {
        module_run((design){each, .analog_inputs = 1, .analog_outputs = 1});
        assert_int_equal(try_write(io.device, 0x642F, 1, real(0)), IOP_ABORT_INVALID);
        assert_int_equal(try_write(io.device, 0x6442, 1, real(-0.0F)), IOP_ABORT_INVALID);
        assert_int_equal(try_write(io.device, 0x6429, 1, 0x7FC00000), IOP_ABORT_INVALID);
        assert_int_equal(try_write(io.device, 0x6413, 1, 0x7F800000), IOP_ABORT_INVALID);
        for (uint16_t index = 0x6429; index <= 0x642F; index++) {
            const bool is_delta = index >= 0x642B && index <= 0x642D;
            assert_int_equal(try_write(io.device, index, 1, real(-1)),
                             is_delta ? IOP_ABORT_TOO_LOW : IOP_ABORT_NONE);
        }
        assert_int_equal(get(0x6442, 1), real(1));
    }
    module_run((design){V30, .analog_inputs = 1, .analog_outputs = 1});
    assert_int_equal(try_write(io.device, 0x6432, 1, 0), IOP_ABORT_INVALID);
    assert_int_equal(try_write(io.device, 0x6447, 1, 0), IOP_ABORT_INVALID);
}

static void unit_is_a_stored_label(void **state)
{
    (void)state;
    module_run((design){V30, .analog_inputs = 2});
    put(0x6430, 2, IOP_UNIT_MILLIAMPERE);
    save();
    iop_restore_defaults(io.device, 0, 0xFFFF);
    assert_int_equal(get(0x6430, 2), IOP_UNIT_VOLT);
    load();
    assert_int_equal(get(0x6430, 2), 0xFD040000);
}

static void fault_keeps_the_last_value_and_raises_an_emergency(void **state)
{
    (void)state;
    module_run((design){V30, .analog_inputs = 2});
    set_sample(2, 100);
    iop_report_input_fault(io.device, 2, IOP_INPUT_BREAK);
    set_sample(2, 200);
    assert_int_equal(get(0x6401, 2), 100);
    assert_heard("+5000");
    assert_memory_equal(io.emergency.data, "\2\1\0\0", 4);
    assert_int_equal(io.emergency.register_bits, IOP_REGISTER_GENERIC);
    assert_int_equal(io.emergency.error_class, 3);
    iop_report_input_fault(io.device, 2, IOP_INPUT_FAULT);
    cycle(0);
    iop_report_input_fault(io.device, 2, 0);
    set_sample(2, 200);
    assert_heard("-5000 +5000 -5000");
    assert_memory_equal(io.emergency.data, "\2\2\0\0", 4);
    assert_int_equal(get(0x6401, 2), 200);
}

static void v30_warns_on_entering_operational_with_interrupts_off(void **state)
{
    (void)state;
    module_run((design){V30, .analog_inputs = 1});
    notify(IOP_BUS_OPERATIONAL);
    assert_heard("!0080");
    assert_int_equal(io.emergency.register_bits | io.emergency.error_class, 0);
    notify(IOP_BUS_OPERATIONAL);
    notify(IOP_BUS_STOPPED);
    assert_heard("");
    notify(IOP_BUS_OPERATIONAL);
    assert_heard("!0080");
    notify(IOP_BUS_PRE_OPERATIONAL);
    put(0x6423, 0, 1);
    notify(IOP_BUS_OPERATIONAL);
    assert_heard("");

    module_run((design){V14, .analog_inputs = 1});
    notify(IOP_BUS_OPERATIONAL);
    assert_heard("");
    module_run((design){V30, .analog_inputs = 1, .options = IOP_NO_INTERRUPT_WARNING});
    notify(IOP_BUS_OPERATIONAL);
    assert_heard("");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(views_agree_on_any_sample_in_both_widths),
        RIG_TEST(samples_and_floats_saturate),
        RIG_TEST(twins_of_v30_follow_each_other_and_what_was_written_stays_exact),
        RIG_TEST(integer_scale_and_offset_act_on_the_float_alone),
        RIG_TEST(zero_scale_negative_delta_and_nan_are_refused),
        RIG_TEST(unit_is_a_stored_label),
        RIG_TEST(fault_keeps_the_last_value_and_raises_an_emergency),
        RIG_TEST(v30_warns_on_entering_operational_with_interrupts_off),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
