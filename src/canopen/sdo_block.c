/* SDO block transfer. */
#include "sdo.h"

#include "wire.h"

#define CRC_POLYNOMIAL UINT32_C(0x10210000) /* x^16 + x^12 + x^5 + 1 */

enum {
    DOWNLOAD_REPLY = 0xA0,
    UPLOAD_REPLY = 0xC0,

    /* The two lowest bits of a command. A download's request has only the lowest. */
    INITIATE = 0,
    END = 1,
    ACKNOWLEDGE = 2,
    START = 3,
    STEP_BITS = 3,

    SIZE_GIVEN = 0x02,
    HAS_CRC = 0x04,
    LAST_SEGMENT = 0x80,
    LONGEST_BLOCK = 127
};

static uint32_t add_to_crc(uint32_t crc, const uint8_t *bytes, size_t size)
{
    return iop_wire_crc(CRC_POLYNOMIAL, crc << 16, bytes, size) >> 16;
}

/* Downloads */

static iop_abort initiate_download(iop_canopen *self, const uint8_t *request)
{
    iop_transfer *transfer = &self->transfer;
    iop_sdo_begin(transfer, request);
    transfer->phase = IOP_SDO_RECEIVING_BLOCK;
    iop_sdo_reply_with_entry(transfer, DOWNLOAD_REPLY | HAS_CRC)[4] = LONGEST_BLOCK;
    return iop_sdo_expect(self, (request[0] & SIZE_GIVEN) != 0, iop_wire_get(request + 4, 4));
}

static size_t room_for_segment(const iop_canopen *self)
{
    const size_t room = iop_download_size(self->config) - (size_t)self->transfer.offset;
    return room < IOP_SEGMENT_SIZE ? room : IOP_SEGMENT_SIZE;
}

/* How much of the last segment is data is told only later, so what may be padding is let go. */
static void keep_last_segment(iop_canopen *self, const uint8_t *segment)
{
    memcpy(iop_download(self) + self->transfer.offset, segment, room_for_segment(self));
    self->transfer.phase = IOP_SDO_ENDING_BLOCK_DOWNLOAD;
}

static iop_abort take_segment(iop_canopen *self, const uint8_t *request)
{
    iop_transfer *transfer = &self->transfer;
    const unsigned sequence = request[0] & (LAST_SEGMENT - 1U);
    const bool is_last = (request[0] & LAST_SEGMENT) != 0;
    if (sequence == 0) {
        return IOP_ABORT_SEQUENCE;
    }
    /* After a lost segment the rest of the block is dropped; the client sends it again. */
    iop_abort refusal = IOP_ABORT_NONE;
    if (sequence == transfer->sequence + 1U) {
        transfer->sequence++;
        if (is_last) {
            keep_last_segment(self, request + 1);
        } else {
            refusal = iop_sdo_collect(self, request + 1, IOP_SEGMENT_SIZE);
        }
    }
    if (is_last || sequence == LONGEST_BLOCK) {
        uint8_t *reply = iop_sdo_reply(transfer, DOWNLOAD_REPLY | ACKNOWLEDGE);
        reply[1] = transfer->sequence;
        reply[2] = LONGEST_BLOCK;
        transfer->sequence = 0;
    }
    return refusal;
}

static iop_abort end_download(iop_canopen *self, const uint8_t *request)
{
    iop_transfer *transfer = &self->transfer;
    if (transfer->phase != IOP_SDO_ENDING_BLOCK_DOWNLOAD) {
        return IOP_ABORT_COMMAND;
    }
    uint8_t last[IOP_SEGMENT_SIZE];
    memcpy(last, iop_download(self) + transfer->offset, room_for_segment(self));
    const iop_abort refusal = iop_sdo_collect(self, last, sizeof last - (request[0] >> 2 & 7U));
    if (refusal != IOP_ABORT_NONE) {
        return refusal;
    }
    if ((transfer->head[0] & HAS_CRC) != 0 &&
        add_to_crc(0, iop_download(self), (size_t)transfer->offset) !=
            iop_wire_get(request + 1, 2)) {
        return IOP_ABORT_CRC;
    }
    (void)iop_sdo_reply(transfer, DOWNLOAD_REPLY | END);
    return iop_sdo_commit(self);
}

/* Uploads */

typedef struct upload {
    uint32_t checked; /* the bytes that `crc` covers */
    uint16_t crc;
    uint8_t block_size;
} upload;

_Static_assert(sizeof(upload) <= IOP_SMALLEST_DOWNLOAD_BUFFER, "an upload's state has room");

static upload *upload_of(const iop_canopen *self)
{
    return (void *)iop_download(self);
}

static iop_abort take_block_size(const iop_canopen *self, uint8_t size)
{
    upload_of(self)->block_size = size;
    return size >= 1 && size <= LONGEST_BLOCK ? IOP_ABORT_NONE : IOP_ABORT_BLOCK_SIZE;
}

