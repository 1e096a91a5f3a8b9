/* A four-channel EUROMAP 75 amplifier: samples go in, and a master reads the status word. */
#include <ioprofile/ioprofile.h>
#include <stdio.h>

static const iop_range ranges[] = {{0, 5000000}, {0, 20000000}}; /* in 0.001 pC */
static const iop_range_group piezo = {IOP_LIST_PIEZOELECTRIC, 2, ranges};
static const iop_amplifier_channel channel = {sizeof channel, .groups = &piezo, .group_count = 1,
                                              .control = IOP_CONTROL_ADC_ENABLE};
static const iop_amplifier_config amplifier = {sizeof amplifier, iop_euromap75_amplifier,
                                               .channel_count = 4, 1, &channel};
static const iop_config config = {sizeof config, .amplifier = &amplifier};
static uint8_t memory[IOP_DEVICE_SIZE(IOP_AMPLIFIER_SIZE(4))];

int main(void)
{
    iop_device *device = NULL;
    if (iop_device_init(memory, sizeof memory, &config, NULL, &device, NULL) != IOP_OK) {
        return 1;
    }
    iop_set_analog_inputs(device, 1, 4, (const int32_t[]){6000000, 0, 0, 0}); /* from the ADC */
    iop_process(device, 1000, true); /* 1 ms later, the bus gives its sync */

    uint8_t status[2]; /* what a master reads at 6152h:01 */
    iop_read(device, 0x6152, 1, 0, status, sizeof status, NULL);
    puts((status[0] & IOP_STATUS_OVERLOAD) != 0 ? "channel 1: overload" : "channel 1: in range");
}
