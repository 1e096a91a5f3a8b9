#include "fuzz.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

void broken(const char *rule, const char *file, int line)
{
    dprintf(STDERR_FILENO, "%s:%d: this does not hold: %s\n", file, line, rule);
    abort();
}

uint32_t take(input *self, size_t size)
{
    uint32_t number = 0;
    for (size_t i = 0; i < size && self->size > 0; i++, self->size--) {
        number |= (uint32_t)*self->bytes++ << 8 * i;
    }
    return number;
}

size_t take_below(input *self, size_t count)
{
    return take(self, count > 256 ? 2 : 1) % count;
}

void take_bytes(input *self, void *out, size_t size)
{
    for (size_t i = 0; i < size; i++) {
        ((uint8_t *)out)[i] = (uint8_t)take(self, 1);
    }
}

void fold(uint64_t *digest, const void *bytes, size_t size)
{
    for (size_t i = 0; i < size; i++) {
        *digest = (*digest ^ ((const uint8_t *)bytes)[i]) * UINT64_C(0x100000001B3);
    }
}

void *allocate(size_t size)
{
    void *block = malloc(size != 0 ? size : 1);
    REQUIRE(block != NULL);
    return block;
}

static FILE *real_input;
static void *input_copy;

/* In glibc, stdin is a variable. */
void begin_standard_input(const void *bytes, size_t size)
{
    input_copy = memcpy(allocate(size), bytes, size);
    real_input = stdin;
    stdin = fmemopen(input_copy, size, "rb");
    REQUIRE(stdin != NULL);
}

void end_standard_input(void)
{
    fclose(stdin);
    free(input_copy);
    stdin = real_input;
}
