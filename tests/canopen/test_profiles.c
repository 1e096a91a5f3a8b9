/* The profiles on the bus: their default PDOs, events and errors. */
#include "bus.h"

static const iop_range ranges[] = {{0, 5000000}};
static const iop_range_group piezo = {IOP_LIST_PIEZOELECTRIC, 1, ranges};
static const iop_amplifier_channel charge = {sizeof charge, .groups = &piezo, .group_count = 1,
                                             .sensor = IOP_SENSOR_PIEZOELECTRIC,
                                             .control = IOP_CONTROL_ADC_ENABLE};
static const iop_amplifier_config amplifier = {sizeof amplifier, iop_euromap75_amplifier, 5, 1,
                                               &charge};

static void answer_with_1234(void *context, uint16_t first_channel, uint16_t count)
{
    static const int32_t samples[] = {0x1234, 0x1234, 0x1234, 0x1234, 0x1234};
    assert_int_equal(iop_set_analog_inputs(((bus *)context)->device, first_channel, count, samples),
                     IOP_OK);
}

static void an_amplifier_has_a_pdo_for_each_channel(void **state)
{
    (void)state;
    bus *b = bus_new();
    b->device_config.amplifier = &amplifier;
    b->config.tpdo_count = 6;
    bus_start(b);
    assert_int_equal(get(b, 0x1000, 0), 0x00020194);
    assert_true(get(b, 0x1A03, 0) == 2 && get(b, 0x1A03, 1) == 0x61520410 &&
                get(b, 0x1A03, 2) == 0x91300420 && get(b, 0x1803, 1) == 0x481);
    assert_true(get(b, 0x1A04, 0) == 2 && get(b, 0x1804, 1) == INVALID && get(b, 0x1A05, 0) == 0);
    assert_true(get(b, 0x1600, 1) == 0x61620110 && get(b, 0x1400, 1) == 0x201);
}

static void a_sync_sends_the_sample_that_it_has_started(void **state)
{
    (void)state;
    bus *b = bus_new();
    b->device_config.amplifier = &amplifier;
    b->hooks.start_sampling = answer_with_1234;
    b->config.tpdo_count = 1;
    configure(bus_start(b), 0x1800, 0x181, 1, IOP_LINK(0x9130, 2, 32));
    assert_answer(b, "000#0101 080#", "181#34120000");
}

/* CiA 401 */

static bus *start_module(void)
{
    static const iop_digital_inputs_config inputs = {sizeof inputs, iop_cia401_digital_inputs,
                                                     .line_count = 16};
    static const iop_digital_outputs_config outputs = {sizeof outputs, iop_cia401_digital_outputs,
                                                       .line_count = 8};
    bus *b = bus_new();
    b->device_config.digital_inputs = &inputs;
    b->device_config.digital_outputs = &outputs;
    return bus_start(b);
}

static uint8_t pins(const bus *b)
{
    uint8_t levels = 0;
    assert_int_equal(iop_get_digital_outputs(b->device, 1, 1, &levels), IOP_OK);
    return levels;
}

static void inputs_are_sent_on_entering_operational_and_on_a_change(void **state)
{
    (void)state;
    bus *b = start_module();
    iop_set_digital_inputs(b->device, 1, 2, (const uint8_t[]){0x01, 0x80});
    pass_ms(b, 1);
    assert_answer(b, "000#0101", "181#0180");
    iop_set_digital_inputs(b->device, 1, 2, (const uint8_t[]){0x03, 0x00});
    pass_ms(b, 1);
    assert_heard(b, "181#0300");
    pass_ms(b, 100);
    assert_heard(b, "");
    assert_true(get(b, 0x1029, 0) == 3 && get(b, 0x1029, 3) == 0 && get(b, 0x1801, 1) >= INVALID);
}

static void outputs_fall_back_on_stop_guarding_and_bus_off(void **state)
{
    (void)state;
    for (unsigned cause = 0; cause < 4; cause++) {
        bus *b = start_module();
        set(b, 0x6207, 1, 0x05);
        set(b, 0x100C, 0, cause == 1 ? 1 : 0);
        set(b, 0x100D, 0, 1);
        say(b, "000#0101 201#F0 701#R");
        assert_int_equal(pins(b), 0xF0);
        say(b, cause == 0 ? "000#0201" : "000#8001");
        iop_canopen_report_bus_off(b->node, cause == 2);
        pass_ms(b, 1);
        assert_int_equal(pins(b), cause < 3 ? 0x05 : 0xF0);
    }
}

static void starting_with_interrupts_off_gives_a_warning_and_no_error(void **state)
{
    (void)state;
    static const iop_analog_inputs_config inputs = {sizeof inputs, iop_cia401_analog_inputs,
                                                    .channel_count = 5};
    bus *b = bus_new();
    b->device_config.analog_inputs = &inputs;
    bus_start(b);
    assert_answer(b, "000#0101", "081#8000000000000000 281#0000000000000000 381#0000");
    assert_true(get(b, 0x1001, 0) == 0 && iop_canopen_state(b->node) == IOP_NMT_OPERATIONAL);
    set(b, 0x6423, 0, 1);
    assert_answer(b, "000#8001 000#0101", "281#0000000000000000 381#0000");
}

