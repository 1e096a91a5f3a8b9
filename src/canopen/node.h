/* A node's state, and what its services share. Its arrays follow it in the caller's memory. */
#ifndef IOP_NODE_H
#define IOP_NODE_H

#include <ioprofile/canopen.h>
#include <ioprofile/device.h>

/* The identifiers of CiA 301's predefined connection set, without the node-ID. */
enum iop_function_code {
    IOP_ID_NMT = 0x000,
    IOP_ID_SYNC = 0x080,
    IOP_ID_EMERGENCY = 0x080,
    IOP_ID_SDO_REPLY = 0x580,
    IOP_ID_SDO_REQUEST = 0x600,
    IOP_ID_STATUS = 0x700
};

#define IOP_ID_BITS         UINT32_C(0x7FF)
#define IOP_COB_INVALID     UINT32_C(0x80000000)
#define IOP_COB_NO_REMOTE   UINT32_C(0x40000000)
#define IOP_HIGHEST_NODE_ID 127U

/* A deadline on the node's clock; 0 while it is stopped. */
typedef uint32_t iop_timer;

/* No timer runs longer, and no step of the clock is, so a comparison survives the clock's wrap. */
#define IOP_LONGEST_US UINT32_C(300000000)

/* An error of the node's own. A write may not fire hooks, so it leaves the clearing to the cycle.
 */
enum iop_condition {
    IOP_ABSENT,
    IOP_PRESENT,
    IOP_FORGIVEN
};

/* Another node's heartbeat, or the master's guarding. */
typedef struct iop_watch {
    uint32_t setting; /* its entry of 1016h; for guarding, the milliseconds beyond the timer */
    iop_timer timer;
    uint8_t lost; /* an iop_condition */
    uint8_t lost_node;
} iop_watch;

/* The communication parameters that are single values. */
enum iop_setting {
    IOP_ERROR_REGISTER,
    IOP_HISTORY_COUNT,
    IOP_SYNC_ID,
    IOP_SYNC_PERIOD_US,
    IOP_SYNC_WINDOW_US,
    IOP_GUARD_TIME_MS,
    IOP_LIFE_TIME_FACTOR,
    IOP_EMERGENCY_ID,
    IOP_EMERGENCY_INHIBIT,
    IOP_HEARTBEAT_MS,
    IOP_STARTUP,
    IOP_SETTING_COUNT
};

#define IOP_STARTUP_WAITS  0x04U /* in 1F80h */
#define IOP_ERROR_CLASSES  8U    /* the sub-indices of 1029h */
#define IOP_CLASS_LINK     1U
#define IOP_REGISTER_WIDTH 8U

/* The values of 1029h. */
enum iop_error_behaviour {
    IOP_GO_PRE_OPERATIONAL,
    IOP_CARRY_ON,
    IOP_GO_STOPPED
};

/* The one transfer of the SDO server. */
typedef struct iop_transfer {
    iop_can_frame reply;
    uint32_t size;    /* of the value; in a download that does not announce it, the most */
    uint32_t offset;  /* the bytes that have arrived */
    uint32_t checked; /* the bytes of a block upload that `crc` covers */
    iop_timer timeout;
    uint8_t head[4]; /* of the first request: command, index and sub-index */
    uint16_t crc;
    uint8_t phase;
    uint8_t sequence; /* the toggle bit that comes next, or the last segment of this block */
    uint8_t block_size;
    bool is_announced;
    bool has_crc;
    bool reply_waits;
} iop_transfer;

/* The sizes of a configuration, with their defaults filled in. */
typedef struct iop_node_sizes {
    uint16_t download;
    uint8_t mapping;
    uint8_t history;
    uint8_t queue;
} iop_node_sizes;

/* Frames on the heartbeat's identifier that wait for the driver. */
enum iop_status_frame {
    IOP_BOOT_UP = 0x01,
    IOP_HEARTBEAT = 0x02,
    IOP_GUARD_REPLY = 0x04
};

