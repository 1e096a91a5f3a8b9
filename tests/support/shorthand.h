/* Short names for the tables of objects that tests type in from the documents. */
#ifndef IOP_TESTS_SHORTHAND_H
#define IOP_TESTS_SHORTHAND_H

#include <ioprofile/dictionary.h>

/* The codes are those of CiA 301, so the tests also check the library's. */
enum {
    BOOL = 0x01,
    I8 = 0x02,
    I16 = 0x03,
    I32 = 0x04,
    U8 = 0x05,
    U16 = 0x06,
    U32 = 0x07,
    F32 = 0x08,
    TEXT = 0x09,
    OCTETS = 0x0A,
    DOMAIN = 0x0F,
    I24 = 0x10
};

enum {
    RO = IOP_READ,
    WO = IOP_WRITE,
    RW = IOP_READ | IOP_WRITE,
    CONST = IOP_READ | IOP_CONSTANT,
    PDO = IOP_MAPPABLE,
    SAVED = RW | IOP_STORED
};

#endif
