/* The commands of a script. */
#ifndef IOP_CLI_VERBS_H
#define IOP_CLI_VERBS_H

#include "script.h"

#define MOST_WORDS 8

/* One line on its way through a command. */
typedef struct call {
    script *script;
    simulator *sim;
    char *words[MOST_WORDS + 1]; /* those after the verb's own, then NULL */
    problem *why;
    outcome failure; /* what false means; bad input unless the command says otherwise */
} call;

typedef struct verb {
    const char *name; /* one word, or two */
    const char *arguments;
    unsigned fewest;
    unsigned most;
    bool (*run)(call *);
    const char *help;
} verb;

/* Each list ends with a verb that has no name. */
extern const verb object_verbs[];
extern const verb process_verbs[];
extern const verb pin_verbs[];
extern const verb current_verbs[];
extern const verb led_verbs[];
extern const verb plant_verbs[];

/* The number of one of the device's `count` channels or lines, which `what` names. */
bool parse_channel(const call *self, const char *what, unsigned count, unsigned *channel);

#endif
