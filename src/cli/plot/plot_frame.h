/* One panel: its grid, its axes and everything inside them. */
#ifndef IOP_CLI_PLOT_FRAME_H
#define IOP_CLI_PLOT_FRAME_H

#include "plot_svg.h"

enum {
    PLOT_TICK_ROOM = 8 /* from the frame to the numbers on an axis */
};

void plot_frame_draw(FILE *out, const plot_frame *frame, const plot_panel *panel);

#endif
