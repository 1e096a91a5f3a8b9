/* Finding a place: a vendor's rows come first, then a hash of the profile's. */
#include "vendor_lookup.h"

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

static unsigned first_slot(const iop_dictionary *dictionary, uint16_t index)
{
    const uint16_t scattered = (uint16_t)(index * 40503U); /* 2^16 over the golden ratio */
    return (unsigned)((uint32_t)scattered * dictionary->slot_count >> 16);
}

static unsigned next_slot(const iop_dictionary *dictionary, unsigned slot)
{
    return slot + 1 == dictionary->slot_count ? 0 : slot + 1;
}

void iop_enter_indices(iop_dictionary *dictionary, uint8_t kind)
{
    const iop_block *block = dictionary->blocks[kind];
    const iop_block_class *behaviour = block->table->behaviour;
    for (unsigned number = 0; number < block->table->row_count; number++) {
        const iop_row *row = &block->table->rows[number];
        if (behaviour->offers != NULL && !behaviour->offers(block, row->field)) {
            continue;
        }
        for (unsigned member = 0; member < iop_row_index_count(block, row); member++) {
            unsigned slot = first_slot(dictionary, iop_row_index(row, member));
            while (dictionary->slots[slot].row != 0) {
                slot = next_slot(dictionary, slot);
            }
            dictionary->slots[slot] = (iop_slot){kind, (uint8_t)(number + 1)};
        }
    }
}

static iop_abort locate_in_row(iop_block *block, const iop_row *row, unsigned member, uint8_t sub,
                               iop_place *place)
{
    place->block = block;
    place->object = NULL;
    place->sub = sub;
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
            row->shape == IOP_SHAPE_LIST ? block->member_count : (uint8_t)block->channel_count;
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
static iop_abort locate_in_blocks(const iop_dictionary *dictionary, uint16_t index, uint8_t sub,
                                  uint8_t access, iop_place *place)
{
    place->index = index;
    for (unsigned slot = first_slot(dictionary, index); dictionary->slots[slot].row != 0;
         slot = next_slot(dictionary, slot)) {
        iop_block *block = dictionary->blocks[dictionary->slots[slot].kind];
        const iop_row *row = &block->table->rows[dictionary->slots[slot].row - 1];
        const unsigned distance = (uint16_t)(index - row->index);
        const unsigned member =
            row->shape == IOP_SHAPE_BANKS ? distance : distance / IOP_FAMILY_STEP;
        if (iop_row_index(row, member) == index && member < iop_row_index_count(block, row) &&
            (row->access & access) != 0) {
            return locate_in_row(block, row, member, sub, place);
        }
    }
    return IOP_ABORT_NO_OBJECT;
}

iop_abort iop_locate_in_profile(const iop_dictionary *dictionary, uint16_t index, uint8_t sub,
                                iop_place *place)
{
    return locate_in_blocks(dictionary, index, sub, UINT8_MAX, place);
}

iop_abort iop_locate(const iop_dictionary *dictionary, uint16_t index, uint8_t sub,
                     iop_place *place)
{
    if (index >= dictionary->lowest_listed && index <= dictionary->highest_listed) {
        const iop_object_table *table = NULL;
        const iop_object *first = iop_find_object(dictionary, index, &table);
        if (first != NULL) {
            return iop_locate_in_table(dictionary, table, first, index, sub, place);
        }
    }
    if (dictionary->listed_only) {
        return IOP_ABORT_NO_OBJECT;
    }
    return locate_in_blocks(dictionary, index, sub, IOP_READ | IOP_WRITE, place);
}

iop_abort iop_locate_locally(const iop_dictionary *dictionary, uint16_t index, uint8_t sub,
                             iop_place *place)
{
    const iop_abort refusal = iop_locate(dictionary, index, sub, place);
    return refusal == IOP_ABORT_NO_OBJECT ? iop_locate_in_profile(dictionary, index, sub, place)
                                          : refusal;
}
