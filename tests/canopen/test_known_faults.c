/* The faults that users of other stacks have met. */
#include "bus.h"

#include <string.h>

static void an_expedited_download_without_a_size_takes_that_of_the_object(void **state)
{
    (void)state;
    bus *b = bus_start(bus_new());
    assert_answer(b, "601#22171000E8030000", "581#6017100000000000");
    assert_int_equal(get(b, 0x1017, 0), 1000);
    assert_answer(b, "601#2200200155AAAAAA", "581#6000200100000000");
    assert_int_equal(b->values.bytes[0], 0x55);
    assert_int_equal(b->values.bytes[1], 0);
    assert_answer(b, "601#2203200061626364", "581#6003200000000000");
    assert_string_equal(b->values.text, "abcd");
}

static void an_empty_string_has_no_data(void **state)
{
    (void)state;
    bus *b = bus_start(bus_new());
    assert_answer(b, "601#4003200000000000", "581#8003200024000008");
    assert_answer(b, "601#A40320007F000000", "581#8003200024000008");
}

static void the_error_count_takes_only_zero(void **state)
{
    (void)state;
    bus *b = bus_start(bus_new());
    assert_answer(b, "601#2F031000FF000000", "581#8003100030000906");
    report(b, IOP_EMERGENCY_NOTICE, 0x1000, 0);
    assert_download(b, 0x1003, 0, 1, IOP_ABORT_INVALID);
    assert_int_equal(get(b, 0x1003, 0), 1);
}

static void a_short_string_reads_the_same_twice(void **state)
{
    (void)state;
    bus *b = bus_start(bus_new());
    assert_answer(b, "601#4007200000000000", "581#4707200061626300");
    assert_answer(b, "601#4007200000000000", "581#4707200061626300");
}

static void a_block_of_six_segments_is_acknowledged_once(void **state)
{
    (void)state;
    bus *b = bus_start(bus_new());
    assert_answer(b, "601#C20420002A000000", "581#A40420007F000000");
    assert_answer(b,
                  "601#0161616161616161 601#0262626262626262 601#0363636363636363 "
                  "601#0464646464646464 601#0565656565656565",
                  "");
    assert_answer(b, "601#8666666666666667", "581#A2067F0000000000");
    assert_answer(b, "601#C100000000000000", "581#A100000000000000");
    assert_memory_equal(b->values.domain, "aaaaaaabbbbbbbcccccccdddddddeeeeeeeffffffg", 42);
}

static void a_block_upload_that_is_refused_sends_no_data(void **state)
{
    (void)state;
    bus *b = bus_start(bus_new());
    assert_answer(b, "601#A40820007F000000", "581#8008200000000606");
    assert_answer(b, "601#A300000000000000", "581#8000000001000405");
}

static void a_download_announced_too_long_is_refused_at_once(void **state)
{
    (void)state;
    bus *b = bus_start(bus_new());
    strcpy(b->values.text, "old");
    assert_answer(b, "601#2103200015000000", "581#8003200012000706");
    assert_answer(b, "601#C603200015000000", "581#8003200012000706");
    assert_answer(b, "601#2102200005000000", "581#8002200012000706");
    assert_answer(b, "601#21022000FFFFFFFF", "581#8002200012000706");
    assert_answer(b, "601#2317100001000000", "581#8017100012000706");
    assert_string_equal(b->values.text, "old");
    assert_int_equal(b->values.parameter, 7);
    assert_int_equal(get(b, 0x1017, 0), 0);
}

static void a_short_sdo_request_is_ignored(void **state)
{
    (void)state;
    bus *b = bus_start(bus_new());
    iop_can_frame request = frame_from("601#2F00200155000000");
    for (request.size = 0; request.size < 8; request.size++) {
        assert_false(iop_canopen_receive(b->node, &request));
    }
    pass_ms(b, 2000);
    assert_heard(b, "");
    assert_int_equal(b->values.bytes[0], 0);
}

static bus *start_with_rpdo(uint8_t type)
{
    bus *b = bus_start(bus_new());
    configure(b, 0x1400, 0x201, type, BYTE(1), BYTE(2));
    go(b);
    return b;
}

static void a_long_rpdo_is_used_without_an_emergency(void **state)
{
    (void)state;
    bus *b = start_with_rpdo(255);
    assert_answer(b, "201#1122334455", "");
    assert_memory_equal(b->values.bytes, "\x11\x22\x00", 3);
}

static void a_short_rpdo_changes_nothing_and_raises_8210(void **state)
{
    (void)state;
    bus *b = start_with_rpdo(255);
    assert_answer(b, "201#11", "081#1082110100000000");
    assert_answer(b, "201#", "");
    assert_int_equal(b->values.bytes[0], 0);
    assert_int_equal(get(b, 0x1001, 0), 0x11);
    assert_int_equal(iop_canopen_state(b->node), IOP_NMT_OPERATIONAL);
    assert_answer(b, "201#1122", "081#0000000100000000");
    assert_int_equal(b->values.bytes[0], 0x11);
}

static void a_synchronous_rpdo_waits_for_the_sync(void **state)
{
    (void)state;
    bus *b = start_with_rpdo(1);
    say(b, "201#1122");
    pass_ms(b, 9);
    assert_int_equal(b->values.bytes[0], 0);
    say(b, "080#");
    assert_int_equal(b->values.bytes[0], 0x11);
    b->values.bytes[0] = 5;
    say(b, "080#");
    assert_int_equal(b->values.bytes[0], 5);
}

