/* Process images. */
#include "fixture.h"
#include "support/random.h"

#include <string.h>

#define MAP(device, direction, entries) rig_map(device, direction, entries, COUNT(entries))
#define OF(type, bits)                  IOP_LINK(TYPED + (type), 0, bits)
#define GAP(bits)                       IOP_LINK(1, 0, bits)

static void entries_follow_each_other_from_the_lowest_bit(void **state)
{
    (void)state;
    static const uint32_t entries[] = {OF(IOP_BOOLEAN, 1), GAP(3), OF(IOP_INTEGER16, 16),
                                       OF(IOP_UNSIGNED8, 5)};
    setup *typed = typed_setup();
    iop_device *device = start(typed);
    assert_int_equal(iop_map_unpack(MAP(device, IOP_TO_DEVICE, entries), "\x4F\x23\x59\xFF", 4), 0);
    assert_int_equal(typed->values.flag, 1);
    assert_int_equal(typed->values.i16, 0x9234 - 0x10000);
    assert_int_equal(typed->values.u8, 0x15);

    const iop_map *map = MAP(device, IOP_FROM_DEVICE, entries);
    uint8_t image[] = {0xEE, 0xEE, 0xEE, 0xEE, 0xEE};
    assert_int_equal(iop_map_length(map), 4);
    assert_int_equal(iop_map_pack(map, image, sizeof image), 0);
    assert_memory_equal(image, "\x41\x23\x59\x01\xEE", 5);
}

static void a_shortened_entry_saturates(void **state)
{
    (void)state;
    static const uint32_t entries[] = {OF(IOP_UNSIGNED32, 8), OF(IOP_UNSIGNED16, 4)};
    iop_device *device = start(typed_setup());
    uint8_t image[2];
    bus_write(device, TYPED + IOP_UNSIGNED32, 0, 0x80000100);
    bus_write(device, TYPED + IOP_UNSIGNED16, 0, 16);
    assert_int_equal(iop_map_pack(MAP(device, IOP_FROM_DEVICE, entries), image, 2), 0);
    assert_memory_equal(image, "\xFF\x0F", 2);
    assert_int_equal(iop_map_unpack(MAP(device, IOP_TO_DEVICE, entries), image, 2), 0);
    assert_int_equal(bus_read(device, TYPED + IOP_UNSIGNED32, 0), 0xFF);
}

static void a_bad_mapping_gives_its_code_and_entry(void **state)
{
    (void)state;
    static const struct {
        uint8_t direction;
        uint32_t entry;
        iop_abort code;
    } cases[] = {
        {IOP_FROM_DEVICE, IOP_LINK(0x0007, 0, 48), 0},
        {IOP_FROM_DEVICE, IOP_LINK(0x0000, 0, 49), 0x06040042},
        {IOP_FROM_DEVICE, IOP_LINK(0x0008, 0, 8), 0x06020000},
        {IOP_FROM_DEVICE, IOP_LINK(0x9130, 5, 32), 0x06090011},
        {IOP_FROM_DEVICE, GAP(0), 0x06040041},
        {IOP_FROM_DEVICE, IOP_LINK(0x9130, 0, 8), 0x06040041},
        {IOP_FROM_DEVICE, IOP_LINK(0x950A, 1, 32), 0x06040041},
        {IOP_FROM_DEVICE, IOP_LINK(0x6610, 0, 8), 0x06040041},
        {IOP_TO_DEVICE, IOP_LINK(0x9130, 1, 32), 0x06040041},
        {IOP_TO_DEVICE, OF(IOP_INTEGER16, 15), 0x06040041},
        {IOP_TO_DEVICE, OF(IOP_REAL32, 16), 0x06040041},
        {IOP_TO_DEVICE, OF(IOP_UNSIGNED8, 9), 0x06040041},
        {IOP_TO_DEVICE, OF(IOP_UNSIGNED8, 0), 0x06040041},
        {IOP_TO_DEVICE, OF(IOP_OCTET_STRING, 24), 0x06040041},
    };
    iop_device *device = start(typed_setup());
    for (size_t i = 0; i < COUNT(cases); i++) {
        const uint32_t entries[] = {GAP(8), OF(IOP_UNSIGNED8, 8), cases[i].entry};
        size_t failed = 0;
        assert_int_equal(iop_map_check(device, cases[i].direction, entries, 3, 8, &failed),
                         cases[i].code);
        assert_true(cases[i].code == 0 || failed == 2);
    }
    assert_int_equal(iop_map_check(device, 0, NULL, 0, 8, NULL), IOP_ABORT_INVALID);
}

