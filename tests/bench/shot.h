/* A moulding shot, cut down to two seconds so that its events come often. Times are in ms. */
#ifndef BENCH_SHOT_H
#define BENCH_SHOT_H

#include <ioprofile/ioprofile.h>

enum {
    SHOT_RESET_MS = 20, /* until here, the machine resets all channels and all alarms */
    SHOT_INJECTION_MS = 50,
    SHOT_MELT_MS = 200,
    SHOT_COMPRESSION_MS = 300,
    SHOT_MS = 2000
};

/* In counts, with noise. The pressure passes the end of its first range, at 5000 pC. */
int32_t shot_pressure(unsigned ms);
int32_t shot_temperature(unsigned ms);

/* The first two bytes of the machine's image. */
void shot_put_header(uint8_t *image, unsigned channel_count, unsigned ms);

/* A channel's part of it, with range 1. `control` is what the shot itself does not decide. */
void shot_put_settings(uint8_t *image, size_t n, unsigned ms, unsigned control, uint8_t sensor);

#endif
