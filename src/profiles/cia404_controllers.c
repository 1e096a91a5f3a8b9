/* The controller block of CiA 404. The objects at 54xxh are ours. */
#include "../blocks/controller_block.h"
#include "../signal/integers.h"
#include "cia404_rows.h"

#include <ioprofile/cia404.h>

/* Besides DIGITS(): views whose digits are fixed, and one that only compares two settings. */
enum {
    VIEW_TENTHS = 0xFD,
    VIEW_THOUSANDTHS = 0xFE,
    VIEW_PLAIN = 0xFF
};

#define SCALED      .view = DIGITS(CONTROLLER_DIGITS)
#define PID_TIME    .view = DIGITS(CONTROLLER_PID_DIGITS)
#define PULSE_TIME  .view = DIGITS(CONTROLLER_PULSE_DIGITS)
#define TENTHS      .view = VIEW_TENTHS
#define THOUSANDTHS .view = VIEW_THOUSANDTHS
#define ORDERED     .view = VIEW_PLAIN

/* clang-format off */
static const iop_row rows[] = {
    /*      index   type  access            value */
    X_ARRAY( 0x400,       RO | PDO,         CONTROLLER_VALUE,             SCALED),
    X_ARRAY( 0x401,       RO | PDO,         CONTROLLER_SET_POINT,         SCALED),
    X_ARRAY( 0x402,       RW | PDO | STORE, CONTROLLER_SET_POINT_1,       SCALED),
    X_ARRAY( 0x403,       RW | PDO | STORE, CONTROLLER_SET_POINT_2,       SCALED),
    X_ARRAY( 0x404,       RW | STORE,       CONTROLLER_LOWEST_SET_POINT,  SCALED),
    X_ARRAY( 0x405,       RW | STORE,       CONTROLLER_HIGHEST_SET_POINT, SCALED),
    ARRAY(  0x6406, U32,  RW | STORE,       CONTROLLER_UNIT),
    ARRAY(  0x6407, U8,   RW | STORE,       CONTROLLER_DIGITS),
    ARRAY(  0x6410, I16,  RO | PDO,         CONTROLLER_OUTPUT,            TENTHS),
    ARRAY(  0x6412, I16,  RW | PDO | STORE, CONTROLLER_MANUAL_OUTPUT),
    ARRAY(  0x6413, I16,  RW | STORE,       CONTROLLER_LOWEST_OUTPUT,     ORDERED),
    ARRAY(  0x6414, I16,  RW | STORE,       CONTROLLER_HIGHEST_OUTPUT,    ORDERED),
    ARRAY(  0x6420, BOOL, RW | PDO | STORE, CONTROLLER_SECOND_SET_POINT),
    ARRAY(  0x6421, BOOL, RW | PDO | STORE, CONTROLLER_MANUAL),
    ARRAY(  0x6422, BOOL, RW | PDO | STORE, CONTROLLER_OFF,               .initial = 1),
    ARRAY(  0x6423, U8,   RW | PDO | STORE, CONTROLLER_MODE),
    ARRAY(  0x6424, BOOL, RW | PDO,         CONTROLLER_TUNE),
    ARRAY(  0x6425, U8,   RW | PDO,         CONTROLLER_CONTROL,           .initial = 1),
    ARRAY(  0x6426, U8,   RW | STORE,       CONTROLLER_CONTROL_MASK),
    ARRAY(  0x6427, U16,  RO | PDO,         CONTROLLER_STATUS),
    X_ARRAY( 0x430,       RW | STORE,       CONTROLLER_SHORTEST_PULSE_1,  PULSE_TIME),
    X_ARRAY( 0x431,       RW | STORE,       CONTROLLER_SHORTEST_PULSE_2,  PULSE_TIME),
    ARRAY(  0x6434, U32,  RW | STORE,       CONTROLLER_PULSE_UNIT),
    ARRAY(  0x6435, U8,   RW | STORE,       CONTROLLER_PULSE_DIGITS,      .initial = 2),
    X_ARRAY( 0x440,       RW | STORE,       CONTROLLER_NEUTRAL_ZONE_1,    TENTHS),
    X_ARRAY( 0x441,       RW | STORE,       CONTROLLER_NEUTRAL_ZONE_2,    TENTHS),
    X_ARRAY( 0x450,       RW | STORE,       CONTROLLER_BAND_1,            TENTHS),
    X_ARRAY( 0x451,       RW | STORE,       CONTROLLER_BAND_2,            TENTHS),
    X_ARRAY( 0x452,       RW | STORE,       CONTROLLER_RESET_TIME_1,      PID_TIME),
    X_ARRAY( 0x453,       RW | STORE,       CONTROLLER_RESET_TIME_2,      PID_TIME),
    X_ARRAY( 0x454,       RW | STORE,       CONTROLLER_RATE_TIME_1,       PID_TIME),
    X_ARRAY( 0x455,       RW | STORE,       CONTROLLER_RATE_TIME_2,       PID_TIME),
    X_ARRAY( 0x456,       RW | STORE,       CONTROLLER_CYCLE_1,           PID_TIME),
    X_ARRAY( 0x457,       RW | STORE,       CONTROLLER_CYCLE_2,           PID_TIME),
    ARRAY(  0x6458, U32,  RW | STORE,       CONTROLLER_PID_UNIT),
    ARRAY(  0x6459, U8,   RW | STORE,       CONTROLLER_PID_DIGITS,        .initial = 1),

    ARRAY(IOP_INDEX_HEATING,              BOOL, RO | PDO,   CONTROLLER_SWITCH_1),
    ARRAY(IOP_INDEX_COOLING,              BOOL, RO | PDO,   CONTROLLER_SWITCH_2),
    ARRAY(IOP_INDEX_HEATING_BYTE,         U8,   RO,         CONTROLLER_SWITCH_BYTE_1),
    ARRAY(IOP_INDEX_COOLING_BYTE,         U8,   RO,         CONTROLLER_SWITCH_BYTE_2),
    ARRAY(IOP_INDEX_RAMP_UP,              I32,  RW | STORE, CONTROLLER_RAMP_UP,   THOUSANDTHS),
    ARRAY(IOP_INDEX_RAMP_DOWN,            I32,  RW | STORE, CONTROLLER_RAMP_DOWN, THOUSANDTHS),
    ARRAY(IOP_INDEX_SET_POINT_WEIGHT,     U8,   RW | STORE, CONTROLLER_WEIGHT,    .initial = 100),
    ARRAY(IOP_INDEX_MANUAL_ON_FAULT,      BOOL, RW | STORE, CONTROLLER_MANUAL_ON_FAULT),
    ARRAY(IOP_INDEX_SOFT_START,           BOOL, RW | STORE, CONTROLLER_SOFT_START),
    ARRAY(IOP_INDEX_SOFT_START_LIMIT,     I16,  RW | STORE, CONTROLLER_SOFT_LIMIT),
    ARRAY(IOP_INDEX_SOFT_START_SET_POINT, I32,  RW | STORE, CONTROLLER_SOFT_SET_POINT, SCALED),
    ARRAY(IOP_INDEX_SOFT_START_HOLD,      U16,  RW | STORE, CONTROLLER_SOFT_HOLD),
};
/* clang-format on */

