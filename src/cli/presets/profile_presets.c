/* The presets of the profiles: the EDS library's, with as many channels as the user wants. */
#include "presets.h"

#include "../simulator/hardware.h"

#include <ioprofile/eds.h>

#include <stdlib.h>

#define MOST_RATES 16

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

static const iop_object_table v11_objects = {sizeof v11_objects, .object_count = 1,
                                             .objects = v11_rows, .names = names};

typedef struct profile_model {
    model model;
    iop_amplifier_config amplifier;
    iop_analog_inputs_config analog_inputs;
    iop_analog_outputs_config analog_outputs;
    iop_measuring_config measuring;
    iop_actuators_config actuators;
    iop_controllers_config controllers;
    iop_alarms_config alarms;
    iop_exchange_config exchange;
} profile_model;

#define RESIZE(self, block, count)                                                                 \
    if ((self)->model.config.block != NULL) {                                                      \
        (self)->block = *(self)->model.config.block;                                               \
        (self)->block.channel_count = (uint16_t)(count);                                           \
        (self)->model.config.block = &(self)->block;                                               \
    }

/* For 6F00h. The profile's four TPDOs carry two inputs, and each further one two more. */
static uint8_t rate_count(unsigned channels)
{
    const unsigned tpdos = 4 + (channels - 1) / 2;
    return (uint8_t)(tpdos < MOST_RATES ? tpdos : MOST_RATES);
}

static model *build(const preset *chosen, const model_options *options)
{
    profile_model *self = calloc(1, sizeof *self);
    if (self == NULL) {
        return NULL;
    }
    self->model.config = *iop_eds_preset(chosen->name);
    self->model.config.object_support = iop_object_support;
    self->model.config.objects = chosen == &euromap75_v11_preset ? &v11_objects : NULL;
    RESIZE(self, amplifier, options->channels)
    RESIZE(self, analog_inputs, options->channels)
    RESIZE(self, analog_outputs, options->channels)
    RESIZE(self, measuring, options->channels)
    RESIZE(self, actuators, options->channels)
    RESIZE(self, controllers, options->channels)
    RESIZE(self, alarms, options->channels)
    RESIZE(self, exchange, options->channels)
    self->exchange.tpdo_count = rate_count(options->channels);
    fit_hardware(&self->model);
    return &self->model;
}

const preset euromap75_preset = {
    "euromap75", "EUROMAP 75 v1.2 measuring amplifier, 8 alarms a channel", 8, 128, .build = build};

const preset euromap75_v11_preset = {"euromap75-1.1",
                                     "EUROMAP 75 v1.1 measuring amplifier, 8 alarms a channel", 8,
                                     128, .build = build};

const preset cia401_preset = {"cia401", "CiA 401 v3.0 I/O module, 32 + 32 digital lines", 8, 254,
                              .build = build};

const preset cia401_v14_preset = {"cia401-1.4", "CiA 401 v1.4 I/O module, 32 + 32 digital lines", 8,
                                  255, .build = build};

const preset cia404_preset = {"cia404", "CiA 404 measuring device and controller, with every block",
                              4, 199, .build = build};
