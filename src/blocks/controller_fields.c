/* The controller block as the dictionary sees it. */
#include "controller_block.h"

#include "../dictionary/field.h"
#include "../signal/integers.h"
#include "measuring_block.h"

#include <ioprofile/device.h>
#include <ioprofile/map.h>

#define CHANNEL(member, type) IOP_FIELD(iop_controllers, member, IOP_EACH_CHANNEL, type)

/* Every setting is watched, since the loop keeps what follows from them. */
#define SETTING(member, type, more) CHANNEL(member, type), .flags = IOP_WATCHED | (more)
#define FIXED(field, more)          [field] = {SETTING(fixed[field], IOP_INTEGER64, IOP_GUARDED | (more))}
#define CHECKED                     (IOP_GUARDED | IOP_CONFIGURED)
#define DIGITS(member, more)                                                                       \
    SETTING(member, IOP_UNSIGNED8, IOP_LIMITED | (more)), .highest = IOP_FIXED_DIGITS
#define COMPUTED(type_) .type = (type_), .flags = IOP_COMPUTED

/* A tuner is larger than an element can be, so its memory is counted in members of this size. */
#define TUNER_PIECE  8
#define TUNER_PIECES ((sizeof(iop_tuner) + TUNER_PIECE - 1) / TUNER_PIECE)

static const iop_field fields[CONTROLLER_FIELD_COUNT] = {
    FIXED(CONTROLLER_SET_POINT_1, IOP_CONFIGURED),
    FIXED(CONTROLLER_SET_POINT_2, IOP_CONFIGURED),
    FIXED(CONTROLLER_LOWEST_SET_POINT, IOP_CONFIGURED),
    FIXED(CONTROLLER_HIGHEST_SET_POINT, IOP_CONFIGURED),
    FIXED(CONTROLLER_SOFT_SET_POINT, IOP_CONFIGURED),
    FIXED(CONTROLLER_RAMP_UP, IOP_LIMITED),
    FIXED(CONTROLLER_RAMP_DOWN, IOP_LIMITED),
    FIXED(CONTROLLER_NEUTRAL_ZONE_1, IOP_LIMITED),
    FIXED(CONTROLLER_NEUTRAL_ZONE_2, IOP_LIMITED),
    FIXED(CONTROLLER_BAND_1, IOP_CONFIGURED),
    FIXED(CONTROLLER_BAND_2, IOP_CONFIGURED),
    FIXED(CONTROLLER_RESET_TIME_1, IOP_LIMITED | IOP_CONFIGURED),
    FIXED(CONTROLLER_RESET_TIME_2, IOP_LIMITED | IOP_CONFIGURED),
    FIXED(CONTROLLER_RATE_TIME_1, IOP_LIMITED),
    FIXED(CONTROLLER_RATE_TIME_2, IOP_LIMITED),
    FIXED(CONTROLLER_CYCLE_1, IOP_CONFIGURED),
    FIXED(CONTROLLER_CYCLE_2, IOP_CONFIGURED),
    FIXED(CONTROLLER_SHORTEST_PULSE_1, 0),
    FIXED(CONTROLLER_SHORTEST_PULSE_2, 0),
    [CONTROLLER_MANUAL_OUTPUT] = {SETTING(manual_output, IOP_INTEGER16, IOP_GUARDED)},
    [CONTROLLER_LOWEST_OUTPUT] = {SETTING(lowest_output, IOP_INTEGER16, CHECKED)},
    [CONTROLLER_HIGHEST_OUTPUT] = {SETTING(highest_output, IOP_INTEGER16, CHECKED)},
    [CONTROLLER_SOFT_LIMIT] = {SETTING(soft_limit, IOP_INTEGER16, CHECKED)},
    [CONTROLLER_SOFT_HOLD] = {SETTING(soft_hold_s, IOP_UNSIGNED16, 0)},
    [CONTROLLER_SOFT_START] = {SETTING(soft_start, IOP_BOOLEAN, 0)},
    [CONTROLLER_MANUAL_ON_FAULT] = {SETTING(manual_on_fault, IOP_BOOLEAN, 0)},
    [CONTROLLER_WEIGHT] = {SETTING(weight, IOP_UNSIGNED8, IOP_LIMITED), .highest = 100},
    [CONTROLLER_MODE] = {SETTING(mode, IOP_UNSIGNED8, CHECKED)},
    [CONTROLLER_CONTROL_MASK] = {SETTING(control_mask, IOP_UNSIGNED8, IOP_CONFIGURED)},
    [CONTROLLER_UNIT] = {SETTING(unit, IOP_UNSIGNED32, IOP_COMPUTED | IOP_CONFIGURED)},
    [CONTROLLER_DIGITS] = {DIGITS(digits, IOP_CONFIGURED)},
    [CONTROLLER_PID_UNIT] = {SETTING(pid_unit, IOP_UNSIGNED32, CHECKED)},
    [CONTROLLER_PID_DIGITS] = {DIGITS(pid_digits, 0)},
    [CONTROLLER_PULSE_UNIT] = {SETTING(pulse_unit, IOP_UNSIGNED32, CHECKED)},
    [CONTROLLER_PULSE_DIGITS] = {DIGITS(pulse_digits, 0)},
    [CONTROLLER_OFF] = {COMPUTED(IOP_BOOLEAN)},
    [CONTROLLER_TUNE] = {COMPUTED(IOP_BOOLEAN)},
    [CONTROLLER_MANUAL] = {COMPUTED(IOP_BOOLEAN)},
    [CONTROLLER_SECOND_SET_POINT] = {COMPUTED(IOP_BOOLEAN)},
    [CONTROLLER_CONTROL] = {COMPUTED(IOP_UNSIGNED8)},
    [CONTROLLER_STATUS] = {COMPUTED(IOP_UNSIGNED16)},
    [CONTROLLER_VALUE] = {CHANNEL(value, IOP_INTEGER64), .flags = IOP_MEASURED},
    [CONTROLLER_SET_POINT] = {CHANNEL(set_point, IOP_INTEGER64)},
    [CONTROLLER_OUTPUT] = {CHANNEL(output, IOP_INTEGER64)},
    [CONTROLLER_SWITCH_1] = {COMPUTED(IOP_BOOLEAN)},
    [CONTROLLER_SWITCH_2] = {COMPUTED(IOP_BOOLEAN)},
    [CONTROLLER_SWITCH_BYTE_1] = {COMPUTED(IOP_UNSIGNED8)},
    [CONTROLLER_SWITCH_BYTE_2] = {COMPUTED(IOP_UNSIGNED8)},
    [CONTROLLER_HEALTH] = {CHANNEL(health, 0)},
    [CONTROLLER_LOOPS] = {CHANNEL(loops, 0)},
    [CONTROLLER_TUNERS] = {.offset = offsetof(iop_controllers, tuners),
                           .extent = IOP_EACH_MEMBER,
                           .size = TUNER_PIECE},
};

