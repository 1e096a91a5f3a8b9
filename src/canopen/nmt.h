/* The NMT state machine. */
#ifndef IOP_NMT_H
#define IOP_NMT_H

#include "node.h"

bool iop_nmt_receive(iop_canopen *self, const iop_can_frame *frame);

/* The node falls silent, and the next cycle makes the reset. */
void iop_nmt_order_reset(iop_canopen *self, uint8_t reset);

/* Makes the reset that was ordered, or else the first: parameters load and services start anew. */
void iop_nmt_reset(iop_canopen *self);

/* Takes a node that is initialising to its first state. */
void iop_nmt_boot(iop_canopen *self);

/* Enters the state that an error has asked for. False if none has. */
bool iop_nmt_follow_errors(iop_canopen *self);

#endif
