#include "command.h"

#include "../text/object_table.h"

#include <ioprofile/eds.h>

#include <stdlib.h>
#include <string.h>

static bool print_eds(const simulator *sim)
{
    const iop_eds *file = sim->model->eds;
    const iop_eds_info info = file != NULL
                                  ? *iop_eds_file_info(file)
                                  : (iop_eds_info){sizeof info, .vendor_name = "ioprofile"};
    const size_t length = iop_eds_write(sim->device, &info, NULL, 0);
    char *text = malloc(length + 1);
    const bool is_whole = text != NULL && length != 0 &&
                          iop_eds_write(sim->device, &info, text, length + 1) == length;
    if (is_whole) {
        fputs(text, stdout);
    }
    free(text);
    return is_whole;
}

static outcome run(const arguments *given, problem *why)
{
    const char *format = option_value(given, "--format", 0);
    const bool is_markdown = format != NULL && strcmp(format, "markdown") == 0;
    const bool is_eds = format != NULL && strcmp(format, "eds") == 0;
    if (format != NULL && !is_markdown && !is_eds && strcmp(format, "text") != 0) {
        fail(why, "--format is text, markdown or eds, not '%s'", format);
        return OUTCOME_BAD_INPUT;
    }
    simulator *sim = start_named_device(given, why);
    if (sim == NULL) {
        return OUTCOME_BAD_INPUT;
    }
    const bool is_done = is_eds ? print_eds(sim)
                                : print_object_table(stdout, sim->model->name, sim->device,
                                                     sim->model->eds, is_markdown);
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
    .options =
        (const option[]){{"--format", "text|markdown|eds", "The default is text", false}, {0}},
    .run = run,
};
