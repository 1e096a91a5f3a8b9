/**
 * @file
 * A device as a CANopen node (CiA 301): frames in, frames out. Link `ioprofile_canopen`.
 *
 * @code
 * static const iop_canopen_config config = {sizeof config, .node_id = 5, .rpdo_count = 4,
 *                                           .tpdo_count = 4};
 * static const iop_canopen_driver driver = {sizeof driver, .send = can_send};
 * static uint8_t memory[IOP_CANOPEN_SIZE(4 + 4, 0)];
 *
 * iop_canopen_init(memory, sizeof memory, device, &config, &driver, &node, NULL);
 * for (;;) {
 *     while (can_receive(&frame)) {
 *         iop_canopen_receive(node, &frame);
 *     }
 *     iop_canopen_process(node, elapsed_us());
 * }
 * @endcode
 *
 * The node adds the standard objects from 1000h to 1FFFh. The device's own rows come first, so they
 * can hide or replace any of them. A row with #IOP_IN_STACK has the vendor's type, access, limits
 * and default, and the behaviour that CiA 301 gives its index.
 *
 * The caller serialises all calls on a node and its device. No hook of either may call
 * iop_canopen_receive() or iop_canopen_process() on its own node.
 */
#ifndef IOPROFILE_CANOPEN_H
#define IOPROFILE_CANOPEN_H

#include "map.h"
#include "objects.h"
#include "stack.h"

