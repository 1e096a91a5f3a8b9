/* Splits lines into rows of cells, without their quotes and the spaces round them. */
#ifndef IOP_CLI_ROW_READER_H
#define IOP_CLI_ROW_READER_H

#include "line_reader.h"

/* The width of a spreadsheet. The fuzzers lower it. */
#ifndef CELL_LIMIT
#define CELL_LIMIT 16384
#endif

typedef struct row_reader {
    line_reader *lines;
    char separator;

    /* The current row. */
    unsigned long line; /* where it starts */
    bool is_comment;    /* split all the same, without its '#': some programs put the header so */
    size_t count;
    size_t used; /* the count without the empty cells at the end */
    const char *cells[CELL_LIMIT];
    char text[LINE_CAPACITY];
} row_reader;

/* Passes over blank rows and rows of separators only. */
recording_result row_reader_next(row_reader *self, problem *why);

/* Passes over comments and the rows above `first_line` as well. */
recording_result row_reader_next_from(row_reader *self, unsigned long first_line, problem *why);

/* Empty beyond the end of the row. */
const char *row_reader_cell(const row_reader *self, size_t column);

#endif
