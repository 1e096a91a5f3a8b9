/* The parameters of PDOs, and what their frames hold. */
#include "bus.h"

#include <string.h>

static void a_pdo_with_no_default_mapping_is_not_valid(void **state)
{
    (void)state;
    bus *b = bus_new();
    b->config.node_id = 3;
    b->config.rpdo_count = 512;
    b->config.tpdo_count = 5;
    bus_start(b);
    for (uint16_t n = 0; n < 4; n++) {
        assert_int_equal(get(b, 0x1400 + n, 1), 0x80000203 + 0x100U * n);
        assert_int_equal(get(b, 0x1800 + n, 1), 0x80000183 + 0x100U * n);
    }
    assert_true(get(b, 0x15FF, 1) == INVALID && get(b, 0x1804, 1) == INVALID);
    assert_true(get(b, 0x1804, 0) == 5 && get(b, 0x1804, 2) == 255 && get(b, 0x17FF, 0) == 0);
    assert_download(b, 0x1805, 2, 1, IOP_ABORT_NO_OBJECT);
    configure(b, 0x15FF, 0x345, 255, BYTE(1));
    assert_answer(b, "000#0103 345#77", "");
    assert_int_equal(b->values.bytes[0], 0x77);
}

/* A PDO gives the same whether its map is kept or made for each frame. */
static void scattered_entries_gaps_and_bits_lie_in_order(void **state)
{
    (void)state;
    for (size_t spare = 0; spare <= 8 * IOP_MAP_SIZE(8); spare += 2 * IOP_MAP_SIZE(8)) {
        bus *b = bus_new();
        b->spare_memory = spare;
        bus_start(b);
        configure(b, 0x1400, 0x201, 255, WORD(2), IOP_LINK(0x0005, 0, 8), BYTE(3),
                  IOP_LINK(0x2006, 1, 1), IOP_LINK(0x0001, 0, 1), IOP_LINK(0x2006, 2, 1), BYTE(1));
        configure(b, 0x1800, 0x181, 1, BYTE(1), BYTE(3), IOP_LINK(0x0006, 0, 16), WORD(2),
                  IOP_LINK(0x2006, 2, 1), IOP_LINK(0x2006, 1, 1));
        go(b);
        assert_answer(b, "201#3412FF56FE07 080#", "181#FF560000341201");
        assert_answer(b, "201#3412FF5609", "081#1082110100000000");
    }
}

static void neighbours_are_a_slice_in_both_directions(void **state)
{
    (void)state;
    static const uint32_t entries[] = {BYTE(2), BYTE(3)};
    bus *b = bus_start(bus_new());
    iop_slice slice;
    assert_int_equal(iop_slice_find(b->device, IOP_TO_DEVICE, entries, 2, 8, &slice), 0);
    assert_non_null(slice.memory);
    iop_slice_unpack(b->device, &slice, "\x22\x33\x44");
    assert_memory_equal(b->values.bytes, "\x00\x22\x33\x00", 4);

    uint8_t image[] = {0xEE, 0xEE, 0xEE};
    assert_int_equal(iop_slice_find(b->device, IOP_FROM_DEVICE, entries, 2, 8, &slice), 0);
    assert_non_null(slice.memory);
    iop_slice_pack(&slice, image);
    assert_memory_equal(image, "\x22\x33\xEE", 3);
}

static void scattered_entries_are_no_slice_but_are_checked_and_measured(void **state)
{
    (void)state;
    static const uint32_t entries[] = {BYTE(1), BYTE(2), IOP_LINK(0x2006, 1, 1)};
    bus *b = bus_start(bus_new());
    iop_slice slice;
    assert_int_equal(iop_slice_find(b->device, IOP_FROM_DEVICE, entries, 3, 8, &slice), 0);
    assert_null(slice.memory);
    assert_int_equal(slice.length, 3);
    assert_int_equal(iop_slice_find(b->device, IOP_FROM_DEVICE, entries, 3, 2, &slice),
                     IOP_ABORT_MAP_TOO_LONG);
}

