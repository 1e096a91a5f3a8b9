#include "value.h"

#include "../signal/real32.h"
#include "../signal/text.h"
#include "field.h"

#include <string.h>

static const iop_object_rules no_rules = {.struct_size = sizeof no_rules};

static const iop_object_rules *rules_of(const iop_place *place)
{
    return place->object != NULL && place->object->rules != NULL ? place->object->rules : &no_rules;
}

static iop_request request_for(const iop_place *place, uint8_t origin, int64_t number)
{
    return (iop_request){place->table->context, place->index, place->sub, origin, number, NULL, 0};
}

static size_t size_of(const iop_object *object)
{
    return (size_t)object->size;
}

static uint8_t *variable_of(const iop_place *place)
{
    const iop_object *object = place->object;
    return (uint8_t *)place->table->context + object->offset + place->element * size_of(object);
}

static iop_request stack_request(const iop_place *place, uint8_t origin, int64_t number)
{
    iop_request request = request_for(place, origin, number);
    request.context = place->stack->context;
    return request;
}

static int64_t with_node_id(const iop_place *place, int64_t initial)
{
    const int64_t node_id = place->stack != NULL ? place->stack->node_id : 0;
    return iop_has_node_id(initial) ? initial - IOP_NODE_ID + node_id : initial;
}

/* Numbers */

/* That of a view's source, or else the entry's own. */
static uint8_t inner_type(const iop_place *place)
{
    return place->row != NULL ? place->row->type : place->type;
}

iop_abort iop_value_show(const iop_place *place, uint8_t origin, int64_t *number)
{
    const iop_row *row = place->row;
    if (row != NULL) {
        if (row->view != 0) {
            *number = place->block->table->show(place->block, row, place->element, *number);
        }
        *number = iop_type_saturate(row->type, *number);
    }
    if (place->object == NULL) {
        return IOP_ABORT_NONE;
    }
    iop_request request =
        request_for(place, origin, iop_type_convert(*number, inner_type(place), place->type));
    const iop_object_rules *rules = rules_of(place);
    const iop_abort refusal = rules->read != NULL ? rules->read(&request) : IOP_ABORT_NONE;
    *number = iop_type_saturate(place->type, request.number);
    return refusal;
}

iop_abort iop_value_get(const iop_place *place, uint8_t origin, int64_t *number)
{
    const iop_object *object = place->object;
    if (place->row != NULL && (place->row->access & (IOP_READ | IOP_CONSTANT | IOP_STORED)) != 0) {
        *number = iop_field_get(place->block, place->row, place->element);
    } else if (object == NULL) {
        *number = place->highest_sub;
    } else if (object->size != 0) {
        *number = iop_type_load(object->type, variable_of(place));
    } else {
        *number = with_node_id(place, object->initial);
    }
    if (iop_is_in_stack(place)) {
        iop_request request = stack_request(place, origin, *number);
        const iop_abort refusal = place->stack->read(&request);
        *number = request.number;
        if (refusal != IOP_ABORT_NONE) {
            return refusal;
        }
    }
    return iop_value_show(place, origin, number);
}

iop_abort iop_value_get_as(const iop_place *place, uint8_t type, int64_t *number)
{
    int64_t own = 0;
    const iop_abort refusal = iop_value_get(place, IOP_ORIGIN_LOCAL, &own);
    if (refusal != IOP_ABORT_NONE) {
        return refusal;
    }
    if (place->type == IOP_REAL32 && type != IOP_REAL32 && iop_real32_is_nan((uint32_t)own)) {
        return IOP_ABORT_INVALID;
    }
    *number = iop_type_convert(own, place->type, type);
    return IOP_ABORT_NONE;
}

static iop_abort fit(uint8_t type, int64_t *number)
{
    const int64_t wanted = *number;
    *number = iop_type_saturate(type, wanted);
    if (type == IOP_REAL32) {
        return *number == wanted && iop_real32_is_finite((uint32_t)wanted) ? IOP_ABORT_NONE
                                                                           : IOP_ABORT_INVALID;
    }
    if (*number == wanted || type == IOP_BOOLEAN) {
        return IOP_ABORT_NONE;
    }
    return wanted > *number ? IOP_ABORT_TOO_HIGH : IOP_ABORT_TOO_LOW;
}

static int64_t rank(uint8_t type, int64_t number)
{
    return type == IOP_REAL32 ? iop_real32_rank((uint32_t)number) : number;
}

static iop_abort check_as_vendor(const iop_place *place, iop_request *request, int64_t *inner)
{
    const iop_object_rules *rules = rules_of(place);
    const uint8_t type = place->type;
    if (rules->limited && rank(type, request->number) < rank(type, rules->minimum)) {
        return IOP_ABORT_TOO_LOW;
    }
    if (rules->limited && rank(type, request->number) > rank(type, rules->maximum)) {
        return IOP_ABORT_TOO_HIGH;
    }
    const iop_abort refusal = rules->check != NULL ? rules->check(request) : IOP_ABORT_NONE;
    *inner = iop_type_convert(request->number, type, inner_type(place));
    return refusal != IOP_ABORT_NONE ? refusal : fit(inner_type(place), inner);
}

