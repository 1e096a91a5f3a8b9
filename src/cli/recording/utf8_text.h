/* Compares words without the locale. */
#ifndef IOP_CLI_UTF8_TEXT_H
#define IOP_CLI_UTF8_TEXT_H

#include "../../unicode/unicode.h"

/* Compares with ASCII letters in either case, against a list that ends with NULL. */
bool utf8_is_one_of(const char *text, const char *const *lower_case_words);

#endif
