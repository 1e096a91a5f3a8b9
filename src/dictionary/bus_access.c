/*
 * Reads and writes of bytes, with the access rights of the bus.
 *
 * Most traffic is for arrays of plain variables, which set-up has tagged. There an access that has
 * the right size is a copy. All else, every refusal included, takes the way through a place.
 */
#include "../signal/hints.h"
#include "all_channels.h"
#include "field.h"
#include "slots.h"
#include "value.h"

#include <string.h>

/* Plain arrays */

/* A last group of fewer than eight lines is no plain variable. */
static unsigned plain_count(const iop_block *block, const iop_row *row)
{
    return row->shape == IOP_SHAPE_ARRAY ? block->channel_count : block->channel_count / 8U;
}

void iop_tag_plain_arrays(iop_dictionary *dictionary)
{
    for (iop_slot *slot = dictionary->slots; slot < dictionary->slots + dictionary->slot_count;
         slot++) {
        if (slot->row == 0) {
            continue;
        }
        const iop_block *block = iop_block_in(dictionary, slot);
        const iop_row *row = iop_row_in(block, slot);
        const unsigned last = plain_count(block, row);
        iop_place place;
        const bool is_shown =
            (row->shape == IOP_SHAPE_ARRAY || row->shape == IOP_SHAPE_LINES_8) &&
            iop_locate(dictionary, row->index, (uint8_t)(last < UINT8_MAX ? last : UINT8_MAX),
                       &place) == IOP_ABORT_NONE &&
            place.row == row && place.keeper == NULL && iop_is_little_endian();
        unsigned tags = slot->tags & ~(unsigned)(IOP_READ | IOP_WRITE);
        for (unsigned right = IOP_READ; is_shown && right <= IOP_WRITE; right <<= 1) {
            tags |= iop_value_address(&place, right == IOP_WRITE) != NULL ? row->access & right : 0;
        }
        slot->tags = (uint8_t)tags;
    }
}

typedef struct variable {
    const iop_block *block;
    const iop_field *field;
    uint8_t *memory;
} variable;

static inline bool find_variable(const iop_dictionary *dictionary, uint16_t index, uint8_t sub,
                                 unsigned right, variable *found)
{
    for (iop_slot *slot = iop_first_slot(dictionary, index); slot->row != 0;
         slot = iop_next_slot(dictionary, slot)) {
        const iop_block *block = iop_block_in(dictionary, slot);
        const iop_row *row = iop_row_in(block, slot);
        if (row->index != index) {
            continue;
        }
        const unsigned element = sub - 1U;
        if ((slot->tags & right) == 0 || element >= plain_count(block, row)) {
            break;
        }
        found->block = block;
        found->field = iop_field_of(block, row);
        found->memory = iop_field_array(block, found->field) + (size_t)element * found->field->size;
        return true;
    }
    return false;
}

/* A size that the compiler knows needs no call. */
static inline void copy_number(void *to, const void *from, size_t size)
{
    if (size == 2) {
        memcpy(to, from, 2);
    } else if (size == 4) {
        memcpy(to, from, 4);
    } else {
        memcpy(to, from, 1);
    }
}

/* Reading */

static iop_abort read_place(const iop_dictionary *dictionary, uint16_t index, uint8_t sub,
                            uint8_t origin, iop_window *window, size_t *total)
{
    iop_place place;
    iop_abort refusal = iop_locate_for(dictionary, index, sub, IOP_READ, &place);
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
    const iop_dictionary *dictionary = iop_dictionary_of(device);
    variable plain;
    if (offset != 0 || !find_variable(dictionary, index, sub, IOP_READ, &plain) ||
        plain.field->size > capacity) {
        iop_window window = {out, capacity, offset, 0};
        return read_place(dictionary, index, sub, IOP_ORIGIN_REQUEST, &window, total);
    }
    const size_t size = plain.field->size;
    if (total != NULL) {
        *total = size;
    }
    copy_number(out, plain.memory, size);
    return IOP_ABORT_NONE;
}

iop_abort iop_peek(const iop_device *device, uint16_t index, uint8_t sub, size_t offset, void *out,
                   size_t capacity, size_t *total)
{
    iop_window window = {out, capacity, offset, 0};
    return read_place(iop_const_dictionary_of(device), index, sub, IOP_ORIGIN_LOCAL, &window,
                      total);
}

