/*
 * A lumped model of one mould cavity, with a pressure sensor near the gate and a thermocouple at
 * the end of the flow path. It is plausible, and fitted to no real mould.
 */
#ifndef IOP_CLI_CAVITY_H
#define IOP_CLI_CAVITY_H

#include <stdint.h>

typedef enum drive {
    DRIVE_OPEN,   /* the mould is open or empty */
    DRIVE_INJECT, /* the screw runs at constant speed */
    DRIVE_HOLD,   /* it holds a pressure */
    DRIVE_COOL    /* it has let go */
} drive;

typedef struct cavity {
    double filled; /* 1 is full; more is compressed melt */
    double melt_c; /* the part's mean temperature */
    double wall_c; /* at the thermocouple */
    double pressure_bar;
    double drift_pc; /* what leakage has added to the charge */
    uint32_t noise;
} cavity;

cavity cavity_new(void);
void cavity_step(cavity *self, drive screw, double holding_bar, double step_s);

/* What the converters deliver, with drift and noise: in 0.001 pC and 0.001 °C. */
int32_t cavity_charge(const cavity *self);
int32_t cavity_temperature(cavity *self);

#define CAVITY_PC_PER_BAR 9.4

#endif
