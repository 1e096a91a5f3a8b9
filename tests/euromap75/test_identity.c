/* The name plate of v1.1, which either version of the amplifier may carry. */
#include "bench.h"

#include <string.h>

static void assert_bytes(uint16_t index, uint8_t sub, const char *expected)
{
    char bytes[32] = {0};
    size_t size = 0;
    assert_int_equal(iop_read(bench.device, index, sub, 0, bytes, sizeof bytes - 1, &size), 0);
    assert_int_equal(size, strlen(expected));
    assert_string_equal(bytes, expected);
}

static void start_with_identity(void)
{
    bench.config.identity = &bench.identity;
    start(1);
}

static iop_status verdict(void)
{
    static uint8_t memory[IOP_DEVICE_SIZE(IOP_IDENTITY_SIZE)];
    const iop_config config = {sizeof config, .identity = &bench.identity};
    iop_device *device = NULL;
    iop_culprit culprit;
    const iop_status result =
        iop_device_init(memory, sizeof memory, &config, NULL, &device, &culprit);
    assert_ptr_equal(culprit.structure, result == IOP_OK ? NULL : &bench.identity);
    return result;
}

static void each_object_shows_its_configured_bytes(void **state)
{
    (void)state;
    bench.identity.device_name = "Meßverstärker 8 ch";
    start_with_identity();
    assert_bytes(0x6E01, 0, "Maker");
    assert_bytes(0x6E02, 0, "Amplifier");
    assert_bytes(0x6E03, 0, "S-0042");
    assert_bytes(0x6E04, 0, "2024-02-29");
    assert_bytes(0x6E08, 0, "Meßverstärker 8 ch");
    assert_bytes(0x6E09, 0, "1.4");
    assert_bytes(0x6E0A, 0, "2.0.1");
    assert_bytes(0x6E40, 3, "\x02\x11\x22\x33\x44\x55");
}

static void optional_parts_may_be_left_out(void **state)
{
    (void)state;
    bench.identity.software_version = NULL;
    bench.identity.calibration_date = NULL;
    bench.identity.mac_address = NULL;
    start_with_identity();
    assert_bytes(0x6E04, 0, "          ");
    assert_int_equal(iop_read(bench.device, 0x6E0A, 0, 0, NULL, 0, NULL), 0x06020000);
    assert_int_equal(iop_read(bench.device, 0x6E40, 1, 0, NULL, 0, NULL), 0x06020000);
}

static void addresses_are_stored_parameters(void **state)
{
    (void)state;
    uint8_t image[256];
    size_t size = 0;
    start_with_identity();
    bus_write(bench.device, 0x6E40, 1, 0xC0A80107);
    bus_write(bench.device, 0x6E40, 2, 0xFFFF0000);
    assert_int_equal(iop_save(bench.device, 0, 0xFFFF, image, sizeof image, &size), IOP_OK);
    iop_restore_defaults(bench.device, 0, 0xFFFF);
    assert_int_equal(bus_read(bench.device, 0x6E40, 1), 0x0A000001);
    assert_int_equal(iop_load(bench.device, 0, 0xFFFF, image, size, NULL), IOP_OK);
    assert_int_equal(bus_read(bench.device, 0x6E40, 1), 0xC0A80107);
    assert_int_equal(bus_read(bench.device, 0x6E40, 2), 0xFFFF0000);
}

static void each_text_has_one_to_twenty_bytes_and_its_own_error(void **state)
{
    (void)state;
    const struct {
        const char **text;
        iop_status error;
    } fields[] = {
        {&bench.identity.manufacturer, IOP_ERROR_IDENTITY_MANUFACTURER},
        {&bench.identity.category, IOP_ERROR_IDENTITY_CATEGORY},
        {&bench.identity.serial_number, IOP_ERROR_IDENTITY_SERIAL_NUMBER},
        {&bench.identity.device_name, IOP_ERROR_IDENTITY_DEVICE_NAME},
        {&bench.identity.hardware_version, IOP_ERROR_IDENTITY_HARDWARE_VERSION},
        {&bench.identity.software_version, IOP_ERROR_IDENTITY_SOFTWARE_VERSION},
    };
    static const char *const wrong[] = {"", "123456789012345678901", "1234567890123456789ä",
                                        "\xE4"};
    for (size_t i = 0; i < COUNT(fields); i++) {
        for (size_t k = 0; k < COUNT(wrong); k++) {
            *fields[i].text = wrong[k];
            assert_int_equal(verdict(), fields[i].error);
        }
        *fields[i].text = NULL;
        assert_int_equal(verdict(), fields[i].error == IOP_ERROR_IDENTITY_SOFTWARE_VERSION
                                        ? IOP_OK
                                        : fields[i].error);
        *fields[i].text = "12345678901234567890";
        assert_int_equal(verdict(), IOP_OK);
    }
}

