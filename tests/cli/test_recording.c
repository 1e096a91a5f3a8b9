/* Each test writes a small file and compares a transcript of it: "time value value|" a row. */
#include "recording/recording.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include <cmocka.h>

#define MIB             ((size_t)1024 * 1024)
#define CLEAN           "0 1.5 -2|20000 2.5 3|"
#define WITH_FILE(test) cmocka_unit_test_setup_teardown(test, create_file, remove_file)

static char path[512];
static recording_options options;
static recording *opened;
static problem why;
static char transcript[2048];

static int create_file(void **state)
{
    (void)state;
    const char *folder = getenv("TMPDIR");
    snprintf(path, sizeof path, "%s/recording-XXXXXX", folder != NULL ? folder : "/tmp");
    options = (recording_options){0};
    return close(mkstemp(path));
}

static int remove_file(void **state)
{
    (void)state;
    recording_close(opened);
    opened = NULL;
    return remove(path);
}

static bool open_path(const char *name)
{
    recording_close(opened);
    opened = recording_open(name, &options, &why);
    return opened != NULL;
}

static bool open_bytes(const char *bytes, size_t size)
{
    FILE *file = fopen(path, "wb");
    assert_non_null(file);
    fwrite(bytes, 1, size, file);
    assert_int_equal(fclose(file), 0);
    return open_path(path);
}

static bool open_text(const char *text)
{
    return open_bytes(text, strlen(text));
}

static void PRINTF_LIKE(1, 2) note(const char *format, ...)
{
    const size_t used = strlen(transcript);
    va_list values;
    va_start(values, format);
    vsnprintf(transcript + used, sizeof transcript - used, format, values);
    va_end(values);
}

static bool transcribe_row(void)
{
    note("%lld", (long long)recording_time_us(opened));
    for (size_t i = 0; i < recording_column_count(opened); i++) {
        double value = 0;
        if (!recording_is_value_column(opened, i)) {
            continue;
        }
        const recording_result result = recording_value(opened, i, &value, &why);
        if (result == RECORDING_FAILED) {
            return false;
        }
        if (result == RECORDING_OK) {
            note(" %.12g", value);
        } else {
            note(" ?");
        }
    }
    note("|");
    return true;
}

/* The rows, or the problem. */
static const char *transcribe(void)
{
    transcript[0] = '\0';
    recording_result result = opened != NULL ? recording_next_row(opened, &why) : RECORDING_FAILED;
    while (result == RECORDING_OK) {
        result = transcribe_row() ? recording_next_row(opened, &why) : RECORDING_FAILED;
    }
    return result == RECORDING_NONE ? transcript : why.text;
}

static void reads(const char *text, const char *expected)
{
    open_text(text);
    assert_string_equal(transcribe(), expected);
}

static void assert_problem(const char *place, const char *cause)
{
    char start[600];
    snprintf(start, sizeof start, "%s%s ", path, place);
    if (strncmp(why.text, start, strlen(start)) != 0 || strstr(why.text, cause) == NULL) {
        fail_msg("expected %s and '%s' in: %s", place, cause, why.text);
    }
}

static void refuses(const char *text, const char *place, const char *cause)
{
    open_text(text);
    assert_string_equal(transcribe(), why.text);
    assert_problem(place, cause);
}

static size_t column_of(const char *name)
{
    size_t column = 0;
    return recording_find_column(opened, name, &column, &why) ? column + 1 : 0;
}

static void every_separator_and_line_end_reads_alike(void **state)
{
    (void)state;
    reads("time,a,b\n0,1.5,-2\n0.02,2.5,3\n", CLEAN);
    reads("time;a;b\r\n0;1.5;-2\r\n0.02;2.5;3", CLEAN);
    reads("time\ta\tb\r0\t1.5\t-2\r0.02\t2.5\t3\r\x1A", CLEAN);
    reads("time,a,b\n0,1.5,-2\n0.02,2.5,3\n\xEF\xBB\xBF\x1A", CLEAN); /* and an empty file */
    reads("sep=|\ntime|a|b\n0|1.5|-2\n0.02|2.5|3\n", CLEAN);
}

