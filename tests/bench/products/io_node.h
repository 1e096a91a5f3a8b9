/* The product behind the CANopen figures: a CiA 401 v3.0 node on a CAN controller in memory. */
#ifndef BENCH_IO_NODE_H
#define BENCH_IO_NODE_H

#include <ioprofile/canopen.h>
#include <ioprofile/ioprofile.h>

enum {
    NODE_ID = 5,
    NODE_LINES = 64,
    NODE_CHANNELS = 8,
    NODE_PDOS = 4, /* each way */
    NODE_HEARTBEAT_MS = 1000,
    NODE_MAILBOXES = 4
};

typedef struct io_hardware {
    iop_can_frame sent[NODE_MAILBOXES];
    iop_can_frame received;
    uint8_t sent_count; /* the bus takes the frames and sets this to 0 */
    bool has_received;
    bool is_bus_off;
    uint8_t input_pins[NODE_LINES / 8];
    uint8_t output_pins[NODE_LINES / 8];
    int16_t adc[NODE_CHANNELS];
    int16_t dac[NODE_CHANNELS];
} io_hardware;

extern io_hardware node_hardware;
extern iop_device *node_device;
extern iop_canopen *node;

bool node_start(void);

/* One turn of the firmware's main loop, which takes a millisecond. */
void node_poll(void);

#endif
