/* Measuring ranges (2110h, 2115h), and all that follows from a zone's range. */
#include "parts.h"

#define SENSOR_TYPE       0x6110U
#define UNIT              0x6131U
#define DIGITS            0x6132U
#define INPUT_OFFSET      0x7124U
#define SPAN_START        0x7148U
#define SPAN_END          0x7149U
#define CONTROLLER_DIGITS 0x6407U
#define SET_POINT_1       0x7402U
#define SET_POINT_2       0x7403U
#define LOWEST_SET_POINT  0x9404U /* its hidden twin, which need not lie within the span */
#define HIGHEST_SET_POINT 0x7405U

/* As 6110h and 6131h show them. */
enum {
    TYPE_J = 1,
    TYPE_K = 2,
    TYPE_L = 3,
    TYPE_S = 4,
    PT100 = 30,
    UNIT_SHIFT = 16,
    CELSIUS = IOP_UNIT_CELSIUS >> UNIT_SHIFT,
    FAHRENHEIT = IOP_UNIT_FAHRENHEIT >> UNIT_SHIFT
};

typedef struct range {
    uint8_t sensor;
    int16_t start;
    int16_t end;
    uint8_t digits;
    uint8_t unit;
} range;

/* clang-format off */
static const range pt100_ranges[] = {
    /* 0 */ {PT100,  -500, 1000, 1, CELSIUS},
    /* 1 */ {PT100,  -580, 2120, 1, FAHRENHEIT},
    /* 2 */ {PT100,  -100,  200, 0, CELSIUS},
    /* 3 */ {PT100,  -148,  392, 0, FAHRENHEIT},
    /* 4 */ {PT100,     0,  400, 0, CELSIUS},
    /* 5 */ {PT100,    32,  752, 0, FAHRENHEIT},
    /* 6 */ {PT100,     0,  800, 0, CELSIUS},
    /* 7 */ {PT100,    32, 1472, 0, FAHRENHEIT},
};

static const range thermocouple_ranges[] = {
    /* 0 */ {TYPE_L,    0,  400, 0, CELSIUS},
    /* 1 */ {TYPE_L,   32,  752, 0, FAHRENHEIT},
    /* 2 */ {TYPE_L,    0,  800, 0, CELSIUS},
    /* 3 */ {TYPE_L,   32, 1472, 0, FAHRENHEIT},
    /* 4 */ {TYPE_J,    0,  800, 0, CELSIUS},
    /* 5 */ {TYPE_J,   32, 1472, 0, FAHRENHEIT},
    /* 6 */ {TYPE_K,    0, 1200, 0, CELSIUS},
    /* 7 */ {TYPE_K,   32, 2192, 0, FAHRENHEIT},
    /* 8 */ {TYPE_S,    0, 1600, 0, CELSIUS},
    /* 9 */ {TYPE_S,   32, 2912, 0, FAHRENHEIT},
};
/* clang-format on */

/* The simulated converter linearises. For one that gives µV and mΩ, name the library's curves. */
static uint8_t as_measured(void *context, uint16_t zone, int32_t sample, int32_t cold_junction,
                           int32_t *temperature)
{
    (void)context;
    (void)zone;
    (void)cold_junction;
    *temperature = sample;
    return IOP_CURVE_WITHIN;
}

static const iop_measuring_sensor sensors[] = {
    {sizeof sensors[0], IOP_SENSOR_THERMOCOUPLE_J, IOP_UNIT_CELSIUS, .own_curve = as_measured},
    {sizeof sensors[0], IOP_SENSOR_THERMOCOUPLE_K, IOP_UNIT_CELSIUS, .own_curve = as_measured},
    {sizeof sensors[0], IOP_SENSOR_THERMOCOUPLE_L, IOP_UNIT_CELSIUS, .own_curve = as_measured},
    {sizeof sensors[0], IOP_SENSOR_THERMOCOUPLE_S, IOP_UNIT_CELSIUS, .own_curve = as_measured},
    {sizeof sensors[0], IOP_SENSOR_PT100, IOP_UNIT_CELSIUS, .own_curve = as_measured},
};

/* 2110h and 2115h start at 0. */
void elotech_describe_input(iop_measuring_channel *input)
{
    const range *first = &thermocouple_ranges[0];
    *input =
        (iop_measuring_channel){sizeof *input, sensors,       COUNT(sensors),
                                first->sensor, first->digits, .span = {first->start, first->end}};
}

static bool has_pt100(const elotech *self, unsigned zone)
{
    return zone <= 2U * (unsigned)self->variables.pt100_pairs;
}

static int16_t range_count(const elotech *self, unsigned zone)
{
    return has_pt100(self, zone) ? COUNT(pt100_ranges) : COUNT(thermocouple_ranges);
}

static const range *range_of(const elotech *self, unsigned zone)
{
    const range *ranges = has_pt100(self, zone) ? pt100_ranges : thermocouple_ranges;
    return &ranges[self->variables.range[zone - 1]];
}

