#include "print.h"

#include "../recording/utf8_text.h"

#include <inttypes.h>
#include <stdlib.h>

number_text decimal_text(int64_t count, unsigned digits, unsigned fewest_digits)
{
    uint64_t size = count < 0 ? 0 - (uint64_t)count : (uint64_t)count;
    for (; digits > fewest_digits && size % 10 == 0; digits--) {
        size /= 10;
    }
    number_text result;
    int end = snprintf(result.text, sizeof result.text - 1, "%s%0*" PRIu64, count < 0 ? "-" : "",
                       (int)digits + 1, size);
    if (digits > 0) {
        result.text[end + 1] = '\0';
        for (; digits > 0; digits--, end--) {
            result.text[end] = result.text[end - 1];
        }
        result.text[end] = '.';
    }
    return result;
}

number_text real_text(float value)
{
    number_text result;
    for (int precision = 6; precision <= 9; precision++) {
        snprintf(result.text, sizeof result.text, "%.*g", precision, (double)value);
        if (strtof(result.text, NULL) == value) {
            break;
        }
    }
    return result;
}

void print_hex(FILE *out, const uint8_t *bytes, size_t size)
{
    for (size_t i = 0; i < size; i++) {
        fprintf(out, "%02X", bytes[i]);
    }
}

void print_quoted(FILE *out, const uint8_t *bytes, size_t size)
{
    fputc('"', out);
    for (size_t i = 0; i < size; i++) {
        if (bytes[i] < ' ' || bytes[i] == 0x7F) {
            fprintf(out, "\\x%02X", bytes[i]);
        } else {
            fprintf(out, "%s%c", bytes[i] == '"' || bytes[i] == '\\' ? "\\" : "", bytes[i]);
        }
    }
    fputc('"', out);
}

void print_json_string(FILE *out, const char *text)
{
    const bool is_valid = iop_utf8_is_valid(text);
    fputc('"', out);
    for (const unsigned char *c = (const unsigned char *)text; *c != '\0'; c++) {
        if (*c < ' ' || (*c > 0x7F && !is_valid)) {
            fprintf(out, "\\u%04X", *c < ' ' ? *c : (unsigned)UTF8_REPLACEMENT);
        } else {
            fprintf(out, "%s%c", *c == '"' || *c == '\\' ? "\\" : "", *c);
        }
    }
    fputc('"', out);
}