/* Besides its fixed values, its loop and its tuner, a channel has 34 bytes of small fields. */
#define CHANNEL_SIZE(self_tuning)                                                                  \
    (IOP_CONTROLLERS_SIZE(1, self_tuning) - IOP_CONTROLLERS_SIZE(0, 0))
_Static_assert(CHANNEL_SIZE(false) >=
                   (CONTROLLER_FIXED_COUNT + 3) * sizeof(int64_t) + 34 + sizeof(iop_loop),
               "IOP_CONTROLLERS_SIZE has room for each channel");
_Static_assert(CHANNEL_SIZE(true) - CHANNEL_SIZE(false) >= TUNER_PIECES * TUNER_PIECE,
               "IOP_CONTROLLERS_SIZE has room for each tuner");
_Static_assert(IOP_CONTROLLERS_SIZE(0, 0) >= sizeof(iop_controllers) + 368,
               "IOP_CONTROLLERS_SIZE has room for the block, its padding and its indices");

static iop_status configure(iop_block *shape, const void *config, iop_culprit *culprit)
{
    const iop_controllers_config *controllers = config;
    (void)culprit;
    if (controllers->channel_count == 0 ||
        controllers->channel_count > shape->table->most_channels) {
        return IOP_ERROR_CONTROLLER_CHANNEL_COUNT;
    }
    if (controllers->mode > IOP_MODE_DISPLAY_ONLY) {
        return IOP_ERROR_CONTROLLER_MODE;
    }
    shape->channel_count = controllers->channel_count;
    shape->member_count = controllers->self_tuning != NULL ? TUNER_PIECES : 0;
    return IOP_OK;
}

