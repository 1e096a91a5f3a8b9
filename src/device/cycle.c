/* A running device: its cycle, bus events and inputs. */
#include "instance.h"

#include "../dictionary/defaults.h"
#include "../signal/hints.h"
#include "../signal/integers.h"

IOP_OUT_OF_LINE static uint32_t run_cycle(iop_device *self, uint32_t elapsed_us, bool sync)
{
    iop_dictionary *dictionary = &self->dictionary;
    if (self->in_cycle) {
        return 0;
    }
    self->in_cycle = true;
    self->quiet_us = 0;
    dictionary->pending = false;
    dictionary->now_us += elapsed_us;
    uint64_t due_us = IOP_NO_DEADLINE;
    iop_block *const first = iop_first_block(dictionary);
    for (iop_block *block = first; block != NULL; block = iop_next_block(block)) {
        if (block->table->behaviour->advance != NULL) {
            due_us = iop_earlier(due_us, block->table->behaviour->advance(block, sync));
        }
    }
    for (iop_block *block = first; block != NULL; block = iop_next_block(block)) {
        if (block->table->behaviour->announce != NULL) {
            block->table->behaviour->announce(block);
        }
    }
    self->in_cycle = false;
    if (due_us == IOP_NO_DEADLINE) {
        self->quiet_us = IOP_NEVER;
    } else if (due_us > dictionary->now_us) {
        self->quiet_us = (uint32_t)iop_earlier(due_us - dictionary->now_us, IOP_NEVER - 1);
    }
    return dictionary->pending ? 0 : self->quiet_us;
}

uint32_t iop_process(iop_device *device, uint32_t elapsed_us, bool sync)
{
    if (device->dictionary.pending || elapsed_us >= device->quiet_us ||
        (sync && device->hears_sync)) {
        return run_cycle(device, elapsed_us, sync);
    }
    device->dictionary.now_us += elapsed_us;
    if (device->quiet_us != IOP_NEVER) {
        device->quiet_us -= elapsed_us;
    }
    return device->quiet_us;
}

bool iop_device_spread(iop_device *self, uint8_t event, iop_culprit *culprit)
{
    for (iop_block *block = iop_first_block(&self->dictionary); block != NULL;
         block = iop_next_block(block)) {
        if (block->table->behaviour->notify != NULL) {
            block->table->behaviour->notify(block, event);
        }
    }
    self->dictionary.pending = true;
    return event != IOP_BUS_RESET || iop_default_variables(&self->dictionary, culprit);
}

static void note_trouble(iop_device *self, unsigned trouble, bool is_present)
{
    const unsigned others = self->dictionary.troubles & ~trouble;
    self->dictionary.troubles = (uint8_t)(is_present ? others | trouble : others);
}

iop_status iop_notify(iop_device *device, uint8_t event)
{
    if (event < IOP_BUS_OPERATIONAL || event > IOP_BUS_RESET) {
        return IOP_ERROR_ARGUMENT;
    }
    if (event == IOP_BUS_LINK_LOST || event == IOP_BUS_LINK_RESTORED) {
        note_trouble(device, IOP_TROUBLE_LINK, event == IOP_BUS_LINK_LOST);
    } else {
        note_trouble(device, IOP_TROUBLE_STOPPED, event == IOP_BUS_STOPPED);
    }
    (void)iop_device_spread(device, event, NULL);
    return IOP_OK;
}

void iop_report_device_fault(iop_device *device, bool failed)
{
    note_trouble(device, IOP_TROUBLE_DEVICE, failed);
    (void)iop_device_spread(device, IOP_DEVICE_FAULT_REPORTED, NULL);
}

static iop_status check_channels(const iop_block *block, uint16_t first, uint16_t count)
{
    if (block == NULL) {
        return IOP_ERROR_NO_BLOCK;
    }
    return first == 0 || (uint32_t)first + count - 1 > block->channel_count ? IOP_ERROR_NO_CHANNEL
                                                                            : IOP_OK;
}

iop_status iop_set_analog_inputs(iop_device *device, uint16_t first_channel, uint16_t count,
                                 const int32_t *samples)
{
    iop_block *block = device->dictionary.blocks[device->analog_kind];
    const iop_status status =
        samples == NULL ? IOP_ERROR_ARGUMENT : check_channels(block, first_channel, count);
    if (status == IOP_OK) {
        block->table->behaviour->feed(block, first_channel - 1U, count, samples);
        device->dictionary.pending = true;
    }
    return status;
}

iop_status iop_report_input_fault(iop_device *device, uint16_t channel, uint8_t faults)
{
    iop_block *block = device->dictionary.blocks[device->analog_kind];
    const iop_status status = (faults & ~(IOP_INPUT_BREAK | IOP_INPUT_FAULT)) != 0
                                  ? IOP_ERROR_ARGUMENT
                                  : check_channels(block, channel, 1);
    if (status == IOP_OK) {
        block->table->behaviour->report(block, channel - 1U, faults);
        device->dictionary.pending = true;
    }
    return status;
}
