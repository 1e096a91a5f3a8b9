/* The application's emergencies. */
#include "module.h"

#include "support/random.h"

static iop_status report(uint16_t slot, uint16_t code, uint8_t state)
{
    return iop_report_emergency(io.device, &(iop_emergency){slot, code, .state = state});
}

static void raised_in_the_next_cycle_and_cleared_as_it_was_raised(void **state)
{
    (void)state;
    module_run((design){V30, .outputs = 8, .slots = 2});
    iop_report_emergency(
        io.device,
        &(iop_emergency){1, IOP_EMCY_OUTPUT_OVERLOAD, 1, IOP_REGISTER_PROFILE, 2, {7, 8, 9, 10}});
    assert_heard("");
    cycle(0);
    assert_heard("+2310");
    const uint16_t slot = io.emergency.slot;
    report(1, 0, IOP_EMERGENCY_CLEARED);
    cycle(0);
    assert_heard("-2310");
    assert_int_equal(io.emergency.slot, slot);
    assert_int_equal(io.emergency.register_bits, 0x23);
    assert_int_equal(io.emergency.error_class, 2);
    assert_memory_equal(io.emergency.data, "\7\10\11\12", 4);
}

static void codes_are_the_profiles_and_set_their_register_bits(void **state)
{
    (void)state;
    static const uint16_t cases[][3] = {
        {IOP_EMCY_INPUT_SHORT_CIRCUIT, 0x2110, 0x03},
        {IOP_EMCY_OUTPUT_OVERLOAD, 0x2310, 0x03},
        {IOP_EMCY_OUTPUT_SHORT_CIRCUIT, 0x2320, 0x03},
        {IOP_EMCY_OUTPUT_LOAD_DUMP, 0x2330, 0x03},
        {IOP_EMCY_INPUT_VOLTAGE_HIGH, 0x3110, 0x05},
        {IOP_EMCY_INPUT_VOLTAGE_LOW, 0x3120, 0x05},
        {IOP_EMCY_INTERNAL_VOLTAGE_HIGH, 0x3210, 0x05},
        {IOP_EMCY_INTERNAL_VOLTAGE_LOW, 0x3220, 0x05},
        {IOP_EMCY_OUTPUT_VOLTAGE_HIGH, 0x3310, 0x05},
        {IOP_EMCY_OUTPUT_VOLTAGE_LOW, 0x3320, 0x05},
        {IOP_EMCY_OUTPUT_VOLTAGE_ABSENT, 0x3330, 0x05},
        {IOP_EMCY_DEVICE_TEMPERATURE, 0x4200, 0x09},
        {IOP_EMCY_DEVICE_HARDWARE, 0x5000, 0x01},
        {0x8110, 0x8110, 0x11},
        {0xFF01, 0xFF01, 0x81},
    };
    module_run((design){.slots = 1});
    for (size_t i = 0; i < COUNT(cases); i++) {
        report(0, cases[i][0], IOP_EMERGENCY_RAISED);
        cycle(0);
        assert_int_equal(io.emergency.code, cases[i][1]);
        assert_int_equal(io.emergency.register_bits, cases[i][2]);
    }
}

static void repeated_report_does_nothing_and_another_code_replaces(void **state)
{
    (void)state;
    module_run((design){.slots = 1});
    report(0, 0x3110, IOP_EMERGENCY_CLEARED);
    for (unsigned n = 0; n < 4; n++) {
        report(0, n < 2 ? 0x3110 : 0x3120, IOP_EMERGENCY_RAISED);
        cycle(0);
    }
    assert_heard("+3110 -3110 +3120");
}

static void changes_between_two_cycles_are_not_lost(void **state)
{
    (void)state;
    module_run((design){.slots = 2});
    report(0, 0x2320, IOP_EMERGENCY_RAISED);
    report(0, 0x2320, IOP_EMERGENCY_CLEARED);
    report(1, 0x3110, IOP_EMERGENCY_RAISED);
    cycle(0);
    assert_heard("+2320 -2320 +3110");
    report(1, 0x3110, IOP_EMERGENCY_CLEARED);
    report(1, 0x3110, IOP_EMERGENCY_RAISED);
    cycle(0);
    assert_heard("-3110 +3110");
}

