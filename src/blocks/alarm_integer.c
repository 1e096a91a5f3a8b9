/* Alarms on Integer32 counts, with a snapshot: as lean as a fast amplifier needs them. */
#include "alarm_block.h"
#include "alarm_rule.h"

#include "../dictionary/links.h"
#include "../signal/integers.h"

#include <ioprofile/device.h>

#include <string.h>

/*
 * An alarm as the cycle sees it. While *x - *a stays from `low` to `high`, its state cannot change,
 * so that one comparison is all that a quiet alarm costs. An empty band forces a judgement.
 */
typedef struct watch {
    const int32_t *x;
    const int32_t *a;
    int32_t low;
    int32_t high;
    struct watch *next; /* of the armed alarms */
    const int32_t *x_health;
    const int32_t *a_health;
    bool x_is_indirect; /* only the dictionary can read it */
    bool a_is_indirect;
    bool has_set; /* since its reset */
    uint64_t first_set_us;
} watch;

typedef struct integer_alarms {
    iop_alarms common;
    int32_t *level;
    int32_t *hysteresis;
    int32_t *snapshot;
    watch *watches;
    watch *first_armed;
    bool cyclic_trigger;
    bool trigger_waits;
    bool has_triggered;
    uint64_t triggered_us;
} integer_alarms;

_Static_assert(ALARM_SHARE(IOP_ALARMS_SIZE) >=
                   ALARM_COMMON_SIZE + 3 * sizeof(int32_t) + sizeof(watch),
               "IOP_ALARMS_SIZE has room for each alarm");
_Static_assert(IOP_ALARMS_SIZE(0, 0) >= sizeof(integer_alarms) + 96,
               "IOP_ALARMS_SIZE has room for the block, its padding and its single indices");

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

static const int32_t zero = 0;
static const int32_t never_valid = IOP_HEALTH_INVALID;

static integer_alarms *self_of(void *block)
{
    return block;
}

/* One alarm */

static void reconsider(watch *alarm)
{
    alarm->low = 1;
    alarm->high = 0;
}

static void forget(iop_alarms *common, unsigned n)
{
    watch *alarm = &self_of(common)->watches[n];
    alarm->has_set = false;
    reconsider(alarm);
}

/* After a change of the links or the type. */
static void bind_links(iop_alarms *common, unsigned n, watch *alarm)
{
    const uint8_t type = common->type[n];
    const uint32_t link = common->link[n];
    const uint32_t alternate = iop_alarm_has_alternate(type) ? common->alternate_link[n] : 0;
    const iop_source x = iop_link_source(common->block.dictionary, link);
    const iop_source a = iop_link_source(common->block.dictionary, alternate);
    const int32_t *watched = type == IOP_ALARM_SENSOR_FAULT ? x.health : x.value;

    alarm->x_is_indirect = link != 0 && watched == NULL;
    alarm->a_is_indirect = alternate != 0 && a.value == NULL;
    alarm->x = watched != NULL ? watched : &zero;
    alarm->a = a.value != NULL ? a.value : &zero;
    alarm->x_health = link != 0 ? x.health : &never_valid;
    alarm->a_health = a.health;
    common->list_is_stale = true;
    reconsider(alarm);
}

static bool read_difference(const iop_alarms *common, unsigned n, const watch *alarm,
                            int64_t *difference)
{
    const iop_dictionary *dictionary = common->block.dictionary;
    int64_t a = *alarm->a;
    *difference = *alarm->x;
    const bool is_valid =
        (alarm->x_is_indirect ? iop_link_read(dictionary, common->link[n], difference)
                              : *alarm->x_health == IOP_HEALTH_GOOD) &&
        (alarm->a_is_indirect ? iop_link_read(dictionary, common->alternate_link[n], &a)
                              : *alarm->a_health == IOP_HEALTH_GOOD);
    *difference -= a;
    return is_valid;
}

