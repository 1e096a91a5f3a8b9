/* The state machines of one amplifier channel; docs/euromap75.md draws them. */
#include "amplifier_block.h"

#include "../signal/ranges.h"

#include <ioprofile/device.h>

#define CONVERTING (IOP_STATUS_ADC_BUSY | CHANNEL_SAMPLE_UNWANTED)

/* The status bits that follow from the rest of the state. */
#define DERIVED                                                                                    \
    (CHANNEL_VERDICT | IOP_STATUS_TEACH_IN | IOP_STATUS_BREAK | IOP_STATUS_MISCONFIGURED)

_Static_assert(CHANNEL_BROKEN == (uint32_t)IOP_INPUT_BREAK << 16 &&
                   CHANNEL_FAULTED == (uint32_t)IOP_INPUT_FAULT << 16,
               "a report's faults shift into the state");

/* So wide, a status bit's complement leaves the flags alone where int has 16 bits. */
static uint32_t without(uint32_t state, uint32_t bits)
{
    return state & ~bits;
}

void iop_channel_enter(iop_amplifier *self, iop_channel *channel, uint32_t state)
{
    const size_t n = channel->n;
    int32_t health = IOP_HEALTH_GOOD;
    state = without(state, DERIVED) | (channel->detector.is_teaching ? IOP_STATUS_TEACH_IN : 0);
    if ((state & (CHANNEL_MISCONFIGURED | CHANNEL_UNSAMPLED)) != 0) {
        health = IOP_HEALTH_INVALID;
        state |= (state & CHANNEL_MISCONFIGURED) != 0 ? IOP_STATUS_MISCONFIGURED : 0;
    }
    /* A simulated input has no cable that could break. */
    if ((state & CHANNEL_FAULTS) != 0 && (state & IOP_STATUS_SIMULATION) == 0) {
        health = IOP_HEALTH_FAULTY;
        state |= (state & CHANNEL_BROKEN) != 0 ? IOP_STATUS_BREAK : 0;
    }
    state |= health == IOP_HEALTH_GOOD ? iop_channel_verdict(channel, self->value[n])
                                       : IOP_STATUS_INVALID;
    channel->state = state;
    self->status[n] = (uint16_t)state;
    self->block.health[n] = health;
    self->has_news = true;
}

void iop_channel_raise(iop_amplifier *self, iop_channel *channel, unsigned signals)
{
    channel->raised |= (uint8_t)signals;
    channel->held_back |= (uint8_t)(signals & channel->control);
    iop_channel_enter(self, channel, channel->state | without(signals, channel->control));
}

/* Until the next sample, which the detectors must not take for a step. */
static uint32_t invalidated(iop_channel *channel, uint32_t state)
{
    channel->detector.has_history = false;
    return state | CHANNEL_UNSAMPLED;
}

/* The hardware changes under a running conversion, so its answer will be dropped. */
static uint32_t disowned(uint32_t state)
{
    return (state & IOP_STATUS_ADC_BUSY) != 0 ? state | CHANNEL_SAMPLE_UNWANTED : state;
}

void iop_amplifier_report(iop_block *block, unsigned n, uint8_t faults)
{
    iop_channel *channel = &iop_amplifier_of(block)->channels[n];
    uint32_t state = without(channel->state, CHANNEL_FAULTS) | (uint32_t)faults << 16;
    if (faults != 0) {
        state = without(state, CHANNEL_SAMPLE_WAITS | CHANNEL_RESET_SAMPLED | CONVERTING);
        state = (state & IOP_STATUS_SIMULATION) == 0 ? invalidated(channel, state) : state;
    }
    if (state != channel->state) {
        iop_channel_enter(iop_amplifier_of(block), channel, state);
    }
}

/* The control word. These three take the state, and return it as the control word's changes leave
 * it. */

static uint32_t shake_hands(iop_channel *channel, uint32_t state, unsigned changes)
{
    const unsigned released = changes & channel->held_back;
    channel->held_back ^= (uint8_t)released;
    return without(state, channel->control & IOP_CONTROL_HANDSHAKES) | released;
}

