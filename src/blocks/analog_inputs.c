/* Analogue inputs: samples, their interrupts and their faults. */
#include "analog_block.h"

#include "../dictionary/news.h"
#include "../signal/real32.h"

#include <ioprofile/device.h>
#include <ioprofile/emergencies.h>

#include <string.h>

enum {
    ALL_TRIGGERS = (1 << ANALOG_TRIGGER_COUNT) - 1,
    UNTOLD_INTERRUPT = 0x80, /* above the faults in iop_analog_input::announced */
    WARNING_SLOT = UINT8_MAX /* those below are the channels' */
};

static const iop_field fields[ANALOG_INPUT_FIELD_COUNT] = {
    IOP_ANALOG_FIELDS,
    [ANALOG_CHANNELS] = {IOP_FIELD(iop_analog_inputs, channels, IOP_EACH_CHANNEL, 0)},
    [ANALOG_TRIGGERS] = {IOP_FIELD(iop_analog_inputs, triggers, IOP_EACH_CHANNEL, IOP_UNSIGNED8),
                         .flags = IOP_WATCHED},
    [ANALOG_SOURCE] = {IOP_LINE_FIELD(iop_analog_inputs, source), .flags = IOP_ACKNOWLEDGED},
    [ANALOG_ENABLE] = {IOP_SINGLE_FIELD(iop_analog_inputs, enable, IOP_BOOLEAN),
                       .flags = IOP_CONFIGURED},
    [ANALOG_UPPER] = IOP_SETTING_FIELD,
    [ANALOG_LOWER] = IOP_SETTING_FIELD,
    [ANALOG_DELTA] = IOP_SETTING_FIELD,
    [ANALOG_FALL] = IOP_SETTING_FIELD,
    [ANALOG_RISE] = IOP_SETTING_FIELD,
    [ANALOG_CONVERTED_UPPER] = IOP_SETTING_FIELD,
    [ANALOG_CONVERTED_LOWER] = IOP_SETTING_FIELD,
    [ANALOG_CONVERTED_DELTA] = IOP_SETTING_FIELD,
    [ANALOG_CONVERTED_FALL] = IOP_SETTING_FIELD,
    [ANALOG_CONVERTED_RISE] = IOP_SETTING_FIELD,
};

_Static_assert(sizeof(iop_analog_inputs) <= 8 + 13 * sizeof(void *),
               "the size macros cover the struct on this target");

static iop_analog_inputs *inputs_of(iop_block *block)
{
    return (iop_analog_inputs *)(void *)block;
}

static iop_status configure(iop_block *shape, const void *config, iop_culprit *culprit)
{
    const iop_analog_inputs_config *wanted = config;
    return (wanted->options & ~(IOP_NO_INTERRUPT_WARNING | IOP_INTERRUPTS_START_ON)) != 0
               ? IOP_ERROR_ANALOG_OPTIONS
               : iop_analog_configure(shape, config, culprit);
}

static void start(iop_block *block, const void *config)
{
    iop_analog_inputs *self = inputs_of(block);
    const iop_analog_inputs_config *wanted = config;
    iop_analog_start(block, config);
    self->options = wanted->options;
    self->options |= iop_analog_edition_of(&self->analog)->warns ? 0 : IOP_NO_INTERRUPT_WARNING;
}

static int64_t initial(const iop_block *block, uint8_t field, unsigned n)
{
    const iop_analog_inputs *self = (const iop_analog_inputs *)(const void *)block;
    return field == ANALOG_ENABLE ? (self->options & IOP_INTERRUPTS_START_ON) != 0
                                  : iop_analog_initial(block, field, n);
}

static iop_abort check(const iop_block *block, uint8_t field, unsigned n, int64_t value)
{
    const bool is_delta =
        (field >= ANALOG_DELTA && field <= ANALOG_RISE) || field >= ANALOG_CONVERTED_DELTA;
    if (is_delta && (value & IOP_SETTING_IS_REAL) != 0 && iop_real32_rank((uint32_t)value) < 0) {
        return IOP_ABORT_TOO_LOW;
    }
    return iop_analog_check(block, field, n, value);
}

static void set(iop_block *block, uint8_t field, unsigned n, int64_t value, uint8_t origin)
{
    if (field == ANALOG_TRIGGERS) {
        inputs_of(block)->triggers[n] = (uint8_t)(value & ALL_TRIGGERS);
        return;
    }
    iop_analog_set(block, field, n, value, origin);
    /* A converted threshold is in force while it is marked as real: until this one is written. */
    if (field >= ANALOG_UPPER && field <= ANALOG_RISE) {
        iop_analog_of(block)->reals[n] &=
            (uint16_t) ~(1U << (field + ANALOG_TRIGGER_COUNT - ANALOG_OFFSET));
    }
}

/* Clears a bank of the source. */
static void acknowledge(iop_block *block, uint8_t field, unsigned first)
{
    (void)field;
    for (unsigned n = first; n < first + 32 && n < block->channel_count; n += 8) {
        inputs_of(block)->source[n / 8] = 0;
    }
}

