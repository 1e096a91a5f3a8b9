/* The measuring amplifier: its fields and state, shared by its parts and its profile. */
#ifndef IOP_AMPLIFIER_BLOCK_H
#define IOP_AMPLIFIER_BLOCK_H

#include "../dictionary/model.h"
#include "detectors.h"

enum iop_amplifier_field {
    AMPLIFIER_CHANNEL_COUNT,
    AMPLIFIER_PROCESS_VALUE,
    AMPLIFIER_SENSOR_LIST,
    AMPLIFIER_SENSOR_TYPE,
    AMPLIFIER_DETECTED_TYPE,
    AMPLIFIER_SENSITIVITY,
    AMPLIFIER_SENSITIVITY_UNIT,
    AMPLIFIER_SENSITIVITY_DIGITS,
    AMPLIFIER_CONFIGURED_DIGITS,
    AMPLIFIER_RANGE,
    AMPLIFIER_RANGES,
    AMPLIFIER_STATUS,
    AMPLIFIER_CONTROL,
    AMPLIFIER_CONVERSION_TIME,
    AMPLIFIER_LEARNED_PRESSURE,
    AMPLIFIER_LEARNED_TEMPERATURE,
    AMPLIFIER_HEALTH,
    AMPLIFIER_CHANNELS,
    AMPLIFIER_FIELD_COUNT
};

#define IOP_CONTROL_HANDSHAKES (IOP_CONTROL_SWITCH_OVER | IOP_CONTROL_END_OF_COOLING)
#define IOP_CONTROL_ALL                                                                            \
    (IOP_CONTROL_RESET | IOP_CONTROL_ADC_ENABLE | IOP_CONTROL_HANDSHAKES | IOP_CONTROL_TEACH_IN |  \
     IOP_CONTROL_SIMULATION)

/* A channel's state is its status word, and above that these flags. */
#define CHANNEL_BROKEN          UINT32_C(0x00010000) /* IOP_INPUT_BREAK */
#define CHANNEL_FAULTED         UINT32_C(0x00020000) /* IOP_INPUT_FAULT */
#define CHANNEL_TAKES_ZERO      UINT32_C(0x00040000) /* the next sample is the new zero */
#define CHANNEL_UNSAMPLED       UINT32_C(0x00080000)
#define CHANNEL_MISMATCHED      UINT32_C(0x00100000) /* the sensor type has no such range */
#define CHANNEL_BAD_SENSOR      UINT32_C(0x00200000) /* in the last cyclic image */
#define CHANNEL_BAD_RANGE       UINT32_C(0x00400000) /* likewise */
#define CHANNEL_DETECTS         UINT32_C(0x00800000)
#define CHANNEL_RESELECTS       UINT32_C(0x01000000) /* type or range have been written */
#define CHANNEL_RESET_UNTIMED   UINT32_C(0x02000000) /* the next cycle starts the shortest reset */
#define CHANNEL_RESET_SAMPLED   UINT32_C(0x04000000) /* `zero` is a sample from this reset */
#define CHANNEL_SAMPLE_WAITS    UINT32_C(0x08000000) /* in `waiting`, for the sync */
#define CHANNEL_SAMPLE_UNWANTED UINT32_C(0x10000000) /* the running conversion is out of date */
#define CHANNEL_TO_CONVERT      UINT32_C(0x20000000) /* an order of the last sync */
#define CHANNEL_TO_SIMULATE     UINT32_C(0x40000000) /* likewise */

#define CHANNEL_FAULTS        (CHANNEL_BROKEN | CHANNEL_FAULTED)
#define CHANNEL_MISCONFIGURED (CHANNEL_MISMATCHED | CHANNEL_BAD_SENSOR | CHANNEL_BAD_RANGE)
#define CHANNEL_VERDICT       (IOP_STATUS_INVALID | IOP_STATUS_OVERLOAD | IOP_STATUS_UNDERLOAD)

/* What a reset does to the sensor in use. */
enum iop_zeroing {
    NOT_ZEROED,
    ZEROED_HERE,
    ZEROED_BY_HARDWARE
};

typedef struct iop_channel {
    uint32_t state;
    uint8_t n; /* from 0 */
    uint8_t zeroing;
    uint8_t signals;   /* status bits that the detector may raise with this sensor */
    uint8_t raised;    /* those raised since the reset */
    uint8_t held_back; /* those that wait for their handshake to drop */
    uint16_t control;
    uint16_t announced_status;
    uint8_t sensor; /* in use, like `range` */
    uint8_t range;
    uint8_t announced_sensor; /* what the hardware has */
    uint8_t announced_range;
    int32_t zero; /* in a reset, its latest sample */
    iop_range span;
    int32_t waiting;
    uint32_t image_settings; /* as the default image last had them; any write clears it */
    const iop_amplifier_channel *config;
    struct iop_amplifier *amplifier;
    int32_t *value; /* its own, among the amplifier's */
    uint32_t timeout_us;
    uint64_t started_us;
    uint64_t reset_until_us;
    iop_detector detector;
} iop_channel;

typedef struct iop_amplifier {
    iop_block block;
    int32_t *health;
    uint8_t exchanged;   /* the channels in the default image */
    uint8_t conversions; /* ordered by the last sync, until the driver hears of them */
    bool has_news;
    int32_t *value;
    uint16_t *status;
    uint8_t *sensor;
    uint8_t *range;
    uint8_t *detected;
    int32_t *sensitivity;
    uint32_t *unit;
    uint8_t *digits;
    int32_t *learned_pressure;
    int32_t *learned_temperature;
    iop_channel *channels;
    uint64_t service_at_us; /* when the cycle next looks at every channel */
    uint32_t shortest_timeout_us;
} iop_amplifier;

extern const iop_block_class iop_amplifier_class;

static inline iop_amplifier *iop_amplifier_of(iop_block *block)
{
    return (iop_amplifier *)(void *)block;
}

static inline iop_channel *iop_channels_end(const iop_amplifier *self)
{
    return self->channels + self->block.channel_count;
}

/* amplifier_config.c */
iop_status iop_amplifier_configure(iop_block *shape, const void *config, iop_culprit *culprit);
uint32_t iop_amplifier_sensor_list(const iop_amplifier_channel *config);
uint8_t iop_amplifier_default_sensor(const iop_amplifier_channel *config);

/* amplifier_channel.c */

/* Gives a channel a new state, and works out the status bits and the health that follow from it. */
void iop_channel_enter(iop_channel *channel, uint32_t state);

void iop_channel_restart(iop_channel *channel);
void iop_channel_control(iop_channel *channel, unsigned control);
void iop_channel_raise(iop_channel *channel, unsigned signals);
void iop_channel_service(iop_channel *channel);
void iop_amplifier_report(iop_block *block, unsigned n, uint8_t faults);

/* amplifier_samples.c */
void iop_channel_publish(iop_channel *channel, int32_t sample);
void iop_amplifier_feed(iop_block *block, unsigned first, unsigned count, const int32_t *samples);
void iop_amplifier_synchronise(iop_amplifier *self);

/* amplifier_cycle.c */

/* Has the cycle look at every channel by then. */
void iop_amplifier_wake_at(iop_amplifier *self, uint64_t time_us);

uint64_t iop_amplifier_advance(iop_block *block, bool sync);
void iop_amplifier_announce(iop_block *block);

#endif
