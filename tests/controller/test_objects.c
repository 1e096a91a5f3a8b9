/* The controller's objects, against the lists of their sources, and what they accept. */
#include "support/shorthand.h"
#include "zone.h"

#include <string.h>

enum {
    ALL_FOUR = 0xF0,
    CHANNELS = 3
};

#define SECOND      0x00030000
#define MILLISECOND 0xFD030000
#define MINUTE      0x00470000
#define CELSIUS     0x002D0000

/* The default of an x-object is that of its integers. */
static const struct object {
    uint16_t index;
    uint8_t type;
    uint8_t access;
    int32_t initial;
    int scale; /* of an x-object's integers */
    const char *in_name;
} objects[] = {
    /* clang-format off */
    {0x6400, ALL_FOUR, RO | PDO,    0,       10,  "Xeff"},
    {0x6401, ALL_FOUR, RO | PDO,    0,       10,  "Weff"},
    {0x6402, ALL_FOUR, SAVED | PDO, 0,       10,  "point W"},
    {0x6403, ALL_FOUR, SAVED | PDO, 0,       10,  "W2"},
    {0x6404, ALL_FOUR, SAVED,       -2000,   10,  "Lower set point"},
    {0x6405, ALL_FOUR, SAVED,       18000,   10,  "Upper set point"},
    {0x6406, U32,      SAVED,       CELSIUS, 0,   "Unit"},
    {0x6407, U8,       SAVED,       1,       0,   "digits"},
    {0x6410, I16,      RO | PDO,    0,       0,   "output Y"},
    {0x6412, I16,      SAVED | PDO, 0,       0,   "Manual output"},
    {0x6413, I16,      SAVED,       0,       0,   "Ymin"},
    {0x6414, I16,      SAVED,       1000,    0,   "Ymax"},
    {0x6420, BOOL,     SAVED | PDO, 0,       0,   "Second set point"},
    {0x6421, BOOL,     SAVED | PDO, 0,       0,   "Manual mode"},
    {0x6422, BOOL,     SAVED | PDO, 1,       0,   "off"},
    {0x6423, U8,       SAVED | PDO, 0,       0,   "mode"},
    {0x6424, BOOL,     RW | PDO,    0,       0,   "tuning"},
    {0x6425, U8,       RW | PDO,    1,       0,   "control byte"},
    {0x6426, U8,       SAVED,       0xFF,    0,   "mask"},
    {0x6427, U16,      RO | PDO,    1,       0,   "status word"},
    {0x6430, ALL_FOUR, SAVED,       0,       100, "pulse 1"},
    {0x6431, ALL_FOUR, SAVED,       0,       100, "pulse 2"},
    {0x6434, U32,      SAVED,       SECOND,  0,   "Unit"},
    {0x6435, U8,       SAVED,       2,       0,   "digits"},
    {0x6440, ALL_FOUR, SAVED,       0,       10,  "Neutral zone"},
    {0x6441, ALL_FOUR, SAVED,       0,       10,  "zone for cooling"},
    {0x6450, ALL_FOUR, SAVED,       30,      10,  "Xp1"},
    {0x6451, ALL_FOUR, SAVED,       30,      10,  "Xp2"},
    {0x6452, ALL_FOUR, SAVED,       1500,    10,  "Tn1"},
    {0x6453, ALL_FOUR, SAVED,       1500,    10,  "Tn2"},
    {0x6454, ALL_FOUR, SAVED,       0,       10,  "Tv1"},
    {0x6455, ALL_FOUR, SAVED,       0,       10,  "Tv2"},
    {0x6456, ALL_FOUR, SAVED,       10,      10,  "T1"},
    {0x6457, ALL_FOUR, SAVED,       10,      10,  "T2"},
    {0x6458, U32,      SAVED,       SECOND,  0,   "Unit"},
    {0x6459, U8,       SAVED,       1,       0,   "digits"},
    /* Ours, from the manual. */
    {0x5400, BOOL,     RO | PDO,    0,       0,   "Heating output"},
    {0x5401, BOOL,     RO | PDO,    0,       0,   "Cooling output"},
    {0x5402, U8,       RO,          0,       0,   "Heating outputs"},
    {0x5403, U8,       RO,          0,       0,   "Cooling outputs"},
    {0x5408, I32,      SAVED,       0,       0,   "rising"},
    {0x5409, I32,      SAVED,       0,       0,   "falling"},
    {0x540A, U8,       SAVED,       100,     0,   "weight"},
    {0x540B, BOOL,     SAVED,       0,       0,   "sensor fault"},
    {0x5410, BOOL,     SAVED,       0,       0,   "Soft start on"},
    {0x5411, I16,      SAVED,       300,     0,   "output limit"},
    {0x5412, I32,      SAVED,       1000,    0,   "start set point"},
    {0x5413, U16,      SAVED,       0,       0,   "hold"},
    /* clang-format on */
};

