/*
 * The self-tuning experiment: approach the set point with care, oscillate just short of it, and
 * fit a model. It is written for heating; for cooling the caller mirrors values and outputs.
 * Values count from the set point, outputs are in percent.
 */
#ifndef IOP_TUNER_H
#define IOP_TUNER_H

#include "tuner_model.h"

/* How long the tuner waits for any sign of life. */
#define IOP_TUNER_PATIENCE_S 600.0F

enum iop_tuner_phase {
    IOP_TUNER_RETREAT, /* the output is low until there is room below the set point */
    IOP_TUNER_WAIT,    /* it is high and grows slowly, until the value answers */
    IOP_TUNER_RISE,    /* it grows as far as the value could still stop in time */
    IOP_TUNER_BALANCE, /* it switches, with levels that move until both last about as long */
    IOP_TUNER_RECORD,
    IOP_TUNER_FIT,
    /* The ends. */
    IOP_TUNER_DONE,
    IOP_TUNER_NO_ROOM, /* the value does not fall below the set point */
    IOP_TUNER_NO_RESPONSE,
    IOP_TUNER_TIME_OUT,
    IOP_TUNER_NO_MODEL
};

/* What the controller knows beforehand. */
typedef struct iop_tuner_setup {
    float span;
    float lowest;
    float highest;
    float holding; /* the output that has held the value so far, or 0 */
    float calm_s;  /* by then, earlier output has shown its effect */
} iop_tuner_setup;

typedef struct iop_tuner {
    iop_tuner_setup setup;
    uint64_t age_us;
    uint64_t since_us; /* the age at the last sign of progress */
    float output;

    /* Samples, and their means over a tick. */
    float sample;
    float finest_step; /* between two samples: a converter's resolution */
    float tick_sum;
    uint32_t tick_us;
    float heard[2]; /* the last two values that were new */
    float noise;    /* their mean second difference */
    uint8_t heard_count;
    uint8_t tick_changes; /* of the sample: none, one or more */

    uint8_t phase;
    uint8_t cycles;   /* of balancing */
    uint8_t switches; /* in the record */
    bool is_high;

    /* The approach. */
    float peak;
    float trough;
    float growing_s;  /* how long the unanswered output took to reach its limit */
    float response_s; /* no less than the plant's delay; 0 until it has answered */
    float trail;      /* the value, smoothed; once it has answered, lagged by half of that */
    float fastest;    /* the most that the value has led its trail by */

    /* The oscillation. */
    float low;
    float high;
    float threshold;
    float last_s; /* how long the other level last held */
    float mean;   /* of the output, over the last cycle of balancing */
    iop_record record;
    iop_search search;
} iop_tuner;

void iop_tuner_start(iop_tuner *self, const iop_tuner_setup *setup, float value);

/* Updates `output` and `phase`. */
void iop_tuner_step(iop_tuner *self, float value, uint32_t elapsed_us);

/* The longest switching cycle whose ripple would not disturb the experiment. */
float iop_tuner_longest_cycle_s(const iop_tuner *self);

/* After IOP_TUNER_DONE. `added_delay_s` is as for iop_model_tuning(). */
iop_tuning iop_tuner_result(const iop_tuner *self, float added_delay_s);

#endif
