/* The parameter image byte by byte, against images made from docs/parameters.md. */
#include "fixture.h"
#include "support/random.h"

#include <string.h>

enum {
    EUROMAP75 = 75,
    VENDORS = 0x80
};

typedef struct image {
    uint8_t bytes[1024];
    size_t size;
} image;

/* Most significant bit first, with the polynomial as IEEE 802.3 prints it. */
static uint32_t crc32(const uint8_t *bytes, size_t size)
{
    uint32_t remainder = UINT32_MAX;
    for (size_t bit = 0; bit < 8 * size; bit++) {
        const uint32_t next = (uint32_t)bytes[bit / 8] >> bit % 8 & 1U;
        remainder = remainder << 1 ^ ((remainder >> 31 ^ next) != 0 ? 0x04C11DB7U : 0);
    }
    uint32_t mirrored = 0;
    for (unsigned bit = 0; bit < 32; bit++) {
        mirrored |= (remainder >> bit & 1U) << (31 - bit);
    }
    return ~mirrored;
}

static void put(image *self, uint64_t number, size_t size)
{
    for (size_t i = 0; i < size; i++) {
        self->bytes[self->size++] = (uint8_t)(number >> 8 * i);
    }
}

static image sealed(uint16_t version, uint16_t profile, const uint8_t *runs, size_t size)
{
    image self = {"IOPS", 4};
    put(&self, version, 2);
    put(&self, profile, 2);
    put(&self, 12 + size + 4, 4);
    for (size_t i = 0; i < size; i++) {
        put(&self, runs[i], 1);
    }
    put(&self, crc32(self.bytes, self.size), 4);
    return self;
}

/* The image ends where its memory does, so that a sanitizer sees any excess. */
static iop_status load(iop_device *device, const image *from, iop_load_report *report)
{
    static uint8_t memory[sizeof from->bytes];
    const void *bytes = memcpy(memory + sizeof memory - from->size, from->bytes, from->size);
    return iop_load(device, 0, 0xFFFF, bytes, from->size, report);
}

static void the_models_crc_has_the_published_check_value(void **state)
{
    (void)state;
    assert_int_equal(crc32((const uint8_t *)"123456789", 9), 0xCBF43926);
}

static const iop_object rows[] = {
    {0x2000, 1, 2, IOP_UNSIGNED16, RW | STORE, IN(words[0]), .initial = 0x1234},
    {0x2000, 3, .type = IOP_UNSIGNED16, .access = RW | STORE, IN(u16), .initial = 5},
    {0x2000, 4, .type = IOP_INTEGER24, .access = RW | STORE, IN(i24), .initial = -2},
    {0x2000, 6, .type = IOP_INTEGER24, .access = RW | STORE, IN(i32), .initial = 6},
    {0x2001, .type = IOP_VISIBLE_STRING, .access = RW | STORE, IN(text), .data = "ab"},
};

/* clang-format off */
static const uint8_t runs[] = {
    /* index    sub count type      values */
    0x10, 0x61, 1,  2, 0x05,           0x4C, 0x4C,
    0x31, 0x61, 1,  2, 0x07,           0, 0, 0x22, 0,  0, 0, 0x22, 0,
    0x32, 0x61, 1,  2, 0x05,           2, 2,
    0xE3, 0x61, 1,  2, 0x05,           1, 1,
    0x00, 0x20, 1,  3, VENDORS | 0x06, 0x34, 0x12,  0x34, 0x12,  5, 0,
    0x00, 0x20, 4,  1, VENDORS | 0x10, 0xFE, 0xFF, 0xFF,
    0x00, 0x20, 6,  1, VENDORS | 0x10, 6, 0, 0,
    0x01, 0x20, 0,  1, VENDORS | 0x09, 2, 0, 0, 0,  'a', 'b',
};
/* clang-format on */

/* With values that neither the image nor the defaults have. */
static iop_device *start_changed(void)
{
    iop_device *device = start(SETUP(rows));
    bus_write(device, 0x6132, 1, 7);
    bus_write(device, 0x2000, 1, 7);
    return device;
}

