/* What the name of a column, or a cell of a unit row, says. */
#ifndef IOP_CLI_COLUMN_NAME_H
#define IOP_CLI_COLUMN_NAME_H

#include <stdbool.h>

typedef enum name_match {
    MATCH_NONE,
    MATCH_LOOSE, /* but for case, spaces for underscores, and a bracketed unit */
    MATCH_BUT_FOR_UNIT,
    MATCH_EXACT
} name_match;

typedef enum time_likeness {
    TIME_UNLIKE,
    TIME_BY_UNIT,   /* "millis" */
    TIME_BY_SYMBOL, /* "t" */
    TIME_BY_WORD    /* "Zeit (ms)" */
} time_likeness;

/* Time units are given in microseconds, or as one of these. */
#define UNIT_NOT_STATED 0.0
#define UNIT_UNKNOWN    (-1.0)

name_match column_name_match(const char *name, const char *wanted);
time_likeness column_name_time_likeness(const char *name);
bool column_name_suits_counter(const char *name);

/* The time unit in a name such as "time_s" or "Time [ms]". */
double column_name_time_unit_us(const char *name);

/* For a cell that holds a unit alone, in brackets or not. */
double unit_cell_time_us(const char *cell);
bool unit_cell_is_common(const char *cell);

#endif
