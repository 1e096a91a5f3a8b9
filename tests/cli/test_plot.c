/* Reads the SVG back as a person would: positions are turned into values by the tick labels. */
#include "plot/plot.h"

#include <float.h>
#include <math.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>

#define LENGTH(table) (sizeof(table) / sizeof((table)[0]))
#define REPLACED      u8"\uFFFD"

typedef struct position {
    double x;
    double y;
} position;

/* The corners of a path, and how many pieces they form. */
typedef struct path {
    size_t count;
    size_t pieces;
    position points[4096];
    position top;
    position bottom;
} path;

/* Every test starts with one panel that holds one empty curve. */
static plot *picture;
static plot_panel *panel;
static plot_curve *curve;
static char *svg;

static int set_up(void **state)
{
    (void)state;
    picture = plot_new("Title", "Subtitle");
    panel = plot_add_panel(picture, "Pressure (bar)");
    curve = plot_add_curve(panel, "cavity");
    return curve ? 0 : -1;
}

static int tear_down(void **state)
{
    (void)state;
    plot_free(picture);
    free(svg);
    svg = NULL;
    return 0;
}

static void start_again(void)
{
    tear_down(NULL);
    assert_int_equal(set_up(NULL), 0);
}

static size_t count_of(const char *text)
{
    size_t count = 0;
    for (const char *at = strstr(svg, text); at; at = strstr(at + 1, text)) {
        count++;
    }
    return count;
}

static void draw(void)
{
    size_t size = 0;
    FILE *out = open_memstream(&svg, &size);
    assert_non_null(out);
    assert_true(plot_write(picture, out));
    assert_int_equal(fclose(out), 0);

    assert_string_equal(svg + size - strlen("</svg>\n"), "</svg>\n");
    assert_int_equal(count_of("<"), count_of(">"));
    assert_int_equal(count_of("nan") + count_of("inf"), 0);
}

static const char *find(const char *from, const char *text)
{
    const char *found = strstr(from, text);
    if (!found) {
        fail_msg("the picture lacks %s", text);
        abort();
    }
    return found;
}

static double number_after(const char *from, const char *text)
{
    return strtod(find(from, text) + strlen(text), NULL);
}

static const char *element_with_text(const char *text)
{
    char content[512];
    snprintf(content, sizeof content, ">%s</text>", text);
    const char *at = find(svg, content);
    while (*at != '<') {
        at--;
    }
    return at;
}

static void assert_text(const char *text)
{
    (void)element_with_text(text);
}

/* Where the middle of a line of text lies, given that its baseline is 4 pixels lower. */
static position position_of(const char *text)
{
    const char *element = element_with_text(text);
    return (position){number_after(element, " x=\""), number_after(element, " y=\"") - 4};
}

/* The drawing commands of the nth path with this class. */
static const char *commands_of(const char *role, size_t nth)
{
    char attribute[32];
    snprintf(attribute, sizeof attribute, "class=\"%s\"", role);
    const char *at = find(svg, attribute);
    for (; nth > 0; nth--) {
        at = find(at + 1, attribute);
    }
    return find(at, " d=\"") + strlen(" d=\"");
}

static path path_of(const char *role, size_t nth)
{
    path result = {.top.y = HUGE_VAL, .bottom.y = -HUGE_VAL};
    for (const char *at = commands_of(role, nth); *at != '"'; at++) {
        if (*at == 'M' || *at == 'L') {
            char *end = NULL;
            position point;
            point.x = strtod(at + 1, &end);
            point.y = strtod(end, NULL);
            assert_true(result.count < LENGTH(result.points));
            result.points[result.count++] = point;
            result.pieces += *at == 'M';
            result.top = point.y < result.top.y ? point : result.top;
            result.bottom = point.y > result.bottom.y ? point : result.bottom;
        }
    }
    return result;
}

static void assert_near(double pixel, double expected)
{
    if (fabs(pixel - expected) > 0.5) {
        fail_msg("drawn at %g instead of %g", pixel, expected);
    }
}

static void assert_at(position point, const char *time_tick, const char *value_tick)
{
    assert_near(point.x, position_of(time_tick).x);
    assert_near(point.y, position_of(value_tick).y);
}

