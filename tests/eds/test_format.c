/* The text of a file as it is found: encodings, sections, keys and their flaws. */
#include "loaded.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void assert_name(const loaded *file, uint16_t index, uint8_t sub, const char *expected)
{
    char name[64];
    iop_entry_name(file->device, index, sub, name, sizeof name);
    assert_string_equal(name, expected);
}

static void case_blanks_comments_and_line_ends_do_not_matter(void **state)
{
    (void)state;
    const loaded *file = load(
        "title\r\n; comment\r\n [ 2a0B ] ; why\r\nobjecttype = 0X8\r# more\n\n"
        "[2A0bSUBa]\r\r\n\tDATATYPE\t=\t0x0006 # UNSIGNED16\n// other\n"
        "accesstype=RW ; yes\nparametername = A; b \xC2\xA0\nDefaultValue= 0xAb ;c\nwhat\x1A");
    assert_int_equal(bus_read(file->device, 0x2A0B, 10), 0xAB);
    assert_int_equal(entry_of(file, 0x2A0B, 10).type, IOP_UNSIGNED16);
    assert_int_equal(entry_of(file, 0x2A0B, 10).access & 3, IOP_READ | IOP_WRITE);
    assert_name(file, 0x2A0B, 10, "A; b");
    assert_reported(file, "13: 'what' is not KEY=VALUE");
    assert_not_reported(file, "title");
}

static void every_encoding_gives_the_same_text(void **state)
{
    (void)state;
    static const char *const eight_bit[] = {
        VAR(2000, 5, ro,
            "ParameterName=\xB0"
            "C \x80"),
        VAR(2000, 5, ro, "ParameterName=°C €"),
        "\xEF\xBB\xBF" VAR(2000, 5, ro, "ParameterName=°C €"),
    };
    for (size_t i = 0; i < COUNT(eight_bit); i++) {
        const loaded *file = load(eight_bit[i]);
        assert_name(file, 0x2000, 0, "°C €");
        assert_int_equal(strstr(file->reports, "4: this is not UTF-8") != NULL, i == 0);
    }
    static const uint16_t wide[] = u"\uFEFF[2000]\r\nDataType=5\r\nParameterName=°C €😀\r\n";
    for (unsigned form = 0; form < 4; form++) {
        uint8_t bytes[sizeof wide];
        for (size_t i = 0; i < sizeof bytes; i++) {
            bytes[i] = (uint8_t)(wide[i / 2] >> (i % 2 != form % 2 ? 8 : 0));
        }
        const size_t skipped = form < 2 ? 0 : 2; /* the mark */
        assert_name(try_bytes(bytes + skipped, sizeof bytes - skipped, (iop_eds_options){0}),
                    0x2000, 0, "°C €😀");
    }
}

static void a_compact_array_has_names_and_values_by_sub_index(void **state)
{
    (void)state;
    const loaded *file = load("[2000Value]\nNrOfEntries=1\n2=-5\n[2000Name]\n0x3=Third\n" ARRAY(
        2000, 3, 3, rw, "DefaultValue=7\nHighLimit=9\nPDOMapping=1\nParameterName=Trim"));
    assert_int_equal(bus_read(file->device, 0x2000, 0), 3);
    assert_int_equal(bus_read(file->device, 0x2000, 1), 7);
    assert_int_equal(bus_read(file->device, 0x2000, 2), -5);
    assert_int_equal(try_write(file->device, 0x2000, 3, 10), IOP_ABORT_TOO_HIGH);
    assert_int_equal(iop_write(file->device, 0x2000, 4, "ab", 2), IOP_ABORT_NO_SUB_INDEX);
    assert_int_equal(entry_of(file, 0x2000, 3).object_code, IOP_ARRAY);
    assert_name(file, 0x2000, 0, "Trim");
    assert_name(file, 0x2000, 3, "Third");
}

static void compact_pdos_make_up_the_stated_number(void **state)
{
    (void)state;
    const loaded *file = load(
        "[DeviceInfo]\nCompactPDO=0x13\nNrOfRXPDO=1\nNrOfTXPDO=6\n"
        "[1801]\nObjectType=9\n" VAR(1801sub1, 7, rw, "DefaultValue=0x333"));
    iop_entry entry = {.struct_size = sizeof entry};
    assert_int_equal(bus_read(file->device, 0x1400, 1), 0x80000201); /* it has nothing to map */
    assert_int_equal(bus_read(file->device, 0x1400, 2), 255);
    assert_int_equal(bus_read(file->device, 0x1801, 1), 0x333);
    assert_int_equal(bus_read(file->device, 0x1805, 1), 0x80000000);
    assert_int_equal(bus_read(file->device, 0x1805, 0), 5);
    assert_int_equal(bus_read(file->device, 0x1A05, 8), 0);
    assert_int_equal(iop_find_entry(file->device, 0x1805, 3, &entry), IOP_ABORT_NO_SUB_INDEX);
    assert_int_equal(iop_find_entry(file->device, 0x1806, 0, &entry), IOP_ABORT_NO_OBJECT);
    assert_int_equal(iop_find_entry(file->device, 0x1401, 0, &entry), IOP_ABORT_NO_OBJECT);
}

