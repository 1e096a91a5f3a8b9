#include "rig.h"

#include <stdlib.h>
#include <string.h>

static void *blocks[1024];
static size_t block_count;

/* Filled with a pattern, so that nothing can rely on zeroed memory. */
static void *allocate(size_t size)
{
    assert_true(block_count < COUNT(blocks));
    blocks[block_count] = malloc(size);
    assert_non_null(blocks[block_count]);
    return memset(blocks[block_count++], 0xA5, size);
}

int rig_release(void **state)
{
    (void)state;
    while (block_count > 0) {
        free(blocks[--block_count]);
    }
    return 0;
}

iop_device *rig_start(const iop_config *config, const iop_hooks *hooks)
{
    const size_t size = iop_device_size(config);
    iop_device *device = NULL;
    iop_culprit culprit;
    const iop_status status =
        iop_device_init(size > 0 ? allocate(size) : NULL, size, config, hooks, &device, &culprit);
    if (status != IOP_OK) {
        fail_msg("%s (channel %u, %04X:%02X)", iop_status_text(status), culprit.channel,
                 culprit.index, culprit.sub);
    }
    return device;
}

static uint8_t image[16384];
static size_t image_size;

void rig_save(const iop_device *device)
{
    assert_int_equal(iop_save(device, 0, 0xFFFF, image, sizeof image, &image_size), IOP_OK);
}

void rig_load(iop_device *device)
{
    iop_load_report report = {.struct_size = sizeof report};
    assert_int_equal(iop_load(device, 0, 0xFFFF, image, image_size, &report), IOP_OK);
    assert_int_equal(report.skipped, 0);
}

iop_map *rig_map(iop_device *device, uint8_t direction, const uint32_t *entries, size_t count)
{
    const size_t size = iop_map_size(count);
    iop_map *map = NULL;
    assert_int_equal(iop_map_build(allocate(size), size, device, direction, entries, count, &map),
                     IOP_ABORT_NONE);
    return map;
}

static bool is_signed(uint8_t type)
{
    return type == IOP_INTEGER8 || type == IOP_INTEGER16 || type == IOP_INTEGER24 ||
           type == IOP_INTEGER32;
}

iop_abort try_read(iop_device *device, uint16_t index, uint8_t sub, int64_t *value)
{
    uint8_t bytes[4] = {0};
    size_t size = 0;
    iop_entry entry = {.struct_size = sizeof entry};
    const iop_abort abort = iop_read(device, index, sub, 0, bytes, sizeof bytes, &size);
    if (abort != IOP_ABORT_NONE) {
        return abort;
    }
    assert_int_equal(iop_find_entry(device, index, sub, &entry), IOP_ABORT_NONE);
    assert_int_equal(size, entry.size);
    assert_in_range(size, 1, sizeof bytes);
    int64_t span = 1;
    *value = 0;
    for (size_t i = 0; i < size; i++) {
        *value += bytes[i] * span;
        span *= 256;
    }
    if (is_signed(entry.type) && *value >= span / 2) {
        *value -= span;
    }
    return IOP_ABORT_NONE;
}

iop_abort try_write(iop_device *device, uint16_t index, uint8_t sub, int64_t value)
{
    iop_entry entry = {.struct_size = sizeof entry};
    const bool exists = iop_find_entry(device, index, sub, &entry) == IOP_ABORT_NONE;
    uint8_t bytes[4];
    for (size_t i = 0; i < sizeof bytes; i++) {
        bytes[i] = (uint8_t)((uint64_t)value >> 8 * i);
    }
    const size_t size = exists && entry.size < sizeof bytes ? entry.size : sizeof bytes;
    const iop_abort foreseen = iop_check_write(device, index, sub, bytes, size);
    const iop_abort abort = iop_write(device, index, sub, bytes, size);
    assert_int_equal(foreseen, abort);
    return abort;
}

static void require(iop_abort abort, uint16_t index, uint8_t sub, const char *file, int line)
{
    if (abort != IOP_ABORT_NONE) {
        print_error("%04X:%02X: %s\n", index, sub, iop_abort_text(abort));
        _fail(file, line);
    }
}

int64_t bus_read_at(const char *file, int line, iop_device *device, uint16_t index, uint8_t sub)
{
    int64_t value = 0;
    require(try_read(device, index, sub, &value), index, sub, file, line);
    return value;
}

void bus_write_at(const char *file, int line, iop_device *device, uint16_t index, uint8_t sub,
                  int64_t value)
{
    require(try_write(device, index, sub, value), index, sub, file, line);
}
