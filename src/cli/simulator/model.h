/* What a simulator is made from: a device's configuration, and how to look at its channels. */
#ifndef IOP_CLI_MODEL_H
#define IOP_CLI_MODEL_H

#include <ioprofile/canopen.h>
#include <ioprofile/ioprofile.h>

struct simulator;

/* What a channel reports besides its value. */
enum condition {
    CONDITION_INVALID = 0x01,
    CONDITION_OVERLOAD = 0x02,
    CONDITION_UNDERLOAD = 0x04,
    CONDITION_BREAK = 0x08,
    CONDITION_RESET = 0x10,
    CONDITION_SWITCH_OVER = 0x20,
    CONDITION_END_OF_COOLING = 0x40,
    CONDITION_TEACH_IN = 0x80
};

typedef struct reading {
    int64_t value;       /* as the profile's integer object shows it */
    unsigned status;     /* the profile's own word */
    unsigned conditions; /* bits of enum condition */
    unsigned alarms;     /* bit 0 is alarm 1 */
} reading;

typedef struct channel_scale {
    const char *sensor;  /* such as "thermocouple N" */
    const char *unit;    /* of the value; may be empty */
    unsigned digits;     /* the value is in 10^-digits of the unit */
    double input_counts; /* of a sample, in one of the sensor's own unit */
    bool has_range;
    int64_t range_start;
    int64_t range_end;
} channel_scale;

/* What a master knows about the analogue inputs of a profile. Channels count from 1. */
typedef struct probe {
    channel_scale (*scale)(const struct simulator *, unsigned channel);
    reading (*read)(const struct simulator *, unsigned channel);

    /* Completes the handshakes of these conditions. May be NULL. */
    void (*acknowledge)(struct simulator *, unsigned channel, unsigned conditions);

    /* What a machine does between two recordings. May be NULL. */
    void (*start_over)(struct simulator *);
} probe;

/* The start of a builder's own struct, which holds all that the configurations point to. */
typedef struct model {
    const char *name;
    iop_config config;
    struct iop_eds *eds; /* NULL unless it comes from a file */
    const probe *probe;
    unsigned analog_inputs;
    unsigned analog_outputs;

    /* Zeroed for the presets' standard node. A `node_id` here holds unless the user gives one. */
    iop_canopen_config node;

    /* The hardware's own code, before each sync of simulator_cycle(). May be NULL. */
    void (*before_cycle)(struct simulator *, int64_t elapsed_us);

    /* A product's own cycle, which stands in for iop_canopen_process(). May be NULL. */
    uint32_t (*process)(struct simulator *, uint32_t elapsed_us);

    /* NULL if free() does it. */
    void (*release)(struct model *);
} model;

#endif
