/* When PDOs are sent and applied. A TPDO is packed once, as that may acknowledge what it shows. */
#include "pdo.h"

#include "emergency.h"

static bool has(const iop_pdo *pdo, unsigned flags)
{
    return (pdo->flags & flags) != 0;
}

static void clear(iop_pdo *pdo, unsigned flags)
{
    pdo->flags &= (uint8_t)~flags;
}

static bool is_synchronous(const iop_pdo *pdo)
{
    return pdo->type <= IOP_LAST_SYNCHRONOUS;
}

static bool is_event_driven(const iop_pdo *pdo)
{
    return pdo->type >= IOP_FIRST_EVENT_DRIVEN;
}

/* RPDOs */

static void apply(const iop_canopen *self, iop_pdo *pdo)
{
    clear(pdo, IOP_PDO_READY);
    if (pdo->slice.memory != NULL) {
        iop_slice_unpack(self->device, &pdo->slice, pdo->data);
    } else if (has(pdo, IOP_PDO_MULTIPLEXED)) {
        iop_multiplexer_of(self)->unpack(self, pdo);
    } else {
        (void)iop_pdo_exchange_entries(self, pdo, pdo->entries);
    }
}

static void tell_errors(iop_canopen *self, iop_pdo *pdo)
{
    for (unsigned changed; (changed = pdo->errors ^ pdo->told_errors) != 0;) {
        const bool of_length = (changed & IOP_PDO_TOO_SHORT) != 0;
        const uint8_t error = of_length ? IOP_PDO_TOO_SHORT : IOP_PDO_OVERDUE;
        pdo->told_errors ^= error;
        iop_emergency_raise(self, of_length ? IOP_CODE_RPDO_SHORT : IOP_CODE_RPDO_OVERDUE,
                            (pdo->errors & error) != 0 ? IOP_EMERGENCY_RAISED
                                                       : IOP_EMERGENCY_CLEARED,
                            iop_pdo_number(self, pdo));
    }
}

static void receive(iop_canopen *self, iop_pdo *pdo, const iop_can_frame *frame)
{
    const bool is_short = frame->size < pdo->slice.length;
    const bool is_used = !is_short && !(is_synchronous(pdo) && self->is_window_closed);
    pdo->errors &= is_used ? 0 : IOP_PDO_OVERDUE;
    pdo->errors |= is_short ? IOP_PDO_TOO_SHORT : 0;
    tell_errors(self, pdo);
    if (!is_used) {
        return;
    }
    iop_timer_start(self, &pdo->event, iop_pdo_event_time_us(pdo));
    memcpy(pdo->data, frame->data, sizeof pdo->data);
    if (is_synchronous(pdo)) {
        iop_pdo_mark(pdo, IOP_PDO_READY);
        self->has_waiting_rpdos = true;
    } else {
        apply(self, pdo);
    }
}

static void apply_waiting(iop_canopen *self)
{
    self->has_waiting_rpdos = false;
    for (uint8_t *at = iop_rpdos(self); at < self->tpdos; at += self->pdo_size) {
        if (has(iop_pdo_at(at), IOP_PDO_READY)) {
            apply(self, iop_pdo_at(at));
        }
    }
}

/* TPDOs */

static bool may_send(iop_canopen *self)
{
    return self->state == IOP_NMT_OPERATIONAL &&
           (self->config->multiplexing == NULL || iop_multiplexer_of(self)->may_send(self));
}

/* Packs the frame, or starts a round of frames. */
static void sample(const iop_canopen *self, iop_pdo *pdo, unsigned outcome)
{
    clear(pdo, IOP_PDO_DUE | IOP_PDO_TIMED);
    if (has(pdo, IOP_PDO_MULTIPLEXED)) {
        pdo->channel = pdo->channel != 0 ? pdo->channel : 1;
        return;
    }
    iop_pdo_mark(pdo, outcome);
    if (pdo->slice.memory != NULL) {
        iop_slice_pack(&pdo->slice, pdo->data);
    } else {
        (void)iop_pdo_exchange_entries(self, pdo, pdo->entries);
    }
}

static inline bool transmit(iop_canopen *self, const iop_pdo *pdo)
{
    return iop_node_send(self, pdo->cob_id & IOP_ID_BITS, pdo->data, pdo->slice.length);
}

static bool has_frame(const iop_canopen *self, iop_pdo *pdo)
{
    if (pdo->channel != 0) {
        iop_multiplexer_of(self)->pack(self, pdo);
    }
    return has(pdo, IOP_PDO_READY);
}

