/* Draws a curve with as few points as give the same picture. */
#ifndef IOP_CLI_PLOT_LINE_H
#define IOP_CLI_PLOT_LINE_H

#include "plot_svg.h"

void plot_line_draw(FILE *out, const plot_frame *frame, const plot_curve *curve);

#endif
