/* The presets euromap75 and euromap75-1.1. */
#include "presets.h"

#include "../simulator/amplifier_probe.h"

#include <stdlib.h>

#define COUNT(array)  (sizeof(array) / sizeof((array)[0]))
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

/* Version 1.1 asks for a data sheet as PDF. The xref table holds the objects' byte offsets. */
static const char data_sheet[] =
    "%PDF-1.4\n"
    "1 0 obj<</Type/Catalog/Pages 2 0 R>> endobj\n"
    "2 0 obj<</Type/Pages/Kids[3 0 R]/Count 1>> endobj\n"
    "3 0 obj<</Type/Page/Parent 2 0 R/MediaBox[0 0 300 90]/Contents 4 0 R\n"
    "/Resources<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>>> endobj\n"
    "4 0 obj<</Length 69>>stream\n"
    "BT/F 12 Tf 20 40 Td(ioprofile: a simulated EUROMAP 75 amplifier)Tj ET\n"
    "endstream endobj\n"
    "xref\n"
    "0 5\n"
    "0000000000 65535 f \n"
    "0000000009 00000 n \n"
    "0000000053 00000 n \n"
    "0000000103 00000 n \n"
    "0000000254 00000 n \n"
    "trailer<</Size 5/Root 1 0 R>>\n"
    "startxref\n"
    "369\n"
    "%%EOF\n";

static const iop_object_name names[] = {
    {0x2000, 0, "Documentation"},
    {0},
};

static const iop_object v11_rows[] = {
    {0x2000, .type = IOP_DOMAIN, .access = IOP_READ, .data = data_sheet,
     .size = sizeof data_sheet - 1},
};

static const iop_object_table v11_objects = {sizeof v11_objects, .object_count = COUNT(v11_rows),
                                             .objects = v11_rows, .names = names};

typedef struct amplifier_model {
    model model;
    iop_amplifier_config amplifier;
    iop_alarms_config alarms;
} amplifier_model;

static model *build(const preset *chosen, const model_options *options)
{
    amplifier_model *self = malloc(sizeof *self);
    if (self == NULL) {
        return NULL;
    }
    const bool is_v11 = chosen == &euromap75_v11_preset;
    const uint16_t channels = (uint16_t)options->channels;
    *self = (amplifier_model){
        .model = {.config = {sizeof(iop_config), .objects = is_v11 ? &v11_objects : NULL,
                             .identity = is_v11 ? &identity : NULL, .amplifier = &self->amplifier,
                             .alarms = &self->alarms},
                  .probe = &amplifier_probe,
                  .analog_inputs = channels},
        .amplifier = {sizeof self->amplifier,
                      is_v11 ? iop_euromap75_v11_amplifier : iop_euromap75_amplifier, channels,
                      COUNT(pattern), pattern},
        .alarms = {sizeof self->alarms, iop_euromap75_alarms, channels, 8},
    };
    return &self->model;
}

const preset euromap75_preset = {
    "euromap75", "EUROMAP 75 v1.2 measuring amplifier, 8 alarms a channel", 8, 128, .build = build};

const preset euromap75_v11_preset = {"euromap75-1.1",
                                     "EUROMAP 75 v1.1 measuring amplifier, 8 alarms a channel", 8,
                                     128, .build = build};
