/* The objects of the inputs, the outputs and the device block, against their sources' lists. */
#include "station.h"
#include "support/shorthand.h"

#include <string.h>

enum {
    X = 0xF0,  /* all four types, with one decimal digit */
    X0 = 0xF1, /* all four types, with none */
    CHANNELS = 3,
    PDOS = 4
};

#define OPEN 2147483648.0

typedef struct object {
    uint16_t index;
    uint8_t type;
    uint8_t access;
    double at_start;
    const char *in_name;
} object;

/* clang-format off */
static const object objects[] = {
    {0x6100, X0,   RO | PDO,    0,     "field value"},
    {0x6103, X0,   SAVED,       0,     "delta of the field"},
    {0x6110, U16,  SAVED | PDO, 0,     "Sensor type"},
    {0x6112, U8,   SAVED | PDO, 1,     "Operating mode"},
    {0x6114, U32,  SAVED | PDO, 0,     "Sampling"},
    {0x6120, X0,   SAVED,       0,     "1, field"},
    {0x6121, X,    SAVED,       0,     "1, process"},
    {0x6122, X0,   SAVED,       1000,  "2, field"},
    {0x6123, X,    SAVED,       1,     "2, process"},
    {0x6124, X,    SAVED,       0,     "Input offset"},
    {0x6125, U32,  WO,          0,     "Autozero"},
    {0x6126, F32,  SAVED,       1,     "factor"},
    {0x6127, F32,  SAVED,       0,     "Scaling offset"},
    {0x6130, X,    RO | PDO,    0,     "process value"},
    {0x6131, U32,  SAVED,       0,     "Unit"},
    {0x6132, U8,   SAVED,       1,     "digits"},
    {0x6133, X,    SAVED,       0,     "delta of the process"},
    {0x6134, X,    SAVED,       -OPEN, "Lower"},
    {0x6135, X,    SAVED,       OPEN,  "Upper"},
    {0x6136, X,    SAVED,       0,     "Hysteresis"},
    {0x6138, X,    SAVED,       0,     "Tare"},
    {0x6139, U32,  WO,          0,     "Autotare"},
    {0x6140, X,    RO | PDO,    0,     "Net"},
    {0x6143, X,    SAVED,       0,     "delta of the net"},
    {0x6144, X,    SAVED,       -OPEN, "Lower"},
    {0x6145, X,    SAVED,       OPEN,  "Upper"},
    {0x6148, X,    SAVED,       -200,  "Span start"},
    {0x6149, X,    SAVED,       1800,  "Span end"},
    {0x6150, U8,   RO | PDO,    1,     "status"},
    {0x6160, U8,   WO | PDO,    0,     "control byte"},
    {0x6161, U8,   SAVED,       255,   "mask"},
    {0x61A0, U8,   SAVED,       0,     "Filter type"},
    {0x61A1, U8,   SAVED,       1,     "Filter constant"},

    {0x6300, X,    RW | PDO,    0,     "process value"},
    {0x6301, U32,  SAVED,       0,     "Unit"},
    {0x6302, U8,   SAVED,       1,     "digits"},
    {0x6303, U32,  SAVED,       0,     "Link"},
    {0x6310, U16,  SAVED,       12,    "type"},
    {0x6320, X,    SAVED,       0,     "1, process"},
    {0x6321, X0,   SAVED,       0,     "1, field"},
    {0x6322, X,    SAVED,       0,     "2, process"},
    {0x6323, X0,   SAVED,       0,     "2, field"},
    {0x6330, X0,   RW | PDO,    0,     "field value"},
    {0x6331, U32,  SAVED,       0xFD260000, "Unit"},
    {0x6332, U8,   CONST,       0,     "digits"},
    {0x6340, U8,   SAVED,       1,     "fault mode"},
    {0x6341, X0,   SAVED,       0,     "fault field"},

    {0x6F00, U32,  SAVED,       0,     "rate"},
    {0x6F01, BOOL, SAVED,       1,     "Channel enable"},
    {0x6F20, U8,   RO | PDO,    0,     "Life counter"},
    {0x6F50, X,    RW | PDO,    0,     "Received process"},
    {0x6F51, X,    RW | PDO,    0,     "Received alternate"},
    {0x6F52, U8,   RW | PDO,    0,     "Status"},
    {0x6F53, U8,   RW | PDO,    0,     "Status"},
    {0x6F60, BOOL, SAVED,       1,     "Transmission enable"},
};
/* clang-format on */

