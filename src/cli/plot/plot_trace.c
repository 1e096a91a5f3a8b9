#include "plot_trace.h"

#include <math.h>

static double column_number(const plot_trace *self, size_t index, double column_s)
{
    return floor((self->points[index].time_s - self->points[0].time_s) / column_s);
}

plot_column plot_trace_column(const plot_trace *self, size_t *next, double column_s)
{
    const plot_point *points = self->points;
    const size_t first = *next;
    const double number = column_number(self, first, column_s);
    size_t lowest = first;
    size_t highest = first;
    size_t end = first + 1;

    for (; end < self->count && column_number(self, end, column_s) <= number; end++) {
        lowest = points[end].value < points[lowest].value ? end : lowest;
        highest = points[end].value > points[highest].value ? end : highest;
    }

    plot_column column = {0};
    bool after_gap = false;
    for (size_t i = first; i < end; i++) {
        /* A point that is dropped hands its gap on to the next one that is kept. */
        after_gap = after_gap || points[i].after_gap;
        if (i == first || i == lowest || i == highest || i == end - 1) {
            column.points[column.count++] =
                (plot_point){points[i].time_s, points[i].value, after_gap};
            after_gap = false;
        }
    }
    *next = end;
    return column;
}

static void thin(plot_trace *self)
{
    /* With a power of two, later columns are unions of earlier ones, so errors do not add up. */
    const double span_s = self->points[self->count - 1].time_s - self->points[0].time_s;
    int exponent = 0;
    (void)frexp(span_s / PLOT_TRACE_COLUMNS, &exponent);
    const double column_s = ldexp(1, exponent);

    size_t kept = 0;
    for (size_t next = 0; next < self->count;) {
        const plot_column column = plot_trace_column(self, &next, column_s);
        for (size_t i = 0; i < column.count; i++) {
            self->points[kept++] = column.points[i];
        }
    }
    self->count = kept;
}

void plot_trace_add(plot_trace *self, plot_point point)
{
    if (self->count == PLOT_TRACE_POINTS) {
        thin(self);
    }
    if (self->count > 0) {
        point.time_s = fmax(point.time_s, self->points[self->count - 1].time_s);
    }
    self->points[self->count++] = point;
}
