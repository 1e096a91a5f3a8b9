/* Switch-over, end of cooling and teach-in; docs/detectors.md explains them. */
#include "detectors.h"

#include "../signal/integers.h"

static const iop_detector_config defaults = {
    .struct_size = sizeof defaults,
    .smoothing_us = 3000,
    .pressure_level = 180000,
    .pressure_rise = 50000,
    .pressure_recent_us = 30000,
    .temperature_rise = 6000,
    .temperature_recent_us = 200000,
    .cooling_percent = 75,
};

#define SETTING(config, name) ((config)->name != 0 ? (config)->name : defaults.name)

bool iop_detector_config_is_valid(const iop_detector_config *config)
{
    return config->pressure_level >= 0 && config->pressure_rise >= 0 &&
           config->temperature_rise >= 0 && config->cooling_percent <= 100 &&
           config->smoothing_us <= IOP_LAG_LONGEST_US &&
           config->pressure_recent_us <= IOP_LAG_LONGEST_US &&
           config->temperature_recent_us <= IOP_LAG_LONGEST_US;
}

void iop_detector_rearm(iop_detector *self)
{
    self->found = 0;
    self->has_history = false;
    self->is_learning = false;
}

static int32_t bounded(int32_t value)
{
    if (value < -IOP_LAG_LARGEST) {
        return -IOP_LAG_LARGEST;
    }
    return value > IOP_LAG_LARGEST ? IOP_LAG_LARGEST : value;
}

static void follow(iop_detector *self, const iop_detector_config *config, int32_t input,
                   uint64_t now_us)
{
    const uint64_t gap_us = now_us - self->sampled_us;
    self->sampled_us = now_us;
    if (!self->has_history || gap_us > IOP_LAG_LONGEST_US) {
        self->has_history = true;
        self->is_learning = false; /* lags that start anew on a slope feign a knee */
        self->smooth = (iop_lag){input, 0};
        self->recent = self->smooth;
        self->older = self->smooth;
        return;
    }
    const uint32_t recent_us = self->is_temperature ? SETTING(config, temperature_recent_us)
                                                    : SETTING(config, pressure_recent_us);
    const uint32_t fast = iop_lag_weight((uint32_t)gap_us, SETTING(config, smoothing_us));
    const uint32_t slow = iop_lag_weight((uint32_t)gap_us, recent_us);
    iop_lag_follow(&self->smooth, input, fast);
    iop_lag_follow(&self->recent, self->smooth.output, slow);
    iop_lag_follow(&self->older, self->recent.output, slow);
}

static int32_t rise_of(const iop_detector *self)
{
    return self->smooth.output - self->recent.output;
}

static bool is_onset(const iop_detector *self, const iop_detector_config *config, int32_t learned)
{
    if (self->is_temperature) {
        return rise_of(self) >= (learned != 0 ? learned : SETTING(config, temperature_rise));
    }
    /* The level alone would fire on drift, the rise alone as the melt reaches the sensor. */
    return self->smooth.output >= (learned != 0 ? learned : SETTING(config, pressure_level)) &&
           rise_of(self) >= SETTING(config, pressure_rise);
}

/* By `recent`, because cooling is so slow that noise on `smooth` would end it much too soon. */
static bool has_cooled(const iop_detector *self, const iop_detector_config *config)
{
    const int32_t gain = self->peak - self->base;
    const int32_t loss = self->peak - self->recent.output;
    return gain > 0 && (int64_t)loss * 100 >= (int64_t)gain * SETTING(config, cooling_percent);
}

/* The mould's own temperature drifts, so what is learned is a rise. True once it is known. */
static bool learn_temperature(iop_detector *self)
{
    const int32_t rise = rise_of(self);
    if (rise > self->sharpest) {
        self->sharpest = rise;
        self->knee = rise / 4;
    }
    return rise < self->sharpest / 2;
}

/* Learns the level at which the rising pressure bends most. True once the pressure has fallen. */
static bool learn_pressure(iop_detector *self, const iop_detector_config *config)
{
    const int32_t rise = rise_of(self);
    const int32_t curvature = rise / 2 - (self->recent.output - self->older.output) / 2;
    if (curvature > self->sharpest && rise > 0) {
        /* The curvature peaks some time after the bend, which `older` still remembers. */
        const int32_t lowest = SETTING(config, pressure_rise);
        self->sharpest = curvature;
        self->knee = self->older.output > lowest ? self->older.output : lowest;
    }
    return self->recent.output < self->peak / 2;
}

static bool is_before_shot(const iop_detector *self, const iop_detector_config *config)
{
    return self->is_temperature ? rise_of(self) < SETTING(config, temperature_rise)
                                : self->smooth.output < SETTING(config, pressure_level);
}

static unsigned await_onset(iop_detector *self, const iop_detector_config *config, int32_t learned,
                            bool teaching)
{
    /* A teach-in that comes too late to see all of this shot waits for the next. */
    if (teaching && !self->is_learning && is_before_shot(self, config)) {
        self->is_learning = true;
        self->sharpest = 0;
        self->knee = 0;
    }
    if (!is_onset(self, config, teaching ? 0 : learned)) {
        return 0;
    }
    self->base = self->older.output;
    self->peak = self->recent.output;
    return IOP_DETECT_ONSET;
}

unsigned iop_detector_step(iop_detector *self, const iop_detector_config *config, int32_t value,
                           uint64_t now_us, int32_t learned, bool teaching)
{
    config = config != NULL ? config : &defaults;
    follow(self, config, bounded(value), now_us);

    unsigned found = 0;
    if ((self->found & IOP_DETECT_ONSET) == 0) {
        found = await_onset(self, config, learned, teaching);
    } else if (self->recent.output > self->peak) {
        self->peak = self->recent.output;
    } else if (self->is_temperature && has_cooled(self, config)) {
        found = IOP_DETECT_COOLED;
    }
    if (teaching && self->is_learning) {
        const bool done =
            self->is_temperature ? learn_temperature(self) : learn_pressure(self, config);
        found |= done && iop_detector_has_knee(self) ? IOP_DETECT_KNEE : 0;
    }
    found &= ~(unsigned)self->found;
    self->found |= (uint8_t)found;
    return found;
}
