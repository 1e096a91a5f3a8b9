/* The cycle of the analogue inputs: when they sample, what is news, and who hears of it. */
#include "measuring_block.h"

#include "../dictionary/news.h"
#include "../signal/integers.h"
#include "sampling.h"

#include <ioprofile/device.h>
#include <ioprofile/emergencies.h>

enum {
    STATUS_NEWS = 1U << MEASURING_STATUS
};

/* A channel's emergencies, in the order of their slots and bits. */
static const struct {
    uint16_t code;
    uint8_t health;
} emergencies[] = {
    {IOP_EMCY_SENSOR_FAULT, IOP_HEALTH_FAULTY},
    {IOP_EMCY_INPUT_OVERLOAD, IOP_HEALTH_OUT_OF_SPAN},
};

#define EMERGENCY_COUNT (sizeof emergencies / sizeof emergencies[0])

static int64_t reading_of(const iop_measuring *self, unsigned reading, unsigned n)
{
    if (reading == READING_FIELD) {
        return self->field[n];
    }
    return reading == READING_PROCESS ? self->value[n] : self->net[n];
}

void iop_measuring_acknowledge(iop_block *block, uint8_t field, unsigned n)
{
    iop_measuring *self = iop_measuring_of(block);
    self->inputs[n].sent[field] = reading_of(self, field, n);
}

/* A limit fires once, and again only after the value has come back by the hysteresis. */
static bool trips(iop_input *input, unsigned bit, int64_t excess, int64_t hysteresis)
{
    const bool fires = excess > 0 && (input->tripped & bit) == 0;
    if (fires || excess <= -hysteresis) {
        input->tripped = (uint8_t)(fires ? input->tripped | bit : input->tripped & ~bit);
    }
    return fires;
}

static bool has_event(iop_measuring *self, unsigned reading, unsigned n)
{
    iop_input *input = &self->inputs[n];
    const int64_t value = reading_of(self, reading, n);
    const int64_t moved = value - input->sent[reading];
    const int64_t delta = self->delta[reading][n];
    const bool has_moved = delta != 0 && (moved > delta || moved < -delta);
    if (reading == READING_FIELD) {
        return has_moved;
    }
    const unsigned which = reading - READING_PROCESS;
    const int64_t hysteresis = self->hysteresis[n];
    const bool fell = trips(input, 1U << which, self->lower_limit[which][n] - value, hysteresis);
    const bool rose = trips(input, 4U << which, value - self->upper_limit[which][n], hysteresis);
    return has_moved || fell || rose;
}

static void update(iop_measuring *self, unsigned n)
{
    iop_input *input = &self->inputs[n];
    const uint8_t status = self->status[n];
    const int32_t health = self->health[n];
    input->flags &= (uint16_t)~INPUT_CHANGED;
    iop_input_evaluate(self, n);
    unsigned news = self->status[n] != status ? STATUS_NEWS : 0U;
    for (unsigned reading = 0; reading < READING_COUNT && self->status[n] != MEASURING_INVALID;
         reading++) {
        if (has_event(self, reading, n)) {
            input->sent[reading] = reading_of(self, reading, n);
            news |= 1U << reading;
        }
    }
    input->news = (uint8_t)news;
    self->has_news |=
        news != 0 || self->health[n] != health || (input->flags & INPUT_SELECTED) != 0;
}

/* Both timers return when they are next due. */
static uint64_t order_conversion(iop_measuring *self, unsigned n, bool sync)
{
    iop_input *input = &self->inputs[n];
    const uint64_t now_us = self->block.dictionary->now_us;
    const uint32_t period_us = self->period_us[n];
    if (period_us == 0 ? sync : now_us >= input->order_at_us) {
        /* A late cycle keeps the beat, but does not make up for beats that it has missed. */
        const bool on_beat = input->order_at_us != 0 && now_us < input->order_at_us + period_us;
        input->order_at_us = (on_beat ? input->order_at_us : now_us) + period_us;
        input->flags |= INPUT_AWAITED | INPUT_ORDERED;
        self->has_orders = true;
    }
    return period_us != 0 ? input->order_at_us : IOP_NO_DEADLINE;
}

