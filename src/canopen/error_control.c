#include "error_control.h"

#include "emergency.h"

#define TOGGLE 0x80U

void iop_error_control_send(iop_canopen *self, uint8_t kind)
{
    if ((self->status_frames & kind) == 0) {
        return;
    }
    iop_can_frame frame = {IOP_ID_STATUS + (uint32_t)iop_node_id(self), {0}, 1};
    const unsigned toggle = kind == IOP_GUARD_REPLY ? TOGGLE : 0;
    if (kind != IOP_BOOT_UP) {
        frame.data[0] = (uint8_t)(self->state | (self->guard_toggle & toggle));
    }
    if (iop_node_send(self, &frame)) {
        self->status_frames &= (uint8_t)~kind;
        self->guard_toggle = (uint8_t)(self->guard_toggle ^ toggle);
    }
}

/* The device hears of the first loss, and of the end of the last. */
static void judge_link(iop_canopen *self, uint8_t *condition, bool is_lost, uint16_t code,
                       uint8_t culprit)
{
    if (iop_emergency_judge(self, condition, is_lost, code, culprit)) {
        self->losses = (uint8_t)(is_lost ? self->losses + 1 : self->losses - 1);
        if (self->losses == (is_lost ? 1 : 0)) {
            (void)iop_notify(self->device, is_lost ? IOP_BUS_LINK_LOST : IOP_BUS_LINK_RESTORED);
        }
    }
}

static void judge_watch(iop_canopen *self, iop_watch *watch, bool is_lost)
{
    /* The entry may have been rewritten since the loss, whose end must name the same node. */
    if (is_lost) {
        watch->lost_node = watch == &self->guarding ? 0 : iop_watched_node(watch->setting);
    }
    judge_link(self, &watch->lost, is_lost, IOP_CODE_LIFE_SIGN, watch->lost_node);
}

/* A life time can be hours, so it is timed in stages. */
static void time_life(iop_canopen *self, uint32_t life_ms)
{
    const uint32_t stage_ms = life_ms < IOP_LONGEST_US / 1000 ? life_ms : IOP_LONGEST_US / 1000;
    self->guarding.setting = life_ms - stage_ms;
    iop_timer_start(self, &self->guarding.timer, 1000 * stage_ms);
}

static bool answer_guarding(iop_canopen *self)
{
    if (self->settings[IOP_HEARTBEAT_MS] != 0) {
        return false;
    }
    time_life(self, self->settings[IOP_GUARD_TIME_MS] * self->settings[IOP_LIFE_TIME_FACTOR]);
    judge_watch(self, &self->guarding, false);
    self->status_frames |= IOP_GUARD_REPLY;
    iop_error_control_send(self, IOP_GUARD_REPLY);
    return true;
}

bool iop_error_control_receive(iop_canopen *self, const iop_can_frame *frame)
{
    const uint32_t sender = frame->id - IOP_ID_STATUS;
    if (sender == (IOP_CAN_REMOTE | iop_node_id(self))) {
        return answer_guarding(self);
    }
    /* A node that only ever boots is not alive. */
    if (frame->size != 1 || frame->data[0] == IOP_NMT_INITIALISING) {
        return false;
    }
    for (unsigned number = 0; number < self->config->consumer_count; number++) {
        iop_watch *watch = &iop_consumers(self)[number];
        if (iop_watched_node(watch->setting) == sender && iop_watched_ms(watch->setting) != 0) {
            iop_timer_start(self, &watch->timer, UINT32_C(1000) * iop_watched_ms(watch->setting));
            judge_watch(self, watch, false);
            return true;
        }
    }
    return false;
}

static void supervise(iop_canopen *self, iop_watch *watch)
{
    if (watch->lost == IOP_FORGIVEN) {
        judge_watch(self, watch, false);
    }
    if (!iop_timer_expires(self, &watch->timer, 0)) {
        return;
    }
    if (watch == &self->guarding && watch->setting != 0) {
        time_life(self, watch->setting);
    } else {
        judge_watch(self, watch, true);
    }
}

void iop_error_control_supervise(iop_canopen *self)
{
    for (unsigned number = 0; number < self->config->consumer_count; number++) {
        supervise(self, &iop_consumers(self)[number]);
    }
    supervise(self, &self->guarding);
    if (iop_timer_expires(self, &self->heartbeat, 1000 * self->settings[IOP_HEARTBEAT_MS])) {
        self->status_frames |= IOP_HEARTBEAT;
    }
}

void iop_error_control_restart(iop_canopen *self)
{
    for (unsigned number = 0; number < self->config->consumer_count; number++) {
        iop_watch_restart(&iop_consumers(self)[number]);
    }
    iop_watch_restart(&self->guarding);
    self->guard_toggle = 0;
    iop_error_control_supervise(self);
}

void iop_canopen_report_bus_off(iop_canopen *node, bool bus_off)
{
    node->is_blocked |= bus_off;
    judge_link(node, &node->bus_off, bus_off, IOP_CODE_BUS_OFF, 0);
}
