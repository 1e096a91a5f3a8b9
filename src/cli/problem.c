#include "problem.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

bool fail(problem *why, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    vsnprintf(why->text, sizeof why->text, format, values);
    va_end(values);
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
    return false;
}
