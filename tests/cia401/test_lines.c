/* The four widths of each digital object are views of one set of bits, at any number of lines. */
#include "module.h"

#include "support/random.h"

#include <string.h>

#define MOST_LINES 8160

typedef struct family {
    uint16_t by_1, by_8, by_16, by_32;
    bool initial;
} family;

static const family families[] = {
    {0x6030, 0x6002, 0x6102, 0x6122, false}, {0x6038, 0x6003, 0x6103, 0x6123, false},
    {0x6050, 0x6006, 0x6106, 0x6126, true},  {0x6060, 0x6007, 0x6107, 0x6127, false},
    {0x6070, 0x6008, 0x6108, 0x6128, false}, {0x6220, 0x6200, 0x6300, 0x6320, false},
    {0x6240, 0x6202, 0x6302, 0x6322, false}, {0x6250, 0x6206, 0x6306, 0x6326, true},
    {0x6260, 0x6207, 0x6307, 0x6327, false},
};
static const family input_states = {0x6020, 0x6000, 0x6100, 0x6120, false};
static const unsigned widths[] = {1, 8, 16, 32};
static const uint16_t line_counts[] = {1, 7, 8, 9, 20, 31, 33, 64, 129, 1025, 2041};

typedef struct entry {
    uint16_t index;
    uint8_t sub;
} entry;

/* The entry of this width that holds a line, from 0; sub-index 0 if v3.0 has none. */
static entry entry_of(const family *objects, unsigned width, unsigned line)
{
    if (width == 1) {
        return (entry){(uint16_t)(objects->by_1 + line / 128),
                       (uint8_t)(line < 1024 ? line % 128 + 1 : 0)};
    }
    const uint16_t indices[] = {objects->by_8, objects->by_16, objects->by_32};
    return (entry){indices[width / 16], (uint8_t)(line / width < 254 ? line / width + 1 : 0)};
}

static uint32_t bits_of(const bool *lines, unsigned first, unsigned width)
{
    uint32_t bits = 0;
    for (unsigned n = 0; n < width; n++) {
        bits |= (uint32_t)lines[first + n] << n;
    }
    return bits;
}

static void assert_views_show(const family *objects, const bool *lines, unsigned count)
{
    for (size_t i = 0; i < COUNT(widths); i++) {
        for (unsigned first = 0; first < count; first += widths[i]) {
            const entry at = entry_of(objects, widths[i], first);
            int64_t value = 0;
            if (at.sub == 0) {
                break;
            }
            assert_int_equal(iop_get_integer(io.device, at.index, at.sub, &value), 0);
            assert_int_equal(value, bits_of(lines, first, widths[i]));
            assert_int_equal(pack_one(at.index, at.sub, widths[i]), value);
        }
    }
}

static void write_at_random(const family *objects, bool *lines, unsigned count)
{
    const unsigned width = widths[random_between(0, 3)];
    const unsigned line = random_one_in(2) ? count - 1 : (unsigned)random_between(0, count - 1);
    const unsigned first = line - line % width;
    const entry at = entry_of(objects, width, first);
    const uint32_t value = random_bits() >> (32 - width);
    if (at.sub == 0) {
        return;
    }
    if (random_one_in(2)) {
        bus_write(io.device, at.index, at.sub, value);
    } else {
        unpack_one(at.index, at.sub, width, value);
    }
    for (unsigned n = 0; n < width && first + n < count; n++) {
        lines[first + n] = (value >> n & 1) != 0;
    }
}

