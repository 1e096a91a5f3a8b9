#include "decode.h"

#include "../unicode/unicode.h"

#include <stdlib.h>
#include <string.h>

#define DOS_END_MARK 0x1A

typedef struct source {
    const uint8_t *next;
    const uint8_t *end;
    text_encoding encoding;
} source;

/* A byte or a unit of UTF-16, without taking it; 0 at the end. */
static uint32_t peek_unit(const source *self)
{
    const uint8_t *at = self->next;
    if (self->encoding == EIGHT_BIT) {
        return at < self->end ? *at : 0;
    }
    if (self->end - at < 2) {
        return 0;
    }
    return self->encoding == UTF16_BIG ? at[0] * 256U + at[1] : at[1] * 256U + at[0];
}

static uint32_t take_unit(source *self)
{
    const uint32_t unit = peek_unit(self);
    self->next += self->encoding == EIGHT_BIT ? 1 : 2;
    return unit;
}

static uint32_t take_character(source *self)
{
    const uint32_t unit = take_unit(self);
    if (unit < 0xD800 || unit > 0xDFFF) {
        return unit;
    }
    if (unit >= 0xDC00 || peek_unit(self) < 0xDC00 || peek_unit(self) > 0xDFFF) {
        return UTF8_REPLACEMENT;
    }
    return 0x10000 + (unit - 0xD800) * 0x400 + (take_unit(self) - 0xDC00);
}

/* Stops at the line's end, and steps past it, or at a zero. */
static void take_line(source *self, char *line)
{
    while (peek_unit(self) != 0) {
        const uint32_t character = take_character(self);
        if (character == '\r' || character == '\n') {
            /* A file that was converted twice has CR CR LF. */
            source ahead = *self;
            if (character == '\r' && peek_unit(&ahead) == '\r') {
                take_unit(&ahead);
            }
            if (character == '\r' && peek_unit(&ahead) == '\n') {
                take_unit(&ahead);
                *self = ahead;
            }
            break;
        }
        if (self->encoding != EIGHT_BIT) {
            line += iop_utf8_encode(character, line);
        } else if (character != DOS_END_MARK) {
            *line++ = (char)character;
        }
    }
    *line = '\0';
}

static bool is_padding(const source *rest)
{
    for (const uint8_t *at = rest->next; at < rest->end; at++) {
        if (*at != 0 && *at != DOS_END_MARK && *at != '\r' && *at != '\n') {
            return false;
        }
    }
    return true;
}

/* Each line is judged alone, since files are edited with more than one editor. */
static uint32_t decode_lines(const eds_file *file, source *input, char *line, char *out)
{
    uint32_t count = 0;
    bool has_guessed = false;
    for (; peek_unit(input) != 0; count++) {
        take_line(input, line);
        const char *start = line + (strncmp(line, UTF8_BYTE_ORDER_MARK, 3) == 0 ? 3 : 0);
        if (iop_utf8_is_valid(start)) {
            memcpy(out, start, strlen(start) + 1);
        } else {
            iop_utf8_from_windows_1252(start, out);
            if (!has_guessed) {
                iop_eds_warn(file, count + 1,
                             "this is not UTF-8; such lines are taken as Windows-1252");
            }
            has_guessed = true;
        }
        out += strlen(out);
        *out++ = '\n';
    }
    return count;
}

char *iop_eds_decode(eds_file *file, const uint8_t *bytes, size_t size)
{
    source input = {bytes, bytes + size, iop_detect_encoding(bytes, size)};
    char *text = iop_eds_allocate(file, 3 * size + 2, 1);
    char *line = iop_eds_allocate(file, size + size / 2 + 1, 1);
    if (text == NULL || line == NULL) {
        return NULL;
    }
    const uint32_t line_count = decode_lines(file, &input, line, text);
    if (!is_padding(&input)) {
        iop_eds_fail(file, line_count != 0 ? line_count : 1,
                     "there is a zero byte in or after this line, so this is no text file");
        return NULL;
    }
    return text;
}