static uint64_t watch_converter(iop_measuring *self, unsigned n)
{
    iop_input *input = &self->inputs[n];
    const uint64_t now_us = self->block.dictionary->now_us;
    if (input->config->timeout_us == 0) {
        return IOP_NO_DEADLINE;
    }
    if ((input->flags & INPUT_ALIVE) != 0) {
        input->flags &= (uint16_t)~INPUT_ALIVE;
        input->overdue_at_us = now_us + self->period_us[n] + input->config->timeout_us;
    }
    if (now_us < input->overdue_at_us) {
        return input->overdue_at_us;
    }
    iop_input_set_faults(self, n, INPUT_OVERDUE, INPUT_OVERDUE);
    return IOP_NO_DEADLINE;
}

uint64_t iop_measuring_advance(iop_block *block, bool sync)
{
    iop_measuring *self = iop_measuring_of(block);
    if (!sync && block->dictionary->now_us < self->due_us) {
        return self->due_us;
    }
    uint64_t due_us = IOP_NO_DEADLINE;
    for (unsigned n = 0; n < block->channel_count; n++) {
        if (self->mode[n] != 0) {
            due_us = iop_earlier(due_us, order_conversion(self, n, sync));
            due_us = iop_earlier(due_us, watch_converter(self, n));
        }
        if ((self->inputs[n].flags & INPUT_CHANGED) != 0) {
            update(self, n);
        }
    }
    self->due_us = due_us;
    return due_us;
}

static void announce_selection(iop_input *input, unsigned n, const iop_hooks *hooks)
{
    const iop_measuring_sensor *sensor = input->sensor;
    input->flags &= (uint16_t)~INPUT_SELECTED;
    if (hooks->range_selected != NULL) {
        hooks->range_selected(hooks->context, (uint16_t)(n + 1), sensor->code,
                              (uint16_t)(sensor - input->config->sensors + 1));
    }
}

static void announce_emergencies(iop_measuring *self, unsigned n, int32_t health)
{
    iop_input *input = &self->inputs[n];
    for (unsigned kind = 0; kind < EMERGENCY_COUNT; kind++) {
        const bool lasts = health == emergencies[kind].health;
        if (lasts == ((input->emergencies & 1U << kind) != 0)) {
            continue;
        }
        input->emergencies = (uint8_t)(input->emergencies ^ 1U << kind);
        const iop_emergency emergency = {
            .slot = (uint16_t)(n * EMERGENCY_COUNT + kind),
            .code = emergencies[kind].code,
            .state = lasts ? IOP_EMERGENCY_RAISED : IOP_EMERGENCY_CLEARED,
            .register_bits = IOP_REGISTER_GENERIC | IOP_REGISTER_PROFILE,
            .data = {(uint8_t)(n + 1), 0, 0, 0},
        };
        iop_announce_emergency(&self->block, emergency);
    }
}

static void announce_channel(iop_measuring *self, unsigned n, const iop_hooks *hooks)
{
    iop_input *input = &self->inputs[n];
    if ((input->flags & INPUT_SELECTED) != 0) {
        announce_selection(input, n, hooks);
    }
    announce_emergencies(self, n, self->health[n]);
    const unsigned news = input->news;
    input->news = 0;
    for (uint8_t field = 0; news >> field != 0; field++) {
        if ((news >> field & 1U) != 0) {
            iop_announce(&self->block, field, n);
        }
    }
}

static bool take_order(iop_block *block, unsigned n)
{
    iop_input *input = &iop_measuring_of(block)->inputs[n];
    const bool is_ordered = (input->flags & INPUT_ORDERED) != 0;
    input->flags &= (uint16_t)~INPUT_ORDERED;
    return is_ordered;
}

/* The sensor type reaches the hardware before the conversion that depends on it. */
void iop_measuring_announce(iop_block *block)
{
    iop_measuring *self = iop_measuring_of(block);
    const iop_hooks *hooks = &block->dictionary->hooks;
    /* A master that has reset the device must hear again of a fault that remains. */
    if (self->was_restarted) {
        self->was_restarted = false;
        self->has_news = true;
        for (unsigned n = 0; n < block->channel_count; n++) {
            announce_emergencies(self, n, IOP_HEALTH_INVALID);
        }
    }
    if (self->has_news) {
        self->has_news = false;
        for (unsigned n = 0; n < block->channel_count; n++) {
            announce_channel(self, n, hooks);
        }
    }
    if (self->has_orders) {
        self->has_orders = false;
        iop_start_sampling(block, false, take_order);
    }
}
