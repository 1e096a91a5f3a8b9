/* Uses every library, in what C99 and C++ have in common. */
#include <ioprofile/canopen.h>
#include <ioprofile/eds.h>
#include <ioprofile/ioprofile.h>

#include <stdio.h>
#include <string.h>

static bool print_frame(void *context, const iop_can_frame *frame)
{
    (void)context;
    printf("%03X#%02X\n", (unsigned)frame->id, frame->data[0]);
    return true;
}

static iop_device *start_device(void)
{
    static iop_digital_inputs_config inputs;
    static iop_config config;
    static uint8_t memory[IOP_DEVICE_SIZE(IOP_DIGITAL_INPUTS_SIZE(8))];
    iop_device *device = NULL;
    inputs.struct_size = sizeof inputs;
    inputs.profile = iop_cia401_digital_inputs;
    inputs.line_count = 8;
    config.struct_size = sizeof config;
    config.digital_inputs = &inputs;
    iop_device_init(memory, sizeof memory, &config, NULL, &device, NULL);
    return device;
}

static iop_canopen *start_node(iop_device *device)
{
    static iop_canopen_config config;
    static iop_canopen_driver driver;
    static uint8_t memory[IOP_CANOPEN_SIZE(0, 0)];
    iop_canopen *node = NULL;
    config.struct_size = sizeof config;
    config.node_id = 5;
    config.device_name = "consumer";
    driver.struct_size = sizeof driver;
    driver.send = print_frame;
    iop_canopen_init(memory, sizeof memory, device, &config, &driver, &node, NULL);
    return node;
}

int main(void)
{
    static iop_eds_info info;
    static char eds[65536];
    iop_device *device = start_device();
    iop_canopen *node = device != NULL ? start_node(device) : NULL;
    if (node == NULL || strcmp(iop_version(), IOP_VERSION) != 0) {
        return 1;
    }
    iop_canopen_process(node, 0);
    info.struct_size = sizeof info;
    iop_eds_write(device, &info, eds, sizeof eds);
    return strstr(eds, "ProductName=consumer") == NULL;
}
