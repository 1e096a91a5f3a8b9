/* Alarms on Integer32 counts, with a snapshot: as lean as a fast amplifier needs them. */
#include "alarm_block.h"
#include "alarm_rule.h"

#include "../dictionary/links.h"
#include "../signal/hints.h"
#include "../signal/integers.h"

#include <ioprofile/device.h>

#include <string.h>

/*
 * An alarm as the cycle sees it. It keeps its state while *x - *a is among the `width` numbers that
 * begin at `from`. These wrap round 2^64, so that "outside a window" is one such band too, and a
 * single comparison is all that a quiet alarm costs.
 */
typedef struct watch {
    bool is_polled; /* only the dictionary can read one of its inputs */
    bool is_set;
    bool has_set; /* since its reset */
    const int32_t *x;
    const int32_t *a;
    struct watch *next; /* of the armed alarms */
    const int32_t *x_health;
    const int32_t *a_health;
    uint64_t from;
    uint64_t width;
    uint64_t first_set_us;
} watch;

typedef struct integer_alarms {
    iop_alarms common;
    bool trigger_waits;
    bool has_triggered;
    int32_t *level;
    int32_t *hysteresis;
    int32_t *snapshot;
    watch *watches;
    watch *first_armed;
    uint64_t triggered_us;
} integer_alarms;

_Static_assert(ALARM_SHARE(IOP_EUROMAP75_ALARMS_SIZE) >=
                   ALARM_COMMON_SIZE + 3 * sizeof(int32_t) + sizeof(watch),
               "IOP_EUROMAP75_ALARMS_SIZE has room for each alarm");
_Static_assert(
    IOP_EUROMAP75_ALARMS_SIZE(0, 0) >= sizeof(integer_alarms) + 96,
    "IOP_EUROMAP75_ALARMS_SIZE has room for the block, its padding and its single indices");

#define EACH(member, type) IOP_FIELD(integer_alarms, member, IOP_EACH_MEMBER, type)

static const iop_field fields[ALARM_INTEGER_FIELD_COUNT] = {
    ALARM_COMMON_FIELDS,
    [ALARM_LEVEL] = {EACH(level, IOP_INTEGER32), .flags = IOP_WATCHED},
    [ALARM_HYSTERESIS] = {EACH(hysteresis, IOP_INTEGER32), .flags = IOP_WATCHED | IOP_LIMITED},
    [ALARM_STATES] = {ALARM_CHANNEL(states, IOP_UNSIGNED16)},
    [ALARM_TRIGGER] = {.flags = IOP_COMPUTED},
    [ALARM_SNAPSHOT_VALUE] = {EACH(snapshot, IOP_INTEGER32)},
    [ALARM_SNAPSHOT_TIME] = {.flags = IOP_COMPUTED},
    [ALARM_WATCHES] = {EACH(watches, 0)},
};

#define HALF_CIRCLE (UINT64_C(1) << 63)

static const int32_t zero = 0; /* as a health, it is good */
static const int32_t never_valid = IOP_HEALTH_INVALID;

static integer_alarms *self_of(void *block)
{
    return block;
}

/* One alarm */

static void find_band(const integer_alarms *self, unsigned n, watch *alarm)
{
    const uint8_t type = self->common.type[n];
    const bool watches_health = type == IOP_ALARM_SENSOR_FAULT;
    const int64_t threshold =
        watches_health
            ? IOP_HEALTH_FAULTY
            : iop_alarm_threshold(type, self->level[n], alarm->is_set ? self->hysteresis[n] : 0);

    /* The differences whose measure is below the threshold end at `edge`. */
    uint64_t edge = (uint64_t)threshold;
    uint64_t width = HALF_CIRCLE;
    if (iop_alarm_is_window(type)) {
        /* A window with no inside lies where no difference comes. */
        width = threshold > 0 ? 2 * edge - 1 : 1;
        edge = threshold > 0 ? edge : HALF_CIRCLE;
    }
    const bool is_high = alarm->is_set == (watches_health || iop_alarm_sets_when_high(type));
    alarm->from = is_high ? edge : edge - width;
    alarm->width = is_high ? 0 - width : width;
}

/* After any change of the settings or the state. With no band, an alarm is always judged. */
static void aim(const integer_alarms *self, unsigned n, watch *alarm)
{
    alarm->width = 0;
    if (!alarm->is_polled) {
        find_band(self, n, alarm);
    }
}

static bool is_in_band(const watch *alarm, int64_t difference)
{
    return (uint64_t)difference - alarm->from < alarm->width;
}

static void forget(iop_alarms *common, unsigned first, unsigned count)
{
    integer_alarms *self = self_of(common);
    watch *alarm = &self->watches[first];
    for (unsigned n = first; n != first + count; n++, alarm++) {
        alarm->has_set = false;
        if (alarm->is_set) {
            alarm->is_set = false;
            aim(self, n, alarm);
        }
    }
}

static uint32_t alternate_of(const iop_alarms *common, unsigned n)
{
    return iop_alarm_has_alternate(common->type[n]) ? common->alternate_link[n] : 0;
}

