/* The data types of CiA 301, as a file spells their values. */
#ifndef IOP_EDS_DATA_TYPES_H
#define IOP_EDS_DATA_TYPES_H

#include <ioprofile/dictionary.h>

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))

#ifdef __GNUC__
#define PRINTF_LIKE(format_at, values_at) __attribute__((format(printf, format_at, values_at)))
#else
#define PRINTF_LIKE(format_at, values_at)
#endif

enum eds_kind {
    KIND_UNKNOWN,
    KIND_UNSIGNED,
    KIND_SIGNED,
    KIND_REAL,
    KIND_TEXT,
    KIND_WIDE_TEXT,
    KIND_BYTES
};

typedef struct eds_type {
    uint8_t kind;
    uint8_t size; /* 0 if it varies */
} eds_type;

eds_type iop_eds_type(uint64_t code);

/* Whether the dictionary holds the type as a number, and not as bytes. */
static inline bool is_engine_number(uint8_t code)
{
    return iop_eds_type(code).size != 0 && iop_eds_type(code).size <= 4;
}

/*
 * A value of fixed size is kept in 64 bits: an integer extended by its sign or by zeros, a real as
 * its bit pattern. These convert it.
 */
uint64_t iop_eds_value_of_bytes(uint8_t code, const uint8_t *bytes);
double iop_eds_real_of(uint8_t code, uint64_t value);
uint64_t iop_eds_value_of_real(uint8_t code, double real);

/* Drops the bits that the type does not have. */
uint64_t iop_eds_wrap(uint8_t code, uint64_t value);

uint64_t iop_eds_lowest(uint8_t code);
uint64_t iop_eds_highest(uint8_t code);
bool iop_eds_is_below(uint8_t code, uint64_t value, uint64_t other);

#endif
