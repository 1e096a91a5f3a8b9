/* From the words of a command line to a command's operands and options. */
#include "command.h"

#include "../text/words.h"

#include <string.h>

static const option device_options[] = {
    {"--channels", "N", "The number of channels, in place of the preset's", false},
    {"--node-id", "N", "The node-ID on CAN, from 1 to 127", false},
    {"--profile", "NAME", "For an EDS: a profile's preset, or none, in place of the guess", false},
    {"--store", "FILE", "Keeps saved parameters (1010h) from run to run", false},
    {0},
};

static const option *find_in(const option *options, const char *word, size_t length)
{
    for (; options != NULL && options->name != NULL; options++) {
        if (strlen(options->name) == length && strncmp(options->name, word, length) == 0) {
            return options;
        }
    }
    return NULL;
}

/* Takes `--name`, `--name=value` or `--name value`, and steps `at` to the last word used. */
static bool take_option(const command *chosen, char *const *words, size_t count, size_t *at,
                        arguments *parsed, problem *why)
{
    const char *word = words[*at];
    const size_t length = strcspn(word, "=");
    const option *found = find_in(chosen->options, word, length);
    if (found == NULL && chosen->takes_device) {
        found = find_in(device_options, word, length);
    }
    if (found == NULL) {
        return fail(why, "%s has no option %.*s", chosen->name, (int)length, word);
    }
    if (!found->repeats && option_value(parsed, found->name, 0) != NULL) {
        return fail(why, "%s is given twice", found->name);
    }
    const char *value = word[length] == '=' ? word + length + 1 : NULL;
    if (found->value == NULL && value != NULL) {
        return fail(why, "%s takes no value", found->name);
    }
    if (found->value != NULL && value == NULL && *at + 1 < count &&
        strncmp(words[*at + 1], "--", 2) != 0) {
        value = words[++*at];
    }
    if (found->value != NULL && (value == NULL || *value == '\0')) {
        return fail(why, "%s needs a value: %s", found->name, found->value);
    }
    parsed->items[parsed->count++] = (argument){found, value != NULL ? value : ""};
    return true;
}

bool parse_arguments(const command *chosen, char *const *words, size_t count, arguments *parsed,
                     problem *why)
{
    for (size_t at = 0; at < count && strcmp(words[at], "--") != 0; at++) {
        if (strcmp(words[at], "--help") == 0 || strcmp(words[at], "-h") == 0) {
            parsed->wants_help = true;
            return true;
        }
    }
    bool takes_options = true;
    for (size_t at = 0; at < count; at++) {
        if (!takes_options || words[at][0] != '-' || words[at][1] == '\0') {
            parsed->items[parsed->count++] = (argument){NULL, words[at]};
        } else if (strcmp(words[at], "--") == 0) {
            takes_options = false;
        } else if (!take_option(chosen, words, count, &at, parsed, why)) {
            return false;
        }
    }
    if (operand(parsed, chosen->most_operands) != NULL) {
        return fail(why, "%s does not expect '%s'", chosen->name,
                    operand(parsed, chosen->most_operands));
    }
    return chosen->fewest_operands == 0 || operand(parsed, chosen->fewest_operands - 1) != NULL ||
           fail(why, "%s needs %s", chosen->name, chosen->operands);
}

static void print_options(const option *options, FILE *out)
{
    for (; options != NULL && options->name != NULL; options++) {
        const int width = 31 - (int)strlen(options->name);
        fprintf(out, "  %s %-*s %s\n", options->name, width,
                options->value != NULL ? options->value : "", options->help);
    }
}

void print_command_help(const command *chosen, FILE *out)
{
    const bool has_options = chosen->options != NULL || chosen->takes_device;
    fprintf(out, "Usage: ioprofile %s%s%s%s\n\n%s.\n", chosen->name,
            chosen->operands[0] != '\0' ? " " : "", chosen->operands,
            has_options ? " [OPTION]..." : "", chosen->summary);
    if (has_options) {
        fputs("\nOptions:\n", out);
        print_options(chosen->options, out);
        print_options(chosen->takes_device ? device_options : NULL, out);
    }
    if (chosen->print_details != NULL) {
        fputc('\n', out);
        chosen->print_details(out);
    }
    fprintf(out, "\nExample:\n  %s\n", chosen->example);
}

const char *operand(const arguments *self, size_t position)
{
    for (size_t i = 0; i < self->count; i++) {
        if (self->items[i].option == NULL && position-- == 0) {
            return self->items[i].value;
        }
    }
    return NULL;
}

const char *option_value(const arguments *self, const char *name, size_t position)
{
    for (size_t i = 0; i < self->count; i++) {
        const option *given = self->items[i].option;
        if (given != NULL && strcmp(given->name, name) == 0 && position-- == 0) {
            return self->items[i].value;
        }
    }
    return NULL;
}

/* Leaves the number alone if the option is not given. */
static bool read_count(const arguments *self, const char *name, int64_t most, int64_t *number,
                       problem *why)
{
    const char *word = option_value(self, name, 0);
    return word == NULL || parse_integer(word, name, 1, most, number, why);
}

bool read_model_options(const arguments *self, model_options *options, problem *why)
{
    int64_t channels = 0;
    int64_t node_id = 0;
    const bool is_read = read_count(self, "--channels", UINT16_MAX, &channels, why) &&
                         read_count(self, "--node-id", HIGHEST_NODE_ID, &node_id, why);
    *options = (model_options){.channels = (unsigned)channels,
                               .node_id = (uint8_t)node_id,
                               .profile = option_value(self, "--profile", 0),
                               .node.store = option_value(self, "--store", 0)};
    return is_read;
}

simulator *start_named_device(const arguments *self, problem *why)
{
    model_options options;
    return read_model_options(self, &options, why) ? start_device(operand(self, 0), &options, why)
                                                   : NULL;
}
