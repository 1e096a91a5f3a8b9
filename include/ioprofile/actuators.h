/**
 * @file
 * The analogue outputs of CiA 404: from a physical value to the driver's field value.
 *
 * The driver hears of them through iop_hooks::output_selected and iop_hooks::analog_output.
 *
 * @code
 * static const iop_actuator_type loop = {sizeof loop, IOP_OUTPUT_4_TO_20_MA, IOP_UNIT_MICROAMPERE,
 *                                        {3600, 21000}};
 * static const iop_actuator_channel valve = {
 *     sizeof valve, &loop, 1, IOP_OUTPUT_4_TO_20_MA, .digits = 1,
 *     .scaling = {.field_1 = 4000, .value_1 = 0, .field_2 = 20000, .value_2 = 1000}};
 * static const iop_actuators_config actuators = {sizeof actuators, iop_cia404_actuators,
 *                                                .channel_count = 2, .pattern_count = 1, &valve};
 * @endcode
 */
#ifndef IOPROFILE_ACTUATORS_H
#define IOPROFILE_ACTUATORS_H

#include "measuring.h"

#ifdef __cplusplus
extern "C" {
#endif

/** Output types (6310h). */
enum iop_output_code {
    IOP_OUTPUT_OFF = 0,         /**< Every channel has this one. Its field value is 0. */
    IOP_OUTPUT_VOLTAGE = 10,    /**< Any voltage. */
    IOP_OUTPUT_0_TO_10_V = 12,  /**< 0 to 10 V. */
    IOP_OUTPUT_CURRENT = 20,    /**< Any current. */
    IOP_OUTPUT_4_TO_20_MA = 21, /**< 4 to 20 mA. */
    IOP_OUTPUT_0_TO_20_MA = 23, /**< 0 to 20 mA. */
    IOP_OUTPUT_FREQUENCY = 30,  /**< A frequency. */
    IOP_OUTPUT_PWM = 40         /**< A duty cycle. */
};

/** An output type that a channel offers. */
typedef struct iop_actuator_type {
    uint32_t struct_size; /**< `sizeof(iop_actuator_type)` */
    uint16_t code;        /**< In 6310h; not 0. */
    uint32_t unit;        /**< That of one count of the field value: the default of 6331h. */
    iop_range range;      /**< Field values are clipped to it. {0, 0} takes all. */
} iop_actuator_type;

/** What one channel's hardware can do, and how the channel starts. */
typedef struct iop_actuator_channel {
    uint32_t struct_size;           /**< `sizeof(iop_actuator_channel)` */
    const iop_actuator_type *types; /**< What 6310h accepts besides 0. */
    uint8_t type_count;             /**< At least 1. */
    uint16_t type;                  /**< The default of 6310h. */
    uint8_t digits;                 /**< The default of 6302h, up to 9. */
    uint32_t unit;                  /**< The default of 6301h. */
    iop_scaling scaling; /**< Those of x320h to x323h. With all at 0, a unit is 1000 counts. */
} iop_actuator_channel;

/** The analogue output block. */
typedef struct iop_actuators_config {
    uint32_t struct_size;                /**< `sizeof(iop_actuators_config)` */
    iop_profile *profile;                /**< iop_cia404_actuators() */
    uint16_t channel_count;              /**< 1 to 199. */
    uint16_t pattern_count;              /**< At least 1. */
    const iop_actuator_channel *pattern; /**< The first channels; the others repeat them. */
} iop_actuators_config;

/** This block's share of IOP_DEVICE_SIZE(). */
#define IOP_ACTUATORS_SIZE(channel_count)                                                          \
    (160 + 19 * sizeof(void *) + (size_t)(channel_count) * (80 + 4 * sizeof(void *)))

#ifdef __cplusplus
}
#endif

#endif
