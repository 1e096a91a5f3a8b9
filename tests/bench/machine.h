/* The machine and the mould round products/amplifier.h. All four cavities fill in step. */
#ifndef BENCH_MACHINE_H
#define BENCH_MACHINE_H

#include "products/amplifier.h"
#include "shot.h"

/* Starts the amplifier and arms all its alarms. */
void machine_set_up(amplifier *device);

/* Provides the samples and the image for a cycle, and acknowledges what the last has signalled. */
void machine_drive(amplifier *device, unsigned ms, bool teaches);

/* Of channel `n`, from 0, in the last image. */
unsigned machine_status(const amplifier *device, size_t n);

/* What a shot has brought so far. Start with zeros. */
typedef struct shot_record {
    uint16_t status_bits[AMPLIFIER_CHANNELS];
    uint8_t alarm_bits;
} shot_record;

/* Checks the image after a cycle and, at the end of a shot, that nothing has failed to happen. */
void machine_check(const amplifier *device, unsigned ms, bool teaches, shot_record *record);

#endif
