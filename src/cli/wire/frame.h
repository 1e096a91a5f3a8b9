/* A frame of classic CAN, and its spelling in scripts. */
#ifndef IOP_CLI_FRAME_H
#define IOP_CLI_FRAME_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define FRAME_BYTES         8
#define HIGHEST_BASE_ID     0x7FFU
#define HIGHEST_EXTENDED_ID 0x1FFFFFFFU
#define BASE_ID_DIGITS      3
#define EXTENDED_ID_DIGITS  8

typedef struct frame {
    uint32_t id;
    bool is_extended;
    bool is_remote; /* then it has a length, but no data */
    uint8_t length;
    uint8_t data[FRAME_BYTES];
} frame;

typedef struct frame_text {
    char text[EXTENDED_ID_DIGITS + 1 + 2 * FRAME_BYTES + 1];
} frame_text;

/* As for cansend: 601#4000100000000000, 601#40.00.10, 701#R, 701#R1 or 1FFFFFFF#00. */
bool frame_parse(const char *word, frame *parsed);
frame_text frame_spelling(const frame *self);

/* Whether the identifier and the length are within their ranges. */
bool frame_is_valid(const frame *self);

/* Exactly `digits` hexadecimal digits, 1 to 8. It reads nothing past the first that is none. */
bool take_hex_digits(const char *text, size_t digits, uint32_t *value);

/* Each writes hexadecimal digits and no NUL, and returns their end. */
char *put_id(char *out, const frame *self);
char *put_data(char *out, const frame *self);

#endif
