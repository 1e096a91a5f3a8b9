#include "all_channels.h"

#include "value.h"

unsigned iop_channels_addressed(const iop_dictionary *dictionary, uint16_t index)
{
    iop_place place;
    if (iop_locate(dictionary, index, 1, &place) != IOP_ABORT_NONE) {
        return 0;
    }
    const iop_object *object = place.object;
    const bool has_own_subs = place.row != NULL && (object == NULL || object->source_sub == 0);
    const bool to_all = has_own_subs ? place.row->shape != IOP_SHAPE_MEMBER
                                     : object != NULL && object->count == IOP_PER_CHANNEL &&
                                           (object->access & IOP_IN_STACK) == 0;
    return to_all ? place.highest_sub : 0;
}

/* Only once every channel would take the value does any of them get it. */
iop_abort iop_write_all_channels(const iop_dictionary *dictionary, uint16_t index, uint8_t origin,
                                 const uint8_t *bytes, size_t size)
{
    iop_place place;
    iop_abort refusal = iop_locate_for(dictionary, index, IOP_ALL_CHANNELS, IOP_WRITE, &place);
    /* An object that has this sub-index takes the write as any other. */
    if (refusal != IOP_ABORT_NO_SUB_INDEX) {
        return refusal != IOP_ABORT_NONE ? refusal : iop_value_write(&place, origin, bytes, size);
    }
    const unsigned count = iop_channels_addressed(dictionary, index);
    const unsigned steps = origin < IOP_ONLY_CHECK ? 2 * count : count;
    refusal = count != 0 ? IOP_ABORT_NONE : IOP_ABORT_NO_SUB_INDEX;
    for (unsigned n = 0; n < steps && refusal == IOP_ABORT_NONE; n++) {
        refusal = iop_locate_for(dictionary, index, (uint8_t)(n % count + 1), IOP_WRITE, &place);
        if (refusal == IOP_ABORT_NONE) {
            refusal =
                iop_value_write(&place, n < count ? origin | IOP_ONLY_CHECK : origin, bytes, size);
        }
    }
    return refusal;
}
