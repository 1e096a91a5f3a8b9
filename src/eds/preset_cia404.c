/* The preset cia404. */
#include "profile.h"

/* Field values are thousandths of mV, Ω, V or mA. A range leaves its signal a little room. */
#define SENSOR(code_, ...)                                                                         \
    {                                                                                              \
        sizeof(iop_measuring_sensor), .code = (code_), __VA_ARGS__                                 \
    }

static const iop_measuring_sensor sensors[] = {
    SENSOR(IOP_SENSOR_NONE, .unit = 0),
    SENSOR(IOP_SENSOR_THERMOCOUPLE_J, .curve = iop_curve_type_j),
    SENSOR(IOP_SENSOR_THERMOCOUPLE_K, .curve = iop_curve_type_k),
    SENSOR(IOP_SENSOR_THERMOCOUPLE_L, .curve = iop_curve_type_l),
    SENSOR(IOP_SENSOR_THERMOCOUPLE_N, .curve = iop_curve_type_n),
    SENSOR(IOP_SENSOR_THERMOCOUPLE_S, .curve = iop_curve_type_s),
    SENSOR(IOP_SENSOR_PT100, .curve = iop_curve_pt100),
    SENSOR(IOP_SENSOR_PT1000, .curve = iop_curve_pt1000),
    SENSOR(IOP_SENSOR_KTY, .curve = iop_curve_kty81_110),
    SENSOR(IOP_SENSOR_VOLTAGE, .unit = IOP_UNIT_VOLT),
    SENSOR(IOP_SENSOR_BIPOLAR_10_V, .unit = IOP_UNIT_VOLT, .range = {-10250, 10250}),
    SENSOR(IOP_SENSOR_0_TO_10_V, .unit = IOP_UNIT_VOLT, .range = {-250, 10250}),
    SENSOR(IOP_SENSOR_CURRENT, .unit = IOP_UNIT_MILLIAMPERE),
    SENSOR(IOP_SENSOR_4_TO_20_MA, .unit = IOP_UNIT_MILLIAMPERE, .range = {3800, 20500},
           .break_below = 3600),
    SENSOR(IOP_SENSOR_0_TO_20_MA, .unit = IOP_UNIT_MILLIAMPERE, .range = {-500, 20500}),
    SENSOR(IOP_SENSOR_PRESSURE, .unit = IOP_UNIT_BAR),
};

static const iop_measuring_channel input = {sizeof input,    sensors,     COUNT(sensors),
                                            IOP_SENSOR_NONE, .digits = 1, .span = {-2000, 18000}};

static const iop_actuator_type output_types[] = {
    {sizeof output_types[0], IOP_OUTPUT_VOLTAGE, .unit = IOP_UNIT_MILLIVOLT},
    {sizeof output_types[0], IOP_OUTPUT_0_TO_10_V, IOP_UNIT_MILLIVOLT, {0, 10000}},
    {sizeof output_types[0], IOP_OUTPUT_CURRENT, .unit = IOP_UNIT_MICROAMPERE},
    {sizeof output_types[0], IOP_OUTPUT_4_TO_20_MA, IOP_UNIT_MICROAMPERE, {4000, 20000}},
    {sizeof output_types[0], IOP_OUTPUT_0_TO_20_MA, IOP_UNIT_MICROAMPERE, {0, 20000}},
};

static const iop_actuator_channel output = {sizeof output, output_types, COUNT(output_types),
                                            IOP_OUTPUT_VOLTAGE, .digits = 1};

static const iop_measuring_config measuring = {sizeof measuring, iop_cia404_measuring, 4, 1,
                                               &input};
static const iop_actuators_config actuators = {sizeof actuators, iop_cia404_actuators, 4, 1,
                                               &output};
static const iop_controllers_config controllers = {sizeof controllers, iop_cia404_controllers, 4,
                                                   .self_tuning = iop_controller_self_tuning};
static const iop_alarms_config alarms = {sizeof alarms, iop_cia404_alarms, 4, 16};
static const iop_exchange_config exchange = {sizeof exchange, iop_cia404_exchange, 4,
                                             .tpdo_count = 4};
static const iop_digital_inputs_config digital_inputs = {
    sizeof digital_inputs, iop_cia404_digital_inputs, .line_count = 8};
static const iop_digital_outputs_config digital_outputs = {
    sizeof digital_outputs, iop_cia404_digital_outputs, .line_count = 8};

const iop_config iop_eds_cia404_preset = {
    sizeof(iop_config),
    .alarms = &alarms,
    .digital_inputs = &digital_inputs,
    .digital_outputs = &digital_outputs,
    .measuring = &measuring,
    .actuators = &actuators,
    .controllers = &controllers,
    .exchange = &exchange,
};
