/* Words and values as vendors spell them. */
#ifndef IOP_EDS_SPELLING_H
#define IOP_EDS_SPELLING_H

#include "data_types.h"

/* What follows the word in the text, or NULL if it does not start so. Case is ignored. */
const char *iop_eds_after(const char *text, const char *word);
bool iop_eds_is_word(const char *text, const char *word);

/* Reads up to `most_digits` digits. Returns what follows, or NULL if there is none or too much. */
const char *iop_eds_digits(const char *text, unsigned base, size_t most_digits, uint64_t *number);

typedef enum eds_verdict {
    VALUE_GOOD,
    VALUE_WRAPPED, /* it fits only with the other signedness */
    VALUE_TOO_FAR, /* the value is the nearest one of the type */
    VALUE_UNREADABLE
} eds_verdict;

typedef struct eds_value {
    eds_verdict verdict;
    uint64_t value;
    bool has_node_id;
} eds_value;

/* For a type of fixed size. */
eds_value iop_eds_read_value(const char *text, uint8_t type, uint8_t node_id);

/* A count or a code. False for NULL too. */
bool iop_eds_read_count(const char *text, uint32_t *count);

/* `bytes` has room for twice the text's length. False if hexadecimal bytes are malformed. */
bool iop_eds_read_bytes(const char *text, uint8_t type, uint8_t *bytes, uint32_t *size);

#endif
