#include "command.h"

#include "../demo/demos.h"

#include <string.h>

static outcome run(const arguments *given, problem *why)
{
    const char *name = operand(given, 0) != NULL ? operand(given, 0) : "moulding";
    const char *path = option_value(given, "--plot", 0);
    const bool moulds = strcmp(name, "moulding") == 0;
    if (!moulds && strcmp(name, "controller") != 0) {
        fail(why, "there is no demo '%s'; there are moulding and controller", name);
        return OUTCOME_BAD_INPUT;
    }
    output_file svg;
    outcome result = OUTCOME_BAD_INPUT;
    if (output_open(&svg, path != NULL ? path : "ioprofile-demo.svg", why)) {
        const bool has_run = moulds ? run_moulding_demo(&svg, why) : run_controller_demo(&svg, why);
        result = done_or(OUTCOME_FAILED, has_run && output_keep(&svg, why));
    }
    if (result == OUTCOME_DONE) {
        printf("\nThe plot is in %s\n", svg.name);
    }
    output_drop(&svg);
    return result;
}

const command demo_command = {
    .name = "demo",
    .operands = "[moulding|controller]",
    .most_operands = 1,
    .summary = "Moulds a few shots, or heats and tunes a few zones, and plots them",
    .example = "ioprofile demo --plot shots.svg",
    .options = (const option[]){{"--plot", "FILE", "In place of ioprofile-demo.svg", false}, {0}},
    .run = run,
};
