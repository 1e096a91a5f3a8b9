/* How things look, and the SVG that says so. Lengths are in pixels; y grows downwards. */
#ifndef IOP_CLI_PLOT_SVG_H
#define IOP_CLI_PLOT_SVG_H

#include "plot_data.h"

#define PLOT_INK       "#222"
#define PLOT_FAINT_INK "#666"
#define PLOT_ALARM_INK "#b2182b"

enum {
    PLOT_WIDTH = 1000,
    PLOT_MARGIN = 20,
    PLOT_FONT_SIZE = 12, /* wherever no other is given */
    PLOT_AXIS_FONT_SIZE = 13
};

typedef enum plot_anchor {
    PLOT_ANCHOR_START,
    PLOT_ANCHOR_MIDDLE,
    PLOT_ANCHOR_END
} plot_anchor;

typedef struct plot_font {
    int size;
    const char *colour; /* NULL for PLOT_INK */
    plot_anchor anchor;
    bool bold;
    bool upwards;
} plot_font;

/* The rectangle that a panel's data is drawn in, and its scales. */
typedef struct plot_frame {
    double left;
    double right;
    double top;
    double bottom;
    plot_axis time;
    plot_axis value;
} plot_frame;

/* What lies beyond an axis comes to lie on the edge of the frame. */
double plot_frame_x(const plot_frame *self, double time_s);
double plot_frame_y(const plot_frame *self, double value);

/* `y` is the middle of the line, not its base. */
void plot_svg_text(FILE *out, double x, double y, plot_font font, const char *text);

/*
 * A path is one `begin` call, any number of steps, boxes and symbols, and the end. The role becomes
 * its class. A rule is a horizontal or vertical line that snaps to whole pixels.
 */
void plot_svg_begin_line(FILE *out, const char *role, const char *colour);
void plot_svg_begin_rule(FILE *out, const char *role, const char *colour, const char *dashes);
void plot_svg_begin_curve(FILE *out, const char *role, const plot_curve *curve);
void plot_svg_begin_events(FILE *out, const char *role, const plot_group *group);
void plot_svg_begin_stretches(FILE *out, const char *role, const plot_group *group);
void plot_svg_step(FILE *out, char command, double x, double y);
void plot_svg_box(FILE *out, double left, double top, double right, double bottom);
void plot_svg_symbol(FILE *out, double x, double y, const plot_group *group);
void plot_svg_end_path(FILE *out);

#endif
