#include "recording.h"

#include "cell_value.h"
#include "time_column.h"
#include "utf8_text.h"

#include <stdlib.h>

/* The difference of any two times still fits 64 bits. */
#define TIME_LIMIT_US 4e18
/* A device is cycled through every pause, so one of millennia would look like a hang. */
#define LONGEST_PAUSE_US (INT64_C(36525) * 24 * 3600 * 1000000)
#define UNIT_ADVICE      "; if its unit is smaller, give --time-unit"
#define TIME_ADVICE      "; if the time is elsewhere, give --time COLUMN or --period"

struct recording {
    table_layout layout;
    column_set columns;
    char decimal_mark;
    uint32_t period_us;
    size_t time_column;
    double time_unit_us;
    bool has_row;
    int64_t time_us;
    row_reader rows;
};

static bool blame_header(const recording *self, problem *why)
{
    return line_reader_blame(self->rows.lines, self->layout.header_line, why);
}

static bool find_time(recording *self, const recording_options *options, problem *why)
{
    const bool has_period = options->period_us != 0;
    if (has_period && options->time_column == NULL && self->layout.header_line == 0) {
        return true;
    }
    /* Even with a period, so that the file's own time is not taken for a value. */
    if (!time_column_find(&self->columns, &self->layout, options->time_column, &self->time_column,
                          why)) {
        return (has_period && options->time_column == NULL) || blame_header(self, why);
    }
    column_info *column = &self->columns.items[self->time_column];
    column->is_value = false;
    self->time_unit_us = options->time_unit_us;
    return has_period || options->time_unit_us != 0 ||
           time_column_unit(&self->rows, &self->layout, self->time_column, column->name,
                            &self->time_unit_us, why);
}

recording *recording_open(const char *path, const recording_options *options, problem *why)
{
    recording *self = calloc(1, sizeof *self);
    if (self == NULL) {
        fail(why, "%s: out of memory", path);
        return NULL;
    }
    self->decimal_mark = options->decimal_mark;
    self->period_us = options->period_us;
    self->rows.lines = line_reader_open(path, why);
    if (self->rows.lines == NULL || !table_layout_find(&self->layout, &self->rows, options, why) ||
        !column_set_read(&self->columns, &self->rows, &self->layout, why) ||
        !find_time(self, options, why)) {
        recording_close(self);
        return NULL;
    }
    line_reader_stream(self->rows.lines);
    return self;
}

void recording_close(recording *self)
{
    if (self != NULL) {
        column_set_free(&self->columns);
        line_reader_close(self->rows.lines);
        free(self);
    }
}

size_t recording_column_count(const recording *self)
{
    return self->columns.count;
}

const char *recording_column_name(const recording *self, size_t column)
{
    return self->columns.items[column].name;
}

bool recording_find_column(const recording *self, const char *name_or_number, size_t *column,
                           problem *why)
{
    return column_set_find(&self->columns, name_or_number, column, why) || blame_header(self, why);
}

bool recording_is_value_column(const recording *self, size_t column)
{
    return self->columns.items[column].is_value;
}

static bool refuse_cell(const recording *self, size_t column, const char *cause, const char *advice,
                        problem *why)
{
    const char *cell = row_reader_cell(&self->rows, column);
    const char *name = self->columns.items[column].name;
    fail(why, "\"%.*s\" in \"%.*s\" %s%s", iop_utf8_excerpt(cell), cell, iop_utf8_excerpt(name),
         name, cause, advice);
    return line_reader_blame(self->rows.lines, self->rows.line, why);
}

