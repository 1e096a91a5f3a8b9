/*
 * How blocks, profiles and the dictionary meet.
 *
 * A block keeps its state in fields, each one value or an array across channels. A profile's table
 * gives fields their indices, a row for each object or family of objects. The dictionary finds the
 * row for an index, and checks and converts on the way to the field.
 */
#ifndef IOP_MODEL_H
#define IOP_MODEL_H

#include "../signal/bytes.h"
#include "types.h"

#include <ioprofile/device.h>

typedef struct iop_block iop_block;
typedef struct iop_dictionary iop_dictionary;
typedef struct iop_keeper iop_keeper;

enum iop_extent {
    IOP_SINGLE,       /* one value, in the block's struct itself */
    IOP_EACH_CHANNEL, /* an array that the struct points to */
    IOP_EACH_MEMBER,  /* likewise; element = member * channel count + channel */

    /*
     * A 16-bit value for each channel, and then as many twins. A write zeroes the value's twin or,
     * if the row is read-only, packing does. So a block learns even of straight copies.
     */
    IOP_EACH_TWINNED,

    IOP_EACH_GROUP, /* an array with a value for eight lines; element = the first of them */
    IOP_EACH_LINE,  /* bits, eight to a byte; those past the last line stay 0 */

    /* Likewise, and then as many bytes of twins. A write zeroes the twins of its lines. */
    IOP_EACH_TWINNED_LINE
};

enum iop_field_flag {
    IOP_COMPUTED = 0x01,   /* no storage: the class's get() and set() stand in */
    IOP_GUARDED = 0x02,    /* the class's check() has a say */
    IOP_WATCHED = 0x04,    /* the class's set() stores it */
    IOP_CONFIGURED = 0x08, /* the class's initial() has its default */
    IOP_LIMITED = 0x10,    /* no less than `lowest`, and no more than `highest` if that is not 0 */
    IOP_ACKNOWLEDGED = 0x20, /* the class's acknowledge() learns of a master's read */
    IOP_MEASURED = 0x40,     /* as valid as the block's health says */
    IOP_SECOND_HEALTH = 0x80 /* its health follows that of the channels, in the same array */
};

/* For a field of lines, which has the type of each row that shows it. */
#define IOP_AS_SHOWN 0

typedef struct iop_field {
    uint16_t offset; /* of the value or the pointer, in the block's struct */
    uint8_t extent;
    uint8_t type; /* in memory; 0 for state that no row shows */
    uint8_t size; /* of one element */
    uint8_t flags;
    uint8_t lowest;
    uint8_t highest;
} iop_field;

/* The start of a field's initialiser. */
#define IOP_FIELD(block_type, member, extent_, type_)                                              \
    .offset = offsetof(block_type, member), .extent = (extent_), .type = (type_),                  \
    .size = sizeof(*((block_type *)0)->member)
#define IOP_SINGLE_FIELD(block_type, member, type_)                                                \
    .offset = offsetof(block_type, member), .extent = IOP_SINGLE, .type = (type_)
#define IOP_LINE_FIELD(block_type, member)                                                         \
    IOP_FIELD(block_type, member, IOP_EACH_LINE, IOP_AS_SHOWN)

/* The start of every block's configuration. */
typedef struct iop_block_config {
    uint32_t struct_size;
    iop_profile *profile;
} iop_block_config;

#define IOP_NO_DEADLINE UINT64_MAX

#define IOP_DEVICE_FAULT_REPORTED 0

/* Why outputs are in their error state. */
enum iop_trouble {
    IOP_TROUBLE_LINK = 0x01,
    IOP_TROUBLE_STOPPED = 0x02,
    IOP_TROUBLE_DEVICE = 0x04
};

