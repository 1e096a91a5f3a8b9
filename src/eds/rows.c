#include "rows.h"

#include "callbacks.h"

#include <string.h>

/* A row's offset and a table's count have 16 bits. This leaves room for one more object. */
#define TABLE_LIMIT (UINT16_MAX - 4096U)

/* 0 if the entry has no variable. */
static uint8_t variable_size(const eds_entry *entry)
{
    const uint8_t size = iop_eds_type(entry->type).size;
    if (entry->role != ROLE_STORED) {
        return 0;
    }
    if (!is_engine_number(entry->type)) {
        return size != 0 ? size : entry->mapped_bytes;
    }
    const uint8_t in_memory = size == 3 ? 4 : size;
    return (entry->access & IOP_WRITE) != 0 ? in_memory : 0;
}

static void make_view(const eds_entry *entry, bool is_trial, iop_object *row)
{
    row->source = entry->source;
    row->source_sub = entry->source_sub;
    row->access &= (uint8_t)~IOP_STORED;
    if (is_trial && (entry->source_access & IOP_WRITE) != 0) {
        row->access = (uint8_t)((row->access & ~IOP_CONSTANT) | entry->source_access) &
                      (IOP_READ | IOP_WRITE | IOP_MAPPABLE);
    } else if (entry->gives_default) {
        row->access |= IOP_HAS_INITIAL;
    }
}

/* A number of more than 32 bits, or a string that a PDO has. */
static void make_fixed_bytes(eds_file *file, const eds_entry *entry, uint8_t *variable,
                             iop_object *row)
{
    for (size_t i = 0; i < iop_eds_type(entry->type).size; i++) {
        variable[i] = (uint8_t)(entry->value >> 8 * i);
    }
    if (entry->size != 0) {
        memcpy(variable, entry->bytes, entry->size < row->size ? entry->size : row->size);
    }
    uint8_t *initial =
        (entry->access & IOP_WRITE) != 0 ? iop_eds_allocate(file, row->size + 1U, 1) : NULL;
    row->data = initial != NULL ? memcpy(initial, variable, row->size) : NULL;
}

static void make_stored(eds_file *file, const eds_entry *entry, uint8_t *variable, iop_object *row)
{
    const bool is_writable = (entry->access & IOP_WRITE) != 0;
    if (is_held(entry)) {
        /* Callbacks get a default only if the row is stored. */
        row->access &= (uint8_t)~IOP_MAPPABLE;
        row->access |= is_writable && (entry->access & IOP_READ) != 0 ? IOP_STORED : 0;
    } else if (!is_engine_number(entry->type)) {
        make_fixed_bytes(file, entry, variable, row);
    } else if (!is_writable && entry->has_value) {
        row->access |= IOP_HAS_INITIAL;
    }
}

static bool is_plain(const eds_entry *entry)
{
    return entry->sub != 0 && entry->role != ROLE_NODE && is_engine_number(entry->type) &&
           !entry->has_node_id && !entry->is_placeholder && is_within_limits(entry, entry->value);
}

static bool is_alike(const eds_entry *a, const eds_entry *b)
{
    return is_plain(a) && is_plain(b) && a->type == b->type && a->access == b->access &&
           a->role == b->role && a->has_value == b->has_value &&
           a->gives_default == b->gives_default && a->source_type == b->source_type &&
           a->source_access == b->source_access && a->minimum == b->minimum &&
           a->maximum == b->maximum;
}

/* Like neighbours share a row, since every access looks through its object's rows. */
static uint8_t count_alike(const eds_entry *first, const eds_entry *end, bool *values_differ)
{
    uint8_t count = 1;
    for (const eds_entry *next = first + 1;
         next < end && count < IOP_PER_CHANNEL - 1 && next->index == first->index &&
         next->sub == first->sub + count && is_alike(first, next);
         next++, count++) {
        *values_differ |= next->value != first->value;
    }
    return count;
}

