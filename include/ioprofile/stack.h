/**
 * @file
 * What a bus stack needs besides the dictionary: events, emergencies and default mappings.
 */
#ifndef IOPROFILE_STACK_H
#define IOPROFILE_STACK_H

#include "objects.h"

#ifdef __cplusplus
extern "C" {
#endif

/** @name Bits of the error register (1001h)
 * @{ */
#define IOP_REGISTER_GENERIC       0x01U /**< Set with every error. */
#define IOP_REGISTER_CURRENT       0x02U /**< Current. */
#define IOP_REGISTER_VOLTAGE       0x04U /**< Voltage. */
#define IOP_REGISTER_TEMPERATURE   0x08U /**< Temperature. */
#define IOP_REGISTER_COMMUNICATION 0x10U /**< Communication. */
#define IOP_REGISTER_PROFILE       0x20U /**< Specific to the device profile. */
#define IOP_REGISTER_MANUFACTURER  0x80U /**< Specific to the manufacturer. */
/** @} */

/** What an emergency says of its condition. */
enum iop_emergency_state {
    IOP_EMERGENCY_CLEARED = 0, /**< It has ended. All else is as when it was raised. */
    IOP_EMERGENCY_RAISED = 1,  /**< It has begun, and lasts until its slot is cleared. */
    IOP_EMERGENCY_NOTICE = 2   /**< It has happened, and nothing lasts. */
};

/** One change of an error condition. A slot is raised and cleared by turns. */
typedef struct iop_emergency {
    uint16_t slot;         /**< Tells conditions apart. The same in every run; not dense. */
    uint16_t code;         /**< The error code of CiA 301 or the profile. */
    uint8_t state;         /**< One of #iop_emergency_state. */
    uint8_t register_bits; /**< `IOP_REGISTER_` bits that are set while it lasts. */
    uint8_t error_class;   /**< The sub-index of 1029h that governs it; 0 if none does. */
    uint8_t data[4];       /**< The extra bytes. The first is the channel, if there is one. */
} iop_emergency;

/** What a stack says of one of its own entries. */
typedef struct iop_stack_entry {
    uint8_t type;   /**< One of #iop_type, or 0 for a sub-index 0 that only shows `highest_sub`. */
    uint8_t access; /**< Bits of #iop_access. Only a number that is #IOP_IN_STACK can change. */
    uint8_t highest_sub; /**< The object's last sub-index. */
    uint8_t object_code; /**< One of #iop_object_code. */
} iop_stack_entry;

/**
 * The numbers that a stack keeps, and the entries that it brings. Those stand behind the vendor's
 * rows, which can thus hide or replace them. All calls but `name` are needed. They obey
 * #iop_object_rules and get iop_stack::context.
 */
typedef struct iop_stack_objects {
    uint32_t struct_size; /**< `sizeof(iop_stack_objects)` */

    /** Fills @p entry, or gives #IOP_ABORT_NO_OBJECT or #IOP_ABORT_NO_SUB_INDEX. */
    iop_abort (*find)(void *context, uint16_t index, uint8_t sub, iop_stack_entry *entry);

    /** The lowest index above @p after that `find` may know; 0 if there is none. */
    uint16_t (*next_index)(void *context, uint16_t after);

    /**
     * Gives the value of an entry that `find` knows or, for #IOP_ORIGIN_LOAD, its default.
     * A number may have #IOP_NODE_ID in it.
     */
    iop_abort (*give)(iop_request *request);

    /**
     * Gives the number of a vendor's row that is #IOP_IN_STACK; it arrives as the row's `initial`.
     * The stack stands where a variable would, so the row's limits and callbacks apply as well.
     */
    iop_abort (*read)(iop_request *request);

    /** May refuse a value for an entry that is #IOP_IN_STACK, the stack's own or the vendor's. */
    iop_abort (*check)(iop_request *request);

    /**
     * Keeps it. The default arrives with #IOP_ORIGIN_LOAD whenever stored entries get theirs, even
     * if this one is read-only or a command.
     */
    void (*write)(const iop_request *request);

    /** For iop_entry_name(): a name or NULL. A `#` in it stands for @p number. */
    const char *(*name)(void *context, uint16_t index, uint8_t sub, uint16_t *number);
} iop_stack_objects;

/** A stack's own hooks and objects. The hooks fire like those of #iop_hooks, just before them. */
typedef struct iop_stack {
    uint32_t struct_size; /**< `sizeof(iop_stack)` */
    void *context;        /**< The first argument of each hook, and that of each request. */

    /** As iop_hooks::changed. */
    void (*changed)(void *context, uint16_t index, uint8_t sub);

    /** As iop_hooks::emergency. */
    void (*emergency)(void *context, const iop_emergency *emergency);

    const iop_stack_objects *objects; /**< May be NULL. */
    uint8_t node_id;                  /**< What #IOP_NODE_ID stands for. It may change. */
} iop_stack;

/**
 * Attaches a stack, so that it and the hardware's driver need not know each other.
 * Call it once, before the first cycle. If the stack has `objects`, all parameters and the vendor's
 * variables take their defaults, so load afterwards. An error leaves the device without a stack.
 *
 * @param device  The device.
 * @param stack   It must outlive the device.
 * @param culprit Receives the place of an error. May be NULL.
 */
IOP_API iop_status iop_attach(iop_device *device, const iop_stack *stack, iop_culprit *culprit);

/**
 * For a download that comes in pieces: whether a master may write an entry, and the most bytes that
 * it takes. That is `UINT32_MAX` if only its callbacks know.
 */
IOP_API iop_abort iop_write_capacity(const iop_device *device, uint16_t index, uint8_t sub,
                                     uint32_t *capacity);

/** The most entries in a default mapping. */
#define IOP_DEFAULT_MAPPING_SIZE 8

/**
 * The profile's default mapping of a PDO, as far as the device has its entries.
 * All default PDOs are event-driven (transmission type 255).
 *
 * @param device    The device.
 * @param direction One of #iop_direction.
 * @param number    The PDO's number, from 1.
 * @param entries   Receives up to #IOP_DEFAULT_MAPPING_SIZE entries, each as by IOP_LINK().
 * @return The number of entries; 0 if the profile leaves the PDO empty.
 */
IOP_API size_t iop_default_mapping(const iop_device *device, uint8_t direction, uint16_t number,
                                   uint32_t *entries);

#ifdef __cplusplus
}
#endif

#endif
