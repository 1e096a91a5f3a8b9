/* Fitting a configuration to rows that are made at run time. */
#include "pdo.h"
#include "settings.h"

static bool reach(uint8_t *size, unsigned present, unsigned wanted, unsigned most)
{
    if (wanted > present && wanted <= most) {
        *size = (uint8_t)wanted;
    }
    return wanted <= most;
}

static bool make_room_for_pdo(iop_canopen_config *config, uint16_t index, uint8_t sub)
{
    const bool fits =
        (index & IOP_MOST_PDOS) != 0
            ? reach(&config->mapping_size, iop_node_sizes_of(config).mapping, sub, 8 * IOP_PDO_SIZE)
            : sub >= 1 && sub <= IOP_PDO_SETTING_COUNT;
    uint16_t *count = index >= IOP_TPDO_COMMUNICATION ? &config->tpdo_count : &config->rpdo_count;
    const uint16_t number = (uint16_t)(index % IOP_MOST_PDOS + 1U);
    if (fits && number > *count) {
        *count = number;
    }
    return fits;
}

bool iop_canopen_make_room(iop_canopen_config *config, uint16_t index, uint8_t sub)
{
    if (iop_is_pdo_index(index)) {
        return make_room_for_pdo(config, index, sub);
    }
    if (sub == 0) {
        return iop_setting_at(index, sub) < IOP_SETTING_COUNT;
    }
    switch (index) {
    case IOP_HISTORY:
        return reach(&config->history_size, iop_node_sizes_of(config).history, sub, UINT8_MAX - 1);
    case IOP_CONSUMERS:
        return reach(&config->consumer_count, config->consumer_count, sub, IOP_HIGHEST_NODE_ID);
    case IOP_ERROR_BEHAVIOUR:
        return sub <= IOP_ERROR_CLASSES;
    default:
        return index == IOP_STORE || index == IOP_RESTORE;
    }
}
