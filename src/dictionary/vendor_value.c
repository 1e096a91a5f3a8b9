#include "vendor_value.h"

#include "../signal/real32.h"
#include "../signal/text.h"
#include "field.h"
#include "stack_entries.h"
#include "value.h"

#include <string.h>

static const iop_object_rules *rules_of(const iop_place *place)
{
    static const iop_object_rules none = {.struct_size = sizeof none};
    return place->object->rules != NULL ? place->object->rules : &none;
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

/* Whether the value is a stack's to keep, and one that keeps values is attached. */
static bool is_in_stack(const iop_place *place)
{
    return (place->object->access & IOP_IN_STACK) != 0 && place->stack != NULL &&
           place->stack->objects != NULL;
}

/* Numbers */

/* That of a view's source, or else the entry's own. */
static uint8_t inner_type(const iop_place *place)
{
    return place->row != NULL ? place->row->type : place->type;
}

iop_abort iop_vendor_show(const iop_place *place, uint8_t origin, int64_t *number)
{
    iop_request request =
        request_for(place, origin, iop_type_convert(*number, inner_type(place), place->type));
    const iop_object_rules *rules = rules_of(place);
    const iop_abort refusal = rules->read != NULL ? rules->read(&request) : IOP_ABORT_NONE;
    *number = iop_type_saturate(place->type, request.number);
    return refusal;
}

static iop_abort read_in_stack(const iop_place *place, uint8_t origin, int64_t *number)
{
    iop_request request;
    iop_stack_request(place, origin, *number, &request);
    const iop_abort refusal = place->stack->objects->read(&request);
    *number = request.number;
    return refusal;
}

iop_abort iop_vendor_get(const iop_place *place, uint8_t origin, int64_t *number)
{
    const iop_object *object = place->object;
    if (place->row == NULL) {
        *number = object->size != 0 ? iop_type_load(object->type, variable_of(place))
                                    : iop_with_node_id(place, object->initial);
    }
    const iop_abort refusal =
        is_in_stack(place) ? read_in_stack(place, origin, number) : IOP_ABORT_NONE;
    return refusal != IOP_ABORT_NONE ? refusal : iop_vendor_show(place, origin, number);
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
    return refusal != IOP_ABORT_NONE ? refusal : iop_type_fit(inner_type(place), inner);
}

iop_abort iop_vendor_check(const iop_place *place, int64_t initial, int64_t *stored)
{
    *stored = initial;
    iop_abort refusal = iop_type_fit(place->type, stored);
    if (refusal == IOP_ABORT_NONE) {
        iop_request request = request_for(place, IOP_ORIGIN_LOAD, *stored);
        refusal = check_as_vendor(place, &request, stored);
    }
    return refusal != IOP_ABORT_NONE ? refusal : iop_row_take(place, stored);
}

static iop_abort keep(const iop_place *place, uint8_t origin, int64_t number)
{
    if (iop_written_row(place) != NULL) {
        return iop_row_put(place, origin, number);
    }
    if ((place->object->access & IOP_IN_STACK) != 0) {
        return is_in_stack(place) ? iop_stack_put(place, origin, number) : IOP_ABORT_WRONG_STATE;
    }
    if (place->object->size != 0 && origin < IOP_ONLY_CHECK) {
        iop_type_store(place->type, variable_of(place), number);
    }
    return IOP_ABORT_NONE;
}

iop_abort iop_vendor_put(const iop_place *place, uint8_t origin, int64_t number)
{
    iop_request request = request_for(place, origin % IOP_ONLY_CHECK, number);
    iop_abort refusal = check_as_vendor(place, &request, &number);
    if (refusal == IOP_ABORT_NONE) {
        refusal = keep(place, origin, number);
    }
    if (refusal == IOP_ABORT_NONE && origin < IOP_ONLY_CHECK && rules_of(place)->write != NULL) {
        rules_of(place)->write(&request);
    }
    return refusal;
}

int64_t iop_vendor_initial(const iop_place *place)
{
    iop_request request = request_for(place, IOP_ORIGIN_LOAD, place->object->initial);
    if (rules_of(place)->initial != NULL) {
        rules_of(place)->initial(&request);
    }
    return request.number;
}

void *iop_vendor_address(const iop_place *place, bool for_writing)
{
    if (place->object->rules != NULL) {
        return NULL;
    }
    if (place->row != NULL) {
        return place->type == place->row->type ? iop_row_address(place, for_writing) : NULL;
    }
    return iop_object_has_variable(place->object) ? variable_of(place) : NULL;
}

/* Strings and domains */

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

iop_abort iop_vendor_read_bytes(const iop_place *place, uint8_t origin, iop_window *window)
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

static iop_abort check_size(const iop_object *object, size_t size)
{
    if (object->size == 0 || size == object->size) {
        return IOP_ABORT_NONE;
    }
    if (size > object->size) {
        return IOP_ABORT_TOO_LONG;
    }
    return object->type == IOP_VISIBLE_STRING ? IOP_ABORT_NONE : IOP_ABORT_TOO_SHORT;
}

iop_abort iop_vendor_write_bytes(const iop_place *place, uint8_t origin, const uint8_t *bytes,
                                 size_t size)
{
    const iop_object_rules *rules = rules_of(place);
    iop_request request = request_for(place, origin % IOP_ONLY_CHECK, 0);
    request.bytes = bytes;
    request.size = size;
    iop_abort refusal = check_size(place->object, size);
    if (refusal == IOP_ABORT_NONE && rules->check != NULL) {
        refusal = rules->check(&request);
    }
    if (refusal != IOP_ABORT_NONE || origin >= IOP_ONLY_CHECK) {
        return refusal;
    }
    if (place->object->size != 0) {
        uint8_t *variable = variable_of(place);
        if (size != 0) {
            memmove(variable, bytes, size);
        }
        memset(variable + size, 0, size_of(place->object) - size);
    }
    if (rules->write != NULL) {
        request.bytes = bytes; /* a check can convert only a number */
        request.size = size;
        rules->write(&request);
    }
    return IOP_ABORT_NONE;
}

/* Defaults */

/* A write with no variable behind it is a command, which a default must not give. */
static bool has_own_default(const iop_place *place, bool of_parameters)
{
    const iop_object *object = place->object;
    if ((object->access & IOP_IN_STACK) != 0) {
        return of_parameters && is_in_stack(place);
    }
    if (((place->access & IOP_STORED) != 0) != of_parameters) {
        return false;
    }
    if (place->row != NULL) {
        return (object->access & IOP_HAS_INITIAL) != 0;
    }
    return of_parameters || ((object->access & IOP_WRITE) != 0 && object->size != 0);
}

iop_abort iop_vendor_set_default(const iop_place *place, bool of_parameters)
{
    const iop_object *object = place->object;
    if (!has_own_default(place, of_parameters)) {
        return IOP_ABORT_NONE;
    }
    if (iop_type_is_number(place->type)) {
        return iop_value_put(place, IOP_ORIGIN_LOAD,
                             iop_with_node_id(place, iop_vendor_initial(place)));
    }
    const void *bytes = object->data;
    if (bytes == NULL && object->size != 0) {
        bytes = memset(variable_of(place), 0, size_of(object));
    }
    return iop_vendor_write_bytes(place, IOP_ORIGIN_LOAD, bytes, length_of(object, bytes));
}
