/* The detectors on curves whose answers can be worked out. Values are pC and °C, times seconds. */
#include "probe.h"

#include "support/random.h"

#include <math.h>

/* The documented defaults. */
#define SMOOTHING          0.003
#define PRESSURE_LEVEL     180.0
#define TEMPERATURE_RISE   6.0
#define TEMPERATURE_RECENT 0.2

#define SETTINGS(...) (&(iop_detector_config){sizeof(iop_detector_config), __VA_ARGS__})

static const uint32_t cycles_us[] = {1000, 2000, 5000, 10000, 20000, UNEVEN};

/* Straight lines between corners. The last corner is far in the future. */
typedef struct corner {
    double time;
    double value;
} corner;

static double lines(const void *corners, double time)
{
    const corner *from = corners;
    while (from[1].time < time) {
        from++;
    }
    return from->value +
           (from[1].value - from->value) * (time - from->time) / (from[1].time - from->time);
}

/* The cavity fills at 2500 pC/s, so the default level comes at 0.872 s and the knee at 1 s. */
static const corner moulding[] = {{0, 0},    {0.8, 0}, {1, 500}, {1.2, 5500},
                                  {2, 5000}, {3, 0},   {1e6, 0}};
static const corner no_pressure[] = {{0, 0}, {1e6, 0}};

/* The melt arrives at 1 s. From 3 s on, the rise decays with a time constant of 4 s. */
typedef struct melt {
    double mould;
    double rise;
} melt;

static double heating(const void *shape, double time)
{
    const melt *self = shape;
    return self->mould + (time <= 1 ? 0 : self->rise * exp(-fmax(time - 3, 0) / 4));
}

static const melt usual_melt = {50, 40};

static double longest_cycle(const probe *channel)
{
    return channel->cycle_us == UNEVEN ? 0.02 : channel->cycle_us / 1e6;
}

/* An event comes with the first sample after its time, give or take `error`. */
static void assert_once_at(const probe *channel, event seen, double time, double error)
{
    assert_int_equal(seen.count, 1);
    assert_within(seen.at, time - error, time + longest_cycle(channel) + error);
}

static void assert_untaught(probe *channel)
{
    probe_shot(channel, lines, moulding, 1.5);
    assert_once_at(channel, channel->switch_over, 0.872 + SMOOTHING, 0.0001);
}

static void assert_taught(probe *channel)
{
    probe_shot(channel, lines, moulding, 1.5);
    assert_once_at(channel, channel->switch_over, 1, 0.015);
}

/* Switch-over */

static void pressure_fires_at_its_level_one_smoothing_time_late(void **state)
{
    (void)state;
    for (size_t n = 0; n < COUNT(cycles_us); n++) {
        probe channel;
        probe_start(&channel, PRESSURE, NULL, cycles_us[n]);
        assert_untaught(&channel);
        probe_start(&channel, PRESSURE, SETTINGS(.pressure_level = 400000, .smoothing_us = 20000),
                    cycles_us[n]);
        probe_shot(&channel, lines, moulding, 1.5);
        assert_once_at(&channel, channel.switch_over, 0.96 + 0.02, 0.0001);
    }
}

static unsigned firings_on_ramp(uint8_t sensor, const iop_detector_config *settings,
                                uint32_t cycle_us, double slope)
{
    probe channel;
    probe_start(&channel, sensor, settings, cycle_us);
    probe_shot(&channel, lines, (corner[]){{0, 0}, {100, 100 * slope}}, 5);
    return channel.switch_over.count;
}

/* Behind a ramp, the rise settles at the slope times the recent time. */
static void assert_slowest_slope(uint8_t sensor, const iop_detector_config *settings, double slope)
{
    for (size_t n = 0; n < COUNT(cycles_us); n++) {
        assert_int_equal(firings_on_ramp(sensor, settings, cycles_us[n], 0.99 * slope), 0);
        assert_int_equal(firings_on_ramp(sensor, settings, cycles_us[n], 1.01 * slope), 1);
        assert_int_equal(firings_on_ramp(sensor, settings, cycles_us[n], -2 * slope), 0);
    }
}

