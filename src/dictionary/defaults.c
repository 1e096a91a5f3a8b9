#include "defaults.h"

#include "field.h"
#include "place.h"

#include <ioprofile/parameters.h>

static bool set_own_defaults(iop_dictionary *dictionary, bool of_parameters, uint16_t first,
                             uint16_t last, iop_culprit *culprit)
{
    bool accepted = true;
    dictionary->pending = true;
    for (iop_place place = {0}; iop_next_place(dictionary, iop_locate, &place);) {
        const uint16_t home = place.row != NULL ? iop_source_index(&place) : place.index;
        if (place.keeper != NULL && home >= first && home <= last &&
            place.keeper->set_default(&place, of_parameters) != IOP_ABORT_NONE) {
            if (accepted && culprit != NULL) {
                *culprit = (iop_culprit){place.object, 0, place.index, place.sub};
            }
            accepted = false;
        }
    }
    return accepted;
}

bool iop_default_parameters(iop_dictionary *dictionary, uint16_t first, uint16_t last,
                            iop_culprit *culprit)
{
    for (iop_place place = {0}; iop_next_place(dictionary, iop_locate_in_profile, &place);) {
        if (place.row != NULL && place.index >= first && place.index <= last &&
            iop_row_is_home(place.block, place.row)) {
            const int64_t initial = iop_field_initial(place.block, place.row, place.element);
            iop_field_set(place.block, place.row, place.element, initial, IOP_ORIGIN_LOAD);
        }
    }
    return set_own_defaults(dictionary, true, first, last, culprit);
}

bool iop_default_variables(iop_dictionary *dictionary, iop_culprit *culprit)
{
    return set_own_defaults(dictionary, false, 0, UINT16_MAX, culprit);
}

bool iop_default_objects(iop_dictionary *dictionary, iop_culprit *culprit)
{
    return set_own_defaults(dictionary, true, 0, UINT16_MAX, culprit) &&
           iop_default_variables(dictionary, culprit);
}

void iop_restore_defaults(iop_device *device, uint16_t first, uint16_t last)
{
    (void)iop_default_parameters(iop_dictionary_of(device), first, last, NULL);
}
