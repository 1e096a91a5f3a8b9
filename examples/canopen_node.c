/* A CiA 401 module with eight inputs as CANopen node 5. Its frames go to standard output. */
#include <ioprofile/ioprofile.h>
#include <stdio.h>

static bool print_frame(void *context, const iop_can_frame *frame)
{
    (void)context;
    printf("%03X#", (unsigned)frame->id);
    for (unsigned at = 0; at < frame->size; at++) {
        printf("%02X", frame->data[at]);
    }
    putchar('\n');
    return true; /* a controller with no free mailbox returns false */
}

static const iop_digital_inputs_config inputs = {sizeof inputs, iop_cia401_digital_inputs,
                                                 .line_count = 8};
static const iop_config module = {sizeof module, .digital_inputs = &inputs};
static const iop_canopen_config config = {sizeof config, .node_id = 5, .tpdo_count = 1};
static const iop_canopen_driver driver = {sizeof driver, .send = print_frame};
static uint8_t device_memory[IOP_DEVICE_SIZE(IOP_DIGITAL_INPUTS_SIZE(8))];
static uint8_t node_memory[IOP_CANOPEN_SIZE(1, 0)];

int main(void)
{
    iop_device *device = NULL;
    iop_canopen *node = NULL;
    if (iop_device_init(device_memory, sizeof device_memory, &module, NULL, &device, NULL) !=
            IOP_OK ||
        iop_canopen_init(node_memory, sizeof node_memory, device, &config, &driver, &node, NULL) !=
            IOP_OK) {
        return 1;
    }
    iop_canopen_process(node, 0); /* 705#00: it has booted */

    iop_canopen_receive(node, &(iop_can_frame){0x000, {0x01, 5}, 2}); /* the master starts it */
    iop_canopen_process(node, 1000);                                  /* 185#00 */

    iop_set_digital_inputs(device, 1, 1, (const uint8_t[]){0x81}); /* lines 1 and 8 go high */
    iop_canopen_process(node, 1000);                               /* 185#81 */
}
