/* Rows that repeat over indices. */
#include "fixture.h"

static const iop_family families[] = {{3, 0x10, 2}, {ALARMS, 0x10, 0}, {0, 1, 0}, {4, 1, 0}};

static const iop_object rows[] = {
    {0x2508, 1, IOP_PER_CHANNEL, IOP_UNSIGNED16, RW | PDO | STORE, IN(words[0]), .family = 1},
    {0x2509, 0, 0, IOP_UNSIGNED8, CONST, .family = 1, .initial = 9},
    {0x2510, 0, 0, IOP_UNSIGNED8, CONST, .initial = 10},
    {0x2519, 0, 0, IOP_UNSIGNED8, CONST, .initial = 19},
    {0x2600, 0, 0, IOP_UNSIGNED8, CONST, .family = 3},
    {0x350A, .type = IOP_INTEGER16, .access = RW | INITIAL, .source = 0x950A, .family = 2,
     .initial = 40},
    {0x350D, .access = RO | PDO, .source = 0x650D, .family = 2},
    {0xFFFC, 0, 0, IOP_UNSIGNED8, CONST, .family = 4},
};

static setup *with_families(setup *self)
{
    self->table.families = families;
    self->table.family_count = COUNT(families);
    return self;
}

static void members_interleave_and_end_with_their_family(void **state)
{
    (void)state;
    static const uint16_t expected[] = {0x2508, 0x2509, 0x2510, 0x2518, 0x2519,
                                        0x2528, 0x2529, 0x350A, 0x350D, 0x351A,
                                        0x351D, 0xFFFC, 0xFFFD, 0xFFFE, 0xFFFF};
    setup *self = with_families(SETUP(rows));
    self->config.listed_only = true;
    iop_device *device = start(self);
    iop_entry entry = {.struct_size = sizeof entry};
    size_t found = 0;
    for (uint32_t index = 0; index <= 0xFFFF; index++) {
        if (iop_find_entry(device, (uint16_t)index, 0, &entry) == 0) {
            assert_int_equal(index, expected[found++]);
        }
    }
    assert_int_equal(found, COUNT(expected));
    for (entry.index = 0, found = 0; iop_next_entry(device, &entry);) {
        found += entry.sub == 0 ? 1 : 0;
        assert_int_equal(entry.index, expected[found - 1]);
    }
    assert_int_equal(found, COUNT(expected));
}

static void a_later_row_stands_in_for_a_member(void **state)
{
    (void)state;
    iop_device *device = start(with_families(SETUP(rows)));
    assert_int_equal(bus_read(device, 0x2519, 0), 19);
    assert_int_equal(bus_read(device, 0x2529, 0), 9);
}

static void each_member_has_its_own_variables(void **state)
{
    (void)state;
    setup *self = with_families(SETUP(rows));
    iop_device *device = start(self);
    assert_int_equal(bus_read(device, 0x2528, 0), 2);
    bus_write(device, 0x2518, 1, 3);
    const uint32_t entries[] = {IOP_LINK(0x2528, 2, 4), IOP_LINK(0x2508, 2, 4)};
    assert_int_equal(iop_map_unpack(rig_map(device, IOP_TO_DEVICE, entries, 2), "\x26", 1), 0);
    assert_memory_equal(self->values.words, ((const uint16_t[]){0, 2, 3, 0, 0, 6, 0x5A5A}), 14);
}

static void a_view_steps_with_its_source(void **state)
{
    (void)state;
    iop_device *device = start(with_families(SETUP(rows)));
    assert_int_equal(entry_at(device, 0x951A, 3).initial, 40);
    bus_write(device, 0x351A, 3, 7);
    assert_true(bus_read(device, 0x951A, 3) == 7 && bus_read(device, 0x950A, 3) == 40);
    iop_restore_defaults(device, 0x951A, 0x951A);
    assert_int_equal(bus_read(device, 0x351A, 3), 40);
}

static void note_view(void *context, uint16_t index, uint8_t sub)
{
    if (index < 0x6000) {
        *(uint32_t *)context += IOP_LINK(index, sub, 0);
    }
}

