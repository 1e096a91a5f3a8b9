/* A dictionary in words. Neighbouring entries of an array share a row. */
#ifndef IOP_CLI_OBJECT_ROWS_H
#define IOP_CLI_OBJECT_ROWS_H

#include <ioprofile/eds.h>

enum object_column {
    COLUMN_INDEX,
    COLUMN_SUB,
    COLUMN_NAME,
    COLUMN_TYPE,
    COLUMN_ACCESS,
    COLUMN_PDO,
    COLUMN_STORED,
    COLUMN_RANGE,
    COLUMN_DEFAULT,
    COLUMN_BEHAVIOUR, /* only for a device from a file */
    COLUMN_COUNT
};

#define CELL_SIZE 256

typedef struct object_row {
    unsigned index;
    uint8_t type;
    bool is_folded; /* another row stands for it */
    char cells[COLUMN_COUNT][CELL_SIZE];
} object_row;

/* Makes the rows one by one, since a file may have more than memory holds. */
typedef struct row_reader {
    iop_device *device;
    const iop_eds *file; /* may be NULL */
    iop_entry entry;     /* the next one */
    bool has_more;
} row_reader;

/* `first_index` is at least 1. */
row_reader read_rows_from(iop_device *device, const iop_eds *file, unsigned first_index);

/* False at the end. */
bool next_object_row(row_reader *reader, object_row *row);

typedef struct object_rows {
    object_row *items; /* in ascending order; the caller frees them */
    size_t count;
} object_rows;

/* All of a preset's rows. False if memory runs out. */
bool collect_object_rows(iop_device *device, object_rows *rows);

/* Whether the cells from `first` to `last` are the same in both. */
bool cells_agree(const object_row *a, const object_row *b, size_t first, size_t last);

#endif
