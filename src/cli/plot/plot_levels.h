/* Horizontal lines, labelled to the right of the frame, where no curve runs. */
#ifndef IOP_CLI_PLOT_LEVELS_H
#define IOP_CLI_PLOT_LEVELS_H

#include "plot_svg.h"

/* What the value axis must cover: data, alarms, targets, and range ends that are close to them. */
plot_extent plot_levels_extent(const plot_panel *panel);

/* The room that the labels need. */
double plot_levels_width(const plot_panel *panel, const plot_axis *axis);
double plot_levels_height(const plot_panel *panel);

size_t plot_levels_left_out(const plot_panel *panel);

void plot_levels_draw(FILE *out, const plot_frame *frame, const plot_panel *panel);

#endif
