/* Saving, loading and restoring, also across a firmware update. */
#include "fixture.h"

#include <string.h>

typedef struct image {
    uint8_t bytes[2048];
    size_t size;
} image;

static image saved(const iop_device *device, uint16_t first, uint16_t last)
{
    image result;
    memset(result.bytes, 0xFF, sizeof result.bytes);
    assert_int_equal(iop_save(device, first, last, result.bytes, sizeof result.bytes, &result.size),
                     IOP_OK);
    return result;
}

static iop_load_report load(iop_device *device, uint16_t first, uint16_t last, const image *from)
{
    iop_load_report report = {.struct_size = sizeof report};
    assert_int_equal(iop_load(device, first, last, from->bytes, from->size, &report), IOP_OK);
    iop_process(device, 0, false);
    return report;
}

static iop_device *start_typed(void)
{
    setup *typed = typed_setup();
    typed->config.identity = &typed->identity;
    iop_device *device = start(typed);
    iop_process(device, 0, false);
    return device;
}

static iop_device *start_changed(void)
{
    static const uint8_t domain[300] = {1, [299] = 2};
    iop_device *device = start_typed();
    for (size_t i = 0; i < COUNT(integer_types); i++) {
        const number_type *type = &integer_types[i];
        bus_write(device, (uint16_t)(TYPED + type->type), 0,
                  type->lowest != 0 ? type->lowest : type->highest);
    }
    bus_write(device, TYPED + IOP_BOOLEAN, 0, 1);
    bus_write(device, TYPED + IOP_REAL32, 0, REAL_MINUS_TWO);
    assert_int_equal(iop_write(device, TYPED + IOP_VISIBLE_STRING, 0, "abcd", 4), 0);
    assert_int_equal(iop_write(device, TYPED + IOP_OCTET_STRING, 0, "a\0b", 3), 0);
    assert_int_equal(iop_write(device, TYPED + IOP_DOMAIN, 0, domain, sizeof domain), 0);
    bus_write(device, 0x6110, 2, 0);
    bus_write(device, 0x6132, 4, 9);
    bus_write(device, 0x61E3, 1, 2);
    bus_write(device, 0x6513, 3, IOP_LINK(TYPED + IOP_INTEGER8, 0, 8));
    bus_write(device, 0x6E40, 2, 0xFFFFFF00);
    bus_write(device, 0x951A, 4, INT32_MIN);
    assert_int_equal(iop_set_integer(device, 0x91EE, 2, 5000), 0);
    iop_process(device, 0, false);
    return device;
}

static void another_device_becomes_the_one_that_saved(void **state)
{
    (void)state;
    iop_device *old = start_changed();
    iop_device *device = start_typed();
    const image all = saved(old, 0, 0xFFFF);
    const iop_load_report report = load(device, 0, 0xFFFF, &all);
    assert_int_equal(fingerprint(device), fingerprint(old));
    assert_true(report.skipped == 0 && report.index == 0);
    int64_t learned = 0;
    assert_int_equal(iop_get_integer(device, 0x91EE, 2, &learned), 0);
    assert_int_equal(learned, 5000);
}

static void restoring_gives_a_new_devices_parameters(void **state)
{
    (void)state;
    iop_device *device = start_changed();
    iop_restore_defaults(device, 0, 0xFFFF);
    iop_process(device, 0, false);
    assert_int_equal(fingerprint(device), fingerprint(start_typed()));
}

static void what_is_not_stored_is_neither_saved_nor_touched(void **state)
{
    (void)state;
    iop_device *old = start_typed();
    iop_device *device = start_typed();
    bus_write(old, 0x6162, 1, IOP_CONTROL_RESET);
    bus_write(device, 0x6162, 1, 0);
    const image all = saved(old, 0, 0xFFFF);
    load(device, 0, 0xFFFF, &all);
    iop_restore_defaults(device, 0, 0xFFFF);
    assert_int_equal(bus_read(device, 0x6162, 1), 0);
}

