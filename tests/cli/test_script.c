/* The script language, on the two amplifier presets. */
#include "presets/presets.h"
#include "script/script.h"

#include "shell.h" /* last, as CMocka has a fail() of its own */

#include <stdlib.h>
#include <string.h>

static finished run(const char *lines)
{
    return ioprofile(lines, "run", "euromap75", "--no-frames");
}

static void read_prints_each_type_in_its_own_form(void **state)
{
    (void)state;
    assert_prints(run("input ai 7 -5\nstep 1ms\nread 9130:07\nread 6e00\nread 0x1008:0\n"
                      "read 61E4:01\nread 9131:01\nread 9130:09\nread 6610:00\n"),
                  "9130:07 = -5\n6E00:00 = 16909131\n1008:00 = \"euromap75\"\n"
                  "61E4:01 = 02"
                  "000210000200000000404B4C0000000000002D3101"
                  "0F000800010000000020A10700\n"
                  "9131:01 abort 06020000\n9130:09 abort 06090011\n6610:00 abort 06010001\n");
}

static void write_prints_ok_or_the_abort_and_goes_on(void **state)
{
    (void)state;
    assert_prints(run("write 6110:01 0x02\nwrite 6110:01 40\nwrite 9130:01 x\nwrite 7000:01 1\n"
                      "write 950A:01 0xFFFFFFFE\nread 950A:01\nwrite 950A:01 010\nread 950A:01"),
                  "6110:01 ok\n6110:01 abort 06090030\n9130:01 abort 06010002\n"
                  "7000:01 abort 06020000\n950A:01 ok\n950A:01 = -2\n950A:01 ok\n950A:01 = 10\n");
}

static void a_write_is_followed_by_a_cycle(void **state)
{
    (void)state;
    /* Thermocouple K has no range 2: bits 15 and 0, beside ADC enable. */
    assert_prints(run("step 1ms\nexpect 6152:01 0x10\nwrite 6110:01 2\nexpect 6152:01 0x8011"),
                  "6110:01 ok\n");
}

static void a_failed_expectation_ends_with_1_and_gives_both_values(void **state)
{
    (void)state;
    write_file("check.txt", "input ai 1 12\nstep 1ms\nexpect 9130:01 13\necho not reached\n");
    const finished result = ioprofile("", "run", "euromap75", "--no-frames", "check.txt");
    assert_refused(result, 1, "check.txt:3: 9130:01: expected 13, found 12");
    assert_string_equal(result.out, "");
    assert_refused(run("expect 9131:01 0"), 1, "expected 0, found abort 06020000");
    assert_refused(run("expect 61E0:00 abort 06020000"), 1, "expected abort 06020000, found 8");
    assert_refused(run("expect 1008:00 \"euromap7\""), 1, "found \"euromap75\"");
    assert_prints(run("expect 9131:01 abort 06020000\nexpect 1008:00 \"euro\\x6Dap75\""), "");
}

static void a_bad_line_ends_with_2_and_names_line_and_cause(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"\n\njump 3", "standard input:3: there is no command 'jump'"},
        {"read", "usage: read INDEX:SUB"},
        {"read 9130:01 2", "usage: read"},
        {"read 19130:01", "hexadecimal INDEX:SUB"},
        {"read 9130:100", "hexadecimal INDEX:SUB"},
        {"write 6508:01 256", "6508:01: a value of type Unsigned8 must be from 0 to 255"},
        {"write 6508:01 -1", "from 0 to 255"},
        {"write 950A:01 2147483648", "to 2147483647"},
        {"write 950A:01 99999999999999999999", "to 2147483647"},
        {"write 950A:01 1.5", "whole number"},
        {"write 950A:01 FF", "not 'FF'; hexadecimal starts with 0x"},
        {"write 950A:01 10h", "not '10h'; hexadecimal starts with 0x"},
        {"write 950A:01 half", "not 'half'\n"},
        {"expect 61E0:00 eight", "whole number"},
        {"expect 1008:00 \"open", "closing quote"},
        {"expect 1008:00 \"\\q\"", "backslash"},
        {"step 10", "us, ms or s"},
        {"step -1ms", "us, ms or s"},
        {"step 0.5us", "whole number of microseconds"},
        {"step 99999999999s", "too long"},
        {"input ai 9 0", "from 1 to 8, not 9"},
        {"input ai 0 0", "from 1 to 8, not 0"},
        {"input xy 1 0", "usage: input ai CHANNEL"},
        {"link down", "usage: link lost, or link restored"},
        {"detect 1 colour 2", "'type' or 'sensitivity'"},
        {"detect 1 type 9", "not the code of a sensor type"},
        {"image 123", "pairs of hexadecimal digits"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        assert_refused(run(cases[i][0]), 2, cases[i][1]);
    }
}

static void comments_start_at_a_word_and_line_ends_are_free(void **state)
{
    (void)state;
    assert_prints(run("\xEF\xBB\xBF# title\r\n\techo a#b  c # gone\recho \"x # y\"\necho\n"
                      "echo 5\" long #gone"),
                  "a#b  c\n\"x # y\"\n\n5\" long\n");
    assert_refused(run("\r\n\r\nnonsense"), 2, ":3:");
}

static void a_script_may_come_from_windows_or_a_web_page(void **state)
{
    (void)state;
    static const char wide[] =
        "\xFF\xFE"
        "e\0c\0h\0o\0 \0\xB0\0\r\0\n\0";
    write_bytes("wide.txt", wide, sizeof wide - 1);
    assert_prints(ioprofile("", "run", "euromap75", "--no-frames", "wide.txt"), u8"\u00B0\n");
    assert_prints(run("echo \xB0"), u8"\u00B0\n");
    assert_prints(run(u8"\u00A0echo\u00A0\"\\\"\u00A0\"\u00A0# pasted"), u8"\"\\\"\u00A0\"\n");
}

