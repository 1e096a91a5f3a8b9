/* The EDS of a device, against the rules of CiA 306. */
#include "support/rig.h"

#include <ioprofile/eds.h>

#include <stdio.h>
#include <string.h>

enum {
    RO = IOP_READ,
    RW = IOP_READ | IOP_WRITE,
    CONST = IOP_READ | IOP_CONSTANT,
    PDO = IOP_MAPPABLE
};

static struct variables {
    uint32_t words[4];
    int16_t trim;
    float gain;
    uint8_t wide[8];
} variables;

#define WORD(n) .type = IOP_UNSIGNED32, IOP_VARIABLE(struct variables, words[n])

static char text[1 << 16];

static void write_with(const iop_object *rows, size_t count, const iop_object_name *names,
                       const iop_eds_info *info)
{
    static const iop_range range = {0, 5000000};
    static const iop_range_group group = {IOP_LIST_PIEZOELECTRIC, 1, &range};
    static const iop_amplifier_channel channel = {sizeof channel, .groups = &group,
                                                  .group_count = 1, IOP_SENSOR_PIEZOELECTRIC};
    static const iop_amplifier_config amplifier = {sizeof amplifier, iop_euromap75_v11_amplifier,
                                                   10, 1, &channel};
    const iop_object_table table = {
        sizeof table,          .object_count = (uint16_t)count,  .objects = rows,
        .context = &variables, .context_size = sizeof variables, .names = names};
    const iop_config config = {sizeof config, .objects = &table,
                               .object_support = iop_object_support, .amplifier = &amplifier};
    const size_t length = iop_eds_write(rig_start(&config, NULL), info, text, sizeof text);
    assert_int_equal(length, strlen(text));
}

static const iop_eds_info plain = {.struct_size = sizeof plain};

#define WRITE(rows) write_with(rows, COUNT(rows), NULL, &plain)

/* The value of a key in a section, or "(none)". */
static const char *value_of(const char *section, const char *key)
{
    static char value[256];
    snprintf(value, sizeof value, "[%s]\n", section);
    const char *start = strstr(text, value);
    assert_non_null(start);
    const char *end = strstr(start, "\n[");
    const int length = snprintf(value, sizeof value, "\n%s=", key);
    const char *found = strstr(start, value);
    if (found == NULL || (end != NULL && found > end)) {
        return "(none)";
    }
    snprintf(value, sizeof value, "%.*s", (int)strcspn(found + length, "\n"), found + length);
    return value;
}

#define assert_key(section, key, value) assert_string_equal(value_of(section, key), value)

static void an_output_that_an_rpdo_writes_is_rww(void **state)
{
    (void)state;
    static const iop_object rows[] = {
        {0x1600, 1, .type = IOP_UNSIGNED32, .access = CONST, .initial = IOP_LINK(0x6160, 1, 16)},
        {0x1A00, 1, .type = IOP_UNSIGNED32, .access = CONST, .initial = IOP_LINK(0x6160, 1, 16)},
        {0x1A00, 2, .type = IOP_UNSIGNED32, .access = CONST, .initial = IOP_LINK(0x2001, 0, 32)},
        {0x2000, .access = RW, WORD(0)},
        {0x2001, .access = RW | PDO, WORD(1)},
        {0x2002, .access = IOP_WRITE, WORD(2)},
    };
    WRITE(rows);
    assert_key("6160sub1", "AccessType", "rww");
    assert_key("6160sub1", "PDOMapping", "1");
    assert_key("2000", "AccessType", "rw");
    assert_key("2000", "PDOMapping", "0");
    assert_key("2001", "AccessType", "rwr");
    assert_key("2002", "AccessType", "wo");
    assert_key("9130sub1", "AccessType", "ro");
    assert_key("9130sub0", "AccessType", "const");
}

static void limits_of_a_signed_type_are_decimal(void **state)
{
    (void)state;
    static const iop_object_rules rules = {sizeof rules, true, .minimum = -32000, .maximum = -2};
    static const iop_object rows[] = {{0x2000, .type = IOP_INTEGER16, .access = RW, .initial = -7,
                                       .rules = &rules, IOP_VARIABLE(struct variables, trim)}};
    WRITE(rows);
    assert_key("2000", "DataType", "0x0003");
    assert_key("2000", "LowLimit", "-32000");
    assert_key("2000", "HighLimit", "-2");
    assert_key("2000", "DefaultValue", "-7");
    assert_key("9130sub1", "LowLimit", "(none)");
}

static void a_cob_id_that_holds_the_node_id_is_a_formula(void **state)
{
    (void)state;
    static const iop_object rows[] = {
        {0x1005, .access = RW, .initial = 0x85, WORD(0)},
        {0x1014, .access = RW, .initial = IOP_NODE_ID + 0x80, WORD(0)},
        {0x1400, 1, .access = RW, .initial = IOP_NODE_ID + 0x80000200, WORD(1)},
        {0x1800, 1, .access = RW, .initial = IOP_NODE_ID + 0x180, WORD(2)},
        {0x1804, 1, .access = RW, .initial = 0x80000000, WORD(3)},
    };
    WRITE(rows);
    assert_key("1005", "DefaultValue", "133");
    assert_key("1014", "DefaultValue", "$NODEID+0x80");
    assert_key("1400sub1", "DefaultValue", "$NODEID+0x80000200");
    assert_key("1800sub1", "DefaultValue", "$NODEID+0x180");
    assert_key("1804sub1", "DefaultValue", "0x80000000");
    assert_key("DeviceInfo", "NrOfRXPDO", "1");
    assert_key("DeviceInfo", "NrOfTXPDO", "2");
}

