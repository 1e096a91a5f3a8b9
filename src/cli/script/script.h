/* Drives a simulator by lines of text. docs/scripts.md has the language. */
#ifndef IOP_CLI_SCRIPT_H
#define IOP_CLI_SCRIPT_H

#include "../outcome.h"
#include "../simulator/simulator.h"

#include <stdio.h>

typedef struct script {
    simulator *sim;
    FILE *out;
    bool is_quiet; /* a write that succeeds prints nothing */
} script;

/* Spoils the line. */
outcome script_run_line(script *self, char *line, problem *why);

/*
 * Stops at the first line that fails. NULL or "-" is standard input; on a terminal, that gives a
 * prompt and a failure only gets its message.
 */
outcome script_run_file(script *self, const char *path, problem *why);

void script_print_commands(FILE *out);

#endif
