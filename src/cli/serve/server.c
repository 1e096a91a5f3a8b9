#include "server.h"

#include "../host.h"

#include <stdlib.h>

/* A signal that comes just before the wait is noticed within this time. */
#define LONGEST_WAIT_US 100000

static int64_t time_on_bus_us(const server *self)
{
    return steady_time_us() - self->start_us;
}

static void on_device_frame(void *context, const frame *sent)
{
    server *self = context;
    hub_broadcast(&self->hub, sent);
    console_hear(&self->console, sent);
}

static void on_request(void *context, const request *meaning)
{
    server *self = context;
    if (meaning->kind == REQUEST_SEND) {
        bus_deliver(&self->bus, &meaning->frame, time_on_bus_us(self));
    } else {
        bus_report_off(&self->bus, meaning->kind == REQUEST_BUS_OFF, time_on_bus_us(self));
    }
}

server *server_new(void)
{
    server *self = calloc(1, sizeof *self);
    if (self != NULL) {
        self->bus.on_frame = on_device_frame;
        self->bus.context = self;
        self->hub.on_request = on_request;
        self->hub.context = self;
        self->cycle_us = CYCLE_US;
    }
    return self;
}

void server_free(server *self)
{
    if (self == NULL) {
        return;
    }
    console_release(&self->console);
    playback_close(&self->playback);
    hub_close(&self->hub);
    bus_release(&self->bus);
    free(self);
}

/* Cycles that the host was too busy for are not made up: the next one is longer. */
static void run_cycles(server *self, int64_t now_us)
{
    if (now_us < self->next_cycle_us) {
        return;
    }
    self->next_cycle_us = now_us - now_us % self->cycle_us + self->cycle_us;
    if (self->runs_models) {
        process_models_advance(&self->models, now_us);
    }
    for (size_t i = 0; i < self->bus.count; i++) {
        simulator *sim = self->bus.stations[i].sim;
        if (self->runs_models) {
            process_models_drive(&self->models, sim);
        }
        if (!playback_feeds(&self->playback, sim)) {
            cycle_until(sim, now_us);
        }
    }
}

static bool run_turn(server *self, struct pollfd *commands, problem *why)
{
    const int64_t now_us = time_on_bus_us(self);
    run_cycles(self, now_us);
    int64_t wake_us = earlier(self->next_cycle_us, now_us + LONGEST_WAIT_US);
    const bool goes_on = playback_run(&self->playback, now_us, &wake_us, why) &&
                         console_run(&self->console, commands, now_us, why);
    wake_us = earlier(wake_us, bus_run(&self->bus, now_us));
    if (!hub_flush(&self->hub, why) || !goes_on) {
        return false;
    }
    *commands = console_interest(&self->console, &wake_us);
    hub_wait(&self->hub, self->start_us + wake_us, commands);
    return true;
}

bool server_run(server *self, const volatile sig_atomic_t *must_stop, problem *why)
{
    struct pollfd commands = {.fd = -1};
    self->start_us = steady_time_us();
    console_start(&self->console, &self->bus, &self->hub);
    while (!*must_stop) {
        if (!run_turn(self, &commands, why)) {
            return false;
        }
    }
    return hub_flush(&self->hub, why);
}
