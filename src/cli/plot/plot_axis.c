#include "plot_axis.h"

#include <math.h>

/* Keeps a tick that only a rounding error puts beyond the end of the axis. */
#define STEP_TOLERANCE 1e-6

void plot_extent_include(plot_extent *self, double value)
{
    self->low = self->known ? fmin(self->low, value) : value;
    self->high = self->known ? fmax(self->high, value) : value;
    self->known = true;
}

static double magnitude(double low, double high)
{
    return fmax(fabs(low), fabs(high));
}

/* Gives a length to an extent that has none, or too little for a double to divide into steps. */
static plot_extent widened(plot_extent extent)
{
    const double size = magnitude(extent.low, extent.high);
    if (size < 1 / PLOT_LARGEST) {
        return (plot_extent){true, 0, 1};
    }
    if (extent.high - extent.low < size * 1e-13) {
        return (plot_extent){true, extent.low - size / 10, extent.high + size / 10};
    }
    return extent;
}

static double round_step(double at_least)
{
    static const double factors[] = {1, 2, 5};
    const double decade = pow(10, floor(log10(at_least)));
    for (size_t i = 0; i < sizeof factors / sizeof factors[0]; i++) {
        if (factors[i] * decade >= at_least) {
            return factors[i] * decade;
        }
    }
    return 10 * decade;
}

static double first_multiple(const plot_axis *self)
{
    return ceil(self->low / self->step - STEP_TOLERANCE);
}

plot_axis plot_axis_over(plot_extent extent, double padding, int max_steps)
{
    extent = widened(extent);
    const double margin = (extent.high - extent.low) * padding;
    plot_axis axis = {.low = extent.low - margin, .high = extent.high + margin};
    axis.step = round_step((axis.high - axis.low) / max_steps);
    const double last_multiple = floor(axis.high / axis.step + STEP_TOLERANCE);
    axis.tick_count = (int)(last_multiple - first_multiple(&axis)) + 1;
    return axis;
}

double plot_axis_pixel(const plot_axis *self, double value, double low_pixel, double high_pixel)
{
    const double fraction = (value - self->low) / (self->high - self->low);
    return low_pixel + fmin(fmax(fraction, 0), 1) * (high_pixel - low_pixel);
}

double plot_axis_tick(const plot_axis *self, int index)
{
    return (first_multiple(self) + index) * self->step;
}

static int decade_of(double value)
{
    return (int)floor(log10(value) + STEP_TOLERANCE);
}

plot_text plot_axis_tick_label(const plot_axis *self, int index)
{
    const double value = plot_axis_tick(self, index);
    const int first_digit = decade_of(magnitude(self->low, self->high));
    const int last_digit = decade_of(self->step);
    plot_text label;

    /* Ten digits before the point leave Unix time in plain notation. */
    if (first_digit >= 10 || first_digit < -4) {
        snprintf(label.bytes, sizeof label.bytes, "%.*g", first_digit - last_digit + 1, value);
    } else {
        snprintf(label.bytes, sizeof label.bytes, "%.*f", last_digit < 0 ? -last_digit : 0, value);
    }
    return label;
}

double plot_axis_label_width(const plot_axis *self, double font_size)
{
    double widest = 0;
    for (int i = 0; i < self->tick_count; i++) {
        const plot_text label = plot_axis_tick_label(self, i);
        widest = fmax(widest, plot_text_width(label.bytes, font_size));
    }
    return widest;
}
