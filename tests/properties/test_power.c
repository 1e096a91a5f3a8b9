/* A node of each edition, with every block, whose flash is cut short or damaged. */
#include "steps.h"

#include <string.h>

enum {
    MOST_BYTES = 4096,
    DATA_SET_ERROR = 0x6300,
    WHOLE_START_EVERY = 101
};

enum outcome {
    OLD = 1,
    NEW = 2,
    REPORTED_DEFAULTS = 4
};

/* The parameters with which a node starts, and the slot that gives them. */
typedef struct generation {
    uint8_t image[MOST_BYTES];
    size_t size;
    uint8_t slot[MOST_BYTES];
    size_t slot_size;
    uint8_t slot_number;
    int64_t mark; /* 1017h, which is another in each */
} generation;

static trial *bench;
static generation defaults;
static generation old_set;
static generation new_set;

static int64_t heartbeat_ms(void)
{
    int64_t value = 0;
    assert_int_equal(iop_get_integer(bench->one->device, 0x1017, 0, &value), IOP_ABORT_NONE);
    return value;
}

static void take_image(generation *set)
{
    specimen_restart(bench->one);
    specimen_sleep(bench->one, 0);
    set->mark = heartbeat_ms();
    assert_int_equal(iop_save(bench->one->device, 0, 0xFFFF, set->image, MOST_BYTES, &set->size),
                     0);
}

static void save_another(generation *set)
{
    specimen *self = bench->one;
    for (unsigned n = 0; n < 100; n++) {
        const step next = step_draw(bench, STEP_WRITE);
        if (next.index >= 0x2000) {
            step_take(self, &next);
        }
    }
    bus_write(self->device, 0x1017, 0, heartbeat_ms() + 1);
    bus_write(self->device, 0x1010, 1, 0x65766173);
    specimen_sleep(self, 0);
    assert_in_range(self->written_size, 1, MOST_BYTES);
    set->slot_number = self->written_slot;
    set->slot_size = self->written_size;
    memcpy(set->slot, self->slots[set->slot_number], MOST_BYTES);
    take_image(set);
}

static bool has_reported(const specimen *self)
{
    for (const event *seen = self->events; seen < self->events + self->event_count; seen++) {
        if (seen->kind == EVENT_FRAME && seen->what == (8 << 16 | (0x80 + NODE_ID)) &&
            (uint16_t)seen->value == DATA_SET_ERROR) {
            return true;
        }
    }
    return false;
}

static bool has_set(const generation *set, const generation *found)
{
    return set->size == found->size && memcmp(set->image, found->image, set->size) == 0;
}

/* A reset of the communication shows the choice of a slot. A whole start takes much longer. */
static void expect_start(unsigned outcomes)
{
    static unsigned turn;
    static generation found;
    specimen *self = bench->one;
    self->event_count = 0;
    specimen_receive(self, 0, 2, IOP_NMT_RESET_COMMUNICATION);
    (void)specimen_cycle(self, 0, false);
    const int64_t mark = heartbeat_ms();
    const generation *chosen = mark == new_set.mark   ? &new_set
                               : mark == old_set.mark ? &old_set
                                                      : &defaults;
    assert_int_equal(mark, chosen->mark);
    assert_int_equal(has_reported(self), chosen == &defaults);
    assert_true(outcomes & (chosen == &new_set   ? NEW
                            : chosen == &old_set ? OLD
                                                 : REPORTED_DEFAULTS));
    if (turn++ % WHOLE_START_EVERY == 0) {
        take_image(&found);
        assert_true(has_set(chosen, &found));
    }
}

static void prepare(trial *self, unsigned earlier_saves)
{
    bench = self;
    take_image(&defaults);
    old_set.mark = -1;
    for (unsigned n = 0; n < earlier_saves; n++) {
        save_another(&old_set);
    }
}

