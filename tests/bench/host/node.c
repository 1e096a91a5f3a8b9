/* The operations of a CANopen node. The check of each frame is part of the count. */
#include "../master.h"
#include "host.h"

static void read_entry(unsigned long repeats)
{
    master_set_up();
    for (; repeats > 0; repeats--) {
        uint8_t value[2];
        const iop_abort result = iop_read(node_device, 0x6401, 1, 0, value, sizeof value, NULL);
        check(result == IOP_ABORT_NONE && memcmp(value, master_tpdos[0].data, sizeof value) == 0,
              "6401h:01 has its sample");
    }
}

static void sdo_upload(unsigned long repeats)
{
    static const iop_can_frame request = {ID_SDO_REQUEST, {0x40, 0x01, 0x64, 1}, 8};
    static const iop_can_frame reply = {ID_SDO_REPLY, {0x4B, 0x01, 0x64, 1, 0x01, 0x10}, 8};
    master_set_up();
    for (; repeats > 0; repeats--) {
        iop_canopen_receive(node, &request);
        master_expect(&reply, 1);
    }
}

static void sdo_download(unsigned long repeats)
{
    static const iop_can_frame reply = {ID_SDO_REPLY, {0x60, 0x11, 0x64, 1}, 8};
    iop_can_frame request = {ID_SDO_REQUEST, {0x2B, 0x11, 0x64, 1, 0, 0x12}, 8};
    master_set_up();
    for (; repeats > 0; repeats--) {
        request.data[4] = (uint8_t)repeats;
        iop_canopen_receive(node, &request);
        master_expect(&reply, 1);
    }
    node_poll();
    check(node_hardware.dac[0] == 0x1201, "the last value reaches the converter");
}

static void sync_4_tpdo(unsigned long repeats)
{
    static const iop_can_frame sync = {.id = ID_SYNC};
    master_set_up();
    for (; repeats > 0; repeats--) {
        iop_canopen_receive(node, &sync);
        master_expect(master_tpdos, NODE_PDOS);
    }
    node_hardware.adc[7] = 0x1234;
    master_send(&sync);
    check(node_hardware.sent[3].data[6] == 0x34, "a TPDO follows its input");
}

/* RPDO 4, which a search by number finds last. */
static void rpdo(unsigned long repeats)
{
    iop_can_frame frame = {ID_RPDO + 0x300, {0, 0x11, 2, 0x22, 3, 0x33, 4, 0x44}, 8};
    master_set_up();
    for (; repeats > 0; repeats--) {
        frame.data[0] = (uint8_t)repeats;
        check(iop_canopen_receive(node, &frame), "the node takes the RPDO");
    }
    for (uint8_t n = 1; n <= 4; n++) {
        int64_t value = 0;
        iop_get_integer(node_device, 0x6411, (uint8_t)(4 + n), &value);
        check(value == n * INT64_C(0x1101), "the last values are in the dictionary");
    }
    node_poll();
    check(node_hardware.dac[7] == 0x4404, "they reach the converter");
}

static void idle_tick(unsigned long repeats)
{
    master_set_up();
    for (unsigned long ms = 0; ms < repeats; ms += NODE_HEARTBEAT_MS) {
        for (unsigned tick = 0; tick < NODE_HEARTBEAT_MS; tick++) {
            iop_canopen_process(node, 1000);
        }
        check(node_hardware.sent_count == 1 && node_hardware.sent[0].id == ID_HEARTBEAT &&
                  node_hardware.sent[0].data[0] == IOP_NMT_OPERATIONAL,
              "each period has one heartbeat");
        node_hardware.sent_count = 0;
    }
}

int main(int argc, char **argv)
{
    static const bench_case cases[] = {
        {"read", read_entry},
        {"sdo_upload", sdo_upload},
        {"sdo_download", sdo_download},
        {"sync_4_tpdo", sync_4_tpdo},
        {"rpdo", rpdo},
        {"idle_tick", idle_tick},
    };
    return run_case(argc, argv, cases, sizeof cases / sizeof cases[0]);
}
