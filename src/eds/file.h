/* A file as the reader understands it: its entries in ascending order, each with one value. */
#ifndef IOP_EDS_FILE_H
#define IOP_EDS_FILE_H

#include "communication.h"
#include "data_types.h"

#include <ioprofile/eds.h>

enum eds_role {
    ROLE_STORED,
    ROLE_PROFILE,
    ROLE_NODE
};

typedef struct eds_entry {
    const char *name;        /* may be NULL */
    const char *object_name; /* likewise */
    const uint8_t *bytes;    /* the value of a string or domain, with a zero byte after it */
    uint64_t value;          /* that of any other type, as in data_types.h, with the node-ID */
    uint64_t minimum;        /* the type's own, unless `is_limited` */
    uint64_t maximum;
    uint32_t size; /* of `bytes` */
    uint32_t line;
    uint16_t index;
    uint8_t sub;
    uint8_t object_code;
    uint8_t type;
    uint8_t access; /* as iop_entry's, with IOP_STORED for what looks like a parameter */
    bool has_value;
    bool has_node_id;
    bool is_limited;

    /* What the builder makes of it. */
    uint8_t role;         /* one of enum eds_role */
    uint8_t mapped_bytes; /* the most that a default PDO has of it */
    uint16_t source;      /* the profile's index */
    uint8_t source_sub;   /* 1 for a single value that is the one channel of an array; else 0 */
    uint8_t source_type;
    uint8_t source_access;
    bool is_signed;     /* by its meaning, whatever the two types say */
    bool gives_default; /* to its source */
    bool is_gap;        /* a default mapping entry that cannot be mapped */

    /* A default that the profile refuses is shown in place of the profile's own. */
    bool is_placeholder;
    bool is_asked_for;    /* by the write in progress */
    bool is_hidden;       /* a master has written `own_default` itself */
    uint32_t own_default; /* its bits */

    struct eds_held *held; /* a string's or domain's value, once it has been written */
} eds_entry;

static inline bool is_within_limits(const eds_entry *entry, uint64_t value)
{
    return !entry->is_limited || (!iop_eds_is_below(entry->type, value, entry->minimum) &&
                                  !iop_eds_is_below(entry->type, entry->maximum, value));
}

/* What the node keeps for such an entry: a dummy of its length, with a sub-index that none has. */
static inline uint32_t gap_for(const eds_entry *link)
{
    return IOP_LINK(IOP_UNSIGNED8, UINT8_MAX, (uint8_t)link->value);
}

typedef struct eds_file {
    iop_eds_options options;
    iop_eds_info info;
    uint8_t node_id;
    iop_status status;
    struct eds_allocation *allocations;
    eds_entry *entries;
    size_t entry_count;
} eds_file;

/* Fills a file that is zeroed but for its options. */
void iop_eds_parse(eds_file *file, const uint8_t *bytes, size_t size);
void iop_eds_release(eds_file *file);

void iop_eds_warn(const eds_file *file, uint32_t line, const char *format, ...) PRINTF_LIKE(3, 4);

/* Returns false. Only a file's first failure is reported. */
bool iop_eds_fail(eds_file *file, uint32_t line, const char *format, ...) PRINTF_LIKE(3, 4);

/* Whether a device or its node has started. If not, the file fails at the culprit's line. */
bool iop_eds_accept(eds_file *file, iop_status status, const iop_culprit *culprit);

/* Zeroed memory that lasts as long as the file. NULL, and the file has failed, if there is none. */
void *iop_eds_allocate(eds_file *file, size_t count, size_t size);

/* The array with room for one more item, for the caller to free. On a failure, NULL likewise. */
void *iop_eds_make_room(eds_file *file, void *items, size_t count, size_t size);

/* The position of the first entry from this one on. */
size_t iop_eds_position(const eds_file *file, unsigned index, unsigned sub);

/* NULL if there is no such entry. */
eds_entry *iop_eds_find(const eds_file *file, unsigned index, unsigned sub);

/* The object's last sub-index; 0 also if there is no such object. */
unsigned iop_eds_highest_sub(const eds_file *file, unsigned index);

/* The sub-index of a channel from 1: 0 for the first, where the object is a single value. */
unsigned iop_eds_channel_sub(const eds_file *file, unsigned index, unsigned channel);

/* An integer entry's value, or `otherwise` if the file has none. */
int64_t iop_eds_integer(const eds_file *file, unsigned index, unsigned sub, int64_t otherwise);

#endif
