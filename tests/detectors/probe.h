/* One amplifier channel with its detectors, and a machine that acknowledges every signal. */
#ifndef IOP_TESTS_PROBE_H
#define IOP_TESTS_PROBE_H

#include "support/rig.h"

#define PRESSURE    IOP_SENSOR_PIEZOELECTRIC
#define TEMPERATURE IOP_SENSOR_THERMOCOUPLE_N

/* In place of a cycle time: each cycle takes a random time from 1 ms to 20 ms. */
#define UNEVEN 0

/* How often something happened since the reset, and the first time in seconds. */
typedef struct event {
    unsigned count;
    double at;
} event;

typedef struct probe {
    iop_amplifier_channel channel;
    iop_amplifier_config amplifier;
    iop_config config;
    iop_device *device;
    uint32_t cycle_us;
    double noise; /* its standard deviation, in pC or K */
    uint64_t now_us;
    event switch_over;
    event cooled;
} probe;

/* A signal in pC or °C, over the seconds since the reset. */
typedef double curve(const void *shape, double time);

/* `settings` may be NULL. The probe cannot be moved afterwards. */
void probe_start(probe *self, uint8_t sensor, const iop_detector_config *settings,
                 uint32_t cycle_us);

/* Resets the channel while its input is `level`, and starts the time and the events anew. */
void probe_reset(probe *self, double level);

/* One cycle. */
void probe_sample(probe *self, uint32_t elapsed_us, int32_t counts);

/* Cycles until the time since the reset is `end`. */
void probe_play(probe *self, curve *signal, const void *shape, double end);

/* A reset, and then probe_play(). */
void probe_shot(probe *self, curve *signal, const void *shape, double end);

void probe_teach(probe *self);
bool probe_is_teaching(const probe *self);

#define assert_within(...) assert_within_at(__FILE__, __LINE__, __VA_ARGS__)
void assert_within_at(const char *file, int line, double value, double lowest, double highest);

#endif
