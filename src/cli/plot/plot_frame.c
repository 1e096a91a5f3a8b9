#include "plot_frame.h"

#include "plot_levels.h"
#include "plot_line.h"

#include <math.h>

enum {
    TICK_LENGTH = 4,
    /* A reset of 10 ms must show in a run of minutes. */
    MIN_STRETCH_WIDTH = 2
};

/* Adds a line for each tick to the open path: vertical ones up to `y`, horizontal ones to `x`. */
static void add_tick_lines(FILE *out, const plot_frame *frame, double x, double y)
{
    for (int i = 0; i < frame->time.tick_count; i++) {
        const double tick_x = plot_frame_x(frame, plot_axis_tick(&frame->time, i));
        plot_svg_step(out, 'M', tick_x, frame->bottom);
        plot_svg_step(out, 'L', tick_x, y);
    }
    for (int i = 0; i < frame->value.tick_count; i++) {
        const double tick_y = plot_frame_y(frame, plot_axis_tick(&frame->value, i));
        plot_svg_step(out, 'M', frame->left, tick_y);
        plot_svg_step(out, 'L', x, tick_y);
    }
}

static void draw_grid(FILE *out, const plot_frame *frame)
{
    plot_svg_begin_rule(out, "grid", "#e6e6e6", NULL);
    add_tick_lines(out, frame, frame->right, frame->top);
    plot_svg_end_path(out);

    plot_svg_begin_rule(out, "frame", PLOT_FAINT_INK, NULL);
    plot_svg_box(out, frame->left, frame->top, frame->right, frame->bottom);
    add_tick_lines(out, frame, frame->left - TICK_LENGTH, frame->bottom + TICK_LENGTH);
    plot_svg_end_path(out);
}

static void draw_tick_labels(FILE *out, const plot_frame *frame)
{
    const plot_font below = {.size = PLOT_FONT_SIZE, .anchor = PLOT_ANCHOR_MIDDLE};
    const plot_font beside = {.size = PLOT_FONT_SIZE, .anchor = PLOT_ANCHOR_END};

    for (int i = 0; i < frame->time.tick_count; i++) {
        const plot_text label = plot_axis_tick_label(&frame->time, i);
        plot_svg_text(out, plot_frame_x(frame, plot_axis_tick(&frame->time, i)),
                      frame->bottom + PLOT_TICK_ROOM + PLOT_FONT_SIZE / 2.0, below, label.bytes);
    }
    for (int i = 0; i < frame->value.tick_count; i++) {
        const plot_text label = plot_axis_tick_label(&frame->value, i);
        plot_svg_text(out, frame->left - PLOT_TICK_ROOM,
                      plot_frame_y(frame, plot_axis_tick(&frame->value, i)), beside, label.bytes);
    }
}

static void draw_axis_label(FILE *out, const plot_frame *frame, const plot_panel *panel)
{
    const plot_font font = {
        .size = PLOT_AXIS_FONT_SIZE, .anchor = PLOT_ANCHOR_MIDDLE, .upwards = true};
    /* It may reach into the space between the panels. */
    const double room = frame->bottom - frame->top + 2 * PLOT_MARGIN;
    const plot_text label = plot_text_fit(&panel->axis_label, font.size, room);
    plot_svg_text(out, PLOT_MARGIN + font.size / 2.0, (frame->top + frame->bottom) / 2, font,
                  label.bytes);
}

/* One path for a name, so that stretches that overlap do not darken each other. */
static void draw_stretches(FILE *out, const plot_frame *frame, const plot_panel *panel,
                           const plot_group *group)
{
    if (!plot_group_is_in(group, panel)) {
        return;
    }
    plot_svg_begin_stretches(out, "stretch", group);
    for (const plot_mark *mark = group->marks; mark < group->marks + group->count; mark++) {
        if (mark->panel == panel) {
            const double left =
                fmin(plot_frame_x(frame, mark->time_s), frame->right - MIN_STRETCH_WIDTH);
            const double right = fmax(plot_frame_x(frame, mark->end_s), left + MIN_STRETCH_WIDTH);
            plot_svg_box(out, left, frame->top, right, frame->bottom);
        }
    }
    plot_svg_end_path(out);
}

static void draw_events(FILE *out, const plot_frame *frame, const plot_panel *panel,
                        const plot_group *group)
{
    if (!plot_group_is_in(group, panel)) {
        return;
    }
    plot_svg_begin_events(out, "event", group);
    for (const plot_mark *mark = group->marks; mark < group->marks + group->count; mark++) {
        if (mark->panel == panel) {
            plot_svg_symbol(out, plot_frame_x(frame, mark->time_s),
                            plot_frame_y(frame, mark->value), group);
        }
    }
    plot_svg_end_path(out);
}

void plot_frame_draw(FILE *out, const plot_frame *frame, const plot_panel *panel)
{
    draw_grid(out, frame);
    for (size_t i = 0; i < panel->owner->stretches.count; i++) {
        draw_stretches(out, frame, panel, &panel->owner->stretches.by_first_use[i]);
    }
    draw_tick_labels(out, frame);
    draw_axis_label(out, frame, panel);
    plot_levels_draw(out, frame, panel);
    for (const plot_curve *curve = panel->curves; curve; curve = curve->next) {
        plot_line_draw(out, frame, curve);
    }
    for (size_t i = 0; i < panel->owner->events.count; i++) {
        draw_events(out, frame, panel, &panel->owner->events.by_first_use[i]);
    }
    if (!panel->values.known) {
        const plot_font font = {
            .size = PLOT_AXIS_FONT_SIZE, .colour = PLOT_FAINT_INK, .anchor = PLOT_ANCHOR_MIDDLE};
        plot_svg_text(out, (frame->left + frame->right) / 2, (frame->top + frame->bottom) / 2, font,
                      "No data");
    }
}
