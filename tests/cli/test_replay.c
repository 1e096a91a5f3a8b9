/* `replay`, on small recordings whose results can be worked out by hand. */
#include "shell.h"

#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define CLEAN "time_s,p,T\n0,1.5,20\n0.02,12.25,\n0.04,2,20.5\n"

#define replay(...) ioprofile("", "replay", "euromap75", __VA_ARGS__)

static void text_has_events_and_a_summary(void **state)
{
    (void)state;
    write_file("a.csv", "time_s,u\n0,1\n0.5,10000.001\n1.25,-10000.5\n");
    assert_prints(replay("a.csv", "--input", "7=u"),
                  "     0.500 s  channel 7  overload at 10000.001 mV\n"
                  "     1.250 s  channel 7  underload at -10000.500 mV\n"
                  "channel 7 (u, voltage): 3 samples, lowest -10000.500 mV, "
                  "peak 10000.001 mV at 0.500 s\n");
}

/* With a step for each millisecond of these 54 years, it would not end. */
static void a_long_pause_ends_also_with_a_heater(void **state)
{
    (void)state;
    write_file("a.csv", "time_s,T\n0,1\n1700000000,2\n");
    write_file("a.txt", "plant 1 delay=1s\n");
    const finished result = ioprofile("", "replay", "cia404", "a.csv", "--channels", "2", "--input",
                                      "2=T", "--script", "a.txt", "--json");
    assert_int_equal(result.status, 0);
    assert_contains(result.out, "\"peak_time\": 1700000000");
}

static void columns_go_to_channels_in_order_and_empty_cells_are_missing(void **state)
{
    (void)state;
    write_file("a.csv", CLEAN);
    const finished result = replay("a.csv", "--json", "--csv", "out.csv");
    assert_contains(result.out, "{\"channel\": 1, \"peak\": 12250, \"peak_time\": 0.02,");
    assert_contains(result.out, "\"lowest\": 20000, \"samples\": 2, \"missing\": 1,");
    assert_string_equal(read_file("out.csv"),
                        "time_s,value_1 [pC],status_1,alarms_1,value_2 [°C],status_2,alarms_2\n"
                        "0.000,1.500,16,0,20.000,16,0\n0.020,12.250,16,0,,48,0\n"
                        "0.040,2.000,16,0,20.500,16,0\n");
}

static void spreadsheet_forms_give_the_clean_result(void **state)
{
    (void)state;
    static const char *const forms[] = {
        "time_s;p;T\r\n0;1,5;20\r\n0,02;12,25;\r\n0,04;2;20,5\r\n",
        "\xEF\xBB\xBFtime_ms\tp\tT\n0\t1.5\t20\n\n20\t12.25\t\n40\t2\t20.5",
        "\"time\",\"p\",\"T\"\n\"0\",\"1,5\",\"20\"\n\"0,02\",\"12,25\",\"\"\n0.04,2,\"20,5\"\n",
        "Pr\xFC"
        "fstand 3\n\nZeit;p;T\nms;pC;\xB0"
        "C\n0;1,5;20\n20;12,25;\n40;2;20,5\n",
    };
    write_file("a.csv", CLEAN);
    const char *clean = replay("a.csv", "--json").out;
    for (size_t i = 0; i < COUNT(forms); i++) {
        write_file("a.csv", forms[i]);
        assert_prints(replay("a.csv", "--json"), clean);
    }
    char wide[2 * sizeof CLEAN] = "\xFF\xFE";
    for (size_t i = 0; i < strlen(CLEAN); i++) {
        wide[2 + 2 * i] = CLEAN[i];
    }
    write_bytes("a.csv", wide, sizeof wide);
    assert_prints(replay("a.csv", "--json"), clean);
    assert_prints(ioprofile(CLEAN, "replay", "euromap75", "-", "--json"), clean);
}

static void a_factor_applies_and_a_name_may_hold_a_star(void **state)
{
    (void)state;
    write_file("a.csv", "a*2,b\n1.5,2\n");
    const char *out = replay("a.csv", "--period", "1ms", "--json", "--input", "1=a*2", "--input",
                             "3=a*2*9.4", "--input", "7=2*-0.00025")
                          .out;
    assert_contains(out, "\"channel\": 1, \"peak\": 1500,");
    assert_contains(out, "\"channel\": 3, \"peak\": 14100,");
    assert_contains(out, "\"channel\": 7, \"peak\": -1,");
}

static void the_script_sets_alarms_and_stays_out_of_the_json(void **state)
{
    (void)state;
    write_file("a.csv", CLEAN);
    write_file("s.txt", "write 951A:01 10000\nwrite 6518:01 2\nstep 100ms\nwrite 6518:01 9\n");
    const finished result = replay("a.csv", "--script", "s.txt", "--json", "--plot", "a.svg");
    assert_string_equal(result.err, "6518:01 abort 06090031\n");
    assert_int_equal(result.out[0], '{');
    assert_contains(result.out,
                    "\"time\": 0.02, \"channel\": 1, \"event\": \"alarm-on\", "
                    "\"alarm\": 2");
    assert_contains(result.out, "\"time\": 0.04, \"channel\": 1, \"event\": \"alarm-off\"");
    assert_int_equal(count_of(result.out, "\"event\":"), 2);
    assert_contains(read_file("a.svg"), "channel 1 alarm 2: 10");
}

