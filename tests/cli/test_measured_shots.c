/* Measured moulding cycles through `replay`, against times computed from the curves themselves. */
#include "shell.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define INPUTS    "--input", "1=p_wkz_ist*9.4", "--input", "2=T_wkz_ist", "--json"
#define SAMPLE_MS 20

typedef struct shot {
    char path[1024];
    long steepest_rise_ms; /* each is 0 on the empty shot */
    long pressure_2_percent_ms;
    long knee_ms;
    long pressure_50_percent_ms;
    double peak_bar;
} shot;

static char folder[512];
static shot shots[32];
static size_t shot_count;

static double next_cell(char **cursor)
{
    *cursor = strchr(*cursor, ',') + 1;
    return strtod(*cursor, NULL);
}

static int read_reference(void **state)
{
    (void)state;
    char line[1024];
    snprintf(line, sizeof line, "%s/reference-times.csv", folder);
    FILE *file = fopen(line, "r");
    while (file != NULL && shot_count < COUNT(shots) && fgets(line, sizeof line, file) != NULL) {
        if (strncmp(line, "kassel", 6) == 0) {
            shot *next = &shots[shot_count++];
            char *cursor = line;
            snprintf(next->path, sizeof next->path, "%s/%.*s", folder, (int)strcspn(line, ","),
                     line);
            next->steepest_rise_ms = lround(1000 * next_cell(&cursor));
            next->pressure_2_percent_ms = lround(1000 * next_cell(&cursor));
            next->knee_ms = lround(1000 * next_cell(&cursor));
            next->pressure_50_percent_ms = lround(1000 * next_cell(&cursor));
            next_cell(&cursor);
            next->peak_bar = next_cell(&cursor);
        }
    }
    return file != NULL && fclose(file) == 0 && shot_count == 13 ? 0 : -1;
}

static double number_after(const char *json, const char *key)
{
    assert_contains(json, key);
    return strtod(strstr(json, key) + strlen(key), NULL);
}

/* How often a channel switches over. The times go to `times_ms`, which has room for 4. */
static size_t switch_overs(const char *json, unsigned channel, long *times_ms)
{
    char mark[64];
    snprintf(mark, sizeof mark, "\"channel\": %u, \"event\": \"switch-over\"", channel);
    size_t count = 0;
    for (const char *at = strstr(json, mark); at != NULL; at = strstr(at + 1, mark)) {
        const char *start = at;
        while (*start != '{') {
            start--;
        }
        assert_true(count < 4);
        times_ms[count++] = lround(1000 * number_after(start, "\"time\":"));
    }
    return count;
}

static void every_shot_gives_its_peak_and_one_timely_switch_over(void **state)
{
    (void)state;
    for (const shot *each = shots; each < shots + shot_count; each++) {
        const finished result = ioprofile("", "replay", "euromap75", each->path, INPUTS);
        assert_int_equal(result.status, 0);
        /* The reference is rounded by up to 0.0005 bar, which is 4.7 counts, and we by 0.5. */
        assert_true(fabs(number_after(result.out, "\"peak\":") - each->peak_bar * 9400) < 5.21);

        const size_t expected = each->peak_bar > 0 ? 1 : 0;
        long pressure_ms[4] = {0};
        long temperature_ms[4] = {0};
        assert_int_equal(switch_overs(result.out, 1, pressure_ms), expected);
        assert_int_equal(switch_overs(result.out, 2, temperature_ms), expected);
        if (expected == 1) {
            assert_in_range(pressure_ms[0], each->pressure_2_percent_ms,
                            each->pressure_50_percent_ms);
            assert_in_range(temperature_ms[0], each->steepest_rise_ms - 60,
                            each->steepest_rise_ms + 20);
        }
    }
}

static const shot *numbered(const char *number)
{
    size_t i = 0;
    while (strstr(shots[i].path + strlen(folder), number) == NULL) {
        assert_true(++i < shot_count);
    }
    return &shots[i];
}

static void after_a_teach_in_later_shots_switch_over_at_their_knee(void **state)
{
    (void)state;
    const shot *later[] = {numbered("0268"), numbered("0269"), numbered("0272")};
    const finished result =
        ioprofile("write 6162:01 0x110", "replay", "euromap75", numbered("0267")->path,
                  later[0]->path, later[1]->path, later[2]->path, "--script", "-", INPUTS);
    assert_int_equal(count_of(result.out, "teach-in-done"), 1);
    long times_ms[4] = {0};
    assert_int_equal(switch_overs(result.out, 1, times_ms), 4);
    for (size_t i = 0; i < COUNT(later); i++) {
        assert_in_range(times_ms[i + 1], later[i]->knee_ms - SAMPLE_MS,
                        later[i]->knee_ms + SAMPLE_MS);
    }
}

static void machine_exports_replay_as_they_are(void **state)
{
    (void)state;
    static const struct {
        const char *name;
        const char *summary;
    } exports[] = {
        {"cpc_upper_cycle_00001.csv",
         "channel 2 (injection_pressure_actual, thermocouple N): 2048"},
        {"cpc_lower_cycle_00002.txt", "channel 1 (Einspritzdruck, Soll, piezo-electric): 498"},
    };
    for (size_t i = 0; i < COUNT(exports); i++) {
        char path[1024];
        snprintf(path, sizeof path, "%s/%s", folder, exports[i].name);
        const finished result = ioprofile("", "replay", "euromap75", path);
        assert_int_equal(result.status, 0);
        assert_string_equal(result.err, "");
        assert_contains(result.out, exports[i].summary);
    }
}

int main(void)
{
    const char *data = getenv("IOP_REFERENCE_DATA");
    if (data == NULL || *data == '\0') {
        return 77;
    }
    snprintf(folder, sizeof folder, "%s/moulding", data);
    const struct CMUnitTest tests[] = {
        SHELL_TEST(every_shot_gives_its_peak_and_one_timely_switch_over),
        SHELL_TEST(after_a_teach_in_later_shots_switch_over_at_their_knee),
        SHELL_TEST(machine_exports_replay_as_they_are),
    };
    return cmocka_run_group_tests(tests, read_reference, NULL);
}
