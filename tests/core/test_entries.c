/* Enumeration, descriptions and names. */
#include "fixture.h"

#include <stdio.h>
#include <string.h>

static const iop_object_rules percent = {sizeof percent, true, 5, 100, .read = NULL};

static const iop_object rows[] = {
    {0x1008, .type = IOP_VISIBLE_STRING, .access = CONST, .data = "CP-4"},
    {0x2000, .type = IOP_UNSIGNED8, .access = RW | STORE, IN(u8), .initial = 50, .rules = &percent},
    {0x2001, 1, 3, IOP_UNSIGNED16, RO | PDO, IN(words[0])},
    {0x2002, 1, .type = IOP_VISIBLE_STRING, .access = RW, IN(text)},
    {0x2002, 255, .type = IOP_INTEGER24, .access = CONST, .initial = -3},
    {0x2003, .access = RO, .source = 0x951A},
    {0x2004, .access = RO, .source = 0x6E40, .source_sub = 2},
    {0x2005, 1, .access = RO, .source = 0x6E40, .source_sub = 2},
    {0x2005, 2, .access = RO, .source = 0x951A, .source_sub = 3},
    {0x2006, .access = RO, .source = 0x6E40},
    {.index = 0x6131},
    {0xFFFF, .type = IOP_BOOLEAN, .access = CONST, .initial = 1},
};

static iop_device *start_full(void)
{
    static const iop_object_name names[] = {
        {0x2000, 0, "Gain #"}, {0x2002, 255, "Last"}, {0x2006, 0, "Network"}, {0, 0, NULL}};
    setup *full = SETUP(rows);
    full->table.names = names;
    full->config.identity = &full->identity;
    return start(full);
}

static void enumeration_gives_what_a_masters_scan_finds_in_order(void **state)
{
    (void)state;
    iop_device *device = start_full();
    iop_entry entry = {.struct_size = sizeof entry};
    size_t count = 0;
    for (uint32_t key = 0; key <= 0xFFFFFF; key++) {
        size_t size = 0;
        const iop_abort code =
            iop_peek(device, (uint16_t)(key >> 8), (uint8_t)key, 0, NULL, 0, &size);
        if (code == IOP_ABORT_NO_OBJECT) {
            key |= 0xFF;
        } else if (code != IOP_ABORT_NO_SUB_INDEX) {
            assert_true(iop_next_entry(device, &entry));
            assert_int_equal((uint32_t)entry.index << 8 | entry.sub, key);
            assert_int_equal((entry.access & IOP_READ) != 0, code == IOP_ABORT_NONE);
            assert_true(size <= entry.size && entry.sub <= entry.highest_sub);
            count++;
        }
    }
    assert_false(iop_next_entry(device, &entry));
    assert_true(count > 150);
}

static iop_abort shorten(iop_request *request)
{
    request->size = 1;
    return IOP_ABORT_NONE;
}

static void only_numbers_and_plain_bytes_have_a_fixed_size(void **state)
{
    (void)state;
    static const iop_object_rules shortened = {sizeof shortened, .read = shorten};
    static const iop_object bytes[] = {
        {0x2000, .type = IOP_OCTET_STRING, .access = RW, IN(octets)},
        {0x2001, .type = IOP_OCTET_STRING, .access = RO, IN(octets), .rules = &shortened},
        {0x2002, .type = IOP_VISIBLE_STRING, .access = RW, IN(text)},
    };
    iop_device *device = start(SETUP(bytes));
    assert_true(entry_at(device, 0x9130, 1).fixed_size);
    assert_true(entry_at(device, 0x2000, 0).fixed_size);
    assert_false(entry_at(device, 0x2001, 0).fixed_size);
    assert_false(entry_at(device, 0x2002, 0).fixed_size);
}

static void enumeration_starts_anywhere(void **state)
{
    (void)state;
    static const uint32_t steps[][2] = {
        {0x100000, 0x100800}, {0x200164, 0x200200}, {0x200207, 0x2002FF}, {0x613101, 0x613200}};
    iop_device *device = start_full();
    for (size_t i = 0; i < COUNT(steps); i++) {
        iop_entry entry = {sizeof entry, .index = (uint16_t)(steps[i][0] >> 8),
                           (uint8_t)steps[i][0]};
        assert_true(iop_next_entry(device, &entry));
        assert_int_equal((uint32_t)entry.index << 8 | entry.sub, steps[i][1]);
    }
}

