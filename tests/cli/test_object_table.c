/* How `describe` folds a dictionary, on vendor rows made for the purpose. */
#include "shell.h"

#include "text/object_table.h"

#include <string.h>

#define CONSTANT(index, type_, value)                                                              \
    {                                                                                              \
        index, .type = (type_), .access = IOP_READ | IOP_CONSTANT | IOP_HAS_INITIAL,               \
               .initial = (value)                                                                  \
    }

static const iop_object rows[] = {
    CONSTANT(0x1000, IOP_UNSIGNED8, 1),       CONSTANT(0x2000, IOP_UNSIGNED8, 1),
    CONSTANT(0x2001, IOP_UNSIGNED8, 1),       CONSTANT(0x2002, IOP_UNSIGNED8, 1),
    CONSTANT(0x2003, IOP_UNSIGNED8, 2),       CONSTANT(0x2100, IOP_UNSIGNED8, 1),
    CONSTANT(0x2101, IOP_UNSIGNED8, 1),       CONSTANT(0x2103, IOP_UNSIGNED8, 1),
    CONSTANT(0x6126, IOP_REAL32, 0),          CONSTANT(0x650A, IOP_REAL32, 0x3FC00000),
    CONSTANT(0x651A, IOP_REAL32, 0x3FC00000), CONSTANT(0x652A, IOP_REAL32, 0x3FC00000),
    CONSTANT(0x750A, IOP_INTEGER16, 15),      CONSTANT(0x751A, IOP_INTEGER16, 15),
    CONSTANT(0x752A, IOP_INTEGER16, 15),      CONSTANT(0x9126, IOP_INTEGER32, 0),
    CONSTANT(0x950A, IOP_INTEGER32, 15),      CONSTANT(0x951A, IOP_INTEGER32, 15),
    CONSTANT(0x952A, IOP_INTEGER32, 15),
};

static const iop_object_name names[] = {
    {0x1000, 0, "a|b <i>"},        {0x2000, 0, "24 V supply 9"},
    {0x2001, 0, "24 V supply 10"}, {0x2002, 0, "24 V supply 11"},
    {0x2003, 0, "24 V supply 12"}, {0x2100, 0, "Fan 1"},
    {0x2101, 0, "Fan 2"},          {0x2103, 0, "Fan 3"},
    {0x6126, 0, "Factor"},         {0x650A, 0, "Level 1"},
    {0x651A, 0, "Level 2"},        {0x652A, 0, "Level 3"},
    {0x750A, 0, "Level 1"},        {0x751A, 0, "Level 2"},
    {0x752A, 0, "Level 3"},        {0x9126, 0, "Sensitivity"},
    {0x950A, 0, "Level 1"},        {0x951A, 0, "Level 2"},
    {0x952A, 0, "Level 3"},        {0},
};

static const char *table(bool is_markdown)
{
    static const iop_object_table objects = {sizeof objects, COUNT(rows), .objects = rows,
                                             .names = names};
    static const iop_config config = {sizeof config, .objects = &objects,
                                      .object_support = iop_object_support};
    FILE *out = fopen("table", "w");
    assert_true(print_object_table(out, "test", rig_start(&config, NULL), NULL, is_markdown));
    fclose(out);
    rig_release(NULL);
    return read_file("table");
}

static void family_of_typed_objects_takes_one_row(void **state)
{
    (void)state;
    const char *page = table(true);
    assert_contains(
        page, "| x50A, x51A … x52A | 00 | Level 1…3 | x = 6, 7, 9 | const |  |  |  | 1.5 |\n");
    assert_int_equal(count_of(page, "Level"), 1);
    assert_contains(page, "6 is Real32");
}

static void what_differs_keeps_its_own_row(void **state)
{
    (void)state;
    const char *page = table(true);
    assert_contains(page, "| 2000, 2001 … 2002 | 00 | 24 V supply 9…11 |");
    assert_contains(page, "| 2003 | 00 | 24 V supply 12 |");
    assert_int_equal(count_of(page, "Fan"), 3);
    assert_contains(page, "| 6126 | 00 | Factor | Real32 |");
    assert_contains(page, "| 9126 | 00 | Sensitivity | Integer32 |");
}

static void communication_objects_come_last_and_names_stay_text(void **state)
{
    (void)state;
    const char *section = strstr(table(true), "## Communication objects");
    assert_contains(section, "| 1000 | 00 | a\\|b \\<i\\> |");
    assert_int_equal(count_of(section, "const"), 1);
}

static void text_names_every_index(void **state)
{
    (void)state;
    const char *text = table(false);
    assert_int_equal(count_of(text, ":00 "), COUNT(rows));
    assert_contains(text, "\n751A:00 ");
}

static void a_long_name_is_cut_between_characters(void **state)
{
    (void)state;
#define EUROS_7  "€€€€€€€"
#define EUROS_35 EUROS_7 EUROS_7 EUROS_7 EUROS_7 EUROS_7
    write_file("a.eds",
               "[2000]\nObjectType=9\nParameterName=" EUROS_35 EUROS_35
               "\n[2000sub1]\nDataType=5\nAccessType=ro\nParameterName=" EUROS_35 EUROS_35);
    const finished result = ioprofile("", "describe", "a.eds");
    assert_contains(result.out, "€: €");
    assert_int_equal(count_of(result.out, "\xE2"), count_of(result.out, "€"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SHELL_TEST(family_of_typed_objects_takes_one_row),
        SHELL_TEST(what_differs_keeps_its_own_row),
        SHELL_TEST(communication_objects_come_last_and_names_stay_text),
        SHELL_TEST(text_names_every_index),
        SHELL_TEST(a_long_name_is_cut_between_characters),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
