/* A device with simulated hardware, in virtual time. */
#ifndef IOP_CLI_SIMULATOR_H
#define IOP_CLI_SIMULATOR_H

#include "../node/node.h"
#include "model.h"

#define MOST_CHANNELS 255
#define MOST_GROUPS   1020 /* of eight lines */
#define CYCLE_US      1000

typedef struct analog_input {
    int32_t sample;
    bool is_missing; /* the converter does not answer */
    bool is_broken;
    bool is_converting;
    bool is_scripted; /* a script has set it, so a server's models leave it alone */
    uint16_t sensor;  /* what the device last set the hardware to */
    uint16_t range;
    bool follows_plant;
    struct plant *plant; /* may be NULL */
} analog_input;

typedef struct simulator {
    model *model;
    iop_device *device;
    node node;
    int64_t now_us;
    int64_t cycled_us;                      /* when the last cycle with a sync ended */
    int64_t due_us;                         /* when a timer of the device or its node runs out */
    analog_input inputs[MOST_CHANNELS + 1]; /* by channel number */
    uint8_t input_levels[MOST_GROUPS];      /* line 1 is bit 0 of the first */
    uint8_t output_levels[MOST_GROUPS]; /* likewise; this and the next as the hooks last got them */
    int32_t outputs[MOST_CHANNELS + 1];
    int32_t cold_junction; /* in 0.001 °C */
    void *memory;
} simulator;

/* Takes the model over, also on failure. */
simulator *simulator_new(model *design, const node_options *options, problem *why);
void simulator_free(simulator *self);

/* One cycle that starts with a sync and ends when the converters have answered. */
void simulator_cycle(simulator *self, int64_t elapsed_us);

/* Cycles of CYCLE_US, and a shorter one for the rest. */
void simulator_step(simulator *self, int64_t duration_us);

/* Time passes, without a sync. */
void simulator_wait(simulator *self, int64_t elapsed_us);

/* A cycle that takes no time and has no sync. */
void simulator_settle(simulator *self);

/* Each lasts until one of the three is called again. A sample takes over from a plant,
 * unless it only ends a break. */
void simulator_set_input(simulator *self, unsigned channel, int32_t sample);
void simulator_break_input(simulator *self, unsigned channel);
void simulator_withhold_input(simulator *self, unsigned channel);

/* Sets a digital input, and runs a cycle that takes no time. Lines count from 1. */
void simulator_set_line(simulator *self, unsigned line, bool level);
bool simulator_output_line(const simulator *self, unsigned line);

/* A number of the dictionary, without side effects; 0 if there is none. */
int64_t simulator_peek(const simulator *self, unsigned index, unsigned sub);

#endif
