#include "fixture.h"

#include <string.h>

static const iop_range ranges[] = {{-5000000, 5000000}, {0, 20000000}};
static const iop_range_group groups[] = {{IOP_LIST_PIEZOELECTRIC, 2, ranges},
                                         {IOP_LIST_VOLTAGE | IOP_LIST_GENERAL, 1, ranges}};
static const iop_amplifier_channel pattern = {
    sizeof pattern,
    .features = IOP_FEATURE_SENSITIVITY_ID | IOP_FEATURE_TYPE_ID,
    .groups = groups,
    .group_count = COUNT(groups),
    .sensor = IOP_SENSOR_PIEZOELECTRIC,
    .control = IOP_CONTROL_ADC_ENABLE,
    .sensitivity_digits = DEFAULT_DIGITS,
    .sensitivity_unit = DEFAULT_UNIT,
    .timeout_us = 10000,
};

const number_type integer_types[] = {
    {IOP_INTEGER8, 1, -128, 127},
    {IOP_UNSIGNED8, 1, 0, 255},
    {IOP_INTEGER16, 2, -32768, 32767},
    {IOP_UNSIGNED16, 2, 0, 65535},
    {IOP_INTEGER24, 3, -8388608, 8388607},
    {IOP_UNSIGNED24, 3, 0, 16777215},
    {IOP_INTEGER32, 4, INT32_MIN, INT32_MAX},
    {IOP_UNSIGNED32, 4, 0, UINT32_MAX},
};

setup *new_setup(const iop_object *rows, size_t count)
{
    static const uint8_t mac_address[] = {2, 0, 0, 0, 0, 1};
    static setup pool[8];
    static size_t used;
    setup *self = &pool[used++ % COUNT(pool)];
    *self = (setup){
        .config = {sizeof self->config, .objects = rows != NULL ? &self->table : NULL,
                   .object_support = iop_object_support, .amplifier = &self->amplifier,
                   .alarms = &self->alarms},
        .amplifier = {sizeof self->amplifier, iop_euromap75_amplifier, CHANNELS, 1, &pattern},
        .alarms = {sizeof self->alarms, iop_euromap75_alarms, CHANNELS, ALARMS},
        .identity = {sizeof self->identity, iop_euromap75_v11_identity, "Maker", "Amplifier", "7",
                     "CP-4", "B", .mac_address = mac_address, .ip_address = 0x0A000001,
                     .subnet_mask = 0xFF000000},
        .table = {sizeof self->table, (uint16_t)count, CHANNELS, rows, .context = &self->values,
                  .context_size = sizeof self->values},
    };
    memset(&self->values, 0x5A, sizeof self->values);
    return self;
}

iop_device *start(setup *self)
{
    return rig_start(&self->config, NULL);
}

#define NUMBER(type_, member)                                                                      \
    {                                                                                              \
        TYPED + (type_), .type = (type_), .access = RW | PDO | STORE, IN(member)                   \
    }
#define BYTES(type_, member)                                                                       \
    {                                                                                              \
        TYPED + (type_), .type = (type_), .access = RW | STORE, IN(member)                         \
    }

setup *typed_setup(void)
{
    static const iop_object rows[] = {
        NUMBER(IOP_BOOLEAN, flag),       NUMBER(IOP_INTEGER8, i8),  NUMBER(IOP_INTEGER16, i16),
        NUMBER(IOP_INTEGER32, i32),      NUMBER(IOP_UNSIGNED8, u8), NUMBER(IOP_UNSIGNED16, u16),
        NUMBER(IOP_UNSIGNED32, u32),     NUMBER(IOP_REAL32, real),  BYTES(IOP_VISIBLE_STRING, text),
        BYTES(IOP_OCTET_STRING, octets), BYTES(IOP_DOMAIN, domain), NUMBER(IOP_INTEGER24, i24),
        NUMBER(IOP_UNSIGNED24, u24),
    };
    return SETUP(rows);
}

/* FNV-1a */
static uint64_t hashed(uint64_t hash, const uint8_t *bytes, size_t size)
{
    for (size_t i = 0; i < size; i++) {
        hash = (hash ^ bytes[i]) * UINT64_C(0x100000001B3);
    }
    return (hash ^ size) * UINT64_C(0x100000001B3);
}

uint64_t fingerprint(const iop_device *device)
{
    static uint8_t bytes[4096];
    size_t size = 0;
    assert_int_equal(iop_save(device, 0, 0xFFFF, bytes, sizeof bytes, &size), IOP_OK);
    uint64_t hash = hashed(UINT64_C(0xCBF29CE484222325), bytes, size);
    for (iop_entry entry = {.struct_size = sizeof entry}; iop_next_entry(device, &entry);) {
        (void)iop_peek(device, entry.index, entry.sub, 0, bytes, sizeof bytes, &size);
        hash = hashed(hash, bytes, size);
    }
    return hash;
}

iop_entry entry_at(const iop_device *device, uint16_t index, uint8_t sub)
{
    iop_entry entry = {.struct_size = sizeof entry};
    assert_int_equal(iop_find_entry(device, index, sub, &entry), IOP_ABORT_NONE);
    return entry;
}

bool has_status(iop_device *device, uint8_t channel, unsigned bit)
{
    int64_t status = 0;
    assert_int_equal(iop_get_integer(device, 0x6152, channel, &status), IOP_ABORT_NONE);
    return (status & bit) != 0;
}

void measure(iop_device *device, uint16_t channel, int32_t value)
{
    iop_process(device, 1000, true);
    assert_int_equal(iop_set_analog_inputs(device, channel, 1, &value), IOP_OK);
    iop_process(device, 0, false);
}

void assert_bytes_at(const char *file, int line, iop_device *device, uint16_t index, uint8_t sub,
                     const void *expected, size_t size)
{
    uint8_t bytes[512];
    size_t total = SIZE_MAX;
    _assert_int_equal(iop_read(device, index, sub, 0, bytes, sizeof bytes, &total), IOP_ABORT_NONE,
                      file, line);
    _assert_int_equal(total, size, file, line);
    _assert_memory_equal(bytes, expected, size, file, line);
}
