/* When alarms set and clear, and what their groups show. */
#include "alarm_rig.h"

static alarm_rig rig;

typedef struct step {
    int32_t value;
    bool is_set;
} step;

/* Alarm 1 of channel 1 has the level 100 and the hysteresis 10; its alternate input is 1000. */
static void follow(uint8_t type, const step *steps, size_t count)
{
    iop_device *device = alarm_rig_start(&rig, 2, 1);
    rig.samples[1] = 1000;
    bus_write(device, ALTERNATE_LINK, 1, IOP_LINK(PROCESS_VALUE, 2, 32));
    alarm_rig_arm(&rig, 1, 1, type, 100, 10);
    for (size_t i = 0; i < count; i++) {
        if (alarm_rig_try(&rig, steps[i].value) != steps[i].is_set) {
            fail_msg("type %u is wrong at step %zu", type, i);
        }
    }
}

#define FOLLOW(type, ...) follow(type, (step[]){__VA_ARGS__}, COUNT(((step[]){__VA_ARGS__})))

static void type_0_never_sets(void **state)
{
    (void)state;
    FOLLOW(0, {INT32_MIN, false}, {100, false}, {INT32_MAX, false});
}

static void type_2_sets_at_the_level_and_clears_below_the_hysteresis(void **state)
{
    (void)state;
    FOLLOW(2, {99, false}, {100, true}, {90, true}, {89, false}, {99, false}, {100, true});
}

static void type_3_sets_below_the_level_and_clears_at_the_hysteresis(void **state)
{
    (void)state;
    FOLLOW(3, {100, false}, {99, true}, {109, true}, {110, false}, {100, false}, {99, true});
}

static void type_4_is_type_2_on_the_difference(void **state)
{
    (void)state;
    FOLLOW(4, {1099, false}, {1100, true}, {1090, true}, {1089, false}, {800, false});
}

static void type_5_is_type_3_on_the_difference(void **state)
{
    (void)state;
    FOLLOW(5, {1100, false}, {1099, true}, {1109, true}, {1110, false}, {800, true});
}

static void type_6_sets_in_the_window_on_both_sides(void **state)
{
    (void)state;
    FOLLOW(6, {1101, false}, {1100, true}, {1110, true}, {1111, false}, {899, false}, {900, true},
           {890, true}, {889, false});
}

static void type_7_sets_outside_the_window_on_both_sides(void **state)
{
    (void)state;
    FOLLOW(7, {1100, false}, {1101, true}, {1091, true}, {1090, false}, {900, false}, {899, true},
           {909, true}, {1091, true}, {910, false});
}

static void type_1_follows_breaks_and_faults_of_the_linked_channel(void **state)
{
    (void)state;
    static const uint8_t faults[] = {IOP_INPUT_BREAK, 0, IOP_INPUT_FAULT, 0};
    iop_device *device = alarm_rig_start(&rig, 2, 1);
    bus_write(device, INPUT_LINK, 1, IOP_LINK(PROCESS_VALUE, 2, 32));
    bus_write(device, TYPE, 1, IOP_ALARM_SENSOR_FAULT);
    assert_int_equal(iop_report_input_fault(device, 1, IOP_INPUT_BREAK), IOP_OK);
    assert_false(alarm_rig_try(&rig, 0));
    for (size_t i = 0; i < COUNT(faults); i++) {
        assert_int_equal(iop_report_input_fault(device, 2, faults[i]), IOP_OK);
        assert_int_equal(alarm_rig_try(&rig, 0), faults[i] != 0);
    }
}

static void reset_and_overload_are_no_sensor_faults(void **state)
{
    (void)state;
    iop_device *device = alarm_rig_start(&rig, 1, 1);
    bus_write(device, TYPE, 1, IOP_ALARM_SENSOR_FAULT);
    assert_false(alarm_rig_try(&rig, INT32_MAX));
    bus_write(device, CONTROL, 1, IOP_CONTROL_ADC_ENABLE | IOP_CONTROL_RESET);
    assert_false(alarm_rig_try(&rig, 0));
}