static uint32_t switch_reset(iop_amplifier *self, iop_channel *channel, uint32_t state)
{
    self->service_at_us = 0;
    if ((channel->control & IOP_CONTROL_RESET) == 0) {
        return state;
    }
    iop_detector_rearm(&channel->detector);
    channel->raised = 0;
    self->value[channel->n] = 0;
    return without(state, IOP_STATUS_TEACH_IN) | IOP_STATUS_RESET | CHANNEL_RESET_UNTIMED |
           CHANNEL_UNSAMPLED;
}

static uint32_t switch_modes(iop_channel *channel, uint32_t state, unsigned changes)
{
    const unsigned rising = changes & channel->control;
    if ((rising & IOP_CONTROL_TEACH_IN) != 0 &&
        (channel->config->features & IOP_FEATURE_TEACH_IN) != 0) {
        channel->detector.is_teaching = true;
        state |= IOP_STATUS_TEACH_IN;
    }
    if ((changes & IOP_CONTROL_SIMULATION) != 0) {
        channel->detector.has_history = false;
        state = (rising & IOP_CONTROL_SIMULATION) != 0 ? without(state, CHANNEL_SAMPLE_WAITS)
                                                       : state | CHANNEL_UNSAMPLED;
    }
    return state ^ (changes & (IOP_CONTROL_ADC_ENABLE | IOP_CONTROL_SIMULATION));
}

void iop_channel_control(iop_amplifier *self, iop_channel *channel, unsigned control)
{
    const unsigned changes = (control ^ channel->control) & IOP_CONTROL_ALL;
    uint32_t state = channel->state;
    channel->control ^= (uint16_t)changes;
    if ((changes & IOP_CONTROL_RESET) != 0) {
        state = switch_reset(self, channel, state);
    }
    if (changes != IOP_CONTROL_RESET) {
        state = switch_modes(channel, shake_hands(channel, state, changes), changes);
    }
    if (state != channel->state) {
        iop_channel_enter(self, channel, state);
    }
}

/* Sensor type and range */

static void change_sensor(iop_amplifier *self, iop_channel *channel, uint8_t sensor)
{
    const iop_amplifier_channel *config = channel->config;
    const uint32_t list = iop_amplifier_sensor_list(config);
    const uint32_t bits = iop_sensor_bits(sensor);
    const bool is_temperature = (bits & IOP_LIST_TEMPERATURES) != 0;
    const bool switches = (bits & list & IOP_LIST_SWITCH_OVER) != 0;
    const bool cools = is_temperature && (list & IOP_FEATURE_END_OF_COOLING) != 0;
    int32_t *learned = is_temperature ? self->learned_temperature : self->learned_pressure;
    iop_detector_select(&channel->detector, config->detectors, is_temperature,
                        &learned[channel->n]);
    channel->signals = (uint8_t)((switches ? IOP_STATUS_SWITCH_OVER : 0) |
                                 (cools ? IOP_STATUS_END_OF_COOLING : 0));
    channel->zero = 0;
    channel->zeroing = NOT_ZEROED;
    if (sensor == IOP_SENSOR_PIEZOELECTRIC) {
        channel->zeroing =
            (config->options & IOP_HARDWARE_RESET) != 0 ? ZEROED_BY_HARDWARE : ZEROED_HERE;
    }
    channel->state = without(disowned(channel->state) | CHANNEL_UNSAMPLED,
                             CHANNEL_TAKES_ZERO | CHANNEL_RESET_SAMPLED | CHANNEL_SAMPLE_WAITS |
                                 CHANNEL_DETECTS);
    if (channel->signals != 0 && (config->options & IOP_OWN_DETECTORS) == 0) {
        channel->state |= CHANNEL_DETECTS;
    }
}

/* A master changes type and range in two writes, so a mismatch is flagged, not refused. */
static void select_range(iop_amplifier *self, iop_channel *channel)
{
    static const iop_range no_span = {0, 0};
    const size_t n = channel->n;
    const uint8_t sensor = self->detected[n] != 0 ? self->detected[n] : self->sensor[n];
    const uint8_t range = self->range[n];
    /* Hardware hears of valid pairs only, so through a mismatch it measures the old sensor. */
    if (sensor != channel->selection.sensor ||
        (range != channel->selection.range && sensor != channel->announced_selection.sensor)) {
        change_sensor(self, channel, sensor);
    }
    const iop_range *span =
        iop_range_find(channel->config->groups, channel->config->group_count, sensor, range);
    channel->selection = (iop_selection){sensor, range};
    uint32_t state =
        without(channel->state, CHANNEL_RESELECTS | CHANNEL_MISMATCHED | CHANNEL_NEW_SELECTION);
    if (span == NULL) {
        span = &no_span;
        state |= CHANNEL_MISMATCHED;
    } else if (sensor != channel->announced_selection.sensor ||
               range != channel->announced_selection.range) {
        state |= CHANNEL_NEW_SELECTION;
    }
    channel->span = *span;
    iop_channel_enter(self, channel, state);
}

