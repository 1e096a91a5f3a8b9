/* The reason for a failure, on its way from where it is known to where it is printed. */
#ifndef IOP_CLI_PROBLEM_H
#define IOP_CLI_PROBLEM_H

#include <stdbool.h>

#ifdef __GNUC__
#define PRINTF_LIKE(format_at, values_at) __attribute__((format(printf, format_at, values_at)))
#else
#define PRINTF_LIKE(format_at, values_at)
#endif

typedef struct problem {
    char text[1024];
} problem;

/* Sets the text. Returns false, so that a caller can write `return fail(why, ...)`. */
bool fail(problem *why, const char *format, ...) PRINTF_LIKE(2, 3);

/* Puts "PREFIX: " before the text, such as a file and line. Returns false. */
bool fail_within(problem *why, const char *format, ...) PRINTF_LIKE(2, 3);

#endif
