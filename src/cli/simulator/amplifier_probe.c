#include "amplifier_probe.h"

#include "simulator.h"

#include <math.h>

enum {
    PROCESS_VALUE = 0x9130,
    ALARM_STATES = 0x6600,
    LONGEST_RESET_US = 10000000
};

static const struct {
    unsigned status;
    unsigned condition;
} meanings[] = {
    {IOP_STATUS_INVALID, CONDITION_INVALID},
    {IOP_STATUS_OVERLOAD, CONDITION_OVERLOAD},
    {IOP_STATUS_UNDERLOAD, CONDITION_UNDERLOAD},
    {IOP_STATUS_BREAK, CONDITION_BREAK},
    {IOP_STATUS_RESET, CONDITION_RESET},
    {IOP_STATUS_SWITCH_OVER, CONDITION_SWITCH_OVER},
    {IOP_STATUS_END_OF_COOLING, CONDITION_END_OF_COOLING},
    {IOP_STATUS_TEACH_IN, CONDITION_TEACH_IN},
};

static bool is_v11(const simulator *sim)
{
    return sim->model->config.amplifier->profile == iop_euromap75_v11_amplifier;
}

static channel_scale scale_of(const simulator *sim, unsigned channel)
{
    const iop_amplifier_config *amplifier = sim->model->config.amplifier;
    const iop_amplifier_channel *hardware =
        &amplifier->pattern[(channel - 1) % amplifier->pattern_count];
    const analog_input *input = &sim->inputs[channel];
    const iop_sensor_info *sensor = iop_sensor_describe(input->sensor);
    const iop_range *range =
        iop_range_find(hardware->groups, hardware->group_count, input->sensor, input->range);
    if (sensor == NULL || range == NULL) {
        return (channel_scale){"no sensor", "", .input_counts = 1};
    }
    return (channel_scale){sensor->name,
                           sensor->unit,
                           .digits = (unsigned)lround(log10(sensor->counts)),
                           .input_counts = sensor->counts,
                           .has_range = true,
                           .range_start = range->start,
                           .range_end = range->end};
}

static reading read_channel(const simulator *sim, unsigned channel)
{
    reading result = {
        .value = simulator_peek(sim, PROCESS_VALUE, channel),
        .status = (unsigned)simulator_peek(sim, is_v11(sim) ? 0x6150 : 0x6152, channel),
        .alarms = (unsigned)simulator_peek(sim, ALARM_STATES, channel),
    };
    for (size_t i = 0; i < sizeof meanings / sizeof meanings[0]; i++) {
        result.conditions |= (result.status & meanings[i].status) != 0 ? meanings[i].condition : 0;
    }
    return result;
}

/* Sets bits of the control word for one cycle that takes no time. */
static void pulse(simulator *sim, unsigned channel, unsigned bits)
{
    const uint16_t index = is_v11(sim) ? 0x6160 : 0x6162;
    const int64_t control = simulator_peek(sim, index, channel);
    iop_set_integer(sim->device, index, (uint8_t)channel, control | bits);
    simulator_settle(sim);
    iop_set_integer(sim->device, index, (uint8_t)channel, control);
}

static void acknowledge(simulator *sim, unsigned channel, unsigned conditions)
{
    const unsigned bits =
        ((conditions & CONDITION_SWITCH_OVER) != 0 ? IOP_CONTROL_SWITCH_OVER : 0) |
        ((conditions & CONDITION_END_OF_COOLING) != 0 ? IOP_CONTROL_END_OF_COOLING : 0);
    if (bits != 0) {
        pulse(sim, channel, bits);
    }
}

static bool is_in_reset(const simulator *sim)
{
    unsigned conditions = 0;
    for (unsigned channel = 1; channel <= sim->model->analog_inputs; channel++) {
        conditions |= read_channel(sim, channel).conditions;
    }
    return (conditions & CONDITION_RESET) != 0;
}

/* A recorded charge already counts from 0, so the reset must not take another zero. */
static void start_over(simulator *sim)
{
    for (unsigned channel = 1; channel <= sim->model->analog_inputs; channel++) {
        const analog_input *input = &sim->inputs[channel];
        if (input->is_missing && input->sensor == IOP_SENSOR_PIEZOELECTRIC) {
            simulator_set_input(sim, channel, 0);
        }
        pulse(sim, channel, IOP_CONTROL_RESET);
    }
    for (int32_t us = 0; us < LONGEST_RESET_US && is_in_reset(sim); us += CYCLE_US) {
        simulator_cycle(sim, CYCLE_US);
    }
}

const probe amplifier_probe = {scale_of, read_channel, acknowledge, start_over};
