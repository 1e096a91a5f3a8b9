#include "tuner.h"

#include "pid.h"

enum {
    TICK_US = 20000,     /* faster samples are averaged */
    NOISE_MEMORY = 64,   /* samples */
    ENOUGH_HEARD = 16,   /* to trust the noise estimate */
    FEWEST_SWITCHES = 3, /* in a record */
    MOST_CYCLES = 8      /* of balancing */
};

#define BLIND_GROWTH_S   240.0F /* the output grows by a factor of e in this, until an answer */
#define LONGEST_LISTEN_S 6.0F   /* to a value that hardly changes */
#define LEAST_STEP       3.0F   /* percent */
#define MISFIT_PER_CYCLE 0.012F
#define WORST_MISFIT     0.2F

static float larger(float a, float b)
{
    return a > b ? a : b;
}

static float magnitude(float value)
{
    return value < 0 ? -value : value;
}

static float seconds(uint64_t time_us)
{
    return (float)time_us * 1e-6F;
}

static float waited_s(const iop_tuner *self)
{
    return seconds(self->age_us - self->since_us);
}

static void enter(iop_tuner *self, uint8_t phase)
{
    self->phase = phase;
    self->since_us = self->age_us;
}

/* A move that neither noise (7 standard deviations) nor a converter's last digit can feign. */
static float band(const iop_tuner *self)
{
    return larger(3.5F * self->noise + 1.5F * self->finest_step, self->setup.span / 20000);
}

void iop_tuner_start(iop_tuner *self, const iop_tuner_setup *setup, float value)
{
    *self = (iop_tuner){
        .setup = *setup,
        .output = setup->lowest,
        .sample = value,
        .heard = {value, value},
        .peak = value,
        .trough = value,
        .trail = value,
        .low = setup->lowest,
        .high = setup->lowest,
    };
}

/* The approach */

static void raise_high(iop_tuner *self, float step)
{
    self->high = iop_limit(self->low + step, self->high, self->setup.highest);
}

static void grow(iop_tuner *self, float share)
{
    raise_high(self, (self->high - self->low) * (1 + share));
}

/*
 * With the first part, a heater that could cross the whole span would still stop short of the set
 * point. The second catches a warm plant that goes on falling.
 */
static void guess_step(iop_tuner *self)
{
    raise_high(self, (400 * -self->trough + 1000 * (self->peak - self->trough)) / self->setup.span);
}

static void begin_step(iop_tuner *self, float value)
{
    self->peak = value;
    self->trough = value;
    self->is_high = true;
    raise_high(self, larger(LEAST_STEP, 1.4F * (self->setup.holding - self->low)));
    guess_step(self);
    enter(self, IOP_TUNER_WAIT);
}

/* The longer nothing happens, the more noise may be averaged away, or its rarest peak would win. */
static float smooth(iop_tuner *self, float value, float elapsed_s)
{
    self->trail += (value - self->trail) * elapsed_s / (waited_s(self) / 32 + 3 * elapsed_s);
    return self->trail;
}

/* Heat that is already on its way must not pass for the answer to the first step. */
static void retreat(iop_tuner *self, float value)
{
    self->peak = larger(self->peak, value);
    if (value < self->trough - band(self)) {
        self->trough = value;
        self->since_us = self->age_us;
    }
    const bool is_calm = value < self->peak - band(self) || waited_s(self) >= self->setup.calm_s;
    const bool has_listened =
        self->heard_count >= ENOUGH_HEARD || seconds(self->age_us) >= LONGEST_LISTEN_S;
    if (has_listened && is_calm && value < -2 * band(self)) {
        begin_step(self, value);
    } else if (waited_s(self) > IOP_TUNER_PATIENCE_S) {
        self->phase = IOP_TUNER_NO_ROOM;
    }
}

static void wait_for_answer(iop_tuner *self, float value, float elapsed_s)
{
    /* A plant that was slow to retreat will be slow to answer. */
    const float retreat_s = iop_limit(seconds(self->since_us), 0, IOP_TUNER_PATIENCE_S);
    grow(self, elapsed_s / (BLIND_GROWTH_S + 4 * retreat_s));
    if (value < self->trough) {
        self->trough = value;
        guess_step(self);
    }
    if (self->high < self->setup.highest) {
        self->growing_s = waited_s(self);
    }
    if (value > self->trough + larger(band(self), -0.02F * self->trough)) {
        self->response_s = waited_s(self);
        self->trail = self->trough;
        enter(self, IOP_TUNER_RISE);
    } else if (waited_s(self) > self->growing_s + IOP_TUNER_PATIENCE_S + 4 * retreat_s) {
        self->phase = IOP_TUNER_NO_RESPONSE;
    }
}

static void rise(iop_tuner *self, float value, float elapsed_s)
{
    const float depth = -self->trough;
    self->trail += (value - self->trail) * elapsed_s / (self->response_s / 2 + elapsed_s);
    const float lead = value - self->trail;
    const bool is_full = self->high >= self->setup.highest;
    self->fastest = larger(self->fastest, lead - band(self) / 2);
    if (lead < 0.06F * depth) {
        /* A late answer may be a weak one and not a slow one, so it must not stall the growth. */
        const float slowest_s = BLIND_GROWTH_S + self->response_s / 4;
        grow(self, elapsed_s / iop_limit(3 * self->response_s, 0, slowest_s));
    }
    /* A plant that cannot reach the set point is tuned while it still has power to spare. */
    const bool tires = is_full && lead + band(self) / 2 < 0.5F * self->fastest;
    if (value + 3 * lead >= 0 || value >= -0.15F * depth || tires) {
        self->threshold = value;
        self->is_high = false;
        self->last_s = self->response_s / 4;
        enter(self, IOP_TUNER_BALANCE);
    }
}

