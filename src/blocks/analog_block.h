/* Analogue inputs and outputs: their fields and state, shared by their parts and their profile. */
#ifndef IOP_ANALOG_BLOCK_H
#define IOP_ANALOG_BLOCK_H

#include "../dictionary/model.h"

#include <ioprofile/analog.h>

enum iop_analog_field {
    ANALOG_CHANNELS, /* the widest first, which needs the least padding */
    ANALOG_WORD,     /* the upper 16 bits of the value, so that an image can copy them */
    ANALOG_SETTINGS,
    ANALOG_REALS,

    /* Of inputs, and in their place those of outputs. */
    ANALOG_TRIGGERS,
    ANALOG_SOURCE,
    ANALOG_ENABLE,
    ANALOG_COUNTS = ANALOG_TRIGGERS,
    ANALOG_ERROR_MODE,

    /* The settings. Of those that follow, an edition has as many as it needs. */
    ANALOG_OFFSET = ANALOG_ENABLE + 1,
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

    /* Whether an input's new value, after such a change, causes an interrupt. */
    bool (*interrupts)(const iop_analog *self, unsigned n, unsigned selected, int32_t value,
                       int64_t change);
};

/* What inputs and outputs share. */
struct iop_analog {
    iop_block block;
    uint16_t *words;    /* and then their twins */
    uint32_t *settings; /* a member for each; with ranges, the last has those announced */
    uint16_t *reals;    /* a bit for each setting that is a Real32 */
    const iop_range_calls *ranges; /* NULL unless the hardware has them too */
    const iop_analog_channel *pattern;
    uint16_t pattern_count;
    bool is_wide;
};

typedef struct iop_analog_input {
    int32_t reference; /* of the deltas; while the twin is 0, the value stands in for it */
    uint16_t lower;    /* the half of the value below its word */
    uint8_t faults;
    uint8_t announced; /* the faults as last told, and a bit for an interrupt that is untold */
} iop_analog_input;

typedef struct iop_analog_inputs {
    iop_analog analog;
    iop_analog_input *channels;
    uint8_t *triggers;
    uint8_t *source;
    bool enable;
    bool has_news;
    uint8_t options;
    bool owes_warning;
    bool is_operational;
} iop_analog_inputs;

#define IOP_SETTING_FIELD                                                                          \
    {                                                                                              \
        .type = IOP_INTEGER64, .flags = IOP_COMPUTED | IOP_GUARDED                                 \
    }

#define IOP_ANALOG_FIELDS                                                                          \
    [ANALOG_WORD] = {IOP_FIELD(iop_analog, words, IOP_EACH_TWINNED, IOP_INTEGER16)},               \
    [ANALOG_SETTINGS] = {IOP_FIELD(iop_analog, settings, IOP_EACH_MEMBER, 0)},                     \
    [ANALOG_REALS] = {IOP_FIELD(iop_analog, reals, IOP_EACH_CHANNEL, 0)},                          \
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
    return self->ranges != NULL ? self->ranges->confine(self, n, counts) : counts;
}

static inline uint32_t *iop_setting_bits(const iop_analog *self, unsigned field, unsigned n)
{
    return &self->settings[(field - ANALOG_OFFSET) * self->block.channel_count + n];
}

static inline bool iop_setting_is_real(const iop_analog *self, unsigned field, unsigned n)
{
    return (self->reals[n] >> (field - ANALOG_OFFSET) & 1) != 0;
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

static inline int32_t iop_analog_value(const iop_analog *self, unsigned n, uint16_t lower)
{
    return iop_analog_unaligned(self, (uint32_t)self->words[n] << 16 | lower);
}

/* Sets the word, and returns the half that lies below it. */
static inline uint16_t iop_analog_split(iop_analog *self, unsigned n, int32_t counts)
{
    const uint32_t aligned = iop_analog_aligned(self, counts);
    self->words[n] = (uint16_t)(aligned >> 16);
    return (uint16_t)aligned;
}

/* analog_settings.c: a class's calls for what inputs and outputs share. */
iop_status iop_analog_configure(iop_block *shape, const void *config, iop_culprit *culprit);
void iop_analog_start(iop_block *block, const void *config);
bool iop_analog_offers(const iop_block *block, uint8_t field);
int64_t iop_analog_initial(const iop_block *block, uint8_t field, unsigned n);
int64_t iop_analog_get(const iop_block *block, uint8_t field, unsigned n);
iop_abort iop_analog_check(const iop_block *block, uint8_t field, unsigned n, int64_t value);
void iop_analog_set(iop_block *block, uint8_t field, unsigned n, int64_t value, uint8_t origin);

/* analog_counts.c: a signed setting in either type. */
int64_t iop_setting_as_counts(const iop_analog *self, unsigned field, unsigned n);
float iop_setting_as_real(const iop_analog *self, unsigned field, unsigned n);

/* The nearest counts that the width holds. */
int32_t iop_analog_saturate(const iop_analog *self, int64_t counts);

/* Through the channel's scale and offset, either way. Both saturate. */
float iop_analog_convert(const iop_analog *self, unsigned n, int32_t counts);
int32_t iop_analog_unconvert(const iop_analog *self, unsigned n, float value);

/* analog_interrupts.c: for iop_analog_edition::interrupts. */
bool iop_interrupts_on_limit_and_delta(const iop_analog *self, unsigned n, unsigned selected,
                                       int32_t value, int64_t change);
bool iop_interrupts_on_any_trigger(const iop_analog *self, unsigned n, unsigned selected,
                                   int32_t value, int64_t change);

#endif