/* A block's behaviour. What its fields do not ask for may be NULL. */
typedef struct iop_block_class {
    const iop_field *fields;
    uint8_t field_count;
    uint8_t kind;          /* its place in the dictionary, and in the order of the cycle */
    uint8_t health_offset; /* of a pointer to each channel's health; 0 if it does not measure */
    uint8_t config_size;
    uint16_t state_size;
    bool ignores_requests; /* only a process image acknowledges a value */
    bool ignores_sync;     /* a sync alone gives it no work */

    /* Checks a configuration, and sets the counts in `shape`, which has only its table. */
    iop_status (*configure)(iop_block *shape, const void *config, iop_culprit *culprit);
    /* Called on zeroed state. Defaults follow, and then IOP_BUS_RESET. */
    void (*start)(iop_block *block, const void *config);
    /* Whether this device has an optional field. */
    bool (*offers)(const iop_block *block, uint8_t field);

    int64_t (*get)(const iop_block *block, uint8_t field, unsigned element);
    void (*get_bytes)(const iop_block *block, uint8_t field, unsigned element, iop_window *window);
    int64_t (*initial)(const iop_block *block, uint8_t field, unsigned element);
    iop_abort (*check)(const iop_block *block, uint8_t field, unsigned element, int64_t value);
    void (*set)(iop_block *block, uint8_t field, unsigned element, int64_t value, uint8_t origin);
    /* A cyclic image has held a value that was refused. */
    void (*refuse)(iop_block *block, uint8_t field, unsigned element);
    void (*acknowledge)(iop_block *block, uint8_t field, unsigned element);

    /* For analogue inputs. Channels count from 0 and exist. */
    void (*feed)(iop_block *block, unsigned first, unsigned count, const int32_t *samples);
    void (*report)(iop_block *block, unsigned channel, uint8_t faults);

    /* An iop_bus_event or IOP_DEVICE_FAULT_REPORTED. The dictionary's `troubles` already show it.
     */
    void (*notify)(iop_block *block, uint8_t event);
    /* The first half of a cycle: no hook fires. Returns when it is next needed. */
    uint64_t (*advance)(iop_block *block, bool sync);
    /* The second half: hooks fire, and may access the device. */
    void (*announce)(iop_block *block);
} iop_block_class;

enum iop_block_kind {
    IOP_KIND_IDENTITY,
    IOP_KIND_DIGITAL_INPUTS,
    IOP_KIND_AMPLIFIER,
    IOP_KIND_ANALOG_INPUTS,
    IOP_KIND_MEASURING,
    IOP_KIND_EXCHANGE,
    IOP_KIND_CONTROLLERS,
    IOP_KIND_ALARMS,
    IOP_KIND_ANALOG_OUTPUTS,
    IOP_KIND_ACTUATORS,
    IOP_KIND_DIGITAL_OUTPUTS,
    IOP_KIND_EMERGENCIES,
    IOP_KIND_COUNT
};

enum iop_shape {
    IOP_SHAPE_VAR,
    IOP_SHAPE_ARRAY,  /* a sub-index for each channel */
    IOP_SHAPE_FAMILY, /* such an array for each member, 10h apart */
    IOP_SHAPE_LIST,   /* a sub-index for each member */
    IOP_SHAPE_RECORD, /* its `initial` members are the rows that follow */
    IOP_SHAPE_MEMBER,

    /* The block's channels are lines, and an entry's element is the first line that it holds. */
    IOP_SHAPE_BANKS,   /* single lines, 128 to an index, at up to eight consecutive indices */
    IOP_SHAPE_LINES_1, /* so many lines to a sub-index, up to the table's `most_channels` */
    IOP_SHAPE_LINES_8,
    IOP_SHAPE_LINES_16,
    IOP_SHAPE_LINES_32
};

/* For a row whose value is its `initial`. Such a row is neither writable nor stored. */
#define IOP_NO_FIELD 0xFF

typedef struct iop_row {
    uint16_t index;
    uint8_t shape;
    uint8_t type;
    uint8_t access; /* with neither IOP_READ nor IOP_WRITE, the bus does not see it */
    uint8_t field;
    uint8_t view; /* if not 0, the table's show() and take() convert the value */
    int8_t initial;
} iop_row;

/* A write of bytes to IOP_ALL_CHANNELS. The origin may have IOP_ONLY_CHECK. */
typedef iop_abort iop_broadcast(const iop_dictionary *dictionary, uint16_t index, uint8_t origin,
                                const uint8_t *bytes, size_t size);

iop_broadcast iop_write_all_channels;

