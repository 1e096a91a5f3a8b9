#include "feed.h"

#include "../text/words.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static bool read_period(const char *word, recording_options *options, problem *why)
{
    int64_t period_us = 0;
    if (!parse_time(word, &period_us, why)) {
        return fail_within(why, "--period");
    }
    options->period_us = (uint32_t)period_us;
    return (period_us > 0 && period_us <= 3600000000) ||
           fail(why, "--period must be from 1us to 3600s, not %s", word);
}

static bool read_options(const arguments *given, recording_options *options, problem *why)
{
    const char *period = option_value(given, "--period", 0);
    const char *unit = option_value(given, "--time-unit", 0);
    const char *decimal = option_value(given, "--decimal", 0);
    *options = (recording_options){.time_column = option_value(given, "--time", 0)};
    if (period != NULL && (options->time_column != NULL || unit != NULL)) {
        return fail(why, "--period leaves no use for --time or --time-unit");
    }
    if (unit != NULL) {
        options->time_unit_us = (strcmp(unit, "s") == 0 ? 1000000U : 0) +
                                (strcmp(unit, "ms") == 0 ? 1000U : 0) + (strcmp(unit, "us") == 0);
        if (options->time_unit_us == 0) {
            return fail(why, "--time-unit is s, ms or us, not '%s'", unit);
        }
    }
    if (decimal != NULL) {
        if (strcmp(decimal, "point") != 0 && strcmp(decimal, "comma") != 0) {
            return fail(why, "--decimal is point or comma, not '%s'", decimal);
        }
        options->decimal_mark = decimal[0] == 'p' ? '.' : ',';
    }
    return period == NULL || read_period(period, options, why);
}

/* A column's own name may hold a star, so the whole text is tried first. */
static bool find_column(const feed *self, char *text, feed_input *input, problem *why)
{
    char *star = strrchr(text, '*');
    if (recording_find_column(self->file, text, &input->column, why) || star == NULL) {
        return recording_find_column(self->file, text, &input->column, why);
    }
    *star = '\0';
    return parse_real(star + 1, "the factor", &input->factor, why) &&
           recording_find_column(self->file, text, &input->column, why);
}

static bool connect_input(feed *self, char *text, unsigned channel_count, problem *why)
{
    char *column = strchr(text, '=');
    int64_t channel = 0;
    if (column == NULL || column[1] == '\0') {
        return fail(why, "write CHANNEL=COLUMN or CHANNEL=COLUMN*FACTOR");
    }
    *column++ = '\0';
    if (!parse_integer(text, "the channel", 1, channel_count, &channel, why)) {
        return false;
    }
    for (size_t i = 0; i < self->input_count; i++) {
        if (self->inputs[i].channel == channel) {
            return fail(why, "channel %u has a column already", (unsigned)channel);
        }
    }
    feed_input *input = &self->inputs[self->input_count++];
    *input = (feed_input){(unsigned)channel, .factor = 1};
    return find_column(self, column, input, why);
}

static bool connect_in_order(feed *self, unsigned channel_count, problem *why)
{
    for (size_t column = 0; column < recording_column_count(self->file); column++) {
        if (!recording_is_value_column(self->file, column)) {
            continue;
        }
        if (self->input_count == channel_count) {
            fprintf(stderr, "%s: no channel is left for '%s' and later columns\n", self->path,
                    recording_column_name(self->file, column));
            break;
        }
        self->inputs[self->input_count] =
            (feed_input){(unsigned)self->input_count + 1, column, .factor = 1};
        self->input_count++;
    }
    return self->input_count > 0 || fail(why, "%s: no column holds values", self->path);
}

static bool connect(feed *self, const arguments *given, unsigned channel_count, problem *why)
{
    if (option_value(given, "--input", 0) == NULL) {
        return connect_in_order(self, channel_count, why);
    }
    const char *text = NULL;
    for (size_t i = 0; (text = option_value(given, "--input", i)) != NULL; i++) {
        char *copy = strdup(text);
        const bool connected =
            copy != NULL ? connect_input(self, copy, channel_count, why) : fail(why, "no memory");
        free(copy);
        if (!connected) {
            return fail_within(why, "--input %s", text);
        }
    }
    return true;
}

bool feed_open(feed *self, const char *path, const arguments *given, simulator *sim, problem *why)
{
    self->path = path;
    self->input_count = 0;
    if (sim->model->analog_inputs == 0) {
        return fail(why, "%s has no analogue input for a recording", sim->model->name);
    }
    self->file =
        read_options(given, &self->options, why) ? recording_open(path, &self->options, why) : NULL;
    if (self->file == NULL || !connect(self, given, sim->model->analog_inputs, why)) {
        return false;
    }
    feed_withhold(self, sim);
    return true;
}

void feed_close(feed *self)
{
    recording_close(self->file);
    self->file = NULL;
}

bool feed_rewind(feed *self, problem *why)
{
    const size_t column_count = recording_column_count(self->file);
    feed_close(self);
    self->file = recording_open(self->path, &self->options, why);
    return self->file != NULL && (recording_column_count(self->file) == column_count ||
                                  fail(why, "%s: its columns have changed", self->path));
}

void feed_withhold(const feed *self, simulator *sim)
{
    for (size_t i = 0; i < self->input_count; i++) {
        simulator_withhold_input(sim, self->inputs[i].channel);
    }
}

/* Like a converter, it saturates. */
static int32_t convert(const feed *self, feed_input *input, double counts)
{
    const double rounded = round(counts);
    if (rounded >= INT32_MIN && rounded <= INT32_MAX) {
        return (int32_t)rounded;
    }
    if (!input->has_saturated) {
        input->has_saturated = true;
        fprintf(stderr, "%s:%lu: channel %u cannot hold this value and saturates\n", self->path,
                recording_line(self->file), input->channel);
    }
    return rounded > 0 ? INT32_MAX : INT32_MIN;
}

recording_result feed_read_row(feed *self, problem *why)
{
    const recording_result row = recording_next_row(self->file, why);
    for (size_t i = 0; row == RECORDING_OK && i < self->input_count; i++) {
        feed_input *input = &self->inputs[i];
        const recording_result cell =
            recording_value(self->file, input->column, &input->value, why);
        if (cell == RECORDING_FAILED) {
            return cell;
        }
        input->has_value = cell == RECORDING_OK;
    }
    return row;
}

void feed_apply_row(feed *self, simulator *sim)
{
    for (size_t i = 0; i < self->input_count; i++) {
        feed_input *input = &self->inputs[i];
        if (input->channel > sim->model->analog_inputs) {
            continue;
        }
        if (!input->has_value) {
            simulator_withhold_input(sim, input->channel);
            continue;
        }
        const double counts = sim->model->probe->scale(sim, input->channel).input_counts;
        simulator_set_input(sim, input->channel,
                            convert(self, input, input->value * input->factor * counts));
    }
}
