#include "utf8_text.h"

#include <string.h>

#define EXCERPT_LIMIT 60

static bool is_continuation(char byte)
{
    return ((unsigned char)byte & 0xC0U) == 0x80U;
}

size_t utf8_encode(uint32_t code_point, char *out)
{
    static const uint32_t first_byte[UTF8_LONGEST] = {0x00, 0xC0, 0xE0, 0xF0};
    static const uint32_t beyond[UTF8_LONGEST - 1] = {0x80, 0x800, 0x10000};
    size_t further = 0;
    while (further < UTF8_LONGEST - 1 && code_point >= beyond[further]) {
        further++;
    }
    for (size_t i = further; i > 0; i--) {
        out[i] = (char)(0x80U | (code_point & 0x3FU));
        code_point >>= 6U;
    }
    out[0] = (char)(first_byte[further] | code_point);
    return further + 1;
}

/* The length of the multi-byte character at `text`, or 0 if it is malformed. */
static size_t sequence_length(const char *text)
{
    static const uint32_t least[UTF8_LONGEST + 1] = {0, 0, 0x80, 0x800, 0x10000};
    const uint32_t first = (unsigned char)text[0];
    if (first < 0xC0 || first >= 0xF8) {
        return 0;
    }
    const size_t length = 2U + (first >= 0xE0) + (first >= 0xF0);
    uint32_t code_point = first & (0x7FU >> length);
    for (size_t i = 1; i < length; i++) {
        if (!is_continuation(text[i])) {
            return 0;
        }
        code_point = (code_point << 6U) | ((unsigned char)text[i] & 0x3FU);
    }
    const bool is_surrogate = code_point >= 0xD800 && code_point <= 0xDFFF;
    return code_point < least[length] || code_point > 0x10FFFF || is_surrogate ? 0 : length;
}

bool utf8_is_valid(const char *text)
{
    while (*text != '\0') {
        const size_t length = (unsigned char)*text < 0x80 ? 1 : sequence_length(text);
        if (length == 0) {
            return false;
        }
        text += length;
    }
    return true;
}

void utf8_from_windows_1252(const char *text, char *out)
{
    /* The code page differs from Unicode in 80h to 9Fh only. */
    static const uint16_t from_80h[32] = {
        0x20AC, 0xFFFD, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
        0x2039, 0x0152, 0xFFFD, 0x017D, 0xFFFD, 0xFFFD, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
        0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0xFFFD, 0x017E, 0x0178,
    };
    for (; *text != '\0'; text++) {
        const uint32_t byte = (unsigned char)*text;
        out += utf8_encode(byte >= 0x80 && byte < 0xA0 ? from_80h[byte - 0x80] : byte, out);
    }
    *out = '\0';
}

int utf8_excerpt(const char *text)
{
    size_t length = strnlen(text, EXCERPT_LIMIT);
    while (length > 0 && is_continuation(text[length])) {
        length--;
    }
    return (int)length;
}

bool utf8_is_word(const char *text, const char *lower_case_word)
{
    for (; *text != '\0'; text++, lower_case_word++) {
        const bool is_capital = *text >= 'A' && *text <= 'Z';
        if ((is_capital ? *text - 'A' + 'a' : *text) != *lower_case_word) {
            return false;
        }
    }
    return *lower_case_word == '\0';
}

bool utf8_is_one_of(const char *text, const char *const *lower_case_words)
{
    for (; *lower_case_words != NULL; lower_case_words++) {
        if (utf8_is_word(text, *lower_case_words)) {
            return true;
        }
    }
    return false;
}
