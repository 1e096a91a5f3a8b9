/* A controller's settings: their defaults, their ranges, and what the cycle needs of them. */
#include "controller_block.h"

#include "../signal/integers.h"
#include "measuring_block.h"

#include <ioprofile/cia404.h>

#define THOUSANDTH (IOP_FIXED_ONE / 1000)

/* Xp needs a span even where the input has none. */
#define STAND_IN_SPAN (1000 * IOP_FIXED_ONE)

/* So that a period fits 32 bits of microseconds. */
#define LONGEST_CYCLE (1000 * IOP_FIXED_ONE)

static const uint8_t mode_traits[IOP_MODE_DISPLAY_ONLY + 1] = {
    [IOP_MODE_CONTINUOUS] = MODE_HEATS | MODE_COOLS,
    [IOP_MODE_TWO_POINT_HEATING] = MODE_HEATS | MODE_SWITCHES,
    [IOP_MODE_TWO_POINT_COOLING] = MODE_COOLS | MODE_SWITCHES,
    [IOP_MODE_TWO_POINT_COOLING_PROGRESSIVE] = MODE_COOLS | MODE_SWITCHES | MODE_PROGRESSIVE,
    [IOP_MODE_THREE_POINT] = MODE_HEATS | MODE_COOLS | MODE_SPLITS | MODE_SWITCHES,
    [IOP_MODE_THREE_POINT_PROGRESSIVE] =
        MODE_HEATS | MODE_COOLS | MODE_SPLITS | MODE_SWITCHES | MODE_PROGRESSIVE,
    [IOP_MODE_CONTINUOUS_SPLIT] = MODE_HEATS | MODE_COOLS | MODE_SPLITS,
    [IOP_MODE_DISPLAY_ONLY] = 0,
};

iop_block *iop_controller_inputs(const iop_controllers *self, unsigned n)
{
    iop_block *inputs = self->block.dictionary->blocks[IOP_KIND_MEASURING];
    return inputs != NULL && n < inputs->channel_count ? inputs : NULL;
}

/* Defaults */

static int64_t inputs_initial(const iop_controllers *self, uint8_t field, unsigned n,
                              int64_t otherwise)
{
    const iop_block *inputs = iop_controller_inputs(self, n);
    return inputs != NULL ? inputs->table->behaviour->initial(inputs, field, n) : otherwise;
}

int64_t iop_controller_initial(const iop_block *block, uint8_t field, unsigned n)
{
    const iop_controllers *self = iop_const_controllers_of(block);
    const int64_t lowest = inputs_initial(self, MEASURING_SPAN_START, n, -IOP_FIXED_MOST);
    const int64_t highest = inputs_initial(self, MEASURING_SPAN_END, n, IOP_FIXED_MOST);
    const bool cools = self->default_mode != IOP_MODE_CONTINUOUS &&
                       (mode_traits[self->default_mode] & MODE_COOLS) != 0;
    switch (field) {
    case CONTROLLER_LOWEST_SET_POINT:
        return lowest;
    case CONTROLLER_HIGHEST_SET_POINT:
        return highest;
    case CONTROLLER_SOFT_SET_POINT:
        return iop_clamp(100 * IOP_FIXED_ONE, lowest, highest);
    case CONTROLLER_BAND_1:
    case CONTROLLER_BAND_2:
        return 3 * IOP_FIXED_ONE;
    case CONTROLLER_RESET_TIME_1:
    case CONTROLLER_RESET_TIME_2:
        return 150 * IOP_FIXED_ONE;
    case CONTROLLER_CYCLE_1:
    case CONTROLLER_CYCLE_2:
        return IOP_FIXED_ONE;
    case CONTROLLER_LOWEST_OUTPUT:
        return cools ? -CONTROLLER_FULL_OUTPUT : 0;
    case CONTROLLER_HIGHEST_OUTPUT:
        return CONTROLLER_FULL_OUTPUT;
    case CONTROLLER_SOFT_LIMIT:
        return CONTROLLER_FULL_OUTPUT * 3 / 10;
    case CONTROLLER_MODE:
        return self->default_mode;
    case CONTROLLER_CONTROL_MASK:
        return UINT8_MAX;
    case CONTROLLER_UNIT:
        return inputs_initial(self, MEASURING_UNIT, n, 0);
    case CONTROLLER_DIGITS:
        return inputs_initial(self, MEASURING_DIGITS, n, 1);
    case CONTROLLER_PID_UNIT:
    case CONTROLLER_PULSE_UNIT:
        return IOP_UNIT_SECOND;
    default: /* the two set points */
        return iop_clamp(0, lowest, highest);
    }
}

