/*
 * Sixty days for every timer. A 32-bit count of microseconds wraps or changes its sign 2414 times
 * in them, and at the 1000th and 2000th of those moments a count of milliseconds does too.
 */
#include "specimen.h"

#define WRAP_US      (UINT64_C(1) << 31)
#define DAYS_US      (UINT64_C(60) * 24 * 3600 * 1000000)
#define DAYS_TEST(f) cmocka_unit_test_teardown(f, specimen_release)

/* The products */

static const iop_range range = {0, 1 << 24};
static const iop_range_group group = {IOP_LIST_PIEZOELECTRIC | IOP_LIST_PIEZO_SWITCH_OVER, 1,
                                      &range};
static const iop_amplifier_channel charge = {sizeof charge,
                                             .groups = &group,
                                             .group_count = 1,
                                             .sensor = IOP_SENSOR_PIEZOELECTRIC,
                                             .options = IOP_HARDWARE_RESET,
                                             .control = IOP_CONTROL_ADC_ENABLE,
                                             .shortest_reset_us = 20000,
                                             .timeout_us = 7000};
static const iop_amplifier_config amplifier = {sizeof amplifier, iop_euromap75_amplifier, 1, 1,
                                               &charge};
static const iop_alarms_config alarms = {sizeof alarms, iop_euromap75_alarms, 1, 1};

static const iop_digital_inputs_config inputs = {sizeof inputs, iop_cia401_v14_digital_inputs, 8,
                                                 3000};
static const iop_digital_outputs_config outputs = {sizeof outputs, iop_cia401_v14_digital_outputs,
                                                   8, 4000};

static const iop_measuring_sensor sensor = {sizeof sensor, .code = 0};
static const iop_measuring_channel zones[] = {{sizeof zones[0], &sensor, 1, .digits = 0},
                                              {sizeof zones[0], &sensor, 1, .timeout_us = 30000}};
static const iop_measuring_config measuring = {sizeof measuring, iop_cia404_measuring, 2, 2, zones};
static const iop_actuator_type volts = {sizeof volts, .code = IOP_OUTPUT_VOLTAGE};
static const iop_actuator_channel valve = {sizeof valve, &volts, 1, .type = IOP_OUTPUT_VOLTAGE};
static const iop_actuators_config actuators = {sizeof actuators, iop_cia404_actuators, 1, 1,
                                               &valve};
static const iop_digital_outputs_config relays = {sizeof relays, iop_cia404_digital_outputs,
                                                  .line_count = 1};
static const iop_alarms_config limits = {sizeof limits, iop_cia404_alarms, 1, 1};
static const iop_controllers_config loops = {sizeof loops, iop_cia404_controllers, 1,
                                             IOP_MODE_CONTINUOUS, iop_controller_self_tuning};
static const iop_exchange_config exchange = {sizeof exchange, iop_cia404_exchange, 1,
                                             .tpdo_count = 1};

static const iop_emergencies_config slots = {sizeof slots, iop_application_emergencies, 1};

#define NODE(...)                                                                                  \
    .has_node = true, .node = {sizeof(iop_canopen_config),                                         \
                               NODE_ID,                                                            \
                               .consumer_count = 1,                                                \
                               .rpdo_count = 1,                                                    \
                               .tpdo_count = 1,                                                    \
                               .device_name = "Sixty days",                                        \
                               .starts_operational = true,                                         \
                               .changes_while_valid = true,                                        \
                               __VA_ARGS__}
#define BLOCKS(...) .config = {sizeof(iop_config), __VA_ARGS__}

static const product cavity = {.has_vendor_rows = true,
                               BLOCKS(.amplifier = &amplifier, .alarms = &alarms)};
static const product lines = {BLOCKS(.digital_inputs = &inputs, .digital_outputs = &outputs)};
static const product zone = {.has_vendor_rows = true,
                             BLOCKS(.measuring = &measuring, .actuators = &actuators,
                                    .digital_outputs = &relays, .alarms = &limits)};
static const product heater = {BLOCKS(.measuring = &measuring, .controllers = &loops)};
static const product node = {
    NODE(.sdo_timeout_ms = 900),
    BLOCKS(.emergencies = &slots, .digital_inputs = &inputs, .digital_outputs = &outputs)};
static const product sender = {NODE(.multiplexing = iop_canopen_multiplexing),
                               BLOCKS(.measuring = &measuring, .exchange = &exchange)};

