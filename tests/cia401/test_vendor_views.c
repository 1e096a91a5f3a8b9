/* Real products differ from the profile in types and defaults. Views must make up for that. */
#include "module.h"

#define SETTING (IOP_READ | IOP_WRITE | IOP_HAS_INITIAL)

static iop_abort read_true_as_255(iop_request *request)
{
    request->number *= 255;
    return IOP_ABORT_NONE;
}

static void limits_of_16_bits_and_an_enable_byte_drive_the_same_logic(void **state)
{
    (void)state;
    static const iop_object_rules as_255 = {sizeof as_255, .read = read_true_as_255};
    static const iop_object rows[] = {
        {0x6401, .access = IOP_READ | IOP_MAPPABLE, .source = 0x6401},
        {0x6423, .type = IOP_UNSIGNED8, SETTING, .source = 0x6423, .rules = &as_255},
        {0x6424, .type = IOP_INTEGER16, SETTING, .source = 0x6424},
        {0x6425, .type = IOP_INTEGER16, SETTING, .source = 0x6425},
        {0x6426, .type = IOP_INTEGER16, SETTING, .source = 0x6426, .initial = 10},
    };
    static const iop_object_table table = {sizeof table, COUNT(rows), .objects = rows};
    module_configure((design){V30, .analog_inputs = 4, .objects = &table});
    io.config.listed_only = true;
    module_power_up();
    put(0x6423, 0, 255);
    put(0x6425, 1, -50);
    assert_int_equal(get(0x6423, 0), 255);
    assert_int_equal(get(0x6425, 1), -50);
    assert_int_equal(try_write(io.device, 0x6426, 1, -1), IOP_ABORT_TOO_LOW);
    set_sample(1, 10);
    pack_one(0x6401, 1, 16);
    set_sample(1, 20);
    set_sample(1, -50);
    assert_heard("");
    set_sample(1, -51);
    assert_heard("6401:01");
}

static void lines_can_be_shown_elsewhere(void **state)
{
    (void)state;
    static const iop_object rows[] = {
        {0x2000, .access = IOP_READ | IOP_MAPPABLE, .source = 0x6021, .source_sub = 2},
        {0x2001, .access = IOP_WRITE | IOP_MAPPABLE, .source = 0x6200, .source_sub = 2},
    };
    static const iop_object_table table = {sizeof table, COUNT(rows), .objects = rows};
    module_run((design){V30, .inputs = 130, .outputs = 16, .objects = &table});
    set_pins(17, 0x02);
    assert_heard("6000:11 6021:02 2000:00 6100:09 6120:05");
    unpack_one(0x2001, 0, 8, 0x5A);
    cycle(0);
    assert_heard("do2=5A");
}

/* The description of every writable entry is what the device holds. */
static void assert_defaults_are_described(void)
{
    for (iop_entry entry = {.struct_size = sizeof entry}; iop_next_entry(io.device, &entry);) {
        if ((entry.access & IOP_WRITE) != 0) {
            assert_true((entry.access & IOP_HAS_INITIAL) != 0);
            assert_int_equal(entry.initial, get(entry.index, entry.sub));
        }
    }
}

static void default_given_through_one_view_holds_in_all(void **state)
{
    (void)state;
    static const iop_object rows[] = {
        {0x6206, .access = SETTING, .source = 0x6206, .initial = 0x0F},
        {0x6240, .access = SETTING, .source = 0x6240, .initial = 1},
        {0x6327, .access = SETTING, .source = 0x6327, .initial = 0x12345678},
        {0x6426, .access = SETTING, .source = 0x6426, .initial = 10},
    };
    static const iop_object_table table = {sizeof table, COUNT(rows), .objects = rows};
    module_run((design){V30, .outputs = 28, .analog_inputs = 2, .objects = &table});
    assert_int_equal(get(0x6326, 1), 0x0F0F0F0F);
    assert_int_equal(get(0x642B, 2), real(10));
    assert_int_equal(get(0x6322, 1), 0x0FFFFFFF);
    assert_int_equal(get(0x6207, 4), 0x02);
    assert_defaults_are_described();
}

static void defaults_of_moved_views_count_in_ascending_order(void **state)
{
    (void)state;
    static const iop_object rows[] = {
        {0x2000, .access = SETTING, .source = 0x6261, .source_sub = 9, .initial = 0},
        {0x2001, .access = SETTING, .source = 0x6307, .source_sub = 9, .initial = 0xFFFF},
        {0x2002, .access = SETTING, .source = 0x6261, .source_sub = 10, .initial = 0},
        {0x2003, .access = SETTING, .source = 0x6200, .source_sub = 2, .initial = 0xA5},
        {0x2004, .access = SETTING, .source = 0x642F, .source_sub = 2, .initial = 0x40200000},
    };
    static const iop_object_table table = {sizeof table, COUNT(rows), .objects = rows};
    module_run((design){V30, .outputs = 140, .analog_inputs = 2, .objects = &table});
    assert_int_equal(get(0x6327, 5), 0x0DFF);
    assert_int_equal(get(0x6300, 1), 0xA500);
    assert_int_equal(get(0x6432, 2), 3); /* 2.5 */
    iop_entry entry = {.struct_size = sizeof entry};
    static const uint32_t described[][3] = {
        {0x6327, 5, 0x0DFF}, {0x6207, 18, 0x0D}, {0x6261, 10, 0}, {0x6261, 11, 1},
        {0x6300, 1, 0xA500}, {0x6432, 2, 3},     {0x6432, 1, 1}};
    for (size_t n = 0; n < COUNT(described); n++) {
        assert_int_equal(
            iop_find_entry(io.device, (uint16_t)described[n][0], (uint8_t)described[n][1], &entry),
            IOP_ABORT_NONE);
        assert_int_equal(entry.initial, described[n][2]);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(limits_of_16_bits_and_an_enable_byte_drive_the_same_logic),
        RIG_TEST(lines_can_be_shown_elsewhere),
        RIG_TEST(default_given_through_one_view_holds_in_all),
        RIG_TEST(defaults_of_moved_views_count_in_ascending_order),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
