/* A digital module for the link test or, with WITH_EVERYTHING, one that links what that must not.
 */
#include <ioprofile/ioprofile.h>

static const iop_digital_inputs_config inputs = {sizeof inputs, iop_cia401_digital_inputs, 16,
                                                 1000};
static const iop_digital_outputs_config outputs = {sizeof outputs, iop_cia401_v14_digital_outputs,
                                                   16, 1000};
static const iop_emergencies_config slots = {sizeof slots, iop_application_emergencies, 2};
static const iop_config config = {sizeof config, .digital_inputs = &inputs,
                                  .digital_outputs = &outputs, .emergencies = &slots};
static uint8_t memory[IOP_DEVICE_SIZE(IOP_DIGITAL_INPUTS_SIZE(16) + IOP_DIGITAL_OUTPUTS_SIZE(16) +
                                      IOP_EMERGENCIES_SIZE(2))];

int main(void)
{
    static uint8_t map_memory[IOP_MAP_SIZE(IOP_DEFAULT_MAPPING_SIZE)];
    static uint8_t bytes[256];
    uint32_t entries[IOP_DEFAULT_MAPPING_SIZE];
    size_t size = 0;
    iop_device *device = NULL;
    iop_map *map = NULL;
#ifdef WITH_EVERYTHING
    if (iop_cia401_analog_inputs() == iop_cia404_digital_outputs()) {
        return 1;
    }
#endif
    if (iop_device_init(memory, sizeof memory, &config, NULL, &device, NULL) != IOP_OK) {
        return 1;
    }
    size = iop_default_mapping(device, IOP_FROM_DEVICE, 1, entries);
    iop_map_build(map_memory, sizeof map_memory, device, IOP_FROM_DEVICE, entries, size, &map);
    iop_map_pack(map, bytes, sizeof bytes);
    iop_map_unpack(map, bytes, sizeof bytes);
    iop_read(device, 0x6000, 1, 0, bytes, sizeof bytes, NULL);
    iop_write(device, 0x6200, 1, bytes, 1);
    iop_save(device, 0, 0xFFFF, bytes, sizeof bytes, &size);
    iop_load(device, 0, 0xFFFF, bytes, size, NULL);
    iop_set_digital_inputs(device, 1, 2, bytes);
    iop_report_emergency(device, &(iop_emergency){.code = 0x1000, IOP_EMERGENCY_RAISED});
    iop_notify(device, IOP_BUS_LINK_LOST);
    iop_process(device, 1000, false);
    return iop_get_digital_outputs(device, 1, 2, bytes);
}
