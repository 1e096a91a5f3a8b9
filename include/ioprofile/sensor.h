/**
 * @file
 * Sensor types and measuring ranges, as EUROMAP 75 codes them.
 */
#ifndef IOPROFILE_SENSOR_H
#define IOPROFILE_SENSOR_H

#include "base.h"

#ifdef __cplusplus
extern "C" {
#endif

/** Sensor types (6110h, 61E2h), each with the worth of one count of the process value. */
enum iop_sensor {
    IOP_SENSOR_NONE = 0x00,           /**< Nothing detected. */
    IOP_SENSOR_THERMOCOUPLE_J = 0x01, /**< 0.001 °C */
    IOP_SENSOR_THERMOCOUPLE_K = 0x02, /**< 0.001 °C */
    IOP_SENSOR_THERMOCOUPLE_L = 0x03, /**< 0.001 °C */
    IOP_SENSOR_THERMOCOUPLE_N = 0x04, /**< 0.001 °C */
    IOP_SENSOR_PT100 = 0x1E,          /**< 0.001 °C */
    IOP_SENSOR_PT1000 = 0x21,         /**< 0.001 °C */
    IOP_SENSOR_KTY = 0x27,            /**< 0.001 °C */
    IOP_SENSOR_VOLTAGE = 0x28,        /**< 0.001 mV */
    IOP_SENSOR_CURRENT = 0x32,        /**< 0.001 mA */
    IOP_SENSOR_GENERAL = 0x44,        /**< No unit. In v1.2, 6110h shows it as 0. */
    IOP_SENSOR_FLOW = 0x45,           /**< 0.001 cm³/s */
    IOP_SENSOR_STRAIN_GAUGE = 0x46,   /**< 0.001 µV/V */
    IOP_SENSOR_PIEZORESISTIVE = 0x4A, /**< 0.001 µV/V */
    IOP_SENSOR_PIEZOELECTRIC = 0x4C,  /**< 0.001 pC */
    IOP_SENSOR_STROKE = 0x58,         /**< 0.1 µm */
    IOP_SENSOR_VELOCITY = 0x59        /**< 0.1 µm/s */
};

/** @name Bits of a sensor type list (61E1h)
 * @{ */
#define IOP_LIST_THERMOCOUPLE_J    UINT32_C(0x00000001) /**< Thermocouple J. */
#define IOP_LIST_THERMOCOUPLE_K    UINT32_C(0x00000002) /**< Thermocouple K. */
#define IOP_LIST_THERMOCOUPLE_L    UINT32_C(0x00000004) /**< Thermocouple L. */
#define IOP_LIST_THERMOCOUPLE_N    UINT32_C(0x00000008) /**< Thermocouple N. */
#define IOP_LIST_PIEZOELECTRIC     UINT32_C(0x00000200) /**< Piezo-electric. */
#define IOP_LIST_STRAIN_GAUGE      UINT32_C(0x00000400) /**< Strain gauge. */
#define IOP_LIST_PIEZORESISTIVE    UINT32_C(0x00000800) /**< Piezo-resistive strain gauge. */
#define IOP_LIST_VOLTAGE           UINT32_C(0x00002000) /**< Voltage. */
#define IOP_LIST_CURRENT           UINT32_C(0x00004000) /**< Current. */
#define IOP_LIST_GENERAL           UINT32_C(0x00008000) /**< General measuring system. */
#define IOP_LIST_N_SWITCH_OVER     UINT32_C(0x00080000) /**< Thermocouple N with switch-over. */
#define IOP_LIST_PIEZO_SWITCH_OVER UINT32_C(0x00100000) /**< Piezo-electric with switch-over. */
#define IOP_LIST_KTY               UINT32_C(0x00200000) /**< KTY. */
#define IOP_LIST_PT100             UINT32_C(0x00400000) /**< Pt100. */
#define IOP_LIST_PT1000            UINT32_C(0x00800000) /**< Pt1000. */
#define IOP_LIST_FLOW              UINT32_C(0x01000000) /**< Flow. */
#define IOP_LIST_STROKE            UINT32_C(0x02000000) /**< Stroke. */
#define IOP_LIST_VELOCITY          UINT32_C(0x04000000) /**< Velocity. */
#define IOP_FEATURE_END_OF_COOLING UINT32_C(0x10000000) /**< Signals the end of cooling. */
#define IOP_FEATURE_TEACH_IN       UINT32_C(0x20000000) /**< Learns its switch-over point. */
#define IOP_FEATURE_SENSITIVITY_ID UINT32_C(0x40000000) /**< Identifies the sensitivity. */
#define IOP_FEATURE_TYPE_ID        UINT32_C(0x80000000) /**< Identifies the sensor type. */
/** @} */

/** A measuring range, in counts of the process value. */
typedef struct iop_range {
    int32_t start; /**< The lowest value without overload. */
    int32_t end;   /**< The highest; above `start`. */
} iop_range;

/** Sensor types that share their measuring ranges: one group of 61E4h. */
typedef struct iop_range_group {
    uint32_t sensors;        /**< `IOP_LIST_` bits. A type belongs to one group only. */
    uint8_t range_count;     /**< At least 1. */
    const iop_range *ranges; /**< Range 1 comes first. */
} iop_range_group;

/** How to show a sensor type to people. */
typedef struct iop_sensor_info {
    const char *name; /**< Such as "thermocouple N". */
    const char *unit; /**< Such as "°C", in UTF-8; empty if there is none. */
    uint16_t counts;  /**< Counts of the process value in one unit. */
    uint8_t sensor;   /**< One of #iop_sensor. */
} iop_sensor_info;

/** Describes one of #iop_sensor. NULL for any other code. */
IOP_API const iop_sensor_info *iop_sensor_describe(uint16_t sensor);

/**
 * Finds a range in a channel's groups.
 *
 * @return Range number @p range (from 1) of the sensor type, or NULL if there is no such pair.
 */
IOP_API const iop_range *iop_range_find(const iop_range_group *groups, uint8_t group_count,
                                        uint16_t sensor, uint16_t range);

#ifdef __cplusplus
}
#endif

#endif
