/* The file of --store: what each device would keep in its non-volatile memory. */
#ifndef IOP_CLI_STORE_H
#define IOP_CLI_STORE_H

#include "../problem.h"

#include <stddef.h>
#include <stdint.h>

/* A device's set is known by its name and its node-ID. */
typedef struct stored_set {
    const char *name;
    uint8_t node_id;
    const uint8_t *bytes;
    size_t size;
} stored_set;

#define MOST_STORED_SETS 127

typedef struct store {
    const char *path;
    uint8_t *content;
    stored_set sets[MOST_STORED_SETS]; /* these point into the content */
    size_t set_count;
} store;

/* A missing or empty file is an empty store. Anything but a whole store is refused. */
bool store_open(store *self, const char *path, problem *why);
void store_close(store *self);

/*
 * Fills in the bytes of `wanted`, which stay empty if it has saved nothing. A device that is alone
 * takes the store's only set whatever its node-ID, like one whose switches have been moved.
 * False if the set that would be its own is another kind of device's.
 */
bool store_find(const store *self, bool is_alone, stored_set *wanted, problem *why);

/* Replaces one set and keeps the others as the file has them now. On failure it is unchanged. */
bool store_put(const char *path, const stored_set *set, problem *why);

#endif
