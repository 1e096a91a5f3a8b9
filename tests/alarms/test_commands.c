/* Resets, the snapshot and stored parameters. */
#include "alarm_rig.h"

static alarm_rig rig;

/* Lifts all inputs over the level, then lets them sink to where only hysteresis holds an alarm. */
static void set_and_hold(void)
{
    for (int32_t value = 100; value >= 95; value -= 5) {
        rig.samples[0] = value;
        rig.samples[1] = value;
        alarm_rig_cycle(&rig, 1000, true);
    }
}

static iop_device *start_held(void)
{
    alarm_rig_start(&rig, 2, 8);
    for (unsigned alarm = 1; alarm <= 8; alarm++) {
        alarm_rig_arm(&rig, alarm, 1, IOP_ALARM_ABOVE, 100, 10);
        alarm_rig_arm(&rig, alarm, 2, IOP_ALARM_ABOVE, 100, 10);
    }
    set_and_hold();
    return rig.device;
}

/* At once, and after the next cycle too. */
static void assert_states(unsigned first, unsigned second)
{
    for (int i = 0; i < 2; i++) {
        assert_int_equal(bus_read(rig.device, STATES, 1), first);
        assert_int_equal(bus_read(rig.device, STATES, 2), second);
        alarm_rig_cycle(&rig, 1000, true);
    }
}

/* Resets */

static void each_kind_of_reset_clears_just_its_alarms(void **state)
{
    (void)state;
    iop_device *device = start_held();
    bus_write(device, of_alarm(3, RESET), 2, 0);
    bus_write(device, RESETS, 1, 0);
    bus_write(device, RESET_ALL, 0, 0);
    assert_states(0xFF, 0xFF);
    bus_write(device, of_alarm(3, RESET), 2, 0x80);
    assert_states(0xFF, 0xFB);
    bus_write(device, RESETS, 1, 0x81);
    assert_states(0x7E, 0xFB);
    bus_write(device, RESET_ALL, 0, 1);
    assert_states(0x00, 0x00);
}

static void alarm_whose_cause_remains_sets_again_without_news(void **state)
{
    (void)state;
    iop_device *device = start_held();
    assert_true(alarm_rig_try(&rig, 100));
    bus_write(device, RESET, 1, 1);
    assert_false(bus_read(device, STATE, 1));
    alarm_rig_cycle(&rig, 0, false);
    assert_true(bus_read(device, STATE, 1));
    assert_int_equal(rig.news_count, 0);
}

static void of_all_settings_only_a_new_type_clears(void **state)
{
    (void)state;
    iop_device *device = start_held();
    alarm_rig_arm(&rig, 1, 1, IOP_ALARM_ABOVE, 101, 11);
    bus_write(device, INPUT_LINK, 1, IOP_LINK(PROCESS_VALUE, 2, 32));
    assert_states(0xFF, 0xFF);
    bus_write(device, TYPE, 1, IOP_ALARM_DIFFERENCE_ABOVE);
    assert_states(0xFE, 0xFF);
}

static void request_resets_every_time(void **state)
{
    (void)state;
    iop_device *device = start_held();
    for (int i = 0; i < 2; i++) {
        bus_write(device, RESETS, 1, 0x01);
        assert_states(0xFE, 0xFF);
        bus_write(device, RESET_ALL, 0, 1);
        assert_states(0x00, 0x00);
        set_and_hold();
    }
}

static void mapped_resets_act_on_rising_edges(void **state)
{
    (void)state;
    static const uint32_t entries[] = {IOP_LINK(RESETS, 1, 8), IOP_LINK(RESET_ALL, 0, 1)};
    static const struct {
        uint8_t image[2];
        uint8_t states[2];
    } steps[] = {
        {{0x01, 0}, {0xFE, 0xFF}}, {{0x01, 0}, {0xFF, 0xFF}}, {{0x03, 0}, {0xFD, 0xFF}},
        {{0x02, 0}, {0xFF, 0xFF}}, {{0x03, 0}, {0xFE, 0xFF}}, {{0x00, 1}, {0x00, 0x00}},
        {{0x00, 1}, {0xFF, 0xFF}}, {{0x00, 0}, {0xFF, 0xFF}}, {{0x00, 1}, {0x00, 0x00}},
    };
    const iop_map *map = rig_map(start_held(), IOP_TO_DEVICE, entries, COUNT(entries));
    for (size_t i = 0; i < COUNT(steps); i++) {
        assert_int_equal(iop_map_unpack(map, steps[i].image, 2), IOP_ABORT_NONE);
        assert_states(steps[i].states[0], steps[i].states[1]);
        set_and_hold();
    }
}

