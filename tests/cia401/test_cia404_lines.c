/* The same digital blocks under the table of CiA 404, where outputs can follow links. */
#include "module.h"

static bool is_refusing;

static iop_abort read_unless_refusing(iop_request *request)
{
    (void)request;
    return is_refusing ? IOP_ABORT_NO_DATA : IOP_ABORT_NONE;
}

static void run_with_a_value(void)
{
    static uint16_t value;
    static const iop_object_rules rules = {sizeof rules, .read = read_unless_refusing};
    static const iop_object row = {0x2000, .type = IOP_UNSIGNED16, .access = IOP_READ | IOP_WRITE,
                                   .size = sizeof value, .rules = &rules};
    static const iop_object_table table = {sizeof table, 1, .objects = &row, .context = &value,
                                           .context_size = sizeof value};
    is_refusing = false;
    module_run((design){CIA404, .inputs = 8, .outputs = 12, .objects = &table});
}

static void device_type_and_default_pdos_are_those_of_cia404(void **state)
{
    (void)state;
    uint32_t entries[IOP_DEFAULT_MAPPING_SIZE];
    module_run((design){CIA404, .inputs = 9, .outputs = 80});
    assert_int_equal(iop_device_type(io.device), 0x00050194);
    assert_int_equal(iop_default_mapping(io.device, IOP_FROM_DEVICE, 4, entries), 2);
    assert_int_equal(entries[1], 0x60000208);
    assert_int_equal(iop_default_mapping(io.device, IOP_TO_DEVICE, 4, entries), 8);
    assert_int_equal(entries[7], 0x62000808);
}

static void single_lines_have_one_index_of_up_to_199(void **state)
{
    (void)state;
    module_run((design){CIA404, .outputs = 1592});
    assert_int_equal(get(0x6220, 0), 199);
    assert_int_equal(get(0x6280, 0), 199);
    assert_int_equal(get(0x6210, 0), 199);
    put(0x6220, 199, 1);
    assert_heard("do25=40");
}

static void sub_index_fe_writes_every_line(void **state)
{
    (void)state;
    module_run((design){CIA404, .outputs = 12});
    assert_int_equal(iop_write(io.device, 0x6220, 0xFE, "\1", 1), IOP_ABORT_NONE);
    cycle(0);
    assert_heard("do1=FF do2=0F");
}

static void every_line_is_filtered_and_every_change_is_news(void **state)
{
    (void)state;
    module_run((design){CIA404, .inputs = 9});
    set_pins(2, 0x01);
    assert_heard("");
    cycle(FILTER_US);
    assert_heard("6000:02 6020:09");
    put(0x6030, 9, 1);
    assert_int_equal(get(0x6000, 2), 0);
}

static void linked_line_is_on_while_the_value_is_not_zero(void **state)
{
    (void)state;
    run_with_a_value();
    put(0x6280, 10, IOP_LINK(0x2000, 0, 16));
    put(0x2000, 0, 0x0100);
    assert_heard("do2=02");
    put(0x6200, 2, 0x01);
    assert_heard("do2=03");
    put(0x6280, 10, 0);
    put(0x2000, 0, 0);
    assert_heard("");
}

static void linked_group_takes_the_low_byte_but_a_lines_own_link_wins(void **state)
{
    (void)state;
    run_with_a_value();
    put(0x6210, 2, IOP_LINK(0x2000, 0, 0));
    put(0x2000, 0, 0x12F6);
    assert_heard("do2=06");
    put(0x6280, 10, IOP_LINK(0x6020, 1, 1));
    assert_heard("do2=04");
    set_pins(1, 0x01);
    cycle(FILTER_US);
    assert_heard("6000:01 6020:01 do2=06");
}

static void link_without_a_valid_value_gives_the_fault_state(void **state)
{
    (void)state;
    run_with_a_value();
    put(0x6206, 1, 0x0F);
    put(0x6207, 1, 0x05);
    put(0x6210, 1, IOP_LINK(0x2000, 0, 16));
    put(0x2000, 0, 0xF0);
    is_refusing = true;
    iop_process(io.device, 1000, true);
    is_refusing = false;
    iop_process(io.device, 1000, true);
    assert_heard("do1=F0 do1=F5 do1=F0");
}

static void linked_lines_take_their_fault_state_only_while_an_error_lasts(void **state)
{
    (void)state;
    run_with_a_value();
    put(0x6210, 1, IOP_LINK(0x2000, 0, 16));
    put(0x2000, 0, 0x81);
    notify(IOP_BUS_LINK_LOST);
    notify(IOP_BUS_LINK_RESTORED);
    assert_heard("do1=81 do1=00 do1=81");
}

static void links_are_checked_and_saved(void **state)
{
    (void)state;
    run_with_a_value();
    assert_int_equal(try_write(io.device, 0x6210, 1, IOP_LINK(0x2001, 0, 0)), IOP_ABORT_INVALID);
    assert_int_equal(try_write(io.device, 0x6280, 1, IOP_LINK(0x2000, 0, 8)), IOP_ABORT_INVALID);
    put(0x6210, 2, IOP_LINK(0x2000, 0, 16));
    save();
    run_with_a_value();
    load();
    put(0x2000, 0, 3);
    assert_heard("do2=03");
    assert_int_equal(get(0x6210, 1), 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(device_type_and_default_pdos_are_those_of_cia404),
        RIG_TEST(single_lines_have_one_index_of_up_to_199),
        RIG_TEST(sub_index_fe_writes_every_line),
        RIG_TEST(every_line_is_filtered_and_every_change_is_news),
        RIG_TEST(linked_line_is_on_while_the_value_is_not_zero),
        RIG_TEST(linked_group_takes_the_low_byte_but_a_lines_own_link_wins),
        RIG_TEST(link_without_a_valid_value_gives_the_fault_state),
        RIG_TEST(linked_lines_take_their_fault_state_only_while_an_error_lasts),
        RIG_TEST(links_are_checked_and_saved),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