static void lists_and_counts_match_the_sections(void **state)
{
    (void)state;
    static const iop_object rows[] = {
        {0x1000, .type = IOP_UNSIGNED32, .access = RO},
        {0x1018, 1, .type = IOP_UNSIGNED32, .access = CONST, .initial = 0x1234},
        {0x1018, 3, .type = IOP_UNSIGNED32, .access = CONST, .initial = 7},
        {0x5FFF, .access = RW, WORD(0)},
    };
    WRITE(rows);
    assert_non_null(strstr(text, "[MandatoryObjects]\nSupportedObjects=2\n1=0x1000\n2=0x1018\n\n"));
    assert_non_null(strstr(text, "[ManufacturerObjects]\nSupportedObjects=1\n1=0x5FFF\n\n"));
    assert_key("OptionalObjects", "SupportedObjects", "13");
    assert_key("OptionalObjects", "13", "0x9130");
    assert_key("1018", "ObjectType", "0x9");
    assert_key("1018", "SubNumber", "3");
    assert_key("1018sub0", "DefaultValue", "3");
    assert_key("9130", "ObjectType", "0x8");
    assert_key("9130", "SubNumber", "11");
    assert_key("9130subA", "ParameterName", "Process value 10");
    assert_key("5FFF", "ParameterName", "Object 5FFF");
    assert_key("DeviceInfo", "VendorNumber", "0x00001234");
    assert_key("DeviceInfo", "RevisionNumber", "0x00000007");
}

static void what_describes_the_hardware_travels_as_a_default(void **state)
{
    (void)state;
    write_with(NULL, 0, NULL, &plain);
    assert_key("61E4sub1", "DefaultValue", "01000200000100000000404B4C00");
    assert_key("61E1sub1", "DefaultValue", "512");
    assert_key("6E00", "DefaultValue", "0x0100014B");
    assert_key("9130sub1", "DefaultValue", "(none)");
}

static void every_kind_of_value_has_its_spelling(void **state)
{
    (void)state;
    static const iop_object rows[] = {
        {0x2000, .type = IOP_REAL32, .access = CONST, .initial = 0x3DCCCCCD},
        {0x2001, .type = IOP_REAL64, .access = RO, .size = 8, .data = "\0\0\0\0\0\0\x04\xC0"},
        {0x2002, .type = IOP_INTEGER40, .access = RO, .size = 5, .data = "\xFE\xFF\xFF\xFF\xFF"},
        {0x2003, .type = IOP_UNSIGNED64, .access = RO, .size = 8, .data = "\1\2\3\4\5\6\7\xF8"},
        {0x2004, .type = IOP_UNICODE_STRING, .access = RO, .size = 4, .data = "\xB0\0C\0"},
    };
    WRITE(rows);
    assert_key("2000", "DefaultValue", "0.1");
    assert_key("2001", "DefaultValue", "-2.5");
    assert_key("2002", "DefaultValue", "-2");
    assert_key("2003", "DefaultValue", "0xF807060504030201");
    assert_key("2003", "DataType", "0x001B");
    assert_key("2004", "DefaultValue", "°C");
}

static void text_cannot_leave_its_line(void **state)
{
    (void)state;
    static const iop_object rows[] = {
        {0x1008, .type = IOP_VISIBLE_STRING, .access = CONST, .data = "A\n[2000]"},
        {0x1009, .type = IOP_VISIBLE_STRING, .access = CONST, .data = "rev=B;2"},
        {0x100A, .type = IOP_VISIBLE_STRING, .access = CONST, .data = "padded "},
    };
    static const iop_object_name names[] = {{0x1009, 0, "One\r\nDataType=1 ;two\xFF"}, {0}};
    const iop_eds_info info = {sizeof info, .bit_rates = 0x28, .vendor_name = "\n[Evil]\n"};
    write_with(rows, COUNT(rows), names, &info);
    assert_key("DeviceInfo", "VendorName", "[Evil]");
    assert_key("DeviceInfo", "ProductName", "A [2000]");
    assert_key("DeviceInfo", "BaudRate_125", "1");
    assert_key("DeviceInfo", "BaudRate_250", "0");
    assert_key("1008", "DefaultValue", "(none)");
    assert_key("1009", "ParameterName", "One DataType=1;two\xEF\xBF\xBD");
    assert_key("1009", "DefaultValue", "rev=B;2");
    assert_key("100A", "DefaultValue", "(none)");
}

static void a_short_buffer_gets_the_start_and_the_whole_length(void **state)
{
    (void)state;
    const iop_config config = {.struct_size = sizeof config};
    const iop_device *device = rig_start(&config, NULL);
    char start[11];
    const size_t length = iop_eds_write(device, &plain, text, sizeof text);
    assert_int_equal(iop_eds_write(device, &plain, NULL, 0), length);
    assert_int_equal(iop_eds_write(device, &plain, start, sizeof start), length);
    assert_string_equal(start, "[FileInfo]");
    assert_int_equal(iop_eds_write(device, &(iop_eds_info){0}, start, sizeof start), 0);
    assert_string_equal(start, "");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(an_output_that_an_rpdo_writes_is_rww),
        RIG_TEST(limits_of_a_signed_type_are_decimal),
        RIG_TEST(a_cob_id_that_holds_the_node_id_is_a_formula),
        RIG_TEST(lists_and_counts_match_the_sections),
        RIG_TEST(what_describes_the_hardware_travels_as_a_default),
        RIG_TEST(every_kind_of_value_has_its_spelling),
        RIG_TEST(text_cannot_leave_its_line),
        RIG_TEST(a_short_buffer_gets_the_start_and_the_whole_length),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