static void slowest_slope_that_fires_is_the_same_at_every_cycle(void **state)
{
    (void)state;
    assert_slowest_slope(PRESSURE, SETTINGS(.pressure_level = 1), 50 / 0.03);
    assert_slowest_slope(PRESSURE, SETTINGS(.pressure_rise = 20000, .pressure_recent_us = 100000),
                         20 / 0.1);
    assert_slowest_slope(TEMPERATURE, NULL, TEMPERATURE_RISE / TEMPERATURE_RECENT);
    assert_slowest_slope(
        TEMPERATURE, SETTINGS(.temperature_rise = 400, .temperature_recent_us = 500000), 0.4 / 0.5);
}

static void temperature_fires_as_the_melt_arrives_in_any_mould(void **state)
{
    (void)state;
    static const melt melts[] = {{-20, 40}, {50, 40}, {180, 15}};
    for (size_t n = 0; n < COUNT(cycles_us); n++) {
        probe channel;
        probe_start(&channel, TEMPERATURE, NULL, cycles_us[n]);
        for (size_t i = 0; i < COUNT(melts); i++) {
            probe_shot(&channel, heating, &melts[i], 2);
            assert_once_at(&channel, channel.switch_over, 1.001, 0.002);
        }
    }
}

static void drift_and_noise_do_not_fire(void **state)
{
    (void)state;
    random_seed(1);
    for (size_t n = 0; n < COUNT(cycles_us); n++) {
        probe pressure;
        probe_start(&pressure, PRESSURE, NULL, cycles_us[n]);
        pressure.noise = 10;
        probe_shot(&pressure, lines, (corner[]){{0, 0}, {10, 0}, {70, 3000}}, 60);
        assert_int_equal(pressure.switch_over.count, 0);

        probe temperature;
        probe_start(&temperature, TEMPERATURE, NULL, cycles_us[n]);
        temperature.noise = 1;
        probe_shot(&temperature, lines, (corner[]){{0, 20}, {10, 20}, {40, 80}, {70, 20}}, 60);
        assert_int_equal(temperature.switch_over.count + temperature.cooled.count, 0);
    }
}

static void each_signal_comes_once_until_a_reset(void **state)
{
    (void)state;
    static const corner twice[] = {{0, 0}, {1, 0},     {1.1, 900}, {2, 0},
                                   {4, 0}, {4.1, 900}, {5, 0},     {1e6, 0}};
    static const uint8_t sensors[] = {PRESSURE, TEMPERATURE};
    for (size_t i = 0; i < COUNT(sensors); i++) {
        probe channel;
        probe_start(&channel, sensors[i], NULL, 5000);
        for (int shot = 0; shot < 3; shot++) {
            probe_shot(&channel, lines, twice, 7);
            assert_once_at(&channel, channel.switch_over, 1.015, 0.015);
            assert_int_equal(channel.cooled.count, sensors[i] == TEMPERATURE ? 1 : 0);
        }
    }
}

static void jump_across_a_fault_or_a_reset_is_no_rise(void **state)
{
    (void)state;
    static const corner hot[] = {{0, 90}, {1e6, 90}};
    probe channel;
    probe_start(&channel, TEMPERATURE, NULL, 1000);
    probe_shot(&channel, heating, &usual_melt, 0.5);
    assert_int_equal(iop_report_input_fault(channel.device, 1, IOP_INPUT_BREAK), IOP_OK);
    assert_int_equal(iop_report_input_fault(channel.device, 1, 0), IOP_OK);
    probe_play(&channel, lines, hot, 1);
    assert_int_equal(channel.switch_over.count, 0);

    probe_shot(&channel, heating, &usual_melt, 0.5);
    probe_shot(&channel, lines, hot, 1);
    assert_int_equal(channel.switch_over.count, 0);
}

/* End of cooling */

/* Behind a lag L, a decay with the time constant T is T / (T - L) times as high. */
static double cooling_time(double share_left)
{
    return 3 + 4 * log(4 / (4 - TEMPERATURE_RECENT) * 4 / (4 - SMOOTHING) / share_left);
}

