/*
 * The value at a place, in the entry's own type. Access rights are the caller's matter.
 *
 * On its way out a number passes the field, the profile's view, the vendor's type and the vendor's
 * callback. On its way in it passes them in reverse, and each may refuse it.
 */
#ifndef IOP_VALUE_H
#define IOP_VALUE_H

#include "place.h"

iop_abort iop_value_get(const iop_place *place, uint8_t origin, int64_t *number);

/* Sets `stored` to what the field or variable would hold. */
iop_abort iop_value_check(const iop_place *place, uint8_t origin, int64_t number, int64_t *stored);

/* Checks, then stores. */
iop_abort iop_value_put(const iop_place *place, uint8_t origin, int64_t number);

/* The default of a number. */
int64_t iop_value_initial(const iop_place *place);

/* A master has received the whole value. */
void iop_value_acknowledge(const iop_place *place);

/* The same for any type, as bytes on the bus. */
iop_abort iop_value_read(const iop_place *place, uint8_t origin, iop_window *window);
iop_abort iop_value_check_bytes(const iop_place *place, uint8_t origin, const uint8_t *bytes,
                                size_t size);
iop_abort iop_value_write(const iop_place *place, uint8_t origin, const uint8_t *bytes,
                          size_t size);

/* Fills a vendor's variable with zeros. */
void iop_value_clear(const iop_place *place);

/* The length of a vendor's `data`. */
size_t iop_object_data_size(const iop_object *object);

/*
 * The memory that holds exactly the entry's number, where reading it (or, if `for_writing`,
 * writing it) is all that an access does. Otherwise NULL.
 */
void *iop_value_address(const iop_place *place, bool for_writing);

#endif
