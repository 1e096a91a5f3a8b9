/* Reads a script line by line, never ahead, so that a terminal or another program can converse. */
#include "script.h"

#include "../recording/utf8_text.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define LONGEST_LINE ((size_t)1024 * 1024)

typedef struct source {
    FILE *file;
    const char *name;
    unsigned long number;
    bool follows_return;
    bool has_ended;
    char line[LONGEST_LINE + 1];
} source;

static bool read_line(source *self, problem *why)
{
    size_t length = 0;
    int c = getc(self->file);
    c = c == '\n' && self->follows_return ? getc(self->file) : c;
    for (; c != EOF && c != '\n' && c != '\r'; c = getc(self->file)) {
        if (c == '\0') {
            return fail(why, "this is UTF-16 or not text; save the script as UTF-8");
        }
        if (length == LONGEST_LINE) {
            return fail(why, "the line is longer than 1 MiB");
        }
        self->line[length++] = (char)c;
    }
    self->line[length] = '\0';
    self->follows_return = c == '\r';
    self->has_ended = c == EOF;
    return !ferror(self->file) || fail(why, "cannot read: %s", strerror(errno));
}

static outcome run_next_line(script *self, source *from, problem *why)
{
    from->number++;
    if (!read_line(from, why)) {
        return OUTCOME_BAD_INPUT;
    }
    const size_t mark = strlen(UTF8_BYTE_ORDER_MARK);
    const bool has_mark = strncmp(from->line, UTF8_BYTE_ORDER_MARK, mark) == 0;
    return script_run_line(self, from->line + (has_mark ? mark : 0), why);
}

static outcome converse(script *self, source *from, problem *why)
{
    fprintf(stderr, "%s in virtual time. `help` lists the commands; Ctrl-D ends.\n",
            self->sim->model->name);
    while (!from->has_ended) {
        fflush(self->out);
        fputs("> ", stderr);
        if (run_next_line(self, from, why) != OUTCOME_DONE) {
            fprintf(stderr, "%s\n", why->text);
        }
    }
    fputc('\n', stderr);
    return OUTCOME_DONE;
}

static outcome run_all(script *self, source *from, problem *why)
{
    while (!from->has_ended) {
        const outcome result = run_next_line(self, from, why);
        if (result != OUTCOME_DONE) {
            fail_within(why, "%s:%lu", from->name, from->number);
            return result;
        }
        if (from->file == stdin) {
            fflush(self->out);
        }
    }
    return OUTCOME_DONE;
}

outcome script_run_file(script *self, const char *path, problem *why)
{
    const bool is_standard_input = path == NULL || strcmp(path, "-") == 0;
    source *from = calloc(1, sizeof *from);
    if (from == NULL) {
        return done_or(OUTCOME_FAILED, fail(why, "out of memory"));
    }
    from->name = is_standard_input ? "standard input" : path;
    from->file = is_standard_input ? stdin : fopen(path, "rb");
    outcome result = OUTCOME_BAD_INPUT;
    if (from->file == NULL) {
        fail(why, "%s: cannot open: %s", path, strerror(errno));
    } else if (is_standard_input) {
        result = isatty(STDIN_FILENO) ? converse(self, from, why) : run_all(self, from, why);
    } else {
        result = run_all(self, from, why);
        fclose(from->file);
    }
    free(from);
    return result;
}