static void gaps_stay_and_wrong_counts_are_warnings(void **state)
{
    (void)state;
    const loaded *file = load(
        "[OptionalObjects]\nSupportedObjects=5\n1=0x2000\n2=0x2001\n"
        "[2000]\nObjectType=9\nSubNumber=9\n" VAR(2000sub0, 5, ro, "DefaultValue=1")
            VAR(2000sub4, 5, ro, "") VAR(2002sub2, 5, ro, "") "[2003]\nObjectType=8\n");
    int64_t unused = 0;
    assert_int_equal(bus_read(file->device, 0x2000, 0), 1);
    assert_int_equal(bus_read(file->device, 0x2000, 4), 0);
    assert_int_equal(try_read(file->device, 0x2000, 2, &unused), IOP_ABORT_NO_SUB_INDEX);
    assert_int_equal(try_read(file->device, 0x2001, 0, &unused), IOP_ABORT_NO_OBJECT);
    assert_int_equal(bus_read(file->device, 0x2002, 0), 2);
    assert_reported(file, "2: SupportedObjects is 5, but the list has 2");
    assert_reported(file, "4: 2001 is listed, but has no section");
    assert_reported(file, "7: SubNumber is '9', but 2000 has 2");
    assert_reported(file, "8: 2000:00 is 1, but the object goes up to 4");
    assert_reported(file, "16: 2002 is in no list");
    assert_reported(file, "16: 2002 has no section of its own");
    assert_reported(file, "20: 2003 has no entries");
}

static void the_later_of_two_sections_or_keys_wins(void **state)
{
    (void)state;
    const loaded *file = load(VAR(2000, 5, rw, "DefaultValue=1\nHighLimit=3")
                                  VAR(2001, 5, ro, "DataType=6") "[2000]\nDefaultValue=2\n");
    assert_int_equal(bus_read(file->device, 0x2000, 0), 2);
    assert_int_equal(entry_of(file, 0x2000, 0).maximum, 3);
    assert_int_equal(entry_of(file, 0x2001, 0).type, IOP_UNSIGNED16);
    assert_reported(file, "10: [2000] repeats line 1");
    assert_reported(file, "9: DataType repeats line 7");
    assert_not_reported(file, "DefaultValue repeats");
}

static void what_can_be_inferred_is_a_warning(void **state)
{
    (void)state;
    const loaded *file = load(
        "[2000]\nObjectType=8\nDataType=3\nAccessType=ro\n[2000sub0]\n[2000sub1\n"
        "[2001]\nObjectType=2\nAccessType=sometimes\n[2001sub100]\n"
        "[00A0]\nObjectType=6\n[00A0sub1]\nDefaultValue=6\n" VAR(2002, 0xA0, R, "")
            VAR(2003, 0x23, W, ""));
    assert_int_equal(bus_read(file->device, 0x2000, 0), 1);
    assert_int_equal(entry_of(file, 0x2000, 1).type, IOP_INTEGER16);
    assert_int_equal(entry_of(file, 0x2000, 1).access, IOP_READ);
    assert_int_equal(entry_of(file, 0x2001, 0).type, IOP_DOMAIN);
    assert_int_equal(entry_of(file, 0x2002, 0).type, IOP_UNSIGNED16);
    assert_int_equal(entry_of(file, 0x2003, 0).access, IOP_WRITE);
    assert_reported(file, "5: AccessType is missing; taken as ro");
    assert_reported(file, "6: the heading lacks its ']'");
    assert_reported(file, "6: 2000:01 has no DataType; taken as 0x0003");
    assert_reported(file, "9: AccessType 'sometimes' is unknown; taken as rw");
    assert_reported(file, "10: [2001sub100] names no index");
    assert_reported(file, "20: DataType 0x0023 is no simple type; taken as a domain");
}

static void a_type_may_go_by_its_name(void **state)
{
    (void)state;
    const loaded *file = load(VAR(2000, UNSIGNED16, ro, "") ARRAY(2001, 2, Real32, rw, ""));
    assert_int_equal(entry_of(file, 0x2000, 0).type, IOP_UNSIGNED16);
    assert_int_equal(entry_of(file, 0x2001, 2).type, IOP_REAL32);
}

static void sub_indices_are_decimal_if_the_count_says_so(void **state)
{
    (void)state;
#define MEMBERS                                                                                    \
    VAR(2000sub9, 5, ro, "") VAR(2000sub10, 5, ro, "") VAR(2000sub11, 5, ro, "DefaultValue=7")
    const loaded *decimal = load(MEMBERS VAR(2000sub0, 5, ro, "DefaultValue=11"));
    assert_int_equal(bus_read(decimal->device, 0x2000, 11), 7);
    assert_reported(decimal, "5: the sub-indices of 2000 are taken as decimal");
    const loaded *gapped = load(MEMBERS VAR(2000sub0, 5, ro, "DefaultValue=0x11"));
    assert_int_equal(bus_read(gapped->device, 0x2000, 0x11), 7);
}