static iop_abort check_in_stack(const iop_place *place, uint8_t origin, int64_t number)
{
    if (!iop_is_in_stack(place)) {
        return IOP_ABORT_WRONG_STATE;
    }
    iop_request request = stack_request(place, origin, number);
    return place->stack->check(&request);
}

/* For a vendor's row, `request` receives what its write callback is to see. */
static iop_abort check_number(const iop_place *place, uint8_t origin, int64_t *number,
                              iop_request *request)
{
    const iop_row *row = iop_written_row(place);
    iop_abort refusal = fit(place->type, number);
    if (refusal == IOP_ABORT_NONE && place->object != NULL) {
        *request = request_for(place, origin, *number);
        refusal = check_as_vendor(place, request, number);
    }
    if (refusal == IOP_ABORT_NONE && place->object != NULL &&
        (place->object->access & IOP_IN_STACK) != 0) {
        refusal = check_in_stack(place, origin, *number);
    }
    if (refusal == IOP_ABORT_NONE && row != NULL && row->view != 0) {
        refusal = place->block->table->take(place->block, row, place->element, number);
    }
    if (refusal == IOP_ABORT_NONE && row != NULL) {
        refusal = iop_field_check(place->block, row, place->element, *number);
    }
    return refusal;
}

iop_abort iop_value_check(const iop_place *place, uint8_t origin, int64_t number, int64_t *stored)
{
    iop_request unused;
    *stored = number;
    return check_number(place, origin, stored, &unused);
}

iop_abort iop_value_put(const iop_place *place, uint8_t origin, int64_t number)
{
    iop_request request;
    const iop_abort refusal = check_number(place, origin, &number, &request);
    if (refusal != IOP_ABORT_NONE) {
        if (origin == IOP_ORIGIN_CYCLIC && iop_written_row(place) != NULL &&
            place->block->table->behaviour->refuse != NULL) {
            place->block->table->behaviour->refuse(place->block, place->row->field, place->element);
        }
        return refusal;
    }
    if (iop_written_row(place) != NULL) {
        iop_field_set(place->block, place->row, place->element, number, origin);
    } else if (place->object->size != 0) {
        iop_type_store(place->type, variable_of(place), number);
    } else if (iop_is_in_stack(place)) {
        const iop_request kept = stack_request(place, origin, number);
        place->stack->write(&kept);
    }
    if (rules_of(place)->write != NULL) {
        rules_of(place)->write(&request);
    }
    return IOP_ABORT_NONE;
}

int64_t iop_value_initial(const iop_place *place)
{
    iop_request request = request_for(place, IOP_ORIGIN_LOAD, place->object->initial);
    if (rules_of(place)->initial != NULL) {
        rules_of(place)->initial(&request);
    }
    return request.number;
}

static uint8_t field_flags(const iop_place *place)
{
    const iop_row *row = place->row;
    return row == NULL || row->field == IOP_NO_FIELD ? 0 : iop_field_of(place->block, row)->flags;
}

bool iop_value_is_acknowledged(const iop_place *place)
{
    return (field_flags(place) & IOP_ACKNOWLEDGED) != 0;
}

void iop_value_acknowledge(const iop_place *place)
{
    if (iop_value_is_acknowledged(place)) {
        place->block->table->behaviour->acknowledge(place->block, place->row->field,
                                                    place->element);
        place->block->dictionary->pending = true;
    }
}

size_t iop_value_twin(const iop_place *place, bool for_writing)
{
    const iop_row *row = place->row;
    if (row == NULL || row->field == IOP_NO_FIELD ||
        for_writing != ((row->access & IOP_WRITE) != 0)) {
        return 0;
    }
    return iop_twin_distance(place->block, iop_field_of(place->block, row));
}

void *iop_value_address(const iop_place *place, bool for_writing)
{
    const iop_row *row = place->row;
    const bool normalised = place->type == IOP_BOOLEAN || iop_type_size(place->type) == 3 ||
                            (for_writing && place->type == IOP_REAL32);
    if (rules_of(place) != &no_rules || normalised) {
        return NULL;
    }
    if (row == NULL) {
        return place->object != NULL && iop_object_has_variable(place->object) ? variable_of(place)
                                                                               : NULL;
    }
    const unsigned busy = for_writing ? IOP_COMPUTED | IOP_GUARDED | IOP_WATCHED | IOP_LIMITED
                                      : IOP_COMPUTED | IOP_ACKNOWLEDGED;
    if (row->field == IOP_NO_FIELD || row->view != 0 || (field_flags(place) & busy) != 0) {
        return NULL;
    }
    return row->type == place->type && iop_field_is_variable(place->block, row, place->element)
               ? iop_field_address(place->block, iop_field_of(place->block, row), place->element)
               : NULL;
}

