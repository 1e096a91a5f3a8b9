/* The way of a sample from the driver to the process value. These loops set the block's speed. */
#include "amplifier_block.h"

#define UNUSUAL (CHANNEL_FAULTS | CHANNEL_TAKES_ZERO | IOP_STATUS_RESET | IOP_STATUS_SIMULATION)

static int32_t wrapped_difference(int32_t a, int32_t b)
{
    return (int32_t)((uint32_t)a - (uint32_t)b);
}

static bool difference_overflows(int32_t a, int32_t b)
{
    return (a ^ wrapped_difference(a, b)) < 0 && (a ^ b) < 0;
}

/* The general way. Returns whether the channel has a new value. */
static bool take(iop_channel *channel, int32_t sample)
{
    uint32_t state = channel->state;
    if ((state & IOP_STATUS_SIMULATION) != 0) {
        if ((state & IOP_STATUS_RESET) != 0) {
            channel->state = state & ~CHANNEL_RESET_SAMPLED;
            return false;
        }
    } else if ((state & CHANNEL_FAULTS) != 0) {
        return false;
    } else if ((state & IOP_STATUS_RESET) != 0) {
        channel->zero = sample;
        channel->state = state | CHANNEL_RESET_SAMPLED;
        return false;
    } else if ((state & CHANNEL_TAKES_ZERO) != 0) {
        channel->zero = sample;
        sample = 0;
        state &= ~CHANNEL_TAKES_ZERO;
    } else if (difference_overflows(sample, channel->zero)) {
        sample = sample < 0 ? INT32_MIN : INT32_MAX;
    } else {
        sample -= channel->zero;
    }
    *channel->value = sample;
    iop_channel_enter(channel, state & ~CHANNEL_UNSAMPLED);
    return true;
}

/* Most samples change nothing but the value: no status bit, and nothing saturates. */
static inline bool is_plain(const iop_channel *channel, int32_t sample, int32_t wrapped)
{
    const uint32_t state = channel->state;
    if ((state & UNUSUAL) != 0 || difference_overflows(sample, channel->zero)) {
        return false;
    }
    return wrapped <= channel->span.end && wrapped >= channel->span.start
               ? (state & CHANNEL_VERDICT) == 0
               : (state &
                  (wrapped > channel->span.end ? IOP_STATUS_OVERLOAD : IOP_STATUS_UNDERLOAD)) != 0;
}

static void detect(iop_channel *channel)
{
    const unsigned found = iop_detector_step(&channel->detector, *channel->value,
                                             channel->amplifier->block.dictionary->now_us);
    if (found != 0) {
        iop_channel_raise(channel, found & channel->signals & ~(unsigned)channel->raised);
    }
}

static inline void publish(iop_channel *channel, int32_t sample)
{
    const int32_t wrapped = wrapped_difference(sample, channel->zero);
    if (is_plain(channel, sample, wrapped)) {
        *channel->value = wrapped;
    } else if (!take(channel, sample)) {
        return;
    }
    if ((channel->state & (CHANNEL_DETECTS | CHANNEL_MISCONFIGURED)) == CHANNEL_DETECTS) {
        detect(channel);
    }
}

void iop_channel_publish(iop_channel *channel, int32_t sample)
{
    publish(channel, sample);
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
                publish(channel, *samples);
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
        channel->state &= ~(CHANNEL_SAMPLE_WAITS | CHANNEL_TO_CONVERT);
        if (adc == (IOP_STATUS_ADC_ENABLED | CHANNEL_SAMPLE_WAITS)) {
            publish(channel, channel->waiting);
        } else if (adc == IOP_STATUS_ADC_ENABLED) {
            channel->started_us = now_us;
            channel->state |= IOP_STATUS_ADC_BUSY | CHANNEL_TO_CONVERT;
            self->status[channel->n] = (uint16_t)channel->state;
            conversions++;
        } else if (adc == (IOP_STATUS_ADC_ENABLED | IOP_STATUS_SIMULATION)) {
            channel->state |= CHANNEL_TO_SIMULATE;
            self->has_news = true;
        }
    } while (++channel != end);
    self->conversions = (uint8_t)conversions;
    if (conversions != 0) {
        iop_amplifier_wake_at(self, now_us + self->shortest_timeout_us);
    }
}
