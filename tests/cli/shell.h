/* Runs the built command in a folder of its own, as a user would. */
#ifndef IOP_TESTS_SHELL_H
#define IOP_TESTS_SHELL_H

#include "support/rig.h"

#include <stdio.h>

#define SHELL_TEST(test) cmocka_unit_test_setup_teardown(test, shell_enter, shell_leave)

typedef struct finished {
    int status;
    const char *out; /* both last until the test ends */
    const char *err;
} finished;

int shell_enter(void **state);
int shell_leave(void **state);

/* `input` is standard input; the arguments follow. */
#define ioprofile(input, ...) shell_run(input, (const char *[]){__VA_ARGS__, NULL})
finished shell_run(const char *input, const char *const *arguments);

/* For a child process: the three standard streams, and the arguments up to NULL. */
void become_command(FILE *const *streams, const char *const *arguments);

void write_file(const char *name, const char *text);
void write_bytes(const char *name, const void *bytes, size_t size);

/* NULL if there is no such file. */
const char *read_file(const char *name);

/* The files in the folder, drafts included. */
size_t file_count(void);

size_t count_of(const char *text, const char *part);

#define assert_contains(text, part) assert_contains_at(__FILE__, __LINE__, text, part)
void assert_contains_at(const char *file, int line, const char *text, const char *part);

/* It ended with this status, and standard error holds the part. */
#define assert_refused(run, status, part) assert_refused_at(__FILE__, __LINE__, run, status, part)
void assert_refused_at(const char *file, int line, finished run, int status, const char *part);

/* It ended with 0 and printed exactly this, with nothing on standard error. */
#define assert_prints(run, text) assert_prints_at(__FILE__, __LINE__, run, text)
void assert_prints_at(const char *file, int line, finished run, const char *text);

#endif
