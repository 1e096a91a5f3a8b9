#include "peer.h"

#include "../host.h"
#include "endpoints.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define FAIR_SHARE 1024

/* Time for a client to read a reply that must arrive alone, unless it speaks sooner. */
#define LONE_REPLY_US 250000

/* A CAN socket whose queue is full still polls as writable. */
#define FULL_QUEUE_US 1000

peer *peer_new(peer_kind kind, const protocol *spoken, int descriptor, const char *name)
{
    peer *self = calloc(1, sizeof *self);
    if (self == NULL) {
        close(descriptor);
        return NULL;
    }
    self->kind = kind;
    self->protocol = spoken;
    self->descriptor = descriptor;
    self->far_end = -1;
    snprintf(self->name, sizeof self->name, "%s", name);
    make_nonblocking(descriptor);
    peer_restart(self);
    return self;
}

void peer_free(peer *self)
{
    if (self->far_end >= 0) {
        close(self->far_end);
    }
    close(self->descriptor);
    free(self);
}

void peer_restart(peer *self)
{
    const bool has_handshake = self->protocol->ends != NULL;
    self->mode = has_handshake ? PEER_NEW : PEER_SENDS_AND_HEARS;
    self->inbox.size = 0;
    self->error = 0;
    self->is_gone = false;
    self->has_lost_frames = false;
    self->held_until_us = 0;
    self->size = 0;
    if (self->protocol->greeting != NULL) {
        peer_queue(self, self->protocol->greeting, strlen(self->protocol->greeting));
    }
}

void peer_queue(peer *self, const void *message, size_t size)
{
    /* A file takes all that it is offered, so a capture loses nothing to a burst. */
    if (self->size + size > OUTBOX_SIZE && self->kind == PEER_CAPTURE) {
        peer_flush(self, steady_time_us());
    }
    if (self->error != 0) {
        return;
    }
    if (self->size + size > OUTBOX_SIZE) {
        if (!self->has_lost_frames) {
            notice("%s does not keep up and loses frames", self->name);
        }
        self->has_lost_frames = true;
        return;
    }
    self->start = self->size != 0 ? self->start : 0;
    for (size_t i = 0; i < size; i++) {
        self->outbox[(self->start + self->size++) % OUTBOX_SIZE] = ((const char *)message)[i];
    }
}

static size_t ready_size(const peer *self, int64_t now_us)
{
    const size_t size = now_us < self->held_until_us ? self->unheld : self->size;
    const size_t record = self->protocol->record_size;
    const size_t most = record != 0 ? record : OUTBOX_SIZE - self->start;
    return size < most ? size : most;
}

void peer_flush(peer *self, int64_t now_us)
{
    for (size_t size = 0; self->error == 0 && (size = ready_size(self, now_us)) != 0;) {
        const ssize_t written = write(self->descriptor, self->outbox + self->start, size);
        if (written < 0) {
            if (errno == ENOBUFS) {
                self->held_until_us = now_us + FULL_QUEUE_US;
                self->unheld = 0;
            }
            self->error = should_retry() ? 0 : errno;
            return;
        }
        self->start = (self->start + (size_t)written) % OUTBOX_SIZE;
        self->size -= (size_t)written;
        self->unheld -= now_us < self->held_until_us ? (size_t)written : 0;
    }
}

struct pollfd peer_interest(const peer *self, int64_t now_us, int64_t *wake_us)
{
    const bool reads = self->protocol->parse != NULL;
    const bool writes = self->error == 0 && ready_size(self, now_us) != 0;
    if (self->size != 0 && now_us < self->held_until_us) {
        *wake_us = earlier(*wake_us, self->held_until_us);
    }
    return (struct pollfd){reads || writes ? self->descriptor : -1,
                           .events = (short)((reads ? POLLIN : 0) | (writes ? POLLOUT : 0))};
}

static void answer(peer *self, const request *meaning)
{
    self->mode = meaning->mode;
    self->held_until_us = 0;
    if (meaning->reply != NULL) {
        peer_queue(self, meaning->reply, strlen(meaning->reply));
    }
    if (meaning->replies_alone) {
        self->held_until_us = steady_time_us() + LONE_REPLY_US;
        self->unheld = self->size;
    }
}

void peer_read(peer *self, void (*pass_on)(void *context, peer *from, const request *),
               void *context)
{
    char bytes[FAIR_SHARE];
    const ssize_t size = read(self->descriptor, bytes, sizeof bytes);
    if (size <= 0) {
        self->is_gone = size == 0 || !should_retry();
        self->error = size < 0 && self->is_gone ? errno : self->error;
        return;
    }
    if (self->kind == PEER_CLIENT) {
        acknowledge_at_once(self->descriptor);
    }
    if (self->far_end >= 0) {
        /* The terminal has a user now, whose leaving shall show. */
        close(self->far_end);
        self->far_end = -1;
    }
    if (self->protocol->record_size != 0 && (size_t)size != self->protocol->record_size) {
        return;
    }
    for (ssize_t i = 0; i < size; i++) {
        request meaning;
        if (protocol_take(self->protocol, &self->inbox, self->mode, bytes[i], &meaning)) {
            answer(self, &meaning);
            pass_on(context, self, &meaning);
        }
    }
}
