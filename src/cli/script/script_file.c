/* Runs a script line by line, from a file, a pipe or a terminal. */
#include "script.h"

#include "../recording/line_reader.h"
#include "../recording/utf8_text.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* Text copied from a web page has no-break spaces. They are blanks, except in a string. */
static void copy_with_plain_spaces(char *to, const char *from)
{
    const size_t length = strlen(UTF8_NO_BREAK_SPACE);
    bool is_in_string = false;
    bool is_escaped = false;
    while (*from != '\0') {
        is_in_string ^= *from == '"' && !is_escaped;
        is_escaped = *from == '\\' && !is_escaped;
        if (!is_in_string && strncmp(from, UTF8_NO_BREAK_SPACE, length) == 0) {
            *to++ = ' ';
            from += length;
        } else {
            *to++ = *from++;
        }
    }
    *to = '\0';
}

outcome script_run_text(script *self, const char *text, problem *why)
{
    char *line = malloc(strlen(text) + 1);
    if (line == NULL) {
        return done_or(OUTCOME_FAILED, fail(why, "out of memory"));
    }
    copy_with_plain_spaces(line, text);
    const outcome result = script_run_line(self, line, why);
    free(line);
    return result;
}

static outcome converse(script *self, line_reader *from, problem *why)
{
    fprintf(stderr, "%s in virtual time. `help` lists the commands; Ctrl-D ends.\n",
            self->sim->model->name);
    for (;;) {
        fflush(self->out);
        fputs("> ", stderr);
        const char *line = NULL;
        const recording_result next = line_reader_next(from, &line, why);
        if (next != RECORDING_OK) {
            fputc('\n', stderr);
            return done_or(OUTCOME_BAD_INPUT, next == RECORDING_NONE);
        }
        if (script_run_text(self, line, why) != OUTCOME_DONE) {
            fprintf(stderr, "%s\n", why->text);
        }
    }
}

static outcome run_all(script *self, line_reader *from, bool flushes, problem *why)
{
    for (;;) {
        const char *line = NULL;
        const recording_result next = line_reader_next(from, &line, why);
        if (next != RECORDING_OK) {
            return done_or(OUTCOME_BAD_INPUT, next == RECORDING_NONE);
        }
        const outcome result = script_run_text(self, line, why);
        if (result != OUTCOME_DONE) {
            line_reader_blame(from, line_reader_number(from), why);
            return result;
        }
        if (flushes) {
            fflush(self->out);
        }
    }
}

outcome script_run_file(script *self, const char *path, problem *why)
{
    const bool is_standard_input = path == NULL || strcmp(path, "-") == 0;
    line_reader *from = line_reader_open_live(is_standard_input ? "-" : path, why);
    if (from == NULL) {
        return OUTCOME_BAD_INPUT;
    }
    const outcome result = is_standard_input && isatty(STDIN_FILENO)
                               ? converse(self, from, why)
                               : run_all(self, from, is_standard_input, why);
    line_reader_close(from);
    return result;
}
