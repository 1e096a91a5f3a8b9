/* The dictionary against the manual's survey and detail tables, typed from there. */
#include "machine.h"
#include "support/shorthand.h"

enum {
    ZONES = 0xFF
};

typedef struct listed {
    uint16_t index;
    uint8_t first;
    uint8_t last;
    uint8_t type;
    uint8_t access;
} listed;

/* clang-format off */
static const listed manual[] = {
    /* CiA 301, for the services in "CANopen Features"; and the heartbeat and storage. */
    {0x1000, 0, 0, U32, RO}, {0x1001, 0, 0, U8, RO}, {0x1003, 0, 0, U8, RW}, {0x1003, 1, 8, U32, RO},
    {0x1008, 0, 0, TEXT, RO}, {0x100C, 0, 0, U16, RW}, {0x100D, 0, 0, U8, RW},
    {0x1010, 1, 1, U32, RW}, {0x1011, 1, 1, U32, RW}, {0x1014, 0, 0, U32, RW},
    {0x1017, 0, 0, U16, RW}, {0x1018, 1, 1, U32, RO}, {0x1200, 1, 2, U32, RO},
    /* "2nd transmit PDO mapping", which is not variable. */
    {0x1801, 1, 1, U32, RW}, {0x1801, 2, 2, U8, RW}, {0x1801, 3, 3, U16, RW}, {0x1801, 4, 4, U8, RW},
    {0x1A01, 1, 5, U32, RO},
    /* Digital input and output function blocks */
    {0x6000, 1, 1, U8, RO}, {0x6200, 1, 1, U8, RW},
    /* Analogue input function block */
    {0x6110, 1, ZONES, U16, RO}, {0x7124, 1, ZONES, I16, RW}, {0x7130, 1, ZONES, I16, RO | PDO},
    {0x6131, 1, ZONES, U16, RO}, {0x6132, 1, ZONES, U8, RO},  {0x7148, 1, ZONES, I16, RO},
    {0x7149, 1, ZONES, I16, RO},
    /* Controller function block. What 1A01h maps is mappable, though its own table says no. */
    {0x7400, 1, ZONES, I16, RO | PDO}, {0x7401, 1, ZONES, I16, RO}, {0x7402, 1, ZONES, I16, RW},
    {0x7403, 1, ZONES, I16, RW},  {0x7404, 1, ZONES, I16, RW},  {0x7405, 1, ZONES, I16, RW},
    {0x6406, 1, ZONES, U16, RO},  {0x6407, 1, ZONES, U8, RO},   {0x6410, 1, ZONES, I16, RO | PDO},
    {0x6412, 1, ZONES, I16, RW},  {0x6413, 1, ZONES, I16, RW},  {0x6414, 1, ZONES, I16, RW},
    {0x6420, 1, ZONES, BOOL, RW}, {0x6422, 1, ZONES, BOOL, RW}, {0x6424, 1, ZONES, BOOL, RW},
    {0x6425, 1, ZONES, U8, RW | PDO}, {0x7440, 1, ZONES, I16, RW}, {0x7450, 1, ZONES, I16, RW},
    {0x7451, 1, ZONES, I16, RW},  {0x7452, 1, ZONES, I16, RW},  {0x7453, 1, ZONES, I16, RW},
    {0x7454, 1, ZONES, I16, RW},  {0x7455, 1, ZONES, I16, RW},  {0x7456, 1, ZONES, I16, RW},
    {0x7457, 1, ZONES, I16, RW},  {0x6458, 1, ZONES, U16, RO},  {0x6459, 1, ZONES, U8, RO},
    /* Alarm function block */
    {0x6509, 1, ZONES, U8, RW}, {0x750A, 1, ZONES, I16, RW | PDO}, {0x650D, 1, ZONES, BOOL, RO | PDO},
    {0x6519, 1, ZONES, U8, RW}, {0x751A, 1, ZONES, I16, RW | PDO}, {0x651D, 1, ZONES, BOOL, RO | PDO},
    {0x6579, 1, ZONES, U8, RW}, {0x6600, 1, ZONES, U8, RO | PDO},
    /* Device function block */
    {0x6F00, 1, 2, U32, RW}, {0x6F01, 1, ZONES, BOOL, RW},
    /* ELOTECH extensions */
    {0x2000, 1, 1, I16, RO},     {0x2010, 1, 4, U32, RW},      {0x2110, 1, ZONES, I16, RW},
    {0x2115, 1, 1, I16, RW},     {0x2400, 1, ZONES, I16, RO},  {0x2401, 1, ZONES, I16, RO},
    {0x2402, 1, ZONES, I16, RW}, {0x2403, 1, ZONES, I16, RW},  {0x2408, 1, ZONES, I16, RW},
    {0x2409, 1, ZONES, I16, RW}, {0x2421, 1, ZONES, I16, RW},  {0x2423, 1, ZONES, U8, RW},
    {0x2424, 1, ZONES, I16, RW}, {0x2508, 1, ZONES, I16, RW},  {0x2509, 1, ZONES, I16, RW},
    {0x250A, 1, ZONES, I16, RW}, {0x2600, 1, ZONES, I16, RW},  {0x2601, 1, ZONES, I16, RW},
    {0x2518, 1, ZONES, I16, RW}, {0x2519, 1, ZONES, I16, RW},  {0x251A, 1, ZONES, I16, RW},
    {0x2700, 1, ZONES, BOOL, RW}, {0x2701, 1, ZONES, I16, RW}, {0x2702, 1, ZONES, I16, RW},
    {0x2703, 1, ZONES, I16, RW}, {0x2F10, 1, 1, I16, RW},      {0x2F11, 1, 1, I16, RW},
    {0x2F20, 1, 1, I16, RW},     {0x2F21, 1, 1, I16, RW},      {0x2F22, 1, 1, I16, RW},
};
/* clang-format on */

