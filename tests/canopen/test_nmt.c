/* States, resets, heartbeats, guarding and bus-off. */
#include "bus.h"

#include <string.h>

static uint8_t entered[16];
static size_t entered_count;

static void note_state(void *context, uint8_t state)
{
    (void)context;
    entered[entered_count++ % sizeof entered] = state;
}

#define assert_state(b, state) assert_int_equal(iop_canopen_state((b)->node), IOP_NMT_##state)

static void the_first_cycle_boots_into_pre_operational(void **state)
{
    (void)state;
    bus *b = bus_new();
    b->config.node_id = 127;
    assert_int_equal(bus_init(b, NULL), IOP_OK);
    const iop_can_frame start = frame_from("000#0100");
    assert_false(iop_canopen_receive(b->node, &start));
    assert_state(b, INITIALISING);
    assert_heard(b, "");
    assert_int_equal(pass_us(b, 1000), 300000000);
    assert_heard(b, "77F#00");
    assert_state(b, PRE_OPERATIONAL);
}

static void every_command_works_from_every_state(void **state)
{
    (void)state;
    static const struct {
        const char *command;
        uint8_t state;
        const char *frames;
    } commands[] = {{"000#0101", 0x05, ""},
                    {"000#0200", 0x04, ""},
                    {"000#8001", 0x7F, ""},
                    {"000#8100", 0x7F, "701#00"},
                    {"000#8201", 0x7F, "701#00"}};
    bus *b = bus_start(bus_new());
    for (size_t n = 0; n < 3 * COUNT(commands); n++) {
        say(b, commands[n % 3].command);
        assert_answer(b, commands[n / 3].command, commands[n / 3].frames);
        assert_int_equal(iop_canopen_state(b->node), commands[n / 3].state);
    }
}

static void other_commands_and_other_nodes_change_nothing(void **state)
{
    (void)state;
    bus *b = bus_start(bus_new());
    assert_answer(b, "000#0102 000#01 000#010100 000#0301 000#R 00000000#0101 000#8181", "");
    assert_answer(b, "602#4000100000000000 00000601#4000100000000000 601#R", "");
    assert_state(b, PRE_OPERATIONAL);
}

static void the_application_hears_of_each_state_once(void **state)
{
    (void)state;
    bus *b = bus_new();
    b->config.entered = note_state;
    b->config.starts_operational = true;
    entered_count = 0;
    say(bus_start(b), "000#0101 000#0201 000#0201 000#8201");
    assert_int_equal(entered_count, 7);
    assert_memory_equal(entered, "\x81\x7F\x05\x04\x82\x7F\x05", 7);
}

static void a_stopped_node_keeps_only_nmt_and_its_heartbeat(void **state)
{
    (void)state;
    bus *b = bus_start(bus_new());
    configure(b, 0x1400, 0x201, 255, BYTE(1));
    configure(b, 0x1800, 0x181, 1, BYTE(1));
    set(b, 0x1017, 0, 2000);
    say(b, "601#4004200000000000");
    go(b);
    assert_answer(b, "000#0201 601#4000100000000000 201#55 080# 181#R", "");
    pass_ms(b, 2000);
    assert_heard(b, "701#04"); /* and no time-out of the transfer */
    assert_int_equal(b->values.bytes[0], 0);
}

static void a_reset_of_communication_spares_the_application(void **state)
{
    (void)state;
    bus *b = bus_start(bus_new());
    set(b, 0x1017, 0, 100);
    set(b, 0x2002, 0, 8);
    set(b, 0x2000, 1, 9);
    say(b, "000#8201");
    assert_true(get(b, 0x1017, 0) == 0 && b->values.parameter == 8 && b->values.bytes[0] == 9);
    set(b, 0x1017, 0, 100);
    say(b, "000#8101");
    assert_true(get(b, 0x1017, 0) == 0 && b->values.parameter == 7 && b->values.bytes[0] == 0);
    pass_ms(b, 500);
    assert_heard(b, "701#00 701#00");
}

