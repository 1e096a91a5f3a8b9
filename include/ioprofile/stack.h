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

/** A stack's own hooks and objects. The hooks fire like those of #iop_hooks, just before them. */
typedef struct iop_stack {
    uint32_t struct_size; /**< `sizeof(iop_stack)` */
    void *context;        /**< The first argument of each hook, and that of each request. */

    /** As iop_hooks::changed. */
    void (*changed)(void *context, uint16_t index, uint8_t sub);

    /** As iop_hooks::emergency. */
    void (*emergency)(void *context, const iop_emergency *emergency);

    /** One table of rows, behind the vendor's, which can thus hide or replace them. May be NULL. */
    const iop_object_table *objects;

    /**
     * Gives the number of an entry that is #IOP_IN_STACK, in any table; it arrives as the row's
     * `initial`. This and the next two obey #iop_object_rules and stand where a variable would, so
     * the row's own limits and callbacks apply as well. A stack has all three or none.
     */
    iop_abort (*read)(iop_request *request);

    /** May refuse a value for such an entry. */
    iop_abort (*check)(iop_request *request);

    /**
     * Keeps it. The default arrives with #IOP_ORIGIN_LOAD whenever stored entries get theirs, even
     * if this one is read-only or a command.
     */
    void (*write)(const iop_request *request);

    uint8_t node_id; /**< What #IOP_NODE_ID stands for. It may change. */
} iop_stack;

/**
 * Attaches a stack, so that it and the hardware's driver need not know each other.
 * Call it once, before the first cycle. If the stack brings or keeps objects, all rows of all
 * tables take their defaults. On an error the device is left without a stack.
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