/* Time */

/* A charge amplifier then measures from the level that it had in the reset. */
static void end_reset(iop_amplifier *self, iop_channel *channel)
{
    const uint32_t before = channel->state;
    uint32_t state = without(before, IOP_STATUS_RESET | CHANNEL_RESET_SAMPLED | CHANNEL_TAKES_ZERO);
    if (channel->zeroing == ZEROED_BY_HARDWARE) {
        /* The last sample may be older than the discharge, so it is not shown. */
    } else if ((before & (CHANNEL_RESET_SAMPLED | IOP_STATUS_SIMULATION)) !=
               CHANNEL_RESET_SAMPLED) {
        state |= channel->zeroing == ZEROED_HERE ? CHANNEL_TAKES_ZERO : 0;
    } else {
        *(channel->zeroing == ZEROED_HERE ? &channel->zero : &self->value[channel->n]) =
            channel->level;
        state = without(state, CHANNEL_UNSAMPLED);
    }
    iop_channel_enter(self, channel, state);
}

static void time_reset(iop_amplifier *self, iop_channel *channel, uint64_t now_us)
{
    const uint32_t state = channel->state;
    if ((state & CHANNEL_RESET_UNTIMED) != 0) {
        /* Hardware learns of the reset in this cycle, so its time counts from here. */
        channel->state = without(channel->zeroing == ZEROED_BY_HARDWARE ? disowned(state) : state,
                                 CHANNEL_RESET_UNTIMED | CHANNEL_RESET_SAMPLED);
        channel->reset_until_us = now_us + channel->config->shortest_reset_us;
    } else if ((channel->control & IOP_CONTROL_RESET) == 0 && now_us >= channel->reset_until_us) {
        end_reset(self, channel);
        return;
    }
    if ((channel->control & IOP_CONTROL_RESET) == 0) {
        iop_amplifier_wake_at(self, channel->reset_until_us);
    }
}

static void time_conversion(iop_amplifier *self, iop_channel *channel, uint64_t now_us)
{
    const uint64_t due_us = channel->started_us + iop_amplifier_timeout_us(channel->config);
    if (now_us < due_us) {
        iop_amplifier_wake_at(self, due_us);
    } else {
        /* Given up, or one lost conversion would stop the channel for good. */
        iop_channel_enter(self, channel, without(channel->state, CONVERTING) | CHANNEL_UNSAMPLED);
    }
}

void iop_amplifier_service(iop_amplifier *self)
{
    const uint64_t now_us = self->block.dictionary->now_us;
    const iop_channel *end = iop_channels_end(self);
    self->service_at_us = IOP_NO_DEADLINE;
    for (iop_channel *channel = self->channels; channel != end; channel++) {
        if ((channel->state & CHANNEL_RESELECTS) != 0) {
            select_range(self, channel);
        }
        if ((channel->state & IOP_STATUS_RESET) != 0) {
            time_reset(self, channel, now_us);
        }
        if ((channel->state & IOP_STATUS_ADC_BUSY) != 0) {
            time_conversion(self, channel, now_us);
        }
    }
}

void iop_channel_restart(iop_amplifier *self, iop_channel *channel)
{
    const size_t n = channel->n;
    channel->state = (channel->state & CHANNEL_FAULTS) |
                     (self->detected[n] != 0 ? IOP_STATUS_NEW_TYPE : 0) |
                     (self->sensitivity[n] != 0 ? IOP_STATUS_NEW_SENSITIVITY : 0);
    channel->raised = 0;
    channel->held_back = 0;
    channel->control = 0;
    channel->selection.sensor = IOP_SENSOR_NONE;
    channel->image_settings = 0;
    self->value[n] = 0;
    iop_detector_stop_teaching(&channel->detector);
    select_range(self, channel);
    iop_channel_control(self, channel, channel->config->control);
}
