/* The controllers' cycle: what each loop is doing, its output, and its news. */
#include "controller_block.h"

#include "../dictionary/news.h"
#include "../signal/integers.h"

#include <ioprofile/emergencies.h>

/* A loop that controls asks for a cycle at least this often. */
#define LONGEST_WAIT_US UINT32_C(100000)

/* Of a longer gap, only this much counts: nobody knows what the value did meanwhile. */
#define LONGEST_STEP_US UINT32_C(60000000)

static bool has_sensor_fault(const iop_controllers *self, unsigned n)
{
    return self->health[n] == IOP_HEALTH_FAULTY || self->health[n] == IOP_HEALTH_OUT_OF_SPAN;
}

static bool has_device_fault(const iop_controllers *self)
{
    return (self->block.dictionary->troubles & IOP_TROUBLE_DEVICE) != 0;
}

uint16_t iop_controller_status(const iop_controllers *self, unsigned n)
{
    const iop_loop *loop = &self->loops[n];
    unsigned bits = loop->commands | (unsigned)loop->failure << CONTROLLER_FAILURE_SHIFT;
    bits |= loop->failure != 0 ? IOP_CONTROLLER_TUNING_FAILED : 0U;
    bits |= loop->is_ramping ? IOP_CONTROLLER_RAMPING : 0U;
    bits |= has_sensor_fault(self, n) ? IOP_CONTROLLER_SENSOR_FAULT : 0U;
    bits |= has_device_fault(self) ? IOP_CONTROLLER_DEVICE_FAULT : 0U;
    bits |= loop->soft_phase != SOFT_OVER ? IOP_CONTROLLER_SOFT_START : 0U;
    return (uint16_t)bits;
}

static uint8_t switches_of(const iop_loop *loop)
{
    return (uint8_t)((iop_pulses_are_on(&loop->pulses[IOP_SIDE_HEATING]) ? IOP_SWITCH_HEATING : 0) |
                     (iop_pulses_are_on(&loop->pulses[IOP_SIDE_COOLING]) ? IOP_SWITCH_COOLING : 0));
}

uint8_t iop_controller_switches(const iop_device *device, uint16_t channel)
{
    const iop_block *block = iop_const_dictionary_of(device)->blocks[IOP_KIND_CONTROLLERS];
    if (block == NULL || channel == 0 || channel > block->channel_count) {
        return 0;
    }
    return switches_of(&iop_const_controllers_of(block)->loops[channel - 1]);
}

/* Activities */

static int32_t rounded(float value)
{
    return (int32_t)(value + (value < 0 ? -0.5F : 0.5F));
}

/* The last output may already hold the derivative's answer to a failing sensor. */
static void fall_back_to_manual(iop_controllers *self, unsigned n)
{
    iop_loop *loop = &self->loops[n];
    const bool integrates = loop->pid.sides[loop->output < 0].reset_rate != 0;
    self->manual_output[n] =
        (int16_t)rounded(10 * (integrates ? loop->pid.integral.value : loop->output));
    loop->commands |= IOP_CONTROLLER_MANUAL;
}

static uint8_t due_activity(iop_controllers *self, unsigned n)
{
    const iop_loop *loop = &self->loops[n];
    if ((loop->commands & IOP_CONTROLLER_OFF) != 0 || loop->traits == 0 || has_device_fault(self)) {
        return ACTIVITY_IDLE;
    }
    if (loop->activity == ACTIVITY_CONTROL && self->manual_on_fault[n] != 0 &&
        (loop->commands & IOP_CONTROLLER_MANUAL) == 0 && has_sensor_fault(self, n)) {
        fall_back_to_manual(self, n);
    }
    if ((loop->commands & IOP_CONTROLLER_MANUAL) != 0) {
        return ACTIVITY_MANUAL;
    }
    if (self->health[n] != IOP_HEALTH_GOOD) {
        return ACTIVITY_BLIND;
    }
    const bool tunes =
        loop->activity == ACTIVITY_TUNING && (loop->commands & IOP_CONTROLLER_TUNE) != 0;
    return tunes ? ACTIVITY_TUNING : ACTIVITY_CONTROL;
}

static float error_of(const iop_controllers *self, unsigned n)
{
    return iop_controller_real(self->set_point[n] - self->value[n]);
}

/* The integral outlives a gap in the value, since the plant still needs the same output. */
static void begin_control(iop_controllers *self, unsigned n, uint8_t before)
{
    iop_loop *loop = &self->loops[n];
    iop_pid_start(&loop->pid, before == ACTIVITY_MANUAL ? loop->output : loop->pid.integral.value);
    iop_controller_begin_set_point(self, n, before == ACTIVITY_IDLE || before == ACTIVITY_BLIND);
    iop_controller_move_set_point(self, n, 0);
    if (before == ACTIVITY_MANUAL) {
        iop_pid_resume(&loop->pid, error_of(self, n));
    }
}