/* Strings and domains. Only a vendor's are writable. */

/* The length of a variable's value or of `data`. A string ends at a zero. */
static size_t length_of(const iop_object *object, const void *bytes)
{
    if (bytes == NULL) {
        return 0;
    }
    if (object->type != IOP_VISIBLE_STRING) {
        return size_of(object);
    }
    return iop_text_length(bytes, bytes == object->data ? SIZE_MAX : size_of(object));
}

static iop_abort read_vendor_bytes(const iop_place *place, uint8_t origin, iop_window *window)
{
    const iop_object *object = place->object;
    iop_request request = request_for(place, origin, 0);
    request.bytes = iop_object_has_variable(object) ? variable_of(place) : object->data;
    request.size = length_of(object, request.bytes);
    const iop_object_rules *rules = rules_of(place);
    const iop_abort refusal = rules->read != NULL ? rules->read(&request) : IOP_ABORT_NONE;
    if (refusal == IOP_ABORT_NONE) {
        iop_window_append(window, request.bytes, request.size);
    }
    return refusal;
}

iop_abort iop_value_read(const iop_place *place, uint8_t origin, iop_window *window)
{
    if (iop_type_is_number(place->type)) {
        int64_t number = 0;
        const iop_abort refusal = iop_value_get(place, origin, &number);
        if (refusal == IOP_ABORT_NONE) {
            iop_window_append_number(window, (uint64_t)number, iop_type_size(place->type));
        }
        return refusal;
    }
    if (place->row == NULL) {
        return read_vendor_bytes(place, origin, window);
    }
    place->block->table->behaviour->get_bytes(place->block, place->row->field, place->element,
                                              window);
    return IOP_ABORT_NONE;
}

static iop_abort check_size(const iop_place *place, size_t size)
{
    size_t most = iop_type_size(place->type);
    size_t least = most;
    if (most == 0) {
        const bool bounded = place->object->size != 0;
        most = bounded ? size_of(place->object) : SIZE_MAX;
        least = bounded && place->type != IOP_VISIBLE_STRING ? most : 0;
    }
    if (size > most) {
        return IOP_ABORT_TOO_LONG;
    }
    return size < least ? IOP_ABORT_TOO_SHORT : IOP_ABORT_NONE;
}

static iop_request bytes_request(const iop_place *place, uint8_t origin, const uint8_t *bytes,
                                 size_t size)
{
    iop_request request = request_for(place, origin, 0);
    request.bytes = bytes;
    request.size = size;
    return request;
}

iop_abort iop_value_check_bytes(const iop_place *place, uint8_t origin, const uint8_t *bytes,
                                size_t size)
{
    const iop_abort refusal = check_size(place, size);
    if (refusal != IOP_ABORT_NONE) {
        return refusal;
    }
    if (iop_type_is_number(place->type)) {
        int64_t stored = 0;
        return iop_value_check(place, origin, iop_type_decode(place->type, bytes), &stored);
    }
    iop_request request = bytes_request(place, origin, bytes, size);
    return rules_of(place)->check != NULL ? rules_of(place)->check(&request) : IOP_ABORT_NONE;
}

iop_abort iop_value_write(const iop_place *place, uint8_t origin, const uint8_t *bytes, size_t size)
{
    if (iop_type_is_number(place->type) && size == iop_type_size(place->type)) {
        return iop_value_put(place, origin, iop_type_decode(place->type, bytes));
    }
    const iop_abort refusal = iop_value_check_bytes(place, origin, bytes, size);
    if (refusal != IOP_ABORT_NONE) {
        return refusal;
    }
    if (place->object->size != 0) {
        uint8_t *variable = variable_of(place);
        if (size != 0) {
            memmove(variable, bytes, size);
        }
        memset(variable + size, 0, size_of(place->object) - size);
    }
    if (rules_of(place)->write != NULL) {
        const iop_request request = bytes_request(place, origin, bytes, size);
        rules_of(place)->write(&request);
    }
    return IOP_ABORT_NONE;
}

iop_abort iop_value_write_initial(const iop_place *place)
{
    const iop_object *object = place->object;
    if (iop_type_is_number(place->type)) {
        return iop_value_put(place, IOP_ORIGIN_LOAD, with_node_id(place, iop_value_initial(place)));
    }
    const void *bytes = object->data;
    if (bytes == NULL && object->size != 0) {
        bytes = memset(variable_of(place), 0, size_of(object));
    }
    return iop_value_write(place, IOP_ORIGIN_LOAD, bytes, length_of(object, bytes));
}

void iop_value_mark_sent(const iop_place *place)
{
    iop_value_acknowledge(place);
    if (iop_value_twin(place, false) != 0) {
        iop_block *block = place->block;
        uint16_t *word = iop_field_address(block, iop_field_of(block, place->row), place->element);
        word[block->channel_count] = 0;
    }
}
