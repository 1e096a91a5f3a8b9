/*
 * Cycles of a large amplifier and of the plain loop, through whole shots that are worked out
 * beforehand. Afterwards the two run one more shot side by side, and must agree in every cycle.
 */
#include "../shot.h"
#include "host.h"
#include "plain_loop.h"

#include <string.h>

typedef struct cycle_inputs {
    int32_t samples[PLAIN_CHANNELS];
    uint8_t image[IOP_EUROMAP75_OUTPUT_SIZE(PLAIN_CHANNELS)];
} cycle_inputs;

static const iop_range charge = {-100000, 5000000};
static cycle_inputs shot[SHOT_MS];
static const cycle_inputs *present;
static uint8_t to_machine[IOP_EUROMAP75_INPUT_SIZE(PLAIN_CHANNELS)];

static uint16_t channel_count;
static bool converts_on_demand;
static iop_device *device;
static plain_amplifier plain;

static void convert(void *context, uint16_t first, uint16_t count)
{
    (void)context;
    iop_set_analog_inputs(device, first, count, &present->samples[first - 1]);
}

/* Cavities differ, so that neighbours have a difference. One in four overloads its channel. */
static void work_out_shot(void)
{
    for (unsigned ms = 0; ms < SHOT_MS; ms++) {
        const int32_t pressure = shot_pressure(ms);
        shot_put_header(shot[ms].image, channel_count, ms);
        for (size_t n = 0; n < channel_count; n++) {
            shot_put_settings(shot[ms].image, n, ms, 0, IOP_SENSOR_PIEZOELECTRIC);
            shot[ms].samples[n] = pressure / 10 * (10 - (int32_t)(n % 4));
        }
    }
}

static void start(uint16_t channels)
{
    static uint8_t memory[IOP_DEVICE_SIZE(IOP_AMPLIFIER_SIZE(PLAIN_CHANNELS) +
                                          IOP_EUROMAP75_ALARMS_SIZE(PLAIN_CHANNELS, PLAIN_ALARMS))];
    static const iop_range_group piezo = {IOP_LIST_PIEZOELECTRIC, 1, &charge};
    static const iop_amplifier_channel channel = {
        sizeof channel, .groups = &piezo, 1, IOP_SENSOR_PIEZOELECTRIC, .shortest_reset_us = 10000};
    static iop_amplifier_config amplifier = {sizeof amplifier, iop_euromap75_amplifier,
                                             .pattern_count = 1, &channel};
    static iop_alarms_config alarms = {sizeof alarms, iop_euromap75_alarms,
                                       .alarms_per_channel = PLAIN_ALARMS};
    static const iop_config config = {sizeof config, .amplifier = &amplifier, .alarms = &alarms};
    const iop_hooks hooks = {sizeof hooks, .start_sampling = converts_on_demand ? convert : NULL};
    channel_count = channels;
    amplifier.channel_count = channels;
    alarms.channel_count = channels;
    check(iop_device_init(memory, sizeof memory, &config, &hooks, &device, NULL) == IOP_OK,
          "the amplifier starts");
    for (size_t n = 0; n < channels; n++) {
        plain.range[n] = charge;
    }
    work_out_shot();
}

static void set(unsigned index, unsigned alarm, unsigned n, int64_t value)
{
    check(iop_set_integer(device, (uint16_t)(index + 0x10 * alarm), (uint8_t)(n + 1), value) == 0,
          "an alarm takes its setting");
}

