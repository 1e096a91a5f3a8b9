/* Links: one block's input, named by the index and sub-index of another's value. */
#ifndef IOP_LINKS_H
#define IOP_LINKS_H

#include "model.h"

/* A link is 0, or names a readable number and has that number's bits or 0. */
iop_abort iop_link_check(const iop_dictionary *dictionary, uint32_t link);

#define IOP_NOT_LINKED UINT16_MAX

/* The element of this block's field that a link names, by any index, or IOP_NOT_LINKED. */
unsigned iop_link_element(const iop_block *block, uint8_t field, uint32_t link);

/* Where a linked value can be watched without the dictionary. */
typedef struct iop_source {
    const int32_t *value;
    const int32_t *health; /* of the linked channel; good for a value that has none */
} iop_source;

/* False if only iop_link_read() can tell the value. Then, and with no link, the source shows 0. */
bool iop_link_source(const iop_dictionary *dictionary, uint32_t link, iop_source *source);

/* False if there is no valid value. `value` is 0 if there is none at all. */
bool iop_link_read(const iop_dictionary *dictionary, uint32_t link, int64_t *value);

/*
 * The same as fixed values (signal/fixed.h), which CiA 404 computes with.
 *
 * A field of type IOP_INTEGER64 that a row shows through a view holds one already, so the type and
 * the digits of the linked entry do not matter. Any other number counts whole units.
 */
bool iop_link_read_fixed(const iop_dictionary *dictionary, uint32_t link, int64_t *value);

typedef struct iop_fixed_source {
    const int64_t *value;  /* NULL if only iop_link_read_fixed() can tell */
    const int32_t *health; /* of the value itself: good for a setting of a broken channel */
} iop_fixed_source;

/* It has an address only for a value that is final by the time the cycle reaches `reader`. */
iop_fixed_source iop_link_fixed_source(const iop_block *reader, uint32_t link);

/*
 * The digits with which a linked value is shown, which are 0 for a plain integer. If it has none
 * of its own, they are those of `fallback`, or else 0.
 */
unsigned iop_link_digits(const iop_dictionary *dictionary, uint32_t link, uint32_t fallback);

static inline bool iop_health_has_value(int32_t health)
{
    return health == IOP_HEALTH_GOOD || health == IOP_HEALTH_OUT_OF_SPAN;
}

#endif
