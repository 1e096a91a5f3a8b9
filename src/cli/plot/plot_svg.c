#include "plot_svg.h"

#include <math.h>
#include <string.h>

/* Tables repeat once they are used up. */
#define LENGTH(table)       (sizeof(table) / sizeof((table)[0]))
#define PICK(table, number) ((table)[(number) % LENGTH(table)])

/* Okabe and Ito's palette for colour-blind readers, less its yellow, which is faint on white. */
static const char *const curve_colours[] = {"#0072b2", "#d55e00", "#009e73", "#cc79a7",
                                            "#e69f00", "#56b4e9", "#000000"};
static const char *const curve_dashes[] = {NULL, "10 4", "1 4", "8 4 1 4"};

#define CIRCLE        "m-4.5 0a4.5 4.5 0 0 0 9 0a4.5 4.5 0 0 0-9 0z"
#define TRIANGLE_UP   "m0-6l5.5 9.5h-11z"
#define TRIANGLE_DOWN "m0 6l5.5-9.5h-11z"
#define SQUARE        "m-4-4h8v8h-8z"
#define DIAMOND       "m0-6l6 6-6 6-6-6z"
#define CROSS         "m-4.5-4.5l9 9m0-9l-9 9"
#define STAR          "m0-7l1.8 5.2 5.2 1.8-5.2 1.8-1.8 5.2-1.8-5.2-5.2-1.8 5.2-1.8z"
#define HOURGLASS     "m-4.5-5h9l-9 10h9z"

typedef struct look {
    const char *name;
    const char *colour;
    const char *shape; /* of an event */
} look;

/* What devices report looks the same in every plot, and can be told apart without colour. */
static const look event_looks[] = {
    {"switch-over", "#000000", CIRCLE},        {"end-of-cooling", "#332288", SQUARE},
    {"teach-in-done", "#882255", STAR},        {"overload", "#994400", CROSS},
    {"alarm-on", PLOT_ALARM_INK, TRIANGLE_UP}, {"alarm-off", "#117733", TRIANGLE_DOWN},
};
static const look stretch_looks[] = {
    {"reset", "#808080", NULL},
    {"sensor break", "#e69f00", NULL},
    {"overload", "#d55e00", NULL},
    {"underload", "#56b4e9", NULL},
};

/* Other names take these in turn. Five colours and two shapes make ten pairs. */
static const char *const other_colours[] = {"#aa4499", "#666600", "#006d77", "#555555", "#004488"};
static const char *const other_shapes[] = {DIAMOND, HOURGLASS};

static look look_of(const plot_group *group, const look *known, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (strcmp(known[i].name, group->name.bytes) == 0) {
            return known[i];
        }
    }
    return (look){NULL, PICK(other_colours, group->number), PICK(other_shapes, group->number)};
}

double plot_frame_x(const plot_frame *self, double time_s)
{
    return plot_axis_pixel(&self->time, time_s, self->left, self->right);
}

double plot_frame_y(const plot_frame *self, double value)
{
    return plot_axis_pixel(&self->value, value, self->bottom, self->top);
}

static double tenths(double pixels)
{
    return round(pixels * 10) / 10;
}

void plot_svg_text(FILE *out, double x, double y, plot_font font, const char *text)
{
    /* Not every renderer knows dominant-baseline. */
    const double to_baseline = 0.35 * font.size;

    if (font.upwards) {
        fprintf(out, "<text transform=\"rotate(-90)\" x=\"%g\" y=\"%g\"", tenths(-y),
                tenths(x + to_baseline));
    } else {
        fprintf(out, "<text x=\"%g\" y=\"%g\"", tenths(x), tenths(y + to_baseline));
    }
    if (font.size != PLOT_FONT_SIZE) {
        fprintf(out, " font-size=\"%d\"", font.size);
    }
    if (font.colour) {
        fprintf(out, " fill=\"%s\"", font.colour);
    }
    if (font.anchor != PLOT_ANCHOR_START) {
        fprintf(out, " text-anchor=\"%s\"", font.anchor == PLOT_ANCHOR_END ? "end" : "middle");
    }
    fputs(font.bold ? " font-weight=\"bold\">" : ">", out);
    plot_text_write_escaped(text, out);
    fputs("</text>\n", out);
}

static void begin_stroke(FILE *out, const char *role, const char *colour, const char *dashes)
{
    fprintf(out, "<path class=\"%s\" fill=\"none\" stroke=\"%s\"", role, colour);
    if (dashes) {
        fprintf(out, " stroke-dasharray=\"%s\"", dashes);
    }
}

void plot_svg_begin_line(FILE *out, const char *role, const char *colour)
{
    begin_stroke(out, role, colour, NULL);
    fputs(" d=\"", out);
}

void plot_svg_begin_rule(FILE *out, const char *role, const char *colour, const char *dashes)
{
    begin_stroke(out, role, colour, dashes);
    fputs(" shape-rendering=\"crispEdges\" d=\"", out);
}

void plot_svg_begin_curve(FILE *out, const char *role, const plot_curve *curve)
{
    /* Each panel starts on another colour, so that single curves do not all look alike. */
    begin_stroke(out, role, PICK(curve_colours, curve->colour),
                 PICK(curve_dashes, curve->number / LENGTH(curve_colours)));
    fputs(" stroke-width=\"1.6\" stroke-linecap=\"round\" stroke-linejoin=\"round\" d=\"", out);
}

void plot_svg_begin_events(FILE *out, const char *role, const plot_group *group)
{
    /* Translucent, because events often coincide. */
    fprintf(out,
            "<path class=\"%s\" fill=\"#fff\" fill-opacity=\"0.6\" stroke=\"%s\""
            " stroke-width=\"1.5\" d=\"",
            role, look_of(group, event_looks, LENGTH(event_looks)).colour);
}

void plot_svg_begin_stretches(FILE *out, const char *role, const plot_group *group)
{
    fprintf(out, "<path class=\"%s\" fill=\"%s\" fill-opacity=\"0.22\" d=\"", role,
            look_of(group, stretch_looks, LENGTH(stretch_looks)).colour);
}

void plot_svg_step(FILE *out, char command, double x, double y)
{
    fprintf(out, "%c%g %g", command, tenths(x), tenths(y));
}

void plot_svg_box(FILE *out, double left, double top, double right, double bottom)
{
    plot_svg_step(out, 'M', left, top);
    fprintf(out, "H%gV%gH%gz", tenths(right), tenths(bottom), tenths(left));
}

void plot_svg_symbol(FILE *out, double x, double y, const plot_group *group)
{
    plot_svg_step(out, 'M', x, y);
    fputs(look_of(group, event_looks, LENGTH(event_looks)).shape, out);
}

void plot_svg_end_path(FILE *out)
{
    fputs("\"/>\n", out);
}
