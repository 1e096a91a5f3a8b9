/* The forms in which frames travel to and from a peer. All of this is pure: no state, no I/O. */
#ifndef IOP_CLI_PROTOCOL_H
#define IOP_CLI_PROTOCOL_H

#include "frame.h"

/* No message in either direction is longer. */
#define LONGEST_MESSAGE 80

/* What a peer may do. It starts as PEER_NEW, unless its protocol has no handshake. */
typedef enum peer_mode {
    PEER_NEW,
    PEER_CLOSED,
    PEER_SENDS,
    PEER_HEARS,
    PEER_SENDS_AND_HEARS
} peer_mode;

typedef enum request_kind {
    REQUEST_NOTHING,
    REQUEST_SEND,
    REQUEST_BUS_OFF, /* news from a real controller */
    REQUEST_BUS_ON
} request_kind;

/* The meaning of one message from a peer. */
typedef struct request {
    request_kind kind;
    frame frame;
    peer_mode mode;     /* from now on */
    const char *reply;  /* may be NULL */
    bool replies_alone; /* the peer cannot tell the reply from a frame that follows at once */
} request;

typedef struct protocol {
    const char *greeting; /* may be NULL */
    const char *ends;     /* each of these characters ends a message; NULL for records */
    size_t record_size;   /* of a message that must be read and written as one */

    /* Takes any bytes, without the end character. NULL if the peer only hears. */
    request (*parse)(peer_mode mode, const char *message, size_t size);

    /* Fills up to LONGEST_MESSAGE bytes and counts them: 0 if the frame has no such form. */
    size_t (*format)(const frame *sent, int64_t unix_time_us, char *message);
} protocol;

extern const protocol slcan_protocol;
extern const protocol socketcand_protocol;
extern const protocol socketcan_protocol;
extern const protocol pcap_protocol;

#define PCAP_HEADER_SIZE 24
#define PCAP_RECORD_SIZE 32
extern const uint8_t pcap_header[PCAP_HEADER_SIZE];

/* Collects a stream's bytes into messages. A zeroed one is empty. */
typedef struct message_buffer {
    char bytes[LONGEST_MESSAGE];
    size_t size;
} message_buffer;

/*
 * Adds a byte. If that completes a message, gives its meaning and returns true.
 * Of a message that is too long it keeps the start, which no protocol takes for a frame.
 */
bool protocol_take(const protocol *self, message_buffer *buffer, peer_mode mode, char byte,
                   request *meaning);

static inline bool peer_hears(peer_mode mode)
{
    return mode == PEER_HEARS || mode == PEER_SENDS_AND_HEARS;
}

#endif
