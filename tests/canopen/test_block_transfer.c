/* SDO block transfer. */
#include "bus.h"

#include <string.h>

/* CRC-16/XMODEM, a byte at a time. Its check value is 31C3h. */
static uint16_t crc_of(const uint8_t *bytes, size_t size)
{
    unsigned crc = 0;
    while (size-- > 0) {
        unsigned x = (crc >> 8 ^ *bytes++) & 0xFF;
        x ^= x >> 4;
        crc = (crc << 8 ^ x << 12 ^ x << 5 ^ x) & 0xFFFF;
    }
    return (uint16_t)crc;
}

static void request(bus *b, unsigned command, const uint8_t *bytes, size_t size)
{
    iop_can_frame frame = {0x601, {(uint8_t)command}, 8};
    memcpy(frame.data + 1, bytes, size);
    b->frame_count = 0;
    assert_true(iop_canopen_receive(b->node, &frame));
}

static void fill(uint8_t *bytes, size_t size)
{
    for (size_t at = 0; at < size; at++) {
        bytes[at] = (uint8_t)(at * 7 + at / 251);
    }
}

static void an_upload_ends_with_its_padding_and_crc(void **state)
{
    (void)state;
    bus *b = bus_start(bus_new());
    strcpy(b->values.text, "123456789");
    assert_answer(b, "601#A40320007F000000", "581#C603200009000000");
    assert_answer(b, "601#A300000000000000", "581#0131323334353637 581#8238390000000000");
    assert_answer(b, "601#A2027F0000000000", "581#D5C3310000000000");
    assert_answer(b, "601#A100000000000000", "");
    pass_ms(b, 2000);
    assert_heard(b, "");
}

static void a_download_is_written_only_with_the_right_crc(void **state)
{
    (void)state;
    static const char *const start =
        "601#C603200009000000 601#0131323334353637 601#8238390000000000";
    bus *b = bus_start(bus_new());
    assert_answer(b, start, "581#A40320007F000000 581#A2027F0000000000");
    assert_answer(b, "601#D5C3300000000000", "581#8003200004000405");
    assert_string_equal(b->values.text, "");
    say(b, start);
    (void)heard(b);
    assert_answer(b, "601#D5C3310000000000", "581#A100000000000000");
    assert_string_equal(b->values.text, "123456789");
}

/* The client acknowledges less than it got, by turns, and keeps changing the size of a block. */
static void an_upload_survives_lost_segments(void **state)
{
    (void)state;
    static const uint8_t sizes[] = {127, 1, 5, 127, 30};
    static uint8_t got[2007];
    bus *b = bus_start(bus_new());
    fill(b->values.large, 2000);
    assert_answer(b, "601#A40520007F000000", "581#C6052000D0070000");
    request(b, 0xA3, got, 0);
    size_t size = 0;
    for (size_t block = 0; size < 2000; block++) {
        const size_t left = (2000 - size + 6) / 7;
        const size_t count = left < sizes[block % 5] ? left : sizes[block % 5];
        assert_int_equal(b->frame_count, count);
        const size_t taken = block % 2 == 0 ? count / 2 : count;
        for (size_t n = 0; n < taken; n++, size += 7) {
            assert_int_equal(b->frames[n].data[0], (n + 1) | (n + 1 == left ? 0x80 : 0));
            memcpy(got + size, b->frames[n].data + 1, 7);
        }
        request(b, 0xA2, (const uint8_t[]){(uint8_t)taken, sizes[(block + 1) % 5]}, 2);
    }
    const uint16_t crc = crc_of(b->values.large, 2000);
    const uint8_t end[8] = {0xC1 | 2 << 2, (uint8_t)crc, (uint8_t)(crc >> 8)};
    assert_memory_equal(b->frames[0].data, end, 8);
    assert_memory_equal(got, b->values.large, 2000);
}

