#include "spelling.h"

#include "../unicode/unicode.h"

#include <float.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define DIGITS "0123456789"

enum {
    LONGEST_NUMBER = 400, /* the largest Real64, printed with all its digits */
    FARTHEST_EXPONENT = 100000
};

static int lower_case(char c)
{
    return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c;
}

const char *iop_eds_after(const char *text, const char *word)
{
    size_t length = 0;
    while (word[length] != '\0' && lower_case(text[length]) == lower_case(word[length])) {
        length++;
    }
    return word[length] == '\0' ? text + length : NULL;
}

bool iop_eds_is_word(const char *text, const char *word)
{
    const char *rest = iop_eds_after(text, word);
    return rest != NULL && *rest == '\0';
}

static unsigned worth_of(char c)
{
    static const char digits[] = DIGITS "abcdef";
    const char *found = strchr(digits, lower_case(c));
    return found != NULL ? (unsigned)(found - digits) : 16;
}

const char *iop_eds_digits(const char *text, unsigned base, size_t most_digits, uint64_t *number)
{
    size_t count = 0;
    for (*number = 0; count < most_digits && worth_of(text[count]) < base; count++) {
        const unsigned digit = worth_of(text[count]);
        if (*number > (UINT64_MAX - digit) / base) {
            return NULL;
        }
        *number = *number * base + digit;
    }
    return count != 0 ? text + count : NULL;
}

/* Integers */

typedef struct integer {
    uint64_t size;
    bool is_negative;
    bool is_decimal;
    bool has_node_id;
} integer;

/* $NODEID, and what people write for it: "node-ID", "$Node_Id". */
static const char *after_node_id(const char *text)
{
    const char *rest = iop_eds_after(text + (*text == '$'), "node");
    return rest != NULL ? iop_eds_after(rest + strspn(rest, "-_"), "id") : NULL;
}

/* C's three bases, "1Fh", and a decimal with no fraction but zeros. */
static const char *after_number(const char *text, uint64_t *number, bool *is_decimal)
{
    const char *rest = iop_eds_after(text, "0x");
    if (rest != NULL) {
        return iop_eds_digits(rest, 16, SIZE_MAX, number);
    }
    rest = iop_eds_digits(text, 16, SIZE_MAX, number);
    if (rest != NULL && lower_case(*rest) == 'h') {
        return rest + 1;
    }
    const size_t length = strspn(text, DIGITS);
    *is_decimal = text[0] != '0' || strspn(text, "01234567") != length;
    rest = iop_eds_digits(text, *is_decimal ? 10 : 8, SIZE_MAX, number);
    return rest != NULL && *rest == '.' ? rest + 1 + strspn(rest + 1, "0") : rest;
}

/* A number, or a sum of numbers and the node-ID. */
static bool read_integer(const char *text, uint8_t node_id, integer *result)
{
    *result = (integer){iop_eds_is_word(text, "true"), .is_negative = *text == '-'};
    if (result->size != 0 || iop_eds_is_word(text, "false")) {
        return true;
    }
    for (text += *text == '-' || *text == '+';; text++) {
        uint64_t term = node_id;
        const char *rest = result->has_node_id ? NULL : after_node_id(text);
        result->has_node_id |= rest != NULL;
        text = rest != NULL ? rest : after_number(text, &term, &result->is_decimal);
        if (text == NULL || term > UINT64_MAX - result->size) {
            return false;
        }
        result->size += term;
        if (*text != '+' || result->is_negative) {
            return *text == '\0';
        }
    }
}

static eds_value fit_integer(const integer *number, uint8_t type)
{
    const uint64_t value = number->is_negative ? 0 - number->size : number->size;
    const uint64_t farthest =
        number->is_negative ? 0 - iop_eds_lowest(type) : iop_eds_highest(type);
    if (number->size <= farthest) {
        return (eds_value){VALUE_GOOD, value, number->has_node_id};
    }
    const uint64_t all_bits = iop_eds_highest(type) - iop_eds_lowest(type);
    const bool is_signed = iop_eds_type(type).kind == KIND_SIGNED;
    if (is_signed && !number->is_negative && number->size <= all_bits) {
        /* Two's complement is the usual way to give a negative number in hexadecimal. */
        return (eds_value){number->is_decimal ? VALUE_WRAPPED : VALUE_GOOD,
                           iop_eds_wrap(type, value), false};
    }
    if (!is_signed && number->is_negative && number->size <= all_bits / 2 + 1) {
        return (eds_value){VALUE_WRAPPED, value & all_bits, false};
    }
    return (eds_value){VALUE_TOO_FAR,
                       number->is_negative ? iop_eds_lowest(type) : iop_eds_highest(type), false};
}

/* Reals */