static void decimal_commas_read_like_points(void **state)
{
    (void)state;
    reads("time;a;b\n0;1,5;-2\n0,02;2,5;3\n", CLEAN);
    reads("time,a,b\n0,\"1,5\",-2\n\"0,02\",\"2,5\",3\n", CLEAN);
    reads("0,0;1,5;-2,0\n0,02;2,5;3,0\n", CLEAN);
}

static void padding_blank_rows_comments_and_a_footer_change_nothing(void **state)
{
    (void)state;
    reads(" time , a ,\tb\n0 ,\t1.5, \"-2\" \n\n  \n,,\n0.02,\t2.5\xC2\xA0,3\n", CLEAN);
    reads("time,a,b,\n0,1.5,-2,\n0.02,2.5,3\n", CLEAN);
    reads("time,a,b\n0,1.5,-2,\n# a 5,\" nozzle\n0.02,2.5,3,\n-end data-\n", CLEAN);
}

static void utf16_is_read_in_both_orders_with_or_without_a_mark(void **state)
{
    (void)state;
    static const uint_least16_t text[] =
        u"\uFEFFtime\t\u00B0\U0001F321\tb\r\n"
        u"0\t1.5\t\u22122\r\n0.02\t2.5\t3\r\n";
    for (size_t form = 0; form < 4; form++) {
        char bytes[sizeof text];
        size_t size = 0;
        for (const uint_least16_t *unit = text + form / 2; *unit != 0; unit++, size += 2) {
            bytes[size + form % 2] = (char)(*unit % 256);
            bytes[size + 1 - form % 2] = (char)(*unit / 256);
        }
        open_bytes(bytes, size);
        assert_string_equal(transcribe(), CLEAN);
        assert_string_equal(recording_column_name(opened, 1), u8"\u00B0\U0001F321");
    }
}

static void names_come_as_utf8(void **state)
{
    (void)state;
    reads("\xEF\xBB\xBFtime,cm\xC2\xB3\n0,1\n", "0 1|");
    assert_string_equal(recording_column_name(opened, 0), "time");
    assert_string_equal(recording_column_name(opened, 1), u8"cm\u00B3");
    reads("Zeit [\xB5s];\xD6l \x80\n7;1\n", "7 1|");
    assert_string_equal(recording_column_name(opened, 1), u8"\u00D6l \u20AC");
}

static void quotes_hold_separators_quotes_and_line_breaks(void **state)
{
    (void)state;
    assert_true(open_text("time,\"a, \"\"x\"\"\",\"b\r\n[bar]\"\r\n0,1,2\r\n"));
    assert_string_equal(recording_column_name(opened, 1), "a, \"x\"");
    assert_string_equal(recording_column_name(opened, 2), "b [bar]");
    assert_int_equal(recording_next_row(opened, &why), RECORDING_OK);
    assert_int_equal(recording_line(opened), 3);
}

static void stray_quotes_cannot_swallow_rows(void **state)
{
    (void)state;
    refuses("time,a,note\n0,1,\"x\n1,2,y\n", ":2:", "quote");
    refuses("time,a,note\n0,1,\"x\n1,2,\"y\n2,3,z\n", ":2:", "quote");
    reads("time,a,note\n0,1,5\" pipe\n1,2,\"y\" again\n", "0 1|1000000 2|");
}

static void header_is_found_among_preamble_unit_and_code_rows(void **state)
{
    (void)state;
    reads(
        "time;2024_01_01\npoints;2\ndelay;0.00\n-columns-\nms;bar;cm\ntime;a, set;b\n;p1;V1\n"
        "-start-\n0;1.5;-2\n20;2.5;3\n",
        CLEAN);
    assert_string_equal(recording_column_name(opened, 1), "a, set");
    reads("Report,,\nTime,12:00,\nRate,50,\n,,\ntime,a,b\n0,1.5,-2\n0.02,2.5,3\n", CLEAN);
    reads("2\n1;10;10\ntime;a;b\n0;1.5;-2\n0.02;2.5;3\n0.02;0;0\n", CLEAN "20000 0 0|");
    reads("# made today\n# time_ms,a,b\n0,1.5,-2\n20,2.5,3\n", CLEAN);
    reads("time,101,102\n0,1.5,-2\n0.02,2.5,3\n", CLEAN);
}

