/* A CiA 404 device with inputs, outputs and the device block, and a record of its hooks. */
#ifndef IOP_TESTS_STATION_H
#define IOP_TESTS_STATION_H

#include "support/real.h"
#include "support/rig.h"

/* Codes and signatures as their sources give them, not from the library's headers. */
enum {
    PLAIN = 0,
    TYPE_K = 2,
    PT100 = 30,
    LOOP = 51,
    VOLTS_OUT = 12,
    LOOP_OUT = 21
};

#define ZERO       0x6F72657A
#define TARA       0x61726174
#define CELSIUS    0x002D0000
#define FAHRENHEIT 0x00AC0000
#define KELVIN     0x00050000
#define MILLIAMPS  0xFD040000

/*
 * Each test starts with this configuration and may change it before start(). Inputs offer the four
 * sensors above and start plain, with one digit and a span of -200 to 1800. Outputs offer the two
 * types, in mV and µA, and start at 0-10 V with one digit.
 */
extern struct station {
    iop_measuring_sensor sensors[4];
    iop_measuring_channel inputs[2];
    iop_measuring_config measuring;
    iop_actuator_type types[2];
    iop_actuator_channel outputs[2];
    iop_actuators_config actuators;
    iop_exchange_config exchange;
    iop_object_table objects;
    iop_config config;
    iop_hooks hooks; /* they note their calls, and fail the test outside iop_process() */
    iop_device *device;
    bool in_cycle;
    char calls[4096];
} station;

int station_prepare(void **state);
#define STATION_TEST(test) cmocka_unit_test_setup_teardown(test, station_prepare, rig_release)

/* Gives the device a vendor's rows, before start(). */
#define use_rows(rows)                                                                             \
    (station.objects.objects = (rows), station.objects.object_count = COUNT(rows))

/* Starts the device, and runs a first cycle whose calls are forgotten. */
void start(uint16_t channel_count);

/* A cycle without a sync, and one with. Both return what iop_process() does. */
uint32_t pass(uint32_t elapsed_us);
uint32_t sync_after(uint32_t elapsed_us);

/* Each is followed by a cycle that takes no time. */
void feed(uint16_t channel, int32_t sample);
void report(uint16_t channel, uint8_t faults);
void tell(uint8_t bus_event);
#define put(index, sub, value) (bus_write(station.device, index, sub, value), (void)pass(0))

#define get(index, sub)              bus_read(station.device, index, sub)
#define assert_entry(index, sub, is) assert_int_equal(get(index, sub), is)
#define assert_refuses(index, sub, value, abort)                                                   \
    assert_int_equal(try_write(station.device, index, sub, value), abort)

/* Channel 1's status and Integer32 process value. */
#define assert_input(status, value)                                                                \
    (assert_entry(0x6150, 1, status), assert_entry(0x9130, 1, value))

/* Saves, starts a new device and loads; nothing may be skipped. */
void power_cycle(void);

void forget_calls(void);

/* Compares the hooks' calls since the last time. News of an x-object is noted for 7xxx alone. */
#define assert_calls(expected) (assert_string_equal(station.calls, expected), forget_calls())

#endif
