/* What is saved comes back whole, on any product. */
#include "steps.h"

static void load_into_other(const trial *self)
{
    iop_load_report report = {.struct_size = sizeof report};
    size_t size = 0;
    const uint8_t *image = specimen_save(self->one, &size);
    assert_int_equal(iop_load(self->other->device, 0, 0xFFFF, image, size, &report), IOP_OK);
    if (report.skipped != 0) {
        fail_msg("%04X:%02X was skipped\n", report.index, report.sub);
    }
}

static void live_apart(const trial *self)
{
    for (unsigned n = 0; n < 1200; n++) {
        const step next = step_draw(self, n < 400 ? STEP_WRITE : some_kind());
        step_take(n % 2 == 0 ? self->one : self->other, &next);
    }
}

static void load_after_another_life(trial *self)
{
    live_apart(self);
    load_into_other(self);
    assert_same_entries(self, IOP_STORED);
}

static void a_load_gives_the_saved_parameters_whatever_came_before(void **state)
{
    (void)state;
    for_each_product(36, USUAL, load_after_another_life);
    for_each_product(6, LARGE, load_after_another_life);
}

/* The blocks derive state from their settings, which a load must bring as the writes did. */
static void load_in_place_of_writes(trial *self)
{
    for (unsigned n = 0; n < 400; n++) {
        const step next = step_draw(self, STEP_WRITE);
        if (next.index >= 0x2000) {
            step_take(self->one, &next);
        }
    }
    self->one->event_count = 0;
    load_into_other(self);
    assert_int_equal(iop_notify(self->one->device, IOP_BUS_RESET), IOP_OK);
    assert_int_equal(iop_notify(self->other->device, IOP_BUS_RESET), IOP_OK);
    assert_same_entries(self, 0);
    walk_both(self, 500);
    assert_same_entries(self, 0);
}

static void a_device_that_has_loaded_behaves_like_the_one_that_saved(void **state)
{
    (void)state;
    for_each_product(36, USUAL, load_in_place_of_writes);
}

static void restore_after_a_life(trial *self)
{
    live_apart(self);
    specimen_restart(self->other);
    iop_restore_defaults(self->other->device, 0, 0x1FFF); /* it may have saved some */
    iop_restore_defaults(self->other->device, 0x2000, 0xFFFF);
    iop_restore_defaults(self->one->device, 0, 0xFFFF);
    assert_same_entries(self, IOP_STORED);
    for (const iop_entry *at = self->entries; at < self->entries + self->entry_count; at++) {
        const unsigned plain = IOP_STORED | IOP_HAS_INITIAL | IOP_READ;
        uint8_t bytes[4] = {0};
        uint8_t described[4] = {0};
        if ((at->access & (plain | IOP_PLUS_NODE_ID)) == plain && at->size <= sizeof bytes) {
            put_little_endian(described, at->size, (uint64_t)at->initial);
            assert_int_equal(iop_peek(self->one->device, at->index, at->sub, 0, bytes, 4, NULL), 0);
            if (little_endian(bytes, 4) != little_endian(described, 4)) {
                fail_msg("%04X:%02X is not as described\n", at->index, at->sub);
            }
        }
    }
}

static void restoring_gives_the_defaults_that_are_described(void **state)
{
    (void)state;
    for_each_product(18, USUAL, restore_after_a_life);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TRIAL_TEST(a_load_gives_the_saved_parameters_whatever_came_before),
        TRIAL_TEST(a_device_that_has_loaded_behaves_like_the_one_that_saved),
        TRIAL_TEST(restoring_gives_the_defaults_that_are_described),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
