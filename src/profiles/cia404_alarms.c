/* The alarm block of CiA 404. */
#include "../blocks/alarm_fixed.h"
#include "cia404_rows.h"

#include <ioprofile/cia404.h>
#include <ioprofile/map.h>

enum {
    LINKED_DIGITS = 1
};

/* clang-format off */
static const iop_row rows[] = {
    /*       index   type  access            value */
    X_FAMILY(0x500,        RW | PDO,         ALARM_INPUT, .view = LINKED_DIGITS),
    FAMILY(  0x6503, U32,  RW | STORE,       ALARM_LINK),
    X_FAMILY(0x504,        RW | STORE,       ALARM_ALTERNATE, .view = LINKED_DIGITS),
    FAMILY(  0x6505, U32,  RW | STORE,       ALARM_ALTERNATE_LINK),
    FAMILY(  0x6506, U8,   RW | STORE,       ALARM_FAULT_MODE),
    FAMILY(  0x6507, BOOL, RW | STORE,       ALARM_FAULT_STATE),
    FAMILY(  0x6508, U8,   RW | STORE,       ALARM_TYPE),
    FAMILY(  0x6509, U8,   RW | STORE,       ALARM_ACTION),
    X_FAMILY(0x50A,        RW | PDO | STORE, ALARM_LEVEL, .view = LINKED_DIGITS),
    X_FAMILY(0x50B,        RW | STORE,       ALARM_HYSTERESIS, .view = LINKED_DIGITS),
    FAMILY(  0x650C, U8,   RW | STORE,       ALARM_OR_GROUP),
    FAMILY(  0x650D, BOOL, RO | PDO,         ALARM_STATE),
    FAMILY(  0x650E, BOOL, WO,               ALARM_RESET),
    ARRAY(   0x6600, U8,   RO | PDO,         ALARM_STATES),
    ARRAY(   0x6601, U8,   RO | PDO,         ALARM_UPPER_STATES),
    VAR(     0x6602, BOOL, RO | PDO,         ALARM_ANY),
    VAR(     0x6603, U8,   RO | PDO,         ALARM_OR_STATES),
    VAR(     0x6610, BOOL, WO | PDO,         ALARM_RESET_ALL),
    ARRAY(   0x6611, U8,   WO | PDO,         ALARM_RESETS),
    ARRAY(   0x6612, U8,   WO | PDO,         ALARM_UPPER_RESETS),
    /* Not of the profile, and therefore in the manufacturer's area. */
    FAMILY(  0x5500, U32,  RW | STORE,       ALARM_DELAY),
    FAMILY(  0x5501, BOOL, RW | STORE,       ALARM_INVERTED),
    FAMILY(  0x5502, BOOL, RW | STORE,       ALARM_STARTS_QUIET),
    VAR(     0x5600, U16,  RO | PDO,         ALARM_INTERNAL_STATES),
};
/* clang-format on */

/* Those of the linked input, or else of the channel's own process value, or else none. */
static unsigned digits_of(const iop_block *block, unsigned n)
{
    const iop_fixed_alarms *alarms = (const void *)block;
    const uint32_t own = IOP_LINK(ALARM_DEFAULT_INPUT, n % block->channel_count + 1, 0);
    return iop_link_digits(block->dictionary, alarms->link[n], own);
}

static int64_t show(const iop_block *block, const iop_row *row, unsigned n, int64_t stored)
{
    return iop_cia404_show_with(row->type, digits_of(block, n), stored);
}

static iop_abort take(const iop_block *block, const iop_row *row, unsigned n, int64_t *value)
{
    return iop_cia404_take_with(row->type, digits_of(block, n), value);
}

const iop_table *iop_cia404_alarms(void)
{
    static const iop_table table = {
        CIA404_TABLE(CIA404_ALARMS),
        .behaviour = &iop_fixed_alarms_class,
        ROWS(rows),
        .most_channels = CIA404_MOST_CHANNELS,
        .most_members = 16,
        .show = show,
        .take = take,
    };
    return &table;
}
