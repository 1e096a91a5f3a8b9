/* Reads and writes of bytes, with the access rights of the bus. */
#include "value.h"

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
        window->total - window->offset <= window->capacity) {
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

static iop_abort write_entry(iop_dictionary *dictionary, uint16_t index, uint8_t sub,
                             uint8_t origin, const void *data, size_t size)
{
    iop_place place;
    const iop_abort refusal = locate_for(dictionary, index, sub, IOP_WRITE, &place);
    if (refusal != IOP_ABORT_NONE) {
        return refusal;
    }
    dictionary->pending = true;
    return iop_value_write(&place, origin, data, size);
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
    iop_place place;
    const iop_abort refusal =
        locate_for(iop_const_dictionary_of(device), index, sub, IOP_WRITE, &place);
    return refusal != IOP_ABORT_NONE
               ? refusal
               : iop_value_check_bytes(&place, IOP_ORIGIN_REQUEST, data, size);
}
