/* The presets, through the command. */
#include "cli/shell.h"

static void input_filter_of_the_presets_is_5_ms(void **state)
{
    (void)state;
    const char *script =
        "write 6003:04 0x80\ninput di 32 1\ninput di 25 1\n"
        "step 4999us\nread 6000:04\nstep 1us\nread 6000:04\n";
    const char *printed = "6003:04 ok\n6000:04 = 1\n6000:04 = 129\n";
    assert_prints(ioprofile(script, "run", "--no-frames", "cia401"), printed);
    assert_prints(ioprofile(script, "run", "--no-frames", "cia401-1.4"), printed);
}

static void outputs_print_what_the_hardware_got(void **state)
{
    (void)state;
    assert_prints(ioprofile("output do 3\nwrite 6200:01 4\noutput do 3\noutput do 4\n"
                            "write 6410:08 -64\noutput ao 8\n",
                            "run", "--no-frames", "cia401"),
                  "do 3 = 0\n6200:01 ok\ndo 3 = 1\ndo 4 = 0\n6410:08 ok\nao 8 = -16384\n");
}

static void analogue_input_takes_signed_counts_on_every_channel(void **state)
{
    (void)state;
    assert_prints(ioprofile("input ai 255 -2\nstep 1ms\nread 6401:FF\n"
                            "input ai 255 break\nstep 1ms\nread 6401:FF\n",
                            "run", "--no-frames", "cia401-1.4", "--channels", "255"),
                  "6401:FF = 65534\n6401:FF = 65534\n");
}

static void missing_lines_and_bad_levels_are_named(void **state)
{
    (void)state;
    assert_refused(ioprofile("input di 33 1\n", "run", "cia401"), 2, "digital input");
    assert_refused(ioprofile("input di 1 2\n", "run", "cia401"), 2, "the level");
    assert_refused(ioprofile("output ao 9\n", "run", "cia401"), 2, "analogue output");
    assert_refused(ioprofile("output do 1\n", "run", "euromap75"), 2, "has no digital output");
}

static void replay_feeds_counts_and_reports_saturation(void **state)
{
    (void)state;
    write_file("in.csv", "time (s),u\n0,1.5\n0.1,\n0.2,-40\n0.3,2.5\n");
    const finished run = ioprofile("", "replay", "cia401", "in.csv", "--input", "2=u*1000",
                                   "--json", "--plot", "out.svg");
    assert_int_equal(run.status, 0);
    assert_contains(run.out, "\"channel\": 2, \"peak\": 2500");
    assert_contains(run.out, "\"time\": 0.2, \"channel\": 2, \"event\": \"underload\"");
    assert_int_equal(count_of(run.out, "\"event\""), 1);
    assert_contains(read_file("out.svg"), "counts");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SHELL_TEST(input_filter_of_the_presets_is_5_ms),
        SHELL_TEST(outputs_print_what_the_hardware_got),
        SHELL_TEST(analogue_input_takes_signed_counts_on_every_channel),
        SHELL_TEST(missing_lines_and_bad_levels_are_named),
        SHELL_TEST(replay_feeds_counts_and_reports_saturation),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
