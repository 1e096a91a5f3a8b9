/* The state machines of one amplifier channel; docs/euromap75.md draws them. */
#include "amplifier_block.h"

#include "../signal/integers.h"
#include "../signal/ranges.h"

#define FAULTS        (CHANNEL_BROKEN | CHANNEL_FAULTED)
#define MISCONFIGURED (CHANNEL_MISMATCHED | CHANNEL_BAD_SENSOR | CHANNEL_BAD_RANGE)
#define INVALIDATING  (FAULTS | MISCONFIGURED | CHANNEL_UNSAMPLED | CHANNEL_IN_RESET)

/* The status bits that are state of their own. The rest follows from flags and value. */
#define LATCHED                                                                                    \
    (IOP_STATUS_ADC_BUSY | IOP_STATUS_SWITCH_OVER | IOP_STATUS_END_OF_COOLING |                    \
     IOP_STATUS_TEACH_IN | IOP_STATUS_NEW_SENSITIVITY | IOP_STATUS_NEW_TYPE)

static bool has(const iop_channel *channel, unsigned flags)
{
    return (channel->flags & flags) != 0;
}

static void set(iop_channel *channel, unsigned flags, bool on)
{
    channel->flags = (uint16_t)(on ? channel->flags | flags : channel->flags & ~flags);
}

/* A simulated input has no cable that could break. */
static unsigned effective_flags(const iop_channel *channel)
{
    return has(channel, CHANNEL_SIMULATED) ? channel->flags & ~(unsigned)FAULTS : channel->flags;
}

void iop_channel_mark(iop_amplifier *self, unsigned n, unsigned status_bit, bool on)
{
    self->status[n] = (uint16_t)(on ? self->status[n] | status_bit : self->status[n] & ~status_bit);
    self->has_news |= (status_bit & ~IOP_STATUS_ADC_BUSY) != 0;
}

static void refresh(iop_amplifier *self, unsigned n)
{
    const iop_channel *channel = &self->channels[n];
    const unsigned flags = effective_flags(channel);
    unsigned status = self->status[n] & LATCHED;
    status |= self->control[n] & (IOP_CONTROL_ADC_ENABLE | IOP_CONTROL_SIMULATION);
    if ((flags & INVALIDATING) != 0) {
        status |= IOP_STATUS_INVALID;
        status |= (flags & CHANNEL_IN_RESET) != 0 ? IOP_STATUS_RESET : 0;
        status |= (flags & CHANNEL_BROKEN) != 0 ? IOP_STATUS_BREAK : 0;
        status |= (flags & MISCONFIGURED) != 0 ? IOP_STATUS_MISCONFIGURED : 0;
        self->block.health[n] = (flags & FAULTS) != 0 ? IOP_HEALTH_FAULTY : IOP_HEALTH_INVALID;
    } else {
        status |= self->value[n] > channel->span.end ? IOP_STATUS_OVERLOAD : 0;
        status |= self->value[n] < channel->span.start ? IOP_STATUS_UNDERLOAD : 0;
        self->block.health[n] = IOP_HEALTH_GOOD;
    }
    self->has_news |= status != self->status[n];
    self->status[n] = (uint16_t)status;
}

/* Signals */

void iop_channel_raise(iop_amplifier *self, unsigned n, unsigned signal)
{
    iop_channel *channel = &self->channels[n];
    channel->raised |= (uint8_t)signal;
    if ((self->control[n] & signal) != 0) {
        channel->held_back |= (uint8_t)signal;
    } else {
        iop_channel_mark(self, n, signal, true);
    }
}

static int32_t *learned(iop_amplifier *self, unsigned n)
{
    return self->channels[n].detector.is_temperature ? &self->learned_temperature[n]
                                                     : &self->learned_pressure[n];
}

static bool is_teaching(const iop_amplifier *self, unsigned n)
{
    return (self->status[n] & IOP_STATUS_TEACH_IN) != 0;
}

static void finish_teach_in(iop_amplifier *self, unsigned n)
{
    *learned(self, n) = self->channels[n].detector.knee;
    self->channels[n].detector.is_learning = false;
    iop_channel_mark(self, n, IOP_STATUS_TEACH_IN, false);
}

