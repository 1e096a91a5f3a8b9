/* Text encodings, without iconv or the locale. The EDS library and the command each compile it. */
#ifndef IOP_UNICODE_H
#define IOP_UNICODE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define UTF8_LONGEST         4
#define UTF8_REPLACEMENT     0xFFFD
#define UTF8_BYTE_ORDER_MARK "\xEF\xBB\xBF"
#define UTF8_NO_BREAK_SPACE  "\xC2\xA0"

typedef enum text_encoding {
    EIGHT_BIT,
    UTF16_LITTLE,
    UTF16_BIG
} text_encoding;

/* Of a file that is mostly ASCII, from its start. */
text_encoding iop_detect_encoding(const unsigned char *bytes, size_t size);

/* Returns the number of bytes written. */
size_t iop_utf8_encode(uint32_t code_point, char *out);

/* Returns the length of the character at `text`, or 0 if it is malformed. */
size_t iop_utf8_decode(const char *text, uint32_t *code_point);

bool iop_utf8_is_valid(const char *text);

/* `out` needs three bytes for each of `text`, and one more. */
void iop_utf8_from_windows_1252(const char *text, char *out);

/* A precision for "%.*s" that keeps a message short without cutting a character in two. */
int iop_utf8_excerpt(const char *text);

#endif