static void a_save_that_does_not_fit_gives_the_size_and_writes_nothing(void **state)
{
    (void)state;
    iop_device *device = start_changed();
    const image all = saved(device, 0, 0xFFFF);
    static const uint8_t zeros[sizeof all.bytes];
    image small = {0};
    assert_int_equal(iop_save(device, 0, 0xFFFF, NULL, SIZE_MAX, &small.size), IOP_ERROR_MEMORY);
    assert_int_equal(small.size, all.size);
    assert_int_equal(iop_save(device, 0, 0xFFFF, small.bytes, all.size - 1, &small.size),
                     IOP_ERROR_MEMORY);
    assert_int_equal(small.size, all.size);
    assert_int_equal(iop_save(device, 0, 0xFFFF, small.bytes, all.size, NULL), IOP_ERROR_ARGUMENT);
    assert_memory_equal(small.bytes, zeros, sizeof zeros);
    assert_int_equal(iop_save(device, 0, 0xFFFF, small.bytes, all.size, &small.size), IOP_OK);
    assert_memory_equal(small.bytes, all.bytes, all.size);
    assert_int_equal(all.bytes[all.size], 0xFF);
}

static void check_three(iop_device *device, int64_t digits, int64_t range, int64_t byte)
{
    assert_int_equal(bus_read(device, 0x6132, 4), digits);
    assert_int_equal(bus_read(device, 0x61E3, 1), range);
    assert_int_equal(bus_read(device, TYPED + IOP_UNSIGNED8, 0), byte);
}

static void each_call_keeps_to_its_range_of_indices(void **state)
{
    (void)state;
    const uint16_t byte = TYPED + IOP_UNSIGNED8;
    iop_device *old = start_changed();
    iop_device *device = start_typed();
    const image all = saved(old, 0, 0xFFFF);
    const image part = saved(old, byte + 1, 0x6132);

    assert_int_equal(load(device, 0x6132, 0x6132, &all).loaded, CHANNELS);
    check_three(device, 9, 1, 0);
    assert_int_equal(load(device, byte, byte, &all).loaded, 1);
    check_three(device, 9, 1, 255);
    load(device, 0x6133, 0xFFFF, &all);
    check_three(device, 9, 2, 255);
    load(device, 0, 0xFFFF, &part);
    check_three(device, 9, 1, 0);

    iop_restore_defaults(old, byte + 1, 0x6131);
    iop_restore_defaults(old, 0x6133, 0x61E2);
    iop_restore_defaults(old, 0, byte - 1);
    check_three(old, 9, 2, 255);
    iop_restore_defaults(old, byte, 0x6132);
    check_three(old, DEFAULT_DIGITS, 2, 0);
}

static void an_update_may_add_or_remove_channels_and_blocks(void **state)
{
    (void)state;
    setup *smaller = new_setup(NULL, 0);
    smaller->amplifier.channel_count = 2;
    smaller->config.alarms = NULL;
    iop_device *small = start(smaller);
    iop_device *large = start(new_setup(NULL, 0));
    bus_write(small, 0x6132, 2, 7);
    bus_write(large, 0x6132, 3, 8);
    bus_write(large, 0x950A, 1, 8);
    const image of_small = saved(small, 0, 0xFFFF);
    const image of_large = saved(large, 0, 0xFFFF);

    assert_int_equal(load(large, 0, 0xFFFF, &of_small).skipped, 0);
    assert_int_equal(bus_read(large, 0x6132, 2), 7);
    assert_int_equal(bus_read(large, 0x6132, 3), DEFAULT_DIGITS);
    assert_int_equal(bus_read(large, 0x950A, 1), 0);

    /* Four objects have lost two channels, and the alarms' four below 6600h are gone. */
    const iop_load_report report = load(small, 0, 0x65FF, &of_large);
    assert_int_equal(report.loaded, 4 * 2);
    assert_int_equal(report.skipped, 4 * 2 + 4 * ALARMS * CHANNELS);
    assert_true(report.index == 0x6110 && report.sub == 3);
    assert_int_equal(bus_read(small, 0x6132, 2), DEFAULT_DIGITS);
}

