/*
 * The points of one curve, in fixed memory. Time is cut into columns narrower than a pixel, and of
 * each column the first, lowest, highest and last point are kept: they cover the same pixels as
 * all of them would.
 */
#ifndef IOP_CLI_PLOT_TRACE_H
#define IOP_CLI_PLOT_TRACE_H

#include <stdbool.h>
#include <stddef.h>

enum {
    PLOT_TRACE_COLUMNS = 2048,
    PLOT_COLUMN_POINTS = 4,
    /* The surplus over what thinning keeps is the room for new points. */
    PLOT_TRACE_POINTS = PLOT_TRACE_COLUMNS * (PLOT_COLUMN_POINTS + 1)
};

typedef struct plot_point {
    double time_s;
    double value;
    bool after_gap;
} plot_point;

typedef struct plot_trace {
    size_t count;
    plot_point points[PLOT_TRACE_POINTS];
} plot_trace;

typedef struct plot_column {
    size_t count;
    plot_point points[PLOT_COLUMN_POINTS];
} plot_column;

/* A time before the latest one is taken as the latest one. */
void plot_trace_add(plot_trace *self, plot_point point);

/* Thins the column that starts at the point `*next`, and moves `*next` to the column after it. */
plot_column plot_trace_column(const plot_trace *self, size_t *next, double column_s);

#endif
