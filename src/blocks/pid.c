#include "pid.h"

#include <stdbool.h>

/* The time constant of each of the derivative's two filters, as a share of Tv. */
#define FILTER_SHARE 0.125F

/* Kahan's summation. Without `volatile`, a build with -ffast-math would cancel it out. */
static void add(iop_sum *sum, float step)
{
    const float wanted = step + sum->dropped;
    volatile const float total = sum->value + wanted;
    volatile const float taken = total - sum->value;
    sum->value = total;
    sum->dropped = wanted - taken;
}

void iop_pid_start(iop_pid *self, float integral)
{
    self->integral = (iop_sum){integral, 0};
    self->withheld = (iop_sum){0, 0};
    self->slopes[0] = 0;
    self->slopes[1] = 0;
}

void iop_pid_resume(iop_pid *self, float error)
{
    const float integral = self->integral.value;
    self->withheld.value = integral != 0 ? error - self->sides[integral < 0].edge : error;
}

/* The second filter keeps the noise of fast samples from the output. */
static float filter_slope(iop_pid *self, float change, float elapsed, float rate_time)
{
    if (rate_time == 0) {
        self->slopes[0] = 0;
        self->slopes[1] = 0;
        return 0;
    }
    const float weight = 1.0F / (FILTER_SHARE * rate_time + elapsed);
    self->slopes[0] += (change - self->slopes[0] * elapsed) * weight;
    self->slopes[1] += (self->slopes[0] - self->slopes[1]) * elapsed * weight;
    return self->slopes[1];
}

/* The terms meet as an error, so that the output has no jump where the gains differ. */
static float output_for(const iop_pid *self, const iop_pid_side *side, float error)
{
    const iop_pid_side *heating = &self->sides[IOP_SIDE_HEATING];
    const iop_pid_side *cooling = &self->sides[IOP_SIDE_COOLING];
    const float demand = error - self->withheld.value + self->integral.value * side->inverse;
    if (demand > heating->edge) {
        return heating->gain * (demand - heating->edge);
    }
    return demand < cooling->edge ? cooling->gain * (demand - cooling->edge) : 0;
}

static void integrate(iop_pid *self, bool cools, float error, float elapsed)
{
    const iop_pid_side *side = &self->sides[cools];
    const float share = iop_limit(side->reset_rate * elapsed, 0, 1);
    add(&self->integral, side->gain * (error - self->withheld.value - side->edge) * share);
    add(&self->withheld, -self->withheld.value * share);
    /* It stops at 0, where the other side's parameters take over. */
    if (cools ? self->integral.value > 0 : self->integral.value < 0) {
        self->integral = (iop_sum){0, 0};
    }
}

float iop_pid_step(iop_pid *self, float error, float change, float elapsed)
{
    const float integral = iop_limit(self->integral.value, self->lowest, self->highest);
    const bool cools = integral != 0 ? integral < 0 : error < self->withheld.value;
    const iop_pid_side *side = &self->sides[cools];
    const float damped =
        error - side->rate_time * filter_slope(self, change, elapsed, side->rate_time);
    self->integral.value = integral;
    if (side->reset_rate == 0) {
        self->integral = (iop_sum){0, 0};
        self->withheld = (iop_sum){0, 0};
    } else {
        /* Anti-windup: nothing accumulates while the error pushes the output against a limit. */
        const float before = output_for(self, side, damped);
        if (error > side->edge ? before < self->highest : before > self->lowest) {
            integrate(self, cools, error, elapsed);
        }
    }
    return iop_limit(output_for(self, side, damped), self->lowest, self->highest);
}