static void a_fatal_flaw_names_line_and_cause(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"", "!1: no section such as [1000]"},
        {"<?xml version='1.0'?>\n<ISO15745Profile/>", "this is no EDS or DCF"},
        {"\n[2000]\nAccessType=ro\n", "!2: 2000:00 has no DataType\n"},
        {VAR(2000, word, ro, ""), "!2: DataType 'word' of 2000:00 is not"},
        {ARRAY(2000, 256, 5, ro, ""), "!5: CompactSubObj is 256"},
        {VAR(1017, 7, rw, "DefaultValue=70000"), "!1: 1017:00 cannot be served"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        const loaded *file = try_text(cases[i][0]);
        assert_int_equal(file->status, IOP_ERROR_EDS);
        assert_reported(file, cases[i][1]);
        assert_string_equal(strchr(strchr(file->reports, '!'), '\n'), "\n");
    }
    static const char binary[] = VAR(2000, 5, ro, "DefaultValue=1\0002");
    assert_reported(try_bytes(binary, sizeof binary, (iop_eds_options){0}), "!4: there is a zero");
}

static void a_misspelt_key_is_a_warning(void **state)
{
    (void)state;
    const loaded *file = load(VAR(2000, 5, ro, "DefaulValue=1\nObjFlags=0\nDefaulValue=2"));
    assert_reported(file, "4: the key 'DefaulValue' is unknown");
    assert_not_reported(file, "5: ");
    assert_not_reported(file, "6: ");
}

static void a_report_holds_no_control_character(void **state)
{
    (void)state;
    assert_reported(load(VAR(2000, 5, ro, "DefaultValue=\x1B[2J")), "'?[2J'");
}

static void size_is_bounded_before_and_after_expansion(void **state)
{
    (void)state;
    char *text = test_malloc(IOP_EDS_MOST_BYTES + 1);
    memset(text, ' ', IOP_EDS_MOST_BYTES + 1);
    const int length = sprintf(text, VAR(2000, 5, ro, ""));
    text[length] = ';';
    assert_int_equal(try_bytes(text, IOP_EDS_MOST_BYTES, (iop_eds_options){0})->status, IOP_OK);
    assert_reported(try_bytes(text, IOP_EDS_MOST_BYTES + 1, (iop_eds_options){0}),
                    "!0: the file is larger than 16 MiB");
    char *end = text;
    for (unsigned index = 0x2000; index < 0x2500; index++) {
        end += sprintf(end, "[%X]\nDataType=5\nAccessType=ro\nCompactSubObj=254\n", index);
    }
    assert_reported(try_text(text), "compact objects stand for more than 262144 entries");
    test_free(text);
}

static void wrong_arguments_are_told_apart(void **state)
{
    (void)state;
    iop_eds *eds = NULL;
    assert_int_equal(iop_eds_read("", 0, NULL, &eds), IOP_ERROR_ARGUMENT);
    assert_int_equal(iop_eds_read("", 0, &(iop_eds_options){0}, &eds), IOP_ERROR_STRUCT_SIZE);
    assert_int_equal(try_bytes("", 0, (iop_eds_options){.node_id = 128})->status,
                     IOP_ERROR_CANOPEN_NODE_ID);
    assert_int_equal(try_bytes("", 0, (iop_eds_options){.profile = "cia402"})->status,
                     IOP_ERROR_PROFILE);
    const iop_eds_options silent = {.struct_size = sizeof silent};
    assert_int_equal(iop_eds_read(NULL, 0, &silent, &eds), IOP_ERROR_EDS);
    assert_null(eds);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        EDS_TEST(case_blanks_comments_and_line_ends_do_not_matter),
        EDS_TEST(every_encoding_gives_the_same_text),
        EDS_TEST(a_compact_array_has_names_and_values_by_sub_index),
        EDS_TEST(compact_pdos_make_up_the_stated_number),
        EDS_TEST(gaps_stay_and_wrong_counts_are_warnings),
        EDS_TEST(the_later_of_two_sections_or_keys_wins),
        EDS_TEST(what_can_be_inferred_is_a_warning),
        EDS_TEST(a_type_may_go_by_its_name),
        EDS_TEST(sub_indices_are_decimal_if_the_count_says_so),
        EDS_TEST(a_fatal_flaw_names_line_and_cause),
        EDS_TEST(a_misspelt_key_is_a_warning),
        EDS_TEST(a_report_holds_no_control_character),
        EDS_TEST(size_is_bounded_before_and_after_expansion),
        EDS_TEST(wrong_arguments_are_told_apart),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
