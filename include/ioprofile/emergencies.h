/**
 * @file
 * The application's own emergencies. This block has no objects and goes with any profile.
 *
 * @code
 * iop_report_emergency(device, &(iop_emergency){SLOT_SUPPLY, IOP_EMCY_INPUT_VOLTAGE_LOW,
 *                                               .state = is_low});
 * @endcode
 */
#ifndef IOPROFILE_EMERGENCIES_H
#define IOPROFILE_EMERGENCIES_H

#include "stack.h"

#ifdef __cplusplus
extern "C" {
#endif

/** @name Error codes of CiA 401
 * @{ */
#define IOP_EMCY_INTERRUPTS_OFF        0x0080U /**< v3.0: Operational while 6423h is FALSE. */
#define IOP_EMCY_INPUT_SHORT_CIRCUIT   0x2110U /**< A short circuit on the input side. */
#define IOP_EMCY_OUTPUT_OVERLOAD       0x2310U /**< Too much current at the outputs. */
#define IOP_EMCY_OUTPUT_SHORT_CIRCUIT  0x2320U /**< A short circuit at the outputs. */
#define IOP_EMCY_OUTPUT_LOAD_DUMP      0x2330U /**< A load dump at the outputs. */
#define IOP_EMCY_INPUT_VOLTAGE_HIGH    0x3110U /**< The supply is too high. */
#define IOP_EMCY_INPUT_VOLTAGE_LOW     0x3120U /**< The supply is too low. */
#define IOP_EMCY_INTERNAL_VOLTAGE_HIGH 0x3210U /**< An internal voltage is too high. */
#define IOP_EMCY_INTERNAL_VOLTAGE_LOW  0x3220U /**< An internal voltage is too low. */
#define IOP_EMCY_OUTPUT_VOLTAGE_HIGH   0x3310U /**< The outputs' voltage is too high. */
#define IOP_EMCY_OUTPUT_VOLTAGE_LOW    0x3320U /**< The outputs' voltage is too low. */
#define IOP_EMCY_OUTPUT_VOLTAGE_ABSENT 0x3330U /**< v1.4: the outputs have no voltage. */
#define IOP_EMCY_DEVICE_TEMPERATURE    0x4200U /**< The device is too hot or too cold inside. */
#define IOP_EMCY_DEVICE_HARDWARE       0x5000U /**< The hardware has failed. */
/** @} */

/** @name Error codes that the blocks of CiA 404 raise. Their data starts with the channel.
 * @{ */
#define IOP_EMCY_SENSOR_FAULT   0x5030U /**< A break, a reported fault or a time-out. */
#define IOP_EMCY_INPUT_OVERLOAD 0xF001U /**< An input is outside its span or range. */
#define IOP_EMCY_LIMIT_EXCEEDED 0xF011U /**< An alarm is set. Its number follows, from 1. */
#define IOP_EMCY_TUNING_FAILED  0xF030U /**< One of #iop_tuning_failure follows. */
/** @} */

/** The block, for iop_emergencies_config::profile. */
IOP_API const struct iop_table *iop_application_emergencies(void);

/** The slots in which the application keeps its error conditions. */
typedef struct iop_emergencies_config {
    uint32_t struct_size; /**< `sizeof(iop_emergencies_config)` */
    iop_profile *profile; /**< iop_application_emergencies() */
    uint16_t slot_count;  /**< 1 to 4096: one for each condition that can last beside the others. */
} iop_emergencies_config;

/** This block's share of IOP_DEVICE_SIZE(). */
#define IOP_EMERGENCIES_SIZE(slot_count) (16 + 6 * sizeof(void *) + 28 * (size_t)(slot_count))

/**
 * Raises or clears the condition in a slot, or gives a notice. The next cycle announces it.
 *
 * A report that changes neither the slot's state nor its code does nothing, so a driver may repeat
 * it in every cycle. Another code first clears the one that lasts. A condition that is cleared
 * before the next cycle is still announced, but of several codes in one slot only the last is.
 *
 * @param device    The device.
 * @param emergency Copied. Its `slot` counts from 0; the hooks see another number, which is unique
 *                  in the device. The `register_bits` that follow from the code are added.
 *                  To clear, only `slot` and `state` count.
 * @return #IOP_ERROR_NO_CHANNEL if there is no such slot. #IOP_ERROR_ARGUMENT for the code 0, which
 *         on the bus means that an error has ended.
 */
IOP_API iop_status iop_report_emergency(iop_device *device, const iop_emergency *emergency);

#ifdef __cplusplus
}
#endif

#endif