static const struct {
    uint8_t type;
    double most;
} views[] = {{F32, 0}, {I16, 32767}, {I24, 8388607}, {I32, 2147483647}};

static int64_t shown(const object *listed, unsigned view, double value)
{
    if (listed->type == F32 || (listed->type >= X && view == 0)) {
        return bits_of((float)value);
    }
    if (listed->type < X) {
        return (int64_t)value;
    }
    const double most = views[view].most;
    const double counts = listed->type == X ? value * 10 : value;
    if (counts > most) {
        return (int64_t)most;
    }
    return (int64_t)(counts < -most - 1 ? -most - 1 : counts);
}

static void check_entry(const object *listed, unsigned view, uint8_t sub)
{
    const uint16_t index = (uint16_t)(listed->index + 0x1000 * view);
    const int64_t at_start = shown(listed, view, listed->at_start);
    iop_entry entry = {.struct_size = sizeof entry};
    int64_t value = 0;
    assert_int_equal(iop_find_entry(station.device, index, sub, &entry), 0);
    assert_int_equal(entry.type, listed->type >= X ? views[view].type : listed->type);
    assert_int_equal(entry.access & ~IOP_HAS_INITIAL, listed->access);
    assert_int_equal(try_read(station.device, index, sub, &value),
                     (listed->access & RO) != 0 ? 0 : 0x06010001);
    assert_int_equal(value, at_start);
    if ((listed->access & WO) != 0) {
        assert_int_equal(entry.initial, at_start);
    } else {
        assert_refuses(index, sub, 0, 0x06010002);
    }
}

/* Returns how many entries the object has. */
static unsigned check_object(const object *listed, unsigned view)
{
    const uint16_t index = (uint16_t)(listed->index + 0x1000 * view);
    const unsigned elements = index == 0x6F00 ? PDOS : CHANNELS;
    const unsigned highest = index == 0x6F60 ? 0 : elements;
    char name[64];
    int64_t unused = 0;
    iop_entry_name(station.device, index, 0, name, sizeof name);
    if (strstr(name, listed->in_name) == NULL) {
        fail_msg("%04X is named '%s'", index, name);
    }
    if (highest != 0) {
        assert_entry(index, 0, highest);
    }
    for (unsigned sub = highest != 0 ? 1 : 0; sub <= highest; sub++) {
        check_entry(listed, view, (uint8_t)sub);
    }
    assert_int_equal(try_read(station.device, index, (uint8_t)(highest + 1), &unused), 0x06090011);
    return highest + 1;
}

static void the_dictionary_is_the_list_and_nothing_more(void **state)
{
    (void)state;
    start(CHANNELS);
    unsigned expected = 0;
    for (const object *listed = objects; listed < objects + COUNT(objects); listed++) {
        for (unsigned view = 0; view < (listed->type >= X ? 4 : 1); view++) {
            expected += check_object(listed, view);
        }
    }
    unsigned found = 0;
    for (iop_entry entry = {.struct_size = sizeof entry}; iop_next_entry(station.device, &entry);) {
        found++;
    }
    assert_int_equal(found, expected);
}

static void what_one_view_takes_all_four_show(void **state)
{
    (void)state;
    start(CHANNELS);
    for (const object *listed = objects; listed < objects + COUNT(objects); listed++) {
        for (unsigned view = 0; listed->type >= X && (listed->access & WO) != 0 && view < 4;
             view++) {
            const double value = (listed->index == 0x6149 ? 900 : 100) + view;
            put((uint16_t)(listed->index + 0x1000 * view), 2, shown(listed, view, value));
            for (unsigned other = 0; other < 4; other++) {
                const uint16_t index = (uint16_t)(listed->index + 0x1000 * other);
                assert_entry(index, 2, shown(listed, other, value));
                assert_entry(index, 3, shown(listed, other, listed->at_start));
            }
        }
    }
}

