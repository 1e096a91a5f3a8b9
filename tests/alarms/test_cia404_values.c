/* What the alarms of CiA 404 compare: physical values, in four types, linked or written. */
#include "alarm_rig.h"
#include "support/real.h"

#include <string.h>

enum {
    REAL_LEVEL = 0x650A,
    SHORT_LEVEL = 0x750A,
    SCALING_FIELD_2 = 0x9122
};

static alarm_rig rig;

/* Two channels whose samples count thousandths, shown with one and with two digits. */
static iop_device *start_with_digits(void)
{
    iop_device *device = alarm_rig_start_404(&rig, 2, 2);
    bus_write(device, SCALING_FIELD_2, 1, 1000);
    bus_write(device, SCALING_FIELD_2, 2, 1000);
    bus_write(device, DIGITS, 1, 1);
    bus_write(device, DIGITS, 2, 2);
    return device;
}

static void level_is_one_value_in_four_types(void **state)
{
    (void)state;
    iop_device *device = start_with_digits();
    bus_write(device, REAL_LEVEL, 1, bits_of(-12.25F));
    assert_int_equal(bus_read(device, SHORT_LEVEL, 1), -123);
    assert_int_equal(bus_read(device, 0x850A, 1), -123);
    bus_write(device, LEVEL, 1, 100005);
    assert_int_equal(bus_read(device, REAL_LEVEL, 1), bits_of(10000.5F));
    assert_int_equal(bus_read(device, SHORT_LEVEL, 1), INT16_MAX);
    assert_int_equal(bus_read(device, 0x850A, 1), 100005);
}

static void new_digits_move_no_level(void **state)
{
    (void)state;
    iop_device *device = start_with_digits();
    alarm_rig_arm(&rig, 1, 1, IOP_ALARM_ABOVE, 505, 10);
    bus_write(device, DIGITS, 1, 3);
    assert_int_equal(bus_read(device, LEVEL, 1), 50500);
    assert_int_equal(bus_read(device, HYSTERESIS, 1), 1000);
    assert_false(alarm_rig_try(&rig, 50499));
    assert_true(alarm_rig_try(&rig, 50500));
    assert_true(alarm_rig_try(&rig, 49500));
    assert_false(alarm_rig_try(&rig, 49499));
}

static void digits_are_those_of_the_linked_value_or_else_of_the_own_channel(void **state)
{
    (void)state;
    static const struct {
        uint32_t link;
        int64_t shown;
    } cases[] = {
        {0x91300120, 70},  {0x71300210, 700}, {0x61300220, 700}, /* also through the Real32 */
        {0x21300210, 700},                                       /* and a vendor's view */
        {0x91000220, 7},                                         /* a field value has none */
        {0x20000020, 7},   {0x61500208, 7},                      /* nor has a plain integer */
        {0, 70},           {0x61270220, 70},                     /* no link; no integer type */
        {0x950A0120, 70},  {0x951A0220, 70},                     /* the alarms' own */
    };
    static const uint16_t values[] = {LEVEL, HYSTERESIS, ALTERNATE};
    iop_device *device = start_with_digits();
    for (const uint16_t *index = values; index < values + COUNT(values); index++) {
        bus_write(device, (uint16_t)(*index - 0x3000), 1, bits_of(7));
        for (size_t i = 0; i < COUNT(cases); i++) {
            bus_write(device, INPUT_LINK, 1, cases[i].link);
            assert_int_equal(bus_read(device, *index, 1), cases[i].shown);
        }
    }
}

static void controllers_time_has_the_digits_that_it_would_need_in_seconds(void **state)
{
    (void)state;
    static const struct {
        uint32_t unit;
        uint8_t digits;
        int64_t shown;
    } cases[] = {
        {0x00030000, 1, 20},                                 /* seconds */
        {0xFD030000, 1, 20000}, {0xFD030000, 8, 2000000000}, /* milliseconds */
        {0x00470000, 3, 20},    {0x00470000, 1, 2},          /* minutes */
    };
    static const iop_controllers_config controllers = {sizeof controllers, iop_cia404_controllers,
                                                       .channel_count = 1};
    alarm_rig_configure_404(&rig, 1, 1);
    rig.config.controllers = &controllers;
    iop_device *device = alarm_rig_power_up(&rig);
    bus_write(device, REAL_LEVEL, 1, bits_of(2));
    bus_write(device, INPUT_LINK, 1, 0x94520120);
    for (size_t i = 0; i < COUNT(cases); i++) {
        bus_write(device, 0x6458, 1, cases[i].unit);
        bus_write(device, 0x6459, 1, cases[i].digits);
        assert_int_equal(bus_read(device, LEVEL, 1), cases[i].shown);
    }
    bus_write(device, INPUT_LINK, 1, 0x74500110); /* a band is in tenths */
    assert_int_equal(bus_read(device, LEVEL, 1), 20);
}

