/* A vendor's own objects: constants, variables, callbacks, hiding and chains of tables. */
#include "fixture.h"

/* What the callbacks saw last, and what they answer. */
static struct {
    iop_request read;
    iop_request check;
    iop_request write;
    unsigned writes;
    uint16_t word_at_write;
    iop_abort answer;
} seen;

static iop_abort note_read(iop_request *request)
{
    seen.read = *request;
    return seen.answer;
}

static iop_abort note_check(iop_request *request)
{
    seen.check = *request;
    return seen.answer;
}

static void note_write(const iop_request *request)
{
    seen.write = *request;
    seen.writes++;
    seen.word_at_write = ((const variables *)request->context)->words[1];
}

static const iop_object_rules noting = {sizeof noting, .read = note_read, note_check, note_write};

static iop_device *start_noting(setup *self)
{
    seen.answer = IOP_ABORT_NONE;
    seen.writes = 0;
    return start(self);
}

static void constants_need_no_context(void **state)
{
    (void)state;
    static const iop_object rows[] = {
        {0x1008, .type = IOP_VISIBLE_STRING, .access = CONST, .data = "CP-4"},
        {0x2000, .type = IOP_INTEGER16, .access = CONST, .initial = -2},
        {0x2001, .type = IOP_DOMAIN, .access = RO, .size = 3, .data = "a\0b"},
        {0x2002, .type = IOP_REAL32, .access = CONST, .initial = REAL_ONE},
    };
    const iop_object_table table = {sizeof table, COUNT(rows), .objects = rows};
    const iop_config config = {sizeof config, .objects = &table,
                               .object_support = iop_object_support};
    iop_device *device = rig_start(&config, NULL);
    assert_bytes(device, 0x1008, 0, "CP-4", 4);
    assert_bytes(device, 0x2000, 0, "\xFE\xFF", 2);
    assert_bytes(device, 0x2001, 0, "a\0b", 3);
    assert_bytes(device, 0x2002, 0, "\0\0\x80\x3F", 4);
    assert_int_equal(try_write(device, 0x2000, 0, 1), IOP_ABORT_READ_ONLY);
}

static void defaults_return_by_reset_or_if_stored_by_restore(void **state)
{
    (void)state;
    static const iop_object rows[] = {
        {0x2000, .type = IOP_UNSIGNED8, .access = RW, IN(u8), .initial = 1},
        {0x2001, .type = IOP_INTEGER8, .access = RW | STORE, IN(i8), .initial = -2},
        {0x2002, .type = IOP_UNSIGNED16, .access = RO, IN(u16), .initial = 3},
        {0x2003, .type = IOP_VISIBLE_STRING, .access = RW, IN(text), .data = "ab"},
        {0x2004, .type = IOP_OCTET_STRING, .access = RW | STORE, IN(octets), .data = "\1\0\2"},
        {0x2005, .type = IOP_INTEGER16, .access = RO | STORE, IN(i16), .initial = 4},
    };
    setup *self = SETUP(rows);
    variables *values = &self->values;
    iop_device *device = start(self);
    assert_true(values->u8 == 1 && values->i8 == -2 && values->u16 == 0x5A5A && values->i16 == 4);
    assert_memory_equal(values->text, "ab\0\0\0", 6);
    assert_memory_equal(values->octets, "\1\0\2", 3);

    *values = (variables){.u8 = 9, .i8 = 9, .u16 = 9, .text = "x", .octets = "x"};
    assert_int_equal(iop_notify(device, IOP_BUS_RESET), IOP_OK);
    assert_true(values->u8 == 1 && values->i8 == 9 && values->u16 == 9);
    assert_true(values->text[0] == 'a' && values->octets[0] == 'x');

    *values = (variables){.u8 = 9, .i8 = 9, .u16 = 9, .text = "x", .octets = "x"};
    iop_restore_defaults(device, 0, 0xFFFF);
    assert_true(values->u8 == 9 && values->i8 == -2 && values->u16 == 9);
    assert_true(values->text[0] == 'x' && values->octets[0] == 1);
}