static void file_without_header_has_its_time_first(void **state)
{
    (void)state;
    reads("0,1.5,-2\n0.02,2.5,3\n", CLEAN);
    reads("Step test\nrate,50\n0,1.5,-2\n0.02,2.5,3\n", CLEAN);
    assert_int_equal(column_of("3"), 3);
    refuses("1\n2\n", ":", "--period");
}

static void counters_and_text_are_not_values(void **state)
{
    (void)state;
    reads(",time,a,b,note\n0,0,1.5,-2,ok\n1,0.02,2.5,3,\n", CLEAN);
    reads("Nr.;time;a;b\n999;0;1,5;-2\n1.000;0,02;2,5;3\n", CLEAN);
    reads("run,7\nstate,time,a,b\nfill,0,1.5,-2\nhold,0.02,2.5,3\n", CLEAN);
    reads("time,ramp,n\n0,1,900\n1,2,950\n", "0 1 900|1000000 2 950|");
}

static void time_unit_comes_from_the_name_or_a_unit_row(void **state)
{
    (void)state;
    reads("time_s,a\n2,1\n", "2000000 1|");
    reads("a,Time [ms]\n1,2\n", "2000 1|");
    reads("Zeit (ms);a\n2;1\n", "2000 1|");
    reads("ElapsedTimeUs,a\n2,1\n", "2 1|");
    reads("time/min,a\n2,1\n", "120000000 1|");
    reads("T,t\n1,2\n", "2000000 1|");
    reads("t,a,b\nms,1,t\n2,1,3\n", "2000 1 3|");
    reads("a,time\n1/min,[us]\n1,2\n", "2 1|");
    reads("operator,MS\na,time,b\n1,2,3\n", "2000000 1 3|");
}

static void unclear_time_unit_needs_the_option(void **state)
{
    (void)state;
    refuses("time [10 ms],a\n2,1\n", ":1:", "--time-unit");
    refuses("time,a\ncounts,bar\n2,1\n", ":2:", "--time-unit");
    refuses("time_s,a\nms,bar\n2,1\n", ":2:", "--time-unit");
    options.time_unit_us = 1000;
    reads("time_s,a\nms,bar\n2,1\n", "2000 1|");
}

static void unclear_time_column_needs_the_option(void **state)
{
    (void)state;
    refuses("T,t [K],cycle time\n1,2,3\n", ":1:", "--time COLUMN or --period");
    refuses("time,Zeit,a\n1,2,3\n", ":1:", "columns 1 and 2");
    options.time_column = "2";
    reads("time,Zeit,a\n1,2,3\n", "2000000 3|");
    options.time_column = "clock_ms";
    reads("a,clock_ms\n1,2\n", "2000 1|");
}

static void period_replaces_the_time_of_the_file(void **state)
{
    (void)state;
    options.period_us = 250;
    reads("time,a\n12:00:01,1\n12:00:00,2\n", "0 1|250 2|");
    reads("a\n1.5\nNaN\n2\n", "0 1.5|250 ?|500 2|");
    reads("5;1\n4;2\n", "0 5 1|250 4 2|");
}

static void time_is_rounded_and_may_stand_still(void **state)
{
    (void)state;
    reads("t,a\n-0.0000016,1\n0.0099999997,2\n0.01,3\n1700000000.000001,4\n",
          "-2 1|10000 2|10000 3|1700000000000001 4|");
}

static void time_must_be_there_and_run_forwards(void **state)
{
    (void)state;
    refuses("time,a\n1,1\n0.5,2\n", ":3:", "backwards");
    refuses("time,a\n,1\n1,2\n", ":2:", "without a time");
    refuses("time,a\n0,1\n#N/A,2\n", ":3:", "without a time");
    refuses("time,a\n0,1\n#DIV/0!,2\n", ":3:", "not a number");
    refuses("time,a\n1e30,1\n", ":2:", "too large");
    refuses("time,a\n0,1\n1700000000000,2\n", ":3:", "jump by over a century");
}

static void missing_samples_are_never_zero(void **state)
{
    (void)state;
    reads("t,a,b,c\n0,,NaN,\n0,N/A,#N/A,\n0,0,1,\n", "0 ? ? ?|0 ? ? ?|0 0 1 ?|");
}

