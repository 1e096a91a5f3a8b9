#include "callbacks.h"

#include <string.h>

typedef struct eds_held {
    size_t capacity;
    size_t size;
    bool is_written; /* if not, the entry has its default */
    uint8_t bytes[];
} eds_held;

static eds_file *file_of(const iop_request *request)
{
    return ((const eds_context *)request->context)->file;
}

static eds_entry *entry_of(const iop_request *request)
{
    return iop_eds_find(file_of(request), request->index, request->sub);
}

/* Strings and domains */

static iop_abort read_held(iop_request *request)
{
    const eds_entry *entry = entry_of(request);
    const bool is_written = entry->held != NULL && entry->held->is_written;
    request->bytes = is_written ? entry->held->bytes : entry->bytes;
    request->size = is_written ? entry->held->size : entry->size;
    return IOP_ABORT_NONE;
}

/* The write itself cannot refuse, so the room is made here. */
static iop_abort check_held(iop_request *request)
{
    eds_entry *entry = entry_of(request);
    const eds_held *old = entry->held;
    if (request->size > IOP_EDS_MOST_BYTES) {
        return IOP_ABORT_TOO_LONG;
    }
    if (old != NULL && request->size <= old->capacity) {
        return IOP_ABORT_NONE;
    }
    eds_held *held = iop_eds_allocate(file_of(request), 1, sizeof *held + 2 * request->size);
    if (held == NULL) {
        return IOP_ABORT_NO_MEMORY;
    }
    if (old != NULL) {
        memcpy(held, old, sizeof *old + old->size);
    }
    held->capacity = 2 * request->size;
    entry->held = held;
    return IOP_ABORT_NONE;
}

/* The row has no `data`, so its default arrives as a load of nothing. */
static void write_held(const iop_request *request)
{
    eds_held *held = entry_of(request)->held;
    held->is_written = request->bytes != NULL || request->origin != IOP_ORIGIN_LOAD;
    held->size = request->size;
    if (request->bytes != NULL) {
        memmove(held->bytes, request->bytes, request->size);
    }
}

/* Gaps. The master sees the file's own mapping entry. */

static iop_abort read_gap(iop_request *request)
{
    const eds_entry *link = entry_of(request);
    request->number = request->number == gap_for(link) ? (int64_t)link->value : request->number;
    return IOP_ABORT_NONE;
}

static iop_abort check_gap(iop_request *request)
{
    const eds_entry *link = entry_of(request);
    request->number = request->number == (int64_t)link->value ? gap_for(link) : request->number;
    return IOP_ABORT_NONE;
}

/* Numbers */

static bool is_integer(uint8_t type)
{
    return type != IOP_BOOLEAN && type != IOP_REAL32;
}

static bool disagrees(const eds_entry *entry, uint8_t type)
{
    return is_integer(type) && (iop_eds_type(type).kind == KIND_SIGNED) != entry->is_signed;
}

/* An integer type of the same width, with the sign that the entry means. */
static uint8_t as_meant(const eds_entry *entry, uint8_t type)
{
    static const uint8_t types[2][4] = {
        {IOP_UNSIGNED8, IOP_UNSIGNED16, IOP_UNSIGNED24, IOP_UNSIGNED32},
        {IOP_INTEGER8, IOP_INTEGER16, IOP_INTEGER24, IOP_INTEGER32}};
    return types[entry->is_signed][iop_eds_type(type).size - 1];
}

/* A type with the wrong sign carries the bits of the right one. */
static int64_t meaning_of(const eds_entry *entry, uint8_t type, int64_t number)
{
    return (int64_t)iop_eds_wrap(as_meant(entry, type), (uint64_t)number);
}

static int64_t nearest(const eds_entry *entry, uint8_t type, int64_t meaning)
{
    const int64_t lowest = (int64_t)iop_eds_lowest(as_meant(entry, type));
    const int64_t highest = (int64_t)iop_eds_highest(as_meant(entry, type));
    const int64_t capped = meaning < highest ? meaning : highest;
    return capped > lowest ? capped : lowest;
}

static bool needs_conversion(const eds_entry *entry)
{
    return entry->role == ROLE_PROFILE && is_integer(entry->type) &&
           is_integer(entry->source_type) && entry->type != entry->source_type &&
           (disagrees(entry, entry->type) || disagrees(entry, entry->source_type));
}

static iop_abort read_number(iop_request *request)
{
    const eds_entry *entry = entry_of(request);
    if ((entry->source_access & IOP_READ) == 0) {
        request->number = (int64_t)entry->value;
    } else {
        const int64_t meaning = meaning_of(entry, entry->source_type, request->number);
        request->number =
            (int64_t)iop_eds_wrap(entry->type, (uint64_t)nearest(entry, entry->type, meaning));
    }
    return IOP_ABORT_NONE;
}

