/* A file that appears whole or not at all. */
#ifndef IOP_CLI_OUTPUT_FILE_H
#define IOP_CLI_OUTPUT_FILE_H

#include "problem.h"

#include <stdio.h>

/* A zeroed one is closed. Finishing, keeping and dropping it then do nothing. */
typedef struct output_file {
    FILE *stream;
    const char *name; /* as the user gave it */
    char *path; /* with links resolved; NULL for a device or pipe, which is written as it is */
    char *draft;
} output_file;

/* Until it is kept, the text goes to a draft beside the path, which a fatal signal removes. */
bool output_open(output_file *self, const char *path, problem *why);

/* Ends the writing. Finish all files of a run before keeping any. */
bool output_finish(output_file *self, problem *why);
bool output_keep(output_file *self, problem *why);

/* Releases it, and removes a draft that was not kept. */
void output_drop(output_file *self);

/* Whether two paths lead to one regular file, present or future. Either may be NULL. */
bool is_same_file(const char *a, const char *b);

#endif
