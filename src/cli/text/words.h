/* The spelling of numbers, times, addresses and bytes, shared by options and scripts. */
#ifndef IOP_CLI_WORDS_H
#define IOP_CLI_WORDS_H

#include "../problem.h"

#include <stddef.h>
#include <stdint.h>

typedef struct address {
    uint16_t index;
    uint8_t sub;
} address;

/* Decimal or 0x, with an optional sign. `what` names the number in a problem. */
bool parse_integer(const char *word, const char *what, int64_t lowest, int64_t highest,
                   int64_t *value, problem *why);

/* Finite, with a decimal point. */
bool parse_real(const char *word, const char *what, double *value, problem *why);

/* Such as 250us, 10ms or 1.5s. */
bool parse_time(const char *word, int64_t *time_us, problem *why);

/* Such as 9130:01, or 6E00 for sub-index 0. */
bool parse_address(const char *word, address *at, problem *why);

/* Turns pairs of hex digits into bytes in place. */
bool parse_bytes(char *word, size_t *size, problem *why);

/* -1 for any other character. */
int hex_digit(char c);

#endif
