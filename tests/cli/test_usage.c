/* Help, options, `list`, `describe` and `demo`. */
#include "shell.h"

#include <stdio.h>
#include <string.h>

static void every_command_has_help_with_an_example(void **state)
{
    (void)state;
    static const char *const names[] = {"demo", "list", "replay", "run", "describe"};
    const finished overview = ioprofile("", "--help");
    assert_int_equal(overview.status, 0);
    for (size_t i = 0; i < COUNT(names); i++) {
        const finished help = ioprofile("", names[i], "--help");
        assert_int_equal(help.status, 0);
        assert_contains(strstr(help.out, "Example:"), names[i]);
        assert_contains(overview.out, names[i]);
    }
    assert_prints(ioprofile("", "--version"), "ioprofile " IOP_VERSION "\n");
}

static void bad_usage_ends_with_2_and_names_the_cause(void **state)
{
    (void)state;
    assert_refused(ioprofile("", NULL), 2, "Usage:");
    assert_refused(ioprofile("", "play"), 2, "no command 'play'");
    assert_refused(ioprofile("", "run"), 2, "run needs DEVICE");
    assert_refused(ioprofile("", "run", "euromap"), 2, "no device 'euromap'");
    assert_refused(ioprofile("", "run", "euromap75@5"), 2, "give --node-id");
    assert_refused(ioprofile("", "run", "euromap75@home"), 2, "`ioprofile list`");
    assert_refused(ioprofile("", "run", "euromap75", "a", "b"), 2, "does not expect 'b'");
    assert_refused(ioprofile("", "run", "euromap75", "--plot", "x"), 2, "no option --plot");
    assert_refused(ioprofile("", "run", "euromap75", "--channels"), 2, "--channels needs a value");
    assert_refused(ioprofile("", "run", "euromap75", "--channels=0"), 2, "--channels must be from");
    assert_refused(ioprofile("", "run", "euromap75", "--channels=129"), 2, "1 to 128 channels");
    assert_refused(ioprofile("", "run", "euromap75", "--channels=2x"), 2, "whole number");
    assert_refused(ioprofile("", "run", "euromap75", "--channels=2", "--channels=3"), 2, "twice");
    assert_refused(ioprofile("", "run", "euromap75", "gone.txt"), 2, "gone.txt: cannot open");
    assert_refused(ioprofile("", "run", "euromap75", "."), 2, "cannot read");
    assert_refused(ioprofile("", "describe", "euromap75", "--format", "pdf"), 2, "not 'pdf'");
    assert_refused(ioprofile("", "demo", "fireworks"), 2, "no demo 'fireworks'");
}

static void every_listed_preset_starts_and_knows_its_name(void **state)
{
    (void)state;
    const char *line = ioprofile("", "list").out;
    assert_contains(line, "euromap75 ");
    assert_contains(line, "euromap75-1.1 ");
    for (; *line != '\0'; line = strchr(line, '\n') + 1) {
        char name[32];
        char answer[64];
        assert_int_equal(sscanf(line, "%31s", name), 1);
        snprintf(answer, sizeof answer, "1008:00 = \"%s\"\n",
                 strcmp(name, "ecan7015") == 0 ? "ECAN 7015" : name); /* as its manual spells it */
        assert_prints(ioprofile("read 1008:00", "run", name, "--no-frames"), answer);
    }
}

static void describe_gives_type_access_range_and_default(void **state)
{
    (void)state;
    const char *table =
        ioprofile("", "describe", "euromap75", "--channels", "2", "--format", "markdown").out;
    assert_contains(table,
                    "| 61E3 | 01-02 | Selected measuring range | Unsigned8 | rw | yes | yes "
                    "| 1 to 255 | 2, 1 |\n");
    assert_contains(table, "| 6E00 | 00 |");
    assert_contains(table, "| 0x0102034B |\n");
    const char *text = ioprofile("", "describe", "euromap75-1.1", "--channels", "128").out;
    assert_contains(text, "\n6150:01-80 ");
    assert_null(strstr(text, "6152:"));
    assert_null(strstr(text, " \n"));
}

static void demo_shows_handshakes_an_alarm_and_a_break(void **state)
{
    (void)state;
    const finished demo = ioprofile("", "demo");
    assert_int_equal(demo.status, 0);
    assert_int_equal(count_of(demo.out, "switches to holding pressure"), 3);
    assert_int_equal(count_of(demo.out, "acknowledges and ejects"), 2);
    assert_int_equal(count_of(demo.out, "part accepted"), 1);
    assert_contains(strstr(demo.out, "Shot 2"), "channel 1: alarm-on 1 at 60");
    assert_contains(strstr(demo.out, "Shot 3"), "channel 2: break");
    assert_contains(read_file("ioprofile-demo.svg"), "</svg>");
    assert_int_equal(file_count(), 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SHELL_TEST(every_command_has_help_with_an_example),
        SHELL_TEST(bad_usage_ends_with_2_and_names_the_cause),
        SHELL_TEST(every_listed_preset_starts_and_knows_its_name),
        SHELL_TEST(describe_gives_type_access_range_and_default),
        SHELL_TEST(demo_shows_handshakes_an_alarm_and_a_break),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
