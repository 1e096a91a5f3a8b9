/* The CANopen master of products/io_node.h. */
#ifndef BENCH_MASTER_H
#define BENCH_MASTER_H

#include "check.h"
#include "products/io_node.h"

#include <string.h>

enum {
    ID_SYNC = 0x080,
    ID_TPDO = 0x180 + NODE_ID, /* the next is 100h higher */
    ID_RPDO = 0x200 + NODE_ID, /* likewise */
    ID_SDO_REPLY = 0x580 + NODE_ID,
    ID_SDO_REQUEST = 0x600 + NODE_ID,
    ID_HEARTBEAT = 0x700 + NODE_ID
};

/*
 * Starts the node, maps four Integer16 to each PDO and makes it Operational. PDOs 1 and 3 hold the
 * channels 1 to 4, and the others 5 to 8. TPDOs go with every SYNC. Channel n reads n * 1001h.
 */
void master_set_up(void);

/* Delivers a frame through the firmware's main loop. */
void master_send(const iop_can_frame *frame);

extern const iop_can_frame master_tpdos[NODE_PDOS];

/* Takes the frames that the node has sent, which must be these. */
static inline void master_expect(const iop_can_frame *frames, size_t count)
{
    check(node_hardware.sent_count == count, "the node sends the right number of frames");
    for (size_t i = 0; i < count; i++) {
        const iop_can_frame *sent = &node_hardware.sent[i];
        check(sent->id == frames[i].id && sent->size == 8 &&
                  memcmp(sent->data, frames[i].data, 8) == 0,
              "the node sends the right frame");
    }
    node_hardware.sent_count = 0;
}

#endif
