/* Checks of terminated texts. */
#ifndef IOP_TEXT_H
#define IOP_TEXT_H

#include <stdbool.h>
#include <stddef.h>

/* The length of a text, but no more than `most`. */
size_t iop_text_length(const char *text, size_t most);

bool iop_text_is_utf8(const char *text);

/* A day of the calendar, as "yyyy-mm-dd". */
bool iop_text_is_date(const char *text);

#endif
