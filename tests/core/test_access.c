/* The bus side: bytes of every type, abort codes, pieces and acknowledgement. */
#include "fixture.h"

#include <string.h>

static void integers_are_little_endian_at_their_own_size(void **state)
{
    (void)state;
    setup *typed = typed_setup();
    iop_device *device = start(typed);
    const uint8_t bytes[] = {0x81, 0x82, 0x83, 0x84};
    for (size_t i = 0; i < COUNT(integer_types); i++) {
        const uint16_t index = (uint16_t)(TYPED + integer_types[i].type);
        assert_int_equal(iop_write(device, index, 0, bytes, integer_types[i].size), 0);
        assert_bytes(device, index, 0, bytes, integer_types[i].size);
    }
    assert_int_equal(typed->values.u8, 0x81);
    assert_int_equal(typed->values.u16, 0x8281);
    assert_int_equal(typed->values.u24, 0x838281);
    assert_int_equal(typed->values.u32, 0x84838281);
    assert_int_equal(typed->values.i8, 0x81 - 0x100);
    assert_int_equal(typed->values.i16, 0x8281 - 0x10000);
    assert_int_equal(typed->values.i24, 0x838281 - 0x1000000);
    assert_int_equal(typed->values.i32, 0x84838281 - 0x100000000);
}

static void integers_keep_their_extremes(void **state)
{
    (void)state;
    iop_device *device = start(typed_setup());
    for (size_t i = 0; i < COUNT(integer_types); i++) {
        const uint16_t index = (uint16_t)(TYPED + integer_types[i].type);
        bus_write(device, index, 0, integer_types[i].lowest);
        assert_int_equal(bus_read(device, index, 0), integer_types[i].lowest);
        bus_write(device, index, 0, integer_types[i].highest);
        assert_int_equal(bus_read(device, index, 0), integer_types[i].highest);
    }
}

static void a_24_bit_variable_saturates_on_the_bus(void **state)
{
    (void)state;
    setup *typed = typed_setup();
    iop_device *device = start(typed);
    typed->values.i24 = -9000000;
    typed->values.u24 = 0x1000000;
    assert_int_equal(bus_read(device, TYPED + IOP_INTEGER24, 0), -8388608);
    assert_int_equal(bus_read(device, TYPED + IOP_UNSIGNED24, 0), 0xFFFFFF);
}

static void a_boolean_reads_as_0_or_1(void **state)
{
    (void)state;
    setup *typed = typed_setup();
    iop_device *device = start(typed);
    for (int byte = 255; byte >= 0; byte--) {
        bus_write(device, TYPED + IOP_BOOLEAN, 0, byte);
        assert_int_equal(typed->values.flag, byte != 0);
        typed->values.flag = (uint8_t)byte;
        assert_int_equal(bus_read(device, TYPED + IOP_BOOLEAN, 0), byte != 0);
    }
}

static void a_real32_is_ieee_754(void **state)
{
    (void)state;
    setup *typed = typed_setup();
    iop_device *device = start(typed);
    assert_int_equal(iop_write(device, TYPED + IOP_REAL32, 0, "\x00\x00\x20\xC0", 4), 0);
    assert_true(typed->values.real == -2.5F);
    typed->values.real = 0.15625F;
    assert_bytes(device, TYPED + IOP_REAL32, 0, "\x00\x00\x20\x3E", 4);
}

static void a_string_has_any_length_up_to_its_size(void **state)
{
    (void)state;
    setup *typed = typed_setup();
    iop_device *device = start(typed);
    const uint16_t index = TYPED + IOP_VISIBLE_STRING;
    assert_int_equal(iop_write(device, index, 0, "abcdef", 6), 0);
    typed->values.octets[0] = 'x';
    assert_bytes(device, index, 0, "abcdef", 6);
    assert_int_equal(iop_write(device, index, 0, "xyz", 3), 0);
    assert_memory_equal(typed->values.text, "xyz\0\0", 6);
    assert_bytes(device, index, 0, "xyz", 3);
    assert_bytes(device, index, 0, "xyz", 3);
    assert_int_equal(iop_write(device, index, 0, NULL, 0), 0);
    assert_bytes(device, index, 0, "", 0);
}

