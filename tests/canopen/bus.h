/*
 * A node under test, its driver and its master. Frames are text, as `cansend` has them, and several
 * are separated by spaces. A failed step fails the test at its caller.
 */
#ifndef IOP_TESTS_BUS_H
#define IOP_TESTS_BUS_H

#include "support/rig.h"

#define BUS_TEST(test) cmocka_unit_test_teardown(test, bus_release)

enum {
    RO = IOP_READ,
    RW = IOP_READ | IOP_WRITE,
    KEPT = RW | IOP_STORED | IOP_IN_STACK,
    SLOT_SIZE = 4096,
    MOST_FRAMES = 2048
};

#define SAVE    0x65766173
#define RESTORE 0x64616F6C
#define INVALID 0x80000000U

/* The vendor's objects that every bus starts with. */
typedef struct variables {
    uint8_t bytes[8];    /* 2000h:1..8, mappable */
    uint16_t words[4];   /* 2001h:1..4, mappable */
    uint32_t parameter;  /* 2002h, stored, 7 by default */
    char text[20];       /* 2003h, a stored string, empty by default */
    uint8_t domain[42];  /* 2004h */
    uint8_t large[2000]; /* 2005h, a domain */
    uint8_t flags[2];    /* 2006h:1..2, mappable Booleans */
    uint16_t profiled;   /* 6FF0h, stored */
    /* 2007h is the constant "abc", and 2008h a domain that refuses to be read with 06060000h. */
} variables;

/* Flash that survives a restart. */
typedef struct flash {
    uint8_t slots[2][SLOT_SIZE];
    bool overwrites;   /* like an EEPROM, it is not erased first */
    long bytes_to_cut; /* if not negative, the power fails after so many */
    size_t capacity;
    unsigned commits;
} flash;

typedef struct bus {
    iop_config device_config;
    iop_hooks hooks;
    iop_object_table shaped; /* before `table` */
    iop_object_table table;
    variables values;
    iop_canopen_config config;
    iop_canopen_driver driver;
    size_t spare_memory;
    flash flash;

    iop_device *device;
    iop_canopen *node;
    void *memory;
    uint64_t now_us;

    bool is_busy;
    uint64_t busy_offers; /* bit n refuses offer n, counted from 0 */
    unsigned offer_count;
    size_t frame_count;
    iop_can_frame frames[MOST_FRAMES];
    uint64_t times_us[MOST_FRAMES];
} bus;

/* Node 1 with 4 + 4 PDOs, two consumers, block transfer and storage. Change it, then start it. */
bus *bus_new(void);
int bus_release(void **state);

/* Rows that stand before the usual ones. */
#define SHAPE(self, rows)                                                                          \
    ((self)->shaped.objects = (rows), (self)->shaped.object_count = COUNT(rows))

/* Makes the device and its node anew, in exactly the memory that they ask for. */
iop_status bus_init(bus *self, iop_culprit *culprit);

/* That, and then the first cycle. Its frames are forgotten. */
bus *bus_start(bus *self);

iop_can_frame frame_from(const char *text);

/* Delivers each frame and runs a cycle that takes no time. */
void say(bus *self, const char *frames);

/* One cycle, with its result; and cycles of 1 ms. */
uint32_t pass_us(bus *self, uint32_t elapsed_us);
void pass_ms(bus *self, unsigned count);

/* Only the cycles that the node asks for. */
void sleep_us(bus *self, uint64_t duration_us);

/* The frames since the last call. */
const char *heard(bus *self);
#define assert_heard(self, frames)           assert_string_equal(heard(self), frames)
#define assert_answer(self, request, frames) (say(self, request), assert_heard(self, frames))

/* Expedited transfers. Other frames than the reply are kept. */
iop_abort download(bus *self, uint16_t index, uint8_t sub, uint32_t value);
iop_abort upload(bus *self, uint16_t index, uint8_t sub, uint32_t *value);
#define assert_download(self, index, sub, value, code)                                             \
    assert_int_equal(download(self, index, sub, value), code)
#define set(self, index, sub, value) assert_download(self, index, sub, value, 0)
#define get(...)                     get_at(__FILE__, __LINE__, __VA_ARGS__)
uint32_t get_at(const char *file, int line, bus *self, uint16_t index, uint8_t sub);

/* CiA 301's procedure for the PDO whose communication record is at `index`. */
#define configure(self, index, cob_id, type, ...)                                                  \
    configure_pdo(self, index, cob_id, type, (const uint32_t[]){__VA_ARGS__, 0})
void configure_pdo(bus *self, uint16_t index, uint32_t cob_id, uint8_t type,
                   const uint32_t *entries);
void set_inhibit_time(bus *self, uint16_t index, uint16_t time);

/* Starts the node, and forgets the frames. */
void go(bus *self);

/* The application raises or clears an error. */
void report(bus *self, uint8_t state, uint16_t code, uint8_t register_bits);

#define BYTE(n) IOP_LINK(0x2000, n, 8)
#define WORD(n) IOP_LINK(0x2001, n, 16)

#endif