/* Bytes come first: small offsets make short instructions. */
struct iop_canopen {
    uint8_t state;
    uint8_t next_state; /* what 1029h asks for, once the emergency has had its chance */
    uint8_t reset;      /* the one that is waiting or, with `is_reset`, has just been made */
    bool is_reset;
    bool has_work;   /* the next cycle must look at every service */
    bool is_blocked; /* the driver has been busy since the cycle began */
    bool is_window_closed;
    bool has_waiting_rpdos; /* some may wait for the SYNC */
    uint8_t bus_off;        /* an iop_condition */
    uint8_t losses;         /* the conditions that mean a lost link */
    uint8_t status_frames;
    uint8_t guard_toggle;
    uint8_t queued;
    uint8_t first_queued; /* the queue and the history are rings */
    uint8_t newest_error;
    uint8_t areas_to_save;
    uint8_t areas_to_drop;
    bool resets_after_reply;
    iop_node_sizes sizes;
    uint16_t pdo_size;
    uint16_t map_size; /* its part of that */

    iop_device *device;
    const iop_canopen_config *config;
    const iop_canopen_driver *driver;
    const struct iop_multiplexer *multiplexer;
    uint8_t *rpdos; /* `pdo_size` apart */
    uint8_t *tpdos;
    uint8_t *pdos_end; /* the consumers follow */
    uint32_t *history;
    uint8_t (*queue)[8]; /* the download buffer follows */

    uint32_t clock;   /* twice the microseconds plus one, so that no deadline is 0 */
    uint32_t wait_us; /* no timer expires sooner */
    uint32_t settings[IOP_SETTING_COUNT];
    iop_transfer transfer;
    iop_timer heartbeat;
    iop_timer sync_window;
    iop_timer emergency_inhibit;
    iop_watch guarding;
    uint16_t error_behaviour[IOP_ERROR_CLASSES];
    uint16_t error_counts[IOP_REGISTER_WIDTH];

    iop_stack stack;
};

/* The start of each optional service's struct. */
struct iop_canopen_service {
    uint8_t kind;
};

enum iop_service_kind {
    IOP_SERVICE_BLOCK_TRANSFER,
    IOP_SERVICE_MULTIPLEXING,
    IOP_SERVICE_STORAGE
};

static inline uint8_t iop_node_id(const iop_canopen *self)
{
    return self->stack.node_id;
}

static inline iop_watch *iop_consumers(const iop_canopen *self)
{
    return (void *)self->pdos_end;
}

static inline uint8_t *iop_download(const iop_canopen *self)
{
    return (void *)(self->queue + self->sizes.queue);
}

static inline bool iop_is_node_id(unsigned number)
{
    return number >= 1 && number <= IOP_HIGHEST_NODE_ID;
}

/* Defaults are not checked, and one of 0 must not turn the node into an NMT master. */
static inline bool iop_cob_is_valid(uint32_t cob_id)
{
    return (cob_id & IOP_COB_INVALID) == 0 && (cob_id & IOP_ID_BITS) != IOP_ID_NMT;
}

/* Whether SDO, SYNC and emergencies run. */
static inline bool iop_node_is_serving(const iop_canopen *self)
{
    return self->state == IOP_NMT_OPERATIONAL || self->state == IOP_NMT_PRE_OPERATIONAL;
}

static inline void iop_forgive(uint8_t *condition)
{
    *condition = *condition != IOP_ABSENT ? IOP_FORGIVEN : IOP_ABSENT;
}

iop_node_sizes iop_node_sizes_of(const iop_canopen_config *config);

/* False if the frame must be offered again. Once one has to wait, all do, which keeps their order.
 */
inline bool iop_node_send(iop_canopen *self, const iop_can_frame *frame)
{
    if (!self->is_blocked && self->driver->send(self->driver->context, frame)) {
        return true;
    }
    self->is_blocked = true;
    self->has_work = true;
    return false;
}

/* Looks at every service. Returns as iop_canopen_process() does. */
uint32_t iop_node_serve_all(iop_canopen *self);

/* A duration of 0 stops the timer. */
void iop_timer_start(iop_canopen *self, iop_timer *timer, uint32_t duration_us);

/*
 * True once when a timer has expired; it then runs on for `period_us`, without drift.
 * A full cycle asks every timer, which is how the node knows when to wake.
 */
bool iop_timer_expires(iop_canopen *self, iop_timer *timer, uint32_t period_us);

/* More than IOP_LONGEST_US if the deadline has passed. */
static inline uint32_t iop_timer_left_us(const iop_canopen *self, iop_timer timer)
{
    return (timer - self->clock) / 2;
}

/* From CiA 301's unit of inhibit times. */
static inline uint32_t iop_from_100us(uint32_t count)
{
    return count < IOP_LONGEST_US / 100 ? 100 * count : IOP_LONGEST_US;
}

#endif
