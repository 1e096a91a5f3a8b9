#include "time_column.h"

#include "column_name.h"
#include "row_shape.h"
#include "utf8_text.h"

#define SECOND_US   1e6
#define UNIT_ADVICE "give --time-unit s, ms or us"

bool time_column_find(const column_set *columns, const table_layout *layout, const char *wanted,
                      size_t *column, problem *why)
{
    if (wanted != NULL) {
        return column_set_find(columns, wanted, column, why);
    }
    *column = 0;
    if (layout->header_line == 0) {
        return columns->count > 1 ||
               fail(why, "the only column cannot be both time and value; give --period");
    }
    time_likeness best = TIME_UNLIKE;
    size_t last = 0;
    for (size_t i = 0; i < columns->count; i++) {
        const time_likeness likeness = column_name_time_likeness(columns->items[i].name);
        if (likeness > best) {
            best = likeness;
            *column = i;
        }
        last = likeness == best ? i : last;
    }
    if (best == TIME_UNLIKE) {
        fail(why, "no column is named like time; give --time COLUMN or --period");
        return column_set_list(columns, why);
    }
    if (last != *column) {
        fail(why, "columns %zu and %zu are both named like time; give --time COLUMN", *column + 1,
             last + 1);
        return column_set_list(columns, why);
    }
    return true;
}

static bool refuse_unit(const row_reader *rows, unsigned long line, const char *text, problem *why)
{
    fail(why, "\"%.*s\" gives no known unit of time; " UNIT_ADVICE, iop_utf8_excerpt(text), text);
    return line_reader_blame(rows->lines, line, why);
}

/* In a preamble, "operator;MS" is a note and gives no unit for the second column. */
static bool is_note(const row_reader *row, const table_layout *layout)
{
    return row->line < layout->header_line && row->used == 2 && layout->column_count > 2 &&
           *row->cells[0] != '\0' && unit_cell_time_us(row->cells[0]) == UNIT_UNKNOWN;
}

bool time_column_unit(row_reader *rows, const table_layout *layout, size_t column, const char *name,
                      double *unit_us, problem *why)
{
    double found_us = column_name_time_unit_us(name);
    if (found_us == UNIT_UNKNOWN) {
        return refuse_unit(rows, layout->header_line, name, why);
    }
    line_reader_preview(rows->lines);
    while (row_reader_next(rows, why) == RECORDING_OK && rows->line < layout->data_line) {
        if (rows->line == layout->header_line || is_note(rows, layout) ||
            !row_shape_of(rows, NULL).is_units) {
            continue;
        }
        const char *cell = row_reader_cell(rows, column);
        const double stated_us = unit_cell_time_us(cell);
        const bool is_below_header = layout->header_line != 0 && rows->line > layout->header_line;
        if (stated_us == UNIT_UNKNOWN && is_below_header && found_us == UNIT_NOT_STATED) {
            return refuse_unit(rows, rows->line, cell, why);
        }
        if (stated_us > 0 && found_us > 0 && stated_us != found_us) {
            fail(why, "the time has two units, one of them \"%.*s\"; " UNIT_ADVICE,
                 iop_utf8_excerpt(cell), cell);
            return line_reader_blame(rows->lines, rows->line, why);
        }
        found_us = stated_us > 0 ? stated_us : found_us;
    }
    *unit_us = found_us > 0 ? found_us : SECOND_US;
    return true;
}
