#include "command.h"

#include "../text/object_table.h"

#include <string.h>

static outcome run(const arguments *given, problem *why)
{
    const char *format = option_value(given, "--format", 0);
    const bool is_markdown = format != NULL && strcmp(format, "markdown") == 0;
    if (format != NULL && !is_markdown && strcmp(format, "text") != 0) {
        fail(why, "--format is text or markdown, not '%s'", format);
        return OUTCOME_BAD_INPUT;
    }
    simulator *sim = start_named_device(given, why);
    if (sim == NULL) {
        return OUTCOME_BAD_INPUT;
    }
    const bool is_done = print_object_table(stdout, sim->model->name, sim->device, is_markdown);
    simulator_free(sim);
    return done_or(OUTCOME_FAILED, is_done || fail(why, "out of memory"));
}

const command describe_command = {
    .name = "describe",
    .operands = "DEVICE",
    .fewest_operands = 1,
    .most_operands = 1,
    .summary = "Prints a device's object dictionary",
    .example = "ioprofile describe euromap75 --channels 2 --format markdown",
    .takes_device = true,
    .options = (const option[]){{"--format", "text|markdown", "The default is text", false}, {0}},
    .run = run,
};
