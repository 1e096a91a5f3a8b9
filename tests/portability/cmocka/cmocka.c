#include "cmocka.h"

#include <setjmp.h>

enum verdict {
    PASSED,
    FAILED,
    SKIPPED
};

static jmp_buf end_of_step;

void skip(void)
{
    longjmp(end_of_step, SKIPPED);
}

void _fail(const char *file, int line)
{
    printf("\n%s:%d: failed\n", file, line);
    longjmp(end_of_step, FAILED);
}

void check_truth(bool holds, const char *claim, const char *file, int line)
{
    if (!holds) {
        printf("not true: %s", claim);
        _fail(file, line);
    }
}

void check_range(uintmax_t value, uintmax_t low, uintmax_t high, const char *file, int line)
{
    if (value < low || value > high) {
        printf("%#jx is not from %#jx to %#jx", value, low, high);
        _fail(file, line);
    }
}

void _assert_int_equal(uintmax_t left, uintmax_t right, const char *file, int line)
{
    check_range(left, right, right, file, line);
}

void _assert_string_equal(const char *left, const char *right, const char *file, int line)
{
    if (strcmp(left, right) != 0) {
        printf("\"%s\" is not \"%s\"", left, right);
        _fail(file, line);
    }
}

void _assert_memory_equal(const void *left, const void *right, size_t size, const char *file,
                          int line)
{
    check_truth(size == 0 || memcmp(left, right, size) == 0, "the bytes are equal", file, line);
}

/* Runs a test or a fixture; the other is NULL, and both may be. */
static enum verdict run_step(void (*test)(void **), int (*fixture)(void **), void **state)
{
    switch (setjmp(end_of_step)) {
    case 0:
        if (test != NULL) {
            test(state);
        }
        return fixture == NULL || fixture(state) == 0 ? PASSED : FAILED;
    case SKIPPED:
        return SKIPPED;
    default:
        return FAILED;
    }
}

static enum verdict run_test(const struct CMUnitTest *test, void *state)
{
    if (run_step(NULL, test->setup, &state) != PASSED) {
        return FAILED;
    }
    const enum verdict verdict = run_step(test->run, NULL, &state);
    return run_step(NULL, test->teardown, &state) == PASSED ? verdict : FAILED;
}

int run_test_group(const struct CMUnitTest *tests, size_t count, int (*setup)(void **state),
                   int (*teardown)(void **state))
{
    static const char *const words[] = {"passed", "FAILED", "skipped"};
    void *state = NULL;
    if (run_step(NULL, setup, &state) != PASSED) {
        return 1;
    }
    bool failed = false;
    for (size_t i = 0; i < count; i++) {
        const enum verdict verdict = run_test(&tests[i], state);
        printf("%s: %s\n", tests[i].name, words[verdict]);
        fflush(stdout);
        failed |= verdict == FAILED;
    }
    return run_step(NULL, teardown, &state) != PASSED || failed;
}