static void a_download_survives_lost_segments_and_fills_its_buffer(void **state)
{
    (void)state;
    static uint8_t value[2002];
    fill(value, 2000);
    bus *b = bus_new();
    b->config.download_size = 2000;
    bus_start(b);
    assert_answer(b, "601#C6052000D0070000", "581#A40520007F000000");
    for (size_t size = 0, block = 0; size < 2000; block++) {
        const size_t left = (2000 - size + 6) / 7;
        const size_t count = left < 127 ? left : 127;
        const size_t lost = block < 2 ? 1 + 39 * block : 0;
        for (size_t n = 1; n <= count; n++) {
            if (n != lost) {
                request(b, (unsigned)n | (n == left ? 0x80 : 0), value + size + 7 * (n - 1), 7);
                assert_int_equal(b->frame_count, n == count);
            }
        }
        const size_t taken = lost != 0 ? lost - 1 : count;
        assert_memory_equal(b->frames[0].data, ((const uint8_t[]){0xA2, (uint8_t)taken, 127}), 3);
        size += 7 * taken;
    }
    const uint16_t crc = crc_of(value, 2000);
    request(b, 0xC1 | 2 << 2, (const uint8_t[]){(uint8_t)crc, (uint8_t)(crc >> 8)}, 2);
    assert_heard(b, "581#A100000000000000");
    assert_memory_equal(b->values.large, value, 2000);
}

static void a_value_within_the_threshold_is_uploaded_plainly(void **state)
{
    (void)state;
    bus *b = bus_start(bus_new());
    assert_answer(b, "601#A40220007F040000", "581#4302200007000000");
    assert_answer(b, "601#A40220007F030000", "581#C602200004000000");
    assert_answer(b, "601#A40420007F2A0000", "581#410420002A000000");
}

static void a_client_that_breaks_the_protocol_gets_its_code(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"601#A404200000000000", "581#8004200002000405"},
        {"601#A404200080000000", "581#8004200002000405"},
        {"601#A404200002000000 601#A300000000000000 601#A2037F0000000000", "581#8004200003000405"},
        {"601#A404200002000000 601#A300000000000000 601#A202000000000000", "581#8004200002000405"},
        {"601#A404200002000000 601#A2007F0000000000", "581#8004200001000405"},
        {"601#C003200000000000 601#0000000000000000", "581#8003200003000405"},
        {"601#C203200003000000 601#0100000000000000", "581#8003200012000706"},
        {"601#C203200003000000 601#8141424344000000 601#CD00000000000000", "581#8003200012000706"},
        {"601#C203200003000000 601#8141420000000000 601#D500000000000000", "581#8003200013000706"},
        {"601#C100000000000000", "581#8000000001000405"},
    };
    for (size_t n = 0; n < COUNT(cases); n++) {
        bus *b = bus_start(bus_new());
        say(b, cases[n][0]);
        const char *frames = heard(b);
        assert_string_equal(frames + strlen(frames) - 20, cases[n][1]);
        assert_int_equal(get(b, 0x2002, 0), 7);
    }
}

static void a_block_ends_with_an_abort_or_a_time_out(void **state)
{
    (void)state;
    bus *b = bus_start(bus_new());
    assert_answer(b, "601#C003200000000000 601#8003200000000008", "581#A40320007F000000");
    assert_answer(b, "601#C003200000000000 601#0100000000000000", "581#A40320007F000000");
    pass_ms(b, 1000);
    assert_heard(b, "581#8003200000000405");
}

static void without_the_option_a_block_is_an_unknown_command(void **state)
{
    (void)state;
    bus *b = bus_new();
    b->config.block_transfer = NULL;
    bus_start(b);
    assert_answer(b, "601#A40420007F000000", "581#8004200001000405");
    assert_answer(b, "601#C60420002A000000", "581#8004200001000405");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        BUS_TEST(an_upload_ends_with_its_padding_and_crc),
        BUS_TEST(a_download_is_written_only_with_the_right_crc),
        BUS_TEST(an_upload_survives_lost_segments),
        BUS_TEST(a_download_survives_lost_segments_and_fills_its_buffer),
        BUS_TEST(a_value_within_the_threshold_is_uploaded_plainly),
        BUS_TEST(a_client_that_breaks_the_protocol_gets_its_code),
        BUS_TEST(a_block_ends_with_an_abort_or_a_time_out),
        BUS_TEST(without_the_option_a_block_is_an_unknown_command),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
