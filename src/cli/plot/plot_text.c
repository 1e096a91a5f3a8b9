#include "plot_text.h"

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

static const char ellipsis[] = u8"\u2026";
static const char replacement[] = u8"\uFFFD";

enum {
    /* An ellipsis must always find room behind the text. */
    MAX_BYTES = sizeof(plot_text) - sizeof ellipsis,
    MALFORMED = 0x110000
};

typedef struct character {
    uint32_t code;
    size_t length;
} character;

static character decode(const char *text)
{
    static const uint32_t lowest_code[] = {[2] = 0x80, [3] = 0x800, [4] = 0x10000};
    const character malformed = {MALFORMED, 1};
    const unsigned char *bytes = (const unsigned char *)text;

    if (bytes[0] < 0x80) {
        return (character){bytes[0], 1};
    }
    size_t length = 0;
    while (bytes[0] & (0x80U >> length)) {
        length++;
    }
    if (length < 2 || length > 4) {
        return malformed;
    }
    uint32_t code = bytes[0] & (0x7FU >> length);
    for (size_t i = 1; i < length; i++) {
        if ((bytes[i] & 0xC0U) != 0x80U) {
            return malformed;
        }
        code = code << 6 | (bytes[i] & 0x3FU);
    }
    return code < lowest_code[length] ? malformed : (character){code, length};
}

/* The characters of XML 1.0, less the control characters that it tolerates. */
static bool is_printable(uint32_t code)
{
    return (code >= 0x20 && code <= 0x7E) || (code >= 0xA0 && code <= 0xD7FF) ||
           (code >= 0xE000 && code <= 0xFFFD) || (code >= 0x10000 && code <= 0x10FFFF);
}

plot_text plot_text_from(const char *raw)
{
    plot_text text = {{0}};
    size_t used = 0;

    while (raw && *raw) {
        const character next = decode(raw);
        const char *bytes = raw;
        size_t length = next.length;
        if (!is_printable(next.code)) {
            bytes = strchr("\t\n\r", *raw) ? " " : replacement;
            length = strlen(bytes);
        }
        if (used + length > MAX_BYTES) {
            memcpy(text.bytes + used, ellipsis, sizeof ellipsis);
            break;
        }
        memcpy(text.bytes + used, bytes, length);
        used += length;
        raw += next.length;
    }
    return text;
}

/* Rough classes of a wide sans-serif font, in units of the font size. */
static double character_width(uint32_t code)
{
    if (code >= 0x80) {
        return code < 0x2000 ? 0.7 : 1.05;
    }
    if (strchr(" !'(),-./:;I[]fijlrt|", (int)code)) {
        return 0.36;
    }
    if (strchr("#%&+<=>@MW^mw~", (int)code)) {
        return 1.0;
    }
    return code >= 'A' && code <= 'Z' ? 0.74 : 0.64;
}

double plot_text_width(const char *text, double font_size)
{
    double width = 0;
    while (*text) {
        const character next = decode(text);
        width += character_width(next.code) * font_size;
        text += next.length;
    }
    return width;
}

plot_text plot_text_fit(const plot_text *text, double font_size, double room)
{
    plot_text fitted = *text;
    if (plot_text_width(text->bytes, font_size) <= room) {
        return fitted;
    }
    room -= plot_text_width(ellipsis, font_size);
    size_t used = 0;
    for (;;) {
        const character next = decode(text->bytes + used);
        room -= character_width(next.code) * font_size;
        if (room < 0 || used + next.length > MAX_BYTES) {
            break;
        }
        used += next.length;
    }
    memcpy(fitted.bytes + used, ellipsis, sizeof ellipsis);
    return fitted;
}

void plot_text_write_escaped(const char *text, FILE *out)
{
    for (; *text; text++) {
        if (*text == '&') {
            fputs("&amp;", out);
        } else if (*text == '<') {
            fputs("&lt;", out);
        } else if (*text == '>') {
            fputs("&gt;", out);
        } else {
            fputc(*text, out);
        }
    }
}
