/* A file as the command's device, and the presets written and read back. */
#include "cli/shell.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char *const presets[] = {"euromap75", "euromap75-1.1", "cia401", "cia401-1.4",
                                      "cia404"};

static const char module[] =
    "[OptionalObjects]\n1=0x1000\n2=0x2000\n3=0x2001\n4=0x2002\n5=0x6401\n"
    "[1000]\nDataType=7\nAccessType=ro\nDefaultValue=0x191\n"
    "[2000]\nParameterName=<b>|Total\nDataType=0x1B\nAccessType=rw\nDefaultValue=1O\n"
    "[2001]\nDataType=0x12\nAccessType=rw\n"
    "[2002]\nDataType=0x11\nAccessType=rw\n"
    "[6401]\nParameterName=Input\nCompactSubObj=2\nDataType=3\nAccessType=ro\n";

static const char *write_eds(const char *preset, const char *channels)
{
    const finished written =
        ioprofile("", "describe", preset, "--channels", channels, "--format", "eds");
    assert_int_equal(written.status, 0);
    write_file("preset.eds", written.out);
    return written.out;
}

static void a_preset_read_back_writes_the_same_eds(void **state)
{
    (void)state;
    for (size_t i = 0; i < 2 * COUNT(presets); i++) {
        const char *eds = write_eds(presets[i / 2], i % 2 == 0 ? "1" : "11");
        assert_prints(ioprofile("", "describe", "preset.eds", "--format", "eds", "--node-id", "9"),
                      eds);
    }
}

static void the_largest_preset_fits_the_reader(void **state)
{
    (void)state;
    const char *eds = write_eds("cia404", "199");
    assert_true(strlen(eds) <= (size_t)16 << 20);
    assert_null(strstr(eds, "PDOMapping=0"));
    assert_prints(ioprofile("input ai 199 2500\nstep 1ms\nread 7130:C7\n", "run", "preset.eds",
                            "--no-frames"),
                  "7130:C7 = 25\n");
    assert_contains(write_eds("cia404", "1"), "PDOMapping=0");
}

static void a_preset_read_back_has_all_its_profile_bound(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT(presets); i++) {
        write_eds(presets[i], "8");
        const char *table = ioprofile("", "describe", "preset.eds").out;
        const char *profile = strstr(table, i + 1 < COUNT(presets) ? "\n6" : "\n5");
        assert_contains(profile, "bound\n");
        assert_null(strstr(profile, "stored\n"));
    }
}

static void a_files_parameters_last_from_run_to_run(void **state)
{
    (void)state;
    write_eds("cia401", "1");
    const finished first = ioprofile("write 6424:01 -7\nwrite 1010:01 0x65766173\nstep 1ms\n",
                                     "run", "preset.eds", "--store", "saved");
    assert_int_equal(first.status, 0);
    assert_prints(
        ioprofile("read 6424:01\n", "run", "preset.eds", "--store", "saved", "--no-frames"),
        "6424:01 = -7\n");
}

/* Reads every entry of an EDS, and may first write a number to a third of the profile's. */
static void touch_entries(FILE *script, const char *eds, bool writes)
{
    static const int numbers[] = {0, 1, 2, 3, 7, 16, 40, 100, 127};
    for (const char *at = strstr(eds, "\n["); at != NULL; at = strstr(at + 1, "\n[")) {
        char *rest = NULL;
        const unsigned long index = strtoul(at + 2, &rest, 16);
        const unsigned long sub = strncmp(rest, "sub", 3) == 0 ? strtoul(rest + 3, NULL, 16) : 0;
        /* An empty history has no data in a preset, and reads 0 in a file's device. */
        if (index < 0x1000 || index == 0x1003) {
            continue;
        }
        const size_t choice = (size_t)(at - eds) % (3 * COUNT(numbers));
        /* Strings and domains, such as those at 6Exxh, would take none of these numbers. */
        if (writes && index >= 0x5000 && index != 0x61E4 && index / 0x100 != 0x6E &&
            choice < COUNT(numbers)) {
            fprintf(script, "write %04lX:%02lX %d\n", index, sub, numbers[choice]);
        }
        fprintf(script, "read %04lX:%02lX\n", index, sub);
    }
}

static void exercise(FILE *script, const char *preset, const char *eds)
{
    fputs("can 000#0101\n", script);
    for (int round = 0; round < 3; round++) {
        fprintf(script, "input ai 1 %d\ninput ai 2 %d\n", 9000 * round, -700 * round);
        if (preset[0] == 'c') {
            fprintf(script, "input di 3 %d\nwrite 6200:01 %d\n", round % 2, 5 + round);
        }
        fputs("step 20ms\ncan 080#\ninput ai 2 break\nstep 2ms\nlink lost\nstep 1ms\n", script);
        fputs(preset[0] == 'c' ? "output do 1\noutput ao 1\n" : "image\n", script);
        fputs("link restored\n", script);
        touch_entries(script, eds, round == 1);
    }
    fputs("write 6110:FE 2\nwrite 1010:01 0x65766173\ncan 000#8101\nstep 3ms\n", script);
    touch_entries(script, eds, false);
}

