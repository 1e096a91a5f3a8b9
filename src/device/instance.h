/* A device's own state. Its blocks follow it in the caller's memory. */
#ifndef IOP_INSTANCE_H
#define IOP_INSTANCE_H

#include "../dictionary/model.h"

struct iop_device {
    iop_dictionary dictionary;
    uint32_t quiet_us; /* for so long no timer runs out; 0 during a cycle */
    bool in_cycle;
    bool hears_sync;
    uint8_t analog_kind; /* of the block that takes samples, or else of one that the device lacks */
};

/* Passes a bus event on. False if a vendor's default was refused. */
bool iop_device_spread(iop_device *self, uint8_t event, iop_culprit *culprit);

#endif
