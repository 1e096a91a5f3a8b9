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

/* Whatever is out of the ordinary. With none of these, a sample takes the short way. */
enum iop_channel_flag {
    CHANNEL_BROKEN = 0x0001,  /* IOP_INPUT_BREAK */
    CHANNEL_FAULTED = 0x0002, /* IOP_INPUT_FAULT */
    CHANNEL_UNSAMPLED = 0x0004,
    CHANNEL_IN_RESET = 0x0008,
    CHANNEL_MISMATCHED = 0x0010,      /* the sensor type has no such range */
    CHANNEL_BAD_SENSOR = 0x0020,      /* in the last cyclic image */
    CHANNEL_BAD_RANGE = 0x0040,       /* likewise */
    CHANNEL_RESET_UNTIMED = 0x0080,   /* the next cycle starts the shortest reset */
    CHANNEL_RESET_SAMPLED = 0x0100,   /* `level` is from this reset */
    CHANNEL_TAKES_ZERO = 0x0200,      /* the next sample is the new zero */
    CHANNEL_SAMPLE_WAITS = 0x0400,    /* in `waiting`, for the sync */
    CHANNEL_SAMPLE_UNWANTED = 0x0800, /* the running conversion is out of date */
    CHANNEL_SIMULATED = 0x1000,
    CHANNEL_DETECTS = 0x2000
};

/* What the last sync has asked of a channel. */
enum iop_channel_order {
    ORDER_NONE,
    ORDER_CONVERT,
    ORDER_SIMULATE
};

typedef struct iop_selection {
    uint8_t sensor;
    uint8_t range;
} iop_selection;

/* What no object shows. */
typedef struct iop_channel {
    uint16_t flags;
    uint8_t order;
    uint8_t signals;   /* status bits that the detector may raise with this sensor */
    uint8_t raised;    /* those raised since the reset */
    uint8_t held_back; /* those that wait for their handshake to drop */
    uint16_t announced_status;
    iop_selection selection; /* in use */
    iop_selection announced_selection;
    int32_t zero;
    iop_range span;
    int32_t level;
    int32_t waiting;
    uint32_t image_settings; /* as the default image last had them; any write clears it */
    const iop_amplifier_channel *config;
    uint64_t started_us;
    uint64_t reset_until_us;
    iop_detector detector;
} iop_channel;

typedef struct iop_amplifier {
    iop_block block;
    int32_t *value;
    uint16_t *status;
    uint16_t *control;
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
    uint16_t conversions; /* ordered by the last sync */
    uint8_t exchanged;    /* the channels in the default image */
    bool has_orders;
    bool has_news;
} iop_amplifier;

extern const iop_block_class iop_amplifier_class;

static inline iop_amplifier *iop_amplifier_of(iop_block *block)
{
    return (iop_amplifier *)(void *)block;
}

/* amplifier_config.c */
iop_status iop_amplifier_configure(iop_block *shape, const void *config, iop_culprit *culprit);
uint32_t iop_amplifier_sensor_list(const iop_amplifier_channel *config);
uint32_t iop_amplifier_timeout_us(const iop_amplifier_channel *config);

/* amplifier_channel.c; `n` counts channels from 0. */
void iop_channel_restart(iop_amplifier *self, unsigned n);
void iop_channel_control(iop_amplifier *self, unsigned n, unsigned control);
void iop_channel_sample(iop_amplifier *self, unsigned n, int32_t sample);
void iop_channel_publish(iop_amplifier *self, unsigned n, int32_t sample);
void iop_channel_report(iop_amplifier *self, unsigned n, uint8_t faults);
void iop_channel_raise(iop_amplifier *self, unsigned n, unsigned signal);
void iop_channel_mark(iop_amplifier *self, unsigned n, unsigned status_bit, bool on);
uint64_t iop_channel_service(iop_amplifier *self, unsigned n);

/* amplifier_cycle.c */
void iop_amplifier_feed(iop_block *block, unsigned first, unsigned count, const int32_t *samples);
uint64_t iop_amplifier_advance(iop_block *block, bool sync);
void iop_amplifier_announce(iop_block *block);

#endif
