#include "value.h"

#include "../signal/real32.h"
#include "field.h"

/* A profile's rows */

int64_t iop_row_show(const iop_place *place, int64_t stored)
{
    const iop_row *row = place->row;
    if (row->view != 0) {
        stored = place->block->table->show(place->block, row, place->element, stored);
    }
    return iop_type_saturate(row->type, stored);
}

static iop_abort convert_for_field(const iop_place *place, int64_t *number)
{
    const iop_row *row = place->row;
    return row->view != 0 ? place->block->table->take(place->block, row, place->element, number)
                          : IOP_ABORT_NONE;
}

iop_abort iop_row_take(const iop_place *place, int64_t *number)
{
    const iop_abort refusal = convert_for_field(place, number);
    return refusal != IOP_ABORT_NONE
               ? refusal
               : iop_field_check(place->block, place->row, place->element, *number);
}

/* A check may follow a link, so this saves the stack frame of iop_row_take(). */
iop_abort iop_row_put(const iop_place *place, uint8_t origin, int64_t number)
{
    iop_abort refusal = convert_for_field(place, &number);
    if (refusal == IOP_ABORT_NONE) {
        refusal = iop_field_check(place->block, place->row, place->element, number);
    }
    if (refusal == IOP_ABORT_NONE && origin < IOP_ONLY_CHECK) {
        iop_field_set(place->block, place->row, place->element, number, origin);
    }
    return refusal;
}

/* A row with no field has one that is computed. */
static const iop_field *field_at(const iop_place *place)
{
    static const iop_field none = {.flags = IOP_COMPUTED};
    const iop_row *row = place->row;
    return row == NULL || row->field == IOP_NO_FIELD ? &none : iop_field_of(place->block, row);
}

void *iop_row_address(const iop_place *place, bool for_writing)
{
    const iop_field *field = field_at(place);
    const unsigned busy = for_writing ? IOP_COMPUTED | IOP_GUARDED | IOP_WATCHED | IOP_LIMITED
                                      : IOP_COMPUTED | IOP_ACKNOWLEDGED;
    return (field->flags & busy) == 0 && place->row->view == 0 &&
                   iop_field_is_variable(place->block, place->row, place->element)
               ? iop_field_address(place->block, field, place->element)
               : NULL;
}

/* Any place */

/* A keeper comes after the row and not around it, so that their stack frames do not add up. */
iop_abort iop_value_get(const iop_place *place, uint8_t origin, int64_t *number)
{
    const iop_row *row = place->row;
    if (row == NULL) {
        *number = place->highest_sub;
    } else if (place->keeper == NULL ||
               (row->access & (IOP_READ | IOP_CONSTANT | IOP_STORED)) != 0) {
        *number = iop_row_show(place, iop_field_get(place->block, row, place->element));
    } else {
        *number = iop_row_show(place, place->object->initial); /* a view of a command */
    }
    return place->keeper != NULL ? place->keeper->get_number(place, origin, number)
                                 : IOP_ABORT_NONE;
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

iop_abort iop_value_put(const iop_place *place, uint8_t origin, int64_t number)
{
    iop_abort refusal = iop_type_fit(place->type, &number);
    if (refusal == IOP_ABORT_NONE) {
        refusal = place->keeper != NULL ? place->keeper->put_number(place, origin, number)
                                        : iop_row_put(place, origin, number);
    }
    if (refusal != IOP_ABORT_NONE && origin == IOP_ORIGIN_CYCLIC &&
        iop_written_row(place) != NULL && place->block->table->behaviour->refuse != NULL) {
        place->block->table->behaviour->refuse(place->block, place->row->field, place->element);
    }
    return refusal;
}

iop_abort iop_value_read(const iop_place *place, uint8_t origin, iop_window *window)
{
    if (iop_type_is_number(place->type)) {
        int64_t number = 0;
        const iop_abort refusal = iop_value_get(place, origin, &number);
        if (refusal == IOP_ABORT_NONE) {
            uint8_t bytes[4];
            iop_put32(bytes, (uint32_t)number);
            iop_window_append(window, bytes, iop_type_size(place->type));
        }
        return refusal;
    }
    if (place->row == NULL) {
        return place->keeper->read_bytes(place, origin, window);
    }
    place->block->table->behaviour->get_bytes(place->block, place->row->field, place->element,
                                              window);
    return IOP_ABORT_NONE;
}

iop_abort iop_value_write(const iop_place *place, uint8_t origin, const uint8_t *bytes, size_t size)
{
    const size_t whole = iop_type_size(place->type);
    if (whole == 0) {
        return place->keeper->write_bytes(place, origin, bytes, size);
    }
    if (size != whole) {
        return size > whole ? IOP_ABORT_TOO_LONG : IOP_ABORT_TOO_SHORT;
    }
    return iop_value_put(place, origin, iop_type_decode(place->type, bytes));
}

void *iop_value_address(const iop_place *place, bool for_writing)
{
    if (place->type == IOP_BOOLEAN || iop_type_size(place->type) == 3 ||
        (for_writing && place->type == IOP_REAL32)) {
        return NULL;
    }
    return place->object != NULL ? place->keeper->address(place, for_writing)
                                 : iop_row_address(place, for_writing);
}

size_t iop_value_twin(const iop_place *place, bool for_writing)
{
    const size_t distance = iop_twin_distance(place->block, field_at(place));
    return distance != 0 && for_writing == ((place->row->access & IOP_WRITE) != 0) ? distance : 0;
}

bool iop_value_is_acknowledged(const iop_place *place)
{
    return (field_at(place)->flags & IOP_ACKNOWLEDGED) != 0;
}

void iop_value_acknowledge(const iop_place *place)
{
    if (iop_value_is_acknowledged(place)) {
        place->block->table->behaviour->acknowledge(place->block, place->row->field,
                                                    place->element);
        place->block->dictionary->pending = true;
    }
}

void iop_value_mark_sent(const iop_place *place)
{
    iop_value_acknowledge(place);
    if (iop_value_twin(place, false) != 0) {
        iop_block *block = place->block;
        uint16_t *word = iop_field_address(block, field_at(place), place->element);
        word[block->channel_count] = 0;
    }
}