static void an_update_may_add_remove_or_change_objects(void **state)
{
    (void)state;
    static const iop_object_rules small = {sizeof small, true, 0, 9, .read = NULL};
    static const iop_object before[] = {
        {0x2000, 1, 6, IOP_UNSIGNED16, RW | STORE, IN(words[0]), .initial = 300},
        {0x2001, .type = IOP_UNSIGNED8, .access = RW | STORE, IN(u8), .initial = 1},
        {0x2002, .type = IOP_OCTET_STRING, .access = RW | STORE, IN(octets), .data = "abc"},
        {0x2003, .type = IOP_INTEGER8, .access = RW | STORE, IN(i8), .initial = 5},
    };
    static const iop_object after[] = {
        {0x1FFF, .type = IOP_INTEGER8, .access = RW | STORE, IN(i8), .initial = 6},
        {0x2000, 1, .type = IOP_INTEGER32, .access = RW | STORE, IN(i32)},
        {0x2000, 2, .type = IOP_REAL32, .access = RW | STORE, IN(real)},
        {0x2000, 3, .type = IOP_UNSIGNED8, .access = RW | STORE, IN(u8), .initial = 7},
        {0x2000, 4, .type = IOP_UNSIGNED16, .access = RW | STORE, IN(u16), .rules = &small},
        {0x2000, 5, .type = IOP_VISIBLE_STRING, .access = RW | STORE, IN(text)},
        {0x2000, 6, .type = IOP_INTEGER16, .access = RW, IN(i16)},
        {0x2002, .type = IOP_OCTET_STRING, .access = RW | STORE, IN(domain)},
        {0x2003, .access = RW, .source = 0x6132, .source_sub = 1},
    };
    const image old = saved(start(SETUP(before)), 0, 0x2FFF);
    setup *updated = SETUP(after);
    iop_device *device = start(updated);
    bus_write(device, 0x1FFF, 0, 0);
    const iop_load_report report = load(device, 0, 0xFFFF, &old);
    const variables *values = &updated->values;
    assert_true(values->i8 == 6 && values->i32 == 300 && values->real == 300);
    assert_true(values->u8 == 7 && values->u16 == 0 && values->text[0] == 0 && values->i16 == 0);
    assert_int_equal(values->domain[0], 0);
    assert_int_equal(bus_read(device, 0x2003, 0), 5);
    assert_true(report.loaded == 3 && report.skipped == 6);
    assert_true(report.index == 0x2000 && report.sub == 3);
}

static void values_are_kept_whole_whatever_the_bus_sees(void **state)
{
    (void)state;
    static const iop_object rows[] = {
        {0x2000, .type = IOP_INTEGER8, .access = RW | INITIAL, .source = 0x950A, .initial = 1},
        {0x6132, 1, .type = IOP_UNSIGNED8, .access = RW | STORE, IN(u8)},
        {.index = 0x950A},
    };
    iop_device *old = start(SETUP(rows));
    assert_int_equal(iop_set_integer(old, 0x950A, 1, 100000), 0);
    bus_write(old, 0x6132, 1, 200);
    const image all = saved(old, 0, 0xFFFF);
    assert_int_equal(saved(old, 0x2000, 0x2000).size, 16);

    iop_device *device = start(SETUP(rows));
    int64_t level = 0;
    assert_int_equal(load(device, 0, 0xFFFF, &all).skipped, 0);
    assert_int_equal(iop_get_integer(device, 0x950A, 1, &level), 0);
    assert_int_equal(level, 100000);
    assert_int_equal(bus_read(device, 0x6132, 1), 200);
}

static void an_image_carries_over_between_the_editions(void **state)
{
    (void)state;
    const image all = saved(start_changed(), 0x6000, 0xFFFF);
    setup *older = new_setup(NULL, 0);
    older->amplifier.profile = iop_euromap75_v11_amplifier;
    iop_device *device = start(older);
    assert_int_equal(load(device, 0, 0xFFFF, &all).index, 0x6131);
    assert_int_equal(bus_read(device, 0x6110, 2), IOP_SENSOR_GENERAL);
}

/* A text that is one letter shorter at each look. Sub-index 2 has none. */
static iop_abort shrinking(iop_request *request)
{
    variables *values = request->context;
    request->bytes = "abcdefgh";
    request->size = values->u8--;
    return request->sub == 2 ? IOP_ABORT_NO_DATA : IOP_ABORT_NONE;
}

