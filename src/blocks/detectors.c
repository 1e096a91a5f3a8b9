/* Switch-over, end of cooling and teach-in; docs/detectors.md explains them. */
#include "detectors.h"

#define SETTING(config, name, usual)                                                               \
    ((config) != NULL && (config)->name != 0 ? (config)->name : (usual))

bool iop_detector_config_is_valid(const iop_detector_config *config)
{
    return config->pressure_level >= 0 && config->pressure_rise >= 0 &&
           config->temperature_rise >= 0 && config->cooling_percent <= 100 &&
           config->smoothing_us <= IOP_LAG_LONGEST_US &&
           config->pressure_recent_us <= IOP_LAG_LONGEST_US &&
           config->temperature_recent_us <= IOP_LAG_LONGEST_US;
}

static void forget_shot(iop_detector *self)
{
    self->found = 0;
    self->has_history = false;
    self->is_learning = false;
}

void iop_detector_select(iop_detector *self, const iop_detector_config *config, bool is_temperature,
                         int32_t *learned)
{
    forget_shot(self);
    self->is_temperature = is_temperature;
    self->learned = learned;
    self->smoothing_us = SETTING(config, smoothing_us, 3000);
    self->least_rise = SETTING(config, pressure_rise, 50000);
    self->cooling_percent = SETTING(config, cooling_percent, 75);
    if (is_temperature) {
        self->recent_us = SETTING(config, temperature_recent_us, 200000);
        self->threshold = SETTING(config, temperature_rise, 6000);
    } else {
        self->recent_us = SETTING(config, pressure_recent_us, 30000);
        self->threshold = SETTING(config, pressure_level, 180000);
    }
}

/* Before the onset, a teach-in has seen too little. Returns IOP_DETECT_KNEE or 0. */
static unsigned finish_teach_in(iop_detector *self)
{
    if (!self->is_learning || self->found == 0) {
        return 0;
    }
    *self->learned = self->knee;
    iop_detector_stop_teaching(self);
    return IOP_DETECT_KNEE;
}

void iop_detector_rearm(iop_detector *self)
{
    (void)finish_teach_in(self);
    forget_shot(self);
}

static int32_t output(const iop_detector *self, enum iop_detector_lag lag)
{
    return iop_lag_output(self->lags[lag]);
}

static void start_lags(iop_detector *self, int32_t input)
{
    self->has_history = true;
    self->is_learning = false; /* lags that start anew on a slope feign a knee */
    for (size_t i = 0; i < IOP_LAG_COUNT; i++) {
        self->lags[i] = iop_lag_at(input);
    }
}

static void move_lags(iop_detector *self, int32_t input, uint32_t elapsed_us)
{
    const uint32_t slow = iop_lag_weight(elapsed_us, self->recent_us);
    const uint32_t fast = iop_lag_weight(elapsed_us, self->smoothing_us);
    const int32_t smooth = iop_lag_follow(&self->lags[IOP_SMOOTH], input, fast);
    const int32_t recent = iop_lag_follow(&self->lags[IOP_RECENT], smooth, slow);
    (void)iop_lag_follow(&self->lags[IOP_OLDER], recent, slow);
}

static unsigned await_onset(iop_detector *self, int32_t rise)
{
    const int32_t measure = self->is_temperature ? rise : output(self, IOP_SMOOTH);
    const bool uses_learned = !self->is_teaching && *self->learned != 0;
    if (measure < (uses_learned ? *self->learned : self->threshold)) {
        /* A teach-in that comes too late to see all of this shot waits for the next. */
        if (self->is_teaching && !self->is_learning) {
            self->is_learning = true;
            self->sharpest = 0;
            self->knee = 0;
        }
        return 0;
    }
    /* A level alone would fire on drift, and a rise alone as the melt reaches the sensor. */
    if (!self->is_temperature && rise < self->least_rise) {
        return 0;
    }
    self->base = output(self, IOP_OLDER);
    self->peak = output(self, IOP_RECENT);
    return IOP_DETECT_ONSET;
}

/* By recent, because cooling is so slow that noise on smooth would end it much too soon. */
static unsigned await_cooling(iop_detector *self)
{
    const int32_t gain = self->peak - self->base;
    const int32_t loss = self->peak - output(self, IOP_RECENT);
    if (loss < 0) {
        self->peak = output(self, IOP_RECENT);
        return 0;
    }
    return self->is_temperature && self->found == IOP_DETECT_ONSET && gain > 0 &&
                   (int64_t)loss * 100 >= (int64_t)gain * self->cooling_percent
               ? IOP_DETECT_COOLED
               : 0;
}

/* The mould's own temperature drifts, so what is learned is a rise. True once it is known. */
static bool learn_temperature(iop_detector *self, int32_t rise)
{
    if (rise > self->sharpest) {
        self->sharpest = rise;
        self->knee = rise / 4;
    }
    return rise < self->sharpest / 2;
}

/* Learns the level at which the rising pressure bends most. True once the pressure has fallen. */
static bool learn_pressure(iop_detector *self, int32_t rise)
{
    const int32_t older = output(self, IOP_OLDER);
    const int32_t curvature = rise / 2 - (output(self, IOP_RECENT) - older) / 2;
    if (curvature > self->sharpest && rise > 0) {
        /* The curvature peaks some time after the bend, which older still remembers. */
        self->sharpest = curvature;
        self->knee = older > self->least_rise ? older : self->least_rise;
    }
    return output(self, IOP_RECENT) < self->peak / 2;
}

unsigned iop_detector_step(iop_detector *self, int32_t value, uint64_t now_us)
{
    const uint64_t elapsed_us = now_us - self->sampled_us;
    const int32_t input = iop_lag_bounded(value);
    self->sampled_us = now_us;
    if (!self->has_history || elapsed_us > IOP_LAG_LONGEST_US) {
        start_lags(self, input);
        return 0;
    }
    move_lags(self, input, (uint32_t)elapsed_us);

    const int32_t rise = output(self, IOP_SMOOTH) - output(self, IOP_RECENT);
    unsigned found = self->found == 0 ? await_onset(self, rise) : await_cooling(self);
    if (self->is_learning &&
        (self->is_temperature ? learn_temperature(self, rise) : learn_pressure(self, rise))) {
        found |= finish_teach_in(self);
    }
    self->found |= (uint8_t)found;
    return found;
}
