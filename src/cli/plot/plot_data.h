/* What a plot has collected. plot_data.c fills it; the files that draw only read it. */
#ifndef IOP_CLI_PLOT_DATA_H
#define IOP_CLI_PLOT_DATA_H

#include "plot.h"
#include "plot_axis.h"
#include "plot_text.h"
#include "plot_trace.h"

enum {
    PLOT_MAX_NAMES = 24,   /* of events, and again of stretches */
    PLOT_MAX_MARKS = 1024, /* of each name, so that a chattering alarm cannot hide an overload */
    PLOT_MAX_LEVELS = 24,  /* drawn in one panel */
    /* Remembered in one panel, so that a level that is left out counts once if it is repeated. */
    PLOT_KNOWN_LEVELS = 256
};

/* An event, which has a value, or a stretch, which has an end. */
typedef struct plot_mark {
    const plot_panel *panel;
    double time_s;
    union {
        double value;
        double end_s;
    };
} plot_mark;

/* The marks of one name. */
typedef struct plot_group {
    plot_text name;
    size_t number; /* by first use, from 0 */
    size_t count;
    plot_mark marks[PLOT_MAX_MARKS];
} plot_group;

typedef struct plot_groups {
    size_t count;
    unsigned long long marks_left_out;
    plot_group by_first_use[PLOT_MAX_NAMES];
} plot_groups;

typedef struct plot_level {
    plot_level_kind kind;
    double value;
    plot_text label;
} plot_level;

struct plot_curve {
    plot_curve *next;
    plot_panel *panel;
    size_t number; /* in its panel, from 0 */
    size_t colour;
    plot_text name;
    bool in_gap;
    plot_trace trace;
};

struct plot_panel {
    plot_panel *next;
    plot *owner;
    size_t number; /* from 0 */
    plot_text axis_label;
    plot_curve *curves;
    plot_extent values; /* of points and events */
    size_t level_count;
    plot_level levels[PLOT_KNOWN_LEVELS];
};

struct plot {
    plot_text title;
    plot_text subtitle;
    plot_panel *panels;
    plot_extent times;
    plot_groups events;
    plot_groups stretches;
    bool out_of_memory;
};

bool plot_group_is_in(const plot_group *self, const plot_panel *panel);

#endif
