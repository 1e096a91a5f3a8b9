/* The preset elotech in the command. */
#include "cli/shell.h"

#include <string.h>

#define assert_holds(script, ...) assert_holds_in(ioprofile(script, "run", "elotech", __VA_ARGS__))

static void assert_holds_in(finished run)
{
    assert_string_equal(run.err, "");
    assert_int_equal(run.status, 0);
    assert_null(strstr(run.out, "abort"));
}

static void it_is_an_eight_zone_three_point_controller_whose_zones_are_off(void **state)
{
    (void)state;
    assert_holds(
        "expect 2000:01 32008\n expect 6422:01 1\n expect 6422:08 1\n"
        "input ai 8 123400\n step 1ms\n expect 7130:08 123\n",
        "--no-frames");
    assert_holds("expect 2000:01 32016\n expect 1801:01 0x28C\n", "--channels", "16", "--node-id",
                 "12");
    assert_refused(ioprofile("", "run", "elotech", "--channels", "13"), 2,
                   "elotech has 4, 6, 8, 10, 12, 14 or 16 channels, not 13");
}

static void currents_are_given_in_milliamperes(void **state)
{
    (void)state;
    assert_holds(
        "input current 2 2500\n input leakage 2 100\n write 7402:02 200\n"
        "write 6422:02 0\n step 10ms\n expect 2400:02 25\n expect 2401:02 1\n",
        "--no-frames");
    assert_refused(ioprofile("input current 9 1", "run", "elotech"), 2, "the number of the zone");
    assert_refused(ioprofile("input leakage 1 -1", "run", "elotech"), 2, "the current in mA");
    assert_refused(ioprofile("input current 1 1", "run", "cia404"), 2,
                   "cia404 measures no heater or leakage current");
}

/* 392 °F are 200 °C, which a gain of 5 K/% holds with 35 %. */
static void a_tuned_zone_holds_a_plant_at_its_set_point_in_fahrenheit(void **state)
{
    (void)state;
    assert_holds(
        "plant 1 gain=5 lag=20s delay=1s ambient=25\n write 2110:01 1\n write 2423:01 0\n"
        "write 7402:01 392\n step 1ms\n expect 7400:01 77\n write 6425:01 2\n step 120s\n"
        "expect 6425:01 0\n expect 7400:01 392\n expect 6410:01 350\n",
        "--channels", "4");
}

static void a_replay_takes_celsius_and_reports_in_the_unit_of_the_range(void **state)
{
    (void)state;
    write_file("zone.csv", "time,zone\n0,20\n1,100\n2,450\n3,30\n");
    write_file("alarm.txt", "write 2110:01 1\nwrite 750A:01 212\nwrite 2508:01 2\n");
    const char *out = ioprofile("", "replay", "elotech", "zone.csv", "--script", "alarm.txt").out;
    assert_contains(out, "842 °F");
    assert_contains(out, "thermocouple L");
    assert_int_equal(count_of(out, "alarm-on"), 1);
    assert_int_equal(count_of(out, "overload"), 1);
}

#define SETTINGS                                                                                   \
    "write 2010:04 0xCAFEF00D\n write 2115:01 1\n write 2110:01 1\n write 7402:01 1500\n"          \
    "write 2508:01 8\n write 750A:01 20\n write 6579:01 1\n write 6422:01 0\n write 100C:00 50\n"
#define SAVE    "write 1010:01 0x65766173\n"
#define RESTORE "write 1011:01 0x64616F6C\n"
#define RESET   "can 000#8101\n"
#define IN_FORCE                                                                                   \
    "input ai 1 37000\n step 1ms\n expect 2010:04 0xCAFEF00D\n expect 7400:01 986\n"               \
    "expect 7401:01 1500\n expect 6410:01 1000\n expect 6600:01 1\n expect 1003:01 0x0001FF19\n"   \
    "expect 100C:00 50\n"
#define AT_DEFAULTS                                                                                \
    "input ai 1 37000\n step 1ms\n expect 2010:04 0\n expect 7400:01 37\n expect 7401:01 0\n"      \
    "expect 6425:01 1\n expect 6600:01 0\n expect 1001:00 0\n expect 100C:00 0\n"

static void saved_settings_work_after_a_reset_and_a_restart_until_they_are_dropped(void **state)
{
    (void)state;
    assert_holds(SETTINGS IN_FORCE RESET AT_DEFAULTS, "--store", "flash");
    assert_holds(SETTINGS SAVE "write 2110:01 4\n" RESET IN_FORCE RESET IN_FORCE, "--store",
                 "flash");
    assert_holds(IN_FORCE RESTORE IN_FORCE RESET AT_DEFAULTS, "--store", "flash");
    assert_holds(AT_DEFAULTS, "--store", "flash");
}

static void a_reset_keeps_a_saved_manual_mode_and_forgets_the_heater_current(void **state)
{
    (void)state;
    assert_holds("write 2421:01 1\n write 6425:01 4\n" SAVE
                 "input current 1 2500\n write 6412:01 1000\n step 2s\n expect 2400:01 25\n" RESET
                 "expect 2421:01 1\n expect 6425:01 4\n expect 2400:01 0\n",
                 "--no-frames");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SHELL_TEST(it_is_an_eight_zone_three_point_controller_whose_zones_are_off),
        SHELL_TEST(currents_are_given_in_milliamperes),
        SHELL_TEST(a_tuned_zone_holds_a_plant_at_its_set_point_in_fahrenheit),
        SHELL_TEST(a_replay_takes_celsius_and_reports_in_the_unit_of_the_range),
        SHELL_TEST(saved_settings_work_after_a_reset_and_a_restart_until_they_are_dropped),
        SHELL_TEST(a_reset_keeps_a_saved_manual_mode_and_forgets_the_heater_current),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
