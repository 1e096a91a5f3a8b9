/* Reads a plot back as a person would: positions are turned into values by the tick labels. */
#ifndef IOP_TESTS_SVG_READER_H
#define IOP_TESTS_SVG_READER_H

#include "plot/plot.h"
#include "support/rig.h"

typedef struct position {
    double x;
    double y;
} position;

/* The corners of a path, and how many pieces they form. */
typedef struct path {
    size_t count;
    size_t pieces;
    position points[4096];
    position top;
    position bottom;
} path;

typedef struct drawing {
    plot *picture;
    plot_panel *panel;
    plot_curve *curve;
    char *svg; /* after draw() */
} drawing;

/* Every test starts with one panel that holds one empty curve. */
extern drawing shown;

#define PLOT_TEST(rule) cmocka_unit_test_setup_teardown(rule, set_up, tear_down)
int set_up(void **state);
int tear_down(void **state);
void start_again(void);

/* From 100 to 700 in ten seconds, so that no label is on both axes. */
void add_ramp(void);
void draw(void);

size_t count_of(const char *text);

/* These fail the test if the picture lacks what they look for. */
const char *find(const char *from, const char *text);
double number_after(const char *from, const char *text);
void assert_text(const char *text);

/* Where the middle of a line of text lies, given that its baseline is 4 pixels lower. */
position position_of(const char *text);

/* The drawing commands of the nth path with this class, and its corners. */
const char *commands_of(const char *role, size_t nth);
path path_of(const char *role, size_t nth);

void assert_near(double pixel, double expected);
void assert_at(position point, const char *time_tick, const char *value_tick);

#endif
