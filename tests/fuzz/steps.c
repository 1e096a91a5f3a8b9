/* Turns an input's bytes into what a master and the hardware do to a subject. */
#include "subject.h"

#include "presets/elotech.h"

#include <string.h>

const iop_entry *take_entry(const entry_list *list, input *from)
{
    return &list->items[take(from, 2) % list->count];
}

/* Small numbers are as likely as large ones. */
static int32_t take_scaled(input *from)
{
    const int64_t mantissa = (int64_t)take(from, 1) - 128;
    return (int32_t)(mantissa * (INT64_C(1) << take_below(from, 25)));
}

static uint32_t in_type_of(const iop_entry *entry, int32_t number)
{
    const float real = (float)number;
    uint32_t bits = (uint32_t)number;
    if (entry->type == IOP_REAL32) {
        memcpy(&bits, &real, sizeof bits);
    }
    return bits;
}

static uint32_t take_link(const entry_list *list, input *from)
{
    const iop_entry *target = list->count != 0 ? take_entry(list, from) : &(iop_entry){0};
    return IOP_LINK(target->index, target->sub, 8 * target->size & 0xFF);
}

static uint32_t take_number(const subject *self, const iop_entry *entry, input *from)
{
    const int64_t marks[] = {entry->initial, entry->minimum, entry->maximum,   INT32_MAX,
                             INT16_MAX,      SAVE_SIGNATURE, RESTORE_SIGNATURE};
    uint8_t now[4] = {0};
    switch (take_below(from, 8)) {
    case 0:
        return in_type_of(entry, (int32_t)take(from, 1));
    case 1:
        return in_type_of(entry, (int32_t)take_below(from, 8));
    case 2:
        return in_type_of(entry, take_scaled(from));
    case 3: {
        const int64_t mark = marks[take_below(from, COUNT(marks))];
        return (uint32_t)(mark + (int64_t)(take(from, 1) + 1) % 3 - 1);
    }
    case 4:
        return take_link(&self->entries, from);
    case 5:
        return take_link(&self->mappable, from);
    case 6:
        iop_peek(self->device, entry->index, entry->sub, 0, now, sizeof now, NULL);
        return take(&(input){now, sizeof now}, sizeof now) ^ UINT32_C(1) << take_below(from, 32);
    default:
        return take(from, 4);
    }
}

value take_value(const subject *self, const iop_entry *entry, input *from)
{
    value result = {.size = entry->size < LONGEST_VALUE ? entry->size : LONGEST_VALUE};
    const uint32_t form = take(from, 1);
    if (form >= 0xF0 || entry->size > 4) {
        result.size = form >= 0x80 ? take_below(from, LONGEST_VALUE + 1) : result.size;
        take_bytes(from, result.bytes, result.size);
        return result;
    }
    const uint32_t number = take_number(self, entry, from);
    for (size_t i = 0; i < result.size; i++) {
        result.bytes[i] = (uint8_t)(number >> 8 * i);
    }
    return result;
}

static void write_entry(subject *self, input *from)
{
    if (self->writable.count != 0) {
        const iop_entry *entry = take_entry(&self->writable, from);
        const value written = take_value(self, entry, from);
        iop_write(self->device, entry->index, entry->sub, written.bytes, written.size);
    }
}

static void set_analog_input(subject *self, input *from)
{
    if (self->sim->model->analog_inputs == 0) {
        return;
    }
    const unsigned channel = 1 + (unsigned)take_below(from, self->sim->model->analog_inputs);
    const uint32_t form = take(from, 1);
    if (form >= 0xF0) {
        simulator_break_input(self->sim, channel);
    } else if (form >= 0xE0) {
        simulator_withhold_input(self->sim, channel);
    } else {
        simulator_set_input(self->sim, channel, form >= 0xD0 ? INT32_MAX : take_scaled(from));
    }
    simulator_cycle(self->sim, CYCLE_US);
}

/* A device refuses what it has no block or channel for. */
static void report_from_driver(subject *self, input *from)
{
    const size_t kind = take_below(from, 8);
    const uint16_t channel = (uint16_t)take_below(from, 10);
    const int32_t number = take_scaled(from);
    const uint8_t byte = (uint8_t)number;
    elotech *zones = elotech_in(self->sim->model);
    if (kind == 0) {
        iop_set_digital_inputs(self->device, channel, 1, &byte);
    } else if (kind == 1) {
        iop_set_cold_junction(self->device, channel, 1, number);
    } else if (kind == 2) {
        iop_amplifier_report_type(self->device, channel, byte);
    } else if (kind == 3) {
        iop_amplifier_report_sensitivity(self->device, channel, number);
    } else if (kind == 4) {
        iop_report_device_fault(self->device, number > 0);
    } else if (kind == 5) {
        iop_notify(self->device, byte);
    } else if (zones != NULL) {
        (kind == 6 ? elotech_set_heater_current : elotech_set_leakage_current)(zones, channel,
                                                                               number);
    }
}

static void run_cycles(subject *self, input *from)
{
    const int64_t period_us = (INT64_C(1) << take_below(from, 33)) - 1;
    for (size_t count = 1 + take_below(from, 4); count > 0; count--) {
        simulator_cycle(self->sim, period_us);
    }
}

void take_step(subject *self, input *from)
{
    static void (*const steps[])(subject *, input *) = {
        write_entry, write_entry, write_entry, set_analog_input, report_from_driver, run_cycles,
    };
    steps[take_below(from, COUNT(steps))](self, from);
}

uint64_t survey(subject *self, const entry_list *list)
{
    uint64_t digest = 1;
    simulator_cycle(self->sim, CYCLE_US);
    for (const iop_entry *entry = list->items; entry != NULL && entry < list->items + list->count;
         entry++) {
        uint8_t bytes[4] = {0};
        size_t total = 0;
        const iop_abort abort =
            iop_peek(self->device, entry->index, entry->sub, 0, bytes, sizeof bytes, &total);
        REQUIRE(abort != IOP_ABORT_NO_OBJECT || entry->size == 0); /* or a gap in a mapping */
        REQUIRE(abort != IOP_ABORT_NONE || total == entry->size || !entry->fixed_size);
        fold(&digest, bytes, sizeof bytes);
    }
    return digest;
}
