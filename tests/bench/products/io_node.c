#include "io_node.h"

io_hardware node_hardware;
iop_device *node_device;
iop_canopen *node;

static bool send_frame(void *context, const iop_can_frame *frame)
{
    io_hardware *hardware = context;
    if (hardware->sent_count == NODE_MAILBOXES) {
        return false;
    }
    hardware->sent[hardware->sent_count++] = *frame;
    return true;
}

static void drive_pins(void *context, uint16_t group, uint8_t levels)
{
    ((io_hardware *)context)->output_pins[group - 1] = levels;
}

static void drive_dac(void *context, uint16_t channel, int32_t value)
{
    ((io_hardware *)context)->dac[channel - 1] = (int16_t)value;
}

static const iop_digital_inputs_config digital_inputs = {
    sizeof digital_inputs, iop_cia401_digital_inputs, NODE_LINES, .filter_us = 3000};
static const iop_digital_outputs_config digital_outputs = {
    sizeof digital_outputs, iop_cia401_digital_outputs, .line_count = NODE_LINES};
static const iop_analog_inputs_config analog_inputs = {
    sizeof analog_inputs, iop_cia401_analog_inputs, .channel_count = NODE_CHANNELS};
static const iop_analog_outputs_config analog_outputs = {
    sizeof analog_outputs, iop_cia401_analog_outputs, .channel_count = NODE_CHANNELS};
static const iop_config config = {
    sizeof config, .digital_inputs = &digital_inputs, .digital_outputs = &digital_outputs,
    .analog_inputs = &analog_inputs, .analog_outputs = &analog_outputs};
static const iop_hooks hooks = {sizeof hooks, &node_hardware, .digital_output = drive_pins,
                                .analog_output = drive_dac};

static const iop_canopen_config node_config = {
    sizeof node_config,      .node_id = NODE_ID,      .consumer_count = 1,
    .rpdo_count = NODE_PDOS, .tpdo_count = NODE_PDOS, .heartbeat_ms = NODE_HEARTBEAT_MS,
    .vendor_id = 0x1234,     .product_code = 401,     .device_name = "I/O module"};
static const iop_canopen_driver driver = {sizeof driver, &node_hardware, .send = send_frame};

bool node_start(void)
{
    static uint8_t device_memory[IOP_DEVICE_SIZE(
        IOP_CIA401_SIZE(NODE_LINES, NODE_LINES, NODE_CHANNELS, NODE_CHANNELS))];
    static uint8_t node_memory[IOP_CANOPEN_SIZE(2 * NODE_PDOS, 1)];
    return iop_device_init(device_memory, sizeof device_memory, &config, &hooks, &node_device,
                           NULL) == IOP_OK &&
           iop_canopen_init(node_memory, sizeof node_memory, node_device, &node_config, &driver,
                            &node, NULL) == IOP_OK;
}

void node_poll(void)
{
    int32_t samples[NODE_CHANNELS];
    for (size_t n = 0; n < NODE_CHANNELS; n++) {
        samples[n] = node_hardware.adc[n];
    }
    iop_set_analog_inputs(node_device, 1, NODE_CHANNELS, samples);
    iop_set_digital_inputs(node_device, 1, NODE_LINES / 8, node_hardware.input_pins);
    iop_canopen_report_bus_off(node, node_hardware.is_bus_off);
    if (node_hardware.has_received) {
        iop_canopen_receive(node, &node_hardware.received);
        node_hardware.has_received = false;
    }
    iop_canopen_process(node, 1000);
}
