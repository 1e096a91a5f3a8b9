#include "table_layout.h"

#include "row_shape.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

#define SAMPLE_LIMIT 2000

/* The first rows, as one separator splits them. */
typedef struct sample {
    size_t count;
    recording_result end;
    problem failure;
    bool is_labelled; /* the data starts with a column of text */
    size_t data_count;
    row_shape typical;
    row_shape rows[SAMPLE_LIMIT];
} sample;

static bool has_numbers(const row_shape *row)
{
    return row->numbers > 0 && !row->is_comment && !row->is_units;
}

static bool is_data(const sample *self, const row_shape *row)
{
    return has_numbers(row) && row->starts_with_word == self->is_labelled;
}

/* "delay;0.5" belongs to a preamble, unless such rows are the most and go on to the end. */
static void find_typical_row(sample *self)
{
    size_t labelled = 0;
    size_t plain = 0;
    bool ends_labelled = false;
    for (const row_shape *row = self->rows; row < self->rows + self->count; row++) {
        if (has_numbers(row)) {
            ends_labelled = row->starts_with_word;
            labelled += row->starts_with_word;
            plain += !row->starts_with_word;
        } else if (row->names_time && !row->is_comment) {
            ends_labelled = false;
        }
    }
    self->is_labelled = ends_labelled && labelled > plain;
    self->data_count = self->is_labelled ? labelled : plain;

    /* A majority vote on the width, so that a faulty row gets the blame and not the others. */
    size_t lead = 0;
    self->typical = (row_shape){0};
    for (const row_shape *row = self->rows; row < self->rows + self->count; row++) {
        if (is_data(self, row)) {
            self->typical = lead == 0 ? *row : self->typical;
            lead = row->count == self->typical.count ? lead + 1 : lead - 1;
        }
    }
}

static void take_sample(sample *self, row_reader *rows, char separator, const char *time_column)
{
    line_reader_preview(rows->lines);
    rows->separator = separator;
    for (self->count = 0; self->count < SAMPLE_LIMIT; self->count++) {
        self->end = row_reader_next(rows, &self->failure);
        if (self->end != RECORDING_OK) {
            break;
        }
        self->rows[self->count] = row_shape_of(rows, time_column);
    }
    find_typical_row(self);
}

/* The right separator yields the most numbers and leaves the fewest others inside cells. */
static long separator_score(const sample *self)
{
    long score = 0;
    for (const row_shape *row = self->rows; row < self->rows + self->count; row++) {
        if (has_numbers(row)) {
            score += 2 * (long)row->numbers - (long)row->unsplit;
        }
    }
    return self->data_count > 0 ? score : LONG_MIN;
}

static char choose_separator(sample *scratch, row_reader *rows)
{
    const char *line = NULL;
    line_reader_preview(rows->lines);
    if (line_reader_next(rows->lines, &line, &scratch->failure) == RECORDING_OK &&
        strncmp(line, "sep=", 4) == 0 && line[4] != '\0' && strchr(",;\t|", line[4]) != NULL) {
        return line[4];
    }
    /* The comma comes last and so loses a tie: it may be a decimal mark. */
    char best = ',';
    long best_score = LONG_MIN;
    for (const char *separator = "\t;,"; *separator != '\0'; separator++) {
        take_sample(scratch, rows, *separator, NULL);
        if (separator_score(scratch) > best_score) {
            best_score = separator_score(scratch);
            best = *separator;
        }
    }
    return best;
}

static bool fits(const sample *self, const row_shape *row)
{
    return row->count >= self->typical.used && row->used <= self->typical.count;
}

/* 0 for a row that cannot be the header. */
static size_t header_rank(const sample *self, const row_shape *row)
{
    if (!fits(self, row)) {
        /* Still a header, so that its rows are refused rather than read without names. */
        return !row->is_comment && row->words >= 2 && row->words == row->filled ? 1 : 0;
    }
    const bool has_names = row->words >= 2 || row->words == self->typical.count;
    if (!row->names_time && (row->numbers > 0 || !has_names)) {
        return 0;
    }
    if (row->is_comment) {
        return row->names_time ? 4 : 2;
    }
    if (row->is_units) {
        return 3;
    }
    /* Naming the time outweighs one name, for the counter before it often has none. */
    return 3 + 2 * row->words + (row->names_time ? 3 : 0);
}

