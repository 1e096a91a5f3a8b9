/* Mistakes in a vendor's table: each is refused at start, with its field and its row. */
#include "fixture.h"

static iop_abort pass(iop_request *request)
{
    (void)request;
    return IOP_ABORT_NONE;
}

static void ignore(const iop_request *request)
{
    (void)request;
}

static const iop_object_rules reads = {sizeof reads, .read = pass};
static const iop_object_rules writes = {sizeof writes, .write = ignore};
static const iop_object_rules from_one = {sizeof from_one, true, 1, 9, .read = NULL};

static iop_culprit refused(const setup *self, iop_status expected)
{
    static uint8_t memory[IOP_DEVICE_SIZE(IOP_AMPLIFIER_SIZE(CHANNELS) +
                                          IOP_EUROMAP75_ALARMS_SIZE(CHANNELS, ALARMS))];
    iop_device *device = (iop_device *)(void *)memory;
    iop_culprit culprit = {0};
    const iop_status status =
        iop_device_init(memory, sizeof memory, &self->config, NULL, &device, &culprit);
    assert_string_equal(iop_status_text(status), iop_status_text(expected));
    assert_null(device);
    return culprit;
}

static void check_last_row_refused(const iop_object *rows, size_t count, iop_status expected)
{
    const iop_object *last = &rows[count - 1];
    const iop_culprit culprit = refused(new_setup(rows, count), expected);
    assert_ptr_equal(culprit.structure, last);
    assert_int_equal(culprit.index, last->index);
    assert_int_equal(culprit.sub, last->sub);
}

/* Each of these rows comes after a good one. */
static void check_each_refused(const iop_object *rows, size_t count, iop_status expected)
{
    for (size_t i = 0; i < count; i++) {
        const iop_object pair[] = {{0x1000, .type = IOP_BOOLEAN, .access = CONST}, rows[i]};
        check_last_row_refused(pair, 2, expected);
    }
}

#define BYTE .type = IOP_UNSIGNED8, .access = RO

static void rows_must_ascend_without_overlap(void **state)
{
    (void)state;
    static const iop_object pairs[][2] = {
        {{0x2001, BYTE}, {0x2000, BYTE}},
        {{0x2000, BYTE}, {0x2000, BYTE}},
        {{0x2000, 1, 3, BYTE}, {0x2000, 3, BYTE}},
        {{0x2000, 1, IOP_PER_CHANNEL, BYTE}, {0x2000, CHANNELS, BYTE}},
        {{.index = 0x2000}, {0x2000, 1, BYTE}},
        {{0x2000, .access = RO, .source = 0x9130}, {0x2000, 9, BYTE}},
    };
    for (size_t i = 0; i < COUNT(pairs); i++) {
        check_last_row_refused(pairs[i], 2, IOP_ERROR_OBJECT_ORDER);
    }
    check_last_row_refused(&(iop_object){0, BYTE}, 1, IOP_ERROR_OBJECT_ORDER);
}

static void an_array_must_lie_within_sub_indices_1_to_255(void **state)
{
    (void)state;
    static const iop_object rows[] = {
        {0x2000, 0, 2, BYTE}, {0x2000, 3, 254, BYTE}, {0x2000, 253, IOP_PER_CHANNEL, BYTE}};
    check_each_refused(rows, COUNT(rows), IOP_ERROR_OBJECT_COUNT);

    static const iop_object each[] = {{0x2000, 1, IOP_PER_CHANNEL, BYTE}};
    setup *self = SETUP(each);
    self->table.channel_count = 0;
    assert_ptr_equal(refused(self, IOP_ERROR_OBJECT_COUNT).structure, each);
}

static void a_type_must_be_known_and_fit_the_source(void **state)
{
    (void)state;
    static const iop_object rows[] = {
        {0x2000, .access = RO},
        {0x2000, .type = 0x0E, .access = RO},
        {0x2000, .type = 0x17, .access = RO},
        {0x2000, .type = 0xFF, .access = RO, .source = 0x9130},
        {0x2000, .type = IOP_DOMAIN, .access = RO, .source = 0x9130},
        {0x2000, BYTE, .source = 0x61E4},
        {0x2000, .access = RO, .source = 0x61E4, .rules = &reads},
        {0x6131, .sub = 2}, /* a sub-index cannot be hidden alone */
    };
    check_each_refused(rows, COUNT(rows), IOP_ERROR_OBJECT_TYPE);
}