static void a_preset_read_back_answers_a_script_as_the_preset_does(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT(presets); i++) {
        const char *eds = write_eds(presets[i], "2");
        FILE *script = fopen("script.txt", "w");
        assert_non_null(script);
        exercise(script, presets[i], eds);
        assert_int_equal(fclose(script), 0);
        const finished expected = ioprofile("", "run", presets[i], "--channels", "2", "script.txt");
        assert_string_equal(expected.err, "");
        assert_contains(expected.out, "can 181#");
        assert_prints(ioprofile("", "run", "preset.eds", "script.txt"), expected.out);
    }
}

static void a_preset_read_back_replays_as_the_preset_does(void **state)
{
    (void)state;
    write_file("shot.csv",
               "time,a,b\n0,0,30\n0.02,100,31\n0.04,9000,90\n0.06,30000,120\n0.08,50,40\n");
    for (size_t i = 0; i < COUNT(presets); i++) {
        write_eds(presets[i], "2");
        const finished expected =
            ioprofile("", "replay", presets[i], "--channels", "2", "shot.csv", "--json");
        const finished found = ioprofile("", "replay", "preset.eds", "shot.csv", "--json");
        assert_string_equal(strstr(found.out, "\"channels\""),
                            strstr(expected.out, "\"channels\""));
    }
}

static void describe_says_what_is_bound_and_warns_by_line(void **state)
{
    (void)state;
    write_file("module.eds", module);
    const finished table = ioprofile("", "describe", "module.eds", "--format", "markdown");
    assert_int_equal(table.status, 0);
    assert_contains(table.out, "The profile is cia401.");
    assert_contains(table.out, "| 6401 | 01-02 | Input | Integer16 | ro |  |  |  |  | bound |\n");
    assert_contains(table.out, "| \\<b\\>\\|Total | Unsigned64 | rw |  | yes |  | 0 | stored |\n");
    assert_contains(table.err, "module.eds:15: warning: DefaultValue '1O' is no number");
    assert_contains(ioprofile("", "describe", "module.eds", "--profile", "none").out, "stored\n");
    assert_null(
        strstr(ioprofile("", "describe", "module.eds", "--profile", "none").out, "bound\n"));
}

static void scripts_spell_wide_numbers_as_numbers(void **state)
{
    (void)state;
    write_file("module.eds", module);
    const finished run = ioprofile(
        "write 2000 18446744073709551615\nread 2000\nwrite 2001 -549755813888\nread 2001\n"
        "write 2001 0xFFFFFFFFFE\nexpect 2001 -2\nwrite 2002 0.1\nread 2002\nwrite 2000 -1\n",
        "run", "module.eds", "--no-frames");
    assert_contains(run.out, "2000:00 = 18446744073709551615\n");
    assert_contains(run.out, "2001:00 = -549755813888\n");
    assert_contains(run.out, "2002:00 = 0.1\n");
    assert_refused(run, 2, "must be from 0 to 18446744073709551615, not -1");
}

static void a_file_that_cannot_be_used_ends_with_2(void **state)
{
    (void)state;
    write_file("module.eds", module);
    write_file("bad.eds", "[1000]\n\nDataType=U32\n");
    write_file("plain.eds", "[1000]\nDataType=7\n");
    assert_refused(ioprofile("", "run", "bad.eds"), 2, "bad.eds:3: DataType 'U32'");
    assert_refused(ioprofile("", "run", "./gone.eds"), 2, "gone.eds: cannot open");
    assert_refused(ioprofile("", "run", "."), 2, "cannot read");
    assert_refused(ioprofile("", "run", "/dev/zero"), 2, "larger than 16 MiB");
    assert_refused(ioprofile("", "run", "module.eds", "--profile", "402"), 2, "or none, not '402'");
    assert_refused(ioprofile("", "run", "module.eds", "--channels", "2"), 2, "is for presets");
    assert_refused(ioprofile("", "run", "cia401", "--profile", "cia404"), 2, "is a preset");
    assert_refused(ioprofile("", "replay", "plain.eds", "bad.eds"), 2, "analogue input");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SHELL_TEST(a_preset_read_back_writes_the_same_eds),
        SHELL_TEST(the_largest_preset_fits_the_reader),
        SHELL_TEST(a_preset_read_back_has_all_its_profile_bound),
        SHELL_TEST(a_files_parameters_last_from_run_to_run),
        SHELL_TEST(a_preset_read_back_answers_a_script_as_the_preset_does),
        SHELL_TEST(a_preset_read_back_replays_as_the_preset_does),
        SHELL_TEST(describe_says_what_is_bound_and_warns_by_line),
        SHELL_TEST(scripts_spell_wide_numbers_as_numbers),
        SHELL_TEST(a_file_that_cannot_be_used_ends_with_2),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
