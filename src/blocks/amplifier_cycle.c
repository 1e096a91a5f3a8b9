/* The two halves of the amplifier's cycle: first its channels' state, and then the hooks. */
#include "amplifier_block.h"

#include "../dictionary/news.h"

#include <ioprofile/device.h>

enum {
    SWEEP_BITS = 20 /* up in 2^20 µs, about a second, and down in as many */
};

uint64_t iop_amplifier_advance(iop_block *block, bool sync)
{
    iop_amplifier *self = iop_amplifier_of(block);
    if (block->dictionary->now_us >= self->service_at_us) {
        iop_amplifier_service(self);
    }
    if (sync) {
        iop_amplifier_synchronise(self);
    }
    return self->service_at_us;
}

static void announce_channel(iop_amplifier *self, iop_channel *channel, const iop_hooks *hooks,
                             bool has_listener)
{
    const uint16_t number = (uint16_t)(channel->n + 1U);
    if ((channel->state & CHANNEL_NEW_SELECTION) != 0) {
        const iop_selection selection = channel->selection;
        channel->state &= ~CHANNEL_NEW_SELECTION;
        channel->announced_selection = selection;
        if (hooks->range_selected != NULL) {
            hooks->range_selected(hooks->context, number, selection.sensor, selection.range);
        }
    }
    const uint16_t status = (uint16_t)(channel->state & ~IOP_STATUS_ADC_BUSY);
    const unsigned changes = status ^ channel->announced_status;
    channel->announced_status = status;
    if ((changes & IOP_STATUS_RESET) != 0 && hooks->channel_reset != NULL) {
        hooks->channel_reset(hooks->context, number, (status & IOP_STATUS_RESET) != 0);
    }
    if (has_listener && changes != 0) {
        iop_announce(&self->block, AMPLIFIER_STATUS, channel->n);
    }
}

static int32_t sweep(iop_range span, uint64_t now_us)
{
    const uint32_t half = UINT32_C(1) << SWEEP_BITS;
    const uint32_t phase = (uint32_t)now_us % (2 * half);
    const uint32_t height = phase < half ? phase : 2 * half - phase;
    return (int32_t)(span.start + (((int64_t)span.end - span.start) * height >> SWEEP_BITS));
}

static void simulate(iop_amplifier *self, iop_channel *channel, const iop_hooks *hooks)
{
    iop_dictionary *dictionary = self->block.dictionary;
    const int32_t sample = hooks->simulate != NULL
                               ? hooks->simulate(hooks->context, (uint16_t)(channel->n + 1U))
                               : sweep(channel->span, dictionary->now_us);
    /* A hook may have ended the simulation since the sync. */
    if ((channel->state & IOP_STATUS_SIMULATION) != 0) {
        iop_channel_publish(self, channel, sample);
        dictionary->pending = true;
    }
}

/* Neighbours that convert are started together. */
static void give_orders(iop_amplifier *self, const iop_hooks *hooks)
{
    const unsigned count = self->block.channel_count;
    for (unsigned n = 0; n < count; n++) {
        const unsigned first = n;
        n = self->conversions == count ? count : n;
        while (n < count && (self->channels[n].state & CHANNEL_TO_CONVERT) != 0) {
            n++;
        }
        if (n > first && hooks->start_sampling != NULL) {
            hooks->start_sampling(hooks->context, (uint16_t)(first + 1), (uint16_t)(n - first));
        }
        if (n < count && (self->channels[n].state & CHANNEL_TO_SIMULATE) != 0) {
            simulate(self, &self->channels[n], hooks);
        }
    }
}

/* Range and reset reach the hardware before the conversion that depends on them. */
void iop_amplifier_announce(iop_block *block)
{
    iop_amplifier *self = iop_amplifier_of(block);
    const iop_hooks *hooks = block->dictionary->hooks;
    if (self->has_news) {
        const iop_channel *end = iop_channels_end(self);
        const bool has_listener = iop_has_listener(block->dictionary);
        self->has_news = false;
        for (iop_channel *channel = self->channels; channel != end; channel++) {
            announce_channel(self, channel, hooks, has_listener);
        }
    }
    if (self->has_orders) {
        self->has_orders = false;
        give_orders(self, hooks);
    }
}