static void an_octet_string_keeps_its_zeros(void **state)
{
    (void)state;
    iop_device *device = start(typed_setup());
    assert_int_equal(iop_write(device, TYPED + IOP_OCTET_STRING, 0, "\0\1\0", 3), 0);
    assert_bytes(device, TYPED + IOP_OCTET_STRING, 0, "\0\1\0", 3);
}

static void check_pieces(iop_device *device, uint16_t index, uint8_t sub, const uint8_t *whole,
                         size_t size)
{
    for (size_t offset = 0; offset <= size + 2; offset++) {
        for (size_t capacity = 0; capacity <= 9; capacity++) {
            uint8_t piece[10];
            uint8_t expected[10];
            for (size_t i = 0; i < sizeof piece; i++) {
                piece[i] = 0xEE;
                expected[i] = i < capacity && offset + i < size ? whole[offset + i] : 0xEE;
            }
            size_t total = 0;
            assert_int_equal(iop_read(device, index, sub, offset, piece, capacity, &total), 0);
            assert_int_equal(total, size);
            assert_memory_equal(piece, expected, sizeof piece);
        }
    }
    uint8_t byte = 0xEE;
    assert_int_equal(iop_read(device, index, sub, SIZE_MAX, &byte, 1, NULL), 0);
    assert_int_equal(byte, 0xEE);
}

static void any_entry_is_read_in_pieces_at_any_offset(void **state)
{
    (void)state;
    iop_device *device = start(typed_setup());
    uint8_t whole[300];
    for (size_t i = 0; i < sizeof whole; i++) {
        whole[i] = (uint8_t)(i * 7 + 1);
    }
    assert_int_equal(iop_write(device, TYPED + IOP_DOMAIN, 0, whole, sizeof whole), 0);
    check_pieces(device, TYPED + IOP_DOMAIN, 0, whole, sizeof whole);
    assert_int_equal(iop_write(device, TYPED + IOP_UNSIGNED32, 0, whole, 4), 0);
    check_pieces(device, TYPED + IOP_UNSIGNED32, 0, whole, 4);

    size_t size = 0;
    assert_int_equal(iop_read(device, 0x61E4, 2, 0, whole, sizeof whole, &size), 0);
    assert_in_range(size, 24, sizeof whole);
    check_pieces(device, 0x61E4, 2, whole, size);
}

static void a_refused_read_gives_its_code_and_no_data(void **state)
{
    (void)state;
    static const struct {
        uint16_t index;
        uint8_t sub;
        iop_abort code;
    } cases[] = {
        {0x0000, 0, 0x06020000}, {0xFFFF, 0, 0x06020000}, {0x2011, 0, 0x06020000},
        {0x6528, 1, 0x06020000}, {0x91EE, 1, 0x06020000}, {0x9130, 5, 0x06090011},
        {0x61E0, 1, 0x06090011}, {0x2001, 1, 0x06090011}, {0x6610, 0, 0x06010001},
    };
    iop_device *device = start(typed_setup());
    for (size_t i = 0; i < COUNT(cases); i++) {
        uint8_t byte = 0xEE;
        size_t total = 1;
        assert_int_equal(iop_read(device, cases[i].index, cases[i].sub, 0, &byte, 1, &total),
                         cases[i].code);
        assert_int_equal(iop_peek(device, cases[i].index, cases[i].sub, 0, &byte, 1, NULL),
                         cases[i].code);
        assert_int_equal(byte, 0xEE);
        assert_int_equal(total, 0);
    }
}