static void sub_index_0_shows_the_highest_unless_a_row_has_it(void **state)
{
    (void)state;
    static const iop_object rows[] = {
        {0x2000, 2, 254, IOP_UNSIGNED16, RW, IN(words[0]), .initial = 7},
        {0x2001, 1, .type = IOP_UNSIGNED8, .access = RW, IN(u8)},
        {0x2001, 5, .type = IOP_INTEGER32, .access = RW, IN(i32)},
        {0x2002, 0, .type = IOP_INTEGER8, .access = RW, IN(i8), .initial = 1},
        {0x2002, 1, 2, IOP_UNSIGNED8, RW, IN(octets[0])},
    };
    setup *self = SETUP(rows);
    iop_device *device = start(self);
    assert_int_equal(bus_read(device, 0x2000, 0), 255);
    assert_int_equal(try_write(device, 0x2000, 1, 0), IOP_ABORT_NO_SUB_INDEX);
    bus_write(device, 0x2000, 255, 0x1234);
    assert_true(self->values.words[252] == 7 && self->values.words[253] == 0x1234);

    assert_int_equal(bus_read(device, 0x2001, 0), 5);
    assert_int_equal(try_write(device, 0x2001, 0, 5), IOP_ABORT_READ_ONLY);
    assert_int_equal(try_write(device, 0x2001, 4, 0), IOP_ABORT_NO_SUB_INDEX);
    assert_int_equal(try_write(device, 0x2001, 6, 0), IOP_ABORT_NO_SUB_INDEX);
    bus_write(device, 0x2001, 5, -5);
    assert_int_equal(self->values.i32, -5);

    assert_int_equal(bus_read(device, 0x2002, 0), 1);
    bus_write(device, 0x2002, 0, 0);
    assert_int_equal(entry_at(device, 0x2002, 0).highest_sub, 2);
    assert_int_equal(entry_at(device, 0x2002, 0).object_code, IOP_ARRAY);
}

static void by_channel(iop_request *request)
{
    request->number += request->sub;
}

static void a_row_can_follow_the_channel_count_with_a_default_for_each(void **state)
{
    (void)state;
    static const iop_object_rules rules = {sizeof rules, .initial = by_channel};
    static const iop_object rows[] = {{0x2000, 1, IOP_PER_CHANNEL, IOP_UNSIGNED16, RW, IN(words[0]),
                                       .initial = 100, .rules = &rules}};
    setup *self = SETUP(rows);
    self->table.channel_count = 3;
    iop_device *device = start(self);
    assert_int_equal(bus_read(device, 0x2000, 0), 3);
    assert_memory_equal(self->values.words, ((uint16_t[]){101, 102, 103, 0x5A5A}), 8);
    assert_int_equal(entry_at(device, 0x2000, 2).initial, 102);
}

static void limits_include_both_ends_and_order_reals_as_numbers(void **state)
{
    (void)state;
    static const iop_object_rules small = {sizeof small, true, -3, 4, .read = NULL};
    static const iop_object_rules real = {sizeof real, true, REAL_MINUS_TWO, REAL_HALF,
                                          .read = NULL};
    static const iop_object rows[] = {
        {0x2000, .type = IOP_INTEGER16, .access = RW, IN(i16), .rules = &small},
        {0x2001, .type = IOP_REAL32, .access = RW, IN(real), .rules = &real},
    };
    iop_device *device = start(SETUP(rows));
    bus_write(device, 0x2000, 0, -3);
    bus_write(device, 0x2000, 0, 4);
    assert_int_equal(try_write(device, 0x2000, 0, -4), IOP_ABORT_TOO_LOW);
    assert_int_equal(try_write(device, 0x2000, 0, 5), IOP_ABORT_TOO_HIGH);
    assert_int_equal(iop_set_real(device, 0x2001, 0, -2), 0);
    assert_int_equal(iop_set_real(device, 0x2001, 0, -1), 0);
    assert_int_equal(iop_set_real(device, 0x2001, 0, 0.5F), 0);
    assert_int_equal(iop_set_real(device, 0x2001, 0, -2.000001F), IOP_ABORT_TOO_LOW);
    assert_int_equal(iop_set_real(device, 0x2001, 0, 0.500001F), IOP_ABORT_TOO_HIGH);
}

static const iop_object noted_words[] = {
    {0x2000, 1, 2, IOP_UNSIGNED16, RW | PDO | STORE, IN(words[0]), .rules = &noting}};

