#include "report.h"

#include "../text/print.h"

#include <inttypes.h>

static number_text seconds(int64_t time_us, unsigned fewest_digits)
{
    return decimal_text(time_us, 6, fewest_digits);
}

static number_text in_units(const watched_channel *channel, int64_t value)
{
    return decimal_text(value, channel->scale.digits, channel->scale.digits);
}

static void print_value(FILE *out, const watched_channel *channel, int64_t value)
{
    fprintf(out, "%s%s%s", in_units(channel, value).text, channel->scale.unit[0] != '\0' ? " " : "",
            channel->scale.unit);
}

void report_event_text(FILE *out, const watch *seen, const event *news)
{
    fprintf(out, "%10s s  channel %u  %s", seconds(news->time_us, 3).text, news->channel,
            news->name);
    if (news->alarm != 0) {
        fprintf(out, " %u", news->alarm);
    }
    if (news->has_value) {
        fputs(" at ", out);
        print_value(out, &seen->channels[news->channel], news->value);
    }
    fputc('\n', out);
}

void report_summary_text(FILE *out, const watch *seen)
{
    for (unsigned number = 1; number <= MOST_CHANNELS; number++) {
        const watched_channel *channel = &seen->channels[number];
        if (!is_shown(channel)) {
            continue;
        }
        fprintf(out, "channel %u (%s, %s): %" PRIu64 " samples", number, channel->source,
                channel->scale.sensor, channel->samples);
        if (channel->missed > 0) {
            fprintf(out, ", %" PRIu64 " missing or invalid", channel->missed);
        }
        if (channel->samples > 0) {
            fputs(", lowest ", out);
            print_value(out, channel, channel->lowest);
            fputs(", peak ", out);
            print_value(out, channel, channel->peak);
            fprintf(out, " at %s s", seconds(channel->peak_time_us, 3).text);
        }
        fputc('\n', out);
    }
}

void report_event_json(FILE *events, const event *news, unsigned file)
{
    fprintf(events, "%s\n    {\"time\": %s, \"channel\": %u, \"event\": \"%s\"",
            ftell(events) > 0 ? "," : "", seconds(news->time_us, 1).text, news->channel,
            news->name);
    if (news->alarm != 0) {
        fprintf(events, ", \"alarm\": %u", news->alarm);
    }
    if (news->has_value) {
        fprintf(events, ", \"value\": %" PRId64, news->value);
    }
    if (file != 0) {
        fprintf(events, ", \"file\": %u", file);
    }
    fputc('}', events);
}

static void print_channel_json(FILE *out, unsigned number, const watched_channel *channel)
{
    fprintf(out, "{\"channel\": %u, ", number);
    if (channel->samples > 0) {
        fprintf(out, "\"peak\": %" PRId64 ", \"peak_time\": %s, \"lowest\": %" PRId64,
                channel->peak, seconds(channel->peak_time_us, 1).text, channel->lowest);
    } else {
        fputs("\"peak\": null, \"peak_time\": null, \"lowest\": null", out);
    }
    fprintf(out,
            ", \"samples\": %" PRIu64 ", \"missing\": %" PRIu64
            ", \"sensor\": \"%s\", \"unit\": \"%s\", \"digits\": %u, \"column\": ",
            channel->samples, channel->missed, channel->scale.sensor, channel->scale.unit,
            channel->scale.digits);
    print_json_string(out, channel->source);
    fputc('}', out);
}

bool report_json(FILE *out, const watch *seen, FILE *events)
{
    if (fflush(events) != 0 || ferror(events) || fseek(events, 0, SEEK_SET) != 0) {
        return false;
    }
    const char *separator = "";
    fputs("{\n  \"channels\": [", out);
    for (unsigned number = 1; number <= MOST_CHANNELS; number++) {
        if (is_shown(&seen->channels[number])) {
            fprintf(out, "%s\n    ", separator);
            print_channel_json(out, number, &seen->channels[number]);
            separator = ",";
        }
    }
    fputs("\n  ],\n  \"events\": [", out);
    for (int c = getc(events); c != EOF; c = getc(events)) {
        fputc(c, out);
    }
    fputs("\n  ]\n}\n", out);
    return !ferror(events);
}

/* No text of the user's appears in the CSV, so a spreadsheet finds no formula in it. */
void report_csv_header(FILE *out, const watch *seen, bool has_files)
{
    fputs(has_files ? "file,time_s" : "time_s", out);
    for (unsigned number = 1; number <= MOST_CHANNELS; number++) {
        const char *unit = seen->channels[number].scale.unit;
        if (is_shown(&seen->channels[number])) {
            fprintf(out, ",value_%u [%s],status_%u,alarms_%u", number, unit[0] != '\0' ? unit : "1",
                    number, number);
        }
    }
    fputc('\n', out);
}

void report_csv_row(FILE *out, const watch *seen, int64_t time_us, unsigned file)
{
    if (file != 0) {
        fprintf(out, "%u,", file);
    }
    fputs(seconds(time_us, 3).text, out);
    for (unsigned number = 1; number <= seen->sim->model->analog_inputs; number++) {
        const watched_channel *channel = &seen->channels[number];
        if (is_shown(channel)) {
            fprintf(out, ",%s,%u,%u",
                    has_value(channel) ? in_units(channel, channel->now.value).text : "",
                    channel->now.status, channel->now.alarms);
        }
    }
    fputc('\n', out);
}
