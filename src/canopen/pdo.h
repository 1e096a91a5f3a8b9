/* Process data objects, and the SYNC consumer. */
#ifndef IOP_PDO_H
#define IOP_PDO_H

#include "node.h"

#define IOP_PDO_SIZE 8U

/* The PDOs of the predefined connection set, in each direction. */
#define IOP_PREDEFINED_PDOS 4U

enum iop_pdo_index {
    IOP_RPDO_COMMUNICATION = 0x1400,
    IOP_RPDO_MAPPING = 0x1600,
    IOP_TPDO_COMMUNICATION = 0x1800,
    IOP_TPDO_MAPPING = 0x1A00,
    IOP_MOST_PDOS = 0x200
};

enum iop_transmission_type {
    IOP_ACYCLIC = 0,
    IOP_LAST_SYNCHRONOUS = 240,
    IOP_REMOTE_SYNCHRONOUS = 252,
    IOP_REMOTE_ONLY = 253,
    IOP_FIRST_EVENT_DRIVEN = 254
};

/* The errors of an RPDO. */
enum iop_pdo_error {
    IOP_PDO_TOO_SHORT = 0x01,
    IOP_PDO_OVERDUE = 0x02
};

enum iop_pdo_flag {
    IOP_PDO_ACTIVE = 0x01,      /* it is valid, and its mapping is good */
    IOP_PDO_MULTIPLEXED = 0x02, /* its entries are the multiplexer's to resolve */
    IOP_PDO_STALE = 0x04,       /* a load has changed it, and the cycle must activate it anew */
    IOP_PDO_DUE = 0x08,         /* an event waits for its frame */
    IOP_PDO_TIMED = 0x10,       /* that event was the timer, which is already running again */
    IOP_PDO_READY = 0x20,       /* `data` waits for the driver or, in an RPDO, for the SYNC */
    IOP_PDO_SAMPLED = 0x40,     /* `data` waits for a remote request */
    IOP_PDO_MAPPED = 0x80       /* there was room for its map */
};

typedef struct iop_pdo {
    uint8_t data[IOP_PDO_SIZE];
    uint8_t flags;
    union {
        uint8_t syncs_left; /* of a TPDO: 0 until the first has been counted */
        uint8_t errors;     /* of an RPDO. A write may clear them, and the cycle tells of that */
    };
    uint8_t told_errors;
    uint8_t channel; /* the next one in a multiplexed round; 0 between rounds */
    uint8_t count;
    uint8_t type;
    uint8_t compatibility;
    uint8_t sync_start;
    uint16_t inhibit_100us;
    uint16_t event_time_ms;
    uint32_t cob_id;
    iop_timer inhibit;
    iop_timer event;
    iop_slice slice;
    uint32_t entries[]; /* a map may follow them */
} iop_pdo;

/* CiA 404's device block. */
typedef struct iop_multiplexer {
    struct iop_canopen_service service;

    /* As iop_pdo_check_mapping() and iop_pdo_lists(), for what the entries stand for. */
    iop_abort (*check_mapping)(const iop_canopen *self, const iop_pdo *pdo, const uint32_t *entries,
                               size_t count, iop_slice *slice);
    bool (*holds)(const iop_canopen *self, const iop_pdo *pdo, uint16_t index, uint8_t sub);
    /* Makes a PDO a multiplexed one. False if each of its entries stands for itself. */
    bool (*adopt)(const iop_canopen *self, iop_pdo *pdo);
    /* Makes the next frame of a round ready if its turn has come, or ends the round. */
    void (*pack)(const iop_canopen *self, iop_pdo *pdo);
    void (*unpack)(const iop_canopen *self, iop_pdo *pdo);
    /* A TPDO's period, from that of its event timer. A timer that is set for longer stops. */
    uint32_t (*period_us)(iop_canopen *self, iop_pdo *pdo, uint32_t event_time_us);
    bool (*may_send)(iop_canopen *self);
} iop_multiplexer;

static inline size_t iop_pdo_size_without_map(size_t mapping_size)
{
    const size_t step = _Alignof(iop_pdo) / _Alignof(uint32_t);
    return sizeof(iop_pdo) + (mapping_size + step - 1) / step * step * sizeof(uint32_t);
}

static inline iop_pdo *iop_pdo_at(uint8_t *memory)
{
    return (void *)memory;
}

/* NULL if there is none. */
const iop_multiplexer *iop_multiplexer_of(const iop_canopen *self);

static inline void iop_pdo_mark(iop_pdo *pdo, unsigned flags)
{
    pdo->flags = (uint8_t)(pdo->flags | flags);
}

static inline bool iop_pdo_transmits(const iop_canopen *self, const iop_pdo *pdo)
{
    return (const uint8_t *)pdo >= self->tpdos;
}

static inline uint8_t iop_pdo_direction(const iop_canopen *self, const iop_pdo *pdo)
{
    return iop_pdo_transmits(self, pdo) ? IOP_FROM_DEVICE : IOP_TO_DEVICE;
}

static inline uint32_t iop_pdo_event_time_us(const iop_pdo *pdo)
{
    return UINT32_C(1000) * pdo->event_time_ms;
}

/* Without the node-ID. Numbers count from 1, here and below. */
static inline uint32_t iop_predefined_id(bool transmits, unsigned number)
{
    return (transmits ? 0x80U : 0x100U) + 0x100U * number;
}

static inline bool iop_is_mapping_index(uint16_t index)
{
    return (index & IOP_MOST_PDOS) != 0;
}

static inline bool iop_is_pdo_index(uint16_t index)
{
    return index >= IOP_RPDO_COMMUNICATION && index < IOP_TPDO_MAPPING + IOP_MOST_PDOS;
}

static inline iop_abort iop_pdo_find_slice(const iop_canopen *self, const iop_pdo *pdo,
                                           const uint32_t *entries, size_t count, iop_slice *slice)
{
    return iop_slice_find(self->device, iop_pdo_direction(self, pdo), entries, count, IOP_PDO_SIZE,
                          slice);
}

static inline bool iop_pdo_lists(const uint32_t *entries, size_t count, uint16_t index, uint8_t sub)
{
    for (size_t at = 0; at < count; at++) {
        if (entries[at] >> 8 == IOP_LINK(index, sub, 0) >> 8) {
            return true;
        }
    }
    return false;
}

/* NULL if there is none. */
iop_pdo *iop_pdo_at_index(iop_canopen *self, uint16_t index);
iop_pdo *iop_pdo_numbered(iop_canopen *self, bool transmits, unsigned number);
uint16_t iop_pdo_number(iop_canopen *self, const iop_pdo *pdo);

/* Whether the PDO could carry these entries. If so, it fills `slice`. */
iop_abort iop_pdo_check_mapping(const iop_canopen *self, const iop_pdo *pdo,
                                const uint32_t *entries, size_t count, iop_slice *slice);

/* Puts a PDO's parameters into force. False if it is valid and yet its mapping is refused. */
bool iop_pdo_activate(iop_canopen *self, iop_pdo *pdo);

/* Packs or unpacks `data`, with its own map or a passing one. False if that is refused. */
bool iop_pdo_exchange_entries(const iop_canopen *self, iop_pdo *pdo, const uint32_t *entries);

/* For a change of state: what waits is dropped, and event-driven TPDOs are due. */
void iop_pdo_restart_all(iop_canopen *self);

bool iop_pdo_receive(iop_canopen *self, const iop_can_frame *frame);
bool iop_pdo_sync(iop_canopen *self, const iop_can_frame *frame);
void iop_pdo_supervise(iop_canopen *self);
void iop_pdo_send(iop_canopen *self);

#endif