static void callbacks_learn_the_entry_the_value_and_the_origin(void **state)
{
    (void)state;
    setup *self = SETUP(noted_words);
    iop_device *device = start_noting(self);
    const uint32_t entry = IOP_LINK(0x2000, 2, 16);
    uint8_t bytes[64] = {9};
    int64_t number = 0;
    assert_true(seen.writes == 2 && seen.write.sub == 2 && seen.write.origin == IOP_ORIGIN_LOAD);

    assert_int_equal(iop_write(device, 0x2000, 2, bytes, 2), 0);
    assert_ptr_equal(seen.write.context, &self->values);
    assert_true(seen.write.index == 0x2000 && seen.write.sub == 2 && seen.write.number == 9);
    assert_int_equal(seen.word_at_write, 9);
    assert_true(seen.check.origin == IOP_ORIGIN_REQUEST && seen.write.origin == IOP_ORIGIN_REQUEST);
    assert_int_equal(iop_write_cyclic(device, 0x2000, 2, bytes, 2), 0);
    assert_true(seen.check.origin == IOP_ORIGIN_CYCLIC && seen.write.origin == IOP_ORIGIN_CYCLIC);
    assert_int_equal(iop_set_integer(device, 0x2000, 2, 9), 0);
    assert_int_equal(seen.write.origin, IOP_ORIGIN_LOCAL);
    assert_int_equal(iop_map_unpack(rig_map(device, IOP_TO_DEVICE, &entry, 1), bytes, 2), 0);
    assert_int_equal(seen.write.origin, IOP_ORIGIN_CYCLIC);
    assert_int_equal(iop_check_write(device, 0x2000, 2, bytes, 2), 0);
    assert_int_equal(seen.check.origin, IOP_ORIGIN_REQUEST);
    assert_int_equal(seen.writes, 6);

    assert_int_equal(iop_get_integer(device, 0x2000, 2, &number), 0);
    assert_true(seen.read.origin == IOP_ORIGIN_LOCAL && seen.read.number == 9);
    assert_int_equal(iop_read(device, 0x2000, 2, 0, bytes, 2, NULL), 0);
    assert_int_equal(seen.read.origin, IOP_ORIGIN_REQUEST);
    assert_int_equal(iop_peek(device, 0x2000, 2, 0, bytes, 2, NULL), 0);
    assert_int_equal(seen.read.origin, IOP_ORIGIN_LOCAL);
    assert_int_equal(iop_map_pack(rig_map(device, IOP_FROM_DEVICE, &entry, 1), bytes, 2), 0);
    assert_int_equal(seen.read.origin, IOP_ORIGIN_CYCLIC);

    size_t size = 0;
    assert_int_equal(iop_save(device, 0x2000, 0x2000, bytes, sizeof bytes, &size), IOP_OK);
    assert_int_equal(seen.read.origin, IOP_ORIGIN_LOCAL);
    assert_int_equal(iop_load(device, 0x2000, 0x2000, bytes, size, NULL), IOP_OK);
    assert_true(seen.write.origin == IOP_ORIGIN_LOAD && seen.write.number == 9);
}

static void a_callbacks_abort_code_reaches_the_master(void **state)
{
    (void)state;
    static const iop_abort codes[] = {0x06090036, 0x08000020, 0x08000022, 0x08000024, 0x06060000};
    setup *self = SETUP(noted_words);
    iop_device *device = start_noting(self);
    seen.writes = 0;
    for (size_t i = 0; i < COUNT(codes); i++) {
        uint8_t byte = 0xEE;
        seen.answer = codes[i];
        assert_int_equal(iop_read(device, 0x2000, 1, 0, &byte, 1, NULL), codes[i]);
        assert_int_equal(try_write(device, 0x2000, 1, 5), codes[i]);
        assert_true(byte == 0xEE && self->values.words[0] == 0 && seen.writes == 0);
    }
}

static iop_abort times_ten(iop_request *request)
{
    request->number *= 10;
    return IOP_ABORT_NONE;
}

static void a_converted_number_is_what_variable_and_callback_get(void **state)
{
    (void)state;
    static const iop_object_rules rules = {sizeof rules, .check = times_ten, note_write};
    static const iop_object rows[] = {
        {0x2000, .type = IOP_UNSIGNED8, .access = RW, IN(u8), .rules = &rules},
        {0x2001, .type = IOP_UNSIGNED8, .access = WO, .rules = &rules},
    };
    setup *self = SETUP(rows);
    iop_device *device = start_noting(self);
    bus_write(device, 0x2000, 0, 25);
    assert_true(self->values.u8 == 250 && seen.write.number == 250);
    assert_int_equal(try_write(device, 0x2000, 0, 26), IOP_ABORT_TOO_HIGH);
    bus_write(device, 0x2001, 0, 3);
    assert_int_equal(seen.write.number, 30);
}

