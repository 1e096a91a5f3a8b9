/* Measuring ranges (2110h) and which zones have a Pt100 (2115h). */
#include "machine.h"

enum {
    C = 0x2D,
    F = 0xAC
};

typedef struct printed {
    int sensor;
    int start;
    int end;
    int digits;
    int unit;
} printed;

static const printed pt100[] = {
    {30, -500, 1000, 1, C}, {30, -580, 2120, 1, F}, {30, -100, 200, 0, C}, {30, -148, 392, 0, F},
    {30, 0, 400, 0, C},     {30, 32, 752, 0, F},    {30, 0, 800, 0, C},    {30, 32, 1472, 0, F},
};

static const printed thermocouples[] = {
    {3, 0, 400, 0, C},  {3, 32, 752, 0, F},  {3, 0, 800, 0, C},  {3, 32, 1472, 0, F},
    {1, 0, 800, 0, C},  {1, 32, 1472, 0, F}, {2, 0, 1200, 0, C}, {2, 32, 2192, 0, F},
    {4, 0, 1600, 0, C}, {4, 32, 2912, 0, F},
};

static void assert_range(uint8_t zone, const printed *range)
{
    static const int at_37_degrees[2][2] = {{37, 370}, {99, 986}};
    assert_reads(0x6110, zone, range->sensor);
    assert_reads(0x7148, zone, range->start);
    assert_reads(0x7149, zone, range->end);
    assert_reads(0x7404, zone, range->start);
    assert_reads(0x7405, zone, range->end);
    assert_reads(0x6131, zone, range->unit);
    assert_reads(0x6406, zone, range->unit);
    assert_reads(0x6132, zone, range->digits);
    assert_reads(0x6407, zone, range->digits);
    measure(zone, 37000);
    assert_reads(0x7130, zone, at_37_degrees[range->unit == F][range->digits]);
    assert_reads(0x7400, zone, at_37_degrees[range->unit == F][range->digits]);
}

static void assert_every_change(uint8_t zone, const printed *ranges, int count)
{
    for (int from = 0; from < count; from++) {
        for (int to = (from + 1) % count; to != from; to = (to + 1) % count) {
            set(0x2110, zone, from);
            /* Limits at either end lie outside many other ranges. */
            set(to % 2 != 0 ? 0x7404 : 0x7405, zone,
                to % 2 != 0 ? ranges[from].end : ranges[from].start);
            set(0x2110, zone, to);
            assert_range(zone, &ranges[to]);
        }
    }
    assert_write(0x2110, zone, count, IOP_ABORT_INVALID);
    assert_write(0x2110, zone, -1, IOP_ABORT_INVALID);
}

static void every_printed_range_follows_every_other(void **state)
{
    (void)state;
    set(0x2115, 1, 1);
    assert_every_change(2, pt100, COUNT(pt100));
    assert_every_change(3, thermocouples, COUNT(thermocouples));
    assert_range(1, &pt100[0]);
    assert_range(4, &thermocouples[0]);
}

static void the_first_pairs_of_zones_have_a_pt100(void **state)
{
    (void)state;
    for (const uint8_t *zones = elotech_zone_counts; *zones != 0; zones++) {
        machine_start(20, *zones, true);
        for (int pairs = *zones / 2; pairs >= 0; pairs--) {
            set(0x2115, 1, pairs);
            for (uint8_t zone = 1; zone <= *zones; zone++) {
                assert_reads(0x6110, zone, zone <= 2 * pairs ? 30 : 3);
            }
        }
        assert_write(0x2115, 1, *zones / 2 + 1, IOP_ABORT_INVALID);
        assert_write(0x2115, 1, -1, IOP_ABORT_INVALID);
    }
}

static void a_pt100_takes_its_widest_range_for_a_code_that_it_lacks(void **state)
{
    (void)state;
    set(0x2110, 1, 8);
    set(0x2110, 2, 9);
    set(0x2110, 3, 9);
    set(0x2115, 1, 1);
    assert_reads(0x2110, 1, 6);
    assert_range(1, &pt100[6]);
    assert_range(2, &pt100[7]);
    assert_range(3, &thermocouples[9]);
}

