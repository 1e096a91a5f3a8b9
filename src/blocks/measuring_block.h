/* The analogue inputs of CiA 404: fields and state, for its parts and the blocks that follow. */
#ifndef IOP_MEASURING_BLOCK_H
#define IOP_MEASURING_BLOCK_H

#include "../dictionary/model.h"

#include <ioprofile/measuring.h>

enum iop_measuring_field {
    /* The three readings, in the order of enum iop_reading. */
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

/* What no object shows. */
typedef struct iop_input {
    int64_t filtered;            /* the field value behind the filter */
    int64_t sum;                 /* of the repeating average so far */
    int64_t unshifted;           /* the process value before the input offset */
    int64_t sent[READING_COUNT]; /* what the deltas count from */
    uint64_t ordered_us;         /* when the last conversion was due */
    uint64_t sampled_us;         /* the cycle that saw the last sample */
    const iop_measuring_channel *config;
    const iop_measuring_sensor *sensor;
    int32_t cold_junction;
    uint16_t flags;
    uint8_t summed;
    uint8_t conversions; /* new values so far; it wraps */
    uint8_t control;     /* as the last cyclic image had it */
    uint8_t tripped;     /* the limits that wait for the value to return */
    uint8_t news;        /* a bit for each reading, and one for the status */
    uint8_t emergencies; /* those that the stack knows to be raised */
} iop_input;

/* Every int64_t is a fixed value (signal/fixed.h). `block.health` judges `value` and `net`. */
typedef struct iop_measuring {
    iop_block block;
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

#endif
