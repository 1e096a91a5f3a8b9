/* Any bytes as a recording, through a device and into the report and the plot. */
#include "subject.h"

#include "commands/feed.h"
#include "recording/utf8_text.h"
#include "watch/chart.h"
#include "watch/report.h"

#include <stdlib.h>
#include <string.h>

/* A longer pause is only more cycles. */
#define LONGEST_PAUSE_US INT64_C(10000000000)

typedef struct replay {
    feed feed;
    watch watch;
    chart chart;
    FILE *report;
} replay;

static void on_event(void *context, const event *news)
{
    replay *self = context;
    report_event_text(self->report, &self->watch, news);
    report_event_json(self->report, news, 0);
    chart_event(&self->chart, news, (double)news->time_us / 1e6);
}

static void play(replay *self, simulator *sim)
{
    problem why;
    int64_t previous_us = 0;
    for (bool is_first = true; feed_read_row(&self->feed, &why) == RECORDING_OK; is_first = false) {
        const int64_t time_us = recording_time_us(self->feed.file);
        const int64_t pause_us = is_first ? 0 : time_us - previous_us;
        previous_us = time_us;
        feed_apply_row(&self->feed, sim);
        simulator_cycle(sim, pause_us < LONGEST_PAUSE_US ? pause_us : LONGEST_PAUSE_US);
        watch_cycle(&self->watch, time_us);
        report_csv_row(self->report, &self->watch, time_us, 0);
        chart_cycle(&self->chart, (double)time_us / 1e6);
    }
}

/* A column's name stays text, and every coordinate is a number. */
static void check_svg(const char *text)
{
    bool is_in_tag = false;
    REQUIRE(iop_utf8_is_valid(text));
    for (const char *c = text; *c != '\0'; c++) {
        REQUIRE((unsigned char)*c >= ' ' || *c == '\n');
        REQUIRE(*c != (is_in_tag ? '<' : '>'));
        is_in_tag ^= *c == '<' || *c == '>';
        if (*c == '&') {
            REQUIRE(c[1] != ';' && c[1 + strspn(c + 1, "#0123456789ampltgquos")] == ';');
        } else if (is_in_tag && (*c == 'n' || *c == 'i')) {
            REQUIRE(strncmp(c, "nan", 3) != 0 && strncmp(c, "inf", 3) != 0);
        }
    }
    REQUIRE(!is_in_tag);
}

static void draw(replay *self)
{
    char *text = NULL;
    size_t length = 0;
    problem why;
    output_file svg = {open_memstream(&text, &length), .name = "plot"};
    REQUIRE(chart_write(&self->chart, &svg, &why) && strlen(text) == length);
    check_svg(text);
    free(text);
}

static void watch_and_draw(replay *self, simulator *sim)
{
    watch_start(&self->watch, sim, on_event, self);
    for (size_t i = 0; i < self->feed.input_count; i++) {
        const feed_input *column = &self->feed.inputs[i];
        watch_show(&self->watch, column->channel,
                   recording_column_name(self->feed.file, column->column));
    }
    report_csv_header(self->report, &self->watch, false);
    chart_start(&self->chart, &self->watch, recording_column_name(self->feed.file, 0), "fuzzed");
    chart_add_shown_channels(&self->chart);
    play(self, sim);
    draw(self);
    chart_free(&self->chart);
    report_summary_text(self->report, &self->watch);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static replay self;
    simulator *sim = fresh_preset(size % preset_count())->sim;
    problem why;
    char *text = NULL;
    size_t length = 0;
    FILE *const real_errors = stderr;
    memset(&self, 0, sizeof self);
    self.report = open_memstream(&text, &length);
    stderr = self.report; /* for the feed's warnings */
    begin_standard_input(data, size);
    if (feed_open(&self.feed, "-", &(arguments){0}, sim, &why)) {
        watch_and_draw(&self, sim);
    }
    feed_close(&self.feed);
    end_standard_input();
    stderr = real_errors;
    fclose(self.report);
    REQUIRE(strlen(text) == length && iop_utf8_is_valid(text));
    free(text);
    return 0;
}
