/* What a bus stack asks of a device. */
#include "instance.h"

#include <ioprofile/map.h>

iop_status iop_attach(iop_device *device, const iop_stack *stack)
{
    if (stack == NULL || device->dictionary.stack != NULL) {
        return IOP_ERROR_ARGUMENT;
    }
    if (stack->struct_size != sizeof *stack) {
        return IOP_ERROR_STRUCT_SIZE;
    }
    device->dictionary.stack = stack;
    return IOP_OK;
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
