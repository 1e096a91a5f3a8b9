/* Visits entries in ascending order. */
#include "place.h"

uint16_t iop_next_kept_index(const iop_dictionary *dictionary, uint16_t after)
{
    uint16_t nearest = 0;
    for (unsigned rank = 0; rank < IOP_KEEPER_COUNT; rank++) {
        const iop_keeper *keeper = dictionary->keepers[rank];
        if (keeper != NULL) {
            nearest = iop_lower_index(nearest, keeper->next_listed(dictionary, after));
        }
    }
    return nearest;
}

/* The next index that anyone lists, or 0. It may be hidden. */
static uint16_t next_index(const iop_dictionary *dictionary, uint16_t after)
{
    uint16_t nearest = iop_next_kept_index(dictionary, after);
    for (const iop_block *block = iop_first_block(dictionary); block != NULL;
         block = iop_next_block(block)) {
        for (unsigned number = 0; number < block->table->row_count; number++) {
            const iop_row *row = &block->table->rows[number];
            if (nearest != 0 && row->index >= nearest) {
                continue;
            }
            for (unsigned member = iop_row_index_count(block, row); member > 0; member--) {
                const uint16_t index = iop_row_index(row, member - 1);
                nearest = index > after ? iop_lower_index(nearest, index) : nearest;
            }
        }
    }
    return nearest;
}

bool iop_next_place(const iop_dictionary *dictionary, iop_locator *locate, iop_place *place)
{
    uint16_t index = place->index;
    const unsigned highest_sub = place->highest_sub;
    for (unsigned sub = place->sub + 1U; sub <= highest_sub; sub++) {
        if (locate(dictionary, index, (uint8_t)sub, place) == IOP_ABORT_NONE) {
            return true;
        }
    }
    do {
        index = next_index(dictionary, index);
    } while (index != 0 && locate(dictionary, index, 0, place) != IOP_ABORT_NONE);
    return index != 0;
}
