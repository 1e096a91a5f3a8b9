/* The dictionary against the object lists of the two documents. */
#include "bench.h"
#include "support/shorthand.h"

#include <string.h>

enum {
    EACH = -1,    /* as a sub-index: one for each channel */
    CHANNELS = -2 /* as a value: how many there are */
};

typedef struct object {
    uint16_t index;
    int16_t sub;
    uint8_t type;
    uint8_t access;
    int64_t at_start; /* of a string or domain, its length */
    const char *in_name;
} object;

/* clang-format off */
static const object v12_objects[] = {
    {0x6E00, 0,    U32,    CONST,    0x0102014B, "profile"},
    {0x61E0, 0,    U8,     CONST,    CHANNELS,   "Number of channels"},
    {0x9130, EACH, I32,    RO | PDO, 0,          "Process value"},
    {0x61E1, EACH, U32,    CONST,    0xF018020F, "Sensor type list"},
    {0x6110, EACH, U16,    RW | PDO, PIEZO,      "Sensor type"},
    {0x61E2, EACH, U8,     RO | PDO, 0,          "Detected sensor type"},
    {0x9126, EACH, I32,    RO | PDO, 0,          "sensitivity"},
    {0x6131, EACH, U32,    RW | PDO, 0xF4254E00, "Unit"},
    {0x6132, EACH, U8,     RW | PDO, 3,          "Decimal digits"},
    {0x61E3, EACH, U8,     RW | PDO, 1,          "Selected measuring range"},
    {0x6152, EACH, U16,    RO | PDO, 0x0011,     "Status word"},
    {0x6162, EACH, U16,    RW | PDO, 0x0010,     "Control word"},
    {0x611E, EACH, U32,    CONST,    125000,     "Time until"},
    {0x61E4, EACH, DOMAIN, RO,       35,         "Supported measuring ranges"},
    {0},
};

static const object v11_objects[] = {
    {0x6E00, 0,    U32,    RO,       0x0100014B, "profile"},
    {0x6E08, 0,    TEXT,   RO,       4,          "Device name"},
    {0x6E09, 0,    TEXT,   RO,       3,          "Hardware version"},
    {0x6E0A, 0,    TEXT,   RO,       5,          "Software version"},
    {0x6E01, 0,    TEXT,   RO,       5,          "Manufacturer"},
    {0x6E02, 0,    TEXT,   RO,       9,          "category"},
    {0x6E03, 0,    TEXT,   RO,       6,          "Serial number"},
    {0x6E04, 0,    TEXT,   RO,       10,         "Calibration date"},
    {0x6E40, 0,    U8,     CONST,    3,          "Address table"},
    {0x6E40, 1,    U32,    RW,       0x0A000001, "IP address"},
    {0x6E40, 2,    U32,    RW,       0xFFFFFF00, "Subnet mask"},
    {0x6E40, 3,    OCTETS, RO,       6,          "MAC address"},
    {0x61E0, 0,    U8,     RO,       CHANNELS,   "Number of channels"},
    {0x9130, EACH, I32,    RO | PDO, 0,          "Process value"},
    {0x61E1, EACH, U32,    RO,       0xF018020F, "Sensor type list"},
    {0x6110, EACH, U8,     RW | PDO, PIEZO,      "Sensor type"},
    {0x61E2, EACH, U8,     RO | PDO, 0,          "Detected sensor type"},
    {0x9126, EACH, I32,    RO | PDO, 0,          "sensitivity"},
    {0x6132, EACH, U8,     RO | PDO, 3,          "Decimal digits"},
    {0x61E3, EACH, U8,     RW | PDO, 1,          "measuring range"},
    {0x6150, EACH, U16,    RO | PDO, 0x0011,     "Status word"},
    {0x6160, EACH, U16,    RW | PDO, 0x0010,     "Control word"},
    {0x6114, EACH, U32,    RO,       125000,     "Time until"},
    {0x61E4, EACH, DOMAIN, RO,       35,         "measuring ranges"},
    {0},
};
/* clang-format on */

static const object *objects(void)
{
    return bench.is_v11 ? v11_objects : v12_objects;
}