static void a_refused_write_gives_its_code_and_changes_nothing(void **state)
{
    (void)state;
    static const struct {
        uint16_t index;
        uint8_t sub;
        uint8_t size;
        iop_abort code;
        uint8_t bytes[8];
    } cases[] = {
        {0x5000, 0, 1, 0x06020000, {1}},
        {0x91EE, 1, 4, 0x06020000, {1}},
        {0x6132, 5, 1, 0x06090011, {1}},
        {0x9130, 1, 4, 0x06010002, {1}},
        {0x6E00, 0, 4, 0x06010002, {1}},
        {0x6132, 0, 1, 0x06010002, {1}},
        {0x61E4, 1, 1, 0x06010002, {1}},
        {0x6132, 1, 2, 0x06070012, {1}},
        {0x6131, 1, 3, 0x06070013, {1}},
        {0x6132, 1, 0, 0x06070013, {1}},
        {TYPED + IOP_INTEGER24, 0, 4, 0x06070012, {1}},
        {TYPED + IOP_VISIBLE_STRING, 0, 7, 0x06070012, "abcdefg"},
        {TYPED + IOP_OCTET_STRING, 0, 4, 0x06070012, {1}},
        {TYPED + IOP_OCTET_STRING, 0, 2, 0x06070013, {1}},
        {TYPED + IOP_DOMAIN, 0, 8, 0x06070013, {1}},
        {0x6132, 1, 1, 0x06090031, {10}},
        {0x6518, 4, 1, 0x06090031, {8}},
        {0x61E3, 1, 1, 0x06090032, {0}},
        {0x950B, 1, 4, 0x06090032, {0xFF, 0xFF, 0xFF, 0xFF}},
        {0x6110, 1, 2, 0x06090030, {IOP_SENSOR_PT100}},
        {0x6503, 1, 4, 0x06090030, {32, 1, 0x00, 0x50}},
        {0x6503, 1, 4, 0x06090030, {16, 1, 0x30, 0x91}},
        {0x6503, 1, 4, 0x06090030, {0, 1, 0xE4, 0x61}},
        {0x6503, 1, 4, 0x06090030, {0, 0, 0x10, 0x66}},
        {TYPED + IOP_REAL32, 0, 4, 0x06090030, {0, 0, 0xC0, 0x7F}},
        {TYPED + IOP_REAL32, 0, 4, 0x06090030, {0, 0, 0x80, 0x7F}},
        {TYPED + IOP_REAL32, 0, 4, 0x06090030, {0, 0, 0x80, 0xFF}},
    };
    iop_device *device = start(typed_setup());
    iop_process(device, 0, false);
    const uint64_t before = fingerprint(device);
    for (size_t i = 0; i < COUNT(cases); i++) {
        const uint16_t index = cases[i].index;
        const uint8_t sub = cases[i].sub;
        assert_int_equal(iop_check_write(device, index, sub, cases[i].bytes, cases[i].size),
                         cases[i].code);
        assert_int_equal(iop_write(device, index, sub, cases[i].bytes, cases[i].size),
                         cases[i].code);
        iop_process(device, 0, false);
        assert_int_equal(fingerprint(device), before);
    }
}

static void a_check_of_a_good_write_changes_nothing(void **state)
{
    (void)state;
    iop_device *device = start(typed_setup());
    iop_process(device, 0, false);
    const uint64_t before = fingerprint(device);
    assert_int_equal(iop_check_write(device, 0x6132, 1, "\x09", 1), 0);
    assert_int_equal(iop_check_write(device, 0x6162, 1, "\x08\x00", 2), 0);
    assert_int_equal(iop_check_write(device, TYPED + IOP_UNSIGNED8, 0, "\x09", 1), 0);
    assert_int_equal(iop_check_write(device, TYPED + IOP_VISIBLE_STRING, 0, "abc", 3), 0);
    iop_process(device, 0, false);
    assert_int_equal(fingerprint(device), before);
    bus_write(device, 0x6132, 1, 9);
    assert_int_not_equal(fingerprint(device), before);
}

static void only_a_cyclic_refusal_shows_in_the_status(void **state)
{
    (void)state;
    iop_device *device = start(new_setup(NULL, 0));
    assert_int_equal(iop_write(device, 0x61E3, 1, "\x09", 1), IOP_ABORT_TOO_HIGH);
    assert_int_equal(iop_write_cyclic(device, 0x61E3, 2, "\x09", 1), IOP_ABORT_TOO_HIGH);
    iop_process(device, 0, false);
    assert_false(has_status(device, 1, IOP_STATUS_MISCONFIGURED));
    assert_true(has_status(device, 2, IOP_STATUS_MISCONFIGURED));
    assert_int_equal(bus_read(device, 0x61E3, 2), 1);
}

