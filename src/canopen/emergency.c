#include "emergency.h"

#include "wire.h"

#include <string.h>

enum {
    REGISTER_AT = 2,
    DATA_AT = 3,
    LAST_AT = 7
};

/* From the oldest. */
static uint8_t *queued_message(const iop_canopen *self, unsigned position)
{
    const unsigned at = self->first_queued + position;
    return self->queue[at < self->sizes.queue ? at : at - self->sizes.queue];
}

void iop_emergency_send(iop_canopen *self)
{
    const uint32_t cob_id = self->settings[IOP_EMERGENCY_ID];
    (void)iop_timer_expires(self, &self->emergency_inhibit, 0);
    if (!iop_cob_is_valid(cob_id)) {
        self->queued = 0;
    }
    while (self->queued != 0 && self->emergency_inhibit == 0 && iop_node_is_serving(self)) {
        iop_can_frame frame = {cob_id & IOP_ID_BITS, {0}, sizeof frame.data};
        memcpy(frame.data, queued_message(self, 0), sizeof frame.data);
        if (!iop_node_send(self, &frame)) {
            return;
        }
        self->queued--;
        self->first_queued =
            (uint8_t)(self->first_queued + 1U < self->sizes.queue ? self->first_queued + 1U : 0);
        iop_timer_start(self, &self->emergency_inhibit,
                        iop_from_100us(self->settings[IOP_EMERGENCY_INHIBIT]));
    }
}

/* With no room, the last message becomes one that says so and has the latest error register. */
static void enqueue(iop_canopen *self, uint8_t *message)
{
    if (self->queued == self->sizes.queue) {
        iop_emergency_send(self);
    }
    if (self->queued == self->sizes.queue) {
        self->queued--;
        iop_wire_put(message, 2, IOP_CODE_OVERRUN);
        memset(message + DATA_AT, 0, sizeof *self->queue - DATA_AT);
    }
    memcpy(queued_message(self, self->queued++), message, sizeof *self->queue);
}

/* Each bit of the error register counts the conditions that set it. */
static void count(iop_canopen *self, unsigned bits, bool is_raised)
{
    uint32_t error_register = 0;
    for (unsigned bit = 0; bit < IOP_REGISTER_WIDTH; bit++) {
        uint16_t *conditions = &self->error_counts[bit];
        if ((bits >> bit & 1U) != 0 && (is_raised || *conditions != 0)) {
            *conditions = (uint16_t)(is_raised ? *conditions + 1 : *conditions - 1);
        }
        error_register |= (*conditions != 0 ? 1U : 0U) << bit;
    }
    if (error_register != self->settings[IOP_ERROR_REGISTER]) {
        self->settings[IOP_ERROR_REGISTER] = error_register;
        iop_canopen_report_change(self, 0x1001, 0);
    }
}

static void remember(iop_canopen *self, const iop_emergency *emergency)
{
    self->newest_error =
        (uint8_t)((self->newest_error != 0 ? self->newest_error : self->sizes.history) - 1);
    self->history[self->newest_error] = iop_wire_get(emergency->data, 2) << 16 | emergency->code;
    if (self->settings[IOP_HISTORY_COUNT] < self->sizes.history) {
        self->settings[IOP_HISTORY_COUNT]++;
    }
}

static void choose_next_state(iop_canopen *self, unsigned error_class)
{
    if (error_class == 0 || error_class > IOP_ERROR_CLASSES || self->state != IOP_NMT_OPERATIONAL) {
        return;
    }
    const unsigned behaviour = self->error_behaviour[error_class - 1];
    if (behaviour == IOP_GO_STOPPED) {
        self->next_state = IOP_NMT_STOPPED;
    } else if (behaviour == IOP_GO_PRE_OPERATIONAL && self->next_state == 0) {
        self->next_state = IOP_NMT_PRE_OPERATIONAL;
    }
}

void iop_emergency_report(void *context, const iop_emergency *emergency)
{
    iop_canopen *self = context;
    const iop_canopen_config *config = self->config;
    iop_emergency shaped = *emergency;
    uint8_t message[8] = {0};
    const bool is_wanted =
        config->emergency == NULL || config->emergency(config->context, &shaped, &message[LAST_AT]);
    const bool is_raised = shaped.state == IOP_EMERGENCY_RAISED;
    self->has_work = true;
    if (is_raised) {
        choose_next_state(self, shaped.error_class);
    }
    if (!is_wanted) {
        return;
    }
    if (shaped.state == IOP_EMERGENCY_NOTICE) {
        message[REGISTER_AT] = shaped.register_bits;
    } else {
        count(self, shaped.register_bits | IOP_REGISTER_GENERIC, is_raised);
    }
    if (shaped.state != IOP_EMERGENCY_CLEARED) {
        remember(self, &shaped);
        iop_wire_put(message, 2, shaped.code);
    }
    message[REGISTER_AT] |= (uint8_t)self->settings[IOP_ERROR_REGISTER];
    memcpy(message + DATA_AT, shaped.data, sizeof shaped.data);
    /* The boot-up message says that every earlier error is over. */
    if (shaped.state != IOP_EMERGENCY_CLEARED || self->state != IOP_NMT_INITIALISING) {
        enqueue(self, message);
    }
}

static void report(iop_canopen *self, uint16_t code, uint8_t state, uint32_t detail)
{
    iop_emergency emergency = {.code = code, .state = state, .register_bits = IOP_REGISTER_GENERIC};
    if (code != IOP_CODE_DATA_SET) {
        emergency.register_bits |= IOP_REGISTER_COMMUNICATION;
    }
    if (code == IOP_CODE_LIFE_SIGN || code == IOP_CODE_BUS_OFF) {
        emergency.error_class = IOP_CLASS_LINK;
    }
    iop_wire_put(emergency.data, sizeof emergency.data, detail);
    iop_emergency_report(self, &emergency);
}

bool iop_emergency_judge(iop_canopen *self, uint8_t *condition, bool is_present, uint16_t code,
                         uint16_t detail)
{
    const bool was_present = *condition != IOP_ABSENT;
    *condition = is_present ? IOP_PRESENT : IOP_ABSENT;
    if (is_present == was_present) {
        return false;
    }
    report(self, code, is_present ? IOP_EMERGENCY_RAISED : IOP_EMERGENCY_CLEARED, detail);
    return true;
}

void iop_emergency_notice(iop_canopen *self, uint16_t code, uint32_t detail)
{
    report(self, code, IOP_EMERGENCY_NOTICE, detail);
}
