/* The analogue outputs as the dictionary sees them. */
#include "actuator_block.h"

#include "../dictionary/field.h"
#include "../signal/fixed.h"
#include "../signal/integers.h"

#include <ioprofile/device.h>

enum {
    PRESET = IOP_WATCHED | IOP_CONFIGURED,
    CHECKED = IOP_WATCHED | IOP_GUARDED
};

#define EACH(member, type) IOP_FIELD(iop_actuators, member, IOP_EACH_CHANNEL, type)

static const iop_field fields[ACTUATOR_FIELD_COUNT] = {
    [ACTUATOR_PROCESS_VALUE] = {EACH(value, IOP_INTEGER64), .flags = CHECKED},
    [ACTUATOR_UNIT] = {EACH(unit, IOP_UNSIGNED32), .flags = IOP_CONFIGURED},
    [ACTUATOR_DIGITS] = {EACH(digits, IOP_UNSIGNED8), .flags = IOP_CONFIGURED | IOP_LIMITED,
                         .highest = IOP_FIXED_DIGITS},
    [ACTUATOR_LINK] = {EACH(link, IOP_UNSIGNED32), .flags = CHECKED},
    [ACTUATOR_TYPE] = {EACH(type, IOP_UNSIGNED16), .flags = PRESET | IOP_GUARDED},
    [ACTUATOR_VALUE_1] = {EACH(value_1, IOP_INTEGER64), .flags = PRESET},
    [ACTUATOR_FIELD_1] = {EACH(field_1, IOP_INTEGER64), .flags = PRESET},
    [ACTUATOR_VALUE_2] = {EACH(value_2, IOP_INTEGER64), .flags = PRESET},
    [ACTUATOR_FIELD_2] = {EACH(field_2, IOP_INTEGER64), .flags = PRESET},
    [ACTUATOR_FIELD_VALUE] = {.type = IOP_INTEGER64,
                              .flags = IOP_COMPUTED | IOP_CONFIGURED | IOP_GUARDED},
    [ACTUATOR_FIELD_UNIT] = {EACH(field_unit, IOP_UNSIGNED32), .flags = IOP_CONFIGURED},
    [ACTUATOR_FAULT_MODE] = {EACH(fault_mode, IOP_UNSIGNED8), .flags = CHECKED},
    [ACTUATOR_FAULT_VALUE] = {EACH(fault_value, IOP_INTEGER64), .flags = IOP_WATCHED},
    [ACTUATOR_CHANNELS] = {EACH(outputs, 0)},
};

/* The other arrays have 64 bytes a channel. */
_Static_assert(64 + sizeof(iop_actuator) <= IOP_ACTUATORS_SIZE(2) - IOP_ACTUATORS_SIZE(1),
               "IOP_ACTUATORS_SIZE covers a channel on this target");

static void start(iop_block *block, const void *config)
{
    const iop_actuators_config *actuators = config;
    for (unsigned n = 0; n < block->channel_count; n++) {
        iop_actuator *output = &iop_actuators_of(block)->outputs[n];
        output->config = &actuators->pattern[n % actuators->pattern_count];
        output->flags = ACTUATOR_SELECTED;
    }
}

static int64_t get(const iop_block *block, uint8_t field, unsigned n)
{
    (void)field;
    return iop_const_actuators_of(block)->outputs[n].counts * IOP_FIXED_ONE;
}

/* An output that fed itself would freeze, or run to the end of its range. */
static bool is_own_output(const iop_block *block, unsigned n, uint32_t link)
{
    return iop_link_element(block, ACTUATOR_PROCESS_VALUE, link) == n ||
           iop_link_element(block, ACTUATOR_FIELD_VALUE, link) == n;
}

