/* Who is still there: boot-up, heartbeats both ways, guarding, and bus-off. */
#ifndef IOP_ERROR_CONTROL_H
#define IOP_ERROR_CONTROL_H

#include "node.h"

/* The parts of an entry of 1016h. It is in use if the node is a node-ID and the time is not 0. */
static inline uint8_t iop_watched_node(uint32_t setting)
{
    return (uint8_t)(setting >> 16);
}

static inline uint16_t iop_watched_ms(uint32_t setting)
{
    return (uint16_t)setting;
}

/* It waits for its first sign of life again. */
static inline void iop_watch_restart(iop_watch *watch)
{
    watch->timer = 0;
    watch->is_lost = false;
}

/* The first consumer in use that watches a node, other than `but`; or NULL. */
iop_watch *iop_consumer_of(const iop_canopen *self, uint32_t node_id, const iop_watch *but);

bool iop_error_control_receive(iop_canopen *self, const iop_can_frame *frame);
void iop_error_control_supervise(iop_canopen *self);

/* Offers one of enum iop_status_frame, if it is waiting. */
void iop_error_control_send(iop_canopen *self, uint8_t kind);

/* The next one comes a period from now. A heartbeat ends guarding. */
void iop_heartbeat_restart(iop_canopen *self);

/* For a reset. */
void iop_error_control_restart(iop_canopen *self);

#endif