static void a_refused_rebuild_leaves_the_old_map(void **state)
{
    (void)state;
    static const uint32_t good[] = {IOP_LINK(0x6132, 1, 8)};
    static const uint32_t bad[] = {GAP(16), IOP_LINK(0x5000, 0, 8), GAP(8)};
    iop_device *device = start(typed_setup());
    uint8_t memory[IOP_MAP_SIZE(2)];
    iop_map *map = NULL;
    assert_int_equal(iop_map_build(memory, sizeof memory, device, IOP_FROM_DEVICE, good, 1, &map),
                     0);
    assert_int_equal(iop_map_build(memory, sizeof memory, device, IOP_TO_DEVICE, bad, 2, &map),
                     IOP_ABORT_NO_OBJECT);
    assert_int_equal(iop_map_build(memory, IOP_MAP_SIZE(0), device, IOP_TO_DEVICE, good, 1, &map),
                     IOP_ABORT_NO_MEMORY);
    assert_int_equal(iop_map_build(NULL, sizeof memory, device, IOP_TO_DEVICE, good, 1, &map),
                     IOP_ABORT_NO_MEMORY);
    uint8_t image = 0;
    assert_int_equal(iop_map_pack(map, &image, 1), 0);
    assert_int_equal(image, DEFAULT_DIGITS);
}

static void a_map_fits_its_size_at_any_alignment(void **state)
{
    (void)state;
    static const uint32_t entries[] = {IOP_LINK(0x6132, 1, 4), GAP(1), IOP_LINK(0x61E3, 1, 3)};
    iop_device *device = start(typed_setup());
    const size_t size = iop_map_size(3);
    assert_int_equal(size, IOP_MAP_SIZE(3));
    assert_int_equal(iop_map_size(SIZE_MAX / 4), SIZE_MAX);
    for (size_t shift = 0; shift < 16; shift++) {
        uint8_t *memory = test_malloc(shift + size);
        iop_map *map = NULL;
        uint8_t image = 0;
        assert_int_equal(iop_map_build(memory + shift, size - sizeof(void *) - 1, device,
                                       IOP_FROM_DEVICE, entries, 3, &map),
                         IOP_ABORT_NO_MEMORY);
        assert_int_equal(
            iop_map_build(memory + shift, size, device, IOP_FROM_DEVICE, entries, 3, &map), 0);
        assert_int_equal(iop_map_pack(map, &image, 1), 0);
        assert_int_equal(image, 0x20 | DEFAULT_DIGITS);
        test_free(memory);
    }
}

static void a_short_image_is_refused_and_a_longer_one_used(void **state)
{
    (void)state;
    static const uint32_t entries[] = {OF(IOP_UNSIGNED8, 8), OF(IOP_BOOLEAN, 1)};
    iop_device *device = start(typed_setup());
    const iop_map *in = MAP(device, IOP_TO_DEVICE, entries);
    const iop_map *out = MAP(device, IOP_FROM_DEVICE, entries);
    uint8_t image[] = {7, 7, 7};
    assert_int_equal(iop_map_unpack(in, image, 1), IOP_ABORT_TOO_SHORT);
    assert_int_equal(iop_map_unpack(out, image, 2), IOP_ABORT_WRONG_STATE);
    assert_int_equal(iop_map_pack(out, image, 1), IOP_ABORT_TOO_SHORT);
    assert_int_equal(iop_map_pack(in, image, 2), IOP_ABORT_WRONG_STATE);
    assert_int_equal(bus_read(device, TYPED + IOP_UNSIGNED8, 0), 0);
    assert_int_equal(iop_map_unpack(in, image, 3), 0);
    assert_int_equal(bus_read(device, TYPED + IOP_UNSIGNED8, 0), 7);

    const iop_map *empty = rig_map(device, IOP_FROM_DEVICE, NULL, 0);
    assert_int_equal(iop_map_length(empty), 0);
    assert_int_equal(iop_map_pack(empty, NULL, 0), 0);
}

