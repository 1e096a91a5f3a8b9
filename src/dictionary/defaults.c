#include "defaults.h"

#include "../signal/hints.h"
#include "field.h"
#include "place.h"

#include <ioprofile/parameters.h>

static bool contains(iop_area indices, uint16_t index)
{
    return index >= indices.first && index <= indices.last;
}

static void default_profile_object(const iop_dictionary *dictionary, uint16_t index)
{
    iop_place place;
    for (unsigned sub = 0;
         sub <= UINT8_MAX &&
         iop_locate_in_profile(dictionary, index, (uint8_t)sub, &place) == IOP_ABORT_NONE;
         sub++) {
        if (place.row != NULL && iop_row_is_home(place.block, place.row)) {
            const int64_t initial = iop_field_initial(place.block, place.row, place.element);
            iop_field_set(place.block, place.row, place.element, initial, IOP_ORIGIN_LOAD);
        }
    }
}

/* In the order of the cycle and of each table, so a default may depend on those before it. */
IOP_OUT_OF_LINE static void set_profile_defaults(const iop_dictionary *dictionary, iop_area indices)
{
    for (const iop_block *block = iop_first_block(dictionary); block != NULL;
         block = iop_next_block(block)) {
        const iop_row *end = block->table->rows + block->table->row_count;
        for (const iop_row *row = block->table->rows; row < end; row++) {
            for (unsigned member = 0; member < iop_row_index_count(block, row); member++) {
                const uint16_t index = iop_row_index(row, member);
                if (contains(indices, index)) {
                    default_profile_object(dictionary, index);
                }
            }
        }
    }
}

bool iop_default_kept(const iop_dictionary *dictionary, bool of_parameters, iop_area indices,
                      iop_culprit *culprit)
{
    bool accepted = true;
    for (uint16_t index = 0; (index = iop_next_kept_index(dictionary, index)) != 0;) {
        iop_place place;
        iop_point_at_index(dictionary, index, &place);
        for (unsigned sub = 0, highest = 0; sub <= highest; sub++) {
            if (iop_locate_sub(dictionary, (uint8_t)sub, &place) != IOP_ABORT_NONE) {
                continue;
            }
            highest = place.highest_sub;
            const uint16_t home = place.row != NULL ? iop_source_index(&place) : index;
            if (place.keeper != NULL && contains(indices, home) &&
                place.keeper->set_default(&place, of_parameters) != IOP_ABORT_NONE) {
                if (accepted && culprit != NULL) {
                    *culprit = (iop_culprit){place.object, 0, index, place.sub};
                }
                accepted = false;
            }
        }
    }
    return accepted;
}

static bool set_own_defaults(iop_dictionary *dictionary, bool of_parameters, iop_area indices,
                             iop_culprit *culprit)
{
    const iop_keeper *vendor = dictionary->keepers[IOP_KEEPER_VENDOR];
    const iop_keeper *any = vendor != NULL ? vendor : dictionary->keepers[IOP_KEEPER_STACK];
    dictionary->pending = true;
    if (any == NULL) {
        return true;
    }
    return any->default_kept(dictionary, of_parameters, indices, culprit);
}

bool iop_default_parameters(iop_dictionary *dictionary, uint16_t first, uint16_t last,
                            iop_culprit *culprit)
{
    const iop_area indices = {first, last};
    set_profile_defaults(dictionary, indices);
    return set_own_defaults(dictionary, true, indices, culprit);
}

bool iop_default_variables(iop_dictionary *dictionary, iop_culprit *culprit)
{
    return set_own_defaults(dictionary, false, (iop_area){0, UINT16_MAX}, culprit);
}

void iop_restore_defaults(iop_device *device, uint16_t first, uint16_t last)
{
    (void)iop_default_parameters(iop_dictionary_of(device), first, last, NULL);
}
