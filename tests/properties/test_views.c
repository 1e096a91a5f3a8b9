/* Whatever has happened, all views of a value and all ways to it agree. */
#include "steps.h"

#include <string.h>

static unsigned comparisons;
static void (*compare)(trial *self);

static void walk_and_compare(trial *self)
{
    commission_both(self);
    for (unsigned round = 0; round < 12; round++) {
        walk_both(self, 40);
        self->one->meddle = self->other->meddle = NULL;
        compare(self);
    }
    assert_same_entries(self, 0);
}

static void compare_often(void (*comparison)(trial *self))
{
    compare = comparison;
    comparisons = 0;
    for_each_product(30, USUAL, walk_and_compare);
    assert_often(comparisons);
}

static bool get(const trial *self, unsigned index, unsigned sub, int64_t *value)
{
    return iop_get_integer(self->one->device, (uint16_t)index, (uint8_t)sub, value) == 0;
}

/* If the entry exists, these of its bits are as expected. */
static void expect_bits(const trial *self, unsigned index, unsigned sub, uint64_t mask,
                        uint64_t expected)
{
    int64_t value = 0;
    if (get(self, index, sub, &value) && (((uint64_t)value ^ expected) & mask) != 0) {
        fail_msg("%04X:%02X is %llXh, not %llXh\n", index, sub, (unsigned long long)value & mask,
                 (unsigned long long)(expected & mask));
    }
    comparisons++;
}

static uint64_t saturated(int64_t value, unsigned bits)
{
    const int64_t most = (INT64_C(1) << (bits - 1)) - 1;
    return (uint64_t)(value > most ? most : value < -most - 1 ? -most - 1 : value);
}

/* Views */

static void compare_lines(const trial *self)
{
    static const uint16_t indices[][2] = {{0x6000, 0x6020}, {0x6002, 0x6030}, {0x6003, 0x6038},
                                          {0x6006, 0x6050}, {0x6007, 0x6060}, {0x6008, 0x6070},
                                          {0x6200, 0x6220}, {0x6202, 0x6240}, {0x6206, 0x6250},
                                          {0x6207, 0x6260}, {0x6208, 0x6270}};
    for (size_t n = 0; n < COUNT(indices); n++) {
        int64_t group = 0;
        for (unsigned line = 0; get(self, indices[n][0], line / 8 + 1, &group); line++) {
            const uint64_t bit = (uint64_t)group >> line % 8 & 1;
            expect_bits(self, indices[n][1], line + 1, 1, bit);
            for (unsigned width = 16; width <= 32 && self->model.edition != CIA404; width *= 2) {
                expect_bits(self, indices[n][0] + (width == 16 ? 0x100U : 0x120U), line / width + 1,
                            UINT64_C(1) << line % width, bit << line % width);
            }
        }
    }
}

static void compare_counts(const trial *self, unsigned first_index, unsigned width)
{
    int64_t counts = 0;
    for (unsigned sub = 1; get(self, first_index + 4, sub, &counts); sub++) {
        const uint64_t aligned = (uint64_t)counts << (width == 32 ? 0 : 16);
        expect_bits(self, first_index, sub, UINT8_MAX, aligned >> 24);
        expect_bits(self, first_index + 1, sub, UINT16_MAX, aligned >> 16);
        expect_bits(self, first_index + 2, sub, UINT32_MAX, aligned);
    }
}

static bool is_shown_as(double real, int64_t integer)
{
    for (unsigned digits = 0; digits <= 9; digits++) {
        const double slack = 0.5 + (real < 0 ? -real : real) * 1e-7;
        if ((real - slack <= (double)integer || integer == INT32_MAX) &&
            (real + slack >= (double)integer || integer == INT32_MIN)) {
            return true;
        }
        real *= 10;
    }
    return false;
}

static void compare_four_types(const trial *self)
{
    for (const iop_entry *at = self->entries; at < self->entries + self->entry_count; at++) {
        int64_t integer = 0;
        float real = 0;
        if (at->index >= 0x9000 && at->sub != 0 && get(self, at->index, at->sub, &integer)) {
            expect_bits(self, at->index - 0x1000U, at->sub, UINT64_MAX, saturated(integer, 24));
            expect_bits(self, at->index - 0x2000U, at->sub, UINT64_MAX, saturated(integer, 16));
            assert_int_equal(iop_get_real(self->one->device, at->index - 0x3000, at->sub, &real),
                             0);
            assert_true(is_shown_as((double)real, integer));
        }
    }
}

