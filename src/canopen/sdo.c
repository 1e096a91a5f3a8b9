/* Expedited and segmented transfers. A download is collected whole, so an abort changes nothing. */
#include "sdo.h"

#include "wire.h"

enum {
    DOWNLOAD_SEGMENT_REPLY = 0x20,
    UPLOAD_REPLY = 0x40,
    DOWNLOAD_REPLY = 0x60,

    SIZE_GIVEN = 0x01,
    EXPEDITED = 0x02,
    LAST_SEGMENT = 0x01,
    TOGGLE = 0x10,

    DATA_AT = 4,
    EXPEDITED_SIZE = 4,
    USUAL_TIMEOUT_MS = 1000
};

uint8_t *iop_sdo_reply(iop_transfer *transfer, unsigned command)
{
    memset(transfer->reply, 0, sizeof transfer->reply);
    transfer->reply[0] = (uint8_t)command;
    transfer->reply_waits = true;
    return transfer->reply;
}

uint8_t *iop_sdo_reply_with_entry(iop_transfer *transfer, unsigned command)
{
    uint8_t *reply = iop_sdo_reply(transfer, command);
    memcpy(reply, transfer->head, sizeof transfer->head);
    reply[0] = (uint8_t)command;
    return reply;
}

void iop_sdo_refuse(iop_transfer *transfer, iop_abort code)
{
    iop_wire_put(iop_sdo_reply_with_entry(transfer, IOP_SDO_ABORT) + DATA_AT, 4, code);
    transfer->phase = IOP_SDO_IDLE;
}

void iop_sdo_begin(iop_transfer *transfer, const uint8_t *request)
{
    memcpy(transfer->head, request, sizeof transfer->head);
    transfer->phase = IOP_SDO_IDLE;
    transfer->offset = 0;
    transfer->sequence = 0;
}

/* Uploads */

static inline iop_abort upload(iop_canopen *self, const uint8_t *request)
{
    iop_transfer *transfer = &self->transfer;
    uint8_t *reply = iop_sdo_reply_with_entry(transfer, UPLOAD_REPLY | SIZE_GIVEN);
    size_t size = 0;
    const iop_abort refusal = iop_read(self->device, iop_sdo_index(request), iop_sdo_sub(request),
                                       0, reply + DATA_AT, EXPEDITED_SIZE, &size);
    if (refusal != IOP_ABORT_NONE || size == 0) {
        return refusal != IOP_ABORT_NONE ? refusal : IOP_ABORT_NO_DATA;
    }
    if (size <= EXPEDITED_SIZE) {
        reply[0] |= (uint8_t)(EXPEDITED | (EXPEDITED_SIZE - size) << 2);
    } else {
        transfer->size = (uint32_t)size;
        transfer->phase = IOP_SDO_UPLOADING;
        iop_wire_put(reply + DATA_AT, 4, transfer->size);
    }
    return IOP_ABORT_NONE;
}

iop_abort iop_sdo_upload(iop_canopen *self, const uint8_t *request)
{
    return upload(self, request);
}

iop_abort iop_sdo_read_segment(iop_canopen *self, uint32_t offset, uint8_t *segment)
{
    const iop_transfer *transfer = &self->transfer;
    size_t size = 0;
    const iop_abort refusal =
        iop_read(self->device, iop_sdo_index(transfer->head), iop_sdo_sub(transfer->head),
                 (size_t)offset, segment, IOP_SEGMENT_SIZE, &size);
    /* The client has been told a size, and a value of another one is another value. */
    return refusal == IOP_ABORT_NONE && size != transfer->size ? IOP_ABORT_WRONG_STATE : refusal;
}

static iop_abort upload_segment(iop_canopen *self)
{
    iop_transfer *transfer = &self->transfer;
    uint8_t *reply = transfer->reply;
    const uint32_t offset = transfer->offset;
    const uint32_t left = transfer->size - offset;
    transfer->offset += IOP_SEGMENT_SIZE;
    if (left <= IOP_SEGMENT_SIZE) {
        reply[0] |= (uint8_t)(LAST_SEGMENT | (IOP_SEGMENT_SIZE - left) << 1);
        transfer->phase = IOP_SDO_IDLE;
    }
    return iop_sdo_read_segment(self, offset, reply + 1);
}

