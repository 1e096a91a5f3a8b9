/* Views: a profile's value at another index, or with another type, access or default. */
#include "fixture.h"

static void a_view_and_its_source_are_one_value(void **state)
{
    (void)state;
    static const iop_object rows[] = {
        {0x2000, .access = RW, .source = 0x951A},
        {0x2001, .access = RW, .source = 0x951A, .source_sub = 3},
        {0x2002, 5, 2, .access = RW, .source = 0x951A, .source_sub = 2},
        {0x2003, 3, 2, .access = RW, .source = 0x951A},
    };
    iop_device *device = start(SETUP(rows));
    bus_write(device, 0x2001, 0, -77);
    assert_int_equal(bus_read(device, 0x951A, 3), -77);
    assert_int_equal(bus_read(device, 0x2000, 3), -77);
    assert_int_equal(bus_read(device, 0x2002, 6), -77);
    assert_int_equal(bus_read(device, 0x2003, 3), -77);
    assert_int_equal(bus_read(device, 0x2002, 5), 0);
    assert_int_equal(bus_read(device, 0x2000, 0), CHANNELS);
    assert_int_equal(bus_read(device, 0x2002, 0), 6);
    assert_int_equal(try_write(device, 0x2000, 0, 1), IOP_ABORT_READ_ONLY);
    assert_int_equal(try_write(device, 0x2000, 5, 1), IOP_ABORT_NO_SUB_INDEX);
    assert_int_equal(try_write(device, 0x2001, 1, 1), IOP_ABORT_NO_SUB_INDEX);
    assert_int_equal(try_write(device, 0x2003, 2, 1), IOP_ABORT_NO_SUB_INDEX);
}

static void a_narrower_view_saturates(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT(integer_types); i++) {
        const number_type *type = &integer_types[i];
        const iop_object rows[] = {{0x2000, .type = type->type, .access = RW, .source = 0x950A}};
        iop_device *device = start(SETUP(rows));
        bus_write(device, 0x950A, 1, INT32_MIN);
        bus_write(device, 0x950A, 2, INT32_MAX);
        assert_int_equal(bus_read(device, 0x2000, 1), type->lowest);
        assert_int_equal(bus_read(device, 0x2000, 2),
                         type->type == IOP_UNSIGNED32 ? INT32_MAX : type->highest);
    }
}

static void a_view_takes_only_what_its_source_takes(void **state)
{
    (void)state;
    static const iop_object rows[] = {
        {0x2000, .type = IOP_INTEGER32, .access = RW, .source = 0x6132},
        {0x2001, .type = IOP_REAL32, .access = RW, .source = 0x950A},
        {0x2002, .type = IOP_UNSIGNED8, .access = RW, .source = 0x6110},
    };
    iop_device *device = start(SETUP(rows));
    assert_int_equal(try_write(device, 0x2000, 1, 10), IOP_ABORT_TOO_HIGH);
    assert_int_equal(try_write(device, 0x2000, 1, 256), IOP_ABORT_TOO_HIGH);
    assert_int_equal(try_write(device, 0x2000, 1, -256), IOP_ABORT_TOO_LOW);
    assert_int_equal(try_write(device, 0x2001, 1, REAL_NAN), IOP_ABORT_INVALID);
    assert_int_equal(iop_set_real(device, 0x2001, 1, 3e9F), IOP_ABORT_TOO_HIGH);
    bus_write(device, 0x2001, 1, REAL_HALF);
    assert_int_equal(bus_read(device, 0x950A, 1), 1);
    assert_int_equal(bus_read(device, 0x2001, 1), REAL_ONE);

    /* Version 1.2 codes a general sensor as 0. */
    assert_int_equal(try_write(device, 0x2002, 1, IOP_SENSOR_GENERAL), IOP_ABORT_INVALID);
    bus_write(device, 0x2002, 1, 0);
    assert_int_equal(bus_read(device, 0x2002, 1), 0);
}

static void a_view_at_the_same_index_changes_its_access(void **state)
{
    (void)state;
    static const iop_object rows[] = {
        {0x6132, .access = RO, .source = 0x6132},
        {0x91EE, .access = RW, .source = 0x91EE},
        {0x950A, .access = RW | PDO, .source = 0x950A},
    };
    iop_device *device = start(SETUP(rows));
    const uint32_t entries[] = {IOP_LINK(0x950A, 1, 32), IOP_LINK(0x6132, 1, 8)};
    size_t failed = 0;
    assert_int_equal(try_write(device, 0x6132, 1, 1), IOP_ABORT_READ_ONLY);
    bus_write(device, 0x91EE, 1, 5);
    assert_int_equal(iop_map_check(device, IOP_FROM_DEVICE, entries, 2, 8, &failed),
                     IOP_ABORT_NOT_MAPPABLE);
    assert_int_equal(failed, 1);
}

