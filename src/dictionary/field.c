#include "field.h"

#include "place.h"

void *iop_field_address(iop_block *block, const iop_field *field, unsigned element)
{
    if (field->extent == IOP_SINGLE) {
        return (uint8_t *)block + field->offset;
    }
    const size_t at = field->extent >= IOP_EACH_GROUP ? element / 8 : element;
    return iop_field_array(block, field) + at * field->size;
}

/* A bit for each line of an entry that the block has. */
static uint32_t line_mask(const iop_block *block, const iop_row *row, unsigned first)
{
    const unsigned width = 1U << iop_row_shift(row);
    const unsigned left = block->channel_count - first;
    const unsigned count = left < width ? left : width;
    return count < 32 ? (UINT32_C(1) << count) - 1 : UINT32_MAX;
}

bool iop_field_is_variable(const iop_block *block, const iop_row *row, unsigned element)
{
    return iop_field_of(block, row)->extent >= IOP_EACH_LINE
               ? row->type == IOP_UNSIGNED8 && element + 8 <= block->channel_count
               : row->type == iop_field_type(block, row);
}

static uint32_t get_lines(const uint8_t *bytes, unsigned first, uint32_t mask)
{
    uint32_t bits = 0;
    for (unsigned shift = 0; shift < 32 && mask >> shift != 0; shift += 8) {
        bits |= (uint32_t)*bytes++ << shift;
    }
    return bits >> first % 8 & mask;
}

static void set_lines(uint8_t *bytes, unsigned first, uint32_t mask, uint32_t bits)
{
    bits <<= first % 8;
    for (mask <<= first % 8; mask != 0; mask >>= 8, bits >>= 8, bytes++) {
        *bytes = (uint8_t)((*bytes & ~mask) | (bits & mask));
    }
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
    const void *memory = iop_field_address(block, field, element);
    return field->extent >= IOP_EACH_LINE
               ? get_lines(memory, element, line_mask(block, row, element))
               : iop_type_load(iop_field_type(block, row), memory);
}

int64_t iop_field_saved(iop_block *block, const iop_row *row, unsigned element)
{
    if (iop_field_of(block, row)->extent < IOP_EACH_LINE || row->initial == 0 ||
        iop_row_shift(row) == 0) {
        return iop_field_get(block, row, element);
    }
    const uint32_t mask = line_mask(block, row, element);
    return get_lines(iop_field_address(block, iop_field_of(block, row), element), element, mask) |
           ~mask;
}

int64_t iop_field_initial(const iop_block *block, const iop_row *row, unsigned element)
{
    const iop_field *field = iop_field_of(block, row);
    if ((field->flags & IOP_CONFIGURED) != 0) {
        return block->table->behaviour->initial(block, row->field, element);
    }
    if (field->extent >= IOP_EACH_LINE && row->initial != 0) {
        return line_mask(block, row, element);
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
    iop_mark_written(block);
    if ((field->flags & (IOP_COMPUTED | IOP_WATCHED)) != 0) {
        block->table->behaviour->set(block, row->field, element, value, origin);
        return;
    }
    void *memory = iop_field_address(block, field, element);
    if (field->extent >= IOP_EACH_LINE) {
        const uint32_t mask = line_mask(block, row, element);
        set_lines(memory, element, mask, (uint32_t)value);
        if (field->extent == IOP_EACH_TWINNED_LINE) {
            set_lines((uint8_t *)memory + iop_twin_distance(block, field), element, mask, 0);
        }
    } else {
        iop_type_store(iop_field_type(block, row), memory, value);
    }
    if (field->extent == IOP_EACH_TWINNED) {
        ((uint16_t *)memory)[block->channel_count] = 0;
    }
}
