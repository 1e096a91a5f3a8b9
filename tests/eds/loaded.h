/* A file as a running node, with what the reader has said about it. */
#ifndef IOP_TESTS_LOADED_H
#define IOP_TESTS_LOADED_H

#include "support/rig.h"

#include <ioprofile/eds.h>

#define EDS_TEST(test) cmocka_unit_test_teardown(test, release_files)

typedef struct loaded {
    iop_status status;
    char reports[4096]; /* "LINE: TEXT\n" each, as far as they fit; a fatal one starts with '!' */
    iop_eds *eds;       /* this and the rest only after IOP_OK */
    iop_device *device;
    iop_canopen *node;
    char frames[1024]; /* see frames_of() */

    iop_canopen_driver driver;
    void *memory;
    struct loaded *before;
} loaded;

/* `options` needs only its node-ID and profile. The result lasts until the test ends. */
loaded *try_bytes(const void *bytes, size_t size, iop_eds_options options);
loaded *try_text(const char *text);
int release_files(void **state);

/* Where it must succeed. */
loaded *load(const char *text);

/* Sections of a file. An array is compact, and `more` holds further keys, a line each. */
#define VAR(index, type, access, more)                                                             \
    "[" #index "]\nDataType=" #type "\nAccessType=" #access "\n" more "\n"
#define ARRAY(index, count, type, access, more)                                                    \
    VAR(index, type, access, "ObjectType=8\nCompactSubObj=" #count "\n" more)

iop_entry entry_of(const loaded *self, uint16_t index, uint8_t sub);

/* An entry's bytes as a master reads them, in hexadecimal. */
const char *hex_of(const loaded *self, uint16_t index, uint8_t sub);

/* Cycles of 1 ms, each with a sync. */
void run_ms(const loaded *self, unsigned count);

/* Delivers a frame and runs a cycle that takes no time. */
void deliver(const loaded *self, uint32_t id, const char *bytes, uint8_t size);

/* The frames since the last call, as `cansend` has them, each followed by a space. */
const char *frames_of(loaded *self);

#define assert_reported(self, part)     assert_reported_at(__FILE__, __LINE__, self, part, true)
#define assert_not_reported(self, part) assert_reported_at(__FILE__, __LINE__, self, part, false)
void assert_reported_at(const char *file, int line, const loaded *self, const char *part, bool is);

#endif
