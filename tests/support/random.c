#include "random.h"

static uint64_t state;

void random_seed(uint64_t seed)
{
    state = seed * UINT64_C(0x9E3779B97F4A7C15);
}

/* The upper half of a linear congruential generator, with Knuth's MMIX constants. */
uint32_t random_bits(void)
{
    state = state * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
    return (uint32_t)(state >> 32);
}

int64_t random_between(int64_t lowest, int64_t highest)
{
    const uint64_t upper = random_bits();
    const uint64_t bits = upper << 32 | random_bits();
    return lowest + (int64_t)(bits % ((uint64_t)(highest - lowest) + 1));
}

bool random_one_in(uint32_t chances)
{
    return random_between(1, chances) == 1;
}

double random_normal(void)
{
    double sum = -6;
    for (int i = 0; i < 12; i++) {
        sum += random_bits() / 4294967296.0;
    }
    return sum;
}
