#include "master.h"

#define COB_INVALID UINT32_C(0x80000000)

const iop_can_frame master_tpdos[NODE_PDOS] = {
    {ID_TPDO + 0x000, {0x01, 0x10, 0x02, 0x20, 0x03, 0x30, 0x04, 0x40}, 8},
    {ID_TPDO + 0x100, {0x05, 0x50, 0x06, 0x60, 0x07, 0x70, 0x08, 0x80}, 8},
    {ID_TPDO + 0x200, {0x01, 0x10, 0x02, 0x20, 0x03, 0x30, 0x04, 0x40}, 8},
    {ID_TPDO + 0x300, {0x05, 0x50, 0x06, 0x60, 0x07, 0x70, 0x08, 0x80}, 8},
};

void master_send(const iop_can_frame *frame)
{
    node_hardware.received = *frame;
    node_hardware.has_received = true;
    node_poll();
}

static void download(unsigned index, unsigned sub, uint32_t value)
{
    const iop_can_frame reply = {
        ID_SDO_REPLY, {0x60, (uint8_t)index, (uint8_t)(index >> 8), (uint8_t)sub}, 8};
    iop_can_frame request = reply;
    request.id = ID_SDO_REQUEST;
    request.data[0] = 0x22; /* expedited, at the entry's own size */
    for (unsigned i = 0; i < 4; i++) {
        request.data[4 + i] = (uint8_t)(value >> 8 * i);
    }
    master_send(&request);
    master_expect(&reply, 1);
}

static void map_pdo(unsigned communication, uint32_t id, uint8_t type, unsigned index)
{
    const unsigned mapping = communication + 0x200;
    download(communication, 1, id | COB_INVALID);
    download(communication, 2, type);
    download(mapping, 0, 0);
    for (unsigned entry = 1; entry <= 4; entry++) {
        download(mapping, entry, IOP_LINK(index, communication % 2 * 4 + entry, 16));
    }
    download(mapping, 0, 4);
    download(communication, 1, id);
}

void master_set_up(void)
{
    for (unsigned n = 0; n < NODE_CHANNELS; n++) {
        node_hardware.adc[n] = (int16_t)((n + 1) * 0x1001);
    }
    check(node_start(), "the node starts");
    node_poll();
    check(node_hardware.sent_count == 1 && node_hardware.sent[0].id == ID_HEARTBEAT,
          "the node boots");
    node_hardware.sent_count = 0;
    for (unsigned n = 0; n < NODE_PDOS; n++) {
        map_pdo(0x1400 + n, ID_RPDO + 0x100 * n, 255, 0x6411);
        map_pdo(0x1800 + n, ID_TPDO + 0x100 * n, 1, 0x6401);
    }
    download(0x6423, 0, 1);
    master_send(&(const iop_can_frame){0, {0x01, NODE_ID}, 2});
    node_poll();
    master_expect(NULL, 0);
    check(iop_canopen_state(node) == IOP_NMT_OPERATIONAL, "the node is Operational");
}
