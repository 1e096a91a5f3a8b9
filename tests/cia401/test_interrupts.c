/* The interrupts of analogue inputs. */
#include "module.h"

#include "support/random.h"

#include <string.h>

enum {
    UPPER = 0x01,
    LOWER = 0x02,
    DELTA = 0x04,
    FALL = 0x08,
    RISE = 0x10
};

static void run_with(edition chosen, uint8_t triggers, uint8_t width)
{
    module_run((design){chosen, .analog_inputs = 1, .width = width});
    put(0x6421, 1, triggers);
    put(0x6423, 0, 1);
}

/* The hook and the source must tell the same. */
static bool interrupts(int32_t sample)
{
    set_sample(1, sample);
    const bool is_news = strstr(heard(), "6401:01") != NULL;
    assert_int_equal(get(0x6422, 1), is_news);
    return is_news;
}

static void interrupt_is_news_in_every_view_and_once_in_its_bank(void **state)
{
    (void)state;
    module_run((design){V30, .analog_inputs = 34});
    set_sample(1, 5);
    assert_heard("");
    put(0x6423, 0, 1);
    iop_set_analog_inputs(io.device, 33, 2, (const int32_t[]){1, 1});
    assert_heard("");
    cycle(0);
    assert_heard(
        "6401:21 6400:21 6402:21 6403:21 6404:21 6422:02 "
        "6401:22 6400:22 6402:22 6403:22 6404:22");
}

static void source_bank_is_cleared_by_a_masters_read_or_image_and_by_a_reset(void **state)
{
    (void)state;
    int64_t value = 0;
    module_run((design){V14, .analog_inputs = 255});
    put(0x6423, 0, 1);
    set_sample(1, 1);
    set_sample(32, 1);
    set_sample(33, 1);
    set_sample(255, 1);
    iop_get_integer(io.device, 0x6422, 1, &value);
    assert_int_equal(value, 0x80000001);
    assert_int_equal(get(0x6422, 1), 0x80000001);
    assert_int_equal(get(0x6422, 1), 0);
    assert_int_equal(pack_one(0x6422, 8, 32), 0x40000000);
    assert_int_equal(pack_one(0x6422, 8, 32), 0);
    assert_int_equal(get(0x6422, 2), 1);
    set_sample(1, 2);
    notify(IOP_BUS_RESET);
    assert_int_equal(get(0x6422, 1), 0);
}

static void a_source_that_is_mapped_twice_shows_in_its_first_place(void **state)
{
    (void)state;
    static const uint32_t entries[] = {IOP_LINK(0x6422, 1, 32), IOP_LINK(0x6422, 1, 32)};
    uint8_t image[8];
    module_run((design){V14, .analog_inputs = 2});
    put(0x6423, 0, 1);
    set_sample(2, 1);
    assert_int_equal(iop_map_pack(rig_map(io.device, IOP_FROM_DEVICE, entries, 2), image, 8), 0);
    assert_memory_equal(image, "\x02\0\0\0\0\0\0\0", 8);
}

static void v30_counts_from_the_value_last_sent_in_any_view(void **state)
{
    (void)state;
    static const uint8_t bits[] = {8, 16, 32, 32, 32};
    for (unsigned n = 0; n < 10; n++) {
        run_with(V30, DELTA, n < 5 ? 16 : 32);
        put(0x6426, 1, 10);
        assert_true(interrupts(100));
        assert_false(interrupts(105));
        assert_false(interrupts(110));
        assert_true(interrupts(111));
        assert_false(interrupts(120));
        pack_one((uint16_t)(0x6400 + n % 5), 1, bits[n % 5]);
        assert_false(interrupts(130));
        assert_true(interrupts(109));
    }
}

static void image_of_neighbours_counts_for_each_of_them_and_no_other(void **state)
{
    (void)state;
    const uint32_t entries[] = {IOP_LINK(0x6401, 2, 16), IOP_LINK(0x6401, 3, 16)};
    uint8_t image[4];
    module_run((design){V30, .analog_inputs = 4});
    for (uint8_t channel = 1; channel <= 4; channel++) {
        put(0x6426, channel, 10);
    }
    put(0x6423, 0, 1);
    iop_set_analog_inputs(io.device, 1, 4, (const int32_t[]){7, 8, 9, 10});
    iop_map_pack(rig_map(io.device, IOP_FROM_DEVICE, entries, 2), image, sizeof image);
    assert_memory_equal(image, "\x08\0\x09\0", 4);
    iop_set_analog_inputs(io.device, 1, 4, (const int32_t[]){15, 15, 15, 15});
    assert_int_equal(get(0x6422, 1), 0x09);
}

static void polling_by_request_does_not_hide_a_drift(void **state)
{
    (void)state;
    run_with(V30, DELTA, 16);
    put(0x6426, 1, 10);
    assert_false(interrupts(8));
    assert_int_equal(get(0x6401, 1), 8);
    assert_true(interrupts(11));
}

static void upper_limit_includes_itself_in_v30_alone(void **state)
{
    (void)state;
    for (edition each = V30; each <= V14; each++) {
        run_with(each, UPPER | LOWER, 16);
        put(0x6424, 1, 1000);
        put(0x6425, 1, -1000);
        assert_int_equal(interrupts(1000), each == V30);
        assert_true(interrupts(1001));
        assert_false(interrupts(1001));
        assert_true(interrupts(1002));
        assert_false(interrupts(-1000));
        assert_true(interrupts(-1001));
    }
}

