/* A simulated device's side of the bus: its CANopen node, CAN controller and storage. */
#ifndef IOP_CLI_NODE_H
#define IOP_CLI_NODE_H

#include "../problem.h"
#include "../simulator/model.h"
#include "../wire/frame.h"

#define HIGHEST_NODE_ID 127

/* Zeroed, frames go nowhere and saved parameters last as long as the process. */
typedef struct node_options {
    bool (*send)(void *context, const frame *); /* false if it is busy */
    void *context;
    const char *store;
    bool shares_store;
} node_options;

typedef struct storage_slot {
    uint8_t *bytes;
    size_t size;
    size_t capacity;
} storage_slot;

typedef struct node {
    iop_canopen *stack;
    bool holds_frames;       /* they wait in the stack meanwhile */
    bool has_failed_to_save; /* until the caller clears it */
    bool is_bus_off;         /* it hears nothing meanwhile */
    const model *model;
    node_options options;
    iop_canopen_driver driver;
    storage_slot slots[2];
    void *memory;
} node;

/* Completes the model's node, and loads what the device has saved. `self` starts zeroed. */
bool node_attach(node *self, model *design, iop_device *device, const node_options *options,
                 problem *why);
void node_release(node *self);

/* Whether the frame was the node's. If so, follow it with a cycle. */
bool node_receive(node *self, const frame *heard);

#endif
