/* Exact and escaped output. */
#ifndef IOP_CLI_PRINT_H
#define IOP_CLI_PRINT_H

#include <stdint.h>
#include <stdio.h>

typedef struct number_text {
    char text[32];
} number_text;

/* `count` / 10^`digits`, with trailing zeros dropped down to `fewest_digits`. */
number_text decimal_text(int64_t count, unsigned digits, unsigned fewest_digits);

/* So that it reads back exactly. */
number_text real_text(float value);

void print_hex(FILE *out, const uint8_t *bytes, size_t size);

/* In double quotes. Quote, backslash and control bytes appear as \", \\ and \xNN. */
void print_quoted(FILE *out, const uint8_t *bytes, size_t size);

/* With its quotes. A byte that is not UTF-8 becomes U+FFFD. */
void print_json_string(FILE *out, const char *text);

#endif