static void differences_do_not_overflow(void **state)
{
    (void)state;
    iop_device *device = alarm_rig_start(&rig, 2, 1);
    bus_write(device, ALTERNATE_LINK, 1, IOP_LINK(PROCESS_VALUE, 2, 32));
    alarm_rig_arm(&rig, 1, 1, IOP_ALARM_DIFFERENCE_ABOVE, INT32_MAX, 0);
    rig.samples[1] = INT32_MIN;
    assert_true(alarm_rig_try(&rig, INT32_MAX));
    assert_false(alarm_rig_try(&rig, -2));

    /* L - H is -(2^32 - 1), the lowest difference that there is. */
    alarm_rig_arm(&rig, 1, 1, IOP_ALARM_DIFFERENCE_ABOVE, INT32_MIN, INT32_MAX);
    assert_true(alarm_rig_try(&rig, 0));
    rig.samples[1] = INT32_MAX;
    assert_true(alarm_rig_try(&rig, INT32_MIN));
}

static void unlinked_alternate_is_0(void **state)
{
    (void)state;
    alarm_rig_start(&rig, 1, 1);
    alarm_rig_arm(&rig, 1, 1, IOP_ALARM_OUT_OF_WINDOW, 5, 0);
    assert_false(alarm_rig_try(&rig, -5));
    assert_true(alarm_rig_try(&rig, -6));
}

static void unlinked_input_never_sets_and_needs_no_cycle(void **state)
{
    (void)state;
    iop_device *device = alarm_rig_start(&rig, 1, 1);
    bus_write(device, INPUT_LINK, 1, 0);
    for (unsigned type = IOP_ALARM_SENSOR_FAULT; type <= IOP_ALARM_OUT_OF_WINDOW; type++) {
        for (int32_t level = -1; level <= 1; level++) {
            alarm_rig_arm(&rig, 1, 1, (uint8_t)type, level, 0);
            assert_int_equal(alarm_rig_cycle(&rig, 1000, true), IOP_NEVER);
            assert_false(bus_read(device, STATE, 1));
        }
    }
}

static void invalid_input_keeps_the_state(void **state)
{
    (void)state;
    iop_device *device = alarm_rig_start(&rig, 1, 2);
    alarm_rig_arm(&rig, 1, 1, IOP_ALARM_ABOVE, 100, 0);
    alarm_rig_arm(&rig, 2, 1, IOP_ALARM_BELOW, 100, 0);
    alarm_rig_cycle(&rig, 1000, false);
    assert_int_equal(bus_read(device, STATES, 1), 0x00); /* before the first sample */
    assert_true(alarm_rig_try(&rig, 200));

    bus_write(device, CONTROL, 1, IOP_CONTROL_ADC_ENABLE | IOP_CONTROL_RESET);
    alarm_rig_try(&rig, 0);
    assert_int_equal(bus_read(device, PROCESS_VALUE, 1), 0);
    assert_int_equal(bus_read(device, STATES, 1), 0x01);

    bus_write(device, CONTROL, 1, IOP_CONTROL_ADC_ENABLE);
    alarm_rig_try(&rig, 0);
    assert_int_equal(bus_read(device, STATES, 1), 0x02);
}

static void invalid_alternate_holds_only_the_types_that_use_it(void **state)
{
    (void)state;
    iop_device *device = alarm_rig_start(&rig, 2, 2);
    assert_int_equal(iop_report_input_fault(device, 2, IOP_INPUT_BREAK), IOP_OK);
    for (unsigned alarm = 1; alarm <= 2; alarm++) {
        bus_write(device, of_alarm(alarm, ALTERNATE_LINK), 1, IOP_LINK(PROCESS_VALUE, 2, 32));
    }
    alarm_rig_arm(&rig, 1, 1, IOP_ALARM_ABOVE, 100, 0);
    alarm_rig_arm(&rig, 2, 1, IOP_ALARM_DIFFERENCE_ABOVE, 100, 0);
    alarm_rig_try(&rig, 200);
    assert_int_equal(bus_read(device, STATES, 1), 0x01);
    assert_int_equal(iop_report_input_fault(device, 2, 0), IOP_OK);
    alarm_rig_try(&rig, 200);
    assert_int_equal(bus_read(device, STATES, 1), 0x03);
}

