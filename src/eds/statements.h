/*
 * What a file's lines say about objects, sorted by object. Sections may then come in any order
 * and any number of times, and the lists of a compact object are statements like any other.
 */
#ifndef IOP_EDS_STATEMENTS_H
#define IOP_EDS_STATEMENTS_H

#include "file.h"

enum eds_key {
    KEY_NAME,
    KEY_OBJECT_TYPE,
    KEY_SUB_NUMBER,
    KEY_COMPACT,
    KEY_DATA_TYPE,
    KEY_ACCESS,
    KEY_MAPPING,
    KEY_DEFAULT,
    KEY_PARAMETER,
    KEY_LOW_LIMIT,
    KEY_HIGH_LIMIT,
    KEY_SECTION, /* the heading itself */
    KEY_LISTED,  /* a line in one of the lists of objects */
    KEY_COUNT
};

/* For eds_statement::part: the object's own section. The others are 1 + a sub-index. */
#define WHOLE_OBJECT 0

typedef struct eds_statement {
    const char *text; /* never empty */
    uint32_t line;
    uint16_t index;
    uint16_t part;
    uint8_t key;
} eds_statement;

typedef struct eds_statements {
    eds_statement *items; /* the caller frees them */
    size_t count;
    bool has_lists;
    index_set described; /* the indices that have a section */

    /* Keys of the whole file. */
    eds_statement node_id;
    eds_statement compact_pdo;
    eds_statement rpdo_count;
    eds_statement tpdo_count;
    eds_statement identity[3]; /* the numbers of vendor, product and revision */
} eds_statements;

extern const char *const iop_eds_key_names[KEY_SECTION];

/* Cuts the text up, and fills the file's info. */
void iop_eds_scan(eds_file *file, char *text, eds_statements *statements);

void iop_eds_add_statement(eds_file *file, eds_statements *statements, eds_statement statement);

#endif
