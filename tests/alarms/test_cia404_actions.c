/* What the alarms of CiA 404 do: fault states, delay, quiet start, inversion, actions and news. */
#include "alarm_rig.h"

static alarm_rig rig;

/* Alarm 1 of channel 1 sets at 100 and clears below 90. */
static iop_device *start_above_100(void)
{
    iop_device *device = alarm_rig_start_404(&rig, 2, 16);
    alarm_rig_arm(&rig, 1, 1, IOP_ALARM_ABOVE, 100, 10);
    return device;
}

/* Alarm 1 of channel 1 sets outside 195 to 205, and clears from 198 to 202. */
static iop_device *start_quietly_round_200(void)
{
    iop_device *device = alarm_rig_start_404(&rig, 1, 1);
    bus_write(device, ALTERNATE, 1, 200);
    bus_write(device, STARTS_QUIET, 1, 1);
    alarm_rig_arm(&rig, 1, 1, IOP_ALARM_OUT_OF_WINDOW, 5, 3);
    return device;
}

static bool state_after(uint32_t elapsed_us)
{
    alarm_rig_cycle(&rig, elapsed_us, false);
    return bus_read(rig.device, STATE, 1) != 0;
}

static bool state_with_fault(uint8_t faults)
{
    assert_int_equal(iop_report_input_fault(rig.device, 1, faults), IOP_OK);
    return state_after(0);
}

/* Faults */

static void fault_mode_0_keeps_the_state(void **state)
{
    (void)state;
    for (int32_t value = 0; value <= 100; value += 100) {
        bus_write(start_above_100(), FAULT_STATE, 1, value == 0);
        (void)alarm_rig_try(&rig, value);
        assert_int_equal(state_with_fault(IOP_INPUT_BREAK), value == 100);
    }
}

static void fault_mode_1_takes_the_fault_state_at_once_and_uninverted(void **state)
{
    (void)state;
    for (unsigned bits = 0; bits < 8; bits++) {
        iop_device *device = start_above_100();
        bus_write(device, FAULT_MODE, 1, 1);
        bus_write(device, FAULT_STATE, 1, bits & 1);
        bus_write(device, INVERTED, 1, bits & 2);
        (void)alarm_rig_try(&rig, (bits & 4) != 0 ? 100 : 0);
        bus_write(device, DELAY, 1, 5000);
        assert_int_equal(state_with_fault(IOP_INPUT_FAULT), bits & 1);
    }
}

static void after_a_fault_the_alarm_goes_on_from_the_fault_state(void **state)
{
    (void)state;
    iop_device *device = start_above_100();
    bus_write(device, FAULT_MODE, 1, 1);
    bus_write(device, FAULT_STATE, 1, 1);
    assert_true(state_after(0)); /* there is no value yet */
    assert_true(alarm_rig_try(&rig, 90));
    assert_false(alarm_rig_try(&rig, 89));
}

static void sensor_fault_alarm_ignores_the_fault_mode(void **state)
{
    (void)state;
    iop_device *device = alarm_rig_start_404(&rig, 1, 1);
    bus_write(device, FAULT_MODE, 1, 1);
    bus_write(device, TYPE, 1, IOP_ALARM_SENSOR_FAULT);
    assert_false(state_after(0));
    assert_true(state_with_fault(IOP_INPUT_BREAK));
    assert_false(state_with_fault(0));
}

/* Delay */

static void delay_ends_on_the_microsecond_and_clearing_has_none(void **state)
{
    (void)state;
    bus_write(start_above_100(), DELAY, 1, 250);
    assert_false(alarm_rig_try(&rig, 100));
    assert_int_equal(alarm_rig_cycle(&rig, 50000, false), 200000);
    assert_false(state_after(199999));
    assert_true(state_after(1));
    assert_int_equal(alarm_rig_cycle(&rig, 0, false), IOP_NEVER);
    assert_false(alarm_rig_try(&rig, 89));
}

static void delay_runs_on_within_the_hysteresis_and_restarts_beyond_it(void **state)
{
    (void)state;
    bus_write(start_above_100(), DELAY, 1, 2);
    static const int32_t steps[][2] = {{100, 0}, {100, 0}, {89, 0}, {100, 0}, {90, 0}, {90, 1}};
    for (size_t i = 0; i < COUNT(steps); i++) {
        assert_int_equal(alarm_rig_try(&rig, steps[i][0]), steps[i][1]);
    }
}