static void sixty_four_bits_can_be_mapped_one_by_one(void **state)
{
    (void)state;
    uint32_t entries[65] = {0};
    for (unsigned n = 0; n < 64; n++) {
        entries[n] = IOP_LINK(0x2006, n % 8 == 7 ? 1 : 2, 1);
    }
    bus *b = bus_new();
    b->config.mapping_size = 64;
    configure_pdo(bus_start(b), 0x1803, 0x481, 255, entries);
    b->values.flags[0] = 1;
    assert_answer(b, "000#0101", "481#8080808080808080");
}

static void a_mapping_changes_only_by_the_procedure(void **state)
{
    (void)state;
    bus *b = bus_start(bus_new());
    configure(b, 0x1800, 0x181, 255, BYTE(1));
    assert_download(b, 0x1A00, 0, 0, IOP_ABORT_WRONG_STATE);
    assert_download(b, 0x1A00, 1, BYTE(2), IOP_ABORT_WRONG_STATE);
    set(b, 0x1A00, 0, 1); /* what it already is */
    set(b, 0x1800, 1, INVALID | 0x181);
    assert_download(b, 0x1A00, 1, BYTE(2), IOP_ABORT_WRONG_STATE);
    set(b, 0x1A00, 0, 0);
    set(b, 0x1A00, 1, 0);
    assert_download(b, 0x1A00, 0, 1, IOP_ABORT_NOT_MAPPABLE);
    set(b, 0x1800, 1, 0x181);
    assert_answer(b, "000#0101 181#R", ""); /* valid, but empty */
}

static void an_entry_is_checked_when_it_is_written(void **state)
{
    (void)state;
    bus *b = bus_start(bus_new());
    assert_download(b, 0x1A00, 1, IOP_LINK(0x3000, 0, 8), IOP_ABORT_NO_OBJECT);
    assert_download(b, 0x1A00, 1, IOP_LINK(0x2002, 0, 32), IOP_ABORT_NOT_MAPPABLE);
    assert_download(b, 0x1A00, 1, IOP_LINK(0x2000, 1, 16), IOP_ABORT_NOT_MAPPABLE);
    assert_download(b, 0x1600, 1, IOP_LINK(0x1001, 0, 8), IOP_ABORT_NOT_MAPPABLE);
    assert_download(b, 0x1A00, 9, BYTE(1), IOP_ABORT_NO_SUB_INDEX);
    assert_int_equal(get(b, 0x1A00, 1), 0);
    for (uint8_t sub = 1; sub <= 8; sub++) {
        set(b, 0x1A00, sub, WORD(1));
    }
    assert_download(b, 0x1A00, 0, 5, IOP_ABORT_MAP_TOO_LONG);
    assert_download(b, 0x1A00, 0, 9, IOP_ABORT_MAP_TOO_LONG);
    set(b, 0x1A00, 0, 4);
}

static void restricted_and_extended_identifiers_are_refused(void **state)
{
    (void)state;
    bus *b = bus_start(bus_new());
    for (uint32_t id = 0; id < 0x800; id++) {
        const bool is_free = (id >= 0x080 && id <= 0x100) || (id >= 0x181 && id <= 0x580) ||
                             id == 0x600 || (id >= 0x680 && id <= 0x6DF) || id == 0x700;
        set(b, 0x1400, 1, INVALID | id);
        assert_download(b, 0x1400, 1, id, is_free ? 0 : IOP_ABORT_INVALID);
    }
    assert_download(b, 0x1400, 1, 0x20000201, IOP_ABORT_INVALID);
    assert_download(b, 0x1400, 1, 0x00000A01, IOP_ABORT_INVALID);
    assert_download(b, 0x1005, 0, 0x701, IOP_ABORT_INVALID);
    assert_download(b, 0x1005, 0, 0x40000080, IOP_ABORT_INVALID); /* it cannot produce SYNC */
}