static void narrow_views_saturate_and_round_away_from_zero(void **state)
{
    (void)state;
    start(1);
    put(0x9124, 1, 8388608);
    assert_entry(0x7124, 1, 32767);
    assert_entry(0x8124, 1, 8388607);
    put(0x9124, 1, INT32_MIN);
    assert_entry(0x7124, 1, -32768);
    assert_entry(0x8124, 1, -8388608);
    assert_entry(0x9124, 1, INT32_MIN);
    put(0x6124, 1, bits_of(-0.25F));
    assert_entry(0x7124, 1, -3);
}

static void digits_change_no_physical_value(void **state)
{
    (void)state;
    start(2);
    feed(1, 1230);
    put(0x7124, 1, 5);
    put(0x6132, 1, 3);
    assert_input(0, 1730);
    assert_entry(0x7124, 1, 500);
    assert_entry(0x6130, 1, bits_of(1.73F));
    assert_entry(0x7100, 1, 1230);
    assert_entry(0x7149, 2, 18000);
    put(0x6132, 1, 9);
    assert_input(0, 1730000000);
}

static void values_that_can_never_be_valid_are_refused(void **state)
{
    (void)state;
    start(1);
    assert_refuses(0x6110, 1, 1, 0x06090030);
    assert_refuses(0x6112, 1, 2, 0x06090030);
    assert_refuses(0x61A0, 1, 3, 0x06090030);
    assert_refuses(0x6132, 1, 10, 0x06090031);
    assert_refuses(0x6302, 1, 10, 0x06090031);
    assert_refuses(0x6310, 1, 10, 0x06090030);
    assert_refuses(0x6340, 1, 2, 0x06090030);
    assert_refuses(0x6126, 1, bits_of(0.0F), 0x06090030);
    assert_refuses(0x6126, 1, bits_of(-0.0F), 0x06090030);
    assert_refuses(0x6126, 1, 0x7FC00000, 0x06090030);
    assert_refuses(0x6124, 1, 0x7F800000, 0x06090030);
    assert_refuses(0x6124, 1, bits_of(3e9F), 0x06090031);
    assert_refuses(0x6124, 1, bits_of(-3e9F), 0x06090032);
    const uint16_t never_negative[] = {0x7103, 0x7133, 0x7136, 0x7143};
    for (size_t i = 0; i < COUNT(never_negative); i++) {
        assert_refuses(never_negative[i], 1, -1, 0x06090032);
    }
}

static iop_abort write_all(uint16_t index, int16_t value, size_t size)
{
    const uint8_t bytes[4] = {(uint8_t)value, (uint8_t)((uint16_t)value >> 8)};
    const iop_abort foreseen = iop_check_write(station.device, index, 0xFE, bytes, size);
    assert_int_equal(iop_write(station.device, index, 0xFE, bytes, size), foreseen);
    return foreseen;
}

static void sub_index_fe_sets_every_channel_in_its_own_digits(void **state)
{
    (void)state;
    start(199);
    put(0x6132, 2, 2);
    assert_int_equal(write_all(0x7124, 150, 2), 0);
    for (uint8_t channel = 1; channel <= 199; channel++) {
        assert_entry(0x6124, channel, bits_of(channel == 2 ? 1.5F : 15.0F));
    }
    assert_int_equal(write_all(0x6F00, 800, 4), 0);
    assert_entry(0x6F00, PDOS, 800);
}

static void descriptions_tell_which_entries_sub_index_fe_reaches(void **state)
{
    (void)state;
    const uint8_t bytes[4] = {0};
    size_t reached = 0;
    start(3);
    for (iop_entry entry = {.struct_size = sizeof entry}; iop_next_entry(station.device, &entry);) {
        const iop_abort answer = iop_check_write(station.device, entry.index, 0xFE, bytes, 4);
        const bool is_reached = entry.sub != 0 && answer != 0x06090011 && answer != 0x06010002;
        assert_int_equal(entry.all_channels, is_reached);
        reached += is_reached;
    }
    assert_true(reached > 300);
}

