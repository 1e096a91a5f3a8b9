/* The preset elotech: the product of examples/devices/elotech on simulated hardware. */
#include "elotech.h"

#include "../simulator/measuring_probe.h"
#include "presets.h"

#include <stdlib.h>

typedef struct elotech_model {
    model model;
    elotech product;
} elotech_model;

static uint32_t process(simulator *sim, uint32_t elapsed_us)
{
    elotech *product = elotech_in(sim->model);
    product->device = sim->device;
    product->node = sim->node.stack;
    return elotech_process(product, elapsed_us);
}

elotech *elotech_in(model *design)
{
    return design->process == process ? &((elotech_model *)design)->product : NULL;
}

/* Its units have only the upper 16 bits. */
static channel_scale scale_of(const simulator *sim, unsigned zone)
{
    channel_scale scale = measuring_probe.scale(sim, zone);
    scale.unit = simulator_peek(sim, 0x6131, zone) << 16 == IOP_UNIT_FAHRENHEIT ? "°F" : "°C";
    return scale;
}

static reading read_zone(const simulator *sim, unsigned zone)
{
    return measuring_probe.read(sim, zone);
}

static const probe zone_probe = {.scale = scale_of, .read = read_zone};

static model *build(const preset *chosen, const model_options *options)
{
    const elotech_variant variant = {20, (uint8_t)options->channels, .is_three_point = true};
    elotech_model *self = malloc(sizeof *self);
    (void)chosen;
    if (self == NULL || !elotech_configure(&self->product, &variant, 1)) {
        free(self);
        return NULL;
    }
    elotech_name_objects(&self->product);
    self->model = (model){.config = self->product.device_config,
                          .probe = &zone_probe,
                          .analog_inputs = variant.zone_count,
                          .node = self->product.node_config,
                          .process = process};
    return &self->model;
}

const preset elotech_preset = {
    .name = "elotech",
    .summary = "ELOTECH multi-zone temperature controller, simulated from its manual",
    .channels = 8,
    .most_channels = ELOTECH_MOST_ZONES,
    .build = build,
    .channel_counts = elotech_zone_counts,
};
