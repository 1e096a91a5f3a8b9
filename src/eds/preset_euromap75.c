/* The presets euromap75 and euromap75-1.1. */
#include "profile.h"

#define RANGES(array) COUNT(array), array

static const iop_range charges[] = {{0, 5000000}, {0, 20000000}};
static const iop_range thermocouple_temperatures[] = {{0, 500000}};
static const iop_range resistor_temperatures[] = {{-50000, 150000}, {-200000, 850000}};
static const iop_range voltages[] = {{-10000000, 10000000}, {-1000000, 1000000}};
static const iop_range currents[] = {{0, 20000}, {4000, 20000}};
static const iop_range bridge_ratios[] = {{-2000000, 2000000}, {-100000000, 100000000}};
static const iop_range movements[] = {{-10000000, 10000000}};
static const iop_range anything[] = {{INT32_MIN, INT32_MAX}};

/* Example 3 of the profile. */
static const iop_range_group cavity_groups[] = {
    {IOP_LIST_PIEZOELECTRIC | IOP_LIST_PIEZO_SWITCH_OVER, RANGES(charges)},
    {IOP_LIST_THERMOCOUPLE_J | IOP_LIST_THERMOCOUPLE_K | IOP_LIST_THERMOCOUPLE_L |
         IOP_LIST_THERMOCOUPLE_N | IOP_LIST_N_SWITCH_OVER,
     RANGES(thermocouple_temperatures)},
};

static const iop_range_group other_groups[] = {
    {IOP_LIST_VOLTAGE, RANGES(voltages)},
    {IOP_LIST_CURRENT, RANGES(currents)},
    {IOP_LIST_KTY | IOP_LIST_PT100 | IOP_LIST_PT1000, RANGES(resistor_temperatures)},
    {IOP_LIST_STRAIN_GAUGE | IOP_LIST_PIEZORESISTIVE, RANGES(bridge_ratios)},
    {IOP_LIST_FLOW | IOP_LIST_STROKE | IOP_LIST_VELOCITY, RANGES(movements)},
    {IOP_LIST_GENERAL, RANGES(anything)},
};

#define IDENTIFIES (IOP_FEATURE_SENSITIVITY_ID | IOP_FEATURE_TYPE_ID)
#define EVERYTHING (IDENTIFIES | IOP_FEATURE_END_OF_COOLING | IOP_FEATURE_TEACH_IN)

#define CHANNEL(features_, groups_, sensor_, range_)                                               \
    {                                                                                              \
        sizeof(iop_amplifier_channel),                                                             \
            .features = (features_), .groups = (groups_), .group_count = COUNT(groups_),           \
            .sensor = (sensor_), .range = (range_), .control = IOP_CONTROL_ADC_ENABLE,             \
            .sensitivity_digits = 3, .shortest_reset_us = 10000, .conversion_ns = 100000           \
    }
#define PRESSURE    CHANNEL(EVERYTHING, cavity_groups, IOP_SENSOR_PIEZOELECTRIC, 2)
#define TEMPERATURE CHANNEL(EVERYTHING, cavity_groups, IOP_SENSOR_THERMOCOUPLE_N, 1)
#define VOLTAGE     CHANNEL(IDENTIFIES, other_groups, IOP_SENSOR_VOLTAGE, 1)

static const iop_amplifier_channel pattern[] = {
    PRESSURE, TEMPERATURE, PRESSURE, TEMPERATURE, PRESSURE, TEMPERATURE, VOLTAGE, VOLTAGE,
};

static const iop_identity_config identity = {
    sizeof identity,
    iop_euromap75_v11_identity,
    .manufacturer = "ioprofile",
    .category = "Measuring amplifier",
    .serial_number = "1",
    .device_name = "euromap75-1.1",
    .hardware_version = "simulated",
    .software_version = IOP_VERSION,
    .mac_address = (const uint8_t[]){0x02, 0, 0, 0, 0, 0x75},
    .ip_address = 0xC000024B,
    .subnet_mask = 0xFFFFFF00,
};

static const iop_amplifier_config amplifier = {sizeof amplifier, iop_euromap75_amplifier, 8,
                                               COUNT(pattern), pattern};
static const iop_amplifier_config v11_amplifier = {
    sizeof v11_amplifier, iop_euromap75_v11_amplifier, 8, COUNT(pattern), pattern};
static const iop_alarms_config alarms = {sizeof alarms, iop_euromap75_alarms, 8, 8};

const iop_config iop_eds_euromap75_preset = {sizeof(iop_config), .amplifier = &amplifier,
                                             .alarms = &alarms};

const iop_config iop_eds_euromap75_v11_preset = {sizeof(iop_config), .identity = &identity,
                                                 .amplifier = &v11_amplifier, .alarms = &alarms};
