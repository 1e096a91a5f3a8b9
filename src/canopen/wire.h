/* Numbers in frames and slots, and their checksums. */
#ifndef IOP_WIRE_H
#define IOP_WIRE_H

#include <stddef.h>
#include <stdint.h>

static inline uint32_t iop_wire_get(const uint8_t *bytes, unsigned size)
{
    uint32_t number = 0;
    while (size > 0) {
        number = number << 8 | bytes[--size];
    }
    return number;
}

static inline void iop_wire_put(uint8_t *bytes, unsigned size, uint32_t number)
{
    for (unsigned at = 0; at < size; at++, number >>= 8) {
        bytes[at] = (uint8_t)number;
    }
}

/* Goes on with a CRC, highest bit first. A shorter one and its polynomial lie in the top bits. */
uint32_t iop_wire_crc(uint32_t polynomial, uint32_t crc, const uint8_t *bytes, size_t size);

#endif
