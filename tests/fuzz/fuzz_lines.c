/* Any bytes as the stream from a client of slcan or socketcand, and as SocketCAN's records. */
#include "fuzz.h"

#include "wire/protocol.h"

#include <stdlib.h>
#include <string.h>

static bool is_same(const frame *a, const frame *b)
{
    return a->id == b->id && a->is_extended == b->is_extended && a->is_remote == b->is_remote &&
           a->length == b->length && (a->is_remote || memcmp(a->data, b->data, a->length) == 0);
}

/* From a block of the message's own size, since the buffer of protocol_take() hides an overrun. */
static request parse_exactly(const protocol *spoken, peer_mode mode, const char *text, size_t size)
{
    char *copy = memcpy(allocate(size), text, size);
    const request meaning = spoken->parse(mode, copy, size);
    free(copy);
    return meaning;
}

static void check_round_trip(const protocol *spoken, const frame *heard)
{
    char message[LONGEST_MESSAGE];
    const size_t size = spoken->format(heard, 0, message) - (spoken->ends != NULL);
    const request again = parse_exactly(spoken, PEER_SENDS_AND_HEARS, message, size);
    REQUIRE(again.kind == REQUEST_SEND && is_same(&again.frame, heard));
}

/* A frame goes on to the peers of every other protocol. */
static void check_frame(const frame *heard)
{
    char message[LONGEST_MESSAGE];
    frame again;
    REQUIRE(frame_is_valid(heard));
    REQUIRE(frame_parse(frame_spelling(heard).text, &again) && is_same(&again, heard));
    check_round_trip(&slcan_protocol, heard);
    check_round_trip(&socketcan_protocol, heard);
    REQUIRE(socketcand_protocol.format(heard, INT64_MAX, message) < LONGEST_MESSAGE);
    REQUIRE(pcap_protocol.format(heard, INT64_MAX, message) == PCAP_RECORD_SIZE);
}

static void converse(const protocol *spoken, peer_mode mode, const uint8_t *data, size_t size)
{
    message_buffer inbox = {0};
    for (size_t i = 0; i < size; i++) {
        const size_t held = inbox.size;
        request meaning;
        if (!protocol_take(spoken, &inbox, mode, (char)data[i], &meaning)) {
            continue;
        }
        if (spoken->ends != NULL) {
            REQUIRE(parse_exactly(spoken, mode, inbox.bytes, held).kind == meaning.kind);
        }
        REQUIRE(meaning.reply == NULL || strlen(meaning.reply) <= LONGEST_MESSAGE);
        if (meaning.kind == REQUEST_SEND) {
            REQUIRE(mode != PEER_CLOSED && mode != PEER_HEARS && held < LONGEST_MESSAGE);
            check_frame(&meaning.frame);
        }
        mode = meaning.mode;
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    converse(&slcan_protocol, PEER_NEW, data, size);
    converse(&socketcand_protocol, PEER_NEW, data, size);
    converse(&socketcan_protocol, PEER_SENDS_AND_HEARS, data, size);
    return 0;
}
