/* Analogue outputs: from the value or the error value through the range to the converter. */
#include "analog_block.h"

#include "../signal/floats.h"

#include <ioprofile/cia401.h>
#include <ioprofile/device.h>

/* With the setting that each takes. */
enum error_mode {
    HOLD,
    TO_ERROR_VALUE,
    TO_CONVERTED_ERROR_VALUE
};

/* The twin of an output's word. Any write replaces it, so any write ends a hold. */
enum twin {
    WORD_ALONE, /* what writing the word leaves, even by a straight copy */
    IN_FULL,
    HELD_BY_ERROR /* the value is there in full too */
};

/* Words for iop_counts_load(). */
typedef struct output {
    uint16_t level; /* as the last cycle has set it */
    uint16_t held;  /* what stands in for the value while an error holds the output */
} output;

typedef struct outputs {
    iop_analog analog;
    output *channels;
    uint8_t *error_mode;
    bool has_run;
    bool is_in_error;
} outputs;

static const iop_field fields[ANALOG_OUTPUT_FIELD_COUNT] = {
    IOP_ANALOG_FIELDS,
    [ANALOG_CHANNELS] = {IOP_FIELD(outputs, channels, IOP_EACH_CHANNEL, 0)},
    [ANALOG_COUNTS] = {.flags = IOP_COMPUTED},
    [ANALOG_ERROR_MODE] = {IOP_FIELD(outputs, error_mode, IOP_EACH_CHANNEL, IOP_UNSIGNED8),
                           .flags = IOP_GUARDED},
    [ANALOG_ERROR_VALUE] = IOP_SETTING_FIELD,
    [ANALOG_CONVERTED_ERROR_VALUE] = IOP_SETTING_FIELD,
};

_Static_assert(sizeof(outputs) <= IOP_PADDED(4 + IOP_BY_POINTERS(40, 80)) &&
                   IOP_ALIGNMENT_FOR(sizeof(outputs)) <= IOP_PADDING_STEP,
               "the size macros cover the struct on this target");

static outputs *outputs_of(iop_block *block)
{
    return (outputs *)(void *)block;
}

static iop_status configure(iop_block *shape, const void *config, iop_culprit *culprit)
{
    return iop_analog_configure(shape, config, culprit, COUNTS_OF_AN_OUTPUT);
}

/* What the master has written. */
static int32_t value_of(const iop_analog *self, unsigned n)
{
    return *iop_analog_twin(self, n) == WORD_ALONE
               ? iop_analog_unaligned(self, (uint32_t)self->words[n] << 16)
               : iop_counts_load(self, n, COUNTS_VALUE, self->words[n]);
}

static void set_value(iop_analog *self, unsigned n, int32_t counts, uint16_t twin)
{
    self->words[n] = iop_counts_store(self, n, COUNTS_VALUE, counts);
    *iop_analog_twin(self, n) = twin;
}

/* What goes on to the range. */
static int32_t driven_value(const outputs *self, unsigned n)
{
    return *iop_analog_twin(&self->analog, n) == HELD_BY_ERROR
               ? iop_counts_load(&self->analog, n, COUNTS_HELD, self->channels[n].held)
               : value_of(&self->analog, n);
}

static void hold(outputs *self, unsigned n, int32_t counts)
{
    self->channels[n].held = iop_counts_store(&self->analog, n, COUNTS_HELD, counts);
}

static int32_t level_of(const outputs *self, unsigned n)
{
    return iop_counts_load(&self->analog, n, COUNTS_LEVEL, self->channels[n].level);
}

static int64_t get(const iop_block *block, uint8_t field, unsigned n)
{
    return field == ANALOG_COUNTS ? value_of(iop_const_analog_of(block), n)
                                  : iop_analog_get(block, field, n);
}

static iop_abort check(const iop_block *block, uint8_t field, unsigned n, int64_t value)
{
    const iop_analog_edition *edition = block->table->edition;
    if (field != ANALOG_ERROR_MODE) {
        return iop_analog_check(block, field, n, value);
    }
    return value <= TO_ERROR_VALUE + edition->last_setting - ANALOG_ERROR_VALUE ? IOP_ABORT_NONE
                                                                                : IOP_ABORT_INVALID;
}

static void set(iop_block *block, uint8_t field, unsigned n, int64_t value, uint8_t origin)
{
    if (field == ANALOG_COUNTS) {
        iop_analog *self = iop_analog_of(block);
        set_value(self, n, iop_analog_saturate(self, (int32_t)value), IN_FULL);
    } else {
        iop_analog_set(block, field, n, value, origin);
    }
}

