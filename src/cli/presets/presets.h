/* The devices that the command knows by name. */
#ifndef IOP_CLI_PRESETS_H
#define IOP_CLI_PRESETS_H

#include "../simulator/simulator.h"

typedef struct preset preset;

/* What the user may choose. */
typedef struct model_options {
    unsigned channels;   /* 0 for the preset's own number */
    uint8_t node_id;     /* 0 for the model's own */
    const char *profile; /* of a file; NULL goes by its objects */
    bool is_repeated;    /* the same device has been started before, so its warnings are known */
    node_options node;
} model_options;

struct preset {
    const char *name;
    const char *summary;
    unsigned channels;
    unsigned most_channels;

    /* Gets options within the limits and with no default left open. NULL if memory runs out. */
    model *(*build)(const preset *self, const model_options *options);

    /* The only numbers of channels that it has, and then 0. NULL for any. */
    const uint8_t *channel_counts;
};

extern const preset euromap75_preset;
extern const preset euromap75_v11_preset;
extern const preset cia401_preset;
extern const preset cia401_v14_preset;
extern const preset cia404_preset;
extern const preset ecan7015_preset;
extern const preset elotech_preset;

/* Ends with NULL. */
extern const preset *const presets[];

/* Starts the device that a user has named: a preset, or else a file. */
simulator *start_device(const char *name, const model_options *options, problem *why);

#endif
