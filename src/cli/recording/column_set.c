#include "column_set.h"

#include "cell_value.h"
#include "column_name.h"
#include "utf8_text.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Leaves room in a problem for the file's name. */
#define LIST_LIMIT 700

typedef struct tally {
    bool is_unnamed;
    size_t numbers;
    size_t texts;
    size_t steps_of_one;
    double last;
} tally;

static bool read_names(column_set *self, tally *tallies, row_reader *rows,
                       unsigned long header_line)
{
    problem ignored;
    line_reader_preview(rows->lines);
    while (row_reader_next(rows, &ignored) == RECORDING_OK && rows->line < header_line) {
    }
    for (size_t i = 0; i < self->count; i++) {
        const char *name = header_line != 0 ? row_reader_cell(rows, i) : "";
        char by_number[32];
        snprintf(by_number, sizeof by_number, "column %zu", i + 1);
        tallies[i].is_unnamed = header_line != 0 && *name == '\0';
        self->items[i].name = strdup(*name != '\0' ? name : by_number);
        if (self->items[i].name == NULL) {
            return false;
        }
    }
    return true;
}

static void tally_cell(tally *seen, column_info *column, const char *cell)
{
    const cell_value value = cell_parse(cell, 0);
    if (value.kind == CELL_NUMBER) {
        column->marks |= value.mark;
    }
    if (value.kind == CELL_NUMBER || value.kind == CELL_DOUBTFUL) {
        /* After 999, a doubtful 1,000 is the next count. */
        const double next = seen->last + 1;
        const bool is_next =
            value.number == next || (value.kind == CELL_DOUBTFUL && value.number == next / 1000);
        seen->steps_of_one += seen->numbers > 0 && is_next;
        seen->numbers++;
        seen->last = is_next ? next : value.number;
    }
    seen->texts += value.kind == CELL_TEXT;
}

/* One number makes a value column: a failing sensor must be reported, not left out. */
static bool holds_values(const tally *seen, const char *name)
{
    if (column_name_time_likeness(name) == TIME_BY_WORD) {
        return false;
    }
    if (seen->numbers == 0) {
        return seen->texts == 0 && !seen->is_unnamed;
    }
    /* Most steps will do, for rows get deleted. */
    const bool counts = 2 * seen->steps_of_one + 1 >= seen->numbers;
    return !counts || !(seen->is_unnamed || column_name_suits_counter(name));
}

static void survey(column_set *self, tally *tallies, row_reader *rows, unsigned long data_line)
{
    /* A fault is reported when its row is reached. */
    problem ignored;
    line_reader_preview(rows->lines);
    while (row_reader_next_from(rows, data_line, &ignored) == RECORDING_OK) {
        for (size_t i = 0; i < self->count && i < rows->used; i++) {
            tally_cell(&tallies[i], &self->items[i], rows->cells[i]);
        }
    }
    for (size_t i = 0; i < self->count; i++) {
        self->items[i].is_value = holds_values(&tallies[i], self->items[i].name);
        self->marks |= self->items[i].marks;
    }
    if (self->marks == 0 && rows->separator == ',') {
        self->marks = MARK_POINT;
    }
}

bool column_set_read(column_set *self, row_reader *rows, const table_layout *layout, problem *why)
{
    tally *tallies = calloc(layout->column_count, sizeof *tallies);
    self->items = calloc(layout->column_count, sizeof *self->items);
    self->count = self->items != NULL ? layout->column_count : 0;
    const bool is_named = tallies != NULL && self->items != NULL &&
                          read_names(self, tallies, rows, layout->header_line);
    if (is_named) {
        survey(self, tallies, rows, layout->data_line);
    } else {
        fail(why, "out of memory");
        line_reader_blame(rows->lines, 0, why);
    }
    free(tallies);
    return is_named;
}

void column_set_free(column_set *self)
{
    for (size_t i = 0; i < self->count; i++) {
        free(self->items[i].name);
    }
    free(self->items);
}

static bool find_by_number(const column_set *self, const char *text, size_t *column)
{
    const unsigned long number = strtoul(text, NULL, 10);
    if (text[strspn(text, "0123456789")] != '\0' || number < 1 || number > self->count) {
        return false;
    }
    *column = number - 1;
    return true;
}

bool column_set_find(const column_set *self, const char *name_or_number, size_t *column,
                     problem *why)
{
    name_match best = MATCH_NONE;
    size_t first = 0;
    size_t last = 0;
    for (size_t i = 0; i < self->count; i++) {
        const name_match match = column_name_match(self->items[i].name, name_or_number);
        if (match > best) {
            best = match;
            first = i;
        }
        last = match == best ? i : last;
    }
    const int shown = iop_utf8_excerpt(name_or_number);
    if (best == MATCH_NONE) {
        if (find_by_number(self, name_or_number, column)) {
            return true;
        }
        fail(why, "no column \"%.*s\"", shown, name_or_number);
        return column_set_list(self, why);
    }
    if (first != last) {
        return fail(why, "columns %zu and %zu are both named \"%.*s\"; give the number instead",
                    first + 1, last + 1, shown, name_or_number);
    }
    *column = first;
    return true;
}

bool column_set_list(const column_set *self, problem *why)
{
    for (size_t i = 0; i < self->count; i++) {
        const size_t used = strlen(why->text);
        const size_t room = sizeof why->text - used;
        const char *name = self->items[i].name;
        if (used > LIST_LIMIT) {
            snprintf(why->text + used, room, " and %zu more", self->count - i);
            break;
        }
        snprintf(why->text + used, room, "%s %zu \"%.*s\"", i == 0 ? "; the columns are" : ",",
                 i + 1, iop_utf8_excerpt(name), name);
    }
    return false;
}
