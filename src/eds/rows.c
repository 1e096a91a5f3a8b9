#include "rows.h"

#include "callbacks.h"

#include <string.h>

/* With the rest of its last object, a table's variables stay within iop_object::offset. */
#define ROWS_IN_TABLE 7680U

static void make_view(const eds_entry *entry, bool is_trial, iop_object *row)
{
    row->source = entry->source;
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
    const size_t size = iop_eds_type(entry->type).size;
    row->size = size != 0 ? (uint8_t)size : entry->mapped_bytes;
    for (size_t i = 0; i < size; i++) {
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
    } else if (is_writable) {
        const uint8_t size = iop_eds_type(entry->type).size;
        row->size = size == 3 ? 4 : size;
    } else if (entry->has_value) {
        row->access |= IOP_HAS_INITIAL;
    }
}

static iop_object make_row(eds_file *file, const eds_entry *entry, eds_context *context,
                           size_t slot, bool is_trial)
{
    iop_object row = {
        .index = entry->index,
        .sub = entry->sub,
        .type = entry->type,
        .access = entry->access,
        .object_code = entry->object_code,
        .initial = is_engine_number(entry->type) ? (int64_t)entry->value : 0,
        .rules = iop_eds_make_rules(file, entry),
    };
    if (entry->role == ROLE_PROFILE) {
        make_view(entry, is_trial, &row);
    } else if (entry->role == ROLE_NODE) {
        row.access |= IOP_IN_STACK | (entry->has_value ? IOP_HAS_INITIAL : 0);
    } else {
        make_stored(file, entry, (uint8_t *)&context->slots[slot], &row);
    }
    /* A variable takes its default before there is a node, so it has the number itself. */
    if (entry->has_node_id && entry->role != ROLE_PROFILE && row.size == 0) {
        row.initial += IOP_NODE_ID - file->node_id;
    }
    if (row.size != 0) {
        row.offset = (uint16_t)(offsetof(eds_context, slots) + slot * sizeof context->slots[0]);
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

static iop_object_table *make_table(eds_file *file, const eds_entry *entries, size_t count,
                                    bool is_trial)
{
    const size_t context_size = sizeof(eds_context) + count * sizeof(uint64_t);
    iop_object_table *table = iop_eds_allocate(file, 1, sizeof *table);
    iop_object *rows = iop_eds_allocate(file, count, sizeof *rows);
    iop_object_name *names = iop_eds_allocate(file, 2 * count + 1, sizeof *names);
    eds_context *context = iop_eds_allocate(file, 1, context_size);
    if (file->status != IOP_OK) {
        return NULL;
    }
    context->file = file;
    for (size_t n = 0; n < count; n++) {
        rows[n] = make_row(file, &entries[n], context, n, is_trial);
    }
    *table = (iop_object_table){sizeof *table,
                                .object_count = (uint16_t)count,
                                .objects = rows,
                                .context = context,
                                .context_size = context_size,
                                .names = names,
                                .sorted_name_count = list_names(entries, count, names)};
    return table;
}

const iop_object_table *iop_eds_make_tables(eds_file *file, bool is_trial)
{
    const iop_object_table *first = NULL;
    const iop_object_table **link = &first;
    for (size_t start = 0, end = 0; start < file->entry_count; start = end) {
        const size_t last = (file->entry_count - start < ROWS_IN_TABLE ? file->entry_count
                                                                       : start + ROWS_IN_TABLE) -
                            1;
        end = iop_eds_position(file, file->entries[last].index + 1U, 0);
        iop_object_table *table = make_table(file, &file->entries[start], end - start, is_trial);
        if (table == NULL) {
            return NULL;
        }
        *link = table;
        link = &table->next;
    }
    return first;
}
