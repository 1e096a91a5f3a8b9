#include "emergency.h"

#include "wire.h"

enum {
    REGISTER_AT = 2,
    DATA_AT = 3,
    LAST_AT = 7
};

void iop_emergency_send(iop_canopen *self)
{
    iop_message *queue = iop_queue(self);
    (void)iop_timer_expires(self, &self->emergency_inhibit, 0);
    if (!iop_cob_is_valid(self->emergency_id)) {
        self->queued = 0;
    }
    while (self->queued != 0 && self->emergency_inhibit == 0 && iop_node_is_serving(self) &&
           iop_node_send(self, self->emergency_id & IOP_ID_BITS, queue->bytes, sizeof *queue)) {
        iop_message *last = queue + --self->queued;
        for (iop_message *at = queue; at != last; at++) {
            at[0] = at[1];
        }
        iop_timer_start(self, &self->emergency_inhibit,
                        iop_from_100us(self->emergency_inhibit_100us));
    }
}

/* With no room, the last message becomes one that says so and has the latest error register. */
static void enqueue(iop_canopen *self, iop_message *message)
{
    if (self->queued == self->queue_size) {
        iop_emergency_send(self);
    }
    if (self->queued == self->queue_size) {
        self->queued--;
        iop_wire_put(message->bytes, 2, IOP_CODE_OVERRUN);
        memset(message->bytes + DATA_AT, 0, sizeof *message - DATA_AT);
    }
    iop_queue(self)[self->queued++] = *message;
}

/* Each bit of the error register counts the conditions that set it. */
static void count(iop_canopen *self, unsigned bits, bool is_raised)
{
    const unsigned before = self->error_register;
    unsigned after = before;
    uint16_t *conditions = self->error_counts;
    for (unsigned bit = 1; bit <= bits; bit <<= 1, conditions++) {
        if ((bits & bit) == 0) {
            continue;
        }
        if (is_raised) {
            ++*conditions;
            after |= bit;
        } else if (*conditions != 0 && --*conditions == 0) {
            after &= ~bit;
        }
    }
    self->error_register = (uint8_t)after;
    if (after != before) {
        iop_canopen_report_change(self, 0x1001, 0);
    }
}

static void remember(iop_canopen *self, const iop_emergency *emergency)
{
    uint32_t *history = iop_history(self);
    if (self->history_count < self->history_size) {
        self->history_count++;
    }
    for (uint32_t *at = history + self->history_count - 1; at != history; at--) {
        at[0] = at[-1];
    }
    *history = iop_wire_get(emergency->data, 2) << 16 | emergency->code;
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
    iop_message message = {{0}};
    bool is_wanted = true;
    if (config->emergency != NULL) {
        is_wanted = config->emergency(config->context, &shaped, &message.bytes[LAST_AT]);
    }
    const unsigned state = shaped.state;
    self->has_work = true;
    if (state == IOP_EMERGENCY_RAISED) {
        choose_next_state(self, shaped.error_class);
    }
    if (!is_wanted) {
        return;
    }
    if (state == IOP_EMERGENCY_NOTICE) {
        message.bytes[REGISTER_AT] = shaped.register_bits;
    } else {
        count(self, shaped.register_bits | IOP_REGISTER_GENERIC, state == IOP_EMERGENCY_RAISED);
    }
    if (state != IOP_EMERGENCY_CLEARED) {
        remember(self, &shaped);
        iop_wire_put(message.bytes, 2, shaped.code);
    } else if (self->state == IOP_NMT_INITIALISING) {
        return; /* the boot-up message says that every earlier error is over */
    }
    message.bytes[REGISTER_AT] |= self->error_register;
    memcpy(message.bytes + DATA_AT, shaped.data, sizeof shaped.data);
    enqueue(self, &message);
}

void iop_emergency_raise(iop_canopen *self, uint16_t code, uint8_t state, uint32_t detail)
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