/* In a long cycle the first hot sample lifts the base by 0.7 % of the rise: up to 0.09 s. */
static void cooling_ends_when_its_share_of_the_rise_is_lost(void **state)
{
    (void)state;
    for (size_t n = 0; n < COUNT(cycles_us); n++) {
        probe channel;
        probe_start(&channel, TEMPERATURE, NULL, cycles_us[n]);
        probe_shot(&channel, heating, &usual_melt, 30);
        assert_once_at(&channel, channel.cooled, cooling_time(0.25), 0.1);
        probe_start(&channel, TEMPERATURE, SETTINGS(.cooling_percent = 40), cycles_us[n]);
        probe_shot(&channel, heating, &(melt){-30, 100}, 30);
        assert_once_at(&channel, channel.cooled, cooling_time(0.6), 0.03);
    }
}

static void noise_hardly_moves_the_end_of_cooling(void **state)
{
    (void)state;
    random_seed(2);
    for (size_t n = 0; n < COUNT(cycles_us); n++) {
        probe channel;
        probe_start(&channel, TEMPERATURE, NULL, cycles_us[n]);
        channel.noise = 0.5;
        probe_shot(&channel, heating, &usual_melt, 30);
        assert_once_at(&channel, channel.cooled, cooling_time(0.25), 0.25);
    }
}

static void cooling_does_not_end_before_the_melt_has_warmed_the_sensor(void **state)
{
    (void)state;
    probe channel;
    probe_start(&channel, TEMPERATURE, NULL, 1000);
    probe_shot(&channel, lines, (corner[]){{0, 150}, {100, -1850}}, 2);
    while (channel.switch_over.count == 0) {
        probe_sample(&channel, 1000, 150000);
    }
    probe_sample(&channel, 0, 150000);
    assert_int_equal(channel.cooled.count, 0);
}

/* Teach-in */

static void start_taught(probe *channel, uint32_t cycle_us)
{
    probe_start(channel, PRESSURE, NULL, cycle_us);
    probe_teach(channel);
    assert_untaught(channel);
    assert_true(probe_is_teaching(channel));
    probe_play(channel, lines, moulding, 2.7);
    assert_false(probe_is_teaching(channel));
}

static void teach_in_moves_the_switch_over_to_the_knee(void **state)
{
    (void)state;
    for (size_t n = 0; n < COUNT(cycles_us); n++) {
        probe channel;
        start_taught(&channel, cycles_us[n]);
        assert_taught(&channel);
        assert_taught(&channel);
    }
}

static void taught_level_does_not_fire_on_drift(void **state)
{
    (void)state;
    probe channel;
    start_taught(&channel, 10000);
    probe_shot(&channel, lines, (corner[]){{0, 0}, {100, 5000}}, 60);
    assert_int_equal(channel.switch_over.count, 0);
}

static void new_teach_in_forgets_the_old_knee(void **state)
{
    (void)state;
    static const corner gentle[] = {{0, 0}, {1, 0}, {1.2, 400}, {2, 0}, {1e6, 0}};
    probe channel;
    start_taught(&channel, 1000);
    probe_teach(&channel);
    probe_shot(&channel, lines, gentle, 3);
    assert_once_at(&channel, channel.switch_over, 1 + PRESSURE_LEVEL / 2000 + SMOOTHING, 0.0001);

    /* This knee is at 0 pC, so the rise alone decides: 60 pC × (1 - e^(-t / 30 ms)) ≥ 50 pC. */
    probe_shot(&channel, lines, gentle, 3);
    assert_once_at(&channel, channel.switch_over, 1 + 0.03 * log(6) + SMOOTHING, 0.002);
}

static void reset_ends_a_teach_in_only_after_a_shot(void **state)
{
    (void)state;
    probe channel;
    probe_start(&channel, PRESSURE, NULL, 1000);
    probe_teach(&channel);
    probe_shot(&channel, lines, no_pressure, 1);
    assert_untaught(&channel);
    assert_true(probe_is_teaching(&channel));
    assert_taught(&channel);
    assert_false(probe_is_teaching(&channel));
}

