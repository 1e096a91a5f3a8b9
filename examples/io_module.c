/* A CiA 401 module with 12 inputs and 8 outputs, which fall back to a safe state on their own. */
#include <ioprofile/ioprofile.h>
#include <stdio.h>

static const iop_digital_inputs_config inputs = {sizeof inputs, iop_cia401_digital_inputs,
                                                 .line_count = 12, .filter_us = 3000};
static const iop_digital_outputs_config outputs = {sizeof outputs, iop_cia401_digital_outputs,
                                                   .line_count = 8};
static const iop_config config = {sizeof config, .digital_inputs = &inputs,
                                  .digital_outputs = &outputs};
static uint8_t memory[IOP_DEVICE_SIZE(IOP_CIA401_SIZE(12, 8, 0, 0))];

static void drive_pins(void *context, uint16_t group, uint8_t levels)
{
    (void)context;
    printf("port %u = %02X\n", group, levels);
}

/* A stack would send the PDOs that hold the entry. */
static void changed(void *context, uint16_t index, uint8_t sub)
{
    (void)context;
    if (index == 0x6000) {
        printf("6000h:%02X has news\n", sub);
    }
}

int main(void)
{
    const iop_hooks hooks = {sizeof hooks, .changed = changed, .digital_output = drive_pins};
    iop_device *device = NULL;
    if (iop_device_init(memory, sizeof memory, &config, &hooks, &device, NULL) != IOP_OK) {
        return 1;
    }
    iop_process(device, 0, false); /* port 1 = 00 */

    iop_set_digital_inputs(device, 1, 2, (const uint8_t[]){0x00, 0x02}); /* line 10 goes high */
    iop_write(device, 0x6200, 1, &(uint8_t){0xF0}, 1);                   /* from the master */
    iop_process(device, 1000, false); /* 6000h:02 has news; port 1 = F0 */

    iop_notify(device, IOP_BUS_LINK_LOST);
    iop_process(device, 1000, false); /* port 1 = 00 */
}
