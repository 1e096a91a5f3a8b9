/* An I/O module under test, with a record of what its hooks were told. */
#ifndef IOP_TESTS_MODULE_H
#define IOP_TESTS_MODULE_H

#include "support/rig.h"

#define FILTER_US 5000

typedef enum edition {
    V30,
    V14,
    CIA404
} edition;

/* A count of 0 leaves the block out. */
typedef struct design {
    edition edition;
    uint16_t inputs;
    uint16_t outputs;
    uint16_t analog_inputs;
    uint16_t analog_outputs;
    uint8_t width;
    uint8_t options;
    uint16_t slots;
    const iop_object_table *objects;
} design;

typedef struct module {
    iop_device *device;
    iop_config config;
    iop_digital_inputs_config inputs;
    iop_digital_outputs_config outputs;
    iop_analog_inputs_config analog_inputs;
    iop_analog_outputs_config analog_outputs;
    iop_emergencies_config emergencies;

    /* Odd channels have every range, even ones two. All start at ±10 V, and in volts. */
    iop_analog_channel input_pattern[2];
    iop_analog_channel output_pattern[2];

    uint8_t levels[1020]; /* this and the next two as the hooks last got them */
    int32_t counts[256];  /* by channel number */
    iop_emergency emergency;
    char log[4096];
} module;

/* There is one at a time. Starting is the two steps before it, and runs no cycle. */
extern module io;
void module_configure(design wanted);
void module_power_up(void);
void module_start(design wanted);

/* The same after its first cycle, with an empty log. */
void module_run(design wanted);

/* A cycle. Returns what iop_process() does. */
uint32_t cycle(uint32_t elapsed_us);

/* Each is followed by a cycle that takes no time. */
void put(uint16_t index, uint8_t sub, int64_t value);
void set_pins(uint16_t group, uint8_t levels);
void set_sample(uint16_t channel, int32_t sample);
void notify(uint8_t event);

/* Begins or ends an error, with no cycle: a lost link (0), Stop (1) or a device fault (2). */
void set_error(unsigned cause, bool begins);

#define get(index, sub) bus_read(io.device, index, sub)

/* The bit pattern of a Real32. */
int64_t real(float value);

/* An image of one entry, as in a PDO. No cycle follows. */
uint32_t pack_one(uint16_t index, uint8_t sub, unsigned bits);
void unpack_one(uint16_t index, uint8_t sub, unsigned bits, uint32_t value);

/*
 * What the hooks got since the last look: "6000:01" for news, "do1=F5" and "ao1=-5" for outputs,
 * "ai1~0002" for a range, and "+2310", "-2310" or "!0080" for an emergency.
 */
const char *heard(void);
#define assert_heard(text) assert_string_equal(heard(), text)

/* Saves the parameters; loads them into whatever module runs then, without a cycle. */
void save(void);
void load(void);

#endif
