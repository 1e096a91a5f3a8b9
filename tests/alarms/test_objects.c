/*
 * The alarm block's objects and configuration, against clause 4 of both EUROMAP 75 documents, and
 * against the ELOTECH document and the public object lists of CiA 404.
 */
#include "alarm_rig.h"
#include "support/shorthand.h"

#include <stdio.h>

enum shape {
    SINGLE,
    EACH_CHANNEL,
    EACH_ALARM,
    EACH_CHANNEL_OF_9 /* only with nine alarms or more */
};

enum {
    FOUR_TYPES = 0, /* as a type: Real32 at this index, and integers at 7xxx, 8xxx and 9xxx */
    OWN_VALUE = -1  /* as a default: the link to the channel's process value */
};

typedef struct object {
    uint16_t index;
    uint8_t shape;
    uint8_t type;
    uint8_t access;
    int8_t initial;
    const char *name;
} object;

/* The name of an alarm's object follows "Alarm n ". */
static const object objects[] = {
    {0x6503, EACH_ALARM, IOP_UNSIGNED32, SAVED, OWN_VALUE, "input link"},
    {0x6505, EACH_ALARM, IOP_UNSIGNED32, SAVED, 0, "alternate input link"},
    {0x6508, EACH_ALARM, IOP_UNSIGNED8, SAVED, 0, "type"},
    {0x950A, EACH_ALARM, IOP_INTEGER32, SAVED, 0, "level"},
    {0x950B, EACH_ALARM, IOP_INTEGER32, SAVED, 1, "hysteresis"},
    {0x650C, EACH_ALARM, IOP_UNSIGNED8, SAVED, 0, "OR group"},
    {0x650D, EACH_ALARM, IOP_BOOLEAN, RO | PDO, 0, "state"},
    {0x650E, EACH_ALARM, IOP_BOOLEAN, WO, 0, "reset"},
    {0x6600, EACH_CHANNEL, IOP_UNSIGNED8, RO | PDO, 0, "States of alarms 1 to 8"},
    {0x6602, SINGLE, IOP_BOOLEAN, RO | PDO, 0, "OR state of all alarms"},
    {0x6603, SINGLE, IOP_UNSIGNED8, RO | PDO, 0, "OR states of groups 1 to 8"},
    {0x6610, SINGLE, IOP_BOOLEAN, WO | PDO, 0, "Reset of all alarms"},
    {0x6611, EACH_CHANNEL, IOP_UNSIGNED8, WO | PDO, 0, "Reset of alarms 1 to 8"},
    {0x660C, EACH_ALARM, IOP_UNSIGNED8, SAVED | PDO, 0, "AND group"},
    {0x6622, SINGLE, IOP_BOOLEAN, RO | PDO, 0, "AND state of all alarms"},
    {0x6623, SINGLE, IOP_UNSIGNED8, RO | PDO, 0, "AND states of groups 1 to 8"},
    {0x6630, SINGLE, IOP_BOOLEAN, WO | PDO, 0, "Snapshot trigger"},
    {0x960A, EACH_ALARM, IOP_INTEGER32, RO, 0, "snapshot value"},
    {0x960B, EACH_ALARM, IOP_INTEGER32, RO, 0, "snapshot time"},
};

static const object objects_404[] = {
    {0x6500, EACH_ALARM, FOUR_TYPES, RO | WO | PDO, 0, NULL},
    {0x6503, EACH_ALARM, IOP_UNSIGNED32, SAVED, OWN_VALUE, NULL},
    {0x6504, EACH_ALARM, FOUR_TYPES, SAVED, 0, NULL},
    {0x6505, EACH_ALARM, IOP_UNSIGNED32, SAVED, 0, NULL},
    {0x6506, EACH_ALARM, IOP_UNSIGNED8, SAVED, 0, NULL},
    {0x6507, EACH_ALARM, IOP_BOOLEAN, SAVED, 0, NULL},
    {0x6508, EACH_ALARM, IOP_UNSIGNED8, SAVED, 0, NULL},
    {0x6509, EACH_ALARM, IOP_UNSIGNED8, SAVED, 0, NULL},
    {0x650A, EACH_ALARM, FOUR_TYPES, SAVED | PDO, 0, NULL},
    {0x650B, EACH_ALARM, FOUR_TYPES, SAVED, 0, NULL},
    {0x650C, EACH_ALARM, IOP_UNSIGNED8, SAVED, 0, NULL},
    {0x650D, EACH_ALARM, IOP_BOOLEAN, RO | PDO, 0, NULL},
    {0x650E, EACH_ALARM, IOP_BOOLEAN, WO, 0, NULL},
    {0x6600, EACH_CHANNEL, IOP_UNSIGNED8, RO | PDO, 0, NULL},
    {0x6601, EACH_CHANNEL_OF_9, IOP_UNSIGNED8, RO | PDO, 0, NULL},
    {0x6602, SINGLE, IOP_BOOLEAN, RO | PDO, 0, NULL},
    {0x6603, SINGLE, IOP_UNSIGNED8, RO | PDO, 0, NULL},
    {0x6610, SINGLE, IOP_BOOLEAN, WO | PDO, 0, NULL},
    {0x6611, EACH_CHANNEL, IOP_UNSIGNED8, WO | PDO, 0, NULL},
    {0x6612, EACH_CHANNEL_OF_9, IOP_UNSIGNED8, WO | PDO, 0, NULL},
    /* The library's own, from docs/alarms.md. */
    {0x5500, EACH_ALARM, IOP_UNSIGNED32, SAVED, 0, NULL},
    {0x5501, EACH_ALARM, IOP_BOOLEAN, SAVED, 0, NULL},
    {0x5502, EACH_ALARM, IOP_BOOLEAN, SAVED, 0, NULL},
    {0x5600, SINGLE, IOP_UNSIGNED16, RO | PDO, 0, NULL},
};

