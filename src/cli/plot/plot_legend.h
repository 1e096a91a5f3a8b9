/* The rows above a panel that name its curves, events and stretches. */
#ifndef IOP_CLI_PLOT_LEGEND_H
#define IOP_CLI_PLOT_LEGEND_H

#include "plot_svg.h"

/* Rows start at `left` and wrap at the margin of the page. */
double plot_legend_height(const plot_panel *panel, double left);
void plot_legend_draw(FILE *out, const plot_panel *panel, double left, double top);

#endif
