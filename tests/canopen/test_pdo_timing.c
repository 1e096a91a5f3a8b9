/* When PDOs are sent and applied. */
#include "bus.h"

static bus *with_tpdo(uint8_t type)
{
    bus *b = bus_start(bus_new());
    configure(b, 0x1800, 0x181, type, BYTE(1));
    return b;
}

static void change(bus *b, uint8_t value)
{
    b->values.bytes[0] = value;
    iop_canopen_report_change(b->node, 0x2000, 1);
    sleep_us(b, 0);
}

static void pdos_run_only_while_operational(void **state)
{
    (void)state;
    bus *b = with_tpdo(254);
    configure(b, 0x1400, 0x201, 254, BYTE(2));
    configure(b, 0x1801, 0x281, 1, BYTE(2));
    set(b, 0x1800, 5, 10);
    change(b, 1);
    pass_ms(b, 50);
    assert_answer(b, "201#55 080# 181#R", "");
    assert_answer(b, "000#0101 000#0101 080#", "181#01 281#00");
    say(b, "000#8001");
    pass_ms(b, 50);
    assert_answer(b, "000#0101", "181#01");
}

static void an_event_sends_the_tpdos_that_hold_the_entry(void **state)
{
    (void)state;
    bus *b = with_tpdo(255);
    configure(b, 0x1801, 0x281, 254, BYTE(2));
    configure(b, 0x1802, 0x381, 254, BYTE(2), BYTE(1));
    go(b);
    change(b, 7);
    assert_heard(b, "181#07 381#0007");
    assert_int_equal(iop_canopen_trigger(b->node, 2), IOP_OK);
    assert_int_equal(iop_canopen_trigger(b->node, 4), IOP_OK);
    assert_int_equal(iop_canopen_trigger(b->node, 0), IOP_ERROR_ARGUMENT);
    assert_int_equal(iop_canopen_trigger(b->node, 5), IOP_ERROR_ARGUMENT);
    pass_ms(b, 1);
    assert_heard(b, "281#00");
}

static void the_inhibit_time_gathers_events_into_the_latest_value(void **state)
{
    (void)state;
    bus *b = with_tpdo(255);
    set_inhibit_time(b, 0x1800, 25);
    go(b);
    change(b, 1);
    assert_int_equal(pass_us(b, 2499), 1);
    change(b, 2);
    assert_heard(b, "");
    (void)pass_us(b, 1);
    assert_heard(b, "181#02");
    pass_ms(b, 10);
    change(b, 3);
    assert_heard(b, "181#03");
}

static void an_event_restarts_the_event_timer(void **state)
{
    (void)state;
    bus *b = with_tpdo(255);
    set(b, 0x1800, 5, 10);
    go(b);
    pass_ms(b, 14);
    change(b, 1);
    sleep_us(b, 11000);
    set(b, 0x1800, 5, 3);
    sleep_us(b, 3000);
    set(b, 0x1800, 5, 0);
    sleep_us(b, 100000);
    assert_int_equal(b->frame_count, 4);
    assert_memory_equal(b->times_us, ((const uint64_t[]){10000, 14000, 24000, 28000}), 32);
}

static void a_cyclic_tpdo_follows_every_nth_sync_and_nothing_else(void **state)
{
    (void)state;
    static const uint8_t types[] = {1, 2, 3, 240};
    for (size_t n = 0; n < COUNT(types); n++) {
        bus *b = with_tpdo(types[n]);
        set(b, 0x1800, 5, 1);
        set_inhibit_time(b, 0x1800, 1000);
        say(b, "080# 000#0101");
        for (unsigned sync = 1; sync <= 500; sync++) {
            change(b, 5);
            pass_ms(b, 1);
            assert_answer(b, "080#", sync % types[n] == 0 ? "181#05" : "");
        }
    }
}

static void a_new_type_counts_syncs_afresh(void **state)
{
    (void)state;
    bus *b = with_tpdo(240);
    say(b, "000#0101 080#");
    set(b, 0x1800, 2, 2);
    assert_answer(b, "080# 080# 080#", "181#00");
}

static void an_acyclic_tpdo_waits_for_an_event_and_then_the_sync(void **state)
{
    (void)state;
    bus *b = with_tpdo(0);
    assert_answer(b, "000#0101", "");
    assert_answer(b, "080# 080#", "181#00");
    change(b, 1);
    assert_heard(b, "");
    b->values.bytes[0] = 2;
    assert_answer(b, "080# 080#", "181#02");
}

static void the_sync_is_the_frame_that_1005_names(void **state)
{
    (void)state;
    bus *b = with_tpdo(1);
    set(b, 0x1005, 0, 0x90);
    go(b);
    assert_answer(b, "080# 090#0102 090#R", "");
    assert_answer(b, "090# 090#07", "181#00 181#00");
}

