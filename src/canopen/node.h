/*
 * A node's state, and what its services share. The caller's memory holds the history, the queue,
 * the node, its PDOs, its watches and the download buffer. With arrays on both sides, the node
 * finds each in a step or two and keeps few pointers.
 */
#ifndef IOP_NODE_H
#define IOP_NODE_H

#include <ioprofile/canopen.h>
#include <ioprofile/device.h>

#include <string.h>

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

/*
 * The master's guarding, or another node's heartbeat. A write may not fire hooks, so it only clears
 * `is_lost`, and the cycle tells of that.
 */
typedef struct iop_watch {
    union {
        struct {
            uint16_t time_ms;
            uint8_t factor;
        } guard;
        uint32_t consumer; /* its entry of 1016h */
    } setting;
    iop_timer timer;
    bool is_lost;
    bool is_told;
    uint8_t lost_node;
    uint8_t stages; /* so many of the longest time follow the timer */
} iop_watch;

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
    uint8_t phase;
    uint8_t sequence; /* the toggle bit that comes next, or the last segment of this block */
    bool is_announced;
    bool reply_waits;
    uint8_t reply[8];
    uint8_t head[4]; /* of the first request: command, index and sub-index */
    uint32_t size;   /* of the value; in a download that does not announce it, the most */
    uint32_t offset; /* the bytes that have arrived */
    iop_timer timeout;
} iop_transfer;

/* A block upload keeps its state in the download buffer. */
#define IOP_SMALLEST_DOWNLOAD_BUFFER 8U

/* What a configuration's 0 stands for. */
enum iop_default_size {
    IOP_USUAL_MAPPING = 8, /* so many entries can also be resolved on the call stack */
    IOP_USUAL_HISTORY = 4,
    IOP_USUAL_QUEUE = 8,
    IOP_USUAL_DOWNLOAD = 32
};

/* Frames on the heartbeat's identifier that wait for the driver, and the next reply's toggle. */
enum iop_status_frame {
    IOP_BOOT_UP = 0x01,
    IOP_HEARTBEAT = 0x02,
    IOP_GUARD_REPLY = 0x04,
    IOP_GUARD_TOGGLE = 0x80
};

/* Bytes come first: small offsets make short instructions. */
struct iop_canopen {
    uint8_t state;
    uint8_t next_state; /* what 1029h asks for or, while initialising, the reset that waits */
    bool has_work;      /* the next cycle must look at every service */
    bool is_blocked;    /* the driver has been busy since the cycle began */
    bool is_window_closed;
    bool has_waiting_rpdos; /* some may wait for the SYNC */
    bool is_bus_off;
    uint8_t losses; /* the conditions that mean a lost link */
    uint8_t status_frames;
    uint8_t queued;
    uint8_t error_register;
    uint8_t history_count;
    uint8_t areas_to_save;
    uint8_t areas_to_drop;
    bool resets_after_reply;
    uint8_t mapping_size;
    uint8_t history_size;
    uint8_t queue_size;
    uint16_t startup;
    iop_transfer transfer;
    uint16_t pdo_size;
    uint16_t heartbeat_ms;

    uint32_t clock; /* twice the microseconds plus one, so that no deadline is 0 */
    iop_device *device;
    const iop_canopen_config *config;
    const iop_canopen_driver *driver;
    uint8_t *tpdos;
    uint8_t *pdos_end;

    uint32_t wait_us; /* no timer expires sooner */
    iop_timer heartbeat;
    iop_timer sync_window;
    iop_timer emergency_inhibit;
    uint32_t sync_id;
    uint32_t sync_period_us;
    uint32_t sync_window_us;
    uint32_t emergency_id;
    uint32_t emergency_inhibit_100us;
    uint8_t error_behaviour[IOP_ERROR_CLASSES];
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

/* An emergency's frame. */
typedef struct iop_message {
    _Alignas(uint32_t) uint8_t bytes[8];
} iop_message;

/* The newest message comes first. */
static inline iop_message *iop_queue(iop_canopen *self)
{
    return (iop_message *)(void *)self - self->queue_size;
}

/* The newest error comes first. */
static inline uint32_t *iop_history(iop_canopen *self)
{
    return (uint32_t *)(void *)iop_queue(self) - self->history_size;
}

/* PDOs are `pdo_size` apart, and the TPDOs follow the RPDOs. */
static inline uint8_t *iop_rpdos(iop_canopen *self)
{
    return (uint8_t *)(self + 1);
}

/* Guarding, then the consumers. */
static inline iop_watch *iop_watches(const iop_canopen *self)
{
    return (void *)self->pdos_end;
}

static inline uint8_t *iop_download(const iop_canopen *self)
{
    return (void *)(iop_watches(self) + 1 + self->config->consumer_count);
}

static inline unsigned iop_size_or(unsigned usual, unsigned size)
{
    return size != 0 ? size : usual;
}

static inline unsigned iop_download_size(const iop_canopen_config *config)
{
    return iop_size_or(IOP_USUAL_DOWNLOAD, config->download_size);
}

static inline bool iop_is_node_id(unsigned number)
{
    return number >= 1 && number <= IOP_HIGHEST_NODE_ID;
}

/* Defaults are not checked, and one of 0 must not turn the node into an NMT master. */
bool iop_cob_is_valid(uint32_t cob_id);

/* Whether SDO, SYNC and emergencies run. */
static inline bool iop_node_is_serving(const iop_canopen *self)
{
    return self->state == IOP_NMT_OPERATIONAL || self->state == IOP_NMT_PRE_OPERATIONAL;
}

/*
 * `data` has 8 bytes, whatever the size. False if the frame must be offered again. Once one has to
 * wait, all do, which keeps their order.
 */
inline bool iop_node_send(iop_canopen *self, uint32_t id, const uint8_t *data, uint8_t size)
{
    iop_can_frame frame;
    frame.id = id;
    frame.size = size;
    memcpy(frame.data, data, sizeof frame.data);
    if (!self->is_blocked && self->driver->send(self->driver->context, &frame)) {
        return true;
    }
    self->is_blocked = true;
    self->has_work = true;
    return false;
}

/* A cycle of the device that takes no time. Returns as iop_process() does. */
uint32_t iop_node_run_device(iop_canopen *self);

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
