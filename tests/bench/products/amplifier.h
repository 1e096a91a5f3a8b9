/*
 * The product behind the Cortex-M4 figures: a EUROMAP 75 amplifier for four cavities, with alarms
 * and detectors. Odd channels measure pressure, and even ones temperature.
 */
#ifndef BENCH_AMPLIFIER_H
#define BENCH_AMPLIFIER_H

#include <ioprofile/ioprofile.h>

enum {
    AMPLIFIER_CHANNELS = 8,
    AMPLIFIER_ALARMS = 2 /* in each channel */
};

/* What the bus or the front end has to say between two cycles. */
enum message_kind {
    MESSAGE_NONE,
    MESSAGE_READ,
    MESSAGE_WRITE,
    MESSAGE_BUS_EVENT, /* in data[0] */
    MESSAGE_FAULT      /* in data[0], of the channel in `sub` */
};

typedef struct message {
    uint8_t kind;
    uint8_t sub;
    uint16_t index;
    size_t size;
    uint8_t data[32];
    iop_abort result;
} message;

typedef struct amplifier {
    iop_device *device;
    message mailbox;
    int32_t adc[AMPLIFIER_CHANNELS];
    uint8_t gain[AMPLIFIER_CHANNELS];
    bool is_discharging[AMPLIFIER_CHANNELS];
    uint8_t from_machine[IOP_EUROMAP75_OUTPUT_SIZE(AMPLIFIER_CHANNELS)];
    uint8_t to_machine[IOP_EUROMAP75_INPUT_SIZE(AMPLIFIER_CHANNELS)];
    uint8_t
        memory[IOP_DEVICE_SIZE(IOP_AMPLIFIER_SIZE(AMPLIFIER_CHANNELS) +
                               IOP_EUROMAP75_ALARMS_SIZE(AMPLIFIER_CHANNELS, AMPLIFIER_ALARMS))];
} amplifier;

bool amplifier_start(amplifier *self);

/* Acts on the mailbox. */
void amplifier_serve(amplifier *self);

/* One bus cycle of a millisecond: image in, samples, the device's cycle, image out. */
void amplifier_cycle(amplifier *self);

#endif
