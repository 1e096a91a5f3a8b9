#include "wide_number.h"

#include "words.h"

#include <errno.h>
#include <float.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

static uint64_t all_bits(size_t size)
{
    return size < sizeof(uint64_t) ? (UINT64_C(1) << 8 * size) - 1 : UINT64_MAX;
}

bool parse_wide_number(bool is_real, bool is_signed, size_t size, const char *word,
                       int64_t *pattern, problem *why)
{
    const bool is_hex = strncmp(word, "0x", 2) == 0;
    if (is_real) {
        double real = 0;
        const bool is_parsed = parse_real(word, "a Real64", &real, why);
        memcpy(pattern, &real, sizeof real);
        return is_parsed;
    }
    if (is_signed && !is_hex) {
        const int64_t highest = (int64_t)(all_bits(size) / 2);
        return parse_integer(word, "the value", -highest - 1, highest, pattern, why);
    }
    char *end = NULL;
    errno = 0;
    const uint64_t number = strtoull(word, &end, is_hex ? 16 : 10);
    *pattern = (int64_t)number;
    return (hex_digit(*word) >= 0 && *end == '\0' && errno == 0 && number <= all_bits(size)) ||
           fail(why, "the value must be from 0 to %" PRIu64 ", not %.40s", all_bits(size), word);
}

static void print_real(FILE *out, uint64_t pattern)
{
    double real = 0;
    char text[32];
    memcpy(&real, &pattern, sizeof real);
    for (int precision = DBL_DIG; precision <= DBL_DECIMAL_DIG; precision++) {
        snprintf(text, sizeof text, "%.*g", precision, real);
        if (strtod(text, NULL) == real) {
            break;
        }
    }
    fputs(text, out);
}

void print_wide_number(FILE *out, bool is_real, bool is_signed, const uint8_t *bytes, size_t size)
{
    uint64_t pattern = 0;
    for (size_t i = size; i > 0; i--) {
        pattern = pattern << 8 | bytes[i - 1];
    }
    if (is_real) {
        print_real(out, pattern);
    } else if (is_signed && pattern > all_bits(size) / 2) {
        fprintf(out, "-%" PRIu64, all_bits(size) - pattern + 1);
    } else {
        fprintf(out, "%" PRIu64, pattern);
    }
}