static alarm_rig rig;

static void check_rights(const object *row, const iop_entry *entry, int64_t initial)
{
    int64_t value = 0;
    assert_int_equal(try_read(rig.device, entry->index, entry->sub, &value),
                     (row->access & IOP_READ) != 0 ? IOP_ABORT_NONE : IOP_ABORT_WRITE_ONLY);
    assert_int_equal(value, initial);
    assert_int_equal(try_write(rig.device, entry->index, entry->sub, initial),
                     (row->access & IOP_WRITE) != 0 ? IOP_ABORT_NONE : IOP_ABORT_READ_ONLY);

    const uint32_t mapped = IOP_LINK(entry->index, entry->sub, 8 * entry->size);
    const uint8_t direction = (row->access & IOP_WRITE) != 0 ? IOP_TO_DEVICE : IOP_FROM_DEVICE;
    assert_int_equal(iop_map_check(rig.device, direction, &mapped, 1, 8, NULL),
                     (row->access & PDO) != 0 ? IOP_ABORT_NONE : IOP_ABORT_NOT_MAPPABLE);
}

static void check_entry(const object *row, uint16_t index, uint8_t sub)
{
    const int64_t initial =
        row->initial == OWN_VALUE ? 0x91300020 + (int64_t)sub * 0x100 : row->initial;
    iop_entry entry = {.struct_size = sizeof entry};
    assert_int_equal(iop_find_entry(rig.device, index, sub, &entry), IOP_ABORT_NONE);
    assert_int_equal(entry.object_code, row->shape == SINGLE ? IOP_VAR : IOP_ARRAY);
    assert_int_equal(entry.type, row->type);
    assert_int_equal(entry.access,
                     row->access | ((row->access & IOP_WRITE) != 0 ? IOP_HAS_INITIAL : 0));
    assert_int_equal(entry.initial, initial);
    check_rights(row, &entry, initial);
}

static void check_name(const object *row, unsigned alarm)
{
    char name[64];
    char numbered[64];
    snprintf(numbered, sizeof numbered, "Alarm %u %s", alarm, row->name);
    iop_entry_name(rig.device, of_alarm(alarm, row->index), 0, name, sizeof name);
    assert_string_equal(name, row->shape == EACH_ALARM ? numbered : row->name);
}

/* Returns its number of entries. */
static unsigned check_object(const object *row, unsigned alarm)
{
    const uint16_t index = of_alarm(alarm, row->index);
    const uint8_t highest = row->shape == SINGLE ? 0 : (uint8_t)rig.alarms.channel_count;
    if (row->name != NULL) {
        check_name(row, alarm);
    }
    if (highest != 0) {
        assert_int_equal(bus_read(rig.device, index, 0), highest);
        assert_int_equal(try_write(rig.device, index, 0, 1), IOP_ABORT_READ_ONLY);
    }
    for (uint8_t sub = highest == 0 ? 0 : 1; sub <= highest; sub++) {
        check_entry(row, index, sub);
    }
    assert_int_equal(try_write(rig.device, index, (uint8_t)(highest + 1), 0),
                     IOP_ABORT_NO_SUB_INDEX);
    return highest + 1U;
}

static unsigned entry_count(const iop_device *device)
{
    unsigned count = 0;
    for (iop_entry entry = {.struct_size = sizeof entry}; iop_next_entry(device, &entry);) {
        count++;
    }
    return count;
}

