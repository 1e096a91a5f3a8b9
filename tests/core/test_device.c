/* A device's memory, configuration, cycle, hooks and texts. */
#include "fixture.h"

#include <stdio.h>
#include <string.h>

static const int32_t samples[CHANNELS] = {1, 2, 3, 4};

static void a_device_fits_its_size_at_any_alignment(void **state)
{
    (void)state;
    setup *self = typed_setup();
    self->config.identity = &self->identity;
    const size_t size = iop_device_size(&self->config);
    for (size_t shift = 0; shift < 16; shift++) {
        uint8_t *memory = memset(test_malloc(shift + size), 0xA5, shift + size);
        iop_device *device = NULL;
        assert_int_equal(
            iop_device_init(memory + shift, size - 1, &self->config, NULL, &device, NULL),
            IOP_ERROR_MEMORY);
        assert_true(device == NULL && memory[shift] == 0xA5);
        assert_int_equal(iop_device_init(memory + shift, size, &self->config, NULL, &device, NULL),
                         IOP_OK);
        bus_write(device, 0x6518, CHANNELS, IOP_ALARM_ABOVE);
        measure(device, CHANNELS, 5);
        assert_int_equal(bus_read(device, 0x6602, 0), 1);
        assert_true(shift == 0 || memory[shift - 1] == 0xA5);
        test_free(memory);
    }
}

static void the_constant_size_is_enough_for_every_configuration(void **state)
{
    (void)state;
    setup *self = new_setup(NULL, 0);
    for (unsigned n = 0; n < 128 * 8 * 8; n++) {
        const uint16_t channels = (uint16_t)(n / 64 + 1);
        const uint8_t alarms = (uint8_t)(n / 8 % 8 + 1);
        self->amplifier.channel_count = self->alarms.channel_count = channels;
        self->alarms.alarms_per_channel = alarms;
        self->config.amplifier = (n & 1) != 0 ? &self->amplifier : NULL;
        self->config.alarms = (n & 2) != 0 ? &self->alarms : NULL;
        self->config.identity = (n & 4) != 0 ? &self->identity : NULL;
        const size_t shares = ((n & 1) != 0 ? IOP_AMPLIFIER_SIZE(channels) : 0) +
                              ((n & 2) != 0 ? IOP_EUROMAP75_ALARMS_SIZE(channels, alarms) : 0) +
                              ((n & 4) != 0 ? IOP_IDENTITY_SIZE : 0);
        assert_in_range(iop_device_size(&self->config), 1, IOP_DEVICE_SIZE(shares));
    }
}

static void check_refused(const iop_config *config, iop_status expected, const void *structure)
{
    iop_device *device = NULL;
    iop_culprit culprit;
    assert_int_equal(iop_device_size(config), 0);
    assert_int_equal(iop_device_init(NULL, 0, config, NULL, &device, &culprit), expected);
    assert_ptr_equal(culprit.structure, structure);
}

static void a_wrong_configuration_is_named_before_the_memory(void **state)
{
    (void)state;
    check_refused(NULL, IOP_ERROR_ARGUMENT, NULL);
    setup *self = new_setup(NULL, 0);
    self->alarms.channel_count = 0;
    check_refused(&self->config, IOP_ERROR_ALARM_CHANNEL_COUNT, &self->alarms);
    self->alarms.struct_size++;
    check_refused(&self->config, IOP_ERROR_STRUCT_SIZE, &self->alarms);
    self->amplifier.profile = iop_euromap75_alarms;
    check_refused(&self->config, IOP_ERROR_PROFILE, &self->amplifier);
    self->amplifier.profile = NULL;
    check_refused(&self->config, IOP_ERROR_PROFILE, &self->amplifier);
    self->config.struct_size = 0;
    check_refused(&self->config, IOP_ERROR_STRUCT_SIZE, &self->config);
}

