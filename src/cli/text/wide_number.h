/* Numbers of 40 to 64 bits, which only a vendor's file brings. */
#ifndef IOP_CLI_WIDE_NUMBER_H
#define IOP_CLI_WIDE_NUMBER_H

#include "../problem.h"

#include <stdint.h>
#include <stdio.h>

/* `pattern` receives the bits. In hexadecimal, a signed number may be its two's complement. */
bool parse_wide_number(bool is_real, bool is_signed, size_t size, const char *word,
                       int64_t *pattern, problem *why);

void print_wide_number(FILE *out, bool is_real, bool is_signed, const uint8_t *bytes, size_t size);

#endif