static void check_entry(const struct object *object, uint16_t index, uint8_t type)
{
    iop_entry entry = {.struct_size = sizeof entry};
    char name[64];
    assert_int_equal(iop_find_entry(zone.device, index, CHANNELS, &entry), IOP_ABORT_NONE);
    assert_int_equal(entry.type, type);
    assert_int_equal(entry.access & ~IOP_HAS_INITIAL, object->access);
    assert_int_equal(entry.highest_sub, CHANNELS);
    iop_entry_name(zone.device, index, 0, name, sizeof name);
    assert_non_null(strstr(name, object->in_name));
    if (type == IOP_REAL32) {
        assert_near(get_real(index) * object->scale, (double)object->initial, 0);
    } else {
        assert_int_equal(bus_read(zone.device, index, CHANNELS), object->initial);
        assert_true((object->access & IOP_WRITE) == 0 || entry.initial == object->initial);
    }
}

static void the_block_has_exactly_the_listed_objects(void **state)
{
    static const uint8_t four[] = {IOP_REAL32, IOP_INTEGER16, IOP_INTEGER24, IOP_INTEGER32};
    (void)state;
    start(CHANNELS);
    size_t listed = 0;
    for (const struct object *each = objects; each < objects + COUNT(objects); each++) {
        for (unsigned n = 0; n < (each->type == ALL_FOUR ? 4U : 1U); n++, listed++) {
            check_entry(each, (uint16_t)(each->index + 0x1000 * n),
                        each->type == ALL_FOUR ? four[n] : each->type);
        }
    }
    size_t found = 0;
    for (iop_entry entry = {.struct_size = sizeof entry}; iop_next_entry(zone.device, &entry);) {
        found += entry.sub == 0 && (entry.index & 0x0F00) == 0x0400;
    }
    assert_int_equal(found, listed);
    assert_int_equal(iop_device_type(zone.device), 0x00120194);
}

static void values_out_of_range_are_refused(void **state)
{
    static const struct {
        uint16_t index;
        iop_abort abort;
        int64_t value;
    } cases[] = {
        {0x7402, 0x06090031, 18001}, {0x7403, 0x06090032, -2001},
        {0x7404, 0x06090036, 18001}, {0x7405, 0x06090036, -2001},
        {0x6407, 0x06090031, 10},    {0x6412, 0x06090031, 1001},
        {0x6413, 0x06090032, -1001}, {0x6414, 0x06090031, 1001},
        {0x6414, 0x06090036, -1},    {0x6423, 0x06090030, 8},
        {0x7430, 0x06090032, -1},    {0x7440, 0x06090032, -1},
        {0x7450, 0x06090032, 0},     {0x7452, 0x06090032, -1},
        {0x7455, 0x06090032, -1},    {0x7456, 0x06090032, 0},
        {0x7457, 0x06090031, 10001}, {0x6458, 0x06090030, CELSIUS},
        {0x5408, 0x06090032, -1},    {0x540A, 0x06090031, 101},
        {0x5411, 0x06090032, -1},    {0x6402, 0x06090030, 0x7FC00000},
        {0x5411, 0x06090031, 1001},  {0x7400, 0x06010002, 0},
    };
    (void)state;
    start(1);
    for (size_t i = 0; i < COUNT(cases); i++) {
        const int64_t before = get(cases[i].index);
        assert_refuses(cases[i].index, cases[i].value, cases[i].abort);
        assert_int_equal(get(cases[i].index), before);
    }
    put(Y_MAX, 500);
    assert_refuses(Y_MIN, 501, 0x06090036);
}

static void digits_and_units_change_the_view_alone(void **state)
{
    (void)state;
    start_pid(2.5, 90, 0, 123.25);
    put(0x6407, 2);
    assert_int_equal(get(0x7402), 12325);
    assert_int_equal(get(0x8400), 10000);
    assert_int_equal(get(0x7450), 25);
    put(0x6458, MINUTE);
    assert_int_equal(get(0x7452), 15);
    put(0x7454, 2);
    put(0x6458, MILLISECOND);
    put(0x6459, 0);
    assert_int_equal(get(0x9454), 12000);
    assert_near(get_real(TN1), 90000, 0);
    put(0x6434, MILLISECOND);
    put(0x7430, 5000);
    put(0x6434, SECOND);
    assert_int_equal(get(0x7430), 5);
}

static void the_unit_is_that_of_the_input(void **state)
{
    (void)state;
    start(1);
    put(0x6131, IOP_UNIT_BAR);
    assert_int_equal(get(0x6406), IOP_UNIT_BAR);
    put(0x6406, IOP_UNIT_VOLT);
    power_cycle();
    assert_int_equal(get(0x6131), IOP_UNIT_VOLT);
    assert_int_equal(get(0x6406), IOP_UNIT_VOLT);
}

