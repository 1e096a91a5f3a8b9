/* The alarm modes for temperatures, with their delay, inversion and actions. */
#include "machine.h"

static void arm(uint16_t step, uint8_t zone, int mode, int level)
{
    set(0x7402, zone, 200);
    set(0x750A + step, zone, level);
    set(0x2508 + step, zone, mode);
}

/* Zone 5's states at six temperatures round its set point of 200 °C. */
static void assert_states(unsigned alarm, const char *states, bool is_inverted)
{
    static const int32_t temperatures[] = {100000, 189900, 190000, 209900, 210100, 300000};
    for (size_t at = 0; at < COUNT(temperatures); at++) {
        const unsigned is_set = (states[at] == '1') != is_inverted;
        measure(5, temperatures[at]);
        assert_reads((uint16_t)(0x650D + 0x10 * alarm), 5, is_set);
        assert_reads(0x6600, 5, is_set << alarm);
    }
}

static void each_mode_switches_as_its_name_says(void **state)
{
    static const struct {
        int mode;
        int level;
        const char *states;
    } cases[] = {
        {0, 10, "000000"}, {1, 10, "000011"}, {1, -10, "001111"}, {2, 190, "001111"},
        {3, 10, "001100"}, {4, 10, "111100"}, {4, -10, "110000"}, {5, 190, "110000"},
        {6, 10, "110011"}, {7, 10, "000011"},
    };
    (void)state;
    for (unsigned each = 0; each < 4 * COUNT(cases); each++) {
        const unsigned alarm = each % 2;
        const bool is_inverted = each / 2 % 2 != 0;
        const int mode = cases[each / 4].mode;
        machine_start(20, 6, true);
        set((uint16_t)(0x2509 + 0x10 * alarm), 5, is_inverted);
        arm((uint16_t)(0x10 * alarm), 5, mode, cases[each / 4].level);
        assert_states(alarm, cases[each / 4].states, is_inverted && mode != 0);
    }
}

static void levels_are_in_the_unit_and_digits_of_the_range(void **state)
{
    (void)state;
    set(0x2115, 1, 1);
    set(0x2110, 1, 1);
    set(0x2508, 1, 2);
    set(0x750A, 1, 986);
    measure(1, 36990);
    assert_reads(0x650D, 1, 0);
    measure(1, 37000);
    assert_reads(0x650D, 1, 1);
}

static void a_signal_contact_follows_the_effective_set_point(void **state)
{
    (void)state;
    arm(0, 1, 1, 10);
    set(0x7403, 1, 100);
    measure(1, 150000);
    assert_reads(0x650D, 1, 0);
    set(0x6420, 1, 1);
    assert_reads(0x650D, 1, 1);
}

static void standby_is_quiet_again_when_it_is_chosen_or_the_zone_starts(void **state)
{
    (void)state;
    arm(0, 1, 6, 10);
    measure(1, 200000);
    measure(1, 20000);
    assert_reads(0x650D, 1, 1);
    set(0x2508, 1, 7);
    assert_reads(0x650D, 1, 0);
    measure(1, 200000);
    measure(1, 20000);
    set(0x750A, 1, 11);
    assert_reads(0x650D, 1, 1);
    set(0x6422, 1, 0);
    assert_reads(0x650D, 1, 0);
    measure(1, 200000);
    measure(1, 20000);
    set(0x6425, 1, 0);
    assert_reads(0x650D, 1, 1);
}

static void the_delay_counts_seconds_and_holds_back_the_setting_only(void **state)
{
    (void)state;
    for (uint16_t step = 0; step <= 0x10; step += 0x10) {
        arm(step, 1, 2, 100);
        set(0x250A + step, 1, 3);
        measure(1, 150000);
        pass_ms(2000);
        measure(1, 50000);
        measure(1, 150000);
        pass_ms(2999);
        assert_reads(0x650D + step, 1, 0);
        pass_ms(1);
        assert_reads(0x650D + step, 1, 1);
        measure(1, 50000);
        assert_reads(0x650D + step, 1, 0);
    }
}

static void bit_0_of_the_action_sends_and_bit_1_drives_the_relay(void **state)
{
    (void)state;
    arm(0x00, 2, 2, 100);
    arm(0x10, 2, 2, 100);
    measure(2, 150000);
    assert_string_equal(emergencies(), "");
    set(0x6509, 2, 1);
    set(0x6519, 2, 2);
    assert_string_equal(emergencies(), "FF11");
    assert_int_equal(elotech_alarm_relays(&product), 2);
    set(0x6519, 2, 1);
    set(0x6509, 2, 2);
    assert_string_equal(emergencies(), "FF12 0000");
    assert_int_equal(elotech_alarm_relays(&product), 1);
}

static void a_limit_of_the_firmwares_own_keeps_its_code(void **state)
{
    static const uint8_t details[] = {0, ELOTECH_ALARM_COUNT + 1, UINT8_MAX};
    (void)state;
    for (size_t each = 0; each < COUNT(details); each++) {
        const iop_emergency limit = {
            .code = 0xF011, IOP_EMERGENCY_NOTICE, .data = {1, details[each]}};
        assert_int_equal(iop_report_emergency(product.device, &limit), IOP_OK);
        pass_ms(0);
        assert_string_equal(emergencies(), "F011");
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        MACHINE_TEST(each_mode_switches_as_its_name_says),
        MACHINE_TEST(levels_are_in_the_unit_and_digits_of_the_range),
        MACHINE_TEST(a_signal_contact_follows_the_effective_set_point),
        MACHINE_TEST(standby_is_quiet_again_when_it_is_chosen_or_the_zone_starts),
        MACHINE_TEST(the_delay_counts_seconds_and_holds_back_the_setting_only),
        MACHINE_TEST(bit_0_of_the_action_sends_and_bit_1_drives_the_relay),
        MACHINE_TEST(a_limit_of_the_firmwares_own_keeps_its_code),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