static void delay_restarts_after_a_fault_and_after_a_reset(void **state)
{
    (void)state;
    iop_device *device = start_above_100();
    bus_write(device, DELAY, 1, 10);
    assert_false(alarm_rig_try(&rig, 100));
    assert_false(state_with_fault(IOP_INPUT_BREAK));
    assert_false(state_after(20000));
    assert_false(state_with_fault(0));
    assert_false(alarm_rig_try(&rig, 100));
    assert_true(state_after(10000));
    bus_write(device, RESET, 1, 1);
    assert_false(state_after(0));
    assert_false(state_after(9999));
    assert_true(state_after(1));
}

static void longest_delay_does_not_wrap(void **state)
{
    (void)state;
    bus_write(start_above_100(), DELAY, 1, UINT32_MAX);
    assert_false(alarm_rig_try(&rig, 100));
    for (unsigned i = 1; i <= 1000; i++) {
        assert_int_equal(state_after(UINT32_MAX), i == 1000);
    }
}

/* Quiet start and inversion */

static void quiet_alarm_waits_until_the_window_is_first_reached(void **state)
{
    (void)state;
    iop_device *device = start_quietly_round_200();
    assert_false(state_after(0));
    assert_false(alarm_rig_try(&rig, 20));
    assert_false(alarm_rig_try(&rig, 194));
    assert_false(alarm_rig_try(&rig, 195)); /* the edge counts, whatever the hysteresis */
    assert_true(alarm_rig_try(&rig, 194));
    bus_write(device, RESET, 1, 1);
    assert_false(alarm_rig_try(&rig, 194));
}

static void inversion_comes_last(void **state)
{
    (void)state;
    iop_device *device = start_quietly_round_200();
    bus_write(device, INVERTED, 1, 1);
    bus_write(device, DELAY, 1, 1);
    static const int32_t steps[][2] = {{20, 1}, {200, 1}, {206, 1}, {206, 0}, {203, 0}, {202, 1}};
    for (size_t i = 0; i < COUNT(steps); i++) {
        assert_int_equal(alarm_rig_try(&rig, steps[i][0]), steps[i][1]);
        assert_int_equal(bus_read(device, ANY, 0), steps[i][1]);
    }
    bus_write(device, TYPE, 1, IOP_ALARM_OFF);
    assert_false(alarm_rig_try(&rig, 200));
}

static iop_abort seconds_from_ms(iop_request *request)
{
    request->number /= 1000;
    return IOP_ABORT_NONE;
}

static iop_abort seconds_to_ms(iop_request *request)
{
    request->number *= 1000;
    return IOP_ABORT_NONE;
}

static void vendor_shows_the_delay_in_its_own_way(void **state)
{
    (void)state;
    static const iop_object_rules seconds = {sizeof seconds, .read = seconds_from_ms,
                                             .check = seconds_to_ms};
    static const iop_object rows[] = {
        {0x250A, .type = IOP_INTEGER16, .access = IOP_READ | IOP_WRITE, .source = DELAY,
         .rules = &seconds},
        {.index = DELAY},
    };
    alarm_rig_configure_404(&rig, 1, 1);
    rig.objects = (iop_object_table){sizeof rig.objects, COUNT(rows), .objects = rows};
    iop_device *device = alarm_rig_power_up(&rig);
    alarm_rig_arm(&rig, 1, 1, IOP_ALARM_ABOVE, 100, 0);
    bus_write(device, 0x250A, 1, 90);
    assert_int_equal(bus_read(device, 0x250A, 1), 90);
    assert_int_equal(try_write(device, DELAY, 1, 0), IOP_ABORT_NO_OBJECT);
    assert_false(alarm_rig_try(&rig, 100));
    assert_int_equal(alarm_rig_cycle(&rig, 0, false), 90000000);
}

/* Actions */

