/* The product as firmware runs it: its dictionary, its switches and its timing. */
#include "support/rig.h"
#include "support/shorthand.h"

#include <ecan7015/ecan7015.h>

#include <string.h>

static ecan7015 product;
static unsigned conversions[ECAN7015_CHANNELS + 1];
static uint8_t last_sensors[ECAN7015_CHANNELS + 1];

static uint8_t measure(void *context, unsigned channel, uint8_t sensor, int32_t *value)
{
    (void)context;
    conversions[channel]++;
    last_sensors[channel] = sensor;
    *value = (int32_t)channel * 100;
    return 0;
}

static iop_can_frame last_frame;

static bool send(void *context, const iop_can_frame *frame)
{
    (void)context;
    last_frame = *frame;
    return true;
}

/* In the static memory that the header asks for. */
static bool power_up(uint8_t address, uint8_t bit_rate)
{
    static const iop_canopen_driver driver = {sizeof driver, .send = send};
    static uint8_t device_memory[ECAN7015_DEVICE_SIZE];
    static uint8_t node_memory[ECAN7015_NODE_SIZE];
    memset(conversions, 0, sizeof conversions);
    if (!ecan7015_configure(&product, &(ecan7015_board){address, bit_rate, .measure = measure})) {
        return false;
    }
    assert_int_equal(iop_device_init(device_memory, sizeof device_memory, &product.device_config,
                                     NULL, &product.device, NULL),
                     IOP_OK);
    assert_int_equal(iop_canopen_init(node_memory, sizeof node_memory, product.device,
                                      &product.node_config, &driver, &product.node, NULL),
                     IOP_OK);
    ecan7015_process(&product, 0);
    return true;
}

enum {
    VAR = IOP_VAR,
    ARRAY = IOP_ARRAY,
    RECORD = IOP_RECORD,
    NODE = 0x7F,
    NONE = -1
};

typedef struct listed {
    uint16_t index;
    uint8_t first_sub;
    uint8_t last_sub;
    uint8_t object_code;
    uint8_t type;
    uint8_t access;
    int64_t initial;
    const char *text;
} listed;

#define NUMBER(value) value, NULL
#define STRING(value) NONE, value

