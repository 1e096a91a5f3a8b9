/* The analogue outputs. */
#include "station.h"

#define assert_drives(counts) assert_entry(0x9330, 1, counts)

static void start_as_loop(void)
{
    station.outputs[0].type = LOOP_OUT;
    station.outputs[0].scaling = (iop_scaling){4000, 0, 20000, 1000};
    start(1);
}

static void the_driver_hears_of_each_change_once(void **state)
{
    (void)state;
    start(2);
    put(0x7300, 2, 55);
    assert_calls("out 2 = 5500; 7330:02; ");
    put(0x6300, 2, bits_of(5.5004F));
    assert_int_equal(pass(1000), IOP_NEVER);
    assert_calls("");
}

static void the_line_runs_through_both_points_and_ends_there(void **state)
{
    (void)state;
    start(1);
    put(0x7320, 1, 100);
    put(0x7321, 1, 2000);
    put(0x7322, 1, 500);
    put(0x7323, 1, 8000);
    static const int32_t pairs[][2] = {
        {-999, 2000}, {100, 2000}, {101, 2015}, {500, 8000}, {999, 8000}};
    for (size_t i = 0; i < COUNT(pairs); i++) {
        put(0x7300, 1, pairs[i][0]);
        assert_drives(pairs[i][1]);
    }
}

static void a_line_may_fall_and_its_points_come_in_either_order(void **state)
{
    (void)state;
    station.outputs[0].scaling = (iop_scaling){1000, 1000, 9000, 0};
    start(1);
    assert_drives(9000);
    put(0x7300, 1, 250);
    assert_drives(7000);
    put(0x7300, 1, 2000);
    assert_drives(1000);
}

static void two_points_at_one_value_hold_the_output(void **state)
{
    (void)state;
    start_as_loop();
    put(0x7300, 1, 500);
    put(0x7320, 1, 1000);
    assert_drives(12000);
    put(0x7322, 1, 0);
    put(0x7300, 1, 250);
    assert_drives(16000);
}

static void the_type_clips_and_reaches_the_driver_first(void **state)
{
    (void)state;
    start(1);
    put(0x7300, 1, 150);
    assert_drives(10000);
    assert_entry(0x7300, 1, 150);
    forget_calls();
    put(0x6310, 1, LOOP_OUT);
    assert_calls("out 1 type 21; out 1 = 15000; 7330:01; ");
    assert_entry(0x6331, 1, 0xFA040000);
    put(0x7300, 1, -10);
    assert_drives(4000);
    put(0x6310, 1, 0);
    assert_drives(0);
}

static void an_open_range_saturates(void **state)
{
    (void)state;
    station.types[0].range = (iop_range){0, 0};
    start(1);
    put(0x9300, 1, INT32_MIN);
    assert_drives(INT32_MIN);
}

static void device_fault(bool failed)
{
    iop_report_device_fault(station.device, failed);
    pass(0);
}

static void trouble(unsigned kind, bool begins)
{
    if (kind == 0) {
        tell(begins ? IOP_BUS_LINK_LOST : IOP_BUS_LINK_RESTORED);
    } else if (kind == 1) {
        tell(begins ? IOP_BUS_STOPPED : IOP_BUS_OPERATIONAL);
    } else {
        device_fault(begins);
    }
}

static void the_fault_value_lasts_until_a_write_after_the_trouble(void **state)
{
    (void)state;
    start_as_loop();
    put(0x7341, 1, 5000);
    for (unsigned kind = 0; kind < 3; kind++) {
        put(0x7300, 1, 500);
        assert_drives(12000);
        trouble(kind, true);
        assert_drives(5000);
        put(0x7300, 1, 750);
        assert_drives(5000);
        trouble(kind, false);
        put(0x7321, 1, 4000);
        assert_drives(5000);
    }
}

static void a_fault_value_is_clipped_too(void **state)
{
    (void)state;
    start_as_loop();
    put(0x7341, 1, 30000);
    tell(IOP_BUS_LINK_LOST);
    assert_drives(20000);
}