static void a_description_gives_shape_type_access_default_and_limits(void **state)
{
    (void)state;
    /* clang-format off */
    static const iop_entry expected[] = {
        {.index = 0x1008, 0,   0,   IOP_VAR,    IOP_VISIBLE_STRING, CONST,                      false, 4, 0, 0, 0},
        {.index = 0x2000, 0,   0,   IOP_VAR,    IOP_UNSIGNED8,      RW | STORE | INITIAL,       true,  1, 50, 5, 100},
        {.index = 0x2001, 0,   3,   IOP_ARRAY,  IOP_UNSIGNED8,      CONST | INITIAL,            false, 1, 3, 0, 0},
        {.index = 0x2001, 3,   3,   IOP_ARRAY,  IOP_UNSIGNED16,     RO | PDO,                   false, 2, 0, 0, 0},
        {.index = 0x2002, 1,   255, IOP_RECORD, IOP_VISIBLE_STRING, RW,                         false, 6, 0, 0, 0},
        {.index = 0x2002, 255, 255, IOP_RECORD, IOP_INTEGER24,      CONST | INITIAL,            false, 3, -3, 0, 0},
        {.index = 0x2003, 1,   4,   IOP_ARRAY,  IOP_INTEGER32,      RO | STORE | INITIAL,       false, 4, 0, 0, 0},
        {.index = 0x2004, 0,   0,   IOP_VAR,    IOP_UNSIGNED32,     RO | STORE | INITIAL,       false, 4, 0xFF000000, 0, 0},
        {.index = 0x2006, 3,   3,   IOP_RECORD, IOP_OCTET_STRING,   RO,                         false, 6, 0, 0, 0},
        {.index = 0x6132, 2,   4,   IOP_ARRAY,  IOP_UNSIGNED8,      RW | PDO | STORE | INITIAL, true,  1, 2, 0, 9},
        {.index = 0x6E00, 0,   0,   IOP_VAR,    IOP_UNSIGNED32,     CONST | INITIAL,            false, 4, 0x0102034B, 0, 0},
        {.index = 0x6E40, 1,   3,   IOP_RECORD, IOP_UNSIGNED32,     RW | STORE | INITIAL,       false, 4, 0x0A000001, 0, 0},
        {.index = 0x951B, 4,   4,   IOP_ARRAY,  IOP_INTEGER32,      RW | STORE | INITIAL,       true,  4, 1, 0, INT32_MAX},
    };
    /* clang-format on */
    iop_device *device = start_full();
    bus_write(device, 0x2000, 0, 51);
    bus_write(device, 0x6132, 2, 3);
    for (const iop_entry *want = expected; want < expected + COUNT(expected); want++) {
        const iop_entry entry = entry_at(device, want->index, want->sub);
        assert_int_equal(entry.index << 8 | entry.sub, want->index << 8 | want->sub);
        assert_int_equal(entry.highest_sub, want->highest_sub);
        assert_int_equal(entry.object_code, want->object_code);
        assert_int_equal(entry.type, want->type);
        assert_int_equal(entry.access, want->access);
        assert_int_equal(entry.size, want->size);
        assert_int_equal(entry.initial, want->initial);
        assert_int_equal(entry.limited, want->limited);
        assert_int_equal(entry.limited ? entry.minimum : 0, want->minimum);
        assert_int_equal(entry.limited ? entry.maximum : 0, want->maximum);
    }
}

static void every_described_default_is_what_a_new_device_answers(void **state)
{
    (void)state;
    iop_device *device = start_full();
    size_t count = 0;
    for (iop_entry entry = {.struct_size = sizeof entry}; iop_next_entry(device, &entry);) {
        if ((entry.access & (RO | INITIAL)) == (RO | INITIAL)) {
            assert_int_equal(bus_read(device, entry.index, entry.sub), entry.initial);
            count++;
        }
    }
    assert_true(count > 100);
}