static void value_beyond_its_range_is_still_compared(void **state)
{
    (void)state;
    iop_device *device = alarm_rig_start(&rig, 1, 1);
    alarm_rig_arm(&rig, 1, 1, IOP_ALARM_ABOVE, 2000000, 0);
    assert_true(alarm_rig_try(&rig, 2000000));
    assert_true(bus_read(device, STATUS, 1) & IOP_STATUS_OVERLOAD);
}

static void new_level_acts_without_a_new_sample(void **state)
{
    (void)state;
    iop_device *device = alarm_rig_start(&rig, 1, 1);
    alarm_rig_arm(&rig, 1, 1, IOP_ALARM_ABOVE, 100, 0);
    assert_false(alarm_rig_try(&rig, 50));
    bus_write(device, LEVEL, 1, 50);
    alarm_rig_cycle(&rig, 0, false);
    assert_true(bus_read(device, STATE, 1));
}

static void link_to_a_variable_is_polled_every_millisecond(void **state)
{
    (void)state;
    iop_device *device = alarm_rig_start(&rig, 1, 1);
    alarm_rig_arm(&rig, 1, 1, IOP_ALARM_ABOVE, 100, 0);
    assert_int_equal(alarm_rig_cycle(&rig, 0, true), IOP_NEVER);
    bus_write(device, INPUT_LINK, 1, IOP_LINK(VENDOR_SIGNED, 0, 32));
    assert_int_equal(alarm_rig_cycle(&rig, 0, false), 1000);
    rig.vendor.signed_value = 100;
    alarm_rig_cycle(&rig, 1000, false);
    assert_true(bus_read(device, STATE, 1));
    bus_write(device, TYPE, 1, IOP_ALARM_OFF);
    assert_int_equal(alarm_rig_cycle(&rig, 0, false), IOP_NEVER);
}

static void linked_real_is_rounded_and_may_be_huge(void **state)
{
    (void)state;
    static const struct {
        float value;
        bool is_set;
    } steps[] = {{100.4F, false}, {100.5F, true}, {0, false}, {3e38F, true}, {-3e38F, true}};
    iop_device *device = alarm_rig_start(&rig, 1, 1);
    bus_write(device, ALTERNATE_LINK, 1, IOP_LINK(VENDOR_REAL, 0, 32));
    alarm_rig_arm(&rig, 1, 1, IOP_ALARM_OUT_OF_WINDOW, 100, 0);
    for (size_t i = 0; i < COUNT(steps); i++) {
        rig.vendor.real_value = steps[i].value;
        assert_int_equal(alarm_rig_try(&rig, 0), steps[i].is_set);
    }
}

static void assert_summaries(bool any, bool all, unsigned or_states, unsigned and_states)
{
    alarm_rig_cycle(&rig, 1000, true);
    assert_int_equal(bus_read(rig.device, ANY, 0), any);
    assert_int_equal(bus_read(rig.device, ALL, 0), all);
    assert_int_equal(bus_read(rig.device, OR_STATES, 0), or_states);
    assert_int_equal(bus_read(rig.device, AND_STATES, 0), and_states);

    uint8_t image[IOP_EUROMAP75_INPUT_SIZE(128)];
    iop_euromap75_pack(rig.device, image, sizeof image);
    assert_int_equal(image[1], (any ? 0x01 : 0) | (all ? 0x02 : 0));
}

static void groups_join_armed_alarms_across_channels(void **state)
{
    (void)state;
    iop_device *device = alarm_rig_start(&rig, 3, 1);
    for (uint8_t channel = 1; channel <= 3; channel++) {
        bus_write(device, OR_GROUP, channel, 1);
        bus_write(device, AND_GROUP, channel, 8);
    }
    assert_summaries(false, false, 0x00, 0x00);
    alarm_rig_arm(&rig, 1, 1, IOP_ALARM_ABOVE, 0, 0);
    assert_summaries(true, true, 0x01, 0x80);
    alarm_rig_arm(&rig, 1, 2, IOP_ALARM_ABOVE, 1, 0);
    assert_summaries(true, false, 0x01, 0x00);
    bus_write(device, AND_GROUP, 2, 0);
    bus_write(device, OR_GROUP, 1, 3);
    assert_summaries(true, false, 0x04, 0x80);
    rig.samples[1] = 1;
    assert_summaries(true, true, 0x05, 0x80);
}

