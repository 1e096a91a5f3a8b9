/* Follows a simulator from cycle to cycle: its events, and a summary of each channel. */
#ifndef IOP_CLI_WATCH_H
#define IOP_CLI_WATCH_H

#include "../simulator/simulator.h"

typedef struct event {
    int64_t time_us;
    unsigned channel;
    const char *name;   /* such as "switch-over" */
    unsigned condition; /* the one that has begun, or 0 */
    unsigned alarm;     /* from 1, or 0 */
    bool has_value;
    int64_t value;
} event;

typedef struct watched_channel {
    char source[128]; /* what feeds it, in UTF-8; empty if it is not shown */
    channel_scale scale;
    reading now;
    bool is_missing; /* it got no sample in this cycle */
    uint64_t samples;
    uint64_t missed;
    int64_t lowest; /* these three count if there are samples */
    int64_t peak;
    int64_t peak_time_us;
} watched_channel;

typedef struct watch {
    simulator *sim;
    void (*on_event)(void *context, const event *);
    void *context;
    watched_channel channels[MOST_CHANNELS + 1]; /* by channel number */
} watch;

/* Notes the scales, so call it once the device is set up. */
void watch_start(watch *self, simulator *sim, void (*on_event)(void *, const event *),
                 void *context);
void watch_show(watch *self, unsigned channel, const char *source);

/* Looks at every channel, shown or not, after a cycle. */
void watch_cycle(watch *self, int64_t time_us);

static inline bool is_shown(const watched_channel *channel)
{
    return channel->source[0] != '\0';
}

/* Whether this cycle has given the channel a new, valid value. */
static inline bool has_value(const watched_channel *channel)
{
    return !channel->is_missing && (channel->now.conditions & CONDITION_INVALID) == 0;
}

#endif