static void only_a_read_of_the_last_byte_acknowledges(void **state)
{
    (void)state;
    iop_device *device = start(new_setup(NULL, 0));
    assert_int_equal(iop_amplifier_report_sensitivity(device, 2, 9400), IOP_OK);
    uint8_t bytes[4];
    int64_t number = 0;
    assert_int_equal(iop_peek(device, 0x9126, 2, 0, bytes, 4, NULL), 0);
    assert_memory_equal(bytes, "\xB8\x24\0\0", 4);
    assert_int_equal(iop_get_integer(device, 0x9126, 2, &number), 0);
    assert_int_equal(iop_read(device, 0x9126, 2, 0, NULL, 0, NULL), 0);
    assert_int_equal(iop_read(device, 0x9126, 2, 0, bytes, 3, NULL), 0);
    assert_int_equal(iop_read(device, 0x9126, 2, 4, bytes, 4, NULL), 0);
    assert_int_equal(iop_read(device, 0x9126, 1, 0, bytes, 4, NULL), 0);
    assert_int_equal(iop_read(device, 0x9126, 0, 0, bytes, 4, NULL), 0);
    (void)fingerprint(device); /* describes and saves */
    iop_process(device, 0, false);
    assert_true(has_status(device, 2, IOP_STATUS_NEW_SENSITIVITY));

    assert_int_equal(iop_read(device, 0x9126, 2, 3, bytes, 1, NULL), 0);
    iop_process(device, 0, false);
    assert_false(has_status(device, 2, IOP_STATUS_NEW_SENSITIVITY));
}

static void each_member_of_a_family_has_its_own_values(void **state)
{
    (void)state;
    setup *large = new_setup(NULL, 0);
    large->alarms.channel_count = 128;
    large->alarms.alarms_per_channel = 8;
    iop_device *device = start(large);
    for (int n = 0; n < 8 * 128; n++) {
        bus_write(device, (uint16_t)(0x950A + n / 128 * 0x10), (uint8_t)(n % 128 + 1), -n);
    }
    for (int n = 0; n < 8 * 128; n++) {
        assert_int_equal(
            bus_read(device, (uint16_t)(0x950A + n / 128 * 0x10), (uint8_t)(n % 128 + 1)), -n);
    }
    assert_int_equal(bus_read(device, 0x957A, 0), 128);
    assert_int_equal(try_write(device, 0x958A, 1, 0), IOP_ABORT_NO_OBJECT);
}

/* A read of a plain array is a copy, and a peek never is. */
static void a_read_gives_what_a_peek_shows(void **state)
{
    (void)state;
    static const iop_object shadows[] = {{0x6132, 1, 2, IOP_UNSIGNED8, RO, .initial = 77},
                                         {.index = 0x9130}};
    for (unsigned shaped = 0; shaped < 2; shaped++) {
        iop_device *device = start(shaped != 0 ? SETUP(shadows) : new_setup(NULL, 0));
        measure(device, 2, -0x1234);
        for (uint32_t entry = 0x600000; entry < 0xA00000; entry += (entry & 7) == 7 ? 249 : 1) {
            const uint16_t index = (uint16_t)(entry >> 8);
            const size_t capacity = (entry & 7) + shaped; /* 1 to 5 bytes for the four channels */
            uint8_t bytes[2][8] = {{1, 2, 3, 4, 5, 6, 7, 8}, {1, 2, 3, 4, 5, 6, 7, 8}};
            size_t totals[2] = {0};
            const iop_abort peeked =
                iop_peek(device, index, (uint8_t)entry, 0, bytes[0], capacity, &totals[0]);
            assert_int_equal(
                iop_read(device, index, (uint8_t)entry, 0, bytes[1], capacity, &totals[1]), peeked);
            assert_memory_equal(bytes[1], bytes[0], sizeof bytes[0]);
            assert_int_equal(totals[1], totals[0]);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(a_read_gives_what_a_peek_shows),
        RIG_TEST(integers_are_little_endian_at_their_own_size),
        RIG_TEST(integers_keep_their_extremes),
        RIG_TEST(a_24_bit_variable_saturates_on_the_bus),
        RIG_TEST(a_boolean_reads_as_0_or_1),
        RIG_TEST(a_real32_is_ieee_754),
        RIG_TEST(a_string_has_any_length_up_to_its_size),
        RIG_TEST(an_octet_string_keeps_its_zeros),
        RIG_TEST(any_entry_is_read_in_pieces_at_any_offset),
        RIG_TEST(a_refused_read_gives_its_code_and_no_data),
        RIG_TEST(a_refused_write_gives_its_code_and_changes_nothing),
        RIG_TEST(a_check_of_a_good_write_changes_nothing),
        RIG_TEST(only_a_cyclic_refusal_shows_in_the_status),
        RIG_TEST(only_a_read_of_the_last_byte_acknowledges),
        RIG_TEST(each_member_of_a_family_has_its_own_values),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