#ifdef __cplusplus
extern "C" {
#endif

/** One node. It lives in the caller's memory. */
typedef struct iop_canopen iop_canopen;

/** @name Flags in a frame's identifier, where SocketCAN has them
 * @{ */
#define IOP_CAN_REMOTE   UINT32_C(0x40000000) /**< A remote request. */
#define IOP_CAN_EXTENDED UINT32_C(0x80000000) /**< A 29-bit identifier; a node ignores it. */
/** @} */

/** A classic CAN frame. */
typedef struct iop_can_frame {
    uint32_t id;     /**< The identifier, with its flags. */
    uint8_t data[8]; /**< Only the first `size` bytes count. */
    uint8_t size;    /**< 0 to 8. */
} iop_can_frame;

/** NMT states, as a heartbeat shows them, and the two resets. */
enum iop_nmt_state {
    IOP_NMT_INITIALISING = 0x00,       /**< Before the first cycle, and while a reset waits. */
    IOP_NMT_STOPPED = 0x04,            /**< NMT, heartbeat and guarding only. */
    IOP_NMT_OPERATIONAL = 0x05,        /**< Every service. */
    IOP_NMT_PRE_OPERATIONAL = 0x7F,    /**< All but PDOs. */
    IOP_NMT_RESET_NODE = 0x81,         /**< For iop_canopen_config::entered only. */
    IOP_NMT_RESET_COMMUNICATION = 0x82 /**< Likewise. */
};

/** An optional service. A configuration names the function, or else the linker drops it. */
typedef const struct iop_canopen_service *iop_canopen_option(void);

/** SDO block transfer with CRC, for iop_canopen_config::block_transfer. */
IOP_API const struct iop_canopen_service *iop_canopen_block_transfer(void);

/** CiA 404's PDOs that carry one channel after another, for iop_canopen_config::multiplexing. */
IOP_API const struct iop_canopen_service *iop_canopen_multiplexing(void);

/** Saving and restoring, for iop_canopen_driver::storage. */
IOP_API const struct iop_canopen_service *iop_canopen_storage(void);

/** The names of the standard objects, for iop_canopen_config::names. */
IOP_API const iop_object_name *iop_canopen_names(void);

/** What a product is on the bus. All but `node_id` may be 0. It must outlive the node. */
typedef struct iop_canopen_config {
    uint32_t struct_size; /**< `sizeof(iop_canopen_config)` */

    /** 1 to 127. This field alone may change: the next reset takes it, if it is valid. */
    uint8_t node_id;

    uint8_t consumer_count; /**< The heartbeats that it can watch (1016h), up to 127. */
    uint16_t rpdo_count;    /**< The highest RPDO's number, up to 512. */
    uint16_t tpdo_count;    /**< The highest TPDO's number, up to 512. */
    uint16_t heartbeat_ms;  /**< The default of 1017h. */

    uint32_t vendor_id;           /**< 1018h:01 */
    uint32_t product_code;        /**< 1018h:02 */
    uint32_t revision;            /**< 1018h:03 */
    uint32_t serial_number;       /**< 1018h:04 */
    const char *device_name;      /**< 1008h; NULL leaves it out. */
    const char *hardware_version; /**< 1009h; likewise. */
    const char *software_version; /**< 100Ah; likewise. */

    bool no_standard_objects;   /**< The device's rows list all there are. */
    bool starts_operational;    /**< The default of 1F80h, and the rule without that object. */
    bool restore_resets;        /**< The node resets itself once it has confirmed 1011h. */
    bool restore_keeps_startup; /**< 1011h leaves the saved 1F80h to 1FFFh alone. */
    bool changes_while_valid; /**< As in CiA 301 v3: a valid PDO takes inhibit time and mapping. */
    bool ignores_news;        /**< News, entering Operational and becoming valid send no TPDO. */

    uint8_t mapping_size;    /**< The most entries in a PDO, up to 64; 0 means 8. */
    uint8_t history_size;    /**< The errors that 1003h keeps, up to 254; 0 means 4. */
    uint8_t queue_size;      /**< The emergencies that can wait to be sent; 0 means 8. */
    uint16_t download_size;  /**< The longest download in segments; 0 means 32. */
    uint16_t sdo_timeout_ms; /**< How long a transfer waits for the client; 0 means 1000. */
    uint16_t rate_step_ms;   /**< A rate in 6F00h acts rounded down to this; 0 takes it as it is. */

    iop_canopen_option *block_transfer;    /**< iop_canopen_block_transfer(), or NULL. */
    iop_canopen_option *multiplexing;      /**< iop_canopen_multiplexing(), or NULL. */
    const iop_object_name *(*names)(void); /**< iop_canopen_names(), or NULL. */

    void *context; /**< The first argument of the next two. */

    /** The node has entered one of #iop_nmt_state. After a reset, its parameters are loaded. */
    void (*entered)(void *context, uint8_t state);

    /**
     * May change any emergency before it counts, or drop it by returning false. It must treat the
     * end of a condition as it did the beginning. @p last_byte is the frame's eighth, and starts
     * as 0.
     */
    bool (*emergency)(void *context, iop_emergency *emergency, uint8_t *last_byte);
} iop_canopen_config;

/** The bytes in each call of iop_canopen_driver::write_slot. */
#define IOP_CANOPEN_PIECE_SIZE 16

/**
 * The CAN controller and the storage. It must outlive the node.
 *
 * Parameters are saved to two slots by turns, so a power cut leaves the old set or the new.
 * Without `storage` and its two hooks, the standard objects lack 1010h and 1011h.
 */
typedef struct iop_canopen_driver {
    uint32_t struct_size; /**< `sizeof(iop_canopen_driver)` */
    void *context;        /**< The first argument of each hook. */

    /** Takes a frame, or returns false if it is busy. The node then offers it again later. */
    bool (*send)(void *context, const iop_can_frame *frame);

    iop_canopen_option *storage; /**< iop_canopen_storage(), or NULL. */

    /**
     * Shows slot 0 or 1, such as a page of flash, and sets @p size to its capacity or its length.
     * NULL means that it is empty. The bytes must stay until that slot is written or
     * iop_canopen_init() or iop_canopen_process() returns.
     */
    const void *(*read_slot)(void *context, uint8_t slot, size_t *size);

    /**
     * Writes the next #IOP_CANOPEN_PIECE_SIZE bytes of a slot, or returns false. Offset 0 begins
     * it: erase then. After the piece that is @p last, `read_slot` must show them all.
     * It fires from iop_canopen_process() alone, and may take its time.
     */
    bool (*write_slot)(void *context, uint8_t slot, size_t offset, const uint8_t *piece, bool last);
} iop_canopen_driver;

/**
 * A safe size for a static buffer, for so many PDOs in all and heartbeat consumers. Where a size in
 * the configuration is not 0, add `4 * history_size`, `8 * queue_size` and `download_size`, and for
 * each PDO `4 * mapping_size + IOP_MAP_SIZE(mapping_size)`.
 */
#define IOP_CANOPEN_SIZE(pdo_count, consumer_count)                                                \
    (IOP_BY_POINTERS(287, 340) + (size_t)(pdo_count)*IOP_BY_POINTERS(72, 80) +                     \
     12 * (size_t)(consumer_count))

/** The bytes that a node needs, at any alignment. 0 if the configuration is wrong. */
IOP_API size_t iop_canopen_size(const iop_canopen_config *config);

/**
 * Attaches a node to a device before its first cycle, and resets both: every parameter takes its
 * saved value or its default. The first iop_canopen_process() sends the boot-up message.
 *
 * @param memory  At any alignment.
 * @param size    At least iop_canopen_size(). That keeps a PDO resolved if its entries are
 *                an #iop_slice, and resolves others for each frame. With `IOP_MAP_SIZE(8)` more for
 *                each PDO, all are kept resolved.
 * @param device  The device. On an error it is left without a node.
 * @param config  The product.
 * @param driver  The hardware.
 * @param node    Receives the node, or NULL on an error.
 * @param culprit Receives the place of an error. May be NULL.
 */
IOP_API iop_status iop_canopen_init(void *memory, size_t size, iop_device *device,
                                    const iop_canopen_config *config,
                                    const iop_canopen_driver *driver, iop_canopen **node,
                                    iop_culprit *culprit);

/**
 * Acts on a frame from the bus and sends its answer. A SYNC runs a cycle of the device. Resets,
 * saving and all that a write sets in motion wait for iop_canopen_process().
 *
 * The frame counts as received at the time of the last iop_canopen_process(), so a caller that
 * sleeps calls that both before and after.
 *
 * @return Whether the frame was for this node.
 */
IOP_API bool iop_canopen_receive(iop_canopen *node, const iop_can_frame *frame);

/**
 * Advances the node and its device; call it in place of iop_process().
 *
 * @param node       The node.
 * @param elapsed_us Time since the previous call; 0 is allowed.
 * @return Microseconds until the next call is needed, if no frame or other call comes sooner.
 *         It is at most 1000 while the driver is busy, and never more than five minutes.
 */
IOP_API uint32_t iop_canopen_process(iop_canopen *node, uint32_t elapsed_us);

/** One of #iop_nmt_state. */
IOP_API uint8_t iop_canopen_state(const iop_canopen *node);

/** Says that the controller is bus-off, until a report of false. Frames wait meanwhile. */
IOP_API void iop_canopen_report_bus_off(iop_canopen *node, bool bus_off);

/** Says that an entry has news: an event for every TPDO that holds it. */
IOP_API void iop_canopen_report_change(iop_canopen *node, uint16_t index, uint8_t sub);

/** An event for one TPDO, numbered from 1. #IOP_ERROR_ARGUMENT if that is above `tpdo_count`. */
IOP_API iop_status iop_canopen_trigger(iop_canopen *node, uint16_t number);

/**
 * For a program that builds rows at run time: whether an entry can be #IOP_IN_STACK.
 * If so, the counts and sizes in @p config are raised until it fits.
 */
IOP_API bool iop_canopen_make_room(iop_canopen_config *config, uint16_t index, uint8_t sub);

#ifdef __cplusplus
}
#endif

#endif