static void a_callback_that_refuses_or_changes_its_mind_leaves_a_sound_image(void **state)
{
    (void)state;
    static const iop_object_rules rules = {sizeof rules, .read = shrinking};
    static const iop_object rows[] = {{0x2000, 1, 3, IOP_VISIBLE_STRING, RW | STORE,
                                       .offset = offsetof(variables, domain), .size = 8,
                                       .rules = &rules}};
    setup *self = SETUP(rows);
    iop_device *device = start(self);
    self->values.u8 = 8;
    const image texts = saved(device, 0x2000, 0x2000);
    const iop_load_report report = load(device, 0x2000, 0x2000, &texts);
    assert_true(report.loaded == 2 && report.skipped == 0);
    assert_true(self->values.domain[0] == 'a' && self->values.domain[8] == 0 &&
                self->values.domain[16] == 'a');
}

static void every_truncation_and_bit_flip_is_refused_whole(void **state)
{
    (void)state;
    image all = saved(start_changed(), 0, 0xFFFF);
    iop_device *device = start_typed();
    bus_write(device, 0x6132, 1, 5);
    bus_write(device, TYPED + IOP_UNSIGNED8, 0, 5);
    const uint64_t before = fingerprint(device);
    static uint8_t end_of_memory[sizeof all.bytes];
    for (size_t size = 0; size < all.size; size++) {
        const void *cut = memcpy(end_of_memory + sizeof end_of_memory - size, all.bytes, size);
        assert_int_equal(iop_load(device, 0, 0xFFFF, cut, size, NULL), IOP_ERROR_IMAGE_DAMAGED);
    }
    for (size_t bit = 0; bit < 8 * all.size; bit++) {
        all.bytes[bit / 8] ^= (uint8_t)(1U << bit % 8);
        assert_int_equal(iop_load(device, 0, 0xFFFF, all.bytes, sizeof all.bytes, NULL),
                         IOP_ERROR_IMAGE_DAMAGED);
        all.bytes[bit / 8] ^= (uint8_t)(1U << bit % 8);
    }
    assert_int_equal(iop_load(device, 0, 0xFFFF, NULL, 100, NULL), IOP_ERROR_IMAGE_DAMAGED);
    assert_int_equal(fingerprint(device), before);
}

static void a_whole_flash_page_will_do_unless_it_is_erased(void **state)
{
    (void)state;
    iop_device *device = start_typed();
    image page = saved(start_changed(), 0, 0xFFFF);
    page.size = sizeof page.bytes;
    load(device, 0, 0xFFFF, &page);
    memset(page.bytes, 0xFF, page.size);
    iop_load_report report = {sizeof report, 1, 1, 1, 1};
    assert_int_equal(iop_load(device, 0, 0xFFFF, page.bytes, page.size, &report),
                     IOP_ERROR_IMAGE_DAMAGED);
    assert_true(report.loaded == 0 && report.skipped == 0);
    check_three(device, 9, 2, 255);
}

static void a_report_of_the_wrong_size_stops_the_load(void **state)
{
    (void)state;
    iop_device *device = start_typed();
    const image all = saved(start_changed(), 0, 0xFFFF);
    iop_load_report report = {0};
    assert_int_equal(iop_load(device, 0, 0xFFFF, all.bytes, all.size, &report),
                     IOP_ERROR_STRUCT_SIZE);
    check_three(device, DEFAULT_DIGITS, 1, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(another_device_becomes_the_one_that_saved),
        RIG_TEST(restoring_gives_a_new_devices_parameters),
        RIG_TEST(what_is_not_stored_is_neither_saved_nor_touched),
        RIG_TEST(a_save_that_does_not_fit_gives_the_size_and_writes_nothing),
        RIG_TEST(each_call_keeps_to_its_range_of_indices),
        RIG_TEST(an_update_may_add_or_remove_channels_and_blocks),
        RIG_TEST(an_update_may_add_remove_or_change_objects),
        RIG_TEST(values_are_kept_whole_whatever_the_bus_sees),
        RIG_TEST(an_image_carries_over_between_the_editions),
        RIG_TEST(a_callback_that_refuses_or_changes_its_mind_leaves_a_sound_image),
        RIG_TEST(every_truncation_and_bit_flip_is_refused_whole),
        RIG_TEST(a_whole_flash_page_will_do_unless_it_is_erased),
        RIG_TEST(a_report_of_the_wrong_size_stops_the_load),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