iop_abort iop_read_cyclic(iop_device *device, uint16_t index, uint8_t sub, void *out, size_t size)
{
    iop_place place;
    iop_window window = {out, size, 0, 0};
    iop_abort refusal = iop_locate_for(iop_dictionary_of(device), index, sub, IOP_READ, &place);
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

/* Writing */

IOP_OUT_OF_LINE static iop_abort write_place(const iop_dictionary *dictionary, uint16_t index,
                                             uint8_t sub, const void *data, size_t size,
                                             uint8_t origin)
{
    iop_place place;
    const iop_abort refusal = iop_locate_for(dictionary, index, sub, IOP_WRITE, &place);
    return refusal != IOP_ABORT_NONE ? refusal : iop_value_write(&place, origin, data, size);
}

IOP_OUT_OF_LINE static iop_abort write_any(const iop_dictionary *dictionary, uint16_t index,
                                           uint8_t sub, const void *data, size_t size,
                                           uint8_t origin)
{
    iop_broadcast *write_all_channels =
        sub == IOP_ALL_CHANNELS ? iop_broadcast_of(dictionary) : NULL;
    if (write_all_channels != NULL) {
        return write_all_channels(dictionary, index, origin, data, size);
    }
    return write_place(dictionary, index, sub, data, size, origin);
}

static inline iop_abort write_entry(iop_dictionary *dictionary, uint16_t index, uint8_t sub,
                                    const void *data, size_t size, uint8_t origin)
{
    variable plain;
    dictionary->pending = true;
    if (!find_variable(dictionary, index, sub, IOP_WRITE, &plain) || plain.field->size != size) {
        return write_any(dictionary, index, sub, data, size, origin);
    }
    const size_t twin = iop_twin_distance(plain.block, plain.field);
    iop_mark_written(plain.block);
    copy_number(plain.memory, data, size);
    if (twin != 0) {
        plain.memory[twin] = plain.memory[twin + size - 1] = 0; /* it has one byte or two */
    }
    return IOP_ABORT_NONE;
}

iop_abort iop_write(iop_device *device, uint16_t index, uint8_t sub, const void *data, size_t size)
{
    return write_entry(iop_dictionary_of(device), index, sub, data, size, IOP_ORIGIN_REQUEST);
}

iop_abort iop_write_cyclic(iop_device *device, uint16_t index, uint8_t sub, const void *data,
                           size_t size)
{
    return write_entry(iop_dictionary_of(device), index, sub, data, size, IOP_ORIGIN_CYCLIC);
}

iop_abort iop_check_write(const iop_device *device, uint16_t index, uint8_t sub, const void *data,
                          size_t size)
{
    return write_any(iop_const_dictionary_of(device), index, sub, data, size,
                     IOP_ORIGIN_REQUEST | IOP_ONLY_CHECK);
}

IOP_OUT_OF_LINE static iop_abort capacity_of(const iop_device *device, uint16_t index, uint8_t sub,
                                             uint32_t *capacity)
{
    iop_place place;
    const iop_abort refusal =
        iop_locate_for(iop_const_dictionary_of(device), index, sub, IOP_WRITE, &place);
    if (refusal != IOP_ABORT_NONE) {
        return refusal;
    }
    if (iop_type_is_number(place.type)) {
        *capacity = (uint32_t)iop_type_size(place.type);
    } else {
        *capacity = place.object->size != 0 ? place.object->size : UINT32_MAX;
    }
    return IOP_ABORT_NONE;
}

iop_abort iop_write_capacity(const iop_device *device, uint16_t index, uint8_t sub,
                             uint32_t *capacity)
{
    const iop_abort refusal = capacity_of(device, index, sub, capacity);
    /* Where a write reaches all channels, the sub-index is no reason to refuse even an empty one.
     */
    const bool to_all = refusal == IOP_ABORT_NO_SUB_INDEX &&
                        iop_check_write(device, index, sub, "", 0) != IOP_ABORT_NO_SUB_INDEX;
    return to_all ? capacity_of(device, index, 1, capacity) : refusal;
}