/* What is done to them */

typedef struct act {
    enum {
        END,
        SET,
        FRAME,
        NMT,
        LINES,
        SAMPLE,
        SYNC,
        GAUGE,
        NOTICE,
        WAIT
    } verb;
    uint32_t where; /* index << 8 | sub, an identifier or a channel */
    int32_t value;
} act;

#define MOST_ACTS 6

static void perform_one(specimen *self, const act *next)
{
    const uint8_t levels = (uint8_t)next->value;
    const iop_emergency notice = {.code = 0xFF00, .state = IOP_EMERGENCY_NOTICE};
    switch (next->verb) {
    case SET:
        assert_int_equal(iop_set_integer(self->device, (uint16_t)(next->where >> 8),
                                         (uint8_t)next->where, next->value),
                         0);
        break;
    case FRAME:
        specimen_receive(self, next->where, next->where == 0x605 ? 8 : 1, (uint32_t)next->value);
        break;
    case NMT:
        specimen_receive(self, 0, 2, levels);
        break;
    case LINES:
        assert_int_equal(iop_set_digital_inputs(self->device, 1, 1, &levels), IOP_OK);
        break;
    case SAMPLE:
        assert_int_equal(
            iop_set_analog_inputs(self->device, (uint16_t)next->where, 1, &next->value), IOP_OK);
        break;
    case GAUGE:
        self->vendor.variables.gauge = next->value;
        break;
    case NOTICE:
        assert_int_equal(iop_report_emergency(self->device, &notice), IOP_OK);
        break;
    default:
        (void)specimen_cycle(self, 0, next->verb == SYNC);
    }
    specimen_sleep(self, next->verb == WAIT ? (uint32_t)next->value : 0);
}

static void perform(specimen *self, const act *acts)
{
    for (size_t n = 0; n < MOST_ACTS && acts[n].verb != END; n++) {
        perform_one(self, &acts[n]);
    }
}

#define PERFORM(self, ...) perform(self, (const act[MOST_ACTS]){__VA_ARGS__})

typedef struct timer {
    const char *name;
    const product *model;
    uint32_t duration_us;
    enum event_kind kind; /* with `what`, the event that it ends in */
    uint32_t what;
    act set_up[MOST_ACTS];
    act start[MOST_ACTS];
    act stop[MOST_ACTS];
} timer;

#define GAUGE_LINK      (VENDOR_GAUGE << 16)
#define SENDS(id, size) EVENT_FRAME, (size) << 16 | (id)

static specimen *set_up(const timer *subject)
{
    (void)specimen_release(NULL);
    specimen *self = specimen_new(subject->model);
    specimen_sleep(self, 0);
    perform(self, subject->set_up);
    self->event_count = 0;
    return self;
}

static bool ends(const timer *subject, const event *seen)
{
    return seen->kind == subject->kind && seen->what == subject->what;
}

/* Timers that run once */

