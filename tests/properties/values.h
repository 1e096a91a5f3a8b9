/* Random values, of which enough make sense to set a device in motion. */
#ifndef IOP_TESTS_VALUES_H
#define IOP_TESTS_VALUES_H

#include "trial.h"

int32_t some_number(void);

/* The bits of a value that this entry may well take, and may well not. */
uint32_t some_value(const trial *self, const iop_entry *entry);

/* Up to MOST_MAPPED entries for one of #iop_direction, in so many bits at most. */
size_t some_mapping(const trial *self, uint8_t direction, unsigned most_bits, uint32_t *entries);

#endif
