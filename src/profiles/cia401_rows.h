/* What the tables of CiA 401 share. */
#ifndef IOP_CIA401_ROWS_H
#define IOP_CIA401_ROWS_H

#include "rows.h"

enum {
    CIA401_NUMBER = 401,
    /* The versions give the same indices other meanings, so their saved parameters must not mix. */
    CIA401_V30_STORED_NUMBER = 0,
    CIA401_V14_STORED_NUMBER = 1401,
    CIA401_V30_MOST_SUBS = 254,
    CIA401_V14_MOST_SUBS = 255
};

/* 1000h has a bit for each block, in this order. */
enum cia401_block {
    CIA401_DIGITAL_INPUTS,
    CIA401_DIGITAL_OUTPUTS,
    CIA401_ANALOG_INPUTS,
    CIA401_ANALOG_OUTPUTS
};

/* Nearly every setting may be mapped. */
#define SETTING (RW | PDO | STORE)

/* The start of a table's initialiser; `version` is V30 or V14. */
#define CIA401_TABLE(version, block)                                                               \
    .profile_number = CIA401_NUMBER, .device_type = CIA401_NUMBER | UINT32_C(0x10000) << (block),  \
    .stored_number = CIA401_##version##_STORED_NUMBER,                                             \
    .most_channels = CIA401_##version##_MOST_SUBS, .default_mapping = iop_cia401_default_mapping

/* A table's first row is the one that its default PDOs carry. */
size_t iop_cia401_default_mapping(const iop_block *block, uint8_t direction, unsigned number,
                                  uint32_t *entries);

/* The views of the analogue blocks. */
enum cia401_view {
    AS_VALUE = 1, /* left-aligned, or as a Real32 converted */
    AS_COUNTS,
    AS_SIGNED, /* a setting, whichever type it was written in */
    AS_UNSIGNED,
    AS_WRITTEN /* a setting that has one row */
};

int64_t iop_cia401_show(const iop_block *block, const iop_row *row, unsigned element,
                        int64_t stored);
iop_abort iop_cia401_take(const iop_block *block, const iop_row *row, unsigned element,
                          int64_t *value);

#endif
