/* From a configuration to a device: checking it, laying out its memory, starting its blocks. */
#include "instance.h"

#include "../dictionary/defaults.h"
#include "../dictionary/place.h"
#include "../dictionary/slots.h"

#include <string.h>

enum {
    ALIGNMENT = 8
};

_Static_assert(IOP_DEVICE_SIZE(0) >= sizeof(iop_device) + sizeof(iop_slot) + ALIGNMENT - 1,
               "IOP_DEVICE_SIZE is safe");

/* Hands out memory. With no base it only counts, so that size and layout cannot disagree. */
typedef struct arena {
    uint8_t *base;
    size_t used;
    size_t index_count;
} arena;

static void *allot(arena *memory, size_t count, size_t size)
{
    const size_t alignment = IOP_ALIGNMENT_FOR(size);
    const size_t start = (memory->used + alignment - 1) & ~(alignment - 1);
    const bool too_large = memory->used > SIZE_MAX / 2 || count > SIZE_MAX / 4 / size;
    memory->used = too_large ? SIZE_MAX - ALIGNMENT : start + count * size;
    return memory->base != NULL ? memory->base + start : NULL;
}

/* A struct that ends in a row of pointers may stop after any of them. */
static bool is_whole_or_cut(uint32_t struct_size, size_t least, size_t whole)
{
    return struct_size >= least && struct_size <= whole &&
           (whole - struct_size) % sizeof(void *) == 0;
}

static const void *config_of(const iop_config *config, unsigned kind)
{
    static const uint8_t offsets[IOP_KIND_COUNT] = {
        [IOP_KIND_IDENTITY] = offsetof(iop_config, identity),
        [IOP_KIND_DIGITAL_INPUTS] = offsetof(iop_config, digital_inputs),
        [IOP_KIND_AMPLIFIER] = offsetof(iop_config, amplifier),
        [IOP_KIND_ANALOG_INPUTS] = offsetof(iop_config, analog_inputs),
        [IOP_KIND_MEASURING] = offsetof(iop_config, measuring),
        [IOP_KIND_EXCHANGE] = offsetof(iop_config, exchange),
        [IOP_KIND_CONTROLLERS] = offsetof(iop_config, controllers),
        [IOP_KIND_ALARMS] = offsetof(iop_config, alarms),
        [IOP_KIND_ANALOG_OUTPUTS] = offsetof(iop_config, analog_outputs),
        [IOP_KIND_ACTUATORS] = offsetof(iop_config, actuators),
        [IOP_KIND_DIGITAL_OUTPUTS] = offsetof(iop_config, digital_outputs),
        [IOP_KIND_EMERGENCIES] = offsetof(iop_config, emergencies),
    };
    const void *block = NULL;
    if (offsets[kind] < config->struct_size) {
        memcpy((void *)&block, (const uint8_t *)config + offsets[kind], sizeof block);
    }
    return block;
}

static iop_status shape_block(const void *config, unsigned kind, iop_block *shape,
                              iop_culprit *culprit)
{
    iop_block_config head;
    memcpy(&head, config, sizeof head);
    *culprit = (iop_culprit){.structure = config};
    *shape = (iop_block){.table = head.profile != NULL ? head.profile() : NULL};
    if (shape->table == NULL || shape->table->behaviour->kind != kind) {
        return IOP_ERROR_PROFILE;
    }
    if (head.struct_size != shape->table->behaviour->config_size) {
        return IOP_ERROR_STRUCT_SIZE;
    }
    return shape->table->behaviour->configure(shape, config, culprit);
}

static size_t element_count(const iop_block *shape, const iop_field *field)
{
    const size_t channels = shape->channel_count;
    if (field->extent >= IOP_EACH_GROUP) {
        return (channels + 7) / 8 * (field->extent == IOP_EACH_TWINNED_LINE ? 2 : 1);
    }
    if (field->extent == IOP_EACH_TWINNED) {
        return 2 * channels;
    }
    return field->extent == IOP_EACH_MEMBER ? channels * shape->member_count : channels;
}

static iop_block *lay_out_block(arena *memory, const iop_block *shape)
{
    const iop_table *table = shape->table;
    const iop_block_class *behaviour = table->behaviour;
    iop_block *block = allot(memory, 1, behaviour->state_size);
    if (block != NULL) {
        *block = *shape;
    }
    for (unsigned number = 0; number < behaviour->field_count; number++) {
        const iop_field *field = &behaviour->fields[number];
        if (field->extent != IOP_SINGLE) {
            void *array = allot(memory, element_count(shape, field), field->size);
            if (block != NULL) {
                memcpy((uint8_t *)block + field->offset, (const void *)&array, sizeof array);
            }
        }
    }
    for (unsigned number = 0; number < table->row_count; number++) {
        memory->index_count += iop_row_index_count(shape, &table->rows[number]);
    }
    return block;
}

