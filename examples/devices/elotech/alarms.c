/* The manual's alarm modes (2508h, 2518h), in terms of the alarm block. */
#include "parts.h"

/* The first alarm's. */
#define INPUT          0x9500U
#define INPUT_LINK     0x6503U
#define ALTERNATE_LINK 0x6505U
#define TYPE           0x6508U
#define RESET          0x650EU
#define DELAY_MS       0x5500U
#define INVERTED       0x5501U
#define STARTS_QUIET   0x5502U

#define PROCESS_VALUE       0x9130U
#define EFFECTIVE_SET_POINT 0x9401U
#define INTERNAL_ALARMS     0x5600U

#define CURRENT_ALARM (ELOTECH_ALARM_COUNT - 1)

/* Below and above every level. */
#define FAULTY  INT32_C(-100000)
#define HEALTHY INT32_C(100000)

typedef struct alarm_mode {
    uint8_t type;
    bool starts_quiet;
    bool watches_current;
    bool is_inverted;
} alarm_mode;

/* The types that take a difference take it from the set point. */
/* clang-format off */
static const alarm_mode modes[] = {
    /* 0 none                         */ {.type = IOP_ALARM_OFF},
    /* 1 signal contact, off-on       */ {.type = IOP_ALARM_DIFFERENCE_ABOVE},
    /* 2 limit contact, off-on        */ {.type = IOP_ALARM_ABOVE},
    /* 3 limit comparator, off-on-off */ {.type = IOP_ALARM_IN_WINDOW},
    /* 4 signal contact, on-off       */ {.type = IOP_ALARM_DIFFERENCE_BELOW},
    /* 5 limit contact, on-off        */ {.type = IOP_ALARM_BELOW},
    /* 6 limit comparator, on-off-on  */ {.type = IOP_ALARM_OUT_OF_WINDOW},
    /* 7 limit comparator, standby    */ {IOP_ALARM_OUT_OF_WINDOW, .starts_quiet = true},
    /* 8 current alarm, off-on        */ {IOP_ALARM_BELOW, .watches_current = true},
    /* 9 current alarm, on-off        */ {IOP_ALARM_BELOW, .watches_current = true,
                                          .is_inverted = true},
};
/* clang-format on */

static const alarm_mode *mode_of(const elotech *self, unsigned alarm, unsigned zone)
{
    return &modes[self->variables.alarms[alarm].mode[zone - 1]];
}

static int32_t delay_ms(const elotech *self, unsigned alarm, unsigned zone)
{
    return INT32_C(1000) * self->variables.alarms[alarm].delay_s[zone - 1];
}

bool elotech_watches_current(const elotech *self, unsigned alarm, unsigned zone)
{
    return mode_of(self, alarm, zone)->watches_current;
}

/* The third alarm has no state in the manual. */
iop_abort elotech_show_alarm_states(iop_request *request)
{
    request->number &= (1 << CURRENT_ALARM) - 1;
    return IOP_ABORT_NONE;
}

uint8_t elotech_alarm_relays(const elotech *self)
{
    return (uint8_t)elotech_get(self, INTERNAL_ALARMS, 0);
}

/* Temperatures are linked. With a current, the input has no link and is written below. */
static void follow_mode(elotech *self, unsigned alarm, unsigned zone, bool has_started)
{
    const alarm_mode *mode = mode_of(self, alarm, zone);
    const unsigned step = alarm * ALARM_STEP;
    const uint32_t link = mode->watches_current ? 0 : IOP_LINK(PROCESS_VALUE, zone, 32);
    const bool is_new = elotech_get(self, INPUT_LINK + step, zone) != link ||
                        elotech_get(self, STARTS_QUIET + step, zone) != mode->starts_quiet;
    if (is_new || (has_started && mode->starts_quiet)) {
        elotech_set(self, RESET + step, zone, true);
    }
    elotech_set(self, TYPE + step, zone, mode->type);
    elotech_set(self, INPUT_LINK + step, zone, link);
    elotech_set(self, ALTERNATE_LINK + step, zone, IOP_LINK(EFFECTIVE_SET_POINT, zone, 32));
    elotech_set(self, STARTS_QUIET + step, zone, mode->starts_quiet);
    elotech_set(self, DELAY_MS + step, zone, delay_ms(self, alarm, zone));
    elotech_set(self, INVERTED + step, zone,
                self->variables.alarms[alarm].inverted[zone - 1] != mode->is_inverted);
}

static bool leaks(const elotech *self, unsigned zone)
{
    return self->variables.leakage[zone - 1] > self->variables.leakage_limit[zone - 1];
}

static bool has_current_fault(const elotech *self, unsigned alarm, unsigned zone)
{
    const int64_t level = elotech_get(self, ALARM_LEVEL + alarm * ALARM_STEP, zone);
    return leaks(self, zone) || (self->zones[zone - 1].knows_heater_current &&
                                 self->variables.heater_current[zone - 1] < level);
}

/* The third alarm tells of any fault that a current alarm sees, with its delay, and of any leak. */
static void judge_currents(elotech *self, unsigned zone)
{
    int32_t soonest_ms = INT32_MAX;
    for (unsigned alarm = 0; alarm < CURRENT_ALARM; alarm++) {
        if (!elotech_watches_current(self, alarm, zone)) {
            continue;
        }
        const bool is_faulty = has_current_fault(self, alarm, zone);
        elotech_set(self, INPUT + alarm * ALARM_STEP, zone, is_faulty ? FAULTY : HEALTHY);
        if (is_faulty && delay_ms(self, alarm, zone) < soonest_ms) {
            soonest_ms = delay_ms(self, alarm, zone);
        }
    }
    const bool is_seen = soonest_ms != INT32_MAX;
    const unsigned step = CURRENT_ALARM * ALARM_STEP;
    elotech_set(self, TYPE + step, zone, IOP_ALARM_BELOW);
    elotech_set(self, INPUT_LINK + step, zone, 0);
    elotech_set(self, DELAY_MS + step, zone, is_seen ? soonest_ms : 0);
    elotech_set(self, INPUT + step, zone, is_seen || leaks(self, zone) ? FAULTY : HEALTHY);
}

void elotech_follow_alarms(elotech *self, unsigned zone, bool has_started)
{
    for (unsigned alarm = 0; alarm < CURRENT_ALARM; alarm++) {
        follow_mode(self, alarm, zone, has_started);
    }
    judge_currents(self, zone);
}