// clang-format off
static const timer single_shots[] = {
    {"the input filter", &lines, 3000, EVENT_CHANGED, 0x600001,
     {{SET, 0x600301, 1}}, {{LINES, 0, 1}}, {{LINES, 0, 0}}},
    {"the output filter", &lines, 4000, EVENT_DIGITAL_OUTPUT, 1,
     {{SET, 0x620801, 1}}, {{SET, 0x620001, 1}}, {{SET, 0x620001, 0}}},

    {"the shortest reset", &cavity, 20000, EVENT_CHANNEL_RESET, 1,
     .start = {{SET, 0x616201, IOP_CONTROL_RESET}, {SET, 0x616201, 0}}},
    {"an overdue conversion", &cavity, 7000, EVENT_CHANGED, 0x615201,
     .start = {{SYNC, 0, 0}, {SAMPLE, 1, 5}, {SYNC, 0, 0}}},
    {"a polled alarm of EUROMAP 75", &cavity, 1000, EVENT_CHANGED, 0x650D01,
     {{SET, 0x650301, GAUGE_LINK}, {SET, 0x950A01, 5}},
     {{SET, 0x650801, IOP_ALARM_ABOVE}, {GAUGE, 0, 9}}, {{SET, 0x650801, 0}, {GAUGE, 0, 0}}},

    {"an overdue sample", &zone, 30000, EVENT_EMERGENCY, 0x5030,
     {{WAIT, 0, 30000}}, .start = {{SAMPLE, 2, 0}}},
    {"an alarm's delay", &zone, 500000, EVENT_CHANGED, 0x650D01,
     {{SET, 0x550001, 500}, {SET, 0x950A01, 5}, {SET, 0x650801, IOP_ALARM_ABOVE}},
     {{SAMPLE, 1, 9000}}, {{SAMPLE, 1, 0}}},
    {"a polled alarm of CiA 404", &zone, 1000, EVENT_CHANGED, 0x650D01,
     {{SET, 0x650301, GAUGE_LINK}, {SET, 0x950A01, 5}},
     {{SET, 0x650801, IOP_ALARM_ABOVE}, {GAUGE, 0, 9}}, {{SET, 0x650801, 0}, {GAUGE, 0, 0}}},
    {"a polled analogue output", &zone, 1000, EVENT_ANALOG_OUTPUT, 1,
     .start = {{SET, 0x630301, GAUGE_LINK}, {GAUGE, 0, 9}},
     .stop = {{GAUGE, 0, 0}, {WAIT, 0, 1000}, {SET, 0x630301, 0}}},
    {"a polled digital output", &zone, 1000, EVENT_DIGITAL_OUTPUT, 1,
     .start = {{SET, 0x628001, GAUGE_LINK}, {GAUGE, 0, 9}},
     .stop = {{GAUGE, 0, 0}, {WAIT, 0, 1000}, {SET, 0x628001, 0}}},

    {"a ramp", &heater, 500000, EVENT_CHANGED, 0x642701,
     {{SAMPLE, 1, 0}, {SET, 0x540801, 120000}, {SET, 0x940201, 1}},
     {{SET, 0x642201, 0}}, {{SET, 0x642201, 1}}},
    {"a soft start", &heater, 1000000, EVENT_CHANGED, 0x642701,
     {{SET, 0x541001, 1}, {SET, 0x541201, 100}, {SET, 0x541301, 1}, {SET, 0x940201, 200}},
     {{SAMPLE, 1, 0}, {SET, 0x642201, 0}, {SAMPLE, 1, 100000}}, {{SET, 0x642201, 1}}},

    {"a heartbeat consumer", &node, 50000, SENDS(0x085, 8),
     {{SET, 0x101601, 0x0A0032}}, .start = {{FRAME, 0x70A, IOP_NMT_OPERATIONAL}}},
    {"the life time", &node, 60000, SENDS(0x085, 8),
     {{SET, 0x100C00, 20}, {SET, 0x100D00, 3}}, .start = {{FRAME, IOP_CAN_REMOTE | 0x705, 0}}},
    {"a silent SDO client", &node, 900000, SENDS(0x585, 8), .start = {{FRAME, 0x605, 0x100840}}},
    {"a TPDO's inhibit time", &node, 10000, SENDS(0x185, 1),
     {{SET, 0x180003, 100}}, .start = {{LINES, 0, 1}, {LINES, 0, 0}}},
    {"the emergencies' inhibit time", &node, 5000, SENDS(0x085, 8),
     {{SET, 0x101500, 50}}, .start = {{NOTICE, 0, 0}, {NOTICE, 0, 0}}},
    {"an RPDO's deadline", &node, 30000, SENDS(0x085, 8),
     {{SET, 0x140005, 30}}, .start = {{FRAME, 0x205, 0}}},
    /* The first frame is just in time. The second would undo it, and is too late. */
    {"the SYNC window", &node, 2000, EVENT_DIGITAL_OUTPUT, 1,
     {{SET, 0x100700, 2000}, {SET, 0x140002, 1}},
     {{SYNC, 0, 0}, {WAIT, 0, 1999}, {FRAME, 0x205, 1}, {WAIT, 0, 1}, {FRAME, 0x205, 0},
      {SYNC, 0, 0}},
     {{SET, 0x620001, 0}}},
    {"a transmission rate", &sender, 50000, SENDS(0x185, 6),
     {{WAIT, 0, 30000}, {NMT, 0, 0x80}},
     {{SET, 0x6F0001, 500}, {NMT, 0, 0x01}}, {{NMT, 0, 0x80}, {SET, 0x6F0001, 0}}},
};
// clang-format on