static const uint8_t zone_counts[] = {4, 6, 8, 10, 12, 14, 16};

static void assert_entry(uint16_t index, uint8_t sub, uint8_t type, uint8_t access)
{
    iop_entry entry = {.struct_size = sizeof entry};
    if (iop_find_entry(product.device, index, sub, &entry) != IOP_ABORT_NONE ||
        entry.type != type || (entry.access & (RW | PDO)) != access ||
        (index >= 0x2000 && entry.object_code != IOP_ARRAY)) {
        fail_msg("%04X:%02X is not as listed", index, sub);
    }
}

/* Gives the number of entries that the manual has. */
static size_t assert_all_listed(uint8_t zones)
{
    size_t count = 0;
    for (const listed *row = manual; row < manual + COUNT(manual); row++) {
        const uint8_t last = row->last == ZONES ? zones : row->last;
        if (row->first == 1 && row[-1].index != row->index) {
            assert_entry(row->index, 0, U8, RO);
            assert_reads(row->index, 0, row->index == 0x1801 ? 4 : last);
            count++;
        }
        for (uint8_t sub = row->first; sub <= last; sub++, count++) {
            assert_entry(row->index, sub, row->type, row->access);
        }
    }
    return count;
}

static void nothing_is_missing_and_nothing_extra(void **state)
{
    (void)state;
    for (size_t each = 0; each < 2 * COUNT(zone_counts); each++) {
        machine_start(20, zone_counts[each / 2], each % 2 != 0);
        size_t count = 0;
        for (iop_entry entry = {.struct_size = sizeof entry};
             iop_next_entry(product.device, &entry);) {
            count++;
        }
        assert_int_equal(count, assert_all_listed(zone_counts[each / 2]));
    }
}

static void no_other_index_answers(void **state)
{
    (void)state;
    for (uint32_t index = 0; index <= UINT16_MAX; index++) {
        bool is_listed = false;
        for (size_t row = 0; row < COUNT(manual); row++) {
            is_listed |= manual[row].index == index;
        }
        const iop_abort answer = iop_peek(product.device, (uint16_t)index, 0, 0, NULL, 0, NULL);
        assert_int_equal(answer, is_listed ? IOP_ABORT_NONE : IOP_ABORT_NO_OBJECT);
    }
}

static void the_device_type_has_a_bit_for_each_block(void **state)
{
    (void)state;
    assert_reads(0x1000, 0, (1 | 2 | 4 | 16 | 32) << 16 | 404);
    assert_reads(0x1000, 0, iop_device_type(product.device));
}

static void the_pdo_has_the_printed_defaults(void **state)
{
    static const int64_t communication[] = {4, 0x281, 255, 300, 3};
    static const int64_t mapping[] = {5,          0x00000008, 0x6410FD10,
                                      0x7400FD10, 0x6425FD08, 0x6600FD08};
    (void)state;
    for (size_t sub = 0; sub < COUNT(communication); sub++) {
        assert_reads(0x1801, (uint8_t)sub, communication[sub]);
    }
    for (size_t sub = 0; sub < COUNT(mapping); sub++) {
        assert_reads(0x1A01, (uint8_t)sub, mapping[sub]);
        assert_write(0x1A01, (uint8_t)sub, 0, IOP_ABORT_READ_ONLY);
    }
    assert_write(0x1801, 2, 1, IOP_ABORT_TOO_LOW);
}

