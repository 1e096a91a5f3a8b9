/* The product in a machine whose firmware sleeps for as long as it may. There is one at a time. */
#ifndef IOP_TESTS_MACHINE_H
#define IOP_TESTS_MACHINE_H

#include "support/rig.h"

#include <elotech/elotech.h>

#define MACHINE_TEST(test) cmocka_unit_test_setup_teardown(test, machine_enter, machine_leave)

extern elotech product;

/* A test starts with a three-point R2008 as node 1, which has no temperatures yet. */
int machine_enter(void **state);
int machine_leave(void **state);

/* Another variant, in exactly the memory that its macros name. */
void machine_start(uint8_t series, uint8_t zone_count, bool is_three_point);

void pass_ms(uint32_t duration_ms);

/* A master's accesses. A write is followed by a cycle that takes no time. */
#define get(index, sub)                 bus_read(product.device, index, sub)
#define set(index, sub, value)          (bus_write(product.device, index, sub, value), pass_ms(0))
#define assert_reads(index, sub, value) assert_int_equal(get(index, sub), value)
#define assert_write(index, sub, value, abort)                                                     \
    assert_int_equal(try_write(product.device, index, sub, value), abort)

/* In thousandths of °C, and then a cycle that takes no time. */
void measure(uint16_t zone, int32_t temperature);

/* The error codes since the last call, such as "FF11 0000". */
const char *emergencies(void);

#endif