static void a_description_needs_an_entry_and_its_struct_size(void **state)
{
    (void)state;
    iop_device *device = start_full();
    iop_entry entry = {.struct_size = sizeof entry};
    assert_int_equal(iop_find_entry(device, 0x6131, 0, &entry), IOP_ABORT_NO_OBJECT);
    assert_int_equal(iop_find_entry(device, 0x2002, 2, &entry), IOP_ABORT_NO_SUB_INDEX);
    entry.struct_size--;
    assert_int_equal(iop_find_entry(device, 0x2000, 0, &entry), IOP_ABORT_TYPE);
    assert_false(iop_next_entry(device, &entry));
    assert_int_equal(entry.index, 0);
}

static void objects_and_record_members_have_names(void **state)
{
    (void)state;
    static const iop_object_name expected[] = {
        {0x9130, 0, "Process value"},
        {0x9130, 1, ""},
        {0x950A, 0, "Alarm 1 level"},
        {0x951A, 0, "Alarm 2 level"},
        {0x952A, 0, ""},
        {0x6E40, 0, "Address table"},
        {0x6E40, 3, "MAC address"},
        {0x6E40, 4, ""},
        {0x1008, 0, ""},
        {0x2000, 0, "Gain #"},
        {0x2002, 255, "Last"},
        {0x2003, 0, "Alarm 2 level"},
        {0x2003, 1, ""},
        {0x2004, 0, "Subnet mask"},
        {0x2005, 0, ""},
        {0x2005, 1, "Subnet mask"},
        {0x2005, 2, "Alarm 2 level"},
        {0x2006, 0, "Network"},
        {0x2006, 1, "IP address"},
        {0x2001, 0, ""},
    };
    iop_device *device = start_full();
    for (size_t i = 0; i < COUNT(expected); i++) {
        char name[40] = "?";
        const size_t length =
            iop_entry_name(device, expected[i].index, expected[i].sub, name, sizeof name);
        assert_string_equal(name, expected[i].text);
        assert_int_equal(length, strlen(expected[i].text));
    }
}

static void every_object_of_the_profile_has_a_name(void **state)
{
    (void)state;
    iop_profile *const editions[] = {iop_euromap75_amplifier, iop_euromap75_v11_amplifier};
    for (size_t i = 0; i < COUNT(editions); i++) {
        setup *plain = new_setup(NULL, 0);
        plain->amplifier.profile = editions[i];
        plain->config.identity = &plain->identity;
        iop_device *device = start(plain);
        for (iop_entry entry = {.struct_size = sizeof entry}; iop_next_entry(device, &entry);) {
            const bool named = entry.sub == 0 || entry.object_code == IOP_RECORD;
            assert_int_equal(iop_entry_name(device, entry.index, entry.sub, NULL, 0) > 0, named);
        }
    }
}

static void a_name_is_cut_as_by_snprintf(void **state)
{
    (void)state;
    iop_device *device = start_full();
    const char *const whole = "Alarm 2 level";
    for (size_t capacity = 0; capacity < 16; capacity++) {
        char name[] = "????????????????";
        char expected[] = "????????????????";
        const int length = snprintf(expected, capacity, "%s", whole);
        assert_int_equal(iop_entry_name(device, 0x951A, 0, name, capacity), length);
        assert_memory_equal(name, expected, sizeof name);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(enumeration_gives_what_a_masters_scan_finds_in_order),
        RIG_TEST(only_numbers_and_plain_bytes_have_a_fixed_size),
        RIG_TEST(enumeration_starts_anywhere),
        RIG_TEST(a_description_gives_shape_type_access_default_and_limits),
        RIG_TEST(every_described_default_is_what_a_new_device_answers),
        RIG_TEST(a_description_needs_an_entry_and_its_struct_size),
        RIG_TEST(objects_and_record_members_have_names),
        RIG_TEST(every_object_of_the_profile_has_a_name),
        RIG_TEST(a_name_is_cut_as_by_snprintf),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
