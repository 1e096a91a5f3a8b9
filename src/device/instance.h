/* A device's own state. Its blocks follow it in the caller's memory. */
#ifndef IOP_INSTANCE_H
#define IOP_INSTANCE_H

#include "../dictionary/model.h"

#include <ioprofile/device.h>

struct iop_device {
    iop_dictionary dictionary;
    uint64_t due_us; /* until then, a cycle with no sync and nothing pending has no work */
    iop_hooks hooks;
    iop_block *analog_inputs;
    bool in_cycle;
};

/* Passes a bus event on. False if a vendor's default was refused. */
bool iop_device_spread(iop_device *self, uint8_t event, iop_culprit *culprit);

#endif