/* With a base, the device is at its start. */
static iop_status lay_out(arena *memory, const iop_config *config, iop_culprit *culprit)
{
    *culprit = (iop_culprit){.structure = config};
    if (config == NULL ||
        !is_whole_or_cut(config->struct_size, offsetof(iop_config, identity), sizeof *config)) {
        return config == NULL ? IOP_ERROR_ARGUMENT : IOP_ERROR_STRUCT_SIZE;
    }
    iop_device *self = allot(memory, 1, sizeof *self);
    uint16_t profile_number = 0;
    uint16_t stored_number = 0;
    for (unsigned kind = 0; kind < IOP_KIND_COUNT; kind++) {
        if (config_of(config, kind) == NULL) {
            continue;
        }
        iop_block shape;
        const iop_status status = shape_block(config_of(config, kind), kind, &shape, culprit);
        if (status != IOP_OK) {
            return status;
        }
        /* A block with the number 0 goes with any profile. */
        const uint16_t number = shape.table->profile_number;
        if (profile_number != 0 && number != 0 && number != profile_number) {
            return IOP_ERROR_PROFILE;
        }
        profile_number |= number;
        stored_number |= shape.table->stored_number;
        iop_block *block = lay_out_block(memory, &shape);
        if (self != NULL) {
            self->dictionary.blocks[kind] = block;
        }
    }
    /* A fifth of the slots stays free, which keeps searches short. */
    const size_t slot_count = memory->index_count + memory->index_count / 4 + 1;
    iop_slot *slots = allot(memory, slot_count, sizeof *slots);
    if (self != NULL) {
        self->dictionary.slots = slots;
        self->dictionary.slot_count = (uint16_t)slot_count;
        self->dictionary.profile_number =
            stored_number > profile_number ? stored_number : profile_number;
    }
    *culprit = (iop_culprit){0};
    return IOP_OK;
}

static iop_status measure(const iop_config *config, size_t *size, iop_culprit *culprit)
{
    arena counter = {0};
    const iop_status status = lay_out(&counter, config, culprit);
    *size = status == IOP_OK ? counter.used + ALIGNMENT - 1 : 0;
    return status;
}

size_t iop_device_size(const iop_config *config)
{
    size_t size = 0;
    iop_culprit unused;
    (void)measure(config, &size, &unused);
    return size;
}

static void start_blocks(iop_device *self, const iop_config *config)
{
    iop_dictionary *dictionary = &self->dictionary;
    uint8_t *link = &dictionary->first_kind;
    *link = IOP_KIND_COUNT;
    self->analog_kind = IOP_KIND_ANALOG_INPUTS;
    for (unsigned kind = 0; kind < IOP_KIND_COUNT; kind++) {
        iop_block *block = dictionary->blocks[kind];
        if (block == NULL) {
            continue;
        }
        const iop_block_class *behaviour = block->table->behaviour;
        *link = (uint8_t)kind;
        link = &block->next_kind;
        *link = IOP_KIND_COUNT;
        block->dictionary = dictionary;
        behaviour->start(block, config_of(config, kind));
        iop_enter_indices(block);
        self->hears_sync = self->hears_sync || !behaviour->ignores_sync;
        if (behaviour->feed != NULL) {
            self->analog_kind = (uint8_t)kind;
        }
    }
}

static iop_status attach_objects(iop_dictionary *dictionary, const iop_config *config,
                                 iop_culprit *culprit)
{
    if (config->object_support == NULL) {
        culprit->structure = config;
        return IOP_ERROR_OBJECT_SUPPORT;
    }
    const iop_keeper *vendor = config->object_support();
    dictionary->objects = config->objects;
    dictionary->keepers[IOP_KEEPER_VENDOR] = vendor;
    return vendor->attach(dictionary, culprit);
}

static iop_status start(iop_device *self, const iop_config *config, iop_culprit *culprit)
{
    iop_dictionary *dictionary = &self->dictionary;
    dictionary->listed_only = config->listed_only;
    start_blocks(self, config);
    const iop_status status =
        config->objects != NULL ? attach_objects(dictionary, config, culprit) : IOP_OK;
    if (status != IOP_OK) {
        return status;
    }
    iop_tag_plain_arrays(dictionary);
    *culprit = (iop_culprit){0};
    return iop_default_parameters(dictionary, 0, UINT16_MAX, culprit) &&
                   iop_device_spread(self, IOP_BUS_RESET, culprit)
               ? IOP_OK
               : IOP_ERROR_OBJECT_INITIAL;
}

iop_status iop_device_init(void *memory, size_t size, const iop_config *config,
                           const iop_hooks *hooks, iop_device **device, iop_culprit *culprit)
{
    iop_culprit unused;
    culprit = culprit != NULL ? culprit : &unused;
    size_t needed = 0;
    iop_status status = measure(config, &needed, culprit);
    if (device == NULL) {
        return IOP_ERROR_ARGUMENT;
    }
    *device = NULL;
    if (status != IOP_OK) {
        return status;
    }
    if (hooks != NULL &&
        !is_whole_or_cut(hooks->struct_size, offsetof(iop_hooks, changed), sizeof *hooks)) {
        culprit->structure = hooks;
        return IOP_ERROR_STRUCT_SIZE;
    }
    if (memory == NULL || size < needed) {
        return IOP_ERROR_MEMORY;
    }
    memset(memory, 0, needed);
    iop_device *self = iop_align(memory, ALIGNMENT);
    arena layout = {.base = (uint8_t *)self};
    (void)lay_out(&layout, config, culprit);
    if (hooks != NULL) {
        memcpy(&self->dictionary.hooks, hooks, (size_t)hooks->struct_size);
    }
    status = start(self, config, culprit);
    *device = status == IOP_OK ? self : NULL;
    return status;
}

uint32_t iop_device_type(const iop_device *device)
{
    uint32_t type = 0;
    for (const iop_block *block = iop_first_block(&device->dictionary); block != NULL;
         block = iop_next_block(block)) {
        type |= block->table->device_type;
    }
    return type;
}

const char *iop_version(void)
{
    return IOP_VERSION;
}