/* Downloads */

iop_abort iop_sdo_expect(iop_canopen *self, bool is_announced, uint32_t size)
{
    iop_transfer *transfer = &self->transfer;
    uint32_t most = 0;
    const iop_abort refusal = iop_write_capacity(self->device, iop_sdo_index(transfer->head),
                                                 iop_sdo_sub(transfer->head), &most);
    transfer->is_announced = is_announced;
    transfer->size = is_announced ? size : most;
    if (refusal != IOP_ABORT_NONE || !is_announced) {
        return refusal;
    }
    if (size > most) {
        return IOP_ABORT_TOO_LONG;
    }
    return size > iop_download_size(self->config) ? IOP_ABORT_NO_MEMORY : IOP_ABORT_NONE;
}

iop_abort iop_sdo_collect(iop_canopen *self, const uint8_t *bytes, size_t size)
{
    iop_transfer *transfer = &self->transfer;
    const uint32_t end = transfer->offset + (uint32_t)size;
    if (end > transfer->size) {
        return IOP_ABORT_TOO_LONG;
    }
    if (end > iop_download_size(self->config)) {
        return IOP_ABORT_NO_MEMORY;
    }
    memcpy(iop_download(self) + transfer->offset, bytes, size);
    transfer->offset = end;
    return IOP_ABORT_NONE;
}

/* The reply has been prepared. */
static inline iop_abort write_value(iop_canopen *self, const uint8_t *head, const uint8_t *bytes,
                                    size_t size)
{
    iop_transfer *transfer = &self->transfer;
    transfer->phase = IOP_SDO_WRITING;
    self->has_work = true;
    const iop_abort refusal =
        iop_write(self->device, iop_sdo_index(head), iop_sdo_sub(head), bytes, size);
    if (transfer->phase == IOP_SDO_WRITING) {
        transfer->phase = IOP_SDO_IDLE;
    }
    return refusal;
}

iop_abort iop_sdo_commit(iop_canopen *self)
{
    const iop_transfer *transfer = &self->transfer;
    if (transfer->is_announced && transfer->offset != transfer->size) {
        return IOP_ABORT_TOO_SHORT;
    }
    return write_value(self, transfer->head, iop_download(self), (size_t)transfer->offset);
}

static iop_abort download(iop_canopen *self, const uint8_t *request)
{
    iop_transfer *transfer = &self->transfer;
    const bool has_size = (request[0] & SIZE_GIVEN) != 0;
    const bool is_expedited = (request[0] & EXPEDITED) != 0;
    (void)iop_sdo_reply_with_entry(transfer, DOWNLOAD_REPLY);
    size_t size = EXPEDITED_SIZE - (request[0] >> 2 & 3U);
    if (!is_expedited || !has_size) {
        const iop_abort refusal =
            iop_sdo_expect(self, has_size, iop_wire_get(request + DATA_AT, 4));
        transfer->phase = IOP_SDO_DOWNLOADING;
        if (refusal != IOP_ABORT_NONE || !is_expedited) {
            return refusal;
        }
        size = transfer->size < EXPEDITED_SIZE ? (size_t)transfer->size : EXPEDITED_SIZE;
    }
    return write_value(self, request, request + DATA_AT, size);
}

static iop_abort download_segment(iop_canopen *self, const uint8_t *request)
{
    self->transfer.reply[0] |= DOWNLOAD_SEGMENT_REPLY;
    const iop_abort refusal =
        iop_sdo_collect(self, request + 1, IOP_SEGMENT_SIZE - (request[0] >> 1 & 7U));
    const bool is_last = (request[0] & LAST_SEGMENT) != 0;
    return refusal == IOP_ABORT_NONE && is_last ? iop_sdo_commit(self) : refusal;
}

/* The server */