static int32_t error_value(const iop_analog *self, unsigned n, uint8_t mode)
{
    if (mode == TO_CONVERTED_ERROR_VALUE) {
        return iop_analog_unconvert(self, n,
                                    iop_setting_as_real(self, ANALOG_CONVERTED_ERROR_VALUE, n));
    }
    return iop_setting_is_real(self, ANALOG_ERROR_VALUE, n)
               ? iop_analog_round(self,
                                  iop_float_of(*iop_setting_bits(self, ANALOG_ERROR_VALUE, n)))
               : iop_analog_saturate(self, iop_setting_as_integer(self, ANALOG_ERROR_VALUE, n));
}

/* While an error lasts, this takes back an output that a write has released. */
static void hold_in_error(outputs *self, unsigned n)
{
    if (self->error_mode[n] != HOLD) {
        hold(self, n, error_value(&self->analog, n, self->error_mode[n]));
    }
    set_value(&self->analog, n, value_of(&self->analog, n), HELD_BY_ERROR);
}

static void notify(iop_block *block, uint8_t event)
{
    outputs *self = outputs_of(block);
    for (unsigned n = 0; n < block->channel_count; n++) {
        if (event == IOP_BUS_RESET) {
            set_value(&self->analog, n, 0, IN_FULL);
        } else if (self->is_in_error) {
            hold_in_error(self, n);
        }
        hold(self, n, driven_value(self, n));
    }
    self->is_in_error = block->dictionary->troubles != 0;
    iop_mark_written(block);
}

static uint64_t advance(iop_block *block, bool sync)
{
    outputs *self = outputs_of(block);
    (void)sync;
    if (!iop_take_written(block->dictionary, IOP_KIND_ANALOG_OUTPUTS)) {
        return IOP_NO_DEADLINE;
    }
    for (unsigned n = 0; n < block->channel_count; n++) {
        if (self->is_in_error) {
            hold_in_error(self, n);
        }
        const int32_t level = iop_analog_confine(&self->analog, n, driven_value(self, n));
        self->analog.marks[n].news = level != level_of(self, n) || !self->has_run;
        self->channels[n].level = iop_counts_store(&self->analog, n, COUNTS_LEVEL, level);
    }
    self->analog.has_news = self->has_run = true;
    return IOP_NO_DEADLINE;
}

/* A range reaches the hardware before the value that is meant for it. */
static void announce(iop_block *block)
{
    outputs *self = outputs_of(block);
    const iop_hooks *hooks = &block->dictionary->hooks;
    if (!self->analog.has_news) {
        return;
    }
    self->analog.has_news = false;
    if (self->analog.has_ranges) {
        iop_analog_edition_of(&self->analog)->ranges->announce(&self->analog);
    }
    for (unsigned n = 0; n < block->channel_count && hooks->analog_output != NULL; n++) {
        if (self->analog.marks[n].news != 0) {
            hooks->analog_output(hooks->context, (uint16_t)(n + 1), level_of(self, n));
        }
    }
}

iop_status iop_get_analog_outputs(const iop_device *device, uint16_t first_channel, uint16_t count,
                                  int32_t *values)
{
    iop_block *block = iop_const_dictionary_of(device)->blocks[IOP_KIND_ANALOG_OUTPUTS];
    if (values == NULL) {
        return IOP_ERROR_ARGUMENT;
    }
    if (block == NULL) {
        return IOP_ERROR_NO_BLOCK;
    }
    if (first_channel == 0 || (uint32_t)first_channel + count - 1 > block->channel_count) {
        return IOP_ERROR_NO_CHANNEL;
    }
    if (!outputs_of(block)->has_run) {
        return IOP_ERROR_TOO_EARLY;
    }
    for (unsigned n = 0; n < count; n++) {
        values[n] = level_of(outputs_of(block), first_channel - 1U + n);
    }
    return IOP_OK;
}

const iop_block_class iop_analog_outputs_class = {
    .fields = fields,
    .field_count = ANALOG_OUTPUT_FIELD_COUNT,
    .kind = IOP_KIND_ANALOG_OUTPUTS,
    .config_size = sizeof(iop_analog_outputs_config),
    .state_size = sizeof(outputs),
    .ignores_sync = true,
    .configure = configure,
    .start = iop_analog_start,
    .offers = iop_analog_offers,
    .get = get,
    .initial = iop_analog_initial,
    .check = check,
    .set = set,
    .notify = notify,
    .advance = advance,
    .announce = announce,
};