static void start_whole_device(uint16_t channel_count)
{
    bench.pattern[0].sensitivity_unit = 0xF4254E00;
    bench.pattern[0].sensitivity_digits = 3;
    bench.pattern[0].conversion_ns = 125000;
    bench.config.identity = bench.is_v11 ? &bench.identity : NULL;
    start(channel_count);
}

static void check_mapping(const object *expected, const iop_entry *entry)
{
    const uint32_t link = IOP_LINK(entry->index, entry->sub, entry->size * 8 % 256);
    const uint8_t direction = (expected->access & IOP_WRITE) != 0 ? IOP_TO_DEVICE : IOP_FROM_DEVICE;
    assert_int_equal(iop_map_check(bench.device, direction, &link, 1, SIZE_MAX, NULL),
                     (expected->access & PDO) != 0 ? 0 : 0x06040041);
}

static void check_entry(const object *expected, uint8_t sub)
{
    const uint16_t index = expected->index;
    const int64_t at_start =
        expected->at_start == CHANNELS ? bench.amplifier.channel_count : expected->at_start;
    const bool writable = (expected->access & IOP_WRITE) != 0;
    iop_entry entry = {.struct_size = sizeof entry};
    assert_int_equal(iop_find_entry(bench.device, index, sub, &entry), 0);
    assert_int_equal(entry.type, expected->type);
    assert_int_equal(entry.access & (RW | CONST | PDO), expected->access);
    if (expected->type >= TEXT) {
        assert_int_equal(entry.size, at_start);
    } else {
        assert_int_equal(bus_read(bench.device, index, sub), at_start);
    }
    if (writable || expected->access == CONST) {
        assert_true((entry.access & IOP_HAS_INITIAL) != 0);
        assert_int_equal(entry.initial, at_start);
    }
    assert_int_equal(try_write(bench.device, index, sub, at_start), writable ? 0 : 0x06010002);
    check_mapping(expected, &entry);
}

/* Returns how many entries the object has. */
static unsigned check_array(const object *expected)
{
    const uint8_t count = (uint8_t)bench.amplifier.channel_count;
    int64_t unused = 0;
    check_entry(&(object){expected->index, 0, U8, CONST, CHANNELS, NULL}, 0);
    for (uint8_t sub = 1; sub <= count; sub++) {
        check_entry(expected, sub);
    }
    assert_int_equal(try_read(bench.device, expected->index, (uint8_t)(count + 1), &unused),
                     0x06090011);
    return count + 1U;
}

static void check_dictionary(uint16_t channel_count)
{
    start_whole_device(channel_count);
    unsigned listed = 0;
    for (const object *expected = objects(); expected->index != 0; expected++) {
        if (expected->sub == EACH) {
            listed += check_array(expected);
        } else {
            check_entry(expected, (uint8_t)expected->sub);
            listed++;
        }
    }
    unsigned found = 0;
    for (iop_entry entry = {.struct_size = sizeof entry}; iop_next_entry(bench.device, &entry);) {
        found++;
    }
    assert_int_equal(found, listed);
}

static void one_channel_has_the_listed_entries(void **state)
{
    (void)state;
    check_dictionary(1);
}

static void eight_channels_have_the_listed_entries(void **state)
{
    (void)state;
    check_dictionary(8);
}

static void the_most_channels_have_the_listed_entries(void **state)
{
    (void)state;
    check_dictionary(128);
}

static void no_other_index_answers(void **state)
{
    (void)state;
    start_whole_device(2);
    for (uint32_t index = 0; index <= UINT16_MAX; index++) {
        const object *listed = objects();
        while (listed->index != 0 && listed->index != index) {
            listed++;
        }
        assert_int_equal(iop_read(bench.device, (uint16_t)index, 0, 0, NULL, 0, NULL),
                         listed->index != 0 ? 0 : 0x06020000);
    }
}

static void objects_have_their_names_and_kinds(void **state)
{
    (void)state;
    start_whole_device(2);
    for (const object *expected = objects(); expected->index != 0; expected++) {
        const uint8_t sub = expected->sub == EACH ? 0 : (uint8_t)expected->sub;
        const int single = expected->index == 0x6E40 ? IOP_RECORD : IOP_VAR;
        char name[64];
        iop_entry entry = {.struct_size = sizeof entry};
        iop_entry_name(bench.device, expected->index, sub, name, sizeof name);
        assert_non_null(strstr(name, expected->in_name));
        assert_int_equal(iop_find_entry(bench.device, expected->index, sub, &entry), 0);
        assert_int_equal(entry.object_code, expected->sub == EACH ? IOP_ARRAY : single);
    }
}