static void a_reset_takes_a_new_node_id_if_it_is_valid(void **state)
{
    (void)state;
    bus *b = bus_start(bus_new());
    b->config.node_id = 9;
    assert_answer(b, "601#4014100000000000", "581#4314100081000000");
    assert_answer(b, "000#8201 609#4014100000000000", "709#00 589#4314100089000000");
    b->config.node_id = 128;
    assert_answer(b, "000#8109", "709#00");
}

static void the_saved_startup_object_decides_the_first_state(void **state)
{
    (void)state;
    bus *b = bus_start(bus_new());
    assert_int_equal(get(b, 0x1F80, 0), 4);
    assert_download(b, 0x1F80, 0, 1, IOP_ABORT_INVALID); /* it would be the master */
    set(b, 0x1F80, 0, 8);
    set(b, 0x1010, 1, SAVE);
    assert_state(b, PRE_OPERATIONAL);
    assert_state(bus_start(b), OPERATIONAL);
}

static void the_heartbeat_shows_the_state_on_time(void **state)
{
    (void)state;
    bus *b = bus_new();
    b->config.heartbeat_ms = 100;
    pass_ms(bus_start(b), 99);
    assert_int_equal(pass_us(b, 400), 600);
    assert_heard(b, "");
    assert_int_equal(pass_us(b, 900), 99700);
    say(b, "000#0101");
    pass_ms(b, 100);
    assert_heard(b, "701#7F 701#05");
    set(b, 0x1017, 0, 0);
    pass_ms(b, 500);
    assert_heard(b, "");
}

/* Consumers */

static bus *start_watching(void)
{
    bus *b = bus_start(bus_new());
    set(b, 0x1016, 1, 0x0A0064);
    set(b, 0x1016, 2, 0x0B00C8);
    go(b);
    return b;
}

static void watching_begins_with_the_first_heartbeat(void **state)
{
    (void)state;
    bus *b = start_watching();
    say(b, "70A#00 70C#05 70A#0505 70A#R");
    pass_ms(b, 1000);
    for (unsigned beat = 0; beat < 5; beat++) {
        say(b, "70A#7F");
        pass_ms(b, 99);
    }
    assert_heard(b, "");
    pass_ms(b, 1000);
    assert_heard(b, "081#3081110A00000000");
    assert_state(b, PRE_OPERATIONAL);
}

static void the_link_is_back_when_every_heartbeat_is(void **state)
{
    (void)state;
    static const iop_digital_outputs_config outputs = {sizeof outputs, iop_cia401_digital_outputs,
                                                       .line_count = 8};
    bus *b = bus_new();
    b->device_config.digital_outputs = &outputs;
    set(bus_start(b), 0x1016, 1, 0x0A0064);
    set(b, 0x1016, 2, 0x0B00C8);
    say(b, "70A#05 70B#05");
    pass_ms(b, 200);
    assert_heard(b, "081#3081110A00000000 081#3081110B00000000");
    uint8_t pins = 0xFF;
    assert_answer(b, "70A#05", "081#0000110A00000000");
    set(b, 0x6200, 1, 0x33);
    assert_true(iop_get_digital_outputs(b->device, 1, 1, &pins) == IOP_OK && pins == 0);
    assert_answer(b, "70B#05", "081#0000000B00000000");
    set(b, 0x6200, 1, 0x33);
    assert_true(iop_get_digital_outputs(b->device, 1, 1, &pins) == IOP_OK && pins == 0x33);
}

static void a_node_is_watched_by_one_entry_at_most(void **state)
{
    (void)state;
    bus *b = start_watching();
    assert_download(b, 0x1016, 2, 0x0A0001, 0x06040043);
    set(b, 0x1016, 2, 0x0A0000);
    set(b, 0x1016, 1, 0x0A0032);
    assert_download(b, 0x1016, 3, 0, IOP_ABORT_NO_SUB_INDEX);
}

static void a_new_entry_or_a_reset_ends_the_loss(void **state)
{
    (void)state;
    bus *b = start_watching();
    say(b, "70A#05 70B#05");
    pass_ms(b, 200);
    (void)heard(b);
    set(b, 0x1016, 1, 0x0C0064);
    assert_heard(b, "081#0000110A00000000");
    assert_answer(b, "000#8201", "701#00");
    assert_true(get(b, 0x1001, 0) == 0 && get(b, 0x1003, 0) == 0);
}