static void offer(iop_canopen *self, iop_pdo *pdo)
{
    while (has_frame(self, pdo) && transmit(self, pdo)) {
        clear(pdo, IOP_PDO_READY);
        if (is_event_driven(pdo) || has(pdo, IOP_PDO_MULTIPLEXED)) {
            iop_timer_start(self, &pdo->inhibit, UINT32_C(100) * pdo->inhibit_100us);
        }
    }
}

static void follow_events(iop_canopen *self, iop_pdo *pdo)
{
    uint32_t period_us = iop_pdo_event_time_us(pdo);
    const iop_multiplexer *multiplexer = iop_multiplexer_of(self);
    if (multiplexer != NULL) {
        period_us = multiplexer->period_us(self, pdo, period_us);
    }
    if (pdo->event == 0) {
        iop_timer_start(self, &pdo->event, period_us);
    }
    if (iop_timer_expires(self, &pdo->event, period_us)) {
        iop_pdo_mark(pdo, IOP_PDO_DUE | IOP_PDO_TIMED);
    }
    if (has(pdo, IOP_PDO_DUE) && !has_frame(self, pdo) && pdo->inhibit == 0) {
        if (!has(pdo, IOP_PDO_TIMED)) {
            iop_timer_start(self, &pdo->event, period_us);
        }
        sample(self, pdo, IOP_PDO_READY);
        offer(self, pdo);
    }
}

void iop_pdo_send(iop_canopen *self)
{
    const unsigned running = may_send(self) ? IOP_PDO_ACTIVE : 0;
    for (uint8_t *at = self->tpdos; at < self->pdos_end; at += self->pdo_size) {
        iop_pdo *pdo = iop_pdo_at(at);
        (void)iop_timer_expires(self, &pdo->inhibit, 0);
        if (has(pdo, running)) {
            offer(self, pdo);
            if (is_event_driven(pdo)) {
                follow_events(self, pdo);
                continue;
            }
        }
        pdo->event = 0;
    }
}

static void answer_request(iop_canopen *self, iop_pdo *pdo)
{
    if (pdo->type == IOP_REMOTE_SYNCHRONOUS && !has(pdo, IOP_PDO_MULTIPLEXED)) {
        iop_pdo_mark(pdo, has(pdo, IOP_PDO_SAMPLED) ? IOP_PDO_READY : 0);
    } else if (is_synchronous(pdo) || is_event_driven(pdo)) {
        iop_pdo_mark(pdo, IOP_PDO_DUE);
    } else if (!has(pdo, IOP_PDO_READY)) {
        sample(self, pdo, IOP_PDO_READY);
    }
    self->has_work = true;
    iop_pdo_send(self);
}

static bool holds(const iop_canopen *self, const iop_pdo *pdo, uint16_t index, uint8_t sub)
{
    return has(pdo, IOP_PDO_MULTIPLEXED) ? iop_multiplexer_of(self)->holds(self, pdo, index, sub)
                                         : iop_pdo_lists(pdo->entries, pdo->count, index, sub);
}

void iop_canopen_report_change(iop_canopen *node, uint16_t index, uint8_t sub)
{
    if (node->config->ignores_news) {
        return;
    }
    for (uint8_t *at = node->tpdos; at < node->pdos_end; at += node->pdo_size) {
        iop_pdo *pdo = iop_pdo_at(at);
        if (has(pdo, IOP_PDO_ACTIVE) && !has(pdo, IOP_PDO_DUE) && holds(node, pdo, index, sub)) {
            iop_pdo_mark(pdo, IOP_PDO_DUE);
            node->has_work = true;
        }
    }
}

iop_status iop_canopen_trigger(iop_canopen *node, uint16_t number)
{
    iop_pdo *pdo = iop_pdo_numbered(node, true, number);
    if (pdo == NULL) {
        return IOP_ERROR_ARGUMENT;
    }
    iop_pdo_mark(pdo, IOP_PDO_DUE);
    node->has_work = true;
    return IOP_OK;
}

/* SYNC */

/* A SYNC's counter is 0 if it has none. */
static bool is_its_sync(iop_pdo *pdo, const iop_can_frame *sync)
{
    /* A frame that still waits may show what no later one would. */
    if (pdo->type == IOP_ACYCLIC) {
        return has(pdo, IOP_PDO_DUE) && !has(pdo, IOP_PDO_READY);
    }
    unsigned left = pdo->syncs_left;
    if (left == 0) {
        const unsigned counter = sync->size != 0 ? sync->data[0] : 0;
        const unsigned start = pdo->sync_start;
        if (counter != 0 && start != 0 && counter != start) {
            return false;
        }
        left = counter != 0 && start != 0 ? 1 : pdo->type;
    }
    pdo->syncs_left = (uint8_t)(left == 1 ? pdo->type : left - 1);
    return left == 1;
}