static void the_devices_own_emergencies_obey_their_class(void **state)
{
    (void)state;
    static const iop_emergencies_config slots = {sizeof slots, iop_application_emergencies, 1};
    iop_emergency overload = {
        0, IOP_EMCY_OUTPUT_OVERLOAD, IOP_EMERGENCY_RAISED, IOP_REGISTER_CURRENT, 2, {3}};
    bus *b = start_module();
    b->device_config.emergencies = &slots;
    set(bus_start(b), 0x1029, 2, 2);
    go(b);
    assert_int_equal(iop_report_emergency(b->device, &overload), IOP_OK);
    pass_ms(b, 1);
    assert_heard(b, "081#1023030300000000");
    assert_int_equal(iop_canopen_state(b->node), IOP_NMT_STOPPED);
    say(b, "000#8101");
    overload.state = IOP_EMERGENCY_CLEARED;
    assert_int_equal(iop_report_emergency(b->device, &overload), IOP_OK);
    pass_ms(b, 1);
    assert_int_equal(get(b, 0x1001, 0), 0);
}

/* CiA 404 */

static bus *start_instrument(void)
{
    static const iop_measuring_sensor sensor = {sizeof sensor, .code = IOP_SENSOR_NONE};
    static const iop_measuring_channel input = {sizeof input, &sensor, 1, .digits = 3};
    static const iop_measuring_config measuring = {sizeof measuring, iop_cia404_measuring, 3, 1,
                                                   &input};
    static const iop_exchange_config exchange = {sizeof exchange, iop_cia404_exchange, 3,
                                                 .tpdo_count = 2};
    bus *b = bus_new();
    b->device_config.measuring = &measuring;
    b->device_config.exchange = &exchange;
    b->config.multiplexing = iop_canopen_multiplexing;
    b->config.tpdo_count = 2;
    bus_start(b);
    iop_set_analog_inputs(b->device, 1, 3, (const int32_t[]){0x11, 0x22, 0x33});
    (void)iop_process(b->device, 0, true);
    set(b, 0x1800, 1, INVALID);
    return b;
}

#define EACH_VALUE IOP_LINK(0x7130, IOP_MULTIPLEXED_SUB, 16)

static void a_broken_sensor_ends_operational_only_if_its_class_says_so(void **state)
{
    (void)state;
    static const uint8_t states[] = {0x7F, 0x05, 0x04};
    for (uint32_t behaviour = 0; behaviour < COUNT(states); behaviour++) {
        bus *b = start_instrument();
        assert_true(get(b, 0x1029, 0) == 7 && get(b, 0x1029, 1) == 0 && get(b, 0x1029, 3) == 1);
        set(b, 0x1029, 3, behaviour);
        go(b);
        iop_report_input_fault(b->device, 2, IOP_INPUT_BREAK);
        pass_ms(b, 1);
        assert_int_equal(b->frames[0].id, 0x81);
        assert_memory_equal(b->frames[0].data, "\x30\x50", 2);
        assert_int_equal(b->frames[0].data[3], 2);
        assert_int_equal(iop_canopen_state(b->node), states[behaviour]);
    }
}

static void a_write_to_all_channels_can_come_without_a_size(void **state)
{
    (void)state;
    bus *b = start_instrument();
    assert_answer(b, "601#223261FE02AAAAAA", "581#603261FE00000000");
    assert_true(get(b, 0x6132, 1) == 2 && get(b, 0x6132, 3) == 2);
}

static void each_period_sends_the_enabled_channels_an_inhibit_time_apart(void **state)
{
    (void)state;
    bus *b = start_instrument();
    configure(b, 0x1801, 0x281, 255, IOP_MULTIPLEXOR, EACH_VALUE);
    set_inhibit_time(b, 0x1801, 300);
    set(b, 0x6F01, 2, 0);
    set(b, 0x6F00, 2, 800);
    say(b, "000#0101");
    sleep_us(b, 200000);
    assert_memory_equal(b->times_us, ((const uint64_t[]){0, 30000, 80000, 110000, 160000, 190000}),
                        48);
    assert_heard(b, "281#011100 281#033300 281#011100 281#033300 281#011100 281#033300");
    set(b, 0x6F00, 2, 0);
    sleep_us(b, 500000);
    assert_heard(b, "");
}

