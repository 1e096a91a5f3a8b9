/* CiA 401 in a file. */
#include "profile.h"

enum {
    DIGITAL_SWITCH = 0x6005,
    DIGITAL_OUTPUT_AREA = 0x6200,
    ANALOG_AREA = 0x6400,
    ANALOG_SWITCH = 0x6423
};

static bool has_any(const eds_file *file, const uint16_t *indices)
{
    while (*indices != 0 && !has_object(file, *indices)) {
        indices++;
    }
    return *indices != 0;
}

static bool is_unsigned(const eds_file *file, unsigned index)
{
    const eds_entry *entry = iop_eds_find(file, index, 1);
    return entry != NULL && iop_eds_type(entry->type).kind == KIND_UNSIGNED;
}

/* Vendors type the limits as they please, so only the values themselves tell the edition. */
const eds_profile *iop_eds_cia401_edition(const eds_file *file)
{
    static const uint16_t dropped[] = {0x6201, 0x6230, 0x6301, 0x6321, 0x6420, 0x6440, 0};
    static const uint16_t added[] = {0x6430, 0x6431, 0x6432, 0x6446, 0x6447, 0x6450, 0x67FF, 0};
    const bool looks_old = has_any(file, dropped) || is_unsigned(file, 0x6401) ||
                           is_unsigned(file, 0x6402) || is_unsigned(file, 0x6411) ||
                           is_unsigned(file, 0x6412);
    return looks_old && !has_any(file, added) ? &iop_eds_cia401_v14 : &iop_eds_cia401;
}

static unsigned block_of(uint16_t index)
{
    if (index < ANALOG_AREA) {
        return index < DIGITAL_OUTPUT_AREA ? DIGITAL_INPUTS : DIGITAL_OUTPUTS;
    }
    const unsigned row = (index - ANALOG_AREA) / 0x10U;
    return row == 1 || row == 4 || row == 5 ? ANALOG_OUTPUTS : ANALOG_INPUTS;
}

/* The values, the limits and the error value. */
static bool is_signed(uint16_t index)
{
    return (index >= ANALOG_AREA && index < 0x6420) || index == 0x6424 || index == 0x6425 ||
           index == 0x6444;
}

/* Counts have 32 bits only where no narrower integer shows them. */
static uint8_t width_of(const eds_file *file, unsigned of_8_bits)
{
    const bool is_narrow = has_object(file, of_8_bits) || has_object(file, of_8_bits + 1);
    return !is_narrow && has_object(file, of_8_bits + 2) ? 32 : 16;
}

/* Without the switch, no master could act on a warning, nor let the file's limits act. */
static uint8_t options_of(const eds_file *file)
{
    static const uint16_t triggers[] = {0x6421, 0x6424, 0x6425, 0x6426, 0x6427, 0x6428,
                                        0x6429, 0x642A, 0x642B, 0x642C, 0x642D, 0};
    if (has_object(file, ANALOG_SWITCH)) {
        return 0;
    }
    return has_any(file, triggers) ? IOP_INTERRUPTS_START_ON : IOP_NO_INTERRUPT_WARNING;
}

static void warn_if_stuck_off(const eds_file *file, unsigned index, const char *inputs)
{
    const eds_entry *entry = iop_eds_find(file, index, 0);
    if (entry != NULL && (entry->access & IOP_WRITE) == 0 &&
        iop_eds_integer(file, index, 0, 1) == 0) {
        iop_eds_warn(file, entry->line,
                     "%04X is 0 and read-only, so no change of %s input sends a PDO", index,
                     inputs);
    }
}

static void configure(eds_file *file, eds_blocks *blocks)
{
    blocks->analog_inputs.width = width_of(file, 0x6400);
    blocks->analog_outputs.width = width_of(file, 0x6410);
    blocks->analog_inputs.options |= options_of(file);
    warn_if_stuck_off(file, DIGITAL_SWITCH, "a digital");
    warn_if_stuck_off(file, ANALOG_SWITCH, "an analogue");
}

#define CIA401 .number = 401, .block_of = block_of, .configure = configure, .is_signed = is_signed

const eds_profile iop_eds_cia401 = {"cia401", "CiA 401 v3.0", &iop_eds_cia401_preset,
                                    .most_channels = 254, CIA401};

const eds_profile iop_eds_cia401_v14 = {"cia401-1.4", "CiA 401 v1.4", &iop_eds_cia401_v14_preset,
                                        .most_channels = 255, CIA401};
