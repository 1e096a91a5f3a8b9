/* The SDO server, and what block transfer borrows from it. */
#ifndef IOP_SDO_H
#define IOP_SDO_H

#include "node.h"

#define IOP_ABORT_TOGGLE     UINT32_C(0x05030000)
#define IOP_ABORT_TIMEOUT    UINT32_C(0x05040000)
#define IOP_ABORT_COMMAND    UINT32_C(0x05040001)
#define IOP_ABORT_BLOCK_SIZE UINT32_C(0x05040002)
#define IOP_ABORT_SEQUENCE   UINT32_C(0x05040003)
#define IOP_ABORT_CRC        UINT32_C(0x05040004)

#define IOP_SEGMENT_SIZE 7U

/* The top three bits of a request. */
enum iop_sdo_request {
    IOP_SDO_DOWNLOAD_SEGMENT = 0x00,
    IOP_SDO_DOWNLOAD = 0x20,
    IOP_SDO_UPLOAD = 0x40,
    IOP_SDO_UPLOAD_SEGMENT = 0x60,
    IOP_SDO_ABORT = 0x80,
    IOP_SDO_BLOCK_UPLOAD = 0xA0,
    IOP_SDO_BLOCK_DOWNLOAD = 0xC0,
    IOP_SDO_REQUEST_BITS = 0xE0
};

enum iop_sdo_phase {
    IOP_SDO_IDLE,
    IOP_SDO_WRITING, /* the value is with the device */
    IOP_SDO_STORING, /* the reply is ready, but the save is not */
    IOP_SDO_DOWNLOADING,
    IOP_SDO_UPLOADING,
    IOP_SDO_RECEIVING_BLOCK, /* frames have a sequence number in place of a request */
    IOP_SDO_ENDING_BLOCK_DOWNLOAD,
    IOP_SDO_STARTING_BLOCK_UPLOAD,
    IOP_SDO_SENDING_BLOCK,
    IOP_SDO_ENDING_BLOCK_UPLOAD
};

typedef struct iop_block_transfer {
    struct iop_canopen_service service;
    iop_abort (*receive)(iop_canopen *self, const uint8_t *request);
    /* Prepares the next segment of a block, if there is one. */
    void (*carry_on)(iop_canopen *self);
} iop_block_transfer;

bool iop_sdo_receive(iop_canopen *self, const iop_can_frame *frame);
void iop_sdo_process(iop_canopen *self);

static inline void iop_sdo_cancel(iop_canopen *self)
{
    self->transfer.phase = IOP_SDO_IDLE;
    self->transfer.reply_waits = false;
    self->transfer.timeout = 0;
}

/* Hold back the reply to the download that starts a save, if one does; then give it. */
void iop_sdo_await_storage(iop_canopen *self);
void iop_sdo_confirm_storage(iop_canopen *self, iop_abort result);

/* The steps of a transfer. Each that starts a reply gives its other bytes as zeros. */
uint8_t *iop_sdo_reply(iop_transfer *transfer, unsigned command);
uint8_t *iop_sdo_reply_with_entry(iop_transfer *transfer, unsigned command);
void iop_sdo_refuse(iop_transfer *transfer, iop_abort code);
void iop_sdo_begin(iop_transfer *transfer, const uint8_t *request);
iop_abort iop_sdo_upload(iop_canopen *self, const uint8_t *request);
iop_abort iop_sdo_read_segment(iop_canopen *self, uint32_t offset, uint8_t *segment);
iop_abort iop_sdo_expect(iop_canopen *self, bool is_announced, uint32_t size);
iop_abort iop_sdo_collect(iop_canopen *self, const uint8_t *bytes, size_t size);
iop_abort iop_sdo_commit(iop_canopen *self);

/* Of a transfer's first request. */
static inline uint16_t iop_sdo_index(const uint8_t *head)
{
    return (uint16_t)(head[1] | (unsigned)head[2] << 8);
}

static inline uint8_t iop_sdo_sub(const uint8_t *head)
{
    return head[3];
}

#endif