/* Checks */

uint32_t iop_controller_unit_ms(uint32_t unit)
{
    static const struct {
        uint32_t code;
        uint32_t ms;
    } units[] = {{IOP_UNIT_SECOND, 1000}, {0xFD030000U, 1}, {0x00470000U, 60000}};
    for (size_t i = 0; i < sizeof units / sizeof units[0]; i++) {
        if (units[i].code == unit) {
            return units[i].ms;
        }
    }
    return 0;
}

static iop_abort check_range(int64_t value, int64_t lowest, int64_t highest)
{
    if (value < lowest) {
        return IOP_ABORT_TOO_LOW;
    }
    return value > highest ? IOP_ABORT_TOO_HIGH : IOP_ABORT_NONE;
}

iop_abort iop_controller_check(const iop_block *block, uint8_t field, unsigned n, int64_t value)
{
    (void)block;
    (void)n;
    switch (field) {
    case CONTROLLER_BAND_1:
    case CONTROLLER_BAND_2:
        return check_range(value, 1, IOP_FIXED_MOST);
    case CONTROLLER_CYCLE_1:
    case CONTROLLER_CYCLE_2:
        return check_range(value, THOUSANDTH, LONGEST_CYCLE);
    case CONTROLLER_SHORTEST_PULSE_1:
    case CONTROLLER_SHORTEST_PULSE_2:
        return check_range(value, 0, LONGEST_CYCLE);
    case CONTROLLER_MANUAL_OUTPUT:
    case CONTROLLER_LOWEST_OUTPUT:
    case CONTROLLER_HIGHEST_OUTPUT:
        return check_range(value, -CONTROLLER_FULL_OUTPUT, CONTROLLER_FULL_OUTPUT);
    case CONTROLLER_SOFT_LIMIT:
        return check_range(value, 0, CONTROLLER_FULL_OUTPUT);
    case CONTROLLER_PID_UNIT:
    case CONTROLLER_PULSE_UNIT:
        return iop_controller_unit_ms((uint32_t)value) != 0 ? IOP_ABORT_NONE : IOP_ABORT_INVALID;
    case CONTROLLER_MODE:
        return value < (int64_t)sizeof mode_traits ? IOP_ABORT_NONE : IOP_ABORT_INVALID;
    default:
        return check_range(value, -IOP_FIXED_MOST, IOP_FIXED_MOST);
    }
}

static iop_abort check_order(int64_t minimum, int64_t maximum)
{
    return minimum > maximum ? IOP_ABORT_MIN_OVER_MAX : IOP_ABORT_NONE;
}

iop_abort iop_controller_cross_check(const iop_block *block, uint8_t field, unsigned n,
                                     int64_t value)
{
    const iop_controllers *self = iop_const_controllers_of(block);
    const int64_t lowest = self->fixed[CONTROLLER_LOWEST_SET_POINT][n];
    const int64_t highest = self->fixed[CONTROLLER_HIGHEST_SET_POINT][n];
    /* A value that is out of range by itself is told so first. */
    const iop_abort alone = iop_controller_check(block, field, n, value);
    if (alone != IOP_ABORT_NONE) {
        return alone;
    }
    switch (field) {
    case CONTROLLER_SET_POINT_1:
    case CONTROLLER_SET_POINT_2:
        return check_range(value, lowest, highest);
    case CONTROLLER_LOWEST_SET_POINT:
        return check_order(value, highest);
    case CONTROLLER_HIGHEST_SET_POINT:
        return check_order(lowest, value);
    case CONTROLLER_LOWEST_OUTPUT:
        return check_order(value, self->highest_output[n]);
    case CONTROLLER_HIGHEST_OUTPUT:
        return check_order(self->lowest_output[n], value);
    default:
        return IOP_ABORT_NONE;
    }
}

