/*
 * A running product, with its driver, its flash and a log of all that it does.
 *
 * Whatever the test, a specimen fails it if a hook fires outside the cycle, if an emergency is not
 * raised and cleared by turns, or if a byte beside its memory changes.
 */
#ifndef IOP_TESTS_SPECIMEN_H
#define IOP_TESTS_SPECIMEN_H

#include "vendor.h"

enum event_kind {
    EVENT_CHANGED,        /* what = index << 8 | sub */
    EVENT_EMERGENCY,      /* what = code; value = state << 32 | data */
    EVENT_DIGITAL_OUTPUT, /* from here on, what = the group or channel */
    EVENT_ANALOG_OUTPUT,
    EVENT_START_SAMPLING,
    EVENT_CHANNEL_RESET,
    EVENT_RANGE_SELECTED,
    EVENT_OUTPUT_SELECTED,
    EVENT_FRAME,  /* what = size << 16 | identifier; value = the data, little-endian */
    EVENT_RESULT, /* what a call has given back */
    EVENT_KIND_COUNT
};

typedef struct event {
    uint64_t at_us;
    uint64_t value;
    uint32_t what;
    uint32_t kind;
} event;

/* Memory at any alignment. With no margin, ASan sees any excess; a margin is checked without it. */
typedef struct plot {
    uint8_t *base;
    size_t before;
    size_t size;
    size_t after;
    uint8_t fill;
} plot;

enum {
    SLOT_SIZE = 32768,
    MOST_MAPPED = 10
};

typedef struct specimen specimen;

struct specimen {
    const product *model;
    iop_config config;
    iop_canopen_driver driver;
    vendor vendor;
    plot device_plot;
    plot node_plot;
    iop_device *device;
    iop_canopen *node; /* or NULL */

    iop_map *maps[2]; /* to and from the device, or NULL */
    uint8_t map_memory[2][IOP_MAP_SIZE(MOST_MAPPED)];
    uint8_t slots[2][SLOT_SIZE];
    size_t written_size; /* of the last slot written */
    uint8_t written_slot;
    bool is_busy;         /* the CAN controller */
    bool answers_at_once; /* the converter, from within its hook */

    /* Called once, from the next hook of the device. */
    void (*meddle)(specimen *self, const void *argument);
    const void *meddle_argument;

    uint64_t now_us;
    uint32_t wait_us; /* as the last cycle gave it */
    bool in_cycle;
    iop_emergency *raised; /* those that last */
    size_t raised_count;
    event *events;
    size_t event_count;
    size_t event_capacity;
};

/* Each lies in memory of another alignment and content. It lasts until specimen_release(). */
specimen *specimen_new(const product *model);
int specimen_release(void **state);

/* The power comes back: all but the flash starts anew. */
void specimen_restart(specimen *self);

/* One cycle of the node, or else the device. Gives `wait_us`. */
uint32_t specimen_cycle(specimen *self, uint32_t elapsed_us, bool sync);

/* Only the cycles that it asks for, and one at the end. */
void specimen_sleep(specimen *self, uint64_t duration_us);

/* An idle device skips its blocks. An empty image gives it a reason to look at them. */
void specimen_nudge(specimen *self);

void specimen_receive(specimen *self, uint32_t id, uint8_t size, uint64_t data);
void specimen_note(specimen *self, enum event_kind kind, uint32_t what, uint64_t value);

/* The parameter image, valid until the next call but one. */
const uint8_t *specimen_save(const specimen *self, size_t *size);

/* Both have logged the same since the last call. */
void assert_same_events(specimen *one, specimen *other);

uint64_t little_endian(const uint8_t *bytes, size_t size);
void put_little_endian(uint8_t *bytes, size_t size, uint64_t value);

#endif