static void a_refused_value_stays_and_does_not_stop_the_others(void **state)
{
    (void)state;
    static const uint32_t entries[] = {IOP_LINK(0x6132, 1, 8), OF(IOP_REAL32, 32),
                                       IOP_LINK(0x61E3, 1, 8), IOP_LINK(0x6132, 2, 8)};
    iop_device *device = start(typed_setup());
    iop_process(device, 0, false);
    assert_int_equal(
        iop_map_unpack(MAP(device, IOP_TO_DEVICE, entries), "\x0A\0\0\xC0\x7F\x09\x05", 7), 0);
    iop_process(device, 0, false);
    assert_int_equal(bus_read(device, 0x6132, 1), DEFAULT_DIGITS);
    assert_int_equal(bus_read(device, TYPED + IOP_REAL32, 0), 0);
    assert_int_equal(bus_read(device, 0x6132, 2), 5);
    assert_true(has_status(device, 1, IOP_STATUS_MISCONFIGURED));
}

static void an_image_still_shows_the_flag_that_it_acknowledges(void **state)
{
    (void)state;
    static const uint32_t entries[] = {IOP_LINK(0x9126, 1, 32), IOP_LINK(0x6152, 1, 16),
                                       IOP_LINK(0x6152, 2, 16)};
    iop_device *device = start(typed_setup());
    const iop_map *map = MAP(device, IOP_FROM_DEVICE, entries);
    uint8_t image[8];
    assert_int_equal(iop_amplifier_report_sensitivity(device, 1, 0x01020304), IOP_OK);
    assert_int_equal(iop_amplifier_report_sensitivity(device, 2, 1), IOP_OK);
    iop_process(device, 0, false);
    assert_int_equal(iop_map_pack(map, image, 7), IOP_ABORT_TOO_SHORT);
    assert_int_equal(iop_map_pack(map, image, 8), 0);
    assert_memory_equal(image, "\4\3\2\1", 4);
    assert_int_equal(image[5] * 256U & IOP_STATUS_NEW_SENSITIVITY, IOP_STATUS_NEW_SENSITIVITY);
    iop_process(device, 0, false);
    assert_int_equal(iop_map_pack(map, image, 8), 0);
    assert_int_equal(image[5] * 256U & IOP_STATUS_NEW_SENSITIVITY, 0);
    assert_int_equal(image[7] * 256U & IOP_STATUS_NEW_SENSITIVITY, IOP_STATUS_NEW_SENSITIVITY);
}

static iop_abort refuse(iop_request *request)
{
    (void)request;
    return IOP_ABORT_NO_DATA;
}

static void an_entry_whose_callback_refuses_is_0_and_not_acknowledged(void **state)
{
    (void)state;
    static const iop_object_rules rules = {sizeof rules, .read = refuse};
    static const iop_object rows[] = {
        {0x2000, .access = RO | PDO, .source = 0x9126, .rules = &rules}};
    static const uint32_t entries[] = {IOP_LINK(0x2000, 1, 32)};
    iop_device *device = start(SETUP(rows));
    uint8_t image[] = {1, 1, 1, 1};
    assert_int_equal(iop_amplifier_report_sensitivity(device, 1, 9400), IOP_OK);
    assert_int_equal(iop_map_pack(MAP(device, IOP_FROM_DEVICE, entries), image, 4), 0);
    iop_process(device, 0, false);
    assert_memory_equal(image, "\0\0\0\0", 4);
    assert_true(has_status(device, 1, IOP_STATUS_NEW_SENSITIVITY));
}

