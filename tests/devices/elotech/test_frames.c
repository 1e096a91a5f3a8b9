/* What node 1, with four zones, puts on the bus. The bytes are worked out from the manual. */
#include "cli/shell.h"

#include <stdio.h>
#include <string.h>

#define START "can 000#0101\n"

/* The frames after the boot-up, separated by spaces, with whatever the script echoes. */
static const char *frames_of(const char *script)
{
    static char text[8192];
    const finished run = ioprofile(script, "run", "elotech", "--channels", "4");
    assert_int_equal(run.status, 0);
    assert_null(strstr(run.out, "abort"));
    assert_memory_equal(run.out, "can 701#00\n", 11);
    size_t used = 0;
    text[0] = '\0';
    for (const char *line = run.out + 11; *line != '\0'; line = strchr(line, '\n') + 1) {
        const char *start = strncmp(line, "can ", 4) == 0 ? line + 4 : line;
        const int length = (int)strcspn(start, "\n");
        if (memchr(start, ':', (size_t)length) == NULL) {
            assert_in_range(used, 0, sizeof text - 64);
            used += (size_t)sprintf(text + used, "%s%.*s", used != 0 ? " " : "", length, start);
        }
    }
    return text;
}

#define assert_frames(script, frames) assert_string_equal(frames_of(script), frames)

static void sdo_reads_and_writes_reach_a_zone_or_all(void **state)
{
    (void)state;
    assert_frames(
        "can 601#4000100000000000\n can 601#4000200100000000\n"
        "can 601#2B0274FEFA000000\n can 601#4002740400000000\n"
        "can 601#4002740500000000\n can 601#4030610100000000\n",
        "581#4300100094013700 581#4B002001047D0000 "
        "581#600274FE00000000 581#4B027404FA000000 "
        "581#8002740511000906 581#8030610100000206");
}

/* The PDO */

#define EVERY_800_MS "write 6F00:02 8000\n"

static void the_pdo_has_zone_output_value_control_byte_and_alarms(void **state)
{
    (void)state;
    assert_frames(
        "write 6F01:FE 0\n write 6F01:03 1\n input ai 3 300000\n"
        "write 6412:03 -250\n write 6425:03 0x0C\n write 2518:03 2\n step 1ms\n" EVERY_800_MS START
        "step 1s\n",
        "281#0306FF2C010C02");
}

static void a_round_has_a_frame_for_each_enabled_zone_30_ms_apart(void **state)
{
    (void)state;
    assert_frames("write 6F01:02 0\n" EVERY_800_MS START
                  "step 800ms\n step 29ms\n echo 29\n step 1ms\n echo 30\n"
                  "step 29ms\n echo 59\n step 1ms\n echo 60\n step 700ms\n",
                  "281#01000000000100 29 281#03000000000100 30 59 281#04000000000100 60");
}

#define ONLY_ZONE_1 "write 6F01:FE 0\n write 6F01:01 1\n"
#define IDLE_ZONE_1 "281#01000000000100"

static void rates_act_in_steps_of_80_ms(void **state)
{
    /* The manual's examples, the next step and the longest rate. */
    static const unsigned cases[][2] = {{800, 80},   {1599, 80},  {1600, 160},
                                        {2399, 160}, {2400, 240}, {120000, 12000}};
    (void)state;
    for (size_t each = 0; each < COUNT(cases); each++) {
        char script[256];
        snprintf(script, sizeof script,
                 ONLY_ZONE_1 "write 6F00:02 %u\n expect 6F00:02 %u\n" START
                             "step %ums\n echo a\n step 1ms\n step %ums\n echo b\n step 1ms\n",
                 cases[each][0], cases[each][0], cases[each][1] - 1, cases[each][1] - 1);
        assert_frames(script, "a " IDLE_ZONE_1 " b " IDLE_ZONE_1);
    }
    assert_frames(ONLY_ZONE_1 "write 6F00:02 799\n write 6F00:01 800\n" START "step 1s\n", "");
}

static void without_a_rate_only_a_remote_request_starts_a_round(void **state)
{
    (void)state;
    assert_frames(ONLY_ZONE_1 START
                  "input ai 1 5000\n step 1s\n write 2508:01 2\n step 1s\n"
                  "write 6420:01 1\n step 1s\n echo request\n can 281#R\n step 1s\n",
                  "request 281#01000005000901");
}

static void the_period_counts_from_a_requested_round_too(void **state)
{
    (void)state;
    assert_frames(ONLY_ZONE_1 EVERY_800_MS START
                  "step 500ms\n can 281#R\n step 799ms\n echo 799\n step 1ms\n",
                  IDLE_ZONE_1 " 799 " IDLE_ZONE_1);
}

