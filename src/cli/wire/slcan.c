/* The serial-line protocol of Lawicel's adapters. */
#include "protocol.h"

#include <string.h>

#define DONE    "\r"
#define REFUSED "\a"

static bool parse_frame(const char *line, size_t size, frame *parsed)
{
    *parsed = (frame){.is_extended = line[0] == 'T' || line[0] == 'R',
                      .is_remote = line[0] == 'r' || line[0] == 'R'};
    const size_t digits = parsed->is_extended ? EXTENDED_ID_DIGITS : BASE_ID_DIGITS;
    const size_t data_at = 1 + digits + 1;
    uint32_t number = 0;
    if (size < data_at || !take_hex_digits(line + 1, digits, &parsed->id) ||
        !take_hex_digits(line + 1 + digits, 1, &number)) {
        return false;
    }
    parsed->length = (uint8_t)number;
    const size_t count = parsed->is_remote ? 0 : parsed->length;
    if (!frame_is_valid(parsed) || size != data_at + 2 * count) {
        return false;
    }
    for (size_t i = 0; i < count; i++) {
        if (!take_hex_digits(line + data_at + 2 * i, 2, &number)) {
            return false;
        }
        parsed->data[i] = (uint8_t)number;
    }
    return true;
}

/* A frame is not acknowledged, and opens the channel of a peer that has said nothing else. */
static request transmit(peer_mode mode, const char *line, size_t size)
{
    request result = {REQUEST_SEND, .mode = PEER_SENDS_AND_HEARS};
    const bool may_send = mode == PEER_NEW || mode == PEER_SENDS_AND_HEARS;
    return may_send && parse_frame(line, size, &result.frame)
               ? result
               : (request){.mode = mode, .reply = REFUSED};
}

static bool is(const char *line, size_t size, const char *command)
{
    return size == strlen(command) && memcmp(line, command, size) == 0;
}

/* Whatever bit rate the peer asks for, the bus has it. */
static bool is_bit_rate(const char *line, size_t size)
{
    uint32_t number = 0;
    return (size == 2 && line[0] == 'S' && line[1] >= '0' && line[1] <= '9') ||
           (size == 5 && line[0] == 's' && take_hex_digits(line + 1, 4, &number));
}

static request parse(peer_mode mode, const char *line, size_t size)
{
    static const struct {
        const char *command;
        const char *reply;
        peer_mode mode; /* PEER_NEW for no change */
    } commands[] = {
        {"", NULL, PEER_NEW},
        {"O", DONE, PEER_SENDS_AND_HEARS},
        {"L", DONE, PEER_HEARS},
        {"C", DONE, PEER_CLOSED},
        {"V", "V0101" DONE, PEER_NEW},
        {"N", "NIOPR" DONE, PEER_NEW},
        {"F", "F00" DONE, PEER_NEW},
        /* No time stamps and no filter: these ask for what holds anyway. */
        {"Z0", DONE, PEER_NEW},
        {"M00000000", DONE, PEER_NEW},
        {"mFFFFFFFF", DONE, PEER_NEW},
    };
    for (size_t i = 0; i < sizeof commands / sizeof commands[0]; i++) {
        if (is(line, size, commands[i].command)) {
            return (request){.mode = commands[i].mode != PEER_NEW ? commands[i].mode : mode,
                             .reply = commands[i].reply};
        }
    }
    if (line[0] != '\0' && strchr("tTrR", line[0]) != NULL) {
        return transmit(mode, line, size);
    }
    return (request){.mode = mode, .reply = is_bit_rate(line, size) ? DONE : REFUSED};
}

static size_t format(const frame *sent, int64_t unix_time_us, char *line)
{
    (void)unix_time_us;
    line[0] = (sent->is_remote ? "rR" : "tT")[sent->is_extended];
    char *out = put_id(line + 1, sent);
    *out++ = (char)('0' + sent->length);
    out = put_data(out, sent);
    *out++ = '\r';
    return (size_t)(out - line);
}

const protocol slcan_protocol = {.ends = "\r\n", .parse = parse, .format = format};