static void an_event_timer_does_not_drift(void **state)
{
    (void)state;
    static const uint32_t ticks_us[] = {1000, 700, 3000};
    for (size_t n = 0; n < COUNT(ticks_us); n++) {
        bus *b = bus_start(bus_new());
        configure(b, 0x1800, 0x181, 255, BYTE(1));
        set(b, 0x1800, 5, 10);
        go(b);
        while (b->now_us < 100000) {
            (void)pass_us(b, ticks_us[n]);
        }
        assert_int_equal(b->frame_count, 10);
        for (uint64_t frame = 1; frame <= 10; frame++) {
            assert_in_range(b->times_us[frame - 1], 10000 * frame, 10000 * frame + ticks_us[n] - 1);
        }
    }
}

static void a_stored_cob_id_is_used_after_a_reset(void **state)
{
    (void)state;
    bus *b = bus_start(bus_new());
    configure(b, 0x1800, 0x1A5, 255, BYTE(1));
    set(b, 0x1010, 1, SAVE);
    assert_answer(b, "000#8101 000#0101", "701#00 1A5#00");
    bus_start(b);
    assert_answer(b, "000#0101", "1A5#00");
}

static void outputs_take_their_error_values_when_the_heartbeat_is_lost(void **state)
{
    (void)state;
    static const iop_digital_outputs_config outputs = {sizeof outputs, iop_cia401_digital_outputs,
                                                       .line_count = 8};
    bus *b = bus_new();
    b->device_config.digital_outputs = &outputs;
    bus_start(b);
    set(b, 0x6206, 1, 0x0F);
    set(b, 0x6207, 1, 0x05);
    set(b, 0x1016, 1, 0x7F0064);
    go(b);
    say(b, "77F#05 201#F0");
    pass_ms(b, 99);
    uint8_t pins = 0;
    assert_int_equal(iop_get_digital_outputs(b->device, 1, 1, &pins), IOP_OK);
    assert_int_equal(pins, 0xF0);
    assert_heard(b, "");
    pass_ms(b, 1);
    assert_int_equal(iop_get_digital_outputs(b->device, 1, 1, &pins), IOP_OK);
    assert_int_equal(pins, 0xF5);
    assert_heard(b, "081#3081117F00000000");
}

static void a_delta_counts_from_the_value_that_was_last_sent(void **state)
{
    (void)state;
    static const iop_analog_inputs_config inputs = {sizeof inputs, iop_cia401_analog_inputs,
                                                    .channel_count = 1};
    static const struct {
        int32_t sample;
        const char *frames;
    } steps[] = {{105, ""}, {111, "281#6F00"}, {120, ""}, {102, ""}, {100, "281#6400"}};
    bus *b = bus_new();
    b->device_config.analog_inputs = &inputs;
    set(bus_start(b), 0x6426, 1, 10);
    set(b, 0x6421, 1, 0x04);
    set(b, 0x6423, 0, 1);
    iop_set_analog_inputs(b->device, 1, 1, (const int32_t[]){100});
    pass_ms(b, 1);
    assert_answer(b, "000#0101", "281#6400");
    for (size_t n = 0; n < COUNT(steps); n++) {
        iop_set_analog_inputs(b->device, 1, 1, &steps[n].sample);
        pass_ms(b, 5);
        assert_heard(b, steps[n].frames);
    }
}

static void descriptions_tell_what_an_eds_needs(void **state)
{
    (void)state;
    bus *b = bus_new();
    b->config.node_id = 0x22;
    bus_start(b);
    unsigned relative = 0;
    for (iop_entry entry = {.struct_size = sizeof entry}; iop_next_entry(b->device, &entry);) {
        const bool is_relative = (entry.access & IOP_PLUS_NODE_ID) != 0;
        relative += is_relative ? 1 : 0;
        if ((entry.access & IOP_HAS_INITIAL) != 0) {
            assert_int_equal(get(b, entry.index, entry.sub),
                             entry.initial + (is_relative ? 0x22 : 0));
        }
        const uint32_t link = IOP_LINK(entry.index, entry.sub, 8 * entry.size);
        const unsigned of_an_output = IOP_MAPPABLE | IOP_WRITE;
        assert_int_equal(iop_map_check(b->device, IOP_TO_DEVICE, &link, 1, 8, NULL) == 0,
                         (entry.access & of_an_output) == of_an_output);
    }
    assert_int_equal(relative, 1 + 2 + 4 + 4); /* EMCY, SDO and the PDOs */
    assert_int_equal(get(b, 0x1800, 1), INVALID | 0x1A2);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        BUS_TEST(an_expedited_download_without_a_size_takes_that_of_the_object),
        BUS_TEST(an_empty_string_has_no_data),
        BUS_TEST(the_error_count_takes_only_zero),
        BUS_TEST(a_short_string_reads_the_same_twice),
        BUS_TEST(a_block_of_six_segments_is_acknowledged_once),
        BUS_TEST(a_block_upload_that_is_refused_sends_no_data),
        BUS_TEST(a_download_announced_too_long_is_refused_at_once),
        BUS_TEST(a_short_sdo_request_is_ignored),
        BUS_TEST(a_long_rpdo_is_used_without_an_emergency),
        BUS_TEST(a_short_rpdo_changes_nothing_and_raises_8210),
        BUS_TEST(a_synchronous_rpdo_waits_for_the_sync),
        BUS_TEST(an_event_timer_does_not_drift),
        BUS_TEST(a_stored_cob_id_is_used_after_a_reset),
        BUS_TEST(outputs_take_their_error_values_when_the_heartbeat_is_lost),
        BUS_TEST(a_delta_counts_from_the_value_that_was_last_sent),
        BUS_TEST(descriptions_tell_what_an_eds_needs),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
