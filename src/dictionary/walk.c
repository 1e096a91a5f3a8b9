/* Visits entries in ascending order. */
#include "place.h"

#define NO_INDEX UINT32_C(0x10000)

static uint32_t nearer(uint32_t nearest, uint16_t candidate, uint16_t after)
{
    return candidate > after && candidate < nearest ? candidate : nearest;
}

/* The next index that any table lists. It may be hidden. */
static uint32_t next_index(const iop_dictionary *dictionary, uint16_t after)
{
    uint32_t nearest = NO_INDEX;
    for (const iop_block *block = iop_first_block(dictionary); block != NULL;
         block = iop_next_block(block)) {
        for (unsigned number = 0; number < block->table->row_count; number++) {
            const iop_row *row = &block->table->rows[number];
            for (unsigned member = iop_row_index_count(block, row); member > 0; member--) {
                nearest = nearer(nearest, iop_row_index(row, member - 1), after);
            }
        }
    }
    for (unsigned rank = 0; rank < IOP_KEEPER_COUNT; rank++) {
        const iop_keeper *keeper = dictionary->keepers[rank];
        if (keeper != NULL) {
            nearest = nearer(nearest, keeper->next_listed(dictionary, after), after);
        }
    }
    return nearest;
}

bool iop_next_place(const iop_dictionary *dictionary, iop_locator *locate, iop_place *place)
{
    uint32_t index = place->index;
    const unsigned highest_sub = place->highest_sub;
    for (unsigned sub = place->sub + 1U; sub <= highest_sub; sub++) {
        if (locate(dictionary, (uint16_t)index, (uint8_t)sub, place) == IOP_ABORT_NONE) {
            return true;
        }
    }
    do {
        index = next_index(dictionary, (uint16_t)index);
    } while (index != NO_INDEX && locate(dictionary, (uint16_t)index, 0, place) != IOP_ABORT_NONE);
    return index != NO_INDEX;
}
