/* Shorthand with which a profile's table reads like the one in its document. */
#ifndef IOP_ROWS_H
#define IOP_ROWS_H

#include "../dictionary/model.h"

enum {
    BOOL = IOP_BOOLEAN,
    I8 = IOP_INTEGER8,
    I16 = IOP_INTEGER16,
    I24 = IOP_INTEGER24,
    I32 = IOP_INTEGER32,
    U8 = IOP_UNSIGNED8,
    U16 = IOP_UNSIGNED16,
    U32 = IOP_UNSIGNED32,
    F32 = IOP_REAL32,
    STRING = IOP_VISIBLE_STRING,
    OCTETS = IOP_OCTET_STRING,
    BYTES = IOP_DOMAIN
};

enum {
    RO = IOP_READ,
    WO = IOP_WRITE,
    RW = IOP_READ | IOP_WRITE,
    CONST = IOP_READ | IOP_CONSTANT,
    FIXED = IOP_READ | IOP_HAS_INITIAL, /* read-only by its document, but it never changes */
    PDO = IOP_MAPPABLE,
    STORE = IOP_STORED
};

/* The field comes last, and may be followed by `.view` and `.initial`. */
#define ROW(shape_, index_, type_, access_, ...)                                                   \
    {                                                                                              \
        .index = (index_), .shape = (shape_), .type = (type_), .access = (access_),                \
        .field = __VA_ARGS__                                                                       \
    }

#define VAR(...)    ROW(IOP_SHAPE_VAR, __VA_ARGS__)
#define ARRAY(...)  ROW(IOP_SHAPE_ARRAY, __VA_ARGS__)
#define FAMILY(...) ROW(IOP_SHAPE_FAMILY, __VA_ARGS__)
#define LIST(...)   ROW(IOP_SHAPE_LIST, __VA_ARGS__)
#define MEMBER(...) ROW(IOP_SHAPE_MEMBER, __VA_ARGS__)

#define BANKS(index, ...)    ROW(IOP_SHAPE_BANKS, index, BOOL, __VA_ARGS__)
#define LINES_1(index, ...)  ROW(IOP_SHAPE_LINES_1, index, BOOL, __VA_ARGS__)
#define LINES_8(index, ...)  ROW(IOP_SHAPE_LINES_8, index, U8, __VA_ARGS__)
#define LINES_16(index, ...) ROW(IOP_SHAPE_LINES_16, index, U16, __VA_ARGS__)
#define LINES_32(index, ...) ROW(IOP_SHAPE_LINES_32, index, U32, __VA_ARGS__)

/* It exists if the block offers the field. */
#define RECORD(index, member_count, field)                                                         \
    ROW(IOP_SHAPE_RECORD, index, U8, CONST, field, .initial = (member_count))

#define ROWS(array) .rows = (array), .row_count = sizeof(array) / sizeof((array)[0])

#endif