/* Starts the timer at that moment. Gives the time that it has run, or 0 unless it ended once. */
static uint64_t run_once(specimen *self, const timer *subject, uint64_t start_us)
{
    specimen_sleep(self, start_us - self->now_us);
    perform(self, subject->start);
    specimen_sleep(self, start_us + subject->duration_us * 3 / 2 - self->now_us);
    unsigned count = 0;
    uint64_t end_us = 0;
    for (const event *seen = self->events; seen < self->events + self->event_count; seen++) {
        if (ends(subject, seen) && seen->at_us != start_us) {
            count++;
            end_us = seen->at_us;
        }
    }
    perform(self, subject->stop);
    specimen_sleep(self, subject->duration_us);
    self->event_count = 0;
    return count == 1 ? end_us - start_us : 0;
}

static void run_across_wraps(specimen *self, const timer *subject, uint64_t duration_us,
                             unsigned stride)
{
    /* The wrap comes midway, at the start, and just before, at and just after the end. */
    const uint64_t leads_us[] = {duration_us / 2, 1, duration_us - 1, duration_us, duration_us + 1};
    for (unsigned wrap = stride; wrap * WRAP_US < DAYS_US; wrap += stride) {
        const uint64_t start_us = wrap * WRAP_US - leads_us[wrap % COUNT(leads_us)];
        if (run_once(self, subject, start_us) != duration_us) {
            fail_msg("%s fails at wrap %u\n", subject->name, wrap);
        }
    }
}

static void each_timer_ends_once_and_on_time_across_every_wrap(void **state)
{
    (void)state;
    for (const timer *subject = single_shots; subject < single_shots + COUNT(single_shots);
         subject++) {
        run_across_wraps(set_up(subject), subject, subject->duration_us, 1);
    }
}

/* Each attempt takes thousands of cycles, so it is made at every 200th wrap. */
static void tuning_gives_up_after_the_same_time_across_a_wrap(void **state)
{
    (void)state;
    static const timer patience = {"the tuner's patience",
                                   &heater,
                                   900000000,
                                   EVENT_EMERGENCY,
                                   0xF030,
                                   {{SAMPLE, 1, 0}, {SET, 0x940201, 900}, {WAIT, 0, 30000}},
                                   {{SET, 0x642501, IOP_CONTROLLER_TUNE}},
                                   {{SET, 0x642201, 1}, {SET, 0x642401, 0}}};
    specimen *self = set_up(&patience);
    const uint64_t duration_us = run_once(self, &patience, 1000000);
    assert_in_range(duration_us, 600000000, 900000000);
    run_across_wraps(self, &patience, duration_us, 200);
}

/* Timers that run for ever */

static void keep_the_beat(const timer *subject, unsigned events_per_period)
{
    specimen *self = set_up(subject);
    uint64_t count = 0;
    while (self->now_us < DAYS_US) {
        specimen_sleep(self, DAYS_US / 60);
        for (const event *seen = self->events; seen < self->events + self->event_count; seen++) {
            if (ends(subject, seen) && ++count % events_per_period == 0) {
                assert_int_equal(seen->at_us, count / events_per_period * subject->duration_us);
            }
        }
        self->event_count = 0;
    }
    assert_int_equal(count / events_per_period, DAYS_US / subject->duration_us);
}

static void heartbeat_event_timer_and_sampling_keep_their_beat(void **state)
{
    (void)state;
    static const timer beats[] = {
        {"heartbeat", &node, 65521000, SENDS(0x705, 1), .set_up = {{SET, 0x101700, 65521}}},
        {"event timer", &node, 65535000, SENDS(0x185, 1),
         .set_up = {{NMT, 0, 0x80}, {SET, 0x180005, 65535}, {NMT, 0, 0x01}}},
        {"sampling", &zone, 59999999, EVENT_START_SAMPLING, 1,
         .set_up = {{SET, 0x611401, 59999999}}},
    };
    for (size_t n = 0; n < COUNT(beats); n++) {
        keep_the_beat(&beats[n], 1);
    }
}

static void so_do_the_longest_pulses(void **state)
{
    (void)state;
    static const timer pulses = {"pulses",
                                 &heater,
                                 999000000,
                                 EVENT_CHANGED,
                                 IOP_INDEX_HEATING << 8 | 1,
                                 .set_up = {{SET, 0x642301, IOP_MODE_TWO_POINT_HEATING},
                                            {SET, 0x945601, 9990},
                                            {SET, 0x641201, 250},
                                            {SET, 0x642501, IOP_CONTROLLER_MANUAL}}};
    keep_the_beat(&pulses, 2);
}

