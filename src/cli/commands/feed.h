/* Connects the columns of a recording to a simulator's analogue inputs. */
#ifndef IOP_CLI_FEED_H
#define IOP_CLI_FEED_H

#include "../recording/recording.h"
#include "command.h"

typedef struct feed_input {
    unsigned channel;
    size_t column;
    double factor;
    bool has_saturated;
    bool has_value; /* in the current row */
    double value;
} feed_input;

typedef struct feed {
    recording *file;
    const char *path;
    recording_options options;
    feed_input inputs[MOST_CHANNELS];
    size_t input_count;
} feed;

#define FEED_OPTIONS                                                                               \
    {"--input", "CHANNEL=COLUMN[*FACTOR]", "A column by name or number; in order without it",      \
     true},                                                                                        \
        {"--time", "COLUMN", "The time, if no column is named like it", false},                    \
        {"--time-unit", "s|ms|us", "Its unit, if the file does not say", false},                   \
        {"--period", "TIME", "The time between rows, such as 1ms", false},                         \
    {                                                                                              \
        "--decimal", "point|comma", "The decimal mark, if the file leaves it open", false          \
    }

/* Goes by FEED_OPTIONS. The connected inputs have no sample until the first row. */
bool feed_open(feed *self, const char *path, const arguments *given, simulator *sim, problem *why);
void feed_close(feed *self);

/* Back to before the first row. */
bool feed_rewind(feed *self, problem *why);

/* Goes to the next row, whose time is then recording_time_us(). */
recording_result feed_read_row(feed *self, problem *why);

/* Sets those of the connected inputs that this simulator has. */
void feed_apply_row(feed *self, simulator *sim);

void feed_withhold(const feed *self, simulator *sim);

#endif
