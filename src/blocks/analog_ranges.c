/* Selectable ranges of analogue channels. Only an edition that has them links this. */
#include "analog_block.h"

#include <ioprofile/device.h>

static bool is_one_of(uint32_t range, unsigned ranges)
{
    return (range & ranges) != 0 && (range & (range - 1)) == 0;
}

static iop_status check_hardware(const iop_analog_edition *edition,
                                 const iop_analog_channel *channel, const iop_analog_channel *first)
{
    if ((channel->ranges | channel->range | first->ranges) == 0) {
        return IOP_OK;
    }
    if ((channel->ranges & ~edition->defined_ranges) != 0 || channel->ranges == 0 ||
        first->ranges == 0) {
        return IOP_ERROR_ANALOG_RANGES;
    }
    return is_one_of(channel->range, channel->ranges) ? IOP_OK : IOP_ERROR_ANALOG_RANGE;
}

static bool allows(const iop_analog *self, unsigned n, uint32_t range)
{
    return is_one_of(range, iop_analog_hardware(self, n)->ranges);
}

static int32_t confine(const iop_analog *self, unsigned n, int32_t counts)
{
    const int16_t *start = iop_analog_edition_of(self)->range_starts;
    for (uint32_t range = *iop_setting_bits(self, ANALOG_SIGNAL, n); range > 1; range >>= 1) {
        start++;
    }
    const int32_t lowest = iop_analog_unaligned(self, (uint32_t)*start << 16);
    return counts < lowest ? lowest : counts;
}

static void announce(iop_analog *self)
{
    const iop_hooks *hooks = &self->block.dictionary->hooks;
    const bool is_output = self->block.table->behaviour->kind == IOP_KIND_ANALOG_OUTPUTS;
    uint32_t *announced = iop_setting_bits(self, iop_analog_edition_of(self)->last_setting + 1U, 0);
    for (unsigned n = 0; n < self->block.channel_count; n++) {
        const uint32_t range = *iop_setting_bits(self, ANALOG_SIGNAL, n);
        if (range == announced[n]) {
            continue;
        }
        announced[n] = range;
        if (is_output && hooks->output_selected != NULL) {
            hooks->output_selected(hooks->context, (uint16_t)(n + 1), (uint16_t)range);
        } else if (!is_output && hooks->range_selected != NULL) {
            hooks->range_selected(hooks->context, (uint16_t)(n + 1), 0, (uint16_t)range);
        }
    }
}

const iop_range_calls iop_analog_ranges = {check_hardware, allows, confine, announce};
