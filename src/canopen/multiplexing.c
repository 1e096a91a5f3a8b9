/* CiA 404's device block: PDOs that carry one channel after another, and their pace. */
#include "pdo.h"

#include <ioprofile/exchange.h>

enum {
    TRANSMISSION_RATE = 0x6F00,
    CHANNEL_ENABLE = 0x6F01,
    TRANSMISSION_ENABLE = 0x6F60
};

/* The application may write these objects unseen, so the node looks at them this often. */
#define REVIEW_US UINT32_C(100000)

static uint32_t value_or(uint32_t absent, const iop_canopen *self, uint16_t index, uint8_t sub)
{
    int64_t value = 0;
    return iop_get_integer(self->device, index, sub, &value) == IOP_ABORT_NONE ? (uint32_t)value
                                                                               : absent;
}

static uint8_t channel_count(const iop_canopen *self)
{
    return (uint8_t)value_or(0, self, CHANNEL_ENABLE, 0);
}

static uint8_t sub_of(uint32_t entry)
{
    return (uint8_t)(entry >> 8);
}

/* A record's member stands for an entry of the same length. */
static uint32_t behind(const iop_canopen *self, const iop_pdo *pdo, uint32_t entry)
{
    const uint16_t record =
        iop_pdo_transmits(self, pdo) ? IOP_INFORMATION_RECORD : IOP_CONTROL_RECORD;
    if (entry >> 16 != record || sub_of(entry) == 0) {
        return entry;
    }
    const uint32_t meant = value_or(entry, self, record, sub_of(entry));
    return (uint8_t)meant == (uint8_t)entry ? meant : entry;
}

/* Gives what entries stand for on a channel. False if each stands for itself. */
static bool resolve(const iop_canopen *self, const iop_pdo *pdo, const uint32_t *entries,
                    size_t count, uint8_t channel, uint32_t *resolved)
{
    if (count > IOP_USUAL_MAPPING || channel_count(self) == 0) {
        return false;
    }
    bool differs = false;
    for (size_t at = 0; at < count; at++) {
        const uint32_t entry = behind(self, pdo, entries[at]);
        const bool has_channel = sub_of(entry) == IOP_MULTIPLEXED_SUB;
        resolved[at] = has_channel ? IOP_LINK(entry >> 16, channel, (uint8_t)entry) : entry;
        differs = differs || has_channel || entry != entries[at];
    }
    return differs;
}

static iop_abort check_mapping(const iop_canopen *self, const iop_pdo *pdo, const uint32_t *entries,
                               size_t count, iop_slice *slice)
{
    uint32_t resolved[IOP_USUAL_MAPPING];
    const bool differs = resolve(self, pdo, entries, count, 1, resolved);
    return iop_pdo_find_slice(self, pdo, differs ? resolved : entries, count, slice);
}

static bool holds(const iop_canopen *self, const iop_pdo *pdo, uint16_t index, uint8_t sub)
{
    uint32_t resolved[IOP_USUAL_MAPPING];
    const bool differs = resolve(self, pdo, pdo->entries, pdo->count, sub, resolved);
    return iop_pdo_lists(differs ? resolved : pdo->entries, pdo->count, index, sub);
}

static bool adopt(const iop_canopen *self, iop_pdo *pdo)
{
    uint32_t resolved[IOP_USUAL_MAPPING];
    if (!resolve(self, pdo, pdo->entries, pdo->count, 1, resolved)) {
        return false;
    }
    iop_pdo_mark(pdo, IOP_PDO_MULTIPLEXED);
    pdo->slice.memory = NULL;
    return true;
}

static bool has_channels(const iop_canopen *self, const iop_pdo *pdo)
{
    for (size_t at = 0; at < pdo->count; at++) {
        if (sub_of(behind(self, pdo, pdo->entries[at])) == IOP_MULTIPLEXED_SUB) {
            return true;
        }
    }
    return false;
}

