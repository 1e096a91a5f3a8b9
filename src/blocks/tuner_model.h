/* From a record of a plant's input and value to a model of it, and from that to PID parameters. */
#ifndef IOP_TUNER_MODEL_H
#define IOP_TUNER_MODEL_H

#include <stdbool.h>
#include <stdint.h>

enum {
    IOP_RECORD_BINS = 48,
    IOP_RECORD_PERIOD = 21, /* bins in one cycle of the oscillation */
    IOP_RECORD_STEPS = 300  /* of a recorded output, in one percent */
};

/* Means over bins of equal length. Any duration takes the same memory. */
typedef struct iop_record {
    float values[IOP_RECORD_BINS];
    int16_t outputs[IOP_RECORD_BINS];
    float output_before; /* what held until the first bin */
    float bin_s;
    float open_s; /* of the bin that is being filled */
    float open_output;
    uint8_t count;
} iop_record;

/* d value / dt = slope * (the output, delayed and lagged) - leak * value + a constant */
typedef struct iop_model {
    float slope; /* in units a second, for one percent */
    float leak;  /* 1 / the main lag */
    float delay_s;
    float second_lag_s;
    float variance; /* of the recorded value */
    float misfit;   /* the share of that that it leaves unexplained */
} iop_model;

/* The search for the best model, one trial at a time. */
typedef struct iop_search {
    iop_model best;
    float centre_s; /* the delay round which the present pair of trials lies */
    float delay_s;  /* the best for the present second lag */
    float misfit;   /* of that one */
    uint8_t trial;
} iop_search;

/* The set-point weight that goes with the rule, in percent. */
#define IOP_TUNED_WEIGHT 25

typedef struct iop_tuning {
    float gain; /* percent for each unit of error */
    float reset_time_s;
    float rate_time_s;
} iop_tuning;

void iop_record_start(iop_record *self, float period_s, float output_before);

/* True once it is full. */
bool iop_record_add(iop_record *self, float value, float output, float elapsed_s);

/* Start with a zeroed search. True once `best` is final. */
bool iop_search_step(iop_search *self, const iop_record *record);

/* `added_delay_s` is what the controller's own output will add to the plant's delay. */
iop_tuning iop_model_tuning(const iop_model *model, float added_delay_s);

#endif
