#include "plot_line.h"

#include <math.h>

/* How far, in pixels, the line may pass from a point that is dropped. */
#define TOLERANCE 0.15

typedef struct position {
    double x;
    double y;
} position;

/* Holds a segment back for as long as it can be stretched to the next point. */
typedef struct pen {
    FILE *out;
    position start; /* where it was put down */
    position from;  /* written */
    position to;    /* held back, if `holding` */
    bool holding;
    bool has_moved;
    /* The slopes from `from` that pass close to every point since. */
    double min_slope;
    double max_slope;
} pen;

static void put_down(pen *self, position at)
{
    *self = (pen){.out = self->out, .start = at, .from = at};
    plot_svg_step(self->out, 'M', at.x, at.y);
}

static void write_held_segment(pen *self)
{
    if (self->holding) {
        plot_svg_step(self->out, 'L', self->to.x, self->to.y);
        self->from = self->to;
        self->holding = false;
    }
}

static bool can_stretch_to(const pen *self, position next)
{
    if (self->to.x <= self->from.x) {
        return false;
    }
    const double slope = (next.y - self->from.y) / (next.x - self->from.x);
    return slope >= self->min_slope && slope <= self->max_slope;
}

static void draw_to(pen *self, position next)
{
    if (!self->holding || !can_stretch_to(self, next)) {
        write_held_segment(self);
        self->min_slope = -HUGE_VAL;
        self->max_slope = HUGE_VAL;
    }
    const double run = next.x - self->from.x;
    const double rise = next.y - self->from.y;
    if (run > 0) {
        self->min_slope = fmax(self->min_slope, (rise - TOLERANCE) / run);
        self->max_slope = fmin(self->max_slope, (rise + TOLERANCE) / run);
    }
    self->to = next;
    self->holding = true;
    self->has_moved |= hypot(next.x - self->start.x, next.y - self->start.y) >= 1;
}

static void lift(pen *self)
{
    write_held_segment(self);
    if (!self->has_moved) {
        /* A line shorter than a pixel would be overlooked, so it becomes a dot. */
        fputs("m-1 0a1 1 0 0 0 2 0a1 1 0 0 0-2 0", self->out);
    }
}

void plot_line_draw(FILE *out, const plot_frame *frame, const plot_curve *curve)
{
    const plot_trace *trace = &curve->trace;
    if (trace->count == 0) {
        return;
    }
    const double pixel_s = (frame->time.high - frame->time.low) / (frame->right - frame->left);
    pen line = {.out = out};
    bool is_down = false;

    plot_svg_begin_curve(out, "curve", curve);
    for (size_t next = 0; next < trace->count;) {
        const plot_column column = plot_trace_column(trace, &next, pixel_s);
        for (size_t i = 0; i < column.count; i++) {
            const plot_point *point = &column.points[i];
            const position at = {plot_frame_x(frame, point->time_s),
                                 plot_frame_y(frame, point->value)};
            if (!is_down) {
                put_down(&line, at);
                is_down = true;
            } else if (point->after_gap) {
                lift(&line);
                put_down(&line, at);
            } else {
                draw_to(&line, at);
            }
        }
    }
    lift(&line);
    plot_svg_end_path(out);
}