static void a_change_of_state_waits_for_the_next_period(void **state)
{
    (void)state;
    assert_frames(ONLY_ZONE_1 EVERY_800_MS START
                  "step 400ms\n write 6420:01 1\n step 399ms\n echo 799\n step 1ms\n",
                  "799 281#01000000000900");
}

static void the_identifier_and_the_inhibit_time_are_set_by_sdo(void **state)
{
    (void)state;
    assert_frames(
        "write 1801:01 0x80000281\n write 1801:01 0x1A5\n write 1801:03 0\n"
        "write 6F01:03 0\n write 6F01:04 0\n" EVERY_800_MS START "step 800ms\n",
        "1A5#01000000000100 1A5#02000000000100");
}

/* Emergencies */

static void alarms_send_their_code_and_zone_and_then_their_end(void **state)
{
    (void)state;
    assert_frames(
        "write 750A:02 100\n write 2508:02 2\n write 6509:02 1\n"
        "write 751A:03 100\n write 2518:03 2\n write 6519:03 1\n write 6579:04 1\n"
        "input ai 2 100000\n step 1ms\n input ai 3 100000\n step 1ms\n"
        "input leakage 4 900\n step 1ms\n"
        "expect 1001:00 1\n expect 1003:00 3\n expect 1003:01 0x0004FF19\n"
        "input ai 2 0\n step 1ms\n input ai 3 0\n step 1ms\n input leakage 4 0\n step 1ms\n",
        "081#11FF010200000000 081#12FF010300000000 081#19FF010400000000 "
        "081#0000010200000000 081#0000010300000000 081#0000000400000000");
}

static void a_sensor_error_is_an_input_overload_whose_detail_tells_a_break(void **state)
{
    (void)state;
    assert_frames(
        "input ai 2 401000\n step 1ms\n input ai 2 0\n step 1ms\n"
        "input ai 4 break\n step 1ms\n expect 1003:01 0x0104F001\n input ai 4 0\n step 1ms\n",
        "081#01F0010200000000 081#0000000200000000 "
        "081#01F0010401000000 081#0000000401000000");
}

static void failed_tuning_sends_its_code_and_sets_bit_4(void **state)
{
    (void)state;
    assert_frames(
        "write 7402:02 200\n write 6425:02 2\n step 1s\n input ai 2 -1000\n step 1ms\n"
        "expect 6425:02 0x50\n",
        "081#01F0010200000000 081#30F0010205000000");
}

static void after_a_reset_the_boot_up_message_ends_old_errors(void **state)
{
    (void)state;
    assert_frames(
        "write 6509:01 1\n write 2508:01 2\n input ai 2 break\n step 1ms\n"
        "can 000#8101\n step 1s\n",
        "081#01F0010201000000 081#11FF010100000000 701#00 081#01F0010201000000");
}

/* Guarding */

static void guarding_answers_with_the_state_and_a_toggle(void **state)
{
    (void)state;
    assert_frames("write 6F01:FE 0\n can 701#R\n can 701#R\n" START
                  "can 701#R\n can 000#0201\n can 701#R\n",
                  "701#7F 701#FF 701#05 701#84");
}

static void a_lost_master_ends_operational_and_the_zones_go_on(void **state)
{
    (void)state;
    assert_frames(
        "write 6F01:FE 0\n write 100C:00 100\n write 100D:00 3\n write 6200:01 1\n"
        "write 7402:01 200\n write 6422:01 0\n" START
        "can 701#R\n step 299ms\n"
        "output do 1\n step 1ms\n output do 1\n expect 6410:01 1000\n can 701#R\n",
        "701#05 do 1 = 1 081#3081110000000000 do 1 = 0 701#FF 081#0000000000000000");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SHELL_TEST(sdo_reads_and_writes_reach_a_zone_or_all),
        SHELL_TEST(the_pdo_has_zone_output_value_control_byte_and_alarms),
        SHELL_TEST(a_round_has_a_frame_for_each_enabled_zone_30_ms_apart),
        SHELL_TEST(rates_act_in_steps_of_80_ms),
        SHELL_TEST(without_a_rate_only_a_remote_request_starts_a_round),
        SHELL_TEST(the_period_counts_from_a_requested_round_too),
        SHELL_TEST(a_change_of_state_waits_for_the_next_period),
        SHELL_TEST(the_identifier_and_the_inhibit_time_are_set_by_sdo),
        SHELL_TEST(alarms_send_their_code_and_zone_and_then_their_end),
        SHELL_TEST(a_sensor_error_is_an_input_overload_whose_detail_tells_a_break),
        SHELL_TEST(failed_tuning_sends_its_code_and_sets_bit_4),
        SHELL_TEST(after_a_reset_the_boot_up_message_ends_old_errors),
        SHELL_TEST(guarding_answers_with_the_state_and_a_toggle),
        SHELL_TEST(a_lost_master_ends_operational_and_the_zones_go_on),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
