/* Little-endian bytes on any CPU, at any alignment. */
#ifndef IOP_BYTES_H
#define IOP_BYTES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

static inline bool iop_is_little_endian(void)
{
    const uint16_t one = 1;
    return *(const uint8_t *)&one == 1;
}

static inline uint16_t iop_get16(const uint8_t *bytes)
{
    return (uint16_t)(bytes[0] | (unsigned)bytes[1] << 8);
}

static inline uint32_t iop_get32(const uint8_t *bytes)
{
    return iop_get16(bytes) | (uint32_t)iop_get16(bytes + 2) << 16;
}

/* Compilers do not merge single stores where a CPU could take the unaligned word. */
static inline void iop_put16(uint8_t *bytes, uint16_t value)
{
    if (iop_is_little_endian()) {
        memcpy(bytes, &value, sizeof value);
    } else {
        bytes[0] = (uint8_t)value;
        bytes[1] = (uint8_t)(value >> 8);
    }
}

static inline void iop_put32(uint8_t *bytes, uint32_t value)
{
    if (iop_is_little_endian()) {
        memcpy(bytes, &value, sizeof value);
    } else {
        iop_put16(bytes, (uint16_t)value);
        iop_put16(bytes + 2, (uint16_t)(value >> 16));
    }
}

/* The bytes before the first address in `memory` that is a multiple of a power of two. */
static inline size_t iop_padding(const void *memory, size_t alignment)
{
    return (0 - (uintptr_t)memory) & (alignment - 1);
}

static inline void *iop_align(void *memory, size_t alignment)
{
    return (uint8_t *)memory + iop_padding(memory, alignment);
}

/*
 * A part of a byte stream. The producer appends the whole stream, and the window keeps the bytes
 * from `offset` on that fit, so a long value needs no buffer of its own.
 */
typedef struct iop_window {
    uint8_t *out;
    size_t capacity;
    size_t offset;
    size_t total; /* appended so far */
} iop_window;

void iop_window_append(iop_window *window, const void *bytes, size_t size);

/* Appends the low `size` bytes of a number. */
void iop_window_append_number(iop_window *window, uint64_t number, size_t size);

/* The CRC-32 of IEEE 802.3, given that of the bytes before these, or 0. */
uint32_t iop_crc32(uint32_t before, const uint8_t *bytes, size_t size);

#endif