void iop_controller_rest(iop_controllers *self, unsigned n)
{
    iop_loop *loop = &self->loops[n];
    loop->activity = ACTIVITY_IDLE;
    loop->soft_phase = SOFT_OVER;
    loop->is_ramping = false;
    iop_pid_start(&loop->pid, 0);
    iop_pulses_restart(&loop->pulses[IOP_SIDE_HEATING]);
    iop_pulses_restart(&loop->pulses[IOP_SIDE_COOLING]);
}

static void change_activity(iop_controllers *self, unsigned n, uint8_t activity)
{
    iop_loop *loop = &self->loops[n];
    const uint8_t before = loop->activity;
    if (before == ACTIVITY_TUNING && (loop->commands & IOP_CONTROLLER_TUNE) != 0) {
        const bool is_fault = activity == ACTIVITY_BLIND || has_device_fault(self);
        iop_controller_end_tuning(self, n, is_fault ? IOP_TUNING_FAULT : 0);
    }
    loop->activity = activity;
    loop->soft_phase = SOFT_OVER;
    loop->is_ramping = false;
    loop->is_prepared = false;
    (void)iop_controller_prepare(self, n);
    if (activity == ACTIVITY_CONTROL) {
        begin_control(self, n, before);
    } else if (activity == ACTIVITY_IDLE) {
        iop_controller_rest(self, n);
    }
}

/* The output */

static float output_of(iop_controllers *self, unsigned n, int64_t change, uint32_t elapsed_us)
{
    iop_loop *loop = &self->loops[n];
    const bool would_tune = (loop->commands & IOP_CONTROLLER_TUNE) != 0;
    if (loop->activity >= ACTIVITY_CONTROL) {
        if (would_tune && loop->soft_phase == SOFT_OVER) {
            return self->tuning->step(self, n, elapsed_us);
        }
        iop_controller_move_set_point(self, n, elapsed_us);
        return iop_pid_step(&loop->pid, error_of(self, n), iop_controller_real(change),
                            (float)elapsed_us * 1e-6F);
    }
    self->set_point[n] = loop->target;
    if (loop->activity == ACTIVITY_MANUAL) {
        return iop_limit((float)self->manual_output[n] / 10, loop->pid.lowest, loop->pid.highest);
    }
    if (would_tune && loop->activity == ACTIVITY_BLIND && has_sensor_fault(self, n)) {
        iop_controller_end_tuning(self, n, IOP_TUNING_FAULT);
    }
    return 0;
}

static void publish(iop_controllers *self, unsigned n, float output)
{
    iop_loop *loop = &self->loops[n];
    const uint64_t now_us = self->block.dictionary->now_us;
    if (loop->output != 0 || output != 0) {
        const uint64_t patience_us = (uint64_t)IOP_TUNER_PATIENCE_S * 1000000;
        if (loop->drive_ended_us == 0 || now_us - loop->drive_ended_us > patience_us) {
            loop->drive_began_us = now_us;
        }
        loop->drive_ended_us = now_us;
    }
    loop->output = output;
    /* Four decimals drop the float's own error, so that a half rounds as a half. */
    self->output[n] = rounded(output * 1e4F) * (IOP_FIXED_ONE / 10000);
}

static void pulse(iop_loop *loop, uint32_t elapsed_us)
{
    const float share = (loop->traits & MODE_SWITCHES) != 0 ? loop->output / 100 : 0;
    const bool is_progressive = (loop->traits & MODE_PROGRESSIVE) != 0 && share < 0;
    iop_pulses_step(&loop->pulses[IOP_SIDE_HEATING], share, elapsed_us);
    iop_pulses_step(&loop->pulses[IOP_SIDE_COOLING], is_progressive ? share * share : -share,
                    elapsed_us);
}

static void run_loop(iop_controllers *self, unsigned n, int64_t change, uint32_t elapsed_us)
{
    iop_loop *loop = &self->loops[n];
    const uint8_t activity = due_activity(self, n);
    const bool goes_on = activity == loop->activity;
    if (!goes_on) {
        change_activity(self, n, activity);
    }
    publish(self, n, output_of(self, n, goes_on ? change : 0, goes_on ? elapsed_us : 0));
    loop->due_us = activity >= ACTIVITY_CONTROL ? LONGEST_WAIT_US : UINT32_MAX;
    if ((loop->traits & MODE_SWITCHES) != 0 || switches_of(loop) != 0) {
        pulse(loop, elapsed_us);
        for (unsigned side = 0; side < IOP_SIDE_COUNT; side++) {
            loop->due_us =
                (uint32_t)iop_earlier(loop->due_us, iop_pulses_due_us(&loop->pulses[side]));
        }
        self->has_news |= switches_of(loop) != loop->announced_switches;
    }
}

