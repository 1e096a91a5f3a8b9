/* Analogue inputs and outputs: their fields and state, shared by their parts and their profile. */
#ifndef IOP_ANALOG_BLOCK_H
#define IOP_ANALOG_BLOCK_H

#include "../dictionary/model.h"

#include <ioprofile/analog.h>

enum iop_analog_field {
    ANALOG_SETTINGS, /* the widest first, which needs no padding */
    ANALOG_WORD,     /* the upper 16 bits of the value, so that an image can copy them */
    ANALOG_ENABLE,
    ANALOG_MARKS,
    ANALOG_TRIGGERS,
    ANALOG_SOURCE,

    /* Of outputs, in place of those that only inputs have. */
    ANALOG_CHANNELS = ANALOG_ENABLE,
    ANALOG_COUNTS = ANALOG_TRIGGERS,
    ANALOG_ERROR_MODE = ANALOG_SOURCE,

    /* The settings. Of those that follow, an edition has as many as it needs. */
    ANALOG_OFFSET,
    ANALOG_SCALE,
    ANALOG_SIGNAL, /* what the counts stand for: a range if the edition has them, or else a unit */

    /* Of inputs, each in the order of the bits of ANALOG_TRIGGERS. */
    ANALOG_UPPER,
    ANALOG_LOWER,
    ANALOG_DELTA,
    ANALOG_FALL,
    ANALOG_RISE,
    ANALOG_CONVERTED_UPPER,
    ANALOG_CONVERTED_LOWER,
    ANALOG_CONVERTED_DELTA,
    ANALOG_CONVERTED_FALL,
    ANALOG_CONVERTED_RISE,
    ANALOG_INPUT_FIELD_COUNT,

    /* Of outputs. */
    ANALOG_ERROR_VALUE = ANALOG_UPPER,
    ANALOG_CONVERTED_ERROR_VALUE,
    ANALOG_OUTPUT_FIELD_COUNT
};

#define ANALOG_TRIGGER_COUNT (ANALOG_CONVERTED_UPPER - ANALOG_UPPER)

/*
 * A setting keeps the 32 bits that were written, so that either type reads back exactly.
 * As a field's value, it has this bit above them if they are a Real32.
 */
#define IOP_SETTING_IS_REAL (INT64_C(1) << 32)

/* The counts that a channel remembers, each in a word. A wide block has them in full as well. */
enum iop_counts {
    COUNTS_VALUE,

    COUNTS_REFERENCE,
    COUNTS_OF_AN_INPUT,

    COUNTS_LEVEL = COUNTS_REFERENCE,
    COUNTS_HELD,
    COUNTS_OF_AN_OUTPUT
};

typedef struct iop_analog iop_analog;
typedef struct iop_analog_edition iop_analog_edition;

/* A range is one bit. `n` counts channels from 0, here and below. */
typedef struct iop_range_calls {
    iop_status (*check_hardware)(const iop_analog_edition *edition,
                                 const iop_analog_channel *channel,
                                 const iop_analog_channel *first);
    bool (*allows)(const iop_analog *self, unsigned n, uint32_t range);
    /* The nearest counts that the selected range holds. */
    int32_t (*confine)(const iop_analog *self, unsigned n, int32_t counts);
    void (*announce)(iop_analog *self);
} iop_range_calls;

extern const iop_range_calls iop_analog_ranges;

struct iop_analog_edition {
    uint8_t last_setting;
    uint8_t error_class;     /* of an input's fault */
    bool warns;              /* of interrupts that are off */
    bool compares_readings;  /* deltas count from the previous one, communicated or not */
    bool has_inverse_scale;  /* it gives counts for a unit, and the offset is subtracted */
    bool has_unsigned_words; /* so a setting of 8000h to FFFFh is a negative 16-bit count */
    uint16_t defined_ranges;
    const int16_t *range_starts; /* by bit, in 16-bit counts; all ranges end at the highest count */
    const iop_range_calls *ranges; /* NULL if it has none */

    /* Whether an input's new value causes an interrupt. */
    bool (*interrupts)(const iop_analog *self, unsigned n, unsigned selected, int32_t value,
                       int32_t reference);
};

typedef struct iop_analog_marks {
    uint8_t reals; /* a bit for each setting that is a Real32 */
    uint8_t news;  /* for the hooks; inputs and outputs each have their own coding */
} iop_analog_marks;

/* What inputs and outputs share. */
struct iop_analog {
    iop_block block;
    bool is_wide;
    bool has_ranges; /* in the edition and in the hardware */
    bool has_news;
    uint8_t pattern_count;
    const iop_analog_channel *pattern;
    uint16_t *words; /* and then their twins */
    iop_analog_marks *marks;

    /* A member for each. Any range that was announced follows, and then the counts in full. */
    uint32_t *settings;
};

#define IOP_SETTING_FIELD                                                                          \
    {                                                                                              \
        .type = IOP_INTEGER64, .flags = IOP_COMPUTED | IOP_GUARDED                                 \
    }