static void a_saved_image_is_the_documented_one(void **state)
{
    (void)state;
    setup *self = SETUP(rows);
    self->amplifier.channel_count = 2;
    const image expected = sealed(1, EUROMAP75, runs, sizeof runs);
    image actual;
    assert_int_equal(
        iop_save(start(self), 0, 0x61FF, actual.bytes, sizeof actual.bytes, &actual.size), IOP_OK);
    assert_int_equal(actual.size, expected.size);
    assert_memory_equal(actual.bytes, expected.bytes, expected.size);
}

static void an_object_of_256_values_takes_two_runs(void **state)
{
    (void)state;
    static const iop_object full[] = {
        {0x2000, 0, .type = IOP_UNSIGNED8, .access = RW | STORE, IN(u8)},
        {0x2000, 1, IOP_PER_CHANNEL, IOP_UNSIGNED8, RW | STORE, IN(domain[0]), .initial = 9}};
    setup *self = SETUP(full);
    self->table.channel_count = 255;
    iop_device *device = start(self);
    image actual;
    iop_load_report report = {.struct_size = sizeof report};
    assert_int_equal(iop_save(device, 0, 0x2000, actual.bytes, sizeof actual.bytes, &actual.size),
                     IOP_OK);
    assert_memory_equal(actual.bytes + 12, "\x00\x20\x00\xFF\x85", 5);
    assert_memory_equal(actual.bytes + 12 + 5 + 255, "\x00\x20\xFF\x01\x85\x09", 6);
    assert_int_equal(load(device, &actual, &report), IOP_OK);
    assert_int_equal(report.loaded, 256);
}

static void unknown_and_refused_values_are_skipped_and_reported(void **state)
{
    (void)state;
    /* clang-format off */
    static const uint8_t mixed[] = {
        0x32, 0x61, 1, 2, 0x05,           10, 3,                  /* too high, then good */
        0x32, 0x61, 0, 1, 0x05,           1,                      /* sub-index 0 */
        0x32, 0x61, 3, 1, 0x06,           3, 0,                   /* not the block's type */
        0x32, 0x61, 4, 1, 0x0F,           1, 0, 0, 0, 3,          /* no number */
        0x62, 0x61, 1, 1, 0x06,           8, 0,                   /* not stored */
        0x00, 0x50, 0, 1, 0x15,           1, 2, 3, 4, 5, 6, 7, 8, /* no such object */
        0x00, 0x20, 2, 1, 0x06,           1, 0,                   /* not the profile's */
        0x00, 0x20, 4, 1, VENDORS | 0x02, 0xFD,                   /* good, once converted */
    };
    /* clang-format on */
    iop_device *device = start_changed();
    const image odd = sealed(1, EUROMAP75, mixed, sizeof mixed);
    iop_load_report report = {.struct_size = sizeof report};
    assert_int_equal(load(device, &odd, &report), IOP_OK);
    assert_true(report.loaded == 2 && report.skipped == 7);
    assert_true(report.index == 0x6132 && report.sub == 1);
    assert_int_equal(bus_read(device, 0x6132, 1), DEFAULT_DIGITS);
    assert_int_equal(bus_read(device, 0x6132, 2), 3);
    assert_int_equal(bus_read(device, 0x2000, 4), -3);
}

static void check_refused(const image *bad, iop_status expected)
{
    iop_device *device = start_changed();
    const uint64_t before = fingerprint(device);
    assert_int_equal(load(device, bad, NULL), expected);
    assert_int_equal(fingerprint(device), before);
}

