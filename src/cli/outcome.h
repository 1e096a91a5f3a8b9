/* How a command ends: its exit status. */
#ifndef IOP_CLI_OUTCOME_H
#define IOP_CLI_OUTCOME_H

#include <stdbool.h>

typedef enum outcome {
    OUTCOME_DONE = 0,
    OUTCOME_FAILED = 1, /* an expectation was not met, or the run broke */
    OUTCOME_BAD_INPUT = 2
} outcome;

static inline outcome done_or(outcome otherwise, bool is_done)
{
    return is_done ? OUTCOME_DONE : otherwise;
}

#endif
