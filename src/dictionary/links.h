/* Links: one block's input, named by the index and sub-index of another's value. */
#ifndef IOP_LINKS_H
#define IOP_LINKS_H

#include "model.h"

/* Where a linked value can be watched without the dictionary. */
typedef struct iop_source {
    const int32_t *value;  /* NULL if only iop_link_read() can tell */
    const int32_t *health; /* of the linked channel; good for a value that has none */
} iop_source;

/* A link is 0, or names a readable number and has that number's bits or 0. */
iop_abort iop_link_check(const iop_dictionary *dictionary, uint32_t link);

iop_source iop_link_source(const iop_dictionary *dictionary, uint32_t link);

/* False if there is no valid value. `value` is still set if there is one at all. */
bool iop_link_read(const iop_dictionary *dictionary, uint32_t link, int64_t *value);

#endif
