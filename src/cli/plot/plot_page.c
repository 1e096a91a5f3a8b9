/* Lays out the page: heading, a legend and a frame for each panel, footer. */
#include "plot_frame.h"
#include "plot_legend.h"
#include "plot_levels.h"

#include <math.h>
#include <string.h>

enum {
    HEADING_HEIGHT = 72,
    LEGEND_GAP = 6,
    TIME_TICKS_HEIGHT = 32,
    FOOTER_HEIGHT = 28,
    NOTE_HEIGHT = 18,
    AXIS_LABEL_WIDTH = 24,
    MAX_TIME_STEPS = 16,
    MAX_VALUE_STEPS = 8
};

static plot_axis value_axis(const plot_panel *panel)
{
    /* The padding keeps peaks and their markers clear of the frame. */
    return plot_axis_over(plot_levels_extent(panel), 0.06, MAX_VALUE_STEPS);
}

/* The finest ticks whose labels stay apart. */
static plot_axis time_axis(const plot *self, double width)
{
    for (int steps = MAX_TIME_STEPS;; steps--) {
        const plot_axis axis = plot_axis_over(self->times, 0, steps);
        const double pitch = axis.step / (axis.high - axis.low) * width;
        if (steps == 1 || pitch >= plot_axis_label_width(&axis, PLOT_FONT_SIZE) + PLOT_MARGIN) {
            return axis;
        }
    }
}

/* What the frames of all panels share: their sides and the time axis. */
static plot_frame shared_frame(const plot *self)
{
    double ticks_width = 0;
    double levels_width = 0;
    for (const plot_panel *panel = self->panels; panel; panel = panel->next) {
        const plot_axis axis = value_axis(panel);
        ticks_width = fmax(ticks_width, plot_axis_label_width(&axis, PLOT_FONT_SIZE));
        levels_width = fmax(levels_width, plot_levels_width(panel, &axis));
    }
    const double left = PLOT_MARGIN + AXIS_LABEL_WIDTH + ticks_width + PLOT_TICK_ROOM;
    const double right = PLOT_WIDTH - PLOT_MARGIN - levels_width;
    const plot_axis time = time_axis(self, right - left);

    /* The labels at the ends of the time axis stick out by half their width. */
    const double overhang = plot_axis_label_width(&time, PLOT_FONT_SIZE) / 2;
    return (plot_frame){.left = ceil(left),
                        .right = floor(fmin(right, PLOT_WIDTH - PLOT_MARGIN - overhang)),
                        .time = time};
}

static double frame_height(const plot_panel *panel)
{
    static const double by_panel_count[] = {400, 250, 200, 170};
    const size_t last = sizeof by_panel_count / sizeof by_panel_count[0] - 1;
    size_t others = 0;
    for (const plot_panel *p = panel->owner->panels; p->next && others < last; p = p->next) {
        others++;
    }
    return fmax(by_panel_count[others], plot_levels_height(panel));
}

static double panel_height(const plot_panel *panel, double left)
{
    return plot_legend_height(panel, left) + LEGEND_GAP + frame_height(panel) + TIME_TICKS_HEIGHT;
}

static void draw_panel(FILE *out, const plot_panel *panel, plot_frame frame, double top)
{
    frame.top = top + plot_legend_height(panel, frame.left) + LEGEND_GAP;
    frame.bottom = frame.top + frame_height(panel);
    frame.value = value_axis(panel);
    plot_legend_draw(out, panel, frame.left, top);
    plot_frame_draw(out, &frame, panel);
}

/* Empty if nothing was left out. */
static plot_text left_out_note(const plot *self)
{
    unsigned long long levels = 0;
    bool lost_count = false;
    for (const plot_panel *panel = self->panels; panel; panel = panel->next) {
        levels += plot_levels_left_out(panel);
        lost_count |= panel->level_count == PLOT_KNOWN_LEVELS;
    }
    const struct {
        unsigned long long count;
        const char *qualifier;
        const char *one;
        const char *many;
    } parts[] = {
        {self->events.marks_left_out, "", "event", "events"},
        {self->stretches.marks_left_out, "", "stretch", "stretches"},
        {levels, lost_count ? "at least " : "", "level", "levels"},
    };

    plot_text note = {{0}};
    for (size_t i = 0; i < sizeof parts / sizeof parts[0]; i++) {
        const size_t used = strlen(note.bytes);
        if (parts[i].count > 0) {
            snprintf(note.bytes + used, sizeof note.bytes - used, "%s%s%llu %s",
                     used ? ", " : "Not shown: ", parts[i].qualifier, parts[i].count,
                     parts[i].count == 1 ? parts[i].one : parts[i].many);
        }
    }
    return note;
}

static void begin_page(FILE *out, const plot *self, double height)
{
    fprintf(out,
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%g\""
            " viewBox=\"0 0 %d %g\" font-family=\"Helvetica, Arial, sans-serif\""
            " font-size=\"%d\" fill=\"" PLOT_INK "\">\n<title>",
            PLOT_WIDTH, height, PLOT_WIDTH, height, PLOT_FONT_SIZE);
    plot_text_write_escaped(self->title.bytes, out);
    fputs("</title>\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n", out);
}

static void draw_heading(FILE *out, const plot *self, double left)
{
    const plot_font title_font = {.size = 18, .bold = true};
    const plot_font subtitle_font = {.size = 13, .colour = PLOT_FAINT_INK};
    const double room = PLOT_WIDTH - PLOT_MARGIN - left;
    const double bold_widening = 1.12;

    const plot_text title = plot_text_fit(&self->title, title_font.size * bold_widening, room);
    const plot_text subtitle = plot_text_fit(&self->subtitle, subtitle_font.size, room);
    plot_svg_text(out, left, 28, title_font, title.bytes);
    plot_svg_text(out, left, 50, subtitle_font, subtitle.bytes);
}

static void draw_footer(FILE *out, const plot_frame *frame, double top, const plot_text *note)
{
    const plot_font label_font = {.size = PLOT_AXIS_FONT_SIZE, .anchor = PLOT_ANCHOR_MIDDLE};
    const plot_font note_font = {.size = PLOT_FONT_SIZE, .colour = PLOT_FAINT_INK};

    plot_svg_text(out, (frame->left + frame->right) / 2, top + 4, label_font, "Time (s)");
    if (note->bytes[0]) {
        plot_svg_text(out, frame->left, top + 4 + NOTE_HEIGHT, note_font, note->bytes);
    }
}

bool plot_write(const plot *self, FILE *out)
{
    if (!self) {
        return false;
    }
    const plot_frame frame = shared_frame(self);
    const plot_text note = left_out_note(self);

    double height = HEADING_HEIGHT + FOOTER_HEIGHT + (note.bytes[0] ? NOTE_HEIGHT : 0);
    for (const plot_panel *panel = self->panels; panel; panel = panel->next) {
        height += panel_height(panel, frame.left);
    }
    begin_page(out, self, height);
    draw_heading(out, self, frame.left);

    double top = HEADING_HEIGHT;
    for (const plot_panel *panel = self->panels; panel; panel = panel->next) {
        draw_panel(out, panel, frame, top);
        top += panel_height(panel, frame.left);
    }
    if (self->panels) {
        draw_footer(out, &frame, top, &note);
    }
    fputs("</svg>\n", out);
    return !self->out_of_memory;
}