static void access_must_be_what_the_value_allows(void **state)
{
    (void)state;
    static const iop_object rows[] = {
        {0x2000, .type = IOP_UNSIGNED8},
        {0x2000, .type = IOP_UNSIGNED8, .access = RO | IOP_PLUS_NODE_ID},
        {0x2000, .type = IOP_UNSIGNED8, .access = RO | IOP_IN_STACK, IN(u8)},
        {0x2000, .type = IOP_DOMAIN, .access = RO | IOP_IN_STACK},
        {0x2000, .access = RO | IOP_IN_STACK, .source = 0x9130},
        {0x2000, .type = IOP_UNSIGNED8, .access = CONST | WO, IN(u8)},
        {0x2000, .type = IOP_UNSIGNED8, .access = CONST | STORE, IN(u8)},
        {0x2000, .type = IOP_UNSIGNED8, .access = RW},
        {0x2000, .type = IOP_UNSIGNED8, .access = RW, .rules = &reads},
        {0x2000, .type = IOP_UNSIGNED8, .access = RW | STORE, .rules = &writes},
        {0x2000, .type = IOP_OCTET_STRING, .access = RO | PDO, IN(octets), .rules = &reads},
        {0x2000, .type = IOP_VISIBLE_STRING, .access = RO | PDO, .data = "fixed"},
        {0x2000, .access = RO | PDO, .source = 0x61E4},
        {0x2000, .access = RW, .source = 0x9130},
        {0x2000, .access = RW, .source = 0x6E00},
        {0x2000, .access = RO | INITIAL, .source = 0x6E00},
        {0x2000, .access = RO, .source = 0x6610},
    };
    check_each_refused(rows, COUNT(rows), IOP_ERROR_OBJECT_ACCESS);
}

static void a_source_must_be_an_entry_of_a_block(void **state)
{
    (void)state;
    static const iop_object rows[] = {
        {0x2000, .access = RO, .source = 0x1000},
        {0x2000, .access = RO, .source = 0x952A},
        {0x2000, .access = RO, .source = 0x9130, .source_sub = CHANNELS + 1},
        {0x2000, 1, CHANNELS, .access = RO, .source = 0x9130, .source_sub = 2},
        {0x2000, 1, 2, .access = RO, .source = 0x9130, .source_sub = 255},
    };
    check_each_refused(rows, COUNT(rows), IOP_ERROR_OBJECT_SOURCE);
}

static void a_variable_must_fit_its_type_and_its_context(void **state)
{
    (void)state;
    static const iop_object rows[] = {
        {0x2000, BYTE, IN(u16)},
        {0x2000, .type = IOP_INTEGER24, .access = RO, IN(octets)},
        {0x2000, BYTE, .offset = sizeof(variables), .size = 1},
        {0x2000, BYTE, .offset = 0xFFFF, .size = 1},
        {0x2000, 1, 3, BYTE, .offset = sizeof(variables) - 2, .size = 1},
        {0x2000, 1, 2, IOP_DOMAIN, RO, .size = 0x8000},
        {0x2000, .type = IOP_DOMAIN, .access = RO, .data = "no size"},
        {0x2000, .access = RO, .source = 0x9130, IN(i32)},
    };
    check_each_refused(rows, COUNT(rows), IOP_ERROR_OBJECT_SIZE);

    static const iop_object at_the_end[] = {
        {0x2000, 1, 2, BYTE, .offset = sizeof(variables) - 2, .size = 1}};
    setup *self = SETUP(at_the_end);
    assert_int_equal(bus_read(start(self), 0x2000, 2), 0x5A);
    self->table.context = NULL;
    assert_ptr_equal(refused(self, IOP_ERROR_OBJECT_SIZE).structure, at_the_end);
}

static void a_default_must_be_a_value_that_the_entry_takes(void **state)
{
    (void)state;
    static const iop_object rows[] = {
        {0x2000, BYTE, .initial = 256},
        {0x2000, BYTE, .initial = -1},
        {0x2000, .type = IOP_UNSIGNED8, .access = RW, IN(u8), .rules = &from_one},
        {0x2000, 4, 2, IOP_UNSIGNED16, RW | STORE, IN(words[0]), .rules = &from_one},
        {0x2000, .type = IOP_REAL32, .access = RW, IN(real), .initial = REAL_NAN},
        {0x2000, .type = IOP_VISIBLE_STRING, .access = RW, IN(text), .data = "7 bytes"},
        {0x2000, 1, 2, .access = RW | INITIAL, .source = 0x6132, .initial = 10},
    };
    check_each_refused(rows, COUNT(rows), IOP_ERROR_OBJECT_INITIAL);
}

static void tables_and_rules_are_checked_too(void **state)
{
    (void)state;
    static const iop_object_rules unsized = {.read = pass};
    check_last_row_refused(&(iop_object){0x2000, BYTE, .rules = &unsized}, 1,
                           IOP_ERROR_STRUCT_SIZE);

    static const iop_object rows[] = {{0x2000, BYTE}};
    setup *self = SETUP(rows);
    iop_object_table second = {.struct_size = sizeof second - 1};
    self->table.next = &second;
    assert_ptr_equal(refused(self, IOP_ERROR_STRUCT_SIZE).structure, &second);
    second = (iop_object_table){sizeof second, .object_count = 1};
    assert_ptr_equal(refused(self, IOP_ERROR_ARGUMENT).structure, &second);
    self->table.next = &self->table;
    assert_ptr_equal(refused(self, IOP_ERROR_ARGUMENT).structure, &self->table);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(rows_must_ascend_without_overlap),
        RIG_TEST(an_array_must_lie_within_sub_indices_1_to_255),
        RIG_TEST(a_type_must_be_known_and_fit_the_source),
        RIG_TEST(access_must_be_what_the_value_allows),
        RIG_TEST(a_source_must_be_an_entry_of_a_block),
        RIG_TEST(a_variable_must_fit_its_type_and_its_context),
        RIG_TEST(a_default_must_be_a_value_that_the_entry_takes),
        RIG_TEST(tables_and_rules_are_checked_too),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
