/* The analogue inputs as the dictionary sees them. */
#include "measuring_block.h"

#include "../dictionary/field.h"
#include "../signal/fixed.h"
#include "../signal/real32.h"

#include <ioprofile/device.h>

#define SIGNATURE_ZERO UINT32_C(0x6F72657A) /* "zero" */
#define SIGNATURE_TARE UINT32_C(0x61726174) /* "tara" */

enum control_bit {
    CONTROL_ZERO = 0x02,
    CONTROL_TARE = 0x04
};

enum {
    /* A new setting runs the chain again, so that it shows without a new sample. */
    SETTING = IOP_WATCHED,
    PRESET = IOP_WATCHED | IOP_CONFIGURED,
    NOT_NEGATIVE = IOP_WATCHED | IOP_LIMITED,
    COMMAND = IOP_COMPUTED | IOP_GUARDED,
    READING = IOP_MEASURED | IOP_ACKNOWLEDGED
};

#define EACH(member, type) IOP_FIELD(iop_measuring, member, IOP_EACH_CHANNEL, type)
#define FIXED(member)      EACH(member, IOP_INTEGER64)

static const iop_field fields[MEASURING_FIELD_COUNT] = {
    [MEASURING_FIELD_VALUE] = {FIXED(field), .flags = READING},
    [MEASURING_PROCESS_VALUE] = {FIXED(value), .flags = READING},
    [MEASURING_NET_VALUE] = {FIXED(net), .flags = READING},
    [MEASURING_STATUS] = {EACH(status, IOP_UNSIGNED8)},
    [MEASURING_SENSOR_TYPE] = {EACH(sensor, IOP_UNSIGNED16), .flags = PRESET | IOP_GUARDED},
    [MEASURING_MODE] = {EACH(mode, IOP_UNSIGNED8), .flags = SETTING | IOP_GUARDED},
    [MEASURING_PERIOD] = {EACH(period_us, IOP_UNSIGNED32), .flags = PRESET},
    [MEASURING_FILTER_TYPE] = {EACH(filter_type, IOP_UNSIGNED8), .flags = SETTING | IOP_GUARDED},
    [MEASURING_FILTER_CONSTANT] = {EACH(filter_constant, IOP_UNSIGNED8), .flags = SETTING},
    [MEASURING_FIELD_1] = {FIXED(field_1), .flags = PRESET},
    [MEASURING_VALUE_1] = {FIXED(value_1), .flags = PRESET},
    [MEASURING_FIELD_2] = {FIXED(field_2), .flags = PRESET},
    [MEASURING_VALUE_2] = {FIXED(value_2), .flags = PRESET},
    [MEASURING_FACTOR] = {EACH(factor, IOP_REAL32), .flags = PRESET | IOP_GUARDED},
    [MEASURING_SCALING_OFFSET] = {FIXED(scaling_offset), .flags = SETTING},
    [MEASURING_INPUT_OFFSET] = {FIXED(input_offset), .flags = SETTING},
    [MEASURING_AUTOZERO] = {.flags = COMMAND},
    [MEASURING_UNIT] = {EACH(unit, IOP_UNSIGNED32), .flags = PRESET},
    [MEASURING_DIGITS] = {EACH(digits, IOP_UNSIGNED8), .flags = PRESET | IOP_LIMITED,
                          .highest = IOP_FIXED_DIGITS},
    [MEASURING_SPAN_START] = {FIXED(span_start), .flags = PRESET},
    [MEASURING_SPAN_END] = {FIXED(span_end), .flags = PRESET},
    [MEASURING_TARE] = {FIXED(tare), .flags = SETTING},
    [MEASURING_AUTOTARE] = {.flags = COMMAND},
    [MEASURING_CONTROL] = {.flags = COMMAND},
    [MEASURING_CONTROL_MASK] = {EACH(control_mask, IOP_UNSIGNED8), .flags = IOP_CONFIGURED},
    [MEASURING_FIELD_DELTA] = {FIXED(delta[READING_FIELD]), .flags = NOT_NEGATIVE},
    [MEASURING_DELTA] = {FIXED(delta[READING_PROCESS]), .flags = NOT_NEGATIVE},
    [MEASURING_LOWER_LIMIT] = {FIXED(lower_limit[0]), .flags = PRESET},
    [MEASURING_UPPER_LIMIT] = {FIXED(upper_limit[0]), .flags = PRESET},
    [MEASURING_NET_DELTA] = {FIXED(delta[READING_NET]), .flags = NOT_NEGATIVE},
    [MEASURING_NET_LOWER_LIMIT] = {FIXED(lower_limit[1]), .flags = PRESET},
    [MEASURING_NET_UPPER_LIMIT] = {FIXED(upper_limit[1]), .flags = PRESET},
    [MEASURING_HYSTERESIS] = {FIXED(hysteresis), .flags = NOT_NEGATIVE},
    [MEASURING_HEALTH] = {EACH(health, 0)},
    [MEASURING_CHANNELS] = {EACH(inputs, 0)},
};