/* Each of them sets and clears in every shot. */
static void arm_alarms(void)
{
    static const struct {
        uint8_t type;
        int32_t level;
    } alarms[PLAIN_ALARMS] = {
        {IOP_ALARM_ABOVE, 1000000},
        {IOP_ALARM_ABOVE, 3000000},
        {IOP_ALARM_BELOW, 500000},
        {IOP_ALARM_BELOW, 2000000},
        {IOP_ALARM_DIFFERENCE_ABOVE, 200000},
        {IOP_ALARM_DIFFERENCE_BELOW, 300000},
        {IOP_ALARM_IN_WINDOW, 100000},
        {IOP_ALARM_OUT_OF_WINDOW, 400000},
    };
    for (unsigned n = 0; n < channel_count; n++) {
        const uint8_t other = (uint8_t)(n ^ 1);
        for (unsigned k = 0; k < PLAIN_ALARMS; k++) {
            const bool is_mirrored = n > other && (alarms[k].type == IOP_ALARM_DIFFERENCE_ABOVE ||
                                                   alarms[k].type == IOP_ALARM_DIFFERENCE_BELOW);
            const int32_t level = is_mirrored ? -alarms[k].level : alarms[k].level;
            set(0x6505, k, n, IOP_LINK(0x9130, other + 1, 32));
            set(0x950A, k, n, level);
            set(0x950B, k, n, 20000);
            set(0x6508, k, n, alarms[k].type);
            plain.alarms[n][k] = plain_alarm_of(alarms[k].type, other, level, 20000);
        }
    }
}

static void engine_cycle(const cycle_inputs *inputs)
{
    present = inputs;
    iop_euromap75_unpack(device, inputs->image, IOP_EUROMAP75_OUTPUT_SIZE(channel_count));
    if (!converts_on_demand) {
        iop_set_analog_inputs(device, 1, channel_count, inputs->samples);
    }
    iop_process(device, 1000, true);
    iop_euromap75_pack(device, to_machine, sizeof to_machine);
}

static void loop_cycle(const cycle_inputs *inputs)
{
    plain_cycle(&plain, inputs->image, inputs->samples, to_machine);
}

/* Returns the channel's states. */
static unsigned compare_alarms(size_t n)
{
    uint8_t states = 0;
    iop_read(device, 0x6600, (uint8_t)(n + 1), 0, &states, sizeof states, NULL);
    for (unsigned k = 0; k < PLAIN_ALARMS; k++) {
        check((states >> k & 1) == plain.alarms[n][k].is_set, "the alarms agree");
    }
    return states;
}

static void compare_shot(bool has_alarms)
{
    unsigned were_set = 0;
    unsigned were_clear = 0;
    for (unsigned ms = 0; ms < SHOT_MS; ms++) {
        uint8_t expected[sizeof to_machine];
        plain_cycle(&plain, shot[ms].image, shot[ms].samples, expected);
        engine_cycle(&shot[ms]);
        expected[1] = has_alarms ? expected[1] : 0;
        check(memcmp(to_machine, expected, IOP_EUROMAP75_INPUT_SIZE(channel_count)) == 0,
              "the images agree");
        if (has_alarms && ms >= SHOT_RESET_MS) {
            const unsigned states = compare_alarms(ms % channel_count);
            were_set |= states;
            were_clear |= ~states;
        }
    }
    check(!has_alarms || (were_set & were_clear) == UINT8_MAX, "each alarm sets and clears");
}

static void run(void (*cycle)(const cycle_inputs *), unsigned long cycles, bool has_alarms)
{
    check(cycles % SHOT_MS == 0, "the repeats make whole shots");
    if (has_alarms) {
        arm_alarms();
    }
    for (; cycles > 0; cycles -= SHOT_MS) {
        for (const cycle_inputs *inputs = shot; inputs < shot + SHOT_MS; inputs++) {
            cycle(inputs);
        }
    }
    compare_shot(has_alarms);
}

static void few_channels(unsigned long cycles)
{
    start(12);
    run(engine_cycle, cycles, false);
}

static void all_channels(unsigned long cycles)
{
    start(PLAIN_CHANNELS);
    run(engine_cycle, cycles, false);
}

static void on_demand(unsigned long cycles)
{
    converts_on_demand = true;
    all_channels(cycles);
}

static void all_alarms(unsigned long cycles)
{
    start(PLAIN_CHANNELS);
    run(engine_cycle, cycles, true);
}

static void plain_loop(unsigned long cycles)
{
    start(PLAIN_CHANNELS);
    run(loop_cycle, cycles, true);
}

int main(int argc, char **argv)
{
    static const bench_case cases[] = {
        {"12_channels", few_channels}, {"128_channels", all_channels}, {"on_demand", on_demand},
        {"1024_alarms", all_alarms},   {"plain_loop", plain_loop},
    };
    return run_case(argc, argv, cases, sizeof cases / sizeof cases[0]);
}
