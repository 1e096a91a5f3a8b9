#include "module.h"

#include <stdio.h>
#include <string.h>

module io;

static uint8_t image[65536];
static size_t image_size;

#define NOTE(...)                                                                                  \
    do {                                                                                           \
        const size_t used = strlen(io.log);                                                        \
        snprintf(io.log + used, sizeof io.log - used, " " __VA_ARGS__);                            \
    } while (0)

static void changed(void *context, uint16_t index, uint8_t sub)
{
    (void)context;
    NOTE("%04X:%02X", index, sub);
}

static void digital_output(void *context, uint16_t group, uint8_t levels)
{
    (void)context;
    io.levels[group - 1] = levels;
    NOTE("do%u=%02X", group, levels);
}

static void analog_output(void *context, uint16_t channel, int32_t value)
{
    (void)context;
    io.counts[channel] = value;
    NOTE("ao%u=%ld", channel, (long)value);
}

static void range_selected(void *context, uint16_t channel, uint16_t sensor, uint16_t range)
{
    (void)context;
    assert_int_equal(sensor, 0);
    NOTE("ai%u~%04X", channel, range);
}

static void output_selected(void *context, uint16_t channel, uint16_t type)
{
    (void)context;
    NOTE("ao%u~%04X", channel, type);
}

static void emergency(void *context, const iop_emergency *news)
{
    (void)context;
    io.emergency = *news;
    NOTE("%c%04X", "-+!"[news->state], news -> code);
}

void module_configure(design wanted)
{
    static iop_profile *const profiles[][4] = {
        [V30] = {iop_cia401_digital_inputs, iop_cia401_digital_outputs, iop_cia401_analog_inputs,
                 iop_cia401_analog_outputs},
        [V14] = {iop_cia401_v14_digital_inputs, iop_cia401_v14_digital_outputs,
                 iop_cia401_v14_analog_inputs, iop_cia401_v14_analog_outputs},
        [CIA404] = {iop_cia404_digital_inputs, iop_cia404_digital_outputs},
    };
    iop_profile *const *profile = profiles[wanted.edition];
    const uint32_t size = sizeof(iop_analog_channel);
    io = (module){
        .config = {sizeof io.config, .objects = wanted.objects,
                   .object_support = iop_object_support,
                   .digital_inputs = wanted.inputs != 0 ? &io.inputs : NULL,
                   .digital_outputs = wanted.outputs != 0 ? &io.outputs : NULL,
                   .analog_inputs = wanted.analog_inputs != 0 ? &io.analog_inputs : NULL,
                   .analog_outputs = wanted.analog_outputs != 0 ? &io.analog_outputs : NULL,
                   .emergencies = wanted.slots != 0 ? &io.emergencies : NULL},
        .inputs = {sizeof io.inputs, profile[0], wanted.inputs, FILTER_US},
        .outputs = {sizeof io.outputs, profile[1], wanted.outputs, FILTER_US},
        .analog_inputs = {sizeof io.analog_inputs, profile[2], wanted.analog_inputs, 2,
                          io.input_pattern, wanted.width, wanted.options},
        .analog_outputs = {sizeof io.analog_outputs, profile[3], wanted.analog_outputs, 2,
                           io.output_pattern, wanted.width},
        .emergencies = {sizeof io.emergencies, iop_application_emergencies, wanted.slots},
        .input_pattern = {{size, IOP_UNIT_VOLT, 0x01FF, 2}, {size, IOP_UNIT_VOLT, 0x0003, 2}},
        .output_pattern = {{size, IOP_UNIT_VOLT, 0x01BF, 2}, {size, IOP_UNIT_VOLT, 0x0003, 2}},
    };
}

void module_power_up(void)
{
    static const iop_hooks hooks = {sizeof hooks,
                                    .changed = changed,
                                    .digital_output = digital_output,
                                    .analog_output = analog_output,
                                    .range_selected = range_selected,
                                    .output_selected = output_selected,
                                    .emergency = emergency};
    io.device = rig_start(&io.config, &hooks);
}

void module_start(design wanted)
{
    module_configure(wanted);
    module_power_up();
}

void module_run(design wanted)
{
    module_start(wanted);
    cycle(0);
    heard();
}

uint32_t cycle(uint32_t elapsed_us)
{
    return iop_process(io.device, elapsed_us, false);
}

void put(uint16_t index, uint8_t sub, int64_t value)
{
    bus_write(io.device, index, sub, value);
    cycle(0);
}

void set_pins(uint16_t group, uint8_t levels)
{
    assert_int_equal(iop_set_digital_inputs(io.device, group, 1, &levels), IOP_OK);
    cycle(0);
}

void set_sample(uint16_t channel, int32_t sample)
{
    assert_int_equal(iop_set_analog_inputs(io.device, channel, 1, &sample), IOP_OK);
    cycle(0);
}

int64_t real(float value)
{
    uint32_t bits = 0;
    memcpy(&bits, &value, sizeof bits);
    return bits;
}

static iop_map *map_of(uint8_t direction, uint32_t entry)
{
    static uint8_t memory[IOP_MAP_SIZE(1)];
    iop_map *map = NULL;
    assert_int_equal(iop_map_build(memory, sizeof memory, io.device, direction, &entry, 1, &map),
                     0);
    return map;
}

uint32_t pack_one(uint16_t index, uint8_t sub, unsigned bits)
{
    uint8_t bytes[4] = {0};
    assert_int_equal(iop_map_pack(map_of(IOP_FROM_DEVICE, IOP_LINK(index, sub, bits)), bytes, 4),
                     0);
    return bytes[0] | (uint32_t)bytes[1] << 8 | (uint32_t)bytes[2] << 16 | (uint32_t)bytes[3] << 24;
}

void unpack_one(uint16_t index, uint8_t sub, unsigned bits, uint32_t value)
{
    const uint8_t bytes[] = {(uint8_t)value, (uint8_t)(value >> 8), (uint8_t)(value >> 16),
                             (uint8_t)(value >> 24)};
    assert_int_equal(iop_map_unpack(map_of(IOP_TO_DEVICE, IOP_LINK(index, sub, bits)), bytes, 4),
                     0);
}

void notify(uint8_t event)
{
    assert_int_equal(iop_notify(io.device, event), IOP_OK);
    cycle(0);
}

void set_error(unsigned cause, bool begins)
{
    if (cause == 0) {
        iop_notify(io.device, begins ? IOP_BUS_LINK_LOST : IOP_BUS_LINK_RESTORED);
    } else if (cause == 1) {
        iop_notify(io.device, begins ? IOP_BUS_STOPPED : IOP_BUS_OPERATIONAL);
    } else {
        iop_report_device_fault(io.device, begins);
    }
}

const char *heard(void)
{
    static char text[sizeof io.log];
    memcpy(text, io.log, sizeof text);
    io.log[0] = '\0';
    return text[0] != '\0' ? text + 1 : text;
}

void save(void)
{
    assert_int_equal(iop_save(io.device, 0, 0xFFFF, image, sizeof image, &image_size), IOP_OK);
}

void load(void)
{
    iop_load_report report = {.struct_size = sizeof report};
    assert_int_equal(iop_load(io.device, 0, 0xFFFF, image, image_size, &report), IOP_OK);
    assert_int_equal(report.skipped, 0);
}
