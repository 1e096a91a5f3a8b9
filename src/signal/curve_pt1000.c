/* Pt1000: values of the function of IEC 60751. Its tables round to 0.1 Ω. */
#include "curve.h"

/* mΩ, 0.1 °C, bow */
static const iop_curve_point points[] = {
    {185201, -2000, 376}, {313350, -1700, 310},   {438764, -1400, 437},
    {602558, -1000, 336}, {763278, -600, 409},    {960859, -100, 15},
    {1000000, 0, 30550},  {2675619, 4600, 21960}, {3904811, 8500, 0},
};

const struct iop_curve_table *iop_curve_pt1000(void)
{
    static const struct iop_curve_table table = {IOP_CURVE(points), .margin = 50};
    return &table;
}