/* Returns its number of entries. */
static unsigned check_family(const object *row)
{
    const unsigned count = row->shape == EACH_ALARM ? rig.alarms.alarms_per_channel : 1;
    unsigned entries = 0;
    if (row->shape == EACH_CHANNEL_OF_9 && rig.alarms.alarms_per_channel < 9) {
        return 0;
    }
    for (unsigned alarm = 1; alarm <= count; alarm++) {
        entries += check_object(row, alarm);
    }
    if (row->shape == EACH_ALARM && count < 16) {
        assert_int_equal(try_write(rig.device, of_alarm(count + 1, row->index), 1, 0),
                         IOP_ABORT_NO_OBJECT);
    }
    return entries;
}

static void check_dictionary(const object *rows, size_t row_count)
{
    static const uint8_t types[] = {IOP_REAL32, IOP_INTEGER16, IOP_INTEGER24, IOP_INTEGER32};
    iop_config without_alarms = rig.config;
    without_alarms.alarms = NULL;
    unsigned expected = entry_count(rig_start(&without_alarms, NULL));
    rig.device = rig_start(&rig.config, NULL);
    for (const object *row = rows; row < rows + row_count; row++) {
        for (unsigned n = 0; n < (row->type == FOUR_TYPES ? COUNT(types) : 1); n++) {
            object typed = *row;
            typed.index = (uint16_t)(row->index + 0x1000 * n);
            typed.type = row->type == FOUR_TYPES ? types[n] : row->type;
            expected += check_family(&typed);
        }
    }
    assert_int_equal(entry_count(rig.device), expected);
}

static void euromap75_has_the_objects_of_the_documents_and_no_others(void **state)
{
    (void)state;
    static const uint8_t counts[][2] = {{1, 1}, {5, 3}, {128, 8}, {8, 8}};
    for (size_t i = 0; i < COUNT(counts); i++) {
        alarm_rig_configure(&rig, counts[i][0], counts[i][1]);
        rig.amplifier.profile = i < 3 ? iop_euromap75_amplifier : iop_euromap75_v11_amplifier;
        check_dictionary(objects, COUNT(objects));
    }
}

static void cia404_has_the_objects_of_the_documents_and_no_others(void **state)
{
    (void)state;
    static const uint8_t counts[][2] = {{1, 1}, {3, 8}, {2, 9}, {199, 16}};
    for (size_t i = 0; i < COUNT(counts); i++) {
        alarm_rig_configure_404(&rig, counts[i][0], counts[i][1]);
        check_dictionary(objects_404, COUNT(objects_404));
    }
}

static void profile_word_shows_the_block(void **state)
{
    (void)state;
    assert_int_equal(bus_read(alarm_rig_start(&rig, 1, 1), 0x6E00, 0), 0x0102034B);
    assert_int_equal(iop_device_type(alarm_rig_start_404(&rig, 1, 1)), 0x00220194);
}

static void values_outside_their_range_are_refused(void **state)
{
    (void)state;
    static const struct {
        uint16_t index;
        int32_t highest;
        int32_t refused;
        iop_abort abort;
    } cases[] = {
        {TYPE, 7, 8, IOP_ABORT_TOO_HIGH},
        {OR_GROUP, 8, 9, IOP_ABORT_TOO_HIGH},
        {AND_GROUP, 8, 9, IOP_ABORT_TOO_HIGH},
        {HYSTERESIS, INT32_MAX, -1, IOP_ABORT_TOO_LOW},
    };
    iop_device *device = alarm_rig_start(&rig, 2, 8);
    for (size_t i = 0; i < COUNT(cases); i++) {
        const uint16_t index = of_alarm(8, cases[i].index);
        iop_entry entry = {.struct_size = sizeof entry};
        assert_int_equal(iop_find_entry(device, index, 2, &entry), IOP_ABORT_NONE);
        assert_true(entry.limited && entry.minimum == 0 && entry.maximum == cases[i].highest);
        bus_write(device, index, 2, cases[i].highest);
        assert_int_equal(try_write(device, index, 2, cases[i].refused), cases[i].abort);
        assert_int_equal(bus_read(device, index, 2), cases[i].highest);
    }
}

