/* The alarm block as the dictionary sees it. */
#include "alarm_block.h"

#include "../dictionary/links.h"

#include <ioprofile/device.h>
#include <ioprofile/map.h>

#define EACH(member, type)    IOP_FIELD(iop_alarms, member, IOP_EACH_MEMBER, type)
#define CHANNEL(member, type) IOP_FIELD(iop_alarms, member, IOP_EACH_CHANNEL, type)
#define LINKS                 (IOP_GUARDED | IOP_WATCHED)
#define BOUNDED               (IOP_LIMITED | IOP_WATCHED)

static const iop_field fields[ALARM_FIELD_COUNT] = {
    [ALARM_LINK] = {EACH(link, IOP_UNSIGNED32), .flags = LINKS | IOP_CONFIGURED},
    [ALARM_ALTERNATE_LINK] = {EACH(alternate_link, IOP_UNSIGNED32), .flags = LINKS},
    [ALARM_TYPE] = {EACH(type, IOP_UNSIGNED8), .flags = BOUNDED,
                    .highest = IOP_ALARM_OUT_OF_WINDOW},
    [ALARM_LEVEL] = {EACH(level, IOP_INTEGER64), .flags = IOP_WATCHED | IOP_GUARDED},
    [ALARM_HYSTERESIS] = {EACH(hysteresis, IOP_INTEGER64), .flags = BOUNDED | IOP_GUARDED},
    [ALARM_OR_GROUP] = {EACH(or_group, IOP_UNSIGNED8), .flags = BOUNDED,
                        .highest = ALARM_GROUP_COUNT},
    [ALARM_AND_GROUP] = {EACH(and_group, IOP_UNSIGNED8), .flags = BOUNDED,
                         .highest = ALARM_GROUP_COUNT},
    [ALARM_STATE] = {.flags = IOP_COMPUTED},
    [ALARM_RESET] = {.flags = IOP_COMPUTED},
    [ALARM_SNAPSHOT_VALUE] = {EACH(snapshot, IOP_INTEGER32)},
    [ALARM_SNAPSHOT_TIME] = {.flags = IOP_COMPUTED},
    [ALARM_WATCHES] = {EACH(watches, 0)},
    [ALARM_STATES] = {CHANNEL(states, IOP_UNSIGNED16)},
    [ALARM_RESETS] = {.flags = IOP_COMPUTED},
    [ALARM_ANNOUNCED_STATES] = {CHANNEL(announced_states, 0)},
    [ALARM_CYCLIC_RESETS] = {CHANNEL(cyclic_resets, 0)},
    [ALARM_ANY] = {.flags = IOP_COMPUTED},
    [ALARM_ALL] = {.flags = IOP_COMPUTED},
    [ALARM_OR_STATES] = {.flags = IOP_COMPUTED},
    [ALARM_AND_STATES] = {.flags = IOP_COMPUTED},
    [ALARM_RESET_ALL] = {.flags = IOP_COMPUTED},
    [ALARM_TRIGGER] = {.flags = IOP_COMPUTED},
};

/* Two links, a type, two groups, level, hysteresis and snapshot come on top of each watch. */
_Static_assert(IOP_ALARMS_SIZE(1, 1) - IOP_ALARMS_SIZE(0, 1) - IOP_ALARMS_SIZE(1, 0) +
                       IOP_ALARMS_SIZE(0, 0) >=
                   sizeof(iop_watch) + 2 * sizeof(uint32_t) + 3 + 2 * sizeof(int64_t) +
                       sizeof(int32_t),
               "IOP_ALARMS_SIZE has room for each alarm");
_Static_assert(IOP_ALARMS_SIZE(0, 0) >= sizeof(iop_alarms) + 96,
               "IOP_ALARMS_SIZE has room for the block, its padding and its single indices");

/* Sums of a level and a hysteresis cannot overflow. */
#define LARGEST_LEVEL (INT64_MAX / 4)

static iop_status configure(iop_block *shape, const void *config, iop_culprit *culprit)
{
    const iop_alarms_config *alarms = config;
    (void)culprit;
    if (alarms->channel_count == 0 || alarms->channel_count > shape->table->most_channels) {
        return IOP_ERROR_ALARM_CHANNEL_COUNT;
    }
    if (alarms->alarms_per_channel == 0 ||
        alarms->alarms_per_channel > shape->table->most_members) {
        return IOP_ERROR_ALARMS_PER_CHANNEL;
    }
    shape->channel_count = alarms->channel_count;
    shape->member_count = alarms->alarms_per_channel;
    return IOP_OK;
}

static void start(iop_block *block, const void *config)
{
    iop_alarms *self = iop_alarms_of(block);
    (void)config;
    for (unsigned n = 0; n < iop_alarm_count(self); n++) {
        self->watches[n].channel = (uint8_t)(n % block->channel_count);
        self->watches[n].member = (uint8_t)(n / block->channel_count);
    }
}

static int64_t get(const iop_block *block, uint8_t field, unsigned n)
{
    const iop_alarms *self = (const iop_alarms *)(const void *)block;
    if (field == ALARM_STATE) {
        return iop_alarm_is_set(self, n);
    }
    if (field != ALARM_SNAPSHOT_TIME) {
        return iop_alarm_summary(self, field);
    }
    const uint64_t first_set_us = self->watches[n].first_set_us;
    return first_set_us == IOP_NO_DEADLINE || self->triggered_us == IOP_NO_DEADLINE
               ? 0
               : (int64_t)first_set_us - (int64_t)self->triggered_us;
}

