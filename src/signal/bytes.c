#include "bytes.h"

#include <string.h>

void iop_window_append(iop_window *window, const void *bytes, size_t size)
{
    const size_t start = window->total;
    const size_t skip = window->offset > start ? window->offset - start : 0;
    const size_t at = start + skip - window->offset;
    window->total += size;
    if (skip < size && at < window->capacity) {
        const size_t room = window->capacity - at;
        memcpy(window->out + at, (const uint8_t *)bytes + skip,
               size - skip < room ? size - skip : room);
    }
}

void iop_window_append_number(iop_window *window, uint64_t number, size_t size)
{
    for (; size > 0; size--, number >>= 8) {
        const size_t at = window->total - window->offset;
        if (window->total >= window->offset && at < window->capacity) {
            window->out[at] = (uint8_t)number;
        }
        window->total++;
    }
}

/* Bit by bit: a table would cost a kilobyte to speed up a rare job. */
uint32_t iop_crc32(uint32_t before, const uint8_t *bytes, size_t size)
{
    uint32_t crc = ~before;
    for (size_t i = 0; i < size; i++) {
        crc ^= bytes[i];
        for (unsigned bit = 0; bit < 8; bit++) {
            crc = crc >> 1 ^ ((crc & 1U) != 0 ? UINT32_C(0xEDB88320) : 0);
        }
    }
    return ~crc;
}
