#include "unicode.h"

#include <string.h>

#define EXCERPT_LIMIT 60

/* UTF-16 shows in its zero bytes, marked or not. */
text_encoding iop_detect_encoding(const unsigned char *bytes, size_t size)
{
    if (size >= 2 && memcmp(bytes, "\xFF\xFE", 2) == 0) {
        return UTF16_LITTLE;
    }
    if (size >= 2 && memcmp(bytes, "\xFE\xFF", 2) == 0) {
        return UTF16_BIG;
    }
    const size_t sampled = size < 4096 ? size : 4096;
    size_t zeros[2] = {0, 0};
    for (size_t i = 0; i < sampled; i++) {
        zeros[i % 2] += bytes[i] == 0;
    }
    if (zeros[1] > sampled / 4) {
        return UTF16_LITTLE;
    }
    return zeros[0] > sampled / 4 ? UTF16_BIG : EIGHT_BIT;
}

static bool is_continuation(char byte)
{
    return ((unsigned char)byte & 0xC0U) == 0x80U;
}

size_t iop_utf8_encode(uint32_t code_point, char *out)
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

size_t iop_utf8_decode(const char *text, uint32_t *code_point)
{
    static const uint32_t least[UTF8_LONGEST + 1] = {0, 0, 0x80, 0x800, 0x10000};
    const uint32_t first = (unsigned char)text[0];
    *code_point = first;
    if (first < 0xC0 || first >= 0xF8) {
        return first < 0x80 ? 1 : 0;
    }
    const size_t length = 2U + (first >= 0xE0) + (first >= 0xF0);
    *code_point = first & (0x7FU >> length);
    for (size_t i = 1; i < length; i++) {
        if (!is_continuation(text[i])) {
            return 0;
        }
        *code_point = (*code_point << 6U) | ((unsigned char)text[i] & 0x3FU);
    }
    const bool is_surrogate = *code_point >= 0xD800 && *code_point <= 0xDFFF;
    return *code_point < least[length] || *code_point > 0x10FFFF || is_surrogate ? 0 : length;
}

bool iop_utf8_is_valid(const char *text)
{
    while (*text != '\0') {
        uint32_t unused = 0;
        const size_t length = iop_utf8_decode(text, &unused);
        if (length == 0) {
            return false;
        }
        text += length;
    }
    return true;
}

void iop_utf8_from_windows_1252(const char *text, char *out)
{
    /* The code page differs from Unicode in 80h to 9Fh only. */
    static const uint16_t from_80h[32] = {
        0x20AC, 0xFFFD, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
        0x2039, 0x0152, 0xFFFD, 0x017D, 0xFFFD, 0xFFFD, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
        0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0xFFFD, 0x017E, 0x0178,
    };
    for (; *text != '\0'; text++) {
        const uint32_t byte = (unsigned char)*text;
        out += iop_utf8_encode(byte >= 0x80 && byte < 0xA0 ? from_80h[byte - 0x80] : byte, out);
    }
    *out = '\0';
}

int iop_utf8_excerpt(const char *text)
{
    size_t length = 0;
    while (length < EXCERPT_LIMIT && text[length] != '\0') {
        length++;
    }
    while (length > 0 && is_continuation(text[length])) {
        length--;
    }
    return (int)length;
}
