/* Communication objects as a vendor's rows shape them. */
#include "bus.h"

#include <string.h>

enum {
    U8 = IOP_UNSIGNED8,
    U16 = IOP_UNSIGNED16,
    U32 = IOP_UNSIGNED32,
    FIXED = RO | IOP_IN_STACK,
    COMMAND = RW | IOP_IN_STACK
};

static iop_abort only_synchronous_or_255(iop_request *request)
{
    return request->number == 254 ? IOP_ABORT_INVALID : IOP_ABORT_NONE;
}

static const iop_object_rules types = {sizeof types, .check = only_synchronous_or_255};
static const iop_object_rules up_to_a_second = {sizeof up_to_a_second, true, 0, 1000, .read = NULL};

/* One TPDO, the second, with a fixed mapping; no 1005h, 1014h, 1016h or 1029h. */
static const iop_object sensor[] = {
    {0x1000, 0, 0, U32, RO, .initial = 0x40191},
    {0x1001, 0, 0, U8, FIXED, .initial = 0},
    {0x1003, 0, 0, U32, COMMAND, .initial = 0},
    {0x1003, 1, 1, U32, FIXED, .initial = 0},
    {0x100C, 0, 0, U16, KEPT, .initial = 10},
    {0x100D, 0, 0, U32, COMMAND, .initial = 2},
    {0x1010, 1, 1, U32, COMMAND, .initial = 0},
    {0x1011, 1, 1, U32, COMMAND, .initial = 0},
    {0x1015, 0, 0, U32, KEPT, .initial = 0},
    {0x1801, 0, 0, U8, RO, .initial = 4},
    {0x1801, 1, 0, U32, KEPT, .initial = IOP_NODE_ID + 0x280},
    {0x1801, 2, 0, U8, KEPT, .initial = 255, .rules = &types},
    {0x1801, 4, 0, U8, KEPT, .initial = 3},
    {0x1801, 5, 0, U16, KEPT, .rules = &up_to_a_second},
    {0x1801, 9, 0, U16, RW, IOP_VARIABLE(variables, words[3])},
    {0x1A01, 0, 0, U8, FIXED | IOP_CONSTANT, .initial = 2},
    {0x1A01, 1, 0, U32, FIXED, .initial = BYTE(2)},
    {0x1A01, 2, 0, U32, FIXED, .initial = BYTE(1)},
    {0x1F80, 0, 0, U32, KEPT, .initial = 0},
    {0x2101, 0, 0, U8, RO | IOP_CONSTANT, .initial = IOP_NODE_ID},
};

static bus *new_sensor(void)
{
    bus *b = bus_new();
    SHAPE(b, sensor);
    b->config = (iop_canopen_config){sizeof b->config, .node_id = 1, .tpdo_count = 2,
                                     .no_standard_objects = true};
    return b;
}

static void a_listed_dictionary_has_exactly_its_rows(void **state)
{
    (void)state;
    bus *b = bus_start(new_sensor());
    size_t row = 0;
    iop_entry entry = {.struct_size = sizeof entry};
    while (iop_next_entry(b->device, &entry) && entry.index < 0x2000) {
        if ((entry.index == 0x1010 || entry.index == 0x1011) && entry.sub == 0) {
            continue;
        }
        const iop_object *object = &sensor[row++];
        assert_true(entry.index == object->index && entry.sub == object->sub);
        assert_true(entry.type == object->type && (entry.access & RW) == (object->access & RW));
        assert_int_equal(get(b, entry.index, entry.sub),
                         object->initial >= IOP_NODE_ID ? 0x281 : object->initial);
    }
    assert_int_equal(row, COUNT(sensor) - 1);
    assert_int_equal(get(b, 0x2101, 0), 1);
}

static void the_rows_have_the_behaviour_of_their_indices(void **state)
{
    (void)state;
    bus *b = new_sensor();
    assert_int_equal(bus_init(b, NULL), IOP_OK);
    memcpy(b->values.bytes, "\x11\x22", 2);
    pass_ms(b, 1);
    assert_heard(b, "701#00 281#2211");
    set(b, 0x1801, 2, 1);
    assert_answer(b, "080# 701#R", "281#2211 701#05");
    pass_ms(b, 20);
    assert_heard(b, "081#3081110000000000");
    assert_int_equal(iop_canopen_state(b->node), IOP_NMT_PRE_OPERATIONAL);
    assert_true(get(b, 0x1001, 0) == 0x11 && get(b, 0x1003, 1) == 0x8130);
    set(b, 0x1003, 0, 0);
    assert_int_equal(get(b, 0x1003, 1), 0);
}

static void the_vendors_limits_apply_beside_the_nodes(void **state)
{
    (void)state;
    bus *b = bus_start(new_sensor());
    assert_download(b, 0x1801, 2, 254, IOP_ABORT_INVALID);
    assert_download(b, 0x1801, 2, 250, IOP_ABORT_INVALID);
    assert_download(b, 0x1801, 5, 1001, IOP_ABORT_TOO_HIGH);
    assert_download(b, 0x1A01, 0, 0, IOP_ABORT_READ_ONLY);
    assert_download(b, 0x100D, 0, 256, IOP_ABORT_TOO_HIGH);
    set(b, 0x1015, 0, 0xFFFFFFFF);
    set(b, 0x1801, 4, 6);
    set(b, 0x1801, 9, 0x1234);
    assert_true(get(b, 0x1015, 0) == 0xFFFFFFFF && get(b, 0x1801, 4) == 6);
    assert_int_equal(b->values.words[3], 0x1234);
}

