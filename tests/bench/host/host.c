#include "host.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void fail(const char *expectation)
{
    fprintf(stderr, "It is not true that %s.\n", expectation);
    exit(EXIT_FAILURE);
}

int run_case(int argc, char **argv, const bench_case *cases, size_t count)
{
    const unsigned long repeats = argc == 3 ? strtoul(argv[2], NULL, 10) : 0;
    for (size_t i = 0; i < count && repeats != 0; i++) {
        if (strcmp(argv[1], cases[i].name) == 0) {
            cases[i].run(repeats);
            return EXIT_SUCCESS;
        }
    }
    fprintf(stderr, "Usage: %s CASE REPEATS\nThe cases:", argv[0]);
    for (size_t i = 0; i < count; i++) {
        fprintf(stderr, " %s", cases[i].name);
    }
    fputs("\n", stderr);
    return 2;
}
