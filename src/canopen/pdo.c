/* When PDOs are sent and applied. A TPDO is packed once, as that may acknowledge what it shows. */
#include "pdo.h"

#include "emergency.h"

#include <string.h>

static bool has(const iop_pdo *pdo, unsigned flags)
{
    return (pdo->flags & flags) != 0;
}

static void clear(iop_pdo *pdo, unsigned flags)
{
    pdo->flags &= (uint8_t)~flags;
}

static const iop_map *map_of(const iop_pdo *pdo)
{
    return (const void *)pdo->map;
}

static unsigned type_of(const iop_pdo *pdo)
{
    return pdo->settings[IOP_TRANSMISSION_TYPE];
}

static bool is_synchronous(const iop_pdo *pdo)
{
    return type_of(pdo) <= IOP_LAST_SYNCHRONOUS;
}

static bool is_event_driven(const iop_pdo *pdo)
{
    return type_of(pdo) >= IOP_FIRST_EVENT_DRIVEN;
}

/* RPDOs */

static void apply(const iop_canopen *self, iop_pdo *pdo)
{
    clear(pdo, IOP_PDO_READY);
    if (has(pdo, IOP_PDO_MAPPED)) {
        (void)iop_map_unpack(map_of(pdo), pdo->data, sizeof pdo->data);
    } else if (has(pdo, IOP_PDO_MULTIPLEXED)) {
        self->multiplexer->unpack(self, pdo);
    } else {
        (void)iop_pdo_exchange_entries(self, pdo, iop_pdo_entries(self, pdo));
    }
}

static void judge(iop_canopen *self, iop_pdo *pdo, uint8_t *condition, bool is_present)
{
    if (is_present || *condition != IOP_ABSENT) {
        const bool of_length = condition == &pdo->as.rx.too_short;
        (void)iop_emergency_judge(self, condition, is_present,
                                  of_length ? IOP_CODE_RPDO_SHORT : IOP_CODE_RPDO_OVERDUE,
                                  iop_pdo_number(self, pdo));
    }
}

static void receive(iop_canopen *self, iop_pdo *pdo, const iop_can_frame *frame)
{
    const bool is_short = frame->size < pdo->length;
    judge(self, pdo, &pdo->as.rx.too_short, is_short);
    if (is_short || (is_synchronous(pdo) && self->is_window_closed)) {
        return;
    }
    judge(self, pdo, &pdo->as.rx.overdue, false);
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
    for (uint8_t *at = self->rpdos; at < self->tpdos; at += self->pdo_size) {
        if (has(iop_pdo_at(at), IOP_PDO_READY)) {
            apply(self, iop_pdo_at(at));
        }
    }
}

static void supervise_reception(iop_canopen *self, iop_pdo *pdo)
{
    if (pdo->as.rx.too_short == IOP_FORGIVEN) {
        judge(self, pdo, &pdo->as.rx.too_short, false);
    }
    const bool is_overdue = iop_timer_expires(self, &pdo->event, 0);
    if (is_overdue || pdo->as.rx.overdue == IOP_FORGIVEN) {
        judge(self, pdo, &pdo->as.rx.overdue, is_overdue);
    }
}

/* TPDOs */

static bool may_send(iop_canopen *self)
{
    return self->state == IOP_NMT_OPERATIONAL &&
           (self->multiplexer == NULL || self->multiplexer->may_send(self));
}

/* Packs the frame, or starts a round of frames. */
static void sample(const iop_canopen *self, iop_pdo *pdo, unsigned outcome)
{
    clear(pdo, IOP_PDO_DUE | IOP_PDO_TIMED);
    if (has(pdo, IOP_PDO_MULTIPLEXED)) {
        pdo->as.tx.channel = pdo->as.tx.channel != 0 ? pdo->as.tx.channel : 1;
        return;
    }
    iop_pdo_mark(pdo, outcome);
    if (has(pdo, IOP_PDO_MAPPED)) {
        (void)iop_map_pack(map_of(pdo), pdo->data, sizeof pdo->data);
    } else {
        (void)iop_pdo_exchange_entries(self, pdo, iop_pdo_entries(self, pdo));
    }
}

static inline bool transmit(iop_canopen *self, const iop_pdo *pdo)
{
    iop_can_frame frame;
    frame.id = pdo->cob_id & IOP_ID_BITS;
    frame.size = pdo->length;
    memcpy(frame.data, pdo->data, sizeof frame.data);
    return iop_node_send(self, &frame);
}

static bool has_frame(const iop_canopen *self, iop_pdo *pdo)
{
    if (pdo->as.tx.channel != 0 && !has(pdo, IOP_PDO_READY) && pdo->inhibit == 0 &&
        self->multiplexer->pack(self, pdo)) {
        iop_pdo_mark(pdo, IOP_PDO_READY);
    }
    return has(pdo, IOP_PDO_READY);
}

