/* The device block and the default PDOs. */
#include "station.h"

static void the_life_counter_counts_new_values(void **state)
{
    (void)state;
    start(2);
    for (unsigned n = 0; n < 258; n++) {
        feed(1, 0);
    }
    pass(1000);
    assert_entry(0x6F20, 1, 2);
    assert_entry(0x6F20, 2, 0);
    put(0x61A0, 1, 2);
    put(0x61A1, 1, 2);
    feed(1, 0);
    feed(1, 0);
    report(1, IOP_INPUT_BREAK);
    feed(1, 0);
    assert_entry(0x6F20, 1, 3);
}

static void a_channel_without_an_input_counts_what_it_receives_in_the_blocks_digits(void **state)
{
    (void)state;
    station.exchange.channel_count = 2;
    station.exchange.digits = 3;
    station.device = rig_start(&station.config, NULL);
    put(0x7F50, 1, 1500);
    put(0x7F50, 2, 1500);
    put(0x7F51, 2, 0);
    assert_entry(0x6F50, 1, bits_of(150));
    assert_entry(0x6F50, 2, bits_of(1.5F));
    assert_entry(0x6F20, 1, 0);
    assert_entry(0x6F20, 2, 1);
}

/* Output 1 follows the received value and output 2 the alternate. A fault drives 9999. */
static void start_linked(void)
{
    start(2);
    for (uint8_t channel = 1; channel <= 2; channel++) {
        put(0x7341, channel, 9999);
        put(0x6303, channel, channel == 1 ? 0x7F500210 : 0x7F510210);
    }
}

#define assert_outputs(first, second)                                                              \
    (assert_entry(0x7330, 1, first), assert_entry(0x7330, 2, second))

static void a_received_value_is_as_good_as_its_own_status(void **state)
{
    (void)state;
    start_linked();
    assert_outputs(9999, 9999);
    put(0x7F50, 2, 10);
    assert_outputs(1000, 9999);
    put(0x7F51, 2, 20);
    put(0x6F52, 2, 1);
    assert_outputs(9999, 2000);
    put(0x6F52, 2, 3);
    put(0x6F53, 2, 1);
    assert_outputs(1000, 9999);
}

static void received_values_lapse_with_the_bus(void **state)
{
    (void)state;
    static const uint8_t events[] = {IOP_BUS_LINK_LOST, IOP_BUS_STOPPED, IOP_BUS_RESET};
    start_linked();
    for (size_t i = 0; i < COUNT(events); i++) {
        put(0x7F50, 2, 10);
        put(0x7F51, 2, 20);
        tell(IOP_BUS_PRE_OPERATIONAL);
        assert_outputs(1000, 2000);
        tell(events[i]);
        tell(IOP_BUS_LINK_RESTORED);
        tell(IOP_BUS_OPERATIONAL);
        assert_outputs(9999, 9999);
    }
}

static void rates_are_by_pdo_not_by_channel(void **state)
{
    (void)state;
    iop_entry entry = {.struct_size = sizeof entry};
    station.exchange.tpdo_count = 16;
    start(1);
    put(0x6F00, 16, UINT32_MAX);
    assert_entry(0x6F00, 16, UINT32_MAX);
    assert_entry(0x6F00, 15, 0);
    assert_int_equal(iop_find_entry(station.device, 0x6F00, 0, &entry), 0);
    assert_int_equal(entry.object_code, 8);
    station.exchange.tpdo_count = 0;
    start(1);
    assert_refuses(0x6F00, 1, 0, 0x06020000);
}

static void check_record(uint16_t index, const uint32_t *members, size_t count)
{
    int64_t value = 0;
    for (size_t sub = 1; sub <= count; sub++) {
        assert_int_equal(iop_get_integer(station.device, index, (uint8_t)sub, &value), 0);
        assert_int_equal(value, members[sub - 1]);
    }
    assert_int_equal(iop_get_integer(station.device, index, (uint8_t)(count + 1), &value),
                     0x06090011);
    assert_int_equal(try_read(station.device, index, 1, &value), 0x06020000);
    assert_int_equal(iop_set_integer(station.device, index, 1, 0), 0x06010002);
}

static void the_records_members_stand_for_the_documents_objects(void **state)
{
    (void)state;
    static const uint32_t information[] = {
        0x00000008, 0x6000FD08, 0x6100FD20, 0x7100FD10, 0x8100FD18, 0x9100FD20, 0x6130FD20,
        0x7130FD10, 0x8130FD18, 0x9130FD20, 0x6140FD20, 0x7140FD10, 0x8140FD18, 0x9140FD20,
        0x6150FD08, 0x6400FD20, 0x7400FD10, 0x8400FD18, 0x9400FD20, 0x6410FD10, 0x6427FD10,
        0x6600FD08, 0x6601FD08, 0x66030008, 0x6F20FD08};
    static const uint32_t control[] = {0x00000008, 0x6160FD08, 0x6200FD08, 0x6402FD20, 0x7402FD10,
                                       0x8402FD18, 0x9402FD20, 0x6403FD20, 0x7403FD10, 0x8403FD18,
                                       0x9403FD20, 0x6412FD10, 0x6425FD08, 0x6422FD08, 0x6F50FD20,
                                       0x7F50FD10, 0x8F50FD18, 0x9F50FD20, 0x6F51FD20, 0x7F51FD10,
                                       0x8F51FD18, 0x9F51FD20, 0x6F52FD08, 0x6F53FD08};
    start(1);
    check_record(0x42, information, COUNT(information));
    check_record(0x43, control, COUNT(control));
}