/* A reply to a segment begins as its toggle bit. */
static iop_abort take_segment(iop_canopen *self, const uint8_t *request, uint8_t phase)
{
    iop_transfer *transfer = &self->transfer;
    if (transfer->phase != phase) {
        return IOP_ABORT_COMMAND;
    }
    if ((request[0] & TOGGLE) != transfer->sequence) {
        return IOP_ABORT_TOGGLE;
    }
    (void)iop_sdo_reply(transfer, transfer->sequence);
    transfer->sequence ^= TOGGLE;
    return phase == IOP_SDO_UPLOADING ? upload_segment(self) : download_segment(self, request);
}

static const iop_block_transfer *block_transfer(const iop_canopen *self)
{
    return (const void *)self->config->block_transfer();
}

static iop_abort take_request(iop_canopen *self, const uint8_t *request)
{
    iop_transfer *transfer = &self->transfer;
    const unsigned kind = request[0] & IOP_SDO_REQUEST_BITS;
    if (transfer->phase == IOP_SDO_RECEIVING_BLOCK && request[0] != IOP_SDO_ABORT) {
        return block_transfer(self)->receive(self, request);
    }
    if (kind == IOP_SDO_UPLOAD || kind == IOP_SDO_DOWNLOAD) {
        iop_sdo_begin(transfer, request);
        return kind == IOP_SDO_UPLOAD ? upload(self, request) : download(self, request);
    }
    if (kind == IOP_SDO_ABORT) {
        iop_sdo_cancel(self);
        return IOP_ABORT_NONE;
    }
    if (transfer->phase == IOP_SDO_IDLE) {
        iop_sdo_begin(transfer, request); /* for the abort to name */
    }
    if (kind == IOP_SDO_UPLOAD_SEGMENT || kind == IOP_SDO_DOWNLOAD_SEGMENT) {
        return take_segment(self, request,
                            kind == IOP_SDO_UPLOAD_SEGMENT ? IOP_SDO_UPLOADING
                                                           : IOP_SDO_DOWNLOADING);
    }
    return self->config->block_transfer != NULL ? block_transfer(self)->receive(self, request)
                                                : IOP_ABORT_COMMAND;
}

static inline void send_replies(iop_canopen *self)
{
    iop_transfer *transfer = &self->transfer;
    transfer->timeout = 0;
    while (transfer->reply_waits) {
        if (!iop_node_send(self, IOP_ID_SDO_REPLY + (uint32_t)iop_node_id(self), transfer->reply,
                           sizeof transfer->reply)) {
            return;
        }
        transfer->reply_waits = false;
        if (transfer->phase == IOP_SDO_SENDING_BLOCK) {
            block_transfer(self)->carry_on(self);
        }
    }
    /* The client's time runs from the last frame that either side has sent. */
    if (transfer->phase > IOP_SDO_STORING) {
        iop_timer_start(self, &transfer->timeout,
                        UINT32_C(1000) *
                            iop_size_or(USUAL_TIMEOUT_MS, self->config->sdo_timeout_ms));
    }
}

bool iop_sdo_receive(iop_canopen *self, const iop_can_frame *frame)
{
    if (frame->size != sizeof frame->data || self->state == IOP_NMT_STOPPED) {
        return false;
    }
    const iop_abort refusal = take_request(self, frame->data);
    if (refusal != IOP_ABORT_NONE) {
        iop_sdo_refuse(&self->transfer, refusal);
    }
    send_replies(self);
    return true;
}

void iop_sdo_await_storage(iop_canopen *self)
{
    if (self->transfer.phase == IOP_SDO_WRITING) {
        self->transfer.phase = IOP_SDO_STORING;
        self->transfer.reply_waits = false;
    }
}

void iop_sdo_confirm_storage(iop_canopen *self, iop_abort result)
{
    iop_transfer *transfer = &self->transfer;
    if (transfer->phase != IOP_SDO_STORING) {
        return;
    }
    transfer->phase = IOP_SDO_IDLE;
    transfer->reply_waits = true;
    if (result != IOP_ABORT_NONE) {
        iop_sdo_refuse(transfer, result);
    }
}

void iop_sdo_process(iop_canopen *self)
{
    if (iop_timer_expires(self, &self->transfer.timeout, 0)) {
        iop_sdo_refuse(&self->transfer, IOP_ABORT_TIMEOUT);
    }
    if (self->transfer.reply_waits) {
        send_replies(self);
    }
}