/* The edges of the table of well-formed sequences in RFC 3629. */
static void texts_are_well_formed_utf8(void **state)
{
    (void)state;
    static const char *const good[] = {"\x7F",         "\xC2\x80",         "\xDF\xBF",
                                       "\xE0\xA0\x80", "\xED\x9F\xBF",     "\xEE\x80\x80",
                                       "\xEF\xBF\xBF", "\xF0\x90\x80\x80", "\xF4\x8F\xBF\xBF"};
    static const char *const bad[] = {"\x80",
                                      "\xBF",
                                      "\xC1\xBF",
                                      "\xC2",
                                      "\xC2\x7F",
                                      "\xC2\xC0",
                                      "\xE0\x9F\xBF",
                                      "\xE2\x82",
                                      "\xED\xA0\x80",
                                      "\xED\xBF\xBF",
                                      "\xF0\x8F\xBF\xBF",
                                      "\xF4\x90\x80\x80",
                                      "\xF8\x90\x80\x80",
                                      "\xFF"};
    for (size_t i = 0; i < COUNT(good); i++) {
        bench.identity.category = good[i];
        assert_int_equal(verdict(), IOP_OK);
    }
    for (size_t i = 0; i < COUNT(bad); i++) {
        bench.identity.category = bad[i];
        assert_int_equal(verdict(), IOP_ERROR_IDENTITY_CATEGORY);
    }
}

static void the_date_is_a_day_of_the_calendar(void **state)
{
    (void)state;
    static const char *const good[] = {"2009-02-16", "2000-02-29", "2023-12-31", "2023-01-01"};
    static const char *const bad[] = {"",           "2009",        "2009-02",     "2009-2-16",
                                      "09-02-16",   "2009-02-16 ", "2009-02-161", "2009/02/16",
                                      "16.02.2009", "0000-01-01",  "2009-00-10",  "2009-13-01",
                                      "2009-01-00", "2009-04-31",  "2023-02-29",  "2100-02-29",
                                      "2024-02-30"};
    for (size_t i = 0; i < COUNT(good); i++) {
        bench.identity.calibration_date = good[i];
        assert_int_equal(verdict(), IOP_OK);
    }
    for (size_t i = 0; i < COUNT(bad); i++) {
        bench.identity.calibration_date = bad[i];
        assert_int_equal(verdict(), IOP_ERROR_IDENTITY_CALIBRATION_DATE);
    }
}

static void a_vendor_row_gives_the_documentation_an_index(void **state)
{
    (void)state;
    static const iop_object row = {0x2100, .type = IOP_DOMAIN, .access = IOP_READ, .size = 8,
                                   .data = "%PDF-1.4"};
    static const iop_object_table table = {sizeof table, .object_count = 1, .objects = &row};
    bench.config.object_support = iop_object_support;
    bench.config.objects = &table;
    start_with_identity();
    assert_bytes(0x2100, 0, "%PDF-1.4");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        BENCH_TEST(each_object_shows_its_configured_bytes),
        BENCH_TEST(optional_parts_may_be_left_out),
        BENCH_TEST(addresses_are_stored_parameters),
        BENCH_TEST(each_text_has_one_to_twenty_bytes_and_its_own_error),
        BENCH_TEST(texts_are_well_formed_utf8),
        BENCH_TEST(the_date_is_a_day_of_the_calendar),
        BENCH_TEST(a_vendor_row_gives_the_documentation_an_index),
    };
    return RUN_IN_BOTH_VERSIONS(tests);
}
