/**
 * @file
 * The measuring amplifier: its configuration, and what its driver reports.
 *
 * Samples and faults go in through iop_set_analog_inputs() and iop_report_input_fault().
 */
#ifndef IOPROFILE_AMPLIFIER_H
#define IOPROFILE_AMPLIFIER_H

#include "sensor.h"
#include "status.h"

#ifdef __cplusplus
extern "C" {
#endif

/** @name Bits of the status word
 * @{ */
#define IOP_STATUS_INVALID         0x0001U /**< The process value is not valid. */
#define IOP_STATUS_OVERLOAD        0x0002U /**< It is above the range's end. */
#define IOP_STATUS_UNDERLOAD       0x0004U /**< It is below the range's start. */
#define IOP_STATUS_RESET           0x0008U /**< The channel is in reset. */
#define IOP_STATUS_ADC_ENABLED     0x0010U /**< The next sync starts a conversion. */
#define IOP_STATUS_ADC_BUSY        0x0020U /**< A conversion is running. */
#define IOP_STATUS_SWITCH_OVER     0x0040U /**< Switch over to holding pressure. */
#define IOP_STATUS_END_OF_COOLING  0x0080U /**< The part has cooled. */
#define IOP_STATUS_TEACH_IN        0x0100U /**< A teach-in is running. */
#define IOP_STATUS_SIMULATION      0x0200U /**< The value is simulated. */
#define IOP_STATUS_BREAK           0x1000U /**< The sensor or its cable is broken. */
#define IOP_STATUS_NEW_SENSITIVITY 0x2000U /**< 9126h has changed and was not read. */
#define IOP_STATUS_NEW_TYPE        0x4000U /**< 61E2h has changed and was not read. */
#define IOP_STATUS_MISCONFIGURED   0x8000U /**< Sensor type and range do not fit. */
/** @} */

/** @name Bits of the control word
 * @{ */
#define IOP_CONTROL_RESET          0x0008U /**< Holds the channel in reset. */
#define IOP_CONTROL_ADC_ENABLE     0x0010U /**< Lets a sync start a conversion. */
#define IOP_CONTROL_SWITCH_OVER    0x0040U /**< Acknowledges #IOP_STATUS_SWITCH_OVER. */
#define IOP_CONTROL_END_OF_COOLING 0x0080U /**< Acknowledges #IOP_STATUS_END_OF_COOLING. */
#define IOP_CONTROL_TEACH_IN       0x0100U /**< Its rising edge starts a teach-in. */
#define IOP_CONTROL_SIMULATION     0x0200U /**< Replaces the input by a simulated one. */
/** @} */

/** Bits of iop_amplifier_channel::options. */
enum iop_amplifier_option {
    IOP_HARDWARE_RESET = 0x01, /**< Hardware zeroes the charge, so the engine subtracts nothing. */
    IOP_OWN_DETECTORS = 0x02   /**< The built-in detectors are off: see iop_amplifier_signal(). */
};

/**
 * Settings of the built-in detectors. A field that is 0 has the default given with it.
 * Values are counts of the process value; times are those of first-order lags.
 */
typedef struct iop_detector_config {
    uint32_t struct_size;           /**< `sizeof(iop_detector_config)` */
    uint32_t smoothing_us;          /**< Suppresses noise: 3 ms. */
    int32_t pressure_level;         /**< Compression starts no lower than this: 180 pC. */
    int32_t pressure_rise;          /**< ...and this far above the recent pressure: 50 pC. */
    uint32_t pressure_recent_us;    /**< What "recent" means there: 30 ms. */
    int32_t temperature_rise;       /**< Melt arrives this far above the recent temperature: 6 K. */
    uint32_t temperature_recent_us; /**< What "recent" means there: 200 ms. */
    uint8_t cooling_percent;        /**< Cooling ends when so much of the rise is lost: 75. */
} iop_detector_config;

/** What one channel's hardware can do, and how the channel starts. */
typedef struct iop_amplifier_channel {
    uint32_t struct_size;                 /**< `sizeof(iop_amplifier_channel)` */
    uint32_t features;                    /**< `IOP_FEATURE_` bits; 61E1h adds the groups' types. */
    const iop_range_group *groups;        /**< Sensor types and their ranges: 61E4h. */
    uint8_t group_count;                  /**< At least 1. */
    uint8_t sensor;                       /**< The default of 6110h; 0 means its only type. */
    uint8_t range;                        /**< The default of 61E3h; 0 means 1. */
    uint8_t options;                      /**< Bits of #iop_amplifier_option. */
    uint16_t control;                     /**< The control word at start. */
    uint8_t sensitivity_digits;           /**< The default of 6132h, up to 9. */
    uint32_t sensitivity_unit;            /**< The default of 6131h, coded as in CiA 303-2. */
    uint32_t shortest_reset_us;           /**< A shorter reset is stretched to this. */
    uint32_t conversion_ns;               /**< From the sync to a valid value: 611Eh. */
    uint32_t timeout_us;                  /**< When a conversion is overdue; 0 means 50 ms late. */
    const iop_detector_config *detectors; /**< NULL for the defaults. */
} iop_amplifier_channel;

/** The amplifier block. */
typedef struct iop_amplifier_config {
    uint32_t struct_size;   /**< `sizeof(iop_amplifier_config)` */
    iop_profile *profile;   /**< iop_euromap75_amplifier() or iop_euromap75_v11_amplifier(). */
    uint16_t channel_count; /**< 1 to 128. */
    uint16_t pattern_count; /**< At least 1. */
    const iop_amplifier_channel *pattern; /**< The first channels; the others repeat them. */
} iop_amplifier_config;

/** This block's share of IOP_DEVICE_SIZE(). */
#define IOP_AMPLIFIER_SIZE(channel_count)                                                          \
    (96 + 16 * sizeof(void *) + (size_t)(channel_count) * (166 + 4 * sizeof(void *)))

/** What the application can signal in place of the built-in detectors, or beside them. */
enum iop_signal {
    IOP_SIGNAL_SWITCH_OVER = 1,    /**< Latches #IOP_STATUS_SWITCH_OVER. */
    IOP_SIGNAL_END_OF_COOLING = 2, /**< Latches #IOP_STATUS_END_OF_COOLING. */
    IOP_SIGNAL_TEACH_IN_DONE = 3   /**< Clears #IOP_STATUS_TEACH_IN. */
};

/**
 * Raises one of #iop_signal on a channel. The built-in detector of that signal then stays quiet
 * until the next reset.
 *
 * @return #IOP_ERROR_NO_FEATURE if 61E1h does not promise the signal.
 */
IOP_API iop_status iop_amplifier_signal(iop_device *device, uint16_t channel, uint8_t signal);

/**
 * Reports the sensor type that a channel with #IOP_FEATURE_TYPE_ID has found: one of #iop_sensor.
 * Unless it is #IOP_SENSOR_NONE, it takes the place of 6110h. A change sets #IOP_STATUS_NEW_TYPE.
 */
IOP_API iop_status iop_amplifier_report_type(iop_device *device, uint16_t channel, uint8_t sensor);

/**
 * Reports the sensitivity that a channel with #IOP_FEATURE_SENSITIVITY_ID has found; 0 is none.
 * A change sets #IOP_STATUS_NEW_SENSITIVITY.
 */
IOP_API iop_status iop_amplifier_report_sensitivity(iop_device *device, uint16_t channel,
                                                    int32_t sensitivity);

#ifdef __cplusplus
}
#endif

#endif
