#include "output.h"

#include "../unicode/unicode.h"

#include <float.h>
#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void iop_eds_print(eds_output *out, const char *format, ...)
{
    const size_t room = out->length < out->capacity ? out->capacity - out->length : 0;
    va_list values;
    va_start(values, format);
    const int length = vsnprintf(room != 0 ? out->text + out->length : NULL, room, format, values);
    va_end(values);
    out->length += length > 0 ? (size_t)length : 0;
}

static bool is_printable(uint32_t character)
{
    const bool is_control = character < ' ' || (character >= 0x7F && character < 0xA0);
    const bool is_surrogate = character >= 0xD800 && character <= 0xDFFF;
    const bool separates_lines = character == 0x2028 || character == 0x2029;
    return !is_control && !is_surrogate && !separates_lines;
}

/* Readers drop these at both ends of a value. */
static bool is_blank(uint32_t character)
{
    return character == ' ' || character == 0xA0;
}

static void print_character(eds_output *out, uint32_t character)
{
    char bytes[UTF8_LONGEST];
    iop_eds_print(out, "%.*s", (int)iop_utf8_encode(character, bytes), bytes);
}

void iop_eds_print_text(eds_output *out, const char *text)
{
    const size_t start = out->length;
    bool follows_blank = false;
    while (text != NULL && *text != '\0') {
        uint32_t character = 0;
        const size_t length = iop_utf8_decode(text, &character);
        text += length != 0 ? length : 1;
        character = length != 0 ? character : UTF8_REPLACEMENT;
        if (is_blank(character) || !is_printable(character)) {
            follows_blank = true;
            continue;
        }
        /* Some readers take a semicolon after a blank for the start of a comment. */
        if (follows_blank && out->length != start && character != ';') {
            print_character(out, ' ');
        }
        print_character(out, character);
        follows_blank = false;
    }
}

/* With the fewest digits that read back exactly, and a point whatever the locale. */
static void print_real(eds_output *out, uint8_t type, uint64_t value)
{
    const double real = iop_eds_real_of(type, value);
    char text[48];
    for (int digits = FLT_DIG; digits <= DBL_DECIMAL_DIG; digits++) {
        snprintf(text, sizeof text, "%.*g", digits, real);
        if (iop_eds_value_of_real(type, strtod(text, NULL)) == value) {
            break;
        }
    }
    const size_t whole = strspn(text, "+-0123456789einfa");
    const char *fraction = text + whole + strcspn(text + whole, "0123456789");
    iop_eds_print(out, "%.*s%s%s", (int)whole, text, *fraction != '\0' ? "." : "", fraction);
}

void iop_eds_print_value(eds_output *out, uint8_t type, uint64_t value)
{
    const eds_type traits = iop_eds_type(type);
    if (traits.kind == KIND_REAL) {
        print_real(out, type, value);
    } else if (traits.kind == KIND_SIGNED) {
        iop_eds_print(out, "%" PRId64, (int64_t)value);
    } else if (value > UINT16_MAX) {
        iop_eds_print(out, "0x%0*" PRIX64, 2 * traits.size, value);
    } else {
        iop_eds_print(out, "%" PRIu64, value);
    }
}

/* Steps past a string's next character. A malformed one is 0. */
static uint32_t take_character(uint8_t type, const uint8_t **at)
{
    const uint8_t *bytes = *at;
    if (type == IOP_UNICODE_STRING) {
        *at += 2;
        return (uint32_t)bytes[1] << 8 | bytes[0];
    }
    uint32_t character = 0;
    const size_t length = iop_utf8_decode((const char *)bytes, &character);
    *at += length != 0 ? length : 1;
    return length != 0 ? character : 0;
}

bool iop_eds_can_spell(uint8_t type, const uint8_t *bytes, size_t size)
{
    const eds_type traits = iop_eds_type(type);
    if (traits.size != 0 || size == 0) {
        return size != 0 && size == traits.size;
    }
    if (traits.kind == KIND_BYTES) {
        return true;
    }
    uint32_t before = ' ';
    for (const uint8_t *at = bytes; at < bytes + size;) {
        const bool is_first = at == bytes;
        const uint32_t character = take_character(type, &at);
        if (!is_printable(character) || (is_first && is_blank(character)) ||
            (character == ';' && is_blank(before))) {
            return false;
        }
        before = character;
    }
    return !is_blank(before) && (traits.kind == KIND_TEXT || size % 2 == 0);
}

void iop_eds_print_bytes(eds_output *out, uint8_t type, const uint8_t *bytes, size_t size)
{
    const eds_type traits = iop_eds_type(type);
    if (traits.size != 0) {
        iop_eds_print_value(out, type, iop_eds_value_of_bytes(type, bytes));
        return;
    }
    for (const uint8_t *at = bytes; at < bytes + size;) {
        if (traits.kind == KIND_BYTES) {
            iop_eds_print(out, "%02X", *at++);
        } else {
            print_character(out, take_character(type, &at));
        }
    }
}