static void the_error_behaviour_chooses_the_state_after_the_emergency(void **state)
{
    (void)state;
    static const uint8_t states[] = {0x7F, 0x05, 0x04};
    for (uint32_t behaviour = 0; behaviour < COUNT(states); behaviour++) {
        bus *b = start_watching();
        set(b, 0x1029, 1, behaviour);
        assert_download(b, 0x1029, 1, 3, IOP_ABORT_INVALID);
        say(b, "70A#05");
        pass_ms(b, 100);
        assert_heard(b, "081#3081110A00000000");
        assert_int_equal(iop_canopen_state(b->node), states[behaviour]);

        say(b, "000#8001 70B#05"); /* outside Operational it does nothing */
        pass_ms(b, 200);
        assert_state(b, PRE_OPERATIONAL);
    }
}

/* Guarding */

static void guarding_toggles_until_a_reset_or_a_heartbeat(void **state)
{
    (void)state;
    bus *b = bus_start(bus_new());
    assert_answer(b, "701#R 701#R 000#0201 701#R 702#R", "701#7F 701#FF 701#04");
    assert_answer(b, "000#8201 701#R", "701#00 701#7F");
    pass_ms(b, 1000);
    set(b, 0x1017, 0, 100);
    assert_answer(b, "701#R", "");
}

static void the_life_time_runs_from_the_last_request(void **state)
{
    (void)state;
    bus *b = bus_start(bus_new());
    set(b, 0x100C, 0, 100);
    set(b, 0x100D, 0, 3);
    go(b);
    pass_ms(b, 1000);
    say(b, "701#R");
    pass_ms(b, 299);
    assert_answer(b, "701#R", "701#05 701#85");
    (void)pass_us(b, 300000);
    assert_heard(b, "081#3081110000000000");
    assert_answer(b, "701#R", "701#7F 081#0000000000000000");
    set(b, 0x100D, 0, 0);
    pass_ms(b, 1000);
    assert_heard(b, "");
}

static void bus_off_is_a_lost_link_that_is_told_afterwards(void **state)
{
    (void)state;
    bus *b = bus_start(bus_new());
    set(b, 0x1017, 0, 10);
    go(b);
    const unsigned offers = b->offer_count;
    iop_canopen_report_bus_off(b->node, true);
    iop_canopen_report_bus_off(b->node, true);
    pass_ms(b, 35);
    assert_int_equal(b->offer_count, offers);
    assert_state(b, PRE_OPERATIONAL);
    iop_canopen_report_bus_off(b->node, false);
    pass_ms(b, 1);
    assert_heard(b, "081#4081110000000000 081#0000000000000000 701#7F");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        BUS_TEST(the_first_cycle_boots_into_pre_operational),
        BUS_TEST(every_command_works_from_every_state),
        BUS_TEST(other_commands_and_other_nodes_change_nothing),
        BUS_TEST(the_application_hears_of_each_state_once),
        BUS_TEST(a_stopped_node_keeps_only_nmt_and_its_heartbeat),
        BUS_TEST(a_reset_of_communication_spares_the_application),
        BUS_TEST(a_reset_takes_a_new_node_id_if_it_is_valid),
        BUS_TEST(the_saved_startup_object_decides_the_first_state),
        BUS_TEST(the_heartbeat_shows_the_state_on_time),
        BUS_TEST(watching_begins_with_the_first_heartbeat),
        BUS_TEST(the_link_is_back_when_every_heartbeat_is),
        BUS_TEST(a_node_is_watched_by_one_entry_at_most),
        BUS_TEST(a_new_entry_or_a_reset_ends_the_loss),
        BUS_TEST(the_error_behaviour_chooses_the_state_after_the_emergency),
        BUS_TEST(guarding_toggles_until_a_reset_or_a_heartbeat),
        BUS_TEST(the_life_time_runs_from_the_last_request),
        BUS_TEST(bus_off_is_a_lost_link_that_is_told_afterwards),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