static void the_start_value_picks_the_first_sync(void **state)
{
    (void)state;
    static const iop_object rows[] = {
        {0x1800, 1, 0, IOP_UNSIGNED32, KEPT, .initial = INVALID},
        {0x1800, 2, 0, IOP_UNSIGNED8, KEPT, .initial = 2},
        {0x1800, 6, 0, IOP_UNSIGNED8, KEPT, .initial = 3},
    };
    bus *b = bus_new();
    SHAPE(b, rows);
    assert_download(bus_start(b), 0x1800, 6, 241, IOP_ABORT_INVALID);
    configure(b, 0x1800, 0x181, 2, BYTE(1));
    assert_download(b, 0x1800, 6, 1, IOP_ABORT_INVALID);
    assert_answer(b, "000#0101 080#04 080#01 080#02", "");
    assert_answer(b, "080#03 080#04", "181#00");
    assert_answer(b, "080#01", "181#00");
}

static void a_sync_applies_rpdos_before_it_samples_tpdos(void **state)
{
    (void)state;
    bus *b = with_tpdo(1);
    configure(b, 0x1400, 0x201, 240, BYTE(1));
    go(b);
    assert_answer(b, "201#01 201#02 080#", "181#02");
    assert_answer(b, "201#03 000#8001 000#0101 080#", "181#02");
}

static void remote_requests_follow_the_transmission_type(void **state)
{
    (void)state;
    bus *b = with_tpdo(252);
    configure(b, 0x1801, 0x281, 253, BYTE(1));
    configure(b, 0x1802, 0x381, 255, BYTE(1));
    configure(b, 0x1803, 0x40000481, 255, BYTE(1));
    assert_answer(b, "000#0101 181#R", "381#00 481#00");
    change(b, 1);
    assert_answer(b, "080#", "381#01 481#01");
    b->values.bytes[0] = 2;
    assert_answer(b, "181#R 281#R 381#R 481#R 181#R", "181#01 281#02 381#02 181#01");
}

static void the_window_shuts_out_late_synchronous_pdos(void **state)
{
    (void)state;
    bus *b = with_tpdo(1);
    configure(b, 0x1801, 0x281, 0, BYTE(1));
    configure(b, 0x1400, 0x201, 1, BYTE(1));
    configure(b, 0x1401, 0x301, 255, BYTE(2));
    set(b, 0x1007, 0, 2000);
    go(b);
    b->is_busy = true;
    say(b, "080#");
    (void)pass_us(b, 1999);
    say(b, "201#01");
    b->is_busy = false;
    (void)pass_us(b, 1);
    assert_answer(b, "201#02 301#03", "");
    assert_int_equal(b->values.bytes[1], 3);
    assert_answer(b, "080#", "181#01 281#01");
}

static void an_overdue_rpdo_raises_8250_until_the_next(void **state)
{
    (void)state;
    bus *b = bus_start(bus_new());
    configure(b, 0x1401, 0x301, 255, BYTE(1));
    set(b, 0x1401, 5, 20);
    go(b);
    pass_ms(b, 100);
    say(b, "301#01");
    pass_ms(b, 19);
    assert_heard(b, "");
    pass_ms(b, 100);
    assert_heard(b, "081#5082110200000000");
    assert_answer(b, "301#01", "081#0000000200000000");
}

static void an_rpdos_errors_end_with_it(void **state)
{
    (void)state;
    bus *b = bus_start(bus_new());
    configure(b, 0x1400, 0x201, 255, WORD(1));
    set(b, 0x1400, 5, 1);
    say(b, "000#0101 201#0000 201#00");
    pass_ms(b, 1);
    assert_heard(b, "081#1082110100000000 081#5082110100000000");
    set(b, 0x1400, 1, INVALID);
    assert_heard(b, "081#0000110100000000 081#0000000100000000");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        BUS_TEST(pdos_run_only_while_operational),
        BUS_TEST(an_event_sends_the_tpdos_that_hold_the_entry),
        BUS_TEST(the_inhibit_time_gathers_events_into_the_latest_value),
        BUS_TEST(an_event_restarts_the_event_timer),
        BUS_TEST(a_cyclic_tpdo_follows_every_nth_sync_and_nothing_else),
        BUS_TEST(a_new_type_counts_syncs_afresh),
        BUS_TEST(an_acyclic_tpdo_waits_for_an_event_and_then_the_sync),
        BUS_TEST(the_sync_is_the_frame_that_1005_names),
        BUS_TEST(the_start_value_picks_the_first_sync),
        BUS_TEST(a_sync_applies_rpdos_before_it_samples_tpdos),
        BUS_TEST(remote_requests_follow_the_transmission_type),
        BUS_TEST(the_window_shuts_out_late_synchronous_pdos),
        BUS_TEST(an_overdue_rpdo_raises_8250_until_the_next),
        BUS_TEST(an_rpdos_errors_end_with_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
