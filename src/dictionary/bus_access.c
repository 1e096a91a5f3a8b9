/* Reads and writes of bytes, with the access rights of the bus. */
#include "value.h"

#include <string.h>

static iop_abort locate_for(const iop_dictionary *dictionary, uint16_t index, uint8_t sub,
                            uint8_t right, iop_place *place)
{
    const iop_abort refusal = iop_locate(dictionary, index, sub, place);
    if (refusal != IOP_ABORT_NONE || (place->access & right) != 0) {
        return refusal;
    }
    return right == IOP_READ ? IOP_ABORT_WRITE_ONLY : IOP_ABORT_READ_ONLY;
}

static iop_abort read_entry(const iop_dictionary *dictionary, uint16_t index, uint8_t sub,
                            uint8_t origin, iop_window *window, size_t *total)
{
    iop_place place;
    iop_abort refusal = locate_for(dictionary, index, sub, IOP_READ, &place);
    if (refusal == IOP_ABORT_NONE) {
        refusal = iop_value_read(&place, origin, window);
    }
    if (total != NULL) {
        *total = window->total;
    }
    if (origin == IOP_ORIGIN_REQUEST && window->offset < window->total &&
        window->total - window->offset <= window->capacity && place.row != NULL &&
        !place.block->table->behaviour->ignores_requests) {
        iop_value_acknowledge(&place);
    }
    return refusal;
}

iop_abort iop_read(iop_device *device, uint16_t index, uint8_t sub, size_t offset, void *out,
                   size_t capacity, size_t *total)
{
    iop_window window = {out, capacity, offset, 0};
    return read_entry(iop_dictionary_of(device), index, sub, IOP_ORIGIN_REQUEST, &window, total);
}

iop_abort iop_peek(const iop_device *device, uint16_t index, uint8_t sub, size_t offset, void *out,
                   size_t capacity, size_t *total)
{
    iop_window window = {out, capacity, offset, 0};
    return read_entry(iop_const_dictionary_of(device), index, sub, IOP_ORIGIN_LOCAL, &window,
                      total);
}

iop_abort iop_read_cyclic(iop_device *device, uint16_t index, uint8_t sub, void *out, size_t size)
{
    iop_place place;
    iop_window window = {out, size, 0, 0};
    iop_abort refusal = locate_for(iop_dictionary_of(device), index, sub, IOP_READ, &place);
    if (refusal == IOP_ABORT_NONE) {
        refusal = iop_value_read(&place, IOP_ORIGIN_CYCLIC, &window);
    }
    if (refusal != IOP_ABORT_NONE || window.total > size) {
        memset(out, 0, size);
        return refusal != IOP_ABORT_NONE ? refusal : IOP_ABORT_TOO_SHORT;
    }
    memset((uint8_t *)out + window.total, 0, size - window.total);
    iop_value_mark_sent(&place);
    return IOP_ABORT_NONE;
}

unsigned iop_channels_addressed(const iop_dictionary *dictionary, uint16_t index, uint8_t sub)
{
    iop_place place;
    if (sub != IOP_ALL_CHANNELS || !dictionary->writes_all_channels ||
        iop_locate(dictionary, index, 1, &place) != IOP_ABORT_NONE) {
        return 0;
    }
    const iop_object *object = place.object;
    const bool has_own_subs = place.row != NULL && (object == NULL || object->source_sub == 0);
    const bool to_all = has_own_subs ? place.row->shape != IOP_SHAPE_MEMBER
                                     : object != NULL && object->count == IOP_PER_CHANNEL;
    return to_all ? place.highest_sub : 0;
}

/* Only once every channel would take the value does any of them get it. */
static iop_abort write_all_channels(const iop_dictionary *dictionary, uint16_t index, uint8_t sub,
                                    uint8_t origin, const void *data, size_t size, bool checks_only)
{
    const unsigned count = iop_channels_addressed(dictionary, index, sub);
    iop_abort refusal = count != 0 ? IOP_ABORT_NONE : IOP_ABORT_NO_SUB_INDEX;
    for (unsigned n = 0; n < (checks_only ? count : 2 * count) && refusal == IOP_ABORT_NONE; n++) {
        iop_place place;
        refusal = locate_for(dictionary, index, (uint8_t)(n % count + 1), IOP_WRITE, &place);
        if (refusal == IOP_ABORT_NONE) {
            refusal =
                (n < count ? iop_value_check_bytes : iop_value_write)(&place, origin, data, size);
        }
    }
    return refusal;
}

static iop_abort write_entry(iop_dictionary *dictionary, uint16_t index, uint8_t sub,
                             uint8_t origin, const void *data, size_t size)
{
    iop_place place;
    const iop_abort refusal = locate_for(dictionary, index, sub, IOP_WRITE, &place);
    dictionary->pending = true;
    if (refusal == IOP_ABORT_NO_SUB_INDEX) {
        return write_all_channels(dictionary, index, sub, origin, data, size, false);
    }
    return refusal != IOP_ABORT_NONE ? refusal : iop_value_write(&place, origin, data, size);
}

iop_abort iop_write(iop_device *device, uint16_t index, uint8_t sub, const void *data, size_t size)
{
    return write_entry(iop_dictionary_of(device), index, sub, IOP_ORIGIN_REQUEST, data, size);
}

iop_abort iop_write_cyclic(iop_device *device, uint16_t index, uint8_t sub, const void *data,
                           size_t size)
{
    return write_entry(iop_dictionary_of(device), index, sub, IOP_ORIGIN_CYCLIC, data, size);
}

iop_abort iop_check_write(const iop_device *device, uint16_t index, uint8_t sub, const void *data,
                          size_t size)
{
    const iop_dictionary *dictionary = iop_const_dictionary_of(device);
    iop_place place;
    const iop_abort refusal = locate_for(dictionary, index, sub, IOP_WRITE, &place);
    if (refusal == IOP_ABORT_NO_SUB_INDEX) {
        return write_all_channels(dictionary, index, sub, IOP_ORIGIN_REQUEST, data, size, true);
    }
    return refusal != IOP_ABORT_NONE
               ? refusal
               : iop_value_check_bytes(&place, IOP_ORIGIN_REQUEST, data, size);
}
