/* Stands in for the part of CMocka that the tests use, on a CPU for which CMocka is not installed.
 */
#ifndef IOP_TEST_CMOCKA_H
#define IOP_TEST_CMOCKA_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct CMUnitTest {
    const char *name;
    void (*run)(void **state);
    int (*setup)(void **state);
    int (*teardown)(void **state);
};

int run_test_group(const struct CMUnitTest *tests, size_t count, int (*setup)(void **state),
                   int (*teardown)(void **state));
_Noreturn void skip(void);
void check_truth(bool holds, const char *claim, const char *file, int line);
void check_range(uintmax_t value, uintmax_t low, uintmax_t high, const char *file, int line);

/* NOLINTBEGIN(bugprone-reserved-identifier): CMocka's names, with which a helper blames its caller
 */
_Noreturn void _fail(const char *file, int line);
void _assert_int_equal(uintmax_t left, uintmax_t right, const char *file, int line);
void _assert_string_equal(const char *left, const char *right, const char *file, int line);
void _assert_memory_equal(const void *left, const void *right, size_t size, const char *file,
                          int line);
/* NOLINTEND(bugprone-reserved-identifier) */

#define cmocka_unit_test_setup_teardown(test, setup, teardown)                                     \
    {                                                                                              \
        .name = #test, test, setup, teardown                                                       \
    }
#define cmocka_unit_test_setup(test, setup) cmocka_unit_test_setup_teardown(test, setup, NULL)
#define cmocka_unit_test_teardown(test, teardown)                                                  \
    cmocka_unit_test_setup_teardown(test, NULL, teardown)
#define cmocka_unit_test(test) cmocka_unit_test_setup_teardown(test, NULL, NULL)
#define cmocka_run_group_tests(tests, setup, teardown)                                             \
    run_test_group(tests, sizeof(tests) / sizeof((tests)[0]), setup, teardown)
#define cmocka_run_group_tests_name(name, tests, setup, teardown)                                  \
    ((void)(name), cmocka_run_group_tests(tests, setup, teardown))

#define assert_true(claim)                  check_truth(claim, #claim, __FILE__, __LINE__)
#define assert_false(claim)                 assert_true(!(claim))
#define assert_null(pointer)                assert_true((pointer) == NULL)
#define assert_non_null(pointer)            assert_true((pointer) != NULL)
#define assert_ptr_equal(a, b)              assert_true((const void *)(a) == (const void *)(b))
#define assert_ptr_not_equal(a, b)          assert_true((const void *)(a) != (const void *)(b))
#define assert_int_not_equal(a, b)          assert_true((uintmax_t)(a) != (uintmax_t)(b))
#define assert_string_not_equal(a, b)       assert_true(strcmp(a, b) != 0)
#define assert_memory_not_equal(a, b, size) assert_true(memcmp(a, b, size) != 0)

#define assert_int_equal(a, b)          _assert_int_equal((uintmax_t)(a), (uintmax_t)(b), __FILE__, __LINE__)
#define assert_string_equal(a, b)       _assert_string_equal(a, b, __FILE__, __LINE__)
#define assert_memory_equal(a, b, size) _assert_memory_equal(a, b, size, __FILE__, __LINE__)
#define assert_in_range(value, low, high)                                                          \
    check_range((uintmax_t)(value), (uintmax_t)(low), (uintmax_t)(high), __FILE__, __LINE__)

#define print_message printf
#define print_error   printf
#define fail()        _fail(__FILE__, __LINE__)
#define fail_msg(...) (printf(__VA_ARGS__), fail())

#define test_malloc malloc
#define test_calloc calloc
#define test_free   free

#endif
