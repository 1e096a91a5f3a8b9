/* What passes between CANopenNode and the device while they run. */
#include "adapter.h"

#include <string.h>

#ifndef ADAPTER_MESSAGE_BIT
#error "Include error_register.h from CO_driver_target.h"
#endif

#define COB_INVALID UINT32_C(0x80000000)

enum {
    PREDEFINED_PDOS = 4,
    MAPPING_DISTANCE = OD_H1600_RXPDO_1_MAPPING - OD_H1400_RXPDO_1_PARAM
};

/* Reads and writes, for SDOs and PDOs alike */

static ODR_t translate(iop_abort refusal)
{
    for (ODR_t result = ODR_OK; result < ODR_COUNT; result++) {
        if (OD_getSDOabCode(result) == refusal) {
            return result;
        }
    }
    return ODR_GENERAL;
}

static ODR_t read_entry(OD_stream_t *stream, void *out, OD_size_t capacity, OD_size_t *count)
{
    const adapter *self = stream->object;
    if (self->is_cyclic) {
        *count = capacity;
        return translate(
            iop_read_cyclic(self->device, stream->index, stream->subIndex, out, capacity));
    }
    size_t total = 0;
    const iop_abort refusal = iop_read(self->device, stream->index, stream->subIndex,
                                       stream->dataOffset, out, capacity, &total);
    if (refusal != IOP_ABORT_NONE || total <= stream->dataOffset) {
        return refusal != IOP_ABORT_NONE ? translate(refusal) : ODR_NO_DATA;
    }
    stream->dataLength = (OD_size_t)total;
    const bool is_partial = total - stream->dataOffset > capacity;
    *count = is_partial ? capacity : (OD_size_t)total - stream->dataOffset;
    stream->dataOffset = is_partial ? stream->dataOffset + capacity : 0;
    return is_partial ? ODR_PARTIAL : ODR_OK;
}

static ODR_t write_entry(OD_stream_t *stream, const void *data, OD_size_t size, OD_size_t *count)
{
    const adapter *self = stream->object;
    /* The device takes a value whole, so it must fit the SDO server's buffer. */
    if (size != stream->dataLength) {
        return ODR_OUT_OF_MEM;
    }
    *count = size;
    return translate((self->is_cyclic ? iop_write_cyclic : iop_write)(
        self->device, stream->index, stream->subIndex, data, size));
}

/* The stack's storage keeps plain memory, so the image is brought up to date just before. */
static ODR_t store(OD_stream_t *stream, const void *data, OD_size_t size, OD_size_t *count)
{
    const adapter *self = stream->object;
    size_t length = 0;
    if (iop_save(self->device, 0, UINT16_MAX, self->image, self->image_size, &length) != IOP_OK) {
        return ODR_HW;
    }
    OD_IO_t theirs;
    (void)OD_getSub(OD_find(self->communication, stream->index), stream->subIndex, &theirs, false);
    return theirs.write(&theirs.stream, data, size, count);
}

/* The device's hooks */

/* OD_requestTPDO() would reach only sub-indices up to 31, and only the first PDO that has them. */
static void request_pdos(void *context, uint16_t index, uint8_t sub)
{
    const adapter *self = context;
    for (CO_TPDO_t *pdo = self->co->TPDO; pdo != self->co->TPDO + self->tpdo_count; pdo++) {
        for (unsigned n = 0; n < pdo->PDO_common.mappedObjectsCount; n++) {
            const OD_stream_t *mapped = &pdo->PDO_common.OD_IO[n].stream;
            if (mapped->index == index && mapped->subIndex == sub) {
                CO_TPDOsendRequest(pdo);
            }
        }
    }
}

static void show_errors(const adapter *self)
{
    unsigned bits = 0;
    for (unsigned bit = 0; bit < 8; bit++) {
        bits |= self->error_counts[bit] != 0 ? 1U << bit : 0;
    }
    self->co->em->errorStatusBits[ADAPTER_REGISTER_BYTE] = (uint8_t)bits;
}

/*
 * The stack sends a message when a status bit changes, and has fewer bits than a device can have
 * conditions. So one bit sends them all, and the adapter counts those that last.
 */
static void send_emergency(void *context, const iop_emergency *emergency)
{
    adapter *self = context;
    const bool begins = emergency->state != IOP_EMERGENCY_CLEARED;
    for (unsigned bit = 0; bit < 8 && emergency->state != IOP_EMERGENCY_NOTICE; bit++) {
        if (((emergency->register_bits | IOP_REGISTER_GENERIC) >> bit & 1U) != 0) {
            self->error_counts[bit] = (uint16_t)(self->error_counts[bit] + (begins ? 1 : -1));
        }
    }
    if (self->co->nodeIdUnconfigured) {
        return;
    }
    show_errors(self);
    uint32_t detail = 0;
    for (unsigned n = 0; n < sizeof emergency->data; n++) {
        detail |= (uint32_t)emergency->data[n] << 8 * n;
    }
    self->co->em->errorStatusBits[ADAPTER_MESSAGE_BIT / 8] = begins ? 0 : 1;
    CO_error(self->co->em, begins, ADAPTER_MESSAGE_BIT, emergency->code, detail);
}