/* One block in one edition of a profile. */
typedef struct iop_table {
    const iop_block_class *behaviour;
    const iop_row *rows; /* never NULL, to which C cannot even add 0 */
    uint8_t row_count;
    uint8_t most_channels;
    uint8_t most_members;
    uint8_t error_class; /* of its emergencies */
    uint16_t profile_number;
    uint16_t stored_number; /* if higher, it stands for the profile in saved parameters */
    uint32_t device_type;
    const void *edition; /* what the behaviour or the profile must know of the edition */

    int64_t (*show)(const iop_block *block, const iop_row *row, unsigned element, int64_t stored);
    iop_abort (*take)(const iop_block *block, const iop_row *row, unsigned element, int64_t *value);
    /* The decimal digits with which integers show a fixed value; NULL if a link tells them. */
    unsigned (*digits)(const iop_block *block, const iop_row *row, unsigned element);
    iop_broadcast *write_all_channels; /* NULL if the profile has no such writes */
    /* As iop_default_mapping(), which drops the entries that do not exist. May be NULL. */
    size_t (*default_mapping)(const iop_block *block, uint8_t direction, unsigned number,
                              uint32_t *entries);
} iop_table;

/* An Integer32, so that an alarm can watch it as it would a value. */
enum iop_health {
    IOP_HEALTH_GOOD,
    IOP_HEALTH_INVALID,
    IOP_HEALTH_FAULTY,     /* invalid because of the sensor or the hardware */
    IOP_HEALTH_OUT_OF_SPAN /* a sensor fault too, but links still take the value */
};

/* The largest power of two, up to 8, that divides a type's size is a multiple of its alignment. */
#define IOP_ALIGNMENT_FOR(size) (((size) | 8U) & (0 - ((size) | 8U)))

/* The start of every block's struct. */
struct iop_block {
    const iop_table *table;
    iop_dictionary *dictionary;
    uint16_t channel_count;
    uint8_t member_count;
    uint8_t next_kind; /* of the device's next block, or IOP_KIND_COUNT */
};

/* A place in the hash table of indices. */
typedef struct iop_slot {
    uint8_t row; /* from 1; 0 is free */
    uint8_t
        tags; /* the block's kind above IOP_SLOT_KIND_AT, and the rights that a copy can serve */
} iop_slot;

#define IOP_SLOT_KIND_AT 4U

/* Who has entries besides the profiles, in the order in which they are asked. */
enum iop_keeper_rank {
    IOP_KEEPER_VENDOR,
    IOP_KEEPER_STACK,
    IOP_KEEPER_COUNT
};

/* The start of every device. Bytes come first: small offsets make short instructions. */
struct iop_dictionary {
    bool pending;     /* something has happened that the next cycle must see */
    uint8_t troubles; /* bits of enum iop_trouble */
    uint16_t written; /* a bit for each kind of block: see iop_mark_written() */
    uint16_t slot_count;
    uint16_t profile_number; /* in saved parameters */
    uint16_t lowest_listed;  /* of the vendor's indices, so that other accesses skip the search */
    uint16_t highest_listed;
    uint8_t first_kind;
    bool listed_only;
    bool has_moved_views; /* otherwise nobody need search for the views of an entry */
    uint64_t now_us;
    iop_slot *slots;
    const iop_stack *stack; /* may be NULL */
    const iop_object_table *objects;
    const iop_keeper *keepers[IOP_KEEPER_COUNT]; /* each may be NULL */
    iop_block *blocks[IOP_KIND_COUNT];
    iop_hooks hooks;
};

/* The device's blocks in the order of the cycle, and then NULL. */
static inline iop_block *iop_first_block(const iop_dictionary *dictionary)
{
    return dictionary->first_kind < IOP_KIND_COUNT ? dictionary->blocks[dictionary->first_kind]
                                                   : NULL;
}

static inline iop_block *iop_next_block(const iop_block *block)
{
    return block->next_kind < IOP_KIND_COUNT ? block->dictionary->blocks[block->next_kind] : NULL;
}

/* Every write to a field marks its block, so that a block with no mark can skip its cycle. */
static inline void iop_mark_written(const iop_block *block)
{
    block->dictionary->written |= (uint16_t)(1U << block->table->behaviour->kind);
}

/* Whether the block of this kind was marked since it last asked. */
static inline bool iop_take_written(iop_dictionary *dictionary, unsigned kind)
{
    const unsigned mark = dictionary->written & 1U << kind;
    dictionary->written ^= (uint16_t)mark;
    return mark != 0;
}

static inline iop_dictionary *iop_dictionary_of(iop_device *device)
{
    return (iop_dictionary *)(void *)device;
}

static inline const iop_dictionary *iop_const_dictionary_of(const iop_device *device)
{
    return (const iop_dictionary *)(const void *)device;
}

#endif
