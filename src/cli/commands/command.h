/* The commands of the program, and the arguments that reach them. */
#ifndef IOP_CLI_COMMAND_H
#define IOP_CLI_COMMAND_H

#include "../outcome.h"
#include "../presets/presets.h"

#include <stdio.h>

typedef struct option {
    const char *name;  /* such as "--plot" */
    const char *value; /* such as "FILE"; NULL for a switch */
    const char *help;
    bool repeats;
} option;

typedef struct argument {
    const option *option; /* NULL for an operand */
    const char *value;
} argument;

typedef struct arguments {
    argument *items;
    size_t count;
    bool wants_help;
} arguments;

typedef struct command {
    const char *name;
    const char *operands;
    unsigned fewest_operands;
    unsigned most_operands;
    const char *summary;
    const char *example;
    bool takes_device;                /* as its first operand, with the options that shape one */
    const option *options;            /* ends with one that has no name; may be NULL */
    void (*print_details)(FILE *out); /* the end of its help; may be NULL */
    outcome (*run)(const arguments *, problem *why);
} command;

extern const command demo_command;
extern const command list_command;
extern const command replay_command;
extern const command run_command;
extern const command describe_command;
extern const command serve_command;

/* `parsed` has room for `count` items. */
bool parse_arguments(const command *chosen, char *const *words, size_t count, arguments *parsed,
                     problem *why);
void print_command_help(const command *chosen, FILE *out);

/* Both count from 0, and give NULL past the last. A switch's value is empty. */
const char *operand(const arguments *self, size_t position);
const char *option_value(const arguments *self, const char *name, size_t position);

bool read_model_options(const arguments *self, model_options *options, problem *why);

/* Starts the device of the first operand. */
simulator *start_named_device(const arguments *self, problem *why);

#endif