static void link_to_any_type_compares_the_unrounded_and_unsaturated_value(void **state)
{
    (void)state;
    static const uint32_t links[] = {0x61300120, 0x71300110, 0x81300118, 0x91300120, 0x21300110};
    for (size_t i = 0; i < COUNT(links); i++) {
        bus_write(start_with_digits(), INPUT_LINK, 1, links[i]);
        alarm_rig_arm(&rig, 1, 1, IOP_ALARM_ABOVE, 20000000, 0);
        assert_false(alarm_rig_try(&rig, 1999999999));
        assert_true(alarm_rig_try(&rig, 2000000000));
        assert_int_equal(alarm_rig_cycle(&rig, 0, false), IOP_NEVER);
    }
}

static void difference_of_channels_with_other_digits_is_physical(void **state)
{
    (void)state;
    bus_write(start_with_digits(), ALTERNATE_LINK, 1, 0x71300210);
    alarm_rig_arm(&rig, 1, 1, IOP_ALARM_DIFFERENCE_ABOVE, 50, 0);
    rig.samples[1] = 20000;
    assert_false(alarm_rig_try(&rig, 24999));
    assert_true(alarm_rig_try(&rig, 25000));
}

static bool state_after_a_poll(void)
{
    assert_int_equal(alarm_rig_cycle(&rig, 1000, false), 1000);
    return bus_read(rig.device, STATE, 1) != 0;
}

static void plain_integer_has_no_digits_and_is_polled(void **state)
{
    (void)state;
    bus_write(start_with_digits(), INPUT_LINK, 1, IOP_LINK(VENDOR_SIGNED, 0, 32));
    alarm_rig_arm(&rig, 1, 1, IOP_ALARM_ABOVE, 6, 0);
    rig.vendor.signed_value = 5;
    assert_false(state_after_a_poll());
    rig.vendor.signed_value = 6;
    assert_true(state_after_a_poll());
    assert_int_equal(bus_read(rig.device, INPUT, 1), 6);
}

static void plain_real_keeps_its_fraction_and_nan_is_invalid(void **state)
{
    (void)state;
    static const struct {
        uint32_t bits;
        bool is_set;
    } steps[] = {
        {0x40AFFFFF, false}, {0x40B00000, true},                      /* just below 5.5, and 5.5 */
        {0xFFC00000, true},                                           /* NaN */
        {0xFF800000, false}, {0x7FC00000, false}, {0x7F7FFFFF, true}, /* -inf, NaN, the largest */
    };
    bus_write(start_with_digits(), INPUT_LINK, 1, IOP_LINK(VENDOR_REAL, 0, 32));
    alarm_rig_arm(&rig, 1, 1, IOP_ALARM_ABOVE, 55, 0);
    for (size_t i = 0; i < COUNT(steps); i++) {
        memcpy(&rig.vendor.real_value, &steps[i].bits, sizeof steps[i].bits);
        assert_int_equal(state_after_a_poll(), steps[i].is_set);
    }
}

static void input_shows_the_linked_value_and_without_a_link_the_written_one(void **state)
{
    (void)state;
    iop_device *device = start_with_digits();
    alarm_rig_arm(&rig, 1, 1, IOP_ALARM_ABOVE, 500, 0);
    bus_write(device, INPUT, 1, 777);
    assert_false(alarm_rig_try(&rig, 12300));
    assert_int_equal(bus_read(device, INPUT, 1), 123);
    assert_int_equal(bus_read(device, of_alarm(2, INPUT), 1), 123);
    bus_write(device, INPUT_LINK, 1, 0);
    assert_true(alarm_rig_try(&rig, 12300));
    assert_int_equal(bus_read(device, INPUT, 1), 777);
}

static void unlinked_input_never_sets_until_it_is_written(void **state)
{
    (void)state;
    iop_device *device = alarm_rig_start_404(&rig, 1, 1);
    bus_write(device, INPUT_LINK, 1, 0);
    bus_write(device, FAULT_MODE, 1, 1);
    bus_write(device, FAULT_STATE, 1, 1);
    alarm_rig_arm(&rig, 1, 1, IOP_ALARM_BELOW, 10, 0);
    assert_false(alarm_rig_try(&rig, 0));
    bus_write(device, INPUT, 1, 9);
    assert_true(alarm_rig_try(&rig, 0));
    assert_int_equal(iop_notify(device, IOP_BUS_RESET), IOP_OK);
    assert_false(alarm_rig_try(&rig, 0));
    assert_int_equal(bus_read(device, INPUT, 1), 0);
}

