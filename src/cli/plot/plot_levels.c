#include "plot_levels.h"

#include <math.h>
#include <string.h>

enum {
    FONT_SIZE = 11,
    LINE_HEIGHT = 14,
    LEADER_WIDTH = 12,
    MAX_NAME_WIDTH = 120
};

static const struct {
    const char *colour;
    const char *dashes;
} styles[] = {
    [PLOT_LEVEL_RANGE] = {PLOT_FAINT_INK, "10 4"},
    [PLOT_LEVEL_ALARM] = {PLOT_ALARM_INK, "5 4"},
    [PLOT_LEVEL_TARGET] = {"#117733", "8 3 2 3"},
};

typedef struct label {
    const plot_level *level;
    double y;
} label;

static size_t drawn_count(const plot_panel *panel)
{
    return panel->level_count < PLOT_MAX_LEVELS ? panel->level_count : PLOT_MAX_LEVELS;
}

size_t plot_levels_left_out(const plot_panel *panel)
{
    return panel->level_count - drawn_count(panel);
}

plot_extent plot_levels_extent(const plot_panel *panel)
{
    plot_extent needed = panel->values;
    for (size_t i = 0; i < drawn_count(panel); i++) {
        if (panel->levels[i].kind != PLOT_LEVEL_RANGE) {
            plot_extent_include(&needed, panel->levels[i].value);
        }
    }
    /* With this reach at both ends, what is needed still fills half of the height. */
    const double reach = needed.known ? (needed.high - needed.low) / 2 : HUGE_VAL;
    plot_extent extent = needed;
    for (size_t i = 0; i < drawn_count(panel); i++) {
        const double value = panel->levels[i].value;
        if (value >= needed.low - reach && value <= needed.high + reach) {
            plot_extent_include(&extent, value);
        }
    }
    return extent;
}

static bool is_on_axis(const plot_level *level, const plot_axis *axis)
{
    return level->value >= axis->low && level->value <= axis->high;
}

static plot_text label_text(const plot_level *level, const plot_axis *axis)
{
    const char *arrow = "";
    if (!is_on_axis(level, axis)) {
        arrow = level->value > axis->high ? u8" \u2191" : u8" \u2193";
    }
    plot_text text = plot_text_fit(&level->label, FONT_SIZE, MAX_NAME_WIDTH);
    const size_t used = strlen(text.bytes);
    snprintf(text.bytes + used, sizeof text.bytes - used, "%s%.7g%s", used ? ": " : "",
             level->value, arrow);
    return text;
}

double plot_levels_width(const plot_panel *panel, const plot_axis *axis)
{
    double widest = 0;
    for (size_t i = 0; i < drawn_count(panel); i++) {
        const plot_text text = label_text(&panel->levels[i], axis);
        widest = fmax(widest, LEADER_WIDTH + plot_text_width(text.bytes, FONT_SIZE));
    }
    return widest;
}

double plot_levels_height(const plot_panel *panel)
{
    return (double)drawn_count(panel) * LINE_HEIGHT;
}

/* Highest level first; equal ones stay in the order in which they were given. */
static void sort_labels(label *labels, const plot_panel *panel)
{
    for (size_t i = 0; i < drawn_count(panel); i++) {
        size_t at = i;
        for (; at > 0 && labels[at - 1].level->value < panel->levels[i].value; at--) {
            labels[at] = labels[at - 1];
        }
        labels[at] = (label){.level = &panel->levels[i]};
    }
}

/* Pushes labels down until none collide, then back up where they have left the frame. */
static void spread_labels(label *labels, size_t count, const plot_frame *frame)
{
    double limit = frame->top + LINE_HEIGHT / 2.0;
    for (size_t i = 0; i < count; i++) {
        labels[i].y = fmax(plot_frame_y(frame, labels[i].level->value), limit);
        limit = labels[i].y + LINE_HEIGHT;
    }
    limit = frame->bottom - LINE_HEIGHT / 2.0;
    for (size_t i = count; i-- > 0;) {
        labels[i].y = fmin(labels[i].y, limit);
        limit = labels[i].y - LINE_HEIGHT;
    }
}

static void draw_level(FILE *out, const plot_frame *frame, const plot_level *level, double label_y)
{
    const char *colour = styles[level->kind].colour;
    if (is_on_axis(level, &frame->value)) {
        const double y = plot_frame_y(frame, level->value);
        plot_svg_begin_rule(out, "level", colour, styles[level->kind].dashes);
        plot_svg_step(out, 'M', frame->left, y);
        plot_svg_step(out, 'L', frame->right, y);
        plot_svg_end_path(out);

        plot_svg_begin_line(out, "leader", colour);
        plot_svg_step(out, 'M', frame->right, y);
        plot_svg_step(out, 'L', frame->right + LEADER_WIDTH - 3, label_y);
        plot_svg_end_path(out);
    }
    const plot_text text = label_text(level, &frame->value);
    const plot_font font = {.size = FONT_SIZE, .colour = colour};
    plot_svg_text(out, frame->right + LEADER_WIDTH, label_y, font, text.bytes);
}

void plot_levels_draw(FILE *out, const plot_frame *frame, const plot_panel *panel)
{
    const size_t count = drawn_count(panel);
    label labels[PLOT_MAX_LEVELS];

    sort_labels(labels, panel);
    spread_labels(labels, count, frame);
    for (size_t i = 0; i < count; i++) {
        draw_level(out, frame, labels[i].level, labels[i].y);
    }
}