static void channels_are_reset_between_files(void **state)
{
    (void)state;
    write_file("a.csv", "time_s,p\n0,3\n0.02,3\n0.04,900\n0.06,2000\n");
    const finished result = replay("a.csv", "a.csv", "--json", "--csv", "out.csv");
    assert_contains(result.out, "\"switch-over\", \"value\": 900000, \"file\": 1}");
    assert_contains(result.out, "\"switch-over\", \"value\": 900000, \"file\": 2}");
    assert_int_equal(count_of(result.out, "\"event\":"), 2);
    assert_contains(read_file("out.csv"), "\n2,0.000,3.000,16,0\n");
}

static void a_value_too_large_saturates_with_a_warning(void **state)
{
    (void)state;
    write_file("a.csv", "time_s,p\n0,1\n1,1e300\n");
    const finished result = replay("a.csv", "--json", "--input", "1=p*1e300");
    assert_refused(result, 0, "a.csv:2: channel 1 cannot hold this value");
    assert_contains(result.out, "\"peak\": 2147483647");
}

static void a_column_name_stays_text(void **state)
{
    (void)state;
    write_file("a.csv", "time_s,\"=\"\"<b>&\\\"\n0,1\n");
    const finished result = replay("a.csv", "--json", "--plot", "a.svg", "--csv", "out.csv");
    assert_contains(result.out, "\"column\": \"=\\\"<b>&\\\\\"}");
    assert_contains(read_file("a.svg"), "&lt;b&gt;&amp;");
    assert_null(strchr(read_file("out.csv"), '='));
}

static void bad_input_leaves_old_outputs_and_no_draft(void **state)
{
    (void)state;
    write_file("a.csv", "time_s,p\n0,1\n1,2\n2,oops\n3,4\n");
    write_file("out.csv", "old");
    const finished result = replay("a.csv", "--json", "--csv", "out.csv", "--plot", "a.svg");
    assert_refused(result, 2, "a.csv:4:");
    assert_string_equal(result.out, "");
    assert_string_equal(read_file("out.csv"), "old");
    assert_int_equal(file_count(), 2);
}

static void an_output_never_replaces_an_input(void **state)
{
    (void)state;
    write_file("a.csv", CLEAN);
    assert_int_equal(symlink("a.csv", "link.csv"), 0);
    assert_refused(replay("a.csv", "--csv", "link.csv"), 2, "would overwrite");
    assert_refused(replay("a.csv", "--csv", "x", "--plot", "x"), 2, "would overwrite");
    assert_refused(replay("a.csv", "--plot", "no/where.svg"), 2, "no/where.svg: cannot write");
    assert_string_equal(read_file("a.csv"), CLEAN);
    assert_int_equal(file_count(), 2);
}

static void an_output_keeps_its_link_and_its_mode(void **state)
{
    (void)state;
    write_file("a.csv", CLEAN);
    write_file("real.csv", "old");
    assert_int_equal(chmod("real.csv", 0640), 0);
    assert_int_equal(symlink("real.csv", "link.csv"), 0);
    assert_int_equal(replay("a.csv", "--csv", "link.csv").status, 0);
    assert_contains(read_file("real.csv"), "time_s,value_1");
    struct stat real;
    assert_int_equal(stat("real.csv", &real), 0);
    assert_int_equal(real.st_mode & 0777, 0640);
}

static void bad_options_are_named(void **state)
{
    (void)state;
    write_file("a.csv", CLEAN);
    assert_refused(replay("gone.csv"), 2, "gone.csv: cannot open");
    assert_refused(replay("a.csv", "--input", "p"), 2, "--input p: write CHANNEL=COLUMN");
    assert_refused(replay("a.csv", "--input", "9=p"), 2, "from 1 to 8");
    assert_refused(replay("a.csv", "--input", "1=q"), 2, "\"q\"");
    assert_refused(replay("a.csv", "--input", "1=p*9,4"), 2, "the factor must be a number");
    assert_refused(replay("a.csv", "--input", "1=p*nan"), 2, "the factor must be a number");
    assert_refused(replay("a.csv", "--input", "1=p", "--input", "1=T"), 2, "a column already");
    assert_refused(replay("a.csv", "--period", "0ms"), 2, "--period must be from");
    assert_refused(replay("a.csv", "--period", "1ms", "--time", "1"), 2, "no use for --time");
    assert_refused(replay("a.csv", "--time-unit", "days"), 2, "not 'days'");
    assert_refused(replay("a.csv", "--decimal", "dot"), 2, "not 'dot'");
    assert_refused(replay("a.csv", "--channels", "1"), 0, "no channel is left for 'T'");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SHELL_TEST(text_has_events_and_a_summary),
        SHELL_TEST(a_long_pause_ends_also_with_a_heater),
        SHELL_TEST(columns_go_to_channels_in_order_and_empty_cells_are_missing),
        SHELL_TEST(spreadsheet_forms_give_the_clean_result),
        SHELL_TEST(a_factor_applies_and_a_name_may_hold_a_star),
        SHELL_TEST(the_script_sets_alarms_and_stays_out_of_the_json),
        SHELL_TEST(channels_are_reset_between_files),
        SHELL_TEST(a_value_too_large_saturates_with_a_warning),
        SHELL_TEST(a_column_name_stays_text),
        SHELL_TEST(bad_input_leaves_old_outputs_and_no_draft),
        SHELL_TEST(an_output_never_replaces_an_input),
        SHELL_TEST(an_output_keeps_its_link_and_its_mode),
        SHELL_TEST(bad_options_are_named),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
