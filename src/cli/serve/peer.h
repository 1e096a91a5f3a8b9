/* One party on the bus outside this process, with all that is on its way there. */
#ifndef IOP_CLI_PEER_H
#define IOP_CLI_PEER_H

#include "../problem.h"
#include "../wire/protocol.h"

#include <poll.h>

#define OUTBOX_SIZE ((size_t)256 * 1024)

typedef enum peer_kind {
    PEER_CLIENT,    /* over TCP; it may come and go */
    PEER_TERMINAL,  /* a pseudo-terminal, which serves one program after another */
    PEER_INTERFACE, /* a CAN socket; the run ends if it fails */
    PEER_CAPTURE    /* a pcap file or pipe */
} peer_kind;

typedef struct peer {
    peer_kind kind;
    const protocol *protocol;
    char name[256];
    int descriptor;
    int far_end; /* of a terminal, held open while it has no user; else -1 */
    peer_mode mode;
    message_buffer inbox;
    int error;    /* the errno that has ended its reading or writing */
    bool is_gone; /* nothing more will come */
    bool has_lost_frames;
    int64_t held_until_us; /* until then, only `unheld` bytes go out */
    size_t unheld;
    size_t start; /* of what waits in the outbox */
    size_t size;
    char outbox[OUTBOX_SIZE];
} peer;

/* Takes the descriptor over, also on failure, and queues the greeting. NULL without memory. */
peer *peer_new(peer_kind kind, const protocol *spoken, int descriptor, const char *name);
void peer_free(peer *self);

/* Back to the state of a new peer. */
void peer_restart(peer *self);

/* A peer that does not keep up loses whole messages, as an adapter would. */
void peer_queue(peer *self, const void *message, size_t size);

/* Writes as much as is taken without waiting. */
void peer_flush(peer *self, int64_t now_us);

/* What to wait for. It brings `wake_us` forward if that depends on the time. */
struct pollfd peer_interest(const peer *self, int64_t now_us, int64_t *wake_us);

/* Reads a fair share, answers it and passes on what concerns the bus. */
void peer_read(peer *self, void (*pass_on)(void *context, peer *from, const request *),
               void *context);

#endif