/* The bit at which a frame has its channel's number; past the frame if it has none. */
static unsigned number_position(const iop_canopen *self, const iop_pdo *pdo)
{
    unsigned bit = 0;
    for (size_t at = 0; at < pdo->count; at++) {
        if (behind(self, pdo, pdo->entries[at]) == IOP_MULTIPLEXOR) {
            return bit;
        }
        bit += (uint8_t)pdo->entries[at];
    }
    return 8 * IOP_PDO_SIZE;
}

static bool exchange(const iop_canopen *self, iop_pdo *pdo, uint8_t channel)
{
    uint32_t resolved[IOP_USUAL_MAPPING];
    return resolve(self, pdo, pdo->entries, pdo->count, channel, resolved) &&
           iop_pdo_exchange_entries(self, pdo, resolved);
}

static void put_number(const iop_canopen *self, iop_pdo *pdo, unsigned channel)
{
    const unsigned position = number_position(self, pdo);
    unsigned bits = channel << position % 8;
    for (unsigned at = position / 8; bits != 0 && at < IOP_PDO_SIZE; bits >>= 8, at++) {
        pdo->data[at] = (uint8_t)(pdo->data[at] | bits);
    }
}

static bool pack_next(const iop_canopen *self, iop_pdo *pdo)
{
    unsigned channel = pdo->channel;
    pdo->channel = 0;
    if (!has_channels(self, pdo)) {
        return exchange(self, pdo, 0);
    }
    for (const unsigned last = channel_count(self); channel <= last; channel++) {
        if (value_or(0, self, CHANNEL_ENABLE, (uint8_t)channel) != 0 &&
            exchange(self, pdo, (uint8_t)channel)) {
            put_number(self, pdo, channel);
            pdo->channel = (uint8_t)(channel + 1);
            return true;
        }
    }
    return false;
}

static void pack(const iop_canopen *self, iop_pdo *pdo)
{
    if ((pdo->flags & IOP_PDO_READY) == 0 && pdo->inhibit == 0 && pack_next(self, pdo)) {
        iop_pdo_mark(pdo, IOP_PDO_READY);
    }
}

static void unpack(const iop_canopen *self, iop_pdo *pdo)
{
    const unsigned position = number_position(self, pdo);
    unsigned bits = 0;
    for (unsigned at = position / 8; at < IOP_PDO_SIZE && at <= (position + 7) / 8; at++) {
        bits |= (unsigned)pdo->data[at] << 8 * (at - position / 8);
    }
    /* Sub-index 0 of an array cannot be mapped, so a frame without a channel is dropped too. */
    (void)exchange(self, pdo, (uint8_t)(bits >> position % 8));
}

static uint32_t rate_us_of(iop_canopen *self, const iop_pdo *pdo)
{
    const uint16_t number = iop_pdo_number(self, pdo);
    const uint32_t step = UINT32_C(10) * self->config->rate_step_ms;
    const uint32_t rate =
        number <= UINT8_MAX ? value_or(0, self, TRANSMISSION_RATE, (uint8_t)number) : 0;
    return iop_from_100us(step != 0 ? rate - rate % step : rate);
}

static uint32_t period_us(iop_canopen *self, iop_pdo *pdo, uint32_t event_time_us)
{
    const uint32_t rate_us = rate_us_of(self, pdo);
    /* Both count from the last transmission, so the longer one never comes. */
    const uint32_t period =
        rate_us != 0 && (event_time_us == 0 || rate_us < event_time_us) ? rate_us : event_time_us;
    const uint32_t left_us = iop_timer_left_us(self, pdo->event);
    if (period == 0 || (left_us > period && left_us <= IOP_LONGEST_US)) {
        pdo->event = 0;
    }
    return period;
}

static bool may_send(iop_canopen *self)
{
    self->wait_us = self->wait_us < REVIEW_US ? self->wait_us : REVIEW_US;
    return value_or(1, self, TRANSMISSION_ENABLE, 0) != 0;
}

const struct iop_canopen_service *iop_canopen_multiplexing(void)
{
    static const iop_multiplexer service = {
        {IOP_SERVICE_MULTIPLEXING}, check_mapping, holds, adopt, pack, unpack, period_us, may_send};
    return &service.service;
}
