/* The analogue outputs of CiA 404: their fields and state, shared by its parts and its profile. */
#ifndef IOP_ACTUATOR_BLOCK_H
#define IOP_ACTUATOR_BLOCK_H

#include "../dictionary/links.h"

#include <ioprofile/actuators.h>

enum iop_actuator_field {
    ACTUATOR_PROCESS_VALUE,
    ACTUATOR_UNIT,
    ACTUATOR_DIGITS,
    ACTUATOR_LINK,
    ACTUATOR_TYPE,
    ACTUATOR_VALUE_1,
    ACTUATOR_FIELD_1,
    ACTUATOR_VALUE_2,
    ACTUATOR_FIELD_2,
    ACTUATOR_FIELD_VALUE,
    ACTUATOR_FIELD_UNIT,
    ACTUATOR_FAULT_MODE,
    ACTUATOR_FAULT_VALUE,
    ACTUATOR_CHANNELS,
    ACTUATOR_FIELD_COUNT
};

enum iop_actuator_flag {
    ACTUATOR_CHANGED = 0x01,  /* the next cycle computes the field value */
    ACTUATOR_AT_FAULT = 0x02, /* no valid value has come since a trouble, or a bad one */
    ACTUATOR_MOVED = 0x04,    /* the driver has yet to hear of the field value */
    ACTUATOR_SELECTED = 0x08, /* likewise of the type */
    ACTUATOR_DIRECT = 0x10    /* the master has written the field value itself */
};

/* What no object shows. */
typedef struct iop_actuator {
    iop_fixed_source source;
    const iop_actuator_channel *config;
    const iop_actuator_type *type; /* NULL while it is off */
    int32_t counts;                /* the field value */
    int32_t direct_counts;         /* with ACTUATOR_DIRECT */
    uint8_t flags;
} iop_actuator;

/* Every int64_t is a fixed value (signal/fixed.h). */
typedef struct iop_actuators {
    iop_block block;
    int64_t *value;
    int64_t *value_1;
    int64_t *field_1;
    int64_t *value_2;
    int64_t *field_2;
    int64_t *fault_value;
    uint32_t *unit;
    uint32_t *field_unit;
    uint32_t *link;
    uint16_t *type;
    uint8_t *digits;
    uint8_t *fault_mode;
    iop_actuator *outputs;
    bool has_work; /* a change, or a link to follow */
    bool has_news;
} iop_actuators;

extern const iop_block_class iop_actuators_class;

static inline iop_actuators *iop_actuators_of(iop_block *block)
{
    return (iop_actuators *)(void *)block;
}

static inline const iop_actuators *iop_const_actuators_of(const iop_block *block)
{
    return (const iop_actuators *)(const void *)block;
}

static inline void iop_actuator_drive(iop_actuator *output, int32_t counts)
{
    if (output->counts != counts) {
        output->counts = counts;
        output->flags |= ACTUATOR_MOVED;
    }
}

static inline uint32_t iop_actuator_unit(const iop_actuator_type *type)
{
    return type != NULL ? type->unit : 0;
}

/* actuator_config.c */
iop_status iop_actuators_configure(iop_block *shape, const void *config, iop_culprit *culprit);
const iop_actuator_type *iop_actuator_find(const iop_actuator_channel *config, int64_t code);
int64_t iop_actuators_initial(const iop_block *block, uint8_t field, unsigned n);

/* actuator_cycle.c */
int32_t iop_actuator_clip(const iop_actuator_type *type, int64_t counts);

/* The points' process values differ. Beyond a point, the field value stays at that point's. */
int64_t iop_actuator_line(int64_t distance, int64_t run, int64_t field_1, int64_t field_2);

uint64_t iop_actuators_advance(iop_block *block, bool sync);
void iop_actuators_announce(iop_block *block);

#endif
