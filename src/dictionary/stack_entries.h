/* The entries that a stack brings, and the numbers that it keeps. */
#ifndef IOP_STACK_ENTRIES_H
#define IOP_STACK_ENTRIES_H

#include "place.h"

extern const iop_keeper iop_stack_keeper;

static inline int64_t iop_with_node_id(const iop_place *place, int64_t number)
{
    const uint8_t node_id = place->stack != NULL ? place->stack->node_id : 0;
    return iop_has_node_id(number) ? number - IOP_NODE_ID + node_id : number;
}

/* Whether a stack brings this object; `entry` then has its sub-index 0. */
static inline bool iop_stack_lists(const iop_dictionary *dictionary, uint16_t index,
                                   iop_stack_entry *entry)
{
    const iop_stack *stack = dictionary->stack;
    return stack != NULL && stack->objects != NULL &&
           stack->objects->find(stack->context, index, 0, entry) == IOP_ABORT_NONE;
}

void iop_stack_request(const iop_place *place, uint8_t origin, int64_t number,
                       iop_request *request);

/* What the stack gives for an entry of its own, perhaps with IOP_NODE_ID in it. */
iop_abort iop_stack_give(const iop_place *place, uint8_t origin, iop_request *request);

/* The stack checks a number and keeps it. */
iop_abort iop_stack_put(const iop_place *place, uint8_t origin, int64_t number);

#endif
