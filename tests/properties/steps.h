/* Random steps: all that a master, a driver and an application can do to a device. */
#ifndef IOP_TESTS_STEPS_H
#define IOP_TESTS_STEPS_H

#include "values.h"

enum step_kind {
    STEP_WRITE, /* by a master's request */
    STEP_SET,   /* by the application */
    STEP_WRITE_CYCLIC,
    STEP_READ,
    STEP_MAP,
    STEP_IMAGE,
    STEP_SAMPLES,
    STEP_LINES,
    STEP_REPORT,
    STEP_EMERGENCY,
    STEP_GAUGE,
    STEP_PARAMETERS,
    STEP_BUS, /* from here on, not from a hook */
    STEP_FRAME,
    STEP_REMAP,
    STEP_CYCLE,
    STEP_KIND_COUNT
};

/* It is drawn once, so that two specimens can take the same. */
typedef struct step {
    enum step_kind kind;
    uint16_t index;
    uint8_t sub;
    uint8_t type;
    uint8_t size;
    uint8_t bytes[4 * MOST_MAPPED];
    uint16_t channel; /* with samples; now and then one too high */
    uint32_t choice;  /* among the variants of its kind */
    int32_t numbers[4];
    uint32_t entries[MOST_MAPPED];
    size_t entry_count;
} step;

enum step_kind some_kind(void);
step step_draw(const trial *self, enum step_kind kind);

/* What the calls give back goes into the specimen's log. */
void step_take(specimen *self, const step *next);

/* Both specimens take the step, and must do the same. */
void step_both(trial *self, const step *next);

/* So many random steps for both. Some are taken from within a hook. */
void walk_both(trial *self, unsigned count);

/* A master sets both up at random, so that alarms are armed, links made and PDOs mapped. */
void commission_both(trial *self);

#endif
