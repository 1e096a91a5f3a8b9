/*
 * The detectors on measured moulding shots, resampled and with noise added.
 * What it prints is the table of margins in docs/detectors.md.
 */
#include "probe.h"

#include "support/random.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define SKIPPED           77
#define RECORDED_CYCLE    0.02
#define PC_PER_BAR        9.4
#define PRESSURE_NOISE    (0.5 * PC_PER_BAR)
#define TEMPERATURE_NOISE 0.5
#define SEEDS             20
#define FILLED            2.0 /* seconds, after which every cavity is full */

typedef struct shot {
    char file[64];
    bool is_empty;
    double steepest; /* the times and the peak of reference-times.csv */
    double knee;
    double peak;
    size_t length;
    double pressure[2000];
    double temperature[2000];
} shot;

typedef struct extent {
    double lowest;
    double highest;
} extent;

static const uint32_t cycles_us[] = {1000, 2000, 5000, 10000, 20000, UNEVEN};
static const char *folder;
static shot shots[13];

/* Reading the files */

static FILE *open_table(const char *name, const char *header)
{
    char text[1024];
    assert_in_range(snprintf(text, sizeof text, "%s/moulding/%s", folder, name), 1,
                    sizeof text - 1);
    FILE *file = fopen(text, "r");
    if (file == NULL) {
        fail_msg("cannot open %s", text);
    }
    assert_non_null(fgets(text, sizeof text, file));
    assert_memory_equal(text, header, strlen(header));
    return file;
}

/* Columns count from 0. An empty cell is 0. */
static double cell(const char *line, unsigned column)
{
    for (; column > 0; column--) {
        line += strcspn(line, ",");
        assert_int_equal(*line++, ',');
    }
    return strtod(line, NULL);
}

static void read_samples(shot *self)
{
    FILE *file = open_table(self->file, "time_s,p_wkz_ist,T_wkz_ist,");
    for (char line[256]; fgets(line, sizeof line, file) != NULL; self->length++) {
        assert_true(self->length < COUNT(self->pressure));
        assert_within(cell(line, 0) - (double)self->length * RECORDED_CYCLE, 0, 0);
        self->pressure[self->length] = cell(line, 1) * PC_PER_BAR;
        self->temperature[self->length] = cell(line, 2);
    }
    assert_int_equal(fclose(file), 0);
}

static int read_shots(void **state)
{
    (void)state;
    FILE *file = open_table("reference-times.csv",
                            "file,steepest_temperature_rise_s,pressure_2_percent_s,"
                            "pressure_knee_s,pressure_50_percent_s,peak_s,peak_bar");
    for (shot *self = shots; self < shots + COUNT(shots); self++) {
        char line[256];
        assert_non_null(fgets(line, sizeof line, file));
        snprintf(self->file, sizeof self->file, "%.*s", (int)strcspn(line, ","), line);
        self->steepest = cell(line, 1);
        self->knee = cell(line, 3);
        self->peak = cell(line, 6) * PC_PER_BAR;
        self->is_empty = self->peak == 0;
        read_samples(self);
    }
    return fclose(file);
}

static const shot *shot_named(const char *number)
{
    const shot *self = shots;
    while (self < shots + COUNT(shots) - 1 && strstr(self->file, number) == NULL) {
        self++;
    }
    assert_non_null(strstr(self->file, number));
    return self;
}

/* Playing them */

static double interpolated(const void *samples, double time)
{
    const double position = time / RECORDED_CYCLE;
    const double *before = (const double *)samples + (size_t)position;
    return before[0] + (before[1] - before[0]) * (position - floor(position));
}

static double duration(const shot *self)
{
    return (double)(self->length - 3) * RECORDED_CYCLE;
}

static void play(probe *channel, const shot *self, double end)
{
    const bool is_pressure = channel->channel.sensor == PRESSURE;
    channel->noise = is_pressure ? PRESSURE_NOISE : TEMPERATURE_NOISE;
    probe_shot(channel, interpolated, is_pressure ? self->pressure : self->temperature, end);
    if (channel->switch_over.count != (self->is_empty ? 0 : 1)) {
        fail_msg("%s switches over %u times", self->file, channel->switch_over.count);
    }
}

static void include(extent *self, double value)
{
    self->lowest = fmin(self->lowest, value);
    self->highest = fmax(self->highest, value);
}

static void report(uint32_t cycle_us, extent seen, const char *unit)
{
    char cycle[16] = "uneven";
    if (cycle_us != UNEVEN) {
        snprintf(cycle, sizeof cycle, "%u ms", (unsigned)(cycle_us / 1000));
    }
    print_message("%8s: %.1f to %.1f %s\n", cycle, seen.lowest, seen.highest, unit);
}

typedef double measure(const probe *channel, const shot *self);

/* Every shot with every seed. The first seed plays whole shots, the others their filling. */
static extent survey(uint8_t sensor, uint32_t cycle_us, measure *result)
{
    extent seen = {HUGE_VAL, -HUGE_VAL};
    probe channel;
    probe_start(&channel, sensor, NULL, cycle_us);
    for (unsigned seed = 1; seed <= SEEDS; seed++) {
        random_seed(seed);
        for (const shot *self = shots; self < shots + COUNT(shots); self++) {
            play(&channel, self, seed == 1 ? duration(self) : FILLED);
            if (!self->is_empty) {
                include(&seen, result(&channel, self));
            }
        }
    }
    return seen;
}

static double after_steepest_ms(const probe *channel, const shot *self)
{
    return 1000 * (channel->switch_over.at - self->steepest);
}