static void unlinked_alternate_is_the_written_one(void **state)
{
    (void)state;
    iop_device *device = alarm_rig_start_404(&rig, 2, 1);
    bus_write(device, ALTERNATE, 1, 200);
    alarm_rig_arm(&rig, 1, 1, IOP_ALARM_IN_WINDOW, 5, 0);
    assert_false(alarm_rig_try(&rig, 194));
    assert_true(alarm_rig_try(&rig, 195));
    bus_write(device, ALTERNATE_LINK, 1, 0x91300220);
    assert_false(alarm_rig_try(&rig, 195));
    assert_int_equal(bus_read(device, ALTERNATE, 1), 200);
}

static void only_an_alternate_may_be_linked_to_an_alarms_input(void **state)
{
    (void)state;
    iop_device *device = alarm_rig_start_404(&rig, 2, 2);
    assert_int_equal(try_write(device, INPUT_LINK, 1, 0x95000120), IOP_ABORT_INVALID);
    assert_int_equal(try_write(device, INPUT_LINK, 1, 0x65100200), IOP_ABORT_INVALID);
    bus_write(device, ALTERNATE_LINK, 1, 0x95100220);
    alarm_rig_arm(&rig, 1, 1, IOP_ALARM_DIFFERENCE_ABOVE, 10, 0);
    rig.samples[1] = 30;
    assert_false(alarm_rig_try(&rig, 39));
    assert_true(alarm_rig_try(&rig, 40));
}

static void device_of_alarms_alone_compares_what_a_pdo_brings(void **state)
{
    (void)state;
    alarm_rig_configure_404(&rig, 2, 1);
    rig.config = (iop_config){sizeof rig.config, .alarms = &rig.alarms};
    iop_device *device = alarm_rig_power_up(&rig);
    iop_map *map = rig_map(device, IOP_TO_DEVICE, (const uint32_t[]){0x75000210}, 1);
    assert_int_equal(iop_device_type(device), 0x00200194);
    assert_int_equal(bus_read(device, INPUT_LINK, 2), 0);
    bus_write(device, REAL_LEVEL, 2, bits_of(99.5F));
    bus_write(device, TYPE, 2, IOP_ALARM_ABOVE);
    for (uint8_t value = 98; value <= 101; value++) {
        assert_int_equal(iop_map_unpack(map, (const uint8_t[]){value, 0}, 2), IOP_ABORT_NONE);
        alarm_rig_cycle(&rig, 0, false);
        assert_int_equal(bus_read(device, STATE, 2), value >= 100);
    }
}

static void value_outside_its_span_is_compared_and_is_a_sensor_fault(void **state)
{
    (void)state;
    iop_device *device = alarm_rig_start_404(&rig, 1, 3);
    bus_write(device, SPAN_START, 1, 0);
    bus_write(device, SPAN_END, 1, 400);
    alarm_rig_arm(&rig, 1, 1, IOP_ALARM_ABOVE, 450, 0);
    alarm_rig_arm(&rig, 2, 1, IOP_ALARM_BELOW, -10, 0);
    alarm_rig_arm(&rig, 3, 1, IOP_ALARM_SENSOR_FAULT, 0, 0);
    static const int32_t steps[][2] = {{400, 0}, {401, 4}, {450, 5}, {-1, 4}, {-11, 6}, {0, 0}};
    for (size_t i = 0; i < COUNT(steps); i++) {
        (void)alarm_rig_try(&rig, steps[i][0]);
        assert_int_equal(bus_read(device, STATES, 1), steps[i][1]);
    }
}

static void setting_of_a_broken_channel_stays_valid(void **state)
{
    (void)state;
    iop_device *device = alarm_rig_start_404(&rig, 2, 1);
    bus_write(device, SPAN_END, 2, 400);
    bus_write(device, ALTERNATE_LINK, 1, IOP_LINK(SPAN_END, 2, 32));
    assert_int_equal(iop_report_input_fault(device, 2, IOP_INPUT_BREAK), IOP_OK);
    alarm_rig_arm(&rig, 1, 1, IOP_ALARM_DIFFERENCE_ABOVE, -10, 0);
    assert_false(alarm_rig_try(&rig, 389));
    assert_true(alarm_rig_try(&rig, 390));
}

