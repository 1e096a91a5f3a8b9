/* Texts for every result, apart so that firmware need not link them. */
#include <ioprofile/status.h>

typedef struct text {
    uint32_t code;
    const char *words;
} text;

#define IDENTITY_TEXT " must be valid UTF-8 of 1 to 20 bytes"

static const text statuses[] = {
    {IOP_OK, "no error"},
    {IOP_ERROR_ARGUMENT, "an argument is NULL or not one of its codes"},
    {IOP_ERROR_STRUCT_SIZE, "struct_size is not the size of its struct"},
    {IOP_ERROR_MEMORY, "the buffer is too small"},
    {IOP_ERROR_NO_BLOCK, "the device has no block for this call"},
    {IOP_ERROR_NO_CHANNEL, "no such channel"},
    {IOP_ERROR_NO_FEATURE, "the channel's sensor type list does not have this feature"},
    {IOP_ERROR_PROFILE, "profile is NULL, of another block, or not that of the other blocks"},
    {IOP_ERROR_TOO_EARLY, "outputs have no level before the first cycle"},

    {IOP_ERROR_IMAGE_DAMAGED, "the parameter image is damaged or cut short, or is none"},
    {IOP_ERROR_IMAGE_VERSION, "the parameter image is of a later format"},
    {IOP_ERROR_IMAGE_FOREIGN, "the parameter image is of another profile"},
    {IOP_ERROR_EDS, "the EDS or DCF has a fatal flaw, which its report names"},

    {IOP_ERROR_OBJECT_ORDER, "object: index and sub must ascend without overlap, from index 1"},
    {IOP_ERROR_OBJECT_COUNT, "object: count must give sub-indices from 1 to 255"},
    {IOP_ERROR_OBJECT_TYPE,
     "object: type is missing or unknown, or it or rules do not fit the source"},
    {IOP_ERROR_OBJECT_ACCESS, "object: access is contradictory, or more than its value allows"},
    {IOP_ERROR_OBJECT_SOURCE, "object: source is not an entry of the device's blocks"},
    {IOP_ERROR_OBJECT_SIZE,
     "object: offset and size must give its data, or a variable of its type in the context"},
    {IOP_ERROR_OBJECT_INITIAL,
     "object: initial or data is a value that the entry refuses, or the stack has no such entry"},
    {IOP_ERROR_OBJECT_SUPPORT, "config: with objects, object_support must be iop_object_support"},
    {IOP_ERROR_OBJECT_FAMILY,
     "object: family must be one of the table's for all of an index, with a step and under 200h "
     "wide"},

    {IOP_ERROR_CANOPEN_NODE_ID, "canopen: node_id must be 1 to 127"},
    {IOP_ERROR_CANOPEN_CONSUMER_COUNT, "canopen: consumer_count must be at most 127"},
    {IOP_ERROR_CANOPEN_PDO_COUNT, "canopen: rpdo_count and tpdo_count must be at most 512"},
    {IOP_ERROR_CANOPEN_MAPPING_SIZE, "canopen: mapping_size must be at most 64"},
    {IOP_ERROR_CANOPEN_HISTORY_SIZE, "canopen: history_size must be at most 254"},
    {IOP_ERROR_CANOPEN_OPTION, "canopen: block_transfer or multiplexing names another service"},
    {IOP_ERROR_CANOPEN_DRIVER,
     "canopen: the driver needs send, and all or none of storage, read_slot and write_slot"},

    {IOP_ERROR_AMPLIFIER_CHANNEL_COUNT, "amplifier: channel_count must be 1 to 128"},
    {IOP_ERROR_AMPLIFIER_PATTERN, "amplifier: pattern must have at least one channel"},
    {IOP_ERROR_AMPLIFIER_GROUPS, "amplifier: groups must have at least one group"},
    {IOP_ERROR_AMPLIFIER_GROUP_SENSORS,
     "amplifier: a group's sensors must be sensor types, none of them in another group"},
    {IOP_ERROR_AMPLIFIER_GROUP_RANGES,
     "amplifier: a group's ranges must be at least one, each with its start below its end"},
    {IOP_ERROR_AMPLIFIER_FEATURES,
     "amplifier: features must be feature bits, with a sensor type that can use each"},
    {IOP_ERROR_AMPLIFIER_SENSOR, "amplifier: sensor is in none of the channel's groups"},
    {IOP_ERROR_AMPLIFIER_RANGE, "amplifier: range is not one of the sensor's ranges"},
    {IOP_ERROR_AMPLIFIER_CONTROL, "amplifier: control has a reserved bit"},
    {IOP_ERROR_AMPLIFIER_DIGITS, "amplifier: sensitivity_digits must be 0 to 9"},
    {IOP_ERROR_AMPLIFIER_OPTIONS, "amplifier: options has an unknown bit"},
    {IOP_ERROR_AMPLIFIER_DETECTORS,
     "amplifier: detectors has a negative value, a time over 60 s or more than 100 percent"},

    {IOP_ERROR_ALARM_CHANNEL_COUNT, "alarms: channel_count is 0 or more than the profile allows"},
    {IOP_ERROR_ALARMS_PER_CHANNEL,
     "alarms: alarms_per_channel is 0 or more than the profile allows"},

    {IOP_ERROR_IDENTITY_MANUFACTURER, "identity: manufacturer" IDENTITY_TEXT},
    {IOP_ERROR_IDENTITY_CATEGORY, "identity: category" IDENTITY_TEXT},
    {IOP_ERROR_IDENTITY_SERIAL_NUMBER, "identity: serial_number" IDENTITY_TEXT},
    {IOP_ERROR_IDENTITY_DEVICE_NAME, "identity: device_name" IDENTITY_TEXT},
    {IOP_ERROR_IDENTITY_HARDWARE_VERSION, "identity: hardware_version" IDENTITY_TEXT},
    {IOP_ERROR_IDENTITY_SOFTWARE_VERSION, "identity: software_version" IDENTITY_TEXT},
    {IOP_ERROR_IDENTITY_CALIBRATION_DATE,
     "identity: calibration_date must be a date as yyyy-mm-dd"},

    {IOP_ERROR_DIGITAL_LINE_COUNT, "digital: line_count is 0 or more than the profile allows"},
    {IOP_ERROR_DIGITAL_FILTER, "digital: filter_us must be 0 to 65000"},

    {IOP_ERROR_ANALOG_CHANNEL_COUNT,
     "analogue: channel_count is 0 or more than the profile allows"},
    {IOP_ERROR_ANALOG_WIDTH, "analogue: width must be 16 or 32"},
    {IOP_ERROR_ANALOG_OPTIONS, "analogue: options has an unknown bit"},
    {IOP_ERROR_ANALOG_PATTERN,
     "analogue: pattern and pattern_count must both be given, or neither"},
    {IOP_ERROR_ANALOG_RANGES, "analogue: ranges has a reserved bit, or is 0 on some channels only"},
    {IOP_ERROR_ANALOG_RANGE, "analogue: range must be one of the channel's ranges"},

    {IOP_ERROR_EMERGENCY_SLOT_COUNT, "emergencies: slot_count must be 1 to 4096"},

    {IOP_ERROR_CONTROLLER_CHANNEL_COUNT, "controllers: channel_count must be 1 to 199"},
    {IOP_ERROR_CONTROLLER_MODE, "controllers: mode must be one of iop_controller_mode"},

    {IOP_ERROR_MEASURING_CHANNEL_COUNT, "measuring: channel_count must be 1 to 199"},
    {IOP_ERROR_MEASURING_PATTERN, "measuring: pattern must have at least one channel"},
    {IOP_ERROR_MEASURING_SENSORS, "measuring: sensors must have at least one sensor type"},
    {IOP_ERROR_MEASURING_SENSOR,
     "measuring: sensor is not the code of one of the channel's sensors"},
    {IOP_ERROR_MEASURING_DIGITS, "measuring: digits must be 0 to 9"},
    {IOP_ERROR_MEASURING_SPAN, "measuring: span must have its start below its end, or both at 0"},
    {IOP_ERROR_MEASURING_SCALING,
     "measuring: scaling must have two different field values, or be all 0"},
    {IOP_ERROR_MEASURING_CODE, "measuring: a sensor's code is in the channel's list twice"},
    {IOP_ERROR_MEASURING_CURVE,
     "measuring: a sensor has both curve and own_curve, or a negative count_worth"},
    {IOP_ERROR_MEASURING_RANGE,
     "measuring: a sensor's range must have its start below its end, or both at 0"},

    {IOP_ERROR_ACTUATOR_CHANNEL_COUNT, "actuators: channel_count must be 1 to 199"},
    {IOP_ERROR_ACTUATOR_PATTERN, "actuators: pattern must have at least one channel"},
    {IOP_ERROR_ACTUATOR_TYPES, "actuators: types must have at least one output type"},
    {IOP_ERROR_ACTUATOR_TYPE,
     "actuators: type is neither 0 nor the code of one of the channel's types"},
    {IOP_ERROR_ACTUATOR_DIGITS, "actuators: digits must be 0 to 9"},
    {IOP_ERROR_ACTUATOR_SCALING, "actuators: scaling must have two different values, or be all 0"},
    {IOP_ERROR_ACTUATOR_CODE, "actuators: a type's code is 0, or in the channel's list twice"},
    {IOP_ERROR_ACTUATOR_RANGE,
     "actuators: a type's range must have its start below its end, or both at 0"},

    {IOP_ERROR_EXCHANGE_CHANNEL_COUNT, "exchange: channel_count must be 1 to 199"},
    {IOP_ERROR_EXCHANGE_PDO_COUNT, "exchange: tpdo_count must be 0 to 16"},
    {IOP_ERROR_EXCHANGE_DIGITS, "exchange: digits must be 0 to 9"},
};

