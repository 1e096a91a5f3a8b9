/* A device with inputs and controllers, as a master and a driver see it. */
#ifndef IOP_TESTS_ZONE_H
#define IOP_TESTS_ZONE_H

#include "support/rig.h"

/* x-objects at the index of their Real32. */
enum {
    X = 0x6400,
    W_EFFECTIVE = 0x6401,
    W = 0x6402,
    W2 = 0x6403,
    W_LOWEST = 0x6404,
    W_HIGHEST = 0x6405,
    Y = 0x6410,
    Y_MANUAL = 0x6412,
    Y_MIN = 0x6413,
    Y_MAX = 0x6414,
    USE_W2 = 0x6420,
    MANUAL = 0x6421,
    OFF = 0x6422,
    MODE = 0x6423,
    TUNE = 0x6424,
    CONTROL = 0x6425,
    STATUS = 0x6427,
    PULSE_1 = 0x6430,
    ZONE_1 = 0x6440,
    ZONE_2 = 0x6441,
    XP1 = 0x6450,
    XP2 = 0x6451,
    TN1 = 0x6452,
    TN2 = 0x6453,
    TV1 = 0x6454,
    TV2 = 0x6455,
    T1 = 0x6456,
    T2 = 0x6457
};

/*
 * Each test starts with this configuration and may change it before start(). Samples are
 * thousandths of a kelvin; the span is -200 to 1800, so that an Xp of 1 % is a band of 20 K.
 */
extern struct zone {
    iop_measuring_channel input;
    iop_measuring_config measuring;
    iop_controllers_config controllers;
    iop_object_table objects;
    iop_config config;
    iop_hooks hooks;
    iop_device *device;
    uint32_t due_us;       /* what the last cycle returned */
    char emergencies[256]; /* such as "+F030/1/2 ": raised, code, channel, cause */
    char news[1024];       /* such as "6425:1 " */
} zone;

int zone_prepare(void **state);
#define ZONE_TEST(test) cmocka_unit_test_setup_teardown(test, zone_prepare, rig_release)

void start(uint16_t channel_count);

/* Starts one channel at 100, with this PID and this set point, and switches it on. */
void start_pid(double xp, double tn, double tv, double set_point);

/* All of these are about channel 1, and each cycle has a sync, so that none is skipped. Each write
 * is followed by a cycle that takes no time. */
void cycle(uint32_t elapsed_us);
void run(double duration_s, uint32_t cycle_us);
void feed(double value, uint32_t elapsed_us);
void report(uint8_t faults);
#define put(index, value) (bus_write(zone.device, index, 1, value), cycle(0))
#define get(index)        bus_read(zone.device, index, 1)
void put_real(uint16_t index, double value);
double get_real(uint16_t index);

#define assert_refuses(index, value, abort)                                                        \
    assert_int_equal(try_write(zone.device, index, 1, value), abort)

#define assert_near(value, expected, tolerance)                                                    \
    assert_within_at(__FILE__, __LINE__, #value, value, (expected) - (tolerance),                  \
                     (expected) + (tolerance))
#define assert_at_most(value, most)                                                                \
    assert_within_at(__FILE__, __LINE__, #value, value, -1e300, most)
void assert_within_at(const char *file, int line, const char *what, double value, double lowest,
                      double highest);

/* Saves, starts a new device and loads; nothing may be skipped. */
void power_cycle(void);

#endif
