/* Chooses the command, and turns its outcome into a message and an exit status. */
#include "commands/command.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

static const command *const commands[] = {
    &demo_command,  &list_command, &replay_command, &run_command, &describe_command,
    &serve_command, NULL,
};

static void print_help(FILE *out)
{
    fputs(
        "Usage: ioprofile COMMAND [ARGUMENT]...\n\n"
        "Simulates CiA 401, CiA 404 and EUROMAP 75 devices.\n\nCommands:\n",
        out);
    for (const command *const *each = commands; *each != NULL; each++) {
        fprintf(out, "  %-9s %s\n", (*each)->name, (*each)->summary);
    }
    fputs(
        "\n`ioprofile COMMAND --help` has the options; `ioprofile --version` the version.\n"
        "Exit status: 0 done, 1 an expectation failed or the run broke, 2 bad usage or input.\n"
        "\nExample:\n  ioprofile demo\n",
        out);
}

static outcome run(const command *chosen, char *const *words, size_t count, problem *why)
{
    arguments parsed = {.items = calloc(count + 1, sizeof *parsed.items)};
    outcome result = OUTCOME_BAD_INPUT;
    if (parsed.items == NULL) {
        result = done_or(OUTCOME_FAILED, fail(why, "out of memory"));
    } else if (!parse_arguments(chosen, words, count, &parsed, why)) {
        const problem cause = *why;
        fail(why, "%s; see `ioprofile %s --help`", cause.text, chosen->name);
    } else if (parsed.wants_help) {
        print_command_help(chosen, stdout);
        result = OUTCOME_DONE;
    } else {
        result = chosen->run(&parsed, why);
    }
    free(parsed.items);
    return result;
}

static outcome dispatch(char *const *words, size_t count, problem *why)
{
    const char *name = words[0];
    if (strcmp(name, "--version") == 0) {
        printf("ioprofile %s\n", iop_version());
        return OUTCOME_DONE;
    }
    if (strcmp(name, "--help") == 0 || strcmp(name, "-h") == 0 || strcmp(name, "help") == 0) {
        print_help(stdout);
        return OUTCOME_DONE;
    }
    for (const command *const *each = commands; *each != NULL; each++) {
        if (strcmp(name, (*each)->name) == 0) {
            return run(*each, words + 1, count - 1, why);
        }
    }
    fail(why, "there is no command '%s'; see `ioprofile --help`", name);
    return OUTCOME_BAD_INPUT;
}

int main(int argc, char **argv)
{
    if (argc < 2) {
        print_help(stderr);
        return OUTCOME_BAD_INPUT;
    }
    problem why = {""};
    outcome result = dispatch(argv + 1, (size_t)argc - 1, &why);
    if ((fflush(stdout) != 0 || ferror(stdout)) && result == OUTCOME_DONE) {
        fail(&why, "standard output: cannot write: %s", strerror(errno));
        result = OUTCOME_FAILED;
    }
    if (result != OUTCOME_DONE) {
        fprintf(stderr, "ioprofile: %s\n", why.text);
    }
    return (int)result;
}