static void a_device_needs_no_block_but_memory_and_sound_hooks(void **state)
{
    (void)state;
    const iop_config config = {.struct_size = sizeof config};
    const iop_hooks hooks = {0};
    uint8_t memory[IOP_DEVICE_SIZE(0)];
    iop_device *device = NULL;
    iop_culprit culprit;
    assert_int_equal(iop_device_init(memory, sizeof memory, &config, NULL, NULL, NULL),
                     IOP_ERROR_ARGUMENT);
    assert_int_equal(iop_device_init(NULL, sizeof memory, &config, NULL, &device, NULL),
                     IOP_ERROR_MEMORY);
    assert_int_equal(iop_device_init(memory, sizeof memory, &config, &hooks, &device, &culprit),
                     IOP_ERROR_STRUCT_SIZE);
    assert_ptr_equal(culprit.structure, &hooks);
    assert_int_equal(iop_device_init(memory, sizeof memory, &config, NULL, &device, &culprit),
                     IOP_OK);
    assert_null(culprit.structure);

    iop_entry entry = {.struct_size = sizeof entry};
    assert_false(iop_next_entry(device, &entry));
    assert_int_equal(iop_read(device, 0x9130, 1, 0, NULL, 0, NULL), IOP_ABORT_NO_OBJECT);
    assert_int_equal(iop_process(device, 1000, true), IOP_NEVER);
    assert_int_equal(iop_device_type(device), 0);
    assert_int_equal(iop_set_analog_inputs(device, 1, 1, samples), IOP_ERROR_NO_BLOCK);
    assert_int_equal(iop_report_input_fault(device, 1, 0), IOP_ERROR_NO_BLOCK);
}

static void the_device_type_has_a_bit_for_each_block(void **state)
{
    (void)state;
    assert_int_equal(iop_device_type(start(new_setup(NULL, 0))), 0x00220194);
    setup *self = new_setup(NULL, 0);
    self->config.alarms = NULL;
    assert_int_equal(iop_device_type(start(self)), 0x00020194);
}

static void inputs_for_channels_that_do_not_exist_are_refused_whole(void **state)
{
    (void)state;
    iop_device *device = start(new_setup(NULL, 0));
    iop_process(device, 0, true);
    const uint64_t before = fingerprint(device);
    assert_int_equal(iop_set_analog_inputs(device, 0, 1, samples), IOP_ERROR_NO_CHANNEL);
    assert_int_equal(iop_set_analog_inputs(device, 2, CHANNELS, samples), IOP_ERROR_NO_CHANNEL);
    assert_int_equal(iop_set_analog_inputs(device, 0xFFFF, 2, samples), IOP_ERROR_NO_CHANNEL);
    assert_int_equal(iop_set_analog_inputs(device, 1, 1, NULL), IOP_ERROR_ARGUMENT);
    assert_int_equal(iop_set_analog_inputs(device, 1, 0, samples), IOP_OK);
    assert_int_equal(iop_report_input_fault(device, CHANNELS + 1, 1), IOP_ERROR_NO_CHANNEL);
    assert_int_equal(iop_report_input_fault(device, 1, 4), IOP_ERROR_ARGUMENT);
    iop_process(device, 0, false);
    assert_int_equal(fingerprint(device), before);
    assert_int_equal(iop_set_analog_inputs(device, 2, 3, samples), IOP_OK);
    assert_int_equal(bus_read(device, 0x9130, 4), 3);
}

typedef struct host {
    iop_device *device;
    unsigned calls;
    int64_t alarm_in_hook;
} host;

static void count_change(void *context, uint16_t index, uint8_t sub)
{
    (void)index;
    (void)sub;
    ((host *)context)->calls++;
}

static void count_sampling(void *context, uint16_t first, uint16_t count)
{
    (void)first;
    (void)count;
    ((host *)context)->calls++;
}

static void count_reset(void *context, uint16_t channel, bool active)
{
    (void)channel;
    (void)active;
    ((host *)context)->calls++;
}

static void count_range(void *context, uint16_t channel, uint16_t sensor, uint16_t range)
{
    (void)channel;
    (void)sensor;
    (void)range;
    ((host *)context)->calls++;
}

static void a_shorter_struct_leaves_out_the_later_blocks_and_hooks(void **state)
{
    (void)state;
    setup *self = new_setup(NULL, 0);
    self->config.struct_size = offsetof(iop_config, alarms);
    host seen = {0};
    iop_hooks hooks = {offsetof(iop_hooks, range_selected), &seen, .range_selected = count_range};
    iop_device *device = rig_start(&self->config, &hooks);
    iop_process(device, 0, false);
    assert_int_equal(seen.calls, 0);
    assert_int_equal(iop_read(device, 0x6508, 1, 0, NULL, 0, NULL), IOP_ABORT_NO_OBJECT);

    self->config.struct_size += sizeof(void *);
    hooks.struct_size += sizeof(void *);
    device = rig_start(&self->config, &hooks);
    iop_process(device, 0, false);
    assert_int_equal(seen.calls, self->amplifier.channel_count);
    assert_int_equal(iop_read(device, 0x6508, 1, 0, NULL, 0, NULL), IOP_ABORT_NONE);

    const uint32_t wrong_sizes[] = {offsetof(iop_config, objects), offsetof(iop_config, alarms) + 1,
                                    sizeof(iop_config) + sizeof(void *)};
    for (size_t i = 0; i < COUNT(wrong_sizes); i++) {
        self->config.struct_size = wrong_sizes[i];
        check_refused(&self->config, IOP_ERROR_STRUCT_SIZE, &self->config);
    }
}

