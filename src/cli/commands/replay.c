#include "command.h"

#include "../script/script.h"
#include "../watch/chart.h"
#include "../watch/report.h"
#include "feed.h"

#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

typedef struct replay {
    const arguments *given;
    simulator *sim;
    feed feed;
    watch watch;
    chart chart;
    output_file csv;
    output_file svg;
    FILE *json_events; /* NULL for text */
    unsigned file;     /* from 1 if there are several, else 0 */
    int64_t shift_us;  /* on the plot, each file follows the one before */
    int64_t plot_us;
} replay;

static void on_event(void *context, const event *news)
{
    replay *self = context;
    if (self->json_events != NULL) {
        report_event_json(self->json_events, news, self->file);
    } else {
        report_event_text(stdout, &self->watch, news);
    }
    chart_event(&self->chart, news, (double)self->plot_us / 1e6);
}

static bool open_output(const replay *self, const char *name, output_file *file, problem *why)
{
    const char *path = option_value(self->given, name, 0);
    if (path == NULL) {
        return true;
    }
    bool is_taken = is_same_file(path, option_value(self->given, "--script", 0)) ||
                    is_same_file(path, option_value(self->given, "--store", 0)) ||
                    (file == &self->svg && is_same_file(path, self->csv.name));
    for (size_t i = 0; operand(self->given, i) != NULL; i++) {
        is_taken |= is_same_file(path, operand(self->given, i));
    }
    return is_taken ? fail(why, "%s %s would overwrite another file of this run", name, path)
                    : output_open(file, path, why);
}

static bool open_outputs(replay *self, problem *why)
{
    if (option_value(self->given, "--json", 0) != NULL) {
        self->json_events = tmpfile();
        if (self->json_events == NULL) {
            return fail(why, "cannot create a temporary file: %s", strerror(errno));
        }
    }
    return open_output(self, "--csv", &self->csv, why) &&
           open_output(self, "--plot", &self->svg, why);
}

static outcome run_script(replay *self, problem *why)
{
    const char *path = option_value(self->given, "--script", 0);
    const bool is_json = self->json_events != NULL;
    script settings = {self->sim, is_json ? stderr : stdout, .is_quiet = is_json};
    return path != NULL ? script_run_file(&settings, path, why) : OUTCOME_DONE;
}

static void start_watching(replay *self)
{
    watch_start(&self->watch, self->sim, on_event, self);
    for (size_t i = 0; i < self->feed.input_count; i++) {
        const feed_input *input = &self->feed.inputs[i];
        watch_show(&self->watch, input->channel,
                   recording_column_name(self->feed.file, input->column));
    }
    if (self->csv.stream != NULL) {
        report_csv_header(self->csv.stream, &self->watch, self->file != 0);
    }
    if (self->svg.stream != NULL) {
        const char *slash = strrchr(self->feed.path, '/');
        char subtitle[256];
        snprintf(subtitle, sizeof subtitle, "%s through %s",
                 self->file != 0 ? "This and further recordings, replayed" : "Replayed",
                 self->sim->model->name);
        chart_start(&self->chart, &self->watch, slash != NULL ? slash + 1 : self->feed.path,
                    subtitle);
        chart_add_shown_channels(&self->chart);
    }
}

static void observe(replay *self, int64_t time_us)
{
    const model *design = self->sim->model;
    self->plot_us = time_us + self->shift_us;
    watch_cycle(&self->watch, time_us);
    if (self->csv.stream != NULL) {
        report_csv_row(self->csv.stream, &self->watch, time_us, self->file);
    }
    if (self->svg.stream != NULL) {
        chart_cycle(&self->chart, (double)self->plot_us / 1e6);
    }
    for (unsigned number = 1; number <= design->analog_inputs; number++) {
        if (design->probe->acknowledge != NULL) {
            design->probe->acknowledge(self->sim, number,
                                       self->watch.channels[number].now.conditions);
        }
    }
}

