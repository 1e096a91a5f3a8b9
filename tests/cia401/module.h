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
    const iop_object_table *objects;
} design;

typedef struct module {
    iop_device *device;
    iop_config config;
    uint8_t levels[1020]; /* as the hook last got them */
    char log[4096];
} module;

/* There is one at a time. Neither call runs a cycle. */
extern module io;
void module_configure(design wanted);
void module_start(design wanted);

/* The same after its first cycle, with an empty log. */
void module_run(design wanted);

/* A cycle. Returns what iop_process() does. */
uint32_t cycle(uint32_t elapsed_us);

/* Each is followed by a cycle that takes no time. */
void put(uint16_t index, uint8_t sub, int64_t value);
void set_pins(uint16_t group, uint8_t levels);
void notify(uint8_t event);

#define get(index, sub) bus_read(io.device, index, sub)

/* What the hooks got since the last look: "6000:01" for news, "do1=F5" for a group of outputs. */
const char *heard(void);
#define assert_heard(text) assert_string_equal(heard(), text)

/* Saves the parameters; loads them into whatever module runs then, without a cycle. */
void save(void);
void load(void);

#endif
