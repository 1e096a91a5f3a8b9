/* From a PDO's parameters to its map. */
#include "pdo.h"

iop_pdo *iop_pdo_numbered(const iop_canopen *self, bool transmits, unsigned number)
{
    if (number == 0 || number > (transmits ? self->config->tpdo_count : self->config->rpdo_count)) {
        return NULL;
    }
    return iop_pdo_at((transmits ? self->tpdos : self->rpdos) +
                      (size_t)(number - 1) * self->pdo_size);
}

iop_pdo *iop_pdo_at_index(const iop_canopen *self, uint16_t index)
{
    return iop_pdo_numbered(self, index >= IOP_TPDO_COMMUNICATION, index % IOP_MOST_PDOS + 1U);
}

uint16_t iop_pdo_number(const iop_canopen *self, const iop_pdo *pdo)
{
    const uint8_t *first = iop_pdo_transmits(self, pdo) ? self->tpdos : self->rpdos;
    return (uint16_t)((size_t)((const uint8_t *)pdo - first) / self->pdo_size + 1);
}

static iop_abort check_mapping(const iop_canopen *self, const iop_pdo *pdo, const uint32_t *entries,
                               size_t count, bool *is_multiplexed)
{
    uint32_t resolved[IOP_USUAL_MAPPING];
    *is_multiplexed = self->multiplexer != NULL &&
                      self->multiplexer->resolve(self, pdo, entries, count, 1, resolved);
    return iop_map_check(self->device, iop_pdo_direction(self, pdo),
                         *is_multiplexed ? resolved : entries, count, IOP_PDO_SIZE, NULL);
}

iop_abort iop_pdo_check_mapping(const iop_canopen *self, const iop_pdo *pdo,
                                const uint32_t *entries, size_t count)
{
    bool unused = false;
    return count <= self->sizes.mapping ? check_mapping(self, pdo, entries, count, &unused)
                                        : IOP_ABORT_MAP_TOO_LONG;
}

static void restart(const iop_canopen *self, iop_pdo *pdo)
{
    pdo->flags &= IOP_PDO_ACTIVE | IOP_PDO_MULTIPLEXED | IOP_PDO_MAPPED | IOP_PDO_STALE;
    pdo->event = 0;
    if (iop_pdo_transmits(self, pdo)) {
        iop_pdo_mark(pdo, self->config->ignores_news ? 0 : IOP_PDO_DUE);
        pdo->as.tx.syncs_left = 0;
        pdo->as.tx.channel = 0;
    } else {
        iop_forgive(&pdo->as.rx.too_short);
        iop_forgive(&pdo->as.rx.overdue);
    }
}

void iop_pdo_restart_all(iop_canopen *self)
{
    for (uint8_t *at = self->rpdos; at < self->pdos_end; at += self->pdo_size) {
        restart(self, iop_pdo_at(at));
    }
    self->sync_window = 0;
    self->is_window_closed = false;
}

bool iop_pdo_activate(iop_canopen *self, iop_pdo *pdo)
{
    const size_t count = pdo->settings[IOP_ENTRY_COUNT];
    const uint32_t *entries = iop_pdo_entries(self, pdo);
    pdo->flags = 0;
    restart(self, pdo);
    if (!iop_cob_is_valid(pdo->cob_id) || count == 0) {
        return true;
    }
    bool is_multiplexed = false;
    if (count > self->sizes.mapping ||
        check_mapping(self, pdo, entries, count, &is_multiplexed) != IOP_ABORT_NONE) {
        return false;
    }
    unsigned bits = 0;
    for (size_t at = 0; at < count; at++) {
        bits += (uint8_t)entries[at];
    }
    pdo->length = (uint8_t)((bits + 7) / 8);
    iop_pdo_mark(pdo, is_multiplexed ? IOP_PDO_ACTIVE | IOP_PDO_MULTIPLEXED : IOP_PDO_ACTIVE);
    iop_map *map = NULL;
    if (!is_multiplexed &&
        iop_map_build(pdo->map, self->map_size, self->device, iop_pdo_direction(self, pdo), entries,
                      count, &map) == IOP_ABORT_NONE) {
        iop_pdo_mark(pdo, IOP_PDO_MAPPED);
    }
    return true;
}

bool iop_pdo_exchange_entries(const iop_canopen *self, iop_pdo *pdo, const uint32_t *entries)
{
    uint8_t memory[IOP_MAP_SIZE(IOP_USUAL_MAPPING)];
    iop_map *map = NULL;
    if (iop_map_build(memory, sizeof memory, self->device, iop_pdo_direction(self, pdo), entries,
                      pdo->settings[IOP_ENTRY_COUNT], &map) != 0) {
        return false;
    }
    return (iop_pdo_transmits(self, pdo) ? iop_map_pack(map, pdo->data, pdo->length)
                                         : iop_map_unpack(map, pdo->data, pdo->length)) == 0;
}
