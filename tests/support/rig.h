/* A device under test, and a master's view of it. A failed step fails the test at its caller. */
#ifndef IOP_TESTS_RIG_H
#define IOP_TESTS_RIG_H

#include <ioprofile/ioprofile.h>

#include <setjmp.h>
#include <stdarg.h>

#include <cmocka.h>

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))

/* A test after which its devices are released. */
#define RIG_TEST(test) cmocka_unit_test_teardown(test, rig_release)

/* Starts a device in exactly the memory that it asks for, so that ASan sees any excess. */
iop_device *rig_start(const iop_config *config, const iop_hooks *hooks);
int rig_release(void **state);

/* Keeps one image of all parameters, and loads it into a device that must take every value. */
void rig_save(const iop_device *device);
void rig_load(iop_device *device);

/* Builds a map that lasts as long as the devices. */
iop_map *rig_map(iop_device *device, uint8_t direction, const uint32_t *entries, size_t count);

/* A master's request for a number, in the entry's type. A Real32 is its bit pattern. */
iop_abort try_read(iop_device *device, uint16_t index, uint8_t sub, int64_t *value);
iop_abort try_write(iop_device *device, uint16_t index, uint8_t sub, int64_t value);

/* The same, where it must succeed. */
#define bus_read(...)  bus_read_at(__FILE__, __LINE__, __VA_ARGS__)
#define bus_write(...) bus_write_at(__FILE__, __LINE__, __VA_ARGS__)
int64_t bus_read_at(const char *file, int line, iop_device *device, uint16_t index, uint8_t sub);
void bus_write_at(const char *file, int line, iop_device *device, uint16_t index, uint8_t sub,
                  int64_t value);

#endif
