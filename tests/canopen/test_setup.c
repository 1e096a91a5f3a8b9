/* Configuration errors, memory, and descriptions. */
#include "bus.h"

#include <stdlib.h>

static void assert_refused(bus *b, iop_status expected, const void *structure)
{
    iop_culprit culprit;
    b->spare_memory = 1 << 16;
    assert_string_equal(iop_status_text(bus_init(b, &culprit)), iop_status_text(expected));
    assert_string_not_equal(iop_status_text(expected), iop_status_text(-1));
    assert_ptr_equal(culprit.structure, structure);
    assert_null(b->node);
    assert_int_equal(iop_canopen_size(&b->config) == 0, structure == &b->config);
}

#define REFUSED(part, field, value, status)                                                        \
    (b = bus_new(), b->part.field = (value), assert_refused(b, IOP_ERROR_##status, &b->part))

static void each_wrong_field_has_its_status(void **state)
{
    (void)state;
    bus *b = NULL;
    REFUSED(config, struct_size, 4, STRUCT_SIZE);
    REFUSED(config, node_id, 0, CANOPEN_NODE_ID);
    REFUSED(config, node_id, 128, CANOPEN_NODE_ID);
    REFUSED(config, consumer_count, 128, CANOPEN_CONSUMER_COUNT);
    REFUSED(config, rpdo_count, 513, CANOPEN_PDO_COUNT);
    REFUSED(config, tpdo_count, 513, CANOPEN_PDO_COUNT);
    REFUSED(config, mapping_size, 65, CANOPEN_MAPPING_SIZE);
    REFUSED(config, history_size, 255, CANOPEN_HISTORY_SIZE);
    REFUSED(config, block_transfer, iop_canopen_multiplexing, CANOPEN_OPTION);
    REFUSED(config, multiplexing, iop_canopen_storage, CANOPEN_OPTION);
    REFUSED(driver, struct_size, 4, STRUCT_SIZE);
    REFUSED(driver, send, NULL, CANOPEN_DRIVER);
    REFUSED(driver, storage, NULL, CANOPEN_DRIVER);
    REFUSED(driver, storage, iop_canopen_block_transfer, CANOPEN_DRIVER);
    REFUSED(driver, read_slot, NULL, CANOPEN_DRIVER);
    REFUSED(driver, write_slot, NULL, CANOPEN_DRIVER);
}

static void missing_arguments_and_a_second_node_are_refused(void **state)
{
    (void)state;
    static uint8_t memory[2 * IOP_CANOPEN_SIZE(8, 2)];
    bus *b = bus_start(bus_new());
    iop_device *fresh = rig_start(&(iop_config){sizeof(iop_config), .objects = NULL}, NULL);
    const iop_canopen_config *config = &b->config;
    const size_t size = iop_canopen_size(config);
    iop_canopen *node = NULL;
    const iop_status statuses[] = {
        iop_canopen_init(memory, size, NULL, config, &b->driver, &node, NULL),
        iop_canopen_init(memory, size, fresh, NULL, &b->driver, &node, NULL),
        iop_canopen_init(memory, size, fresh, config, NULL, &node, NULL),
        iop_canopen_init(memory, size, fresh, config, &b->driver, NULL, NULL),
        iop_canopen_init(memory, size, b->device, config, &b->driver, &node, NULL),
    };
    for (size_t n = 0; n < COUNT(statuses); n++) {
        assert_int_equal(statuses[n], IOP_ERROR_ARGUMENT);
    }
    assert_int_equal(iop_canopen_init(NULL, size, fresh, config, &b->driver, &node, NULL),
                     IOP_ERROR_MEMORY);
    assert_int_equal(iop_canopen_init(memory, size - 1, fresh, config, &b->driver, &node, NULL),
                     IOP_ERROR_MEMORY);
    assert_int_equal(iop_canopen_init(memory, size, fresh, config, &b->driver, &node, NULL),
                     IOP_OK);
    assert_int_equal(get(b, 0x1014, 0), 0x81);
}

static void the_size_macro_is_safe(void **state)
{
    (void)state;
    for (uint16_t pdos = 0; pdos <= 512; pdos = (uint16_t)(pdos == 0 ? 1 : 8 * pdos)) {
        iop_canopen_config config = {sizeof config, 1, 127, pdos, .tpdo_count = pdos};
        const size_t size = IOP_CANOPEN_SIZE(2 * pdos, 127);
        assert_in_range(iop_canopen_size(&config), size - size / 8, size);
        config.mapping_size = 64;
        config.history_size = 254;
        config.queue_size = 255;
        config.download_size = 1000;
        assert_true(iop_canopen_size(&config) <=
                    size + (4 * 254 + 8 * 255 + 1000) + (IOP_MAP_SIZE(64) + 256) * 2 * pdos);
    }
}

static void assert_object(const bus *b, uint16_t index, uint8_t code, const char *name)
{
    iop_entry entry = {.struct_size = sizeof entry};
    char text[40];
    assert_int_equal(iop_find_entry(b->device, index, 0, &entry), 0);
    assert_int_equal(entry.object_code, code);
    (void)iop_entry_name(b->device, index, 0, text, sizeof text);
    assert_string_equal(text, name);
}

static void the_standard_objects_have_their_kinds_and_names(void **state)
{
    (void)state;
    bus *b = bus_new();
    b->config.tpdo_count = 512;
    b->config.names = iop_canopen_names;
    bus_start(b);
    assert_object(b, 0x1000, IOP_VAR, "Device type");
    assert_object(b, 0x1003, IOP_ARRAY, "Pre-defined error field");
    assert_object(b, 0x1011, IOP_ARRAY, "Restore default parameters");
    assert_object(b, 0x1018, IOP_RECORD, "Identity object");
    assert_object(b, 0x1029, IOP_ARRAY, "Error behaviour");
    assert_object(b, 0x1200, IOP_RECORD, "SDO server parameter");
    assert_object(b, 0x1400, IOP_RECORD, "RPDO 1 communication parameter");
    assert_object(b, 0x1603, IOP_RECORD, "RPDO 4 mapping parameter");
    assert_object(b, 0x1BFF, IOP_RECORD, "TPDO 512 mapping parameter");
    iop_entry entry = {.struct_size = sizeof entry};
    while (iop_next_entry(b->device, &entry) && entry.index < 0x2000) {
        const bool is_named = entry.sub == 0 || entry.object_code == IOP_RECORD;
        assert_int_equal(iop_entry_name(b->device, entry.index, entry.sub, NULL, 0) != 0, is_named);
    }
}

static void the_smallest_node_lacks_what_it_has_no_use_for(void **state)
{
    (void)state;
    static const uint16_t absent[] = {0x1008, 0x1009, 0x100A, 0x1016,
                                      0x1400, 0x1600, 0x1800, 0x1A00};
    bus *b = bus_new();
    b->device_config.objects = NULL;
    b->config = (iop_canopen_config){sizeof b->config, .node_id = 1};
    bus_start(b);
    for (size_t n = 0; n < COUNT(absent); n++) {
        uint32_t value = 0;
        assert_int_equal(upload(b, absent[n], 0, &value), IOP_ABORT_NO_OBJECT);
    }
    assert_answer(b, "000#0101 080# 201#00 181#R 702#05 701#R", "701#05");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        BUS_TEST(each_wrong_field_has_its_status),
        BUS_TEST(missing_arguments_and_a_second_node_are_refused),
        BUS_TEST(the_size_macro_is_safe),
        BUS_TEST(the_standard_objects_have_their_kinds_and_names),
        BUS_TEST(the_smallest_node_lacks_what_it_has_no_use_for),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