static void teach_in_that_starts_within_a_shot_waits_for_the_next(void **state)
{
    (void)state;
    static const double starts[] = {0.95, 1.1};
    for (size_t i = 0; i < COUNT(starts); i++) {
        probe channel;
        start_taught(&channel, 1000);
        probe_shot(&channel, lines, moulding, starts[i]);
        probe_teach(&channel);
        probe_play(&channel, lines, moulding, 4);
        assert_int_equal(channel.switch_over.count, 1);
        assert_untaught(&channel);
        assert_taught(&channel);
    }
}

static void shot_with_a_fault_teaches_nothing(void **state)
{
    (void)state;
    static const double faults[] = {0.85, 0.95};
    for (size_t i = 0; i < COUNT(faults); i++) {
        probe channel;
        probe_start(&channel, PRESSURE, NULL, 1000);
        probe_teach(&channel);
        probe_shot(&channel, lines, moulding, faults[i]);
        assert_int_equal(iop_report_input_fault(channel.device, 1, IOP_INPUT_FAULT), IOP_OK);
        probe_play(&channel, lines, moulding, 1.1);
        assert_int_equal(iop_report_input_fault(channel.device, 1, 0), IOP_OK);
        probe_play(&channel, lines, moulding, 4);
        assert_untaught(&channel);
        assert_taught(&channel);
    }
}

static void temperature_learns_a_quarter_of_its_largest_rise(void **state)
{
    (void)state;
    probe channel;
    probe_start(&channel, TEMPERATURE, NULL, 1000);
    probe_teach(&channel);
    probe_shot(&channel, heating, &(melt){50, 100}, 1.5);
    assert_false(probe_is_teaching(&channel));
    probe_shot(&channel, heating, &(melt){80, 24}, 2);
    assert_int_equal(channel.switch_over.count, 0);
    probe_shot(&channel, heating, &(melt){20, 26}, 2);
    assert_int_equal(channel.switch_over.count, 1);
}

static void learned_point_is_saved_loaded_and_restored(void **state)
{
    (void)state;
    uint8_t image[256];
    size_t size = 0;
    probe first;
    start_taught(&first, 1000);
    assert_int_equal(iop_save(first.device, 0, 0xFFFF, image, sizeof image, &size), IOP_OK);

    probe second;
    probe_start(&second, PRESSURE, NULL, 1000);
    assert_int_equal(iop_load(second.device, 0, 0xFFFF, image, size, NULL), IOP_OK);
    assert_taught(&second);
    iop_restore_defaults(second.device, 0, 0xFFFF);
    assert_untaught(&second);
}

/* Extremes */

static void largest_steps_keep_their_direction(void **state)
{
    (void)state;
    static const uint8_t sensors[] = {PRESSURE, TEMPERATURE};
    for (size_t i = 0; i < COUNT(sensors); i++) {
        probe channel;
        probe_start(&channel, sensors[i], NULL, 1000);
        probe_sample(&channel, 1000, INT32_MAX);
        for (int sample = 0; sample < 500; sample++) {
            probe_sample(&channel, 20000, INT32_MIN);
        }
        assert_int_equal(channel.switch_over.count, 0);
        probe_sample(&channel, 20000, INT32_MAX);
        assert_int_equal(channel.switch_over.count, 1);
    }
}

static uint32_t wild_time_us(void)
{
    static const uint32_t times_us[] = {0, 1, 1000, 65536, 60000000, 60000001, UINT32_MAX};
    return times_us[random_between(0, random_one_in(20) ? 6 : 4)];
}

