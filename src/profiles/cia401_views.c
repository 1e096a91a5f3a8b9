/* Between what the analogue blocks store and the types in which CiA 401 shows it. */
#include "../blocks/analog_block.h"
#include "../signal/floats.h"
#include "../signal/real32.h"
#include "cia401_rows.h"

static int64_t show_counts(const iop_analog *self, const iop_row *row, unsigned n, int32_t counts)
{
    const uint32_t aligned = iop_analog_aligned(self, counts);
    if (row->view == AS_COUNTS) {
        return counts;
    }
    switch (row->type) {
    case IOP_REAL32:
        return iop_bits_of(iop_analog_convert(self, n, counts));
    case IOP_INTEGER8:
        return (int8_t)(aligned >> 24);
    case IOP_INTEGER32:
        return (int32_t)aligned;
    default:
        return aligned;
    }
}

static int64_t show_setting(const iop_row *row, int64_t stored)
{
    const uint32_t bits = (uint32_t)stored;
    const int64_t integer = row->view == AS_SIGNED ? (int64_t)(int32_t)bits : (int64_t)bits;
    if ((stored & IOP_SETTING_IS_REAL) != 0) {
        return iop_type_convert(bits, IOP_REAL32, row->type);
    }
    return row->view == AS_WRITTEN ? bits : iop_type_convert(integer, IOP_INTEGER64, row->type);
}

int64_t iop_cia401_show(const iop_block *block, const iop_row *row, unsigned element,
                        int64_t stored)
{
    if (row->view >= AS_SIGNED) {
        return show_setting(row, stored);
    }
    const iop_analog *self = iop_const_analog_of(block);
    /* An input's views share the word's field, so that sending any of them counts. */
    if (row->field == ANALOG_WORD) {
        stored = iop_counts_load(self, element, COUNTS_VALUE, (uint16_t)stored);
    }
    return show_counts(self, row, element, (int32_t)stored);
}

iop_abort iop_cia401_take(const iop_block *block, const iop_row *row, unsigned element,
                          int64_t *value)
{
    const iop_analog *self = iop_const_analog_of(block);
    const uint32_t bits = (uint32_t)*value;
    if (row->view >= AS_SIGNED) {
        *value = bits | (row->type == IOP_REAL32 ? IOP_SETTING_IS_REAL : 0);
    } else if (row->type == IOP_REAL32) {
        *value = iop_analog_unconvert(self, element, iop_float_of(bits));
    } else if (row->view == AS_VALUE) {
        *value = iop_analog_unaligned(self, row->type == IOP_INTEGER8 ? bits << 24 : bits);
    }
    return IOP_ABORT_NONE;
}