static void hooks_are_copied_and_fire_from_the_cycle_alone(void **state)
{
    (void)state;
    host self = {0};
    iop_hooks hooks = {sizeof hooks,
                       &self,
                       count_change,
                       .start_sampling = count_sampling,
                       .channel_reset = count_reset,
                       .range_selected = count_range};
    iop_device *device = rig_start(&new_setup(NULL, 0)->config, &hooks);
    hooks = (iop_hooks){0};
    const uint32_t entry = IOP_LINK(0x6162, 2, 16);
    uint8_t image[1024];
    size_t size = 0;
    bus_write(device, 0x6162, 1, IOP_CONTROL_RESET);
    bus_write(device, 0x61E3, 1, 2);
    assert_int_equal(iop_map_unpack(rig_map(device, IOP_TO_DEVICE, &entry, 1), "\x08\0", 2), 0);
    assert_int_equal(iop_set_analog_inputs(device, 1, CHANNELS, samples), IOP_OK);
    assert_int_equal(iop_report_input_fault(device, 3, IOP_INPUT_BREAK), IOP_OK);
    assert_int_equal(iop_amplifier_report_sensitivity(device, 4, 1), IOP_OK);
    assert_int_equal(bus_read(device, 0x9126, 4), 1);
    assert_int_equal(iop_save(device, 0, 0xFFFF, image, sizeof image, &size), IOP_OK);
    assert_int_equal(iop_load(device, 0, 0xFFFF, image, size, NULL), IOP_OK);
    iop_restore_defaults(device, 0, 0xFFFF);
    assert_int_equal(iop_notify(device, IOP_BUS_RESET), IOP_OK);
    assert_int_equal(self.calls, 0);
    iop_process(device, 0, false);
    assert_true(self.calls >= CHANNELS);
}

static bool fires_in_the_next_cycle(host *self)
{
    self->calls = 0;
    iop_process(self->device, 0, false);
    return self->calls != 0;
}

static void whatever_is_handed_over_shows_in_the_next_cycle_without_a_sync(void **state)
{
    (void)state;
    host self = {0};
    const iop_hooks hooks = {sizeof hooks, &self, count_change, .range_selected = count_range};
    iop_device *device = self.device = rig_start(&new_setup(NULL, 0)->config, &hooks);
    const uint32_t entry = IOP_LINK(0x61E3, 3, 8);
    assert_true(fires_in_the_next_cycle(&self));
    assert_false(fires_in_the_next_cycle(&self));
    bus_write(device, 0x61E3, 1, 2);
    assert_true(fires_in_the_next_cycle(&self));
    assert_int_equal(iop_set_integer(device, 0x61E3, 2, 2), 0);
    assert_true(fires_in_the_next_cycle(&self));
    assert_int_equal(iop_map_unpack(rig_map(device, IOP_TO_DEVICE, &entry, 1), "\2", 1), 0);
    assert_true(fires_in_the_next_cycle(&self));
    iop_restore_defaults(device, 0, 0xFFFF);
    assert_true(fires_in_the_next_cycle(&self));
    assert_int_equal(iop_report_input_fault(device, 1, IOP_INPUT_BREAK), IOP_OK);
    assert_true(fires_in_the_next_cycle(&self));
    assert_int_equal(iop_amplifier_report_sensitivity(device, 4, 1), IOP_OK);
    assert_true(fires_in_the_next_cycle(&self));
    assert_int_equal(bus_read(device, 0x9126, 4), 1);
    assert_true(fires_in_the_next_cycle(&self));
}

static void answer_at_once(void *context, uint16_t first, uint16_t count)
{
    host *self = context;
    self->calls++;
    assert_int_equal(iop_process(self->device, 1000000, true), 0);
    assert_int_equal(iop_set_analog_inputs(self->device, first, count, samples), IOP_OK);
}

