/* The digital inputs and outputs of CiA 401. */
#include "../blocks/digital_block.h"
#include "cia401_rows.h"

#include <ioprofile/cia401.h>

/*
 * A setting of each line, in all four widths. Only the widest reaches every line, so it comes
 * first and is the one that is saved.
 */
#define VIEWS(by_8, by_1, by_16, by_32, ...)                                                       \
    LINES_32(by_32, SETTING, __VA_ARGS__), LINES_16(by_16, SETTING, __VA_ARGS__),                  \
        LINES_8(by_8, SETTING, __VA_ARGS__), BANKS(by_1, SETTING, __VA_ARGS__)

/* The same for what is not saved. The default PDOs carry the first. */
#define STATES(by_8, by_1, by_16, by_32, ...)                                                      \
    LINES_8(by_8, __VA_ARGS__), BANKS(by_1, __VA_ARGS__), LINES_16(by_16, __VA_ARGS__),            \
        LINES_32(by_32, __VA_ARGS__)

/* clang-format off */
static const iop_row input_rows[] = {
    /*     8       1       16      32 lines */
    STATES(0x6000, 0x6020, 0x6100, 0x6120, RO | PDO, DIGITAL_STATE),
    VIEWS( 0x6002, 0x6030, 0x6102, 0x6122, DIGITAL_POLARITY),
    VIEWS( 0x6003, 0x6038, 0x6103, 0x6123, DIGITAL_FILTER),
    VIEWS( 0x6006, 0x6050, 0x6106, 0x6126, DIGITAL_ANY_CHANGE, .initial = 1),
    VIEWS( 0x6007, 0x6060, 0x6107, 0x6127, DIGITAL_RISING),
    VIEWS( 0x6008, 0x6070, 0x6108, 0x6128, DIGITAL_FALLING),
    VAR(   0x6005, BOOL, RW | STORE,       DIGITAL_ENABLE, .initial = 1),
};

#define OUTPUT_ROWS                                                                                \
    STATES(0x6200, 0x6220, 0x6300, 0x6320, RW | PDO, DIGITAL_STATE),                               \
    VIEWS( 0x6202, 0x6240, 0x6302, 0x6322, DIGITAL_POLARITY),                                      \
    VIEWS( 0x6206, 0x6250, 0x6306, 0x6326, DIGITAL_ERROR_MODE, .initial = 1),                      \
    VIEWS( 0x6207, 0x6260, 0x6307, 0x6327, DIGITAL_ERROR_VALUE)

static const iop_row v30_output_rows[] = {
    OUTPUT_ROWS,
    VIEWS( 0x6208, 0x6270, 0x6308, 0x6328, DIGITAL_FILTER, .initial = 1),
};

static const iop_row v14_output_rows[] = {
    OUTPUT_ROWS,
    VIEWS( 0x6208, 0x6270, 0x6308, 0x6328, DIGITAL_FILTER),
    STATES(0x6201, 0x6230, 0x6301, 0x6321, RW | PDO, DIGITAL_TOGGLE),
};
/* clang-format on */

static const iop_digital_edition v14 = {32 * CIA401_V14_MOST_SUBS, DIGITAL_DELAYS};

const iop_table *iop_cia401_digital_inputs(void)
{
    static const iop_digital_edition v30 = {32 * CIA401_V30_MOST_SUBS, DIGITAL_DELAYS};
    static const iop_table table = {CIA401_TABLE(V30, CIA401_DIGITAL_INPUTS),
                                    .behaviour = &iop_digital_inputs_class, ROWS(input_rows),
                                    .edition = &v30};
    return &table;
}

const iop_table *iop_cia401_digital_outputs(void)
{
    static const iop_digital_edition v30 = {32 * CIA401_V30_MOST_SUBS, DIGITAL_ADMITS};
    static const iop_table table = {CIA401_TABLE(V30, CIA401_DIGITAL_OUTPUTS),
                                    .behaviour = &iop_digital_outputs_class, ROWS(v30_output_rows),
                                    .edition = &v30};
    return &table;
}

const iop_table *iop_cia401_v14_digital_inputs(void)
{
    static const iop_table table = {CIA401_TABLE(V14, CIA401_DIGITAL_INPUTS),
                                    .behaviour = &iop_digital_inputs_class, ROWS(input_rows),
                                    .edition = &v14};
    return &table;
}

const iop_table *iop_cia401_v14_digital_outputs(void)
{
    static const iop_table table = {CIA401_TABLE(V14, CIA401_DIGITAL_OUTPUTS),
                                    .behaviour = &iop_digital_outputs_class, ROWS(v14_output_rows),
                                    .edition = &v14};
    return &table;
}
