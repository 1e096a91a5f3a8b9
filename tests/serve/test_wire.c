/* The wire formats. The expected texts are those that python-can and can-utils write and read. */
#include "support/random.h"
#include "support/rig.h"
#include "wire/protocol.h"

#include <string.h>

#ifdef __linux__
#include <linux/can.h>
#include <linux/can/error.h>
#endif

/* The meaning of the last message in the text. */
static request hear(const protocol *spoken, peer_mode mode, const char *text)
{
    message_buffer buffer = {0};
    request meaning = {.mode = mode};
    bool is_complete = false;
    for (; *text != '\0'; text++) {
        is_complete = protocol_take(spoken, &buffer, meaning.mode, *text, &meaning);
    }
    assert_true(is_complete);
    return meaning;
}

static void assert_sends(request meaning, const char *spelling)
{
    assert_int_equal(meaning.kind, REQUEST_SEND);
    assert_string_equal(frame_spelling(&meaning.frame).text, spelling);
}

static frame frame_of(const char *spelling)
{
    frame parsed;
    assert_true(frame_parse(spelling, &parsed));
    return parsed;
}

static void assert_written(const protocol *spoken, const char *spelling, const char *expected)
{
    const frame sent = frame_of(spelling);
    char message[LONGEST_MESSAGE + 1] = "";
    message[spoken->format(&sent, 23000042, message)] = '\0';
    assert_string_equal(message, expected);
}

static void a_frame_is_spelt_as_for_cansend(void **state)
{
    (void)state;
    const frame data = frame_of("60a#40.00.1f");
    assert_int_equal(data.id, 0x60A);
    assert_int_equal(data.length, 3);
    assert_memory_equal(data.data, "\x40\x00\x1F", 3);
    assert_string_equal(frame_spelling(&data).text, "60A#40001F");
    assert_true(frame_of("701#R").is_remote);
    assert_int_equal(frame_of("701#R8").length, 8);
    assert_true(frame_of("00000080#").is_extended);

    static const char *const bad[] = {"",
                                      "601",
                                      "61#00",
                                      "800#",
                                      "601#0",
                                      "601#0G",
                                      "601#.00",
                                      "601#00.",
                                      "701#R9",
                                      "701#R01",
                                      "701#RR",
                                      "601##00",
                                      "0601#00",
                                      "20000000#",
                                      "#",
                                      "-01#00",
                                      "601#000000000000000000"};
    for (size_t i = 0; i < COUNT(bad); i++) {
        assert_false(frame_parse(bad[i], &(frame){0}));
    }
}

static void slcan_carries_all_four_kinds_of_frame(void **state)
{
    (void)state;
    static const char *const pairs[][2] = {
        {"t60184000100000000000\r", "601#4000100000000000"},
        {"t0800\r", "080#"},
        {"r7011\r", "701#R1"},
        {"T1FFFFFFF2ABCD\r", "1FFFFFFF#ABCD"},
        {"R000000010\r", "00000001#R"},
    };
    for (size_t i = 0; i < COUNT(pairs); i++) {
        assert_sends(hear(&slcan_protocol, PEER_SENDS_AND_HEARS, pairs[i][0]), pairs[i][1]);
        assert_written(&slcan_protocol, pairs[i][1], pairs[i][0]);
    }
}

static void slcan_rings_the_bell_for_a_bad_line(void **state)
{
    (void)state;
    static const char *const bad[] = {"t\r",     "t080\r",    "t8000\r",  "t0801\r", "t080100FF\r",
                                      "t0809\r", "t0801G0\r", "r70110\r", "d0800\r", "T200000000\r",
                                      "SX\r",    "Z1\r",      "Open\r",   "\xFF\r"};
    for (size_t i = 0; i < COUNT(bad); i++) {
        const request meaning = hear(&slcan_protocol, PEER_SENDS_AND_HEARS, bad[i]);
        assert_int_equal(meaning.kind, REQUEST_NOTHING);
        assert_int_equal(meaning.mode, PEER_SENDS_AND_HEARS);
        assert_string_equal(meaning.reply, "\a");
    }
}

