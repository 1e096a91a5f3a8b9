/* Setting entries to their defaults. */
#ifndef IOP_DEFAULTS_H
#define IOP_DEFAULTS_H

#include "model.h"

/*
 * Each sets every entry that it can. False if a vendor's default was refused; `culprit`, if not
 * NULL, then has the entry.
 */

/* The stored entries in a range of indices, and those that the stack keeps. */
bool iop_default_parameters(iop_dictionary *dictionary, uint16_t first, uint16_t last,
                            iop_culprit *culprit);

/* The vendor's other entries. Blocks reset their own. */
bool iop_default_variables(iop_dictionary *dictionary, iop_culprit *culprit);

#endif