static void a_malformed_image_is_refused_despite_its_checksum(void **state)
{
    (void)state;
    static const struct {
        uint8_t size;
        uint8_t bytes[15];
    } tails[] = {
        {4, {0x32, 0x61, 1, 1}},
        {5, {0x32, 0x61, 1, 0, 0x05}},
        {6, {0x32, 0x61, 1, 2, 0x05, 1}},
        {7, {0x32, 0x61, 255, 2, 0x05, 1, 1}},
        {6, {0x32, 0x61, 1, 1, 0x06, 1}},
        {9, {0x32, 0x61, 1, 1, 0x00, 0, 0, 0, 0}},
        {9, {0x32, 0x61, 1, 1, 0x0B, 0, 0, 0, 0}},
        {9, {0x32, 0x61, 1, 1, 0xFF, 0, 0, 0, 0}},
        {8, {0x01, 0x20, 0, 1, 0x89, 0, 0, 0}},
        {10, {0x01, 0x20, 0, 1, 0x89, 2, 0, 0, 0, 'a'}},
        {10, {0x01, 0x20, 0, 1, 0x89, 0xFF, 0xFF, 0xFF, 0xFF, 'a'}},
    };
    for (size_t i = 0; i < COUNT(tails); i++) {
        uint8_t body[sizeof runs + sizeof tails[i].bytes];
        memcpy(body, runs, sizeof runs);
        memcpy(body + sizeof runs, tails[i].bytes, tails[i].size);
        const image bad = sealed(1, EUROMAP75, body, sizeof runs + tails[i].size);
        check_refused(&bad, IOP_ERROR_IMAGE_DAMAGED);
    }
}

static void a_wrong_mark_or_length_is_refused_despite_its_checksum(void **state)
{
    (void)state;
    image bad = sealed(1, EUROMAP75, NULL, 0);
    assert_int_equal(load(start_changed(), &bad, NULL), IOP_OK);
    bad.bytes[3] = 'X';
    bad.size = 12;
    put(&bad, crc32(bad.bytes, 12), 4);
    check_refused(&bad, IOP_ERROR_IMAGE_DAMAGED);
    for (uint8_t length = 0; length < 16; length++) {
        bad = sealed(1, EUROMAP75, NULL, 0);
        bad.bytes[8] = length;
        check_refused(&bad, IOP_ERROR_IMAGE_DAMAGED);
    }
}

static void a_later_format_or_another_profile_is_refused(void **state)
{
    (void)state;
    const image later = sealed(2, EUROMAP75, (const uint8_t *)"new", 3);
    const image foreign = sealed(1, 404, runs, sizeof runs);
    check_refused(&later, IOP_ERROR_IMAGE_VERSION);
    check_refused(&foreign, IOP_ERROR_IMAGE_FOREIGN);
}

static void a_device_without_blocks_is_foreign_to_none(void **state)
{
    (void)state;
    const image plain = sealed(1, 0, runs, sizeof runs);
    assert_int_equal(load(start_changed(), &plain, NULL), IOP_OK);

    const image foreign = sealed(1, 404, runs, sizeof runs);
    setup *self = SETUP(rows);
    self->config.amplifier = NULL;
    self->config.alarms = NULL;
    assert_int_equal(load(start(self), &foreign, NULL), IOP_OK);
}

static void random_changes_under_a_good_checksum_load_or_change_nothing(void **state)
{
    (void)state;
    iop_device *device = start_changed();
    unsigned refusals = 0;
    random_seed(4);
    for (int trial = 0; trial < 1000; trial++) {
        uint8_t body[sizeof runs];
        memcpy(body, runs, sizeof runs);
        for (int64_t n = random_between(1, 4); n > 0; n--) {
            body[random_bits() % sizeof body] ^= (uint8_t)(1U << random_between(0, 7));
        }
        const image changed = sealed(1, EUROMAP75, body, sizeof body);
        const uint64_t before = fingerprint(device);
        if (load(device, &changed, NULL) != IOP_OK) {
            assert_int_equal(fingerprint(device), before);
            refusals++;
        }
        assert_in_range(bus_read(device, 0x6132, 1), 0, 9);
        assert_in_range(bus_read(device, 0x61E3, 2), 1, 2);
    }
    assert_in_range(refusals, 100, 900);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(the_models_crc_has_the_published_check_value),
        RIG_TEST(a_saved_image_is_the_documented_one),
        RIG_TEST(an_object_of_256_values_takes_two_runs),
        RIG_TEST(unknown_and_refused_values_are_skipped_and_reported),
        RIG_TEST(a_malformed_image_is_refused_despite_its_checksum),
        RIG_TEST(a_wrong_mark_or_length_is_refused_despite_its_checksum),
        RIG_TEST(a_later_format_or_another_profile_is_refused),
        RIG_TEST(a_device_without_blocks_is_foreign_to_none),
        RIG_TEST(random_changes_under_a_good_checksum_load_or_change_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
