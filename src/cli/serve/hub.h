/* Everybody outside the process. What one of them sends, the others hear. */
#ifndef IOP_CLI_HUB_H
#define IOP_CLI_HUB_H

#include "endpoints.h"
#include "peer.h"

#define MOST_LISTENERS 8
#define MOST_PEERS     128

typedef struct listener {
    int descriptor;
    const protocol *protocol;
} listener;

/* A zeroed one is empty. Writing to a peer that has left raises SIGPIPE, so ignore that. */
typedef struct hub {
    void (*on_request)(void *context, const request *);
    void *context;
    listener listeners[MOST_LISTENERS];
    size_t listener_count;
    int64_t accepts_from_us;
    peer *peers[MOST_PEERS];
    size_t peer_count;
} hub;

bool hub_listen(hub *self, const protocol *spoken, const char *place, endpoint_name *name,
                problem *why);
bool hub_add_terminal(hub *self, endpoint_name *path, problem *why);

/* Takes the socket over, also on failure. */
bool hub_add_can_socket(hub *self, int descriptor, const char *name, problem *why);

/* The file is a whole capture whenever the hub waits. */
bool hub_add_capture(hub *self, const char *path, problem *why);

void hub_broadcast(hub *self, const frame *sent);

/* Sends what waits, and sees off the peers that have left. False if the run cannot go on. */
bool hub_flush(hub *self, problem *why);

/* Waits until a peer or the caller's `other` is ready, or a signal or `wake_us` comes. */
void hub_wait(hub *self, int64_t wake_us, struct pollfd *other);

void hub_close(hub *self);

#endif
