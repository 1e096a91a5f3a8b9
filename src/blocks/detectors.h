/*
 * The built-in detectors of one channel. They see only the past, and work in elapsed time.
 *
 * The signal passes three lags in a row: `smooth`, `recent` and `older`. The difference of the
 * first two is a slope, and the second difference of all three a curvature, both with little noise.
 */
#ifndef IOP_DETECTORS_H
#define IOP_DETECTORS_H

#include "../signal/lag.h"

#include <ioprofile/amplifier.h>

/* What a detector looks for, and what it has found. */
enum iop_detection {
    IOP_DETECT_ONSET = 0x01,
    IOP_DETECT_COOLED = 0x02,
    IOP_DETECT_KNEE = 0x04
};

typedef struct iop_detector {
    iop_lag smooth;
    iop_lag recent;
    iop_lag older;
    uint64_t sampled_us;
    int32_t base;     /* the temperature before the melt came */
    int32_t peak;     /* of `recent`, since the onset */
    int32_t sharpest; /* a teach-in's largest curvature or slope */
    int32_t knee;     /* and the threshold that it suggests */
    uint8_t found;    /* since the reset */
    bool is_temperature;
    bool has_history;
    bool is_learning;
} iop_detector;

bool iop_detector_config_is_valid(const iop_detector_config *config);

/* Starts a new shot. */
void iop_detector_rearm(iop_detector *self);

/* Whether a teach-in has seen enough of this shot for `knee` to count. */
static inline bool iop_detector_has_knee(const iop_detector *self)
{
    return self->is_learning && (self->found & IOP_DETECT_ONSET) != 0;
}

/*
 * Takes a sample and returns what it has newly found. `learned` is the knee of an earlier
 * teach-in, or 0. `config` may be NULL.
 */
unsigned iop_detector_step(iop_detector *self, const iop_detector_config *config, int32_t value,
                           uint64_t now_us, int32_t learned, bool teaching);

#endif