static void all_1024_alarms_work_and_count(void **state)
{
    (void)state;
    iop_device *device = alarm_rig_start(&rig, 128, 8);
    for (uint8_t channel = 1; channel <= 128; channel++) {
        rig.samples[channel - 1] = channel % 9;
        for (unsigned alarm = 1; alarm <= 8; alarm++) {
            alarm_rig_arm(&rig, alarm, channel, IOP_ALARM_ABOVE, (int32_t)alarm, 0);
            bus_write(device, of_alarm(alarm, OR_GROUP), channel, 2);
            bus_write(device, of_alarm(alarm, AND_GROUP), channel, 7);
        }
    }
    assert_summaries(true, false, 0x02, 0x00);
    for (uint8_t channel = 1; channel <= 128; channel++) {
        assert_int_equal(bus_read(device, STATES, channel), (1 << channel % 9) - 1);
        rig.samples[channel - 1] = 8;
    }
    assert_summaries(true, true, 0x02, 0x40);
    rig.samples[127] = 7;
    assert_summaries(true, false, 0x02, 0x00);
}

static void changed_hook_names_each_changed_state_once(void **state)
{
    (void)state;
    iop_device *device = alarm_rig_start(&rig, 3, 8);
    alarm_rig_arm(&rig, 8, 3, IOP_ALARM_ABOVE, 100, 0);
    bus_write(device, of_alarm(8, OR_GROUP), 3, 1);
    alarm_rig_cycle(&rig, 1000, true);
    assert_int_equal(rig.news_count, 0);
    for (int32_t value = 100; value >= 0; value -= 100) {
        rig.samples[2] = value;
        alarm_rig_cycle(&rig, 1000, true);
        assert_int_equal(rig.news_count, 5);
        assert_int_equal(alarm_rig_news(&rig, 0x657D, 3), 1);
        assert_int_equal(alarm_rig_news(&rig, STATES, 3), 1);
        assert_int_equal(alarm_rig_news(&rig, ANY, 0), 1);
        assert_int_equal(alarm_rig_news(&rig, ALL, 0), 1);
        assert_int_equal(alarm_rig_news(&rig, OR_STATES, 0), 1);
        alarm_rig_cycle(&rig, 1000, true);
        assert_int_equal(rig.news_count, 0);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(type_0_never_sets),
        RIG_TEST(type_2_sets_at_the_level_and_clears_below_the_hysteresis),
        RIG_TEST(type_3_sets_below_the_level_and_clears_at_the_hysteresis),
        RIG_TEST(type_4_is_type_2_on_the_difference),
        RIG_TEST(type_5_is_type_3_on_the_difference),
        RIG_TEST(type_6_sets_in_the_window_on_both_sides),
        RIG_TEST(type_7_sets_outside_the_window_on_both_sides),
        RIG_TEST(type_1_follows_breaks_and_faults_of_the_linked_channel),
        RIG_TEST(reset_and_overload_are_no_sensor_faults),
        RIG_TEST(differences_do_not_overflow),
        RIG_TEST(unlinked_alternate_is_0),
        RIG_TEST(unlinked_input_never_sets_and_needs_no_cycle),
        RIG_TEST(invalid_input_keeps_the_state),
        RIG_TEST(invalid_alternate_holds_only_the_types_that_use_it),
        RIG_TEST(value_beyond_its_range_is_still_compared),
        RIG_TEST(new_level_acts_without_a_new_sample),
        RIG_TEST(link_to_a_variable_is_polled_every_millisecond),
        RIG_TEST(linked_real_is_rounded_and_may_be_huge),
        RIG_TEST(groups_join_armed_alarms_across_channels),
        RIG_TEST(all_1024_alarms_work_and_count),
        RIG_TEST(changed_hook_names_each_changed_state_once),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
