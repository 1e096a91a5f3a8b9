/* Linux's `struct can_frame`: as a CAN socket carries it, and as a pcap file holds it. */
#include "protocol.h"

#include <string.h>

#define RECORD_SIZE 16
#define LENGTH_AT   4
#define DATA_AT     8

#define EXTENDED_FLAG   0x80000000U
#define REMOTE_FLAG     0x40000000U
#define ERROR_FLAG      0x20000000U
#define ERROR_BUS_OFF   0x040U
#define ERROR_RESTARTED 0x100U

static uint32_t flagged_id(const frame *sent)
{
    return sent->id | (sent->is_extended ? EXTENDED_FLAG : 0) | (sent->is_remote ? REMOTE_FLAG : 0);
}

static request parse(peer_mode mode, const char *record, size_t size)
{
    request result = {.mode = mode};
    uint32_t id = 0;
    if (size != RECORD_SIZE) {
        return result;
    }
    memcpy(&id, record, sizeof id);
    if ((id & ERROR_FLAG) != 0) {
        result.kind = (id & ERROR_RESTARTED) != 0 ? REQUEST_BUS_ON : result.kind;
        result.kind = (id & ERROR_BUS_OFF) != 0 ? REQUEST_BUS_OFF : result.kind;
        return result;
    }
    result.frame = (frame){id & HIGHEST_EXTENDED_ID, (id & EXTENDED_FLAG) != 0,
                           (id & REMOTE_FLAG) != 0, .length = (uint8_t)record[LENGTH_AT]};
    if (frame_is_valid(&result.frame)) {
        result.kind = REQUEST_SEND;
        memcpy(result.frame.data, record + DATA_AT,
               result.frame.is_remote ? 0 : result.frame.length);
    }
    return result;
}

static size_t format(const frame *sent, int64_t unix_time_us, char *record)
{
    (void)unix_time_us;
    const uint32_t id = flagged_id(sent);
    memset(record, 0, RECORD_SIZE);
    memcpy(record, &id, sizeof id);
    record[LENGTH_AT] = (char)sent->length;
    memcpy(record + DATA_AT, sent->data, sent->is_remote ? 0 : sent->length);
    return RECORD_SIZE;
}

const protocol socketcan_protocol = {.record_size = RECORD_SIZE, .parse = parse, .format = format};

/* Little-endian, version 2.4, times in microseconds, link type 227 (SocketCAN). */
const uint8_t pcap_header[PCAP_HEADER_SIZE] = {
    0xD4, 0xC3, 0xB2, 0xA1, 2, 0, 4, 0, [16] = RECORD_SIZE, [20] = 227,
};

static size_t format_packet(const frame *sent, int64_t unix_time_us, char *packet)
{
    const uint32_t head[] = {(uint32_t)(unix_time_us / 1000000), (uint32_t)(unix_time_us % 1000000),
                             RECORD_SIZE, RECORD_SIZE};
    for (size_t i = 0; i < sizeof head; i++) {
        packet[i] = (char)(head[i / 4] >> 8 * (i % 4) & 0xFF);
    }
    char *record = packet + sizeof head;
    format(sent, unix_time_us, record);

    /* The link type has the identifier big-endian, whatever the file's own order. */
    for (unsigned i = 0; i < 4; i++) {
        record[i] = (char)(flagged_id(sent) >> 8 * (3 - i) & 0xFF);
    }
    return PCAP_RECORD_SIZE;
}

const protocol pcap_protocol = {.format = format_packet};
