#include "detectors.h"

#include "../signal/integers.h"
#include "../signal/lag.h"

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

static int32_t counts(int64_t lagged)
{
    return iop_saturate32(lagged / IOP_LAG_ONE);
}

static void follow(iop_detector *self, const iop_detector_config *config, int32_t value,
                   uint64_t now_us)
{
    const int64_t input = (int64_t)value * IOP_LAG_ONE;
    if (!self->has_history) {
        self->has_history = true;
        self->smooth = input;
        self->recent = input;
        self->older = input;
    } else {
        const uint32_t elapsed_us = (uint32_t)iop_earlier(now_us - self->sampled_us, UINT32_MAX);
        const uint32_t recent_us = self->is_temperature ? SETTING(config, temperature_recent_us)
                                                        : SETTING(config, pressure_recent_us);
        self->smooth = iop_lag(self->smooth, input, elapsed_us, SETTING(config, smoothing_us));
        self->recent = iop_lag(self->recent, self->smooth, elapsed_us, recent_us);
        self->older = iop_lag(self->older, self->recent, elapsed_us, recent_us);
    }
    self->sampled_us = now_us;
}

static bool is_onset(const iop_detector *self, const iop_detector_config *config, int32_t learned)
{
    const int32_t rise = counts(self->smooth - self->recent);
    if (self->is_temperature) {
        return rise >= (learned != 0 ? learned : SETTING(config, temperature_rise));
    }
    if (learned != 0) {
        return counts(self->smooth) >= learned;
    }
    /* The level alone would fire while the cavity fills, the rise alone on noise. */
    return counts(self->smooth) >= SETTING(config, pressure_level) &&
           rise >= SETTING(config, pressure_rise);
}

/* True once the shot has nothing more to teach. */
static bool learn(iop_detector *self, const iop_detector_config *config)
{
    const int32_t rise = counts(self->smooth - self->recent);
    if (self->is_temperature) {
        /* The mould's own temperature drifts, so what is learned is a rise, not a level. */
        if (rise > self->sharpest) {
            self->sharpest = rise;
            self->knee = rise / 4;
        }
        return rise < self->sharpest / 2;
    }
    const int32_t curvature = counts(self->smooth - 2 * self->recent + self->older);
    if (curvature > self->sharpest && rise > 0) {
        /* The curvature comes late by two lags, and so does `older`. */
        const int32_t lowest = SETTING(config, pressure_rise);
        self->sharpest = curvature;
        self->knee = counts(self->older) > lowest ? counts(self->older) : lowest;
    }
    return counts(self->smooth) < self->peak / 2;
}

static bool has_cooled(const iop_detector *self, const iop_detector_config *config)
{
    const int64_t rise = (int64_t)self->peak - self->base;
    const int64_t loss = (int64_t)self->peak - counts(self->smooth);
    return loss * 100 >= rise * SETTING(config, cooling_percent);
}

unsigned iop_detector_step(iop_detector *self, const iop_detector_config *config, int32_t value,
                           uint64_t now_us, int32_t learned, bool teaching)
{
    config = config != NULL ? config : &defaults;
    follow(self, config, value, now_us);

    unsigned found = 0;
    if ((self->found & IOP_DETECT_ONSET) == 0) {
        /* A teach-in that starts after the onset waits for the next shot. */
        if (teaching && !self->is_learning) {
            self->sharpest = 0;
            self->knee = 0;
        }
        self->is_learning = teaching;
        self->base = counts(self->older);
        self->peak = counts(self->smooth);
        found = is_onset(self, config, teaching ? 0 : learned) ? IOP_DETECT_ONSET : 0;
    } else if (counts(self->smooth) > self->peak) {
        self->peak = counts(self->smooth);
    } else if (self->is_temperature && has_cooled(self, config)) {
        found = IOP_DETECT_COOLED;
    }
    if (teaching && self->is_learning && learn(self, config) && iop_detector_has_knee(self)) {
        found |= IOP_DETECT_KNEE;
    }
    found &= ~(unsigned)self->found;
    self->found |= (uint8_t)found;
    return found;
}
