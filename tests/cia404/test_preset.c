/* The preset cia404, through the command. */
#include "cli/shell.h"

#include <stdio.h>

#define assert_script(text) assert_prints(ioprofile(text, "run", "cia404", "--no-frames"), "")

static void it_starts_as_the_manual_says(void **state)
{
    (void)state;
    assert_script(
        "expect 6110:00 4\n expect 6110:04 0\n expect 6132:04 1\n expect 61A0:04 0\n"
        "expect 7148:04 -2000\n expect 7149:04 18000\n expect 6161:04 255\n"
        "expect 65F8:04 0\n expect 6310:04 10\n expect 6F01:04 1\n"
        "expect 6020:00 8\n expect 6220:00 8\n expect 6422:04 1\n expect 6459:04 1\n"
        "expect 7404:04 -2000\n expect 7405:04 18000\n expect 6414:04 1000\n"
        "input ai 4 123456\n step 1ms\n expect 7130:04 1235\n expect 6150:04 0\n");
}

/* The profile has a rate "for transmit PDO 1 to n". The block holds up to 16. */
static void every_tpdo_has_a_transmission_rate(void **state)
{
    static const struct {
        const char *channels;
        const char *script;
    } cases[] = {
        {"2", "expect 6F00:00 4\n expect 1803:02 255\n expect 1804:02 abort 06020000\n"},
        {"4", "expect 6F00:00 5\n expect 1804:02 255\n expect 1805:02 abort 06020000\n"},
        {"5", "expect 6F00:00 6\n expect 1805:02 255\n expect 1806:02 abort 06020000\n"},
        {"27", "expect 6F00:00 16\n"},
    };
    (void)state;
    for (size_t i = 0; i < COUNT(cases); i++) {
        assert_prints(ioprofile(cases[i].script, "run", "cia404", "--channels", cases[i].channels),
                      "can 701#00\n");
    }
}

/* Signals from the sensors' published tables, each good to 0.5 K. */
static void each_sensor_code_takes_thousandths_of_its_signal(void **state)
{
    (void)state;
    static const struct {
        unsigned code;
        long input;
        long value;
    } cases[] = {{1, 16327, 300}, {2, 12209, 300},   {3, 16560, 300},    {4, 9341, 300},
                 {6, 9587, 1000}, {30, 138506, 100}, {33, 1385055, 100}, {39, 1000000, 25},
                 {41, -9000, -9}, {42, 5000, 5},     {51, 12000, 12},    {52, 1000, 1}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        char script[200];
        snprintf(script, sizeof script,
                 "write 6132:01 0\n write 6110:01 %u\n input ai 1 %ld\n step 1ms\n"
                 "expect 7130:01 %ld\n expect 6150:01 0\n",
                 cases[i].code, cases[i].input, cases[i].value);
        assert_prints(ioprofile(script, "run", "cia404", "--no-frames"),
                      "6132:01 ok\n6110:01 ok\n");
    }
}

static void a_script_sets_the_cold_junction_and_all_channels(void **state)
{
    (void)state;
    assert_prints(ioprofile("write 6110:FE 2\n write 6110:FE 5\n write 7130:FE 0\n"
                            "input cj 25000\n input ai 199 11209\n step 1ms\n"
                            "read 7130:01\n read 7130:C7\n",
                            "run", "cia404", "--no-frames", "--channels", "199"),
                  "6110:FE ok\n6110:FE abort 06090030\n7130:FE abort 06010002\n"
                  "7130:01 = 250\n7130:C7 = 3000\n");
    assert_refused(ioprofile("input cj 0\n", "run", "euromap75"), 2, "no cold junction");
    assert_refused(ioprofile("input cj warm\n", "run", "cia404"), 2, "temperature");
}

static void a_replay_shows_values_overloads_breaks_and_alarms(void **state)
{
    (void)state;
    write_file("a.csv", "time_s,T,I\n0,20,12\n1,1900.5,\n2,30,1\n");
    write_file("a.txt", "write 6110:02 51\nwrite 75FA:01 1000\nwrite 65F8:01 2\n");
    assert_prints(ioprofile("", "replay", "cia404", "a.csv", "--script", "a.txt"),
                  "6110:02 ok\n75FA:01 ok\n65F8:01 ok\n"
                  "     1.000 s  channel 1  overload at 1900.5\n"
                  "     1.000 s  channel 1  alarm-on 16 at 1900.5\n"
                  "     2.000 s  channel 1  alarm-off 16 at 30.0\n"
                  "     2.000 s  channel 2  break\n"
                  "channel 1 (T, general): 3 samples, lowest 20.0, peak 1900.5 at 1.000 s\n"
                  "channel 2 (I, 4 to 20 mA): 1 samples, 2 missing or invalid, lowest 12.0 mA, "
                  "peak 12.0 mA at 0.000 s\n");
}

static void links_join_the_blocks(void **state)
{
    (void)state;
    const finished result = ioprofile(
        "write 6303:01 0x64100110\n write 7322:01 1000\n write 7323:01 10000\n"
        "write 6422:01 0\n write 6421:01 1\n write 6412:01 255\n"
        "write 750A:01 500\n write 6508:01 2\n write 6280:03 0x650D0108\n"
        "input ai 1 50000\n step 1ms\n output ao 1\n output do 3\n",
        "run", "cia404", "--no-frames");
    assert_contains(result.out, "ao 1 = 2550\ndo 3 = 1\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SHELL_TEST(it_starts_as_the_manual_says),
        SHELL_TEST(every_tpdo_has_a_transmission_rate),
        SHELL_TEST(each_sensor_code_takes_thousandths_of_its_signal),
        SHELL_TEST(a_script_sets_the_cold_junction_and_all_channels),
        SHELL_TEST(a_replay_shows_values_overloads_breaks_and_alarms),
        SHELL_TEST(links_join_the_blocks),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
