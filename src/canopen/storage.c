/*
 * Two slots, written by turns; docs/canopen.md gives their format. The one in force is never
 * touched, and the other counts only once its last byte is right.
 */
#include "storage.h"

#include "emergency.h"
#include "pdo.h"
#include "rows.h"
#include "sdo.h"
#include "wire.h"

#include <ioprofile/parameters.h>

#define CRC_POLYNOMIAL UINT32_C(0x04C11DB7)
#define CRC_START      UINT32_MAX

enum {
    FORMAT = 1,
    SEQUENCE_AT = 1,
    NODE_ID_AT = 2,
    AREAS_AT = 3,
    HEADER_SIZE = 4,
    CRC_SIZE = 4,
    AREA_COUNT = 4,
    LENGTH_IN_IMAGE_AT = 8,
    SHORTEST_IMAGE = 16
};

static const uint16_t first_indices[AREA_COUNT + 1] = {0, 0x1F80, 0x2000, 0x6000, 0};

static uint16_t last_index(unsigned area)
{
    return (uint16_t)(first_indices[area + 1] - 1);
}

/* A sound slot. With none, it is all 0. */
typedef struct saved_set {
    const uint8_t *bytes;
    size_t starts[AREA_COUNT + 1]; /* of each area's image, which may be empty, and of the CRC */
    uint8_t slot;
    uint8_t sequence;
    uint8_t node_id;
    unsigned areas;
} saved_set;

static size_t image_size(const saved_set *set, unsigned area)
{
    return set->starts[area + 1] - set->starts[area];
}

/* Loading */

static bool open_slot(const iop_canopen_driver *driver, uint8_t slot, saved_set *set)
{
    size_t size = 0;
    const uint8_t *bytes = driver->read_slot(driver->context, slot, &size);
    if (bytes == NULL || size < HEADER_SIZE + CRC_SIZE || bytes[0] != FORMAT) {
        return false;
    }
    *set = (saved_set){bytes,          {HEADER_SIZE}, slot, bytes[SEQUENCE_AT], bytes[NODE_ID_AT],
                       bytes[AREAS_AT]};
    size_t at = HEADER_SIZE;
    for (unsigned area = 0; area < AREA_COUNT; area++) {
        if ((set->areas >> area & 1U) != 0) {
            const size_t room = size - CRC_SIZE - at;
            const uint32_t length =
                room >= SHORTEST_IMAGE ? iop_wire_get(bytes + at + LENGTH_IN_IMAGE_AT, 4) : 0;
            if (length < SHORTEST_IMAGE || length > room) {
                return false;
            }
            at += (size_t)length;
        }
        set->starts[area + 1] = at;
    }
    return iop_wire_crc(CRC_POLYNOMIAL, CRC_START, bytes, at) == iop_wire_get(bytes + at, CRC_SIZE);
}

static void open_newest(const iop_canopen_driver *driver, saved_set *set)
{
    *set = (saved_set){0};
    for (uint8_t slot = 0; slot < 2; slot++) {
        saved_set other;
        if (open_slot(driver, slot, &other) &&
            (set->bytes == NULL || other.sequence == (uint8_t)(set->sequence + 1))) {
            *set = other;
        }
    }
}

/* Erased memory is all ones or all zeros. */
static bool has_been_written(const iop_canopen_driver *driver, uint8_t slot)
{
    size_t size = 0;
    const uint8_t *bytes = driver->read_slot(driver->context, slot, &size);
    const uint32_t header =
        bytes != NULL && size >= HEADER_SIZE ? iop_wire_get(bytes, HEADER_SIZE) : 0;
    return header != 0 && header != UINT32_MAX;
}

static void renumber(const iop_canopen *self, uint32_t *cob_id, uint32_t base, uint8_t former)
{
    if ((*cob_id & IOP_ID_BITS) == base + former) {
        *cob_id = *cob_id - former + iop_node_id(self);
    }
}

/* Identifiers that were the predefined ones stay so, or a new node-ID would be of no use. */
static void follow_node_id(iop_canopen *self, uint8_t former)
{
    renumber(self, &self->emergency_id, IOP_ID_EMERGENCY, former);
    for (unsigned n = 0; n < 2 * IOP_PREDEFINED_PDOS; n++) {
        const bool transmits = n % 2 != 0;
        iop_pdo *pdo = iop_pdo_numbered(self, transmits, n / 2 + 1);
        if (pdo != NULL) {
            renumber(self, &pdo->cob_id, iop_predefined_id(transmits, n / 2 + 1), former);
        }
    }
}

