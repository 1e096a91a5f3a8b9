/* Between a fixed value and the four types in which CiA 404 shows it. */
#include "../dictionary/field.h"
#include "../signal/fixed.h"
#include "cia404_rows.h"

int64_t iop_cia404_show_with(uint8_t type, unsigned digits, int64_t stored)
{
    return type == IOP_REAL32 ? iop_fixed_to_real32(stored) : iop_fixed_to_integer(stored, digits);
}

iop_abort iop_cia404_take_with(uint8_t type, unsigned digits, int64_t *value)
{
    *value = type == IOP_REAL32 ? iop_fixed_from_real32((uint32_t)*value)
                                : iop_fixed_from_integer((int32_t)*value, digits);
    if (*value > IOP_FIXED_MOST) {
        return IOP_ABORT_TOO_HIGH;
    }
    return *value < -IOP_FIXED_MOST ? IOP_ABORT_TOO_LOW : IOP_ABORT_NONE;
}

unsigned iop_cia404_digits(const iop_block *block, const iop_row *row, unsigned element)
{
    if (row->view == NO_DIGITS) {
        return 0;
    }
    const iop_field *digits = &block->table->behaviour->fields[row->view - DIGITS(0)];
    return iop_field_array(block, digits)[element % block->channel_count];
}

int64_t iop_cia404_show(const iop_block *block, const iop_row *row, unsigned element,
                        int64_t stored)
{
    return iop_cia404_show_with(row->type, iop_cia404_digits(block, row, element), stored);
}

iop_abort iop_cia404_take(const iop_block *block, const iop_row *row, unsigned element,
                          int64_t *value)
{
    return iop_cia404_take_with(row->type, iop_cia404_digits(block, row, element), value);
}
