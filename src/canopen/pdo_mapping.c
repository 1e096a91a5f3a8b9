/* From a PDO's parameters to its map. */
#include "pdo.h"

iop_pdo *iop_pdo_numbered(iop_canopen *self, bool transmits, unsigned number)
{
    if (number == 0 || number > (transmits ? self->config->tpdo_count : self->config->rpdo_count)) {
        return NULL;
    }
    return iop_pdo_at((transmits ? self->tpdos : iop_rpdos(self)) +
                      (size_t)(number - 1) * self->pdo_size);
}

iop_pdo *iop_pdo_at_index(iop_canopen *self, uint16_t index)
{
    return iop_pdo_numbered(self, index >= IOP_TPDO_COMMUNICATION, index % IOP_MOST_PDOS + 1U);
}

uint16_t iop_pdo_number(iop_canopen *self, const iop_pdo *pdo)
{
    const uint8_t *first = iop_pdo_transmits(self, pdo) ? self->tpdos : iop_rpdos(self);
    return (uint16_t)((size_t)((const uint8_t *)pdo - first) / self->pdo_size + 1);
}

const iop_multiplexer *iop_multiplexer_of(const iop_canopen *self)
{
    return self->config->multiplexing != NULL ? (const void *)self->config->multiplexing() : NULL;
}

iop_abort iop_pdo_check_mapping(const iop_canopen *self, const iop_pdo *pdo,
                                const uint32_t *entries, size_t count, iop_slice *slice)
{
    if (count > self->mapping_size) {
        return IOP_ABORT_MAP_TOO_LONG;
    }
    const iop_multiplexer *multiplexer = iop_multiplexer_of(self);
    return multiplexer != NULL ? multiplexer->check_mapping(self, pdo, entries, count, slice)
                               : iop_pdo_find_slice(self, pdo, entries, count, slice);
}

/* An RPDO has no use for DUE, and its errors end with `syncs_left`. */
static void restart(const iop_canopen *self, iop_pdo *pdo)
{
    pdo->flags &= IOP_PDO_ACTIVE | IOP_PDO_MULTIPLEXED | IOP_PDO_MAPPED | IOP_PDO_STALE;
    iop_pdo_mark(pdo, self->config->ignores_news ? 0 : IOP_PDO_DUE);
    pdo->event = 0;
    pdo->syncs_left = 0;
    pdo->channel = 0;
}

void iop_pdo_restart_all(iop_canopen *self)
{
    for (uint8_t *at = iop_rpdos(self); at < self->pdos_end; at += self->pdo_size) {
        restart(self, iop_pdo_at(at));
    }
    self->sync_window = 0;
    self->is_window_closed = false;
}

/* Where a PDO's map lies, if there is room for one. */
static uint8_t *map_memory(const iop_canopen *self, iop_pdo *pdo)
{
    return (uint8_t *)pdo + iop_pdo_size_without_map(self->mapping_size);
}

static void keep_map(const iop_canopen *self, iop_pdo *pdo)
{
    uint8_t *memory = map_memory(self, pdo);
    iop_map *map;
    if (iop_map_build(memory, (size_t)((uint8_t *)pdo + self->pdo_size - memory), self->device,
                      iop_pdo_direction(self, pdo), pdo->entries, pdo->count,
                      &map) == IOP_ABORT_NONE) {
        iop_pdo_mark(pdo, IOP_PDO_MAPPED);
    }
}

bool iop_pdo_activate(iop_canopen *self, iop_pdo *pdo)
{
    pdo->flags = 0;
    restart(self, pdo);
    if (!iop_cob_is_valid(pdo->cob_id) || pdo->count == 0) {
        return true;
    }
    if (iop_pdo_check_mapping(self, pdo, pdo->entries, pdo->count, &pdo->slice) != IOP_ABORT_NONE) {
        return false;
    }
    iop_pdo_mark(pdo, IOP_PDO_ACTIVE);
    const iop_multiplexer *multiplexer = iop_multiplexer_of(self);
    if (multiplexer == NULL || !multiplexer->adopt(self, pdo)) {
        keep_map(self, pdo);
    }
    return true;
}

bool iop_pdo_exchange_entries(const iop_canopen *self, iop_pdo *pdo, const uint32_t *entries)
{
    uint8_t memory[IOP_MAP_SIZE(IOP_USUAL_MAPPING)];
    iop_map *map = (void *)map_memory(self, pdo);
    if ((pdo->flags & IOP_PDO_MAPPED) == 0 &&
        iop_map_build(memory, sizeof memory, self->device, iop_pdo_direction(self, pdo), entries,
                      pdo->count, &map) != IOP_ABORT_NONE) {
        return false;
    }
    return (iop_pdo_transmits(self, pdo) ? iop_map_pack(map, pdo->data, sizeof pdo->data)
                                         : iop_map_unpack(map, pdo->data, sizeof pdo->data)) == 0;
}
