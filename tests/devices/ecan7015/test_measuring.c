/* Sensors, sampling and triggers: chapter 7 of the manual, and its notes on 2107h to 6426h. */
#include "script.h"

#define ENABLE        "write 6423:00 255\n"
#define ENABLED       "6423:00 ok\n"
#define SAMPLE(value) "input ai 1 " #value "\nstep 40ms\n"
#define SENT(word)    TPDO(word "000000000000")

static void inputs_are_sampled_every_40_ms(void **state)
{
    (void)state;
    assert_script(
        "input ai 4 -10000\nstep 39999us\nexpect 6401:04 0\n"
        "step 1us\nexpect 6401:04 -10000\n"
        "input ai 4 5\nstep 39ms\ninput ai 4 10000\nexpect 6401:04 -10000\n"
        "step 1ms\nread 6401:04\n",
        "6401:04 = 10000\n");
}

static void sensor_is_one_of_three_codes(void **state)
{
    (void)state;
    assert_script(
        "write 2107:02 8\ninput ai 2 -20000\nstep 40ms\nread 6401:02\n"
        "write 2107:02 1\nwrite 2107:02 9\nread 2107:02\n",
        "2107:02 ok\n6401:02 = -20000\n"
        "2107:02 abort 06090030\n2107:02 abort 06090030\n2107:02 = 8\n");
}

static void unused_input_reads_0(void **state)
{
    (void)state;
    assert_script(SAMPLE(1234) "write 2107:01 0\nread 6401:01\nstep 40ms\nread 6401:01\n"
                               "write 2107:01 7\nstep 40ms\nread 6401:01\n",
                  "2107:01 ok\n6401:01 = 0\n6401:01 = 0\n2107:01 ok\n6401:01 = 1234\n");
}

static void input_that_a_reset_leaves_unused_is_0_in_the_first_tpdo(void **state)
{
    (void)state;
    assert_script(
        "write 2107:01 0\nwrite 1010:01 0x65766173\n"
        "write 2107:01 7\n" SAMPLE(500) "can 000#817F\n",
        "2107:01 ok\n1010:01 ok\n2107:01 ok\n" BOOT_UP ZEROS);
}

static void measure_saturates_and_never_wraps(void **state)
{
    (void)state;
    assert_script(SAMPLE(70000) "read 6401:01\n" SAMPLE(-70000) "read 6401:01\n",
                  "6401:01 = 32767\n6401:01 = -32768\n");
}

static void faulty_input_keeps_its_measure_and_raises_an_emergency(void **state)
{
    (void)state;
    assert_script(SAMPLE(7)
                      SAMPLE(break) "read 6401:01\noutput led run\n" SAMPLE(8) "read 6401:01\n",
                  "can 0FF#0050010101000000\n6401:01 = 7\nled run = on\n"
                  "can 0FF#0000000101000000\n6401:01 = 8\n");
}

static void nothing_triggers_while_interrupts_are_disabled(void **state)
{
    (void)state;
    assert_script(SAMPLE(5000) "write 6423:00 1\nread 6423:00\nwrite 6423:00 0\n" SAMPLE(-5000),
                  ENABLED "6423:00 = 255\n" ENABLED);
}

static void delta_counts_from_the_value_last_sent(void **state)
{
    (void)state;
    assert_script(ENABLE SAMPLE(100) SAMPLE(105) SAMPLE(110) SAMPLE(111) SAMPLE(101) SAMPLE(100)
                      SAMPLE(100),
                  ENABLED SENT("6400") SENT("6F00") SENT("6400"));
}

static void frame_of_one_channel_renews_the_delta_of_the_others(void **state)
{
    (void)state;
    assert_script(ENABLE "input ai 2 8\n" SAMPLE(50) "input ai 2 18\nstep 40ms\n"
                         "input ai 2 19\nstep 40ms\n",
                  ENABLED TPDO("3200080000000000") TPDO("3200130000000000"));
}

static void upper_limit_includes_its_value_and_the_lower_does_not(void **state)
{
    (void)state;
    assert_script(ENABLE "write 6424:01 1000\nwrite 6425:01 -1000\n" SAMPLE(999) SAMPLE(1000)
                      SAMPLE(1005) SAMPLE(1011) SAMPLE(-1000) SAMPLE(-1001),
                  ENABLED "6424:01 ok\n6425:01 ok\n" SENT("E803") SENT("F303") SENT("17FC"));
}

static void limits_that_both_hold_cancel_each_other(void **state)
{
    (void)state;
    assert_script(ENABLE "write 6424:01 100\nwrite 6425:01 200\n" SAMPLE(100) SAMPLE(199)
                      SAMPLE(200) SAMPLE(99),
                  ENABLED "6424:01 ok\n6425:01 ok\n" SENT("C800") SENT("6300"));
}

static void delta_is_not_negative_and_spans_the_whole_range(void **state)
{
    (void)state;
    assert_script(ENABLE "write 6426:01 -1\nwrite 6426:01 32767\n" SAMPLE(32767) SAMPLE(-32768)
                      SAMPLE(32767),
                  ENABLED "6426:01 abort 06090032\n6426:01 ok\n" SENT("0080") SENT("FF7F"));
}

static void replay_sees_only_the_rows_that_are_sampled(void **state)
{
    (void)state;
    write_file("in.csv", "time (ms),u\n0,1\n20,12\n40,2.5\n60,3\n80,-10.5\n100,0\n120,\n");
    const finished run = ioprofile("", "replay", "ecan7015", "in.csv", "--input", "1=u*1000",
                                   "--json", "--plot", "out.svg");
    assert_int_equal(run.status, 0);
    assert_contains(run.out, "\"channel\": 1, \"peak\": 2500");
    assert_contains(run.out, "\"time\": 0.08, \"channel\": 1, \"event\": \"underload\"");
    assert_int_equal(count_of(run.out, "\"event\""), 1);
    assert_contains(read_file("out.svg"), "mV");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SHELL_TEST(inputs_are_sampled_every_40_ms),
        SHELL_TEST(sensor_is_one_of_three_codes),
        SHELL_TEST(unused_input_reads_0),
        SHELL_TEST(input_that_a_reset_leaves_unused_is_0_in_the_first_tpdo),
        SHELL_TEST(measure_saturates_and_never_wraps),
        SHELL_TEST(faulty_input_keeps_its_measure_and_raises_an_emergency),
        SHELL_TEST(nothing_triggers_while_interrupts_are_disabled),
        SHELL_TEST(delta_counts_from_the_value_last_sent),
        SHELL_TEST(frame_of_one_channel_renews_the_delta_of_the_others),
        SHELL_TEST(upper_limit_includes_its_value_and_the_lower_does_not),
        SHELL_TEST(limits_that_both_hold_cancel_each_other),
        SHELL_TEST(delta_is_not_negative_and_spans_the_whole_range),
        SHELL_TEST(replay_sees_only_the_rows_that_are_sampled),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