/* The other arrays have 184 bytes a channel. */
_Static_assert(184 + sizeof(iop_input) <= IOP_MEASURING_SIZE(2) - IOP_MEASURING_SIZE(1),
               "IOP_MEASURING_SIZE covers a channel on this target");

static void start(iop_block *block, const void *config)
{
    iop_measuring *self = iop_measuring_of(block);
    const iop_measuring_config *measuring = config;
    for (unsigned n = 0; n < block->channel_count; n++) {
        self->inputs[n].config = &measuring->pattern[n % measuring->pattern_count];
        self->status[n] = MEASURING_INVALID;
        self->health[n] = IOP_HEALTH_INVALID;
    }
}

iop_abort iop_measuring_check_span(const iop_block *block, uint8_t field, unsigned n, int64_t value)
{
    const iop_measuring *self = iop_const_measuring_of(block);
    const bool crosses = (field == MEASURING_SPAN_START && value >= self->span_end[n]) ||
                         (field == MEASURING_SPAN_END && value <= self->span_start[n]);
    return crosses ? IOP_ABORT_MIN_OVER_MAX : IOP_ABORT_NONE;
}

static iop_abort allow_if(bool is_allowed, iop_abort refusal)
{
    return is_allowed ? IOP_ABORT_NONE : refusal;
}

static iop_abort check(const iop_block *block, uint8_t field, unsigned n, int64_t value)
{
    const iop_measuring *self = iop_const_measuring_of(block);
    const iop_input *input = &self->inputs[n];
    const iop_abort needs_value =
        allow_if((input->flags & INPUT_ZEROABLE) != 0, IOP_ABORT_WRONG_STATE);
    switch (field) {
    case MEASURING_SENSOR_TYPE:
        return allow_if(iop_measuring_find(input->config, value) != NULL, IOP_ABORT_INVALID);
    case MEASURING_MODE:
        return allow_if(value <= 1, IOP_ABORT_INVALID);
    case MEASURING_FILTER_TYPE:
        return allow_if(value <= IOP_FILTER_REPEATING, IOP_ABORT_INVALID);
    case MEASURING_FACTOR:
        return allow_if((value & IOP_REAL32_EXPONENT) != 0 && iop_real32_is_finite((uint32_t)value),
                        IOP_ABORT_INVALID);
    case MEASURING_AUTOZERO:
        return value == SIGNATURE_ZERO ? needs_value : IOP_ABORT_SIGNATURE;
    case MEASURING_AUTOTARE:
        return value == SIGNATURE_TARE ? needs_value : IOP_ABORT_SIGNATURE;
    default:
        return (value & self->control_mask[n] & (CONTROL_ZERO | CONTROL_TARE)) != 0
                   ? needs_value
                   : IOP_ABORT_NONE;
    }
}

