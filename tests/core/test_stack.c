/* What a stack asks of the core: objects of its own, capacities, and a streamed image. */
#include "fixture.h"

#include <string.h>

/* This stack keeps one even number for each sub-index. */
static int64_t kept[4];

static iop_abort give(iop_request *request)
{
    request->number = ((const int64_t *)request->context)[request->sub];
    return IOP_ABORT_NONE;
}

static iop_abort only_even(iop_request *request)
{
    return request->number % 2 == 0 ? IOP_ABORT_NONE : IOP_ABORT_INVALID;
}

static void keep(const iop_request *request)
{
    ((int64_t *)request->context)[request->sub] = request->number;
}

/* It brings the four objects from 1000h. */
static const iop_stack_entry own_entries[] = {{IOP_UNSIGNED8, CONST, 0, IOP_VAR},
                                              {IOP_UNSIGNED8, CONST, 0, IOP_VAR},
                                              {IOP_UNSIGNED32, CONST, 0, IOP_VAR},
                                              {IOP_UNSIGNED8, RW | IOP_IN_STACK, 0, IOP_VAR}};

static iop_abort find(void *context, uint16_t index, uint8_t sub, iop_stack_entry *entry)
{
    (void)context;
    if (index < 0x1000 || index > 0x1003) {
        return IOP_ABORT_NO_OBJECT;
    }
    *entry = own_entries[index - 0x1000];
    return sub == 0 ? IOP_ABORT_NONE : IOP_ABORT_NO_SUB_INDEX;
}

static uint16_t next_index(void *context, uint16_t after)
{
    (void)context;
    return after < 0x1000 ? 0x1000 : (uint16_t)(after < 0x1003 ? after + 1 : 0);
}

static iop_abort give_own(iop_request *request)
{
    static const int64_t initials[] = {1, 1, IOP_NODE_ID + 0x80000000, 4};
    request->number = initials[request->index - 0x1000];
    return request->index == 0x1003 && request->origin != IOP_ORIGIN_LOAD ? give(request) : 0;
}

static iop_abort give_one(iop_request *request)
{
    request->number = 1;
    return IOP_ABORT_NONE;
}

static const iop_stack_objects own = {sizeof own, find,      next_index,   give_own,
                                      give,       only_even, .write = keep};
static const iop_stack stack = {sizeof stack, kept, .objects = &own, 6};

static void a_stacks_entries_stand_behind_the_vendors(void **state)
{
    (void)state;
    static const iop_object rows[] = {{.index = 0x1000},
                                      {0x1001, 0, 0, IOP_UNSIGNED8, RO, .initial = 2}};
    for (unsigned shaped = 0; shaped < 2; shaped++) {
        iop_device *device = start(shaped != 0 ? SETUP(rows) : new_setup(NULL, 0));
        assert_int_equal(iop_attach(device, &stack, NULL), IOP_OK);
        iop_entry entry = {.struct_size = sizeof entry};
        assert_true(iop_next_entry(device, &entry));
        assert_int_equal(entry.index, 0x1000 + shaped);
        assert_int_equal(bus_read(device, 0x1001, 0), 1 + shaped);
        assert_int_equal(bus_read(device, 0x1003, 0), 4);
    }
}

static void the_node_id_is_read_as_a_number_and_described_as_a_flag(void **state)
{
    (void)state;
    static const iop_object rows[] = {
        {0x2000, 0, 0, IOP_UNSIGNED16, RW | STORE, IN(u16), .initial = IOP_NODE_ID + 0x180}};
    iop_device *device = start(SETUP(rows));
    assert_int_equal(bus_read(device, 0x2000, 0), 0x180);
    assert_int_equal(iop_attach(device, &stack, NULL), IOP_OK);
    assert_true(bus_read(device, 0x2000, 0) == 0x186 && bus_read(device, 0x1002, 0) == 0x80000006);
    assert_int_equal(entry_at(device, 0x2000, 0).initial, 0x180);
    assert_int_equal(entry_at(device, 0x1002, 0).initial, 0x80000000);
    assert_int_equal(entry_at(device, 0x1002, 0).access, CONST | INITIAL | IOP_PLUS_NODE_ID);
}

static void a_vendors_row_can_be_in_the_stack(void **state)
{
    (void)state;
    static const iop_object_rules small = {sizeof small, true, 0, 9, .read = NULL};
    static const iop_object rows[] = {
        {0x2000, 1, 2, IOP_UNSIGNED8, RW | IOP_IN_STACK, .initial = 2, .rules = &small}};
    iop_device *device = start(SETUP(rows));
    assert_int_equal(bus_read(device, 0x2000, 2), 2);
    assert_int_equal(try_write(device, 0x2000, 2, 4), IOP_ABORT_WRONG_STATE);
    assert_int_equal(iop_attach(device, &stack, NULL), IOP_OK);
    assert_int_equal(try_write(device, 0x2000, 2, 10), IOP_ABORT_TOO_HIGH);
    assert_int_equal(try_write(device, 0x2000, 2, 3), IOP_ABORT_INVALID);
    bus_write(device, 0x2000, 2, 8);
    assert_true(kept[1] == 2 && kept[2] == 8 && bus_read(device, 0x2000, 2) == 8);
    iop_restore_defaults(device, 0x2000, 0x2000);
    assert_int_equal(kept[2], 2);
}