/* Times are kept in seconds. This is the unit that a row shows; 1000 for all other values. */
static uint32_t unit_ms(const iop_block *block, const iop_row *row, unsigned n)
{
    const iop_controllers *self = iop_const_controllers_of(block);
    if (row->view == DIGITS(CONTROLLER_PID_DIGITS)) {
        return iop_controller_unit_ms(self->pid_unit[n]);
    }
    return row->view == DIGITS(CONTROLLER_PULSE_DIGITS)
               ? iop_controller_unit_ms(self->pulse_unit[n])
               : 1000;
}

static unsigned fixed_digits(const iop_row *row)
{
    return row->view == VIEW_TENTHS ? 1 : 3;
}

/* A link has a time in seconds, which take three digits more than ms and two fewer than minutes. */
static unsigned digits(const iop_block *block, const iop_row *row, unsigned n)
{
    if (row->view >= VIEW_TENTHS) {
        return fixed_digits(row);
    }
    const uint32_t unit = unit_ms(block, row, n);
    const int shift = unit < 1000 ? 3 : -2;
    const int shown = (int)iop_cia404_digits(block, row, n);
    return (unsigned)iop_clamp(unit == 1000 ? shown : shown + shift, 0, IOP_FIXED_DIGITS);
}

static int64_t show(const iop_block *block, const iop_row *row, unsigned n, int64_t stored)
{
    if (row->view >= VIEW_TENTHS) {
        return row->view == VIEW_PLAIN ? stored
                                       : iop_cia404_show_with(row->type, fixed_digits(row), stored);
    }
    const uint32_t unit = unit_ms(block, row, n);
    return iop_cia404_show(block, row, n,
                           unit == 1000 ? stored : iop_fixed_scale(stored, 1000, unit));
}

static iop_abort take(const iop_block *block, const iop_row *row, unsigned n, int64_t *value)
{
    iop_abort refusal = IOP_ABORT_NONE;
    if (row->view < VIEW_TENTHS) {
        refusal = iop_cia404_take(block, row, n, value);
    } else if (row->view != VIEW_PLAIN) {
        refusal = iop_cia404_take_with(row->type, fixed_digits(row), value);
    }
    const uint32_t unit = unit_ms(block, row, n);
    if (refusal == IOP_ABORT_NONE && unit != 1000) {
        *value = iop_fixed_scale(*value, unit, 1000);
    }
    return refusal != IOP_ABORT_NONE ? refusal
                                     : iop_controller_cross_check(block, row->field, n, *value);
}

const iop_table *iop_cia404_controllers(void)
{
    static const iop_controller_edition edition = {.input_indices = {0x6130, 0x6F50}};
    static const iop_table table = {
        CIA404_TABLE(CIA404_CONTROLLERS),
        ROWS(rows),
        .behaviour = &iop_controllers_class,
        .most_channels = CIA404_MOST_CHANNELS,
        .edition = &edition,
        .digits = digits,
        .show = show,
        .take = take,
    };
    return &table;
}
