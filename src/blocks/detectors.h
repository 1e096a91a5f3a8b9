/*
 * The built-in detectors of one channel. They see only the past, and work in elapsed time.
 *
 * The signal passes three lags in a row: smooth, recent and older. The difference of the first two
 * is a slope, and the second difference of all three a curvature, both with little noise.
 */
#ifndef IOP_DETECTORS_H
#define IOP_DETECTORS_H

#include "../signal/lag.h"

#include <ioprofile/amplifier.h>

/* What a detector finds. Each is the status bit that it changes. */
enum iop_detection {
    IOP_DETECT_ONSET = IOP_STATUS_SWITCH_OVER,
    IOP_DETECT_COOLED = IOP_STATUS_END_OF_COOLING,
    IOP_DETECT_KNEE = IOP_STATUS_TEACH_IN
};

enum iop_detector_lag {
    IOP_SMOOTH,
    IOP_RECENT,
    IOP_OLDER,
    IOP_LAG_COUNT
};

typedef struct iop_detector {
    uint8_t found; /* since the reset */
    bool is_temperature;
    bool has_history;
    bool is_teaching; /* a teach-in has been asked for */
    bool is_learning; /* and has seen this shot from its start */

    /* The settings for this kind of sensor. */
    uint8_t cooling_percent;
    uint32_t smoothing_us;
    uint32_t recent_us;
    int32_t least_rise; /* of a pressure at its onset */
    int32_t threshold;  /* of the onset: a pressure's level, or a temperature's rise */
    int32_t *learned;   /* by a teach-in, in place of that; or 0 */

    uint64_t sampled_us;
    iop_lag lags[IOP_LAG_COUNT];
    int32_t base;     /* the temperature before the melt came */
    int32_t peak;     /* of recent, since the onset */
    int32_t sharpest; /* a teach-in's largest curvature or slope */
    int32_t knee;     /* and the threshold that it suggests */
} iop_detector;

bool iop_detector_config_is_valid(const iop_detector_config *config);

/* For another sensor. `config` may be NULL. */
void iop_detector_select(iop_detector *self, const iop_detector_config *config, bool is_temperature,
                         int32_t *learned);

/* Ends a shot, and with it a teach-in that has seen the onset. */
void iop_detector_rearm(iop_detector *self);

static inline void iop_detector_stop_teaching(iop_detector *self)
{
    self->is_teaching = false;
    self->is_learning = false;
}

/* Takes a sample and returns what it has newly found. */
unsigned iop_detector_step(iop_detector *self, int32_t value, uint64_t now_us);

#endif
