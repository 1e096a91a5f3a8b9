/* The ranges and scalings with which inputs and outputs are configured. All zeros mean "none". */
#ifndef IOP_MEASURING_SETTINGS_H
#define IOP_MEASURING_SETTINGS_H

#include <ioprofile/measuring.h>

static inline bool iop_range_is_open(const iop_range *range)
{
    return range->start == 0 && range->end == 0;
}

static inline bool iop_range_is_proper(const iop_range *range)
{
    return range->start < range->end || iop_range_is_open(range);
}

static inline bool iop_scaling_is_unset(const iop_scaling *scaling)
{
    return (scaling->field_1 | scaling->value_1 | scaling->field_2 | scaling->value_2) == 0;
}

#endif
