/* Finding a place: the keepers' entries come first, then a hash of the profile's rows. */
#include "../signal/hints.h"
#include "place.h"
#include "slots.h"

static unsigned at_most(unsigned count, unsigned most)
{
    return count < most ? count : most;
}

unsigned iop_row_index_count(const iop_block *block, const iop_row *row)
{
    if (row->shape == IOP_SHAPE_BANKS) {
        return at_most((block->channel_count - 1U) / IOP_BANK_LINES + 1, IOP_MOST_BANKS);
    }
    if (row->shape == IOP_SHAPE_MEMBER) {
        return 0;
    }
    return row->shape == IOP_SHAPE_FAMILY ? block->member_count : 1;
}

/* Tables start with their process values, so an earlier row takes the place of a later one. */
static void enter(iop_dictionary *dictionary, uint16_t index, iop_slot entry)
{
    for (iop_slot *slot = iop_first_slot(dictionary, index); entry.row != 0;
         slot = iop_next_slot(dictionary, slot)) {
        const iop_slot other = *slot;
        if (other.row == 0 || other.row > entry.row) {
            *slot = entry;
            entry = other;
        }
    }
}

void iop_enter_indices(const iop_block *block)
{
    const iop_block_class *behaviour = block->table->behaviour;
    iop_slot entry = {0, (uint8_t)(behaviour->kind << IOP_SLOT_KIND_AT)};
    while (entry.row < block->table->row_count) {
        const iop_row *row = &block->table->rows[entry.row++];
        if (behaviour->offers != NULL && !behaviour->offers(block, row->field)) {
            continue;
        }
        for (unsigned member = iop_row_index_count(block, row); member > 0; member--) {
            enter(block->dictionary, iop_row_index(row, member - 1), entry);
        }
    }
}

IOP_OUT_OF_LINE static iop_abort locate_in_row(iop_block *block, const iop_row *row,
                                               unsigned member, iop_place *place)
{
    const unsigned sub = place->sub;
    place->block = block;
    place->keeper = NULL;
    place->object = NULL;
    place->element = 0;
    if (row->shape == IOP_SHAPE_VAR) {
        place->highest_sub = 0;
    } else if (row->shape == IOP_SHAPE_RECORD) {
        place->highest_sub = (uint8_t)row->initial;
    } else if (row->shape >= IOP_SHAPE_BANKS) {
        const unsigned first = member * IOP_BANK_LINES;
        const unsigned shift = iop_row_shift(row);
        place->highest_sub = (uint8_t)at_most(
            ((block->channel_count - 1U - first) >> shift) + 1,
            row->shape == IOP_SHAPE_BANKS ? IOP_BANK_LINES : block->table->most_channels);
        place->element = (uint16_t)(first + ((sub - 1U) << shift));
    } else {
        place->highest_sub =
            (uint8_t)(row->shape == IOP_SHAPE_LIST ? block->member_count : block->channel_count);
        place->element = (uint16_t)(member * block->channel_count + sub - 1);
    }
    if (sub > place->highest_sub) {
        return IOP_ABORT_NO_SUB_INDEX;
    }
    if (sub == 0 && row->shape != IOP_SHAPE_VAR) {
        iop_point_at_highest_sub(place);
        return IOP_ABORT_NONE;
    }
    place->row = row->shape == IOP_SHAPE_RECORD ? row + sub : row;
    place->type = place->row->type;
    place->access = place->row->access;
    return IOP_ABORT_NONE;
}

/* Finds only rows that have one of the bits in `access`. */
static iop_abort locate_in_blocks(const iop_dictionary *dictionary, iop_place *place,
                                  uint8_t access)
{
    for (iop_slot *slot = iop_first_slot(dictionary, place->index); slot->row != 0;
         slot = iop_next_slot(dictionary, slot)) {
        iop_block *block = iop_block_in(dictionary, slot);
        const iop_row *row = iop_row_in(block, slot);
        const unsigned distance = (uint16_t)(place->index - row->index);
        const unsigned member =
            row->shape == IOP_SHAPE_BANKS ? distance : distance / IOP_FAMILY_STEP;
        if (iop_row_index(row, member) == place->index && (row->access & access) != 0 &&
            member < iop_row_index_count(block, row)) {
            return locate_in_row(block, row, member, place);
        }
    }
    return IOP_ABORT_NO_OBJECT;
}

iop_abort iop_locate_in_profile(const iop_dictionary *dictionary, uint16_t index, uint8_t sub,
                                iop_place *place)
{
    place->index = index;
    place->sub = sub;
    return locate_in_blocks(dictionary, place, UINT8_MAX);
}

/* Locally, what the profile defines stands in where the bus sees no object. */
static iop_abort locate_anywhere(const iop_dictionary *dictionary, iop_place *place, bool locally)
{
    iop_abort result = IOP_NOT_LISTED;
    for (unsigned rank = 0; rank < IOP_KEEPER_COUNT && result == IOP_NOT_LISTED; rank++) {
        const iop_keeper *keeper = dictionary->keepers[rank];
        result = keeper != NULL ? keeper->search(dictionary, place) : IOP_NOT_LISTED;
    }
    if (result == IOP_NOT_LISTED) {
        result = dictionary->listed_only
                     ? IOP_ABORT_NO_OBJECT
                     : locate_in_blocks(dictionary, place, IOP_READ | IOP_WRITE);
    }
    return locally && result == IOP_ABORT_NO_OBJECT ? locate_in_blocks(dictionary, place, UINT8_MAX)
                                                    : result;
}

iop_abort iop_locate_sub(const iop_dictionary *dictionary, uint8_t sub, iop_place *place)
{
    place->sub = sub;
    return locate_anywhere(dictionary, place, false);
}

iop_abort iop_locate(const iop_dictionary *dictionary, uint16_t index, uint8_t sub,
                     iop_place *place)
{
    iop_point_at_index(dictionary, index, place);
    return iop_locate_sub(dictionary, sub, place);
}

iop_abort iop_locate_for(const iop_dictionary *dictionary, uint16_t index, uint8_t sub,
                         uint8_t right, iop_place *place)
{
    const iop_abort refusal = iop_locate(dictionary, index, sub, place);
    if (refusal != IOP_ABORT_NONE || (place->access & right) != 0) {
        return refusal;
    }
    return right == IOP_READ ? IOP_ABORT_WRITE_ONLY : IOP_ABORT_READ_ONLY;
}

iop_abort iop_locate_locally(const iop_dictionary *dictionary, uint16_t index, uint8_t sub,
                             iop_place *place)
{
    iop_point_at_index(dictionary, index, place);
    place->sub = sub;
    return locate_anywhere(dictionary, place, true);
}
