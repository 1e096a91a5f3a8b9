/* The digital input and output blocks of CiA 404. */
#include "../blocks/digital_block.h"
#include "cia404_rows.h"

#include <ioprofile/cia404.h>

/* clang-format off */
static const iop_row input_rows[] = {
    /*      index   access      value */
    LINES_8(0x6000, RO | PDO,   DIGITAL_STATE),
    LINES_8(0x6002, RW | STORE, DIGITAL_POLARITY),
    LINES_1(0x6020, RO | PDO,   DIGITAL_STATE),
    LINES_1(0x6030, RW | STORE, DIGITAL_POLARITY),
};

static const iop_row output_rows[] = {
    /*      index   access      value */
    LINES_8(0x6200, RW | PDO,   DIGITAL_STATE),
    LINES_8(0x6202, RW | STORE, DIGITAL_POLARITY),
    LINES_8(0x6206, RW | STORE, DIGITAL_ERROR_MODE, .initial = 1),
    LINES_8(0x6207, RW | STORE, DIGITAL_ERROR_VALUE),
    LINES_1(0x6220, RW | PDO,   DIGITAL_STATE),
    LINES_1(0x6240, RW | STORE, DIGITAL_POLARITY),
    LINES_1(0x6250, RW | STORE, DIGITAL_ERROR_MODE, .initial = 1),
    LINES_1(0x6260, RW | STORE, DIGITAL_ERROR_VALUE),

    /*  shape              index   type access      value */
    ROW(IOP_SHAPE_LINES_8, 0x6210, U32, RW | STORE, DIGITAL_GROUP_LINK),
    ROW(IOP_SHAPE_LINES_1, 0x6280, U32, RW | STORE, DIGITAL_LINE_LINK),
};
/* clang-format on */

const iop_table *iop_cia404_digital_inputs(void)
{
    static const iop_digital_edition edition = {8 * CIA404_MOST_CHANNELS, DIGITAL_DELAYS};
    static const iop_table table = {CIA404_TABLE(CIA404_DIGITAL_INPUTS),
                                    .behaviour = &iop_digital_inputs_class, ROWS(input_rows),
                                    .most_channels = CIA404_MOST_CHANNELS, .edition = &edition};
    return &table;
}

const iop_table *iop_cia404_digital_outputs(void)
{
    static const iop_digital_edition edition = {8 * CIA404_MOST_CHANNELS, DIGITAL_UNFILTERED};
    static const iop_table table = {CIA404_TABLE(CIA404_DIGITAL_OUTPUTS),
                                    .behaviour = &iop_linked_outputs_class, ROWS(output_rows),
                                    .most_channels = CIA404_MOST_CHANNELS, .edition = &edition};
    return &table;
}