static void send_synchronously(iop_canopen *self, iop_pdo *pdo, const iop_can_frame *sync)
{
    if (!is_synchronous(pdo)) {
        if (pdo->type == IOP_REMOTE_SYNCHRONOUS && !has(pdo, IOP_PDO_MULTIPLEXED)) {
            sample(self, pdo, IOP_PDO_SAMPLED);
        }
    } else if (!is_its_sync(pdo, sync)) {
        return;
    } else if (pdo->slice.memory == NULL) {
        sample(self, pdo, IOP_PDO_READY);
        offer(self, pdo);
    } else {
        /* One frame, and no inhibit time: it need not wait unless the driver is busy. */
        clear(pdo, IOP_PDO_DUE | IOP_PDO_TIMED | IOP_PDO_READY);
        iop_slice_pack(&pdo->slice, pdo->data);
        if (!transmit(self, pdo)) {
            iop_pdo_mark(pdo, IOP_PDO_READY);
        }
    }
}

bool iop_pdo_sync(iop_canopen *self, const iop_can_frame *frame)
{
    if (frame->size > 1 || self->state == IOP_NMT_STOPPED) {
        return false;
    }
    if (self->sync_window_us != 0) {
        self->is_window_closed = false;
        iop_timer_start(self, &self->sync_window, self->sync_window_us);
    }
    if (self->has_waiting_rpdos) {
        apply_waiting(self);
    }
    (void)iop_process(self->device, 0, true);
    if (!may_send(self)) {
        return true;
    }
    const size_t stride = self->pdo_size;
    for (uint8_t *at = self->tpdos, *end = self->pdos_end; at != end; at += stride) {
        if (has(iop_pdo_at(at), IOP_PDO_ACTIVE)) {
            send_synchronously(self, iop_pdo_at(at), frame);
        }
    }
    return true;
}

/* Both directions */

bool iop_pdo_receive(iop_canopen *self, const iop_can_frame *frame)
{
    const bool is_request = (frame->id & IOP_CAN_REMOTE) != 0;
    const uint32_t id = frame->id & ~IOP_CAN_REMOTE;
    const uint32_t compared = is_request ? IOP_ID_BITS | IOP_COB_NO_REMOTE : IOP_ID_BITS;
    const uint8_t *end = is_request ? self->pdos_end : self->tpdos;
    bool is_taken = false;
    for (uint8_t *at = is_request ? self->tpdos : iop_rpdos(self); at < end; at += self->pdo_size) {
        iop_pdo *pdo = iop_pdo_at(at);
        if ((pdo->cob_id & compared) != id || !has(pdo, IOP_PDO_ACTIVE)) {
            continue;
        }
        is_taken = true;
        if (is_request) {
            answer_request(self, pdo);
        } else {
            receive(self, pdo, frame);
        }
    }
    return is_taken;
}

void iop_pdo_supervise(iop_canopen *self)
{
    const bool closes = iop_timer_expires(self, &self->sync_window, 0);
    self->is_window_closed |= closes;
    for (uint8_t *at = iop_rpdos(self); at < self->pdos_end; at += self->pdo_size) {
        iop_pdo *pdo = iop_pdo_at(at);
        const bool transmits = iop_pdo_transmits(self, pdo);
        if (has(pdo, IOP_PDO_STALE) && !iop_pdo_activate(self, pdo)) {
            const unsigned first = transmits ? IOP_TPDO_MAPPING : IOP_RPDO_MAPPING;
            iop_emergency_notice(self, IOP_CODE_PROTOCOL, first + iop_pdo_number(self, pdo) - 1);
        }
        if (!transmits) {
            if (iop_timer_expires(self, &pdo->event, 0)) {
                pdo->errors |= IOP_PDO_OVERDUE;
            }
            tell_errors(self, pdo);
        } else if (closes && is_synchronous(pdo)) {
            /* An event whose frame has missed the window goes with the next SYNC. */
            iop_pdo_mark(pdo, has(pdo, IOP_PDO_READY) ? IOP_PDO_DUE : 0);
            clear(pdo, IOP_PDO_READY);
            pdo->channel = 0;
        }
    }
}
