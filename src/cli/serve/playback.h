/* Plays a recording to a server's devices in real time, again and again. */
#ifndef IOP_CLI_PLAYBACK_H
#define IOP_CLI_PLAYBACK_H

#include "../commands/feed.h"
#include "bus.h"

/* A zeroed one plays nothing. */
typedef struct playback {
    bus *bus;
    feed feed;
    int64_t due_us;      /* of the row that waits in the feed */
    int64_t interval_us; /* between the last two rows that differ in time */
} playback;

/* Reads the whole file once, so that a bad row is found before anybody depends on the server. */
bool playback_open(playback *self, const char *path, const arguments *given, bus *devices,
                   problem *why);
void playback_close(playback *self);

/* Whether its rows are this device's cycles. */
bool playback_feeds(const playback *self, const simulator *sim);

/* Plays the rows that are due, and brings `wake_us` forward to the next. */
bool playback_run(playback *self, int64_t now_us, int64_t *wake_us, problem *why);

#endif
