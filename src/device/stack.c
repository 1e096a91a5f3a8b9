/* What a bus stack asks of a device. */
#include "instance.h"

#include "../dictionary/defaults.h"
#include "../dictionary/place.h"
#include "../dictionary/vendor_tables.h"

#include <ioprofile/map.h>

static iop_status check_stack(iop_dictionary *dictionary, const iop_stack *stack,
                              iop_culprit *culprit)
{
    *culprit = (iop_culprit){.structure = stack};
    if (stack == NULL || dictionary->stack != NULL) {
        return IOP_ERROR_ARGUMENT;
    }
    if (stack->struct_size != sizeof *stack) {
        return IOP_ERROR_STRUCT_SIZE;
    }
    const bool keeps = stack->write != NULL;
    if ((stack->read != NULL) != keeps || (stack->check != NULL) != keeps) {
        return IOP_ERROR_ARGUMENT;
    }
    if (stack->objects == NULL) {
        return IOP_OK;
    }
    const iop_status status = iop_check_table(dictionary, stack->objects, culprit);
    return status == IOP_OK && stack->objects->next != NULL ? IOP_ERROR_ARGUMENT : status;
}

iop_status iop_attach(iop_device *device, const iop_stack *stack, iop_culprit *culprit)
{
    iop_dictionary *dictionary = &device->dictionary;
    iop_culprit unused;
    culprit = culprit != NULL ? culprit : &unused;
    const iop_status status = check_stack(dictionary, stack, culprit);
    if (status != IOP_OK) {
        return status;
    }
    const iop_object_table *vendors = dictionary->objects;
    *culprit = (iop_culprit){0};
    dictionary->stack = stack;
    dictionary->objects = vendors != NULL ? vendors : stack->objects;
    if ((stack->objects == NULL && stack->write == NULL) ||
        iop_default_objects(dictionary, culprit)) {
        return IOP_OK;
    }
    dictionary->stack = NULL;
    dictionary->objects = vendors;
    return IOP_ERROR_OBJECT_INITIAL;
}

iop_abort iop_write_capacity(const iop_device *device, uint16_t index, uint8_t sub,
                             uint32_t *capacity)
{
    const iop_dictionary *dictionary = &device->dictionary;
    iop_place place;
    iop_abort refusal = iop_locate(dictionary, index, sub, &place);
    if (refusal == IOP_ABORT_NO_SUB_INDEX && iop_channels_addressed(dictionary, index, sub) != 0) {
        refusal = iop_locate(dictionary, index, 1, &place);
    }
    if (refusal != IOP_ABORT_NONE || (place.access & IOP_WRITE) == 0) {
        return refusal != IOP_ABORT_NONE ? refusal : IOP_ABORT_READ_ONLY;
    }
    if (iop_type_is_number(place.type)) {
        *capacity = (uint32_t)iop_type_size(place.type);
    } else {
        *capacity = place.object->size != 0 ? place.object->size : UINT32_MAX;
    }
    return IOP_ABORT_NONE;
}

size_t iop_default_mapping(const iop_device *device, uint8_t direction, uint16_t number,
                           uint32_t *entries)
{
    size_t count = 0;
    for (unsigned kind = 0; kind < IOP_KIND_COUNT && count == 0 && number != 0; kind++) {
        const iop_block *block = device->dictionary.blocks[kind];
        if (block != NULL && block->table->default_mapping != NULL) {
            count = block->table->default_mapping(block, direction, number, entries);
        }
    }
    /* The mapping ends where the device runs out of channels, or the vendor has hidden one. */
    (void)iop_map_check(device, direction, entries, count, SIZE_MAX, &count);
    return count;
}
