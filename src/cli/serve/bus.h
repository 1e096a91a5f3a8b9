/* The simulated devices of a server, and the frames between them. Time starts at 0. */
#ifndef IOP_CLI_BUS_H
#define IOP_CLI_BUS_H

#include "../presets/presets.h"

#define QUEUE_SIZE 1024

typedef struct station {
    struct bus *bus;
    simulator *sim;
} station;

typedef struct queued_frame {
    frame frame;
    const station *sender;
} queued_frame;

/* A zeroed one is empty. */
typedef struct bus {
    void (*on_frame)(void *context, const frame *); /* for each that a device sends */
    void *context;
    station stations[HIGHEST_NODE_ID];
    size_t count;
    queued_frame queue[QUEUE_SIZE]; /* while it is full, the devices keep their frames */
    size_t first;
    size_t waiting;
} bus;

bool bus_add(bus *self, const char *device, model_options options, problem *why);
void bus_release(bus *self);

/* NULL if there is none. */
simulator *bus_find(const bus *self, unsigned node_id);

/* Gives the devices a frame from outside, and passes their answers on. */
void bus_deliver(bus *self, const frame *heard, int64_t now_us);

void bus_report_off(bus *self, bool is_off, int64_t now_us);

/* Serves the timers that are due and passes frames on. Returns when it is next needed. */
int64_t bus_run(bus *self, int64_t now_us);

/* Brings every device to this time, which is then that of the next frame or command. */
void bus_catch_up(bus *self, int64_t now_us);

/* A cycle that ends at this time, or at once if the device is past it. */
void cycle_until(simulator *sim, int64_t now_us);

#endif
