/*
 * A property is tried on one random product after another. A failure prints its seed.
 * IOP_SEEDS=FIRST-LAST in the environment tries those seeds in place of the usual ones.
 */
#ifndef IOP_TESTS_TRIAL_H
#define IOP_TESTS_TRIAL_H

#include "specimen.h"

#define TRIAL_TEST(test) cmocka_unit_test_teardown(test, trial_release)

typedef struct trial {
    product model;
    specimen *one;
    specimen *other; /* of the same product */

    iop_entry *entries; /* of a long array, only those at its ends */
    size_t entry_count;
    unsigned page_sizes[64];
} trial;

/* The editions take turns. */
void for_each_product(unsigned count, enum scale scale, void (*property)(trial *self));
int trial_release(void **state);

/* The usual seeds have met the case in question often, so the test has not passed for nothing. */
void assert_often(unsigned long count);

/* Some entry with all these `access` bits, or any if there is none. Each block has its share. */
const iop_entry *trial_pick(const trial *self, unsigned access);

/* Both specimens show the same in each entry with all these `access` bits, and save the same. */
void assert_same_entries(const trial *self, unsigned access);

#endif
