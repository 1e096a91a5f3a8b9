/* Alarms on Integer32 counts, with a snapshot: as lean as a fast amplifier needs them. */
#include "alarm_block.h"
#include "alarm_rule.h"

#include "../dictionary/links.h"

#include <ioprofile/device.h>

#include <string.h>

/*
 * An alarm as the cycle sees it. It keeps its state while *x - *a is among the `width` numbers that
 * begin at `from`. These wrap round 2^64, so that "outside a window" is one such band too, and a
 * single comparison is all that a quiet alarm costs.
 */
typedef struct watch {
    uint8_t type;   /* as in iop_alarms, so that a watch needs no index */
    bool is_polled; /* only the dictionary can read one of its inputs */
    bool is_set;
    bool has_set; /* since its reset */
    uint32_t link;
    uint32_t alternate_link;
    int32_t level;
    int32_t hysteresis;
    struct watch *next; /* of the armed alarms */
    iop_source x;
    iop_source a;
    uint64_t from;
    uint64_t width;
    uint64_t first_set_us;
} watch;

typedef struct integer_alarms {
    iop_alarms common;
    bool trigger_waits;
    bool has_triggered;
    int32_t *snapshot;
    watch *watches;
    watch *first_armed;
    uint64_t triggered_us;
} integer_alarms;

_Static_assert(ALARM_SHARE(IOP_EUROMAP75_ALARMS_SIZE) >=
                   ALARM_COMMON_SIZE + sizeof(int32_t) + sizeof(watch),
               "IOP_EUROMAP75_ALARMS_SIZE has room for each alarm");
_Static_assert(
    IOP_EUROMAP75_ALARMS_SIZE(0, 0) >= sizeof(integer_alarms) + 96,
    "IOP_EUROMAP75_ALARMS_SIZE has room for the block, its padding and its single indices");

#define EACH(member, type) IOP_FIELD(integer_alarms, member, IOP_EACH_MEMBER, type)
/* Kept in the watch, where only get() and set() reach it. */
#define IN_WATCH(type_, flags_) .type = (type_), .flags = IOP_COMPUTED | (flags_)

static const iop_field fields[ALARM_INTEGER_FIELD_COUNT] = {
    ALARM_COMMON_FIELDS,
    [ALARM_LINK] = {IN_WATCH(IOP_UNSIGNED32, IOP_GUARDED | IOP_CONFIGURED)},
    [ALARM_ALTERNATE_LINK] = {IN_WATCH(IOP_UNSIGNED32, IOP_GUARDED)},
    [ALARM_LEVEL] = {IN_WATCH(IOP_INTEGER32, 0)},
    [ALARM_HYSTERESIS] = {IN_WATCH(IOP_INTEGER32, IOP_LIMITED)},
    [ALARM_STATES] = {ALARM_CHANNEL(states, IOP_UNSIGNED16)},
    [ALARM_TRIGGER] = {.flags = IOP_COMPUTED},
    [ALARM_SNAPSHOT_VALUE] = {EACH(snapshot, IOP_INTEGER32)},
    [ALARM_SNAPSHOT_TIME] = {.flags = IOP_COMPUTED},
    [ALARM_WATCHES] = {EACH(watches, 0)},
};

/* Below any difference of linked values. */
#define FAR_BELOW (INT64_MIN / 2)

static const int32_t always_valid = IOP_HEALTH_GOOD;
static const int32_t never_valid = IOP_HEALTH_INVALID;

static integer_alarms *self_of(void *block)
{
    return block;
}

/* One alarm */

static void find_band(watch *alarm)
{
    const uint8_t type = alarm->type;
    /* The differences whose measure is below the threshold reach from `start` up to `end`. */
    int64_t start = FAR_BELOW;
    int64_t end = IOP_HEALTH_FAULTY;
    if (type != IOP_ALARM_SENSOR_FAULT) {
        end = iop_alarm_threshold(type, alarm->level, alarm->is_set ? alarm->hysteresis : 0);
    }
    if (iop_alarm_is_window(type)) {
        if (end > 0) {
            start = 1 - end;
        } else {
            end = FAR_BELOW + 1; /* a window with no inside */
        }
    }
    const bool is_high = alarm->is_set == iop_alarm_sets_when_high(type);
    alarm->from = (uint64_t)(is_high ? end : start);
    alarm->width = (uint64_t)(is_high ? start : end) - alarm->from;
}

