#include "words.h"

#include <errno.h>
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#define DIGITS     "0123456789"
#define HEX_DIGITS DIGITS "abcdefABCDEF"
#define LONGEST_US 1e15

int hex_digit(char c)
{
    const char *found = c != '\0' ? strchr(HEX_DIGITS, c) : NULL;
    if (found == NULL) {
        return -1;
    }
    const int position = (int)(found - HEX_DIGITS);
    return position < 16 ? position : position - 6;
}

static bool has_hex_prefix(const char *word)
{
    return word[0] == '0' && (word[1] == 'x' || word[1] == 'X');
}

/* FF, or FFh as the standards print it. */
static bool is_bare_hex(const char *word)
{
    const char *rest = word + strspn(word, HEX_DIGITS);
    return rest != word && (*rest == '\0' || strcmp(rest, "h") == 0);
}

bool parse_integer(const char *word, const char *what, int64_t lowest, int64_t highest,
                   int64_t *value, problem *why)
{
    const char *digits = word + (word[0] == '-' || word[0] == '+');
    const bool is_hex = has_hex_prefix(digits);
    digits += is_hex ? 2 : 0;
    if (*digits == '\0' || digits[strspn(digits, is_hex ? HEX_DIGITS : DIGITS)] != '\0') {
        return fail(why, "%s must be a whole number, not '%.40s'%s", what, word,
                    is_bare_hex(word) ? "; hexadecimal starts with 0x" : "");
    }
    errno = 0;
    *value = strtoll(word, NULL, is_hex ? 16 : 10);
    if (errno != 0 || *value < lowest || *value > highest) {
        return fail(why, "%s must be from %" PRId64 " to %" PRId64 ", not %.40s", what, lowest,
                    highest, word);
    }
    return true;
}

bool parse_real(const char *word, const char *what, double *value, problem *why)
{
    char *end = NULL;
    *value = strtod(word, &end);
    if (end == word || *end != '\0' || !isfinite(*value)) {
        return fail(why, "%s must be a number such as 9.4, not '%.40s'", what, word);
    }
    return true;
}

bool parse_time(const char *word, int64_t *time_us, problem *why)
{
    static const struct {
        const char *name;
        double us;
    } units[] = {{"us", 1}, {"ms", 1e3}, {"s", 1e6}};
    const char *unit = word + strspn(word, DIGITS ".");
    char *end = NULL;
    const double number = strtod(word, &end);
    for (size_t i = 0; i < sizeof units / sizeof units[0]; i++) {
        if (end == word || end != unit || strcmp(unit, units[i].name) != 0) {
            continue;
        }
        const double us = number * units[i].us;
        if (us > LONGEST_US) {
            return fail(why, "the time %.40s is too long", word);
        }
        *time_us = llround(us);
        return fabs(us - round(us)) < 1e-3 + us * 1e-15 ||
               fail(why, "the time %.40s is not a whole number of microseconds", word);
    }
    return fail(why, "a time is a number with us, ms or s, such as 10ms, not '%.40s'", word);
}

/* Returns the rest of the word, or NULL if it does not start with such a number. */
static const char *take_hex(const char *word, unsigned long highest, unsigned long *value)
{
    word += has_hex_prefix(word) ? 2 : 0;
    const size_t length = strspn(word, HEX_DIGITS);
    *value = strtoul(word, NULL, 16);
    return length > 0 && *value <= highest ? word + length : NULL;
}

bool parse_address(const char *word, address *at, problem *why)
{
    unsigned long index = 0;
    unsigned long sub = 0;
    const char *rest = take_hex(word, UINT16_MAX, &index);
    if (rest != NULL && *rest == ':') {
        rest = take_hex(rest + 1, UINT8_MAX, &sub);
    }
    if (rest == NULL || *rest != '\0') {
        return fail(why, "an entry is a hexadecimal INDEX:SUB, such as 9130:01, not '%.40s'", word);
    }
    *at = (address){(uint16_t)index, (uint8_t)sub};
    return true;
}

bool parse_bytes(char *word, size_t *size, problem *why)
{
    const size_t length = strlen(word);
    if (length % 2 != 0 || strspn(word, HEX_DIGITS) != length) {
        return fail(why, "bytes are pairs of hexadecimal digits, not '%.40s'", word);
    }
    *size = length / 2;
    for (size_t i = 0; i < *size; i++) {
        word[i] = (char)(hex_digit(word[2 * i]) * 16 + hex_digit(word[2 * i + 1]));
    }
    return true;
}