static void an_image_may_be_longer_than_65535_bits_of_neighbours(void **state)
{
    (void)state;
    enum {
        ROWS = 12,
        EACH = 250
    };
    static uint32_t values[ROWS * EACH];
    static uint32_t entries[ROWS * EACH];
    static uint8_t image[sizeof values];
    iop_object rows[ROWS];
    for (size_t row = 0; row < ROWS; row++) {
        rows[row] = (iop_object){(uint16_t)(0x2000 + row),
                                 1,
                                 EACH,
                                 IOP_UNSIGNED32,
                                 RO | PDO,
                                 .offset = (uint16_t)(row * EACH * 4),
                                 .size = 4};
    }
    for (uint32_t n = 0; n < COUNT(values); n++) {
        entries[n] = IOP_LINK(0x2000 + n / EACH, n % EACH + 1, 32);
        values[n] = n;
    }
    setup *self = SETUP(rows);
    self->table.context = values;
    self->table.context_size = sizeof values;
    const iop_map *map = MAP(start(self), IOP_FROM_DEVICE, entries);
    assert_int_equal(iop_map_length(map), sizeof image);
    assert_int_equal(iop_map_pack(map, image, sizeof image), 0);
    for (size_t n = 0; n < COUNT(values); n++) {
        assert_int_equal(image[4 * n] | image[4 * n + 1] << 8, n);
    }
}

/* Random mappings, against a model that moves one bit at a time through single requests. */

enum {
    MOST_ENTRIES = 250,
    MOST_BYTES = MOST_ENTRIES * 5
};

static iop_device *start_mixed(void)
{
    static const iop_object rows[] = {
        {0x3000, 1, 40, IOP_UNSIGNED16, RW | PDO, IN(words[0])},
        {0x3001, .type = IOP_INTEGER24, .access = RW | PDO, .source = 0x950A},
        {0x3002, .type = IOP_REAL32, .access = RW | PDO, .source = 0x950A},
        {0x3003, .access = RW | PDO, .source = 0x6131},
        {0x3004, .type = IOP_UNSIGNED16, .access = RW | PDO, .source = 0x6131},
    };
    setup *typed = typed_setup();
    typed->table.next = &SETUP(rows)->table;
    return start(typed);
}

static size_t list_mappable(const iop_device *device, unsigned right, iop_entry *list)
{
    size_t count = 0;
    for (iop_entry entry = {.struct_size = sizeof entry}; iop_next_entry(device, &entry);) {
        if ((entry.access & (PDO | right)) == (PDO | right)) {
            list[count++] = entry;
        }
    }
    return count;
}

static size_t random_mapping(const iop_entry *list, size_t choices, uint32_t *entries)
{
    const size_t count = (size_t)random_between(1, random_one_in(2) ? 8 : MOST_ENTRIES);
    const uint32_t odd_one_in = random_one_in(2) ? 4 : 400;
    size_t at = 0;
    for (size_t n = 0; n < count; n++) {
        /* Mostly neighbours, which a map may join. */
        const bool jumps = at + 1 >= choices || random_one_in(3);
        at = jumps ? (size_t)random_between(0, (int64_t)choices - 1) : at + 1;
        const uint8_t type = list[at].type;
        const bool shortens = type == IOP_BOOLEAN || type == IOP_UNSIGNED24 ||
                              (type >= IOP_UNSIGNED8 && type <= IOP_UNSIGNED32);
        const int64_t whole = 8 * (int64_t)list[at].size;
        const int64_t bits =
            shortens && random_one_in(odd_one_in) ? random_between(1, whole) : whole;
        entries[n] = random_one_in(odd_one_in)
                         ? IOP_LINK(random_between(0, 7), 0, random_between(1, 40))
                         : IOP_LINK(list[at].index, list[at].sub, bits);
    }
    return count;
}

static void copy_bits(uint8_t *to, size_t to_bit, const uint8_t *from, size_t from_bit,
                      size_t count)
{
    for (; count > 0; count--, to_bit++, from_bit++) {
        if (((unsigned)from[from_bit / 8] >> from_bit % 8 & 1U) != 0) {
            to[to_bit / 8] |= (uint8_t)(1U << to_bit % 8);
        }
    }
}

