/* Drives a simulator by lines of text. docs/scripts.md has the language. */
#ifndef IOP_CLI_SCRIPT_H
#define IOP_CLI_SCRIPT_H

#include "../outcome.h"
#include "../simulator/simulator.h"

#include <stdio.h>

/* What a server does in place of the one device in virtual time. */
typedef struct script_server {
    void (*send)(void *context, const frame *);
    void (*pause)(void *context, int64_t duration_us);
    simulator *(*find)(void *context, unsigned node_id);
} script_server;

typedef struct script {
    simulator *sim;
    FILE *out;
    bool is_quiet;               /* a write that succeeds prints nothing */
    const script_server *server; /* may be NULL */
    void *context;
} script;

/* Spoils the line. */
outcome script_run_line(script *self, char *line, problem *why);

/* The same for a line in UTF-8 as it was read, which may have no-break spaces. */
outcome script_run_text(script *self, const char *text, problem *why);

/*
 * Stops at the first line that fails. NULL or "-" is standard input; on a terminal, that gives a
 * prompt and a failure only gets its message.
 */
outcome script_run_file(script *self, const char *path, problem *why);

void script_print_commands(FILE *out);
void script_print_frame(FILE *out, const frame *sent);

#endif
