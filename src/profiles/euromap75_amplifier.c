/* The device description and analogue input block of EUROMAP 75. */
#include "../blocks/amplifier_block.h"
#include "euromap75_edition.h"
#include "rows.h"

#include <ioprofile/euromap75.h>
#include <ioprofile/map.h>

enum view {
    PROFILE_WORD = 1,
    SENSOR_CODE
};

#define HAS_ALARMS UINT32_C(0x0200)

/* clang-format off */
static const iop_row v12_rows[] = {
    /*    index   type   access            value */
    VAR(  0x6E00, U32,   CONST,            IOP_NO_FIELD, .view = PROFILE_WORD),
    VAR(  0x61E0, U8,    CONST,            AMPLIFIER_CHANNEL_COUNT),
    ARRAY(0x9130, I32,   RO | PDO,         AMPLIFIER_PROCESS_VALUE),
    ARRAY(0x61E1, U32,   CONST,            AMPLIFIER_SENSOR_LIST),
    ARRAY(0x6110, U16,   RW | PDO | STORE, AMPLIFIER_SENSOR_TYPE, .view = SENSOR_CODE),
    ARRAY(0x61E2, U8,    RO | PDO,         AMPLIFIER_DETECTED_TYPE),
    ARRAY(0x9126, I32,   RO | PDO,         AMPLIFIER_SENSITIVITY),
    ARRAY(0x6131, U32,   RW | PDO | STORE, AMPLIFIER_SENSITIVITY_UNIT),
    ARRAY(0x6132, U8,    RW | PDO | STORE, AMPLIFIER_SENSITIVITY_DIGITS),
    ARRAY(0x61E3, U8,    RW | PDO | STORE, AMPLIFIER_RANGE),
    ARRAY(0x6152, U16,   RO | PDO,         AMPLIFIER_STATUS),
    ARRAY(0x6162, U16,   RW | PDO,         AMPLIFIER_CONTROL),
    ARRAY(0x611E, U32,   CONST,            AMPLIFIER_CONVERSION_TIME),
    ARRAY(0x61E4, BYTES, RO,               AMPLIFIER_RANGES),
    /* Not on the bus: these indices only key what a teach-in has learned. */
    ARRAY(0x91EE, I32,   STORE,            AMPLIFIER_LEARNED_PRESSURE),
    ARRAY(0x91EF, I32,   STORE,            AMPLIFIER_LEARNED_TEMPERATURE),
};

static const iop_row v11_rows[] = {
    /*    index   type   access            value */
    VAR(  0x6E00, U32,   FIXED,            IOP_NO_FIELD, .view = PROFILE_WORD),
    VAR(  0x61E0, U8,    FIXED,            AMPLIFIER_CHANNEL_COUNT),
    ARRAY(0x9130, I32,   RO | PDO,         AMPLIFIER_PROCESS_VALUE),
    ARRAY(0x61E1, U32,   FIXED,            AMPLIFIER_SENSOR_LIST),
    ARRAY(0x6110, U8,    RW | PDO | STORE, AMPLIFIER_SENSOR_TYPE),
    ARRAY(0x61E2, U8,    RO | PDO,         AMPLIFIER_DETECTED_TYPE),
    ARRAY(0x9126, I32,   RO | PDO,         AMPLIFIER_SENSITIVITY),
    ARRAY(0x6132, U8,    FIXED | PDO,      AMPLIFIER_CONFIGURED_DIGITS),
    ARRAY(0x61E3, U8,    RW | PDO | STORE, AMPLIFIER_RANGE),
    ARRAY(0x6150, U16,   RO | PDO,         AMPLIFIER_STATUS),
    ARRAY(0x6160, U16,   RW | PDO,         AMPLIFIER_CONTROL),
    ARRAY(0x6114, U32,   FIXED,            AMPLIFIER_CONVERSION_TIME),
    ARRAY(0x61E4, BYTES, RO,               AMPLIFIER_RANGES),
    ARRAY(0x91EE, I32,   STORE,            AMPLIFIER_LEARNED_PRESSURE),
    ARRAY(0x91EF, I32,   STORE,            AMPLIFIER_LEARNED_TEMPERATURE),
};
/* clang-format on */

static int64_t show(const iop_block *block, const iop_row *row, unsigned element, int64_t stored)
{
    (void)element;
    if (row->view == SENSOR_CODE) {
        return stored == IOP_SENSOR_GENERAL ? 0 : stored;
    }
    const iop_euromap75_edition *edition = block->table->edition;
    return edition->profile_word |
           (block->dictionary->blocks[IOP_KIND_ALARMS] != NULL ? HAS_ALARMS : 0);
}

static iop_abort take(const iop_block *block, const iop_row *row, unsigned element, int64_t *code)
{
    (void)block;
    (void)row;
    (void)element;
    if (*code == IOP_SENSOR_GENERAL) {
        return IOP_ABORT_INVALID;
    }
    *code = *code == 0 ? IOP_SENSOR_GENERAL : *code;
    return IOP_ABORT_NONE;
}

/* The profile has no PDOs. Ours carry a channel each. */
static size_t default_mapping(const iop_block *block, uint8_t direction, unsigned number,
                              uint32_t *entries)
{
    const iop_euromap75_edition *edition = block->table->edition;
    if (number > block->channel_count) {
        return 0;
    }
    if (direction == IOP_TO_DEVICE) {
        entries[0] = IOP_LINK(edition->control_index, number, 16);
        return 1;
    }
    entries[0] = IOP_LINK(edition->status_index, number, 16);
    entries[1] = IOP_LINK(0x9130, number, 32);
    return 2;
}

#define AMPLIFIER                                                                                  \
    .behaviour = &iop_amplifier_class, .most_channels = EUROMAP75_MOST_CHANNELS,                   \
    .profile_number = EUROMAP75_NUMBER, .device_type = EUROMAP75_AMPLIFIER_TYPE, .show = show,     \
    .default_mapping = default_mapping

const iop_table *iop_euromap75_amplifier(void)
{
    static const iop_euromap75_edition v12 = {UINT32_C(0x0102014B), 0x6152, 0x6162};
    static const iop_table table = {AMPLIFIER, ROWS(v12_rows), .edition = &v12, .take = take};
    return &table;
}

const iop_table *iop_euromap75_v11_amplifier(void)
{
    static const iop_euromap75_edition v11 = {UINT32_C(0x0100014B), 0x6150, 0x6160};
    static const iop_table table = {AMPLIFIER, ROWS(v11_rows), .edition = &v11};
    return &table;
}