static void detect(iop_amplifier *self, unsigned n)
{
    iop_channel *channel = &self->channels[n];
    const unsigned found =
        iop_detector_step(&channel->detector, channel->config->detectors, self->value[n],
                          self->block.dictionary->now_us, *learned(self, n), is_teaching(self, n));
    const unsigned allowed = channel->signals & ~(unsigned)channel->raised;
    if ((found & IOP_DETECT_ONSET) != 0 && (allowed & IOP_STATUS_SWITCH_OVER) != 0) {
        iop_channel_raise(self, n, IOP_STATUS_SWITCH_OVER);
    }
    if ((found & IOP_DETECT_COOLED) != 0 && (allowed & IOP_STATUS_END_OF_COOLING) != 0) {
        iop_channel_raise(self, n, IOP_STATUS_END_OF_COOLING);
    }
    if ((found & IOP_DETECT_KNEE) != 0) {
        finish_teach_in(self, n);
    }
}

/* Samples */

/* Until the next sample, which the detectors must not take for a step. */
static void invalidate(iop_channel *channel)
{
    set(channel, CHANNEL_UNSAMPLED, true);
    channel->detector.has_history = false;
}

void iop_channel_publish(iop_amplifier *self, unsigned n, int32_t sample)
{
    iop_channel *channel = &self->channels[n];
    const bool real = !has(channel, CHANNEL_SIMULATED);
    set(channel, CHANNEL_SAMPLE_WAITS, false);
    if (real && has(channel, FAULTS)) {
        return;
    }
    if (has(channel, CHANNEL_IN_RESET)) {
        channel->level = sample;
        set(channel, CHANNEL_RESET_SAMPLED, real);
        return;
    }
    if (real && has(channel, CHANNEL_TAKES_ZERO)) {
        channel->zero = sample;
        set(channel, CHANNEL_TAKES_ZERO, false);
    }
    self->value[n] = real ? iop_saturate32((int64_t)sample - channel->zero) : sample;
    set(channel, CHANNEL_UNSAMPLED, false);
    if (has(channel, CHANNEL_DETECTS) && !has(channel, MISCONFIGURED)) {
        detect(self, n);
    }
    refresh(self, n);
}

static bool is_busy(const iop_amplifier *self, unsigned n)
{
    return (self->status[n] & IOP_STATUS_ADC_BUSY) != 0;
}

/* The hardware changes under a running conversion, so its answer will be dropped. */
static void disown_conversion(iop_amplifier *self, unsigned n)
{
    set(&self->channels[n], CHANNEL_SAMPLE_UNWANTED, is_busy(self, n));
}

static void end_conversion(iop_amplifier *self, unsigned n)
{
    iop_channel_mark(self, n, IOP_STATUS_ADC_BUSY, false);
    set(&self->channels[n], CHANNEL_SAMPLE_UNWANTED, false);
}

void iop_channel_sample(iop_amplifier *self, unsigned n, int32_t sample)
{
    iop_channel *channel = &self->channels[n];
    const bool answers = is_busy(self, n);
    const bool wanted = !has(channel, CHANNEL_SIMULATED | CHANNEL_SAMPLE_UNWANTED);
    end_conversion(self, n);
    if (wanted && answers) {
        iop_channel_publish(self, n, sample);
    } else if (wanted && !has(channel, FAULTS)) {
        channel->waiting = sample;
        set(channel, CHANNEL_SAMPLE_WAITS, true);
    }
}

void iop_channel_report(iop_amplifier *self, unsigned n, uint8_t faults)
{
    iop_channel *channel = &self->channels[n];
    set(channel, FAULTS, false);
    if (faults != 0) {
        set(channel, faults, true);
        set(channel, CHANNEL_SAMPLE_WAITS | CHANNEL_RESET_SAMPLED, false);
        end_conversion(self, n);
        if (!has(channel, CHANNEL_SIMULATED)) {
            invalidate(channel);
        }
    }
    refresh(self, n);
}

/* The control word */

