/**
 * @file
 * Results: CiA 301 abort codes on the bus side, and one status type everywhere else.
 */
#ifndef IOPROFILE_STATUS_H
#define IOPROFILE_STATUS_H

#include "base.h"

#ifdef __cplusplus
extern "C" {
#endif

/** The result of a dictionary access: 0, or an SDO abort code to pass to the master. */
typedef uint32_t iop_abort;

#define IOP_ABORT_NONE         UINT32_C(0x00000000) /**< Done. */
#define IOP_ABORT_NO_MEMORY    UINT32_C(0x05040005) /**< The caller's buffer is too small. */
#define IOP_ABORT_WRITE_ONLY   UINT32_C(0x06010001) /**< Read of a write-only entry. */
#define IOP_ABORT_READ_ONLY    UINT32_C(0x06010002) /**< Write of a read-only entry. */
#define IOP_ABORT_NO_OBJECT    UINT32_C(0x06020000) /**< No such index. */
#define IOP_ABORT_NOT_MAPPABLE UINT32_C(0x06040041) /**< The entry cannot be mapped so. */
#define IOP_ABORT_MAP_TOO_LONG UINT32_C(0x06040042) /**< The mapping exceeds the image. */
#define IOP_ABORT_HARDWARE     UINT32_C(0x06060000) /**< Hardware or storage failed. */
#define IOP_ABORT_TYPE         UINT32_C(0x06070010) /**< The entry is of another type. */
#define IOP_ABORT_TOO_LONG     UINT32_C(0x06070012) /**< More data than the entry holds. */
#define IOP_ABORT_TOO_SHORT    UINT32_C(0x06070013) /**< Less data than the entry needs. */
#define IOP_ABORT_NO_SUB_INDEX UINT32_C(0x06090011) /**< No such sub-index. */
#define IOP_ABORT_INVALID      UINT32_C(0x06090030) /**< Not one of the allowed values. */
#define IOP_ABORT_TOO_HIGH     UINT32_C(0x06090031) /**< Above the entry's range. */
#define IOP_ABORT_TOO_LOW      UINT32_C(0x06090032) /**< Below the entry's range. */
#define IOP_ABORT_MIN_OVER_MAX UINT32_C(0x06090036) /**< A minimum above its maximum. */
#define IOP_ABORT_SIGNATURE    UINT32_C(0x08000020) /**< Wrong signature. */
#define IOP_ABORT_WRONG_STATE  UINT32_C(0x08000022) /**< Not in the device's present state. */
#define IOP_ABORT_NO_DATA      UINT32_C(0x08000024) /**< No data available. */

/** The result of every other call: #IOP_OK or one of #iop_status_code. */
typedef int32_t iop_status;

/** The values of #iop_status. A configuration error has one code for each field. */
enum iop_status_code {
    IOP_OK = 0,                /**< Done. */
    IOP_ERROR_ARGUMENT = 1,    /**< An argument is NULL or not one of its codes. */
    IOP_ERROR_STRUCT_SIZE = 2, /**< A `struct_size` is not the size of its struct. */
    IOP_ERROR_MEMORY = 3,      /**< The caller's buffer is too small. */
    IOP_ERROR_NO_BLOCK = 4,    /**< The device has no block for this call. */
    IOP_ERROR_NO_CHANNEL = 5,  /**< The block has no such channel. */
    IOP_ERROR_NO_FEATURE = 6,  /**< The channel does not declare the feature. */
    IOP_ERROR_PROFILE = 7,     /**< A `profile` is missing or does not fit. */
    IOP_ERROR_TOO_EARLY = 8,   /**< No cycle has run yet. */

    IOP_ERROR_IMAGE_DAMAGED = 20, /**< A parameter image fails its checks. */
    IOP_ERROR_IMAGE_VERSION = 21, /**< A parameter image is of a later format. */
    IOP_ERROR_IMAGE_FOREIGN = 22, /**< A parameter image is of another profile. */
    IOP_ERROR_EDS = 23,           /**< An EDS or DCF has a fatal flaw. */

    IOP_ERROR_OBJECT_ORDER = 30,   /**< iop_object::index, iop_object::sub */
    IOP_ERROR_OBJECT_COUNT = 31,   /**< iop_object::count */
    IOP_ERROR_OBJECT_TYPE = 32,    /**< iop_object::type */
    IOP_ERROR_OBJECT_ACCESS = 33,  /**< iop_object::access */
    IOP_ERROR_OBJECT_SOURCE = 34,  /**< iop_object::source */
    IOP_ERROR_OBJECT_SIZE = 35,    /**< iop_object::offset, iop_object::size */
    IOP_ERROR_OBJECT_INITIAL = 36, /**< iop_object::initial */
    IOP_ERROR_OBJECT_FAMILY = 37,  /**< iop_object::family */
    IOP_ERROR_OBJECT_SUPPORT = 38, /**< iop_config::object_support */

    IOP_ERROR_AMPLIFIER_CHANNEL_COUNT = 40, /**< iop_amplifier_config::channel_count */
    IOP_ERROR_AMPLIFIER_PATTERN = 41,       /**< iop_amplifier_config::pattern */
    IOP_ERROR_AMPLIFIER_GROUPS = 42,        /**< iop_amplifier_channel::groups */
    IOP_ERROR_AMPLIFIER_GROUP_SENSORS = 43, /**< iop_range_group::sensors */
    IOP_ERROR_AMPLIFIER_GROUP_RANGES = 44,  /**< iop_range_group::ranges */
    IOP_ERROR_AMPLIFIER_FEATURES = 45,      /**< iop_amplifier_channel::features */
    IOP_ERROR_AMPLIFIER_SENSOR = 46,        /**< iop_amplifier_channel::sensor */
    IOP_ERROR_AMPLIFIER_RANGE = 47,         /**< iop_amplifier_channel::range */
    IOP_ERROR_AMPLIFIER_CONTROL = 48,       /**< iop_amplifier_channel::control */
    IOP_ERROR_AMPLIFIER_DIGITS = 49,        /**< iop_amplifier_channel::sensitivity_digits */
    IOP_ERROR_AMPLIFIER_OPTIONS = 50,       /**< iop_amplifier_channel::options */
    IOP_ERROR_AMPLIFIER_DETECTORS = 51,     /**< iop_amplifier_channel::detectors */

    IOP_ERROR_ALARM_CHANNEL_COUNT = 60, /**< iop_alarms_config::channel_count */
    IOP_ERROR_ALARMS_PER_CHANNEL = 61,  /**< iop_alarms_config::alarms_per_channel */

    IOP_ERROR_IDENTITY_MANUFACTURER = 70,     /**< iop_identity_config::manufacturer */
    IOP_ERROR_IDENTITY_CATEGORY = 71,         /**< iop_identity_config::category */
    IOP_ERROR_IDENTITY_SERIAL_NUMBER = 72,    /**< iop_identity_config::serial_number */
    IOP_ERROR_IDENTITY_DEVICE_NAME = 73,      /**< iop_identity_config::device_name */
    IOP_ERROR_IDENTITY_HARDWARE_VERSION = 74, /**< iop_identity_config::hardware_version */
    IOP_ERROR_IDENTITY_SOFTWARE_VERSION = 75, /**< iop_identity_config::software_version */
    IOP_ERROR_IDENTITY_CALIBRATION_DATE = 76, /**< iop_identity_config::calibration_date */

    IOP_ERROR_CANOPEN_NODE_ID = 80,        /**< iop_canopen_config::node_id */
    IOP_ERROR_CANOPEN_CONSUMER_COUNT = 81, /**< iop_canopen_config::consumer_count */
    IOP_ERROR_CANOPEN_PDO_COUNT = 82,      /**< Its `rpdo_count` or `tpdo_count` */
    IOP_ERROR_CANOPEN_MAPPING_SIZE = 83,   /**< iop_canopen_config::mapping_size */
    IOP_ERROR_CANOPEN_HISTORY_SIZE = 84,   /**< iop_canopen_config::history_size */
    IOP_ERROR_CANOPEN_OPTION = 85,         /**< Its `block_transfer` or `multiplexing` */
    IOP_ERROR_CANOPEN_DRIVER = 86,         /**< The hooks of iop_canopen_driver */

    IOP_ERROR_DIGITAL_LINE_COUNT = 90, /**< `line_count` of digital inputs or outputs */
    IOP_ERROR_DIGITAL_FILTER = 91,     /**< `filter_us` of digital inputs or outputs */

    IOP_ERROR_ANALOG_CHANNEL_COUNT = 92, /**< `channel_count` of analogue inputs or outputs */
    IOP_ERROR_ANALOG_WIDTH = 93,         /**< Their `width` */
    IOP_ERROR_ANALOG_OPTIONS = 94,       /**< iop_analog_inputs_config::options */
    IOP_ERROR_ANALOG_PATTERN = 95,       /**< Their `pattern` */
    IOP_ERROR_ANALOG_RANGES = 96,        /**< iop_analog_channel::ranges */
    IOP_ERROR_ANALOG_RANGE = 97,         /**< iop_analog_channel::range */

    IOP_ERROR_EMERGENCY_SLOT_COUNT = 98, /**< iop_emergencies_config::slot_count */

    IOP_ERROR_CONTROLLER_CHANNEL_COUNT = 130, /**< iop_controllers_config::channel_count */
    IOP_ERROR_CONTROLLER_MODE = 131,          /**< iop_controllers_config::mode */

    IOP_ERROR_MEASURING_CHANNEL_COUNT = 140, /**< iop_measuring_config::channel_count */
    IOP_ERROR_MEASURING_PATTERN = 141,       /**< iop_measuring_config::pattern */
    IOP_ERROR_MEASURING_SENSORS = 142,       /**< iop_measuring_channel::sensors */
    IOP_ERROR_MEASURING_SENSOR = 143,        /**< iop_measuring_channel::sensor */
    IOP_ERROR_MEASURING_DIGITS = 144,        /**< iop_measuring_channel::digits */
    IOP_ERROR_MEASURING_SPAN = 145,          /**< iop_measuring_channel::span */
    IOP_ERROR_MEASURING_SCALING = 146,       /**< iop_measuring_channel::scaling */
    IOP_ERROR_MEASURING_CODE = 147,          /**< iop_measuring_sensor::code */
    IOP_ERROR_MEASURING_CURVE = 148,         /**< iop_measuring_sensor::curve */
    IOP_ERROR_MEASURING_RANGE = 149,         /**< iop_measuring_sensor::range */

    IOP_ERROR_ACTUATOR_CHANNEL_COUNT = 150, /**< iop_actuators_config::channel_count */
    IOP_ERROR_ACTUATOR_PATTERN = 151,       /**< iop_actuators_config::pattern */
    IOP_ERROR_ACTUATOR_TYPES = 152,         /**< iop_actuator_channel::types */
    IOP_ERROR_ACTUATOR_TYPE = 153,          /**< iop_actuator_channel::type */
    IOP_ERROR_ACTUATOR_DIGITS = 154,        /**< iop_actuator_channel::digits */
    IOP_ERROR_ACTUATOR_SCALING = 155,       /**< iop_actuator_channel::scaling */
    IOP_ERROR_ACTUATOR_CODE = 156,          /**< iop_actuator_type::code */
    IOP_ERROR_ACTUATOR_RANGE = 157,         /**< iop_actuator_type::range */

    IOP_ERROR_EXCHANGE_CHANNEL_COUNT = 160, /**< iop_exchange_config::channel_count */
    IOP_ERROR_EXCHANGE_PDO_COUNT = 161,     /**< iop_exchange_config::tpdo_count */
    IOP_ERROR_EXCHANGE_DIGITS = 162         /**< iop_exchange_config::digits */
};

/** Where an error lies. What does not apply is 0. */
typedef struct iop_culprit {
    const void *structure; /**< The struct of the configuration that holds the field. */
    uint16_t channel;      /**< The channel, from 1. */
    uint16_t index;        /**< The object. */
    uint8_t sub;           /**< Its sub-index. */
} iop_culprit;

/** A sentence that names the field and its rule. Never NULL. */
IOP_API const char *iop_status_text(iop_status status);

/** The meaning of an abort code. Never NULL. */
IOP_API const char *iop_abort_text(iop_abort code);

#ifdef __cplusplus
}
#endif

#endif