/* A vendor's rows are not attached yet, so they cannot come between the blocks. */
static iop_fixed_source input_of(const iop_block *block, unsigned n)
{
    static const int64_t nothing = 0;
    static const int32_t never_valid = IOP_HEALTH_INVALID;
    const iop_controller_edition *edition = block->table->edition;
    for (size_t i = 0; i < sizeof edition->input_indices / sizeof(uint16_t); i++) {
        const iop_fixed_source input =
            iop_link_fixed_source(block, IOP_LINK(edition->input_indices[i], n + 1, 0));
        if (input.value != NULL) {
            return input;
        }
    }
    return (iop_fixed_source){&nothing, &never_valid};
}

static void start(iop_block *block, const void *config)
{
    iop_controllers *self = iop_controllers_of(block);
    const iop_controllers_config *wanted = config;
    self->default_mode = wanted->mode;
    self->tuning = wanted->self_tuning != NULL ? wanted->self_tuning() : NULL;
    for (unsigned n = 0; n < block->channel_count; n++) {
        self->loops[n].input = input_of(block, n);
        self->loops[n].announced_status = IOP_CONTROLLER_OFF;
        self->health[n] = IOP_HEALTH_INVALID;
    }
}

static bool offers(const iop_block *block, uint8_t field)
{
    return field != CONTROLLER_TUNE || block->member_count != 0;
}

/* X is the input's process value, so the two blocks cannot disagree about its unit. */
static uint32_t *unit_of(const iop_controllers *self, unsigned n)
{
    iop_block *inputs = iop_controller_inputs(self, n);
    return inputs != NULL ? &iop_measuring_of(inputs)->unit[n] : &self->unit[n];
}

static unsigned switches_from(const iop_controllers *self, unsigned side, unsigned first,
                              unsigned count)
{
    unsigned bits = 0;
    for (unsigned i = 0; i < count && first + i < self->block.channel_count; i++) {
        bits |= (iop_pulses_are_on(&self->loops[first + i].pulses[side]) ? 1U : 0U) << i;
    }
    return bits;
}

static int64_t get(const iop_block *block, uint8_t field, unsigned n)
{
    const iop_controllers *self = iop_const_controllers_of(block);
    switch (field) {
    case CONTROLLER_UNIT:
        return *unit_of(self, n);
    case CONTROLLER_CONTROL:
        return iop_controller_status(self, n) & UINT8_MAX;
    case CONTROLLER_STATUS:
        return iop_controller_status(self, n);
    case CONTROLLER_SWITCH_1:
    case CONTROLLER_SWITCH_2:
        return switches_from(self, field - (unsigned)CONTROLLER_SWITCH_1, n, 1);
    case CONTROLLER_SWITCH_BYTE_1:
    case CONTROLLER_SWITCH_BYTE_2:
        return switches_from(self, field - (unsigned)CONTROLLER_SWITCH_BYTE_1, n, 8);
    default:
        return self->loops[n].commands >> (field - CONTROLLER_OFF) & 1;
    }
}

/* Commands */

/* Manual mode goes on from the last output, unless the master has given one in advance. */
static void switch_manual(iop_controllers *self, unsigned n, bool is_manual, uint8_t origin)
{
    iop_loop *loop = &self->loops[n];
    if (!is_manual) {
        loop->manual_is_preset = false;
    } else if (origin != IOP_ORIGIN_LOAD && !loop->manual_is_preset &&
               loop->activity >= ACTIVITY_CONTROL) {
        self->manual_output[n] = (int16_t)iop_fixed_to_integer(self->output[n], 1);
    }
}

