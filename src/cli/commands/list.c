#include "command.h"

static outcome run(const arguments *given, problem *why)
{
    (void)given;
    (void)why;
    for (const preset *const *each = presets; *each != NULL; each++) {
        printf("%-14s %s\n", (*each)->name, (*each)->summary);
    }
    return OUTCOME_DONE;
}

const command list_command = {
    .name = "list",
    .operands = "",
    .summary = "Lists the presets",
    .example = "ioprofile list",
    .run = run,
};