static void differences_do_not_overflow(void **state)
{
    (void)state;
    for (edition each = V30; each <= V14; each++) {
        run_with(each, DELTA, 32);
        put(0x6426, 1, UINT32_MAX - 1);
        assert_false(interrupts(INT32_MIN));
        pack_one(0x6402, 1, 32);
        assert_true(interrupts(INT32_MAX));
        put(0x6426, 1, UINT32_MAX);
        assert_false(interrupts(INT32_MIN));
    }
}

static void v14_takes_a_negative_limit_in_16_bits_too(void **state)
{
    (void)state;
    run_with(V14, LOWER, 16);
    put(0x6425, 1, 0xFF9C);
    assert_false(interrupts(-100));
    assert_true(interrupts(-101));
    run_with(V14, LOWER, 32);
    put(0x6425, 1, 0xFF9C);
    assert_true(interrupts(0xFF9B));
}

static void in_v14_the_limit_written_last_is_in_force_also_after_a_load(void **state)
{
    (void)state;
    for (unsigned integer_is_last = 0; integer_is_last < 2; integer_is_last++) {
        run_with(V14, UPPER, 16);
        put(0x642F, 1, real(0.5F));
        put(0x6424, 1, 100);
        put(0x6429, 1, real(100));
        if (integer_is_last) {
            put(0x6424, 1, 100);
        }
        save();
        run_with(V14, 0, 16);
        load();
        assert_int_equal(get(0x6424, 1), 100);
        assert_int_equal(get(0x6429, 1), real(100));
        assert_int_equal(interrupts(200), integer_is_last);
        assert_true(interrupts(201));
    }
}

static void reserved_trigger_bits_are_ignored(void **state)
{
    (void)state;
    run_with(V30, 0xE0, 16);
    assert_int_equal(get(0x6421, 1), 0);
    assert_false(interrupts(1000));
}

/* One trigger's threshold, and the line from counts to the unit that it is in. */
typedef struct threshold {
    double level, scale, offset;
} threshold;

/* Halves and small powers of two, so that the model and a float both compute exactly. */
static void choose_thresholds(edition chosen, threshold *thresholds)
{
    static const double scales[] = {1, 0.5, -2};
    const double scale = scales[random_between(0, 2)];
    const double offset = (double)random_between(-4, 4);
    put(0x642F, 1, real((float)scale));
    put(0x642E, 1, real((float)offset));
    for (uint16_t n = 0; n < 5; n++) {
        const int64_t level = random_between(n < 2 ? -12 : 0, 12);
        thresholds[n] = (threshold){(double)level, 1, 0};
        if (random_one_in(2)) {
            put(0x6424 + n, 1, level);
            continue;
        }
        thresholds[n].level += random_one_in(2) ? 0.5 : 0;
        put(0x6429 + n, 1, real((float)thresholds[n].level));
        if (chosen == V14) {
            thresholds[n] = (threshold){thresholds[n].level, scale, offset};
        }
    }
}

static bool model(edition chosen, unsigned selected, const threshold *at, int value, int reference)
{
    const double high = value * at[0].scale + at[0].offset;
    const double change = value - reference;
    const bool upper =
        (selected & UPPER) != 0 && (chosen == V30 ? high >= at[0].level : high > at[0].level);
    const bool lower = (selected & LOWER) != 0 && value * at[1].scale + at[1].offset < at[1].level;
    const bool moved = ((selected & DELTA) != 0 && (change * at[2].scale > at[2].level ||
                                                    -change * at[2].scale > at[2].level)) ||
                       ((selected & FALL) != 0 && -change * at[3].scale > at[3].level) ||
                       ((selected & RISE) != 0 && change * at[4].scale > at[4].level);
    if (chosen == V14) {
        return upper || lower || moved;
    }
    return selected != 0 && ((selected & (UPPER | LOWER)) == 0 || upper != lower) &&
           ((selected & (DELTA | FALL | RISE)) == 0 || moved);
}

static void every_selection_follows_its_editions_logic(void **state)
{
    for (unsigned n = 0; n < 512; n++) {
        const edition chosen = (edition)(n % 2);
        const uint8_t selected = n / 2 % 32;
        threshold thresholds[5];
        random_seed(n);
        run_with(chosen, selected, random_one_in(2) ? 16 : 32);
        choose_thresholds(chosen, thresholds);
        int previous = 0;
        int communicated = 0;
        for (unsigned step = 0; step < 60; step++) {
            const int value = (int)random_between(-14, 14);
            const bool expected =
                value != previous &&
                model(chosen, selected, thresholds, value, chosen == V14 ? previous : communicated);
            assert_int_equal(interrupts(value), expected);
            previous = value;
            communicated = expected ? value : communicated;
            if (random_one_in(5)) {
                communicated = (int)get(0x6404, 1);
                pack_one(0x6401, 1, 16);
            }
        }
        rig_release(state);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(interrupt_is_news_in_every_view_and_once_in_its_bank),
        RIG_TEST(source_bank_is_cleared_by_a_masters_read_or_image_and_by_a_reset),
        RIG_TEST(a_source_that_is_mapped_twice_shows_in_its_first_place),
        RIG_TEST(v30_counts_from_the_value_last_sent_in_any_view),
        RIG_TEST(image_of_neighbours_counts_for_each_of_them_and_no_other),
        RIG_TEST(polling_by_request_does_not_hide_a_drift),
        RIG_TEST(upper_limit_includes_itself_in_v30_alone),
        RIG_TEST(differences_do_not_overflow),
        RIG_TEST(v14_takes_a_negative_limit_in_16_bits_too),
        RIG_TEST(in_v14_the_limit_written_last_is_in_force_also_after_a_load),
        RIG_TEST(reserved_trigger_bits_are_ignored),
        RIG_TEST(every_selection_follows_its_editions_logic),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
