/* A running node: which service a frame is for, the cycle, and time. */
#include "emergency.h"
#include "error_control.h"
#include "nmt.h"
#include "pdo.h"
#include "sdo.h"
#include "storage.h"

#define RETRY_US 1000U

static uint32_t shorter(uint32_t a, uint32_t b)
{
    return a < b ? a : b;
}

extern inline bool iop_node_send(iop_canopen *self, uint32_t id, const uint8_t *data, uint8_t size);

bool iop_cob_is_valid(uint32_t cob_id)
{
    return (cob_id & IOP_COB_INVALID) == 0 && (cob_id & IOP_ID_BITS) != IOP_ID_NMT;
}

uint32_t iop_node_run_device(iop_canopen *self)
{
    return iop_process(self->device, 0, false);
}

void iop_timer_start(iop_canopen *self, iop_timer *timer, uint32_t duration_us)
{
    *timer = 0;
    if (duration_us != 0) {
        duration_us = shorter(duration_us, IOP_LONGEST_US);
        *timer = self->clock + 2 * duration_us;
        self->wait_us = shorter(self->wait_us, duration_us);
    }
}

bool iop_timer_expires(iop_canopen *self, iop_timer *timer, uint32_t period_us)
{
    if (*timer == 0) {
        return false;
    }
    const uint32_t late_us = (self->clock - *timer) / 2;
    if (late_us > IOP_LONGEST_US) {
        self->wait_us = shorter(self->wait_us, iop_timer_left_us(self, *timer));
        return false;
    }
    /* Periods that were missed altogether are not made up for. */
    iop_timer_start(self, timer, late_us < period_us ? period_us - late_us : period_us);
    return true;
}

bool iop_canopen_receive(iop_canopen *node, const iop_can_frame *frame)
{
    const uint32_t id = frame->id;
    if (node->state == IOP_NMT_INITIALISING || frame->size > sizeof frame->data) {
        return false;
    }
    if (id == IOP_ID_SDO_REQUEST + (uint32_t)iop_node_id(node)) {
        return iop_sdo_receive(node, frame);
    }
    if (id == IOP_ID_NMT) {
        return iop_nmt_receive(node, frame);
    }
    if (id == (node->sync_id & IOP_ID_BITS)) {
        return iop_pdo_sync(node, frame);
    }
    if (iop_is_node_id((unsigned)(id & IOP_ID_BITS) - IOP_ID_STATUS)) {
        return iop_error_control_receive(node, frame);
    }
    if (node->state != IOP_NMT_OPERATIONAL) {
        return false;
    }
    return iop_pdo_receive(node, frame);
}

/* Frames go out in the order of their identifiers' priority. */
uint32_t iop_node_serve_all(iop_canopen *self)
{
    self->wait_us = IOP_LONGEST_US;
    self->is_blocked = self->is_bus_off;
    iop_nmt_boot(self);
    iop_error_control_send(self, IOP_BOOT_UP);
    iop_storage_process(self);
    iop_error_control_supervise(self);
    iop_pdo_supervise(self);
    (void)iop_node_run_device(self);
    iop_emergency_send(self);
    if (iop_nmt_follow_errors(self)) {
        iop_pdo_supervise(self); /* the RPDOs' errors end with the state */
        (void)iop_node_run_device(self);
    }
    self->has_work = self->is_blocked || self->next_state != 0;
    iop_emergency_send(self);
    iop_pdo_send(self);
    iop_sdo_process(self);
    /* What these have sent may have acknowledged something. */
    uint32_t device_wait_us = iop_node_run_device(self);
    iop_error_control_send(self, IOP_HEARTBEAT);
    iop_error_control_send(self, IOP_GUARD_REPLY);
    if (self->resets_after_reply && !self->transfer.reply_waits) {
        iop_nmt_order_reset(self, IOP_NMT_RESET_NODE);
    }
    if (self->has_work) {
        device_wait_us = self->is_blocked ? shorter(device_wait_us, RETRY_US) : 0;
    }
    return shorter(device_wait_us, self->wait_us);
}

uint32_t iop_canopen_process(iop_canopen *node, uint32_t elapsed_us)
{
    /* A cycle that takes no time follows a change that the node may not have seen. */
    if (elapsed_us == 0 || elapsed_us >= node->wait_us) {
        node->clock += 2 * shorter(elapsed_us, IOP_LONGEST_US);
        (void)iop_process(node->device, elapsed_us, false);
        return iop_node_serve_all(node);
    }
    node->wait_us -= elapsed_us;
    node->clock += 2 * elapsed_us;
    const uint32_t device_wait_us = iop_process(node->device, elapsed_us, false);
    return node->has_work ? iop_node_serve_all(node) : shorter(device_wait_us, node->wait_us);
}
