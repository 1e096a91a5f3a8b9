/* Turns what a watch sees into a plot, with a panel for each unit. */
#ifndef IOP_CLI_CHART_H
#define IOP_CLI_CHART_H

#include "../output_file.h"
#include "../plot/plot.h"
#include "watch.h"

#define CHART_STRETCHES 4

typedef struct chart_curve {
    plot_panel *panel;
    plot_curve *curve;
    double counts; /* of the value, in one unit of the axis */
    unsigned shaded;
    double shaded_from_s[CHART_STRETCHES];
} chart_curve;

typedef struct chart {
    plot *plot;
    const watch *watch;
    double time_s;
    chart_curve curves[MOST_CHANNELS + 1]; /* by channel number */
} chart;

void chart_start(chart *self, const watch *source, const char *title, const char *subtitle);

/* Draws a channel on a panel of the caller's, with its range and its alarm levels. */
void chart_add_channel(chart *self, unsigned number, plot_panel *panel, double counts);

/* Draws every shown channel in its own unit. */
void chart_add_shown_channels(chart *self);

/* The time is the plot's own, and never runs backwards. */
void chart_event(chart *self, const event *news, double time_s);
void chart_cycle(chart *self, double time_s);

bool chart_write(chart *self, output_file *file, problem *why);
void chart_free(chart *self);

#endif