static bool play_rows(replay *self, problem *why)
{
    if (self->file != 0 && self->json_events == NULL) {
        printf("%s:\n", self->feed.path);
    }
    recording_result row = feed_read_row(&self->feed, why);
    int64_t previous_us = row == RECORDING_OK ? recording_time_us(self->feed.file) : 0;
    self->shift_us = self->file > 1 ? self->plot_us + CYCLE_US - previous_us : 0;
    for (; row == RECORDING_OK; row = feed_read_row(&self->feed, why)) {
        const int64_t time_us = recording_time_us(self->feed.file);
        feed_apply_row(&self->feed, self->sim);
        simulator_cycle(self->sim, time_us - previous_us);
        previous_us = time_us;
        observe(self, time_us);
    }
    return row == RECORDING_NONE;
}

static bool play_files(replay *self, problem *why)
{
    const probe *machine = self->sim->model->probe;
    while (play_rows(self, why)) {
        if (self->file == 0 || operand(self->given, ++self->file) == NULL) {
            return true;
        }
        feed_withhold(&self->feed, self->sim);
        feed_close(&self->feed);
        if (machine->start_over != NULL) {
            machine->start_over(self->sim);
        }
        if (!feed_open(&self->feed, operand(self->given, self->file), self->given, self->sim,
                       why)) {
            break;
        }
    }
    return false;
}

static bool finish(replay *self, problem *why)
{
    if ((self->svg.stream != NULL && !chart_write(&self->chart, &self->svg, why)) ||
        !output_keep(&self->csv, why) || !output_keep(&self->svg, why)) {
        return false;
    }
    if (self->json_events == NULL) {
        report_summary_text(stdout, &self->watch);
        return true;
    }
    return report_json(stdout, &self->watch, self->json_events) ||
           fail(why, "cannot keep the events in a temporary file: %s", strerror(errno));
}

static outcome play(replay *self, problem *why)
{
    const char *script_path = option_value(self->given, "--script", 0);
    if (script_path != NULL && strcmp(script_path, "-") == 0 &&
        strcmp(operand(self->given, 1), "-") == 0) {
        fail(why, "standard input can hold the script or the recording, not both");
        return OUTCOME_BAD_INPUT;
    }
    self->sim = start_named_device(self->given, why);
    self->file = operand(self->given, 2) != NULL;
    if (self->sim == NULL ||
        !feed_open(&self->feed, operand(self->given, 1), self->given, self->sim, why) ||
        !open_outputs(self, why)) {
        return OUTCOME_BAD_INPUT;
    }
    const outcome settings = run_script(self, why);
    if (settings != OUTCOME_DONE) {
        return settings;
    }
    start_watching(self);
    return play_files(self, why) ? done_or(OUTCOME_FAILED, finish(self, why)) : OUTCOME_BAD_INPUT;
}

static outcome run(const arguments *given, problem *why)
{
    replay *self = calloc(1, sizeof *self);
    if (self == NULL) {
        return done_or(OUTCOME_FAILED, fail(why, "out of memory"));
    }
    self->given = given;
    const outcome result = play(self, why);
    if (self->json_events != NULL) {
        fclose(self->json_events);
    }
    output_drop(&self->csv);
    output_drop(&self->svg);
    chart_free(&self->chart);
    feed_close(&self->feed);
    simulator_free(self->sim);
    free(self);
    return result;
}

static void print_details(FILE *out)
{
    fputs(
        "One row is one cycle. After its factor, a value is in the sensor's own unit, such as\n"
        "pC, °C or mV. An amplifier's channels are reset between files.\n",
        out);
}

static const option options[] = {
    FEED_OPTIONS,
    {"--script", "FILE", "Commands to run first, for settings", false},
    {"--csv", "FILE", "Writes every cycle", false},
    {"--plot", "FILE", "Draws an SVG", false},
    {"--json", NULL, "Prints JSON in place of text", false},
    {0},
};

const command replay_command = {
    .name = "replay",
    .operands = "DEVICE FILE...",
    .fewest_operands = 2,
    .most_operands = UINT_MAX,
    .summary = "Feeds measured recordings through a device",
    .example =
        "ioprofile replay euromap75 shot.csv --input '1=pressure*9.4' --input 2=temperature "
        "--plot shot.svg",
    .takes_device = true,
    .options = options,
    .print_details = print_details,
    .run = run,
};