static void the_ident_object_tells_the_variant(void **state)
{
    (void)state;
    assert_reads(0x2000, 1, 32008);
    machine_start(21, 4, false);
    assert_reads(0x2000, 1, 22104);
    machine_start(22, 10, false);
    assert_reads(0x2000, 1, 22210);
    machine_start(25, 16, true);
    assert_reads(0x2000, 1, 32516);
}

static void a_variant_that_the_manual_lacks_is_refused(void **state)
{
    static const elotech_variant variants[] = {{20, 0, true},  {20, 5, true}, {20, 13, true},
                                               {20, 18, true}, {23, 8, true}, {0, 8, true}};
    (void)state;
    for (size_t each = 0; each < COUNT(variants); each++) {
        assert_false(elotech_configure(&product, &variants[each], 1));
    }
    assert_reads(0x2000, 1, 32008);
}

static void the_printed_ranges_are_described_and_kept(void **state)
{
    static const struct {
        uint16_t index;
        int32_t highest;
    } ranges[] = {{0x6000, 3}, {0x6200, 3},      {0x6132, 9}, {0x6407, 15}, {0x6459, 15},
                  {0x2423, 5}, {0x6F00, 120000}, {0x2508, 9}, {0x2518, 9}};
    (void)state;
    for (size_t each = 0; each < COUNT(ranges); each++) {
        iop_entry entry = {.struct_size = sizeof entry};
        assert_int_equal(iop_find_entry(product.device, ranges[each].index, 1, &entry), 0);
        assert_true(entry.limited && entry.minimum == 0 && entry.maximum == ranges[each].highest);
        if ((entry.access & IOP_WRITE) != 0) {
            set(entry.index, 1, entry.maximum);
            assert_write(entry.index, 1, entry.maximum + 1, IOP_ABORT_TOO_HIGH);
            assert_reads(entry.index, 1, entry.maximum);
        }
    }
}

/* Outputs are in tenths of a percent, either way. */
static void the_outputs_are_described_as_percentages(void **state)
{
    (void)state;
    for (uint16_t index = 0x6412; index <= 0x6414; index++) {
        iop_entry entry = {.struct_size = sizeof entry};
        assert_int_equal(iop_find_entry(product.device, index, 1, &entry), 0);
        assert_true(entry.limited && entry.minimum == -1000 && entry.maximum == 1000);
    }
}

static void every_entry_starts_at_its_described_default_and_has_a_name(void **state)
{
    (void)state;
    elotech_name_objects(&product);
    for (iop_entry entry = {.struct_size = sizeof entry}; iop_next_entry(product.device, &entry);) {
        const int node_id = (entry.access & IOP_PLUS_NODE_ID) != 0 ? 1 : 0;
        if ((entry.access & IOP_HAS_INITIAL) != 0) {
            assert_reads(entry.index, entry.sub, entry.initial + node_id);
        }
        assert_int_not_equal(iop_entry_name(product.device, entry.index, 0, NULL, 0), 0);
    }
}

static void sub_index_254_sets_every_zone_or_none(void **state)
{
    const uint8_t mode[] = {2, 0};
    const uint8_t set_point[] = {200, 0};
    (void)state;
    assert_int_equal(iop_write(product.device, 0x2508, 0xFE, mode, 2), 0);
    set(0x7405, 8, 199);
    assert_int_equal(iop_write(product.device, 0x7402, 0xFE, set_point, 2), IOP_ABORT_TOO_HIGH);
    for (uint8_t zone = 1; zone <= 8; zone++) {
        measure(zone, 20000);
        assert_reads(0x650D, zone, 1);
        assert_reads(0x7402, zone, 0);
    }
    assert_int_equal(iop_peek(product.device, 0x7400, 0xFD, 0, NULL, 0, NULL),
                     IOP_ABORT_NO_SUB_INDEX);
}