/* The sanitizers watch the arithmetic meanwhile. */
static void wild_samples_times_and_settings_fire_at_most_once(void **state)
{
    (void)state;
    static const int32_t samples[] = {INT32_MIN, INT32_MIN / 2, -1, 0, INT32_MAX / 2, INT32_MAX};
    unsigned firings = 0;
    random_seed(3);
    for (int run = 0; run < 400; run++) {
        const iop_detector_config settings = {
            sizeof settings,
            .smoothing_us = wild_time_us() % 60000001,
            .pressure_level = samples[random_between(3, 5)],
            .pressure_rise = samples[random_between(3, 5)],
            .pressure_recent_us = wild_time_us() % 60000001,
            .temperature_rise = samples[random_between(3, 5)],
            .temperature_recent_us = wild_time_us() % 60000001,
            .cooling_percent = (uint8_t)random_between(0, 100),
        };
        probe channel;
        probe_start(&channel, run % 2 == 0 ? PRESSURE : TEMPERATURE, &settings, 1000);
        probe_teach(&channel);
        for (int sample = 0; sample < 200; sample++) {
            probe_sample(&channel, wild_time_us(), samples[random_between(0, 5)]);
        }
        assert_true(channel.cooled.count <= channel.switch_over.count);
        assert_true(channel.switch_over.count <= 1);
        firings += channel.cooled.count;
    }
    assert_true(firings > 50);
}

static void sample_after_a_long_pause_is_no_rise(void **state)
{
    (void)state;
    static const uint32_t pauses_us[] = {10000000, 60000000, UINT32_MAX - 2999, UINT32_MAX};
    for (size_t i = 0; i < COUNT(pauses_us); i++) {
        probe channel;
        probe_start(&channel, TEMPERATURE, NULL, 1000);
        probe_sample(&channel, 1000, 20000);
        probe_sample(&channel, pauses_us[i], 120000);
        assert_int_equal(channel.switch_over.count, 0);
    }
}

static void bad_settings_are_refused_with_their_channel(void **state)
{
    (void)state;
    const iop_detector_config *const bad[] = {
        SETTINGS(.smoothing_us = 60000001), SETTINGS(.pressure_level = -1),
        SETTINGS(.pressure_rise = -1),      SETTINGS(.pressure_recent_us = 60000001),
        SETTINGS(.temperature_rise = -1),   SETTINGS(.temperature_recent_us = 60000001),
        SETTINGS(.cooling_percent = 101),
    };
    probe channel;
    probe_start(&channel, PRESSURE, NULL, 1000);
    for (size_t i = 0; i < COUNT(bad); i++) {
        iop_device *device = NULL;
        iop_culprit culprit;
        channel.channel.detectors = bad[i];
        assert_int_equal(iop_device_init(NULL, 0, &channel.config, NULL, &device, &culprit),
                         IOP_ERROR_AMPLIFIER_DETECTORS);
        assert_int_equal(culprit.channel, 1);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(pressure_fires_at_its_level_one_smoothing_time_late),
        RIG_TEST(slowest_slope_that_fires_is_the_same_at_every_cycle),
        RIG_TEST(temperature_fires_as_the_melt_arrives_in_any_mould),
        RIG_TEST(drift_and_noise_do_not_fire),
        RIG_TEST(each_signal_comes_once_until_a_reset),
        RIG_TEST(jump_across_a_fault_or_a_reset_is_no_rise),
        RIG_TEST(cooling_ends_when_its_share_of_the_rise_is_lost),
        RIG_TEST(noise_hardly_moves_the_end_of_cooling),
        RIG_TEST(cooling_does_not_end_before_the_melt_has_warmed_the_sensor),
        RIG_TEST(teach_in_moves_the_switch_over_to_the_knee),
        RIG_TEST(taught_level_does_not_fire_on_drift),
        RIG_TEST(new_teach_in_forgets_the_old_knee),
        RIG_TEST(reset_ends_a_teach_in_only_after_a_shot),
        RIG_TEST(teach_in_that_starts_within_a_shot_waits_for_the_next),
        RIG_TEST(shot_with_a_fault_teaches_nothing),
        RIG_TEST(temperature_learns_a_quarter_of_its_largest_rise),
        RIG_TEST(learned_point_is_saved_loaded_and_restored),
        RIG_TEST(largest_steps_keep_their_direction),
        RIG_TEST(wild_samples_times_and_settings_fire_at_most_once),
        RIG_TEST(sample_after_a_long_pause_is_no_rise),
        RIG_TEST(bad_settings_are_refused_with_their_channel),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
