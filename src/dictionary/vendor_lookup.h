/* Finding entries in a vendor's tables. */
#ifndef IOP_VENDOR_LOOKUP_H
#define IOP_VENDOR_LOOKUP_H

#include "place.h"

/* A family is narrower than this, which bounds the search for it. */
#define IOP_FAMILY_REACH 0x200U

/* How a row repeats. One with no family has one member. */
const iop_family *iop_family_of(const iop_object_table *table, const iop_object *object);

/* Whether a row has a member so far above its own index. */
bool iop_object_reaches(const iop_object_table *table, const iop_object *object, unsigned distance);

/* Which member that is, from 0. */
static inline unsigned iop_object_member(const iop_object_table *table, const iop_object *object,
                                         uint16_t index)
{
    return index == object->index
               ? 0
               : (unsigned)(index - object->index) / iop_family_of(table, object)->step;
}

/* How many sub-indices a row has, unless it views a whole object. */
unsigned iop_object_count(const iop_object_table *table, const iop_object *object);

/* The first row of an index and its table, or NULL. */
const iop_object *iop_find_object(const iop_dictionary *dictionary, uint16_t index,
                                  const iop_object_table **table);

/* For the keeper. */
iop_abort iop_vendor_search(const iop_dictionary *dictionary, iop_place *place);
uint16_t iop_vendor_next_listed(const iop_dictionary *dictionary, uint16_t after);
void iop_vendor_tell_of_views(const iop_dictionary *dictionary, const iop_row *row, uint16_t index,
                              uint8_t sub);

/* Completes a place that has its table, and an index and sub-index that the row covers. */
iop_abort iop_locate_in_object(const iop_dictionary *dictionary, const iop_object *object,
                               iop_place *place);

#endif
