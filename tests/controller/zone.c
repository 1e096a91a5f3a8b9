#include "zone.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

struct zone zone;

static void note_emergency(void *context, const iop_emergency *emergency)
{
    const size_t used = strlen(zone.emergencies);
    (void)context;
    /* Class 6 of 1029h is the controller's. */
    if (emergency->error_class == 6) {
        assert_int_equal(emergency->register_bits, 0x21);
        snprintf(zone.emergencies + used, sizeof zone.emergencies - used, "%c%04X/%u/%u ",
                 emergency->state == IOP_EMERGENCY_RAISED ? '+' : '-', emergency->code,
                 emergency->data[0], emergency->data[1]);
    }
}

static void note_news(void *context, uint16_t index, uint8_t sub)
{
    const size_t used = strlen(zone.news);
    (void)context;
    if ((index & 0x0F00) == 0x0400) {
        snprintf(zone.news + used, sizeof zone.news - used, "%04X:%u ", index, sub);
    }
}

int zone_prepare(void **state)
{
    static const iop_measuring_sensor plain = {sizeof plain, .unit = IOP_UNIT_CELSIUS};
    (void)state;
    zone = (struct zone){
        .input = {sizeof zone.input, &plain, 1, .digits = 1, .span = {-2000, 18000}},
        .measuring = {sizeof zone.measuring, iop_cia404_measuring, 0, 1, &zone.input},
        .controllers = {sizeof zone.controllers, iop_cia404_controllers,
                        .self_tuning = iop_controller_self_tuning},
        .objects = {.struct_size = sizeof zone.objects},
        .config = {sizeof zone.config, .measuring = &zone.measuring,
                   .controllers = &zone.controllers},
        .hooks = {sizeof zone.hooks, .emergency = note_emergency, .changed = note_news},
    };
    return 0;
}

void start(uint16_t channel_count)
{
    zone.measuring.channel_count = channel_count;
    zone.controllers.channel_count = channel_count;
    zone.objects.channel_count = (uint8_t)channel_count;
    zone.config.object_support = iop_object_support;
    zone.config.objects = zone.objects.object_count != 0 ? &zone.objects : NULL;
    zone.device = rig_start(&zone.config, &zone.hooks);
    cycle(0);
}

void start_pid(double xp, double tn, double tv, double set_point)
{
    start(1);
    feed(100, 0);
    put_real(XP1, xp);
    put_real(TN1, tn);
    put_real(TV1, tv);
    put_real(W, set_point);
    put(OFF, 0);
}

void cycle(uint32_t elapsed_us)
{
    zone.due_us = iop_process(zone.device, elapsed_us, true);
}

void run(double duration_s, uint32_t cycle_us)
{
    for (long left = lround(duration_s * 1e6 / cycle_us); left > 0; left--) {
        cycle(cycle_us);
    }
}

void feed(double value, uint32_t elapsed_us)
{
    const int32_t sample = (int32_t)lround(value * 1000);
    assert_int_equal(iop_set_analog_inputs(zone.device, 1, 1, &sample), IOP_OK);
    cycle(elapsed_us);
}

void report(uint8_t faults)
{
    assert_int_equal(iop_report_input_fault(zone.device, 1, faults), IOP_OK);
    cycle(0);
}

void put_real(uint16_t index, double value)
{
    assert_int_equal(iop_set_real(zone.device, index, 1, (float)value), IOP_ABORT_NONE);
    cycle(0);
}

double get_real(uint16_t index)
{
    float value = 0;
    assert_int_equal(iop_get_real(zone.device, index, 1, &value), IOP_ABORT_NONE);
    return (double)value;
}

void assert_within_at(const char *file, int line, const char *what, double value, double lowest,
                      double highest)
{
    if (!(value >= lowest && value <= highest)) {
        print_error("%s is %g, not from %g to %g\n", what, value, lowest, highest);
        _fail(file, line);
    }
}

void power_cycle(void)
{
    rig_save(zone.device);
    start(zone.controllers.channel_count);
    rig_load(zone.device);
    cycle(0);
}
