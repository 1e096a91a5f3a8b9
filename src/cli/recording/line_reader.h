/* Turns a file in UTF-8, UTF-16 or Windows-1252 into lines of UTF-8. */
#ifndef IOP_CLI_LINE_READER_H
#define IOP_CLI_LINE_READER_H

#include "recording.h"

/* The fuzzers lower it, so that a short input crosses the ends of lines and blocks. */
#ifndef LINE_LIMIT
#define LINE_LIMIT ((size_t)1024 * 1024)
#endif

/* A byte of Windows-1252 takes up to three in UTF-8. */
#define LINE_CAPACITY (3 * LINE_LIMIT + 1)

typedef struct line_reader line_reader;

/* "-" is standard input. The reader starts in preview, where it ends with its first block. */
line_reader *line_reader_open(const char *path, problem *why);

/* For commands. It has no preview and never reads ahead, so a terminal or a pipe can converse. */
line_reader *line_reader_open_live(const char *path, problem *why);
void line_reader_close(line_reader *self);

/* Both go back to the first line, and only from preview. Neither seeks, so pipes work. */
void line_reader_preview(line_reader *self);
void line_reader_stream(line_reader *self);

/* The line comes without its end and lasts until the next call. */
recording_result line_reader_next(line_reader *self, const char **line, problem *why);
unsigned long line_reader_number(const line_reader *self);

/* Puts the file, and the line unless it is 0, before a problem's text. Returns false. */
bool line_reader_blame(const line_reader *self, unsigned long line, problem *why);

#endif
