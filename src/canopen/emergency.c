#include "emergency.h"

#include "wire.h"

enum {
    REGISTER_AT = 2,
    DATA_AT = 3,
    LAST_AT = 7
};

void iop_emergency_send(iop_canopen *self)
{
    (void)iop_timer_expires(self, &self->emergency_inhibit, 0);
    if (!iop_cob_is_valid(self->emergency_id)) {
        self->queued = 0;
    }
    while (self->queued != 0 && self->emergency_inhibit == 0 && iop_node_is_serving(self) &&
           iop_node_send(self, self->emergency_id & IOP_ID_BITS,
                         iop_queue(self)[self->queued - 1].bytes, sizeof(iop_message))) {
        self->queued--;
        iop_timer_start(self, &self->emergency_inhibit,
                        iop_from_100us(self->emergency_inhibit_100us));
    }
}

/* Frees the queue's first place. False if that still holds the newest message. */
static bool make_room(iop_canopen *self)
{
    if (self->queued == self->queue_size) {
        iop_emergency_send(self);
    }
    if (self->queued == self->queue_size) {
        return false;
    }
    iop_message *queue = iop_queue(self);
    iop_message newer = *queue;
    for (unsigned left = self->queued++; left > 0; left--) {
        const iop_message older = *++queue;
        *queue = newer;
        newer = older;
    }
    return true;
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
        } else if (*conditions != 0) {
            --*conditions;
            after &= *conditions == 0 ? ~bit : UINT8_MAX;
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
    uint32_t error = iop_wire_get(emergency->data, 2) << 16 | emergency->code;
    for (unsigned left = self->history_count; left > 0; left--) {
        const uint32_t older = *history;
        *history++ = error;
        error = older;
    }
}

static void choose_next_state(iop_canopen *self, const iop_emergency *emergency)
{
    const unsigned error_class = emergency->error_class;
    if (emergency->state != IOP_EMERGENCY_RAISED || error_class == 0 ||
        error_class > IOP_ERROR_CLASSES || self->state != IOP_NMT_OPERATIONAL) {
        return;
    }
    const unsigned behaviour = self->error_behaviour[error_class - 1];
    if (behaviour == IOP_GO_STOPPED) {
        self->next_state = IOP_NMT_STOPPED;
    } else if (behaviour == IOP_GO_PRE_OPERATIONAL && self->next_state == 0) {
        self->next_state = IOP_NMT_PRE_OPERATIONAL;
    }
}

/* With no room, the newest message becomes one that says so and has the latest error register. */
static void enqueue(iop_canopen *self, const iop_emergency *emergency, uint8_t last_byte)
{
    uint8_t *message = iop_queue(self)->bytes;
    uint16_t code = IOP_CODE_OVERRUN;
    if (make_room(self)) {
        code = emergency->state != IOP_EMERGENCY_CLEARED ? emergency->code : 0;
        memcpy(message + DATA_AT, emergency->data, sizeof emergency->data);
        message[LAST_AT] = last_byte;
    } else {
        memset(message, 0, sizeof(iop_message));
    }
    iop_wire_put(message, 2, code);
    message[REGISTER_AT] = self->error_register;
    if (emergency->state == IOP_EMERGENCY_NOTICE) {
        message[REGISTER_AT] |= emergency->register_bits;
    }
}

static void announce(iop_canopen *self, const iop_emergency *emergency, uint8_t last_byte)
{
    const unsigned state = emergency->state;
    if (state != IOP_EMERGENCY_NOTICE) {
        count(self, emergency->register_bits | IOP_REGISTER_GENERIC, state == IOP_EMERGENCY_RAISED);
    }
    if (state != IOP_EMERGENCY_CLEARED) {
        remember(self, emergency);
    } else if (self->state == IOP_NMT_INITIALISING) {
        return; /* the boot-up message says that every earlier error is over */
    }
    enqueue(self, emergency, last_byte);
}

void iop_emergency_report(void *context, const iop_emergency *emergency)
{
    iop_canopen *self = context;
    const iop_canopen_config *config = self->config;
    iop_emergency shaped = *emergency;
    uint8_t last_byte = 0;
    self->has_work = true;
    if (config->emergency == NULL || config->emergency(config->context, &shaped, &last_byte)) {
        announce(self, &shaped, last_byte);
    }
    choose_next_state(self, &shaped);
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
