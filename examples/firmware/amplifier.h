/* The product: cavity pressure on channel 1 and temperature on channel 2, with an alarm each. */
#ifndef EXAMPLE_AMPLIFIER_H
#define EXAMPLE_AMPLIFIER_H

#include <ioprofile/ioprofile.h>

enum {
    CHANNELS = 2,
    CYCLE_US = 1000
};

/* In place of registers: what the converters, the analogue front end and the bus chip hold. */
struct hardware {
    int32_t samples[CHANNELS];
    uint8_t ranges[CHANNELS];
    bool discharging[CHANNELS];
    uint8_t from_machine[IOP_EUROMAP75_OUTPUT_SIZE(CHANNELS)];
    uint8_t to_machine[IOP_EUROMAP75_INPUT_SIZE(CHANNELS)];
    uint8_t flash_page[512];
};

extern struct hardware hardware;
extern iop_device *device;

/* Starts with the saved parameters, or with the defaults if the page holds none. */
iop_status amplifier_start(void);
iop_status amplifier_save(void);

#endif
