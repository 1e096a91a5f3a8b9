/* Analogue outputs: from the value or the error value through the range to the converter. */
#include "analog_block.h"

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
    WITH_LOWER_HALF,
    HELD_BY_ERROR /* the lower half counts too */
};

typedef struct output {
    int32_t level;  /* as the last cycle has set it */
    int32_t held;   /* what stands in for the value while an error holds the output */
    uint16_t lower; /* the half of the value below its word */
    bool has_news;
} output;

typedef struct outputs {
    iop_analog analog;
    output *channels;
    uint8_t *error_mode;
    bool has_news;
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

_Static_assert(sizeof(outputs) <= 4 + 13 * sizeof(void *),
               "the size macros cover the struct on this target");

static outputs *outputs_of(iop_block *block)
{
    return (outputs *)(void *)block;
}

static uint16_t *twin_of(const outputs *self, unsigned n)
{
    return &self->analog.words[self->analog.block.channel_count + n];
}

static uint16_t lower_half(const outputs *self, unsigned n)
{
    return *twin_of(self, n) != WORD_ALONE ? self->channels[n].lower : 0;
}

/* What the master has written. */
static int32_t value_of(const outputs *self, unsigned n)
{
    return iop_analog_value(&self->analog, n, lower_half(self, n));
}

/* What goes on to the range. */
static int32_t driven_value(const outputs *self, unsigned n)
{
    return *twin_of(self, n) == HELD_BY_ERROR ? self->channels[n].held : value_of(self, n);
}

static void set_value(outputs *self, unsigned n, int32_t counts)
{
    self->channels[n].lower = iop_analog_split(&self->analog, n, counts);
    *twin_of(self, n) = WITH_LOWER_HALF;
}

static int64_t get(const iop_block *block, uint8_t field, unsigned n)
{
    return field == ANALOG_COUNTS ? value_of((const outputs *)(const void *)block, n)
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
        set_value(outputs_of(block), n, iop_analog_saturate(iop_analog_of(block), value));
    } else {
        iop_analog_set(block, field, n, value, origin);
    }
}

/* While an error lasts, this takes back an output that a write has released. */
static void impose_error_value(outputs *self, unsigned n)
{
    iop_analog *analog = &self->analog;
    int32_t *held = &self->channels[n].held;
    if (self->error_mode[n] == TO_ERROR_VALUE) {
        *held = iop_analog_saturate(analog, iop_setting_as_counts(analog, ANALOG_ERROR_VALUE, n));
    } else if (self->error_mode[n] == TO_CONVERTED_ERROR_VALUE) {
        *held = iop_analog_unconvert(analog, n,
                                     iop_setting_as_real(analog, ANALOG_CONVERTED_ERROR_VALUE, n));
    }
    self->channels[n].lower = lower_half(self, n);
    *twin_of(self, n) = HELD_BY_ERROR;
}

static void notify(iop_block *block, uint8_t event)
{
    outputs *self = outputs_of(block);
    for (unsigned n = 0; n < block->channel_count; n++) {
        if (event == IOP_BUS_RESET) {
            set_value(self, n, 0);
        } else if (self->is_in_error) {
            impose_error_value(self, n);
        }
        self->channels[n].held = driven_value(self, n);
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
            impose_error_value(self, n);
        }
        const int32_t level = iop_analog_confine(&self->analog, n, driven_value(self, n));
        self->channels[n].has_news = level != self->channels[n].level || !self->has_run;
        self->channels[n].level = level;
    }
    self->has_news = self->has_run = true;
    return IOP_NO_DEADLINE;
}

/* A range reaches the hardware before the value that is meant for it. */
static void announce(iop_block *block)
{
    outputs *self = outputs_of(block);
    const iop_hooks *hooks = block->dictionary->hooks;
    if (!self->has_news) {
        return;
    }
    self->has_news = false;
    if (self->analog.ranges != NULL) {
        self->analog.ranges->announce(&self->analog);
    }
    for (unsigned n = 0; n < block->channel_count && hooks->analog_output != NULL; n++) {
        if (self->channels[n].has_news) {
            hooks->analog_output(hooks->context, (uint16_t)(n + 1), self->channels[n].level);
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
        values[n] = outputs_of(block)->channels[first_channel - 1 + n].level;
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
    .configure = iop_analog_configure,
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
