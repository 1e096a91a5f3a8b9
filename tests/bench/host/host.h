/* What the programs on the host share. Each is called as `PROGRAM CASE REPEATS`. */
#ifndef BENCH_HOST_H
#define BENCH_HOST_H

#include "../check.h"

#include <stddef.h>

typedef struct bench_case {
    const char *name;
    /* All that does not grow with `repeats` drops out of the count. */
    void (*run)(unsigned long repeats);
} bench_case;

int run_case(int argc, char **argv, const bench_case *cases, size_t count);

#endif
