/* The analogue input block of CiA 404. */
#include "../blocks/measuring_block.h"
#include "cia404_rows.h"

#include <ioprofile/cia404.h>

#define COUNTS .view = NO_DIGITS
#define SCALED .view = DIGITS(MEASURING_DIGITS)

/* clang-format off */
static const iop_row rows[] = {
    /*      index   type  access            value */
    X_ARRAY( 0x100,       RO | PDO,         MEASURING_FIELD_VALUE,     COUNTS),
    X_ARRAY( 0x103,       RW | STORE,       MEASURING_FIELD_DELTA,     COUNTS),
    ARRAY(  0x6110, U16,  RW | PDO | STORE, MEASURING_SENSOR_TYPE),
    ARRAY(  0x6112, U8,   RW | PDO | STORE, MEASURING_MODE,            .initial = 1),
    ARRAY(  0x6114, U32,  RW | PDO | STORE, MEASURING_PERIOD),
    X_ARRAY( 0x120,       RW | STORE,       MEASURING_FIELD_1,         COUNTS),
    X_ARRAY( 0x121,       RW | STORE,       MEASURING_VALUE_1,         SCALED),
    X_ARRAY( 0x122,       RW | STORE,       MEASURING_FIELD_2,         COUNTS),
    X_ARRAY( 0x123,       RW | STORE,       MEASURING_VALUE_2,         SCALED),
    X_ARRAY( 0x124,       RW | STORE,       MEASURING_INPUT_OFFSET,    SCALED),
    ARRAY(  0x6125, U32,  WO,               MEASURING_AUTOZERO),
    ARRAY(  0x6126, F32,  RW | STORE,       MEASURING_FACTOR),
    ARRAY(  0x6127, F32,  RW | STORE,       MEASURING_SCALING_OFFSET,  SCALED),
    X_ARRAY( 0x130,       RO | PDO,         MEASURING_PROCESS_VALUE,   SCALED),
    ARRAY(  0x6131, U32,  RW | STORE,       MEASURING_UNIT),
    ARRAY(  0x6132, U8,   RW | STORE,       MEASURING_DIGITS),
    X_ARRAY( 0x133,       RW | STORE,       MEASURING_DELTA,           SCALED),
    X_ARRAY( 0x134,       RW | STORE,       MEASURING_LOWER_LIMIT,     SCALED),
    X_ARRAY( 0x135,       RW | STORE,       MEASURING_UPPER_LIMIT,     SCALED),
    X_ARRAY( 0x136,       RW | STORE,       MEASURING_HYSTERESIS,      SCALED),
    X_ARRAY( 0x138,       RW | STORE,       MEASURING_TARE,            SCALED),
    ARRAY(  0x6139, U32,  WO,               MEASURING_AUTOTARE),
    X_ARRAY( 0x140,       RO | PDO,         MEASURING_NET_VALUE,       SCALED),
    X_ARRAY( 0x143,       RW | STORE,       MEASURING_NET_DELTA,       SCALED),
    X_ARRAY( 0x144,       RW | STORE,       MEASURING_NET_LOWER_LIMIT, SCALED),
    X_ARRAY( 0x145,       RW | STORE,       MEASURING_NET_UPPER_LIMIT, SCALED),
    X_ARRAY( 0x148,       RW | STORE,       MEASURING_SPAN_START,      SCALED),
    X_ARRAY( 0x149,       RW | STORE,       MEASURING_SPAN_END,        SCALED),
    ARRAY(  0x6150, U8,   RO | PDO,         MEASURING_STATUS),
    ARRAY(  0x6160, U8,   WO | PDO,         MEASURING_CONTROL),
    ARRAY(  0x6161, U8,   RW | STORE,       MEASURING_CONTROL_MASK),
    ARRAY(  0x61A0, U8,   RW | STORE,       MEASURING_FILTER_TYPE),
    ARRAY(  0x61A1, U8,   RW | STORE,       MEASURING_FILTER_CONSTANT, .initial = 1),
};
/* clang-format on */

static iop_abort take(const iop_block *block, const iop_row *row, unsigned element, int64_t *value)
{
    const iop_abort refusal = iop_cia404_take(block, row, element, value);
    return refusal != IOP_ABORT_NONE ? refusal
                                     : iop_measuring_check_span(block, row->field, element, *value);
}

const iop_table *iop_cia404_measuring(void)
{
    static const iop_table table = {
        CIA404_TABLE(CIA404_ANALOG_INPUTS),
        ROWS(rows),
        .behaviour = &iop_measuring_class,
        .most_channels = CIA404_MOST_CHANNELS,
        .digits = iop_cia404_digits,
        .show = iop_cia404_show,
        .take = take,
    };
    return &table;
}
