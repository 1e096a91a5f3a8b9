/* A busy driver, the wrap of the clock, and frames that make no sense. */
#include "bus.h"

#include "support/random.h"

#include <stdlib.h>
#include <string.h>

static int by_identifier(const void *a, const void *b)
{
    const iop_can_frame *const *first = a;
    const iop_can_frame *const *second = b;
    const int difference = (int)(*first)->id - (int)(*second)->id;
    return difference != 0 ? difference : (int)(*first - *second);
}

/* Every kind of frame, with a master that waits for what it has asked for. */
static const char *conversation(uint64_t busy_offers, unsigned *offers)
{
    static const char *const steps[] = {
        "601#4003200000000000",
        "601#6000000000000000",
        "601#7000000000000000", /* segmented */
        "601#A403200002000000",
        "601#A300000000000000",
        "601#A2027F0000000000", /* block */
        "601#A100000000000000",
        "601#C002200000000000",
        "601#8101000000000000",
        "601#CD00000000000000",
        "601#4000300000000000", /* an abort */
        "000#0101",
        "080#",
        "381#R",
        "201#",
        "201#09",
        "080#",
        "701#R",
        "701#R",
        "601#2310100173617665",
        "000#8201",
        "601#2B17100064000000",
        "601#4004200000000000", /* times out */
    };
    bus *b = bus_start(bus_new());
    configure(b, 0x1400, 0x201, 255, BYTE(1));
    configure(b, 0x1800, 0x181, 255, BYTE(1));
    configure(b, 0x1801, 0x281, 1, BYTE(1));
    configure(b, 0x1802, 0x381, 253, BYTE(1));
    configure(b, 0x1803, 0x481, 0, BYTE(1));
    strcpy(b->values.text, "123456789");
    b->offer_count = 0;
    b->busy_offers = busy_offers;
    for (size_t n = 0; n < COUNT(steps); n++) {
        say(b, steps[n]);
        while (pass_us(b, 0) <= 1000) {
        }
    }
    sleep_us(b, 1090000);
    *offers = b->offer_count;

    /* Frames of one identifier keep their order; others may overtake them. */
    static const iop_can_frame *order[MOST_FRAMES];
    static iop_can_frame frames[MOST_FRAMES];
    memcpy(frames, b->frames, sizeof frames);
    for (size_t n = 0; n < b->frame_count; n++) {
        order[n] = &frames[n];
    }
    qsort((void *)order, b->frame_count, sizeof(const iop_can_frame *), by_identifier);
    for (size_t n = 0; n < b->frame_count; n++) {
        b->frames[n] = *order[n];
    }
    return heard(b);
}

static void a_busy_driver_at_any_point_loses_and_repeats_nothing(void **state)
{
    (void)state;
    static char expected[MOST_FRAMES];
    unsigned offers = 0;
    const char *frames = conversation(0, &offers);
    assert_in_range(strlen(frames), 400, sizeof expected - 1);
    memcpy(expected, frames, strlen(frames) + 1);
    assert_int_equal(offers, 35);
    for (unsigned first = 0; first < 35; first++) {
        for (unsigned count = 1; count <= 16; count *= 4) {
            const uint64_t refused = ((UINT64_C(1) << count) - 1) << first;
            assert_string_equal(conversation(refused, &offers), expected);
            assert_int_equal(offers, 35 + count);
        }
    }
    assert_string_equal(conversation(UINT64_C(0x5555555555555555), &offers), expected);
}

static void nothing_overtakes_the_boot_up_message(void **state)
{
    (void)state;
    bus *b = bus_new();
    assert_int_equal(bus_init(b, NULL), IOP_OK);
    b->is_busy = true;
    assert_int_equal(pass_us(b, 0), 1000);
    report(b, IOP_EMERGENCY_NOTICE, 1, 0);
    b->is_busy = false;
    assert_answer(b, "601#4002200000000000", "701#00 081#0100000000000000 581#4302200007000000");
}