static void take_value(iop_analog_inputs *self, unsigned n, int32_t value)
{
    iop_analog *analog = &self->analog;
    const iop_analog_edition *edition = iop_analog_edition_of(analog);
    iop_analog_input *input = &self->channels[n];
    const int32_t previous = iop_analog_value(analog, n, input->lower);
    if (value == previous || input->faults != 0) {
        return;
    }
    uint16_t *is_uncommunicated = &analog->words[analog->block.channel_count + n];
    if (*is_uncommunicated == 0 || edition->compares_readings) {
        input->reference = previous;
    }
    input->lower = iop_analog_split(analog, n, value);
    *is_uncommunicated = 1;
    if (self->enable && edition->interrupts(analog, n, self->triggers[n], value,
                                            (int64_t)value - input->reference)) {
        /* A stack that packs its own images could not tell us otherwise. */
        *is_uncommunicated = 0;
        self->source[n / 8] = (uint8_t)(self->source[n / 8] | 1U << n % 8);
        input->announced |= UNTOLD_INTERRUPT;
        self->has_news = true;
    }
}

static void feed(iop_block *block, unsigned first, unsigned count, const int32_t *samples)
{
    iop_analog_inputs *self = inputs_of(block);
    for (unsigned n = first; n < first + count; n++) {
        const int32_t value =
            iop_analog_confine(&self->analog, n, iop_analog_saturate(&self->analog, *samples++));
        take_value(self, n, value);
    }
}

static void report(iop_block *block, unsigned n, uint8_t faults)
{
    inputs_of(block)->channels[n].faults = faults;
    inputs_of(block)->has_news = true;
}

static void notify(iop_block *block, uint8_t event)
{
    iop_analog_inputs *self = inputs_of(block);
    if (event == IOP_BUS_OPERATIONAL) {
        self->owes_warning |= (self->options & IOP_NO_INTERRUPT_WARNING) == 0 && !self->enable &&
                              !self->is_operational;
        self->is_operational = true;
    } else if (event == IOP_BUS_PRE_OPERATIONAL || event == IOP_BUS_STOPPED ||
               event == IOP_BUS_RESET) {
        self->is_operational = false;
    }
    if (event == IOP_BUS_RESET) {
        memset(self->source, 0, (block->channel_count + 7U) / 8);
    }
}

static void announce_fault(const iop_analog *self, unsigned n, uint8_t faults, uint8_t state)
{
    if (faults != 0) {
        iop_announce_emergency(&self->block,
                               (iop_emergency){(uint16_t)n,
                                               IOP_EMCY_DEVICE_HARDWARE,
                                               state,
                                               IOP_REGISTER_GENERIC,
                                               iop_analog_edition_of(self)->error_class,
                                               {(uint8_t)(n + 1), faults}});
    }
}

static void announce_channels(iop_analog_inputs *self)
{
    const iop_block *block = &self->analog.block;
    unsigned before = IOP_NO_LINE;
    for (unsigned n = 0; n < block->channel_count; n++) {
        iop_analog_input *input = &self->channels[n];
        const uint8_t ended = input->announced & (uint8_t)~UNTOLD_INTERRUPT;
        const uint8_t faults = input->faults;
        if (faults != ended) {
            input->announced = (uint8_t)((input->announced & UNTOLD_INTERRUPT) | faults);
            announce_fault(&self->analog, n, ended, IOP_EMERGENCY_CLEARED);
            announce_fault(&self->analog, n, faults, IOP_EMERGENCY_RAISED);
        }
        if ((input->announced & UNTOLD_INTERRUPT) != 0) {
            input->announced &= (uint8_t)~UNTOLD_INTERRUPT;
            iop_announce(block, ANALOG_WORD, n);
            iop_announce_line(block, ANALOG_SOURCE, n, before);
            before = n;
        }
    }
}

static void announce(iop_block *block)
{
    iop_analog_inputs *self = inputs_of(block);
    if (self->analog.ranges != NULL &&
        iop_take_written(block->dictionary, IOP_KIND_ANALOG_INPUTS)) {
        self->analog.ranges->announce(&self->analog);
    }
    if (self->owes_warning) {
        self->owes_warning = false;
        iop_announce_emergency(block, (iop_emergency){WARNING_SLOT, IOP_EMCY_INTERRUPTS_OFF,
                                                      .state = IOP_EMERGENCY_NOTICE});
    }
    if (self->has_news) {
        self->has_news = false;
        announce_channels(self);
    }
}

const iop_block_class iop_analog_inputs_class = {
    .fields = fields,
    .field_count = ANALOG_INPUT_FIELD_COUNT,
    .kind = IOP_KIND_ANALOG_INPUTS,
    .config_size = sizeof(iop_analog_inputs_config),
    .state_size = sizeof(iop_analog_inputs),
    .ignores_sync = true,
    .configure = configure,
    .start = start,
    .offers = iop_analog_offers,
    .get = iop_analog_get,
    .initial = initial,
    .check = check,
    .set = set,
    .acknowledge = acknowledge,
    .feed = feed,
    .report = report,
    .notify = notify,
    .announce = announce,
};
