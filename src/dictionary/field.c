#include "field.h"

#include <string.h>

uint8_t *iop_field_array(const iop_block *block, const iop_field *field)
{
    uint8_t *array = NULL;
    memcpy((void *)&array, (const uint8_t *)block + field->offset, sizeof array);
    return array;
}

void *iop_field_address(iop_block *block, const iop_field *field, unsigned element)
{
    return field->extent == IOP_SINGLE
               ? (uint8_t *)block + field->offset
               : iop_field_array(block, field) + (size_t)element * field->size;
}

bool iop_row_is_home(const iop_block *block, const iop_row *row)
{
    const iop_row *first = block->table->rows;
    while (first < row && (first->field != row->field || (first->access & IOP_STORED) == 0)) {
        first++;
    }
    return first == row && (row->access & IOP_STORED) != 0;
}

int64_t iop_field_get(iop_block *block, const iop_row *row, unsigned element)
{
    if (row->field == IOP_NO_FIELD) {
        return row->initial;
    }
    const iop_field *field = iop_field_of(block, row);
    if ((field->flags & IOP_COMPUTED) != 0) {
        return block->table->behaviour->get(block, row->field, element);
    }
    return iop_type_load(field->type, iop_field_address(block, field, element));
}

int64_t iop_field_initial(const iop_block *block, const iop_row *row, unsigned element)
{
    if ((iop_field_of(block, row)->flags & IOP_CONFIGURED) != 0) {
        return block->table->behaviour->initial(block, row->field, element);
    }
    return row->initial;
}

iop_abort iop_field_check(const iop_block *block, const iop_row *row, unsigned element,
                          int64_t value)
{
    const iop_field *field = iop_field_of(block, row);
    if ((field->flags & IOP_LIMITED) != 0) {
        if (value < field->lowest) {
            return IOP_ABORT_TOO_LOW;
        }
        if (field->highest != 0 && value > field->highest) {
            return IOP_ABORT_TOO_HIGH;
        }
    }
    if ((field->flags & IOP_GUARDED) != 0) {
        return block->table->behaviour->check(block, row->field, element, value);
    }
    return IOP_ABORT_NONE;
}

void iop_field_set(iop_block *block, const iop_row *row, unsigned element, int64_t value,
                   uint8_t origin)
{
    const iop_field *field = iop_field_of(block, row);
    if ((field->flags & (IOP_COMPUTED | IOP_WATCHED)) != 0) {
        block->table->behaviour->set(block, row->field, element, value, origin);
    } else {
        iop_type_store(field->type, iop_field_address(block, field, element), value);
    }
}