static void a_waiting_tpdo_keeps_its_value_and_the_next_event_follows(void **state)
{
    (void)state;
    bus *b = bus_start(bus_new());
    configure(b, 0x1800, 0x181, 255, BYTE(1));
    configure(b, 0x1801, 0x281, 0, BYTE(1));
    configure(b, 0x1802, 0x381, 1, BYTE(1));
    say(b, "000#0101 080#");
    (void)heard(b);
    b->is_busy = true;
    for (uint8_t value = 1; value <= 2; value++) {
        b->values.bytes[0] = value;
        iop_canopen_report_change(b->node, 0x2000, 1);
        say(b, "080#");
    }
    b->is_busy = false;
    pass_ms(b, 1);
    assert_answer(b, "080#", "181#01 181#02 281#01 381#02 281#02 381#02");
}

static void the_client_is_not_timed_out_for_the_drivers_delay(void **state)
{
    (void)state;
    bus *b = bus_start(bus_new());
    b->is_busy = true;
    say(b, "601#4004200000000000");
    (void)pass_us(b, 1500000);
    b->is_busy = false;
    pass_ms(b, 1000);
    assert_heard(b, "581#410420002A000000");
}

/* Time */

static void periods_stay_exact_for_a_day(void **state)
{
    (void)state;
    bus *b = bus_start(bus_new());
    configure(b, 0x1800, 0x181, 255, BYTE(1));
    set(b, 0x1800, 5, 65535);
    set(b, 0x1017, 0, 65521);
    go(b);
    uint64_t counts[2] = {0};
    for (unsigned hour = 0; hour < 24; hour++, b->frame_count = 0) {
        sleep_us(b, UINT64_C(3600000000));
        for (size_t n = 0; n < b->frame_count; n++) {
            const bool is_pdo = b->frames[n].id == 0x181;
            assert_int_equal(b->times_us[n], ++counts[is_pdo] * (is_pdo ? 65535000 : 65521000));
        }
    }
    assert_true(counts[0] == 86400000 / 65521 && counts[1] == 86400000 / 65535);
}

/* Each timer in turn ends just before, at and just after 2^31 and 2^32 microseconds. */
static void every_timer_spans_a_wrap(void **state)
{
    (void)state;
    static const uint64_t ends_us[] = {1000, 2000, 3000, 4000, 5000, 6000};
    for (unsigned n = 0; n < 2 * 6 * 3; n++) {
        bus *b = bus_new();
        b->config.sdo_timeout_ms = 3;
        configure(bus_start(b), 0x1800, 0x181, 255, BYTE(1));
        configure(b, 0x1400, 0x201, 255, BYTE(1));
        set_inhibit_time(b, 0x1800, 10);
        set(b, 0x1015, 0, 20);
        set(b, 0x1400, 5, 4);
        set(b, 0x1016, 1, 0x0A0006);
        set(b, 0x1029, 1, 1);
        const uint64_t start_us = (UINT64_C(1) << (31 + n % 2)) - ends_us[n / 2 % 6] + n / 12 - 1;
        sleep_us(b, start_us);
        set(b, 0x1017, 0, 5);
        report(b, IOP_EMERGENCY_NOTICE, 1, 0);
        report(b, IOP_EMERGENCY_NOTICE, 2, 0);
        say(b, "000#0101 181#R 601#4004200000000000 201#00 70A#05");
        b->frame_count = 0;
        sleep_us(b, 9000);
        for (size_t frame = 0; frame < COUNT(ends_us); frame++) {
            assert_int_equal(b->times_us[frame], start_us + ends_us[frame]);
        }
        assert_heard(b,
                     "181#00 081#0200000000000000 581#8004200000000405 081#5082110100000000 "
                     "701#05 081#3081110A00000000");
    }
}

static void the_longest_life_time_is_exact(void **state)
{
    (void)state;
    bus *b = bus_start(bus_new());
    set(b, 0x100C, 0, 65535);
    set(b, 0x100D, 0, 255);
    assert_answer(b, "701#R", "701#7F");
    sleep_us(b, UINT64_C(20000000000));
    assert_int_equal(b->times_us[0], UINT64_C(65535000) * 255);
    assert_heard(b, "081#3081110000000000");
}

