/* The default PDOs that a stack is offered. */
#include "module.h"

/* The PDO holds `count` entries from `first`, with ascending sub-indices. */
static void assert_pdo(uint8_t direction, uint16_t number, uint32_t first, size_t count)
{
    uint32_t entries[IOP_DEFAULT_MAPPING_SIZE];
    assert_int_equal(iop_default_mapping(io.device, direction, number, entries), count);
    for (size_t n = 0; n < count; n++) {
        assert_int_equal(entries[n], first + 0x100 * n);
    }
}

static void assert_pdos(uint16_t number, uint32_t to_device, uint32_t from_device, size_t count)
{
    assert_pdo(IOP_TO_DEVICE, number, to_device, count);
    assert_pdo(IOP_FROM_DEVICE, number, from_device, count);
}

static void v30_has_lines_in_pdo_1_and_channels_in_2_to_4(void **state)
{
    (void)state;
    module_run((design){V30, .inputs = 100, 100, 20, 20});
    assert_pdos(0, 0, 0, 0);
    assert_pdos(1, 0x62000108, 0x60000108, 8);
    assert_pdos(2, 0x64110110, 0x64010110, 4);
    assert_pdos(3, 0x64110510, 0x64010510, 4);
    assert_pdos(4, 0x64110910, 0x64010910, 4);
    assert_pdos(5, 0, 0, 0);
}

static void v14_has_channels_in_pdo_2_and_further_lines_from_3(void **state)
{
    (void)state;
    module_run((design){V14, .inputs = 8160, 8160, 20, 20});
    assert_pdos(1, 0x62000108, 0x60000108, 8);
    assert_pdos(2, 0x64110110, 0x64010110, 4);
    assert_pdos(3, 0x62000908, 0x60000908, 8);
    assert_pdos(33, 0x6200F908, 0x6000F908, 7);
    assert_pdos(34, 0, 0, 0);
    assert_pdos(8195, 0, 0, 0);
}

static void mapping_ends_with_the_hardware_and_leaves_other_pdos_empty(void **state)
{
    (void)state;
    for (edition each = V30; each <= V14; each++) {
        module_run((design){each, .inputs = 9, .analog_outputs = 3});
        assert_pdo(IOP_FROM_DEVICE, 1, 0x60000108, 2);
        assert_pdo(IOP_FROM_DEVICE, 2, 0, 0);
        assert_pdo(IOP_TO_DEVICE, 1, 0, 0);
        assert_pdo(IOP_TO_DEVICE, 2, 0x64110110, 3);
        assert_pdos(3, 0, 0, 0);
    }
}

static void hidden_object_is_not_mapped(void **state)
{
    (void)state;
    static const iop_object hidden = {.index = 0x6401};
    static const iop_object_table table = {sizeof table, 1, .objects = &hidden};
    module_run((design){V30, .analog_inputs = 4, .objects = &table});
    assert_pdo(IOP_FROM_DEVICE, 2, 0, 0);
}

static void euromap75_has_a_channel_in_each_pdo_and_takes_emergencies(void **state)
{
    (void)state;
    static const iop_range range = {0, 1000};
    static const iop_range_group group = {IOP_LIST_VOLTAGE, 1, &range};
    static const iop_amplifier_channel channel = {sizeof channel, .groups = &group,
                                                  .group_count = 1, IOP_SENSOR_VOLTAGE};
    for (unsigned is_v11 = 0; is_v11 < 2; is_v11++) {
        const iop_amplifier_config amplifier = {
            sizeof amplifier, is_v11 ? iop_euromap75_v11_amplifier : iop_euromap75_amplifier, 2, 1,
            &channel};
        uint32_t entries[IOP_DEFAULT_MAPPING_SIZE];
        module_configure((design){.slots = 1});
        io.config.amplifier = &amplifier;
        io.device = rig_start(&io.config, NULL);
        assert_pdo(IOP_TO_DEVICE, 2, is_v11 ? 0x61600210 : 0x61620210, 1);
        assert_int_equal(iop_default_mapping(io.device, IOP_FROM_DEVICE, 2, entries), 2);
        assert_int_equal(entries[0], is_v11 ? 0x61500210 : 0x61520210);
        assert_int_equal(entries[1], 0x91300220);
        assert_pdos(3, 0, 0, 0);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(v30_has_lines_in_pdo_1_and_channels_in_2_to_4),
        RIG_TEST(v14_has_channels_in_pdo_2_and_further_lines_from_3),
        RIG_TEST(mapping_ends_with_the_hardware_and_leaves_other_pdos_empty),
        RIG_TEST(hidden_object_is_not_mapped),
        RIG_TEST(euromap75_has_a_channel_in_each_pdo_and_takes_emergencies),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
