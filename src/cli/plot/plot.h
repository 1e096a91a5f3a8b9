/* Draws curves over time as one self-contained SVG, in memory that does not grow with the run. */
#ifndef IOP_CLI_PLOT_H
#define IOP_CLI_PLOT_H

#include <stdbool.h>
#include <stdio.h>

typedef struct plot plot;
typedef struct plot_panel plot_panel;
typedef struct plot_curve plot_curve;

typedef enum plot_level_kind {
    PLOT_LEVEL_RANGE, /* an end of a measuring range */
    PLOT_LEVEL_ALARM,
    PLOT_LEVEL_TARGET /* a set point */
} plot_level_kind;

/*
 * All text is copied. When memory runs out these functions return or accept NULL and do nothing,
 * and plot_write() reports it.
 */
plot *plot_new(const char *title, const char *subtitle);
void plot_free(plot *self);

/* Panels are stacked and share the time axis. The label names quantity and unit. */
plot_panel *plot_add_panel(plot *self, const char *axis_label);

/* A curve that is named like one in the first panel has its colour. */
plot_curve *plot_add_curve(plot_panel *panel, const char *name);

/*
 * Times are in seconds and never run backwards. A gap interrupts the line, and so does a value
 * that is not finite. Long curves are thinned; their minima, maxima and gaps stay.
 */
void plot_add_point(plot_curve *curve, double time_s, double value);
void plot_add_gap(plot_curve *curve);

/*
 * A horizontal line, with the label and then the value beside it. Giving the same one again changes
 * nothing. A range end far from the data is only named, at the edge of the panel.
 */
void plot_add_level(plot_panel *panel, plot_level_kind kind, double value, const char *label);

/*
 * A marker on a curve, or on the time axis if the value is not finite. Events of one name share a
 * symbol and one entry in the legend. Those that a watch reports have the same symbol in every
 * plot.
 */
void plot_add_event(plot_curve *curve, double time_s, double value, const char *name);

/* A shaded stretch of time. Stretches of one name share a colour and one entry in the legend. */
void plot_add_stretch(plot_panel *panel, double from_s, double to_s, const char *name);

/*
 * The picture says how many levels, events and stretches were too many to keep.
 * False if memory ran out at any point. The caller checks the stream.
 */
bool plot_write(const plot *self, FILE *out);

#endif
