/* Configuration errors with their culprits, and the sizes for static buffers. */
#include "bench.h"

static iop_amplifier_channel *const second = &bench.pattern[1];

/* Tries the bench's configuration with four channels unless told otherwise, then mends it. */
static void assert_verdict(iop_status expected, const void *structure, uint16_t channel)
{
    static uint8_t memory[IOP_DEVICE_SIZE(IOP_AMPLIFIER_SIZE(4))];
    iop_device *device = NULL;
    iop_culprit culprit;
    assert_int_equal(iop_device_init(memory, sizeof memory, &bench.config, NULL, &device, &culprit),
                     expected);
    assert_ptr_equal(culprit.structure, structure);
    assert_int_equal(culprit.channel, channel);
    assert_int_equal(device != NULL, expected == IOP_OK);
    assert_int_equal(iop_device_size(&bench.config) != 0, expected == IOP_OK);
    bench_prepare(NULL);
}

static void assert_second_channel(iop_status expected, const void *structure)
{
    bench.amplifier.channel_count = 4;
    bench.amplifier.pattern_count = 3;
    assert_verdict(expected, structure, expected == IOP_OK ? 0 : 2);
}

static void use_groups(const iop_range_group *groups, uint8_t count)
{
    second->groups = groups;
    second->group_count = count;
}

static void errors_of_the_block_name_the_block(void **state)
{
    (void)state;
    bench.amplifier.struct_size--;
    assert_verdict(IOP_ERROR_STRUCT_SIZE, &bench.amplifier, 0);
    bench.amplifier.profile = NULL;
    assert_verdict(IOP_ERROR_PROFILE, &bench.amplifier, 0);
    bench.amplifier.profile = iop_euromap75_alarms;
    assert_verdict(IOP_ERROR_PROFILE, &bench.amplifier, 0);
    bench.amplifier.channel_count = 0;
    assert_verdict(IOP_ERROR_AMPLIFIER_CHANNEL_COUNT, &bench.amplifier, 0);
    bench.amplifier.channel_count = 129;
    assert_verdict(IOP_ERROR_AMPLIFIER_CHANNEL_COUNT, &bench.amplifier, 0);
    bench.amplifier.pattern = NULL;
    assert_verdict(IOP_ERROR_AMPLIFIER_PATTERN, &bench.amplifier, 0);
    bench.amplifier.pattern_count = 0;
    assert_verdict(IOP_ERROR_AMPLIFIER_PATTERN, &bench.amplifier, 0);
}

static void errors_of_a_channel_name_the_channel(void **state)
{
    (void)state;
    second->struct_size++;
    assert_second_channel(IOP_ERROR_STRUCT_SIZE, second);
    second->groups = NULL;
    assert_second_channel(IOP_ERROR_AMPLIFIER_GROUPS, second);
    second->group_count = 0;
    assert_second_channel(IOP_ERROR_AMPLIFIER_GROUPS, second);
    second->features = IOP_LIST_VOLTAGE;
    assert_second_channel(IOP_ERROR_AMPLIFIER_FEATURES, second);
    second->sensor = 0;
    assert_second_channel(IOP_ERROR_AMPLIFIER_SENSOR, second);
    use_groups(&example_groups[1], 1); /* four thermocouples, so none is the obvious one */
    second->features = 0;
    second->sensor = 0;
    assert_second_channel(IOP_ERROR_AMPLIFIER_SENSOR, second);
    second->sensor = VOLTAGE;
    assert_second_channel(IOP_ERROR_AMPLIFIER_SENSOR, second);
    second->sensor = TYPE_K;
    second->range = 2;
    assert_second_channel(IOP_ERROR_AMPLIFIER_RANGE, second);
    second->options = 0x04;
    assert_second_channel(IOP_ERROR_AMPLIFIER_OPTIONS, second);
    second->sensitivity_digits = 10;
    assert_second_channel(IOP_ERROR_AMPLIFIER_DIGITS, second);
    second->sensitivity_digits = 9;
    assert_second_channel(IOP_OK, NULL);
}

static void the_first_control_word_has_no_reserved_bit(void **state)
{
    (void)state;
    for (unsigned bit = 0; bit < 16; bit++) {
        const bool reserved = bit <= 2 || bit == 5 || bit >= 10;
        second->control = (uint16_t)(1U << bit);
        assert_second_channel(reserved ? IOP_ERROR_AMPLIFIER_CONTROL : IOP_OK,
                              reserved ? second : NULL);
    }
}

static void a_group_has_only_sensor_types_that_no_other_has(void **state)
{
    (void)state;
    static const uint8_t wrong_bits[] = {4, 5, 6, 7, 8, 12, 16, 17, 18, 27, 28, 29, 30, 31, 9, 20};
    iop_range_group groups[] = {{IOP_LIST_PIEZOELECTRIC, 1, example_groups[0].ranges},
                                {0, 1, example_groups[0].ranges}};
    use_groups(groups, 2);
    assert_second_channel(IOP_ERROR_AMPLIFIER_GROUP_SENSORS, &groups[1]);
    for (size_t i = 0; i < COUNT(wrong_bits); i++) {
        groups[1].sensors = IOP_LIST_VOLTAGE | UINT32_C(1) << wrong_bits[i];
        use_groups(groups, 2);
        assert_second_channel(IOP_ERROR_AMPLIFIER_GROUP_SENSORS, &groups[1]);
    }
}

