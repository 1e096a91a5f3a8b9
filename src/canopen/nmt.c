#include "nmt.h"

#include "error_control.h"
#include "pdo.h"
#include "sdo.h"
#include "storage.h"

#include <ioprofile/parameters.h>

#define LAST_COMMUNICATION_INDEX 0x1FFFU

enum command {
    START = 0x01,
    STOP = 0x02,
    ENTER_PRE_OPERATIONAL = 0x80
};

static void tell(const iop_canopen *self, uint8_t state)
{
    if (self->config->entered != NULL) {
        self->config->entered(self->config->context, state);
    }
}

static void enter(iop_canopen *self, uint8_t state)
{
    if (state == self->state) {
        return;
    }
    self->state = state;
    self->has_work = true;
    uint8_t event = state == IOP_NMT_OPERATIONAL ? IOP_BUS_OPERATIONAL : IOP_BUS_PRE_OPERATIONAL;
    if (state == IOP_NMT_STOPPED) {
        event = IOP_BUS_STOPPED;
        iop_sdo_cancel(self);
    }
    iop_pdo_restart_all(self);
    (void)iop_notify(self->device, event);
    tell(self, state);
}

void iop_nmt_order_reset(iop_canopen *self, uint8_t reset)
{
    self->state = IOP_NMT_INITIALISING;
    self->next_state = reset;
    self->has_work = true;
}

bool iop_nmt_receive(iop_canopen *self, const iop_can_frame *frame)
{
    if (frame->size != 2 || (frame->data[1] != 0 && frame->data[1] != iop_node_id(self))) {
        return false;
    }
    const uint8_t command = frame->data[0];
    if (command == START) {
        enter(self, IOP_NMT_OPERATIONAL);
    } else if (command == STOP) {
        enter(self, IOP_NMT_STOPPED);
    } else if (command == ENTER_PRE_OPERATIONAL) {
        enter(self, IOP_NMT_PRE_OPERATIONAL);
    } else if (command == IOP_NMT_RESET_NODE || command == IOP_NMT_RESET_COMMUNICATION) {
        iop_nmt_order_reset(self, command);
    }
    return true;
}

/* What holds where the dictionary lacks the object. */
static void assume_settings(iop_canopen *self)
{
    self->sync_id = IOP_ID_SYNC;
    self->emergency_id = IOP_ID_EMERGENCY + (uint32_t)iop_node_id(self);
    self->startup = self->config->starts_operational ? 0 : IOP_STARTUP_WAITS;
    memset(self->error_behaviour, IOP_CARRY_ON, sizeof self->error_behaviour);
    self->error_behaviour[IOP_CLASS_LINK - 1] = IOP_GO_PRE_OPERATIONAL;
}

void iop_nmt_reset(iop_canopen *self)
{
    const bool is_whole = self->next_state != IOP_NMT_RESET_COMMUNICATION;
    iop_storage_process(self); /* a save that was asked for just before */
    if (iop_is_node_id(self->config->node_id)) {
        self->stack.node_id = self->config->node_id;
    }
    iop_sdo_cancel(self);
    iop_pdo_restart_all(self);
    iop_error_control_restart(self);
    iop_pdo_supervise(self);
    /* The errors that these have just cleared go unsaid. */
    self->queued = 0;
    self->emergency_inhibit = 0;
    self->history_count = 0;
    self->resets_after_reply = false;
    assume_settings(self);
    uint16_t last = LAST_COMMUNICATION_INDEX;
    if (is_whole) {
        last = UINT16_MAX;
        (void)iop_notify(self->device, IOP_BUS_RESET);
    }
    if (self->driver->storage != NULL) {
        iop_storage_of(self)->load(self, last);
    } else {
        iop_restore_defaults(self->device, 0, last);
    }
}

void iop_nmt_boot(iop_canopen *self)
{
    if (self->state != IOP_NMT_INITIALISING) {
        return;
    }
    uint8_t reset = self->next_state;
    if (reset != 0) {
        iop_nmt_reset(self);
    } else {
        reset = IOP_NMT_RESET_NODE; /* iop_canopen_init() has made it */
    }
    tell(self, reset);
    (void)iop_node_run_device(self); /* the errors that the reset has ended */
    self->status_frames = IOP_BOOT_UP;
    iop_error_control_send(self, IOP_BOOT_UP);
    iop_heartbeat_restart(self);
    self->next_state = 0;
    enter(self, IOP_NMT_PRE_OPERATIONAL);
    if ((self->startup & IOP_STARTUP_WAITS) == 0) {
        enter(self, IOP_NMT_OPERATIONAL);
    }
}

bool iop_nmt_follow_errors(iop_canopen *self)
{
    const uint8_t state = self->next_state;
    self->next_state = 0;
    if (state == 0 || self->state != IOP_NMT_OPERATIONAL) {
        return false;
    }
    enter(self, state);
    return true;
}

uint8_t iop_canopen_state(const iop_canopen *node)
{
    return node->state;
}
