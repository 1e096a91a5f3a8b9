#include "measuring_probe.h"

#include "simulator.h"

enum {
    PROCESS_VALUE = 0x9130,
    UNIT = 0x6131,
    DIGITS = 0x6132,
    SPAN_START = 0x9148,
    SPAN_END = 0x9149,
    STATUS = 0x6150,
    ALARM_STATES = 0x6600
};

typedef struct label {
    int64_t code;
    const char *text;
} label;

static const label sensors[] = {
    {IOP_SENSOR_NONE, "general"},
    {IOP_SENSOR_THERMOCOUPLE_S, "thermocouple S"},
    {IOP_SENSOR_BIPOLAR_10_V, "-10 to 10 V"},
    {IOP_SENSOR_0_TO_10_V, "0 to 10 V"},
    {IOP_SENSOR_4_TO_20_MA, "4 to 20 mA"},
    {IOP_SENSOR_0_TO_20_MA, "0 to 20 mA"},
    {IOP_SENSOR_PRESSURE, "pressure"},
    {0},
};

static const label units[] = {
    {IOP_UNIT_SECOND, "s"},       {IOP_UNIT_KELVIN, "K"},
    {IOP_UNIT_VOLT, "V"},         {IOP_UNIT_CELSIUS, "°C"},
    {IOP_UNIT_BAR, "bar"},        {IOP_UNIT_FAHRENHEIT, "°F"},
    {IOP_UNIT_MICROAMPERE, "µA"}, {IOP_UNIT_MILLIAMPERE, "mA"},
    {IOP_UNIT_MILLIVOLT, "mV"},   {0},
};

static const char *text_of(const label *labels, int64_t code, const char *otherwise)
{
    while (labels->text != NULL && labels->code != code) {
        labels++;
    }
    return labels->text != NULL ? labels->text : otherwise;
}

/* The type is the one that the hardware was set to, whatever a vendor shows in 6110h. */
static channel_scale scale_of(const simulator *sim, unsigned channel)
{
    const analog_input *input = &sim->inputs[channel];
    const iop_sensor_info *sensor = iop_sensor_describe(input->sensor);
    const int64_t start = simulator_peek(sim, SPAN_START, channel);
    const int64_t end = simulator_peek(sim, SPAN_END, channel);
    const int64_t digits = simulator_peek(sim, DIGITS, channel); /* a vendor's may be anything */
    return (channel_scale){
        text_of(sensors, input->sensor, sensor != NULL ? sensor->name : "other sensor"),
        text_of(units, simulator_peek(sim, UNIT, channel), ""),
        .digits = digits >= 0 && digits <= 9 ? (unsigned)digits : 0,
        .input_counts = 1000,
        .has_range = start > INT32_MIN && end < INT32_MAX,
        .range_start = start,
        .range_end = end,
    };
}

static bool is_broken(const simulator *sim, unsigned channel)
{
    const iop_measuring_config *measuring = sim->model->config.measuring;
    const analog_input *input = &sim->inputs[channel];
    const int32_t least = measuring->pattern[(channel - 1) % measuring->pattern_count]
                              .sensors[input->range - 1]
                              .break_below;
    return input->is_broken || (least != 0 && !input->is_missing && input->sample < least);
}

/* A value outside its span is flagged invalid too, but is still worth showing. */
static unsigned conditions_of(const simulator *sim, unsigned channel, unsigned status)
{
    if ((status & (IOP_STATUS_OVERLOAD | IOP_STATUS_UNDERLOAD)) != 0) {
        return (status & IOP_STATUS_OVERLOAD) != 0 ? CONDITION_OVERLOAD : CONDITION_UNDERLOAD;
    }
    if (status == 0) {
        return 0;
    }
    return CONDITION_INVALID | (is_broken(sim, channel) ? CONDITION_BREAK : 0U);
}

static reading read_channel(const simulator *sim, unsigned channel)
{
    const unsigned status = (unsigned)simulator_peek(sim, STATUS, channel);
    return (reading){simulator_peek(sim, PROCESS_VALUE, channel), status,
                     conditions_of(sim, channel, status),
                     (unsigned)(simulator_peek(sim, ALARM_STATES, channel) |
                                simulator_peek(sim, ALARM_STATES + 1, channel) << 8)};
}

const probe measuring_probe = {scale_of, read_channel, NULL, NULL};
