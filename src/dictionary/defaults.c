#include "defaults.h"

#include "field.h"
#include "value.h"

#include <ioprofile/parameters.h>

/* A write with no variable behind it is a command, which a default must not give. */
static bool has_own_default(const iop_place *place, uint8_t stored)
{
    const iop_object *object = place->object;
    if (object == NULL) {
        return false;
    }
    if ((object->access & IOP_IN_STACK) != 0) {
        return stored != 0 && iop_is_in_stack(place);
    }
    if ((place->access & IOP_STORED) != stored) {
        return false;
    }
    if (place->row != NULL) {
        return (object->access & IOP_HAS_INITIAL) != 0;
    }
    return (object->access & IOP_STORED) != 0 ||
           ((object->access & IOP_WRITE) != 0 && object->size != 0);
}

static bool set_own_defaults(iop_dictionary *dictionary, uint8_t stored, uint16_t first,
                             uint16_t last, iop_culprit *culprit)
{
    bool accepted = true;
    dictionary->pending = true;
    for (iop_place place = {0}; iop_next_place(dictionary, iop_locate, &place);) {
        if (!has_own_default(&place, stored)) {
            continue;
        }
        const uint16_t home = place.row != NULL ? iop_source_index(&place) : place.index;
        if (home >= first && home <= last && iop_value_write_initial(&place) != IOP_ABORT_NONE) {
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
    return set_own_defaults(dictionary, IOP_STORED, first, last, culprit);
}

bool iop_default_variables(iop_dictionary *dictionary, iop_culprit *culprit)
{
    return set_own_defaults(dictionary, 0, 0, UINT16_MAX, culprit);
}

bool iop_default_objects(iop_dictionary *dictionary, iop_culprit *culprit)
{
    return set_own_defaults(dictionary, IOP_STORED, 0, UINT16_MAX, culprit) &&
           iop_default_variables(dictionary, culprit);
}

void iop_restore_defaults(iop_device *device, uint16_t first, uint16_t last)
{
    (void)iop_default_parameters(iop_dictionary_of(device), first, last, NULL);
}
