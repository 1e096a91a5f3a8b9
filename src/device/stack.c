/* What a bus stack asks of a device. */
#include "instance.h"

#include "../dictionary/defaults.h"
#include "../dictionary/slots.h"
#include "../dictionary/stack_entries.h"

#include <ioprofile/map.h>

static iop_status check_stack(const iop_dictionary *dictionary, const iop_stack *stack)
{
    if (stack == NULL || dictionary->stack != NULL) {
        return IOP_ERROR_ARGUMENT;
    }
    if (stack->struct_size != sizeof *stack) {
        return IOP_ERROR_STRUCT_SIZE;
    }
    const iop_stack_objects *objects = stack->objects;
    if (objects == NULL || objects->struct_size != sizeof *objects) {
        return objects == NULL ? IOP_OK : IOP_ERROR_STRUCT_SIZE;
    }
    return objects->find != NULL && objects->next_index != NULL && objects->give != NULL &&
                   objects->read != NULL && objects->check != NULL && objects->write != NULL
               ? IOP_OK
               : IOP_ERROR_ARGUMENT;
}

iop_status iop_attach(iop_device *device, const iop_stack *stack, iop_culprit *culprit)
{
    iop_dictionary *dictionary = &device->dictionary;
    const iop_status status = check_stack(dictionary, stack);
    if (culprit != NULL) {
        *culprit = (iop_culprit){.structure = status != IOP_OK ? stack : NULL};
    }
    if (status != IOP_OK) {
        return status;
    }
    dictionary->stack = stack;
    if (stack->objects == NULL) {
        return IOP_OK;
    }
    dictionary->keepers[IOP_KEEPER_STACK] = &iop_stack_keeper;
    /* The profile's too: a vendor's default may be valid only before those that follow it. */
    if (!iop_default_parameters(dictionary, 0, UINT16_MAX, culprit) ||
        !iop_default_variables(dictionary, culprit)) {
        dictionary->stack = NULL;
        dictionary->keepers[IOP_KEEPER_STACK] = NULL;
        return IOP_ERROR_OBJECT_INITIAL;
    }
    iop_tag_plain_arrays(dictionary);
    return IOP_OK;
}

size_t iop_default_mapping(const iop_device *device, uint8_t direction, uint16_t number,
                           uint32_t *entries)
{
    size_t count = 0;
    for (const iop_block *block = iop_first_block(&device->dictionary);
         block != NULL && count == 0 && number != 0; block = iop_next_block(block)) {
        if (block->table->default_mapping != NULL) {
            count = block->table->default_mapping(block, direction, number, entries);
        }
    }
    /* The mapping ends where the device runs out of channels, or the vendor has hidden one. */
    (void)iop_map_check(device, direction, entries, count, SIZE_MAX, &count);
    return count;
}
