#include "plot_svg.h"

#include <math.h>

/* Tables repeat once they are used up. */
#define LENGTH(table)       (sizeof(table) / sizeof((table)[0]))
#define PICK(table, number) ((table)[(number) % LENGTH(table)])

/* Okabe and Ito's palette for colour-blind readers, less its yellow, which is faint on white. */
static const char *const curve_colours[] = {"#0072b2", "#d55e00", "#009e73", "#cc79a7",
                                            "#e69f00", "#56b4e9", "#000000"};
static const char *const curve_dashes[] = {NULL, "10 4", "1 4", "8 4 1 4"};
static const char *const stretch_colours[] = {"#808080", "#e69f00", "#56b4e9",
                                              "#cc79a7", "#009e73", "#d55e00"};

/* Darker than the curves that they lie on. Seven colours and eight shapes make 56 pairs. */
static const char *const event_colours[] = {"#000000", "#882255", "#117733", "#332288",
                                            "#994400", "#aa4499", "#666600"};
static const char *const event_shapes[] = {
    "m-4.5 0a4.5 4.5 0 0 0 9 0a4.5 4.5 0 0 0-9 0z",                  /* circle */
    "m0-6l5.5 9.5h-11z",                                             /* triangle */
    "m0 6l5.5-9.5h-11z",                                             /* the same, down */
    "m-4-4h8v8h-8z",                                                 /* square */
    "m0-6l6 6-6 6-6-6z",                                             /* diamond */
    "m-4.5-4.5l9 9m0-9l-9 9",                                        /* cross */
    "m0-7l1.8 5.2 5.2 1.8-5.2 1.8-1.8 5.2-1.8-5.2-5.2-1.8 5.2-1.8z", /* star */
    "m-4.5-5h9l-9 10h9z",                                            /* hourglass */
};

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
    begin_stroke(out, role, PICK(curve_colours, curve->panel->number + curve->number),
                 PICK(curve_dashes, curve->number / LENGTH(curve_colours)));
    fputs(" stroke-width=\"1.6\" stroke-linecap=\"round\" stroke-linejoin=\"round\" d=\"", out);
}

void plot_svg_begin_events(FILE *out, const char *role, size_t group)
{
    /* Translucent, because events often coincide. */
    fprintf(out,
            "<path class=\"%s\" fill=\"#fff\" fill-opacity=\"0.6\" stroke=\"%s\""
            " stroke-width=\"1.5\" d=\"",
            role, PICK(event_colours, group));
}

void plot_svg_begin_stretches(FILE *out, const char *role, size_t group)
{
    fprintf(out, "<path class=\"%s\" fill=\"%s\" fill-opacity=\"0.22\" d=\"", role,
            PICK(stretch_colours, group));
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

void plot_svg_symbol(FILE *out, double x, double y, size_t group)
{
    plot_svg_step(out, 'M', x, y);
    fputs(PICK(event_shapes, group), out);
}

void plot_svg_end_path(FILE *out)
{
    fputs("\"/>\n", out);
}
