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

void module_configure(design wanted)
{
    static iop_profile *const profiles[][2] = {
        [V30] = {iop_cia401_digital_inputs, iop_cia401_digital_outputs},
        [V14] = {iop_cia401_v14_digital_inputs, iop_cia401_v14_digital_outputs},
        [CIA404] = {iop_cia404_digital_inputs, iop_cia404_digital_outputs},
    };
    static iop_digital_inputs_config inputs;
    static iop_digital_outputs_config outputs;
    iop_profile *const *profile = profiles[wanted.edition];
    inputs = (iop_digital_inputs_config){sizeof inputs, profile[0], wanted.inputs, FILTER_US};
    outputs = (iop_digital_outputs_config){sizeof outputs, profile[1], wanted.outputs, FILTER_US};
    io = (module){.config = {sizeof io.config, .objects = wanted.objects,
                             .digital_inputs = wanted.inputs != 0 ? &inputs : NULL,
                             .digital_outputs = wanted.outputs != 0 ? &outputs : NULL}};
}

void module_start(design wanted)
{
    static const iop_hooks hooks = {sizeof hooks, .changed = changed,
                                    .digital_output = digital_output};
    module_configure(wanted);
    io.device = rig_start(&io.config, &hooks);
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

void notify(uint8_t event)
{
    assert_int_equal(iop_notify(io.device, event), IOP_OK);
    cycle(0);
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