static const text aborts[] = {
    {IOP_ABORT_NONE, "no error"},
    {IOP_ABORT_NO_MEMORY, "out of memory"},
    {IOP_ABORT_WRITE_ONLY, "the entry is write-only"},
    {IOP_ABORT_READ_ONLY, "the entry is read-only"},
    {IOP_ABORT_NO_OBJECT, "no such object"},
    {IOP_ABORT_NOT_MAPPABLE, "the entry cannot be mapped so"},
    {IOP_ABORT_MAP_TOO_LONG, "the mapping is too long"},
    {IOP_ABORT_HARDWARE, "hardware or storage failed"},
    {IOP_ABORT_TYPE, "the entry is of another type"},
    {IOP_ABORT_TOO_LONG, "the data is too long"},
    {IOP_ABORT_TOO_SHORT, "the data is too short"},
    {IOP_ABORT_NO_SUB_INDEX, "no such sub-index"},
    {IOP_ABORT_INVALID, "the value is not allowed"},
    {IOP_ABORT_TOO_HIGH, "the value is too high"},
    {IOP_ABORT_TOO_LOW, "the value is too low"},
    {IOP_ABORT_MIN_OVER_MAX, "the minimum is above the maximum"},
    {IOP_ABORT_SIGNATURE, "wrong signature"},
    {IOP_ABORT_WRONG_STATE, "not possible in the present state"},
    {IOP_ABORT_NO_DATA, "no data available"},
};

static const char *find(const text *texts, size_t count, uint32_t code, const char *unknown)
{
    for (size_t i = 0; i < count; i++) {
        if (texts[i].code == code) {
            return texts[i].words;
        }
    }
    return unknown;
}

const char *iop_status_text(iop_status status)
{
    return find(statuses, sizeof statuses / sizeof statuses[0], (uint32_t)status, "unknown status");
}

const char *iop_abort_text(iop_abort code)
{
    return find(aborts, sizeof aborts / sizeof aborts[0], code, "unknown abort code");
}
