/* Reads a measured recording row by row, in the forms that spreadsheets and machines write. */
#ifndef IOP_CLI_RECORDING_H
#define IOP_CLI_RECORDING_H

#include "../problem.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct recording recording;

typedef struct recording_options {
    const char *time_column; /* --time: a name or number, or NULL for the column named like time */
    uint32_t time_unit_us;   /* --time-unit, or 0 to go by the header and the unit row */
    uint32_t period_us;      /* --period, or 0 to take the time from a column */
    char decimal_mark;       /* --decimal: '.' or ',', or 0 to go by the file */
} recording_options;

typedef enum recording_result {
    RECORDING_OK,
    RECORDING_NONE, /* no further row, or an empty cell */
    RECORDING_FAILED
} recording_result;

/* "-" is standard input. NULL on failure. Every problem names the file, and the line if any. */
recording *recording_open(const char *path, const recording_options *options, problem *why);
void recording_close(recording *self);

/* Columns count from 0 here and from 1 for the user. Names are valid UTF-8, never empty. */
size_t recording_column_count(const recording *self);
const char *recording_column_name(const recording *self, size_t column);
bool recording_find_column(const recording *self, const char *name_or_number, size_t *column,
                           problem *why);

/* False for the time, a row counter and a column of text. */
bool recording_is_value_column(const recording *self, size_t column);

/* Call it before asking for the first row. Only closing may follow a failure. */
recording_result recording_next_row(recording *self, problem *why);

/* The current row. Its time is the file's own and never runs backwards. */
int64_t recording_time_us(const recording *self);
unsigned long recording_line(const recording *self);
recording_result recording_value(recording *self, size_t column, double *value, problem *why);

#endif
