/* Analogue inputs: samples, their interrupts and their faults. */
#include "analog_block.h"

#include "../dictionary/news.h"
#include "../signal/real32.h"

#include <ioprofile/cia401.h>
#include <ioprofile/device.h>
#include <ioprofile/emergencies.h>

#include <string.h>

enum {
    ALL_TRIGGERS = (1 << ANALOG_TRIGGER_COUNT) - 1,
    WARNING_SLOT = UINT8_MAX /* those below are the channels' */
};

/* The bits of a channel's news. */
enum {
    FAULTS = IOP_INPUT_BREAK | IOP_INPUT_FAULT,
    TOLD_FAULTS_AT = 2,
    UNTOLD_INTERRUPT = 0x10
};

typedef struct inputs {
    iop_analog analog;
    uint8_t *triggers;
    uint8_t *source;
    bool enable;
    uint8_t options;
    bool owes_warning;
    bool is_operational;
} inputs;

static const iop_field fields[ANALOG_INPUT_FIELD_COUNT] = {
    IOP_ANALOG_FIELDS,
    [ANALOG_TRIGGERS] = {IOP_FIELD(inputs, triggers, IOP_EACH_CHANNEL, IOP_UNSIGNED8),
                         .flags = IOP_WATCHED},
    [ANALOG_SOURCE] = {IOP_LINE_FIELD(inputs, source), .flags = IOP_ACKNOWLEDGED},
    [ANALOG_ENABLE] = {IOP_SINGLE_FIELD(inputs, enable, IOP_BOOLEAN), .flags = IOP_CONFIGURED},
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

_Static_assert(sizeof(inputs) <= IOP_PADDED(4 + IOP_BY_POINTERS(40, 80)) &&
                   IOP_ALIGNMENT_FOR(sizeof(inputs)) <= IOP_PADDING_STEP,
               "the size macros cover the struct on this target");

static inputs *inputs_of(iop_block *block)
{
    return (inputs *)(void *)block;
}

static iop_status configure(iop_block *shape, const void *config, iop_culprit *culprit)
{
    const iop_analog_inputs_config *wanted = config;
    return (wanted->options & ~(IOP_NO_INTERRUPT_WARNING | IOP_INTERRUPTS_START_ON)) != 0
               ? IOP_ERROR_ANALOG_OPTIONS
               : iop_analog_configure(shape, config, culprit, COUNTS_OF_AN_INPUT);
}

static void start(iop_block *block, const void *config)
{
    inputs *self = inputs_of(block);
    const iop_analog_inputs_config *wanted = config;
    iop_analog_start(block, config);
    self->options = wanted->options;
    self->options |= iop_analog_edition_of(&self->analog)->warns ? 0 : IOP_NO_INTERRUPT_WARNING;
}

static int64_t initial(const iop_block *block, uint8_t field, unsigned n)
{
    const inputs *self = (const inputs *)(const void *)block;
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
    } else {
        iop_analog_set(block, field, n, value, origin);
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

/*
 * Deltas count from a reference. The word's twin is how far the value has moved from it, so packing
 * the word makes the value the reference. In a wide block, the twin is 1 for any distance.
 */
static void take_value(inputs *self, unsigned n, int32_t value)
{
    iop_analog *analog = &self->analog;
    const iop_analog_edition *edition = iop_analog_edition_of(analog);
    uint16_t *word = &analog->words[n];
    uint16_t *distance = iop_analog_twin(analog, n);
    int32_t reference = iop_counts_load(analog, n, COUNTS_VALUE, *word);
    if (value == reference || (analog->marks[n].news & FAULTS) != 0) {
        return;
    }
    if (*distance != 0 && !edition->compares_readings) {
        reference = iop_counts_load(analog, n, COUNTS_REFERENCE, (uint16_t)(*word - *distance));
    }
    *word = iop_counts_store(analog, n, COUNTS_VALUE, value);
    const uint16_t reference_word = iop_counts_store(analog, n, COUNTS_REFERENCE, reference);
    *distance = analog->is_wide ? 1 : (uint16_t)(*word - reference_word);
    if (self->enable && edition->interrupts(analog, n, self->triggers[n], value, reference)) {
        /* A stack that packs its own images could not tell us otherwise. */
        *distance = 0;
        self->source[n / 8] = (uint8_t)(self->source[n / 8] | 1U << n % 8);
        analog->marks[n].news |= UNTOLD_INTERRUPT;
        analog->has_news = true;
    }
}

static void feed(iop_block *block, unsigned first, unsigned count, const int32_t *samples)
{
    inputs *self = inputs_of(block);
    for (unsigned n = first; n < first + count; n++) {
        const int32_t value =
            iop_analog_confine(&self->analog, n, iop_analog_saturate(&self->analog, *samples++));
        take_value(self, n, value);
    }
}

static void report(iop_block *block, unsigned n, uint8_t faults)
{
    iop_analog *self = iop_analog_of(block);
    self->marks[n].news = (uint8_t)((self->marks[n].news & ~FAULTS) | faults);
    self->has_news = true;
}

static void notify(iop_block *block, uint8_t event)
{
    inputs *self = inputs_of(block);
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

static void announce_channels(iop_analog *self)
{
    unsigned before = IOP_NO_LINE;
    for (unsigned n = 0; n < self->block.channel_count; n++) {
        const uint8_t news = self->marks[n].news;
        const uint8_t faults = news & FAULTS;
        const uint8_t told = news >> TOLD_FAULTS_AT & FAULTS;
        self->marks[n].news = (uint8_t)(faults << TOLD_FAULTS_AT | faults);
        if (faults != told) {
            announce_fault(self, n, told, IOP_EMERGENCY_CLEARED);
            announce_fault(self, n, faults, IOP_EMERGENCY_RAISED);
        }
        if ((news & UNTOLD_INTERRUPT) != 0) {
            iop_announce(&self->block, ANALOG_WORD, n);
            iop_announce_line(&self->block, ANALOG_SOURCE, n, before);
            before = n;
        }
    }
}

static void announce(iop_block *block)
{
    inputs *self = inputs_of(block);
    iop_analog *analog = &self->analog;
    if (analog->has_ranges && iop_take_written(block->dictionary, IOP_KIND_ANALOG_INPUTS)) {
        iop_analog_edition_of(analog)->ranges->announce(analog);
    }
    if (self->owes_warning) {
        self->owes_warning = false;
        iop_announce_emergency(block, (iop_emergency){WARNING_SLOT, IOP_EMCY_INTERRUPTS_OFF,
                                                      .state = IOP_EMERGENCY_NOTICE});
    }
    if (analog->has_news) {
        analog->has_news = false;
        announce_channels(analog);
    }
}

const iop_block_class iop_analog_inputs_class = {
    .fields = fields,
    .field_count = ANALOG_INPUT_FIELD_COUNT,
    .kind = IOP_KIND_ANALOG_INPUTS,
    .config_size = sizeof(iop_analog_inputs_config),
    .state_size = sizeof(inputs),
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
