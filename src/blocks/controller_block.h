/* The controller block: its fields and state, shared by its parts and its profile. */
#ifndef IOP_CONTROLLER_BLOCK_H
#define IOP_CONTROLLER_BLOCK_H

#include "../dictionary/links.h"
#include "../signal/fixed.h"
#include "controller_pulses.h"
#include "pid.h"
#include "tuner.h"

#include <ioprofile/controllers.h>

/* Where a name has a 1 and a 2, adding an iop_side to the first gives that side's field. */
enum iop_controller_field {
    /* Settings that are fixed values. Times are in seconds. */
    CONTROLLER_SET_POINT_1,
    CONTROLLER_SET_POINT_2,
    CONTROLLER_LOWEST_SET_POINT,
    CONTROLLER_HIGHEST_SET_POINT,
    CONTROLLER_SOFT_SET_POINT,
    CONTROLLER_RAMP_UP,
    CONTROLLER_RAMP_DOWN,
    CONTROLLER_NEUTRAL_ZONE_1,
    CONTROLLER_NEUTRAL_ZONE_2,
    CONTROLLER_BAND_1,
    CONTROLLER_BAND_2,
    CONTROLLER_RESET_TIME_1,
    CONTROLLER_RESET_TIME_2,
    CONTROLLER_RATE_TIME_1,
    CONTROLLER_RATE_TIME_2,
    CONTROLLER_CYCLE_1,
    CONTROLLER_CYCLE_2,
    CONTROLLER_SHORTEST_PULSE_1,
    CONTROLLER_SHORTEST_PULSE_2,
    /* Other settings. */
    CONTROLLER_MANUAL_OUTPUT,
    CONTROLLER_LOWEST_OUTPUT,
    CONTROLLER_HIGHEST_OUTPUT,
    CONTROLLER_SOFT_LIMIT,
    CONTROLLER_SOFT_HOLD,
    CONTROLLER_SOFT_START,
    CONTROLLER_MANUAL_ON_FAULT,
    CONTROLLER_WEIGHT,
    CONTROLLER_MODE,
    CONTROLLER_CONTROL_MASK,
    CONTROLLER_UNIT,
    CONTROLLER_DIGITS,
    CONTROLLER_PID_UNIT,
    CONTROLLER_PID_DIGITS,
    CONTROLLER_PULSE_UNIT,
    CONTROLLER_PULSE_DIGITS,
    /* Commands, in the order of their bits, and all four together. */
    CONTROLLER_OFF,
    CONTROLLER_TUNE,
    CONTROLLER_MANUAL,
    CONTROLLER_SECOND_SET_POINT,
    CONTROLLER_CONTROL,
    /* Results. */
    CONTROLLER_STATUS,
    CONTROLLER_VALUE,
    CONTROLLER_SET_POINT,
    CONTROLLER_OUTPUT,
    CONTROLLER_SWITCH_1,
    CONTROLLER_SWITCH_2,
    CONTROLLER_SWITCH_BYTE_1,
    CONTROLLER_SWITCH_BYTE_2,
    CONTROLLER_HEALTH,
    CONTROLLER_LOOPS,
    CONTROLLER_TUNERS,
    CONTROLLER_FIELD_COUNT
};

enum {
    CONTROLLER_FIXED_COUNT = CONTROLLER_SHORTEST_PULSE_2 + 1,
    CONTROLLER_COMMANDS = 0x0F,    /* the bits of the status word that a master writes */
    CONTROLLER_FAILURE_SHIFT = 12, /* of an iop_tuning_failure, there */
    CONTROLLER_FULL_OUTPUT = 1000  /* tenths of a percent */
};

/* What iop_table::edition points to. */
typedef struct iop_controller_edition {
    uint16_t input_indices[2]; /* a channel's value is that of the first of these that has it */
} iop_controller_edition;

/* What a mode does. */
enum iop_mode_trait {
    MODE_HEATS = 0x01,
    MODE_COOLS = 0x02,
    MODE_SPLITS = 0x04, /* cooling has parameters of its own */
    MODE_SWITCHES = 0x08,
    MODE_PROGRESSIVE = 0x10
};

enum iop_activity {
    ACTIVITY_IDLE,
    ACTIVITY_MANUAL,
    ACTIVITY_BLIND, /* it would control, but has no value */
    ACTIVITY_CONTROL,
    ACTIVITY_TUNING
};

enum iop_soft_phase {
    SOFT_OVER,
    SOFT_RISING,
    SOFT_HOLDING
};

