/* The analogue inputs of CiA 404: fields and state, for its parts and the blocks that follow. */
#ifndef IOP_MEASURING_BLOCK_H
#define IOP_MEASURING_BLOCK_H

#include "../dictionary/model.h"

#include <ioprofile/measuring.h>

enum iop_measuring_field {
    /* What can be news comes first: the readings as in enum iop_reading, and the status. */
    MEASURING_FIELD_VALUE,
    MEASURING_PROCESS_VALUE,
    MEASURING_NET_VALUE,
    MEASURING_STATUS,
    MEASURING_SENSOR_TYPE,
    MEASURING_MODE,
    MEASURING_PERIOD,
    MEASURING_FILTER_TYPE,
    MEASURING_FILTER_CONSTANT,
    MEASURING_FIELD_1,
    MEASURING_VALUE_1,
    MEASURING_FIELD_2,
    MEASURING_VALUE_2,
    MEASURING_FACTOR,
    MEASURING_SCALING_OFFSET,
    MEASURING_INPUT_OFFSET,
    MEASURING_AUTOZERO,
    MEASURING_UNIT,
    MEASURING_DIGITS,
    MEASURING_SPAN_START,
    MEASURING_SPAN_END,
    MEASURING_TARE,
    MEASURING_AUTOTARE,
    MEASURING_CONTROL,
    MEASURING_CONTROL_MASK,
    MEASURING_FIELD_DELTA,
    MEASURING_DELTA,
    MEASURING_LOWER_LIMIT,
    MEASURING_UPPER_LIMIT,
    MEASURING_NET_DELTA,
    MEASURING_NET_LOWER_LIMIT,
    MEASURING_NET_UPPER_LIMIT,
    MEASURING_HYSTERESIS,
    MEASURING_HEALTH,
    MEASURING_CHANNELS,
    MEASURING_FIELD_COUNT
};

enum iop_reading {
    READING_FIELD,
    READING_PROCESS,
    READING_NET,
    READING_COUNT
};

/* Bits of 6150h. */
enum iop_measuring_status {
    MEASURING_INVALID = 0x01,
    MEASURING_OVERLOAD = 0x02,
    MEASURING_UNDERLOAD = 0x04
};

/* The factor 1, as a Real32. */
#define MEASURING_UNITY UINT32_C(0x3F800000)

enum iop_input_flag {
    INPUT_BROKEN = 0x0001,  /* IOP_INPUT_BREAK */
    INPUT_FAULTED = 0x0002, /* IOP_INPUT_FAULT */
    INPUT_LOOP_OPEN = 0x0004,
    INPUT_OVERDUE = 0x0008,
    INPUT_FAULTS = 0x000F,
    INPUT_PRIMED = 0x0010,   /* `filtered` holds a value */
    INPUT_ZEROABLE = 0x0020, /* `unshifted` holds one that the sensor can stand for */
    INPUT_CHANGED = 0x0040,  /* the next cycle runs the chain */
    INPUT_ALIVE = 0x0080,    /* the next cycle starts the time-out anew */
    INPUT_AWAITED = 0x0100,  /* a conversion has been ordered and not answered */
    INPUT_ORDERED = 0x0200,  /* the driver has yet to hear of it */
    INPUT_SELECTED = 0x0400  /* likewise of the sensor type */
};

/* What no object shows. */
typedef struct iop_input {
    int64_t filtered;            /* the field value behind the filter */
    int64_t sum;                 /* of the repeating average so far, in counts */
    int64_t unshifted;           /* the process value before the input offset */
    int64_t sent[READING_COUNT]; /* what the deltas count from */
    uint64_t order_at_us;        /* when the period next starts a conversion */
    uint64_t overdue_at_us;
    const iop_measuring_channel *config;
    const iop_measuring_sensor *sensor;
    int32_t cold_junction;
    uint16_t flags;
    uint8_t summed;
    uint8_t conversions; /* new values so far; it wraps */
    uint8_t control;     /* as the last cyclic image had it */
    uint8_t tripped;     /* the limits that wait for the value to return */
    uint8_t news;        /* a bit for each of the first fields */
    uint8_t emergencies; /* those that the stack knows to be raised */
} iop_input;

/* Every int64_t is a fixed value (signal/fixed.h). `health` judges `value` and `net`. */
typedef struct iop_measuring {
    iop_block block;
    int32_t *health;
    int64_t *field;
    int64_t *value;
    int64_t *net;
    int64_t *field_1;
    int64_t *value_1;
    int64_t *field_2;
    int64_t *value_2;
    int64_t *scaling_offset;
    int64_t *input_offset;
    int64_t *span_start; /* below the end, unless a parameter image said otherwise */
    int64_t *span_end;
    int64_t *tare;
    int64_t *delta[READING_COUNT];
    int64_t *lower_limit[READING_COUNT - READING_PROCESS];
    int64_t *upper_limit[READING_COUNT - READING_PROCESS];
    int64_t *hysteresis;
    uint32_t *factor; /* a Real32, since it may be far finer than a fixed value */
    uint32_t *unit;
    uint32_t *period_us;
    uint16_t *sensor;
    uint8_t *status;
    uint8_t *mode;
    uint8_t *filter_type;
    uint8_t *filter_constant;
    uint8_t *digits;
    uint8_t *control_mask;
    iop_input *inputs;
    uint64_t due_us; /* when the cycle next looks at the channels */
    bool has_news;
    bool has_orders;
    bool was_restarted;
} iop_measuring;

extern const iop_block_class iop_measuring_class;

static inline iop_measuring *iop_measuring_of(iop_block *block)
{
    return (iop_measuring *)(void *)block;
}

static inline const iop_measuring *iop_const_measuring_of(const iop_block *block)
{
    return (const iop_measuring *)(const void *)block;
}

/* Has the next cycle run the chain of a channel. `n` counts channels from 0. */
static inline void iop_input_touch(iop_measuring *self, unsigned n)
{
    self->inputs[n].flags |= INPUT_CHANGED;
    self->due_us = 0;
}

/* measuring_config.c */
iop_status iop_measuring_configure(iop_block *shape, const void *config, iop_culprit *culprit);
const iop_measuring_sensor *iop_measuring_find(const iop_measuring_channel *config, int64_t code);
uint32_t iop_measuring_unit(const iop_measuring_sensor *sensor);
int64_t iop_measuring_initial(const iop_block *block, uint8_t field, unsigned n);

/* measuring_fields.c. A parameter image skips this check, since it brings the ends one by one. */
iop_abort iop_measuring_check_span(const iop_block *block, uint8_t field, unsigned n,
                                   int64_t value);

/* measuring_samples.c */
void iop_input_restart(iop_measuring *self, unsigned n);
void iop_input_set_faults(iop_measuring *self, unsigned n, unsigned which, unsigned faults);
void iop_measuring_feed(iop_block *block, unsigned first, unsigned count, const int32_t *samples);
void iop_measuring_report(iop_block *block, unsigned n, uint8_t faults);

/* measuring_chain.c */
void iop_input_evaluate(iop_measuring *self, unsigned n);

/* measuring_cycle.c */
void iop_measuring_acknowledge(iop_block *block, uint8_t field, unsigned n);
uint64_t iop_measuring_advance(iop_block *block, bool sync);
void iop_measuring_announce(iop_block *block);

#endif