static void views_agree_after_any_writes_and_unused_bits_stay_zero(void **state)
{
    (void)state;
    static bool lines[COUNT(families)][MOST_LINES];
    for (size_t size = 0; size < COUNT(line_counts); size++) {
        const uint16_t count = line_counts[size];
        random_seed(count);
        module_run((design){V30, .inputs = count, .outputs = count});
        memset(lines, 0, sizeof lines);
        for (size_t i = 0; i < COUNT(families); i++) {
            memset(lines[i], families[i].initial, count);
        }
        for (unsigned step = 0; step < 200; step++) {
            const size_t i = (size_t)random_between(0, COUNT(families) - 1);
            write_at_random(&families[i], lines[i], count);
            if (count < 200) {
                assert_views_show(&families[i], lines[i], count);
            }
        }
        cycle(0);
        for (size_t i = 0; i < COUNT(families); i++) {
            assert_views_show(&families[i], lines[i], count);
        }
        for (unsigned first = 0; first < count; first += 8) {
            assert_int_equal(io.levels[first / 8],
                             bits_of(lines[5], first, 8) ^ bits_of(lines[6], first, 8));
        }
    }
}

static void views_of_the_inputs_agree_with_the_pins(void **state)
{
    (void)state;
    static bool lines[MOST_LINES];
    for (size_t size = 0; size < COUNT(line_counts); size++) {
        const uint16_t count = line_counts[size];
        random_seed(count);
        module_run((design){V30, .inputs = count});
        memset(lines, 0, sizeof lines);
        for (unsigned first = 0; first < count; first += 8) {
            const uint8_t levels = (uint8_t)(random_bits() | 0x80);
            set_pins((uint16_t)(first / 8 + 1), levels);
            for (unsigned n = 0; n < 8 && first + n < count; n++) {
                lines[first + n] = (levels >> n & 1) != 0;
            }
        }
        assert_views_show(&input_states, lines, count);
    }
}

static void objects_end_with_the_lines_or_at_the_editions_limit(void **state)
{
    (void)state;
    int64_t value = 0;
    module_run((design){V30, .inputs = 129});
    assert_int_equal(get(0x6000, 0), 17);
    assert_int_equal(get(0x6100, 0), 9);
    assert_int_equal(get(0x6120, 0), 5);
    assert_int_equal(get(0x6020, 0), 128);
    assert_int_equal(get(0x6021, 0), 1);
    assert_int_equal(try_read(io.device, 0x6021, 2, &value), IOP_ABORT_NO_SUB_INDEX);
    assert_int_equal(try_read(io.device, 0x6022, 0, &value), IOP_ABORT_NO_OBJECT);
    for (edition each = V30; each <= V14; each++) {
        module_run((design){each, .inputs = 8128});
        assert_int_equal(get(0x6000, 0), each == V14 ? 255 : 254);
        assert_int_equal(get(0x6027, 0), 128);
        assert_int_equal(try_read(io.device, 0x6028, 0, &value), IOP_ABORT_NO_OBJECT);
    }
}

static void settings_of_the_last_line_are_saved(void **state)
{
    (void)state;
    module_run((design){V14, .inputs = MOST_LINES, .outputs = 12});
    put(0x6122, 255, 0x80000000);
    put(0x6250, 12, 0);
    put(0x6200, 1, 0xFF);
    save();
    module_run((design){V14, .inputs = MOST_LINES, .outputs = 12});
    load();
    assert_int_equal(get(0x6122, 255), 0x80000000);
    assert_int_equal(get(0x6306, 1), 0x07FF);
    assert_int_equal(get(0x6200, 1), 0);
}

static void lines_that_an_update_adds_take_their_defaults(void **state)
{
    (void)state;
    module_run((design){V30, .inputs = 4, .outputs = 12});
    put(0x6006, 1, 0x01);
    put(0x6250, 12, 0);
    save();
    module_run((design){V30, .inputs = 8, .outputs = 16});
    load();
    assert_int_equal(get(0x6006, 1), 0xF1);
    assert_int_equal(get(0x6306, 1), 0xF7FF);
    assert_int_equal(get(0x6308, 1), 0xFFFF);
    assert_int_equal(get(0x6302, 1), 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(views_agree_after_any_writes_and_unused_bits_stay_zero),
        RIG_TEST(views_of_the_inputs_agree_with_the_pins),
        RIG_TEST(objects_end_with_the_lines_or_at_the_editions_limit),
        RIG_TEST(settings_of_the_last_line_are_saved),
        RIG_TEST(lines_that_an_update_adds_take_their_defaults),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
