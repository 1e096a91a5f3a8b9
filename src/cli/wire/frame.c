#include "frame.h"

#include "../text/words.h"

#include <string.h>

bool frame_is_valid(const frame *self)
{
    return self->length <= FRAME_BYTES &&
           self->id <= (self->is_extended ? HIGHEST_EXTENDED_ID : HIGHEST_BASE_ID);
}

bool take_hex_digits(const char *text, size_t digits, uint32_t *value)
{
    *value = 0;
    for (size_t i = 0; i < digits; i++) {
        const int digit = hex_digit(text[i]);
        if (digit < 0) {
            return false;
        }
        *value = *value << 4 | (uint32_t)digit;
    }
    return digits >= 1 && digits <= 8;
}

static char *put_hex_digits(char *out, uint32_t value, unsigned digits)
{
    while (digits-- > 0) {
        *out++ = "0123456789ABCDEF"[value >> 4 * digits & 0xF];
    }
    return out;
}

char *put_id(char *out, const frame *self)
{
    return put_hex_digits(out, self->id, self->is_extended ? EXTENDED_ID_DIGITS : BASE_ID_DIGITS);
}

char *put_data(char *out, const frame *self)
{
    for (unsigned i = 0; i < self->length && !self->is_remote; i++) {
        out = put_hex_digits(out, self->data[i], 2);
    }
    return out;
}

static bool parse_remote_length(const char *text, frame *parsed)
{
    uint32_t length = 0;
    const bool is_read = *text == '\0' || take_hex_digits(text, strlen(text), &length);
    parsed->length = (uint8_t)length;
    return is_read && strlen(text) <= 1;
}

static bool parse_data(const char *text, frame *parsed)
{
    for (; *text != '\0'; text += 2) {
        uint32_t byte = 0;
        text += *text == '.' && parsed->length > 0;
        if (parsed->length == FRAME_BYTES || !take_hex_digits(text, 2, &byte)) {
            return false;
        }
        parsed->data[parsed->length++] = (uint8_t)byte;
    }
    return true;
}

bool frame_parse(const char *word, frame *parsed)
{
    const size_t digits = strcspn(word, "#");
    *parsed = (frame){.is_extended = digits == EXTENDED_ID_DIGITS};
    if (word[digits] != '#' || (digits != BASE_ID_DIGITS && !parsed->is_extended) ||
        !take_hex_digits(word, digits, &parsed->id)) {
        return false;
    }
    const char *rest = word + digits + 1;
    parsed->is_remote = *rest == 'R' || *rest == 'r';
    return (parsed->is_remote ? parse_remote_length(rest + 1, parsed) : parse_data(rest, parsed)) &&
           frame_is_valid(parsed);
}

frame_text frame_spelling(const frame *self)
{
    frame_text result = {""};
    char *out = put_id(result.text, self);
    *out++ = '#';
    if (self->is_remote) {
        *out++ = 'R';
        put_hex_digits(out, self->length, self->length != 0);
    }
    put_data(out, self);
    return result;
}