static void sub_index_254_also_reaches_a_value_that_all_zones_share(void **state)
{
    static const uint16_t indices[] = {0x2115, 0x2F10, 0x2F11, 0x2F20, 0x2F21, 0x2F22};
    const uint8_t two[] = {2, 0};
    (void)state;
    for (size_t each = 0; each < COUNT(indices); each++) {
        assert_int_equal(iop_write(product.device, indices[each], 0xFE, two, 2), 0);
        assert_reads(indices[each], 1, 2);
    }
}

static void only_two_lines_exist_each_way(void **state)
{
    uint8_t levels = 0xFE;
    (void)state;
    assert_int_equal(iop_set_digital_inputs(product.device, 1, 1, &levels), IOP_OK);
    set(0x6200, 1, 1);
    assert_reads(0x6000, 1, 2);
    assert_int_equal(iop_get_digital_outputs(product.device, 1, 1, &levels), IOP_OK);
    assert_int_equal(levels, 1);
}

/* Storing */

typedef struct snapshot {
    size_t count;
    struct {
        iop_entry entry;
        int64_t value;
    } entries[1200];
} snapshot;

static void take(snapshot *taken)
{
    taken->count = 0;
    for (iop_entry entry = {sizeof entry, .index = 0x1FFF};
         iop_next_entry(product.device, &entry);) {
        assert_in_range(taken->count, 0, COUNT(taken->entries) - 1);
        taken->entries[taken->count].entry = entry;
        taken->entries[taken->count++].value = get(entry.index, entry.sub);
    }
}

static void assert_as_in(const snapshot *taken)
{
    for (size_t at = 0; at < taken->count; at++) {
        const iop_entry *entry = &taken->entries[at].entry;
        if (get(entry->index, entry->sub) != taken->entries[at].value) {
            fail_msg("%04X:%02X differs", entry->index, entry->sub);
        }
    }
}

/* To a value that it did not have. The order is that of a master with a configuration file. */
static void change(const iop_entry *entry)
{
    const int64_t old = get(entry->index, entry->sub);
    const int64_t tries[] = {old + 1 + entry->sub % 5, old + 1, old - 1};
    for (size_t each = 0; each < COUNT(tries) && get(entry->index, entry->sub) == old; each++) {
        (void)try_write(product.device, entry->index, entry->sub, tries[each]);
        pass_ms(0);
    }
    assert_int_not_equal(get(entry->index, entry->sub), old);
}

static void every_setting_is_saved_loaded_and_restored(void **state)
{
    static snapshot defaults;
    static snapshot changed;
    static uint8_t image[32768];
    size_t size = 0;
    iop_load_report report = {.struct_size = sizeof report};
    (void)state;
    machine_start(25, 16, true);
    take(&defaults);
    for (size_t at = 0; at < defaults.count; at++) {
        const iop_entry *entry = &defaults.entries[at].entry;
        /* The outputs and the tuning are commands, and the control byte repeats other objects. */
        if ((entry->access & IOP_WRITE) != 0 && entry->index != 0x6200 && entry->index != 0x6424 &&
            entry->index != 0x6425) {
            change(entry);
        }
    }
    take(&changed);
    assert_int_equal(iop_save(product.device, 0, 0xFFFF, image, sizeof image, &size), IOP_OK);

    machine_start(25, 16, true);
    assert_int_equal(iop_load(product.device, 0, 0xFFFF, image, size, &report), IOP_OK);
    pass_ms(0);
    assert_int_equal(report.skipped, 0);
    assert_as_in(&changed);

    iop_restore_defaults(product.device, 0, 0xFFFF);
    pass_ms(0);
    assert_as_in(&defaults);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        MACHINE_TEST(nothing_is_missing_and_nothing_extra),
        MACHINE_TEST(no_other_index_answers),
        MACHINE_TEST(the_device_type_has_a_bit_for_each_block),
        MACHINE_TEST(the_pdo_has_the_printed_defaults),
        MACHINE_TEST(the_ident_object_tells_the_variant),
        MACHINE_TEST(a_variant_that_the_manual_lacks_is_refused),
        MACHINE_TEST(the_printed_ranges_are_described_and_kept),
        MACHINE_TEST(the_outputs_are_described_as_percentages),
        MACHINE_TEST(every_entry_starts_at_its_described_default_and_has_a_name),
        MACHINE_TEST(sub_index_254_sets_every_zone_or_none),
        MACHINE_TEST(sub_index_254_also_reaches_a_value_that_all_zones_share),
        MACHINE_TEST(only_two_lines_exist_each_way),
        MACHINE_TEST(every_setting_is_saved_loaded_and_restored),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
