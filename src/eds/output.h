/* The text of a file that is being written, and the spelling of its values. */
#ifndef IOP_EDS_OUTPUT_H
#define IOP_EDS_OUTPUT_H

#include "data_types.h"

typedef struct eds_output {
    char *text;
    size_t capacity;
    size_t length; /* also counts what did not fit */
} eds_output;

void iop_eds_print(eds_output *out, const char *format, ...) PRINTF_LIKE(2, 3);

/* Text of any origin, in a form that cannot leave its line. */
void iop_eds_print_text(eds_output *out, const char *text);

/* A value of fixed size. */
void iop_eds_print_value(eds_output *out, uint8_t type, uint64_t value);

/* Whether a file can hold these bytes of any type. A zero byte must follow them. */
bool iop_eds_can_spell(uint8_t type, const uint8_t *bytes, size_t size);
void iop_eds_print_bytes(eds_output *out, uint8_t type, const uint8_t *bytes, size_t size);

#endif
