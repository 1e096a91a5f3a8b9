/* The default PDOs of CiA 401. Each is filled with consecutive entries of one object. */
#include "cia401_rows.h"

#include <ioprofile/map.h>

enum {
    PDO_BYTES = 8,
    DIGITAL_PDO = 1,
    FIRST_ANALOG_PDO = 2,
    LAST_ANALOG_PDO = 4,
    NO_PART = UINT8_MAX /* past the last sub-index */
};

/*
 * Which PDO's worth of the object this is, from 0. Version 3.0 gives PDOs 2 to 4 to analogue
 * values; version 1.4 gives them PDO 2 alone, and goes on with the lines in PDO 3.
 */
static unsigned part_of(bool is_v14, bool is_digital, unsigned number)
{
    if (!is_digital) {
        const unsigned last = is_v14 ? FIRST_ANALOG_PDO : LAST_ANALOG_PDO;
        return number >= FIRST_ANALOG_PDO && number <= last ? number - FIRST_ANALOG_PDO : NO_PART;
    }
    if (number == DIGITAL_PDO) {
        return 0;
    }
    return is_v14 && number > FIRST_ANALOG_PDO ? number - FIRST_ANALOG_PDO : NO_PART;
}

size_t iop_cia401_default_mapping(const iop_block *block, uint8_t direction, unsigned number,
                                  uint32_t *entries)
{
    const iop_row *row = block->table->rows;
    const unsigned most_subs = block->table->most_channels;
    const size_t size = iop_type_size(row->type);
    if ((direction == IOP_TO_DEVICE) != ((row->access & IOP_WRITE) != 0)) {
        return 0;
    }
    const uint32_t part = part_of(most_subs == CIA401_V14_MOST_SUBS, size == 1, number);
    size_t count = 0;
    for (uint32_t sub = part * (uint32_t)(PDO_BYTES / size) + 1;
         count < PDO_BYTES / size && sub <= most_subs; sub++) {
        entries[count++] = IOP_LINK(row->index, sub, 8 * size);
    }
    return count;
}
