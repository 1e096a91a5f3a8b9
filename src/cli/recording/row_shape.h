/* What a row looks like: enough to tell data from a header, a unit row and a preamble. */
#ifndef IOP_CLI_ROW_SHAPE_H
#define IOP_CLI_ROW_SHAPE_H

#include "row_reader.h"

typedef struct row_shape {
    unsigned long line;
    size_t count;
    size_t used;
    size_t filled;
    size_t numbers;
    size_t words;
    size_t unsplit; /* cells of text with a comma, semicolon or tab in them */
    bool is_comment;
    bool is_units;
    bool starts_with_word;
    bool names_time;
} row_shape;

/* `time_column` is the user's name for the time, or NULL. */
row_shape row_shape_of(const row_reader *row, const char *time_column);

#endif