static void a_refused_stack_leaves_the_device_without_one(void **state)
{
    (void)state;
    iop_device *device = start(new_setup(NULL, 0));
    const uint64_t before = fingerprint(device);
    iop_stack_objects objects = own;
    iop_stack wrong = stack;
    iop_culprit culprit;
    wrong.objects = &objects;
    objects.give = give_one;
    assert_int_equal(iop_attach(device, &wrong, &culprit), IOP_ERROR_OBJECT_INITIAL);
    assert_int_equal(culprit.index, 0x1003);
    objects.check = NULL;
    assert_int_equal(iop_attach(device, &wrong, &culprit), IOP_ERROR_ARGUMENT);
    assert_ptr_equal(culprit.structure, &wrong);
    objects.struct_size = 1;
    assert_int_equal(iop_attach(device, &wrong, NULL), IOP_ERROR_STRUCT_SIZE);
    assert_int_equal(fingerprint(device), before);
    assert_int_equal(iop_attach(device, &stack, NULL), IOP_OK);
    assert_int_equal(iop_attach(device, &stack, NULL), IOP_ERROR_ARGUMENT);
}

static void the_capacity_is_what_a_write_may_bring(void **state)
{
    (void)state;
    const iop_device *device = start(typed_setup());
    uint32_t capacity = 0;
    assert_int_equal(iop_write_capacity(device, TYPED + IOP_INTEGER24, 0, &capacity), 0);
    assert_int_equal(capacity, 3);
    assert_int_equal(iop_write_capacity(device, TYPED + IOP_DOMAIN, 0, &capacity), 0);
    assert_int_equal(capacity, 300);
    assert_int_equal(iop_write_capacity(device, 0x9130, 1, &capacity), IOP_ABORT_READ_ONLY);
    assert_int_equal(iop_write_capacity(device, 0x6132, IOP_ALL_CHANNELS, &capacity),
                     IOP_ABORT_NO_SUB_INDEX);
}

static void neighbours_in_memory_need_the_map_of_one_entry(void **state)
{
    (void)state;
    /* Single bytes, as a big-endian CPU must turn wider numbers round one by one. */
    static const uint32_t neighbours[] = {IOP_LINK(0x6132, 1, 8), IOP_LINK(0x6132, 2, 8),
                                          IOP_LINK(0x6132, 4, 8)};
    iop_device *device = start(new_setup(NULL, 0));
    uint8_t memory[IOP_MAP_SIZE(1)];
    iop_map *map = NULL;
    assert_int_equal(
        iop_map_build(memory, sizeof memory, device, IOP_FROM_DEVICE, neighbours, 2, &map), 0);
    assert_int_equal(
        iop_map_build(memory, sizeof memory, device, IOP_FROM_DEVICE, neighbours, 3, &map),
        IOP_ABORT_NO_MEMORY);
    assert_int_equal(iop_map_length(map), 2);
}

typedef struct collected {
    uint8_t bytes[2048];
    size_t size;
} collected;

static void collect(void *context, const uint8_t *bytes, size_t size)
{
    collected *image = context;
    assert_in_range(size, 1, sizeof image->bytes - image->size);
    memcpy(image->bytes + image->size, bytes, size);
    image->size += size;
}

static void a_streamed_image_is_the_saved_one(void **state)
{
    (void)state;
    static const uint16_t ranges[][2] = {{0, 0xFFFF}, {0x2003, 0x200F}, {0x6132, 0x6132}, {9, 1}};
    setup *self = typed_setup();
    const iop_device *device = start(self);
    for (size_t at = 0; at < sizeof self->values.domain; at++) {
        self->values.domain[at] = (uint8_t)at;
    }
    for (size_t n = 0; n < COUNT(ranges); n++) {
        collected whole = {0};
        collected streamed = {0};
        assert_int_equal(iop_save(device, ranges[n][0], ranges[n][1], whole.bytes,
                                  sizeof whole.bytes, &whole.size),
                         IOP_OK);
        assert_int_equal(iop_save_stream(device, ranges[n][0], ranges[n][1], collect, &streamed),
                         IOP_OK);
        assert_memory_equal(&streamed, &whole, sizeof whole);
    }
    assert_int_equal(iop_save_stream(device, 0, 0, NULL, NULL), IOP_ERROR_ARGUMENT);
}

static iop_abort shrinks_once(iop_request *request)
{
    variables *values = request->context;
    request->size = values->u8 != 0 && --values->u8 != 0 ? 100 : 10;
    return IOP_ABORT_NONE;
}

static void a_value_that_changes_its_length_fails_the_stream(void **state)
{
    (void)state;
    static const iop_object_rules rules = {sizeof rules, .read = shrinks_once};
    static const iop_object rows[] = {
        {0x2000, 0, 0, IOP_DOMAIN, RW | STORE, IN(domain), .rules = &rules}};
    setup *self = SETUP(rows);
    const iop_device *device = start(self);
    for (uint8_t reads = 2; reads <= 4; reads++) {
        collected image = {0};
        self->values.u8 = reads;
        assert_int_equal(iop_save_stream(device, 0, 0x2000, collect, &image),
                         IOP_ERROR_IMAGE_DAMAGED);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(a_stacks_entries_stand_behind_the_vendors),
        RIG_TEST(the_node_id_is_read_as_a_number_and_described_as_a_flag),
        RIG_TEST(a_vendors_row_can_be_in_the_stack),
        RIG_TEST(a_refused_stack_leaves_the_device_without_one),
        RIG_TEST(the_capacity_is_what_a_write_may_bring),
        RIG_TEST(neighbours_in_memory_need_the_map_of_one_entry),
        RIG_TEST(a_streamed_image_is_the_saved_one),
        RIG_TEST(a_value_that_changes_its_length_fails_the_stream),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
