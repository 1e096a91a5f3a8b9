/* The value of a dictionary entry, between its bytes on the bus and its spelling. */
#ifndef IOP_CLI_ENTRY_VALUE_H
#define IOP_CLI_ENTRY_VALUE_H

#include "print.h"
#include "words.h"

#include <ioprofile/dictionary.h>

typedef struct entry_value {
    uint8_t type;
    size_t size;
    uint8_t *bytes; /* owned */
} entry_value;

const char *type_name(uint8_t type);
bool type_is_number(uint8_t type);

/* A number as iop_entry gives it: for a Real32, its bit pattern. */
number_text entry_number_text(uint8_t type, int64_t number);

/* As a master's request, which may acknowledge something, or else as a peek. */
iop_abort entry_value_read(iop_device *device, address at, bool acknowledges, entry_value *value);

/* Spoils the word. */
bool entry_value_parse(uint8_t type, char *word, entry_value *value, problem *why);

bool entry_values_equal(const entry_value *a, const entry_value *b);
void entry_value_print(FILE *out, const entry_value *value);
void entry_value_free(entry_value *value);

#endif
