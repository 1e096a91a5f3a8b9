/* The script command `plant`, and the demo. */
#include "cli/shell.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Channel 1 in manual mode at 50 %, read with three digits. */
#define HALF_POWER "write 6132:01 3\nwrite 6412:01 500\nwrite 6425:01 4\n"

static finished script(const char *text)
{
    return ioprofile(text, "run", "cia404", "--channels", "1", "--no-frames");
}

static void assert_passes(const char *text)
{
    const finished run = script(text);
    assert_string_equal(run.err, "");
    assert_int_equal(run.status, 0);
}

static void a_plant_waits_for_its_delay_and_then_lags(void **state)
{
    (void)state;
    assert_passes("plant 1 gain=2 lag=10s delay=3s ambient=20\n" HALF_POWER
                  "step 3s\nexpect 9130:01 20000\n"
                  "step 10s\nexpect 9130:01 83212\n"); /* 20 + 100 (1 - 1/e) */
}

static void given_again_it_keeps_its_temperature_and_its_other_values(void **state)
{
    (void)state;
    assert_passes("plant 1 gain=2 lag=1s delay=2s ambient=20\n" HALF_POWER
                  "step 20s\nplant 1 ambient=30 delay=4s\nstep 1s\n"
                  "expect 9130:01 126321\n" /* 130 - 10/e */
                  "step 20s\nwrite 6412:01 0\nstep 4s\nexpect 9130:01 130000\n"
                  "plant 1 load=5\nstep 20s\nexpect 9130:01 20000\n");
}

static void a_second_lag_and_no_delay_are_possible(void **state)
{
    (void)state;
    assert_passes("plant 1 gain=2 lag=5s lag2=5s delay=0s ambient=0\n" HALF_POWER
                  "write 6132:01 1\nstep 5s\nexpect 9130:01 264\n"); /* 100 (1 - 2/e) */
}

static void it_speaks_through_the_channels_sensor(void **state)
{
    (void)state;
    assert_passes(
        "plant 1 ambient=100\ninput cj 25000\nwrite 6110:01 2\nstep 2ms\n"
        "expect 9100:01 3096\nexpect 7130:01 1000\n" /* 4.096 mV less 1.000 mV */
        "write 6110:01 30\nstep 2ms\nexpect 7130:01 1000\n");
}

static void a_value_ends_a_break_and_otherwise_takes_over(void **state)
{
    (void)state;
    assert_passes(
        "plant 1 ambient=40\ninput ai 1 break\nstep 1ms\nexpect 6150:01 1\n"
        "input ai 1 7000\nstep 1ms\nexpect 7130:01 400\n"
        "input ai 1 7000\nstep 1ms\nexpect 7130:01 70\n"
        "plant 1\nstep 1ms\nexpect 7130:01 400\n");
}

static void a_script_tunes_a_noisy_plant(void **state)
{
    (void)state;
    assert_passes(
        "plant 1 gain=3 lag=20s delay=2s noise=0.1\nwrite 7402:01 1500\n"
        "write 6422:01 0\nwrite 6424:01 1\nstep 150s\nexpect 6427:01 0\n"
        "write 6407:01 0\nexpect 7400:01 150\nexpect 540A:01 25\n");
}

static void a_wrong_plant_is_explained(void **state)
{
    (void)state;
    assert_refused(script("plant 2 gain=3\n"), 2, "the number of the controller");
    assert_refused(script("plant 1 gian=3\n"), 2, "not 'gian=3'");
    assert_refused(script("plant 1 gain\n"), 2, "not 'gain'");
    assert_refused(script("plant 1 gain=nan\n"), 2, "gain");
    assert_refused(script("plant 1 noise=-1\n"), 2, "noise must be from 0");
    assert_refused(script("plant 1 lag=120\n"), 2, "lag: ");
    assert_refused(script("plant 1 lag=0s\n"), 2, "lag must be more than 0");
    assert_refused(ioprofile("plant 1\n", "run", "euromap75"), 2, "euromap75 has no controller");
}

static double error_after(const char *text, const char *zone)
{
    return strtod(strstr(strstr(text, zone), "error") + strlen("error"), NULL);
}

static void the_demo_tunes_a_zone_that_then_rejects_a_load_better(void **state)
{
    (void)state;
    const finished demo = ioprofile("", "demo", "controller", "--plot", "zones.svg");
    assert_int_equal(demo.status, 0);
    assert_contains(demo.out, "zone 1 has tuned itself");
    assert_contains(demo.out, "zone 3 ends its soft start");
    const char *load = strstr(demo.out, "melt");
    assert_true(error_after(load, "Zone 1") < error_after(load, "Zone 2") / 2);
    assert_contains(read_file("zones.svg"), "zone 1 tunes itself");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SHELL_TEST(a_plant_waits_for_its_delay_and_then_lags),
        SHELL_TEST(given_again_it_keeps_its_temperature_and_its_other_values),
        SHELL_TEST(a_second_lag_and_no_delay_are_possible),
        SHELL_TEST(it_speaks_through_the_channels_sensor),
        SHELL_TEST(a_value_ends_a_break_and_otherwise_takes_over),
        SHELL_TEST(a_script_tunes_a_noisy_plant),
        SHELL_TEST(a_wrong_plant_is_explained),
        SHELL_TEST(the_demo_tunes_a_zone_that_then_rejects_a_load_better),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
