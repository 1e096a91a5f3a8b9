/* Curves, axes and panels. */
#include "svg_reader.h"

#include <float.h>
#include <math.h>
#include <string.h>

static void picture_is_labelled_and_self_contained(void **state)
{
    (void)state;
    add_ramp();
    draw();
    assert_text("Title");
    assert_text("Subtitle");
    assert_text("Pressure (bar)");
    assert_text("Time (s)");
    assert_text("cavity");
    assert_int_equal(count_of("href") + count_of("url(") + count_of("<script"), 0);
}

static void straight_line_is_two_points_at_their_ticks(void **state)
{
    (void)state;
    add_ramp();
    draw();
    const path line = path_of("curve", 0);
    assert_int_equal(line.count, 2);
    assert_at(line.points[0], "0", "100");
    assert_at(line.points[1], "10", "700");
}

static void dropped_points_do_not_bend_the_curve(void **state)
{
    (void)state;
    for (int ms = 0; ms <= 100000; ms++) {
        plot_add_point(shown.curve, ms / 10000.0, 400 + 300 * sin(ms / 10000.0));
    }
    draw();
    const path line = path_of("curve", 0);
    const position origin = {position_of("0").x, position_of("400").y};
    const position unit = {(position_of("10").x - origin.x) / 10, position_of("700").y - origin.y};
    assert_in_range(line.count, 20, 200);
    for (size_t i = 1; i < line.count; i++) {
        const double time_s = ((line.points[i - 1].x + line.points[i].x) / 2 - origin.x) / unit.x;
        assert_near((line.points[i - 1].y + line.points[i].y) / 2, origin.y + unit.y * sin(time_s));
    }
}

static void panels_share_the_time_axis(void **state)
{
    (void)state;
    add_ramp();
    plot_curve *second = plot_add_curve(plot_add_panel(shown.picture, "Charge (pC)"), "charge");
    plot_add_point(second, 4, 1e6);
    plot_add_point(second, 6, 2e6);
    draw();
    const path line = path_of("curve", 1);
    assert_at(line.points[0], "4", "1000000");
    assert_at(line.points[1], "6", "2000000");
    assert_true(line.top.y > path_of("frame", 0).bottom.y);
    assert_int_equal(count_of("Time (s)"), 1);
}

static void peak_dip_and_gap_survive_ten_million_points(void **state)
{
    (void)state;
    for (int i = 0; i <= 10000000; i++) {
        double value = 300 + i % 7;
        value = i == 1000000 ? 700 : value;
        value = i == 3000000 ? 100 : value;
        plot_add_point(shown.curve, i / 1e6, i == 5000123 ? (double)NAN : value);
    }
    draw();
    const path line = path_of("curve", 0);
    assert_at(line.top, "1", "700");
    assert_at(line.bottom, "3", "100");
    assert_int_equal(line.pieces, 2);
    assert_true(strlen(shown.svg) < 60000);
}

static void peak_survives_while_time_stands_still(void **state)
{
    (void)state;
    for (int i = 0; i < 100000; i++) {
        plot_add_point(shown.curve, 5, i == 77 ? 700 : 100);
    }
    draw();
    assert_at(path_of("curve", 0).top, "5.0", "700");
}

static void gaps_and_numbers_that_are_not_finite_break_the_line(void **state)
{
    (void)state;
    const double values[] = {1, 2, (double)NAN, 1, 2, HUGE_VAL, 1, 2, -HUGE_VAL, 1, 2};
    for (size_t i = 0; i < COUNT(values); i++) {
        plot_add_point(shown.curve, (double)i, values[i]);
    }
    plot_add_gap(shown.curve);
    plot_add_point(shown.curve, 12, 1);
    plot_add_point(shown.curve, (double)NAN, 1);
    plot_add_point(shown.curve, 13, 1);
    draw();
    assert_int_equal(path_of("curve", 0).pieces, 6);
    assert_text("2.0");
}

static void point_between_gaps_is_a_dot(void **state)
{
    (void)state;
    add_ramp();
    plot_add_gap(shown.curve);
    plot_add_point(shown.curve, 11, 300);
    plot_add_gap(shown.curve);
    plot_add_point(shown.curve, 12, 100);
    plot_add_point(shown.curve, 13, 200);
    draw();
    assert_at(path_of("curve", 0).points[2], "11", "300");
    assert_int_equal(count_of("m-1 0a"), 1);
}

static void panel_without_points_says_so(void **state)
{
    (void)state;
    plot_add_gap(shown.curve);
    draw();
    assert_text("No data");
    assert_int_equal(count_of("class=\"curve\""), 0);
}

static void plot_without_panels_is_its_heading(void **state)
{
    (void)state;
    plot_free(shown.picture);
    shown.picture = plot_new("Alone", NULL);
    draw();
    assert_text("Alone");
    assert_int_equal(count_of("<path"), 0);
}

static void any_two_points_are_drawn_inside_the_frame(void **state)
{
    (void)state;
    const double numbers[] = {-DBL_MAX,        -5,   0,      DBL_TRUE_MIN, 1e-300, 1e-9, 1,
                              1 + DBL_EPSILON, 1e18, DBL_MAX};
    for (size_t i = 0; i < COUNT(numbers) * COUNT(numbers); i++) {
        const double first = numbers[i / COUNT(numbers)];
        const double second = numbers[i % COUNT(numbers)];
        start_again();
        plot_add_point(shown.curve, first, first);
        plot_add_point(shown.curve, second, second);
        draw();
        const path frame = path_of("frame", 0);
        const path line = path_of("curve", 0);
        assert_true(line.top.y > frame.top.y && line.bottom.y < frame.bottom.y);
        assert_true(line.top.x >= frame.top.x && line.top.x < 1000);
        assert_in_range(count_of("text-anchor=\"end\""), 3, 9);
    }
}

static void ticks_are_round_at_any_scale_and_offset(void **state)
{
    (void)state;
    plot_add_point(shown.curve, 1700000000.00, -3e-12);
    plot_add_point(shown.curve, 1700000000.02, 2e-12);
    plot_add_point(shown.curve, 1700000000.05, 0);
    draw();
    const path line = path_of("curve", 0);
    assert_at(line.bottom, "1700000000.00", "-3e-12");
    assert_at(line.top, "1700000000.02", "2e-12");
    assert_true(position_of("1700000000.01").x - position_of("1700000000.00").x > 100);
    assert_text("0");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        PLOT_TEST(picture_is_labelled_and_self_contained),
        PLOT_TEST(straight_line_is_two_points_at_their_ticks),
        PLOT_TEST(dropped_points_do_not_bend_the_curve),
        PLOT_TEST(panels_share_the_time_axis),
        PLOT_TEST(peak_dip_and_gap_survive_ten_million_points),
        PLOT_TEST(peak_survives_while_time_stands_still),
        PLOT_TEST(gaps_and_numbers_that_are_not_finite_break_the_line),
        PLOT_TEST(point_between_gaps_is_a_dot),
        PLOT_TEST(panel_without_points_says_so),
        PLOT_TEST(plot_without_panels_is_its_heading),
        PLOT_TEST(any_two_points_are_drawn_inside_the_frame),
        PLOT_TEST(ticks_are_round_at_any_scale_and_offset),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