/* One channel as the cycle sees it. */
typedef struct iop_loop {
    int64_t span;            /* for which the gains are worked out */
    int64_t target;          /* the selected set point, within its limits */
    int64_t soft_origin;     /* where the rise began; then, when the hold began */
    uint64_t drive_began_us; /* the last stretch of time in which the output was not 0 */
    uint64_t drive_ended_us;
    iop_fixed_source input;
    iop_pid pid;
    iop_pulses pulses[IOP_SIDE_COUNT];
    uint32_t periods_us[IOP_SIDE_COUNT]; /* as set; tuning may shorten those of the pulses */
    uint32_t due_us;                     /* the time until it next needs a cycle, or UINT32_MAX */
    float output;                        /* percent */
    uint16_t announced_status;
    uint8_t announced_switches;
    uint8_t announced_failure;
    uint8_t commands; /* bits of iop_controller_bit */
    uint8_t traits;
    uint8_t activity;
    uint8_t soft_phase;
    uint8_t failure; /* an iop_tuning_failure, or 0 */
    uint8_t tuned_side;
    bool is_prepared;      /* false after a write */
    bool tuning_is_stale;  /* a setting has changed under the experiment */
    bool failure_is_fresh; /* even if it repeats the last one */
    bool manual_is_preset; /* 6412h has been written since manual mode last ended */
    bool cyclic_tune;      /* as the last image had it */
    bool is_ramping;
} iop_loop;

typedef struct iop_controllers {
    iop_block block; /* it has members only if it has tuners */
    int32_t *health;
    int64_t *fixed[CONTROLLER_FIXED_COUNT];
    int64_t *value;
    int64_t *set_point;
    int64_t *output;
    uint32_t *pid_unit;
    uint32_t *pulse_unit;
    int16_t *manual_output;
    int16_t *lowest_output;
    int16_t *highest_output;
    int16_t *soft_limit;
    uint16_t *soft_hold_s;
    uint8_t *soft_start;
    uint8_t *manual_on_fault;
    uint8_t *weight;
    uint8_t *mode;
    uint8_t *control_mask;
    uint8_t *digits;
    uint8_t *pid_digits;
    uint8_t *pulse_digits;
    uint32_t *unit; /* of channels that have no analogue input to share theirs with */
    iop_loop *loops;
    iop_tuner *tuners;
    const struct iop_tuning_method *tuning; /* NULL without them */
    uint64_t advanced_us;
    uint8_t default_mode;
    bool has_news; /* perhaps: whatever can change a status word sets it */
} iop_controllers;

extern const iop_block_class iop_controllers_class;

static inline iop_controllers *iop_controllers_of(iop_block *block)
{
    return (iop_controllers *)(void *)block;
}

static inline const iop_controllers *iop_const_controllers_of(const iop_block *block)
{
    return (const iop_controllers *)(const void *)block;
}

static inline float iop_controller_real(int64_t fixed)
{
    return (float)fixed * (1.0F / IOP_FIXED_ONE);
}

/* Held within what a fixed value can be. */
static inline int64_t iop_controller_fixed(float real)
{
    const float most = (float)IOP_FIXED_MOST / 2.0F;
    return (int64_t)iop_limit(real * (float)IOP_FIXED_ONE, -most, most);
}

/* `n` is a channel, from 0. */

/* controller_settings.c */

/* The analogue inputs if they have this channel, or NULL. */
iop_block *iop_controller_inputs(const iop_controllers *self, unsigned n);
int64_t iop_controller_initial(const iop_block *block, uint8_t field, unsigned n);
iop_abort iop_controller_check(const iop_block *block, uint8_t field, unsigned n, int64_t value);

/* Against other settings. It is the table's to call, since a load must not depend on its order. */
iop_abort iop_controller_cross_check(const iop_block *block, uint8_t field, unsigned n,
                                     int64_t value);

/* The milliseconds in a unit of time; 0 if it is none. */
uint32_t iop_controller_unit_ms(uint32_t unit);

/* Brings the loop up to date with the settings and the span. False if it was. */
bool iop_controller_prepare(iop_controllers *self, unsigned n);

/* controller_set_point.c */

/* When control begins: the soft start, and a ramp from the present value. */
void iop_controller_begin_set_point(iop_controllers *self, unsigned n, bool may_be_soft);
void iop_controller_move_set_point(iop_controllers *self, unsigned n, uint32_t elapsed_us);

/* controller_tuning.c */

/* The only way to the tuner, so that the linker can drop it. */
struct iop_tuning_method {
    /* Starts or continues the experiment, and gives its output. */
    float (*step)(iop_controllers *self, unsigned n, uint32_t elapsed_us);
};

void iop_controller_end_tuning(iop_controllers *self, unsigned n, uint8_t failure);

/* controller_cycle.c */

uint16_t iop_controller_status(const iop_controllers *self, unsigned n);

/* Forgets all that the loop was doing. The next cycle starts it again if it is on. */
void iop_controller_rest(iop_controllers *self, unsigned n);
uint64_t iop_controllers_advance(iop_block *block, bool sync);
void iop_controllers_announce(iop_block *block);

#endif
