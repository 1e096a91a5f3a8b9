/* The hash table that leads from a profile's index to its row. */
#ifndef IOP_SLOTS_H
#define IOP_SLOTS_H

#include "model.h"

static inline iop_slot *iop_first_slot(const iop_dictionary *dictionary, uint16_t index)
{
    const uint16_t scattered = (uint16_t)(index * 40503U); /* 2^16 over the golden ratio */
    return &dictionary->slots[(uint32_t)scattered * dictionary->slot_count >> 16];
}

static inline iop_slot *iop_next_slot(const iop_dictionary *dictionary, iop_slot *slot)
{
    return (slot != dictionary->slots ? slot : slot + dictionary->slot_count) - 1;
}

static inline iop_block *iop_block_in(const iop_dictionary *dictionary, const iop_slot *slot)
{
    return dictionary->blocks[slot->tags >> IOP_SLOT_KIND_AT];
}

static inline const iop_row *iop_row_in(const iop_block *block, const iop_slot *slot)
{
    return &block->table->rows[slot->row] - 1;
}

/*
 * Tags the slots of arrays whose entries are plain variables, so that an access is just a copy.
 * It must follow every change of what the bus sees.
 */
void iop_tag_plain_arrays(iop_dictionary *dictionary);

#endif