static void command(iop_measuring *self, unsigned n, unsigned bits)
{
    const int64_t unshifted = self->inputs[n].unshifted;
    if ((bits & CONTROL_ZERO) != 0) {
        self->input_offset[n] = -unshifted;
    }
    if ((bits & CONTROL_TARE) != 0) {
        self->tare[n] = iop_fixed_saturate(unshifted + self->input_offset[n]);
    }
}

static void control(iop_measuring *self, unsigned n, unsigned bits, uint8_t origin)
{
    iop_input *input = &self->inputs[n];
    const unsigned held = origin == IOP_ORIGIN_CYCLIC ? input->control : 0;
    if (origin == IOP_ORIGIN_CYCLIC) {
        input->control = (uint8_t)bits;
    }
    command(self, n, bits & ~held & self->control_mask[n]);
}

/* A sensor of another quantity brings its unit. A parameter image has a unit of its own. */
static void select_sensor(iop_measuring *self, unsigned n, int64_t code, uint8_t origin)
{
    iop_input *input = &self->inputs[n];
    const iop_measuring_sensor *sensor = iop_measuring_find(input->config, code);
    if (sensor == input->sensor) {
        return;
    }
    if (origin != IOP_ORIGIN_LOAD &&
        iop_measuring_unit(sensor) != iop_measuring_unit(input->sensor)) {
        self->unit[n] = iop_measuring_unit(sensor);
    }
    self->sensor[n] = sensor->code;
    input->sensor = sensor;
    input->flags |= INPUT_SELECTED;
    iop_input_restart(self, n);
}

/* Masters and cyclic images repeat themselves, so only a change has consequences. */
static void store(iop_measuring *self, uint8_t field, unsigned n, int64_t value)
{
    iop_input *input = &self->inputs[n];
    void *stored = iop_field_address(&self->block, &fields[field], n);
    if (iop_type_load(fields[field].type, stored) == value) {
        return;
    }
    iop_type_store(fields[field].type, stored, value);
    if (field == MEASURING_MODE) {
        iop_input_restart(self, n);
    } else if (field == MEASURING_PERIOD) {
        input->order_at_us = 0;
        input->flags |= INPUT_ALIVE;
    } else if (field == MEASURING_FILTER_TYPE || field == MEASURING_FILTER_CONSTANT) {
        input->summed = 0;
    }
}

static void set(iop_block *block, uint8_t field, unsigned n, int64_t value, uint8_t origin)
{
    iop_measuring *self = iop_measuring_of(block);
    if (field == MEASURING_SENSOR_TYPE) {
        select_sensor(self, n, value, origin);
    } else if (field == MEASURING_CONTROL) {
        control(self, n, (unsigned)value, origin);
    } else if (field == MEASURING_AUTOZERO || field == MEASURING_AUTOTARE) {
        command(self, n, field == MEASURING_AUTOZERO ? CONTROL_ZERO : CONTROL_TARE);
    } else {
        store(self, field, n, value);
    }
    iop_input_touch(self, n);
}

static void notify(iop_block *block, uint8_t event)
{
    iop_measuring *self = iop_measuring_of(block);
    self->was_restarted |= event == IOP_BUS_RESET;
    for (unsigned n = 0; event == IOP_BUS_RESET && n < block->channel_count; n++) {
        iop_input_restart(self, n);
        self->inputs[n].control = 0;
        self->inputs[n].conversions = 0;
    }
}

const iop_block_class iop_measuring_class = {
    .fields = fields,
    .field_count = MEASURING_FIELD_COUNT,
    .kind = IOP_KIND_MEASURING,
    .health_offset = offsetof(iop_measuring, health),
    .config_size = sizeof(iop_measuring_config),
    .state_size = sizeof(iop_measuring),
    .ignores_requests = true,
    .configure = iop_measuring_configure,
    .start = start,
    .initial = iop_measuring_initial,
    .check = check,
    .set = set,
    .acknowledge = iop_measuring_acknowledge,
    .feed = iop_measuring_feed,
    .report = iop_measuring_report,
    .notify = notify,
    .advance = iop_measuring_advance,
    .announce = iop_measuring_announce,
};
