/* The analogue output block of CiA 404. */
#include "../blocks/actuator_block.h"
#include "cia404_rows.h"

#include <ioprofile/cia404.h>

#define COUNTS .view = NO_DIGITS
#define SCALED .view = DIGITS(ACTUATOR_DIGITS)

/* clang-format off */
static const iop_row rows[] = {
    /*      index   type  access      value */
    X_ARRAY( 0x300,       RW | PDO,   ACTUATOR_PROCESS_VALUE, SCALED),
    ARRAY(  0x6301, U32,  RW | STORE, ACTUATOR_UNIT),
    ARRAY(  0x6302, U8,   RW | STORE, ACTUATOR_DIGITS),
    ARRAY(  0x6303, U32,  RW | STORE, ACTUATOR_LINK),
    ARRAY(  0x6310, U16,  RW | STORE, ACTUATOR_TYPE),
    X_ARRAY( 0x320,       RW | STORE, ACTUATOR_VALUE_1,       SCALED),
    X_ARRAY( 0x321,       RW | STORE, ACTUATOR_FIELD_1,       COUNTS),
    X_ARRAY( 0x322,       RW | STORE, ACTUATOR_VALUE_2,       SCALED),
    X_ARRAY( 0x323,       RW | STORE, ACTUATOR_FIELD_2,       COUNTS),
    X_ARRAY( 0x330,       RW | PDO,   ACTUATOR_FIELD_VALUE,   COUNTS),
    ARRAY(  0x6331, U32,  RW | STORE, ACTUATOR_FIELD_UNIT),
    ARRAY(  0x6332, U8,   CONST,      IOP_NO_FIELD,           .initial = 0),
    ARRAY(  0x6340, U8,   RW | STORE, ACTUATOR_FAULT_MODE,    .initial = 1),
    X_ARRAY( 0x341,       RW | STORE, ACTUATOR_FAULT_VALUE,   COUNTS),
};
/* clang-format on */

const iop_table *iop_cia404_actuators(void)
{
    static const iop_table table = {
        CIA404_TABLE(CIA404_ANALOG_OUTPUTS),
        ROWS(rows),
        .behaviour = &iop_actuators_class,
        .most_channels = CIA404_MOST_CHANNELS,
        .digits = iop_cia404_digits,
        .show = iop_cia404_show,
        .take = iop_cia404_take,
    };
    return &table;
}
