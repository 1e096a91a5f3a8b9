/* What the builder knows of a profile, and the blocks that it makes from a file. */
#ifndef IOP_EDS_PROFILE_H
#define IOP_EDS_PROFILE_H

#include "file.h"

#include <ioprofile/ioprofile.h>

enum eds_block {
    DIGITAL_INPUTS,
    ANALOG_INPUTS,
    DIGITAL_OUTPUTS,
    ANALOG_OUTPUTS,
    CONTROLLERS,
    ALARMS,
    EXCHANGE,
    IDENTIFICATION,
    BLOCK_COUNT
};

/* A configuration with its own copy of each block. It cannot be moved. */
typedef struct eds_blocks {
    iop_config config;
    iop_amplifier_config amplifier;
    iop_alarms_config alarms;
    iop_digital_inputs_config digital_inputs;
    iop_digital_outputs_config digital_outputs;
    iop_analog_inputs_config analog_inputs;
    iop_analog_outputs_config analog_outputs;
    iop_measuring_config measuring;
    iop_actuators_config actuators;
    iop_controllers_config controllers;
    iop_exchange_config exchange;
} eds_blocks;

typedef struct eds_profile {
    const char *name;
    const char *title;
    const iop_config *preset;
    uint16_t number; /* in 1000h */
    uint8_t most_channels;

    /* One of enum eds_block, for an index that the profile defines. */
    unsigned (*block_of)(uint16_t index);

    /* Sets what the counts of channels do not. May be NULL. */
    void (*configure)(eds_file *file, eds_blocks *blocks);

    /* Another index that an entry may mean; it counts if it fits better. May be NULL. */
    uint16_t (*source_of)(const eds_entry *entry);

    /* Whether an index holds two's complement, even where it is typed unsigned. May be NULL. */
    bool (*is_signed)(uint16_t index);
} eds_profile;

extern const iop_config iop_eds_euromap75_preset;
extern const iop_config iop_eds_euromap75_v11_preset;
extern const iop_config iop_eds_cia401_preset;
extern const iop_config iop_eds_cia401_v14_preset;
extern const iop_config iop_eds_cia404_preset;

extern const eds_profile iop_eds_euromap75;
extern const eds_profile iop_eds_euromap75_v11;
extern const eds_profile iop_eds_cia401;
extern const eds_profile iop_eds_cia401_v14;
extern const eds_profile iop_eds_cia404;

/* The edition that a file would have. For EUROMAP 75, NULL unless it has that profile's marks. */
const eds_profile *iop_eds_euromap75_edition(const eds_file *file);
const eds_profile *iop_eds_cia401_edition(const eds_file *file);

static inline bool has_object(const eds_file *file, unsigned index)
{
    const size_t at = iop_eds_position(file, index, 0);
    return at < file->entry_count && file->entries[at].index == index;
}

#endif