uint64_t iop_controllers_advance(iop_block *block, bool sync)
{
    iop_controllers *self = iop_controllers_of(block);
    const uint64_t now_us = block->dictionary->now_us;
    const uint32_t elapsed_us = (uint32_t)iop_earlier(now_us - self->advanced_us, LONGEST_STEP_US);
    uint32_t due_us = UINT32_MAX;
    (void)sync;
    self->advanced_us = now_us;
    for (unsigned n = 0; n < block->channel_count; n++) {
        const iop_loop *loop = &self->loops[n];
        const int64_t change = *loop->input.value - self->value[n];
        const bool health_changes = self->health[n] != *loop->input.health;
        self->value[n] += change;
        if (loop->activity == ACTIVITY_IDLE && loop->is_prepared && !health_changes) {
            continue;
        }
        self->health[n] = *loop->input.health;
        self->has_news |= health_changes;
        if (iop_controller_prepare(self, n) || health_changes || change != 0 || elapsed_us != 0) {
            run_loop(self, n, change, elapsed_us);
        }
        due_us = (uint32_t)iop_earlier(due_us, loop->due_us);
    }
    return due_us == UINT32_MAX ? IOP_NO_DEADLINE : now_us + iop_earlier(due_us, LONGEST_STEP_US);
}

/* News */

static void announce_emergency(iop_controllers *self, unsigned n, uint8_t state)
{
    const iop_emergency emergency = {
        .slot = (uint16_t)n,
        .code = IOP_EMCY_TUNING_FAILED,
        .state = state,
        .register_bits = IOP_REGISTER_GENERIC | IOP_REGISTER_PROFILE,
        .data = {(uint8_t)(n + 1), self->loops[n].announced_failure, 0, 0},
    };
    iop_announce_emergency(&self->block, emergency);
}

static void announce_failure(iop_controllers *self, unsigned n)
{
    iop_loop *loop = &self->loops[n];
    if (loop->announced_failure != 0 && (loop->failure == 0 || loop->failure_is_fresh)) {
        announce_emergency(self, n, IOP_EMERGENCY_CLEARED);
        loop->announced_failure = 0;
    }
    if (loop->announced_failure == 0 && loop->failure != 0) {
        loop->announced_failure = loop->failure;
        announce_emergency(self, n, IOP_EMERGENCY_RAISED);
    }
    loop->failure_is_fresh = false;
}

static void announce_status(iop_controllers *self, unsigned n)
{
    iop_loop *loop = &self->loops[n];
    const unsigned changes = iop_controller_status(self, n) ^ loop->announced_status;
    loop->announced_status ^= (uint16_t)changes;
    for (unsigned field = CONTROLLER_OFF; field < CONTROLLER_CONTROL; field++) {
        if ((changes >> (field - CONTROLLER_OFF) & 1U) != 0) {
            iop_announce(&self->block, (uint8_t)field, n);
        }
    }
    if ((changes & UINT8_MAX) != 0) {
        iop_announce(&self->block, CONTROLLER_CONTROL, n);
    }
    if (changes != 0) {
        iop_announce(&self->block, CONTROLLER_STATUS, n);
        /* Y moves in every cycle, so by itself it would flood the bus. */
        iop_announce(&self->block, CONTROLLER_OUTPUT, n);
    }
}

static void announce_switches(iop_controllers *self, unsigned n)
{
    iop_loop *loop = &self->loops[n];
    const unsigned changes = switches_of(loop) ^ loop->announced_switches;
    loop->announced_switches = switches_of(loop);
    for (unsigned side = 0; side < IOP_SIDE_COUNT; side++) {
        if ((changes >> side & 1U) != 0) {
            iop_announce(&self->block, (uint8_t)(CONTROLLER_SWITCH_1 + side), n);
        }
    }
}

void iop_controllers_announce(iop_block *block)
{
    iop_controllers *self = iop_controllers_of(block);
    if (!self->has_news) {
        return;
    }
    self->has_news = false;
    for (unsigned n = 0; n < block->channel_count; n++) {
        announce_failure(self, n);
        announce_status(self, n);
        announce_switches(self, n);
    }
}