/* What the cycle needs */

static int64_t span_of(const iop_controllers *self, unsigned n)
{
    const iop_measuring *inputs = iop_measuring_of(iop_controller_inputs(self, n));
    const int64_t start =
        inputs != NULL ? inputs->span_start[n] : self->fixed[CONTROLLER_LOWEST_SET_POINT][n];
    const int64_t end =
        inputs != NULL ? inputs->span_end[n] : self->fixed[CONTROLLER_HIGHEST_SET_POINT][n];
    return end > start && end - start < IOP_FIXED_MOST / 2 ? end - start : STAND_IN_SPAN;
}

static void prepare_side(iop_controllers *self, unsigned n, unsigned side)
{
    iop_loop *loop = &self->loops[n];
    const bool splits = (loop->traits & MODE_SPLITS) != 0;
    int64_t *const *settings = self->fixed + (splits ? side : 0);
    const int64_t reset_time = settings[CONTROLLER_RESET_TIME_1][n];
    const int64_t own_zone = settings[CONTROLLER_NEUTRAL_ZONE_1][n];
    const int64_t zone = own_zone != 0 ? own_zone : self->fixed[CONTROLLER_NEUTRAL_ZONE_1][n];
    /* Xp and the output are both in percent. */
    const float per_percent = iop_controller_real(settings[CONTROLLER_BAND_1][n]) *
                              iop_controller_real(loop->span) / 1e4F;
    loop->pid.sides[side] = (iop_pid_side){
        .gain = 1 / per_percent,
        .inverse = per_percent,
        .reset_rate = reset_time != 0 ? 1 / iop_controller_real(reset_time) : 0,
        .rate_time = iop_controller_real(settings[CONTROLLER_RATE_TIME_1][n]),
        .edge = splits ? iop_controller_real(side == IOP_SIDE_HEATING ? zone : -zone) : 0,
    };
    const uint32_t cycle_us = (uint32_t)(settings[CONTROLLER_CYCLE_1][n] / 1000);
    const uint32_t shortest_us = (uint32_t)(settings[CONTROLLER_SHORTEST_PULSE_1][n] / 1000);
    loop->pulses[side].shortest_us = shortest_us;
    loop->periods_us[side] = cycle_us > shortest_us ? cycle_us : shortest_us;
    loop->pulses[side].period_us = loop->periods_us[side];
}

static void prepare_limits(iop_controllers *self, unsigned n)
{
    iop_loop *loop = &self->loops[n];
    const int64_t least = (loop->traits & MODE_COOLS) != 0 ? -CONTROLLER_FULL_OUTPUT : 0;
    const int64_t most = (loop->traits & MODE_HEATS) != 0 ? CONTROLLER_FULL_OUTPUT : 0;
    const int64_t soft = loop->soft_phase != SOFT_OVER ? self->soft_limit[n] : most;
    const int64_t highest = iop_clamp(self->highest_output[n], least, iop_clamp(soft, least, most));
    loop->pid.highest = (float)highest / 10;
    loop->pid.lowest = (float)iop_clamp(self->lowest_output[n], least, highest) / 10;
}

bool iop_controller_prepare(iop_controllers *self, unsigned n)
{
    iop_loop *loop = &self->loops[n];
    const int64_t span = span_of(self, n);
    if (loop->is_prepared && span == loop->span) {
        return false;
    }
    const bool second = (loop->commands & IOP_CONTROLLER_SECOND_SET_POINT) != 0;
    const int64_t target = iop_clamp(self->fixed[CONTROLLER_SET_POINT_1 + second][n],
                                     self->fixed[CONTROLLER_LOWEST_SET_POINT][n],
                                     self->fixed[CONTROLLER_HIGHEST_SET_POINT][n]);
    loop->tuning_is_stale |= target != loop->target;
    self->has_news = true;
    loop->is_prepared = true;
    loop->span = span;
    loop->target = target;
    loop->traits = mode_traits[self->mode[n]];
    loop->pid.withheld_share = (float)(100 - self->weight[n]) / 100;
    prepare_side(self, n, IOP_SIDE_HEATING);
    prepare_side(self, n, IOP_SIDE_COOLING);
    prepare_limits(self, n);
    return true;
}
