#include "command.h"

#include "../script/script.h"

static bool print_frame(void *context, const frame *sent)
{
    script_print_frame(context, sent);
    return true;
}

static outcome run(const arguments *given, problem *why)
{
    model_options options;
    if (!read_model_options(given, &options, why)) {
        return OUTCOME_BAD_INPUT;
    }
    if (option_value(given, "--no-frames", 0) == NULL) {
        options.node.send = print_frame;
        options.node.context = stdout;
    }
    script driver = {start_device(operand(given, 0), &options, why), .out = stdout};
    if (driver.sim == NULL) {
        return OUTCOME_BAD_INPUT;
    }
    const outcome result = script_run_file(&driver, operand(given, 1), why);
    simulator_free(driver.sim);
    return result;
}

static void print_details(FILE *out)
{
    fputs("Without a script it reads standard input. One command a line; # starts a comment:\n",
          out);
    script_print_commands(out);
}

const command run_command = {
    .name = "run",
    .operands = "DEVICE [SCRIPT]",
    .fewest_operands = 1,
    .most_operands = 2,
    .summary = "Drives a device by script, in virtual time",
    .example = "printf 'input ai 1 1234\\nstep 1ms\\nread 9130:01\\n' | ioprofile run euromap75",
    .takes_device = true,
    .options =
        (const option[]){{"--no-frames", NULL, "Leaves out the device's CAN frames", false}, {0}},
    .print_details = print_details,
    .run = run,
};
