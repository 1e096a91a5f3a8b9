#include "probe.h"

#include "support/random.h"

#include <math.h>

enum {
    STATUS = 0x6152,
    CONTROL = 0x6162
};

static const iop_range everything = {INT32_MIN, INT32_MAX};
static const iop_range_group sensors = {IOP_LIST_PIEZOELECTRIC | IOP_LIST_PIEZO_SWITCH_OVER |
                                            IOP_LIST_THERMOCOUPLE_N | IOP_LIST_N_SWITCH_OVER,
                                        1, &everything};

void probe_start(probe *self, uint8_t sensor, const iop_detector_config *settings,
                 uint32_t cycle_us)
{
    *self = (probe){
        .channel = {sizeof self->channel,
                    .features = IOP_FEATURE_END_OF_COOLING | IOP_FEATURE_TEACH_IN,
                    .groups = &sensors, .group_count = 1, .sensor = sensor,
                    .control = IOP_CONTROL_ADC_ENABLE, .detectors = settings},
        .amplifier = {sizeof self->amplifier, iop_euromap75_amplifier, 1, 1, &self->channel},
        .config = {sizeof self->config, .amplifier = &self->amplifier},
        .cycle_us = cycle_us,
    };
    self->device = rig_start(&self->config, NULL);
}

static unsigned status_of(const probe *self)
{
    int64_t status = 0;
    assert_int_equal(iop_get_integer(self->device, STATUS, 1, &status), IOP_ABORT_NONE);
    return (unsigned)status;
}

static void control(probe *self, unsigned bits)
{
    bus_write(self->device, CONTROL, 1, IOP_CONTROL_ADC_ENABLE | bits);
}

static void acknowledge(probe *self, event *seen, unsigned handshake)
{
    if (seen->count++ == 0) {
        seen->at = (double)self->now_us / 1e6;
    }
    control(self, handshake);
    control(self, 0);
}

void probe_sample(probe *self, uint32_t elapsed_us, int32_t counts)
{
    assert_int_equal(iop_set_analog_inputs(self->device, 1, 1, &counts), IOP_OK);
    iop_process(self->device, elapsed_us, true);
    self->now_us += elapsed_us;
    const unsigned status = status_of(self);
    if ((status & IOP_STATUS_SWITCH_OVER) != 0) {
        acknowledge(self, &self->switch_over, IOP_CONTROL_SWITCH_OVER);
    }
    if ((status & IOP_STATUS_END_OF_COOLING) != 0) {
        acknowledge(self, &self->cooled, IOP_CONTROL_END_OF_COOLING);
    }
}

static int32_t measured(const probe *self, double value)
{
    return (int32_t)lround(1000 * (value + (self->noise > 0 ? self->noise * random_normal() : 0)));
}

void probe_reset(probe *self, double level)
{
    control(self, IOP_CONTROL_RESET);
    probe_sample(self, 1000, measured(self, level));
    probe_sample(self, 1000, measured(self, level));
    control(self, 0);
    probe_sample(self, 1000, measured(self, level));
    assert_int_equal(status_of(self) & (IOP_STATUS_RESET | IOP_STATUS_INVALID), 0);
    self->now_us = 0;
    self->switch_over = (event){0};
    self->cooled = (event){0};
}

void probe_play(probe *self, curve *signal, const void *shape, double end)
{
    while ((double)self->now_us / 1e6 < end) {
        const uint32_t elapsed_us =
            self->cycle_us != UNEVEN ? self->cycle_us : (uint32_t)random_between(1000, 20000);
        const double time = (double)(self->now_us + elapsed_us) / 1e6;
        probe_sample(self, elapsed_us, measured(self, signal(shape, time)));
    }
}

void probe_shot(probe *self, curve *signal, const void *shape, double end)
{
    probe_reset(self, signal(shape, 0));
    probe_play(self, signal, shape, end);
}

void probe_teach(probe *self)
{
    control(self, IOP_CONTROL_TEACH_IN);
    control(self, 0);
}

bool probe_is_teaching(const probe *self)
{
    return (status_of(self) & IOP_STATUS_TEACH_IN) != 0;
}

void assert_within_at(const char *file, int line, double value, double lowest, double highest)
{
    const double rounding = 1e-9;
    if (!(value >= lowest - rounding && value <= highest + rounding)) {
        print_error("%.4f is not within %.4f and %.4f\n", value, lowest, highest);
        _fail(file, line);
    }
}
