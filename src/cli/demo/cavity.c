#include "cavity.h"

#include <math.h>

#define MOULD_C        50.0
#define MELT_C         230.0
#define FREEZING_C     175.0
#define FILLING_S      0.55
#define PRESSURE_PLACE 0.35 /* the share of the cavity that is full when melt reaches a sensor */
#define WALL_PLACE     0.995
#define FLOW_BAR       14.0   /* drives the melt from the sensor to the end of the cavity */
#define STIFFNESS_BAR  5000.0 /* for a compression of the whole volume */
#define SHRINKAGE      0.0011 /* of the volume, for each kelvin */
#define COOLING_S      0.95
#define GATE_S         0.05 /* how fast the cavity follows the holding pressure through a hot gate */
#define WALL_S         0.06
#define WALL_SHARE     0.3 /* of the difference between melt and mould, at the wall */
#define DRIFT_PC_PER_S 4.0

cavity cavity_new(void)
{
    return (cavity){.melt_c = MELT_C, .wall_c = MOULD_C, .noise = 75};
}

static double compression(const cavity *self)
{
    return self->filled - 1 - SHRINKAGE * (MELT_C - self->melt_c);
}

void cavity_step(cavity *self, drive screw, double holding_bar, double step_s)
{
    const double gate = fmax(0, (self->melt_c - FREEZING_C) / (MELT_C - FREEZING_C));
    if (screw == DRIVE_OPEN) {
        self->filled = 0;
        self->melt_c = MELT_C;
    } else if (screw == DRIVE_INJECT) {
        self->filled += step_s / FILLING_S;
    } else if (screw == DRIVE_HOLD) {
        self->filled += (holding_bar / STIFFNESS_BAR - compression(self)) * gate * step_s / GATE_S;
    }
    if (self->filled >= 1) {
        self->melt_c += (MOULD_C - self->melt_c) * step_s / COOLING_S;
    }
    const double flowed = fmin(1, (self->filled - PRESSURE_PLACE) / (1 - PRESSURE_PLACE));
    self->pressure_bar = FLOW_BAR * fmax(0, flowed) * gate;
    self->pressure_bar += STIFFNESS_BAR * fmax(0, compression(self));

    const double share = self->filled >= WALL_PLACE ? WALL_SHARE : 0;
    self->wall_c += (MOULD_C + share * (self->melt_c - MOULD_C) - self->wall_c) * step_s / WALL_S;
    self->drift_pc += DRIFT_PC_PER_S * step_s;
}

/* From -1 to 1, and the same in every run. */
static double noise(cavity *self)
{
    self->noise = self->noise * 1664525U + 1013904223U;
    return self->noise / 2147483648.0 - 1;
}

int32_t cavity_charge(const cavity *self)
{
    return (int32_t)lround(1000 * (self->pressure_bar * CAVITY_PC_PER_BAR + self->drift_pc));
}

int32_t cavity_temperature(cavity *self)
{
    return (int32_t)lround(1000 * (self->wall_c + 0.1 * noise(self)));
}
