/* Finds the column that holds the time, and its unit. */
#ifndef IOP_CLI_TIME_COLUMN_H
#define IOP_CLI_TIME_COLUMN_H

#include "column_set.h"

/* `wanted` is the user's name or number for it, or NULL. The problem does not name the file. */
bool time_column_find(const column_set *columns, const table_layout *layout, const char *wanted,
                      size_t *column, problem *why);

/* Goes by the column's name and previews the unit rows. Seconds if neither says. */
bool time_column_unit(row_reader *rows, const table_layout *layout, size_t column, const char *name,
                      double *unit_us, problem *why);

#endif
