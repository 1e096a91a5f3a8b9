/* The emergency producer, with the error register, the history and 1029h. */
#ifndef IOP_EMERGENCY_H
#define IOP_EMERGENCY_H

#include "node.h"

/* The error codes of CiA 301 that the node itself gives. */
#define IOP_CODE_DATA_SET     0x6300U
#define IOP_CODE_OVERRUN      0x8110U
#define IOP_CODE_LIFE_SIGN    0x8130U
#define IOP_CODE_BUS_OFF      0x8140U
#define IOP_CODE_PROTOCOL     0x8200U
#define IOP_CODE_RPDO_SHORT   0x8210U
#define IOP_CODE_RPDO_OVERDUE 0x8250U

/* For iop_stack::emergency. If the queue is full, it offers the driver a frame. */
void iop_emergency_report(void *context, const iop_emergency *emergency);

/* An error of the node's own. `state` is one of enum iop_emergency_state. */
void iop_emergency_raise(iop_canopen *self, uint16_t code, uint8_t state, uint32_t detail);

/* Tells of something that has happened and does not last. */
static inline void iop_emergency_notice(iop_canopen *self, uint16_t code, uint32_t detail)
{
    iop_emergency_raise(self, code, IOP_EMERGENCY_NOTICE, detail);
}

void iop_emergency_send(iop_canopen *self);

#endif
