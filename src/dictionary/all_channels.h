/* Writes to IOP_ALL_CHANNELS. Only a profile that has them names the code. */
#ifndef IOP_ALL_CHANNELS_H
#define IOP_ALL_CHANNELS_H

#include "place.h"

/* The device's way with such writes, or NULL. */
static inline iop_broadcast *iop_broadcast_of(const iop_dictionary *dictionary)
{
    const iop_block *block = iop_first_block(dictionary);
    while (block != NULL && block->table->write_all_channels == NULL) {
        block = iop_next_block(block);
    }
    return block != NULL ? block->table->write_all_channels : NULL;
}

/* How many channels such a write would be meant for. */
unsigned iop_channels_addressed(const iop_dictionary *dictionary, uint16_t index);

#endif