/* Times that the amplifier measures */

/* A pressure that rises by 20 pC a millisecond. Gives the milliseconds until the switch-over. */
static int32_t shoot(specimen *self, uint64_t start_us)
{
    PERFORM(self, {SET, 0x616201, IOP_CONTROL_RESET | IOP_CONTROL_SWITCH_OVER},
            {SET, 0x616201, IOP_CONTROL_ADC_ENABLE}, {SET, 0x661000, 1});
    specimen_sleep(self, start_us - self->now_us);
    PERFORM(self, {SAMPLE, 1, 0}, {SYNC, 0, 0}, {SET, 0x661000, 1}, {SET, 0x663000, 1});
    int32_t ms = 0;
    while ((bus_read(self->device, 0x6152, 1) & IOP_STATUS_SWITCH_OVER) == 0 && ++ms < 100) {
        PERFORM(self, {WAIT, 0, 1000}, {SAMPLE, 1, 20000 * ms}, {SYNC, 0, 0});
    }
    self->event_count = 0;
    return ms;
}

static void a_shot_across_a_wrap_has_its_usual_switch_over_and_snapshot(void **state)
{
    (void)state;
    specimen *self = specimen_new(&cavity);
    PERFORM(self, {SET, 0x950A01, 8 * 20000}, {SET, 0x650801, IOP_ALARM_ABOVE});
    const int32_t usual_ms = shoot(self, 100000);
    assert_in_range(usual_ms, 11, 13); /* 180 pC, and the smoothing of 3 ms */
    for (unsigned wrap = 1; wrap * WRAP_US < DAYS_US; wrap++) {
        assert_int_equal(shoot(self, wrap * WRAP_US - 500 - 1000 * (uint64_t)(wrap % 11)),
                         usual_ms);
        assert_int_equal(bus_read(self->device, 0x960B, 1), 8000);
    }
}

static void a_snapshot_time_saturates_and_never_wraps(void **state)
{
    (void)state;
    specimen *self = specimen_new(&cavity);
    PERFORM(self, {SET, 0x950A01, 5}, {SET, 0x650801, IOP_ALARM_ABOVE});
    for (uint64_t wraps = 1; wraps <= 2000; wraps *= wraps < 2 ? 2 : 1000) {
        PERFORM(self, {SAMPLE, 1, 0}, {SYNC, 0, 0}, {SET, 0x661000, 1}, {SET, 0x663000, 1});
        specimen_sleep(self, wraps * WRAP_US + 1000);
        PERFORM(self, {SAMPLE, 1, 9}, {SYNC, 0, 0});
        assert_int_equal(bus_read(self->device, 0x960B, 1), INT32_MAX);
    }
}

static void the_simulated_sweep_has_no_jump(void **state)
{
    (void)state;
    specimen *self = specimen_new(&cavity);
    PERFORM(self, {SET, 0x616201, IOP_CONTROL_SIMULATION | IOP_CONTROL_ADC_ENABLE});
    for (unsigned wrap = 1; wrap * WRAP_US < DAYS_US; wrap++) {
        specimen_sleep(self, wrap * WRAP_US - 300 - self->now_us);
        PERFORM(self, {SYNC, 0, 0});
        const int64_t before = bus_read(self->device, 0x9130, 1);
        PERFORM(self, {WAIT, 0, 1000}, {SYNC, 0, 0});
        const int64_t change = bus_read(self->device, 0x9130, 1) - before;
        assert_in_range(change < 0 ? -change : change, 1, range.end / 1000); /* a range a second */
        self->event_count = 0;
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        DAYS_TEST(each_timer_ends_once_and_on_time_across_every_wrap),
        DAYS_TEST(tuning_gives_up_after_the_same_time_across_a_wrap),
        DAYS_TEST(heartbeat_event_timer_and_sampling_keep_their_beat),
        DAYS_TEST(so_do_the_longest_pulses),
        DAYS_TEST(a_shot_across_a_wrap_has_its_usual_switch_over_and_snapshot),
        DAYS_TEST(a_snapshot_time_saturates_and_never_wraps),
        DAYS_TEST(the_simulated_sweep_has_no_jump),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
