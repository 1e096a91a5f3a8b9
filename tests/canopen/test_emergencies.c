/* Emergencies, the error register and the history. */
#include "bus.h"

enum {
    CLEARED = IOP_EMERGENCY_CLEARED,
    RAISED = IOP_EMERGENCY_RAISED,
    NOTICE = IOP_EMERGENCY_NOTICE
};

static void a_register_bit_lasts_as_long_as_any_of_its_errors(void **state)
{
    (void)state;
    bus *b = bus_start(bus_new());
    report(b, RAISED, 0x2310, IOP_REGISTER_CURRENT);
    report(b, RAISED, 0x2320, IOP_REGISTER_CURRENT | IOP_REGISTER_MANUFACTURER);
    assert_int_equal(get(b, 0x1001, 0), 0x83);
    report(b, CLEARED, 0x2320, IOP_REGISTER_CURRENT | IOP_REGISTER_MANUFACTURER);
    report(b, CLEARED, 0x2310, IOP_REGISTER_CURRENT);
    assert_heard(b,
                 "081#1023030000000000 081#2023830000000000 081#0000030000000000 "
                 "081#0000000000000000");
    report(b, CLEARED, 0x2310, IOP_REGISTER_CURRENT); /* once too often */
    assert_int_equal(get(b, 0x1001, 0), 0);
}

static void a_notice_leaves_no_bit_and_changes_no_state(void **state)
{
    (void)state;
    bus *b = bus_start(bus_new());
    go(b);
    iop_report_emergency(b->device, &(iop_emergency){0, 0xFF01, NOTICE, 0x81, 1, {1, 2, 3, 4}});
    pass_ms(b, 1);
    assert_heard(b, "081#01FF810102030400");
    assert_true(get(b, 0x1001, 0) == 0 && get(b, 0x1003, 1) == 0x0201FF01);
    assert_int_equal(iop_canopen_state(b->node), IOP_NMT_OPERATIONAL);
}

static void of_two_errors_in_one_cycle_the_graver_chooses_the_state(void **state)
{
    (void)state;
    bus *b = bus_start(bus_new());
    set(b, 0x1029, 1, 2);
    go(b);
    iop_canopen_report_bus_off(b->node, true);
    assert_int_equal(iop_set_integer(b->device, 0x1029, 1, 0), 0);
    iop_report_emergency(b->device,
                         &(iop_emergency){.code = 0x1000, .state = RAISED, .error_class = 1});
    pass_ms(b, 1);
    assert_int_equal(iop_canopen_state(b->node), IOP_NMT_STOPPED);
}

static void the_history_has_the_newest_first(void **state)
{
    (void)state;
    bus *b = bus_start(bus_new());
    uint32_t value = 0;
    assert_int_equal(upload(b, 0x1003, 1, &value), IOP_ABORT_NO_DATA);
    for (uint16_t n = 1; n <= 6; n++) {
        report(b, RAISED, 0x1000 + n, 0);
        report(b, CLEARED, 0x1000 + n, 0);
        assert_int_equal(get(b, 0x1003, 0), n < 4 ? n : 4);
    }
    assert_true(get(b, 0x1003, 1) == 0x1006 && get(b, 0x1003, 4) == 0x1003);
    assert_int_equal(upload(b, 0x1003, 5, &value), IOP_ABORT_NO_SUB_INDEX);
    set(b, 0x1003, 0, 0);
    assert_int_equal(upload(b, 0x1003, 1, &value), IOP_ABORT_NO_DATA);
}

static void the_inhibit_time_spaces_frames_and_drops_none(void **state)
{
    (void)state;
    bus *b = bus_start(bus_new());
    set(b, 0x1015, 0, 15);
    for (uint16_t n = 1; n <= 3; n++) {
        report(b, NOTICE, n, 0);
    }
    sleep_us(b, 10000);
    assert_memory_equal(b->times_us, ((const uint64_t[]){0, 1500, 3000}), 24);
    assert_heard(b, "081#0100000000000000 081#0200000000000000 081#0300000000000000");
}

static void a_burst_longer_than_the_queue_loses_nothing_on_a_free_bus(void **state)
{
    (void)state;
    bus *b = bus_start(bus_new());
    for (uint16_t n = 0; n < 100; n++) {
        iop_report_emergency(b->device, &(iop_emergency){n, 0x100 + n, .state = NOTICE});
    }
    pass_ms(b, 1);
    assert_int_equal(b->frame_count, 100);
    for (size_t n = 0; n < 100; n++) {
        assert_int_equal(b->frames[n].data[0], n);
    }
}

