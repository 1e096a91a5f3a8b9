#include "plot_legend.h"

enum {
    ROW_HEIGHT = 18,
    CURVE_KEY_WIDTH = 22,
    MARK_KEY_WIDTH = 12,
    KEY_GAP = 6,
    ENTRY_GAP = 12,
    MAX_NAME_WIDTH = 320
};

typedef struct cursor {
    FILE *out; /* NULL while only measuring */
    double left;
    double x;
    double y; /* the middle of the row */
} cursor;

/* Places an entry and writes its name. Returns the x at which its key starts. */
static double add_entry(cursor *at, double key_width, const plot_text *name)
{
    const plot_text text = plot_text_fit(name, PLOT_FONT_SIZE, MAX_NAME_WIDTH);
    const double width = key_width + KEY_GAP + plot_text_width(text.bytes, PLOT_FONT_SIZE);
    if (at->x + width > PLOT_WIDTH - PLOT_MARGIN) {
        at->x = at->left;
        at->y += ROW_HEIGHT;
    }
    const double x = at->x;
    at->x += width + ENTRY_GAP;
    if (at->out) {
        const plot_font font = {.size = PLOT_FONT_SIZE};
        plot_svg_text(at->out, x + key_width + KEY_GAP, at->y, font, text.bytes);
    }
    return x;
}

static void add_curve(cursor *at, const plot_curve *curve)
{
    const double x = add_entry(at, CURVE_KEY_WIDTH, &curve->name);
    if (at->out) {
        plot_svg_begin_curve(at->out, "key", curve);
        plot_svg_step(at->out, 'M', x, at->y);
        plot_svg_step(at->out, 'L', x + CURVE_KEY_WIDTH, at->y);
        plot_svg_end_path(at->out);
    }
}

static void add_event(cursor *at, const plot_group *group)
{
    const double x = add_entry(at, MARK_KEY_WIDTH, &group->name);
    if (at->out) {
        plot_svg_begin_events(at->out, "key", group);
        plot_svg_symbol(at->out, x + MARK_KEY_WIDTH / 2.0, at->y, group);
        plot_svg_end_path(at->out);
    }
}

static void add_stretch(cursor *at, const plot_group *group)
{
    const double x = add_entry(at, MARK_KEY_WIDTH, &group->name);
    if (at->out) {
        const double half = MARK_KEY_WIDTH / 2.0;
        plot_svg_begin_stretches(at->out, "key", group);
        plot_svg_box(at->out, x, at->y - half, x + MARK_KEY_WIDTH, at->y + half);
        plot_svg_end_path(at->out);
    }
}

/* Returns the height. Measuring and drawing take the same walk, so they cannot disagree. */
static double lay_out(FILE *out, const plot_panel *panel, double left, double top)
{
    const plot_groups *events = &panel->owner->events;
    const plot_groups *stretches = &panel->owner->stretches;
    cursor at = {.out = out, .left = left, .x = left, .y = top + ROW_HEIGHT / 2.0};

    for (const plot_curve *curve = panel->curves; curve; curve = curve->next) {
        add_curve(&at, curve);
    }
    for (size_t i = 0; i < events->count; i++) {
        if (plot_group_is_in(&events->by_first_use[i], panel)) {
            add_event(&at, &events->by_first_use[i]);
        }
    }
    for (size_t i = 0; i < stretches->count; i++) {
        if (plot_group_is_in(&stretches->by_first_use[i], panel)) {
            add_stretch(&at, &stretches->by_first_use[i]);
        }
    }
    return at.y + ROW_HEIGHT / 2.0 - top;
}

double plot_legend_height(const plot_panel *panel, double left)
{
    return lay_out(NULL, panel, left, 0);
}

void plot_legend_draw(FILE *out, const plot_panel *panel, double left, double top)
{
    (void)lay_out(out, panel, left, top);
}