/* After any change of the settings or the state. With no band, an alarm is always judged. */
static void aim(watch *alarm)
{
    find_band(alarm);
    if (alarm->is_polled) {
        alarm->width = 0;
    }
}

static void forget(iop_alarms *common, unsigned first, unsigned count)
{
    for (watch *alarm = &self_of(common)->watches[first]; count > 0; count--, alarm++) {
        alarm->has_set = false;
        if (alarm->is_set) {
            alarm->is_set = false;
            aim(alarm);
        }
    }
}

static uint32_t alternate_of(const watch *alarm)
{
    return iop_alarm_has_alternate(alarm->type) ? alarm->alternate_link : 0;
}

/* After a change of the links or the type. */
static void bind_links(iop_alarms *common, watch *alarm)
{
    const iop_dictionary *dictionary = common->block.dictionary;
    const bool sees_x = iop_link_source(dictionary, alarm->link, &alarm->x);
    const bool sees_a = iop_link_source(dictionary, alternate_of(alarm), &alarm->a);
    alarm->is_polled = !sees_x || !sees_a;
    if (alarm->type == IOP_ALARM_SENSOR_FAULT) {
        alarm->x = (iop_source){alarm->x.health, &always_valid};
        alarm->is_polled = false;
    } else if (alarm->link == 0) {
        alarm->x.health = &never_valid;
    }
    common->list_is_stale = true;
    aim(alarm);
}

static void flip(integer_alarms *self, watch *alarm)
{
    if (!alarm->has_set) {
        alarm->has_set = true;
        alarm->first_set_us = self->common.block.dictionary->now_us;
    }
    alarm->is_set = !alarm->is_set;
    iop_alarm_set_state(&self->common, (unsigned)(alarm - self->watches), alarm->is_set);
}

static bool is_in_band(const watch *alarm, int64_t difference)
{
    return (uint64_t)difference - alarm->from < alarm->width;
}

static bool poll_finds_change(iop_alarms *common, watch *alarm)
{
    const iop_dictionary *dictionary = common->block.dictionary;
    int64_t x;
    int64_t a = 0;
    common->polls = true;
    find_band(alarm);
    return iop_link_read(dictionary, alarm->link, &x) &&
           (alternate_of(alarm) == 0 || iop_link_read(dictionary, alarm->alternate_link, &a)) &&
           !is_in_band(alarm, x - a);
}

/* For an alarm that is polled, or has left its band. */
static void judge(integer_alarms *self, watch *alarm)
{
    if (alarm->is_polled ? poll_finds_change(&self->common, alarm)
                         : (*alarm->x.health | *alarm->a.health) == IOP_HEALTH_GOOD) {
        flip(self, alarm);
    }
    aim(alarm);
}

/* The cycle */

static void list_armed(integer_alarms *self)
{
    watch *first = NULL;
    for (watch *alarm = self->watches + iop_alarm_count(&self->common); alarm != self->watches;) {
        alarm--;
        if (alarm->type != IOP_ALARM_OFF) {
            alarm->next = first;
            first = alarm;
        }
    }
    self->first_armed = first;
    self->common.list_is_stale = false;
}

static void take_snapshot(integer_alarms *self)
{
    const iop_alarms *common = &self->common;
    self->trigger_waits = false;
    self->has_triggered = true;
    self->triggered_us = common->block.dictionary->now_us;
    const watch *alarm = self->watches;
    int32_t *snapshot = self->snapshot;
    for (unsigned left = iop_alarm_count(common); left > 0; left--, alarm++, snapshot++) {
        *snapshot = *alarm->x.value;
        if (alarm->is_polled || alarm->type == IOP_ALARM_SENSOR_FAULT) {
            int64_t x;
            (void)iop_link_read(common->block.dictionary, alarm->link, &x);
            *snapshot = (int32_t)iop_type_saturate(IOP_INTEGER32, x);
        }
    }
}

