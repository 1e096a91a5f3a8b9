/* What the amplifier does for all channels in every cycle. These loops set its speed. */
#include "amplifier_block.h"

#include "../dictionary/news.h"
#include "../signal/integers.h"

#include <ioprofile/device.h>

enum {
    SWEEP_BITS = 20 /* up in 2^20 µs, about a second, and down in as many */
};

void iop_amplifier_feed(iop_block *block, unsigned first, unsigned count, const int32_t *samples)
{
    iop_amplifier *self = iop_amplifier_of(block);
    const unsigned watched = IOP_STATUS_ADC_BUSY | IOP_STATUS_OVERLOAD | IOP_STATUS_UNDERLOAD;
    int32_t *values = self->value;
    uint16_t *status = self->status;
    const iop_channel *channel = &self->channels[first];
    for (size_t n = first; n < first + count; n++, channel++, samples++) {
        const int64_t value = (int64_t)*samples - channel->zero;
        if (channel->flags == 0 && (status[n] & watched) == IOP_STATUS_ADC_BUSY &&
            value >= channel->span.start && value <= channel->span.end) {
            values[n] = (int32_t)value;
            status[n] &= (uint16_t)~IOP_STATUS_ADC_BUSY;
        } else {
            iop_channel_sample(self, (unsigned)n, *samples);
        }
    }
}

static uint8_t sync_without_conversion(iop_amplifier *self, unsigned n)
{
    iop_channel *channel = &self->channels[n];
    if ((self->status[n] & (IOP_STATUS_ADC_ENABLED | IOP_STATUS_ADC_BUSY)) !=
        IOP_STATUS_ADC_ENABLED) {
        channel->flags &= (uint16_t)~CHANNEL_SAMPLE_WAITS;
        return ORDER_NONE;
    }
    if ((channel->flags & CHANNEL_SIMULATED) != 0) {
        return ORDER_SIMULATE;
    }
    iop_channel_publish(self, n, channel->waiting);
    return ORDER_NONE;
}

static void synchronise(iop_amplifier *self)
{
    const uint64_t now_us = self->block.dictionary->now_us;
    const size_t count = self->block.channel_count;
    uint16_t *status = self->status;
    iop_channel *channel = self->channels;
    size_t conversions = count;
    for (size_t n = 0; n < count; n++, channel++) {
        if ((status[n] & (IOP_STATUS_ADC_ENABLED | IOP_STATUS_ADC_BUSY)) ==
                IOP_STATUS_ADC_ENABLED &&
            (channel->flags & (CHANNEL_SIMULATED | CHANNEL_SAMPLE_WAITS)) == 0) {
            status[n] |= IOP_STATUS_ADC_BUSY;
            channel->started_us = now_us;
            channel->order = ORDER_CONVERT;
        } else {
            channel->order = sync_without_conversion(self, (unsigned)n);
            conversions--;
        }
    }
    self->has_orders = true;
    self->conversions = (uint16_t)conversions;
    if (conversions != 0) {
        self->service_at_us = iop_earlier(self->service_at_us, now_us + self->shortest_timeout_us);
    }
}

uint64_t iop_amplifier_advance(iop_block *block, bool sync)
{
    iop_amplifier *self = iop_amplifier_of(block);
    if (block->dictionary->now_us >= self->service_at_us) {
        uint64_t due_us = IOP_NO_DEADLINE;
        for (unsigned n = 0; n < block->channel_count; n++) {
            due_us = iop_earlier(due_us, iop_channel_service(self, n));
        }
        self->service_at_us = due_us;
    }
    if (sync) {
        synchronise(self);
    }
    return self->service_at_us;
}

static void announce_channel(iop_amplifier *self, unsigned n, const iop_hooks *hooks)
{
    iop_channel *channel = &self->channels[n];
    const uint16_t number = (uint16_t)(n + 1);
    const iop_selection selection = channel->selection;
    if ((channel->flags & CHANNEL_MISMATCHED) == 0 &&
        (selection.sensor != channel->announced_selection.sensor ||
         selection.range != channel->announced_selection.range)) {
        channel->announced_selection = selection;
        if (hooks->range_selected != NULL) {
            hooks->range_selected(hooks->context, number, selection.sensor, selection.range);
        }
    }
    const uint16_t status = self->status[n] & (uint16_t)~IOP_STATUS_ADC_BUSY;
    const unsigned changes = status ^ channel->announced_status;
    channel->announced_status = status;
    if ((changes & IOP_STATUS_RESET) != 0 && hooks->channel_reset != NULL) {
        hooks->channel_reset(hooks->context, number, (status & IOP_STATUS_RESET) != 0);
    }
    if (changes != 0) {
        iop_announce(&self->block, AMPLIFIER_STATUS, n);
    }
}

static int32_t sweep(iop_range span, uint64_t now_us)
{
    const uint32_t half = UINT32_C(1) << SWEEP_BITS;
    const uint32_t phase = (uint32_t)now_us % (2 * half);
    const uint32_t height = phase < half ? phase : 2 * half - phase;
    return (int32_t)(span.start + (((int64_t)span.end - span.start) * height >> SWEEP_BITS));
}

static void simulate(iop_amplifier *self, unsigned n, const iop_hooks *hooks)
{
    iop_dictionary *dictionary = self->block.dictionary;
    const int32_t sample = hooks->simulate != NULL
                               ? hooks->simulate(hooks->context, (uint16_t)(n + 1))
                               : sweep(self->channels[n].span, dictionary->now_us);
    /* A hook may have ended the simulation since the sync. */
    if ((self->channels[n].flags & CHANNEL_SIMULATED) != 0) {
        iop_channel_publish(self, n, sample);
        dictionary->pending = true;
    }
}

/* The first channel from `n` on that is not to convert. */
static unsigned end_of_conversions(const iop_amplifier *self, unsigned n)
{
    const unsigned count = self->block.channel_count;
    if (self->conversions == count) {
        return count;
    }
    while (n < count && self->channels[n].order == ORDER_CONVERT) {
        n++;
    }
    return n;
}

static void give_orders(iop_amplifier *self, const iop_hooks *hooks)
{
    const unsigned count = self->block.channel_count;
    unsigned n = 0;
    while (n < count) {
        const unsigned end = end_of_conversions(self, n);
        if (end > n && hooks->start_sampling != NULL) {
            hooks->start_sampling(hooks->context, (uint16_t)(n + 1), (uint16_t)(end - n));
        }
        if (end < count && self->channels[end].order == ORDER_SIMULATE) {
            simulate(self, end, hooks);
        }
        n = end + 1;
    }
}

/* Range and reset reach the hardware before the conversion that depends on them. */
void iop_amplifier_announce(iop_block *block)
{
    iop_amplifier *self = iop_amplifier_of(block);
    const iop_hooks *hooks = block->dictionary->hooks;
    if (self->has_news) {
        self->has_news = false;
        for (unsigned n = 0; n < block->channel_count; n++) {
            announce_channel(self, n, hooks);
        }
    }
    if (self->has_orders) {
        self->has_orders = false;
        give_orders(self, hooks);
    }
}
