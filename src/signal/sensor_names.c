/* Names and units of the sensor types, apart so that firmware does not link them. */
#include <ioprofile/sensor.h>

static const iop_sensor_info sensors[] = {
    {"thermocouple J", "°C", 1000, IOP_SENSOR_THERMOCOUPLE_J},
    {"thermocouple K", "°C", 1000, IOP_SENSOR_THERMOCOUPLE_K},
    {"thermocouple L", "°C", 1000, IOP_SENSOR_THERMOCOUPLE_L},
    {"thermocouple N", "°C", 1000, IOP_SENSOR_THERMOCOUPLE_N},
    {"Pt100", "°C", 1000, IOP_SENSOR_PT100},
    {"Pt1000", "°C", 1000, IOP_SENSOR_PT1000},
    {"KTY", "°C", 1000, IOP_SENSOR_KTY},
    {"voltage", "mV", 1000, IOP_SENSOR_VOLTAGE},
    {"current", "mA", 1000, IOP_SENSOR_CURRENT},
    {"general", "", 1, IOP_SENSOR_GENERAL},
    {"flow", "cm³/s", 1000, IOP_SENSOR_FLOW},
    {"strain gauge", "µV/V", 1000, IOP_SENSOR_STRAIN_GAUGE},
    {"piezo-resistive", "µV/V", 1000, IOP_SENSOR_PIEZORESISTIVE},
    {"piezo-electric", "pC", 1000, IOP_SENSOR_PIEZOELECTRIC},
    {"stroke", "µm", 10, IOP_SENSOR_STROKE},
    {"velocity", "µm/s", 10, IOP_SENSOR_VELOCITY},
};

const iop_sensor_info *iop_sensor_describe(uint16_t sensor)
{
    for (size_t i = 0; i < sizeof sensors / sizeof sensors[0]; i++) {
        if (sensors[i].sensor == sensor) {
            return &sensors[i];
        }
    }
    return NULL;
}