static void a_group_has_ranges_that_ascend(void **state)
{
    (void)state;
    static const iop_range ranges[] = {{0, 1}, {5, 5}, {1, 0}};
    static const iop_range_group wrong[] = {
        {IOP_LIST_PIEZOELECTRIC, 1, NULL},
        {IOP_LIST_PIEZOELECTRIC, 0, ranges},
        {IOP_LIST_PIEZOELECTRIC, 2, ranges},
        {IOP_LIST_PIEZOELECTRIC, 1, &ranges[2]},
    };
    for (size_t i = 0; i < COUNT(wrong); i++) {
        use_groups(&wrong[i], 1);
        assert_second_channel(IOP_ERROR_AMPLIFIER_GROUP_RANGES, &wrong[i]);
    }
}

static void a_feature_needs_a_sensor_that_its_detector_can_use(void **state)
{
    (void)state;
    static const struct {
        uint32_t sensors;
        uint32_t features;
        uint8_t sensor;
        uint8_t options;
        bool valid;
    } cases[] = {
        {IOP_LIST_PIEZO_SWITCH_OVER, IOP_FEATURE_END_OF_COOLING, PIEZO, 0, false},
        {IOP_LIST_PIEZO_SWITCH_OVER, IOP_FEATURE_END_OF_COOLING, PIEZO, IOP_OWN_DETECTORS, true},
        {IOP_LIST_THERMOCOUPLE_K, IOP_FEATURE_END_OF_COOLING, TYPE_K, 0, true},
        {IOP_LIST_N_SWITCH_OVER, IOP_FEATURE_END_OF_COOLING, TYPE_N, 0, true},
        {IOP_LIST_PIEZOELECTRIC, IOP_FEATURE_TEACH_IN, PIEZO, 0, false},
        {IOP_LIST_PIEZO_SWITCH_OVER, IOP_FEATURE_TEACH_IN, PIEZO, 0, true},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        const iop_range_group group = {cases[i].sensors, 1, example_groups[0].ranges};
        use_groups(&group, 1);
        second->features = cases[i].features;
        second->sensor = cases[i].sensor;
        second->options = cases[i].options;
        assert_second_channel(cases[i].valid ? IOP_OK : IOP_ERROR_AMPLIFIER_FEATURES,
                              cases[i].valid ? NULL : second);
    }
}

static void detector_settings_are_checked(void **state)
{
    (void)state;
    iop_detector_config detectors = {.struct_size = sizeof detectors, .cooling_percent = 100};
    second->detectors = &detectors;
    assert_second_channel(IOP_OK, NULL);
    detectors.cooling_percent = 101;
    second->detectors = &detectors;
    assert_second_channel(IOP_ERROR_AMPLIFIER_DETECTORS, second);
    detectors.struct_size = 0;
    second->detectors = &detectors;
    assert_second_channel(IOP_ERROR_STRUCT_SIZE, &detectors);
}

/* A share must cover what its block adds to a device, with at most so many bytes to spare. */
static void assert_share(const iop_config *config, size_t share, size_t spare)
{
    const iop_config empty = {.struct_size = sizeof empty};
    const size_t added = iop_device_size(config) - iop_device_size(&empty);
    assert_in_range(share, added, added + spare);
    assert_true(iop_device_size(config) <= IOP_DEVICE_SIZE(share));
}

static void the_amplifiers_share_is_safe_and_close_for_every_count(void **state)
{
    (void)state;
    for (uint16_t count = 1; count <= 128; count++) {
        bench.amplifier.channel_count = count;
        assert_share(&bench.config, IOP_AMPLIFIER_SIZE(count), 48 + 8 * (size_t)count);
    }
}

static void the_identitys_share_is_safe_and_close(void **state)
{
    (void)state;
    const iop_config plate = {sizeof plate, .identity = &bench.identity};
    assert_share(&plate, IOP_IDENTITY_SIZE, 32);
    bench.config.identity = &bench.identity;
    for (uint16_t count = 1; count <= 128; count++) {
        bench.amplifier.channel_count = count;
        assert_share(&bench.config, IOP_IDENTITY_SIZE + IOP_AMPLIFIER_SIZE(count),
                     80 + 8 * (size_t)count);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        BENCH_TEST(errors_of_the_block_name_the_block),
        BENCH_TEST(errors_of_a_channel_name_the_channel),
        BENCH_TEST(the_first_control_word_has_no_reserved_bit),
        BENCH_TEST(a_group_has_only_sensor_types_that_no_other_has),
        BENCH_TEST(a_group_has_ranges_that_ascend),
        BENCH_TEST(a_feature_needs_a_sensor_that_its_detector_can_use),
        BENCH_TEST(detector_settings_are_checked),
        BENCH_TEST(the_amplifiers_share_is_safe_and_close_for_every_count),
        BENCH_TEST(the_identitys_share_is_safe_and_close),
    };
    return RUN_IN_BOTH_VERSIONS(tests);
}