static void news_reaches_the_member_that_shows_it(void **state)
{
    (void)state;
    uint32_t news = 0;
    const iop_hooks hooks = {sizeof hooks, &news, .changed = note_view};
    iop_device *device = rig_start(&with_families(SETUP(rows))->config, &hooks);
    bus_write(device, 0x6518, 2, 2); /* above 40 */
    measure(device, 2, 50);
    (void)iop_process(device, 1000, false);
    assert_int_equal(news, IOP_LINK(0x351D, 2, 0));
}

static void a_name_has_the_number_of_its_member(void **state)
{
    (void)state;
    static const iop_object_name names[] = {{0x2508, 0, "Mode #"}, {0x2528, 0, "Last mode"}, {0}};
    setup *self = with_families(SETUP(rows));
    self->table.names = names;
    const iop_device *device = start(self);
    char name[16];
    (void)iop_entry_name(device, 0x2518, 0, name, sizeof name);
    assert_string_equal(name, "Mode 2");
    (void)iop_entry_name(device, 0x2528, 0, name, sizeof name);
    assert_string_equal(name, "Last mode");
}

static iop_status status_with(iop_family family, iop_object second)
{
    static uint8_t memory[IOP_DEVICE_SIZE(IOP_AMPLIFIER_SIZE(CHANNELS) +
                                          IOP_EUROMAP75_ALARMS_SIZE(CHANNELS, ALARMS))];
    const iop_object two[] = {{0x2000, 0, 0, IOP_UNSIGNED8, RO, .family = 0}, second};
    setup *self = SETUP(two);
    self->table.families = &family;
    self->table.family_count = 1;
    iop_device *device = NULL;
    return iop_device_init(memory, sizeof memory, &self->config, NULL, &device, NULL);
}

static void a_family_must_fit(void **state)
{
    (void)state;
    static const struct {
        iop_family family;
        iop_status status;
        iop_object row;
    } cases[] = {
        {{512, 1, 0}, IOP_OK, {0xFE00, 0, 0, IOP_UNSIGNED8, RO, .family = 1}},
        {{512, 1, 0}, IOP_ERROR_OBJECT_FAMILY, {0xFE01, 0, 0, IOP_UNSIGNED8, RO, .family = 1}},
        {{513, 1, 0}, IOP_ERROR_OBJECT_FAMILY, {0x3000, 0, 0, IOP_UNSIGNED8, RO, .family = 1}},
        {{2, 0, 0}, IOP_ERROR_OBJECT_FAMILY, {0x3000, 0, 0, IOP_UNSIGNED8, RO, .family = 1}},
        {{2, 1, 0}, IOP_ERROR_OBJECT_FAMILY, {0x3000, 0, 0, IOP_UNSIGNED8, RO, .family = 2}},
        {{2, 1, 0}, IOP_ERROR_OBJECT_FAMILY, {0x2000, 1, 0, IOP_UNSIGNED8, RO, .family = 1}},
        {{3, 0x10, 0},
         IOP_ERROR_OBJECT_SOURCE,
         {0x3000, .access = RO, .source = 0x950A, .family = 1}},
        {{3, 1, 0},
         IOP_ERROR_OBJECT_SIZE,
         {0x3000, 1, 127, IOP_UNSIGNED16, RO, IN(words[0]), .family = 1}},
        {{2, 1, 0}, IOP_OK, {0x3000, 1, 127, IOP_UNSIGNED16, RO, IN(words[0]), .family = 1}},
    };
    for (size_t n = 0; n < COUNT(cases); n++) {
        assert_int_equal(status_with(cases[n].family, cases[n].row), cases[n].status);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(members_interleave_and_end_with_their_family),
        RIG_TEST(a_later_row_stands_in_for_a_member),
        RIG_TEST(each_member_has_its_own_variables),
        RIG_TEST(a_view_steps_with_its_source),
        RIG_TEST(news_reaches_the_member_that_shows_it),
        RIG_TEST(a_name_has_the_number_of_its_member),
        RIG_TEST(a_family_must_fit),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
