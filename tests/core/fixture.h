/* The device that the core's tests share: an amplifier with alarms, and a vendor's rows. */
#ifndef IOP_TESTS_FIXTURE_H
#define IOP_TESTS_FIXTURE_H

#include "support/rig.h"

enum {
    RO = IOP_READ,
    WO = IOP_WRITE,
    RW = IOP_READ | IOP_WRITE,
    CONST = IOP_READ | IOP_CONSTANT,
    PDO = IOP_MAPPABLE,
    STORE = IOP_STORED,
    INITIAL = IOP_HAS_INITIAL
};

enum {
    CHANNELS = 4,
    ALARMS = 2,
    DEFAULT_DIGITS = 2,
    DEFAULT_UNIT = 0x00220000
};

/* Bit patterns of Real32. */
#define REAL_HALF      INT64_C(0x3F000000)
#define REAL_ONE       INT64_C(0x3F800000)
#define REAL_MINUS_TWO INT64_C(0xC0000000)
#define REAL_INFINITY  INT64_C(0x7F800000)
#define REAL_NAN       INT64_C(0x7FC00000)

typedef struct variables {
    uint8_t flag;
    int8_t i8;
    uint8_t u8;
    int16_t i16;
    uint16_t u16;
    int32_t i24;
    uint32_t u24;
    int32_t i32;
    uint32_t u32;
    float real;
    char text[6];
    uint8_t octets[3];
    uint8_t domain[300];
    uint16_t words[254];
} variables;

#define IN(member) IOP_VARIABLE(variables, member)

/* A configuration that a test may change before it starts the device. */
typedef struct setup {
    iop_config config;
    iop_amplifier_config amplifier;
    iop_alarms_config alarms;
    iop_identity_config identity; /* not in `config` at first */
    iop_object_table table;
    variables values; /* filled with 5Ah */
} setup;

/* The last eight stay valid. */
setup *new_setup(const iop_object *rows, size_t count);
iop_device *start(setup *self);

#define SETUP(rows) new_setup(rows, COUNT(rows))

/* A stored, mappable variable of each type, at this index plus the type's code. */
#define TYPED 0x2000
setup *typed_setup(void);

typedef struct number_type {
    uint8_t type;
    uint8_t size;
    int64_t lowest;
    int64_t highest;
} number_type;

extern const number_type integer_types[8];

/* A hash of everything that a master can read or that is saved. */
uint64_t fingerprint(const iop_device *device);

iop_entry entry_at(const iop_device *device, uint16_t index, uint8_t sub);
bool has_status(iop_device *device, uint8_t channel, unsigned bit);

/* Runs a cycle in which the channel measures this value. */
void measure(iop_device *device, uint16_t channel, int32_t value);

#define assert_bytes(...) assert_bytes_at(__FILE__, __LINE__, __VA_ARGS__)
void assert_bytes_at(const char *file, int line, iop_device *device, uint16_t index, uint8_t sub,
                     const void *expected, size_t size);

#endif