static void an_slcan_channel_opens_closes_and_listens(void **state)
{
    (void)state;
    const request opened = hear(&slcan_protocol, PEER_NEW, "C\rS6\r\rO\r");
    assert_true(peer_hears(opened.mode));
    assert_string_equal(opened.reply, "\r");
    assert_string_equal(hear(&slcan_protocol, PEER_NEW, "s031C\r").reply, "\r");
    assert_false(peer_hears(hear(&slcan_protocol, PEER_NEW, "V\r").mode));
    assert_false(peer_hears(hear(&slcan_protocol, PEER_NEW, "O\rC\r").mode));
    assert_true(peer_hears(hear(&slcan_protocol, PEER_NEW, "L\r").mode));
    assert_string_equal(hear(&slcan_protocol, PEER_NEW, "L\rt0800\r").reply, "\a");
    assert_string_equal(hear(&slcan_protocol, PEER_NEW, "C\rt0800\r").reply, "\a");
    assert_true(peer_hears(hear(&slcan_protocol, PEER_NEW, "t0800\r").mode));
    assert_sends(hear(&slcan_protocol, PEER_NEW, "O\r\nt0800\n"), "080#");
}

static void socketcand_hears_only_in_raw_mode(void **state)
{
    (void)state;
    assert_int_equal(hear(&socketcand_protocol, PEER_NEW, "< send 080 0 >").kind, REQUEST_NOTHING);
    assert_int_equal(hear(&socketcand_protocol, PEER_NEW, "< rawmode >").mode, PEER_NEW);
    assert_int_equal(hear(&socketcand_protocol, PEER_NEW, "< open >").mode, PEER_NEW);
    const request opened = hear(&socketcand_protocol, PEER_NEW, "< open can0 >");
    assert_string_equal(opened.reply, "< ok >");
    assert_false(peer_hears(opened.mode));
    const request raw = hear(&socketcand_protocol, opened.mode, "< rawmode >");
    assert_string_equal(raw.reply, "< ok >");
    assert_true(peer_hears(raw.mode) && raw.replies_alone);
    assert_false(peer_hears(hear(&socketcand_protocol, raw.mode, "< bcmmode >").mode));
    assert_string_equal(hear(&socketcand_protocol, raw.mode, "< echo >").reply, "< echo >");
    assert_string_equal(hear(&socketcand_protocol, raw.mode, "< isotpmode >").reply,
                        "< error unknown command >");
}

static void socketcand_takes_and_gives_frames(void **state)
{
    (void)state;
    static const char *const pairs[][2] = {
        {"< send 601 8 40 0 10 0 0 0 0 ff >", "601#40001000000000FF"},
        {"< send 080 0  >", "080#"},
        {"\r\n< send 0 2 1 0 >", "000#0100"},
        {"< send 00000123 1 A >", "00000123#0A"},
        {"< send 1234 0 >", "00001234#"},
        {"< sendrtr 701 1 >", "701#R1"},
        {"noise < se< send 080 0 >", "080#"},
    };
    for (size_t i = 0; i < COUNT(pairs); i++) {
        assert_sends(hear(&socketcand_protocol, PEER_SENDS, pairs[i][0]), pairs[i][1]);
    }
    assert_written(&socketcand_protocol, "123#11AA", " < frame 123 23.000042 11AA >");
    assert_written(&socketcand_protocol, "00000080#", " < frame 00000080 23.000042  >");
    assert_written(&socketcand_protocol, "701#R", "");
}

static void socketcand_drops_a_bad_frame_in_silence(void **state)
{
    (void)state;
    static const char *const bad[] = {"< send >",
                                      "< send 701 1  >",
                                      "< send 080 0 1 >",
                                      "< send 080 1 100 >",
                                      "< send 20000000 0 >",
                                      "< send 100000080 0 >",
                                      "< send 1 9 0 0 0 0 0 0 0 0 0 >"};
    for (size_t i = 0; i < COUNT(bad); i++) {
        const request meaning = hear(&socketcand_protocol, PEER_SENDS, bad[i]);
        assert_int_equal(meaning.kind, REQUEST_NOTHING);
        assert_null(meaning.reply);
    }
}

static void the_start_of_a_long_message_is_no_frame(void **state)
{
    (void)state;
    char text[300] = "< send 080 0";
    memset(text + strlen(text), ' ', 200);
    memcpy(text + strlen(text), "1 >", 4);
    assert_int_equal(hear(&socketcand_protocol, PEER_SENDS, text).kind, REQUEST_NOTHING);
}