static void compare_alarms(const trial *self)
{
    bool is_any_set = false;
    int64_t is_set = 0;
    for (unsigned n = 0; n < self->model.alarms.alarms_per_channel; n++) {
        for (unsigned sub = 1; get(self, 0x650D + 0x10 * n, sub, &is_set); sub++) {
            expect_bits(self, 0x6600 + n / 8, sub, 1U << n % 8, (uint64_t)is_set << n % 8);
            is_any_set |= is_set != 0;
        }
    }
    expect_bits(self, 0x6602, 0, 1, is_any_set);
}

static void compare_views(trial *self)
{
    int64_t value = 0;
    compare_lines(self);
    compare_alarms(self);
    if (self->model.edition == CIA404) {
        compare_four_types(self);
    } else {
        compare_counts(self, 0x6400, self->model.analog_inputs.width);
        compare_counts(self, 0x6410, self->model.analog_outputs.width);
    }
    for (unsigned sub = 1; get(self, self->one->vendor.viewed, sub, &value); sub++) {
        expect_bits(self, VENDOR_VIEW, sub, UINT64_MAX, saturated(value, 16));
    }
}

static void the_views_of_a_value_agree(void **state)
{
    (void)state;
    compare_often(compare_views);
}

/* Reads */

static void compare_reads(trial *self)
{
    for (unsigned n = 0; n < 40; n++) {
        const iop_entry *entry = trial_pick(self, IOP_READ);
        uint8_t peeked[4] = {0};
        uint8_t read[4] = {0};
        const iop_abort abort =
            iop_peek(self->one->device, entry->index, entry->sub, 0, peeked, 4, NULL);
        if (entry->type != IOP_REAL32 && entry->size <= 4 && abort == 0) {
            expect_bits(self, entry->index, entry->sub, (UINT64_C(1) << 8 * entry->size) - 1,
                        little_endian(peeked, 4));
        }
        assert_int_equal(iop_read(self->one->device, entry->index, entry->sub, 0, read, 4, NULL),
                         abort);
        assert_memory_equal(read, peeked, 4);
        for (size_t at = 0; at < 4 && at < entry->size; at++) {
            (void)iop_read(self->other->device, entry->index, entry->sub, at, &read[at], 1, NULL);
        }
        assert_memory_equal(read, peeked, 4);
    }
}

static void a_peek_a_get_and_a_read_whole_or_in_pieces_agree(void **state)
{
    (void)state;
    compare_often(compare_reads);
}

/* Images */

static void copy_bits(uint8_t *to, size_t to_bit, const uint8_t *from, size_t from_bit, size_t bits)
{
    for (; bits > 0; bits--, to_bit++, from_bit++) {
        to[to_bit / 8] |= (uint8_t)((from[from_bit / 8] >> from_bit % 8 & 1) << to_bit % 8);
    }
}

/* The master's image, one entry after the other. */
static void write_each(iop_device *device, const step *mapping)
{
    size_t bit = 0;
    for (size_t n = 0; n < mapping->entry_count; bit += mapping->entries[n++] & 0xFF) {
        const uint32_t link = mapping->entries[n];
        uint8_t value[4] = {0};
        copy_bits(value, 0, mapping->bytes, bit, link & 0xFF);
        (void)iop_write_cyclic(device, (uint16_t)(link >> 16), (uint8_t)(link >> 8), value,
                               ((link & 0xFF) + 7) / 8);
    }
}

/* The device's image. What an entry acknowledges counts only once all are taken. */
static size_t read_each(iop_device *device, const step *mapping, uint8_t *image)
{
    const uint32_t *const end = mapping->entries + mapping->entry_count;
    size_t bit = 0;
    for (const uint32_t *link = mapping->entries; link < end; bit += *link++ & 0xFF) {
        uint8_t value[4] = {0};
        (void)iop_peek(device, (uint16_t)(*link >> 16), (uint8_t)(*link >> 8), 0, value, 4, NULL);
        copy_bits(image, bit, value, 0, *link & 0xFF);
    }
    for (const uint32_t *link = mapping->entries; link < end; link++) {
        uint8_t value[4];
        (void)iop_read_cyclic(device, (uint16_t)(*link >> 16), (uint8_t)(*link >> 8), value, 4);
    }
    return (bit + 7) / 8;
}

