/* A time-proportioned switching output: at most one pulse in each period. */
#ifndef IOP_CONTROLLER_PULSES_H
#define IOP_CONTROLLER_PULSES_H

#include <stdbool.h>
#include <stdint.h>

typedef struct iop_pulses {
    uint32_t period_us;   /* no less than `shortest_us` */
    uint32_t shortest_us; /* of a pulse and of a pause */
    uint32_t period_left_us;
    uint32_t pulse_left_us;
    float duty;    /* as at the period's start */
    float owed_us; /* what coarse cycles and the shortest pulse have kept from the output */
} iop_pulses;

/* Ends the pulse and the period, so that the next step begins afresh. */
void iop_pulses_restart(iop_pulses *self);

/* `duty` is from 0 to 1. With 0, a pulse ends at once. */
void iop_pulses_step(iop_pulses *self, float duty, uint32_t elapsed_us);

static inline bool iop_pulses_are_on(const iop_pulses *self)
{
    return self->pulse_left_us != 0;
}

/* The time until the output may change, or UINT32_MAX. */
static inline uint32_t iop_pulses_due_us(const iop_pulses *self)
{
    if (self->pulse_left_us != 0) {
        return self->pulse_left_us;
    }
    return self->period_left_us != 0 ? self->period_left_us : UINT32_MAX;
}

#endif
