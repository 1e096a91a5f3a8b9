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

/* The same, converted to `type`. NaN is no integer. */
iop_abort iop_value_get_as(const iop_place *place, uint8_t type, int64_t *number);

/* Takes what the field or variable holds to what the entry shows. */
iop_abort iop_value_show(const iop_place *place, uint8_t origin, int64_t *number);

/* Sets `stored` to what the field or variable would hold. */
iop_abort iop_value_check(const iop_place *place, uint8_t origin, int64_t number, int64_t *stored);

/* Checks, then stores. */
iop_abort iop_value_put(const iop_place *place, uint8_t origin, int64_t number);

/* The default that a vendor's row gives a number, perhaps with IOP_NODE_ID in it. */
int64_t iop_value_initial(const iop_place *place);

/* Whether the block wants to know that a master has received the whole value, and telling it. */
bool iop_value_is_acknowledged(const iop_place *place);
void iop_value_acknowledge(const iop_place *place);

/* The same for any type, as bytes on the bus. */
iop_abort iop_value_read(const iop_place *place, uint8_t origin, iop_window *window);
iop_abort iop_value_check_bytes(const iop_place *place, uint8_t origin, const uint8_t *bytes,
                                size_t size);
iop_abort iop_value_write(const iop_place *place, uint8_t origin, const uint8_t *bytes,
                          size_t size);

/* Writes the default that a vendor's row gives. */
iop_abort iop_value_write_initial(const iop_place *place);

/*
 * The memory that holds exactly the entry's number, where reading it (or, if `for_writing`,
 * writing it) is all that an access does, but for iop_value_twin() and iop_mark_written().
 * Otherwise NULL.
 */
void *iop_value_address(const iop_place *place, bool for_writing);

/* The bytes from the entry's memory to the twin that writing or packing it zeroes, or 0. */
size_t iop_value_twin(const iop_place *place, bool for_writing);

/* What follows once an entry is in a process image. */
void iop_value_mark_sent(const iop_place *place);

#endif
