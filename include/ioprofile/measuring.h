/**
 * @file
 * The analogue inputs of CiA 404: from the driver's field value to a physical value.
 *
 * Samples and faults go in through iop_set_analog_inputs() and iop_report_input_fault().
 *
 * @code
 * static const iop_measuring_sensor sensors[] = {
 *     {sizeof sensors[0], IOP_SENSOR_THERMOCOUPLE_K, .curve = iop_curve_type_k},
 *     {sizeof sensors[0], IOP_SENSOR_PT100, .curve = iop_curve_pt100},
 * };
 * static const iop_measuring_channel zone = {sizeof zone, sensors, 2, IOP_SENSOR_PT100,
 *                                            .digits = 1, .span = {-500, 4000}};
 * static const iop_measuring_config measuring = {sizeof measuring, iop_cia404_measuring,
 *                                                .channel_count = 8, .pattern_count = 1, &zone};
 * @endcode
 */
#ifndef IOPROFILE_MEASURING_H
#define IOPROFILE_MEASURING_H

#include "curves.h"
#include "sensor.h"
#include "status.h"

#ifdef __cplusplus
extern "C" {
#endif

/** Sensor types of 6110h besides those of #iop_sensor. */
enum iop_measuring_code {
    IOP_SENSOR_THERMOCOUPLE_S = 6, /**< Thermocouple S. */
    IOP_SENSOR_BIPOLAR_10_V = 41,  /**< −10 to 10 V. */
    IOP_SENSOR_0_TO_10_V = 42,     /**< 0 to 10 V. */
    IOP_SENSOR_4_TO_20_MA = 51,    /**< 4 to 20 mA. */
    IOP_SENSOR_0_TO_20_MA = 52,    /**< 0 to 20 mA. */
    IOP_SENSOR_PRESSURE = 90       /**< A pressure transducer. */
};

/** Filter types (61A0h), with the constant K of 61A1h. */
enum iop_filter {
    IOP_FILTER_NONE = 0,     /**< Every sample counts alone. */
    IOP_FILTER_MOVING = 1,   /**< Each sample moves the value by 1/K of the difference. */
    IOP_FILTER_REPEATING = 2 /**< Every K samples give one value, their mean. */
};

/**
 * A vendor's own curve. It runs inside iop_process() and must not call the library on this device.
 *
 * @param context       iop_hooks::context
 * @param channel       From 1.
 * @param field_value   The filtered sample.
 * @param cold_junction As by iop_set_cold_junction().
 * @param value         Receives thousandths of the sensor's unit.
 * @return One of #iop_curve_result.
 */
typedef uint8_t iop_own_curve(void *context, uint16_t channel, int32_t field_value,
                              int32_t cold_junction, int32_t *value);

/** A sensor type that a channel offers. With neither curve, the two-point line scales it. */
typedef struct iop_measuring_sensor {
    uint32_t struct_size;     /**< `sizeof(iop_measuring_sensor)` */
    uint16_t code;            /**< In 6110h. */
    uint32_t unit;            /**< The default of 6131h. With `curve` it is °C. */
    iop_curve *curve;         /**< One of curves.h, or NULL. */
    iop_own_curve *own_curve; /**< In place of `curve`, or NULL. */

    /** For `curve`: one count in nanovolts (thermocouples) or milliohms. 0 means 1 µV or 1 mΩ. */
    int32_t count_worth;

    iop_range range;     /**< Field values beyond it are an overload. {0, 0} takes all. */
    int32_t break_below; /**< Unless 0, a sample below this is a broken loop. */
} iop_measuring_sensor;

/** Two points of a line. Values have the channel's default digits; field values have none. */
typedef struct iop_scaling {
    int32_t field_1; /**< The first point's field value. */
    int32_t value_1; /**< Its process value. */
    int32_t field_2; /**< The second point's field value. */
    int32_t value_2; /**< Its process value. */
} iop_scaling;

/** What one channel's hardware can do, and how the channel starts. */
typedef struct iop_measuring_channel {
    uint32_t struct_size;                /**< `sizeof(iop_measuring_channel)` */
    const iop_measuring_sensor *sensors; /**< What 6110h accepts. */
    uint8_t sensor_count;                /**< At least 1. */
    uint16_t sensor;                     /**< The default of 6110h: one of their codes. */
    uint8_t digits;                      /**< The default of 6132h, up to 9. */
    iop_range span;      /**< The defaults of x148h and x149h, in those digits. {0, 0} is open. */
    iop_scaling scaling; /**< Those of x120h to x123h. With all at 0, 1000 counts are a unit. */
    uint32_t period_us;  /**< The default of 6114h. With 0, each sync starts a conversion. */
    uint32_t timeout_us; /**< Unless 0, a sample that is later than this is a fault. */
} iop_measuring_channel;

/** The analogue input block. */
typedef struct iop_measuring_config {
    uint32_t struct_size;                 /**< `sizeof(iop_measuring_config)` */
    iop_profile *profile;                 /**< iop_cia404_measuring() */
    uint16_t channel_count;               /**< 1 to 199. */
    uint16_t pattern_count;               /**< At least 1. */
    const iop_measuring_channel *pattern; /**< The first channels; the others repeat them. */
} iop_measuring_config;

/** This block's share of IOP_DEVICE_SIZE(). */
#define IOP_MEASURING_SIZE(channel_count)                                                          \
    (384 + 40 * sizeof(void *) + (size_t)(channel_count) * (272 + 2 * sizeof(void *)))

/** Gives consecutive channels one temperature of the terminals, in 0.001 °C. It starts at 0. */
IOP_API iop_status iop_set_cold_junction(iop_device *device, uint16_t first_channel, uint16_t count,
                                         int32_t temperature);

#ifdef __cplusplus
}
#endif

#endif