static void assert_one_emergency(uint8_t state, uint8_t channel, uint8_t alarm)
{
    assert_int_equal(rig.emergency_count, 1);
    assert_int_equal(rig.emergency.state, state);
    assert_int_equal(rig.emergency.code, 0xF011);
    assert_int_equal(rig.emergency.register_bits, 0x21);
    assert_memory_equal(rig.emergency.data, ((const uint8_t[]){channel, alarm, 0, 0}), 4);
}

static void action_bit_0_raises_an_emergency_that_names_channel_and_alarm(void **state)
{
    (void)state;
    iop_device *device = start_above_100();
    alarm_rig_arm(&rig, 16, 2, IOP_ALARM_ABOVE, 100, 0);
    bus_write(device, of_alarm(16, ACTION), 2, IOP_ALARM_EMERGENCY);
    rig.samples[1] = 100;
    assert_true(alarm_rig_try(&rig, 100));
    assert_one_emergency(IOP_EMERGENCY_RAISED, 2, 16);
    const uint16_t slot = rig.emergency.slot;
    assert_false(alarm_rig_try(&rig, 0));
    assert_int_equal(rig.emergency_count, 0);
    rig.samples[1] = 99;
    (void)alarm_rig_try(&rig, 0);
    assert_one_emergency(IOP_EMERGENCY_CLEARED, 2, 16);
    assert_int_equal(rig.emergency.slot, slot);
}

static void emergency_follows_a_new_action_and_a_disarming_in_the_next_cycle(void **state)
{
    (void)state;
    static const uint16_t enders[] = {ACTION, TYPE};
    for (size_t i = 0; i < COUNT(enders); i++) {
        iop_device *device = start_above_100();
        assert_true(alarm_rig_try(&rig, 100));
        bus_write(device, ACTION, 1, IOP_ALARM_EMERGENCY);
        assert_int_equal(rig.emergency_count, 0);
        (void)state_after(0);
        assert_one_emergency(IOP_EMERGENCY_RAISED, 1, 1);
        bus_write(device, enders[i], 1, 0);
        (void)state_after(0);
        assert_one_emergency(IOP_EMERGENCY_CLEARED, 1, 1);
    }
}

static void lasting_cause_is_raised_again_after_a_bus_reset_but_not_an_alarm_reset(void **state)
{
    (void)state;
    iop_device *device = start_above_100();
    bus_write(device, ACTION, 1, IOP_ALARM_EMERGENCY);
    assert_true(alarm_rig_try(&rig, 100));
    bus_write(device, RESET_ALL, 0, 1);
    assert_true(alarm_rig_try(&rig, 100));
    assert_int_equal(rig.emergency_count, 0);
    assert_int_equal(iop_notify(device, IOP_BUS_RESET), IOP_OK);
    assert_true(alarm_rig_try(&rig, 100));
    assert_int_equal(rig.emergency_count, 2);
    assert_int_equal(rig.emergency.state, IOP_EMERGENCY_RAISED);
}

static void take_slot(void *context, const iop_emergency *emergency)
{
    bool *is_taken = context;
    assert_false(is_taken[emergency->slot]);
    is_taken[emergency->slot] = true;
}

static void all_3184_alarms_work_and_have_slots_of_their_own(void **state)
{
    (void)state;
    static bool is_taken[UINT16_MAX + 1];
    static const iop_stack stack = {sizeof stack, is_taken, .emergency = take_slot};
    iop_device *device = alarm_rig_start_404(&rig, 199, 16);
    assert_int_equal(iop_attach(device, &stack, NULL), IOP_OK);
    for (unsigned alarm = 1; alarm <= 16; alarm++) {
        assert_int_equal(iop_write(device, of_alarm(alarm, TYPE), 0xFE, "\2", 1), IOP_ABORT_NONE);
        assert_int_equal(iop_write(device, of_alarm(alarm, ACTION), 0xFE, "\1", 1), IOP_ABORT_NONE);
    }
    assert_true(alarm_rig_try(&rig, 0));
    assert_int_equal(rig.emergency_count, 3184);
    assert_int_equal(bus_read(device, UPPER_STATES, 199), 0xFF);
}

