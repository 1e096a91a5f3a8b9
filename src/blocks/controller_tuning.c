/* Between a controller and its tuner: which side is tuned, and what becomes of the result. */
#include "controller_block.h"

_Static_assert(IOP_TUNER_NO_MODEL - IOP_TUNER_DONE == IOP_TUNING_NO_MODEL,
               "the tuner's ends are in the order of iop_tuning_failure");

/* The tuner knows only heating. */
static float sign_of(const iop_loop *loop)
{
    return loop->tuned_side == IOP_SIDE_HEATING ? 1.0F : -1.0F;
}

static float mirrored_value(const iop_controllers *self, unsigned n)
{
    const iop_loop *loop = &self->loops[n];
    return sign_of(loop) * iop_controller_real(self->value[n] - loop->target);
}

/* With no idea of the delay, a long drive counts as long in flight and a brief one as brief. */
static float calm_s(const iop_controllers *self, const iop_loop *loop)
{
    const float driven_s = (float)(loop->drive_ended_us - loop->drive_began_us) * 1e-6F;
    const float since_s = (float)(self->block.dictionary->now_us - loop->drive_ended_us) * 1e-6F;
    return iop_limit(10 * driven_s, 0, IOP_TUNER_PATIENCE_S) - since_s;
}

static void begin(iop_controllers *self, unsigned n, uint8_t side, float holding)
{
    iop_loop *loop = &self->loops[n];
    const bool heats = side == IOP_SIDE_HEATING;
    loop->activity = ACTIVITY_TUNING;
    loop->tuned_side = side;
    loop->tuning_is_stale = false;
    loop->is_ramping = false;
    self->set_point[n] = loop->target;
    const float highest = iop_limit(heats ? loop->pid.highest : -loop->pid.lowest, 0, 100);
    const iop_tuner_setup setup = {
        .span = iop_controller_real(loop->span),
        .lowest = iop_limit(heats ? loop->pid.lowest : -loop->pid.highest, 0, highest),
        .highest = highest,
        .holding = sign_of(loop) * holding,
        .calm_s = calm_s(self, loop),
    };
    iop_tuner_start(&self->tuners[n], &setup, mirrored_value(self, n));
}

/* Times need be no finer than a millisecond. */
static int64_t fixed_time(float time_s)
{
    return iop_fixed_to_integer(iop_controller_fixed(time_s), 3) * (IOP_FIXED_ONE / 1000);
}

/* The side that was not tried gets the same times, and its band keeps its ratio to the other. */
static void adopt(iop_controllers *self, unsigned n, uint32_t elapsed_us)
{
    iop_loop *loop = &self->loops[n];
    const bool splits = (loop->traits & MODE_SPLITS) != 0;
    const unsigned tuned = splits ? loop->tuned_side : 0;
    const uint32_t pulse_delay_us =
        (loop->traits & MODE_SWITCHES) != 0 ? loop->periods_us[tuned] / 2 : 0;
    const iop_tuning tuning =
        iop_tuner_result(&self->tuners[n], (float)(pulse_delay_us + elapsed_us) * 1e-6F);
    const float factor = loop->pid.sides[tuned].gain / tuning.gain;
    for (unsigned side = 0; side < (splits ? IOP_SIDE_COUNT : 1U); side++) {
        int64_t *const *settings = self->fixed + side;
        const int64_t band =
            iop_controller_fixed(factor * iop_controller_real(settings[CONTROLLER_BAND_1][n]));
        settings[CONTROLLER_BAND_1][n] = band > 0 ? band : 1;
        settings[CONTROLLER_RESET_TIME_1][n] = fixed_time(tuning.reset_time_s);
        settings[CONTROLLER_RATE_TIME_1][n] = fixed_time(tuning.rate_time_s);
    }
    self->weight[n] = IOP_TUNED_WEIGHT;
}

void iop_controller_end_tuning(iop_controllers *self, unsigned n, uint8_t failure)
{
    iop_loop *loop = &self->loops[n];
    loop->commands &= (uint8_t)~IOP_CONTROLLER_TUNE;
    loop->failure = failure;
    loop->tuning_is_stale = true;
    loop->failure_is_fresh = failure != 0;
    self->has_news = true;
}

/* The ripple of a long switching cycle would swamp the experiment, and its wait would delay it. */
static void hurry_pulses(iop_loop *loop, const iop_tuner *tuner, bool has_switched)
{
    iop_pulses *pulses = &loop->pulses[loop->tuned_side];
    const float longest_us = iop_tuner_longest_cycle_s(tuner) * 1e6F;
    pulses->period_us = (uint32_t)iop_limit(longest_us, (float)pulses->shortest_us,
                                            (float)loop->periods_us[loop->tuned_side]);
    if (has_switched) {
        iop_pulses_restart(pulses);
    }
}

static float step(iop_controllers *self, unsigned n, uint32_t elapsed_us)
{
    iop_loop *loop = &self->loops[n];
    iop_tuner *tuner = &self->tuners[n];
    const bool may_cool = loop->pid.lowest < 0;
    const bool was_high = tuner->is_high;
    if (loop->activity != ACTIVITY_TUNING || loop->tuning_is_stale) {
        const float holding = loop->pid.integral.value;
        const bool cools = may_cool && (holding < 0 || loop->pid.highest <= 0);
        begin(self, n, cools ? IOP_SIDE_COOLING : IOP_SIDE_HEATING, holding);
    } else {
        iop_tuner_step(tuner, mirrored_value(self, n), elapsed_us);
    }
    if (tuner->phase == IOP_TUNER_NO_ROOM && may_cool && loop->tuned_side == IOP_SIDE_HEATING) {
        begin(self, n, IOP_SIDE_COOLING, 0);
    }
    if (tuner->phase == IOP_TUNER_DONE) {
        adopt(self, n, elapsed_us);
        loop->pid.integral.value = sign_of(loop) * tuner->mean;
    }
    if (tuner->phase >= IOP_TUNER_DONE) {
        iop_controller_end_tuning(self, n, (uint8_t)(tuner->phase - IOP_TUNER_DONE));
    }
    hurry_pulses(loop, tuner, tuner->is_high != was_high);
    return sign_of(loop) * tuner->output;
}

const struct iop_tuning_method *iop_controller_self_tuning(void)
{
    static const struct iop_tuning_method method = {step};
    return &method;
}