static void views_show_rows_that_have_no_number_in_memory(void **state)
{
    (void)state;
    static const iop_object rows[] = {
        {0x2000, .access = RO | PDO | STORE, .source = 0x6E00},
        {0x2001, .type = IOP_OCTET_STRING, .access = RO, .source = 0x6E08},
    };
    setup *self = SETUP(rows);
    self->config.identity = &self->identity;
    iop_device *device = start(self);
    const uint32_t entry = IOP_LINK(0x2000, 0, 32);
    uint8_t image[4];
    assert_int_equal(bus_read(device, 0x2000, 0), 0x0102034B);
    assert_int_equal(entry_at(device, 0x2000, 0).access, RO | PDO);
    assert_int_equal(iop_set_integer(device, 0x2000, 0, 1), IOP_ABORT_READ_ONLY);
    assert_int_equal(iop_map_pack(rig_map(device, IOP_FROM_DEVICE, &entry, 1), image, 4), 0);
    assert_memory_equal(image, "\x4B\x03\x02\x01", 4);
    bus_write(device, 0x6503, 1, entry);
    bus_write(device, 0x6508, 1, IOP_ALARM_ABOVE);
    iop_process(device, 1000, true);
    assert_int_equal(bus_read(device, 0x650D, 1), 1);
    assert_bytes(device, 0x2001, 0, "CP-4", 4);
}

static iop_abort to_units(iop_request *request)
{
    request->number /= 1000;
    return IOP_ABORT_NONE;
}

static iop_abort to_counts(iop_request *request)
{
    request->number *= 1000;
    return IOP_ABORT_NONE;
}

static void callbacks_scale_a_view_beyond_its_own_type(void **state)
{
    (void)state;
    static const iop_object_rules rules = {sizeof rules, .read = to_units, to_counts};
    static const iop_object rows[] = {
        {0x2000, .type = IOP_INTEGER16, .access = RW, .source = 0x950B, .rules = &rules}};
    iop_device *device = start(SETUP(rows));
    bus_write(device, 0x2000, 1, 30000);
    assert_int_equal(bus_read(device, 0x950B, 1), 30000000);
    assert_int_equal(bus_read(device, 0x2000, 1), 30000);
    assert_int_equal(entry_at(device, 0x2000, 1).initial, 0); /* one count */
    assert_false(entry_at(device, 0x2000, 1).limited);
}

static void a_views_default_is_that_of_its_source_everywhere(void **state)
{
    (void)state;
    static const iop_object_rules rules = {sizeof rules, .read = to_units, to_counts};
    static const iop_object early[] = {
        {0x2001, .access = RW | INITIAL, .source = 0x950A, .source_sub = 2, .initial = 7,
         .rules = &rules},
        {0x2002, .type = IOP_INTEGER8, .access = RW, .source = 0x950A},
    };
    static const iop_object late[] = {
        {0x2000, 1, 3, .access = RO | INITIAL, .source = 0x950A, .initial = -5}};
    setup *self = SETUP(early);
    self->table.next = &SETUP(late)->table;
    iop_device *device = start(self);
    const int32_t defaults[] = {-5, 7000, -5, 0};
    for (uint8_t sub = 1; sub <= (uint8_t)CHANNELS; sub++) {
        assert_int_equal(bus_read(device, 0x950A, sub), defaults[sub - 1]);
        assert_int_equal(entry_at(device, 0x950A, sub).initial, defaults[sub - 1]);
    }
    assert_int_equal(entry_at(device, 0x951A, 2).initial, 0);
    assert_int_equal(entry_at(device, 0x2001, 0).initial, 7);
    assert_int_equal(entry_at(device, 0x2002, 2).initial, 127);

    bus_write(device, 0x950A, 2, 1);
    iop_restore_defaults(device, 0x2000, 0x2FFF);
    assert_int_equal(bus_read(device, 0x950A, 2), 1);
    iop_restore_defaults(device, 0x950A, 0x950A);
    assert_int_equal(bus_read(device, 0x950A, 2), 7000);
}