static void a_rate_can_act_on_a_grid(void **state)
{
    (void)state;
    static const uint32_t cases[][2] = {{799, 0}, {800, 6}, {1599, 6}, {1600, 3}};
    for (size_t n = 0; n < COUNT(cases); n++) {
        bus *b = start_instrument();
        b->config.rate_step_ms = 80;
        set(bus_start(b), 0x1800, 1, INVALID);
        configure(b, 0x1801, 0x281, 255, BYTE(1));
        set(b, 0x6F00, 2, cases[n][0]);
        go(b);
        pass_ms(b, 480);
        assert_int_equal(b->frame_count, cases[n][1]);
        assert_int_equal(get(b, 0x6F00, 2), cases[n][0]);
    }
}

static void the_shorter_of_rate_and_event_timer_counts(void **state)
{
    (void)state;
    bus *b = start_instrument();
    configure(b, 0x1801, 0x281, 255, BYTE(1));
    set(b, 0x1801, 5, 1000);
    set(b, 0x6F00, 2, 50000);
    go(b);
    pass_ms(b, 1000);
    assert_heard(b, "281#00");
    assert_int_equal(iop_set_integer(b->device, 0x6F00, 2, 100), 0); /* unseen by the node */
    pass_ms(b, 130);
    assert_heard(b, "281#00 281#00 281#00");
}

static void a_round_follows_a_sync_or_an_event_and_outlasts_a_busy_driver(void **state)
{
    (void)state;
    bus *b = start_instrument();
    configure(b, 0x1801, 0x281, 0, IOP_LINK(0x2006, 1, 1), IOP_LINK(IOP_INFORMATION_RECORD, 1, 8),
              IOP_LINK(0x0001, 0, 7), IOP_LINK(IOP_INFORMATION_RECORD, 8, 16));
    assert_answer(b, "000#0101 080# 080#", "281#02001100 281#04002200 281#06003300");
    iop_canopen_report_change(b->node, 0x7130, 3);
    b->busy_offers = 0x0A;
    b->offer_count = 0;
    say(b, "080#");
    pass_ms(b, 3);
    assert_heard(b, "281#02001100 281#04002200 281#06003300");
}

static void a_multiplexed_rpdo_goes_to_the_channel_that_it_names(void **state)
{
    (void)state;
    bus *b = start_instrument();
    configure(b, 0x1400, 0x201, 255, IOP_LINK(0x2001, IOP_MULTIPLEXED_SUB, 16),
              IOP_LINK(IOP_CONTROL_RECORD, 1, 8));
    say(b, "000#0101 201#341202 201#785600 201#785609");
    assert_memory_equal(b->values.words, ((const uint16_t[]){0, 0x1234, 0, 0}), 8);
    set(b, 0x1A00, 0, 0);
    assert_download(b, 0x1A00, 1, IOP_LINK(IOP_CONTROL_RECORD, 1, 8), IOP_ABORT_NO_OBJECT);
    assert_download(b, 0x1A00, 1, IOP_LINK(IOP_INFORMATION_RECORD, 8, 8), IOP_ABORT_NO_OBJECT);
}

static void transmission_can_be_switched_off(void **state)
{
    (void)state;
    bus *b = start_instrument();
    configure(b, 0x1800, 0x181, 1, BYTE(1));
    configure(b, 0x1801, 0x281, 255, BYTE(1));
    set(b, 0x6F60, 0, 0);
    assert_answer(b, "000#0101 080#", "");
    set(b, 0x6F60, 0, 1);
    assert_answer(b, "080#", "281#00 181#00");
}

static void without_the_option_nothing_is_multiplexed(void **state)
{
    (void)state;
    bus *b = start_instrument();
    b->config.multiplexing = NULL;
    set(bus_start(b), 0x1800, 1, INVALID);
    set(b, 0x1A00, 0, 0);
    assert_download(b, 0x1A00, 1, EACH_VALUE, IOP_ABORT_NO_SUB_INDEX);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        BUS_TEST(an_amplifier_has_a_pdo_for_each_channel),
        BUS_TEST(a_sync_sends_the_sample_that_it_has_started),
        BUS_TEST(inputs_are_sent_on_entering_operational_and_on_a_change),
        BUS_TEST(outputs_fall_back_on_stop_guarding_and_bus_off),
        BUS_TEST(starting_with_interrupts_off_gives_a_warning_and_no_error),
        BUS_TEST(the_devices_own_emergencies_obey_their_class),
        BUS_TEST(a_broken_sensor_ends_operational_only_if_its_class_says_so),
        BUS_TEST(a_write_to_all_channels_can_come_without_a_size),
        BUS_TEST(each_period_sends_the_enabled_channels_an_inhibit_time_apart),
        BUS_TEST(a_rate_can_act_on_a_grid),
        BUS_TEST(the_shorter_of_rate_and_event_timer_counts),
        BUS_TEST(a_round_follows_a_sync_or_an_event_and_outlasts_a_busy_driver),
        BUS_TEST(a_multiplexed_rpdo_goes_to_the_channel_that_it_names),
        BUS_TEST(transmission_can_be_switched_off),
        BUS_TEST(without_the_option_nothing_is_multiplexed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
