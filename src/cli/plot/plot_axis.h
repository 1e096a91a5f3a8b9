/* Maps numbers to pixels and chooses round ones for ticks. */
#ifndef IOP_CLI_PLOT_AXIS_H
#define IOP_CLI_PLOT_AXIS_H

#include "plot_text.h"

#include <stdbool.h>

/* Numbers are held within plus and minus this, so that no sum or difference overflows. */
#define PLOT_LARGEST 1e300

/* The interval that some numbers cover. All zero while there are none. */
typedef struct plot_extent {
    bool known;
    double low;
    double high;
} plot_extent;

typedef struct plot_axis {
    double low;
    double high;
    double step;
    int tick_count;
} plot_axis;

void plot_extent_include(plot_extent *self, double value);

/* Covers the extent and `padding` times its length at each end, in at most `max_steps` steps. */
plot_axis plot_axis_over(plot_extent extent, double padding, int max_steps);

/* Where the value lies if the ends of the axis are at these pixels. */
double plot_axis_pixel(const plot_axis *self, double value, double low_pixel, double high_pixel);

double plot_axis_tick(const plot_axis *self, int index);
plot_text plot_axis_tick_label(const plot_axis *self, int index);
double plot_axis_label_width(const plot_axis *self, double font_size);

#endif
