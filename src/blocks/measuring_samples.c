/* What the driver hands the analogue inputs, as far as the filter. It may run in an interrupt. */
#include "measuring_block.h"

#include "../signal/fixed.h"

#include <ioprofile/device.h>

#include <string.h>

static void empty_filter(iop_input *input)
{
    input->flags &= (uint16_t) ~(INPUT_PRIMED | INPUT_ZEROABLE);
    input->summed = 0;
}

void iop_input_restart(iop_measuring *self, unsigned n)
{
    iop_input *input = &self->inputs[n];
    empty_filter(input);
    input->flags &= INPUT_BROKEN | INPUT_FAULTED | INPUT_SELECTED;
    input->flags |= INPUT_ALIVE;
    input->order_at_us = 0;
    input->tripped = 0;
    memset(input->sent, 0, sizeof input->sent);
    self->field[n] = 0;
    self->value[n] = 0;
    self->net[n] = 0;
    iop_input_touch(self, n);
}

/* What came before a fault says nothing of what comes after it, so the filter starts anew. */
void iop_input_set_faults(iop_measuring *self, unsigned n, unsigned which, unsigned faults)
{
    iop_input *input = &self->inputs[n];
    if ((input->flags & which) != faults) {
        input->flags = (uint16_t)((input->flags & ~which) | faults);
        empty_filter(input);
        iop_input_touch(self, n);
    }
}

/* False while a repeating average still collects. */
static bool filter(iop_measuring *self, unsigned n, int32_t sample)
{
    iop_input *input = &self->inputs[n];
    const unsigned type = self->filter_constant[n] > 1 ? self->filter_type[n] : IOP_FILTER_NONE;
    if (type == IOP_FILTER_REPEATING) {
        input->sum = input->summed == 0 ? sample : input->sum + sample;
        if (++input->summed < self->filter_constant[n]) {
            return false;
        }
        input->filtered = iop_fixed_scale(input->sum, IOP_FIXED_ONE, input->summed);
        input->summed = 0;
    } else if (type == IOP_FILTER_MOVING && (input->flags & INPUT_PRIMED) != 0) {
        input->filtered += (self->field[n] - input->filtered) / self->filter_constant[n];
    } else {
        input->filtered = self->field[n];
    }
    return true;
}

static bool wants_sample(const iop_measuring *self, unsigned n)
{
    const unsigned flags = self->inputs[n].flags;
    /* Until the hardware has heard of a new sensor type, its samples are those of the old one. */
    const bool out_of_date =
        (flags & INPUT_SELECTED) != 0 && self->block.dictionary->hooks.range_selected != NULL;
    return self->mode[n] != 0 && (flags & (INPUT_BROKEN | INPUT_FAULTED)) == 0 && !out_of_date &&
           (self->period_us[n] == 0 || (flags & INPUT_AWAITED) != 0);
}

static void take_sample(iop_measuring *self, unsigned n, int32_t sample)
{
    iop_input *input = &self->inputs[n];
    const int32_t break_below = input->sensor->break_below;
    const bool is_open = break_below != 0 && sample < break_below;
    input->flags = (uint16_t)((input->flags & ~(unsigned)INPUT_AWAITED) | INPUT_ALIVE);
    self->field[n] = sample * IOP_FIXED_ONE;
    iop_input_set_faults(self, n, INPUT_LOOP_OPEN | INPUT_OVERDUE, is_open ? INPUT_LOOP_OPEN : 0);
    if (!is_open && filter(self, n, sample)) {
        input->flags |= INPUT_PRIMED;
        input->conversions++;
    }
    iop_input_touch(self, n);
}

void iop_measuring_feed(iop_block *block, unsigned first, unsigned count, const int32_t *samples)
{
    iop_measuring *self = iop_measuring_of(block);
    for (unsigned n = first; n < first + count; n++) {
        if (wants_sample(self, n)) {
            take_sample(self, n, samples[n - first]);
        }
    }
}

void iop_measuring_report(iop_block *block, unsigned n, uint8_t faults)
{
    iop_input_set_faults(iop_measuring_of(block), n, INPUT_BROKEN | INPUT_FAULTED, faults);
}

iop_status iop_set_cold_junction(iop_device *device, uint16_t first_channel, uint16_t count,
                                 int32_t temperature)
{
    iop_dictionary *dictionary = iop_dictionary_of(device);
    iop_block *block = dictionary->blocks[IOP_KIND_MEASURING];
    if (block == NULL) {
        return IOP_ERROR_NO_BLOCK;
    }
    if (first_channel == 0 || (uint32_t)first_channel + count - 1 > block->channel_count) {
        return IOP_ERROR_NO_CHANNEL;
    }
    iop_measuring *self = iop_measuring_of(block);
    for (unsigned n = first_channel - 1U; n < first_channel - 1U + count; n++) {
        self->inputs[n].cold_junction = temperature;
        iop_input_touch(self, n);
    }
    dictionary->pending = true;
    return IOP_OK;
}
