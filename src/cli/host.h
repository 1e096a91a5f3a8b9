/* Clocks and descriptors, for a loop that must never block. */
#ifndef IOP_CLI_HOST_H
#define IOP_CLI_HOST_H

#include "problem.h"

#include <stdint.h>

/* From some fixed moment; it never jumps. */
int64_t steady_time_us(void);
int64_t unix_time_us(void);

static inline int64_t earlier(int64_t a, int64_t b)
{
    return a < b ? a : b;
}

bool make_nonblocking(int descriptor);

/* Whether a short write would return at once, if only with an error. */
bool is_writable(int descriptor);

/* Whether errno only says to try again later. */
bool should_retry(void);

/* A line on standard error. It is left out if nobody is reading there. */
void notice(const char *format, ...) PRINTF_LIKE(1, 2);

#endif