/* Flash is erased first. An EEPROM still holds the rest of the save before the last. */
static void cut_at_every_byte(trial *self)
{
    static uint8_t former[2][MOST_BYTES];
    prepare(self, 2);
    memcpy(former[0], self->one->slots[1 - old_set.slot_number], MOST_BYTES);
    memset(former[1], 0xFF, MOST_BYTES);
    save_another(&new_set);
    uint8_t *slot = self->one->slots[new_set.slot_number];
    for (size_t cut = 0; cut <= new_set.slot_size; cut++) {
        for (unsigned erases = 0; erases < 2; erases++) {
            memcpy(slot, former[erases], MOST_BYTES);
            memcpy(slot, new_set.slot, cut);
            expect_start(cut == new_set.slot_size ? NEW : OLD | NEW);
        }
    }
}

static void flip_bits(const generation *set, unsigned outcomes)
{
    uint8_t *slot = bench->one->slots[set->slot_number];
    for (size_t at = 0; at < set->slot_size; at++) {
        /* The last piece is padded, and the padding does not count. */
        const bool may_be_padding =
            at >= set->slot_size - IOP_CANOPEN_PIECE_SIZE && slot[at] == 0xFF;
        for (unsigned bit = 0; bit < 8; bit++) {
            slot[at] ^= (uint8_t)(1U << bit);
            expect_start(may_be_padding ? outcomes | NEW : outcomes);
            slot[at] ^= (uint8_t)(1U << bit);
        }
    }
}

static void flip_in_the_newer_slot(trial *self)
{
    prepare(self, 1);
    save_another(&new_set);
    flip_bits(&new_set, OLD);
}

static void flip_in_the_only_slot(trial *self)
{
    prepare(self, 0);
    save_another(&new_set);
    flip_bits(&new_set, REPORTED_DEFAULTS);
}

/* Without a node, the caller keeps the image, and iop_load() is the one to report. */
static void damage_the_image(trial *self)
{
    static uint8_t image[MOST_BYTES];
    prepare(self, 1);
    save_another(&new_set);
    for (size_t at = 0; at < old_set.size; at++) {
        memcpy(image, old_set.image, old_set.size);
        for (unsigned bit = 0; bit < 8; bit++) {
            image[at] = (uint8_t)(old_set.image[at] ^ 1U << bit);
            assert_int_not_equal(iop_load(self->one->device, 0, 0xFFFF, image, MOST_BYTES, NULL),
                                 0);
        }
        assert_int_not_equal(iop_load(self->one->device, 0, 0xFFFF, old_set.image, at, NULL), 0);
    }
    size_t size = 0;
    assert_memory_equal(specimen_save(self->one, &size), new_set.image, new_set.size);
}

static void a_power_cut_at_any_byte_gives_the_old_parameters_or_the_new(void **state)
{
    (void)state;
    for_each_product(EDITION_COUNT, SMALLEST, cut_at_every_byte);
}

static void a_flipped_bit_gives_the_parameters_saved_before(void **state)
{
    (void)state;
    for_each_product(EDITION_COUNT, SMALLEST, flip_in_the_newer_slot);
}

static void with_none_saved_before_it_gives_the_defaults_and_an_emergency(void **state)
{
    (void)state;
    for_each_product(EDITION_COUNT, SMALLEST, flip_in_the_only_slot);
}

static void an_image_that_is_cut_or_flipped_is_refused_and_changes_nothing(void **state)
{
    (void)state;
    for_each_product(EDITION_COUNT, SMALLEST, damage_the_image);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TRIAL_TEST(a_power_cut_at_any_byte_gives_the_old_parameters_or_the_new),
        TRIAL_TEST(a_flipped_bit_gives_the_parameters_saved_before),
        TRIAL_TEST(with_none_saved_before_it_gives_the_defaults_and_an_emergency),
        TRIAL_TEST(an_image_that_is_cut_or_flipped_is_refused_and_changes_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
