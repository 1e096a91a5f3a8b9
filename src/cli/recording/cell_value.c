#include "cell_value.h"

#include "utf8_text.h"

#include <float.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define MINUS_SIGN     "\xE2\x88\x92"
#define DIGIT_LIMIT    40
#define EXPONENT_LIMIT 100000000L

/* The value is `digits` times ten to the `exponent`. */
typedef struct decimal {
    bool is_negative;
    size_t count;
    long exponent;
    char digits[DIGIT_LIMIT];
} decimal;

static bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static bool skip(const char **text, const char *prefix)
{
    if (**text != *prefix || strncmp(*text, prefix, strlen(prefix)) != 0) {
        return false;
    }
    *text += strlen(prefix);
    return true;
}

/* True for a minus. */
static bool skip_sign(const char **text)
{
    return !skip(text, "+") && (skip(text, "-") || skip(text, MINUS_SIGN));
}

static bool skip_thousands_separator(const char **text, char decimal_mark)
{
    return skip(text, decimal_mark == '.' ? "," : ".") || skip(text, " ") || skip(text, "'") ||
           skip(text, UTF8_NO_BREAK_SPACE) || skip(text, "\xE2\x80\xAF" /* a narrow one */);
}

static size_t scan_digits(const char **text, decimal *number)
{
    const char *start = *text;
    for (; is_digit(**text); ++*text) {
        if (number->count == DIGIT_LIMIT) {
            number->exponent++;
        } else if (number->count > 0 || **text != '0') {
            number->digits[number->count++] = **text;
        }
    }
    return (size_t)(*text - start);
}

static bool scan_exponent(const char **text, decimal *number)
{
    const bool is_negative = skip_sign(text);
    const char *start = *text;
    long exponent = 0;
    for (; is_digit(**text); ++*text) {
        exponent = exponent < EXPONENT_LIMIT ? exponent * 10 + (**text - '0') : exponent;
    }
    number->exponent += is_negative ? -exponent : exponent;
    return *text != start;
}

static bool scan(const char *text, char decimal_mark, decimal *number)
{
    *number = (decimal){.is_negative = skip_sign(&text)};
    const bool starts_with_zero = *text == '0';
    const size_t whole = scan_digits(&text, number);
    bool is_grouped = false;
    while (skip_thousands_separator(&text, decimal_mark)) {
        if (whole < 1 || whole > 3 || starts_with_zero || scan_digits(&text, number) != 3) {
            return false;
        }
        is_grouped = true;
    }
    size_t fraction = 0;
    if (*text == decimal_mark) {
        text++;
        fraction = scan_digits(&text, number);
        number->exponent -= (long)fraction;
        /* "5." is how some programs write a float; "5," is a cell with a separator left on it. */
        if (fraction == 0 && decimal_mark == ',') {
            return false;
        }
    }
    if ((skip(&text, "e") || skip(&text, "E")) && (is_grouped || !scan_exponent(&text, number))) {
        return false;
    }
    return whole + fraction > 0 && *text == '\0';
}

static double magnitude(const decimal *number)
{
    static const double powers[] = {1e0, 1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                    1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};
    /* Both operands are exact, so the quotient is what strtod would take far longer to find. */
    if (number->count <= DBL_DIG && number->exponent <= 0 && number->exponent >= -DBL_DIG) {
        int64_t whole = 0;
        for (size_t i = 0; i < number->count; i++) {
            whole = whole * 10 + (number->digits[i] - '0');
        }
        return (double)whole / powers[-number->exponent];
    }
    /* Without a decimal mark there is nothing for the locale to change. */
    char text[DIGIT_LIMIT + 32];
    snprintf(text, sizeof text, "0%.*se%ld", (int)number->count, number->digits, number->exponent);
    return strtod(text, NULL);
}

static cell_value parse_with(const char *text, char decimal_mark)
{
    static const char *const missing[] = {"",     "nan", "-nan", "na", "n/a",
                                          "#n/a", "#nv", "null", NULL};
    decimal number;
    if (!scan(text, decimal_mark, &number)) {
        return (cell_value){.kind = utf8_is_one_of(text, missing) ? CELL_MISSING : CELL_TEXT};
    }
    const double size = magnitude(&number);
    const unsigned mark = decimal_mark == '.' ? MARK_POINT : MARK_COMMA;
    return (cell_value){.kind = size <= DBL_MAX ? CELL_NUMBER : CELL_TEXT,
                        .mark = strchr(text, decimal_mark) != NULL ? mark : 0,
                        .number = number.is_negative ? -size : size};
}

static char last_mark(const char *text)
{
    char mark = 0;
    for (; *text != '\0'; text++) {
        if (*text == '.' || *text == ',') {
            mark = *text;
        }
    }
    return mark;
}

cell_value cell_parse(const char *text, char decimal_mark)
{
    if (decimal_mark != 0) {
        return parse_with(text, decimal_mark);
    }
    const char mark = last_mark(text);
    if (mark == 0) {
        return parse_with(text, '.');
    }
    cell_value value = parse_with(text, mark);
    decimal as_thousands;
    /* 1.234.567 is doubtful too: a spreadsheet in the wrong locale makes it of 1.234567. */
    if (scan(text, mark == '.' ? ',' : '.', &as_thousands)) {
        value.kind = CELL_DOUBTFUL;
    }
    return value;
}

bool cell_is_word(const char *text)
{
    const char *start = text;
    skip_sign(&start);
    return !is_digit(*start) && cell_parse(text, 0).kind == CELL_TEXT;
}
