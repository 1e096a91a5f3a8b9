/* Fitting a configuration to rows that are made at run time. */
#include "pdo.h"
#include "rows.h"

static bool reach(uint8_t *size, unsigned usual, unsigned wanted, unsigned most)
{
    if (wanted > iop_size_or(usual, *size) && wanted <= most) {
        *size = (uint8_t)wanted;
    }
    return wanted <= most;
}

static bool make_room_in_row(iop_canopen_config *config, const iop_node_row *row, uint8_t sub)
{
    switch (row->role) {
    case IOP_ROLE_COMMAND:
        return true;
    case IOP_ROLE_HISTORY:
        return reach(&config->history_size, IOP_USUAL_HISTORY, sub, UINT8_MAX - 1);
    case IOP_ROLE_BEHAVIOUR:
        return sub <= IOP_ERROR_CLASSES;
    case IOP_ROLE_CONSUMER:
        return reach(&config->consumer_count, 0, sub, IOP_HIGHEST_NODE_ID);
    case IOP_ROLE_PDO_ENTRY:
        return reach(&config->mapping_size, IOP_USUAL_MAPPING, sub, 8 * IOP_PDO_SIZE);
    default:
        return row->size != 0 && sub == row->sub;
    }
}

bool iop_canopen_make_room(iop_canopen_config *config, uint16_t index, uint8_t sub)
{
    const iop_node_row *row = iop_node_row_of(index, sub);
    if (row == NULL || !make_room_in_row(config, row, sub)) {
        return false;
    }
    if (iop_is_pdo_index(index)) {
        uint16_t *count =
            index >= IOP_TPDO_COMMUNICATION ? &config->tpdo_count : &config->rpdo_count;
        const uint16_t number = (uint16_t)(index % IOP_MOST_PDOS + 1U);
        *count = number > *count ? number : *count;
    }
    return true;
}
