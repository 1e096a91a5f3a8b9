#include "station.h"

#include <stdio.h>
#include <string.h>

struct station station;

#define NOTE(context, ...) (void)snprintf(next_note(context), 40, __VA_ARGS__)

/* A test that does not look at the calls may overflow the record; then it starts over. */
static char *next_note(const void *context)
{
    const size_t length = strlen(station.calls);
    assert_ptr_equal(context, &station);
    assert_true(station.in_cycle);
    return station.calls + (length + 40 < sizeof station.calls ? length : 0);
}

static void changed(void *context, uint16_t index, uint8_t sub)
{
    if (index >> 12 == 7 || index == 0x6150 || index < 0x6000) {
        NOTE(context, "%04X:%02X; ", index, sub);
    }
}

static void emergency(void *context, const iop_emergency *news)
{
    assert_int_equal(news->error_class, 3);
    assert_true((news->register_bits & 1) != 0);
    NOTE(context, "%04X %s %u; ", news->code, news->state == IOP_EMERGENCY_RAISED ? "on" : "off",
         news->data[0]);
}

static void analog_output(void *context, uint16_t channel, int32_t value)
{
    NOTE(context, "out %u = %ld; ", channel, (long)value);
}

static void output_selected(void *context, uint16_t channel, uint16_t type)
{
    NOTE(context, "out %u type %u; ", channel, type);
}

static void start_sampling(void *context, uint16_t first, uint16_t count)
{
    NOTE(context, "start %u-%u; ", first, first + count - 1U);
}

static void range_selected(void *context, uint16_t channel, uint16_t sensor, uint16_t place)
{
    NOTE(context, "in %u type %u #%u; ", channel, sensor, place);
}

int station_prepare(void **state)
{
    (void)state;
    station = (struct station){
        .sensors = {{sizeof station.sensors[0], .code = PLAIN},
                    {sizeof station.sensors[0], TYPE_K, .curve = iop_curve_type_k},
                    {sizeof station.sensors[0], PT100, .curve = iop_curve_pt100},
                    {sizeof station.sensors[0], LOOP, MILLIAMPS, .range = {3800, 20500},
                     .break_below = 3600}},
        .inputs = {{sizeof station.inputs[0], station.sensors, 4, PLAIN, .digits = 1,
                    .span = {-2000, 18000}}},
        .measuring = {sizeof station.measuring, iop_cia404_measuring, 1, 1, station.inputs},
        .types = {{sizeof station.types[0], VOLTS_OUT, 0xFD260000, {0, 10000}},
                  {sizeof station.types[0], LOOP_OUT, 0xFA040000, {4000, 20000}}},
        .outputs = {{sizeof station.outputs[0], station.types, 2, VOLTS_OUT, .digits = 1}},
        .actuators = {sizeof station.actuators, iop_cia404_actuators, 1, 1, station.outputs},
        .exchange = {sizeof station.exchange, iop_cia404_exchange, 1, .tpdo_count = 4},
        .objects = {.struct_size = sizeof station.objects},
        .config = {sizeof station.config, .objects = &station.objects,
                   .object_support = iop_object_support, .measuring = &station.measuring,
                   .actuators = &station.actuators, .exchange = &station.exchange},
        .hooks = {sizeof station.hooks, &station, changed, emergency,
                  .analog_output = analog_output, .output_selected = output_selected,
                  .start_sampling = start_sampling, .range_selected = range_selected},
    };
    station.inputs[1] = station.inputs[0];
    station.outputs[1] = station.outputs[0];
    return 0;
}

void start(uint16_t channel_count)
{
    station.measuring.channel_count = channel_count;
    station.actuators.channel_count = channel_count;
    station.exchange.channel_count = channel_count;
    station.objects.channel_count = (uint8_t)channel_count;
    station.device = rig_start(&station.config, &station.hooks);
    pass(0);
    forget_calls();
}

static uint32_t cycle(uint32_t elapsed_us, bool sync)
{
    station.in_cycle = true;
    const uint32_t due_us = iop_process(station.device, elapsed_us, sync);
    station.in_cycle = false;
    return due_us;
}

uint32_t pass(uint32_t elapsed_us)
{
    return cycle(elapsed_us, false);
}

uint32_t sync_after(uint32_t elapsed_us)
{
    return cycle(elapsed_us, true);
}

void feed(uint16_t channel, int32_t sample)
{
    assert_int_equal(iop_set_analog_inputs(station.device, channel, 1, &sample), IOP_OK);
    pass(0);
}

void report(uint16_t channel, uint8_t faults)
{
    assert_int_equal(iop_report_input_fault(station.device, channel, faults), IOP_OK);
    pass(0);
}

void tell(uint8_t bus_event)
{
    assert_int_equal(iop_notify(station.device, bus_event), IOP_OK);
    pass(0);
}

void power_cycle(void)
{
    rig_save(station.device);
    start(station.measuring.channel_count);
    rig_load(station.device);
    pass(0);
    forget_calls();
}

void forget_calls(void)
{
    station.calls[0] = '\0';
}
