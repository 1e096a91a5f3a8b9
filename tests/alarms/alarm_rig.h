/* An amplifier or a CiA 404 device, with alarms and a few vendor's variables to link them to. */
#ifndef IOP_TESTS_ALARM_RIG_H
#define IOP_TESTS_ALARM_RIG_H

#include "support/rig.h"

#include <ioprofile/cia404.h>
#include <ioprofile/measuring.h>

/* The indices of alarm 1, of the whole block, and of what links can name. */
enum {
    INPUT_LINK = 0x6503,
    ALTERNATE_LINK = 0x6505,
    TYPE = 0x6508,
    LEVEL = 0x950A,
    HYSTERESIS = 0x950B,
    OR_GROUP = 0x650C,
    STATE = 0x650D,
    RESET = 0x650E,
    AND_GROUP = 0x660C,
    SNAPSHOT_VALUE = 0x960A,
    SNAPSHOT_TIME = 0x960B,

    STATES = 0x6600,
    ANY = 0x6602,
    OR_STATES = 0x6603,
    RESET_ALL = 0x6610,
    RESETS = 0x6611,
    ALL = 0x6622,
    AND_STATES = 0x6623,
    TRIGGER = 0x6630,

    /* CiA 404 alone */
    INPUT = 0x9500,
    ALTERNATE = 0x9504,
    FAULT_MODE = 0x6506,
    FAULT_STATE = 0x6507,
    ACTION = 0x6509,
    DELAY = 0x5500,
    INVERTED = 0x5501,
    STARTS_QUIET = 0x5502,
    UPPER_STATES = 0x6601,
    UPPER_RESETS = 0x6612,
    INTERNAL_STATES = 0x5600,
    DIGITS = 0x6132,
    SPAN_START = 0x9148,
    SPAN_END = 0x9149,
    INPUT_STATUS = 0x6150,

    PROCESS_VALUE = 0x9130,
    STATUS = 0x6152,
    CONTROL = 0x6162,
    VENDOR_SIGNED = 0x2000,
    VENDOR_UNSIGNED = 0x2001,
    VENDOR_REAL = 0x2002,
    VENDOR_TEXT = 0x2003,
    VENDOR_VIEW = 0x2130 /* the process values as Integer16 */
};

/* The index of the same object of another alarm, from 1. */
static inline uint16_t of_alarm(unsigned alarm, unsigned index)
{
    return (uint16_t)(index + 0x10 * (alarm - 1));
}

typedef struct variables {
    int32_t signed_value;
    uint32_t unsigned_value;
    float real_value;
} variables;

typedef struct alarm_rig {
    iop_amplifier_config amplifier;
    iop_measuring_config measuring;
    iop_alarms_config alarms;
    iop_object_table objects;
    iop_config config;
    iop_device *device;
    variables vendor;
    int32_t samples[199]; /* what each cycle hands over */
    uint32_t news[4096];  /* the changed hook's calls for alarms in the last cycle, as links */
    size_t news_count;
    uint16_t raised[199];     /* by the emergency hook: a bit for each alarm of a channel */
    unsigned emergency_count; /* its calls for alarms in the last cycle */
    iop_emergency emergency;  /* the last of them */
} alarm_rig;

/* Fills the configuration only. The rig cannot be moved afterwards. */
void alarm_rig_configure(alarm_rig *self, uint16_t channel_count, uint8_t alarms_per_channel);
iop_device *alarm_rig_start(alarm_rig *self, uint16_t channel_count, uint8_t alarms_per_channel);

/* The same for CiA 404. A sample counts one unit, and the channels start with no digits. */
void alarm_rig_configure_404(alarm_rig *self, uint16_t channel_count, uint8_t alarms_per_channel);
iop_device *alarm_rig_start_404(alarm_rig *self, uint16_t channel_count,
                                uint8_t alarms_per_channel);

/* Starts what has been configured. */
iop_device *alarm_rig_power_up(alarm_rig *self);

/* One cycle; with a sync, it takes the samples. Returns what iop_process() does. */
uint32_t alarm_rig_cycle(alarm_rig *self, uint32_t elapsed_us, bool sync);

/* A cycle of 1 ms with this value on channel 1. Returns the state of that channel's alarm 1. */
bool alarm_rig_try(alarm_rig *self, int32_t value);

/* Sets an alarm's level, hysteresis and type. */
void alarm_rig_arm(alarm_rig *self, unsigned alarm, uint8_t channel, uint8_t type, int32_t level,
                   int32_t hysteresis);

/* How often the last cycle announced an entry. */
unsigned alarm_rig_news(const alarm_rig *self, uint16_t index, uint8_t sub);

#endif
