/* Alarms on fixed values, as the dictionary sees them. */
#include "alarm_fixed.h"

#include "../signal/fixed.h"

#include <ioprofile/device.h>

#define EACH(member, type) IOP_FIELD(iop_fixed_alarms, member, IOP_EACH_MEMBER, type)

static const iop_field fields[ALARM_FIXED_FIELD_COUNT] = {
    ALARM_COMMON_FIELDS,
    [ALARM_LINK] = {EACH(link, IOP_UNSIGNED32),
                    .flags = IOP_GUARDED | IOP_WATCHED | IOP_CONFIGURED},
    [ALARM_ALTERNATE_LINK] = {EACH(alternate_link, IOP_UNSIGNED32),
                              .flags = IOP_GUARDED | IOP_WATCHED},
    [ALARM_LEVEL] = {EACH(level, IOP_INTEGER64), .flags = IOP_GUARDED},
    [ALARM_HYSTERESIS] = {EACH(hysteresis, IOP_INTEGER64), .flags = IOP_GUARDED | IOP_LIMITED},
    [ALARM_STATES] = {.flags = IOP_COMPUTED},
    [ALARM_INPUT] = {.type = IOP_INTEGER64, .flags = IOP_COMPUTED},
    [ALARM_WRITTEN_INPUT] = {EACH(written_input, 0)},
    [ALARM_ALTERNATE] = {EACH(alternate, IOP_INTEGER64), .flags = IOP_GUARDED},
    [ALARM_FAULT_MODE] = {EACH(fault_mode, IOP_UNSIGNED8), .flags = IOP_GUARDED},
    [ALARM_FAULT_STATE] = {EACH(fault_state, IOP_BOOLEAN)},
    [ALARM_ACTION] = {EACH(action, IOP_UNSIGNED8), .flags = IOP_WATCHED},
    [ALARM_DELAY] = {EACH(delay_ms, IOP_UNSIGNED32)},
    [ALARM_INVERTED] = {EACH(inverted, IOP_BOOLEAN)},
    [ALARM_STARTS_QUIET] = {EACH(starts_quiet, IOP_BOOLEAN)},
    [ALARM_MONITORS] = {EACH(monitors, 0)},
    [ALARM_UPPER_STATES] = {.flags = IOP_COMPUTED},
    [ALARM_UPPER_RESETS] = {.flags = IOP_COMPUTED},
    [ALARM_ALL_STATES] = {ALARM_CHANNEL(states, 0)},
    [ALARM_EMERGENCIES] = {IOP_FIELD(iop_fixed_alarms, emergencies, IOP_EACH_CHANNEL, 0)},
    [ALARM_INTERNAL_STATES] = {IOP_SINGLE_FIELD(iop_fixed_alarms, internal_states, IOP_UNSIGNED16)},
};

/* Four values, two links, a delay and five small settings come on top of each monitor. */
_Static_assert(ALARM_SHARE(IOP_CIA404_ALARMS_SIZE) >= ALARM_COMMON_SIZE + 4 * sizeof(int64_t) +
                                                          3 * sizeof(uint32_t) + 5 +
                                                          sizeof(iop_monitor),
               "IOP_CIA404_ALARMS_SIZE has room for each alarm");
_Static_assert(IOP_CIA404_ALARMS_SIZE(0, 0) >= sizeof(iop_fixed_alarms) + 96,
               "IOP_CIA404_ALARMS_SIZE has room for the block, its padding and its single indices");

static void start(iop_block *block, const void *config)
{
    (void)config;
    iop_alarms_of(block)->forget = iop_fixed_alarm_forget;
}

static bool offers(const iop_block *block, uint8_t field)
{
    return block->member_count > 8 || (field != ALARM_UPPER_STATES && field != ALARM_UPPER_RESETS);
}

static int64_t get_input(const iop_fixed_alarms *self, unsigned n)
{
    int64_t value = 0;
    if (self->link[n] == 0) {
        return self->written_input[n];
    }
    (void)iop_link_read_fixed(self->common.block.dictionary, self->link[n], &value);
    return value;
}

static int64_t get(const iop_block *block, uint8_t field, unsigned n)
{
    const iop_fixed_alarms *self = (const void *)block;
    switch (field) {
    case ALARM_INPUT:
        return get_input(self, n);
    case ALARM_STATES:
        return self->common.states[n] & UINT8_MAX;
    case ALARM_UPPER_STATES:
        return self->common.states[n] >> 8;
    default:
        return iop_alarms_get(block, field, n);
    }
}

static iop_abort check(const iop_block *block, uint8_t field, unsigned n, int64_t value)
{
    /* Reading an input follows its link, which therefore must not lead to an input again. */
    if (field == ALARM_LINK &&
        iop_link_element(block, ALARM_INPUT, (uint32_t)value) != IOP_NOT_LINKED) {
        return IOP_ABORT_INVALID;
    }
    if (field == ALARM_LINK || field == ALARM_ALTERNATE_LINK) {
        return iop_alarms_check(block, field, n, value);
    }
    const int64_t most = field == ALARM_FAULT_MODE ? ALARM_TAKES_FAULT_STATE : IOP_FIXED_MOST;
    return value >= -most && value <= most ? IOP_ABORT_NONE : IOP_ABORT_INVALID;
}

static void write_input(iop_fixed_alarms *self, unsigned n, int64_t value, bool is_valid)
{
    self->written_input[n] = value;
    if (self->monitors[n].was_written != is_valid) {
        self->monitors[n].was_written = is_valid;
        iop_fixed_alarm_bind(self, n);
    }
}

static void set(iop_block *block, uint8_t field, unsigned n, int64_t value, uint8_t origin)
{
    iop_fixed_alarms *self = iop_fixed_alarms_of(block);
    if (field == ALARM_INPUT) {
        write_input(self, n, value, true);
    } else if (field == ALARM_LINK || field == ALARM_ALTERNATE_LINK) {
        (field == ALARM_LINK ? self->link : self->alternate_link)[n] = (uint32_t)value;
        iop_fixed_alarm_bind(self, n);
    } else if (field == ALARM_ACTION) {
        self->action[n] = (uint8_t)value;
        self->actions_are_stale = true;
    } else if (field == ALARM_UPPER_RESETS) {
        iop_alarms_reset_some(&self->common, n, 0xFF00U, (unsigned)value << 8, origin);
    } else if (iop_alarms_set(&self->common, field, n, (uint8_t)value, origin) &&
               field == ALARM_TYPE) {
        iop_fixed_alarm_bind(self, n);
    }
}

static void notify(iop_block *block, uint8_t event)
{
    iop_fixed_alarms *self = iop_fixed_alarms_of(block);
    if (event == IOP_BUS_RESET) {
        iop_alarms_restart(&self->common);
        self->was_restarted = true;
        self->actions_are_stale = true;
        for (unsigned n = 0; n < iop_alarm_count(&self->common); n++) {
            write_input(self, n, 0, false);
        }
    }
}

const iop_block_class iop_fixed_alarms_class = {
    .fields = fields,
    .field_count = ALARM_FIXED_FIELD_COUNT,
    .kind = IOP_KIND_ALARMS,
    .config_size = sizeof(iop_alarms_config),
    .state_size = sizeof(iop_fixed_alarms),
    .configure = iop_alarms_configure,
    .start = start,
    .offers = offers,
    .get = get,
    .initial = iop_alarms_initial,
    .check = check,
    .set = set,
    .notify = notify,
    .advance = iop_fixed_alarms_advance,
    .announce = iop_fixed_alarms_announce,
};
