#include "tuner_model.h"

#include "pid.h"

/* The record */

void iop_record_start(iop_record *self, float period_s, float output_before)
{
    *self = (iop_record){.bin_s = period_s / IOP_RECORD_PERIOD, .output_before = output_before};
}

bool iop_record_add(iop_record *self, float value, float output, float elapsed_s)
{
    while (self->count < IOP_RECORD_BINS) {
        const float room_s = self->bin_s - self->open_s;
        const float part_s = elapsed_s < room_s ? elapsed_s : room_s;
        self->values[self->count] += value * part_s / self->bin_s;
        self->open_output += output * part_s / self->bin_s;
        self->open_s += part_s;
        if (elapsed_s < room_s) {
            return false;
        }
        elapsed_s -= room_s;
        self->outputs[self->count++] = (int16_t)(IOP_RECORD_STEPS * self->open_output);
        self->open_output = 0;
        self->open_s = 0;
    }
    return true;
}

/*
 * The fit. Integrated once, the model is linear in all but its delay and its second lag:
 * value = a + b * time + slope * (integral of the drive) - leak * (integral of the value).
 */

enum term {
    CONSTANT,
    TIME,
    DRIVE,
    LEAK,
    VALUE,
    TERM_COUNT
};

enum {
    SKIPPED_BINS = 6, /* in these, the second lag forgets the error of its start */
    HALVINGS = 7,     /* of the step by which the delay is sought */
    TRIALS_PER_LAG = 2 * HALVINGS + 1
};

/* The second lags that are tried, in percent of the oscillation's period. */
static const uint8_t second_lags[] = {0, 4, 8, 12, 16, 20, 25, 31};

/* A longer second lag must leave no more than this share of the misfit, or noise would choose. */
#define CLEARLY_BETTER 0.8F

static float output_in(const iop_record *record, int bin)
{
    return bin < 0 ? record->output_before
                   : (float)record->outputs[bin] * (1.0F / IOP_RECORD_STEPS);
}

static float delayed_output(const iop_record *record, int bin, float delay)
{
    const int whole = (int)delay;
    const float fraction = delay - (float)whole;
    return (1 - fraction) * output_in(record, bin - whole) +
           fraction * output_in(record, bin - whole - 1);
}

/* The upper half of the normal equations. Without the means, the integrals stay small. */
static void gather(const iop_record *record, float delay, float lag,
                   float sums[TERM_COUNT][TERM_COUNT])
{
    float mean_output = 0.0F;
    float mean_value = 0.0F;
    for (int bin = 0; bin < IOP_RECORD_BINS; bin++) {
        mean_output += output_in(record, bin) * (1.0F / IOP_RECORD_BINS);
        mean_value += record->values[bin] * (1.0F / IOP_RECORD_BINS);
    }
    const float weight = 1.0F / (2.0F * lag + 1.0F);
    float lagged = record->output_before;
    /* The second lag starts where it stands one period later. */
    const int lead_in = lag >= 1.0F ? IOP_RECORD_PERIOD : 0;
    for (int bin = 0; bin < lead_in; bin++) {
        lagged += 2 * (delayed_output(record, bin, delay) - lagged) * weight;
    }
    float drive_integral = 0.0F;
    float value_integral = 0.0F;
    for (int bin = 0; bin < IOP_RECORD_BINS; bin++) {
        const float half_step = (delayed_output(record, bin, delay) - lagged) * weight;
        const float drive = lagged + half_step - mean_output;
        const float value = record->values[bin] - mean_value;
        const float terms[TERM_COUNT] = {1, (float)bin - IOP_RECORD_BINS / 2.0F,
                                         drive_integral + drive / 2, -value_integral - value / 2,
                                         value};
        lagged += 2.0F * half_step;
        drive_integral += drive;
        value_integral += value;
        for (unsigned row = 0; row < TERM_COUNT && bin >= SKIPPED_BINS; row++) {
            for (unsigned column = row; column < TERM_COUNT; column++) {
                sums[row][column] += terms[row] * terms[column];
            }
        }
    }
}

static void eliminate(float sums[TERM_COUNT][TERM_COUNT], unsigned term)
{
    for (unsigned row = term + 1; row < TERM_COUNT && sums[term][term] > 0; row++) {
        const float factor = sums[term][row] / sums[term][term];
        for (unsigned column = row; column < TERM_COUNT; column++) {
            sums[row][column] -= factor * sums[term][column];
        }
    }
}