/* The snapshot */

static iop_device *start_watching(void)
{
    alarm_rig_start(&rig, 2, 2);
    alarm_rig_arm(&rig, 1, 1, IOP_ALARM_ABOVE, 100, 0);
    return rig.device;
}

static void assert_snapshot(int32_t value, int32_t time_us)
{
    assert_int_equal(bus_read(rig.device, SNAPSHOT_VALUE, 1), value);
    assert_int_equal(bus_read(rig.device, SNAPSHOT_TIME, 1), time_us);
}

static void trigger_at(int32_t value)
{
    bus_write(rig.device, TRIGGER, 0, 1);
    alarm_rig_try(&rig, value);
}

static void snapshot_keeps_every_input_of_the_next_cycle(void **state)
{
    (void)state;
    iop_device *device = start_watching();
    bus_write(device, of_alarm(2, INPUT_LINK), 2, IOP_LINK(VENDOR_UNSIGNED, 0, 32));
    bus_write(device, TRIGGER, 0, 0);
    alarm_rig_try(&rig, 5);
    assert_snapshot(0, 0);
    rig.samples[1] = -7;
    rig.vendor.unsigned_value = UINT32_MAX;
    trigger_at(6);
    alarm_rig_try(&rig, 8);
    assert_snapshot(6, 0);
    assert_int_equal(bus_read(device, SNAPSHOT_VALUE, 2), -7);
    assert_int_equal(bus_read(device, of_alarm(2, SNAPSHOT_VALUE), 2), INT32_MAX);
}

static void snapshot_time_runs_to_the_first_setting(void **state)
{
    (void)state;
    start_watching();
    trigger_at(1);
    alarm_rig_cycle(&rig, 234, false);
    alarm_rig_try(&rig, 100);
    assert_snapshot(1, 1234);
    alarm_rig_try(&rig, 0);
    alarm_rig_try(&rig, 100);
    assert_snapshot(1, 1234);
}

static void snapshot_time_is_negative_if_the_alarm_came_first(void **state)
{
    (void)state;
    start_watching();
    alarm_rig_try(&rig, 100);
    alarm_rig_try(&rig, 0);
    assert_snapshot(0, 0);
    trigger_at(1);
    assert_snapshot(1, -2000);
    trigger_at(2);
    assert_snapshot(2, -3000);
}

static void snapshot_time_saturates_both_ways(void **state)
{
    (void)state;
    start_watching();
    trigger_at(1);
    alarm_rig_cycle(&rig, UINT32_MAX, false);
    alarm_rig_try(&rig, 100);
    assert_snapshot(1, INT32_MAX);
    alarm_rig_cycle(&rig, UINT32_MAX, false);
    trigger_at(2);
    assert_snapshot(2, INT32_MIN);
}

static void only_the_general_reset_deletes_the_snapshot(void **state)
{
    (void)state;
    iop_device *device = start_watching();
    trigger_at(1);
    alarm_rig_try(&rig, 100);
    bus_write(device, RESET, 1, 1);
    assert_snapshot(1, 0);
    alarm_rig_try(&rig, 100);
    assert_snapshot(1, 2000);

    bus_write(device, TRIGGER, 0, 1);
    bus_write(device, RESET_ALL, 0, 1);
    assert_snapshot(0, 0);
    alarm_rig_try(&rig, 100);
    assert_snapshot(0, 0);
}

static void default_image_triggers_and_resets_on_rising_edges(void **state)
{
    (void)state;
    static const struct {
        uint8_t bits;
        int32_t snapshot;
    } steps[] = {{0x02, 1}, {0x02, 1}, {0x03, 0}, {0x01, 0}, {0x03, 5},
                 {0x03, 5}, {0x00, 5}, {0x03, 8}, {0x00, 8}, {0x01, 0}};
    iop_device *device = start_watching();
    for (size_t i = 0; i < COUNT(steps); i++) {
        const uint8_t image[] = {1, steps[i].bits,     IOP_CONTROL_ADC_ENABLE, 0,
                                 1, IOP_SENSOR_VOLTAGE};
        assert_int_equal(iop_euromap75_unpack(device, image, sizeof image), IOP_ABORT_NONE);
        alarm_rig_try(&rig, (int32_t)i + 1);
        assert_snapshot(steps[i].snapshot, 0);
    }
}

static void trigger_survives_a_reset_later_in_the_same_image(void **state)
{
    (void)state;
    static const uint32_t entries[] = {IOP_LINK(TRIGGER, 0, 1), IOP_LINK(RESET_ALL, 0, 1)};
    const iop_map *map = rig_map(start_watching(), IOP_TO_DEVICE, entries, COUNT(entries));
    assert_int_equal(iop_map_unpack(map, (uint8_t[]){0x03}, 1), IOP_ABORT_NONE);
    alarm_rig_try(&rig, 7);
    assert_snapshot(7, 0);
}