static int64_t initial(const iop_block *block, uint8_t field, unsigned n)
{
    const iop_alarm_edition *edition = block->table->edition;
    const uint32_t link = IOP_LINK(edition->input_index, n % block->channel_count + 1, 32);
    (void)field;
    return iop_link_check(block->dictionary, link) == IOP_ABORT_NONE ? link : 0;
}

static iop_abort check(const iop_block *block, uint8_t field, unsigned n, int64_t value)
{
    (void)n;
    if (field == ALARM_LINK || field == ALARM_ALTERNATE_LINK) {
        return iop_link_check(block->dictionary, (uint32_t)value);
    }
    return value >= -LARGEST_LEVEL && value <= LARGEST_LEVEL ? IOP_ABORT_NONE : IOP_ABORT_INVALID;
}

/* Commands. A request acts every time, an image on the rising edge. */

static bool commands(bool *last_cyclic, int64_t value, uint8_t origin)
{
    const bool repeated = origin == IOP_ORIGIN_CYCLIC && *last_cyclic;
    if (origin == IOP_ORIGIN_CYCLIC) {
        *last_cyclic = value != 0;
    }
    return value != 0 && !repeated;
}

/* Resets those of `wanted` among the `addressed` alarms of a channel. */
static void reset_some(iop_alarms *self, unsigned channel, unsigned addressed, unsigned wanted,
                       uint8_t origin)
{
    if (origin == IOP_ORIGIN_CYCLIC) {
        const unsigned before = self->cyclic_resets[channel];
        self->cyclic_resets[channel] = (uint16_t)((before & ~addressed) | wanted);
        wanted &= ~before;
    }
    for (unsigned n = channel; wanted != 0 && n < iop_alarm_count(self);
         wanted >>= 1, n += self->block.channel_count) {
        if ((wanted & 1U) != 0) {
            iop_alarm_reset(self, n);
        }
    }
}

static void reset_all(iop_alarms *self)
{
    self->triggered_us = IOP_NO_DEADLINE;
    for (unsigned n = 0; n < iop_alarm_count(self); n++) {
        iop_alarm_reset(self, n);
        self->snapshot[n] = 0;
    }
}

static void command(iop_alarms *self, uint8_t field, unsigned n, int64_t value, uint8_t origin)
{
    if (field == ALARM_RESET) {
        const unsigned bit = 1U << self->watches[n].member;
        reset_some(self, self->watches[n].channel, bit, value != 0 ? bit : 0, origin);
    } else if (field == ALARM_RESETS) {
        reset_some(self, n, UINT8_MAX, (unsigned)value, origin);
    } else if (field == ALARM_TRIGGER) {
        self->trigger_waits |= commands(&self->cyclic_trigger, value, origin);
    } else if (commands(&self->cyclic_reset_all, value, origin)) {
        /* In one image, the trigger counts as after the reset, in whichever order they lie. */
        self->trigger_waits &= origin == IOP_ORIGIN_CYCLIC;
        reset_all(self);
    }
}

static void set_counted(iop_alarms *self, unsigned n, uint8_t *setting, int64_t value)
{
    if (*setting != value) {
        iop_alarm_tally_up(self, n, -1);
        *setting = (uint8_t)value;
        iop_alarm_tally_up(self, n, +1);
    }
}

static void set(iop_block *block, uint8_t field, unsigned n, int64_t value, uint8_t origin)
{
    iop_alarms *self = iop_alarms_of(block);
    switch (field) {
    case ALARM_LINK:
    case ALARM_ALTERNATE_LINK:
        (field == ALARM_LINK ? self->link : self->alternate_link)[n] = (uint32_t)value;
        iop_alarm_bind(self, n);
        break;
    case ALARM_TYPE:
        if (value != self->type[n]) {
            iop_alarm_reset(self, n);
            set_counted(self, n, &self->type[n], value);
            iop_alarm_bind(self, n);
        }
        break;
    case ALARM_LEVEL:
    case ALARM_HYSTERESIS:
        (field == ALARM_LEVEL ? self->level : self->hysteresis)[n] = value;
        iop_alarm_reconsider(self, n);
        break;
    case ALARM_OR_GROUP:
    case ALARM_AND_GROUP:
        set_counted(self, n, field == ALARM_OR_GROUP ? &self->or_group[n] : &self->and_group[n],
                    value);
        break;
    default:
        command(self, field, n, value, origin);
        break;
    }
}

static void notify(iop_block *block, uint8_t event)
{
    iop_alarms *self = iop_alarms_of(block);
    if (event == IOP_BUS_RESET) {
        reset_all(self);
        self->trigger_waits = false;
        self->cyclic_trigger = false;
        self->cyclic_reset_all = false;
        for (unsigned channel = 0; channel < block->channel_count; channel++) {
            self->cyclic_resets[channel] = 0;
        }
    }
}

const iop_block_class iop_alarms_class = {
    .fields = fields,
    .field_count = ALARM_FIELD_COUNT,
    .kind = IOP_KIND_ALARMS,
    .config_size = sizeof(iop_alarms_config),
    .state_size = sizeof(iop_alarms),
    .configure = configure,
    .start = start,
    .get = get,
    .initial = initial,
    .check = check,
    .set = set,
    .notify = notify,
    .advance = iop_alarms_advance,
    .announce = iop_alarms_announce,
};