static double percent_of_peak(const probe *channel, const shot *self)
{
    return 100 * interpolated(self->pressure, channel->switch_over.at) / self->peak;
}

/* The tests */

static void temperature_switches_over_at_the_steepest_rise(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT(cycles_us); i++) {
        const extent seen = survey(TEMPERATURE, cycles_us[i], after_steepest_ms);
        report(cycles_us[i], seen, "ms after the steepest rise");
        assert_within(seen.lowest, -60, 20);
        assert_within(seen.highest, -60, 20);
    }
}

static void pressure_switches_over_between_2_and_50_percent(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT(cycles_us); i++) {
        const extent seen = survey(PRESSURE, cycles_us[i], percent_of_peak);
        report(cycles_us[i], seen, "% of the peak");
        assert_within(seen.lowest, 2, 50);
        assert_within(seen.highest, 2, 50);
    }
}

static extent survey_teach_in(uint8_t sensor, uint32_t cycle_us)
{
    static const char *const later[] = {"0268", "0269", "0272"};
    extent seen = {HUGE_VAL, -HUGE_VAL};
    for (unsigned seed = 1; seed <= SEEDS; seed++) {
        probe channel;
        random_seed(seed);
        probe_start(&channel, sensor, NULL, cycle_us);
        probe_teach(&channel);
        play(&channel, shot_named("0267"), 2 * FILLED);
        assert_false(probe_is_teaching(&channel));
        for (size_t i = 0; i < COUNT(later); i++) {
            const shot *self = shot_named(later[i]);
            play(&channel, self, FILLED);
            include(&seen, 1000 * (channel.switch_over.at - self->knee));
        }
    }
    return seen;
}

static void check_teach_in(uint8_t sensor)
{
    for (size_t i = 0; i < COUNT(cycles_us); i++) {
        const extent seen = survey_teach_in(sensor, cycles_us[i]);
        report(cycles_us[i], seen, "ms after the knee");
        /* Even cycles have a sample 20 ms after the knee; uneven ones may just miss it. */
        const double latest = cycles_us[i] == UNEVEN ? 25 : 20;
        assert_within(seen.lowest, -20, latest);
        assert_within(seen.highest, -20, latest);
    }
}

static void taught_pressure_switches_over_at_the_knee(void **state)
{
    (void)state;
    check_teach_in(PRESSURE);
}

static void taught_temperature_switches_over_at_the_knee(void **state)
{
    (void)state;
    check_teach_in(TEMPERATURE);
}

/* Other moulds, speeds and peaks than those of shot 0267. */
static void every_shot_teaches_its_own_knee(void **state)
{
    (void)state;
    random_seed(1);
    for (size_t i = 0; i < COUNT(cycles_us); i++) {
        extent seen = {HUGE_VAL, -HUGE_VAL};
        probe channel;
        probe_start(&channel, PRESSURE, NULL, cycles_us[i]);
        for (const shot *self = shots; self < shots + COUNT(shots); self++) {
            probe_teach(&channel);
            play(&channel, self, FILLED);
            play(&channel, self, FILLED);
            assert_int_equal(probe_is_teaching(&channel), self->is_empty);
            if (!self->is_empty) {
                include(&seen, 1000 * (channel.switch_over.at - self->knee));
            }
        }
        report(cycles_us[i], seen, "ms after the knee");
        assert_within(seen.lowest, -30, 30);
        assert_within(seen.highest, -30, 30);
    }
}

/* The share of its rise that the recorded temperature has lost, averaged over 0.2 s. */
static double percent_cooled(const shot *self, double time)
{
    double peak = 0;
    for (size_t i = 0; i < self->length; i++) {
        peak = fmax(peak, self->temperature[i]);
    }
    double mean = 0;
    for (int i = -5; i <= 5; i++) {
        mean += interpolated(self->temperature, time + i * RECORDED_CYCLE) / 11;
    }
    return 100 * (peak - mean) / (peak - self->temperature[0]);
}

static void cooling_ends_once_when_three_quarters_of_the_rise_are_lost(void **state)
{
    (void)state;
    random_seed(1);
    for (size_t i = 0; i < COUNT(cycles_us); i++) {
        extent seen = {HUGE_VAL, -HUGE_VAL};
        probe channel;
        probe_start(&channel, TEMPERATURE, NULL, cycles_us[i]);
        for (const shot *self = shots; self < shots + COUNT(shots); self++) {
            play(&channel, self, duration(self));
            assert_int_equal(channel.cooled.count, self->is_empty ? 0 : 1);
            if (!self->is_empty) {
                include(&seen, percent_cooled(self, channel.cooled.at));
            }
        }
        report(cycles_us[i], seen, "% of the rise lost");
        assert_within(seen.lowest, 70, 80);
        assert_within(seen.highest, 70, 80);
    }
}

int main(void)
{
    folder = getenv("IOP_REFERENCE_DATA");
    if (folder == NULL || folder[0] == '\0') {
        puts("Skipped: IOP_REFERENCE_DATA names no folder.");
        return SKIPPED;
    }
    const struct CMUnitTest tests[] = {
        RIG_TEST(temperature_switches_over_at_the_steepest_rise),
        RIG_TEST(pressure_switches_over_between_2_and_50_percent),
        RIG_TEST(taught_pressure_switches_over_at_the_knee),
        RIG_TEST(taught_temperature_switches_over_at_the_knee),
        RIG_TEST(every_shot_teaches_its_own_knee),
        RIG_TEST(cooling_ends_once_when_three_quarters_of_the_rise_are_lost),
    };
    return cmocka_run_group_tests(tests, read_shots, NULL);
}