static void action_bit_1_joins_an_alarm_number_across_the_channels(void **state)
{
    (void)state;
    iop_device *device = start_above_100();
    for (uint8_t channel = 1; channel <= 2; channel++) {
        alarm_rig_arm(&rig, 10, channel, IOP_ALARM_ABOVE, 100, 0);
        bus_write(device, of_alarm(10, ACTION), channel, IOP_ALARM_INTERNAL);
    }
    static const int32_t steps[][4] = {{100, 0, 0x200, 1}, {0, 100, 0x200, 0}, {0, 0, 0, 1}};
    for (size_t i = 0; i < COUNT(steps); i++) {
        rig.samples[1] = steps[i][1];
        (void)alarm_rig_try(&rig, steps[i][0]);
        assert_int_equal(bus_read(device, INTERNAL_STATES, 0), steps[i][2]);
        assert_int_equal(alarm_rig_news(&rig, INTERNAL_STATES, 0), steps[i][3]);
        assert_int_equal(rig.emergency_count, 0);
    }
}

/* Alarms 9 to 16 */

static void upper_alarms_have_their_own_states_resets_and_news(void **state)
{
    (void)state;
    iop_device *device = start_above_100();
    alarm_rig_arm(&rig, 9, 1, IOP_ALARM_ABOVE, 100, 10);
    alarm_rig_arm(&rig, 16, 1, IOP_ALARM_ABOVE, 95, 10);
    bus_write(device, of_alarm(16, OR_GROUP), 1, 3);
    assert_false(alarm_rig_try(&rig, 95));
    assert_int_equal(bus_read(device, UPPER_STATES, 1), 0x80);
    assert_int_equal(bus_read(device, OR_STATES, 0), 0x04);
    assert_int_equal(alarm_rig_news(&rig, UPPER_STATES, 1), 1);
    assert_int_equal(alarm_rig_news(&rig, STATES, 1), 0);
    assert_true(alarm_rig_try(&rig, 100));
    assert_true(alarm_rig_try(&rig, 90));
    bus_write(device, UPPER_RESETS, 1, 0x01);
    assert_true(alarm_rig_try(&rig, 90));
    assert_int_equal(bus_read(device, UPPER_STATES, 1), 0x80);
    bus_write(device, RESETS, 1, 0xFF);
    assert_false(alarm_rig_try(&rig, 90));
    assert_int_equal(bus_read(device, UPPER_STATES, 1), 0x80);
}

static void third_tpdo_carries_the_states_by_default(void **state)
{
    (void)state;
    uint32_t entries[IOP_DEFAULT_MAPPING_SIZE];
    assert_int_equal(iop_default_mapping(start_above_100(), IOP_FROM_DEVICE, 3, entries), 2);
    assert_int_equal(entries[0], 0x66000108);
    assert_int_equal(entries[1], 0x66000208);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(fault_mode_0_keeps_the_state),
        RIG_TEST(fault_mode_1_takes_the_fault_state_at_once_and_uninverted),
        RIG_TEST(after_a_fault_the_alarm_goes_on_from_the_fault_state),
        RIG_TEST(sensor_fault_alarm_ignores_the_fault_mode),
        RIG_TEST(delay_ends_on_the_microsecond_and_clearing_has_none),
        RIG_TEST(delay_runs_on_within_the_hysteresis_and_restarts_beyond_it),
        RIG_TEST(delay_restarts_after_a_fault_and_after_a_reset),
        RIG_TEST(longest_delay_does_not_wrap),
        RIG_TEST(quiet_alarm_waits_until_the_window_is_first_reached),
        RIG_TEST(inversion_comes_last),
        RIG_TEST(vendor_shows_the_delay_in_its_own_way),
        RIG_TEST(action_bit_0_raises_an_emergency_that_names_channel_and_alarm),
        RIG_TEST(emergency_follows_a_new_action_and_a_disarming_in_the_next_cycle),
        RIG_TEST(lasting_cause_is_raised_again_after_a_bus_reset_but_not_an_alarm_reset),
        RIG_TEST(all_3184_alarms_work_and_have_slots_of_their_own),
        RIG_TEST(action_bit_1_joins_an_alarm_number_across_the_channels),
        RIG_TEST(upper_alarms_have_their_own_states_resets_and_news),
        RIG_TEST(third_tpdo_carries_the_states_by_default),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