/* `advice` ends the message for a cell of text. */
static recording_result read_number(recording *self, size_t column, const char *advice,
                                    double *number, problem *why)
{
    const cell_value value = cell_parse(row_reader_cell(&self->rows, column), self->decimal_mark);
    column_info *info = &self->columns.items[column];
    if (value.kind == CELL_MISSING) {
        return RECORDING_NONE;
    }
    if (value.kind == CELL_TEXT) {
        refuse_cell(self, column, "is not a number", advice, why);
        return RECORDING_FAILED;
    }
    const unsigned marks = info->marks != 0 ? info->marks : self->columns.marks;
    if (value.kind == CELL_NUMBER) {
        info->marks |= value.mark;
    } else if (value.mark == 0 || value.mark != marks) {
        refuse_cell(self, column, "may have a decimal mark or a thousands separator",
                    "; give --decimal point or --decimal comma", why);
        return RECORDING_FAILED;
    }
    *number = value.number;
    return RECORDING_OK;
}

static bool read_time(recording *self, problem *why)
{
    if (self->period_us != 0) {
        self->time_us += self->has_row ? self->period_us : 0;
        return true;
    }
    double time = 0;
    const recording_result result = read_number(self, self->time_column, TIME_ADVICE, &time, why);
    if (result != RECORDING_OK) {
        return result == RECORDING_NONE &&
               refuse_cell(self, self->time_column, "leaves the row without a time", TIME_ADVICE,
                           why);
    }
    const double exact_us = time * self->time_unit_us;
    if (exact_us < -TIME_LIMIT_US || exact_us > TIME_LIMIT_US) {
        return refuse_cell(self, self->time_column, "is too large a time", UNIT_ADVICE, why);
    }
    const int64_t time_us = (int64_t)(exact_us < 0 ? exact_us - 0.5 : exact_us + 0.5);
    if (self->has_row && time_us < self->time_us) {
        return refuse_cell(self, self->time_column, "makes the time run backwards", TIME_ADVICE,
                           why);
    }
    if (self->has_row && time_us - self->time_us > LONGEST_PAUSE_US) {
        return refuse_cell(self, self->time_column, "makes the time jump by over a century",
                           UNIT_ADVICE, why);
    }
    self->time_us = time_us;
    return true;
}

static bool check_width(const recording *self, problem *why)
{
    const row_reader *row = &self->rows;
    const size_t expected = self->columns.count;
    if (row->count >= expected && row->used <= expected) {
        return true;
    }
    const bool may_be_split_number = row->used > expected && row->separator == ',';
    fail(why, "the row has %zu cell%s instead of %zu%s", row->count, row->count == 1 ? "" : "s",
         expected, may_be_split_number ? "; a number with a comma in it needs quotes" : "");
    return line_reader_blame(row->lines, row->line, why);
}

static bool is_marker(const recording *self)
{
    return self->columns.count > 1 && self->rows.used == 1 && cell_is_word(self->rows.cells[0]);
}

/* Lines such as "-end data-" may close the file. Amid the data they may stand for lost rows. */
static recording_result skip_footer(recording *self, problem *why)
{
    const unsigned long first_line = self->rows.line;
    recording_result result = RECORDING_OK;
    while (result == RECORDING_OK && is_marker(self)) {
        result = row_reader_next_from(&self->rows, first_line, why);
    }
    if (result != RECORDING_OK) {
        return result;
    }
    fail(why, "a line of text interrupts the data; if it is a comment, start it with #");
    line_reader_blame(self->rows.lines, first_line, why);
    return RECORDING_FAILED;
}

recording_result recording_next_row(recording *self, problem *why)
{
    const recording_result result = row_reader_next_from(&self->rows, self->layout.data_line, why);
    if (result != RECORDING_OK) {
        return result;
    }
    if (is_marker(self)) {
        return skip_footer(self, why);
    }
    if (!check_width(self, why) || !read_time(self, why)) {
        return RECORDING_FAILED;
    }
    self->has_row = true;
    return RECORDING_OK;
}

int64_t recording_time_us(const recording *self)
{
    return self->time_us;
}

unsigned long recording_line(const recording *self)
{
    return self->rows.line;
}

recording_result recording_value(recording *self, size_t column, double *value, problem *why)
{
    return read_number(self, column, "", value, why);
}
