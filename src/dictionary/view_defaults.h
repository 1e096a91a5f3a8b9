/* The defaults that a vendor's views give to a profile's fields, for descriptions. */
#ifndef IOP_VIEW_DEFAULTS_H
#define IOP_VIEW_DEFAULTS_H

#include "place.h"

/* What the field of an entry holds, as iop_field_get() gives it, once all defaults are set. */
int64_t iop_stored_default(const iop_dictionary *dictionary, const iop_place *entry);

#endif
