/* What the tables of CiA 404 share: above all, the objects that exist in four types. */
#ifndef IOP_CIA404_ROWS_H
#define IOP_CIA404_ROWS_H

#include "rows.h"

enum {
    CIA404_NUMBER = 404,
    CIA404_MOST_CHANNELS = 199
};

/* 1000h has a bit for each block, and 1029h a sub-index, in this order. */
enum cia404_block {
    CIA404_DIGITAL_INPUTS,
    CIA404_ANALOG_INPUTS,
    CIA404_DIGITAL_OUTPUTS,
    CIA404_ANALOG_OUTPUTS,
    CIA404_CONTROLLERS,
    CIA404_ALARMS
};

/* The start of a table's initialiser, and its part that holds for the device block too. */
#define CIA404_TABLE(block)                                                                        \
    CIA404_COMMON, .device_type = CIA404_NUMBER | UINT32_C(0x10000) << (block),                    \
                   .error_class = 2 + (block)
#define CIA404_COMMON                                                                              \
    .profile_number = CIA404_NUMBER, .write_all_channels = iop_write_all_channels,                 \
    .default_mapping = iop_cia404_default_mapping

/* One for all tables, since what a PDO carries depends on which blocks the device has. */
size_t iop_cia404_default_mapping(const iop_block *block, uint8_t direction, unsigned number,
                                  uint32_t *entries);

/*
 * An x-object: one field of fixed values (signal/fixed.h) at 6xxx as Real32, and at 7xxx, 8xxx
 * and 9xxx as integers. After the field comes `.view = DIGITS(...)` or `.view = NO_DIGITS`.
 */
#define X_ROWS(shape, index, access, ...)                                                          \
    ROW(shape, 0x6000 | (index), F32, access, __VA_ARGS__),                                        \
        ROW(shape, 0x7000 | (index), I16, access, __VA_ARGS__),                                    \
        ROW(shape, 0x8000 | (index), I24, access, __VA_ARGS__),                                    \
        ROW(shape, 0x9000 | (index), I32, access, __VA_ARGS__)
#define X_ARRAY(...)  X_ROWS(IOP_SHAPE_ARRAY, __VA_ARGS__)
#define X_FAMILY(...) X_ROWS(IOP_SHAPE_FAMILY, __VA_ARGS__)

/* The field of the same block, an Unsigned8 for each channel, that holds the decimal digits. */
#define DIGITS(field) ((field) + 2)
#define NO_DIGITS     1

/* The table's digits(), show() and take() for such rows. */
unsigned iop_cia404_digits(const iop_block *block, const iop_row *row, unsigned element);
int64_t iop_cia404_show(const iop_block *block, const iop_row *row, unsigned element,
                        int64_t stored);
iop_abort iop_cia404_take(const iop_block *block, const iop_row *row, unsigned element,
                          int64_t *value);

/* The same for a table that finds its digits elsewhere. */
int64_t iop_cia404_show_with(uint8_t type, unsigned digits, int64_t stored);
iop_abort iop_cia404_take_with(uint8_t type, unsigned digits, int64_t *value);

#endif