static uint64_t advance(iop_block *block, bool sync)
{
    integer_alarms *self = self_of(block);
    (void)sync;
    if (self->common.list_is_stale) {
        list_armed(self);
    }
    self->common.polls = false;
    for (watch *alarm = self->first_armed; alarm != NULL; alarm = alarm->next) {
        if (!is_in_band(alarm, (int64_t)*alarm->x.value - *alarm->a.value)) {
            judge(self, alarm);
        }
    }
    if (self->trigger_waits) {
        take_snapshot(self);
    }
    return self->common.polls ? block->dictionary->now_us + ALARM_POLL_US : IOP_NO_DEADLINE;
}

static void announce(iop_block *block)
{
    iop_alarms_announce(iop_alarms_of(block), IOP_NO_FIELD);
}

/* The dictionary's side */

static void start(iop_block *block, const void *config)
{
    (void)config;
    iop_alarms_of(block)->forget = forget;
}

static int64_t get(const iop_block *block, uint8_t field, unsigned n)
{
    const integer_alarms *self = (const void *)block;
    const watch *alarm = &self->watches[n];
    switch (field) {
    case ALARM_LINK:
        return alarm->link;
    case ALARM_ALTERNATE_LINK:
        return alarm->alternate_link;
    case ALARM_LEVEL:
        return alarm->level;
    case ALARM_HYSTERESIS:
        return alarm->hysteresis;
    case ALARM_SNAPSHOT_TIME:
        return alarm->has_set && self->has_triggered
                   ? (int64_t)alarm->first_set_us - (int64_t)self->triggered_us
                   : 0;
    default:
        return iop_alarms_get(block, field, n);
    }
}

static void delete_snapshot(integer_alarms *self, bool keeps_trigger)
{
    self->trigger_waits &= keeps_trigger;
    self->has_triggered = false;
    memset(self->snapshot, 0, iop_alarm_count(&self->common) * sizeof *self->snapshot);
}

static void set(iop_block *block, uint8_t field, unsigned n, int64_t value, uint8_t origin)
{
    integer_alarms *self = self_of(block);
    watch *alarm = &self->watches[n];
    switch (field) {
    case ALARM_LINK:
    case ALARM_ALTERNATE_LINK:
        *(field == ALARM_LINK ? &alarm->link : &alarm->alternate_link) = (uint32_t)value;
        bind_links(&self->common, alarm);
        break;
    case ALARM_LEVEL:
    case ALARM_HYSTERESIS:
        *(field == ALARM_LEVEL ? &alarm->level : &alarm->hysteresis) = (int32_t)value;
        aim(alarm);
        break;
    case ALARM_TRIGGER:
        if (iop_alarm_commands(&self->common, field, value != 0, origin)) {
            self->trigger_waits = true;
        }
        break;
    default:
        if (!iop_alarms_set(&self->common, field, n, (uint8_t)value, origin)) {
            break;
        }
        if (field == ALARM_TYPE) {
            alarm->type = (uint8_t)value;
            bind_links(&self->common, alarm);
        } else {
            /* In one image, the trigger counts as after the reset, in whichever order they lie. */
            delete_snapshot(self, origin == IOP_ORIGIN_CYCLIC);
        }
    }
}

static void notify(iop_block *block, uint8_t event)
{
    integer_alarms *self = self_of(block);
    if (event == IOP_BUS_RESET) {
        iop_alarms_restart(&self->common);
        delete_snapshot(self, false);
    }
}

const iop_block_class iop_integer_alarms_class = {
    .fields = fields,
    .field_count = ALARM_INTEGER_FIELD_COUNT,
    .kind = IOP_KIND_ALARMS,
    .config_size = sizeof(iop_alarms_config),
    .state_size = sizeof(integer_alarms),
    .configure = iop_alarms_configure,
    .start = start,
    .get = get,
    .initial = iop_alarms_initial,
    .check = iop_alarms_check,
    .set = set,
    .notify = notify,
    .advance = advance,
    .announce = announce,
};