static void an_entry_that_is_not_stored_is_reset_with_communication(void **state)
{
    (void)state;
    bus *b = bus_start(new_sensor());
    set(b, 0x100C, 0, 50);
    set(b, 0x100D, 0, 5);
    set(b, 0x1010, 1, SAVE);
    say(b, "000#8201");
    assert_true(get(b, 0x100C, 0) == 50 && get(b, 0x100D, 0) == 2);
}

static void a_restore_can_reset_the_node_and_keep_its_startup(void **state)
{
    (void)state;
    bus *b = new_sensor();
    b->config.restore_resets = true;
    b->config.restore_keeps_startup = true;
    set(bus_start(b), 0x1F80, 0, 4);
    set(b, 0x2002, 0, 9);
    set(b, 0x1010, 1, SAVE);
    b->is_busy = true;
    say(b, "601#231110016C6F6164");
    pass_ms(b, 5);
    b->is_busy = false;
    sleep_us(b, 0);
    assert_heard(b, "581#6011100100000000 701#00");
    assert_int_equal(b->values.parameter, 7);
    assert_int_equal(iop_canopen_state(bus_start(b)->node), IOP_NMT_PRE_OPERATIONAL);
}

static void a_listed_save_fails_without_storage(void **state)
{
    (void)state;
    bus *b = new_sensor();
    b->driver = (iop_canopen_driver){sizeof b->driver, b, .send = b->driver.send};
    assert_download(bus_start(b), 0x1010, 1, SAVE, IOP_ABORT_HARDWARE);
}

static void single_standard_objects_can_be_hidden_or_replaced(void **state)
{
    (void)state;
    static const iop_object rows[] = {
        {.index = 0x1401},
        {0x1402, 1, 0, U32, FIXED, .initial = 0x333},
        {0x1602, 0, 0, U8, FIXED, .initial = 1},
        {0x1602, 1, 0, U32, FIXED, .initial = BYTE(1)},
    };
    bus *b = bus_new();
    SHAPE(b, rows);
    assert_download(bus_start(b), 0x1401, 2, 1, IOP_ABORT_NO_OBJECT);
    assert_true(get(b, 0x1400, 0) == 5 && get(b, 0x1402, 0) == 1 && get(b, 0x1403, 0) == 5);
    say(b, "000#0101 333#44");
    assert_int_equal(b->values.bytes[0], 0x44);
}

static void default_identifiers_of_zero_leave_nmt_alone(void **state)
{
    (void)state;
    static const iop_object rows[] = {
        {0x1005, 0, 0, U32, KEPT, .initial = 0},       {0x1014, 0, 0, U32, KEPT, .initial = 0},
        {0x1800, 1, 0, U32, KEPT, .initial = 0},       {0x1A00, 0, 0, U8, KEPT, .initial = 1},
        {0x1A00, 1, 0, U32, KEPT, .initial = WORD(1)},
    };
    bus *b = bus_new();
    SHAPE(b, rows);
    report(bus_start(b), IOP_EMERGENCY_NOTICE, 1, 0);
    assert_answer(b, "000#0101", "");
    set(b, 0x1800, 1, 0x181);
    assert_heard(b, "181#0000");
}

/* Whatever make_room() agrees to, the node keeps; and nothing else. */
static void room_is_made_for_exactly_what_the_node_keeps(void **state)
{
    (void)state;
    static const uint16_t indices[] = {0x1000, 0x1001, 0x1003, 0x1006, 0x1010, 0x1011, 0x1016,
                                       0x1017, 0x1029, 0x1200, 0x13FF, 0x1400, 0x15FF, 0x1600,
                                       0x17FF, 0x1809, 0x1A09, 0x1BFF, 0x1C00, 0x1F80};
    static const uint8_t subs[] = {0, 1, 6, 7, 8, 9, 64, 65, 127, 128, 254, 255};
    unsigned kept = 0;
    for (size_t n = 0; n < COUNT(indices) * COUNT(subs); n++) {
        const iop_object rows[] = {
            {indices[n / COUNT(subs)], subs[n % COUNT(subs)], 0, U32, KEPT, .initial = 0}};
        bus *b = new_sensor();
        SHAPE(b, rows);
        const bool fits = iop_canopen_make_room(&b->config, rows->index, rows->sub);
        iop_culprit culprit;
        assert_int_equal(bus_init(b, &culprit), fits ? IOP_OK : IOP_ERROR_OBJECT_INITIAL);
        assert_true(fits || (culprit.structure == rows && culprit.sub == rows->sub));
        kept += fits ? 1 : 0;
    }
    assert_int_equal(kept, 4 + 11 + 2 * 11 + 8 + 4 + 3 * 2 + 4 * 7);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        BUS_TEST(a_listed_dictionary_has_exactly_its_rows),
        BUS_TEST(the_rows_have_the_behaviour_of_their_indices),
        BUS_TEST(the_vendors_limits_apply_beside_the_nodes),
        BUS_TEST(an_entry_that_is_not_stored_is_reset_with_communication),
        BUS_TEST(a_restore_can_reset_the_node_and_keep_its_startup),
        BUS_TEST(a_listed_save_fails_without_storage),
        BUS_TEST(single_standard_objects_can_be_hidden_or_replaced),
        BUS_TEST(default_identifiers_of_zero_leave_nmt_alone),
        BUS_TEST(room_is_made_for_exactly_what_the_node_keeps),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