static void load(iop_canopen *self, uint16_t last)
{
    saved_set set;
    open_newest(self->driver, &set);
    if (set.bytes == NULL &&
        (has_been_written(self->driver, 0) || has_been_written(self->driver, 1))) {
        iop_emergency_notice(self, IOP_CODE_DATA_SET, 0);
    }
    for (unsigned area = 0; area < AREA_COUNT && last_index(area) <= last; area++) {
        const uint16_t first = first_indices[area];
        const size_t size = image_size(&set, area);
        iop_load_report report = {.struct_size = sizeof report};
        if (size == 0 || iop_load(self->device, first, last_index(area),
                                  set.bytes + set.starts[area], size, &report) != IOP_OK) {
            iop_restore_defaults(self->device, first, last_index(area));
            if (size != 0) {
                iop_emergency_notice(self, IOP_CODE_DATA_SET, first);
            }
            continue;
        }
        if (1U << area == IOP_AREA_COMMUNICATION) {
            follow_node_id(self, set.node_id);
        }
        if (report.skipped != 0) {
            iop_emergency_notice(self, IOP_CODE_DATA_SET,
                                 report.index | (uint32_t)report.sub << 16);
        }
    }
}

/* Saving */

typedef struct slot_writer {
    const iop_canopen_driver *driver;
    size_t size;
    uint32_t crc;
    uint8_t piece[IOP_CANOPEN_PIECE_SIZE];
    uint8_t slot;
    bool has_failed;
} slot_writer;

static void flush(slot_writer *writer, bool is_last)
{
    const iop_canopen_driver *driver = writer->driver;
    writer->has_failed =
        writer->has_failed ||
        !driver->write_slot(driver->context, writer->slot, writer->size - sizeof writer->piece,
                            writer->piece, is_last);
}

/* A full piece waits for the next byte, which shows that it is not the last. */
static void append(void *context, const uint8_t *bytes, size_t size)
{
    slot_writer *writer = context;
    writer->crc = iop_wire_crc(CRC_POLYNOMIAL, writer->crc, bytes, size);
    for (size_t at = 0; at < size; at++) {
        if (writer->size % sizeof writer->piece == 0 && writer->size != 0) {
            flush(writer, false);
        }
        writer->piece[writer->size++ % sizeof writer->piece] = bytes[at];
    }
}

static void seal(slot_writer *writer)
{
    static const uint8_t erased = 0xFF;
    uint8_t crc[CRC_SIZE];
    iop_wire_put(crc, CRC_SIZE, writer->crc);
    append(writer, crc, CRC_SIZE);
    while (writer->size % sizeof writer->piece != 0) {
        append(writer, &erased, 1);
    }
    flush(writer, true);
}

/* Areas that are neither saved nor dropped are copied from the set in force. */
static bool write_set(const iop_canopen *self, unsigned saved, unsigned dropped)
{
    saved_set set;
    open_newest(self->driver, &set);
    const unsigned kept = set.areas & ~(saved | dropped);
    const uint8_t header[HEADER_SIZE] = {FORMAT, (uint8_t)(set.sequence + 1),
                                         (kept & IOP_AREA_COMMUNICATION) != 0 ? set.node_id
                                                                              : iop_node_id(self),
                                         (uint8_t)(saved | kept)};
    slot_writer writer = {self->driver, .crc = CRC_START,
                          .slot = set.bytes != NULL && set.slot == 0 ? 1 : 0};
    append(&writer, header, sizeof header);
    for (unsigned area = 0; area < AREA_COUNT && !writer.has_failed; area++) {
        if ((kept >> area & 1U) != 0) {
            append(&writer, set.bytes + set.starts[area], image_size(&set, area));
        } else if ((saved >> area & 1U) != 0 &&
                   iop_save_stream(self->device, first_indices[area], last_index(area), append,
                                   &writer) != IOP_OK) {
            return false;
        }
    }
    seal(&writer);
    return !writer.has_failed && open_slot(self->driver, writer.slot, &set) &&
           set.sequence == header[SEQUENCE_AT];
}

static void order(iop_canopen *self, const iop_request *request)
{
    static const uint8_t areas_of[] = {
        [1] = IOP_ALL_AREAS, [2] = IOP_COMMUNICATION_AREAS, [3] = IOP_AREA_APPLICATION};
    const uint8_t areas =
        request->sub < sizeof areas_of ? areas_of[request->sub] : IOP_AREA_MANUFACTURER;
    iop_sdo_await_storage(self);
    if (request->index == IOP_STORE) {
        self->areas_to_save |= areas;
        return;
    }
    const uint8_t dropped =
        self->config->restore_keeps_startup ? areas & (uint8_t)~IOP_AREA_STARTUP : areas;
    self->areas_to_drop |= dropped;
    self->areas_to_save &= (uint8_t)~dropped;
}

static void process(iop_canopen *self)
{
    const unsigned saved = self->areas_to_save;
    const unsigned dropped = self->areas_to_drop;
    self->areas_to_save = 0;
    self->areas_to_drop = 0;
    const bool is_written = write_set(self, saved, dropped);
    self->resets_after_reply |= is_written && dropped != 0 && self->config->restore_resets;
    iop_sdo_confirm_storage(self, is_written ? IOP_ABORT_NONE : IOP_ABORT_HARDWARE);
}

const struct iop_canopen_service *iop_canopen_storage(void)
{
    static const iop_storage service = {{IOP_SERVICE_STORAGE}, load, order, process};
    return &service.service;
}