static void sub_index_fe_sets_none_if_one_refuses(void **state)
{
    (void)state;
    start(3);
    put(0x7149, 3, 500);
    assert_int_equal(write_all(0x7148, 600, 2), 0x06090036);
    assert_entry(0x7148, 1, -2000);
    assert_int_equal(write_all(0x7148, 0, 1), 0x06070013);
    assert_int_equal(write_all(0x7130, 0, 2), 0x06010002);
    assert_int_equal(write_all(0x6F60, 0, 1), 0x06090011);
    assert_int_equal(write_all(0x6102, 0, 1), 0x06020000);
    int64_t unused = 0;
    assert_int_equal(try_read(station.device, 0x7148, 0xFE, &unused), 0x06090011);
    assert_refuses(0x7148, 0xFD, 0, 0x06090011);
}

static void sub_index_fe_reaches_a_vendors_views_and_channels(void **state)
{
    (void)state;
    static struct trims {
        int16_t each[3];
    } trims;
    static const iop_object rows[] = {
        {0x2000, 1, IOP_PER_CHANNEL, I16, RW, IOP_VARIABLE(struct trims, each[0])},
        {0x2001, 1, 3, I16, RW, IOP_VARIABLE(struct trims, each[0])},
        {0x2124, .access = RW, .source = 0x7124},
    };
    use_rows(rows);
    station.objects.context = &trims;
    station.objects.context_size = sizeof trims;
    start(3);
    assert_int_equal(write_all(0x2000, 7, 2), 0);
    assert_true(trims.each[0] == 7 && trims.each[2] == 7);
    assert_int_equal(write_all(0x2001, 8, 2), 0x06090011);
    assert_int_equal(write_all(0x2124, 9, 2), 0);
    assert_entry(0x7124, 3, 9);
}

static void every_stored_object_survives_a_power_cycle(void **state)
{
    (void)state;
    static const struct {
        uint16_t index;
        int64_t value;
    } codes[] = {{0x6110, PT100},      {0x6112, 0}, {0x6132, 1}, {0x6302, 1},
                 {0x6303, 0x71300110}, {0x61A0, 2}, {0x6340, 0}, {0x6310, LOOP_OUT},
                 {0x6F01, 0},          {0x6F60, 0}};
    int64_t written[COUNT(objects)];
    start(CHANNELS);
    for (size_t i = 0; i < COUNT(objects); i++) {
        written[i] = shown(&objects[i], 0, 20 + (double)i);
        for (size_t n = 0; n < COUNT(codes); n++) {
            written[i] = codes[n].index == objects[i].index ? codes[n].value : written[i];
        }
        if ((objects[i].access & IOP_STORED) != 0) {
            put(objects[i].index, objects[i].index == 0x6F60 ? 0 : 2, written[i]);
        }
    }
    power_cycle();
    for (size_t i = 0; i < COUNT(objects); i++) {
        if ((objects[i].access & IOP_STORED) != 0) {
            assert_entry(objects[i].index, objects[i].index == 0x6F60 ? 0 : 2, written[i]);
        }
    }
}

static void the_device_type_has_a_bit_for_each_block(void **state)
{
    (void)state;
    start(1);
    assert_int_equal(iop_device_type(station.device), 0x000A0194);
    station.config.measuring = NULL;
    start(1);
    assert_int_equal(iop_device_type(station.device), 0x00080194);
    station.config.actuators = NULL;
    start(1);
    assert_int_equal(iop_device_type(station.device), 0x00000194);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        STATION_TEST(the_dictionary_is_the_list_and_nothing_more),
        STATION_TEST(what_one_view_takes_all_four_show),
        STATION_TEST(narrow_views_saturate_and_round_away_from_zero),
        STATION_TEST(digits_change_no_physical_value),
        STATION_TEST(values_that_can_never_be_valid_are_refused),
        STATION_TEST(sub_index_fe_sets_every_channel_in_its_own_digits),
        STATION_TEST(descriptions_tell_which_entries_sub_index_fe_reaches),
        STATION_TEST(sub_index_fe_sets_none_if_one_refuses),
        STATION_TEST(sub_index_fe_reaches_a_vendors_views_and_channels),
        STATION_TEST(every_stored_object_survives_a_power_cycle),
        STATION_TEST(the_device_type_has_a_bit_for_each_block),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
