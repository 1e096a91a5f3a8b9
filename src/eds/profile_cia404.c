/* CiA 404 in a file. */
#include "profile.h"

#include <string.h>

enum {
    SENSOR_TYPE = 0x6110,
    OUTPUT_TYPE = 0x6310,
    MOST_RATES = 16
};

/* The second digit of an index is its block. */
static unsigned block_of(uint16_t index)
{
    const unsigned digit = index >> 8 & 0xFU;
    if (digit <= ALARMS) {
        return digit;
    }
    return digit == 6 ? ALARMS : EXCHANGE;
}

/* A type that the preset does not know is added as a straight line. */
static void configure_inputs(eds_file *file, iop_measuring_config *measuring)
{
    iop_measuring_channel *channel = iop_eds_allocate(file, 1, sizeof *channel);
    iop_measuring_sensor *sensors = iop_eds_allocate(file, UINT8_MAX, sizeof *sensors);
    if (channel == NULL || sensors == NULL) {
        return;
    }
    *channel = measuring->pattern[0];
    channel->sensors = memcpy(sensors, channel->sensors, channel->sensor_count * sizeof *sensors);
    channel->span = (iop_range){0, 0}; /* a span that the file does not show must not act */
    for (unsigned sub = 1; sub <= measuring->channel_count; sub++) {
        const uint16_t code = (uint16_t)iop_eds_integer(file, SENSOR_TYPE, sub, channel->sensor);
        unsigned known = 0;
        while (known < channel->sensor_count && sensors[known].code != code) {
            known++;
        }
        if (known == channel->sensor_count) {
            sensors[channel->sensor_count++] =
                (iop_measuring_sensor){sizeof *sensors, .code = code};
        }
    }
    measuring->pattern = channel;
}

static void configure_outputs(eds_file *file, iop_actuators_config *actuators)
{
    iop_actuator_channel *channel = iop_eds_allocate(file, 1, sizeof *channel);
    iop_actuator_type *types = iop_eds_allocate(file, UINT8_MAX, sizeof *types);
    if (channel == NULL || types == NULL) {
        return;
    }
    *channel = actuators->pattern[0];
    channel->types = memcpy(types, channel->types, channel->type_count * sizeof *types);
    for (unsigned sub = 1; sub <= actuators->channel_count; sub++) {
        const uint16_t code = (uint16_t)iop_eds_integer(file, OUTPUT_TYPE, sub, IOP_OUTPUT_OFF);
        unsigned known = 0;
        while (known < channel->type_count && types[known].code != code) {
            known++;
        }
        if (known == channel->type_count && code != IOP_OUTPUT_OFF) {
            types[channel->type_count++] = (iop_actuator_type){sizeof *types, .code = code};
        }
    }
    actuators->pattern = channel;
}

static void configure(eds_file *file, eds_blocks *blocks)
{
    const unsigned rates = iop_eds_highest_sub(file, TRANSMISSION_RATE);
    blocks->exchange.tpdo_count = (uint8_t)(rates < MOST_RATES ? rates : MOST_RATES);
    if (blocks->config.measuring != NULL) {
        configure_inputs(file, &blocks->measuring);
    }
    if (blocks->config.actuators != NULL) {
        configure_outputs(file, &blocks->actuators);
    }
}

/*
 * A value has four indices, one for each type. Where a file has an object of another type at one
 * of them, the type says how it is scaled.
 */
static uint16_t variant_of(const eds_entry *entry)
{
    const eds_type type = iop_eds_type(entry->type);
    if (entry->index < PROFILE_AREA || entry->index >= 0xA000 || type.size < 2 || type.size > 4) {
        return entry->index;
    }
    const unsigned variant = type.kind == KIND_REAL ? 6 : 5U + type.size;
    return (uint16_t)(variant << 12 | (entry->index & 0xFFFU));
}

const eds_profile iop_eds_cia404 = {"cia404",
                                    "CiA 404",
                                    &iop_eds_cia404_preset,
                                    .number = 404,
                                    .most_channels = 199,
                                    .block_of = block_of,
                                    .configure = configure,
                                    .source_of = variant_of};
