#include "wire.h"

uint32_t iop_wire_crc(uint32_t polynomial, uint32_t crc, const uint8_t *bytes, size_t size)
{
    for (const uint8_t *end = bytes + size; bytes != end; bytes++) {
        crc ^= (uint32_t)*bytes << 24;
        for (unsigned shifts = 8; shifts > 0; shifts--) {
            crc = crc >> 31 != 0 ? crc << 1 ^ polynomial : crc << 1;
        }
    }
    return crc;
}