static void a_hook_may_hand_over_but_not_run_the_cycle(void **state)
{
    (void)state;
    host self = {0};
    const iop_hooks hooks = {sizeof hooks, &self, .start_sampling = answer_at_once};
    iop_device *device = self.device = rig_start(&new_setup(NULL, 0)->config, &hooks);
    bus_write(device, 0x6508, 1, IOP_ALARM_ABOVE);
    bus_write(device, 0x6630, 0, 1);
    iop_process(device, 0, false);
    assert_int_equal(iop_process(device, 700, true), 0);
    assert_int_equal(self.calls, 1);
    assert_int_equal(bus_read(device, 0x9130, 2), 2);
    assert_int_not_equal(iop_process(device, 0, false), 0);
    assert_int_equal(bus_read(device, 0x960B, 1), 700);
}

static void look_at_the_alarm(void *context, uint16_t index, uint8_t sub)
{
    host *self = context;
    if (index == 0x6152 && sub == 1) {
        self->alarm_in_hook = bus_read(self->device, 0x650D, 1);
    }
}

static void a_hook_sees_every_block_at_the_end_of_its_cycle(void **state)
{
    (void)state;
    host self = {0};
    const iop_hooks hooks = {sizeof hooks, &self, .changed = look_at_the_alarm};
    iop_device *device = self.device = rig_start(&new_setup(NULL, 0)->config, &hooks);
    bus_write(device, 0x6508, 1, IOP_ALARM_SENSOR_FAULT);
    iop_process(device, 0, false);
    assert_int_equal(self.alarm_in_hook, 0);
    assert_int_equal(iop_report_input_fault(device, 1, IOP_INPUT_BREAK), IOP_OK);
    iop_process(device, 0, false);
    assert_int_equal(self.alarm_in_hook, 1);
}

static void only_the_reset_event_touches_an_amplifier_and_parameters_stay(void **state)
{
    (void)state;
    static const iop_object rows[] = {{0x2000, .type = IOP_UNSIGNED8, .access = RW, IN(u8)}};
    iop_device *device = start(SETUP(rows));
    bus_write(device, 0x2000, 0, 1);
    bus_write(device, 0x6162, 1, 0);
    bus_write(device, 0x6132, 1, 7);
    assert_int_equal(iop_report_input_fault(device, 2, IOP_INPUT_BREAK), IOP_OK);
    iop_process(device, 0, false);
    const uint64_t before = fingerprint(device);
    for (unsigned event = 0; event <= UINT8_MAX; event += event == IOP_BUS_RESET - 1 ? 2 : 1) {
        assert_int_equal(iop_notify(device, (uint8_t)event),
                         event >= 1 && event <= 5 ? IOP_OK : IOP_ERROR_ARGUMENT);
        iop_process(device, 0, false);
    }
    assert_int_equal(fingerprint(device), before);
    assert_int_equal(iop_notify(device, IOP_BUS_RESET), IOP_OK);
    iop_process(device, 0, false);
    assert_int_equal(bus_read(device, 0x6162, 1), IOP_CONTROL_ADC_ENABLE);
    assert_int_equal(bus_read(device, 0x6132, 1), 7);
    assert_true(has_status(device, 2, IOP_STATUS_BREAK));
}

static void two_devices_of_one_configuration_share_nothing(void **state)
{
    (void)state;
    setup *shared = new_setup(NULL, 0);
    iop_device *busy = start(shared);
    iop_device *idle = start(shared);
    iop_process(idle, 0, false);
    const uint64_t before = fingerprint(idle);
    bus_write(busy, 0x6508, 1, IOP_ALARM_ABOVE);
    measure(busy, 1, 5);
    assert_int_equal(bus_read(busy, 0x6602, 0), 1);
    assert_int_equal(iop_process(idle, 0, false), IOP_NEVER);
    assert_int_equal(fingerprint(idle), before);
}

/* The fixture's conversions are overdue after 10 ms. */
static void a_timer_runs_true_across_and_beyond_2_to_the_32_us(void **state)
{
    (void)state;
    iop_device *device = start(new_setup(NULL, 0));
    for (int round = 0; round < 3; round++) {
        iop_process(device, 0, true);
        assert_int_equal(iop_set_analog_inputs(device, 1, CHANNELS, samples), IOP_OK);
        assert_int_equal(iop_process(device, UINT32_MAX - 4000 - (round > 0 ? 6000U : 0), false),
                         IOP_NEVER);
        assert_int_equal(iop_process(device, 0, true), 10000);
        assert_int_equal(iop_process(device, 9999, false), 1);
        assert_false(has_status(device, 1, IOP_STATUS_INVALID));
        iop_process(device, 1, false);
        assert_true(has_status(device, 1, IOP_STATUS_INVALID));
    }
}