static void bad_settings_are_refused_and_change_nothing(void **state)
{
    (void)state;
    static const struct {
        uint16_t index;
        int32_t value;
        iop_abort abort;
    } cases[] = {
        {TYPE, 8, IOP_ABORT_TOO_HIGH},
        {OR_GROUP, 9, IOP_ABORT_TOO_HIGH},
        {FAULT_MODE, 2, IOP_ABORT_INVALID},
        {HYSTERESIS, -1, IOP_ABORT_TOO_LOW},
        {0x650B, INT32_MIN + 0x3A83126F, IOP_ABORT_TOO_LOW}, /* -0.001 */
        {REAL_LEVEL, 0x7FC00000, IOP_ABORT_INVALID},         /* NaN */
        {REAL_LEVEL, 0x4F000001, IOP_ABORT_TOO_HIGH},        /* just above 2^31 */
        {ALTERNATE_LINK, 0x71300120, IOP_ABORT_INVALID},
    };
    iop_device *device = alarm_rig_start_404(&rig, 2, 16);
    for (size_t i = 0; i < COUNT(cases); i++) {
        const uint16_t index = of_alarm(16, cases[i].index);
        assert_int_equal(try_write(device, index, 2, cases[i].value), cases[i].abort);
        assert_int_equal(bus_read(device, index, 2), 0);
    }
}

static void write_to_all_channels_takes_the_digits_of_each(void **state)
{
    (void)state;
    iop_device *device = start_with_digits();
    assert_int_equal(iop_write(device, SHORT_LEVEL, 0xFE, (const uint8_t[]){250, 0}, 2),
                     IOP_ABORT_NONE);
    assert_int_equal(bus_read(device, REAL_LEVEL, 1), bits_of(25));
    assert_int_equal(bus_read(device, REAL_LEVEL, 2), bits_of(2.5F));
}

static void settings_survive_save_and_load_but_the_input_does_not(void **state)
{
    (void)state;
    static const int32_t settings[][2] = {
        {INPUT_LINK, 0},   {ALTERNATE, -7},     {ALTERNATE_LINK, 0x71300110},
        {FAULT_MODE, 1},   {FAULT_STATE, 1},    {TYPE, 7},
        {ACTION, 3},       {LEVEL, 2000000001}, {HYSTERESIS, 3},
        {OR_GROUP, 8},     {DELAY, 1500},       {INVERTED, 1},
        {STARTS_QUIET, 1},
    };
    iop_device *device = start_with_digits();
    bus_write(device, of_alarm(2, INPUT), 2, 5);
    for (size_t i = 0; i < COUNT(settings); i++) {
        bus_write(device, of_alarm(2, (unsigned)settings[i][0]), 2, settings[i][1]);
    }
    rig_save(device);
    device = alarm_rig_start_404(&rig, 3, 16);
    rig_load(device);
    for (size_t i = 0; i < COUNT(settings); i++) {
        assert_int_equal(bus_read(device, of_alarm(2, (unsigned)settings[i][0]), 2),
                         settings[i][1]);
    }
    assert_int_equal(bus_read(device, of_alarm(2, INPUT), 2), 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(level_is_one_value_in_four_types),
        RIG_TEST(new_digits_move_no_level),
        RIG_TEST(digits_are_those_of_the_linked_value_or_else_of_the_own_channel),
        RIG_TEST(controllers_time_has_the_digits_that_it_would_need_in_seconds),
        RIG_TEST(link_to_any_type_compares_the_unrounded_and_unsaturated_value),
        RIG_TEST(difference_of_channels_with_other_digits_is_physical),
        RIG_TEST(plain_integer_has_no_digits_and_is_polled),
        RIG_TEST(plain_real_keeps_its_fraction_and_nan_is_invalid),
        RIG_TEST(input_shows_the_linked_value_and_without_a_link_the_written_one),
        RIG_TEST(unlinked_input_never_sets_until_it_is_written),
        RIG_TEST(unlinked_alternate_is_the_written_one),
        RIG_TEST(only_an_alternate_may_be_linked_to_an_alarms_input),
        RIG_TEST(device_of_alarms_alone_compares_what_a_pdo_brings),
        RIG_TEST(value_outside_its_span_is_compared_and_is_a_sensor_fault),
        RIG_TEST(setting_of_a_broken_channel_stays_valid),
        RIG_TEST(bad_settings_are_refused_and_change_nothing),
        RIG_TEST(write_to_all_channels_takes_the_digits_of_each),
        RIG_TEST(settings_survive_save_and_load_but_the_input_does_not),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