static void a_can_socket_carries_the_kernels_struct(void **state)
{
    (void)state;
#ifdef __linux__
    struct can_frame record = {0x1234 | CAN_EFF_FLAG, .can_dlc = 2, .data = {0xAB, 0xCD}};
    assert_int_equal(socketcan_protocol.record_size, sizeof record);
    const request heard = socketcan_protocol.parse(PEER_SENDS, (char *)&record, sizeof record);
    assert_sends(heard, "00001234#ABCD");
    char message[LONGEST_MESSAGE];
    assert_int_equal(socketcan_protocol.format(&heard.frame, 0, message), sizeof record);
    assert_memory_equal(message, &record, sizeof record);

    static const struct {
        canid_t id;
        request_kind kind;
    } others[] = {{CAN_ERR_FLAG | CAN_ERR_BUSOFF, REQUEST_BUS_OFF},
                  {CAN_ERR_FLAG | CAN_ERR_RESTARTED, REQUEST_BUS_ON},
                  {CAN_ERR_FLAG | CAN_ERR_ACK, REQUEST_NOTHING},
                  {0x800, REQUEST_NOTHING}};
    for (size_t i = 0; i < COUNT(others); i++) {
        record.can_id = others[i].id;
        assert_int_equal(socketcan_protocol.parse(PEER_SENDS, (char *)&record, sizeof record).kind,
                         others[i].kind);
    }
    record.can_id = 0x701 | CAN_RTR_FLAG;
    assert_sends(socketcan_protocol.parse(PEER_SENDS, (char *)&record, sizeof record), "701#R2");
    record.can_dlc = 9;
    assert_int_equal(socketcan_protocol.parse(PEER_SENDS, (char *)&record, sizeof record).kind,
                     REQUEST_NOTHING);
#else
    skip();
#endif
}

static void a_packet_has_its_identifier_big_endian(void **state)
{
    (void)state;
    const frame sent = frame_of("00012345#0102");
    char packet[LONGEST_MESSAGE];
    assert_int_equal(pcap_protocol.format(&sent, 0x01020304 * INT64_C(1000000) + 258, packet), 32);
    assert_memory_equal(packet,
                        "\4\3\2\1\2\1\0\0\20\0\0\0\20\0\0\0"
                        "\x80\x01\x23\x45\2\0\0\0\1\2\0\0\0\0\0\0",
                        32);
}

static void damaged_text_gives_only_valid_frames(void **state)
{
    (void)state;
    static const char text[] = "t60184000100000000000\rR1FFFFFFF8\r< send 601 2 40 0 >";
    const protocol *const all[] = {&slcan_protocol, &socketcand_protocol};
    random_seed(5);
    for (size_t p = 0; p < COUNT(all); p++) {
        message_buffer buffer = {0};
        unsigned frames = 0;
        for (unsigned i = 0; i < 200000; i++) {
            const char byte = (char)(random_one_in(12) ? (int)(random_bits() & 0xFF)
                                                       : text[i % (sizeof text - 1)]);
            request meaning;
            if (protocol_take(all[p], &buffer, PEER_SENDS_AND_HEARS, byte, &meaning) &&
                meaning.kind == REQUEST_SEND) {
                assert_in_range(meaning.frame.length, 0, 8);
                assert_true(meaning.frame.id >> (meaning.frame.is_extended ? 29 : 11) == 0);
                frames++;
            }
        }
        assert_true(frames > 0);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_frame_is_spelt_as_for_cansend),
        cmocka_unit_test(slcan_carries_all_four_kinds_of_frame),
        cmocka_unit_test(slcan_rings_the_bell_for_a_bad_line),
        cmocka_unit_test(an_slcan_channel_opens_closes_and_listens),
        cmocka_unit_test(socketcand_hears_only_in_raw_mode),
        cmocka_unit_test(socketcand_takes_and_gives_frames),
        cmocka_unit_test(socketcand_drops_a_bad_frame_in_silence),
        cmocka_unit_test(the_start_of_a_long_message_is_no_frame),
        cmocka_unit_test(a_can_socket_carries_the_kernels_struct),
        cmocka_unit_test(a_packet_has_its_identifier_big_endian),
        cmocka_unit_test(damaged_text_gives_only_valid_frames),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