static void numbers_are_read_exactly(void **state)
{
    (void)state;
    static const double expected[] = {0.1, -28.48461532592773, 20.83, 0.5, 5.0, 1e-300, 1e45};
    assert_true(
        open_text("0,0.1,-28.48461532592773,2.082999999999999829e+01,+.5,5.,1E-300,"
                  "1000000000000000000000000000000000000000000000\n"));
    assert_int_equal(recording_next_row(opened, &why), RECORDING_OK);
    for (size_t i = 0; i < sizeof expected / sizeof *expected; i++) {
        double value = 0;
        assert_int_equal(recording_value(opened, i + 1, &value, &why), RECORDING_OK);
        assert_true(value == expected[i]);
    }
}

static void text_in_a_used_cell_is_refused(void **state)
{
    (void)state;
    static const char *const cells[] = {"inf", "1e999", "0x10", "5 bar", "1e", "1.2.3", "12 34"};
    for (size_t i = 0; i < sizeof cells / sizeof *cells; i++) {
        char text[64];
        snprintf(text, sizeof text, "time;a\n0;1\n1;%s\n", cells[i]);
        refuses(text, ":3:", "in \"a\" is not a number");
    }
}

static void thousands_separators_are_read_only_beyond_doubt(void **state)
{
    (void)state;
    reads("t;a;b;c\n0;2.000,5;1 234,5;1'234.5\n", "0 2000.5 1234.5 1234.5|");
    reads("t;a\n0,5;1,234\n", "500000 1.234|");
    reads("t,a\n0,1.234\n", "0 1.234|");
    refuses("t;a\n0;1,234\n", ":2:", "--decimal");
    refuses("t;a\n0,5;1.234\n", ":2:", "--decimal");
    refuses("t,a\n0,\"1,234\"\n", ":2:", "--decimal");
    refuses("t;a\n0;1\n0,5;1.234.567\n", ":3:", "--decimal");
    options.decimal_mark = ',';
    reads("t;a;b\n0;1,234;1.234\n", "0 1.234 1234|");
    refuses("t;a\n0;1\n1;1.5\n", ":3:", "not a number");
}

static void lone_column_with_commas_needs_the_option(void **state)
{
    (void)state;
    options.period_us = 1;
    refuses("a\n1,5\n2,5\n", ":2:", "--decimal");
    options.decimal_mark = ',';
    reads("a\n1,5\n2,5\n", "0 1.5|1 2.5|");
    options.decimal_mark = '.';
    reads("1,5\n2,5\n", "0 1 5|1 2 5|");
}

static void short_long_and_text_rows_are_refused(void **state)
{
    (void)state;
    refuses("time,a,b\n0,1,2\n1,2\n2,3,4\n", ":3:", "2 cells instead of 3");
    refuses("time,a,b\n0,1,2\n1,2,000,3\n2,3,4\n", ":3:", "4 cells instead of 3");
    refuses("time,a\n0,0,1,5\n0,5,2,5\n", ":2:", "needs quotes");
    refuses("time,a\n0,1\npause\n1,2\n", ":3:", "interrupts");
    refuses("time,a\n0,1\ntime,a\n1,2\n2,3\n3,4\n", ":3:", "not a number");
}

static void spoilt_first_row_is_not_taken_for_preamble(void **state)
{
    (void)state;
    refuses("time,a,b\n0,1\n1,2,3\n2,3,4\n", ":2:", "2 cells instead of 3");
    refuses("time,a\nabout 0,1\n1,2\n2,3\n", ":2:", "\"about 0\"");
    refuses("about 0,1\n1,2\n2,3\n", ":1:", "\"about 0\"");
}

static void names_match_exactly_before_loosely(void **state)
{
    (void)state;
    assert_true(open_text(u8"t,T [K],p,P,\u00D6l Druck (bar),2\n0,1,2,3,4,5\n"));
    assert_int_equal(column_of("t"), 1);
    assert_int_equal(column_of("T"), 2);
    assert_int_equal(column_of("P"), 4);
    assert_int_equal(column_of(u8"\u00F6l_druck"), 5);
    assert_int_equal(column_of("2"), 6);
    assert_int_equal(column_of("3"), 3);
    assert_int_equal(column_of("T [F]"), 0);
}