static void the_longest_step_expires_each_timer_once(void **state)
{
    (void)state;
    bus *b = bus_start(bus_new());
    set(b, 0x1017, 0, 10);
    set(b, 0x1016, 1, 0x0AFFFF);
    say(b, "70A#05");
    assert_int_equal(pass_us(b, UINT32_MAX), 10000);
    assert_heard(b, "081#3081110A00000000 701#7F");
}

/* Noise */

#define ROLL(count) (random_bits() % (count))
#define PICK(array) ROLL(COUNT(array))

static iop_can_frame random_frame(void)
{
    static const uint32_t ids[] = {0x601,
                                   0x601,
                                   0x601,
                                   0x601,
                                   0x601,
                                   0x601,
                                   0x080,
                                   0x201,
                                   0x70A,
                                   0x181 | IOP_CAN_REMOTE,
                                   0x701 | IOP_CAN_REMOTE,
                                   0x000};
    static const uint16_t indices[] = {0x1003, 0x1005, 0x1007, 0x100C, 0x100D, 0x1014,
                                       0x1015, 0x1016, 0x1017, 0x1029, 0x1400, 0x1600,
                                       0x1800, 0x1800, 0x1A00, 0x2003, 0x2004, 0x2005};
    static const uint32_t values[] = {0,     1,     2,       3,       42,      252,     255,
                                      0x181, 0x201, INVALID, BYTE(1), WORD(2), 0x0A0005};
    static const uint8_t commands[] = {0x22, 0x22, 0x22, 0x22, 0x21, 0x20, 0x40, 0x60, 0x70, 0x00,
                                       0x10, 0x01, 0x02, 0x82, 0xA4, 0xA3, 0xA2, 0xC2, 0xC0, 0xC1};
    iop_can_frame frame = {ids[PICK(ids)], {commands[PICK(commands)]}, 8};
    const uint64_t bytes = indices[PICK(indices)] | (uint64_t)ROLL(6) * ROLL(2) << 16 |
                           (uint64_t)values[PICK(values)] << 24;
    for (unsigned at = 0; at < 7; at++) {
        frame.data[at + 1] = (uint8_t)(bytes >> 8 * at);
    }
    if (frame.id == 0) {
        frame = frame_from(ROLL(8) != 0 ? "000#0101" : "000#8001");
    }
    frame.size = (uint8_t)(frame.id == 0x080 || ROLL(16) == 0 ? ROLL(10) : frame.size);
    frame.data[ROLL(8)] ^= (uint8_t)(ROLL(8) == 0 ? ROLL(256) : 0);
    return frame;
}

static void after_any_frames_a_reset_gives_a_sound_node(void **state)
{
    (void)state;
    random_seed(301);
    bus *b = bus_start(bus_new());
    for (unsigned round = 0; round < 100; round++) {
        configure(b, 0x1400, 0x201, 255, BYTE(1));
        configure(b, 0x1800, 0x181, 1, BYTE(1), WORD(1));
        for (unsigned n = 0; n < 2000; n++, b->frame_count = 0) {
            const iop_can_frame frame = random_frame();
            b->is_busy = n % 64 > 56;
            (void)iop_canopen_receive(b->node, &frame);
            sleep_us(b, n % 3 == 0 ? n : 0);
        }
        b->is_busy = false;
        assert_answer(b, "000#8101 601#4001100000000000", "701#00 581#4F01100000000000");
        assert_int_equal(pass_us(b, 0), 300000000);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        BUS_TEST(a_busy_driver_at_any_point_loses_and_repeats_nothing),
        BUS_TEST(nothing_overtakes_the_boot_up_message),
        BUS_TEST(a_waiting_tpdo_keeps_its_value_and_the_next_event_follows),
        BUS_TEST(the_client_is_not_timed_out_for_the_drivers_delay),
        BUS_TEST(periods_stay_exact_for_a_day),
        BUS_TEST(every_timer_spans_a_wrap),
        BUS_TEST(the_longest_life_time_is_exact),
        BUS_TEST(the_longest_step_expires_each_timer_once),
        BUS_TEST(after_any_frames_a_reset_gives_a_sound_node),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
