/* When an alarm's condition is met. */
#ifndef IOP_ALARM_RULE_H
#define IOP_ALARM_RULE_H

#include "../dictionary/model.h"

#include <ioprofile/alarms.h>

static inline bool iop_alarm_has_alternate(uint8_t type)
{
    return type >= IOP_ALARM_DIFFERENCE_ABOVE;
}

static inline bool iop_alarm_is_window(uint8_t type)
{
    return type >= IOP_ALARM_IN_WINDOW;
}

static inline bool iop_alarm_sets_when_high(uint8_t type)
{
    const unsigned types = 1U << IOP_ALARM_SENSOR_FAULT | 1U << IOP_ALARM_ABOVE |
                           1U << IOP_ALARM_DIFFERENCE_ABOVE | 1U << IOP_ALARM_OUT_OF_WINDOW;
    return (types >> type & 1U) != 0;
}

/*
 * Types 2 to 7 all split a measure at one threshold, from which on it is high.
 * `hysteresis` is 0 unless the condition has been met so far.
 */
static inline int64_t iop_alarm_threshold(uint8_t type, int64_t level, int64_t hysteresis)
{
    return level + (iop_alarm_sets_when_high(type) ? -hysteresis : hysteresis) +
           (iop_alarm_is_window(type) ? 1 : 0);
}

static inline bool iop_alarm_is_met(uint8_t type, int64_t difference, int64_t threshold)
{
    const int64_t measure = iop_alarm_is_window(type) && difference < 0 ? -difference : difference;
    return (measure >= threshold) == iop_alarm_sets_when_high(type);
}

/* Type 1 */
static inline bool iop_alarm_is_sensor_fault(int32_t health)
{
    return health == IOP_HEALTH_FAULTY || health == IOP_HEALTH_OUT_OF_SPAN;
}

#endif
