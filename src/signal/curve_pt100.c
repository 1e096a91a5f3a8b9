/* Pt100: values of the function of IEC 60751. Its tables round to 0.01 Ω. */
#include "curve.h"

/* mΩ, 0.1 °C, bow */
static const iop_curve_point points[] = {
    {18520, -2000, 38}, {31335, -1700, 31},   {43876, -1400, 26},
    {56193, -1100, 21}, {68325, -800, 30},    {84271, -400, 24},
    {100000, 0, 3055},  {267562, 4600, 2196}, {390481, 8500, 0},
};

const struct iop_curve_table *iop_curve_pt100(void)
{
    static const struct iop_curve_table table = {IOP_CURVE(points), .margin = 5};
    return &table;
}
