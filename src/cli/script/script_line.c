/* Splits a line into words and hands them to their command. */
#include "verbs.h"

#include "../text/words.h"

#include <string.h>

#define BLANKS " \t\r\n"

static bool run_echo(call *self)
{
    fprintf(self->script->out, "%s\n", self->words[0]);
    return true;
}

static bool run_help(call *self)
{
    script_print_commands(self->script->out);
    return true;
}

static const verb text_verbs[] = {
    {"echo", "TEXT", 1, 1, run_echo, "Prints the text"},
    {"help", "", 0, 0, run_help, "Prints this list"},
    {0},
};

static const verb *const lists[] = {object_verbs, process_verbs, pin_verbs,  current_verbs,
                                    led_verbs,    plant_verbs,   text_verbs, NULL};

void script_print_commands(FILE *out)
{
    for (const verb *const *list = lists; *list != NULL; list++) {
        for (const verb *each = *list; each->name != NULL; each++) {
            const int width = 38 - (int)strlen(each->name);
            fprintf(out, "  %s %-*s %s\n", each->name, width, each->arguments, each->help);
        }
    }
}

bool parse_channel(const call *self, const char *what, unsigned count, unsigned *channel)
{
    char name[64];
    snprintf(name, sizeof name, "the number of the %s", what);
    int64_t number = 0;
    if (count == 0) {
        return fail(self->why, "%s has no %s", self->sim->model->name, what);
    }
    const bool parsed = parse_integer(self->words[0], name, 1, count, &number, self->why);
    *channel = (unsigned)number;
    return parsed;
}

static char *skip_blanks(char *text)
{
    return text + strspn(text, BLANKS);
}

/* Where a word ends; NULL if it opens a string that is never closed. */
static char *end_of_word(char *word)
{
    if (*word != '"') {
        return word + strcspn(word, BLANKS);
    }
    for (char *c = word + 1; *c != '\0'; c += c[0] == '\\' && c[1] != '\0' ? 2 : 1) {
        if (*c == '"') {
            return c + 1;
        }
    }
    return NULL;
}

static void cut_comment(char *line)
{
    char *kept = line;
    for (char *word = skip_blanks(line); *word != '\0' && *word != '#'; word = skip_blanks(kept)) {
        kept = end_of_word(word);
        kept = kept != NULL ? kept : word + strcspn(word, BLANKS);
        kept += strcspn(kept, BLANKS);
    }
    *kept = '\0';
}

/* The rest of the line if it starts with the words of `name`, or NULL. */
static char *after_name(char *line, const char *name)
{
    while (*name != '\0') {
        const size_t length = strcspn(name, " ");
        if (strcspn(line, BLANKS) != length || strncmp(line, name, length) != 0) {
            return NULL;
        }
        line = skip_blanks(line + length);
        name += length + (name[length] == ' ');
    }
    return line;
}

static bool split(call *self, const verb *chosen, char *rest)
{
    if (chosen->run == run_echo) {
        self->words[0] = rest;
        return true;
    }
    unsigned count = 0;
    while (*rest != '\0' && count < chosen->most) {
        char *end = end_of_word(rest);
        if (end == NULL || strchr(BLANKS, *end) == NULL) {
            return fail(self->why, "a string must end with its closing quote");
        }
        self->words[count++] = rest;
        rest = skip_blanks(end);
        *end = '\0';
    }
    return (*rest == '\0' && count >= chosen->fewest) ||
           fail(self->why, "usage: %s %s", chosen->name, chosen->arguments);
}

/* Names the forms that share the line's first word, if any do. */
static void explain_unknown(const char *line, problem *why)
{
    const size_t length = strcspn(line, BLANKS);
    char forms[512] = "";
    for (const verb *const *list = lists; *list != NULL; list++) {
        for (const verb *each = *list; each->name != NULL; each++) {
            const size_t used = strlen(forms);
            if (strncmp(each->name, line, length) == 0 && each->name[length] == ' ') {
                snprintf(forms + used, sizeof forms - used, "%s%s%s%s", used > 0 ? ", or " : "",
                         each->name, each->most > 0 ? " " : "", each->arguments);
            }
        }
    }
    if (forms[0] != '\0') {
        fail(why, "usage: %s", forms);
    } else {
        fail(why, "there is no command '%.*s'; `help` lists them", length < 40 ? (int)length : 40,
             line);
    }
}

outcome script_run_line(script *self, char *line, problem *why)
{
    line = skip_blanks(line);
    cut_comment(line);
    if (*line == '\0') {
        return OUTCOME_DONE;
    }
    for (const verb *const *list = lists; *list != NULL; list++) {
        for (const verb *each = *list; each->name != NULL; each++) {
            char *rest = after_name(line, each->name);
            if (rest != NULL) {
                call current = {self, self->sim, .why = why, .failure = OUTCOME_BAD_INPUT};
                const bool is_done = split(&current, each, rest) && each->run(&current);
                return done_or(current.failure, is_done);
            }
        }
    }
    explain_unknown(line, why);
    return OUTCOME_BAD_INPUT;
}