static void an_overflow_is_told_with_the_latest_register(void **state)
{
    (void)state;
    bus *b = bus_new();
    b->config.queue_size = 2;
    bus_start(b)->is_busy = true;
    report(b, RAISED, 0x2000, IOP_REGISTER_CURRENT);
    report(b, RAISED, 0x3000, IOP_REGISTER_VOLTAGE);
    report(b, CLEARED, 0x2000, IOP_REGISTER_CURRENT);
    b->is_busy = false;
    pass_ms(b, 1);
    assert_heard(b, "081#0020030000000000 081#1081050000000000");
}

static void emergencies_wait_while_the_node_is_stopped(void **state)
{
    (void)state;
    bus *b = bus_start(bus_new());
    say(b, "000#0201");
    report(b, RAISED, 0x1000, 0);
    assert_int_equal(pass_us(b, 1000), 299999000);
    assert_heard(b, "");
    assert_answer(b, "000#8001", "081#0010010000000000");
}

static void the_cob_id_moves_or_silences_them(void **state)
{
    (void)state;
    bus *b = bus_start(bus_new());
    assert_download(b, 0x1014, 0, 0xA0, IOP_ABORT_INVALID);
    assert_download(b, 0x1014, 0, 0x40000081, IOP_ABORT_INVALID);
    set(b, 0x1014, 0, INVALID);
    report(b, RAISED, 0x1000, 0);
    assert_true(get(b, 0x1001, 0) == 1 && get(b, 0x1003, 0) == 1);
    set(b, 0x1014, 0, 0xA0);
    report(b, CLEARED, 0x1000, 0);
    assert_heard(b, "0A0#0000000000000000");
}

static void an_error_of_the_application_outlasts_a_reset(void **state)
{
    (void)state;
    bus *b = bus_start(bus_new());
    report(b, RAISED, 0x4200, IOP_REGISTER_TEMPERATURE);
    say(b, "000#8101");
    assert_int_equal(get(b, 0x1001, 0), 0x09);
}

static void the_error_register_can_be_mapped(void **state)
{
    (void)state;
    bus *b = bus_start(bus_new());
    configure(b, 0x1800, 0x181, 255, IOP_LINK(0x1001, 0, 8));
    go(b);
    report(b, RAISED, 0x3000, IOP_REGISTER_VOLTAGE);
    report(b, RAISED, 0x3100, IOP_REGISTER_VOLTAGE);
    assert_heard(b, "081#0030050000000000 181#05 081#0031050000000000");
}

static bool in_the_vendors_way(void *context, iop_emergency *emergency, uint8_t *last_byte)
{
    const bool is_life_sign = emergency->code == 0x8130;
    *last_byte = ((bus *)context)->config.node_id;
    emergency->code = 0xFF11;
    emergency->register_bits = IOP_REGISTER_MANUFACTURER;
    emergency->data[3] = 0xAB;
    return !is_life_sign;
}

static void a_vendor_can_recode_or_drop_any_emergency(void **state)
{
    (void)state;
    bus *b = bus_new();
    b->config.emergency = in_the_vendors_way;
    set(bus_start(b), 0x1016, 1, 0x0A0001);
    say(b, "000#0101 70A#05");
    pass_ms(b, 1);
    assert_true(get(b, 0x1001, 0) == 0 && iop_canopen_state(b->node) == IOP_NMT_PRE_OPERATIONAL);
    report(b, RAISED, 0xF011, IOP_REGISTER_PROFILE);
    assert_heard(b, "081#11FF81000000AB01");
    assert_int_equal(get(b, 0x1003, 1), 0xFF11);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        BUS_TEST(a_register_bit_lasts_as_long_as_any_of_its_errors),
        BUS_TEST(a_notice_leaves_no_bit_and_changes_no_state),
        BUS_TEST(of_two_errors_in_one_cycle_the_graver_chooses_the_state),
        BUS_TEST(the_history_has_the_newest_first),
        BUS_TEST(the_inhibit_time_spaces_frames_and_drops_none),
        BUS_TEST(a_burst_longer_than_the_queue_loses_nothing_on_a_free_bus),
        BUS_TEST(an_overflow_is_told_with_the_latest_register),
        BUS_TEST(emergencies_wait_while_the_node_is_stopped),
        BUS_TEST(the_cob_id_moves_or_silences_them),
        BUS_TEST(an_error_of_the_application_outlasts_a_reset),
        BUS_TEST(the_error_register_can_be_mapped),
        BUS_TEST(a_vendor_can_recode_or_drop_any_emergency),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
