/* What the dictionary offers so that rows can say all that an EDS can. */
#include "support/rig.h"

#include <string.h>

enum {
    RW = IOP_READ | IOP_WRITE
};

static struct variables {
    uint8_t wide[8];
    int64_t written;
} variables;

static iop_device *start(const iop_object *rows, size_t count, const iop_object_name *names,
                         uint32_t name_count)
{
    static const iop_alarms_config alarms = {sizeof alarms, iop_euromap75_alarms, 1, 1};
    static iop_object_table table;
    static const iop_config config = {sizeof config, .objects = &table,
                                      .object_support = iop_object_support, .alarms = &alarms};
    table = (iop_object_table){sizeof table,
                               .object_count = (uint16_t)count,
                               .objects = rows,
                               .context = &variables,
                               .context_size = sizeof variables,
                               .names = names,
                               .sorted_name_count = name_count};
    return rig_start(&config, NULL);
}

static void a_wide_number_is_bytes_under_its_own_code(void **state)
{
    (void)state;
    static const iop_object rows[] = {{0x2000, .type = IOP_INTEGER64, .access = RW | IOP_MAPPABLE,
                                       .data = "12345678", IOP_VARIABLE(struct variables, wide)}};
    iop_device *device = start(rows, COUNT(rows), NULL, 0);
    iop_entry entry = {.struct_size = sizeof entry};
    int64_t number = 0;
    assert_int_equal(iop_find_entry(device, 0x2000, 0, &entry), IOP_ABORT_NONE);
    assert_int_equal(entry.type, 0x15);
    assert_int_equal(entry.size, 8);
    assert_int_equal(iop_write(device, 0x2000, 0, "1234567", 7), IOP_ABORT_TOO_SHORT);
    assert_int_equal(iop_get_integer(device, 0x2000, 0, &number), IOP_ABORT_TYPE);

    const uint32_t whole = IOP_LINK(0x2000, 0, 64);
    const uint32_t start_of_it = IOP_LINK(0x2000, 0, 16);
    uint8_t image[8];
    iop_map_unpack(rig_map(device, IOP_TO_DEVICE, &start_of_it, 1), "ab", 2);
    iop_map_pack(rig_map(device, IOP_FROM_DEVICE, &whole, 1), image, sizeof image);
    assert_memory_equal(image, "ab345678", 8);

    const uint32_t refused[][2] = {{IOP_LINK(1, 0, 1), IOP_LINK(0x2000, 0, 8)},
                                   {IOP_LINK(5, 0, 8), IOP_LINK(0x2000, 0, 12)},
                                   {IOP_LINK(5, 0, 8), IOP_LINK(0x2000, 0, 72)}};
    for (size_t i = 0; i < COUNT(refused); i++) {
        assert_int_equal(iop_map_check(device, IOP_TO_DEVICE, refused[i], 2, SIZE_MAX, NULL),
                         IOP_ABORT_NOT_MAPPABLE);
    }
}

static iop_abort read_true(iop_request *request)
{
    request->number = 1;
    return IOP_ABORT_NONE;
}

static void keep(const iop_request *request)
{
    variables.written = request->number;
}

static void a_callback_stands_in_for_a_right_that_the_source_lacks(void **state)
{
    (void)state;
    static const iop_object_rules rules = {sizeof rules, .read = read_true};
    static const iop_object_rules keeps = {sizeof keeps, .write = keep};
    static const iop_object rows[] = {
        {0x6600, .access = RW, .source = 0x6600, .rules = &keeps},
        {0x6610, .access = RW, .source = 0x6610, .rules = &rules},
    };
    iop_device *device = start(rows, COUNT(rows), NULL, 0);
    assert_int_equal(bus_read(device, 0x6610, 0), 1);
    bus_write(device, 0x6600, 1, 0x55);
    assert_int_equal(variables.written, 0x55);
    assert_int_equal(bus_read(device, 0x6600, 1), 0);
}

static void rows_may_state_their_object_code_and_sort_their_names(void **state)
{
    (void)state;
    static const iop_object rows[] = {
        {0x2000, 1, .type = IOP_UNSIGNED8, .access = IOP_READ, .object_code = IOP_ARRAY},
        {0x2000, 3, .type = IOP_UNSIGNED8, .access = IOP_READ},
        {0x2001, .type = IOP_UNSIGNED8, .access = IOP_READ},
    };
    static const iop_object_name names[] = {{0x2000, 0, "a"}, {0x2000, 3, "b"}, {0x2001, 0, "c"}};
    iop_device *device = start(rows, COUNT(rows), names, COUNT(names));
    iop_entry entry = {.struct_size = sizeof entry};
    assert_int_equal(iop_find_entry(device, 0x2000, 3, &entry), IOP_ABORT_NONE);
    assert_int_equal(entry.object_code, IOP_ARRAY);
    char name[4];
    for (size_t i = 0; i < COUNT(names); i++) {
        iop_entry_name(device, names[i].index, names[i].sub, name, sizeof name);
        assert_string_equal(name, names[i].text);
    }
    assert_int_equal(iop_entry_name(device, 0x2000, 1, name, sizeof name), 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(a_wide_number_is_bytes_under_its_own_code),
        RIG_TEST(a_callback_stands_in_for_a_right_that_the_source_lacks),
        RIG_TEST(rows_may_state_their_object_code_and_sort_their_names),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
