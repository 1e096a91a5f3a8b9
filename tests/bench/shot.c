#include "shot.h"

typedef struct corner {
    int32_t ms;
    int32_t value;
} corner;

/* Up to `most` either way, and the same in every shot. */
static int32_t noise(unsigned ms, int32_t most)
{
    const uint32_t scattered = (ms * ms + 1) * UINT32_C(2654435761) >> 16;
    return (int32_t)scattered % (2 * most + 1) - most;
}

static int32_t along(const corner *from, int32_t ms)
{
    while (from[1].ms <= ms) {
        from++;
    }
    return from->value + (from[1].value - from->value) / (from[1].ms - from->ms) * (ms - from->ms);
}

int32_t shot_pressure(unsigned ms)
{
    static const corner curve[] = {
        {0, 40000},      {SHOT_MELT_MS, 40000}, {SHOT_COMPRESSION_MS, 150000},
        {400, 5500000},  {700, 4000000},        {1200, 60000},
        {SHOT_MS, 40000}};
    return along(curve, (int32_t)ms) + noise(ms, 4000);
}

int32_t shot_temperature(unsigned ms)
{
    static const corner curve[] = {
        {0, 60000}, {SHOT_MELT_MS, 60000}, {230, 150000}, {1200, 62000}, {SHOT_MS, 60000}};
    return along(curve, (int32_t)ms) + noise(ms, 300);
}

void shot_put_header(uint8_t *image, unsigned channel_count, unsigned ms)
{
    const unsigned resets_alarms = ms < SHOT_RESET_MS ? 0x01 : 0;
    const unsigned triggers_snapshot = ms >= SHOT_INJECTION_MS ? 0x02 : 0;
    image[0] = (uint8_t)channel_count;
    image[1] = (uint8_t)(resets_alarms | triggers_snapshot);
}

void shot_put_settings(uint8_t *image, size_t n, unsigned ms, unsigned control, uint8_t sensor)
{
    uint8_t *settings = image + IOP_EUROMAP75_OUTPUT_SIZE(n);
    control |= IOP_CONTROL_ADC_ENABLE | (ms < SHOT_RESET_MS ? IOP_CONTROL_RESET : 0);
    settings[0] = (uint8_t)control;
    settings[1] = (uint8_t)(control >> 8);
    settings[2] = 1;
    settings[3] = sensor;
}