/* Sets the `addressed` commands to those `wanted`. */
static void command(iop_controllers *self, unsigned n, unsigned addressed, unsigned wanted,
                    uint8_t origin)
{
    iop_loop *loop = &self->loops[n];
    const bool tune = (wanted & IOP_CONTROLLER_TUNE) != 0;
    if ((addressed & IOP_CONTROLLER_TUNE) != 0) {
        /* The bit clears itself, so an image that repeats it must not start all over. */
        const bool repeats = origin == IOP_ORIGIN_CYCLIC && tune == loop->cyclic_tune;
        loop->cyclic_tune = origin == IOP_ORIGIN_CYCLIC ? tune : loop->cyclic_tune;
        if (repeats || !offers(&self->block, CONTROLLER_TUNE)) {
            addressed &= ~(unsigned)IOP_CONTROLLER_TUNE;
        } else {
            loop->failure = 0;
            loop->tuning_is_stale |= !tune;
        }
    }
    const unsigned changes = (loop->commands ^ wanted) & addressed;
    if ((changes & IOP_CONTROLLER_MANUAL) != 0) {
        switch_manual(self, n, (wanted & IOP_CONTROLLER_MANUAL) != 0, origin);
    }
    loop->commands = (uint8_t)(loop->commands ^ changes);
}

/* A load sets the limits after the set points and one at a time, so it must not move them. */
static void keep_set_points_within_limits(iop_controllers *self, unsigned n)
{
    for (unsigned field = CONTROLLER_SET_POINT_1; field <= CONTROLLER_SET_POINT_2; field++) {
        self->fixed[field][n] =
            iop_clamp(self->fixed[field][n], self->fixed[CONTROLLER_LOWEST_SET_POINT][n],
                      self->fixed[CONTROLLER_HIGHEST_SET_POINT][n]);
    }
}

static void store(iop_controllers *self, uint8_t field, unsigned n, int64_t value, uint8_t origin)
{
    iop_loop *loop = &self->loops[n];
    void *address = iop_field_address(&self->block, &fields[field], n);
    const bool changes = iop_type_load(fields[field].type, address) != value;
    iop_type_store(fields[field].type, address, value);
    if (field == CONTROLLER_MODE || field == CONTROLLER_LOWEST_OUTPUT ||
        field == CONTROLLER_HIGHEST_OUTPUT) {
        loop->tuning_is_stale |= changes;
    } else if (field == CONTROLLER_MANUAL_OUTPUT) {
        loop->manual_is_preset = origin != IOP_ORIGIN_LOAD;
    } else if ((field == CONTROLLER_LOWEST_SET_POINT || field == CONTROLLER_HIGHEST_SET_POINT) &&
               origin != IOP_ORIGIN_LOAD) {
        keep_set_points_within_limits(self, n);
    }
}

static void set(iop_block *block, uint8_t field, unsigned n, int64_t value, uint8_t origin)
{
    iop_controllers *self = iop_controllers_of(block);
    self->loops[n].is_prepared = false;
    if (field == CONTROLLER_CONTROL) {
        command(self, n, self->control_mask[n] & (unsigned)CONTROLLER_COMMANDS, (unsigned)value,
                origin);
    } else if (field >= CONTROLLER_OFF) {
        const unsigned bit = 1U << (field - CONTROLLER_OFF);
        command(self, n, bit, value != 0 ? bit : 0, origin);
    } else if (field != CONTROLLER_UNIT) {
        store(self, field, n, value, origin);
    } else if (origin != IOP_ORIGIN_LOAD || iop_controller_inputs(self, n) == NULL) {
        *unit_of(self, n) = (uint32_t)value;
    }
}

/* A controller needs no master, so only a reset and a fault of the device concern it. */
static void notify(iop_block *block, uint8_t event)
{
    iop_controllers *self = iop_controllers_of(block);
    for (unsigned n = 0; n < block->channel_count; n++) {
        iop_loop *loop = &self->loops[n];
        loop->is_prepared = false;
        if (event == IOP_BUS_RESET) {
            iop_controller_end_tuning(self, n, 0);
            iop_controller_rest(self, n);
            loop->cyclic_tune = false;
            loop->manual_is_preset = false;
        }
    }
}

const iop_block_class iop_controllers_class = {
    .fields = fields,
    .field_count = CONTROLLER_FIELD_COUNT,
    .kind = IOP_KIND_CONTROLLERS,
    .health_offset = offsetof(iop_controllers, health),
    .config_size = sizeof(iop_controllers_config),
    .state_size = sizeof(iop_controllers),
    .configure = configure,
    .start = start,
    .offers = offers,
    .get = get,
    .initial = iop_controller_initial,
    .check = iop_controller_check,
    .set = set,
    .notify = notify,
    .advance = iop_controllers_advance,
    .announce = iop_controllers_announce,
};
