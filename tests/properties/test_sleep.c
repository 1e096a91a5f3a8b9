/* A caller that sleeps as long as it is allowed to misses nothing, and is late for nothing. */
#include "steps.h"

enum {
    TICK_US = 1000
};

static unsigned long skipped_ticks;

/* After a call, and as long as the device asks at once; but links in a ring may never settle. */
static void settle(specimen *self, uint32_t elapsed_us, bool sync)
{
    (void)specimen_cycle(self, elapsed_us, sync);
    for (unsigned n = 0; n < 4 && self->wait_us == 0; n++) {
        (void)specimen_cycle(self, 0, false);
    }
}

static void tick(specimen *self, unsigned count)
{
    for (unsigned n = 0; n < count; n++) {
        specimen_nudge(self);
        settle(self, TICK_US, false);
        if (self->node != NULL) {
            settle(self, 0, false);
        }
    }
}

/* It wakes on the same grid, at the first tick that is not too early. */
static void doze(specimen *self, unsigned count)
{
    while (count > 0) {
        const uint32_t allowed = self->wait_us == 0 ? 1 : (self->wait_us - 1) / TICK_US + 1;
        const unsigned ticks = allowed < count ? (unsigned)allowed : count;
        settle(self, ticks * TICK_US, false);
        skipped_ticks += ticks - 1;
        count -= ticks;
    }
}

/* A closed loop integrates, so its output does depend on the length of its cycles. */
static void keep_loops_open(const specimen *self)
{
    for (uint8_t sub = 1; sub <= self->model->controllers.channel_count; sub++) {
        int64_t is_manual = 1;
        (void)iop_get_integer(self->device, 0x6421, sub, &is_manual);
        if (is_manual == 0) {
            assert_int_equal(iop_set_integer(self->device, 0x6421, sub, 1), IOP_ABORT_NONE);
        }
    }
}

static void take(specimen *self, const step *next)
{
    if (next->kind != STEP_CYCLE) {
        step_take(self, next);
    }
    keep_loops_open(self);
    settle(self, 0, next->kind == STEP_CYCLE);
    keep_loops_open(self); /* after a reset */
    settle(self, 0, false);
}

static void tick_beside_a_sleeper(trial *self)
{
    commission_both(self);
    for (unsigned round = 0; round < 250; round++) {
        const step next = step_draw(self, some_kind());
        const unsigned ticks = random_one_in(4) ? ROLL(random_one_in(8) ? 150 : 15) : 0;
        take(self->one, &next);
        take(self->other, &next);
        tick(self->one, ticks);
        doze(self->other, ticks);
        assert_same_events(self->one, self->other);
    }
    assert_same_entries(self, 0);
}

static void sleeping_gives_the_events_of_a_cycle_every_millisecond(void **state)
{
    (void)state;
    for_each_product(60, USUAL, tick_beside_a_sleeper);
    assert_often(skipped_ticks);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TRIAL_TEST(sleeping_gives_the_events_of_a_cycle_every_millisecond),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