/* Rewrites the text with no decimal mark, so that the locale has no say. */
static bool read_decimal(const char *text, double *real)
{
    const size_t sign = *text == '-' || *text == '+';
    const size_t whole = sign + strspn(text + sign, DIGITS);
    const char *fraction = text + whole + (text[whole] == '.' || text[whole] == ',');
    const size_t places = strspn(fraction, DIGITS);
    const char *rest = fraction + places;
    uint64_t exponent = 0;
    const bool is_negative = lower_case(rest[0]) == 'e' && rest[1] == '-';
    if (lower_case(rest[0]) == 'e') {
        rest = iop_eds_digits(rest + 1 + (is_negative || rest[1] == '+'), 10, SIZE_MAX, &exponent);
    }
    if (whole + places == sign || rest == NULL || exponent > FARTHEST_EXPONENT ||
        (*rest != '\0' && !iop_eds_is_word(rest, "f"))) {
        return false;
    }
    char plain[LONGEST_NUMBER + 16];
    snprintf(plain, sizeof plain, "%.*s%.*se%ld", (int)whole, text, (int)places, fraction,
             (is_negative ? -(long)exponent : (long)exponent) - (long)places);
    *real = strtod(plain, NULL);
    return true;
}

/* In hexadecimal it is the bit pattern, unless that is so tiny that a whole number is meant. */
static bool read_hexadecimal(const char *text, uint8_t type, double *real)
{
    integer number;
    if (!read_integer(text, 0, &number) || number.has_node_id ||
        iop_eds_wrap(type, number.size) != number.size) {
        return false;
    }
    *real = iop_eds_real_of(type, number.size);
    if (*real >= 0 && *real < (type == IOP_REAL32 ? (double)FLT_MIN : DBL_MIN)) {
        *real = (double)number.size;
    }
    *real = number.is_negative ? -*real : *real;
    return *real >= 0 || *real < 0;
}

static eds_value read_real(const char *text, uint8_t type)
{
    double real = 0;
    if (!read_decimal(text, &real) && !read_hexadecimal(text, type, &real)) {
        return (eds_value){.verdict = VALUE_UNREADABLE};
    }
    const double highest = iop_eds_real_of(type, iop_eds_highest(type));
    if (real >= -highest && real <= highest) {
        return (eds_value){VALUE_GOOD, iop_eds_value_of_real(type, real), false};
    }
    /* The largest Real32 is often rounded up when it is printed. */
    const bool is_near = real / highest > -1.0001 && real / highest < 1.0001;
    return (eds_value){is_near ? VALUE_GOOD : VALUE_TOO_FAR,
                       real < 0 ? iop_eds_lowest(type) : iop_eds_highest(type), false};
}

/* Drops quotes, blanks and a comment. A blank between two digits stays, and spoils the number. */
static bool condense(const char *text, char *out)
{
    size_t length = 0;
    for (size_t at = 0; strchr(";#", text[at]) == NULL && strncmp(text + at, "//", 2) != 0; at++) {
        if (at == LONGEST_NUMBER) {
            return false;
        }
        const bool parts_digits =
            length != 0 && worth_of(out[length - 1]) < 16 && worth_of(text[at + 1]) < 16;
        if (strchr(" \t\"", text[at]) == NULL || parts_digits) {
            out[length++] = text[at];
        }
    }
    out[length] = '\0';
    return true;
}

eds_value iop_eds_read_value(const char *text, uint8_t type, uint8_t node_id)
{
    char plain[LONGEST_NUMBER + 1] = "";
    integer number;
    if (condense(text, plain)) {
        if (iop_eds_type(type).kind == KIND_REAL) {
            return read_real(plain, type);
        }
        if (read_integer(plain, node_id, &number)) {
            return fit_integer(&number, type);
        }
    }
    return (eds_value){.verdict = VALUE_UNREADABLE};
}

bool iop_eds_read_count(const char *text, uint32_t *count)
{
    const eds_value number = iop_eds_read_value(text != NULL ? text : "", IOP_UNSIGNED32, 0);
    const bool is_good = number.verdict == VALUE_GOOD && !number.has_node_id;
    *count = is_good ? (uint32_t)number.value : *count;
    return is_good;
}

/* Bytes */

static void append_unit(uint8_t *bytes, uint32_t *size, uint32_t unit)
{
    bytes[(*size)++] = (uint8_t)unit;
    bytes[(*size)++] = (uint8_t)(unit >> 8);
}

static void read_wide_text(const char *text, uint8_t *bytes, uint32_t *size)
{
    while (*text != '\0') {
        uint32_t character = 0;
        text += iop_utf8_decode(text, &character);
        if (character > UINT16_MAX) {
            append_unit(bytes, size, 0xD800 + (character - 0x10000) / 0x400);
            character = 0xDC00 + character % 0x400;
        }
        append_unit(bytes, size, character);
    }
}

static bool read_pairs(const char *text, uint8_t *bytes, uint32_t *size)
{
    for (; *text != '\0' && *text != ';' && *text != '#'; text += strspn(text, " \t,")) {
        uint64_t byte = 0;
        text += iop_eds_after(text, "0x") != NULL ? 2 : 0;
        if (iop_eds_digits(text, 16, 2, &byte) != text + 2) {
            return false;
        }
        bytes[(*size)++] = (uint8_t)byte;
        text += 2;
    }
    return true;
}

bool iop_eds_read_bytes(const char *text, uint8_t type, uint8_t *bytes, uint32_t *size)
{
    *size = 0;
    if (type == IOP_VISIBLE_STRING) {
        *size = (uint32_t)strlen(text);
        memcpy(bytes, text, *size);
        return true;
    }
    if (type == IOP_UNICODE_STRING) {
        read_wide_text(text, bytes, size);
        return true;
    }
    return read_pairs(text, bytes, size);
}
