/* The preset cia404. */
#include "presets.h"

#include "../simulator/measuring_probe.h"

#include <stdlib.h>

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))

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

static const iop_digital_inputs_config input_lines = {sizeof input_lines, iop_cia404_digital_inputs,
                                                      .line_count = 8};
static const iop_digital_outputs_config output_lines = {
    sizeof output_lines, iop_cia404_digital_outputs, .line_count = 8};

static const iop_object_name names[] = {{0x1008, 0, "Manufacturer device name"}, {0}};

typedef struct cia404_model {
    model model;
    iop_measuring_config measuring;
    iop_actuators_config actuators;
    iop_controllers_config controllers;
    iop_alarms_config alarms;
    iop_exchange_config exchange;
    iop_object name;
    iop_object_table objects;
} cia404_model;

static model *build(const preset *chosen, const model_options *options)
{
    cia404_model *self = malloc(sizeof *self);
    if (self == NULL) {
        return NULL;
    }
    const uint16_t channels = (uint16_t)options->channels;
    *self = (cia404_model){
        .model = {.config = {sizeof(iop_config), .objects = &self->objects, .alarms = &self->alarms,
                             .digital_inputs = &input_lines, .digital_outputs = &output_lines,
                             .measuring = &self->measuring, .actuators = &self->actuators,
                             .controllers = &self->controllers, .exchange = &self->exchange},
                  .probe = &measuring_probe,
                  .analog_inputs = channels,
                  .analog_outputs = channels},
        .measuring = {sizeof self->measuring, iop_cia404_measuring, channels, 1, &input},
        .actuators = {sizeof self->actuators, iop_cia404_actuators, channels, 1, &output},
        .controllers = {sizeof self->controllers, iop_cia404_controllers, channels,
                        .self_tuning = true},
        .alarms = {sizeof self->alarms, iop_cia404_alarms, channels, 16},
        .name = {0x1008, .type = IOP_VISIBLE_STRING, .access = IOP_READ | IOP_CONSTANT,
                 .data = chosen->name},
        .objects = {sizeof self->objects, .object_count = 1, .objects = &self->name,
                    .names = names},
        .exchange = {sizeof self->exchange, iop_cia404_exchange, channels, .pdo_count = 4},
    };
    return &self->model;
}

const preset cia404_preset = {"cia404", "CiA 404 measuring device and controller, with every block",
                              4, 199, .build = build};