static iop_abort initiate_upload(iop_canopen *self, const uint8_t *request)
{
    iop_transfer *transfer = &self->transfer;
    iop_sdo_begin(transfer, request);
    size_t size = 0;
    const iop_abort refusal =
        iop_read(self->device, iop_sdo_index(request), iop_sdo_sub(request), 0, NULL, 0, &size);
    const uint8_t switch_threshold = request[5];
    if (refusal != IOP_ABORT_NONE || size <= switch_threshold) {
        return refusal != IOP_ABORT_NONE ? refusal : iop_sdo_upload(self, request);
    }
    transfer->size = (uint32_t)size;
    *upload_of(self) = (upload){0};
    transfer->phase = IOP_SDO_STARTING_BLOCK_UPLOAD;
    uint8_t *reply = iop_sdo_reply_with_entry(transfer, UPLOAD_REPLY | HAS_CRC | SIZE_GIVEN);
    iop_wire_put(reply + 4, 4, transfer->size);
    return take_block_size(self, request[4]);
}

static iop_abort next_segment(iop_canopen *self)
{
    iop_transfer *transfer = &self->transfer;
    upload *sent = upload_of(self);
    const uint32_t offset = transfer->offset + IOP_SEGMENT_SIZE * transfer->sequence;
    if (transfer->sequence == sent->block_size || offset >= transfer->size) {
        return IOP_ABORT_NONE;
    }
    const uint32_t left = transfer->size - offset;
    const bool is_last = left <= IOP_SEGMENT_SIZE;
    transfer->sequence++;
    uint8_t *reply = iop_sdo_reply(transfer, transfer->sequence | (is_last ? LAST_SEGMENT : 0U));
    const iop_abort refusal = iop_sdo_read_segment(self, offset, reply + 1);
    /* A segment that is sent again has been counted. */
    if (offset == sent->checked) {
        sent->checked += IOP_SEGMENT_SIZE;
        sent->crc =
            (uint16_t)add_to_crc(sent->crc, reply + 1, is_last ? (size_t)left : IOP_SEGMENT_SIZE);
    }
    return refusal;
}

static void carry_on(iop_canopen *self)
{
    const iop_abort refusal = next_segment(self);
    if (refusal != IOP_ABORT_NONE) {
        iop_sdo_refuse(&self->transfer, refusal);
    }
}

static iop_abort take_acknowledgement(iop_canopen *self, const uint8_t *request)
{
    iop_transfer *transfer = &self->transfer;
    if (request[1] > transfer->sequence) {
        return IOP_ABORT_SEQUENCE;
    }
    transfer->offset += IOP_SEGMENT_SIZE * request[1];
    transfer->sequence = 0;
    if (transfer->offset < transfer->size) {
        const iop_abort refusal = take_block_size(self, request[2]);
        return refusal != IOP_ABORT_NONE ? refusal : next_segment(self);
    }
    const unsigned padding = (unsigned)(transfer->offset - transfer->size);
    iop_wire_put(iop_sdo_reply(transfer, UPLOAD_REPLY | padding << 2 | END) + 1, 2,
                 upload_of(self)->crc);
    transfer->phase = IOP_SDO_ENDING_BLOCK_UPLOAD;
    return IOP_ABORT_NONE;
}

static iop_abort take_upload_request(iop_canopen *self, const uint8_t *request)
{
    iop_transfer *transfer = &self->transfer;
    const unsigned step = request[0] & STEP_BITS;
    if (step == INITIATE) {
        return initiate_upload(self, request);
    }
    if (step == START && transfer->phase == IOP_SDO_STARTING_BLOCK_UPLOAD) {
        transfer->phase = IOP_SDO_SENDING_BLOCK;
        return next_segment(self);
    }
    if (step == ACKNOWLEDGE && transfer->phase == IOP_SDO_SENDING_BLOCK) {
        return take_acknowledgement(self, request);
    }
    if (step == END && transfer->phase == IOP_SDO_ENDING_BLOCK_UPLOAD) {
        transfer->phase = IOP_SDO_IDLE;
        return IOP_ABORT_NONE;
    }
    return IOP_ABORT_COMMAND;
}

static iop_abort receive(iop_canopen *self, const uint8_t *request)
{
    const unsigned kind = request[0] & IOP_SDO_REQUEST_BITS;
    if (self->transfer.phase == IOP_SDO_RECEIVING_BLOCK) {
        return take_segment(self, request);
    }
    if (kind == IOP_SDO_BLOCK_DOWNLOAD) {
        return (request[0] & END) != 0 ? end_download(self, request)
                                       : initiate_download(self, request);
    }
    return kind == IOP_SDO_BLOCK_UPLOAD ? take_upload_request(self, request) : IOP_ABORT_COMMAND;
}

const struct iop_canopen_service *iop_canopen_block_transfer(void)
{
    static const iop_block_transfer service = {{IOP_SERVICE_BLOCK_TRANSFER}, receive, carry_on};
    return &service.service;
}
