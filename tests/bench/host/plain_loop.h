/*
 * The baseline: the amplifier's arithmetic as one would write it for a single product, on plain
 * arrays. It has no dictionary, no faults, no time, no groups and no snapshot, and checks nothing.
 */
#ifndef BENCH_PLAIN_LOOP_H
#define BENCH_PLAIN_LOOP_H

#include <ioprofile/ioprofile.h>

enum {
    PLAIN_CHANNELS = 128,
    PLAIN_ALARMS = 8 /* in each channel */
};

/* So many differences, from one on and round 2^64: a test is a subtraction and a comparison. */
typedef struct plain_band {
    uint64_t from;
    uint64_t count;
} plain_band;

/* Of types 2 to 7. */
typedef struct plain_alarm {
    plain_band keeps;      /* its present state */
    plain_band keeps_next; /* and the other */
    uint8_t other;         /* the channel that is subtracted, or PLAIN_CHANNELS for none */
    bool is_set;
} plain_alarm;

typedef struct plain_amplifier {
    iop_range range[PLAIN_CHANNELS];
    int32_t zero[PLAIN_CHANNELS];
    int32_t value[PLAIN_CHANNELS + 1];
    bool in_reset[PLAIN_CHANNELS + 1];
    plain_alarm alarms[PLAIN_CHANNELS][PLAIN_ALARMS];
    unsigned set_count;
    uint8_t last_commands;
} plain_amplifier;

plain_alarm plain_alarm_of(uint8_t type, uint8_t other, int64_t level, int64_t hysteresis);

/* The images are the default ones of EUROMAP 75. */
void plain_cycle(plain_amplifier *self, const uint8_t *from_machine, const int32_t *samples,
                 uint8_t *to_machine);

#endif
