/* The two halves of the amplifier's cycle: first its channels' state, and then the hooks. */
#include "amplifier_block.h"

#include "../dictionary/news.h"
#include "sampling.h"

enum {
    SWEEP_BITS = 20 /* up in 2^20 µs, about a second, and down in as many */
};

void iop_amplifier_wake_at(iop_amplifier *self, uint64_t time_us)
{
    if (time_us < self->service_at_us) {
        self->service_at_us = time_us;
    }
}

uint64_t iop_amplifier_advance(iop_block *block, bool sync)
{
    iop_amplifier *self = iop_amplifier_of(block);
    if (block->dictionary->now_us >= self->service_at_us) {
        self->service_at_us = IOP_NO_DEADLINE;
        const iop_channel *end = iop_channels_end(self);
        for (iop_channel *channel = self->channels; channel != end; channel++) {
            iop_channel_service(channel);
        }
    }
    if (sync) {
        iop_amplifier_synchronise(self);
    }
    return self->service_at_us;
}

static int32_t sweep(iop_range span, uint64_t now_us)
{
    const uint32_t half = UINT32_C(1) << SWEEP_BITS;
    const uint32_t phase = (uint32_t)now_us % (2 * half);
    const uint32_t height = phase < half ? phase : 2 * half - phase;
    const uint64_t width = (uint32_t)span.end - (uint32_t)span.start;
    return (int32_t)(span.start + (int64_t)(width * height >> SWEEP_BITS));
}

static void simulate(iop_channel *channel, const iop_hooks *hooks, uint16_t number)
{
    iop_dictionary *dictionary = channel->amplifier->block.dictionary;
    const int32_t sample = hooks->simulate != NULL ? hooks->simulate(hooks->context, number)
                                                   : sweep(channel->span, dictionary->now_us);
    /* A hook may have ended the simulation since the sync. */
    if ((channel->state & IOP_STATUS_SIMULATION) != 0) {
        dictionary->pending = true;
        iop_channel_publish(channel, sample);
    }
}

static void announce_channel(iop_channel *channel, const iop_hooks *hooks, bool has_listener)
{
    const uint16_t number = (uint16_t)(channel->n + 1U);
    if ((channel->sensor != channel->announced_sensor ||
         channel->range != channel->announced_range) &&
        (channel->state & CHANNEL_MISMATCHED) == 0) {
        channel->announced_sensor = channel->sensor;
        channel->announced_range = channel->range;
        if (hooks->range_selected != NULL) {
            hooks->range_selected(hooks->context, number, channel->sensor, channel->range);
        }
    }
    const uint16_t status = (uint16_t)(channel->state & ~IOP_STATUS_ADC_BUSY);
    const unsigned changes = status ^ channel->announced_status;
    channel->announced_status = status;
    if ((changes & IOP_STATUS_RESET) != 0 && hooks->channel_reset != NULL) {
        hooks->channel_reset(hooks->context, number, (status & IOP_STATUS_RESET) != 0);
    }
    if (has_listener && changes != 0) {
        iop_announce(&channel->amplifier->block, AMPLIFIER_STATUS, channel->n);
    }
    if ((channel->state & CHANNEL_TO_SIMULATE) != 0) {
        channel->state &= ~CHANNEL_TO_SIMULATE;
        simulate(channel, hooks, number);
    }
}

static bool take_order(iop_block *block, unsigned n)
{
    return (iop_amplifier_of(block)->channels[n].state & CHANNEL_TO_CONVERT) != 0;
}

/* Range and reset reach the hardware before the conversion that depends on them. */
void iop_amplifier_announce(iop_block *block)
{
    iop_amplifier *self = iop_amplifier_of(block);
    if (self->has_news) {
        const iop_channel *end = iop_channels_end(self);
        const iop_hooks *hooks = &block->dictionary->hooks;
        const bool has_listener = iop_has_listener(block->dictionary);
        self->has_news = false;
        for (iop_channel *channel = self->channels; channel != end; channel++) {
            announce_channel(channel, hooks, has_listener);
        }
    }
    if (self->conversions != 0) {
        const bool all = self->conversions == block->channel_count;
        self->conversions = 0;
        iop_start_sampling(block, all, take_order);
    }
}