/* From 100 to 700 in ten seconds, so that no label is on both axes. */
static void add_ramp(void)
{
    for (int ms = 0; ms <= 10000; ms++) {
        plot_add_point(curve, ms / 1000.0, 100 + ms * 0.06);
    }
}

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
        plot_add_point(curve, ms / 10000.0, 400 + 300 * sin(ms / 10000.0));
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
    plot_curve *second = plot_add_curve(plot_add_panel(picture, "Charge (pC)"), "charge");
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
        plot_add_point(curve, i / 1e6, i == 5000123 ? (double)NAN : value);
    }
    draw();
    const path line = path_of("curve", 0);
    assert_at(line.top, "1", "700");
    assert_at(line.bottom, "3", "100");
    assert_int_equal(line.pieces, 2);
    assert_true(strlen(svg) < 60000);
}

static void peak_survives_while_time_stands_still(void **state)
{
    (void)state;
    for (int i = 0; i < 100000; i++) {
        plot_add_point(curve, 5, i == 77 ? 700 : 100);
    }
    draw();
    assert_at(path_of("curve", 0).top, "5.0", "700");
}

static void gaps_and_numbers_that_are_not_finite_break_the_line(void **state)
{
    (void)state;
    const double values[] = {1, 2, (double)NAN, 1, 2, HUGE_VAL, 1, 2, -HUGE_VAL, 1, 2};
    for (size_t i = 0; i < LENGTH(values); i++) {
        plot_add_point(curve, (double)i, values[i]);
    }
    plot_add_gap(curve);
    plot_add_point(curve, 12, 1);
    plot_add_point(curve, (double)NAN, 1);
    plot_add_point(curve, 13, 1);
    draw();
    assert_int_equal(path_of("curve", 0).pieces, 6);
    assert_text("2.0");
}

static void point_between_gaps_is_a_dot(void **state)
{
    (void)state;
    add_ramp();
    plot_add_gap(curve);
    plot_add_point(curve, 11, 300);
    plot_add_gap(curve);
    plot_add_point(curve, 12, 100);
    plot_add_point(curve, 13, 200);
    draw();
    assert_at(path_of("curve", 0).points[2], "11", "300");
    assert_int_equal(count_of("m-1 0a"), 1);
}

static void panel_without_points_says_so(void **state)
{
    (void)state;
    plot_add_gap(curve);
    draw();
    assert_text("No data");
    assert_int_equal(count_of("class=\"curve\""), 0);
}

static void plot_without_panels_is_its_heading(void **state)
{
    (void)state;
    plot_free(picture);
    picture = plot_new("Alone", NULL);
    draw();
    assert_text("Alone");
    assert_int_equal(count_of("<path"), 0);
}

