/* An amplifier with a machine on one side and a driver on the other, in either version. */
#ifndef IOP_TESTS_BENCH_H
#define IOP_TESTS_BENCH_H

#include "support/rig.h"

/* Status and control bits by their numbers in the documents, not from the library's header. */
enum {
    INVALID = 1 << 0,
    OVERLOAD = 1 << 1,
    UNDERLOAD = 1 << 2,
    RESET = 1 << 3,
    ENABLE = 1 << 4,
    BUSY = 1 << 5,
    SWITCH_OVER = 1 << 6,
    COOLED = 1 << 7,
    TEACH_IN = 1 << 8,
    SIMULATION = 1 << 9,
    BREAK = 1 << 12,
    NEW_SENSITIVITY = 1 << 13,
    NEW_TYPE = 1 << 14,
    MISCONFIGURED = 1 << 15
};

enum {
    TYPE_K = 0x02,
    TYPE_N = 0x04,
    VOLTAGE = 0x28,
    PIEZO = 0x4C
};

enum {
    CYCLE_US = 1000
};

/* The third example of 61E4h: piezo-electric with two ranges, thermocouples with one. */
extern const iop_range_group example_groups[2];

/*
 * Each test starts with the configuration of one piezo-electric channel that has those groups,
 * every feature, no built-in detector and its ADC enabled. It may change that before start().
 */
extern struct bench {
    bool is_v11;
    uint16_t status_index;
    uint16_t control_index;
    iop_amplifier_channel pattern[3];
    iop_amplifier_config amplifier;
    iop_identity_config identity; /* valid, but not yet in `config` */
    iop_alarms_config alarms;     /* likewise */
    iop_config config;
    iop_hooks hooks; /* they note their calls, and fail the test outside iop_process() */
    iop_device *device;
    bool in_cycle;
    char calls[512];
} bench;

int bench_use_v12(void **state);
int bench_use_v11(void **state);
int bench_prepare(void **state);

#define BENCH_TEST(test) cmocka_unit_test_setup_teardown(test, bench_prepare, rig_release)
#define RUN_IN_BOTH_VERSIONS(tests)                                                                \
    (cmocka_run_group_tests_name("v1.2", tests, bench_use_v12, NULL) +                             \
     cmocka_run_group_tests_name("v1.1", tests, bench_use_v11, NULL))

/* Starts the device, and runs a first cycle whose calls are forgotten. */
void start(uint16_t channel_count);

/* A cycle without a sync, and one with. Both return what iop_process() does. */
uint32_t pass(uint32_t elapsed_us);
uint32_t sync_after(uint32_t elapsed_us);

/* The driver hands over a sample. */
void feed(uint16_t channel, int32_t sample);

/* A sync after CYCLE_US, and then the same sample for every channel. */
void measure(int32_t sample);

void control(uint8_t channel, unsigned word);
int64_t status(uint8_t channel);
int64_t value(uint8_t channel);

void forget_calls(void);

/* Compares the hooks' calls since the last time, such as "reset 1 on; start 1-2; ". */
#define assert_calls(expected) (assert_string_equal(bench.calls, expected), forget_calls())

#define assert_channel(channel, expected_status, expected_value)                                   \
    (assert_int_equal(status(channel), expected_status),                                           \
     assert_int_equal(value(channel), expected_value))

#endif
