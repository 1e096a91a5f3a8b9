/* Random products: any edition, any mix of its blocks, with or without a node and vendor rows. */
#ifndef IOP_TESTS_PRODUCT_H
#define IOP_TESTS_PRODUCT_H

#include "support/random.h"
#include "support/rig.h"

#define ROLL(count) (random_bits() % (uint32_t)(count))
#define PICK(array) ((array)[ROLL(COUNT(array))])

enum edition {
    EUROMAP75,
    EUROMAP75_V11,
    CIA401,
    CIA401_V14,
    CIA404,
    EDITION_COUNT
};

enum scale {
    SMALLEST, /* every block with one channel, a node and vendor rows */
    USUAL,    /* some blocks, with a few */
    LARGE     /* some blocks, with up to as many as they can have */
};

enum {
    PATTERN_COUNT = 3,
    NODE_ID = 5
};

/* It points into itself, so it cannot be copied. */
typedef struct product {
    enum edition edition;
    bool has_node;
    bool has_vendor_rows;
    iop_config config; /* without the vendor's rows, of which each specimen has its own */
    iop_canopen_config node;

    iop_amplifier_config amplifier;
    iop_amplifier_channel amplifier_pattern[PATTERN_COUNT];
    iop_alarms_config alarms;
    iop_digital_inputs_config digital_inputs;
    iop_digital_outputs_config digital_outputs;
    iop_analog_inputs_config analog_inputs;
    iop_analog_outputs_config analog_outputs;
    iop_measuring_config measuring;
    iop_measuring_channel measuring_pattern[PATTERN_COUNT];
    iop_actuators_config actuators;
    iop_actuator_channel actuator_pattern[PATTERN_COUNT];
    iop_controllers_config controllers;
    iop_exchange_config exchange;
    iop_emergencies_config emergencies;
} product;

void product_invent(product *self, enum edition edition, enum scale scale);

/* The channels that take samples, if there are any. */
uint16_t product_input_count(const product *self);

#endif