/* Chapter 9. It prints 4 at 1801h:00, and 5 for the last sub-index of 6401h. */
/* clang-format off */
static const listed manual[] = {
    {0x1000, 0, 0, VAR,    U32,  RO, NUMBER(0x00040191)},
    {0x1001, 0, 0, VAR,    U8,   RO, NUMBER(0)},
    {0x1002, 0, 0, VAR,    U32,  RO, NUMBER(0)},
    {0x1003, 0, 0, ARRAY,  U8,   RW, NUMBER(0)},
    {0x1003, 1, 1, ARRAY,  U32,  RO, NUMBER(0)},
    {0x1005, 0, 0, VAR,    U32,  RW, NUMBER(0x80)},
    {0x1006, 0, 0, VAR,    U32,  RW, NUMBER(0)},
    {0x1007, 0, 0, VAR,    U32,  RW, NUMBER(0)},
    {0x1008, 0, 0, VAR,    TEXT, RO, STRING("ECAN 7015")},
    {0x1009, 0, 0, VAR,    TEXT, RO, STRING("1.00")},
    {0x100A, 0, 0, VAR,    TEXT, RO, STRING("2.10")},
    {0x1010, 0, 0, ARRAY,  U8,   RO, NUMBER(1)},
    {0x1010, 1, 1, ARRAY,  U32,  RW, NUMBER(0)},
    {0x1011, 0, 0, ARRAY,  U8,   RO, NUMBER(1)},
    {0x1011, 1, 1, ARRAY,  U32,  RW, NUMBER(0)},
    {0x1014, 0, 0, VAR,    U32,  RW, NUMBER(NODE + 0x80)},
    {0x1015, 0, 0, VAR,    U32,  RW, NUMBER(0)},
    {0x1016, 0, 0, ARRAY,  U8,   RO, NUMBER(1)},
    {0x1016, 1, 1, ARRAY,  U32,  RW, NUMBER(0)},
    {0x1017, 0, 0, VAR,    U16,  RW, NUMBER(0)},
    {0x1018, 0, 0, RECORD, U8,   RO, NUMBER(4)},
    {0x1018, 1, 1, RECORD, U32,  RO, NUMBER(0x3CD)},
    {0x1018, 2, 2, RECORD, U32,  RO, NUMBER(3)},
    {0x1018, 3, 4, RECORD, U32,  RO, NUMBER(0)},
    {0x1029, 0, 0, ARRAY,  U8,   RO, NUMBER(1)},
    {0x1029, 1, 1, ARRAY,  U8,   RW, NUMBER(0)},
    {0x1200, 0, 0, ARRAY,  U8,   RO, NUMBER(2)},
    {0x1200, 1, 1, ARRAY,  U32,  RO, NUMBER(NODE + 0x600)},
    {0x1200, 2, 2, ARRAY,  U32,  RO, NUMBER(NODE + 0x580)},
    {0x1801, 0, 0, RECORD, U8,   RO, NUMBER(5)},
    {0x1801, 1, 1, RECORD, U32,  RW, NUMBER(NODE + 0x280)},
    {0x1801, 2, 2, RECORD, U8,   RW, NUMBER(0xFF)},
    {0x1801, 3, 3, RECORD, U16,  RW, NUMBER(0)},
    {0x1801, 5, 5, RECORD, U16,  RW, NUMBER(0)},
    {0x1A01, 0, 0, ARRAY,  U8,   RW, NUMBER(4)},
    {0x1A01, 1, 1, ARRAY,  U32,  RW, NUMBER(0x64010110)},
    {0x1A01, 2, 2, ARRAY,  U32,  RW, NUMBER(0x64010210)},
    {0x1A01, 3, 3, ARRAY,  U32,  RW, NUMBER(0x64010310)},
    {0x1A01, 4, 4, ARRAY,  U32,  RW, NUMBER(0x64010410)},
    {0x1F80, 0, 0, VAR,    U32,  RW, NUMBER(0)},
    {0x2101, 0, 0, VAR,    U8,   RO, NUMBER(0x7F)},
    {0x2102, 0, 0, VAR,    U8,   RO, NUMBER(3)},
    {0x2107, 0, 0, ARRAY,  U8,   RO, NUMBER(4)},
    {0x2107, 1, 4, ARRAY,  U8,   RW, NUMBER(7)},
    {0x6401, 0, 0, ARRAY,  U8,   RO, NUMBER(4)},
    {0x6401, 1, 4, ARRAY,  I16,  RO, NUMBER(NONE)},
    {0x6423, 0, 0, VAR,    U8,   RW, NUMBER(0)},
    {0x6424, 0, 0, ARRAY,  U8,   RO, NUMBER(4)},
    {0x6424, 1, 4, ARRAY,  I16,  RW, NUMBER(0)},
    {0x6425, 0, 0, ARRAY,  U8,   RO, NUMBER(4)},
    {0x6425, 1, 4, ARRAY,  I16,  RW, NUMBER(0)},
    {0x6426, 0, 0, ARRAY,  U8,   RO, NUMBER(4)},
    {0x6426, 1, 4, ARRAY,  I16,  RW, NUMBER(10)},
};
/* clang-format on */

static void assert_as_listed(const iop_entry *entry, const listed *row)
{
    assert_int_equal(entry->object_code, row->object_code);
    assert_int_equal(entry->type, row->type);
    assert_int_equal(entry->access & RW, row->access);
    assert_int_equal((entry->access & IOP_MAPPABLE) != 0, row->index == 0x6401 && entry->sub != 0);
    assert_true(iop_entry_name(product.device, entry->index, 0, NULL, 0) != 0);
    if (row->text != NULL) {
        char text[16] = "";
        assert_int_equal(iop_read(product.device, row->index, 0, 0, text, sizeof text, NULL), 0);
        assert_string_equal(text, row->text);
    } else if (row->initial != NONE) {
        const int64_t node_id = (entry->access & IOP_PLUS_NODE_ID) != 0 ? NODE : 0;
        assert_true((entry->access & IOP_HAS_INITIAL) != 0);
        assert_int_equal(entry->initial + node_id, row->initial);
        assert_int_equal(bus_read(product.device, entry->index, entry->sub), row->initial);
    }
}