/* Least squares. A plant that runs away by itself or against its output explains nothing. */
static iop_model fit(const iop_record *record, float delay_s, float second_lag_s)
{
    float sums[TERM_COUNT][TERM_COUNT] = {0};
    gather(record, delay_s / record->bin_s, second_lag_s / record->bin_s, sums);
    eliminate(sums, CONSTANT);
    eliminate(sums, TIME);
    const float variance = sums[VALUE][VALUE];
    eliminate(sums, DRIVE);
    float leak = 0.0F;
    float trust = 0.0F;
    if (sums[LEAK][VALUE] > 0 && sums[LEAK][LEAK] > 0) {
        leak = sums[LEAK][VALUE] / sums[LEAK][LEAK];
        const float explained = leak * sums[LEAK][VALUE];
        eliminate(sums, LEAK);
        /* A leak that noise has made up would shorten Tn, so it counts only as far as it shows. */
        trust = explained / (explained + iop_limit(sums[VALUE][VALUE], 0, variance) / 2);
    }
    const float driven = sums[DRIVE][VALUE] - leak * sums[DRIVE][LEAK];
    if (driven <= 0 || sums[DRIVE][DRIVE] <= 0 || variance <= 0) {
        return (iop_model){.variance = 1, .misfit = 1};
    }
    return (iop_model){driven / sums[DRIVE][DRIVE] / record->bin_s,
                       trust * leak / record->bin_s,
                       delay_s,
                       second_lag_s,
                       variance / (IOP_RECORD_BINS - SKIPPED_BINS),
                       sums[VALUE][VALUE] / variance};
}

/* For each second lag, the delay starts at a quarter of the period and moves by halving steps. */
bool iop_search_step(iop_search *self, const iop_record *record)
{
    const float period_s = record->bin_s * IOP_RECORD_PERIOD;
    const unsigned lag = self->trial / TRIALS_PER_LAG;
    const unsigned turn = self->trial % TRIALS_PER_LAG;
    const float second_lag_s = period_s * (float)second_lags[lag] / 100.0F;
    if (turn % 2 == 1) {
        self->centre_s = self->delay_s;
    }
    const float step_s = period_s / (float)(8U << (turn - 1) / 2 % HALVINGS);
    const float delay_s =
        turn == 0 ? period_s / 5 : self->centre_s + (turn % 2 == 1 ? -step_s : step_s);
    iop_model model = fit(record, delay_s < 0 ? 0 : delay_s, second_lag_s);
    if (turn == 0 || model.misfit < self->misfit) {
        self->delay_s = delay_s < 0 ? 0 : delay_s;
        self->misfit = model.misfit;
    }
    if (turn == TRIALS_PER_LAG - 1 &&
        (lag == 0 || self->misfit < CLEARLY_BETTER * self->best.misfit)) {
        model = fit(record, self->delay_s, second_lag_s); /* one model on the stack, not two */
        self->best = model;
    }
    return ++self->trial == sizeof second_lags * TRIALS_PER_LAG;
}

/*
 * The rule: a PID for one lag and a delay, in series with a lead that cancels the second lag. Its
 * constants are ours, chosen for a peak sensitivity near 1.6 and a step without overshoot.
 */
iop_tuning iop_model_tuning(const iop_model *model, float added_delay_s)
{
    float slope = model->slope;
    float leak = model->leak;
    float second_s = model->second_lag_s;
    /* The two lags can swap places, and the rule wants the longer one first. */
    if (leak * second_s > 1) {
        slope /= leak * second_s;
        second_s = 1.0F / leak;
        leak = 1.0F / model->second_lag_s;
    }
    const float dead_s = model->delay_s + added_delay_s;
    /* The derivative is filtered, so a part of the second lag stays. */
    const float delay_s = dead_s + 0.4F * second_s;
    const float ratio = leak * delay_s;
    const float reset_s = delay_s * (6.4F + 3.0F * ratio) / (1.0F + 4.5F * ratio);
    const float lead = 1.0F + second_s / reset_s;
    return (iop_tuning){
        .gain = lead * (0.58F + 0.2F * ratio) / (slope * delay_s),
        .reset_time_s = lead * reset_s,
        .rate_time_s = (dead_s / 3 + second_s) / lead,
    };
}
