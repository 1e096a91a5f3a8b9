/* The little of UTF-8 that the reader needs, without iconv or the locale. */
#ifndef IOP_CLI_UTF8_TEXT_H
#define IOP_CLI_UTF8_TEXT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define UTF8_LONGEST         4
#define UTF8_REPLACEMENT     0xFFFD
#define UTF8_BYTE_ORDER_MARK "\xEF\xBB\xBF"
#define UTF8_NO_BREAK_SPACE  "\xC2\xA0"

/* Returns the number of bytes written. */
size_t utf8_encode(uint32_t code_point, char *out);
bool utf8_is_valid(const char *text);

/* `out` needs three bytes for each of `text`, and one more. */
void utf8_from_windows_1252(const char *text, char *out);

/* A precision for "%.*s" that keeps a message short without cutting a character in two. */
int utf8_excerpt(const char *text);

/* Compares with ASCII letters in either case. */
bool utf8_is_word(const char *text, const char *lower_case_word);

/* The same against a list that ends with NULL. */
bool utf8_is_one_of(const char *text, const char *const *lower_case_words);

#endif
