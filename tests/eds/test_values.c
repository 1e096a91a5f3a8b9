/* Values, limits and access as files spell them, and stored values of every type. */
#include "loaded.h"

#include <stdio.h>
#include <string.h>

typedef struct spelling {
    unsigned type;
    const char *text;
    const char *bytes;   /* as a master reads them */
    const char *warning; /* NULL if there is none */
} spelling;

static void check_spellings(const spelling *cases, size_t count)
{
    for (const spelling *each = cases; each < cases + count; each++) {
        char text[256];
        snprintf(text, sizeof text, "[2000]\nDataType=%u\nAccessType=rw\nDefaultValue=%s",
                 each->type, each->text);
        const loaded *file = try_bytes(text, strlen(text), (iop_eds_options){.node_id = 5});
        assert_string_equal(hex_of(file, 0x2000, 0), each->bytes);
        assert_int_equal(entry_of(file, 0x2000, 0).type, each->type);
        if (each->warning != NULL) {
            assert_reported(file, "4: DefaultValue '");
            assert_reported(file, each->warning);
        } else {
            assert_not_reported(file, "DefaultValue");
        }
    }
}

static void integers_come_in_any_base(void **state)
{
    (void)state;
    static const spelling cases[] = {
        {IOP_UNSIGNED8, "", "00", NULL},
        {IOP_UNSIGNED8, "17", "11", NULL},
        {IOP_UNSIGNED8, "017", "0F", NULL},
        {IOP_UNSIGNED8, "019", "13", NULL},
        {IOP_UNSIGNED8, "0X1f", "1F", NULL},
        {IOP_UNSIGNED8, "1Fh", "1F", NULL},
        {IOP_UNSIGNED8, "\"+3.00\"", "03", NULL},
        {IOP_BOOLEAN, "True", "01", NULL},
        {IOP_INTEGER16, "-0x8000", "0080", NULL},
        {IOP_INTEGER16, "0xFF38", "38FF", NULL},
        {IOP_INTEGER24, "-2", "FEFFFF", NULL},
        {IOP_INTEGER16, "65535", "FFFF", "wrong sign"},
        {IOP_UNSIGNED16, "-1", "FFFF", "wrong sign"},
        {IOP_UNSIGNED8, "256", "FF", "does not fit"},
        {IOP_INTEGER8, "-129", "80", "does not fit"},
        {IOP_UNSIGNED8, "0x0x", "00", "is no number"},
        {IOP_UNSIGNED8, "1 2", "00", "is no number"},
        {IOP_UNSIGNED8, "1.5", "00", "is no number"},
        {IOP_UNSIGNED32, "99999999999999999999", "00000000", "is no number"},
    };
    check_spellings(cases, COUNT(cases));
}

static void the_node_id_may_stand_on_either_side(void **state)
{
    (void)state;
    static const spelling cases[] = {
        {IOP_UNSIGNED32, "$NODEID+0x180", "85010000", NULL},
        {IOP_UNSIGNED32, "0x180+$NODEID", "85010000", NULL},
        {IOP_UNSIGNED32, "384 + $NodeId", "85010000", NULL},
        {IOP_UNSIGNED32, "0x80 + node-ID", "85000000", NULL},
        {IOP_UNSIGNED32, "$NODEID+0x180+0x80000000", "85010080", NULL},
        {IOP_UNSIGNED8, "$NODEID", "05", NULL},
        {IOP_UNSIGNED32, "$NODEID+", "00000000", "is no number"},
    };
    check_spellings(cases, COUNT(cases));
}

static void reals_come_as_decimals_or_bit_patterns(void **state)
{
    (void)state;
    static const spelling cases[] = {
        {IOP_REAL32, "1", "0000803F", NULL},
        {IOP_REAL32, "-2.5f", "000020C0", NULL},
        {IOP_REAL32, "0,15625", "0000203E", NULL},
        {IOP_REAL32, "1250.0E-2", "00004841", NULL},
        {IOP_REAL32, "0x3F800000", "0000803F", NULL},
        {IOP_REAL32, "0x10", "00008041", NULL},
        {IOP_REAL32, "3.40283e+38", "FFFF7F7F", NULL},
        {IOP_REAL32, "-1e39", "FFFF7FFF", "does not fit"},
        {IOP_REAL32, "nan", "00000000", "is no number"},
        {IOP_REAL32, "0x7FC00000", "00000000", "is no number"},
        {IOP_REAL64, "0.1", "9A9999999999B93F", NULL},
    };
    check_spellings(cases, COUNT(cases));
}