static void notice_is_announced_each_time_and_nothing_lasts(void **state)
{
    (void)state;
    module_run((design){.slots = 1});
    for (unsigned n = 0; n < 2; n++) {
        report(0, 0xFF00, IOP_EMERGENCY_NOTICE);
        report(0, 0, IOP_EMERGENCY_CLEARED);
        cycle(0);
    }
    assert_heard("!FF00 !FF00");
    assert_int_equal(io.emergency.register_bits, 0);
}

static uint16_t announced;
static uint16_t reported;

static void report_at_random(void)
{
    const uint16_t code = (uint16_t)random_between(0x1000, 0x1002);
    const uint8_t state = (uint8_t)random_between(0, 2);
    report(0, code, state);
    reported = state == IOP_EMERGENCY_RAISED ? code : 0;
}

static void check_turns(void *context, const iop_emergency *news)
{
    (void)context;
    assert_int_equal(announced, news->state == IOP_EMERGENCY_CLEARED ? news->code : 0);
    announced = news->state == IOP_EMERGENCY_RAISED ? news->code : 0;
    if (random_one_in(4)) {
        report_at_random();
    }
}

static void slot_is_raised_and_cleared_by_turns_even_from_a_hook(void **state)
{
    (void)state;
    const iop_stack stack = {sizeof stack, .emergency = check_turns};
    module_run((design){.slots = 1});
    assert_int_equal(iop_attach(io.device, &stack, NULL), IOP_OK);
    random_seed(1);
    for (unsigned step = 0; step < 2000; step++) {
        for (int64_t n = random_between(1, 3); n > 0; n--) {
            report_at_random();
        }
        while (cycle(0) == 0) {
        }
        assert_int_equal(announced, reported);
    }
}

static void block_goes_with_any_profile_and_keeps_its_slots_apart(void **state)
{
    (void)state;
    module_run((design){CIA404, .inputs = 8, .slots = 1});
    assert_int_equal(iop_device_type(io.device), 0x00010194);
    save();
    module_run((design){CIA404, .inputs = 8});
    load();

    module_run((design){V30, .analog_inputs = 1, .slots = 1});
    iop_report_input_fault(io.device, 1, IOP_INPUT_BREAK);
    cycle(0);
    const uint16_t of_the_input = io.emergency.slot;
    report(0, 0x1000, IOP_EMERGENCY_RAISED);
    cycle(0);
    assert_int_not_equal(io.emergency.slot, of_the_input);
}

static void bad_reports_are_refused(void **state)
{
    (void)state;
    module_run((design){.slots = 2});
    assert_int_equal(report(2, 0x1000, IOP_EMERGENCY_RAISED), IOP_ERROR_NO_CHANNEL);
    assert_int_equal(report(0, 0, IOP_EMERGENCY_RAISED), IOP_ERROR_ARGUMENT);
    assert_int_equal(report(0, 0x1000, 3), IOP_ERROR_ARGUMENT);
    assert_int_equal(iop_report_emergency(io.device, NULL), IOP_ERROR_ARGUMENT);
    cycle(0);
    assert_heard("");
    module_run((design){V30, .inputs = 1});
    assert_int_equal(report(0, 0x1000, IOP_EMERGENCY_RAISED), IOP_ERROR_NO_BLOCK);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(raised_in_the_next_cycle_and_cleared_as_it_was_raised),
        RIG_TEST(codes_are_the_profiles_and_set_their_register_bits),
        RIG_TEST(repeated_report_does_nothing_and_another_code_replaces),
        RIG_TEST(changes_between_two_cycles_are_not_lost),
        RIG_TEST(notice_is_announced_each_time_and_nothing_lasts),
        RIG_TEST(slot_is_raised_and_cleared_by_turns_even_from_a_hook),
        RIG_TEST(block_goes_with_any_profile_and_keeps_its_slots_apart),
        RIG_TEST(bad_reports_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