static void begin_reset(iop_amplifier *self, unsigned n)
{
    iop_channel *channel = &self->channels[n];
    if (is_teaching(self, n) && iop_detector_has_knee(&channel->detector)) {
        finish_teach_in(self, n);
    }
    iop_detector_rearm(&channel->detector);
    channel->raised = 0;
    set(channel, CHANNEL_IN_RESET | CHANNEL_RESET_UNTIMED | CHANNEL_UNSAMPLED, true);
    self->value[n] = 0;
}

static bool hardware_zeroes(const iop_channel *channel)
{
    return channel->selection.sensor == IOP_SENSOR_PIEZOELECTRIC &&
           (channel->config->options & IOP_HARDWARE_RESET) != 0;
}

static void end_reset(iop_amplifier *self, unsigned n)
{
    iop_channel *channel = &self->channels[n];
    const bool sampled = has(channel, CHANNEL_RESET_SAMPLED);
    const bool waits = has(channel, CHANNEL_SAMPLE_WAITS);
    set(channel, CHANNEL_IN_RESET | CHANNEL_RESET_SAMPLED, false);
    if (hardware_zeroes(channel)) {
        /* The last sample may be older than the discharge, so it is not shown. */
        return;
    }
    set(channel, CHANNEL_TAKES_ZERO, channel->selection.sensor == IOP_SENSOR_PIEZOELECTRIC);
    if (sampled && !has(channel, CHANNEL_SIMULATED)) {
        iop_channel_publish(self, n, channel->level);
        set(channel, CHANNEL_SAMPLE_WAITS, waits);
    }
}

void iop_channel_control(iop_amplifier *self, unsigned n, unsigned control)
{
    iop_channel *channel = &self->channels[n];
    control &= IOP_CONTROL_ALL;
    const unsigned rising = control & ~(unsigned)self->control[n];
    const unsigned falling = self->control[n] & ~control;
    if ((rising | falling) == 0) {
        return;
    }
    self->control[n] = (uint16_t)control;

    iop_channel_mark(self, n, control & IOP_CONTROL_HANDSHAKES, false);
    iop_channel_mark(self, n, channel->held_back & falling, true);
    channel->held_back &= (uint8_t)~falling;

    if ((rising & IOP_CONTROL_RESET) != 0) {
        begin_reset(self, n);
    }
    if (((rising | falling) & IOP_CONTROL_RESET) != 0) {
        self->service_at_us = 0;
    }
    if ((rising & IOP_CONTROL_TEACH_IN) != 0 &&
        (channel->config->features & IOP_FEATURE_TEACH_IN) != 0) {
        iop_channel_mark(self, n, IOP_STATUS_TEACH_IN, true);
    }
    if ((rising & IOP_CONTROL_SIMULATION) != 0) {
        set(channel, CHANNEL_SIMULATED, true);
        set(channel, CHANNEL_SAMPLE_WAITS, false);
        channel->detector.has_history = false;
    }
    if ((falling & IOP_CONTROL_SIMULATION) != 0) {
        set(channel, CHANNEL_SIMULATED, false);
        invalidate(channel);
    }
    refresh(self, n);
}

/* Sensor type and range */

static void change_sensor(iop_amplifier *self, unsigned n, uint8_t sensor)
{
    iop_channel *channel = &self->channels[n];
    const uint32_t list = iop_amplifier_sensor_list(channel->config);
    const uint32_t bits = iop_sensor_bits(sensor) & list;
    const bool is_temperature = (iop_sensor_bits(sensor) & IOP_LIST_TEMPERATURES) != 0;
    const bool cools = is_temperature && (list & IOP_FEATURE_END_OF_COOLING) != 0;
    channel->signals = (uint8_t)(((bits & IOP_LIST_SWITCH_OVER) != 0 ? IOP_STATUS_SWITCH_OVER : 0) |
                                 (cools ? IOP_STATUS_END_OF_COOLING : 0));
    set(channel, CHANNEL_DETECTS,
        channel->signals != 0 && (channel->config->options & IOP_OWN_DETECTORS) == 0);
    iop_detector_rearm(&channel->detector);
    channel->detector.is_temperature = is_temperature;

    channel->zero = 0;
    set(channel, CHANNEL_TAKES_ZERO | CHANNEL_RESET_SAMPLED | CHANNEL_SAMPLE_WAITS, false);
    disown_conversion(self, n);
    invalidate(channel);
}

