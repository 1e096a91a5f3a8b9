/* Reads the number in a cell, whatever the locale. */
#ifndef IOP_CLI_CELL_VALUE_H
#define IOP_CLI_CELL_VALUE_H

#include <stdbool.h>

typedef enum cell_kind {
    CELL_MISSING, /* empty, NaN, N/A and the like */
    CELL_NUMBER,
    CELL_DOUBTFUL, /* such as 1,234: the mark may be a thousands separator */
    CELL_TEXT
} cell_kind;

/* Bits, so that the marks of many cells can be gathered. */
enum {
    MARK_POINT = 1,
    MARK_COMMA = 2
};

typedef struct cell_value {
    cell_kind kind;
    unsigned mark; /* the decimal mark that `number` was read with, or 0 if it has none */
    double number;
} cell_value;

/* `decimal_mark` is '.', ',' or 0 for not known. Only with 0 can a cell be doubtful. */
cell_value cell_parse(const char *text, char decimal_mark);

/* True for text that does not even start like a number, as a date or "5 bar" does. */
bool cell_is_word(const char *text);

#endif