static iop_abort check(const iop_block *block, uint8_t field, unsigned n, int64_t value)
{
    const iop_actuators *self = iop_const_actuators_of(block);
    switch (field) {
    case ACTUATOR_PROCESS_VALUE:
    case ACTUATOR_FIELD_VALUE:
        return self->link[n] == 0 ? IOP_ABORT_NONE : IOP_ABORT_WRONG_STATE;
    case ACTUATOR_LINK:
        return is_own_output(block, n, (uint32_t)value)
                   ? IOP_ABORT_INVALID
                   : iop_link_check(block->dictionary, (uint32_t)value);
    case ACTUATOR_TYPE:
        return value == IOP_OUTPUT_OFF || iop_actuator_find(self->outputs[n].config, value) != NULL
                   ? IOP_ABORT_NONE
                   : IOP_ABORT_INVALID;
    default:
        return value <= 1 ? IOP_ABORT_NONE : IOP_ABORT_INVALID;
    }
}

/* A type of another unit brings that unit. A parameter image has one of its own. */
static void select_type(iop_actuators *self, unsigned n, int64_t code, uint8_t origin)
{
    iop_actuator *output = &self->outputs[n];
    const iop_actuator_type *type = iop_actuator_find(output->config, code);
    if (origin != IOP_ORIGIN_LOAD && iop_actuator_unit(type) != iop_actuator_unit(output->type)) {
        self->field_unit[n] = iop_actuator_unit(type);
    }
    output->type = type;
    output->flags = (uint8_t)((output->flags & ~(unsigned)ACTUATOR_DIRECT) | ACTUATOR_SELECTED);
}

/* Whichever of its two values the master wrote last drives the output. */
static void command(iop_actuators *self, unsigned n, uint8_t field, int64_t value)
{
    iop_actuator *output = &self->outputs[n];
    if (self->block.dictionary->troubles == 0) {
        output->flags &= (uint8_t)~ACTUATOR_AT_FAULT;
    }
    if (field == ACTUATOR_FIELD_VALUE) {
        output->direct_counts = iop_saturate32(iop_fixed_to_integer(value, 0));
        output->flags |= ACTUATOR_DIRECT;
    } else {
        output->flags &= (uint8_t)~ACTUATOR_DIRECT;
    }
}

static void set(iop_block *block, uint8_t field, unsigned n, int64_t value, uint8_t origin)
{
    iop_actuators *self = iop_actuators_of(block);
    iop_actuator *output = &self->outputs[n];
    if (field == ACTUATOR_PROCESS_VALUE || field == ACTUATOR_FIELD_VALUE) {
        command(self, n, field, value);
    } else if (field == ACTUATOR_LINK) {
        output->source = iop_link_fixed_source(block, (uint32_t)value);
        if (value != 0) {
            output->flags &= (uint8_t)~ACTUATOR_DIRECT;
        }
    } else if (field == ACTUATOR_TYPE && value != self->type[n]) {
        select_type(self, n, value, origin);
    }
    if (field != ACTUATOR_FIELD_VALUE) {
        iop_type_store(fields[field].type, iop_field_address(block, &fields[field], n), value);
    }
    output->flags |= ACTUATOR_CHANGED;
    self->has_work = true;
}

static void notify(iop_block *block, uint8_t event)
{
    iop_actuators *self = iop_actuators_of(block);
    for (unsigned n = 0; n < block->channel_count; n++) {
        iop_actuator *output = &self->outputs[n];
        if (event == IOP_BUS_RESET) {
            self->value[n] = 0;
            output->flags &= (uint8_t) ~(ACTUATOR_AT_FAULT | ACTUATOR_DIRECT);
            iop_actuator_drive(output, 0);
        }
        if (block->dictionary->troubles != 0) {
            output->flags |= ACTUATOR_AT_FAULT;
        }
        output->flags |= ACTUATOR_CHANGED;
    }
    self->has_work = true;
}

const iop_block_class iop_actuators_class = {
    .fields = fields,
    .field_count = ACTUATOR_FIELD_COUNT,
    .kind = IOP_KIND_ACTUATORS,
    .config_size = sizeof(iop_actuators_config),
    .state_size = sizeof(iop_actuators),
    .configure = iop_actuators_configure,
    .start = start,
    .get = get,
    .initial = iop_actuators_initial,
    .check = check,
    .set = set,
    .notify = notify,
    .advance = iop_actuators_advance,
    .announce = iop_actuators_announce,
};
