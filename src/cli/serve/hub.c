#include "hub.h"

#include "../host.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* Without a free descriptor, a listener would stay ready and the loop spin. */
#define ACCEPT_PAUSE_US 100000

static peer *add_peer(hub *self, peer_kind kind, const protocol *spoken, int descriptor,
                      const char *name, problem *why)
{
    if (self->peer_count == MOST_PEERS) {
        close(descriptor);
        fail(why, "the bus has room for %d connections", MOST_PEERS);
        return NULL;
    }
    peer *added = peer_new(kind, spoken, descriptor, name);
    if (added == NULL) {
        fail(why, "out of memory");
        return NULL;
    }
    self->peers[self->peer_count++] = added;
    return added;
}

bool hub_listen(hub *self, const protocol *spoken, const char *place, endpoint_name *name,
                problem *why)
{
    if (self->listener_count == MOST_LISTENERS) {
        return fail(why, "the bus has room for %d ports", MOST_LISTENERS);
    }
    const int descriptor = listen_on(place, name, why);
    if (descriptor >= 0) {
        self->listeners[self->listener_count++] = (listener){descriptor, spoken};
    }
    return descriptor >= 0;
}

static bool await_user(peer *terminal, problem *why)
{
    peer_restart(terminal);
    terminal->far_end = hold_far_end(terminal->name, why);
    return terminal->far_end >= 0;
}

bool hub_add_terminal(hub *self, endpoint_name *path, problem *why)
{
    const int descriptor = open_terminal(path, why);
    peer *added = descriptor >= 0
                      ? add_peer(self, PEER_TERMINAL, &slcan_protocol, descriptor, path->text, why)
                      : NULL;
    return added != NULL && await_user(added, why);
}

bool hub_add_can_socket(hub *self, int descriptor, const char *name, problem *why)
{
    return add_peer(self, PEER_INTERFACE, &socketcan_protocol, descriptor, name, why) != NULL;
}

bool hub_add_capture(hub *self, const char *path, problem *why)
{
    const int descriptor = open(path, O_WRONLY | O_CREAT | O_TRUNC, 0666);
    if (descriptor < 0) {
        return fail(why, "%s: cannot write: %s", path, strerror(errno));
    }
    peer *added = add_peer(self, PEER_CAPTURE, &pcap_protocol, descriptor, path, why);
    if (added != NULL) {
        peer_queue(added, pcap_header, sizeof pcap_header);
    }
    return added != NULL;
}

static void broadcast(hub *self, const frame *sent, const peer *sender)
{
    const int64_t time_us = unix_time_us();
    const protocol *formatted = NULL;
    char message[LONGEST_MESSAGE];
    size_t size = 0;
    for (size_t i = 0; i < self->peer_count; i++) {
        peer *each = self->peers[i];
        if (each == sender || !peer_hears(each->mode)) {
            continue;
        }
        if (each->protocol != formatted) {
            formatted = each->protocol;
            size = formatted->format(sent, time_us, message);
        }
        peer_queue(each, message, size);
    }
}

void hub_broadcast(hub *self, const frame *sent)
{
    broadcast(self, sent, NULL);
}

/* Wireshark then still reads all that came before the disk was full. */
static void cut_to_whole_packets(const peer *capture)
{
    struct stat file;
    if (fstat(capture->descriptor, &file) == 0 && file.st_size > PCAP_HEADER_SIZE) {
        const off_t spare = (file.st_size - PCAP_HEADER_SIZE) % PCAP_RECORD_SIZE;
        if (ftruncate(capture->descriptor, file.st_size - spare) != 0) {
            notice("%s: its last packet is cut short", capture->name);
        }
    }
}

/* A client that cannot be written to is still read to its end: its last frames count. */
static bool has_ended(const peer *each)
{
    return each->is_gone ||
           (each->error != 0 && (each->kind == PEER_INTERFACE || each->kind == PEER_CAPTURE));
}

static bool can_do_without(const peer *ended, problem *why)
{
    if (ended->kind == PEER_INTERFACE) {
        return fail(why, "%s: the CAN interface has failed: %s", ended->name,
                    strerror(ended->error != 0 ? ended->error : ENETDOWN));
    }
    if (ended->kind == PEER_CAPTURE && ended->error != EPIPE) {
        cut_to_whole_packets(ended);
        return fail(why, "%s: cannot write: %s", ended->name, strerror(ended->error));
    }
    return true;
}

bool hub_flush(hub *self, problem *why)
{
    const int64_t now_us = steady_time_us();
    bool goes_on = true;
    size_t kept = 0;
    for (size_t i = 0; i < self->peer_count; i++) {
        peer *each = self->peers[i];
        peer_flush(each, now_us);
        if (!has_ended(each)) {
            self->peers[kept++] = each;
        } else if (each->kind == PEER_TERMINAL) {
            self->peers[kept++] = each;
            goes_on = await_user(each, why) && goes_on;
        } else {
            goes_on = can_do_without(each, why) && goes_on;
            peer_free(each);
        }
    }
    self->peer_count = kept;
    return goes_on;
}

static void pass_on(void *context, peer *from, const request *meaning)
{
    hub *self = context;
    if (meaning->kind == REQUEST_SEND) {
        broadcast(self, &meaning->frame, from);
    }
    if (meaning->kind != REQUEST_NOTHING) {
        self->on_request(self->context, meaning);
    }
}

static void admit(hub *self, const listener *door)
{
    endpoint_name name;
    problem why;
    const int descriptor = accept_client(door->descriptor, &name);
    if (descriptor < 0 && errno != EAGAIN && errno != ECONNABORTED) {
        self->accepts_from_us = steady_time_us() + ACCEPT_PAUSE_US;
    }
    if (descriptor >= 0 &&
        add_peer(self, PEER_CLIENT, door->protocol, descriptor, name.text, &why) == NULL) {
        notice("%s is turned away: %s", name.text, why.text);
    }
}

void hub_wait(hub *self, int64_t wake_us, struct pollfd *other)
{
    struct pollfd waits[1 + MOST_PEERS + MOST_LISTENERS] = {*other};
    struct pollfd *peers = waits + 1;
    struct pollfd *doors = peers + self->peer_count;
    const int64_t now_us = steady_time_us();
    const bool accepts = now_us >= self->accepts_from_us;
    for (size_t i = 0; i < self->peer_count; i++) {
        peers[i] = peer_interest(self->peers[i], now_us, &wake_us);
    }
    for (size_t i = 0; i < self->listener_count; i++) {
        doors[i] = (struct pollfd){accepts ? self->listeners[i].descriptor : -1, .events = POLLIN};
    }
    wake_us = accepts ? wake_us : earlier(wake_us, self->accepts_from_us);
    const int timeout_ms = wake_us > now_us ? (int)((wake_us - now_us + 999) / 1000) : 0;
    poll(waits, (nfds_t)(1 + self->peer_count + self->listener_count), timeout_ms);

    other->revents = waits[0].revents;
    for (size_t i = 0; i < self->peer_count; i++) {
        if ((peers[i].events & POLLIN) != 0 && (peers[i].revents & ~POLLOUT) != 0) {
            peer_read(self->peers[i], pass_on, self);
        }
    }
    for (size_t i = 0; i < self->listener_count; i++) {
        if (doors[i].revents != 0) {
            admit(self, &self->listeners[i]);
        }
    }
}

void hub_close(hub *self)
{
    while (self->peer_count > 0) {
        peer_free(self->peers[--self->peer_count]);
    }
    while (self->listener_count > 0) {
        close(self->listeners[--self->listener_count].descriptor);
    }
}
