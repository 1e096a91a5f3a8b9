/* The way of a sample from the driver to the process value. These loops set the block's speed. */
#include "amplifier_block.h"

#include "../signal/integers.h"

#define UNUSUAL (CHANNEL_FAULTS | CHANNEL_TAKES_ZERO | IOP_STATUS_RESET | IOP_STATUS_SIMULATION)

/* Whether a sample of the hardware becomes the value. */
static bool admit(iop_channel *channel, int32_t sample)
{
    if ((channel->state & CHANNEL_FAULTS) != 0) {
        return false;
    }
    if ((channel->state & IOP_STATUS_RESET) != 0) {
        channel->level = sample;
        channel->state |= CHANNEL_RESET_SAMPLED;
        return false;
    }
    if ((channel->state & CHANNEL_TAKES_ZERO) != 0) {
        channel->zero = sample;
        channel->state &= ~CHANNEL_TAKES_ZERO;
    }
    return true;
}

/* The general way. Returns whether the channel has a new value. */
static bool take(iop_amplifier *self, iop_channel *channel, int32_t sample)
{
    if ((channel->state & IOP_STATUS_SIMULATION) == 0) {
        if (!admit(channel, sample)) {
            return false;
        }
        sample = iop_saturate32((int64_t)sample - channel->zero);
    } else if ((channel->state & IOP_STATUS_RESET) != 0) {
        channel->state &= ~CHANNEL_RESET_SAMPLED;
        return false;
    }
    self->value[channel->n] = sample;
    iop_channel_enter(self, channel, channel->state & ~CHANNEL_UNSAMPLED);
    return true;
}

/* Most samples change nothing but the value: no status bit, and nothing saturates. */
static inline bool is_plain(const iop_channel *channel, int32_t sample, int32_t wrapped)
{
    const uint32_t state = channel->state;
    const bool overflows = (sample ^ wrapped) < 0 && (sample ^ channel->zero) < 0;
    if ((state & UNUSUAL) != 0 || overflows) {
        return false;
    }
    return wrapped <= channel->span.end && wrapped >= channel->span.start
               ? (state & CHANNEL_VERDICT) == 0
               : (state &
                  (wrapped > channel->span.end ? IOP_STATUS_OVERLOAD : IOP_STATUS_UNDERLOAD)) != 0;
}

static void detect(iop_amplifier *self, iop_channel *channel)
{
    const unsigned found = iop_detector_step(&channel->detector, self->value[channel->n],
                                             self->block.dictionary->now_us);
    if (found != 0) {
        iop_channel_raise(self, channel, found & channel->signals & ~(unsigned)channel->raised);
    }
}

static inline void publish(iop_amplifier *self, iop_channel *channel, int32_t sample)
{
    const int32_t wrapped = (int32_t)((uint32_t)sample - (uint32_t)channel->zero);
    if (is_plain(channel, sample, wrapped)) {
        self->value[channel->n] = wrapped;
    } else if (!take(self, channel, sample)) {
        return;
    }
    if ((channel->state & (CHANNEL_DETECTS | CHANNEL_MISCONFIGURED)) == CHANNEL_DETECTS) {
        detect(self, channel);
    }
}

void iop_channel_publish(iop_amplifier *self, iop_channel *channel, int32_t sample)
{
    publish(self, channel, sample);
}

void iop_amplifier_feed(iop_block *block, unsigned first, unsigned count, const int32_t *samples)
{
    iop_amplifier *self = iop_amplifier_of(block);
    iop_channel *channel = &self->channels[first];
    for (const int32_t *end = samples + count; samples != end; samples++, channel++) {
        const uint32_t state = channel->state;
        if ((state & (IOP_STATUS_ADC_BUSY | IOP_STATUS_SIMULATION | CHANNEL_FAULTS)) == 0) {
            channel->waiting = *samples;
            channel->state = state | CHANNEL_SAMPLE_WAITS;
        } else if ((state & IOP_STATUS_ADC_BUSY) != 0) {
            channel->state = state & ~(IOP_STATUS_ADC_BUSY | CHANNEL_SAMPLE_UNWANTED);
            self->status[channel->n] = (uint16_t)channel->state;
            if ((state & (IOP_STATUS_SIMULATION | CHANNEL_SAMPLE_UNWANTED)) == 0) {
                publish(self, channel, *samples);
            }
        }
    }
}

void iop_amplifier_synchronise(iop_amplifier *self)
{
    const uint64_t now_us = self->block.dictionary->now_us;
    const iop_channel *end = iop_channels_end(self);
    iop_channel *channel = self->channels;
    size_t conversions = 0;
    do {
        const uint32_t adc = channel->state & (IOP_STATUS_ADC_ENABLED | IOP_STATUS_ADC_BUSY |
                                               IOP_STATUS_SIMULATION | CHANNEL_SAMPLE_WAITS);
        channel->state &= ~(CHANNEL_SAMPLE_WAITS | CHANNEL_TO_CONVERT | CHANNEL_TO_SIMULATE);
        if (adc == (IOP_STATUS_ADC_ENABLED | CHANNEL_SAMPLE_WAITS)) {
            publish(self, channel, channel->waiting);
        } else if (adc == IOP_STATUS_ADC_ENABLED) {
            channel->started_us = now_us;
            channel->state |= IOP_STATUS_ADC_BUSY | CHANNEL_TO_CONVERT;
            self->status[channel->n] = (uint16_t)channel->state;
            conversions++;
        } else if (adc == (IOP_STATUS_ADC_ENABLED | IOP_STATUS_SIMULATION)) {
            channel->state |= CHANNEL_TO_SIMULATE;
            self->has_orders = true;
        }
    } while (++channel != end);
    self->conversions = (uint8_t)conversions;
    if (conversions != 0) {
        self->has_orders = true;
        iop_amplifier_wake_at(self, now_us + self->shortest_timeout_us);
    }
}
