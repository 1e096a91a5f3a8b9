/*
 * The value of a place that has an object.
 *
 * On its way out a number passes the field, the profile's view, the vendor's type and the vendor's
 * callback. On its way in it passes them in reverse, and each may refuse it.
 */
#ifndef IOP_VENDOR_VALUE_H
#define IOP_VENDOR_VALUE_H

#include "place.h"

/* Takes what the source's row or the variable gives to what the entry shows. */
iop_abort iop_vendor_show(const iop_place *place, uint8_t origin, int64_t *number);

/* The default that the row gives a number, perhaps with IOP_NODE_ID in it. */
int64_t iop_vendor_initial(const iop_place *place);

/* Checks a default, and sets `stored` to what the field or variable would hold. */
iop_abort iop_vendor_check(const iop_place *place, int64_t initial, int64_t *stored);

/* For the keeper. */
iop_abort iop_vendor_get(const iop_place *place, uint8_t origin, int64_t *number);
iop_abort iop_vendor_put(const iop_place *place, uint8_t origin, int64_t number);
iop_abort iop_vendor_read_bytes(const iop_place *place, uint8_t origin, iop_window *window);
iop_abort iop_vendor_write_bytes(const iop_place *place, uint8_t origin, const uint8_t *bytes,
                                 size_t size);
iop_abort iop_vendor_set_default(const iop_place *place, bool of_parameters);
void *iop_vendor_address(const iop_place *place, bool for_writing);

#endif