static int64_t threshold_of(const integer_alarms *self, unsigned n, bool is_set)
{
    return iop_alarm_threshold(self->common.type[n], self->level[n],
                               is_set ? self->hysteresis[n] : 0);
}

/* The band round a difference that reaches as far as the threshold, or its mirror image. */
static void set_band(watch *alarm, bool is_window, int64_t difference, int64_t threshold)
{
    int64_t low = is_window ? 1 - threshold : INT32_MIN;
    int64_t high = threshold - 1;
    if (difference > high) {
        low = threshold;
        high = INT32_MAX;
    } else if (difference < low && is_window) {
        high = low - 1;
        low = INT32_MIN;
    }
    const bool is_empty = low > INT32_MAX || high < INT32_MIN;
    alarm->low = is_empty ? 1 : iop_saturate32(low);
    alarm->high = is_empty ? 0 : iop_saturate32(high);
}

static void judge(integer_alarms *self, watch *alarm)
{
    const unsigned n = (unsigned)(alarm - self->watches);
    const bool was_set = iop_alarm_is_set(&self->common, n);
    const uint8_t type = self->common.type[n];
    int64_t difference = 0;
    bool is_met = false;
    if (type == IOP_ALARM_SENSOR_FAULT) {
        is_met = iop_alarm_is_sensor_fault(*alarm->x);
        alarm->low = *alarm->x;
        alarm->high = *alarm->x;
    } else if (read_difference(&self->common, n, alarm, &difference)) {
        is_met = iop_alarm_is_met(type, difference, threshold_of(self, n, was_set));
        if (!alarm->x_is_indirect && !alarm->a_is_indirect) {
            set_band(alarm, iop_alarm_is_window(type), difference, threshold_of(self, n, is_met));
        }
    } else {
        return;
    }
    iop_alarm_set_state(&self->common, n, is_met);
    if (is_met && !alarm->has_set) {
        alarm->has_set = true;
        alarm->first_set_us = self->common.block.dictionary->now_us;
    }
}

/* The cycle */

static void list_armed(integer_alarms *self)
{
    self->first_armed = NULL;
    self->common.list_is_stale = false;
    self->common.polls = false;
    for (unsigned n = iop_alarm_count(&self->common); n-- > 0;) {
        watch *alarm = &self->watches[n];
        if (self->common.type[n] != IOP_ALARM_OFF) {
            alarm->next = self->first_armed;
            self->first_armed = alarm;
            self->common.polls |= alarm->x_is_indirect || alarm->a_is_indirect;
        }
    }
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
        if (alarm->x_is_indirect || common->type[n] == IOP_ALARM_SENSOR_FAULT) {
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
    for (watch *alarm = self->first_armed; alarm != NULL; alarm = alarm->next) {
        const int64_t difference = (int64_t)*alarm->x - *alarm->a;
        if (difference < alarm->low || difference > alarm->high) {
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
    if (field == ALARM_LEVEL || field == ALARM_HYSTERESIS) {
        (field == ALARM_LEVEL ? self->level : self->hysteresis)[n] = (int32_t)value;
        reconsider(&self->watches[n]);
    } else if (field == ALARM_TRIGGER) {
        self->trigger_waits |= iop_alarm_commands(&self->cyclic_trigger, value != 0, origin);
    } else if (iop_alarms_set(&self->common, field, n, (uint32_t)value, origin)) {
        if (field != ALARM_RESET_ALL) {
            bind_links(&self->common, n, &self->watches[n]);
            return;
        }
        /* In one image, the trigger counts as after the reset, in whichever order they lie. */
        self->trigger_waits &= origin == IOP_ORIGIN_CYCLIC;
        delete_snapshot(self);
    }
}

static void notify(iop_block *block, uint8_t event)
{
    integer_alarms *self = self_of(block);
    if (event == IOP_BUS_RESET) {
        iop_alarms_restart(&self->common);
        delete_snapshot(self);
        self->trigger_waits = false;
        self->cyclic_trigger = false;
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
