/* Every benchmark checks its results, so that no figure comes from a program that does not work. */
#ifndef BENCH_CHECK_H
#define BENCH_CHECK_H

#include <stdbool.h>

/* Ends the program. The host and the emulated board each have their own. */
_Noreturn void fail(const char *expectation);

static inline void check(bool holds, const char *expectation)
{
    if (!holds) {
        fail(expectation);
    }
}

#endif