static void any_two_points_are_drawn_inside_the_frame(void **state)
{
    (void)state;
    const double numbers[] = {-DBL_MAX,        -5,   0,      DBL_TRUE_MIN, 1e-300, 1e-9, 1,
                              1 + DBL_EPSILON, 1e18, DBL_MAX};
    for (size_t i = 0; i < LENGTH(numbers) * LENGTH(numbers); i++) {
        const double first = numbers[i / LENGTH(numbers)];
        const double second = numbers[i % LENGTH(numbers)];
        start_again();
        plot_add_point(curve, first, first);
        plot_add_point(curve, second, second);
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
    plot_add_point(curve, 1700000000.00, -3e-12);
    plot_add_point(curve, 1700000000.02, 2e-12);
    plot_add_point(curve, 1700000000.05, 0);
    draw();
    const path line = path_of("curve", 0);
    assert_at(line.bottom, "1700000000.00", "-3e-12");
    assert_at(line.top, "1700000000.02", "2e-12");
    assert_true(position_of("1700000000.01").x - position_of("1700000000.00").x > 100);
    assert_text("0");
}

static void axis_reaches_alarms_targets_and_near_range_ends(void **state)
{
    (void)state;
    add_ramp();
    plot_add_level(panel, PLOT_LEVEL_TARGET, -2000, "set point");
    plot_add_level(panel, PLOT_LEVEL_ALARM, 3000, "alarm 1");
    plot_add_level(panel, PLOT_LEVEL_RANGE, 4000, "range end");
    draw();
    assert_near(path_of("level", 0).top.y, position_of("4000").y);
    assert_near(path_of("level", 1).top.y, position_of("3000").y);
    assert_near(path_of("level", 2).top.y, position_of("-2000").y);
    assert_near(position_of("alarm 1: 3000").y, position_of("3000").y);
}

static void far_range_end_is_named_and_does_not_flatten_the_curve(void **state)
{
    (void)state;
    add_ramp();
    plot_add_level(panel, PLOT_LEVEL_RANGE, 20000, "range end");
    plot_add_level(panel, PLOT_LEVEL_RANGE, -20000, "range start");
    draw();
    const path line = path_of("curve", 0);
    assert_true(line.bottom.y - line.top.y > 300);
    assert_true(position_of(u8"range end: 20000 \u2191").y < line.top.y);
    assert_true(position_of(u8"range start: -20000 \u2193").y > line.bottom.y);
    assert_int_equal(count_of("class=\"level\""), 0);
}

static void labels_of_close_levels_do_not_collide(void **state)
{
    (void)state;
    add_ramp();
    for (int value = 100; value < 103; value++) {
        plot_add_level(panel, PLOT_LEVEL_ALARM, value, "low");
    }
    draw();
    assert_true(position_of("low: 101").y - position_of("low: 102").y >= 12);
    assert_true(position_of("low: 100").y - position_of("low: 101").y >= 12);
    assert_true(position_of("low: 100").y < path_of("frame", 0).bottom.y);
}

static void repeated_level_counts_once_even_if_left_out(void **state)
{
    (void)state;
    for (int i = 0; i < 3000; i++) {
        plot_add_level(panel, PLOT_LEVEL_ALARM, i % 30, "alarm");
    }
    draw();
    assert_int_equal(count_of("class=\"level\""), 24);
    assert_text("Not shown: 6 levels");
}

static void events_of_one_name_share_a_symbol_and_a_legend_entry(void **state)
{
    (void)state;
    add_ramp();
    plot_add_event(curve, 2, 200, "switch-over");
    plot_add_event(curve, 4, 600, "anything else");
    plot_add_event(curve, 7, 500, "switch-over");
    draw();
    const path markers = path_of("event", 0);
    assert_int_equal(markers.count, 2);
    assert_at(markers.points[0], "2", "200");
    assert_at(markers.points[1], "7", "500");
    assert_int_equal(count_of("switch-over"), 1);

    const char *shape = find(commands_of("event", 0), "m");
    assert_memory_equal(shape, find(commands_of("key", 1), "m"), 12);
    assert_memory_not_equal(shape, find(commands_of("event", 1), "m"), 12);
}

static void event_without_a_value_lies_on_the_time_axis(void **state)
{
    (void)state;
    add_ramp();
    plot_add_event(curve, 3, (double)NAN, "overload");
    draw();
    const position marker = path_of("event", 0).top;
    assert_near(marker.x, position_of("3").x);
    assert_near(marker.y, number_after(commands_of("frame", 0), "V"));
}

static void stretch_covers_its_time_and_is_never_too_thin_to_see(void **state)
{
    (void)state;
    add_ramp();
    plot_add_stretch(panel, 2, 5, "cable break");
    plot_add_stretch(panel, 8, 8.0001, "reset");
    draw();
    assert_near(path_of("stretch", 0).top.x, position_of("2").x);
    assert_near(number_after(commands_of("stretch", 0), "H"), position_of("5").x);
    assert_near(number_after(commands_of("stretch", 1), "H"), position_of("8").x + 2);
    assert_text("cable break");
}

static void flood_is_counted_and_does_not_hide_a_rare_event(void **state)
{
    (void)state;
    for (int i = 0; i < 2024; i++) {
        plot_add_event(curve, i, 1, "alarm-on");
        plot_add_stretch(panel, i, i + 0.5, "reset");
        plot_add_level(panel, PLOT_LEVEL_TARGET, i, "ramp");
    }
    plot_add_event(curve, 2024, 1, "overload");
    draw();
    assert_int_equal(path_of("event", 0).count, 1024);
    assert_int_equal(path_of("event", 1).count, 1);
    assert_text("Not shown: 1000 events, 1000 stretches, at least 232 levels");
}

static void event_with_one_name_too_many_is_counted(void **state)
{
    (void)state;
    for (int i = 0; i < 25; i++) {
        const char name[] = {(char)('A' + i), '\0'};
        plot_add_event(curve, i, i, name);
    }
    draw();
    assert_int_equal(count_of("class=\"event\""), 24);
    assert_text("Not shown: 1 event");
}

static void legend_of_many_curves_wraps_above_the_frame(void **state)
{
    (void)state;
    for (int channel = 1; channel <= 128; channel++) {
        char name[32];
        snprintf(name, sizeof name, "channel %d", channel);
        plot_add_point(plot_add_curve(panel, name), channel, channel);
    }
    draw();
    assert_int_equal(count_of("class=\"curve\""), 128);
    const path frame = path_of("frame", 0);
    for (size_t i = 0; i <= 128; i++) {
        const position key = path_of("key", i).top;
        assert_true(key.x < 920 && key.y < frame.top.y - 6);
    }
    assert_true(position_of("Time (s)").y < number_after(svg, " height=\""));
}

static void users_text_stays_text(void **state)
{
    (void)state;
    static const char *const given_and_written[][2] = {
        {"<b>&amp;]]>", "&lt;b&gt;&amp;amp;]]&gt;"},
        {u8"\u00B0C \u5727 \U0001F321", u8"\u00B0C \u5727 \U0001F321"},
        {"two\nlines", "two lines"},
        {"control \x01\x7F\xC2\x85", "control " REPLACED REPLACED REPLACED},
        {"Windows \xB0", "Windows " REPLACED},
        {"cut \xE2\x82", "cut " REPLACED REPLACED},
        {"overlong \xC0\xBC", "overlong " REPLACED REPLACED},
        {"surrogate \xED\xA0\x80", "surrogate " REPLACED},
        {"no character \xEF\xBF\xBF\xF4\x90\x80\x80\xFF",
         "no character " REPLACED REPLACED REPLACED},
    };
    for (size_t i = 0; i < LENGTH(given_and_written); i++) {
        plot_add_curve(panel, given_and_written[i][0]);
    }
    draw();
    for (size_t i = 0; i < LENGTH(given_and_written); i++) {
        assert_text(given_and_written[i][1]);
    }
}

static void long_text_is_shortened_between_characters(void **state)
{
    (void)state;
    static const char euro[] = u8"\u20AC";
    char text[1000] = "x";
    for (size_t at = 1; at + sizeof euro <= sizeof text; at += strlen(euro)) {
        memcpy(text + at, euro, sizeof euro);
    }
    plot_free(picture);
    picture = plot_new(text, text);
    panel = plot_add_panel(picture, text);
    plot_add_curve(panel, text);
    plot_add_level(panel, PLOT_LEVEL_ALARM, 42, text);
    draw();
    /* The title is there twice: as the heading and as the name of the document. */
    assert_int_equal(count_of(u8"\u20AC\u2026<"), 5);
    assert_int_equal(count_of(u8"\u20AC\u2026: 42<"), 1);
    assert_int_equal(count_of("\xE2"), count_of(euro) + 6);
}

static void plot_that_got_no_memory_accepts_calls_and_fails_to_write(void **state)
{
    (void)state;
    assert_null(plot_add_panel(NULL, "panel"));
    assert_null(plot_add_curve(NULL, "curve"));
    plot_add_point(NULL, 0, 0);
    plot_add_gap(NULL);
    plot_add_level(NULL, PLOT_LEVEL_ALARM, 0, "level");
    plot_add_event(NULL, 0, 0, "event");
    plot_add_stretch(NULL, 0, 1, "stretch");
    assert_false(plot_write(NULL, stdout));
    plot_free(NULL);
}

#define TEST(rule) cmocka_unit_test_setup_teardown(rule, set_up, tear_down)

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(picture_is_labelled_and_self_contained),
        TEST(straight_line_is_two_points_at_their_ticks),
        TEST(dropped_points_do_not_bend_the_curve),
        TEST(panels_share_the_time_axis),
        TEST(peak_dip_and_gap_survive_ten_million_points),
        TEST(peak_survives_while_time_stands_still),
        TEST(gaps_and_numbers_that_are_not_finite_break_the_line),
        TEST(point_between_gaps_is_a_dot),
        TEST(panel_without_points_says_so),
        TEST(plot_without_panels_is_its_heading),
        TEST(any_two_points_are_drawn_inside_the_frame),
        TEST(ticks_are_round_at_any_scale_and_offset),
        TEST(axis_reaches_alarms_targets_and_near_range_ends),
        TEST(far_range_end_is_named_and_does_not_flatten_the_curve),
        TEST(labels_of_close_levels_do_not_collide),
        TEST(repeated_level_counts_once_even_if_left_out),
        TEST(events_of_one_name_share_a_symbol_and_a_legend_entry),
        TEST(event_without_a_value_lies_on_the_time_axis),
        TEST(stretch_covers_its_time_and_is_never_too_thin_to_see),
        TEST(flood_is_counted_and_does_not_hide_a_rare_event),
        TEST(event_with_one_name_too_many_is_counted),
        TEST(legend_of_many_curves_wraps_above_the_frame),
        TEST(users_text_stays_text),
        TEST(long_text_is_shortened_between_characters),
        TEST(plot_that_got_no_memory_accepts_calls_and_fails_to_write),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