static void a_read_only_view_gives_an_unstored_source_its_default(void **state)
{
    (void)state;
    static const iop_object rows[] = {
        {0x2000, .access = RO | INITIAL, .source = 0x6162, .initial = IOP_CONTROL_RESET}};
    iop_device *device = start(SETUP(rows));
    assert_int_equal(bus_read(device, 0x6162, 4), IOP_CONTROL_RESET);
    bus_write(device, 0x6162, 4, 0);
    assert_int_equal(iop_notify(device, IOP_BUS_RESET), IOP_OK);
    assert_int_equal(bus_read(device, 0x6162, 4), IOP_CONTROL_RESET);
}

static void described_limits_are_those_that_a_write_meets(void **state)
{
    (void)state;
    static const iop_object_rules wide = {sizeof wide, true, 2, 100, .read = NULL};
    static const iop_object rows[] = {
        {0x2000, .access = RW, .source = 0x6132, .rules = &wide},
        {0x2001, .type = IOP_INTEGER32, .access = RW, .source = 0x6162},
        {0x2002, .type = IOP_INTEGER8, .access = RW, .source = 0x6508},
    };
    iop_device *device = start(SETUP(rows));
    for (size_t i = 0; i < COUNT(rows); i++) {
        const iop_entry entry = entry_at(device, rows[i].index, 1);
        assert_true(entry.limited);
        bus_write(device, entry.index, 1, entry.minimum);
        bus_write(device, entry.index, 1, entry.maximum);
        assert_int_equal(try_write(device, entry.index, 1, entry.minimum - 1), IOP_ABORT_TOO_LOW);
        assert_int_equal(try_write(device, entry.index, 1, entry.maximum + 1), IOP_ABORT_TOO_HIGH);
    }
}

static void a_read_through_a_view_acknowledges(void **state)
{
    (void)state;
    static const iop_object rows[] = {{0x2000, .access = RO, .source = 0x9126, .source_sub = 3}};
    iop_device *device = start(SETUP(rows));
    assert_int_equal(iop_amplifier_report_sensitivity(device, 3, 9400), IOP_OK);
    assert_int_equal(bus_read(device, 0x2000, 0), 9400);
    iop_process(device, 0, false);
    assert_false(has_status(device, 3, IOP_STATUS_NEW_SENSITIVITY));
}

typedef struct news {
    uint32_t entries[64];
    size_t count;
} news;

static void note_news(void *context, uint16_t index, uint8_t sub)
{
    news *heard = context;
    assert_true(heard->count < COUNT(heard->entries));
    heard->entries[heard->count++] = (uint32_t)index << 8 | sub;
}

static void news_comes_for_each_mappable_entry_that_shows_the_value(void **state)
{
    (void)state;
    static const iop_object rows[] = {
        {0x2000, .access = RO | PDO, .source = 0x6152},
        {0x2001, .access = RO, .source = 0x6152},
        {0x2002, 1, .access = RO | PDO, .source = 0x6152, .source_sub = 4},
        {0x2002, 2, 2, .access = RO | PDO, .source = 0x6152, .source_sub = 2},
        {0x2003, .access = RO | PDO, .source = 0x6152, .source_sub = 4},
        {.index = 0x6152},
    };
    news heard = {0};
    const iop_hooks hooks = {sizeof hooks, &heard, .changed = note_news};
    iop_device *device = rig_start(&SETUP(rows)->config, &hooks);
    iop_process(device, 0, false);
    heard.count = 0;
    assert_int_equal(iop_report_input_fault(device, 3, IOP_INPUT_BREAK), IOP_OK);
    iop_process(device, 0, false);
    assert_int_equal(heard.count, 2);
    assert_int_equal(heard.entries[0], 0x200003);
    assert_int_equal(heard.entries[1], 0x200203);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(a_view_and_its_source_are_one_value),
        RIG_TEST(a_narrower_view_saturates),
        RIG_TEST(a_view_takes_only_what_its_source_takes),
        RIG_TEST(a_view_at_the_same_index_changes_its_access),
        RIG_TEST(views_show_rows_that_have_no_number_in_memory),
        RIG_TEST(callbacks_scale_a_view_beyond_its_own_type),
        RIG_TEST(a_views_default_is_that_of_its_source_everywhere),
        RIG_TEST(a_read_only_view_gives_an_unstored_source_its_default),
        RIG_TEST(described_limits_are_those_that_a_write_meets),
        RIG_TEST(a_read_through_a_view_acknowledges),
        RIG_TEST(news_comes_for_each_mappable_entry_that_shows_the_value),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