static iop_abort convert_for_source(const eds_entry *entry, int64_t *number)
{
    const int64_t meaning = meaning_of(entry, entry->type, *number);
    const int64_t fitting = nearest(entry, entry->source_type, meaning);
    *number = (int64_t)iop_eds_wrap(entry->source_type, (uint64_t)meaning);
    if (fitting == meaning) {
        return IOP_ABORT_NONE;
    }
    return meaning > fitting ? IOP_ABORT_TOO_HIGH : IOP_ABORT_TOO_LOW;
}

/* The file's own value is always taken, even outside its limits. */
static iop_abort check_number(iop_request *request)
{
    const eds_entry *entry = entry_of(request);
    uint64_t value = (uint64_t)request->number;
    if (!is_engine_number(entry->type)) {
        value = iop_eds_value_of_bytes(entry->type, request->bytes);
    }
    if (value != entry->value && !is_within_limits(entry, value)) {
        return iop_eds_is_below(entry->type, value, entry->minimum) ? IOP_ABORT_TOO_LOW
                                                                    : IOP_ABORT_TOO_HIGH;
    }
    return needs_conversion(entry) ? convert_for_source(entry, &request->number) : IOP_ABORT_NONE;
}

/* As on a device whose next sample overwrites it. */
static void drop_number(const iop_request *request)
{
    (void)request;
}

static void give_default(iop_request *request)
{
    request->number = (int64_t)entry_of(request)->value;
}

static iop_abort read_constant(iop_request *request)
{
    give_default(request);
    return IOP_ABORT_NONE;
}

/* Placeholders */

static iop_abort read_placeholder(iop_request *request)
{
    const eds_entry *entry = entry_of(request);
    if (!entry->is_hidden && (uint32_t)request->number == entry->own_default) {
        give_default(request);
    }
    return IOP_ABORT_NONE;
}

/* Configuration tools send a file's defaults back, so this one is taken. */
static iop_abort check_placeholder(iop_request *request)
{
    eds_entry *entry = entry_of(request);
    entry->is_asked_for = request->number == (int64_t)entry->value;
    if (!entry->is_asked_for) {
        return check_number(request);
    }
    request->number = (int64_t)iop_eds_wrap(entry->type, entry->own_default);
    return IOP_ABORT_NONE;
}

static void write_placeholder(const iop_request *request)
{
    eds_entry *entry = entry_of(request);
    entry->is_hidden = !entry->is_asked_for && (uint32_t)request->number == entry->own_default;
}

static void set_limits(const eds_entry *entry, iop_object_rules *rules)
{
    const bool is_outside = entry->has_value && !is_within_limits(entry, entry->value);
    const bool is_below = is_outside && iop_eds_is_below(entry->type, entry->value, entry->minimum);
    if (is_engine_number(entry->type)) {
        rules->limited = true;
        rules->minimum = (int64_t)(is_below ? entry->value : entry->minimum);
        rules->maximum = (int64_t)(is_outside && !is_below ? entry->value : entry->maximum);
        rules->check = is_outside ? check_number : NULL;
    } else if ((entry->access & IOP_MAPPABLE) == 0) {
        rules->check = check_number;
    }
}

const iop_object_rules *iop_eds_make_rules(eds_file *file, const eds_entry *entry,
                                           bool values_differ)
{
    static const iop_object_rules for_held = {sizeof for_held, .read = read_held,
                                              .check = check_held, .write = write_held};
    static const iop_object_rules for_gap = {sizeof for_gap, .read = read_gap, .check = check_gap};
    if (entry->is_gap) {
        return &for_gap;
    }
    if (iop_eds_type(entry->type).size == 0) {
        return is_held(entry) ? &for_held : NULL;
    }
    iop_object_rules rules = {.struct_size = sizeof rules};
    if (entry->is_limited) {
        set_limits(entry, &rules);
    }
    if (needs_conversion(entry)) {
        rules.read = read_number;
        rules.check = check_number;
    }

    const unsigned lacking =
        entry->role == ROLE_PROFILE ? entry->access & ~(unsigned)entry->source_access : 0;
    rules.read = (lacking & IOP_READ) != 0 ? read_number : rules.read;
    rules.write = (lacking & IOP_WRITE) != 0 ? drop_number : NULL;
    rules.initial = values_differ ? give_default : NULL;
    if (values_differ && entry->role == ROLE_STORED && (entry->access & IOP_WRITE) == 0) {
        rules.read = read_constant;
    }
    if (entry->is_placeholder) {
        rules.read = read_placeholder;
        rules.check = check_placeholder;
        rules.write = write_placeholder;
    }
    if (!rules.limited && rules.read == NULL && rules.check == NULL && rules.write == NULL &&
        rules.initial == NULL) {
        return NULL;
    }
    iop_object_rules *kept = iop_eds_allocate(file, 1, sizeof rules);
    return kept != NULL ? memcpy(kept, &rules, sizeof rules) : NULL;
}
