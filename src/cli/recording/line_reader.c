#include "line_reader.h"

#include "utf8_text.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Room for a header and a row of the greatest length. */
#define BLOCK_SIZE   (4 * LINE_LIMIT)
#define END_OF_INPUT (-1L)
#define DOS_END_MARK 0x1A

struct line_reader {
    FILE *file;
    char *name;
    int read_error;
    text_encoding encoding;
    bool is_live;
    bool is_preview;
    bool follows_return;
    unsigned long number;
    size_t position;
    size_t size;
    unsigned char block[BLOCK_SIZE];
    char line[LINE_LIMIT + UTF8_LONGEST + 1];
    char converted[LINE_CAPACITY];
};

static void read_more(line_reader *self, size_t count)
{
    self->size += fread(self->block + self->size, 1, count, self->file);
    if (ferror(self->file)) {
        self->read_error = errno;
    }
}

static void read_block(line_reader *self)
{
    self->position = 0;
    self->size = 0;
    read_more(self, self->is_live ? 1 : BLOCK_SIZE);
}

static line_reader *open_file(const char *path, problem *why)
{
    const bool is_standard_input = strcmp(path, "-") == 0;
    line_reader *self = calloc(1, sizeof *self);
    if (self != NULL) {
        self->name = strdup(is_standard_input ? "standard input" : path);
    }
    if (self != NULL && self->name != NULL) {
        self->file = is_standard_input ? stdin : fopen(path, "rb");
    }
    if (self == NULL || self->file == NULL) {
        fail(why, "%s: cannot open: %s", path, strerror(errno));
        line_reader_close(self);
        return NULL;
    }
    return self;
}

line_reader *line_reader_open(const char *path, problem *why)
{
    line_reader *self = open_file(path, why);
    if (self != NULL) {
        read_block(self);
        self->encoding = iop_detect_encoding(self->block, self->size);
        self->is_preview = true;
    }
    return self;
}

line_reader *line_reader_open_live(const char *path, problem *why)
{
    line_reader *self = open_file(path, why);
    if (self != NULL) {
        self->is_live = true;
    }
    return self;
}

void line_reader_close(line_reader *self)
{
    if (self == NULL) {
        return;
    }
    if (self->file != NULL && self->file != stdin) {
        fclose(self->file);
    }
    free(self->name);
    free(self);
}

void line_reader_preview(line_reader *self)
{
    self->position = 0;
    self->number = 0;
    self->follows_return = false;
}

void line_reader_stream(line_reader *self)
{
    line_reader_preview(self);
    self->is_preview = false;
}

static long next_byte(line_reader *self)
{
    if (self->position == BLOCK_SIZE && !self->is_preview) {
        read_block(self);
    } else if (self->is_live && self->position == self->size) {
        read_more(self, 1);
    }
    return self->position < self->size ? self->block[self->position++] : END_OF_INPUT;
}

static long next_utf16_unit(line_reader *self)
{
    const long first = next_byte(self);
    const long second = next_byte(self);
    if (second == END_OF_INPUT) {
        /* Half a character must spoil its cell, or a cut number would pass for a whole one. */
        return first == END_OF_INPUT ? END_OF_INPUT : UTF8_REPLACEMENT;
    }
    return self->encoding == UTF16_BIG ? first * 256 + second : second * 256 + first;
}

static long next_utf16_character(line_reader *self)
{
    const long high = next_utf16_unit(self);
    if (high < 0xD800 || high > 0xDFFF) {
        return high;
    }
    const long low = high < 0xDC00 ? next_utf16_unit(self) : END_OF_INPUT;
    if (low >= 0xDC00 && low <= 0xDFFF) {
        return 0x10000 + (high - 0xD800) * 0x400 + (low - 0xDC00);
    }
    if (low != END_OF_INPUT && self->position >= 2) {
        self->position -= 2;
    }
    return UTF8_REPLACEMENT;
}

/* A byte or, in UTF-16, a code point. Every kind of line end comes as one '\n'. */
static long next_character(line_reader *self)
{
    for (;;) {
        const long c = self->encoding == EIGHT_BIT ? next_byte(self) : next_utf16_character(self);
        const bool completes_line_end = c == '\n' && self->follows_return;
        self->follows_return = c == '\r';
        if (!completes_line_end) {
            return c == '\r' ? '\n' : c;
        }
    }
}

/* Returns the line's new length. */
static size_t append(line_reader *self, size_t length, long c)
{
    if (self->encoding == EIGHT_BIT) {
        self->line[length++] = (char)c;
    } else {
        length += iop_utf8_encode((uint32_t)c, self->line + length);
    }
    /* On any line, because files get joined and preambles get put before them. */
    const bool is_mark = length == strlen(UTF8_BYTE_ORDER_MARK) &&
                         memcmp(self->line, UTF8_BYTE_ORDER_MARK, length) == 0;
    return is_mark ? 0 : length;
}

static recording_result read_line(line_reader *self, problem *why)
{
    size_t length = 0;
    long c = next_character(self);
    for (; c != '\n' && c != END_OF_INPUT; c = next_character(self)) {
        if (c == '\f' || (c == DOS_END_MARK && length == 0)) {
            continue;
        }
        /* A stray key at a terminal is left to the reader of the line. */
        if (self->is_live ? c == '\0' : c < ' ' && c != '\t') {
            fail(why, "this is not text (byte %02lXh); %s", (unsigned long)c,
                 self->is_live ? "save it as UTF-8" : "export the recording as CSV");
            return RECORDING_FAILED;
        }
        length = append(self, length, c);
        if (length > LINE_LIMIT) {
            fail(why, "the line is longer than 1 MiB");
            return RECORDING_FAILED;
        }
    }
    self->line[length] = '\0';
    const bool is_cut = self->is_preview && self->size == BLOCK_SIZE;
    return c == END_OF_INPUT && (length == 0 || is_cut) ? RECORDING_NONE : RECORDING_OK;
}

/* Without looking ahead, only a byte-order mark can tell. */
static void detect_live_encoding(line_reader *self)
{
    read_block(self);
    if (self->size == 1 && self->block[0] >= 0xFE) {
        read_more(self, 1);
        self->encoding = iop_detect_encoding(self->block, self->size);
    }
}

recording_result line_reader_next(line_reader *self, const char **line, problem *why)
{
    if (self->is_live && self->number == 0) {
        detect_live_encoding(self);
    }
    self->number++;
    const recording_result result = read_line(self, why);
    if (self->read_error != 0) {
        fail(why, "%s: cannot read: %s", self->name, strerror(self->read_error));
        return RECORDING_FAILED;
    }
    if (result == RECORDING_FAILED) {
        line_reader_blame(self, self->number, why);
        return result;
    }
    *line = self->line;
    if (!iop_utf8_is_valid(*line)) {
        iop_utf8_from_windows_1252(*line, self->converted);
        *line = self->converted;
    }
    return result;
}

unsigned long line_reader_number(const line_reader *self)
{
    return self->number;
}

bool line_reader_blame(const line_reader *self, unsigned long line, problem *why)
{
    if (line == 0) {
        return fail_within(why, "%s", self->name);
    }
    return fail_within(why, "%s:%lu", self->name, line);
}
