/* The value at a place, in the entry's own type. Access rights are the caller's matter. */
#ifndef IOP_VALUE_H
#define IOP_VALUE_H

#include "place.h"

iop_abort iop_value_get(const iop_place *place, uint8_t origin, int64_t *number);

/* The same, converted to `type`. NaN is no integer. */
iop_abort iop_value_get_as(const iop_place *place, uint8_t type, int64_t *number);

/* Checks, then stores unless the origin has IOP_ONLY_CHECK. */
iop_abort iop_value_put(const iop_place *place, uint8_t origin, int64_t number);

/* Whether the block wants to know that a master has received the whole value, and telling it. */
bool iop_value_is_acknowledged(const iop_place *place);
void iop_value_acknowledge(const iop_place *place);

/* Any type, as bytes on the bus. Only a vendor's strings and domains are writable. */
iop_abort iop_value_read(const iop_place *place, uint8_t origin, iop_window *window);
iop_abort iop_value_write(const iop_place *place, uint8_t origin, const uint8_t *bytes,
                          size_t size);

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

/* The part of an access that lies between the type of the place's row and its field. */
int64_t iop_row_show(const iop_place *place, int64_t stored);
iop_abort iop_row_take(const iop_place *place, int64_t *number);
iop_abort iop_row_put(const iop_place *place, uint8_t origin, int64_t number);
void *iop_row_address(const iop_place *place, bool for_writing);

#endif