static void link_names_a_readable_number_with_its_size_or_0(void **state)
{
    (void)state;
    static const uint32_t good[] = {
        0,          0x91300220, 0x91300200, 0x61520110, 0x61E00008, 0x650D0108,
        0x650D0101, 0x950A0120, 0x20000020, 0x20020020, 0x21300110,
    };
    static const uint32_t bad[] = {
        0x91300210, 0x91300221, /* other sizes */
        0x91300320, 0x91310120, /* no such entry */
        0x66100008,             /* write-only */
        0x61E40100, 0x20030000, /* no numbers */
        0x00000020, 0xFFFFFFFF,
    };
    static const uint16_t links[] = {INPUT_LINK, ALTERNATE_LINK};
    iop_device *device = alarm_rig_start(&rig, 2, 1);
    for (const uint16_t *link = links; link < links + COUNT(links); link++) {
        for (size_t i = 0; i < COUNT(good); i++) {
            bus_write(device, *link, 1, good[i]);
            assert_int_equal(bus_read(device, *link, 1), good[i]);
        }
        for (size_t i = 0; i < COUNT(bad); i++) {
            assert_int_equal(try_write(device, *link, 1, bad[i]), IOP_ABORT_INVALID);
            assert_int_equal(bus_read(device, *link, 1), good[COUNT(good) - 1]);
        }
    }
}

static void channel_without_a_process_value_starts_unlinked(void **state)
{
    (void)state;
    alarm_rig_configure(&rig, 2, 1);
    rig.alarms.channel_count = 3;
    iop_device *device = rig_start(&rig.config, NULL);
    assert_int_equal(bus_read(device, INPUT_LINK, 2), 0x91300220);
    assert_int_equal(bus_read(device, INPUT_LINK, 3), 0);

    const iop_config alarms_alone = {sizeof alarms_alone, .alarms = &rig.alarms};
    assert_int_equal(bus_read(rig_start(&alarms_alone, NULL), INPUT_LINK, 1), 0);
}

static void bad_configuration_names_its_field(void **state)
{
    (void)state;
    const uint32_t size = sizeof(iop_alarms_config);
    const struct {
        iop_alarms_config alarms;
        iop_status status;
    } cases[] = {
        {{size, iop_euromap75_alarms, 0, 1}, IOP_ERROR_ALARM_CHANNEL_COUNT},
        {{size, iop_euromap75_alarms, 129, 1}, IOP_ERROR_ALARM_CHANNEL_COUNT},
        {{size, iop_euromap75_alarms, 257, 1}, IOP_ERROR_ALARM_CHANNEL_COUNT},
        {{size, iop_euromap75_alarms, 1, 0}, IOP_ERROR_ALARMS_PER_CHANNEL},
        {{size, iop_euromap75_alarms, 1, 9}, IOP_ERROR_ALARMS_PER_CHANNEL},
        {{size, iop_cia404_alarms, 200, 1}, IOP_ERROR_ALARM_CHANNEL_COUNT},
        {{size, iop_cia404_alarms, 1, 17}, IOP_ERROR_ALARMS_PER_CHANNEL},
        {{size, NULL, 1, 1}, IOP_ERROR_PROFILE},
        {{size, iop_euromap75_amplifier, 1, 1}, IOP_ERROR_PROFILE},
        {{0, iop_euromap75_alarms, 1, 1}, IOP_ERROR_STRUCT_SIZE},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        const iop_config config = {sizeof config, .alarms = &cases[i].alarms};
        iop_device *device = NULL;
        iop_culprit culprit;
        assert_int_equal(iop_device_init(NULL, 0, &config, NULL, &device, &culprit),
                         cases[i].status);
        assert_ptr_equal(culprit.structure, &cases[i].alarms);
        assert_int_equal(iop_device_size(&config), 0);
    }
}

static void check_size(iop_profile *profile, uint16_t channels, uint8_t count, size_t share)
{
    const iop_alarms_config alarms = {sizeof alarms, profile, channels, count};
    const iop_config config = {sizeof config, .alarms = &alarms};
    const size_t safe = IOP_DEVICE_SIZE(share);
    assert_in_range(iop_device_size(&config), safe - safe / 8 - 200, safe);
}

static void constant_size_is_safe_and_close_for_all_counts(void **state)
{
    (void)state;
    for (uint16_t channels = 1; channels <= 199; channels++) {
        for (uint8_t count = 1; count <= 16; count++) {
            check_size(iop_cia404_alarms, channels, count, IOP_CIA404_ALARMS_SIZE(channels, count));
            if (channels <= 128 && count <= 8) {
                check_size(iop_euromap75_alarms, channels, count,
                           IOP_EUROMAP75_ALARMS_SIZE(channels, count));
            }
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(euromap75_has_the_objects_of_the_documents_and_no_others),
        RIG_TEST(cia404_has_the_objects_of_the_documents_and_no_others),
        RIG_TEST(profile_word_shows_the_block),
        RIG_TEST(values_outside_their_range_are_refused),
        RIG_TEST(link_names_a_readable_number_with_its_size_or_0),
        RIG_TEST(channel_without_a_process_value_starts_unlinked),
        RIG_TEST(bad_configuration_names_its_field),
        RIG_TEST(constant_size_is_safe_and_close_for_all_counts),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
