#include "bench.h"

#include <stdio.h>
#include <string.h>

static const iop_range charges[] = {{0, 5000000}, {0, 20000000}};
static const iop_range temperatures[] = {{0, 500000}};
const iop_range_group example_groups[2] = {{0x00100200, 2, charges}, {0x0008000F, 1, temperatures}};

struct bench bench;

static void note(void *context, const char *call)
{
    assert_ptr_equal(context, &bench);
    assert_true(bench.in_cycle);
    const size_t used = strlen(bench.calls);
    snprintf(bench.calls + used, sizeof bench.calls - used, "%s; ", call);
}

static void changed(void *context, uint16_t index, uint8_t sub)
{
    char call[32];
    if (index == bench.status_index) {
        snprintf(call, sizeof call, "status %u", sub);
    } else {
        snprintf(call, sizeof call, "%04X:%02X", index, sub);
    }
    note(context, call);
}

static void start_sampling(void *context, uint16_t first_channel, uint16_t count)
{
    char call[32];
    snprintf(call, sizeof call, "start %u-%d", first_channel, first_channel + count - 1);
    note(context, call);
}

static void channel_reset(void *context, uint16_t channel, bool active)
{
    char call[32];
    snprintf(call, sizeof call, "reset %u %s", channel, active ? "on" : "off");
    note(context, call);
}

static void range_selected(void *context, uint16_t channel, uint16_t sensor, uint16_t range)
{
    char call[32];
    snprintf(call, sizeof call, "select %u %02X/%u", channel, sensor, range);
    note(context, call);
}

int bench_use_v12(void **state)
{
    (void)state;
    bench.is_v11 = false;
    return 0;
}

int bench_use_v11(void **state)
{
    (void)state;
    bench.is_v11 = true;
    return 0;
}

int bench_prepare(void **state)
{
    static const uint8_t mac_address[] = {0x02, 0x11, 0x22, 0x33, 0x44, 0x55};
    const bool is_v11 = bench.is_v11;
    (void)state;
    bench = (struct bench){
        .is_v11 = is_v11,
        .status_index = is_v11 ? 0x6150 : 0x6152,
        .control_index = is_v11 ? 0x6160 : 0x6162,
        .amplifier = {sizeof bench.amplifier,
                      is_v11 ? iop_euromap75_v11_amplifier : iop_euromap75_amplifier, 1, 1,
                      bench.pattern},
        .identity = {sizeof bench.identity, iop_euromap75_v11_identity, "Maker", "Amplifier",
                     "S-0042", "CP-8", "1.4", "2.0.1", "2024-02-29", mac_address, 0x0A000001,
                     0xFFFFFF00},
        .alarms = {sizeof bench.alarms, iop_euromap75_alarms, 1, 2},
        .config = {sizeof bench.config, .amplifier = &bench.amplifier},
        .hooks = {sizeof bench.hooks, &bench, .changed = changed, .start_sampling = start_sampling,
                  .channel_reset = channel_reset, .range_selected = range_selected},
    };
    for (size_t i = 0; i < COUNT(bench.pattern); i++) {
        bench.pattern[i] = (iop_amplifier_channel){
            .struct_size = sizeof bench.pattern[i],
            .features = 0xF0000000,
            .groups = example_groups,
            .group_count = 2,
            .sensor = PIEZO,
            .options = IOP_OWN_DETECTORS,
            .control = ENABLE,
        };
    }
    return 0;
}

void start(uint16_t channel_count)
{
    bench.amplifier.channel_count = channel_count;
    bench.device = rig_start(&bench.config, &bench.hooks);
    pass(0);
    forget_calls();
}

static uint32_t process(uint32_t elapsed_us, bool sync)
{
    bench.in_cycle = true;
    const uint32_t due_us = iop_process(bench.device, elapsed_us, sync);
    bench.in_cycle = false;
    return due_us;
}

uint32_t pass(uint32_t elapsed_us)
{
    return process(elapsed_us, false);
}

uint32_t sync_after(uint32_t elapsed_us)
{
    return process(elapsed_us, true);
}

void feed(uint16_t channel, int32_t sample)
{
    assert_int_equal(iop_set_analog_inputs(bench.device, channel, 1, &sample), IOP_OK);
}

void measure(int32_t sample)
{
    sync_after(CYCLE_US);
    for (uint16_t channel = 1; channel <= bench.amplifier.channel_count; channel++) {
        feed(channel, sample);
    }
}

void control(uint8_t channel, unsigned word)
{
    bus_write(bench.device, bench.control_index, channel, word);
}

int64_t status(uint8_t channel)
{
    return bus_read(bench.device, bench.status_index, channel);
}

int64_t value(uint8_t channel)
{
    return bus_read(bench.device, 0x9130, channel);
}

void forget_calls(void)
{
    bench.calls[0] = '\0';
}