/* Starting */

/* Returns how many PDOs of this direction the stack has. */
static uint16_t set_default_pdos(const adapter *self, uint8_t direction, uint16_t first_index)
{
    for (uint16_t n = 0;; n++) {
        const uint16_t index = (uint16_t)(first_index + n);
        const OD_entry_t *settings = OD_find(self->communication, index);
        const OD_entry_t *mapping = OD_find(self->communication, index + MAPPING_DISTANCE);
        if (n == MAPPING_DISTANCE || settings == NULL || mapping == NULL) {
            return n;
        }
        uint32_t entries[IOP_DEFAULT_MAPPING_SIZE];
        const size_t count = iop_default_mapping(self->device, direction, n + 1, entries);
        uint8_t taken = 0;
        while (taken < count && OD_set_u32(mapping, taken + 1, entries[taken], true) == ODR_OK) {
            taken++;
        }
        uint32_t cob_id = 0;
        if (taken != 0 && OD_get_u32(settings, 1, &cob_id, true) == ODR_OK) {
            (void)OD_set_u8(mapping, 0, taken, true);
            (void)OD_set_u8(settings, 2, CO_PDO_TRANSM_TYPE_SYNC_EVENT_HI, true);
            (void)OD_set_u32(settings, 1, n < PREDEFINED_PDOS ? cob_id & ~COB_INVALID : cob_id,
                             true);
        }
    }
}

iop_status adapter_init(adapter *self)
{
    size_t needed = 0;
    (void)iop_save(self->device, 0, UINT16_MAX, NULL, 0, &needed);
    if ((self->image != NULL && self->image_size < needed) || !adapter_build_table(self)) {
        return IOP_ERROR_MEMORY;
    }
    self->access = (OD_extension_t){.object = self, .read = read_entry, .write = write_entry};
    self->store = (OD_extension_t){.object = self, .read = OD_readOriginal, .write = store};
#if OD_FLAGS_PDO_SIZE > 0
    memset(self->access.flagsPDO, 0xFF, sizeof self->access.flagsPDO); /* 0 is a request */
#endif
    (void)OD_set_u32(OD_find(self->communication, OD_H1000_DEV_TYPE), 0,
                     iop_device_type(self->device), true);
    (void)set_default_pdos(self, IOP_TO_DEVICE, OD_H1400_RXPDO_1_PARAM);
    self->tpdo_count = set_default_pdos(self, IOP_FROM_DEVICE, OD_H1800_TXPDO_1_PARAM);
    self->hooks =
        (iop_stack){sizeof self->hooks, self, .changed = request_pdos, .emergency = send_emergency};
    return iop_attach(self->device, &self->hooks, NULL);
}

void adapter_connect(adapter *self, CO_t *co)
{
    /* The stack has put its callbacks into its own list, of which the table has a copy. */
    for (uint16_t n = 0; n < self->communication->size; n++) {
        const OD_entry_t *theirs = &self->communication->list[n];
        const bool stores = theirs->index == OD_H1010_STORE_PARAMETERS && self->image != NULL;
        OD_find(&self->table, theirs->index)->extension = stores ? &self->store : theirs->extension;
    }
    self->co = co;
    self->state = IOP_BUS_PRE_OPERATIONAL;
    (void)iop_notify(self->device, self->state);
    show_errors(self);
}

/* The cycle */

/* The stack's callbacks for these have no context or are optional, so the adapter looks. */
static void follow_stack(adapter *self)
{
    const CO_t *co = self->co;
    const CO_NMT_internalState_t nmt = CO_NMT_getInternalState(co->NMT);
    const uint8_t state = nmt == CO_NMT_OPERATIONAL ? IOP_BUS_OPERATIONAL
                          : nmt == CO_NMT_STOPPED   ? IOP_BUS_STOPPED
                                                    : IOP_BUS_PRE_OPERATIONAL;
    const bool is_link_lost = CO_isError(co->em, CO_EM_HEARTBEAT_CONSUMER) ||
                              CO_isError(co->em, CO_EM_HB_CONSUMER_REMOTE_RESET) ||
                              CO_isError(co->em, CO_EM_CAN_TX_BUS_OFF);
    if (is_link_lost != self->is_link_lost) {
        self->is_link_lost = is_link_lost;
        (void)iop_notify(self->device, is_link_lost ? IOP_BUS_LINK_LOST : IOP_BUS_LINK_RESTORED);
    }
    if (state != self->state) {
        self->state = state;
        (void)iop_notify(self->device, state);
    }
}

uint32_t adapter_process(adapter *self, uint32_t elapsed_us)
{
    CO_t *co = self->co;
    uint32_t next_us = IOP_NEVER;
    if (!co->nodeIdUnconfigured) {
        follow_stack(self);
    }
    const bool sync = CO_process_SYNC(co, elapsed_us, &next_us);
    self->is_cyclic = true;
    CO_process_RPDO(co, sync, elapsed_us, &next_us);
    const uint32_t device_us = iop_process(self->device, elapsed_us, sync);
    CO_process_TPDO(co, sync, elapsed_us, &next_us);
    self->is_cyclic = false;
    return device_us < next_us ? device_us : next_us;
}