static void every_type_of_cia_301_is_stored(void **state)
{
    (void)state;
    static const spelling cases[] = {
        {IOP_UNSIGNED24, "0x010203", "030201", NULL},
        {IOP_INTEGER40, "-2", "FEFFFFFFFF", NULL},
        {IOP_INTEGER48, "0x800000000000", "000000000080", NULL},
        {IOP_INTEGER56, "1", "01000000000000", NULL},
        {IOP_INTEGER64, "-9223372036854775808", "0000000000000080", NULL},
        {IOP_UNSIGNED40, "0x0102030405", "0504030201", NULL},
        {IOP_UNSIGNED48, "", "000000000000", NULL},
        {IOP_UNSIGNED56, "256", "00010000000000", NULL},
        {IOP_UNSIGNED64, "18446744073709551615", "FFFFFFFFFFFFFFFF", NULL},
        {IOP_TIME_OF_DAY, "1000", "E80300000000", NULL},
        {IOP_TIME_DIFFERENCE, "0", "000000000000", NULL},
        {IOP_VISIBLE_STRING, "0x1;#", "3078313B23", NULL},
        {IOP_UNICODE_STRING, "a€😀", "6100AC203DD800DE", NULL},
        {IOP_OCTET_STRING, "01a1 05", "01A105", NULL},
        {IOP_DOMAIN, "0xCAFE", "CAFE", NULL},
        {IOP_DOMAIN, "ABC", "", "is not pairs"},
    };
    check_spellings(cases, COUNT(cases));
}

static void limits_of_a_signed_type_are_decimal_or_twos_complement(void **state)
{
    (void)state;
    const loaded *file = load(VAR(2000, 3, rw, "LowLimit=-200\nHighLimit=-2\nDefaultValue=-3")
                                  VAR(2001, 3, rw, "LowLimit=0xFF38\nHighLimit=0xFFFE"));
    for (uint16_t index = 0x2000; index <= 0x2001; index++) {
        assert_int_equal(bus_read(file->device, index, 0), index == 0x2000 ? -3 : -2);
        assert_int_equal(try_write(file->device, index, 0, -201), IOP_ABORT_TOO_LOW);
        assert_int_equal(try_write(file->device, index, 0, -1), IOP_ABORT_TOO_HIGH);
        bus_write(file->device, index, 0, -200);
    }
    assert_not_reported(file, "Limit");
}

static void limits_hold_for_reals_and_wide_numbers(void **state)
{
    (void)state;
    const loaded *file =
        load(VAR(2000, 8, rw, "LowLimit=-1.5") VAR(2001, 0x15, rw, "HighLimit=-1"));
    assert_int_equal(iop_set_real(file->device, 0x2000, 0, -1.6F), IOP_ABORT_TOO_LOW);
    assert_int_equal(iop_set_real(file->device, 0x2000, 0, 1e30F), IOP_ABORT_NONE);
    assert_int_equal(iop_write(file->device, 0x2001, 0, "\0\0\0\0\1\0\0\0", 8), IOP_ABORT_TOO_HIGH);
    assert_int_equal(iop_write(file->device, 0x2001, 0, "\0\0\0\0\1\0\0\x80", 8), IOP_ABORT_NONE);
    assert_int_equal(iop_write(file->device, 0x2001, 0, "\0\0\0\x80", 4), IOP_ABORT_TOO_SHORT);
    assert_string_equal(hex_of(file, 0x2001, 0), "0000000001000080");
}

static void flawed_limits_do_not_lock_an_entry(void **state)
{
    (void)state;
    const loaded *file = load(VAR(2000, 5, rw, "LowLimit=10\nHighLimit=20\nDefaultValue=0")
                                  VAR(2001, 5, rw, "LowLimit=9\nHighLimit=3")
                                      VAR(2002, 5, rw, "LowLimit=0\nHighLimit=0")
                                          VAR(2003, 5, rw, "LowLimit=1\nHighLimit=0xFFFF"));
    assert_reported(file, "1: the value of 2000:00 is outside its limits");
    assert_int_equal(bus_read(file->device, 0x2000, 0), 0);
    assert_int_equal(try_write(file->device, 0x2000, 0, 9), IOP_ABORT_TOO_LOW);
    assert_int_equal(try_write(file->device, 0x2000, 0, 21), IOP_ABORT_TOO_HIGH);
    assert_reported(file, "11: HighLimit '3' is below LowLimit");
    for (uint16_t index = 0x2001; index <= 0x2003; index++) {
        bus_write(file->device, index, 0, 255);
    }
    assert_int_equal(try_write(file->device, 0x2003, 0, 0), IOP_ABORT_TOO_LOW);
}