/* Parameters */

static void bus_reset_clears_states_and_snapshot_but_keeps_settings(void **state)
{
    (void)state;
    iop_device *device = start_held();
    trigger_at(95);
    bus_write(device, TRIGGER, 0, 1);
    assert_int_equal(iop_notify(device, IOP_BUS_STOPPED), IOP_OK);
    assert_int_equal(bus_read(device, STATES, 1), 0xFF);
    assert_int_equal(iop_notify(device, IOP_BUS_RESET), IOP_OK);
    assert_states(0x00, 0x00);
    assert_snapshot(0, 0);
    set_and_hold();
    assert_states(0xFF, 0xFF);
}

static void settings_survive_save_and_load_into_a_larger_device(void **state)
{
    (void)state;
    static const struct {
        uint16_t index;
        int64_t value;
        int64_t initial;
    } settings[] = {
        {INPUT_LINK, 0x91300120, 0x91300220},
        {ALTERNATE_LINK, 0x20000020, 0},
        {TYPE, IOP_ALARM_DIFFERENCE_BELOW, 0},
        {LEVEL, -50, 0},
        {HYSTERESIS, INT32_MAX, 1},
        {OR_GROUP, 2, 0},
        {AND_GROUP, 3, 0},
    };
    iop_device *device = alarm_rig_start(&rig, 2, 2);
    for (size_t i = 0; i < COUNT(settings); i++) {
        bus_write(device, of_alarm(2, settings[i].index), 2, settings[i].value);
    }
    rig_save(device);

    device = alarm_rig_start(&rig, 5, 8);
    rig_load(device);
    for (size_t i = 0; i < COUNT(settings); i++) {
        assert_int_equal(bus_read(device, of_alarm(2, settings[i].index), 2), settings[i].value);
    }
    rig.vendor.signed_value = 51;
    alarm_rig_cycle(&rig, 1000, true);
    assert_states(0x00, 0x02);
    assert_int_equal(bus_read(device, AND_STATES, 0), 0x04);

    iop_restore_defaults(device, 0, 0xFFFF);
    assert_states(0x00, 0x00);
    for (size_t i = 0; i < COUNT(settings); i++) {
        assert_int_equal(bus_read(device, of_alarm(2, settings[i].index), 2), settings[i].initial);
    }
}

static void saved_link_to_a_channel_that_is_gone_is_reported(void **state)
{
    (void)state;
    uint8_t image[1024];
    size_t size = 0;
    iop_device *device = alarm_rig_start(&rig, 2, 1);
    bus_write(device, INPUT_LINK, 1, IOP_LINK(PROCESS_VALUE, 2, 32));
    assert_int_equal(iop_save(device, INPUT_LINK, INPUT_LINK, image, sizeof image, &size), IOP_OK);

    iop_load_report report = {.struct_size = sizeof report};
    device = alarm_rig_start(&rig, 1, 1);
    assert_int_equal(iop_load(device, 0, 0xFFFF, image, size, &report), IOP_OK);
    assert_true(report.skipped == 2 && report.index == INPUT_LINK && report.sub == 1);
    assert_int_equal(bus_read(device, INPUT_LINK, 1), IOP_LINK(PROCESS_VALUE, 1, 32));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(each_kind_of_reset_clears_just_its_alarms),
        RIG_TEST(alarm_whose_cause_remains_sets_again_without_news),
        RIG_TEST(of_all_settings_only_a_new_type_clears),
        RIG_TEST(request_resets_every_time),
        RIG_TEST(mapped_resets_act_on_rising_edges),
        RIG_TEST(snapshot_keeps_every_input_of_the_next_cycle),
        RIG_TEST(snapshot_time_runs_to_the_first_setting),
        RIG_TEST(snapshot_time_is_negative_if_the_alarm_came_first),
        RIG_TEST(snapshot_time_saturates_both_ways),
        RIG_TEST(only_the_general_reset_deletes_the_snapshot),
        RIG_TEST(default_image_triggers_and_resets_on_rising_edges),
        RIG_TEST(trigger_survives_a_reset_later_in_the_same_image),
        RIG_TEST(bus_reset_clears_states_and_snapshot_but_keeps_settings),
        RIG_TEST(settings_survive_save_and_load_into_a_larger_device),
        RIG_TEST(saved_link_to_a_channel_that_is_gone_is_reported),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
