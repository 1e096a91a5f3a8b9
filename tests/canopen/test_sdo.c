/* Expedited and segmented transfers. */
#include "bus.h"

#include <string.h>

static void the_identity_comes_from_the_configuration(void **state)
{
    (void)state;
    bus *b = bus_new();
    b->config.vendor_id = 0x11;
    b->config.product_code = 0x22;
    b->config.revision = 0x33;
    b->config.serial_number = 0xFFEEDDCC;
    b->config.device_name = "name";
    b->config.software_version = "1";
    bus_start(b);
    assert_answer(b, "601#4018100000000000", "581#4F18100004000000");
    assert_true(get(b, 0x1018, 1) == 0x11 && get(b, 0x1018, 2) == 0x22 &&
                get(b, 0x1018, 3) == 0x33);
    assert_answer(b, "601#4018100400000000", "581#43181004CCDDEEFF");
    assert_answer(b, "601#4008100000000000", "581#430810006E616D65");
    assert_answer(b, "601#4009100000000000", "581#8009100000000206");
    assert_answer(b, "601#400A100000000000", "581#4F0A100031000000");
    assert_true(get(b, 0x1200, 1) == 0x601 && get(b, 0x1200, 2) == 0x581);
}

static void the_dictionary_gives_the_abort_codes(void **state)
{
    (void)state;
    bus *b = bus_start(bus_new());
    assert_answer(b, "601#4000300000000000", "581#8000300000000206");
    assert_answer(b, "601#4000180400000000", "581#8000180411000906");
    assert_answer(b, "601#2300100000000000", "581#8000100002000106");
    assert_answer(b, "601#2100100004000000", "581#8000100002000106");
    assert_answer(b, "601#2B02200000000000", "581#8002200013000706");
    assert_answer(b, "601#E002200000000000", "581#8002200001000405");
}

static void a_long_value_is_uploaded_in_toggled_segments(void **state)
{
    (void)state;
    bus *b = bus_start(bus_new());
    strcpy(b->values.text, "ABCDEFGHIJKLMNO");
    assert_answer(b, "601#4003200000000000", "581#410320000F000000");
    assert_answer(b, "601#6000000000000000", "581#0041424344454647");
    assert_answer(b, "601#7000000000000000", "581#1048494A4B4C4D4E");
    assert_answer(b, "601#6000000000000000", "581#0D4F000000000000");
    assert_answer(b, "601#7000000000000000", "581#8000000001000405");
    b->values.text[7] = '\0';
    assert_answer(b, "601#4003200000000000 601#6000000000000000",
                  "581#4103200007000000 581#0141424344454647");
}

static void a_value_that_changes_its_length_ends_the_upload(void **state)
{
    (void)state;
    bus *b = bus_start(bus_new());
    strcpy(b->values.text, "ABCDEFGHI");
    say(b, "601#4003200000000000 601#6000000000000000");
    (void)heard(b);
    b->values.text[8] = '\0';
    assert_answer(b, "601#7000000000000000", "581#8003200022000008");
}

static void a_download_takes_effect_with_its_last_segment(void **state)
{
    (void)state;
    static const char *const beginnings[] = {"601#2103200009000000", "601#2003200000000000"};
    for (size_t n = 0; n < COUNT(beginnings); n++) {
        bus *b = bus_start(bus_new());
        assert_answer(b, beginnings[n], "581#6003200000000000");
        assert_answer(b, "601#0041424344454647", "581#2000000000000000");
        assert_string_equal(b->values.text, "");
        assert_answer(b, "601#1B4849FFFFFFFFFF", "581#3000000000000000");
        assert_string_equal(b->values.text, "ABCDEFGHI");
    }
}

static void a_number_and_an_empty_string_can_come_in_a_segment(void **state)
{
    (void)state;
    bus *b = bus_start(bus_new());
    strcpy(b->values.text, "old");
    say(b, "601#2102200004000000 601#0701020304000000 601#2103200000000000 601#0F00000000000000");
    assert_int_equal(b->values.parameter, 0x04030201);
    assert_string_equal(b->values.text, "");
}

static void a_download_that_goes_wrong_changes_nothing(void **state)
{
    (void)state;
    static const char *const endings[][2] = {
        {"601#0B48490000000000", "581#8003200000000305"}, /* the toggle bit */
        {"601#1D48000000000000", "581#8003200013000706"}, /* less than announced */
        {"601#1948494A00000000", "581#8003200012000706"}, /* more */
        {"601#7000000000000000", "581#8003200001000405"}, /* the other direction */
        {"601#8003200000000008", ""},                     /* the client gives up */
        {"601#4002200000000000", "581#4302200007000000"}, /* or starts another */
    };
    for (size_t n = 0; n < COUNT(endings); n++) {
        bus *b = bus_start(bus_new());
        say(b, "601#2103200009000000 601#0041424344454647");
        (void)heard(b);
        assert_answer(b, endings[n][0], endings[n][1]);
        pass_ms(b, 2000);
        assert_answer(b, "601#1B00000000000000", "581#8000000001000405");
        assert_string_equal(b->values.text, "");
    }
}

static void a_download_longer_than_the_buffer_is_out_of_memory(void **state)
{
    (void)state;
    bus *b = bus_new();
    b->config.download_size = 10;
    bus_start(b);
    assert_answer(b, "601#210320000B000000", "581#8003200005000405");
    assert_answer(b, "601#2003200000000000 601#0041424344454647 601#1748494A4B000000",
                  "581#6003200000000000 581#2000000000000000 581#8003200005000405");
    say(b, "601#210320000A000000 601#0041424344454647 601#1948494A00000000");
    assert_string_equal(b->values.text, "ABCDEFGHIJ");
}

static void a_silent_client_is_timed_out_from_its_last_request(void **state)
{
    (void)state;
    static const uint16_t timeouts_ms[][2] = {{0, 1000}, {50, 50}};
    for (size_t n = 0; n < COUNT(timeouts_ms); n++) {
        bus *b = bus_new();
        b->config.sdo_timeout_ms = timeouts_ms[n][0];
        say(bus_start(b), "601#4004200000000000");
        pass_ms(b, timeouts_ms[n][1] - 1U);
        say(b, "601#6000000000000000");
        pass_ms(b, timeouts_ms[n][1] - 1U);
        assert_heard(b, "581#410420002A000000 581#0000000000000000");
        pass_ms(b, 1);
        assert_heard(b, "581#8004200000000405");
        pass_ms(b, 3000);
        assert_heard(b, "");
    }
}

static void the_reply_does_not_wait_for_the_cycle(void **state)
{
    (void)state;
    bus *b = bus_start(bus_new());
    const iop_can_frame request = frame_from("601#2F00200155000000");
    assert_true(iop_canopen_receive(b->node, &request));
    assert_heard(b, "581#6000200100000000");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        BUS_TEST(the_identity_comes_from_the_configuration),
        BUS_TEST(the_dictionary_gives_the_abort_codes),
        BUS_TEST(a_long_value_is_uploaded_in_toggled_segments),
        BUS_TEST(a_value_that_changes_its_length_ends_the_upload),
        BUS_TEST(a_download_takes_effect_with_its_last_segment),
        BUS_TEST(a_number_and_an_empty_string_can_come_in_a_segment),
        BUS_TEST(a_download_that_goes_wrong_changes_nothing),
        BUS_TEST(a_download_longer_than_the_buffer_is_out_of_memory),
        BUS_TEST(a_silent_client_is_timed_out_from_its_last_request),
        BUS_TEST(the_reply_does_not_wait_for_the_cycle),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
