/* The raw mode of socketcand's protocol. A bus may be opened by any name. */
#include "protocol.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#define DONE "< ok >"

typedef struct word {
    const char *text;
    size_t size;
} word;

static bool is_blank(char c)
{
    return c == ' ' || c == '\t' || c == '\r' || c == '\n';
}

/* Takes the first word off `rest`. It is empty if none is left. */
static word take_word(word *rest)
{
    for (; rest->size > 0 && is_blank(*rest->text); rest->size--) {
        rest->text++;
    }
    word first = {rest->text, 0};
    while (first.size < rest->size && !is_blank(first.text[first.size])) {
        first.size++;
    }
    *rest = (word){rest->text + first.size, rest->size - first.size};
    return first;
}

static bool is(word self, const char *text)
{
    return self.size == strlen(text) && memcmp(self.text, text, self.size) == 0;
}

static bool take_byte(word *rest, uint8_t *byte)
{
    const word digits = take_word(rest);
    uint32_t value = 0;
    const bool is_byte = digits.size <= 2 && take_hex_digits(digits.text, digits.size, &value);
    *byte = (uint8_t)value;
    return is_byte;
}

static bool parse_frame(word rest, frame *parsed)
{
    const word id = take_word(&rest);
    if (!take_hex_digits(id.text, id.size, &parsed->id) || !take_byte(&rest, &parsed->length)) {
        return false;
    }
    /* Some clients do not pad an extended identifier to its eight digits. */
    parsed->is_extended = id.size == EXTENDED_ID_DIGITS || parsed->id > HIGHEST_BASE_ID;
    bool is_valid = frame_is_valid(parsed);
    for (unsigned i = 0; is_valid && !parsed->is_remote && i < parsed->length; i++) {
        is_valid = take_byte(&rest, &parsed->data[i]);
    }
    return is_valid && take_word(&rest).size == 0;
}

/* What follows the last '<', so that noise before a message does not spoil it. */
static word content_of(const char *message, size_t size)
{
    size_t start = size;
    while (start > 0 && message[start - 1] != '<') {
        start--;
    }
    const bool is_whole = start > 0 && size < LONGEST_MESSAGE;
    return (word){message + start, is_whole ? size - start : 0};
}

static request parse(peer_mode mode, const char *message, size_t size)
{
    word rest = content_of(message, size);
    const word command = take_word(&rest);
    if (is(command, "echo")) {
        return (request){.mode = mode, .reply = "< echo >"};
    }
    if (mode == PEER_NEW) {
        return is(command, "open") && take_word(&rest).size > 0
                   ? (request){.mode = PEER_SENDS, .reply = DONE}
                   : (request){.mode = mode, .reply = "< error open a bus first >"};
    }
    if (is(command, "send") || is(command, "sendrtr")) {
        /* A bad frame gets no reply: python-can would take it for an error frame, and raise. */
        request result = {.frame.is_remote = is(command, "sendrtr"), .mode = mode};
        result.kind = parse_frame(rest, &result.frame) ? REQUEST_SEND : REQUEST_NOTHING;
        return result;
    }
    if (is(command, "rawmode")) {
        return (request){.mode = PEER_SENDS_AND_HEARS, .reply = DONE, .replies_alone = true};
    }
    if (is(command, "bcmmode")) {
        return (request){.mode = PEER_SENDS, .reply = DONE};
    }
    return (request){.mode = mode, .reply = "< error unknown command >"};
}

/*
 * python-can 4.1 drops the character after the last whole frame that it has read, so frames need a
 * space between them. It goes in front, because version 4.6 warns of one that ends its buffer.
 */
static size_t format(const frame *sent, int64_t unix_time_us, char *message)
{
    char id[EXTENDED_ID_DIGITS + 1] = "";
    char data[2 * FRAME_BYTES + 1] = "";
    if (sent->is_remote) {
        return 0;
    }
    put_id(id, sent);
    put_data(data, sent);
    const uint64_t us = (uint64_t)unix_time_us;
    return (size_t)snprintf(message, LONGEST_MESSAGE, " < frame %s %" PRIu64 ".%06" PRIu64 " %s >",
                            id, us / 1000000, us % 1000000, data);
}

const protocol socketcand_protocol = {
    .greeting = "< hi >", .ends = ">", .parse = parse, .format = format};