static void fault_mode_zero_holds(void **state)
{
    (void)state;
    start_as_loop();
    put(0x6340, 1, 0);
    put(0x7300, 1, 500);
    tell(IOP_BUS_LINK_LOST);
    put(0x7300, 1, 0);
    assert_drives(12000);
}

static void a_reset_returns_to_zero(void **state)
{
    (void)state;
    start(1);
    put(0x7300, 1, 50);
    put(0x7341, 1, 700);
    tell(IOP_BUS_STOPPED);
    forget_calls();
    tell(IOP_BUS_RESET);
    assert_calls("out 1 = 0; 7330:01; ");
    assert_entry(0x7300, 1, 0);
}

static void a_link_follows_the_physical_value_in_the_same_cycle(void **state)
{
    (void)state;
    start_as_loop();
    put(0x6132, 1, 0);
    put(0x6303, 1, 0x71300110);
    feed(1, 25010);
    assert_drives(8002);
    assert_entry(0x7300, 1, 250);
    assert_int_equal(pass(1000), IOP_NEVER);
    assert_refuses(0x7300, 1, 0, 0x08000022);
    put(0x6303, 1, 0);
    feed(1, 0);
    assert_drives(8002);
}

static void a_link_without_a_value_is_a_fault_while_that_lasts(void **state)
{
    (void)state;
    start_as_loop();
    put(0x7341, 1, 5000);
    put(0x6303, 1, 0x61300100);
    assert_drives(5000);
    feed(1, 2000000);
    assert_drives(20000);
    report(1, IOP_INPUT_BREAK);
    assert_drives(5000);
    report(1, 0);
    feed(1, 50000);
    assert_drives(12000);
    tell(IOP_BUS_LINK_LOST);
    assert_drives(5000);
    tell(IOP_BUS_LINK_RESTORED);
    assert_drives(12000);
}

static void a_link_to_a_vendors_variable_is_polled(void **state)
{
    (void)state;
    static struct knob {
        int16_t volts;
    } knob;
    static const iop_object rows[] = {
        {0x2000, .type = IOP_INTEGER16, .access = IOP_READ, IOP_VARIABLE(struct knob, volts)}};
    use_rows(rows);
    station.objects.context = &knob;
    station.objects.context_size = sizeof knob;
    start(1);
    put(0x6303, 1, 0x20000010);
    knob.volts = 7;
    pass(pass(0));
    assert_drives(7000);
}

static void a_bad_link_is_refused_and_a_saved_one_works(void **state)
{
    (void)state;
    start(1);
    assert_refuses(0x6303, 1, 0x71300210, 0x06090030);
    assert_refuses(0x6303, 1, 0x61250120, 0x06090030);
    put(0x6303, 1, 0x71400110);
    power_cycle();
    feed(1, 3000);
    assert_drives(3000);
}

static void an_output_cannot_be_linked_to_itself(void **state)
{
    (void)state;
    start(2);
    assert_refuses(0x6303, 2, 0x73000210, 0x06090030);
    assert_refuses(0x6303, 2, 0x63300220, 0x06090030);
    put(0x6303, 2, 0x73000110);
    put(0x7300, 1, 25);
    assert_entry(0x9330, 2, 2500);
}

static void the_value_that_was_written_last_drives_the_output(void **state)
{
    (void)state;
    start_as_loop();
    put(0x7300, 1, 500);
    forget_calls();
    put(0x7330, 1, 7777);
    assert_calls("out 1 = 7777; 7330:01; ");
    put(0x7323, 1, 18000);
    assert_drives(7777);
    assert_entry(0x7300, 1, 500);
    put(0x9330, 1, 1000000);
    assert_drives(20000);
    put(0x7300, 1, 500);
    assert_drives(11000);
}

static void a_written_field_value_gives_way_to_a_fault(void **state)
{
    (void)state;
    start_as_loop();
    put(0x7341, 1, 5000);
    put(0x7330, 1, 7777);
    tell(IOP_BUS_LINK_LOST);
    put(0x7330, 1, 8888);
    tell(IOP_BUS_LINK_RESTORED);
    assert_drives(5000);
    put(0x7330, 1, 9999);
    assert_drives(9999);
}

