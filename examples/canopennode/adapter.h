/*
 * Serves any ioprofile device through CANopenNode v4. docs/integration/canopennode.md shows where
 * each call goes. The adapter allocates nothing and has no global.
 */
#ifndef ADAPTER_H
#define ADAPTER_H

#include "CANopen.h"

#include <ioprofile/ioprofile.h>

/* The caller sets the first six members and leaves the others 0. It must not move afterwards. */
typedef struct adapter {
    iop_device *device;
    OD_t *communication; /* The stack's own objects, such as its stock `OD`. */
    void *memory;        /* For the table, aligned as a pointer. */
    size_t memory_size;
    void *image; /* What the stack's storage keeps; NULL without storage. */
    size_t image_size;

    OD_t table;         /* All objects: for CO_CANopenInit() and CO_CANopenInitPDO(). */
    size_t memory_used; /* What `memory_size` must be for this device. */

    CO_t *co;
    iop_stack hooks;
    OD_extension_t access, store;
    uint16_t error_counts[8]; /* The lasting conditions behind each bit of the error register. */
    uint16_t tpdo_count;
    uint8_t state;
    bool is_link_lost;
    bool is_cyclic;
} adapter;

/*
 * Builds the table, and gives the stack the device type and the profile's default PDOs.
 * Call it once, before the storage loads anything.
 *
 * IOP_ERROR_MEMORY means that `memory` or `image` is too small.
 */
iop_status adapter_init(adapter *self);

/* Call it after CO_CANopenInitPDO(), at every reset of the communication. */
void adapter_connect(adapter *self, CO_t *co);

/*
 * One real-time cycle: SYNC, RPDOs, the device, TPDOs. Hold CO_LOCK_OD() round it, as round every
 * other call on the device. Returns the microseconds until it is next needed, if nothing arrives.
 */
uint32_t adapter_process(adapter *self, uint32_t elapsed_us);

/* For adapter.c: fills `table` and `memory_used`, or returns false if the memory runs out. */
bool adapter_build_table(adapter *self);

#endif