static iop_object make_row(eds_context *context, size_t offset, const eds_entry *entry,
                           const eds_entry *end, bool is_trial)
{
    eds_file *file = context->file;
    bool values_differ = false;
    const uint8_t count = count_alike(entry, end, &values_differ);
    iop_object row = {
        .index = entry->index,
        .sub = entry->sub,
        .count = entry->sub != 0 ? count : 0,
        .type = entry->type,
        .access = entry->access,
        .object_code = entry->object_code,
        .offset = (uint16_t)(offsetof(eds_context, variables) + offset),
        .size = variable_size(entry),
        .initial = is_engine_number(entry->type) ? (int64_t)entry->value : 0,
        .rules = iop_eds_make_rules(file, entry, values_differ),
    };
    if (entry->role == ROLE_PROFILE) {
        make_view(entry, is_trial, &row);
    } else if (entry->role == ROLE_NODE) {
        row.access |= IOP_IN_STACK | (entry->has_value ? IOP_HAS_INITIAL : 0);
    } else {
        make_stored(file, entry, &context->variables[offset], &row);
    }
    /* A variable takes its default before there is a node, so it has the number itself. */
    if (entry->has_node_id && entry->role != ROLE_PROFILE && row.size == 0) {
        row.initial += IOP_NODE_ID - file->node_id;
    }
    return row;
}

static uint32_t list_names(const eds_entry *entries, size_t count, iop_object_name *names)
{
    uint32_t named = 0;
    for (const eds_entry *entry = entries; entry < entries + count; entry++) {
        if ((entry == entries || entry[-1].index != entry->index) && entry->object_name != NULL) {
            names[named++] = (iop_object_name){entry->index, 0, entry->object_name};
        }
        if (entry->sub != 0 && entry->name != NULL) {
            names[named++] = (iop_object_name){entry->index, entry->sub, entry->name};
        }
    }
    return named;
}

/* As many whole objects as fit, from `first`. Returns their end. */
static const eds_entry *measure_table(const eds_file *file, const eds_entry *first, size_t *bytes)
{
    const eds_entry *end = first;
    do {
        *bytes += variable_size(end++);
    } while (end < file->entries + file->entry_count &&
             (end->index == end[-1].index ||
              (*bytes < TABLE_LIMIT && (size_t)(end - first) < TABLE_LIMIT)));
    return end;
}

/* Steps `next` past the entries that it takes. */
static iop_object_table *make_table(eds_file *file, const eds_entry **next, bool is_trial)
{
    size_t context_size = sizeof(eds_context);
    const eds_entry *first = *next;
    const eds_entry *end = *next = measure_table(file, first, &context_size);
    const size_t count = (size_t)(end - first);
    iop_object_table *table = iop_eds_allocate(file, 1, sizeof *table);
    iop_object *rows = iop_eds_allocate(file, count, sizeof *rows);
    iop_object_name *names = iop_eds_allocate(file, 2 * count + 1, sizeof *names);
    eds_context *context = iop_eds_allocate(file, 1, context_size);
    if (file->status != IOP_OK) {
        return NULL;
    }
    context->file = file;
    *table = (iop_object_table){
        sizeof *table,      .objects = rows,
        .context = context, .context_size = context_size,
        .names = names,     .sorted_name_count = list_names(first, count, names)};
    for (size_t offset = 0; first < end;) {
        const iop_object row = make_row(context, offset, first, end, is_trial);
        const size_t elements = row.count != 0 ? row.count : 1;
        rows[table->object_count++] = row;
        offset += elements * row.size;
        first += elements;
    }
    return table;
}

const iop_object_table *iop_eds_make_tables(eds_file *file, bool is_trial)
{
    const iop_object_table *first = NULL;
    const iop_object_table **link = &first;
    for (const eds_entry *next = file->entries; next < file->entries + file->entry_count;) {
        iop_object_table *table = make_table(file, &next, is_trial);
        if (table == NULL) {
            return NULL;
        }
        *link = table;
        link = &table->next;
    }
    return first;
}
