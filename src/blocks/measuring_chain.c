/* From a filtered field value to the process value, the net value and their status. */
#include "measuring_block.h"

#include "../signal/curve.h"
#include "../signal/fixed.h"
#include "../signal/integers.h"
#include "measuring_settings.h"

#include <ioprofile/cia404.h>
#include <ioprofile/device.h>

enum {
    CURVE_DIGITS = 3
};

/* The stages judge a value as a curve does: one of enum iop_curve_result, or this. */
#define NO_LINE 0xFF

static int32_t counts_of(const iop_input *input)
{
    return (int32_t)iop_fixed_to_integer(input->filtered, 0);
}

static uint8_t library_curve(const iop_input *input, int32_t *temperature)
{
    const iop_measuring_sensor *sensor = input->sensor;
    const bool is_thermocouple = sensor->curve()->is_thermocouple;
    const int32_t usual_worth = is_thermocouple ? 1000 : 1;
    const int32_t worth = sensor->count_worth != 0 ? sensor->count_worth : usual_worth;
    const int32_t signal = iop_saturate32(iop_fixed_scale(input->filtered, worth, IOP_FIXED_ONE));
    return is_thermocouple ? iop_thermocouple_temperature(sensor->curve, signal,
                                                          input->cold_junction, temperature)
                           : iop_curve_temperature(sensor->curve, signal, temperature);
}

static int64_t from_celsius(int64_t celsius, uint32_t unit)
{
    if (unit == IOP_UNIT_FAHRENHEIT) {
        return celsius / 5 * 9 + 32 * IOP_FIXED_ONE;
    }
    return unit == IOP_UNIT_KELVIN ? celsius + iop_fixed_from_integer(27315, 2) : celsius;
}

static uint8_t follow_curve(const iop_measuring *self, unsigned n, int64_t *value)
{
    const iop_input *input = &self->inputs[n];
    const iop_measuring_sensor *sensor = input->sensor;
    int32_t thousandths = 0;
    const uint8_t result =
        sensor->curve != NULL
            ? library_curve(input, &thousandths)
            : sensor->own_curve(self->block.dictionary->hooks.context, (uint16_t)(n + 1),
                                counts_of(input), input->cold_junction, &thousandths);
    *value = iop_fixed_from_integer(thousandths, CURVE_DIGITS);
    if (iop_measuring_unit(sensor) == IOP_UNIT_CELSIUS) {
        *value = from_celsius(*value, self->unit[n]);
    }
    return result <= IOP_CURVE_BELOW ? result : IOP_CURVE_BAD_JUNCTION;
}

/* A master moves the points one by one, so two at one field value are flagged, not refused. */
static uint8_t follow_line(const iop_measuring *self, unsigned n, int64_t *value)
{
    const int64_t run = self->field_2[n] - self->field_1[n];
    if (run == 0) {
        return NO_LINE;
    }
    *value = iop_fixed_on_line(self->inputs[n].filtered - self->field_1[n], run, self->value_1[n],
                               self->value_2[n]);
    return IOP_CURVE_WITHIN;
}

static uint8_t side_of(int64_t value, int64_t start, int64_t end)
{
    if (value > end) {
        return IOP_CURVE_ABOVE;
    }
    return value < start ? IOP_CURVE_BELOW : IOP_CURVE_WITHIN;
}

static uint8_t characterise(const iop_measuring *self, unsigned n, int64_t *value)
{
    const iop_input *input = &self->inputs[n];
    const iop_measuring_sensor *sensor = input->sensor;
    const bool has_curve = sensor->curve != NULL || sensor->own_curve != NULL;
    const uint8_t result = has_curve ? follow_curve(self, n, value) : follow_line(self, n, value);
    return result != IOP_CURVE_WITHIN || iop_range_is_open(&sensor->range)
               ? result
               : side_of(counts_of(input), sensor->range.start, sensor->range.end);
}

static void judge(iop_measuring *self, unsigned n, int32_t health, unsigned status)
{
    self->health[n] = health;
    self->status[n] = (uint8_t)status;
}

static void publish(iop_measuring *self, unsigned n, int64_t value, uint8_t side)
{
    iop_input *input = &self->inputs[n];
    if (self->factor[n] != MEASURING_UNITY) {
        value = iop_fixed_times_real32(value, self->factor[n]);
    }
    input->unshifted = iop_fixed_saturate(value + self->scaling_offset[n]);
    self->value[n] = iop_fixed_saturate(input->unshifted + self->input_offset[n]);
    self->net[n] = iop_fixed_saturate(self->value[n] - self->tare[n]);
    if (side == IOP_CURVE_WITHIN) {
        input->flags |= INPUT_ZEROABLE;
        side = side_of(self->value[n], self->span_start[n], self->span_end[n]);
    }
    if (side == IOP_CURVE_WITHIN) {
        judge(self, n, IOP_HEALTH_GOOD, 0);
    } else {
        judge(self, n, IOP_HEALTH_OUT_OF_SPAN,
              MEASURING_INVALID |
                  (side == IOP_CURVE_ABOVE ? MEASURING_OVERLOAD : MEASURING_UNDERLOAD));
    }
}

void iop_input_evaluate(iop_measuring *self, unsigned n)
{
    iop_input *input = &self->inputs[n];
    input->flags &= (uint16_t)~INPUT_ZEROABLE;
    if ((input->flags & INPUT_PRIMED) == 0) {
        const bool has_fault = self->mode[n] != 0 && (input->flags & INPUT_FAULTS) != 0;
        judge(self, n, has_fault ? IOP_HEALTH_FAULTY : IOP_HEALTH_INVALID, MEASURING_INVALID);
        return;
    }
    int64_t value = 0;
    const uint8_t result = characterise(self, n, &value);
    if (result <= IOP_CURVE_BELOW) {
        publish(self, n, value, result);
    } else {
        judge(self, n, result == NO_LINE ? IOP_HEALTH_INVALID : IOP_HEALTH_FAULTY,
              MEASURING_INVALID);
    }
}
