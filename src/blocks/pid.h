/*
 * The PID law, with a side for heating and one for cooling. Outputs are in percent, times in
 * seconds, and the error is set point minus value. docs/controller.md has the formulas.
 */
#ifndef IOP_PID_H
#define IOP_PID_H

#include <stdint.h>

enum iop_side {
    IOP_SIDE_HEATING,
    IOP_SIDE_COOLING,
    IOP_SIDE_COUNT
};

/* What the set-up has worked out, so that the cycle only multiplies. */
typedef struct iop_pid_side {
    float gain;       /* percent for each unit of error */
    float inverse;    /* of the gain */
    float reset_rate; /* 1 / Tn, or 0 */
    float rate_time;  /* Tv */
    float edge;       /* the error at which this side's neutral zone ends */
} iop_pid_side;

/* A sum that keeps what rounding drops: a step can be a billionth of it. */
typedef struct iop_sum {
    float value;
    float dropped;
} iop_sum;

typedef struct iop_pid {
    iop_pid_side sides[IOP_SIDE_COUNT];
    float withheld_share; /* 1 - the set-point weight */
    float lowest;
    float highest;
    iop_sum integral;
    iop_sum withheld; /* of the error; it fades with Tn */
    float slopes[2];  /* of the value, after the first and the second filter */
} iop_pid;

static inline float iop_limit(float value, float lowest, float highest)
{
    if (value < lowest) {
        return lowest;
    }
    return value > highest ? highest : value;
}

/* Starts afresh from an integral, as if the value stood at the set point. */
void iop_pid_start(iop_pid *self, float integral);

/* After a start: withholds all of the error, so that the output goes on from the integral. */
void iop_pid_resume(iop_pid *self, float error);

static inline void iop_pid_move_set_point(iop_pid *self, float change)
{
    self->withheld.value += self->withheld_share * change;
}

/* The output, after `elapsed` in which the value has moved by `change`. */
float iop_pid_step(iop_pid *self, float error, float change, float elapsed);

#endif