static void offer(iop_canopen *self, iop_pdo *pdo)
{
    while (has_frame(self, pdo) && transmit(self, pdo)) {
        clear(pdo, IOP_PDO_READY);
        if (is_event_driven(pdo) || has(pdo, IOP_PDO_MULTIPLEXED)) {
            iop_timer_start(self, &pdo->inhibit, UINT32_C(100) * pdo->settings[IOP_INHIBIT_TIME]);
        }
    }
}

static void follow_events(iop_canopen *self, iop_pdo *pdo)
{
    uint32_t period_us = iop_pdo_event_time_us(pdo);
    if (self->multiplexer != NULL) {
        period_us = self->multiplexer->period_us(self, pdo, period_us);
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
    const bool is_allowed = may_send(self);
    for (uint8_t *at = self->tpdos; at < self->pdos_end; at += self->pdo_size) {
        iop_pdo *pdo = iop_pdo_at(at);
        const bool runs = is_allowed && has(pdo, IOP_PDO_ACTIVE);
        (void)iop_timer_expires(self, &pdo->inhibit, 0);
        if (runs) {
            offer(self, pdo);
        }
        if (runs && is_event_driven(pdo)) {
            follow_events(self, pdo);
        } else {
            pdo->event = 0;
        }
    }
}

static void answer_request(iop_canopen *self, iop_pdo *pdo)
{
    if (type_of(pdo) == IOP_REMOTE_SYNCHRONOUS && !has(pdo, IOP_PDO_MULTIPLEXED)) {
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
    const size_t count = pdo->settings[IOP_ENTRY_COUNT];
    const uint32_t *entries = iop_pdo_entries(self, pdo);
    uint32_t resolved[IOP_USUAL_MAPPING];
    if (has(pdo, IOP_PDO_MULTIPLEXED) &&
        self->multiplexer->resolve(self, pdo, entries, count, sub, resolved)) {
        entries = resolved;
    }
    for (size_t at = 0; at < count; at++) {
        if (entries[at] >> 8 == IOP_LINK(index, sub, 0) >> 8) {
            return true;
        }
    }
    return false;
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
    if (type_of(pdo) == IOP_ACYCLIC) {
        return has(pdo, IOP_PDO_DUE) && !has(pdo, IOP_PDO_READY);
    }
    unsigned left = pdo->as.tx.syncs_left;
    if (left == 0) {
        const unsigned counter = sync->size != 0 ? sync->data[0] : 0;
        const unsigned start = pdo->settings[IOP_SYNC_START];
        if (counter != 0 && start != 0 && counter != start) {
            return false;
        }
        left = counter != 0 && start != 0 ? 1 : type_of(pdo);
    }
    pdo->as.tx.syncs_left = (uint8_t)(left == 1 ? type_of(pdo) : left - 1);
    return left == 1;
}

static void send_synchronously(iop_canopen *self, iop_pdo *pdo, const iop_can_frame *sync)
{
    if (!is_synchronous(pdo)) {
        if (type_of(pdo) == IOP_REMOTE_SYNCHRONOUS && !has(pdo, IOP_PDO_MULTIPLEXED)) {
            sample(self, pdo, IOP_PDO_SAMPLED);
        }
    } else if (!is_its_sync(pdo, sync)) {
        return;
    } else if (!has(pdo, IOP_PDO_MAPPED)) {
        sample(self, pdo, IOP_PDO_READY);
        offer(self, pdo);
    } else {
        /* One frame, and no inhibit time: it need not wait unless the driver is busy. */
        clear(pdo, IOP_PDO_DUE | IOP_PDO_TIMED | IOP_PDO_READY);
        (void)iop_map_pack(map_of(pdo), pdo->data, sizeof pdo->data);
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
    if (self->settings[IOP_SYNC_WINDOW_US] != 0) {
        self->is_window_closed = false;
        iop_timer_start(self, &self->sync_window, self->settings[IOP_SYNC_WINDOW_US]);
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
    for (uint8_t *at = is_request ? self->tpdos : self->rpdos; at < end; at += self->pdo_size) {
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
    for (uint8_t *at = self->rpdos; at < self->pdos_end; at += self->pdo_size) {
        iop_pdo *pdo = iop_pdo_at(at);
        const bool transmits = iop_pdo_transmits(self, pdo);
        if (has(pdo, IOP_PDO_STALE) && !iop_pdo_activate(self, pdo)) {
            const unsigned first = transmits ? IOP_TPDO_MAPPING : IOP_RPDO_MAPPING;
            iop_emergency_notice(self, IOP_CODE_PROTOCOL, first + iop_pdo_number(self, pdo) - 1);
        }
        if (!transmits) {
            supervise_reception(self, pdo);
        } else if (closes && is_synchronous(pdo)) {
            /* An event whose frame has missed the window goes with the next SYNC. */
            iop_pdo_mark(pdo, has(pdo, IOP_PDO_READY) ? IOP_PDO_DUE : 0);
            clear(pdo, IOP_PDO_READY);
            pdo->as.tx.channel = 0;
        }
    }
}