static void a_reset_a_new_type_and_a_link_end_a_written_field_value(void **state)
{
    (void)state;
    start_as_loop();
    put(0x7330, 1, 7777);
    tell(IOP_BUS_RESET);
    assert_drives(4000);
    put(0x7330, 1, 7777);
    put(0x6310, 1, VOLTS_OUT);
    assert_drives(4000);
    put(0x7330, 1, 7777);
    put(0x6303, 1, 0x71300110);
    feed(1, 25000);
    assert_drives(8000);
    assert_refuses(0x7330, 1, 7777, 0x08000022);
}

static void the_field_values_default_is_what_a_new_output_drives(void **state)
{
    (void)state;
    iop_entry entry = {.struct_size = sizeof entry};
    station.outputs[0].scaling = (iop_scaling){0, -1000, 10000, 3000};
    start(1);
    assert_drives(2500);
    assert_int_equal(iop_find_entry(station.device, 0x7330, 1, &entry), 0);
    assert_int_equal(entry.initial, 2500);
}

static void the_field_unit_is_a_saved_label_that_a_new_type_sets(void **state)
{
    (void)state;
    start(1);
    put(0x6310, 1, LOOP_OUT);
    put(0x6331, 1, MILLIAMPS);
    power_cycle();
    assert_entry(0x6331, 1, MILLIAMPS);
    put(0x6310, 1, VOLTS_OUT);
    assert_entry(0x6331, 1, 0xFD260000);
}

static void select_the_next_output(void *context, uint16_t channel, uint16_t type)
{
    (void)context;
    if (channel == 1) {
        bus_write(station.device, 0x6310, 2, type);
    }
}

static void a_type_that_a_hook_sets_never_gets_the_counts_of_the_old_one(void **state)
{
    (void)state;
    station.hooks.output_selected = select_the_next_output;
    station.hooks.changed = NULL;
    start(2);
    (void)pass(0);
    forget_calls();
    bus_write(station.device, 0x6310, 1, LOOP_OUT);
    bus_write(station.device, 0x6310, 2, 0);
    assert_int_equal(pass(0), 0);
    assert_calls("out 1 = 4000; ");
    (void)pass(0);
    assert_calls("out 2 = 4000; ");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        STATION_TEST(the_driver_hears_of_each_change_once),
        STATION_TEST(the_line_runs_through_both_points_and_ends_there),
        STATION_TEST(a_line_may_fall_and_its_points_come_in_either_order),
        STATION_TEST(two_points_at_one_value_hold_the_output),
        STATION_TEST(the_type_clips_and_reaches_the_driver_first),
        STATION_TEST(an_open_range_saturates),
        STATION_TEST(the_fault_value_lasts_until_a_write_after_the_trouble),
        STATION_TEST(a_fault_value_is_clipped_too),
        STATION_TEST(fault_mode_zero_holds),
        STATION_TEST(a_reset_returns_to_zero),
        STATION_TEST(a_link_follows_the_physical_value_in_the_same_cycle),
        STATION_TEST(a_link_without_a_value_is_a_fault_while_that_lasts),
        STATION_TEST(a_link_to_a_vendors_variable_is_polled),
        STATION_TEST(a_bad_link_is_refused_and_a_saved_one_works),
        STATION_TEST(an_output_cannot_be_linked_to_itself),
        STATION_TEST(the_value_that_was_written_last_drives_the_output),
        STATION_TEST(a_written_field_value_gives_way_to_a_fault),
        STATION_TEST(a_reset_a_new_type_and_a_link_end_a_written_field_value),
        STATION_TEST(the_field_values_default_is_what_a_new_output_drives),
        STATION_TEST(the_field_unit_is_a_saved_label_that_a_new_type_sets),
        STATION_TEST(a_type_that_a_hook_sets_never_gets_the_counts_of_the_old_one),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
