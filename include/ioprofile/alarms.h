/**
 * @file
 * The alarm block. The master sets its alarms up through the dictionary.
 */
#ifndef IOPROFILE_ALARMS_H
#define IOPROFILE_ALARMS_H

#include "base.h"

#ifdef __cplusplus
extern "C" {
#endif

/** Alarm types (65n8h), with input x, alternate input a, level L and hysteresis H. */
enum iop_alarm_type {
    IOP_ALARM_OFF = 0,              /**< Not armed. */
    IOP_ALARM_SENSOR_FAULT = 1,     /**< A break or a fault; in CiA 404 also outside the span. */
    IOP_ALARM_ABOVE = 2,            /**< Sets at x ≥ L, clears at x < L − H. */
    IOP_ALARM_BELOW = 3,            /**< Sets at x < L, clears at x ≥ L + H. */
    IOP_ALARM_DIFFERENCE_ABOVE = 4, /**< Sets at x − a ≥ L, clears at x − a < L − H. */
    IOP_ALARM_DIFFERENCE_BELOW = 5, /**< Sets at x − a < L, clears at x − a ≥ L + H. */
    IOP_ALARM_IN_WINDOW = 6,        /**< Sets at |x − a| ≤ L, clears at |x − a| > L + H. */
    IOP_ALARM_OUT_OF_WINDOW = 7     /**< Sets at |x − a| > L, clears at |x − a| ≤ L − H. */
};

/**
 * @name Bits of an alarm's action (65n9h) in CiA 404
 * @{
 */
#define IOP_ALARM_EMERGENCY 0x01U /**< While set, it raises #IOP_EMCY_LIMIT_EXCEEDED. */
#define IOP_ALARM_INTERNAL  0x02U /**< While set, it shows in the internal alarms (5600h). */
/** @} */

/** The alarm block. */
typedef struct iop_alarms_config {
    uint32_t struct_size;       /**< `sizeof(iop_alarms_config)` */
    iop_profile *profile;       /**< iop_euromap75_alarms() or iop_cia404_alarms() */
    uint16_t channel_count;     /**< 1 to 128, or to 199 in CiA 404; usually one per input. */
    uint8_t alarms_per_channel; /**< 1 to 8, or to 16 in CiA 404. */
} iop_alarms_config;

/** This block's share of IOP_DEVICE_SIZE(), with iop_euromap75_alarms(). */
#define IOP_EUROMAP75_ALARMS_SIZE(channel_count, alarms_per_channel)                               \
    (224 + 20 * sizeof(void *) + 36 * (size_t)(alarms_per_channel) +                               \
     (size_t)(channel_count) * (6 + (size_t)(alarms_per_channel) * (55 + 6 * sizeof(void *))))

/** The same with iop_cia404_alarms(). */
#define IOP_CIA404_ALARMS_SIZE(channel_count, alarms_per_channel)                                  \
    (224 + 28 * sizeof(void *) + 84 * (size_t)(alarms_per_channel) +                               \
     (size_t)(channel_count) * (8 + (size_t)(alarms_per_channel) * (68 + 5 * sizeof(void *))))

#ifdef __cplusplus
}
#endif

#endif
