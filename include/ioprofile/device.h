/**
 * @file
 * A device: its configuration, its memory, its cycle and its hooks.
 */
#ifndef IOPROFILE_DEVICE_H
#define IOPROFILE_DEVICE_H

#include "stack.h"

#ifdef __cplusplus
extern "C" {
#endif

/**
 * The blocks of a device; NULL leaves one out. All are of one profile.
 * The device keeps pointers into the configuration, so all of it must outlive the device unchanged.
 * The struct may end after `object_support` or any block, as an older program's or a binding's
 * does.
 */
typedef struct iop_config {
    uint32_t struct_size;                   /**< `sizeof(iop_config)` */
    bool listed_only;                       /**< The bus sees only what `objects` lists. */
    const struct iop_object_table *objects; /**< The vendor's rows: objects.h. */
    const struct iop_keeper *(*object_support)(void); /**< iop_object_support(), with `objects`. */
    const struct iop_identity_config *identity;       /**< See euromap75.h. */
    const struct iop_amplifier_config *amplifier;     /**< See amplifier.h. */
    const struct iop_alarms_config *alarms;           /**< See alarms.h. */
    const struct iop_digital_inputs_config *digital_inputs;   /**< See digital.h. */
    const struct iop_digital_outputs_config *digital_outputs; /**< See digital.h. */
    const struct iop_analog_inputs_config *analog_inputs;     /**< See analog.h. */
    const struct iop_analog_outputs_config *analog_outputs;   /**< See analog.h. */
    const struct iop_measuring_config *measuring;             /**< See measuring.h. */
    const struct iop_actuators_config *actuators;             /**< See actuators.h. */
    const struct iop_controllers_config *controllers;         /**< See controllers.h. */
    const struct iop_exchange_config *exchange;               /**< See exchange.h. */
    const struct iop_emergencies_config *emergencies;         /**< See emergencies.h. */
} iop_config;

/**
 * Calls from the engine to the stack and the hardware, all optional. Channels count from 1.
 *
 * They fire from iop_process() alone, once every block has finished its cycle. A hook may call
 * anything on the device but iop_process(), which would return 0 and do nothing.
 * Like #iop_config, the struct may end early: after `context` or any hook.
 */
typedef struct iop_hooks {
    uint32_t struct_size; /**< `sizeof(iop_hooks)` */
    void *context;        /**< The first argument of each hook. */

    /**
     * A mappable entry has news, so an event-driven image that holds it is due.
     * Each profile's page in the manual says what counts as news.
     */
    void (*changed)(void *context, uint16_t index, uint8_t sub);

    /** An error condition begins or ends. @p emergency lasts until the hook returns. */
    void (*emergency)(void *context, const iop_emergency *emergency);

    /**
     * Drive the eight lines from `8 * (group - 1) + 1`, the first in bit 0.
     * It fires for every group in the first cycle, and then on a change.
     */
    void (*digital_output)(void *context, uint16_t group, uint8_t levels);

    /** Drive this output, in the converter's counts. It fires likewise. */
    void (*analog_output)(void *context, uint16_t channel, int32_t value);

    /** Start these conversions. Answer with iop_set_analog_inputs(), here or later. */
    void (*start_sampling)(void *context, uint16_t first_channel, uint16_t count);

    /** A channel's reset begins or ends. */
    void (*channel_reset)(void *context, uint16_t channel, bool active);

    /**
     * Set an analogue input's hardware. It fires in the first cycle and after each change.
     *
     * | Profile      | sensor                  | range                                           |
     * |--------------|-------------------------|-------------------------------------------------|
     * | EUROMAP 75   | One of #iop_sensor      | One that the sensor has, from 1                 |
     * | CiA 404      | The code in 6110h       | Its place in the channel's `sensors`, from 1    |
     * | CiA 401 v1.4 | 0                       | The `IOP_AI_` bit in 6420h                      |
     */
    void (*range_selected)(void *context, uint16_t channel, uint16_t sensor, uint16_t range);

    /**
     * Set an analogue output's hardware to this type: 6310h in CiA 404, 6440h in CiA 401 v1.4.
     * It fires likewise, before the `analog_output` that is meant for the type.
     */
    void (*output_selected)(void *context, uint16_t channel, uint16_t type);

    /** The input of a channel in simulation mode. Without the hook it sweeps its range. */
    int32_t (*simulate)(void *context, uint16_t channel);
} iop_hooks;

/**
 * A safe size for a static buffer, from the sum of its blocks' shares:
 * `IOP_DEVICE_SIZE(IOP_AMPLIFIER_SIZE(4) + IOP_EUROMAP75_ALARMS_SIZE(4, 2))`.
 */
#define IOP_DEVICE_SIZE(blocks) (IOP_BY_POINTERS(45, 49) + 27 * sizeof(void *) + (blocks))

/** The bytes that a device needs, at any alignment. 0 if a block's configuration is wrong. */
IOP_API size_t iop_device_size(const iop_config *config);

/**
 * Checks the configuration and starts a device with its default parameters.
 * There is nothing to release: the device ends when its memory does. It cannot be moved.
 *
 * @param memory  At any alignment.
 * @param size    At least iop_device_size(). The blocks are checked before the memory is.
 * @param config  The blocks.
 * @param hooks   Copied. May be NULL.
 * @param device  Receives the device, or NULL on an error.
 * @param culprit Receives the place of an error. May be NULL.
 */
IOP_API iop_status iop_device_init(void *memory, size_t size, const iop_config *config,
                                   const iop_hooks *hooks, iop_device **device,
                                   iop_culprit *culprit);

/** The value for object 1000h on CAN: the profile number and a bit for each block. */
IOP_API uint32_t iop_device_type(const iop_device *device);

/** From iop_process(): no timer is running. */
#define IOP_NEVER UINT32_MAX

/**
 * Advances the device by one cycle. Every hook fires from here and nowhere else.
 *
 * @param device     The device.
 * @param elapsed_us Time since the previous call; 0 is allowed.
 * @param sync       Whether the bus has given its sync signal since then.
 * @return Microseconds until the device next needs a call, if no sync, write, input or bus event
 *         comes sooner. It is 0 if a hook has handed something over.
 */
IOP_API uint32_t iop_process(iop_device *device, uint32_t elapsed_us, bool sync);

/** What the stack tells the device. */
enum iop_bus_event {
    IOP_BUS_OPERATIONAL = 1,     /**< Process images are exchanged. */
    IOP_BUS_PRE_OPERATIONAL = 2, /**< Requests only. */
    IOP_BUS_STOPPED = 3,         /**< The master has stopped the device. */
    IOP_BUS_LINK_LOST = 4,       /**< The master is gone: a missed heartbeat, bus-off, no cable. */
    IOP_BUS_LINK_RESTORED = 5,   /**< It is back. */

    /**
     * The application is reset. Stored parameters stay, so follow with iop_load() or
     * iop_restore_defaults(). Faults and identities that the driver has reported stay too.
     */
    IOP_BUS_RESET = 6
};

/** Passes one of #iop_bus_event to every block. An amplifier acts on #IOP_BUS_RESET only. */
IOP_API iop_status iop_notify(iop_device *device, uint8_t event);

/**
 * Says that the device as a whole has failed, until a report of false.
 * Outputs answer it as they do a lost link.
 */
IOP_API void iop_report_device_fault(iop_device *device, bool failed);

/**
 * Hands over samples of consecutive channels. For an amplifier they are in counts of the process
 * value: see #iop_sensor.
 *
 * There, a sample that answers a running conversion is published at once, with its status, and
 * alarms see it in the next cycle. Any other sample waits for the next sync, which takes it in
 * place of starting a conversion.
 *
 * In CiA 404 they are field values, which the next cycle turns into process values.
 */
IOP_API iop_status iop_set_analog_inputs(iop_device *device, uint16_t first_channel, uint16_t count,
                                         const int32_t *samples);

/** Bits for iop_report_input_fault(). */
enum iop_input_fault {
    IOP_INPUT_BREAK = 0x01, /**< The sensor or its cable is broken. */
    IOP_INPUT_FAULT = 0x02  /**< Anything else that makes the value worthless. */
};

/**
 * Says what is wrong with an analogue input, until a report of 0. Meanwhile the last value stays
 * and is invalid. A fault also answers a running conversion.
 */
IOP_API iop_status iop_report_input_fault(iop_device *device, uint16_t channel, uint8_t faults);

#ifdef __cplusplus
}
#endif

#endif
