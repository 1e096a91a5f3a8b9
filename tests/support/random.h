/* Seeded random numbers, the same on every machine. */
#ifndef IOP_TESTS_RANDOM_H
#define IOP_TESTS_RANDOM_H

#include <stdbool.h>
#include <stdint.h>

void random_seed(uint64_t seed);
uint32_t random_bits(void);

/* Both ends are included. */
int64_t random_between(int64_t lowest, int64_t highest);
bool random_one_in(uint32_t chances);

/* Close to a normal distribution with mean 0 and standard deviation 1. */
double random_normal(void);

#endif
