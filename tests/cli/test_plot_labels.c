/* Levels, events, stretches, the legend and users' text. */
#include "svg_reader.h"

#include <math.h>
#include <string.h>

#define REPLACED u8"\uFFFD"

static void axis_reaches_alarms_targets_and_near_range_ends(void **state)
{
    (void)state;
    add_ramp();
    plot_add_level(shown.panel, PLOT_LEVEL_TARGET, -2000, "set point");
    plot_add_level(shown.panel, PLOT_LEVEL_ALARM, 3000, "alarm 1");
    plot_add_level(shown.panel, PLOT_LEVEL_RANGE, 4000, "range end");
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
    plot_add_level(shown.panel, PLOT_LEVEL_RANGE, 20000, "range end");
    plot_add_level(shown.panel, PLOT_LEVEL_RANGE, -20000, "range start");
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
        plot_add_level(shown.panel, PLOT_LEVEL_ALARM, value, "low");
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
        plot_add_level(shown.panel, PLOT_LEVEL_ALARM, i % 30, "alarm");
    }
    draw();
    assert_int_equal(count_of("class=\"level\""), 24);
    assert_text("Not shown: 6 levels");
}

static void events_of_one_name_share_a_symbol_and_a_legend_entry(void **state)
{
    (void)state;
    add_ramp();
    plot_add_event(shown.curve, 2, 200, "switch-over");
    plot_add_event(shown.curve, 4, 600, "anything else");
    plot_add_event(shown.curve, 7, 500, "switch-over");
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

static void event_looks_the_same_whatever_came_before(void **state)
{
    (void)state;
    char alone[256];
    plot_add_event(shown.curve, 1, 1, "alarm-on");
    draw();
    assert_int_equal(sscanf(find(shown.svg, "class=\"event\""), "%255[^>]", alone), 1);
    assert_non_null(strstr(alone, "m0-6l")); /* a triangle that points up */

    start_again();
    plot_add_event(shown.curve, 1, 1, "switch-over");
    plot_add_event(shown.curve, 1, 1, "anything else");
    plot_add_event(shown.curve, 1, 1, "alarm-on");
    draw();
    assert_int_equal(count_of(alone), 1);
}

static void event_without_a_value_lies_on_the_time_axis(void **state)
{
    (void)state;
    add_ramp();
    plot_add_event(shown.curve, 3, (double)NAN, "overload");
    draw();
    const position marker = path_of("event", 0).top;
    assert_near(marker.x, position_of("3").x);
    assert_near(marker.y, number_after(commands_of("frame", 0), "V"));
}

static void stretch_covers_its_time_and_is_never_too_thin_to_see(void **state)
{
    (void)state;
    add_ramp();
    plot_add_stretch(shown.panel, 2, 5, "cable break");
    plot_add_stretch(shown.panel, 8, 8.0001, "reset");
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
        plot_add_event(shown.curve, i, 1, "alarm-on");
        plot_add_stretch(shown.panel, i, i + 0.5, "reset");
        plot_add_level(shown.panel, PLOT_LEVEL_TARGET, i, "ramp");
    }
    plot_add_event(shown.curve, 2024, 1, "overload");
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
        plot_add_event(shown.curve, i, i, name);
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
        plot_add_point(plot_add_curve(shown.panel, name), channel, channel);
    }
    draw();
    assert_int_equal(count_of("class=\"curve\""), 128);
    const path frame = path_of("frame", 0);
    for (size_t i = 0; i <= 128; i++) {
        const position key = path_of("key", i).top;
        assert_true(key.x < 920 && key.y < frame.top.y - 6);
    }
    assert_true(position_of("Time (s)").y < number_after(shown.svg, " height=\""));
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
    for (size_t i = 0; i < COUNT(given_and_written); i++) {
        plot_add_curve(shown.panel, given_and_written[i][0]);
    }
    draw();
    for (size_t i = 0; i < COUNT(given_and_written); i++) {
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
    plot_free(shown.picture);
    shown.picture = plot_new(text, text);
    shown.panel = plot_add_panel(shown.picture, text);
    plot_add_curve(shown.panel, text);
    plot_add_level(shown.panel, PLOT_LEVEL_ALARM, 42, text);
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

int main(void)
{
    const struct CMUnitTest tests[] = {
        PLOT_TEST(axis_reaches_alarms_targets_and_near_range_ends),
        PLOT_TEST(far_range_end_is_named_and_does_not_flatten_the_curve),
        PLOT_TEST(labels_of_close_levels_do_not_collide),
        PLOT_TEST(repeated_level_counts_once_even_if_left_out),
        PLOT_TEST(events_of_one_name_share_a_symbol_and_a_legend_entry),
        PLOT_TEST(event_looks_the_same_whatever_came_before),
        PLOT_TEST(event_without_a_value_lies_on_the_time_axis),
        PLOT_TEST(stretch_covers_its_time_and_is_never_too_thin_to_see),
        PLOT_TEST(flood_is_counted_and_does_not_hide_a_rare_event),
        PLOT_TEST(event_with_one_name_too_many_is_counted),
        PLOT_TEST(legend_of_many_curves_wraps_above_the_frame),
        PLOT_TEST(users_text_stays_text),
        PLOT_TEST(long_text_is_shortened_between_characters),
        PLOT_TEST(plot_that_got_no_memory_accepts_calls_and_fails_to_write),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