static void access_is_the_files(void **state)
{
    (void)state;
    const loaded *file = load(VAR(2000, 5, const, "") VAR(2001, 5, ro, "") VAR(2002, 5, wo, "")
                                  VAR(2003, 5, rww, "") VAR(2004, 5, rw, "PDOMapping=0x1"));
    int64_t unused = 0;
    assert_int_equal(try_write(file->device, 0x2000, 0, 1), IOP_ABORT_READ_ONLY);
    assert_int_equal(try_write(file->device, 0x2001, 0, 1), IOP_ABORT_READ_ONLY);
    assert_int_equal(try_read(file->device, 0x2002, 0, &unused), IOP_ABORT_WRITE_ONLY);
    bus_write(file->device, 0x2002, 0, 1);
    assert_int_equal(entry_of(file, 0x2003, 0).access & (IOP_MAPPABLE | IOP_STORED), IOP_MAPPABLE);
    assert_int_equal(entry_of(file, 0x2004, 0).access & (IOP_MAPPABLE | IOP_STORED),
                     IOP_MAPPABLE | IOP_STORED);
}

static void stored_values_are_saved_and_restored(void **state)
{
    (void)state;
    const loaded *file = load(VAR(2000, 9, rw, "DefaultValue=ab") VAR(
        2001, 0xF, rw, "DefaultValue=01") VAR(2002, 0x1B, rw, "DefaultValue=7"));
    uint8_t image[128];
    size_t size = 0;
    assert_int_equal(iop_write(file->device, 0x2000, 0, "longer", 6), IOP_ABORT_NONE);
    assert_int_equal(iop_write(file->device, 0x2001, 0, "", 0), IOP_ABORT_NONE);
    assert_int_equal(iop_write(file->device, 0x2002, 0, "12345678", 8), IOP_ABORT_NONE);
    assert_int_equal(iop_save(file->device, 0, 0xFFFF, image, sizeof image, &size), IOP_OK);
    assert_int_equal(iop_check_write(file->device, 0x2000, 0, image, sizeof image), IOP_ABORT_NONE);
    assert_string_equal(hex_of(file, 0x2000, 0), "6C6F6E676572");

    iop_restore_defaults(file->device, 0, 0xFFFF);
    assert_string_equal(hex_of(file, 0x2000, 0), "6162");
    assert_string_equal(hex_of(file, 0x2001, 0), "01");
    assert_string_equal(hex_of(file, 0x2002, 0), "0700000000000000");

    assert_int_equal(iop_load(file->device, 0, 0xFFFF, image, size, NULL), IOP_OK);
    assert_string_equal(hex_of(file, 0x2000, 0), "6C6F6E676572");
    assert_string_equal(hex_of(file, 0x2001, 0), "");
    assert_string_equal(hex_of(file, 0x2002, 0), "3132333435363738");
}

static void like_neighbours_keep_their_own_defaults(void **state)
{
    (void)state;
    const loaded *file =
        load(ARRAY(2000, 3, 0x10, rw, "DefaultValue=1") "[2000Value]\n2=-2\n" ARRAY(
            2001, 3, 6, const, "DefaultValue=1") "[2001Value]\n2=2\n");
    for (uint8_t sub = 1; sub <= 3; sub++) {
        assert_int_equal(bus_read(file->device, 0x2000, sub), sub == 2 ? -2 : 1);
        assert_int_equal(entry_of(file, 0x2000, sub).initial, sub == 2 ? -2 : 1);
        assert_int_equal(bus_read(file->device, 0x2001, sub), sub == 2 ? 2 : 1);
        assert_int_equal(entry_of(file, 0x2001, sub).initial, sub == 2 ? 2 : 1);
    }
}

static void each_of_many_entries_keeps_its_own_value(void **state)
{
    (void)state;
    static char text[100 * 64];
    char *end = text;
    for (unsigned index = 0x2000; index < 0x2064; index++) {
        end += sprintf(end, "[%X]\nDataType=7\nAccessType=rw\nCompactSubObj=255\n", index);
    }
    const loaded *file = load(text);
    iop_entry entry = {.struct_size = sizeof entry};
    unsigned count = 0;
    for (; iop_next_entry(file->device, &entry); count++) {
        assert_int_equal(try_write(file->device, entry.index, entry.sub, count) == 0,
                         entry.sub != 0);
    }
    assert_int_equal(count, 100 * 256);
    for (count = 0; count < 100 * 256; count++) {
        assert_int_equal(bus_read(file->device, (uint16_t)(0x2000 + count / 256), (uint8_t)count),
                         count % 256 != 0 ? count : 255);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        EDS_TEST(integers_come_in_any_base),
        EDS_TEST(the_node_id_may_stand_on_either_side),
        EDS_TEST(reals_come_as_decimals_or_bit_patterns),
        EDS_TEST(every_type_of_cia_301_is_stored),
        EDS_TEST(limits_of_a_signed_type_are_decimal_or_twos_complement),
        EDS_TEST(limits_hold_for_reals_and_wide_numbers),
        EDS_TEST(flawed_limits_do_not_lock_an_entry),
        EDS_TEST(access_is_the_files),
        EDS_TEST(stored_values_are_saved_and_restored),
        EDS_TEST(like_neighbours_keep_their_own_defaults),
        EDS_TEST(each_of_many_entries_keeps_its_own_value),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