/* The rows' callbacks */

static iop_abort check_code(int64_t code, int count)
{
    return code >= 0 && code < count ? IOP_ABORT_NONE : IOP_ABORT_INVALID;
}

/* A load comes while 2115h is at its default, which allows every code. */
iop_abort elotech_check_range(iop_request *request)
{
    return check_code(request->number, range_count(request->context, request->sub));
}

/* A larger model may have saved more pairs than there are here, and then all of these have one. */
iop_abort elotech_check_pt100_pairs(iop_request *request)
{
    const int pairs = ((const elotech *)request->context)->variant.zone_count / 2;
    if (request->origin == IOP_ORIGIN_LOAD && request->number > pairs &&
        request->number <= ELOTECH_MOST_ZONES / 2) {
        request->number = pairs;
    }
    return check_code(request->number, pairs + 1);
}

/* A Pt100 lacks the last two codes, and takes its widest range of the same unit for them. */
void elotech_write_pt100_pairs(const iop_request *request)
{
    elotech *self = request->context;
    for (unsigned zone = 1; zone <= self->variant.zone_count; zone++) {
        if (self->variables.range[zone - 1] >= range_count(self, zone)) {
            self->variables.range[zone - 1] -= 2;
        }
        self->zones[zone - 1].is_stale = true;
    }
}

iop_abort elotech_check_within_span(iop_request *request)
{
    const range *span = range_of(request->context, request->sub);
    if (request->number < span->start) {
        return IOP_ABORT_TOO_LOW;
    }
    return request->number > span->end ? IOP_ABORT_TOO_HIGH : IOP_ABORT_NONE;
}

iop_abort elotech_show_sensor(iop_request *request)
{
    request->number = request->number == IOP_SENSOR_THERMOCOUPLE_S ? TYPE_S : request->number;
    return IOP_ABORT_NONE;
}

iop_abort elotech_take_sensor(iop_request *request)
{
    request->number = request->number == TYPE_S ? IOP_SENSOR_THERMOCOUPLE_S : request->number;
    return IOP_ABORT_NONE;
}

/* The manual's units have 16 bits: the upper half of today's. */
iop_abort elotech_show_unit(iop_request *request)
{
    request->number >>= UNIT_SHIFT;
    return IOP_ABORT_NONE;
}

iop_abort elotech_take_unit(iop_request *request)
{
    request->number <<= UNIT_SHIFT;
    return IOP_ABORT_NONE;
}

/* The cycle */

static bool is_in_force(const elotech *self, unsigned zone, const range *wanted)
{
    return elotech_get(self, SENSOR_TYPE, zone) == wanted->sensor &&
           elotech_get(self, UNIT, zone) == wanted->unit &&
           elotech_get(self, SPAN_END, zone) == wanted->end;
}

/* A set point of 400 °F must not become one of 400 °C. */
static void reset_temperatures(elotech *self, unsigned zone, const range *span)
{
    const int16_t cold = (int16_t)(span->start > 0 ? span->start : 0);
    const int boiling = (span->unit == CELSIUS ? 100 : 212) * (span->digits != 0 ? 10 : 1);
    /* The limits never cross on their way. */
    elotech_set(self, LOWEST_SET_POINT, zone, INT16_MIN);
    elotech_set(self, HIGHEST_SET_POINT, zone, span->end);
    elotech_set(self, LOWEST_SET_POINT, zone, span->start);
    elotech_set(self, SET_POINT_1, zone, cold);
    elotech_set(self, SET_POINT_2, zone, cold);
    elotech_set(self, IOP_INDEX_SOFT_START_SET_POINT, zone, boiling);
    elotech_set(self, INPUT_OFFSET, zone, 0);
}

bool elotech_follow_range(elotech *self, unsigned zone)
{
    const range *wanted = range_of(self, zone);
    if (is_in_force(self, zone, wanted)) {
        return false;
    }
    /* A level for the heater current keeps its number, whatever the digits. */
    int64_t levels[COUNT(self->variables.alarms)];
    for (unsigned alarm = 0; alarm < COUNT(levels); alarm++) {
        levels[alarm] = elotech_watches_current(self, alarm, zone)
                            ? elotech_get(self, ALARM_LEVEL + alarm * ALARM_STEP, zone)
                            : 0;
    }
    elotech_set(self, SENSOR_TYPE, zone, wanted->sensor);
    elotech_set(self, UNIT, zone, wanted->unit);
    elotech_set(self, DIGITS, zone, wanted->digits);
    elotech_set(self, CONTROLLER_DIGITS, zone, wanted->digits);
    elotech_set(self, SPAN_START, zone, wanted->start);
    elotech_set(self, SPAN_END, zone, wanted->end);
    reset_temperatures(self, zone, wanted);
    for (unsigned alarm = 0; alarm < COUNT(levels); alarm++) {
        elotech_set(self, ALARM_LEVEL + alarm * ALARM_STEP, zone, levels[alarm]);
    }
    return true;
}