static void check_distinct(const char *const *texts, size_t count, const char *unknown)
{
    for (size_t i = 0; i < count; i++) {
        assert_true(strlen(texts[i]) > 0);
        assert_string_not_equal(texts[i], unknown);
        for (size_t before = 0; before < i; before++) {
            assert_string_not_equal(texts[i], texts[before]);
        }
    }
}

static void every_status_has_a_text_of_its_own(void **state)
{
    (void)state;
    static const iop_status groups[][2] = {
        {IOP_OK, IOP_ERROR_PROFILE},
        {IOP_ERROR_IMAGE_DAMAGED, IOP_ERROR_IMAGE_FOREIGN},
        {IOP_ERROR_OBJECT_ORDER, IOP_ERROR_OBJECT_INITIAL},
        {IOP_ERROR_AMPLIFIER_CHANNEL_COUNT, IOP_ERROR_AMPLIFIER_DETECTORS},
        {IOP_ERROR_ALARM_CHANNEL_COUNT, IOP_ERROR_ALARMS_PER_CHANNEL},
        {IOP_ERROR_IDENTITY_MANUFACTURER, IOP_ERROR_IDENTITY_CALIBRATION_DATE},
    };
    const char *texts[128];
    size_t count = 0;
    for (size_t i = 0; i < COUNT(groups); i++) {
        for (iop_status status = groups[i][0]; status <= groups[i][1]; status++) {
            texts[count++] = iop_status_text(status);
        }
    }
    check_distinct(texts, count, iop_status_text(-1));
}

static void every_abort_code_has_a_text_of_its_own(void **state)
{
    (void)state;
    static const iop_abort codes[] = {0,          0x05040005, 0x06010001, 0x06010002, 0x06020000,
                                      0x06040041, 0x06040042, 0x06060000, 0x06070010, 0x06070012,
                                      0x06070013, 0x06090011, 0x06090030, 0x06090031, 0x06090032,
                                      0x06090036, 0x08000020, 0x08000022, 0x08000024};
    const char *texts[COUNT(codes)];
    for (size_t i = 0; i < COUNT(codes); i++) {
        texts[i] = iop_abort_text(codes[i]);
    }
    check_distinct(texts, COUNT(texts), iop_abort_text(1));
}

static void the_library_has_the_version_of_its_headers(void **state)
{
    (void)state;
    assert_string_equal(iop_version(), IOP_VERSION);
    char spelled[16];
    snprintf(spelled, sizeof spelled, "%d.%d.%d", IOP_VERSION_NUMBER / 10000,
             IOP_VERSION_NUMBER / 100 % 100, IOP_VERSION_NUMBER % 100);
    assert_string_equal(spelled, IOP_VERSION);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(a_device_fits_its_size_at_any_alignment),
        RIG_TEST(the_constant_size_is_enough_for_every_configuration),
        RIG_TEST(a_wrong_configuration_is_named_before_the_memory),
        RIG_TEST(a_device_needs_no_block_but_memory_and_sound_hooks),
        RIG_TEST(the_device_type_has_a_bit_for_each_block),
        RIG_TEST(inputs_for_channels_that_do_not_exist_are_refused_whole),
        RIG_TEST(a_shorter_struct_leaves_out_the_later_blocks_and_hooks),
        RIG_TEST(hooks_are_copied_and_fire_from_the_cycle_alone),
        RIG_TEST(whatever_is_handed_over_shows_in_the_next_cycle_without_a_sync),
        RIG_TEST(a_hook_may_hand_over_but_not_run_the_cycle),
        RIG_TEST(a_hook_sees_every_block_at_the_end_of_its_cycle),
        RIG_TEST(only_the_reset_event_touches_an_amplifier_and_parameters_stay),
        RIG_TEST(two_devices_of_one_configuration_share_nothing),
        RIG_TEST(a_timer_runs_true_across_and_beyond_2_to_the_32_us),
        RIG_TEST(every_status_has_a_text_of_its_own),
        RIG_TEST(every_abort_code_has_a_text_of_its_own),
        RIG_TEST(the_library_has_the_version_of_its_headers),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