static void unknown_and_duplicate_names_are_explained(void **state)
{
    (void)state;
    assert_true(open_text("time,a,a\n0,1,2\n"));
    assert_int_equal(column_of("4"), 0);
    assert_problem(":1:", "no column \"4\"; the columns are 1 \"time\", 2 \"a\", 3 \"a\"");
    assert_int_equal(column_of("a"), 0);
    assert_problem(":1:", "columns 2 and 3");
}

static void files_without_data_are_refused(void **state)
{
    (void)state;
    refuses("", ":", "empty");
    refuses("time,a\n", ":1:", "no data");
    refuses("time;today\npoints;0\ntime;a;b\n", ":1:", "no data");
    refuses("PK\x03\x04", ":1:", "not text");
    assert_false(open_path("."));
    assert_string_equal(why.text, ".: cannot read: Is a directory");
    assert_false(open_path("no/such.csv"));
    assert_string_equal(why.text, "no/such.csv: cannot open: No such file or directory");
}

static void line_may_hold_one_mebibyte(void **state)
{
    (void)state;
    static char text[MIB + 16];
    snprintf(text, sizeof text, "t,a\n0,%*d\n", (int)MIB - 2, 7);
    reads(text, "0 7|");
    snprintf(text, sizeof text, "t,a\n0,%*d\n", (int)MIB - 1, 7);
    refuses(text, ":2:", "1 MiB");
}

static void pipe_is_read_beyond_the_look_ahead(void **state)
{
    (void)state;
    const int rows = 500000;
    int ends[2];
    assert_int_equal(pipe(ends), 0);
    if (fork() == 0) {
        close(ends[0]);
        FILE *out = fdopen(ends[1], "w");
        fputs("time_us;a\r\n", out);
        for (int i = 0; i < rows; i++) {
            fprintf(out, "%d;%d,5\r\n", i, i);
        }
        _exit(fclose(out));
    }
    close(ends[1]);
    dup2(ends[0], STDIN_FILENO);
    close(ends[0]);

    assert_true(open_path("-"));
    for (int i = 0; i < rows; i++) {
        double value = 0;
        assert_int_equal(recording_next_row(opened, &why), RECORDING_OK);
        assert_int_equal(recording_time_us(opened), i);
        assert_int_equal(recording_value(opened, 1, &value, &why), RECORDING_OK);
        assert_true(value == i + 0.5);
    }
    assert_int_equal(recording_line(opened), rows + 1);
    assert_int_equal(recording_next_row(opened, &why), RECORDING_NONE);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        WITH_FILE(every_separator_and_line_end_reads_alike),
        WITH_FILE(decimal_commas_read_like_points),
        WITH_FILE(padding_blank_rows_comments_and_a_footer_change_nothing),
        WITH_FILE(utf16_is_read_in_both_orders_with_or_without_a_mark),
        WITH_FILE(names_come_as_utf8),
        WITH_FILE(quotes_hold_separators_quotes_and_line_breaks),
        WITH_FILE(stray_quotes_cannot_swallow_rows),
        WITH_FILE(header_is_found_among_preamble_unit_and_code_rows),
        WITH_FILE(file_without_header_has_its_time_first),
        WITH_FILE(counters_and_text_are_not_values),
        WITH_FILE(time_unit_comes_from_the_name_or_a_unit_row),
        WITH_FILE(unclear_time_unit_needs_the_option),
        WITH_FILE(unclear_time_column_needs_the_option),
        WITH_FILE(period_replaces_the_time_of_the_file),
        WITH_FILE(time_is_rounded_and_may_stand_still),
        WITH_FILE(time_must_be_there_and_run_forwards),
        WITH_FILE(missing_samples_are_never_zero),
        WITH_FILE(numbers_are_read_exactly),
        WITH_FILE(text_in_a_used_cell_is_refused),
        WITH_FILE(thousands_separators_are_read_only_beyond_doubt),
        WITH_FILE(lone_column_with_commas_needs_the_option),
        WITH_FILE(short_long_and_text_rows_are_refused),
        WITH_FILE(spoilt_first_row_is_not_taken_for_preamble),
        WITH_FILE(names_match_exactly_before_loosely),
        WITH_FILE(unknown_and_duplicate_names_are_explained),
        WITH_FILE(files_without_data_are_refused),
        WITH_FILE(line_may_hold_one_mebibyte),
        WITH_FILE(pipe_is_read_beyond_the_look_ahead),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