#define IOP_ANALOG_FIELDS                                                                          \
    [ANALOG_WORD] = {IOP_FIELD(iop_analog, words, IOP_EACH_TWINNED, IOP_INTEGER16)},               \
    [ANALOG_SETTINGS] = {IOP_FIELD(iop_analog, settings, IOP_EACH_MEMBER, 0)},                     \
    [ANALOG_MARKS] = {IOP_FIELD(iop_analog, marks, IOP_EACH_CHANNEL, 0)},                          \
    [ANALOG_OFFSET] = IOP_SETTING_FIELD, [ANALOG_SCALE] = IOP_SETTING_FIELD,                       \
    [ANALOG_SIGNAL] = {.type = IOP_UNSIGNED32,                                                     \
                       .flags = IOP_COMPUTED | IOP_GUARDED | IOP_CONFIGURED}

extern const iop_block_class iop_analog_inputs_class;
extern const iop_block_class iop_analog_outputs_class;

static inline iop_analog *iop_analog_of(iop_block *block)
{
    return (iop_analog *)(void *)block;
}

static inline const iop_analog *iop_const_analog_of(const iop_block *block)
{
    return (const iop_analog *)(const void *)block;
}

static inline const iop_analog_edition *iop_analog_edition_of(const iop_analog *self)
{
    return self->block.table->edition;
}

static inline const iop_analog_channel *iop_analog_hardware(const iop_analog *self, unsigned n)
{
    return &self->pattern[n % self->pattern_count];
}

static inline int32_t iop_analog_confine(const iop_analog *self, unsigned n, int32_t counts)
{
    return self->has_ranges ? iop_analog_edition_of(self)->ranges->confine(self, n, counts)
                            : counts;
}

static inline uint32_t *iop_setting_bits(const iop_analog *self, unsigned field, unsigned n)
{
    return &self->settings[(field - ANALOG_OFFSET) * self->block.channel_count + n];
}

/* Up to ANALOG_RISE. A converted threshold has the mark of its trigger while it is in force. */
static inline bool iop_setting_is_real(const iop_analog *self, unsigned field, unsigned n)
{
    return (self->marks[n].reals >> (field - ANALOG_OFFSET) & 1) != 0;
}

static inline uint16_t *iop_analog_twin(const iop_analog *self, unsigned n)
{
    return &self->words[self->block.channel_count + n];
}

/* The counts, at the top of 32 bits. */
static inline uint32_t iop_analog_aligned(const iop_analog *self, int32_t counts)
{
    return self->is_wide ? (uint32_t)counts : (uint32_t)counts << 16;
}

/* The counts that the top of 32 bits holds. */
static inline int32_t iop_analog_unaligned(const iop_analog *self, uint32_t aligned)
{
    return self->is_wide ? (int32_t)aligned : (int16_t)(aligned >> 16);
}

/* analog_settings.c: a class's calls for what inputs and outputs share. */
iop_status iop_analog_configure(iop_block *shape, const void *config, iop_culprit *culprit,
                                unsigned counts_kept);
void iop_analog_start(iop_block *block, const void *config);
bool iop_analog_offers(const iop_block *block, uint8_t field);
int64_t iop_analog_initial(const iop_block *block, uint8_t field, unsigned n);
int64_t iop_analog_get(const iop_block *block, uint8_t field, unsigned n);
iop_abort iop_analog_check(const iop_block *block, uint8_t field, unsigned n, int64_t value);
void iop_analog_set(iop_block *block, uint8_t field, unsigned n, int64_t value, uint8_t origin);

/* analog_counts.c: one of enum iop_counts from its word, and the word that stands for it. */
int32_t iop_counts_load(const iop_analog *self, unsigned n, unsigned which, uint16_t word);
uint16_t iop_counts_store(iop_analog *self, unsigned n, unsigned which, int32_t counts);

/* A signed setting, in either type. Only one that is no Real32 has an integer. */
int32_t iop_setting_as_integer(const iop_analog *self, unsigned field, unsigned n);
float iop_setting_as_real(const iop_analog *self, unsigned field, unsigned n);

/* The nearest counts that the width holds. */
int32_t iop_analog_saturate(const iop_analog *self, int32_t counts);
int32_t iop_analog_round(const iop_analog *self, float counts);

/* Through the channel's scale and offset, either way. Both saturate. */
float iop_analog_convert(const iop_analog *self, unsigned n, int32_t counts);
int32_t iop_analog_unconvert(const iop_analog *self, unsigned n, float value);

/* analog_interrupts.c: for iop_analog_edition::interrupts. */
bool iop_interrupts_on_limit_and_delta(const iop_analog *self, unsigned n, unsigned selected,
                                       int32_t value, int32_t reference);
bool iop_interrupts_on_any_trigger(const iop_analog *self, unsigned n, unsigned selected,
                                   int32_t value, int32_t reference);

#endif
