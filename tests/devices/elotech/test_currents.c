/* Heater and leakage currents, and the alarms on them. All is about zone 3. */
#include "machine.h"

static void heater(int32_t milliamperes)
{
    assert_true(elotech_set_heater_current(&product, 3, milliamperes));
    pass_ms(0);
}

static void leakage(int32_t milliamperes)
{
    assert_true(elotech_set_leakage_current(&product, 3, milliamperes));
    pass_ms(0);
}

/* In manual mode. With 100 % the heating output is always on. */
static void drive(int output)
{
    set(0x6412, 3, output);
    set(0x6425, 3, 0x04);
    pass_ms(1000);
}

static void currents_count_tenths_of_an_ampere(void **state)
{
    static const int32_t cases[][2] = {{2500, 25}, {2549, 25},         {2550, 26},
                                       {-300, 0},  {INT32_MAX, 32767}, {0, 0}};
    (void)state;
    drive(1000);
    for (size_t each = 0; each < COUNT(cases); each++) {
        heater(cases[each][0]);
        leakage(cases[each][0]);
        assert_reads(0x2400, 3, cases[each][1]);
        assert_reads(0x2401, 3, cases[each][1]);
        assert_reads(0x2401, 2, 0);
    }
    assert_false(elotech_set_heater_current(&product, 0, 1));
    assert_false(elotech_set_leakage_current(&product, 9, 1));
}

static void the_heater_current_is_measured_only_while_the_zone_heats(void **state)
{
    (void)state;
    heater(2500);
    drive(-1000);
    assert_reads(0x2400, 3, 0);
    drive(10);
    assert_reads(0x2400, 3, 25);
    drive(0);
    heater(0);
    pass_ms(5000);
    assert_reads(0x2400, 3, 25);
    set(0x6422, 3, 1);
    assert_reads(0x2400, 3, 0);
}

static void the_interval_counts_seconds(void **state)
{
    (void)state;
    drive(1000);
    set(0x2403, 3, 5);
    for (int32_t amperes = 1; amperes <= 3; amperes++) {
        heater(1000 * amperes);
        leakage(100 * amperes);
        pass_ms(4999);
        assert_reads(0x2400, 3, 10 * (amperes - 1));
        assert_reads(0x2401, 3, amperes - 1);
        pass_ms(1);
        assert_reads(0x2400, 3, 10 * amperes);
        assert_reads(0x2401, 3, amperes);
    }
}

static void a_sleeping_firmware_is_woken_for_each_measurement(void **state)
{
    (void)state;
    set(0x2403, 3, 1);
    leakage(900);
    pass_ms(970);
    assert_int_equal(elotech_process(&product, 0), 30000);
}

/* Alarm 1 is off-on and alarm 2 on-off, both at 2 A. */
static void watch(void)
{
    set(0x2508, 3, 8);
    set(0x2518, 3, 9);
    set(0x750A, 3, 20);
    set(0x751A, 3, 20);
    set(0x6579, 3, 1);
}

enum {
    FAULT = 0x01,
    NO_FAULT = 0x02
};

static void a_current_below_the_level_is_a_fault_once_it_is_measured(void **state)
{
    (void)state;
    watch();
    pass_ms(1000);
    assert_reads(0x6600, 3, NO_FAULT);
    drive(1000);
    assert_reads(0x6600, 3, FAULT);
    heater(2000);
    assert_reads(0x6600, 3, NO_FAULT);
    heater(1900);
    assert_reads(0x6600, 3, FAULT);
    set(0x6422, 3, 1);
    assert_reads(0x6600, 3, NO_FAULT);
    assert_string_equal(emergencies(), "FF19 0000 FF19 0000");
}

static void a_new_level_or_mode_is_judged_at_once(void **state)
{
    (void)state;
    heater(2500);
    drive(1000);
    watch();
    set(0x751A, 3, 26);
    assert_reads(0x6600, 3, 0);
    set(0x2519, 3, 1);
    assert_reads(0x651D, 3, 1);
    set(0x2518, 3, 0);
    assert_string_equal(emergencies(), "FF19 0000");
}

static void a_leak_above_its_limit_is_a_fault(void **state)
{
    (void)state;
    watch();
    set(0x2402, 3, 3);
    leakage(300);
    assert_reads(0x6600, 3, NO_FAULT);
    leakage(400);
    assert_reads(0x6600, 3, FAULT);
    set(0x2402, 3, 4);
    assert_reads(0x6600, 3, NO_FAULT);
    assert_string_equal(emergencies(), "FF19 0000");
}

static void a_leak_needs_no_current_alarm_but_its_action(void **state)
{
    (void)state;
    leakage(900);
    assert_string_equal(emergencies(), "");
    set(0x6579, 3, 3);
    assert_string_equal(emergencies(), "FF19");
    assert_int_equal(elotech_alarm_relays(&product), 4);
    assert_reads(0x6600, 3, 0);
}

static void the_emergency_waits_for_the_shorter_delay(void **state)
{
    (void)state;
    watch();
    set(0x250A, 3, 2);
    set(0x251A, 3, 4);
    leakage(900);
    pass_ms(1999);
    assert_reads(0x6600, 3, NO_FAULT);
    assert_string_equal(emergencies(), "");
    pass_ms(1);
    assert_reads(0x650D, 3, 1);
    assert_string_equal(emergencies(), "FF19");
    pass_ms(2000);
    assert_reads(0x6600, 3, FAULT);
}

static void a_level_for_currents_outlasts_a_range_with_other_digits(void **state)
{
    (void)state;
    watch();
    heater(2000);
    drive(1000);
    set(0x2115, 1, 2);
    assert_reads(0x750A, 3, 20);
    assert_reads(0x6600, 3, NO_FAULT);
    heater(1900);
    assert_reads(0x6600, 3, FAULT);
}

static void an_alarm_goes_back_to_the_temperature(void **state)
{
    (void)state;
    watch();
    leakage(900);
    measure(3, 25000);
    set(0x2508, 3, 5);
    assert_reads(0x650D, 3, 0);
    measure(3, 15000);
    assert_reads(0x650D, 3, 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        MACHINE_TEST(currents_count_tenths_of_an_ampere),
        MACHINE_TEST(the_heater_current_is_measured_only_while_the_zone_heats),
        MACHINE_TEST(the_interval_counts_seconds),
        MACHINE_TEST(a_sleeping_firmware_is_woken_for_each_measurement),
        MACHINE_TEST(a_current_below_the_level_is_a_fault_once_it_is_measured),
        MACHINE_TEST(a_new_level_or_mode_is_judged_at_once),
        MACHINE_TEST(a_leak_above_its_limit_is_a_fault),
        MACHINE_TEST(a_leak_needs_no_current_alarm_but_its_action),
        MACHINE_TEST(the_emergency_waits_for_the_shorter_delay),
        MACHINE_TEST(a_level_for_currents_outlasts_a_range_with_other_digits),
        MACHINE_TEST(an_alarm_goes_back_to_the_temperature),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