static void compare_map(trial *self)
{
    const step mapping = step_draw(self, STEP_MAP);
    const uint8_t direction = (uint8_t)(IOP_TO_DEVICE + mapping.choice % 2);
    uint8_t images[2][sizeof mapping.bytes] = {0};
    if (iop_map_check(self->one->device, direction, mapping.entries, mapping.entry_count, SIZE_MAX,
                      NULL) != IOP_ABORT_NONE) {
        return;
    }
    const iop_map *map =
        rig_map(self->one->device, direction, mapping.entries, mapping.entry_count);
    if (direction == IOP_TO_DEVICE) {
        assert_int_equal(iop_map_unpack(map, mapping.bytes, sizeof mapping.bytes), 0);
        write_each(self->other->device, &mapping);
    } else {
        memset(images[0], 0xFF, sizeof images[0]);
        assert_int_equal(iop_map_pack(map, images[0], sizeof images[0]), 0);
        assert_int_equal(iop_map_length(map), read_each(self->other->device, &mapping, images[1]));
        assert_memory_equal(images[0], images[1], iop_map_length(map));
    }
    (void)rig_release(NULL);
    comparisons++;
}

static void compare_maps(trial *self)
{
    for (unsigned n = 0; n < 20; n++) {
        compare_map(self);
    }
}

static void a_map_does_what_its_entries_would_one_by_one(void **state)
{
    (void)state;
    compare_often(compare_maps);
}

/* Frames */

static uint64_t ask(specimen *self, uint8_t command, const step *access)
{
    specimen_receive(self, 0x600 + NODE_ID, 8,
                     command | (uint64_t)access->index << 8 | (uint64_t)access->sub << 24 |
                         little_endian(access->bytes, 4) << 32);
    assert_true(self->event_count == 1 && self->events[0].what == (8 << 16 | (0x580 + NODE_ID)));
    self->event_count = 0;
    return self->events[0].value;
}

static void compare_sdo(trial *self)
{
    const step next = step_draw(self, random_one_in(2) ? STEP_READ : STEP_WRITE);
    iop_device *device = self->other->device;
    uint8_t bytes[4] = {0};
    if (next.index < 0x2000 || next.size == 0 || next.size > 4 || next.type == IOP_DOMAIN ||
        next.type == IOP_VISIBLE_STRING || next.type == IOP_OCTET_STRING) {
        return;
    }
    const bool reads = next.kind == STEP_READ;
    const uint64_t reply = ask(self->one, (uint8_t)(reads ? 0x40 : 0x33 - 4 * next.size), &next);
    const iop_abort abort = reads ? iop_read(device, next.index, next.sub, 0, bytes, 4, NULL)
                                  : iop_write(device, next.index, next.sub, next.bytes, next.size);
    assert_int_equal((reply & 0xE0) == 0x80, abort != IOP_ABORT_NONE);
    assert_int_equal(reply >> 32, abort != IOP_ABORT_NONE ? abort : little_endian(bytes, 4));
    comparisons++;
}

static void compare_sdos(trial *self)
{
    const step start = {STEP_BUS, .choice = 0x20};
    const step cycle = {STEP_CYCLE, .choice = 1};
    if (self->model.has_node) {
        step_both(self, &start);
        step_both(self, &cycle);
        step_both(self, &start);
        step_both(self, &cycle);
        specimen_receive(self->one, 0x600 + NODE_ID, 8, 0x80); /* ends an open transfer */
        specimen_receive(self->other, 0x600 + NODE_ID, 8, 0x80);
        for (unsigned n = 0; n < 40 && iop_canopen_state(self->one->node) != IOP_NMT_STOPPED; n++) {
            compare_sdo(self);
        }
        (void)specimen_cycle(self->one, 0, false);
        (void)specimen_cycle(self->other, 0, false);
    }
}

static void an_sdo_does_what_a_read_or_a_write_would(void **state)
{
    (void)state;
    compare_often(compare_sdos);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TRIAL_TEST(the_views_of_a_value_agree),
        TRIAL_TEST(a_peek_a_get_and_a_read_whole_or_in_pieces_agree),
        TRIAL_TEST(a_map_does_what_its_entries_would_one_by_one),
        TRIAL_TEST(an_sdo_does_what_a_read_or_a_write_would),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