static void a_valid_pdo_keeps_its_identifier_and_inhibit_time(void **state)
{
    (void)state;
    bus *b = bus_start(bus_new());
    configure(b, 0x1800, 0x181, 255, BYTE(1));
    assert_download(b, 0x1800, 1, 0x182, IOP_ABORT_INVALID);
    assert_download(b, 0x1800, 3, 10, IOP_ABORT_INVALID);
    set(b, 0x1800, 3, 0);
    set(b, 0x1800, 1, 0x40000181);
    assert_int_equal(get(b, 0x1800, 1), 0x40000181);
}

static void an_older_device_takes_changes_while_valid(void **state)
{
    (void)state;
    bus *b = bus_new();
    b->config.changes_while_valid = true;
    configure(bus_start(b), 0x1800, 0x181, 255, BYTE(1));
    go(b);
    assert_download(b, 0x1A00, 1, WORD(1), IOP_ABORT_WRONG_STATE);
    set(b, 0x1800, 3, 10);
    set(b, 0x1A00, 0, 0);
    set(b, 0x1A00, 1, WORD(1));
    assert_answer(b, "181#R", "");
    set(b, 0x1A00, 0, 1);
    assert_answer(b, "181#R", "181#0000");
    pass_ms(b, 1);
    assert_heard(b, "181#0000");
}

static void reserved_transmission_types_are_refused(void **state)
{
    (void)state;
    bus *b = bus_start(bus_new());
    for (uint32_t type = 0; type <= 255; type++) {
        assert_download(b, 0x1400, 2, type, type <= 240 || type >= 254 ? 0 : IOP_ABORT_INVALID);
        assert_download(b, 0x1800, 2, type, type <= 240 || type >= 252 ? 0 : IOP_ABORT_INVALID);
    }
}

static void a_pdo_can_be_remapped_while_operational(void **state)
{
    (void)state;
    bus *b = bus_start(bus_new());
    memcpy(b->values.bytes, "\x11\x22", 2);
    configure(b, 0x1800, 0x181, 255, BYTE(1));
    assert_answer(b, "000#0101", "181#11");
    configure(b, 0x1800, 0x191, 255, BYTE(2), BYTE(1));
    assert_heard(b, "191#2211");
}

static void the_application_sets_parameters_as_a_master_would(void **state)
{
    (void)state;
    bus *b = bus_start(bus_new());
    assert_int_equal(iop_set_integer(b->device, 0x1A00, 1, BYTE(1)), 0);
    assert_int_equal(iop_set_integer(b->device, 0x1A00, 0, 1), 0);
    assert_int_equal(iop_set_integer(b->device, 0x1800, 1, 0x181), 0);
    assert_int_equal(iop_set_integer(b->device, 0x1800, 1, 0x182), IOP_ABORT_INVALID);
    assert_answer(b, "000#0101", "181#00");
    iop_restore_defaults(b->device, 0x1800, 0x1800);
    assert_answer(b, "181#R", "");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        BUS_TEST(a_pdo_with_no_default_mapping_is_not_valid),
        BUS_TEST(scattered_entries_gaps_and_bits_lie_in_order),
        BUS_TEST(neighbours_are_a_slice_in_both_directions),
        BUS_TEST(scattered_entries_are_no_slice_but_are_checked_and_measured),
        BUS_TEST(sixty_four_bits_can_be_mapped_one_by_one),
        BUS_TEST(a_mapping_changes_only_by_the_procedure),
        BUS_TEST(an_entry_is_checked_when_it_is_written),
        BUS_TEST(restricted_and_extended_identifiers_are_refused),
        BUS_TEST(a_valid_pdo_keeps_its_identifier_and_inhibit_time),
        BUS_TEST(an_older_device_takes_changes_while_valid),
        BUS_TEST(reserved_transmission_types_are_refused),
        BUS_TEST(a_pdo_can_be_remapped_while_operational),
        BUS_TEST(the_application_sets_parameters_as_a_master_would),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
