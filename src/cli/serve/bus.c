#include "bus.h"

#include "../host.h"

static bool enqueue(void *context, const frame *sent)
{
    const station *sender = context;
    bus *self = sender->bus;
    if (self->waiting == QUEUE_SIZE) {
        return false;
    }
    self->queue[(self->first + self->waiting++) % QUEUE_SIZE] = (queued_frame){*sent, sender};
    return true;
}

simulator *bus_find(const bus *self, unsigned node_id)
{
    for (size_t i = 0; i < self->count; i++) {
        if (self->stations[i].sim->model->node.node_id == node_id) {
            return self->stations[i].sim;
        }
    }
    return NULL;
}

bool bus_add(bus *self, const char *device, model_options options, problem *why)
{
    if (self->count == HIGHEST_NODE_ID) {
        return fail(why, "a bus holds %d devices", HIGHEST_NODE_ID);
    }
    station *added = &self->stations[self->count];
    added->bus = self;
    options.node.send = enqueue;
    options.node.context = added;
    added->sim = start_device(device, &options, why);
    if (added->sim == NULL) {
        return false;
    }
    const unsigned node_id = added->sim->model->node.node_id;
    const simulator *rival = bus_find(self, node_id);
    self->count++;
    return rival == NULL ||
           fail(why, "%s and %s both have node-ID %u; give each its own, as in %s@%u",
                rival->model->name, device, node_id, device, node_id % HIGHEST_NODE_ID + 1);
}

void bus_release(bus *self)
{
    while (self->count > 0) {
        simulator_free(self->stations[--self->count].sim);
    }
}

static int64_t time_until(const simulator *sim, int64_t now_us)
{
    return now_us > sim->now_us ? now_us - sim->now_us : 0;
}

void cycle_until(simulator *sim, int64_t now_us)
{
    simulator_cycle(sim, time_until(sim, now_us));
}

void bus_catch_up(bus *self, int64_t now_us)
{
    for (size_t i = 0; i < self->count; i++) {
        simulator *sim = self->stations[i].sim;
        if (now_us > sim->now_us) {
            simulator_wait(sim, now_us - sim->now_us);
        }
    }
}

static void spread(bus *self, const frame *sent, const station *sender)
{
    for (size_t i = 0; i < self->count; i++) {
        simulator *sim = self->stations[i].sim;
        if (&self->stations[i] != sender && node_receive(&sim->node, sent)) {
            simulator_settle(sim);
        }
    }
}

/* Devices that keep answering each other get one round a call, so that clients are still served. */
static void pass_on(bus *self, int64_t now_us)
{
    if (self->waiting == 0) {
        return;
    }
    bus_catch_up(self, now_us);
    for (size_t left = self->waiting; left > 0; left--) {
        const queued_frame next = self->queue[self->first];
        self->first = (self->first + 1) % QUEUE_SIZE;
        self->waiting--;
        self->on_frame(self->context, &next.frame);
        spread(self, &next.frame, next.sender);
    }
}

void bus_deliver(bus *self, const frame *heard, int64_t now_us)
{
    bus_catch_up(self, now_us);
    spread(self, heard, NULL);
    pass_on(self, now_us);
}

void bus_report_off(bus *self, bool is_off, int64_t now_us)
{
    bus_catch_up(self, now_us);
    for (size_t i = 0; i < self->count; i++) {
        iop_canopen_report_bus_off(self->stations[i].sim->node.stack, is_off);
        simulator_settle(self->stations[i].sim);
    }
}

int64_t bus_run(bus *self, int64_t now_us)
{
    for (size_t i = 0; i < self->count; i++) {
        simulator *sim = self->stations[i].sim;
        if (sim->due_us <= now_us) {
            simulator_wait(sim, time_until(sim, now_us));
        }
    }
    pass_on(self, now_us);
    int64_t due_us = self->waiting != 0 ? now_us + CYCLE_US : INT64_MAX;
    for (size_t i = 0; i < self->count; i++) {
        due_us = earlier(due_us, self->stations[i].sim->due_us);
    }
    return due_us;
}
