#include "error_control.h"

#include "emergency.h"

#define STAGE_MS (IOP_LONGEST_US / 1000)

void iop_error_control_send(iop_canopen *self, uint8_t kind)
{
    const unsigned frames = self->status_frames;
    if ((frames & kind) == 0) {
        return;
    }
    const unsigned toggle = kind == IOP_GUARD_REPLY ? IOP_GUARD_TOGGLE : 0;
    const uint8_t data[8] = {(uint8_t)(kind != IOP_BOOT_UP ? self->state | (frames & toggle) : 0)};
    if (iop_node_send(self, IOP_ID_STATUS + (uint32_t)iop_node_id(self), data, 1)) {
        self->status_frames = (uint8_t)(frames ^ (kind | toggle));
    }
}

/* The device hears of the first loss, and of the end of the last. */
static void tell_of_link(iop_canopen *self, uint16_t code, bool is_lost, uint8_t culprit)
{
    iop_emergency_raise(self, code, is_lost ? IOP_EMERGENCY_RAISED : IOP_EMERGENCY_CLEARED,
                        culprit);
    if (is_lost ? self->losses++ == 0 : --self->losses == 0) {
        (void)iop_notify(self->device, is_lost ? IOP_BUS_LINK_LOST : IOP_BUS_LINK_RESTORED);
    }
}

static void tell_of_watch(iop_canopen *self, iop_watch *watch)
{
    if (watch->is_told != watch->is_lost) {
        watch->is_told = watch->is_lost;
        tell_of_link(self, IOP_CODE_LIFE_SIGN, watch->is_lost, watch->lost_node);
    }
}

/* A life time can be hours, so it is timed in stages. */
static void hear(iop_canopen *self, iop_watch *watch, uint32_t life_ms)
{
    for (watch->stages = 0; life_ms > STAGE_MS; life_ms -= STAGE_MS) {
        watch->stages++;
    }
    iop_timer_start(self, &watch->timer, 1000 * life_ms);
    watch->is_lost = false;
    tell_of_watch(self, watch);
}

bool iop_error_control_receive(iop_canopen *self, const iop_can_frame *frame)
{
    const uint32_t sender = frame->id - IOP_ID_STATUS;
    iop_watch *watch = iop_watches(self);
    if (sender == (IOP_CAN_REMOTE | iop_node_id(self)) && self->heartbeat_ms == 0) {
        hear(self, watch, (uint32_t)watch->setting.guard.time_ms * watch->setting.guard.factor);
        self->status_frames |= IOP_GUARD_REPLY;
        iop_error_control_send(self, IOP_GUARD_REPLY);
        return true;
    }
    /* A node that only ever boots is not alive. */
    if (frame->size != 1 || frame->data[0] == IOP_NMT_INITIALISING) {
        return false;
    }
    watch = iop_consumer_of(self, sender, NULL);
    if (watch == NULL) {
        return false;
    }
    hear(self, watch, iop_watched_ms(watch->setting.consumer));
    /* The entry may be rewritten after a loss, whose end must name the same node. */
    watch->lost_node = (uint8_t)sender;
    return true;
}

iop_watch *iop_consumer_of(const iop_canopen *self, uint32_t node_id, const iop_watch *but)
{
    iop_watch *watch = iop_watches(self);
    for (unsigned left = self->config->consumer_count; left > 0; left--) {
        const uint32_t setting = (++watch)->setting.consumer;
        if (iop_watched_node(setting) == node_id && iop_watched_ms(setting) != 0 && watch != but) {
            return watch;
        }
    }
    return NULL;
}

static uint32_t heartbeat_us(const iop_canopen *self)
{
    return UINT32_C(1000) * self->heartbeat_ms;
}

void iop_heartbeat_restart(iop_canopen *self)
{
    if (self->heartbeat_ms != 0) {
        iop_watch_restart(iop_watches(self));
    }
    iop_timer_start(self, &self->heartbeat, heartbeat_us(self));
}

void iop_error_control_supervise(iop_canopen *self)
{
    iop_watch *watch = iop_watches(self);
    for (unsigned number = 0; number <= self->config->consumer_count; number++, watch++) {
        if (iop_timer_expires(self, &watch->timer, watch->stages != 0 ? IOP_LONGEST_US : 0)) {
            watch->is_lost = watch->stages-- == 0;
        }
        tell_of_watch(self, watch);
    }
    if (iop_timer_expires(self, &self->heartbeat, heartbeat_us(self))) {
        self->status_frames |= IOP_HEARTBEAT;
    }
}

void iop_error_control_restart(iop_canopen *self)
{
    for (unsigned number = 0; number <= self->config->consumer_count; number++) {
        iop_watch_restart(&iop_watches(self)[number]);
    }
    iop_error_control_supervise(self);
}

void iop_canopen_report_bus_off(iop_canopen *node, bool bus_off)
{
    node->is_blocked |= bus_off;
    if (node->is_bus_off != bus_off) {
        node->is_bus_off = bus_off;
        tell_of_link(node, IOP_CODE_BUS_OFF, bus_off, 0);
    }
}
