/* The analogue inputs and outputs of CiA 401. */
#include "../blocks/analog_block.h"
#include "cia401_rows.h"

#include <ioprofile/cia401.h>

enum {
    LIMITS_AND_DELTA = 0x07,
    INPUT_ERROR_CLASS = 3
};

/* One setting at two indices. */
#define TWINS(integer_index, type, real_index, ...)                                                \
    ARRAY(integer_index, type, SETTING, __VA_ARGS__), ARRAY(real_index, F32, SETTING, __VA_ARGS__)

/* clang-format off */
#define INPUT_ROWS(type_16, type_32)                                                               \
    ARRAY(   0x6401, type_16, RO | PDO,   ANALOG_WORD),                                            \
    ARRAY(   0x6400, I8,      RO | PDO,   ANALOG_WORD, .view = AS_VALUE),                          \
    ARRAY(   0x6402, type_32, RO | PDO,   ANALOG_WORD, .view = AS_VALUE),                          \
    ARRAY(   0x6403, F32,     RO | PDO,   ANALOG_WORD, .view = AS_VALUE),                          \
    ARRAY(   0x6404, I32,     RO | PDO,   ANALOG_WORD, .view = AS_COUNTS),                         \
    ARRAY(   0x6421, U8,      SETTING,    ANALOG_TRIGGERS, .initial = LIMITS_AND_DELTA),           \
    LINES_32(0x6422,          RO | PDO,   ANALOG_SOURCE),                                          \
    VAR(     0x6423, BOOL,    RW | STORE, ANALOG_ENABLE)

#define OUTPUT_ROWS(type_16, type_32)                                                              \
    ARRAY(0x6411, type_16, RW | PDO, ANALOG_WORD),                                                 \
    ARRAY(0x6410, I8,      RW | PDO, ANALOG_COUNTS, .view = AS_VALUE),                             \
    ARRAY(0x6412, type_32, RW | PDO, ANALOG_COUNTS, .view = AS_VALUE),                             \
    ARRAY(0x6413, F32,     RW | PDO, ANALOG_COUNTS, .view = AS_VALUE),                             \
    ARRAY(0x6414, I32,     RW | PDO, ANALOG_COUNTS, .view = AS_COUNTS),                            \
    ARRAY(0x6443, U8,      SETTING,  ANALOG_ERROR_MODE, .initial = 1)

static const iop_row v30_input_rows[] = {
    INPUT_ROWS(I16, I32),
    TWINS(0x6424, I32, 0x6429,     ANALOG_UPPER,  .view = AS_SIGNED),
    TWINS(0x6425, I32, 0x642A,     ANALOG_LOWER,  .view = AS_SIGNED),
    TWINS(0x6426, U32, 0x642B,     ANALOG_DELTA,  .view = AS_UNSIGNED),
    TWINS(0x6427, U32, 0x642C,     ANALOG_FALL,   .view = AS_UNSIGNED),
    TWINS(0x6428, U32, 0x642D,     ANALOG_RISE,   .view = AS_UNSIGNED),
    TWINS(0x6431, I32, 0x642E,     ANALOG_OFFSET, .view = AS_SIGNED),
    TWINS(0x6432, I32, 0x642F,     ANALOG_SCALE,  .view = AS_SIGNED, .initial = 1),
    ARRAY(0x6430, U32, RW | STORE, ANALOG_SIGNAL),
};

static const iop_row v30_output_rows[] = {
    OUTPUT_ROWS(I16, I32),
    TWINS(0x6444, I32, 0x6445,     ANALOG_ERROR_VALUE, .view = AS_SIGNED),
    TWINS(0x6446, I32, 0x6441,     ANALOG_OFFSET,      .view = AS_SIGNED),
    TWINS(0x6447, I32, 0x6442,     ANALOG_SCALE,       .view = AS_SIGNED, .initial = 1),
    ARRAY(0x6450, U32, RW | STORE, ANALOG_SIGNAL),
};