static void profile_word_and_device_type_tell_of_alarms(void **state)
{
    (void)state;
    start(1);
    assert_int_equal(iop_device_type(bench.device), 0x00020194);
    bench.config.alarms = &bench.alarms;
    start(1);
    assert_int_equal(bus_read(bench.device, 0x6E00, 0), bench.is_v11 ? 0x0100034B : 0x0102034B);
    assert_int_equal(iop_device_type(bench.device), 0x00220194);
}

static void channels_repeat_the_pattern(void **state)
{
    (void)state;
    bench.amplifier.pattern_count = 3;
    bench.pattern[1].sensor = TYPE_K;
    bench.pattern[2].range = 2;
    bench.pattern[2].control = 0;
    start(8);
    for (uint8_t channel = 1; channel <= 8; channel++) {
        assert_int_equal(bus_read(bench.device, 0x6110, channel),
                         channel % 3 == 2 ? TYPE_K : PIEZO);
        assert_int_equal(bus_read(bench.device, 0x61E3, channel), channel % 3 == 0 ? 2 : 1);
        assert_int_equal(status(channel), channel % 3 == 0 ? INVALID : INVALID | ENABLE);
    }
}

static void unit_and_digits_do_not_scale_any_value(void **state)
{
    (void)state;
    start(1);
    iop_amplifier_report_sensitivity(bench.device, 1, 9400);
    assert_int_equal(try_write(bench.device, 0x6132, 1, 9), bench.is_v11 ? 0x06010002 : 0);
    assert_int_equal(try_write(bench.device, 0x6132, 1, 10),
                     bench.is_v11 ? 0x06010002 : 0x06090031);
    assert_int_equal(try_write(bench.device, 0x6131, 1, 0x03220000), bench.is_v11 ? 0x06020000 : 0);
    measure(1234);
    assert_int_equal(bus_read(bench.device, 0x6132, 1), bench.is_v11 ? 0 : 9);
    assert_int_equal(bus_read(bench.device, 0x9126, 1), 9400);
    assert_int_equal(value(1), 1234);
}

static void settings_are_saved_but_the_control_word_is_not(void **state)
{
    (void)state;
    uint8_t image[256];
    size_t size = 0;
    start(2);
    bus_write(bench.device, 0x6110, 1, TYPE_N);
    bus_write(bench.device, 0x61E3, 2, 2);
    control(1, SIMULATION);
    if (!bench.is_v11) {
        bus_write(bench.device, 0x6131, 2, 0x03220000);
        bus_write(bench.device, 0x6132, 2, 5);
    }
    assert_int_equal(iop_save(bench.device, 0, 0xFFFF, image, sizeof image, &size), IOP_OK);

    start(2);
    assert_int_equal(iop_load(bench.device, 0, 0xFFFF, image, size, NULL), IOP_OK);
    pass(0);
    assert_calls("select 1 04/1; select 2 4C/2; ");
    assert_int_equal(bus_read(bench.device, bench.control_index, 1), ENABLE);
    if (!bench.is_v11) {
        assert_int_equal(bus_read(bench.device, 0x6131, 2), 0x03220000);
        assert_int_equal(bus_read(bench.device, 0x6132, 2), 5);
    }
    iop_restore_defaults(bench.device, 0, 0xFFFF);
    pass(0);
    assert_calls("select 1 4C/1; select 2 4C/1; ");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        BENCH_TEST(one_channel_has_the_listed_entries),
        BENCH_TEST(eight_channels_have_the_listed_entries),
        BENCH_TEST(the_most_channels_have_the_listed_entries),
        BENCH_TEST(no_other_index_answers),
        BENCH_TEST(objects_have_their_names_and_kinds),
        BENCH_TEST(profile_word_and_device_type_tell_of_alarms),
        BENCH_TEST(channels_repeat_the_pattern),
        BENCH_TEST(unit_and_digits_do_not_scale_any_value),
        BENCH_TEST(settings_are_saved_but_the_control_word_is_not),
    };
    return RUN_IN_BOTH_VERSIONS(tests);
}