static size_t model_pack(const iop_device *device, const uint32_t *entries, size_t count,
                         uint8_t *image)
{
    size_t at = 0;
    for (const uint32_t *entry = entries; entry < entries + count; at += *entry++ & 0xFF) {
        const size_t bits = *entry & 0xFF;
        uint8_t value[4] = {0};
        uint8_t excess[4] = {0};
        if (*entry >> 16 > 7) {
            assert_int_equal(iop_peek(device, (uint16_t)(*entry >> 16), (uint8_t)(*entry >> 8), 0,
                                      value, 4, NULL),
                             0);
            copy_bits(excess, 0, value, bits, 32 - bits);
            if (memcmp(excess, "\0\0\0\0", 4) != 0) {
                memset(value, 0xFF, 4);
            }
            copy_bits(image, at, value, 0, bits);
        }
    }
    return (at + 7) / 8;
}

static void model_unpack(iop_device *device, const uint32_t *entries, size_t count,
                         const uint8_t *image)
{
    size_t at = 0;
    for (const uint32_t *entry = entries; entry < entries + count; at += *entry++ & 0xFF) {
        const uint16_t index = (uint16_t)(*entry >> 16);
        const uint8_t sub = (uint8_t)(*entry >> 8);
        uint8_t value[4] = {0};
        if (index > 7) {
            copy_bits(value, 0, image, at, *entry & 0xFF);
            (void)iop_write_cyclic(device, index, sub, value, entry_at(device, index, sub).size);
        }
    }
}

/* The image ends where its memory does, so that a sanitizer sees any excess. */
static uint8_t *random_image(size_t length)
{
    static uint8_t memory[MOST_BYTES];
    for (size_t i = 0; i < sizeof memory; i++) {
        memory[i] = (uint8_t)(random_bits() >> (random_one_in(2) ? 24 : 30));
    }
    return memory + sizeof memory - length;
}

static void random_maps_agree_with_a_bit_by_bit_model(void **state)
{
    (void)state;
    static iop_entry writable[200];
    static iop_entry readable[200];
    iop_device *device = start_mixed();
    iop_device *twin = start_mixed();
    const size_t writable_count = list_mappable(device, IOP_WRITE, writable);
    const size_t readable_count = list_mappable(device, IOP_READ, readable);
    size_t longest = 0;
    random_seed(3);
    for (int trial = 0; trial < 400; trial++) {
        uint32_t entries[MOST_ENTRIES];
        size_t count = random_mapping(writable, writable_count, entries);
        const iop_map *map = rig_map(device, IOP_TO_DEVICE, entries, count);
        uint8_t *image = random_image(iop_map_length(map));
        assert_int_equal(iop_map_unpack(map, image, iop_map_length(map)), 0);
        model_unpack(twin, entries, count, image);
        iop_process(device, 1000, false);
        iop_process(twin, 1000, false);
        assert_int_equal(fingerprint(device), fingerprint(twin));

        uint8_t expected[MOST_BYTES] = {0};
        count = random_mapping(readable, readable_count, entries);
        const size_t length = model_pack(twin, entries, count, expected);
        map = rig_map(device, IOP_FROM_DEVICE, entries, count);
        image = random_image(length);
        assert_int_equal(iop_map_length(map), length);
        assert_int_equal(iop_map_pack(map, image, length), 0);
        assert_memory_equal(image, expected, length);
        longest = length > longest ? length : longest;
    }
    assert_true(longest > 500);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(entries_follow_each_other_from_the_lowest_bit),
        RIG_TEST(a_shortened_entry_saturates),
        RIG_TEST(a_bad_mapping_gives_its_code_and_entry),
        RIG_TEST(a_refused_rebuild_leaves_the_old_map),
        RIG_TEST(a_map_fits_its_size_at_any_alignment),
        RIG_TEST(a_short_image_is_refused_and_a_longer_one_used),
        RIG_TEST(a_refused_value_stays_and_does_not_stop_the_others),
        RIG_TEST(an_image_still_shows_the_flag_that_it_acknowledges),
        RIG_TEST(an_entry_whose_callback_refuses_is_0_and_not_acknowledged),
        RIG_TEST(an_image_may_be_longer_than_65535_bits_of_neighbours),
        RIG_TEST(random_maps_agree_with_a_bit_by_bit_model),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