/* The entries that `expected` does not name are 0. */
static void check_pdo(uint8_t direction, uint16_t number, const uint32_t *expected)
{
    uint32_t entries[8];
    const size_t count = iop_default_mapping(station.device, direction, number, entries);
    for (size_t n = 0; n < COUNT(entries); n++) {
        assert_int_equal(n < count ? entries[n] : 0, expected[n]);
    }
    assert_int_equal(iop_map_check(station.device, direction, entries, count, 8, NULL), 0);
}

#define TPDO(number, ...) check_pdo(IOP_FROM_DEVICE, number, (const uint32_t[8]){__VA_ARGS__})
#define RPDO(number, ...) check_pdo(IOP_TO_DEVICE, number, (const uint32_t[8]){__VA_ARGS__})

/* As the eight-channel modules of SYS TEC have them. */
static void a_module_of_inputs_or_outputs_fills_its_pdos_from_the_first(void **state)
{
    (void)state;
    station.config.exchange = NULL;
    station.config.actuators = NULL;
    start(5);
    TPDO(1, 0x71300110, 0x61500108, 0x71300210, 0x61500208);
    TPDO(2, 0x71300310, 0x61500308, 0x71300410, 0x61500408);
    TPDO(3, 0x71300510, 0x61500508);
    TPDO(4, 0);
    RPDO(1, 0);
    station.config.actuators = &station.actuators;
    station.config.measuring = NULL;
    start(5);
    RPDO(1, 0x73000110, 0x73000210, 0x73000310, 0x73000410);
    RPDO(2, 0x73000510);
    TPDO(1, 0);
    RPDO(65535, 0);
}

static void each_block_keeps_its_number_and_the_rest_fill_the_gaps(void **state)
{
    (void)state;
    const iop_alarms_config alarms = {sizeof alarms, iop_cia404_alarms, 2, 1};
    station.config.alarms = &alarms;
    start(5);
    TPDO(2, 0x71300310, 0x61500308, 0x71300410, 0x61500408);
    TPDO(3, 0x66000108, 0x66000208);
    TPDO(4, 0x71300510, 0x61500508);
    RPDO(1, 0x7F500110, 0x6F520108, 0x7F500210, 0x6F520208);
    RPDO(2, 0x73000110, 0x73000210, 0x73000310, 0x73000410);
    RPDO(3, 0x7F510110, 0x6F530108, 0x7F510210, 0x6F530208);
    RPDO(4, 0x73000510);
    RPDO(5, 0x61600108, 0x61600208, 0x61600308, 0x61600408, 0x61600508);
    RPDO(6, 0);
}

static void start_with_every_block(void)
{
    static const iop_digital_inputs_config inputs = {sizeof inputs, iop_cia404_digital_inputs,
                                                     .line_count = 16};
    static const iop_digital_outputs_config outputs = {sizeof outputs, iop_cia404_digital_outputs,
                                                       .line_count = 8};
    static const iop_controllers_config controllers = {sizeof controllers, iop_cia404_controllers,
                                                       .channel_count = 3};
    static const iop_alarms_config alarms = {sizeof alarms, iop_cia404_alarms, 3, 16};
    station.config.digital_inputs = &inputs;
    station.config.digital_outputs = &outputs;
    station.config.controllers = &controllers;
    station.config.alarms = &alarms;
    start(3);
}

static void the_first_pdos_have_the_profiles_topics(void **state)
{
    (void)state;
    start_with_every_block();
    assert_int_equal(iop_device_type(station.device), 0x003F0194);
    TPDO(2, 0x64100110, 0x64100210, 0x64100310);
    TPDO(4, 0x60000108, 0x60000208);
    TPDO(5, 0x71300310, 0x61500308);
    RPDO(2, 0x74020110, 0x64250108, 0x74020210, 0x64250208);
    RPDO(4, 0x62000108);
    RPDO(6, 0x73000110, 0x73000210, 0x73000310);
}

static void each_member_can_be_mapped_and_each_object_has_a_name(void **state)
{
    (void)state;
    start_with_every_block();
    for (uint16_t index = 0x42; index <= 0x43; index++) {
        int64_t member = 0;
        for (uint8_t sub = 1; iop_get_integer(station.device, index, sub, &member) == 0; sub++) {
            const uint32_t entry =
                (uint32_t)((member & 0xFF00) == 0xFD00 ? member - 0xFC00 : member);
            const uint8_t direction = index == 0x42 ? IOP_FROM_DEVICE : IOP_TO_DEVICE;
            assert_int_equal(iop_map_check(station.device, direction, &entry, 1, 8, NULL), 0);
        }
    }
    for (iop_entry entry = {.struct_size = sizeof entry}; iop_next_entry(station.device, &entry);) {
        if (iop_entry_name(station.device, entry.index, 0, NULL, 0) == 0) {
            fail_msg("%04X has no name", entry.index);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        STATION_TEST(the_life_counter_counts_new_values),
        STATION_TEST(a_channel_without_an_input_counts_what_it_receives_in_the_blocks_digits),
        STATION_TEST(a_received_value_is_as_good_as_its_own_status),
        STATION_TEST(received_values_lapse_with_the_bus),
        STATION_TEST(rates_are_by_pdo_not_by_channel),
        STATION_TEST(the_records_members_stand_for_the_documents_objects),
        STATION_TEST(a_module_of_inputs_or_outputs_fills_its_pdos_from_the_first),
        STATION_TEST(each_block_keeps_its_number_and_the_rest_fill_the_gaps),
        STATION_TEST(the_first_pdos_have_the_profiles_topics),
        STATION_TEST(each_member_can_be_mapped_and_each_object_has_a_name),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