static void a_command_is_not_given_by_start_reset_or_restore(void **state)
{
    (void)state;
    static const iop_object rows[] = {
        {0x1010, 1, .type = IOP_UNSIGNED32, .access = RW, .initial = 1, .rules = &noting}};
    iop_device *device = start_noting(SETUP(rows));
    assert_int_equal(iop_notify(device, IOP_BUS_RESET), IOP_OK);
    iop_restore_defaults(device, 0, 0xFFFF);
    assert_int_equal(seen.writes, 0);
    bus_write(device, 0x1010, 1, 0x65766173);
    assert_true(seen.writes == 1 && seen.write.number == 0x65766173);
    assert_int_equal(bus_read(device, 0x1010, 1), 1);
}

static iop_abort give_log(iop_request *request)
{
    request->bytes = "the log";
    request->size = 7;
    return seen.answer;
}

static void callbacks_alone_can_serve_a_domain_of_any_length(void **state)
{
    (void)state;
    static const iop_object_rules rules = {sizeof rules, .read = give_log, note_check, note_write};
    static const iop_object rows[] = {{0x2000, .type = IOP_DOMAIN, .access = RW, .rules = &rules}};
    static const uint8_t large[70000];
    iop_device *device = start_noting(SETUP(rows));
    assert_bytes(device, 0x2000, 0, "the log", 7);
    assert_int_equal(iop_write(device, 0x2000, 0, large, sizeof large), 0);
    assert_true(seen.check.bytes == large && seen.check.size == sizeof large);
    assert_true(seen.write.bytes == large && seen.write.size == sizeof large);

    size_t total = 1;
    seen.answer = IOP_ABORT_NO_DATA;
    assert_int_equal(iop_read(device, 0x2000, 0, 0, NULL, 0, &total), IOP_ABORT_NO_DATA);
    assert_int_equal(iop_write(device, 0x2000, 0, large, 1), IOP_ABORT_NO_DATA);
    assert_true(total == 0 && seen.writes == 1);
}

static void the_write_callback_learns_of_an_empty_default(void **state)
{
    (void)state;
    static const iop_object rows[] = {
        {0x2000, .type = IOP_VISIBLE_STRING, .access = RW | STORE, IN(text), .rules = &noting},
        {0x2001, .type = IOP_OCTET_STRING, .access = RW | STORE, IN(octets), .rules = &noting}};
    setup *self = SETUP(rows);
    iop_device *device = start_noting(self);
    assert_true(seen.writes == 2 && seen.write.size == 3);
    assert_memory_equal(self->values.octets, "\0\0\0", 3);
    assert_int_equal(iop_write(device, 0x2000, 0, "abc", 3), 0);
    iop_restore_defaults(device, 0x2000, 0x2000);
    assert_true(seen.write.origin == IOP_ORIGIN_LOAD && seen.write.size == 0);
    assert_bytes(device, 0x2000, 0, "", 0);
}

static void a_hidden_object_is_left_to_the_application(void **state)
{
    (void)state;
    static const iop_object rows[] = {{.index = 0x6132}, {.index = 0x651C}};
    iop_device *device = start(SETUP(rows));
    const uint32_t entry = IOP_LINK(0x6132, 1, 8);
    int64_t value = 0;
    assert_int_equal(try_read(device, 0x6132, 0, &value), IOP_ABORT_NO_OBJECT);
    assert_int_equal(try_write(device, 0x6132, 1, 1), IOP_ABORT_NO_OBJECT);
    assert_int_equal(iop_map_check(device, IOP_TO_DEVICE, &entry, 1, 8, NULL), IOP_ABORT_NO_OBJECT);
    assert_int_equal(try_write(device, 0x651C, 1, 1), IOP_ABORT_NO_OBJECT);
    bus_write(device, 0x650C, 1, 1);
    assert_int_equal(iop_set_integer(device, 0x6132, 1, 7), 0);
    assert_int_equal(iop_get_integer(device, 0x6132, 1, &value), 0);
    assert_int_equal(value, 7);
}

