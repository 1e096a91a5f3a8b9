/* From an output's process value, or its link, to the counts that the driver gets. */
#include "actuator_block.h"

#include "../dictionary/news.h"
#include "../signal/fixed.h"
#include "../signal/integers.h"
#include "measuring_settings.h"

#include <ioprofile/device.h>

enum {
    POLL_US = 1000, /* for a link to a value that can change without a cycle */
    UNSCALED_DIGITS = 3
};

int64_t iop_actuator_line(int64_t distance, int64_t run, int64_t field_1, int64_t field_2)
{
    const int64_t along = run > 0 ? iop_clamp(distance, 0, run) : iop_clamp(distance, run, 0);
    return iop_fixed_to_integer(iop_fixed_on_line(along, run, field_1, field_2), 0);
}

int32_t iop_actuator_clip(const iop_actuator_type *type, int64_t counts)
{
    if (type == NULL) {
        return 0;
    }
    const iop_range *range = &type->range;
    return iop_range_is_open(range) ? iop_saturate32(counts)
                                    : (int32_t)iop_clamp(counts, range->start, range->end);
}

static int64_t scaled_counts(const iop_actuators *self, unsigned n)
{
    const int64_t run = self->value_2[n] - self->value_1[n];
    if (run != 0) {
        return iop_actuator_line(self->value[n] - self->value_1[n], run, self->field_1[n],
                                 self->field_2[n]);
    }
    if ((self->value_1[n] | self->field_1[n] | self->field_2[n]) == 0) {
        return iop_fixed_to_integer(self->value[n], UNSCALED_DIGITS);
    }
    /* Two points at one value are a master halfway through moving them, so nothing moves. */
    return self->outputs[n].counts;
}

static int32_t counts_of(const iop_actuators *self, unsigned n)
{
    const iop_actuator *output = &self->outputs[n];
    int64_t counts = output->counts;
    if ((output->flags & ACTUATOR_AT_FAULT) == 0) {
        counts =
            (output->flags & ACTUATOR_DIRECT) != 0 ? output->direct_counts : scaled_counts(self, n);
    } else if (self->fault_mode[n] != 0) {
        counts = iop_fixed_to_integer(self->fault_value[n], 0);
    }
    return iop_actuator_clip(output->type, counts);
}

static bool read_link(const iop_actuators *self, unsigned n, int64_t *value)
{
    const iop_fixed_source *source = &self->outputs[n].source;
    if (source->value == NULL) {
        return iop_link_read_fixed(self->block.dictionary, self->link[n], value);
    }
    *value = *source->value;
    return iop_health_has_value(*source->health);
}

/* A link stands in for the master's write, so it also ends the wait after a trouble. */
static void follow_link(iop_actuators *self, unsigned n)
{
    iop_actuator *output = &self->outputs[n];
    int64_t value = 0;
    const bool is_fed = read_link(self, n, &value);
    const bool is_well = is_fed && self->block.dictionary->troubles == 0;
    const unsigned flags = is_well ? output->flags & ~(unsigned)ACTUATOR_AT_FAULT
                                   : output->flags | (unsigned)ACTUATOR_AT_FAULT;
    if (flags != output->flags || (is_fed && value != self->value[n])) {
        output->flags = (uint8_t)(flags | ACTUATOR_CHANGED);
        self->value[n] = is_fed ? value : self->value[n];
    }
}

static void update(iop_actuators *self, unsigned n)
{
    iop_actuator *output = &self->outputs[n];
    const int32_t counts = counts_of(self, n);
    output->flags &= (uint8_t)~ACTUATOR_CHANGED;
    iop_actuator_drive(output, counts);
    self->has_news |= (output->flags & (ACTUATOR_MOVED | ACTUATOR_SELECTED)) != 0;
}

uint64_t iop_actuators_advance(iop_block *block, bool sync)
{
    iop_actuators *self = iop_actuators_of(block);
    uint64_t due_us = IOP_NO_DEADLINE;
    (void)sync;
    if (!self->has_work) {
        return due_us;
    }
    self->has_work = false;
    for (unsigned n = 0; n < block->channel_count; n++) {
        if (self->link[n] != 0) {
            follow_link(self, n);
            self->has_work = true;
            due_us = self->outputs[n].source.value == NULL ? block->dictionary->now_us + POLL_US
                                                           : due_us;
        }
        if ((self->outputs[n].flags & ACTUATOR_CHANGED) != 0) {
            update(self, n);
        }
    }
    return due_us;
}

static void announce_channel(iop_actuators *self, unsigned n, const iop_hooks *hooks)
{
    iop_actuator *output = &self->outputs[n];
    const unsigned flags = output->flags;
    /* A hook has changed the type since the counts were computed; the next cycle brings both. */
    if ((flags & ACTUATOR_SELECTED) != 0 && (flags & ACTUATOR_CHANGED) != 0) {
        return;
    }
    output->flags &= (uint8_t) ~(ACTUATOR_MOVED | ACTUATOR_SELECTED);
    if ((flags & ACTUATOR_SELECTED) != 0 && hooks->output_selected != NULL) {
        hooks->output_selected(hooks->context, (uint16_t)(n + 1), self->type[n]);
    }
    if ((flags & (ACTUATOR_MOVED | ACTUATOR_SELECTED)) != 0 && hooks->analog_output != NULL) {
        hooks->analog_output(hooks->context, (uint16_t)(n + 1), output->counts);
    }
    if ((flags & ACTUATOR_MOVED) != 0) {
        iop_announce(&self->block, ACTUATOR_FIELD_VALUE, n);
    }
}

void iop_actuators_announce(iop_block *block)
{
    iop_actuators *self = iop_actuators_of(block);
    const bool has_news = self->has_news;
    self->has_news = false;
    for (unsigned n = 0; has_news && n < block->channel_count; n++) {
        announce_channel(self, n, &block->dictionary->hooks);
    }
}
