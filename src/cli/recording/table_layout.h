/* Finds the separator, the header and the start of the data from the first rows of a file. */
#ifndef IOP_CLI_TABLE_LAYOUT_H
#define IOP_CLI_TABLE_LAYOUT_H

#include "row_reader.h"

typedef struct table_layout {
    unsigned long header_line; /* 0 without a header */
    unsigned long data_line;
    size_t column_count;
} table_layout;

/* Previews the rows, and leaves their separator set. */
bool table_layout_find(table_layout *self, row_reader *rows, const recording_options *options,
                       problem *why);

#endif