static void a_new_range_resets_the_temperatures_and_the_same_one_does_not(void **state)
{
    static const uint16_t indices[] = {0x7402, 0x7403, 0x7124, 0x750A, 0x751A, 0x2702};
    static const int in_fahrenheit[] = {32, 32, 0, 0, 0, 212};
    (void)state;
    for (size_t each = 0; each < COUNT(indices); each++) {
        set(indices[each], 7, 150);
        set(indices[each], 8, 150);
    }
    set(0x2110, 7, 0);
    set(0x2110, 8, 1);
    set(0x2115, 1, 3);
    for (size_t each = 0; each < COUNT(indices); each++) {
        assert_reads(indices[each], 7, 150);
        assert_reads(indices[each], 8, in_fahrenheit[each]);
    }
}

/* 700 °F must not go on as 700 °C. A ramp of 60 degrees a minute starts anew from 300 °C. */
static void a_new_range_ends_the_effective_set_point_of_the_old_one(void **state)
{
    (void)state;
    set(0x2110, 1, 3);
    set(0x2409, 1, 600);
    set(0x7402, 1, 700);
    measure(1, 300000);
    set(0x6422, 1, 0);
    pass_ms(10000);
    assert_reads(0x7401, 1, 700);
    set(0x2110, 1, 2);
    assert_reads(0x6422, 1, 0);
    assert_reads(0x7401, 1, 300);
    assert_reads(0x6410, 1, 0);
    pass_ms(10000);
    assert_reads(0x7401, 1, 290);
}

static void a_request_that_comes_before_the_next_cycle_finds_the_new_range(void **state)
{
    const iop_can_frame type_k = {0x601, {0x2B, 0x10, 0x21, 1, 6}, 8};
    const iop_can_frame set_point = {0x601, {0x2B, 0x02, 0x74, 1, 1000 % 256, 1000 / 256}, 8};
    (void)state;
    assert_true(elotech_receive(&product, &type_k));
    assert_true(elotech_receive(&product, &set_point));
    pass_ms(0);
    assert_reads(0x7402, 1, 1000);
}

static void set_points_and_their_limits_stay_within_the_span(void **state)
{
    static const uint16_t indices[] = {0x7402, 0x7403, 0x7404, 0x7405, 0x2702};
    (void)state;
    set(0x2110, 1, 1);
    for (size_t each = 0; each < COUNT(indices); each++) {
        assert_write(indices[each], 1, 31, IOP_ABORT_TOO_LOW);
        assert_write(indices[each], 1, 753, IOP_ABORT_TOO_HIGH);
    }
    set(0x7405, 1, 752);
    set(0x7404, 1, 32);
    set(0x7405, 1, 500);
    assert_write(0x7402, 1, 501, IOP_ABORT_TOO_HIGH);
    assert_write(0x7404, 1, 501, IOP_ABORT_MIN_OVER_MAX);
}

static void the_offset_is_in_the_unit_of_the_range(void **state)
{
    (void)state;
    set(0x2115, 1, 1);
    set(0x2110, 1, 1);
    set(0x7124, 1, -25);
    measure(1, 10000);
    assert_reads(0x7130, 1, 500 - 25);
}

static void a_value_outside_the_span_is_a_sensor_error(void **state)
{
    static const int32_t temperatures[] = {400000, 400001, 200000, -1, 0};
    (void)state;
    set(0x2110, 1, 1);
    for (size_t each = 0; each < COUNT(temperatures); each++) {
        measure(1, temperatures[each]);
        assert_int_equal(get(0x6425, 1) >> 6, each % 2);
    }
    assert_string_equal(emergencies(), "F001 0000 F001 0000");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        MACHINE_TEST(every_printed_range_follows_every_other),
        MACHINE_TEST(the_first_pairs_of_zones_have_a_pt100),
        MACHINE_TEST(a_pt100_takes_its_widest_range_for_a_code_that_it_lacks),
        MACHINE_TEST(a_new_range_resets_the_temperatures_and_the_same_one_does_not),
        MACHINE_TEST(a_new_range_ends_the_effective_set_point_of_the_old_one),
        MACHINE_TEST(a_request_that_comes_before_the_next_cycle_finds_the_new_range),
        MACHINE_TEST(set_points_and_their_limits_stay_within_the_span),
        MACHINE_TEST(the_offset_is_in_the_unit_of_the_range),
        MACHINE_TEST(a_value_outside_the_span_is_a_sensor_error),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