static void the_first_table_to_list_an_index_owns_all_of_it(void **state)
{
    (void)state;
    static const iop_object upper[] = {
        {0x2000, 1, .type = IOP_UNSIGNED8, .access = RW, IN(u8), .initial = 1},
        {.index = 0x2001},
        {0x9130, .type = IOP_UNSIGNED8, .access = CONST, .initial = 4},
    };
    static const iop_object lower[] = {
        {0x1000, .type = IOP_UNSIGNED8, .access = RW, IN(u8), .initial = 2},
        {0x2000, 1, 2, IOP_UNSIGNED16, RW, IN(words[0])},
        {0x2001, .type = IOP_UNSIGNED8, .access = CONST},
        {0xA000, .type = IOP_UNSIGNED8, .access = CONST, .initial = 3},
    };
    setup *first = SETUP(upper);
    setup *second = SETUP(lower);
    first->table.next = &second->table;
    iop_device *device = start(first);
    assert_true(first->values.u8 == 1 && second->values.u8 == 2);
    assert_int_equal(second->values.words[0], 0x5A5A);
    assert_int_equal(bus_read(device, 0x1000, 0), 2);
    assert_int_equal(bus_read(device, 0xA000, 0), 3);
    assert_int_equal(bus_read(device, 0x9130, 0), 4);
    assert_int_equal(try_write(device, 0x9130, 1, 0), IOP_ABORT_NO_SUB_INDEX);
    assert_int_equal(try_write(device, 0x2000, 2, 0), IOP_ABORT_NO_SUB_INDEX);
    assert_int_equal(try_write(device, 0x2001, 0, 0), IOP_ABORT_NO_OBJECT);
}

static void rows_need_their_support(void **state)
{
    (void)state;
    static const iop_object_table table = {.struct_size = sizeof table};
    const iop_config config = {sizeof config, .objects = &table};
    uint8_t memory[IOP_DEVICE_SIZE(0)];
    iop_device *device = NULL;
    iop_culprit culprit;
    assert_int_equal(iop_device_init(memory, sizeof memory, &config, NULL, &device, &culprit),
                     IOP_ERROR_OBJECT_SUPPORT);
    assert_ptr_equal(culprit.structure, &config);
}

static void listed_only_hides_the_rest_and_the_blocks_still_work(void **state)
{
    (void)state;
    static const iop_object rows[] = {{0x6602, .access = RO, .source = 0x6602}};
    setup *self = SETUP(rows);
    self->config.listed_only = true;
    iop_device *device = start(self);
    iop_entry entry = {.struct_size = sizeof entry};
    assert_true(iop_next_entry(device, &entry) && entry.index == 0x6602);
    assert_false(iop_next_entry(device, &entry));
    assert_int_equal(try_write(device, 0x6508, 1, IOP_ALARM_ABOVE), IOP_ABORT_NO_OBJECT);
    assert_int_equal(iop_set_integer(device, 0x6508, 1, IOP_ALARM_ABOVE), 0);
    measure(device, 1, 5);
    assert_int_equal(bus_read(device, 0x6602, 0), 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(constants_need_no_context),
        RIG_TEST(defaults_return_by_reset_or_if_stored_by_restore),
        RIG_TEST(sub_index_0_shows_the_highest_unless_a_row_has_it),
        RIG_TEST(a_row_can_follow_the_channel_count_with_a_default_for_each),
        RIG_TEST(limits_include_both_ends_and_order_reals_as_numbers),
        RIG_TEST(callbacks_learn_the_entry_the_value_and_the_origin),
        RIG_TEST(a_callbacks_abort_code_reaches_the_master),
        RIG_TEST(a_converted_number_is_what_variable_and_callback_get),
        RIG_TEST(a_command_is_not_given_by_start_reset_or_restore),
        RIG_TEST(callbacks_alone_can_serve_a_domain_of_any_length),
        RIG_TEST(the_write_callback_learns_of_an_empty_default),
        RIG_TEST(a_hidden_object_is_left_to_the_application),
        RIG_TEST(the_first_table_to_list_an_index_owns_all_of_it),
        RIG_TEST(rows_need_their_support),
        RIG_TEST(listed_only_hides_the_rest_and_the_blocks_still_work),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
