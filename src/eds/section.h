/* From the keys of one section to an entry. */
#ifndef IOP_EDS_SECTION_H
#define IOP_EDS_SECTION_H

#include "statements.h"

/* Each key's last statement, or NULL. */
typedef struct eds_section {
    const eds_statement *keys[KEY_COUNT];
} eds_section;

static inline const char *text_of(const eds_section *section, unsigned key)
{
    return section->keys[key] != NULL ? section->keys[key]->text : NULL;
}

/* Sets the access, the limits and the value of an entry that has its place, line and type. */
void iop_eds_read_section(eds_file *file, const eds_section *section, eds_entry *entry);

/* Sets the value alone, from the statement of a default or a parameter value, or from NULL. */
void iop_eds_read_default(eds_file *file, const eds_statement *statement, eds_entry *entry);

#endif