/* A master changes type and range in two writes, so a mismatch is flagged, not refused. */
static void select_range(iop_amplifier *self, unsigned n)
{
    iop_channel *channel = &self->channels[n];
    const iop_selection wanted = {self->detected[n] != 0 ? self->detected[n] : self->sensor[n],
                                  self->range[n]};
    const bool same_sensor = wanted.sensor == channel->selection.sensor;
    if (same_sensor && wanted.range == channel->selection.range) {
        return;
    }
    /* Hardware hears of valid pairs only, so through a mismatch it measures the old sensor. */
    if (!same_sensor || wanted.sensor != channel->announced_selection.sensor) {
        change_sensor(self, n, wanted.sensor);
    }
    const iop_range *span = iop_range_find(channel->config->groups, channel->config->group_count,
                                           wanted.sensor, wanted.range);
    channel->selection = wanted;
    channel->span = span != NULL ? *span : (iop_range){0, 0};
    set(channel, CHANNEL_MISMATCHED, span == NULL);
    self->has_news = true;
}

/* Time */

static uint64_t time_reset(iop_amplifier *self, unsigned n, uint64_t now_us)
{
    iop_channel *channel = &self->channels[n];
    const bool released = (self->control[n] & IOP_CONTROL_RESET) == 0;
    if (has(channel, CHANNEL_RESET_UNTIMED)) {
        /* Hardware learns of the reset in this cycle, so its time counts from here. */
        set(channel, CHANNEL_RESET_UNTIMED | CHANNEL_RESET_SAMPLED, false);
        channel->reset_until_us = now_us + channel->config->shortest_reset_us;
        if (hardware_zeroes(channel)) {
            disown_conversion(self, n);
        }
    } else if (has(channel, CHANNEL_IN_RESET) && released && now_us >= channel->reset_until_us) {
        end_reset(self, n);
    }
    return has(channel, CHANNEL_IN_RESET) && released ? channel->reset_until_us : IOP_NO_DEADLINE;
}

static uint64_t time_conversion(iop_amplifier *self, unsigned n, uint64_t now_us)
{
    iop_channel *channel = &self->channels[n];
    if (!is_busy(self, n)) {
        return IOP_NO_DEADLINE;
    }
    const uint64_t due_us = channel->started_us + iop_amplifier_timeout_us(channel->config);
    if (now_us < due_us) {
        return due_us;
    }
    /* Given up, or one lost conversion would stop the channel for good. */
    end_conversion(self, n);
    set(channel, CHANNEL_UNSAMPLED, true);
    return IOP_NO_DEADLINE;
}

uint64_t iop_channel_service(iop_amplifier *self, unsigned n)
{
    const uint64_t now_us = self->block.dictionary->now_us;
    select_range(self, n);
    const uint64_t reset_due_us = time_reset(self, n, now_us);
    const uint64_t conversion_due_us = time_conversion(self, n, now_us);
    refresh(self, n);
    return iop_earlier(reset_due_us, conversion_due_us);
}

void iop_channel_restart(iop_amplifier *self, unsigned n)
{
    iop_channel *channel = &self->channels[n];
    channel->flags &= FAULTS;
    channel->order = ORDER_NONE;
    channel->raised = 0;
    channel->held_back = 0;
    channel->selection.sensor = IOP_SENSOR_NONE;
    channel->image_settings = 0;
    self->value[n] = 0;
    self->control[n] = 0;
    self->status[n] = (uint16_t)((self->detected[n] != 0 ? IOP_STATUS_NEW_TYPE : 0) |
                                 (self->sensitivity[n] != 0 ? IOP_STATUS_NEW_SENSITIVITY : 0));
    select_range(self, n);
    iop_channel_control(self, n, channel->config->control);
    refresh(self, n);
}
