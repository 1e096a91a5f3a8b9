#include "row_shape.h"

#include "cell_value.h"
#include "column_name.h"

#include <string.h>

static bool names_time(const char *cell, const char *time_column)
{
    return column_name_time_likeness(cell) >= TIME_BY_SYMBOL ||
           (time_column != NULL && column_name_match(cell, time_column) != MATCH_NONE);
}

static bool holds_units(const row_reader *row, const row_shape *shape)
{
    size_t times = 0;
    size_t others = 0;
    size_t ones = 0;
    for (size_t i = 0; i < row->used; i++) {
        times += unit_cell_time_us(row->cells[i]) > 0;
        others += unit_cell_is_common(row->cells[i]);
        ones += strcmp(row->cells[i], "1") == 0;
    }
    /* Beside a unit of time, 1 is the unit of a ratio. */
    if (shape->numbers > (times > 0 ? ones : 0)) {
        return false;
    }
    /* "s;t" is seconds and tonnes, while "t;s" is time and stroke. */
    if (unit_cell_time_us(row->cells[0]) > 0) {
        return true;
    }
    return !shape->names_time && (times > 0 || 2 * others >= shape->filled);
}

row_shape row_shape_of(const row_reader *row, const char *time_column)
{
    row_shape shape = {
        .line = row->line, .count = row->count, .used = row->used, .is_comment = row->is_comment};
    for (size_t i = 0; i < row->used; i++) {
        const char *cell = row->cells[i];
        if (*cell == '\0') {
            continue;
        }
        const cell_kind kind = cell_parse(cell, 0).kind;
        shape.filled++;
        shape.numbers += kind == CELL_NUMBER || kind == CELL_DOUBTFUL;
        shape.unsplit += kind == CELL_TEXT && strpbrk(cell, ",;\t") != NULL;
        if (kind == CELL_TEXT && cell_is_word(cell)) {
            shape.words++;
            shape.starts_with_word |= shape.filled == 1;
            shape.names_time |= names_time(cell, time_column);
        }
    }
    const bool may_be_units = shape.starts_with_word || (shape.words > 0 && shape.numbers == 0);
    shape.is_units = may_be_units && holds_units(row, &shape);
    return shape;
}