static const iop_row v14_input_rows[] = {
    INPUT_ROWS(U16, U32),
    ARRAY(0x6420, U16, RW | STORE, ANALOG_SIGNAL),
    ARRAY(0x6424, U32, SETTING,    ANALOG_UPPER,           .view = AS_WRITTEN),
    ARRAY(0x6425, U32, SETTING,    ANALOG_LOWER,           .view = AS_WRITTEN),
    ARRAY(0x6426, U32, SETTING,    ANALOG_DELTA,           .view = AS_WRITTEN),
    ARRAY(0x6427, U32, SETTING,    ANALOG_FALL,            .view = AS_WRITTEN),
    ARRAY(0x6428, U32, SETTING,    ANALOG_RISE,            .view = AS_WRITTEN),
    ARRAY(0x6429, F32, SETTING,    ANALOG_CONVERTED_UPPER, .view = AS_WRITTEN),
    ARRAY(0x642A, F32, SETTING,    ANALOG_CONVERTED_LOWER, .view = AS_WRITTEN),
    ARRAY(0x642B, F32, SETTING,    ANALOG_CONVERTED_DELTA, .view = AS_WRITTEN),
    ARRAY(0x642C, F32, SETTING,    ANALOG_CONVERTED_FALL,  .view = AS_WRITTEN),
    ARRAY(0x642D, F32, SETTING,    ANALOG_CONVERTED_RISE,  .view = AS_WRITTEN),
    ARRAY(0x642E, F32, SETTING,    ANALOG_OFFSET,          .view = AS_SIGNED),
    ARRAY(0x642F, F32, SETTING,    ANALOG_SCALE,           .view = AS_SIGNED, .initial = 1),
};

static const iop_row v14_output_rows[] = {
    OUTPUT_ROWS(U16, U32),
    ARRAY(0x6440, U16, RW | STORE, ANALOG_SIGNAL),
    ARRAY(0x6441, F32, SETTING,    ANALOG_OFFSET,                .view = AS_SIGNED),
    ARRAY(0x6442, F32, SETTING,    ANALOG_SCALE,                 .view = AS_SIGNED, .initial = 1),
    ARRAY(0x6444, U32, SETTING,    ANALOG_ERROR_VALUE,           .view = AS_WRITTEN),
    ARRAY(0x6445, F32, SETTING,    ANALOG_CONVERTED_ERROR_VALUE, .view = AS_SIGNED),
};
/* clang-format on */

#define INPUTS(version)                                                                            \
    CIA401_TABLE(version, CIA401_ANALOG_INPUTS), .behaviour = &iop_analog_inputs_class,            \
                                                 .show = iop_cia401_show, .take = iop_cia401_take
#define OUTPUTS(version)                                                                           \
    CIA401_TABLE(version, CIA401_ANALOG_OUTPUTS), .behaviour = &iop_analog_outputs_class,          \
                                                  .show = iop_cia401_show, .take = iop_cia401_take

const iop_table *iop_cia401_analog_inputs(void)
{
    static const iop_analog_edition v30 = {
        .last_setting = ANALOG_RISE,
        .error_class = INPUT_ERROR_CLASS,
        .warns = true,
        .interrupts = iop_interrupts_on_limit_and_delta,
    };
    static const iop_table table = {INPUTS(V30), ROWS(v30_input_rows), .edition = &v30};
    return &table;
}

const iop_table *iop_cia401_analog_outputs(void)
{
    static const iop_analog_edition v30 = {.last_setting = ANALOG_ERROR_VALUE};
    static const iop_table table = {OUTPUTS(V30), ROWS(v30_output_rows), .edition = &v30};
    return &table;
}

const iop_table *iop_cia401_v14_analog_inputs(void)
{
    static const int16_t starts[] = {0, INT16_MIN, 0, -0x1999, -0x0CCC, 0, 0, -2730, 0};
    static const iop_analog_edition v14 = {
        .last_setting = ANALOG_CONVERTED_RISE,
        .compares_readings = true,
        .has_unsigned_words = true,
        .defined_ranges = 0x01FF,
        .range_starts = starts,
        .ranges = &iop_analog_ranges,
        .interrupts = iop_interrupts_on_any_trigger,
    };
    static const iop_table table = {INPUTS(V14), ROWS(v14_input_rows), .edition = &v14};
    return &table;
}

const iop_table *iop_cia401_v14_analog_outputs(void)
{
    static const int16_t starts[] = {0, INT16_MIN, 0, INT16_MIN, 0, 0x1999, 0, -2730, 0};
    static const iop_analog_edition v14 = {
        .last_setting = ANALOG_CONVERTED_ERROR_VALUE,
        .has_inverse_scale = true,
        .has_unsigned_words = true,
        .defined_ranges = 0x01BF,
        .range_starts = starts,
        .ranges = &iop_analog_ranges,
    };
    static const iop_table table = {OUTPUTS(V14), ROWS(v14_output_rows), .edition = &v14};
    return &table;
}