static void a_limit_takes_the_set_points_with_it(void **state)
{
    (void)state;
    start(1);
    put_real(W, 300);
    put_real(W_HIGHEST, 250);
    put_real(W_LOWEST, 40);
    assert_int_equal(get(0x7402), 2500);
    assert_int_equal(get(0x7403), 400);
    assert_int_equal(get(0x7401), 2500);
}

static void a_saved_set_loads_whatever_the_defaults_allow(void **state)
{
    (void)state;
    zone.input.span = (iop_range){0, 4000};
    start(1);
    put_real(W_HIGHEST, 900);
    put_real(W_LOWEST, 500);
    put_real(W, 850);
    put(Y_MIN, -800);
    put(Y_MAX, -200);
    put(Y_MANUAL, -300);
    put(CONTROL, 0x0C);
    power_cycle();
    assert_int_equal(get(0x7402), 8500);
    assert_int_equal(get(0x7403), 5000);
    assert_int_equal(get(0x7404), 5000);
    assert_int_equal(get(Y_MAX), -200);
    assert_int_equal(get(CONTROL), 0x0C);
    assert_int_equal(get(Y), -300);
}

static void sub_index_fe_sets_every_channel_or_none(void **state)
{
    (void)state;
    start(3);
    bus_write(zone.device, 0x7405, 3, 2000);
    assert_int_equal(iop_write(zone.device, 0x7402, 0xFE, "\xD1\x07", 2), 0x06090031);
    assert_int_equal(get(0x7402), 0);
    assert_int_equal(iop_write(zone.device, 0x7402, 0xFE, "\xD0\x07", 2), 0);
    assert_int_equal(bus_read(zone.device, 0x7402, 2), 2000);
}

static void a_wrong_configuration_names_its_field(void **state)
{
    static uint8_t memory[4096];
    iop_device *device = NULL;
    (void)state;
    zone.config.measuring = NULL;
    for (uint16_t count = 0; count <= 200; count += 200) {
        zone.controllers.channel_count = count;
        assert_int_equal(iop_device_init(memory, sizeof memory, &zone.config, NULL, &device, NULL),
                         IOP_ERROR_CONTROLLER_CHANNEL_COUNT);
    }
    zone.controllers.channel_count = 1;
    zone.controllers.mode = 8;
    assert_int_equal(iop_device_init(memory, sizeof memory, &zone.config, NULL, &device, NULL),
                     IOP_ERROR_CONTROLLER_MODE);
}

static void the_size_macro_is_safe_and_close(void **state)
{
    (void)state;
    zone.config.measuring = NULL;
    for (unsigned n = 0; n < 2 * 199; n++) {
        zone.controllers.channel_count = (uint16_t)(n / 2 + 1);
        zone.controllers.self_tuning = n % 2 == 1 ? iop_controller_self_tuning : NULL;
        const size_t promised = IOP_DEVICE_SIZE(IOP_CONTROLLERS_SIZE(n / 2 + 1, n % 2 == 1));
        assert_in_range(iop_device_size(&zone.config), promised * 9 / 10, promised);
    }
}

static void without_a_tuner_there_is_no_6424h(void **state)
{
    (void)state;
    zone.controllers.self_tuning = NULL;
    start_pid(1, 0, 0, 110);
    assert_int_equal(iop_write(zone.device, TUNE, 1, "\x01", 1), 0x06020000);
    put(CONTROL, 0x02);
    assert_int_equal(get(CONTROL), 0);
    assert_int_equal(get(Y), 500);
}

static void without_an_input_a_controller_takes_the_received_value(void **state)
{
    const iop_exchange_config exchange = {sizeof exchange, iop_cia404_exchange, 1, .digits = 1};
    (void)state;
    zone.config.measuring = NULL;
    zone.config.exchange = &exchange;
    start(2);
    put_real(TN1, 0);
    put_real(W, 20);
    put(OFF, 0);
    assert_int_equal(get(Y), 0);
    put(0x7F50, 50);
    put(0x6F52, 0);
    assert_int_equal(get(Y), 500); /* 15 in a band of 3 % of 1000 */
    put_real(W_LOWEST, 0);
    put_real(W_HIGHEST, 2000);
    assert_int_equal(get(Y), 250);
    put(0x6F52, 1);
    assert_int_equal(get(Y), 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ZONE_TEST(the_block_has_exactly_the_listed_objects),
        ZONE_TEST(values_out_of_range_are_refused),
        ZONE_TEST(digits_and_units_change_the_view_alone),
        ZONE_TEST(the_unit_is_that_of_the_input),
        ZONE_TEST(a_limit_takes_the_set_points_with_it),
        ZONE_TEST(a_saved_set_loads_whatever_the_defaults_allow),
        ZONE_TEST(sub_index_fe_sets_every_channel_or_none),
        ZONE_TEST(a_wrong_configuration_names_its_field),
        ZONE_TEST(the_size_macro_is_safe_and_close),
        ZONE_TEST(without_a_tuner_there_is_no_6424h),
        ZONE_TEST(without_an_input_a_controller_takes_the_received_value),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