/* The oscillation */

/* After a whole cycle. A brief pulse would be lost in the record's bins, so its level gives way. */
static void balance(iop_tuner *self, float high_s)
{
    const float period_s = self->last_s + high_s;
    const float duty = iop_limit(high_s / period_s, 0.1F, 0.9F);
    self->mean = self->low + duty * (self->high - self->low);
    if (++self->cycles > MOST_CYCLES) {
        self->phase = IOP_TUNER_NO_MODEL;
    } else if (duty < 0.25F) {
        self->high = self->mean + 1.7F * (self->mean - self->low);
    } else if (duty > 0.75F) {
        self->low = self->mean - 1.7F * (self->high - self->mean);
    } else {
        iop_record_start(&self->record, period_s, self->high);
        self->search = (iop_search){0};
        self->switches = 0;
        self->phase = IOP_TUNER_RECORD;
    }
}

static void oscillate(iop_tuner *self, float value)
{
    const bool has_crossed =
        self->is_high ? value >= self->threshold : value <= self->threshold - band(self);
    /* A spike right after a switch must not undo it. */
    if (!has_crossed || waited_s(self) < iop_limit(self->last_s / 16, 0, self->response_s / 2)) {
        return;
    }
    self->is_high = !self->is_high;
    if (self->phase == IOP_TUNER_RECORD && self->switches < FEWEST_SWITCHES) {
        self->switches++;
    }
    if (!self->is_high && self->phase == IOP_TUNER_BALANCE) {
        balance(self, waited_s(self));
    }
    self->last_s = waited_s(self);
    self->since_us = self->age_us;
}

/* Noise excuses some misfit, and so does each further try: no real plant is quite like its model.
 */
static bool is_explained(const iop_tuner *self)
{
    const iop_model *model = &self->search.best;
    const float noise = band(self) / 4;
    const float excused = MISFIT_PER_CYCLE * (float)self->cycles + noise * noise / model->variance;
    return self->switches >= FEWEST_SWITCHES && model->misfit < iop_limit(excused, 0, WORST_MISFIT);
}

static void observe(iop_tuner *self, float value, float elapsed_s)
{
    if (self->phase == IOP_TUNER_RECORD) {
        if (iop_record_add(&self->record, value - self->threshold, self->output, elapsed_s)) {
            self->phase = IOP_TUNER_FIT;
        }
    } else if (self->phase == IOP_TUNER_FIT && iop_search_step(&self->search, &self->record)) {
        /* A disturbance may have spoilt this record alone. */
        self->phase = is_explained(self) ? IOP_TUNER_DONE : IOP_TUNER_BALANCE;
    }
}

/* The cycle */

/* Of new samples only, or one that is held for long would hide its noise. */
static void listen_for_noise(iop_tuner *self, float value)
{
    const float bend = magnitude(value - 2 * self->heard[0] + self->heard[1]);
    if (self->heard_count < NOISE_MEMORY) {
        self->heard_count++;
    }
    /* The last digit's flicker has its own part in the band. */
    const float excess = larger(bend - 1.5F * self->finest_step, 0);
    self->noise += (excess - self->noise) / (float)self->heard_count;
    self->heard[1] = self->heard[0];
    self->heard[0] = value;
}

static void tick(iop_tuner *self, float value, float elapsed_s)
{
    if (self->phase == IOP_TUNER_RETREAT) {
        retreat(self, smooth(self, value, elapsed_s));
    } else if (self->phase == IOP_TUNER_WAIT) {
        wait_for_answer(self, smooth(self, value, elapsed_s), elapsed_s);
    } else if (waited_s(self) >
               IOP_TUNER_PATIENCE_S + 20 * self->response_s + seconds(self->since_us)) {
        self->phase = IOP_TUNER_TIME_OUT;
    } else if (self->phase == IOP_TUNER_RISE) {
        rise(self, value, elapsed_s);
    } else {
        observe(self, value, elapsed_s);
        oscillate(self, value);
    }
    self->output = self->is_high ? self->high : self->low;
}

void iop_tuner_step(iop_tuner *self, float value, uint32_t elapsed_us)
{
    const float step = magnitude(value - self->sample);
    if (step != 0) {
        const bool is_finest = step < self->finest_step || self->finest_step == 0;
        self->finest_step = is_finest ? step : self->finest_step;
        self->tick_changes = self->tick_changes == 0 ? 1 : 2;
    }
    self->sample = value;
    self->age_us += elapsed_us;
    self->tick_us += elapsed_us;
    self->tick_sum += value * (float)elapsed_us;
    if (self->tick_us < TICK_US) {
        return;
    }
    const float mean = self->tick_sum / (float)self->tick_us;
    if (self->tick_changes != 0) {
        listen_for_noise(self, self->tick_changes == 1 ? value : mean);
    }
    tick(self, mean, (float)self->tick_us * 1e-6F);
    self->tick_us = 0;
    self->tick_sum = 0;
    self->tick_changes = 0;
}

float iop_tuner_longest_cycle_s(const iop_tuner *self)
{
    const float pace_s = self->phase == IOP_TUNER_WAIT ? waited_s(self) : self->response_s;
    return larger(self->record.bin_s != 0 ? self->record.bin_s / 2 : pace_s / 12, 0.5F);
}

iop_tuning iop_tuner_result(const iop_tuner *self, float added_delay_s)
{
    /* The record cannot tell a delay that is much shorter than its bins. */
    iop_model model = self->search.best;
    model.delay_s = larger(model.delay_s, self->record.bin_s / 2);
    return iop_model_tuning(&model, added_delay_s);
}
