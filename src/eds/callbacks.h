/* What a row needs besides its fields, to behave as its entry says. */
#ifndef IOP_EDS_CALLBACKS_H
#define IOP_EDS_CALLBACKS_H

#include "file.h"

/* The context of a table. */
typedef struct eds_context {
    eds_file *file;
    uint8_t variables[];
} eds_context;

/* A string or domain of any length, which is not in a variable. */
static inline bool is_held(const eds_entry *entry)
{
    return entry->role == ROLE_STORED && iop_eds_type(entry->type).size == 0 &&
           entry->mapped_bytes == 0;
}

/*
 * For the row that starts with this entry; with `values_differ`, its elements have defaults of
 * their own. NULL if it needs none, or if the file has failed.
 */
const iop_object_rules *iop_eds_make_rules(eds_file *file, const eds_entry *entry,
                                           bool values_differ);

#endif
