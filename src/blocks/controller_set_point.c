/* From the selected set point to the effective one: the soft start and the ramps. */
#include "controller_block.h"

#include "../signal/integers.h"

#define MINUTE_US INT64_C(60000000)

static int64_t goal_of(const iop_controllers *self, unsigned n)
{
    const iop_loop *loop = &self->loops[n];
    const int64_t soft = self->fixed[CONTROLLER_SOFT_SET_POINT][n];
    return loop->soft_phase != SOFT_OVER && soft < loop->target ? soft : loop->target;
}

static void enter_soft_phase(iop_controllers *self, unsigned n, uint8_t phase)
{
    self->loops[n].soft_phase = phase;
    self->loops[n].is_prepared = false;
    (void)iop_controller_prepare(self, n);
}

void iop_controller_begin_set_point(iop_controllers *self, unsigned n, bool may_be_soft)
{
    iop_loop *loop = &self->loops[n];
    self->set_point[n] = self->value[n];
    if (may_be_soft && self->soft_start[n] != 0 && (loop->traits & MODE_HEATS) != 0 &&
        self->value[n] < self->fixed[CONTROLLER_SOFT_SET_POINT][n]) {
        enter_soft_phase(self, n, SOFT_RISING);
        loop->soft_origin = self->value[n];
    }
}

/* A loop may only creep up to its goal, and one with no integral stops within its band. */
static bool is_close_enough(const iop_controllers *self, unsigned n)
{
    const iop_loop *loop = &self->loops[n];
    const iop_pid_side *heating = &loop->pid.sides[IOP_SIDE_HEATING];
    const int64_t goal = goal_of(self, n);
    const float droop = heating->reset_rate == 0 ? loop->pid.highest * heating->inverse : 0;
    return iop_controller_real(goal - self->value[n]) <=
           iop_controller_real(goal - loop->soft_origin) / 20 + heating->edge + droop;
}

static void continue_soft_start(iop_controllers *self, unsigned n)
{
    iop_loop *loop = &self->loops[n];
    const int64_t now_us = (int64_t)self->block.dictionary->now_us;
    const int64_t hold_us = (int64_t)self->soft_hold_s[n] * 1000000;
    if (loop->soft_phase == SOFT_RISING && is_close_enough(self, n)) {
        loop->soft_phase = SOFT_HOLDING;
        loop->soft_origin = now_us;
    }
    if (self->soft_start[n] == 0 ||
        (loop->soft_phase == SOFT_HOLDING && now_us - loop->soft_origin >= hold_us)) {
        enter_soft_phase(self, n, SOFT_OVER);
    }
}

void iop_controller_move_set_point(iop_controllers *self, unsigned n, uint32_t elapsed_us)
{
    iop_loop *loop = &self->loops[n];
    if (loop->soft_phase != SOFT_OVER) {
        continue_soft_start(self, n);
    }
    const int64_t way = goal_of(self, n) - self->set_point[n];
    int64_t step = way;
    if (way != 0) {
        const int64_t rate = self->fixed[way > 0 ? CONTROLLER_RAMP_UP : CONTROLLER_RAMP_DOWN][n];
        if (rate != 0) {
            const int64_t most = iop_fixed_scale(rate, elapsed_us, MINUTE_US);
            step = iop_clamp(way, -most, most);
        }
        self->set_point[n] += step;
        iop_pid_move_set_point(&loop->pid, iop_controller_real(step));
    }
    self->has_news |= loop->is_ramping != (step != way);
    loop->is_ramping = step != way;
}
