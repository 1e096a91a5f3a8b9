#include "row_reader.h"

#include "cell_value.h"
#include "utf8_text.h"

#include <string.h>

typedef struct cursor {
    const char *in;
    char *out;
} cursor;

static size_t space_length(const row_reader *self, const char *text)
{
    if (*text == ' ' || (*text == '\t' && self->separator != '\t')) {
        return 1;
    }
    return text[0] == UTF8_NO_BREAK_SPACE[0] && text[1] == UTF8_NO_BREAK_SPACE[1] ? 2 : 0;
}

static const char *skip_spaces(const row_reader *self, const char *text)
{
    while (space_length(self, text) > 0) {
        text += space_length(self, text);
    }
    return text;
}

static bool ends_cell(const row_reader *self, char c)
{
    return c == self->separator || c == '\0';
}

static void copy_plain(const row_reader *self, cursor *at)
{
    while (!ends_cell(self, *at->in)) {
        *at->out++ = *at->in++;
    }
}

/* Stops after the closing quote, or returns false at the end of the line. */
static bool copy_to_closing_quote(cursor *at)
{
    for (; *at->in != '\0'; at->in++) {
        if (*at->in == '"' && *++at->in != '"') {
            return true;
        }
        *at->out++ = *at->in;
    }
    return false;
}

static bool refuse_open_quote(const row_reader *self, problem *why)
{
    fail(why, "a quote opens a cell and is not closed at the end of it");
    return line_reader_blame(self->lines, self->line, why);
}

/* A line break becomes a space, so that the name can be typed and printed. */
static bool continue_on_next_line(row_reader *self, cursor *at, problem *why)
{
    const recording_result result = line_reader_next(self->lines, &at->in, why);
    if (result == RECORDING_FAILED) {
        return false;
    }
    if (result == RECORDING_NONE || (size_t)(at->out - self->text) + strlen(at->in) >= LINE_LIMIT) {
        return refuse_open_quote(self, why);
    }
    *at->out++ = ' ';
    return true;
}

static bool copy_quoted(row_reader *self, cursor *at, problem *why)
{
    const cursor start = *at;
    bool spans_lines = false;
    at->in++;
    while (!copy_to_closing_quote(at) && !self->is_comment) {
        if (!continue_on_next_line(self, at, why)) {
            return false;
        }
        spans_lines = true;
    }
    at->in = skip_spaces(self, at->in);
    if (ends_cell(self, *at->in)) {
        return true;
    }
    /* Two stray quotes would swallow the rows between them; within a line they are just text. */
    if (spans_lines) {
        return refuse_open_quote(self, why);
    }
    *at = start;
    copy_plain(self, at);
    return true;
}

static const char *trim(const row_reader *self, const char *start, char *end)
{
    *end = '\0';
    start = skip_spaces(self, start);
    for (;;) {
        if (end - start >= 1 && space_length(self, end - 1) == 1) {
            end -= 1;
        } else if (end - start >= 2 && space_length(self, end - 2) == 2) {
            end -= 2;
        } else {
            return start;
        }
        *end = '\0';
    }
}

static bool split(row_reader *self, const char *line, problem *why)
{
    cursor at = {line, self->text};
    self->count = 0;
    self->used = 0;
    do {
        if (self->count == CELL_LIMIT) {
            fail(why, "the row has more than %d cells", CELL_LIMIT);
            return line_reader_blame(self->lines, self->line, why);
        }
        const char *start = at.out;
        at.in = skip_spaces(self, at.in);
        if (*at.in != '"') {
            copy_plain(self, &at);
        } else if (!copy_quoted(self, &at, why)) {
            return false;
        }
        const char *cell = trim(self, start, at.out++);
        self->cells[self->count++] = cell;
        self->used = *cell != '\0' ? self->count : self->used;
    } while (*at.in++ != '\0');
    return true;
}

/* A row that starts with a spreadsheet's #N/A or #DIV/0! is data, and must not vanish. */
static bool is_comment(const row_reader *self, const char *line)
{
    if (*line != '#') {
        return false;
    }
    char first[16] = "";
    size_t length = 0;
    for (; length + 1 < sizeof first && line[length] != ' ' && !ends_cell(self, line[length]);
         length++) {
        first[length] = line[length];
    }
    const bool is_error = first[1] >= 'A' && first[1] <= 'Z' && strpbrk(first, "!?") != NULL;
    return !is_error && cell_parse(first, 0).kind != CELL_MISSING;
}

recording_result row_reader_next(row_reader *self, problem *why)
{
    do {
        const char *line = NULL;
        const recording_result result = line_reader_next(self->lines, &line, why);
        if (result != RECORDING_OK) {
            return result;
        }
        line = skip_spaces(self, line);
        self->line = line_reader_number(self->lines);
        self->is_comment = is_comment(self, line);
        if (!split(self, self->is_comment ? line + 1 : line, why)) {
            return RECORDING_FAILED;
        }
    } while (self->used == 0);
    return RECORDING_OK;
}

recording_result row_reader_next_from(row_reader *self, unsigned long first_line, problem *why)
{
    recording_result result = row_reader_next(self, why);
    while (result == RECORDING_OK && (self->is_comment || self->line < first_line)) {
        result = row_reader_next(self, why);
    }
    return result;
}

const char *row_reader_cell(const row_reader *self, size_t column)
{
    return column < self->count ? self->cells[column] : "";
}
