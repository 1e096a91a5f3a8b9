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

/* Overload, underload or 0. */
static uint32_t verdict(const iop_channel *channel, int32_t value)
{
    if (value > channel->span.end) {
        return IOP_STATUS_OVERLOAD;
    }
    return value < channel->span.start ? IOP_STATUS_UNDERLOAD : 0;
}

void iop_channel_enter(iop_channel *channel, uint32_t state)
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
    state |= health == IOP_HEALTH_GOOD ? verdict(channel, *channel->value) : IOP_STATUS_INVALID;
    channel->state = state;
    channel->amplifier->status[n] = (uint16_t)state;
    channel->amplifier->health[n] = health;
    channel->amplifier->has_news = true;
}

void iop_channel_raise(iop_channel *channel, unsigned signals)
{
    channel->raised |= (uint8_t)signals;
    channel->held_back |= (uint8_t)(signals & channel->control);
    iop_channel_enter(channel, channel->state | without(signals, channel->control));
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
        iop_channel_enter(channel, state);
    }
}

/* The control word. These three take a state, and return what the word's changes make of it. */

static uint32_t shake_hands(iop_channel *channel, uint32_t state, unsigned changes)
{
    const unsigned released = changes & channel->held_back;
    channel->held_back ^= (uint8_t)released;
    return without(state, channel->control & IOP_CONTROL_HANDSHAKES) | released;
}

static uint32_t switch_reset(iop_channel *channel, uint32_t state)
{
    channel->amplifier->service_at_us = 0;
    if ((channel->control & IOP_CONTROL_RESET) == 0) {
        return state;
    }
    iop_detector_rearm(&channel->detector);
    channel->raised = 0;
    *channel->value = 0;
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

void iop_channel_control(iop_channel *channel, unsigned control)
{
    const unsigned changes = (control ^ channel->control) & IOP_CONTROL_ALL;
    uint32_t state = channel->state;
    channel->control ^= (uint16_t)changes;
    if ((changes & IOP_CONTROL_RESET) != 0) {
        state = switch_reset(channel, state);
    }
    if (changes != IOP_CONTROL_RESET) {
        state = switch_modes(channel, shake_hands(channel, state, changes), changes);
    }
    if (state != channel->state) {
        iop_channel_enter(channel, state);
    }
}

/* Sensor type and range */

static void change_sensor(iop_channel *channel, uint8_t sensor)
{
    const iop_amplifier_channel *config = channel->config;
    const uint32_t list = iop_amplifier_sensor_list(config);
    const uint32_t bits = iop_sensor_bits(sensor);
    const bool is_temperature = (bits & IOP_LIST_TEMPERATURES) != 0;
    const bool switches = (bits & list & IOP_LIST_SWITCH_OVER) != 0;
    const bool cools = is_temperature && (list & IOP_FEATURE_END_OF_COOLING) != 0;
    int32_t *learned = is_temperature ? channel->amplifier->learned_temperature
                                      : channel->amplifier->learned_pressure;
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
static void select_range(iop_channel *channel)
{
    const iop_amplifier *amplifier = channel->amplifier;
    const uint8_t detected = amplifier->detected[channel->n];
    const uint8_t sensor = detected != IOP_SENSOR_NONE ? detected : amplifier->sensor[channel->n];
    const uint8_t range = amplifier->range[channel->n];
    /* Hardware hears of valid pairs only, so through a mismatch it measures the old sensor. */
    if (sensor != channel->sensor ||
        (range != channel->range && sensor != channel->announced_sensor)) {
        change_sensor(channel, sensor);
    }
    channel->sensor = sensor;
    channel->range = range;
    const iop_range *span =
        iop_range_find(channel->config->groups, channel->config->group_count, sensor, range);
    uint32_t state = without(channel->state, CHANNEL_RESELECTS) | CHANNEL_MISMATCHED;
    channel->span = (iop_range){0, 0};
    if (span != NULL) {
        channel->span = *span;
        state = without(state, CHANNEL_MISMATCHED);
    }
    iop_channel_enter(channel, state);
}

/* Time */

/* A charge amplifier then measures from the level that it had in the reset. */
static void end_reset(iop_channel *channel)
{
    const bool has_level =
        (channel->state & (CHANNEL_RESET_SAMPLED | IOP_STATUS_SIMULATION)) == CHANNEL_RESET_SAMPLED;
    uint32_t state =
        without(channel->state, IOP_STATUS_RESET | CHANNEL_RESET_SAMPLED | CHANNEL_TAKES_ZERO);
    if (channel->zeroing == ZEROED_HERE) {
        state = has_level ? without(state, CHANNEL_UNSAMPLED) : state | CHANNEL_TAKES_ZERO;
    } else {
        /* Where hardware zeroes, the last sample may be older than the discharge. */
        if (has_level && channel->zeroing == NOT_ZEROED) {
            *channel->value = channel->zero;
            state = without(state, CHANNEL_UNSAMPLED);
        }
        channel->zero = 0;
    }
    iop_channel_enter(channel, state);
}

static void time_reset(iop_channel *channel, uint64_t now_us)
{
    const uint32_t state = channel->state;
    if ((state & CHANNEL_RESET_UNTIMED) != 0) {
        /* Hardware learns of the reset in this cycle, so its time counts from here. */
        channel->state = without(channel->zeroing == ZEROED_BY_HARDWARE ? disowned(state) : state,
                                 CHANNEL_RESET_UNTIMED | CHANNEL_RESET_SAMPLED);
        channel->reset_until_us = now_us + channel->config->shortest_reset_us;
    }
    if ((channel->control & IOP_CONTROL_RESET) != 0) {
        return;
    }
    if ((state & CHANNEL_RESET_UNTIMED) != 0 || now_us < channel->reset_until_us) {
        iop_amplifier_wake_at(channel->amplifier, channel->reset_until_us);
    } else {
        end_reset(channel);
    }
}

static void time_conversion(iop_channel *channel, uint64_t now_us)
{
    const uint64_t due_us = channel->started_us + channel->timeout_us;
    if (now_us < due_us) {
        iop_amplifier_wake_at(channel->amplifier, due_us);
    } else {
        /* Given up, or one lost conversion would stop the channel for good. */
        iop_channel_enter(channel, without(channel->state, CONVERTING) | CHANNEL_UNSAMPLED);
    }
}

void iop_channel_service(iop_channel *channel)
{
    const uint64_t now_us = channel->amplifier->block.dictionary->now_us;
    if ((channel->state & CHANNEL_RESELECTS) != 0) {
        select_range(channel);
    }
    if ((channel->state & IOP_STATUS_RESET) != 0) {
        time_reset(channel, now_us);
    }
    if ((channel->state & IOP_STATUS_ADC_BUSY) != 0) {
        time_conversion(channel, now_us);
    }
}

void iop_channel_restart(iop_channel *channel)
{
    const iop_amplifier *amplifier = channel->amplifier;
    channel->state = (channel->state & CHANNEL_FAULTS) |
                     (amplifier->detected[channel->n] != 0 ? IOP_STATUS_NEW_TYPE : 0) |
                     (amplifier->sensitivity[channel->n] != 0 ? IOP_STATUS_NEW_SENSITIVITY : 0);
    channel->raised = 0;
    channel->held_back = 0;
    channel->control = 0;
    channel->sensor = IOP_SENSOR_NONE;
    channel->image_settings = 0;
    *channel->value = 0;
    iop_detector_stop_teaching(&channel->detector);
    select_range(channel);
    iop_channel_control(channel, channel->config->control);
}