/* The best row above the data; of equals, the nearest. */
static const row_shape *find_header(const sample *self)
{
    const row_shape *header = NULL;
    size_t best_rank = 1;
    size_t data_above = 0;
    for (const row_shape *row = self->rows; row < self->rows + self->count; row++) {
        /* A preamble can hold a few rows of numbers, but only a sure header may disown them. */
        const bool is_sure = row->names_time && row->numbers == 0 && fits(self, row) &&
                             !row->is_comment && 2 * data_above < self->data_count;
        const size_t rank = header_rank(self, row);
        if (rank >= best_rank && (data_above == 0 || is_sure)) {
            header = row;
            best_rank = rank;
            data_above = 0;
        } else if (is_data(self, row) && (!self->is_labelled || fits(self, row))) {
            if (header != NULL && header->names_time && fits(self, header)) {
                break;
            }
            data_above++;
        }
    }
    return header;
}

/* A spoilt first row counts, so that it is refused like any other and not passed over. */
static const row_shape *find_first_data(const sample *self, const row_shape *header)
{
    const row_shape *row = header != NULL ? header + 1 : self->rows;
    for (; row < self->rows + self->count; row++) {
        const bool is_setting = row->starts_with_word && row->filled < self->typical.filled;
        const bool is_wordless = row->words == 0 && !row->is_comment && fits(self, row);
        if (is_wordless || (has_numbers(row) && (header != NULL || !is_setting))) {
            return row;
        }
    }
    return NULL;
}

/* Columns at the end that have neither a name nor a value come from trailing separators. */
static size_t count_columns(const sample *self, const row_shape *header, const row_shape *first)
{
    const row_shape *model = header != NULL ? header : &self->typical;
    size_t count = model->used;
    for (const row_shape *row = first; row < self->rows + self->count; row++) {
        if (!row->is_comment && row->count <= model->count && row->used > count) {
            count = row->used;
        }
    }
    return count;
}

static bool explain_lack_of_data(const sample *self, const row_reader *rows, problem *why)
{
    if (self->count == 0) {
        fail(why, "the file is empty");
    } else {
        fail(why, "no data: found no row with numbers between commas, semicolons or tabs");
    }
    return line_reader_blame(rows->lines, self->count > 0 ? self->rows[0].line : 0, why);
}

static bool lay_out(table_layout *self, const sample *first_rows, const row_reader *rows,
                    problem *why)
{
    if (first_rows->end == RECORDING_FAILED) {
        *why = first_rows->failure;
        return false;
    }
    const row_shape *header = find_header(first_rows);
    const row_shape *first = find_first_data(first_rows, header);
    if (first == NULL || first_rows->data_count == 0) {
        return explain_lack_of_data(first_rows, rows, why);
    }
    self->header_line = header != NULL ? header->line : 0;
    self->data_line = first->line;
    self->column_count = count_columns(first_rows, header, first);
    return true;
}

static bool is_one_number_a_line(sample *scratch, row_reader *rows, unsigned long data_line)
{
    take_sample(scratch, rows, '\t', NULL);
    rows->separator = ',';
    for (const row_shape *row = scratch->rows; row < scratch->rows + scratch->count; row++) {
        if (row->line >= data_line && !row->is_comment && row->numbers != 1) {
            return false;
        }
    }
    return true;
}

static bool find_layout(table_layout *self, sample *scratch, row_reader *rows,
                        const recording_options *options, problem *why)
{
    take_sample(scratch, rows, choose_separator(scratch, rows), options->time_column);
    if (!lay_out(self, scratch, rows, why)) {
        return false;
    }
    /* Rows like 1,5 with no header to split them may be one column with decimal commas. */
    const bool may_be_one_column = rows->separator == ',' && self->header_line == 0 &&
                                   options->decimal_mark != '.' &&
                                   (options->period_us != 0 || self->data_line > 1);
    if (!may_be_one_column || !is_one_number_a_line(scratch, rows, self->data_line)) {
        return true;
    }
    if (options->decimal_mark == ',') {
        rows->separator = '\t';
        return lay_out(self, scratch, rows, why);
    }
    fail(why,
         "the comma may separate two columns or be the decimal mark of one; "
         "give --decimal point or --decimal comma");
    return line_reader_blame(rows->lines, self->data_line, why);
}

bool table_layout_find(table_layout *self, row_reader *rows, const recording_options *options,
                       problem *why)
{
    sample *scratch = calloc(1, sizeof *scratch);
    if (scratch == NULL) {
        fail(why, "out of memory");
        return line_reader_blame(rows->lines, 0, why);
    }
    const bool is_found = find_layout(self, scratch, rows, options, why);
    free(scratch);
    return is_found;
}
