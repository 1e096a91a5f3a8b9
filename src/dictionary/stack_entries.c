#include "stack_entries.h"

static iop_abort search(const iop_dictionary *dictionary, iop_place *place)
{
    const iop_stack *stack = dictionary->stack;
    iop_stack_entry entry;
    const iop_abort refusal =
        stack->objects->find(stack->context, place->index, place->sub, &entry);
    if (refusal != IOP_ABORT_NONE) {
        return refusal != IOP_ABORT_NO_OBJECT ? refusal : IOP_NOT_LISTED;
    }
    iop_point_at_highest_sub(place);
    place->highest_sub = entry.highest_sub;
    if (iop_type_is_public(entry.type)) {
        place->keeper = &iop_stack_keeper;
        place->stack = stack;
        place->type = entry.type;
        place->access = iop_type_is_number(entry.type) ? entry.access
                                                       : entry.access & (IOP_READ | IOP_CONSTANT);
    }
    return IOP_ABORT_NONE;
}

static uint16_t next_listed(const iop_dictionary *dictionary, uint16_t after)
{
    const iop_stack *stack = dictionary->stack;
    return stack->objects->next_index(stack->context, after);
}

void iop_stack_request(const iop_place *place, uint8_t origin, int64_t number, iop_request *request)
{
    *request =
        (iop_request){place->stack->context, place->index, place->sub, origin, number, NULL, 0};
}

iop_abort iop_stack_give(const iop_place *place, uint8_t origin, iop_request *request)
{
    iop_stack_request(place, origin, 0, request);
    return place->stack->objects->give(request);
}

static iop_abort get_number(const iop_place *place, uint8_t origin, int64_t *number)
{
    iop_request request;
    const iop_abort refusal = iop_stack_give(place, origin, &request);
    *number = iop_type_saturate(place->type, iop_with_node_id(place, request.number));
    return refusal;
}

iop_abort iop_stack_put(const iop_place *place, uint8_t origin, int64_t number)
{
    iop_request request;
    iop_stack_request(place, origin % IOP_ONLY_CHECK, number, &request);
    const iop_abort refusal = place->stack->objects->check(&request);
    if (refusal == IOP_ABORT_NONE && origin < IOP_ONLY_CHECK) {
        place->stack->objects->write(&request);
    }
    return refusal;
}

static iop_abort read_bytes(const iop_place *place, uint8_t origin, iop_window *window)
{
    iop_request request;
    const iop_abort refusal = iop_stack_give(place, origin, &request);
    if (refusal == IOP_ABORT_NONE) {
        iop_window_append(window, request.bytes, request.size);
    }
    return refusal;
}

static iop_abort set_default(const iop_place *place, bool of_parameters)
{
    if (!of_parameters || (place->access & IOP_IN_STACK) == 0) {
        return IOP_ABORT_NONE;
    }
    int64_t number = 0;
    const iop_abort refusal = get_number(place, IOP_ORIGIN_LOAD, &number);
    return refusal != IOP_ABORT_NONE ? refusal : iop_stack_put(place, IOP_ORIGIN_LOAD, number);
}

const iop_keeper iop_stack_keeper = {
    .search = search,
    .next_listed = next_listed,
    .get_number = get_number,
    .put_number = iop_stack_put,
    .read_bytes = read_bytes,
    .set_default = set_default,
    .default_kept = iop_default_kept,
};