/* After a change of the links or the type. */
IOP_OUT_OF_LINE static void bind_links(integer_alarms *self, unsigned n, watch *alarm)
{
    iop_alarms *common = &self->common;
    const uint32_t link = common->link[n];
    const uint32_t alternate = alternate_of(common, n);
    iop_source x = iop_link_source(common->block.dictionary, link);
    const iop_source a = iop_link_source(common->block.dictionary, alternate);
    if (common->type[n] == IOP_ALARM_SENSOR_FAULT) {
        x = (iop_source){x.health, &zero};
    } else if (link == 0) {
        x = (iop_source){&zero, &never_valid};
    }
    alarm->is_polled = x.value == NULL || (alternate != 0 && a.value == NULL);
    alarm->x = x.value != NULL ? x.value : &zero;
    alarm->a = a.value != NULL ? a.value : &zero;
    alarm->x_health = x.health;
    alarm->a_health = a.health;
    common->list_is_stale = true;
    aim(self, n, alarm);
}

static bool poll_finds_change(integer_alarms *self, unsigned n, watch *alarm)
{
    const iop_dictionary *dictionary = self->common.block.dictionary;
    const uint32_t alternate = alternate_of(&self->common, n);
    int64_t x = 0;
    int64_t a = 0;
    find_band(self, n, alarm);
    return iop_link_read(dictionary, self->common.link[n], &x) &&
           (alternate == 0 || iop_link_read(dictionary, alternate, &a)) &&
           !is_in_band(alarm, x - a);
}

/* For an alarm that is polled, or has left its band. */
static void judge(integer_alarms *self, watch *alarm)
{
    const unsigned n = (unsigned)(alarm - self->watches);
    if (alarm->is_polled ? poll_finds_change(self, n, alarm)
                         : (*alarm->x_health | *alarm->a_health) == IOP_HEALTH_GOOD) {
        if (!alarm->has_set) {
            alarm->has_set = true;
            alarm->first_set_us = self->common.block.dictionary->now_us;
        }
        alarm->is_set = !alarm->is_set;
        iop_alarm_set_state(&self->common, n, alarm->is_set);
        find_band(self, n, alarm);
    }
    if (alarm->is_polled) {
        alarm->width = 0;
        self->common.polls = true;
    }
}

/* The cycle */

static void list_armed(integer_alarms *self)
{
    const uint8_t *type = self->common.type;
    const watch *end = self->watches + iop_alarm_count(&self->common);
    watch **tail = &self->first_armed;
    self->common.list_is_stale = false;
    for (watch *alarm = self->watches; alarm != end; alarm++) {
        if (*type++ != IOP_ALARM_OFF) {
            *tail = alarm;
            tail = &alarm->next;
        }
    }
    *tail = NULL;
}

static void take_snapshot(integer_alarms *self)
{
    const iop_alarms *common = &self->common;
    self->trigger_waits = false;
    self->has_triggered = true;
    self->triggered_us = common->block.dictionary->now_us;
    for (unsigned n = 0; n < iop_alarm_count(common); n++) {
        const watch *alarm = &self->watches[n];
        self->snapshot[n] = *alarm->x;
        if (alarm->is_polled || common->type[n] == IOP_ALARM_SENSOR_FAULT) {
            int64_t x = 0;
            (void)iop_link_read(common->block.dictionary, common->link[n], &x);
            self->snapshot[n] = iop_saturate32(x);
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
        if (!is_in_band(alarm, (int64_t)*alarm->x - *alarm->a)) {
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
    if (field != ALARM_SNAPSHOT_TIME) {
        return iop_alarms_get(block, field, n);
    }
    return self->watches[n].has_set && self->has_triggered
               ? (int64_t)self->watches[n].first_set_us - (int64_t)self->triggered_us
               : 0;
}

static void delete_snapshot(integer_alarms *self)
{
    self->has_triggered = false;
    memset(self->snapshot, 0, iop_alarm_count(&self->common) * sizeof *self->snapshot);
}

static void set(iop_block *block, uint8_t field, unsigned n, int64_t value, uint8_t origin)
{
    integer_alarms *self = self_of(block);
    if (field == ALARM_TRIGGER) {
        self->trigger_waits |= iop_alarm_commands(&self->common.cyclic_trigger, value != 0, origin);
    } else if (field == ALARM_LEVEL || field == ALARM_HYSTERESIS) {
        (field == ALARM_LEVEL ? self->level : self->hysteresis)[n] = (int32_t)value;
        aim(self, n, &self->watches[n]);
    } else if (!iop_alarms_set(&self->common, field, n, (uint32_t)value, origin)) {
        return;
    } else if (field == ALARM_RESET_ALL) {
        /* In one image, the trigger counts as after the reset, in whichever order they lie. */
        self->trigger_waits &= origin == IOP_ORIGIN_CYCLIC;
        delete_snapshot(self);
    } else {
        bind_links(self, n, &self->watches[n]);
    }
}

static void notify(iop_block *block, uint8_t event)
{
    integer_alarms *self = self_of(block);
    if (event == IOP_BUS_RESET) {
        iop_alarms_restart(&self->common);
        delete_snapshot(self);
        self->trigger_waits = false;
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
