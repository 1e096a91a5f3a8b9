/* The columns of a recording: their names, and what their first rows say about them. */
#ifndef IOP_CLI_COLUMN_SET_H
#define IOP_CLI_COLUMN_SET_H

#include "table_layout.h"

typedef struct column_info {
    char *name;     /* "column 3" where the file gives none */
    bool is_value;  /* not the time, a row counter or text */
    unsigned marks; /* the decimal marks that its numbers show beyond doubt */
} column_info;

typedef struct column_set {
    size_t count;
    column_info *items;
    unsigned marks; /* of all columns together */
} column_set;

/* Previews the rows. The set must start zeroed, and be freed even after a failure. */
bool column_set_read(column_set *self, row_reader *rows, const table_layout *layout, problem *why);
void column_set_free(column_set *self);

/* The problem does not name the file. */
bool column_set_find(const column_set *self, const char *name_or_number, size_t *column,
                     problem *why);

/* Adds the numbers and names of the columns to a problem's text. Returns false. */
bool column_set_list(const column_set *self, problem *why);

#endif