static void a_script_that_is_not_text_is_refused(void **state)
{
    (void)state;
    write_bytes("a.bin", "re\0d", 4);
    assert_refused(ioprofile("", "run", "euromap75", "a.bin"), 2, "a.bin:1: this is not text");
    const size_t size = (size_t)1024 * 1024 + 1;
    char *line = test_calloc(size + 1, 1);
    const finished result = run(memset(line, '#', size));
    test_free(line);
    assert_refused(result, 2, "longer than 1 MiB");
}

/* A message quotes 40 bytes of a word, which here end inside the 14th euro sign. */
static void a_message_never_holds_half_a_character(void **state)
{
    (void)state;
#define EUROS "€€€€€€€€€€€€€"
    assert_refused(run(EUROS "€"), 2, "'" EUROS "?'");
    assert_refused(run("step " EUROS "€"), 2, "'" EUROS "?'");
    assert_refused(run("read " EUROS "€"), 2, "'" EUROS "?'");
}

/* A server goes on after such a line, and its models leave a scripted input alone. */
static void a_refused_input_does_not_count_as_scripted(void **state)
{
    (void)state;
    problem why;
    script driver = {start_device("euromap75", &(model_options){0}, &why), .out = stdout};
    assert_int_equal(script_run_text(&driver, "input ai 2 brake", &why), OUTCOME_BAD_INPUT);
    assert_false(driver.sim->inputs[2].is_scripted);
    assert_int_equal(script_run_text(&driver, "input ai 2 break", &why), OUTCOME_DONE);
    assert_true(driver.sim->inputs[2].is_scripted);
    simulator_free(driver.sim);
}

static void an_input_stays_and_a_value_ends_a_break(void **state)
{
    (void)state;
    assert_prints(run("input ai 2 500001\nstep 5ms\nexpect 9130:02 500001\nexpect 6152:02 0x12\n"
                      "input ai 2 break\nstep 100ms\nexpect 6152:02 0x1011\n"
                      "input ai 2 7\nstep 1ms\nexpect 6152:02 0x10\nexpect 9130:02 7\n"),
                  "");
}

static void the_shortest_reset_is_10_ms(void **state)
{
    (void)state;
    assert_prints(run("write 6162:01 0x18\nwrite 6162:01 0x10\nstep 0.009s\nstep 999us\n"
                      "expect 6152:01 0x19\nstep 1us\nexpect 6152:01 0x10\n"),
                  "6162:01 ok\n6162:01 ok\n");
}

static void a_detected_sensor_shows_until_it_is_read(void **state)
{
    (void)state;
    assert_prints(run("detect 2 type 2\ndetect 2 sensitivity 9400\nstep 1ms\n"
                      "expect 6152:02 0x6010\nread 9126:02\nread 61E2:02\nexpect 6152:02 0x10\n"),
                  "9126:02 = 9400\n61E2:02 = 2\n");
}

static void images_travel_in_both_directions(void **state)
{
    (void)state;
    assert_prints(run("image 01001000014c\ninput ai 1 5000001\nstep 1ms\nimage\n"
                      "link lost\nlink restored"),
                  "image = 01001200414B4C00\n");
    const finished ignored = run("image 01001000\nread 61E3:01");
    assert_refused(ignored, 0, "image ignored");
    assert_string_equal(ignored.out, "61E3:01 = 2\n");
}

static void the_channel_pattern_repeats_up_to_128(void **state)
{
    (void)state;
    assert_prints(ioprofile("expect 61E0:00 128\nexpect 6110:79 0x4C\nexpect 61E3:79 2\n"
                            "expect 6110:7E 4\nexpect 6110:80 0x28\nexpect 61E1:79 0xF018020F\n"
                            "expect 61E1:80 0xC7E0EC00\nexpect 6162:80 0x10\nexpect 6578:80 0",
                            "run", "euromap75", "--no-frames", "--channels", "128"),
                  "");
}

static void version_11_has_its_identity_and_a_pdf(void **state)
{
    (void)state;
    const finished result =
        ioprofile("expect 6E00:00 0x0100034B\nexpect 6160:01 0x10\nread 6E08:00\nread 2000:00",
                  "run", "euromap75-1.1", "--no-frames");
    assert_int_equal(result.status, 0);
    assert_contains(result.out, "6E08:00 = \"euromap75-1.1\"\n2000:00 = 255044462D312E34");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SHELL_TEST(read_prints_each_type_in_its_own_form),
        SHELL_TEST(write_prints_ok_or_the_abort_and_goes_on),
        SHELL_TEST(a_write_is_followed_by_a_cycle),
        SHELL_TEST(a_failed_expectation_ends_with_1_and_gives_both_values),
        SHELL_TEST(a_bad_line_ends_with_2_and_names_line_and_cause),
        SHELL_TEST(comments_start_at_a_word_and_line_ends_are_free),
        SHELL_TEST(a_script_may_come_from_windows_or_a_web_page),
        SHELL_TEST(a_script_that_is_not_text_is_refused),
        SHELL_TEST(a_message_never_holds_half_a_character),
        cmocka_unit_test(a_refused_input_does_not_count_as_scripted),
        SHELL_TEST(an_input_stays_and_a_value_ends_a_break),
        SHELL_TEST(the_shortest_reset_is_10_ms),
        SHELL_TEST(a_detected_sensor_shows_until_it_is_read),
        SHELL_TEST(images_travel_in_both_directions),
        SHELL_TEST(the_channel_pattern_repeats_up_to_128),
        SHELL_TEST(version_11_has_its_identity_and_a_pdf),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
