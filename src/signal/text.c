#include "text.h"

#include <stdint.h>

size_t iop_text_length(const char *text, size_t most)
{
    size_t length = 0;
    while (length < most && text[length] != '\0') {
        length++;
    }
    return length;
}

/* Steps over one character. False for an overlong form, a surrogate or a stray byte. */
static bool skip_character(const uint8_t **text)
{
    static const uint32_t lowest[] = {0, 0x80, 0x800, UINT32_C(0x10000)};
    const unsigned lead = *(*text)++;
    if (lead < 0xC0 || lead >= 0xF8) {
        return lead < 0x80;
    }
    const unsigned more = 1U + (lead >= 0xE0 ? 1U : 0U) + (lead >= 0xF0 ? 1U : 0U);
    uint32_t code = lead & (0x3FU >> more);
    for (unsigned i = 0; i < more; i++, (*text)++) {
        if ((**text & 0xC0) != 0x80) {
            return false;
        }
        code = code << 6 | (**text & 0x3FU);
    }
    return code >= lowest[more] && code <= UINT32_C(0x10FFFF) && (code < 0xD800 || code > 0xDFFF);
}

bool iop_text_is_utf8(const char *text)
{
    for (const uint8_t *next = (const uint8_t *)text; *next != 0;) {
        if (!skip_character(&next)) {
            return false;
        }
    }
    return true;
}

/* Reads so many digits and the character after them. Gives 0 from the first that is wrong. */
static unsigned read_number(const char **text, unsigned digits, char after)
{
    unsigned number = 0;
    for (; digits > 0 && **text >= '0' && **text <= '9'; digits--) {
        number = number * 10 + (unsigned)(*(*text)++ - '0');
    }
    if (digits != 0 || **text != after) {
        return 0;
    }
    *text += after != '\0' ? 1 : 0;
    return number;
}

bool iop_text_is_date(const char *text)
{
    static const uint8_t days[] = {0, 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
    const unsigned year = read_number(&text, 4, '-');
    const unsigned month = read_number(&text, 2, '-');
    const unsigned day = read_number(&text, 2, '\0');
    const bool leap_day = month == 2 && year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
    return year != 0 && month <= 12 && day != 0 && day <= days[month] + (leap_day ? 1U : 0U);
}
