#include "module.h"

#include <string.h>

#define EVERYTHING ((design){V14, .inputs = 8, 8, 4, 4, .slots = 1})

static void assert_refused(iop_status expected, const char *field, const void *structure,
                           uint16_t channel)
{
    iop_device *device = NULL;
    iop_culprit culprit;
    assert_int_equal(iop_device_init(NULL, 0, &io.config, NULL, &device, &culprit), expected);
    assert_non_null(strstr(iop_status_text(expected), field));
    assert_ptr_equal(culprit.structure, structure);
    assert_int_equal(culprit.channel, channel);
    module_configure(EVERYTHING);
}

static void counts_end_at_each_editions_limit(void **state)
{
    (void)state;
    static const uint16_t most_lines[] = {8128, 8160, 1592};
    static const uint16_t most_channels[] = {254, 255, 0};
    for (edition each = V30; each <= CIA404; each++) {
        const uint16_t lines = most_lines[each];
        const uint16_t channels = most_channels[each];
        module_run((design){each, .inputs = lines, lines, channels, channels, .slots = 4096});
        io.inputs.line_count++;
        assert_refused(IOP_ERROR_DIGITAL_LINE_COUNT, "line_count", &io.inputs, 0);
        module_configure((design){each, .outputs = lines + 1});
        assert_refused(IOP_ERROR_DIGITAL_LINE_COUNT, "line_count", &io.outputs, 0);
        if (channels != 0) {
            module_configure((design){each, .analog_inputs = channels + 1});
            assert_refused(IOP_ERROR_ANALOG_CHANNEL_COUNT, "channel_count", &io.analog_inputs, 0);
        }
    }
    io.outputs.line_count = 0;
    assert_refused(IOP_ERROR_DIGITAL_LINE_COUNT, "line_count", &io.outputs, 0);
    io.analog_outputs.channel_count = 0;
    assert_refused(IOP_ERROR_ANALOG_CHANNEL_COUNT, "channel_count", &io.analog_outputs, 0);
    io.emergencies.slot_count = 0;
    assert_refused(IOP_ERROR_EMERGENCY_SLOT_COUNT, "slot_count", &io.emergencies, 0);
    io.emergencies.slot_count = 4097;
    assert_refused(IOP_ERROR_EMERGENCY_SLOT_COUNT, "slot_count", &io.emergencies, 0);
}

static void each_error_names_its_field_and_channel(void **state)
{
    (void)state;
    module_configure(EVERYTHING);
    io.outputs.filter_us = 65001;
    assert_refused(IOP_ERROR_DIGITAL_FILTER, "filter_us", &io.outputs, 0);
    io.outputs.profile = iop_cia404_digital_outputs;
    assert_refused(IOP_ERROR_PROFILE, "profile", &io.outputs, 0);
    io.inputs.profile = iop_cia401_digital_outputs;
    assert_refused(IOP_ERROR_PROFILE, "profile", &io.inputs, 0);
    io.analog_outputs.width = 12;
    assert_refused(IOP_ERROR_ANALOG_WIDTH, "width", &io.analog_outputs, 0);
    io.analog_inputs.options = 0x80;
    assert_refused(IOP_ERROR_ANALOG_OPTIONS, "options", &io.analog_inputs, 0);
    io.analog_inputs.pattern = NULL;
    assert_refused(IOP_ERROR_ANALOG_PATTERN, "pattern", &io.analog_inputs, 0);
    io.input_pattern[1].struct_size = 0;
    assert_refused(IOP_ERROR_STRUCT_SIZE, "struct_size", &io.input_pattern[1], 2);
    io.output_pattern[0].ranges |= 0x0040;
    assert_refused(IOP_ERROR_ANALOG_RANGES, "ranges", &io.output_pattern[0], 1);
    io.input_pattern[0].ranges = io.input_pattern[0].range = 0;
    assert_refused(IOP_ERROR_ANALOG_RANGES, "ranges", &io.input_pattern[1], 2);
    io.input_pattern[1].ranges = io.input_pattern[1].range = 0;
    assert_refused(IOP_ERROR_ANALOG_RANGES, "ranges", &io.input_pattern[1], 2);
    io.input_pattern[1].range = 0x0004;
    assert_refused(IOP_ERROR_ANALOG_RANGE, "range", &io.input_pattern[1], 2);
}

static void assert_fits(design wanted, size_t share)
{
    module_configure(wanted);
    assert_in_range(iop_device_size(&io.config), 1, IOP_DEVICE_SIZE(share));
}

static void size_macros_are_safe_at_every_line_count(void **state)
{
    (void)state;
    for (uint16_t n = 1; n <= 8128; n++) {
        for (edition each = V30; each <= (n <= 1592 ? CIA404 : V14); each++) {
            assert_fits((design){each, .inputs = n}, IOP_DIGITAL_INPUTS_SIZE(n));
            assert_fits((design){each, .outputs = n}, IOP_DIGITAL_OUTPUTS_SIZE(n));
        }
        assert_fits((design){V30, .outputs = n}, IOP_CIA401_SIZE(0, n, 0, 0));
    }
}

static void size_macros_are_safe_at_every_channel_count(void **state)
{
    (void)state;
    for (uint16_t n = 1; n <= 254; n++) {
        assert_fits((design){V14, .analog_inputs = n, .width = 32}, IOP_ANALOG_INPUTS_SIZE(n));
        assert_fits((design){V14, .analog_outputs = n, .width = 32}, IOP_ANALOG_OUTPUTS_SIZE(n));
        assert_fits((design){V30, .analog_inputs = n}, IOP_CIA401_SIZE(0, 0, n, 0));
        assert_fits((design){V30, .analog_outputs = n}, IOP_CIA401_SIZE(0, 0, 0, n));
        assert_fits((design){V30, .inputs = n, n, n, n}, IOP_CIA401_SIZE(n, n, n, n));
        assert_fits((design){V30, .inputs = n, n, n, n, .width = 32},
                    IOP_CIA401_SIZE(n, n, n, n) + IOP_CIA401_WIDE_SIZE(n, n));
        assert_fits((design){.slots = n}, IOP_EMERGENCIES_SIZE(n));
    }
}

static void one_version_refuses_the_parameters_of_the_other(void **state)
{
    (void)state;
    static const uint16_t numbers[] = {[V30] = 401, [V14] = 1401};
    for (edition saver = V30; saver <= V14; saver++) {
        uint8_t image[256];
        size_t size = 0;
        module_run((design){saver, .outputs = 8, .slots = 1});
        assert_int_equal(iop_save(io.device, 0, UINT16_MAX, image, sizeof image, &size), IOP_OK);
        assert_int_equal(image[6] | image[7] << 8, numbers[saver]);
        for (edition loader = V30; loader <= V14; loader++) {
            module_run((design){loader, .inputs = 8, .outputs = 8});
            assert_int_equal(iop_load(io.device, 0, UINT16_MAX, image, size, NULL),
                             loader == saver ? IOP_OK : IOP_ERROR_IMAGE_FOREIGN);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(one_version_refuses_the_parameters_of_the_other),
        RIG_TEST(counts_end_at_each_editions_limit),
        RIG_TEST(each_error_names_its_field_and_channel),
        RIG_TEST(size_macros_are_safe_at_every_line_count),
        RIG_TEST(size_macros_are_safe_at_every_channel_count),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
