/* What every fuzz target needs: its entry point, a check, and its input as numbers or a file. */
#ifndef IOP_TEST_FUZZ_H
#define IOP_TEST_FUZZ_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define COUNT(array) (sizeof(array) / sizeof(array)[0])

/* Each target defines it. */
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* Ends the program, so that libFuzzer keeps the input. */
_Noreturn void broken(const char *rule, const char *file, int line);
#define REQUIRE(rule) ((rule) ? (void)0 : broken(#rule, __FILE__, __LINE__))

/* What is left of an input. Past its end, all is 0. */
typedef struct input {
    const uint8_t *bytes;
    size_t size;
} input;

/* A little-endian number of up to four bytes. */
uint32_t take(input *self, size_t size);

/* A number below `count`, which is 1 to 65536. */
size_t take_below(input *self, size_t count);
void take_bytes(input *self, void *out, size_t size);

/* Adds bytes to a digest, by FNV-1a. */
void fold(uint64_t *digest, const void *bytes, size_t size);

/* A block of exactly this size, so that ASan sees the first byte beyond it. For free(). */
void *allocate(size_t size);

/* Makes the bytes the standard input, which the command's readers open as "-". */
void begin_standard_input(const void *bytes, size_t size);
void end_standard_input(void);

#endif
