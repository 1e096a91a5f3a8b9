#include "problem.h"

#include "../unicode/unicode.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

/* A quoted word, or the whole text, may have been cut in the middle of a character. */
static void keep_utf8(char *text)
{
    for (uint32_t code_point = 0; *text != '\0'; text += iop_utf8_decode(text, &code_point)) {
        if (iop_utf8_decode(text, &code_point) == 0) {
            *text = '?';
        }
    }
}

bool fail(problem *why, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    vsnprintf(why->text, sizeof why->text, format, values);
    va_end(values);
    keep_utf8(why->text);
    return false;
}

bool fail_within(problem *why, const char *format, ...)
{
    const problem cause = *why;
    va_list values;
    va_start(values, format);
    vsnprintf(why->text, sizeof why->text, format, values);
    va_end(values);

    const size_t used = strlen(why->text);
    const int room = (int)(sizeof why->text - used);
    if (room > 3) {
        snprintf(why->text + used, (size_t)room, ": %.*s", room - 3, cause.text);
    }
    keep_utf8(why->text);
    return false;
}