static void dictionary_is_that_of_the_manual(void **state)
{
    (void)state;
    assert_true(power_up(ECAN7015_FACTORY_ADDRESS, ECAN7015_FACTORY_BIT_RATE));
    ecan7015_name_objects(&product);
    iop_entry entry = {.struct_size = sizeof entry};
    for (const listed *row = manual; row < manual + COUNT(manual); row++) {
        for (unsigned sub = row->first_sub; sub <= row->last_sub; sub++) {
            assert_true(iop_next_entry(product.device, &entry));
            assert_int_equal(IOP_LINK(entry.index, entry.sub, 0), IOP_LINK(row->index, sub, 0));
            assert_as_listed(&entry, row);
        }
    }
    assert_false(iop_next_entry(product.device, &entry));
}

static void no_other_index_answers_a_master(void **state)
{
    (void)state;
    assert_true(power_up(1, 0));
    const listed *row = manual;
    for (uint32_t index = 0; index <= UINT16_MAX; index++) {
        while (row < manual + COUNT(manual) - 1 && row->index < index) {
            row++;
        }
        assert_int_equal(iop_read(product.device, (uint16_t)index, 0, 0, NULL, 0, NULL),
                         row->index == index ? IOP_ABORT_NONE : IOP_ABORT_NO_OBJECT);
    }
}

static void switches_show_in_the_dictionary(void **state)
{
    (void)state;
    assert_true(power_up(1, 7));
    assert_int_equal(bus_read(product.device, 0x2101, 0), 1);
    assert_int_equal(bus_read(product.device, 0x2102, 0), 7);
    assert_int_equal(bus_read(product.device, 0x1801, 1), 0x281);
    assert_int_equal(ecan7015_error_led(&product, false), ECAN7015_LED_OFF);
}

static void invalid_switches_make_the_red_led_blink(void **state)
{
    (void)state;
    static const uint8_t settings[][2] = {{0, 3}, {128, 3}, {127, 8}};
    for (size_t n = 0; n < COUNT(settings); n++) {
        assert_false(power_up(settings[n][0], settings[n][1]));
        assert_int_equal(ecan7015_error_led(&product, false), ECAN7015_LED_BLINKING);
        assert_int_equal(ecan7015_run_led(&product), ECAN7015_LED_OFF);
    }
}

static void first_tpdo_carries_measures(void **state)
{
    (void)state;
    assert_true(power_up(5, 3));
    assert_int_equal(last_frame.id, 0x285);
    assert_int_equal(last_frame.size, 8);
    assert_memory_equal(last_frame.data, "\x64\x00\xC8\x00\x2C\x01\x90\x01", 8);
}

static void converter_gets_each_used_channel_with_its_sensor(void **state)
{
    (void)state;
    assert_true(power_up(1, 3));
    bus_write(product.device, 0x2107, 2, 8);
    bus_write(product.device, 0x2107, 3, 0);
    for (unsigned ms = 0; ms < 1000; ms++) {
        ecan7015_process(&product, 1000);
    }
    assert_memory_equal(conversions + 1, ((unsigned[]){26, 26, 1, 26}), 4 * sizeof(unsigned));
    assert_int_equal(last_sensors[1], 7);
    assert_int_equal(last_sensors[2], 8);
}

static void sleeping_firmware_is_woken_on_the_grid_of_40_ms(void **state)
{
    (void)state;
    assert_true(power_up(1, 3));
    assert_int_equal(ecan7015_process(&product, 15000), 25000);
    assert_int_equal(ecan7015_process(&product, 25000), 40000);
    assert_int_equal(ecan7015_process(&product, 130000), 30000);
    assert_int_equal(conversions[1], 3);
    /* 170 000 + 4 294 967 295 µs are 17 295 past a multiple of 40 000. */
    assert_int_equal(ecan7015_process(&product, UINT32_MAX), 22705);
    bus_write(product.device, 0x1017, 0, 7);
    assert_int_equal(ecan7015_process(&product, 0), 7000);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(dictionary_is_that_of_the_manual),
        cmocka_unit_test(no_other_index_answers_a_master),
        cmocka_unit_test(switches_show_in_the_dictionary),
        cmocka_unit_test(invalid_switches_make_the_red_led_blink),
        cmocka_unit_test(first_tpdo_carries_measures),
        cmocka_unit_test(converter_gets_each_used_channel_with_its_sensor),
        cmocka_unit_test(sleeping_firmware_is_woken_on_the_grid_of_40_ms),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
