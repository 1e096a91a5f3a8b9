/* Parameters that another model has saved: what fits loads, and what does not is reported. */
#include "machine.h"

static iop_load_report move_to(uint8_t zone_count, bool is_three_point)
{
    static uint8_t image[32768];
    size_t size = 0;
    iop_load_report report = {.struct_size = sizeof report};
    assert_int_equal(iop_save(product.device, 0, 0xFFFF, image, sizeof image, &size), IOP_OK);
    machine_start(20, zone_count, is_three_point);
    assert_int_equal(iop_load(product.device, 0, 0xFFFF, image, size, &report), IOP_OK);
    pass_ms(0);
    return report;
}

/* In the manual's tables for 2115h, code n gives zones 1 to 2n a Pt100, whatever the model. */
static void assert_zones_survive(uint8_t from, uint8_t to, int code)
{
    machine_start(20, from, true);
    set(0x2115, 1, code);
    for (uint8_t zone = 1; zone <= from; zone++) {
        set(0x2110, zone, 4);
        set(0x7402, zone, 200 + zone);
        set(0x750A, zone, zone);
    }
    const iop_load_report report = move_to(to, true);
    assert_int_equal(report.sub, to < from ? to + 1 : 0);
    assert_reads(0x2115, 1, 2 * code < to ? code : to / 2);
    for (uint8_t zone = 1; zone <= from && zone <= to; zone++) {
        assert_reads(0x6110, zone, zone <= 2 * code ? 30 : 1);
        assert_reads(0x7402, zone, 200 + zone);
        assert_reads(0x750A, zone, zone);
    }
}

static void zones_that_both_models_have_keep_their_sensors_and_set_points(void **state)
{
    static const uint8_t moves[][2] = {{8, 4}, {16, 4}, {16, 10}, {8, 6}, {4, 8}};
    (void)state;
    for (size_t each = 0; each < COUNT(moves); each++) {
        for (int code = 0; code <= moves[each][0] / 2; code++) {
            assert_zones_survive(moves[each][0], moves[each][1], code);
        }
    }
}

/* Codes 3 and 4 are the three-point modes, and "display only" is 5 there and 3 here. */
static void a_two_point_model_reports_each_three_point_mode_and_heats_instead(void **state)
{
    static const int loaded[] = {0, 1, 2, 0, 0, 3};
    (void)state;
    machine_start(20, 6, true);
    for (uint8_t zone = 1; zone <= 6; zone++) {
        set(0x2423, zone, zone - 1);
        set(0x6422, zone, 0);
    }
    move_to(6, false);
    for (uint8_t zone = 1; zone <= 6; zone++) {
        assert_reads(0x2423, zone, loaded[zone - 1]);
    }
    measure(4, 300000);
    assert_reads(0x6410, 4, 0);
    assert_string_equal(emergencies(), "6300 6300");
    assert_reads(0x1003, 1, 0x00056300);
    assert_reads(0x1003, 2, 0x00046300);
}

static void a_three_point_model_takes_every_two_point_mode(void **state)
{
    static const int loaded[] = {0, 1, 2, 5};
    (void)state;
    machine_start(20, 4, false);
    for (uint8_t zone = 1; zone <= 4; zone++) {
        set(0x2423, zone, zone - 1);
    }
    assert_int_equal(move_to(4, true).skipped, 0);
    for (uint8_t zone = 1; zone <= 4; zone++) {
        assert_reads(0x2423, zone, loaded[zone - 1]);
    }
    assert_string_equal(emergencies(), "");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        MACHINE_TEST(zones_that_both_models_have_keep_their_sensors_and_set_points),
        MACHINE_TEST(a_two_point_model_reports_each_three_point_mode_and_heats_instead),
        MACHINE_TEST(a_three_point_model_takes_every_two_point_mode),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
