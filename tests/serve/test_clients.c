/* A slow, garbled or vanishing client is its own problem only. */
#include "served.h"
#include "support/random.h"

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

#define DEVICE_TYPE 0x00220194
#define FLOOD_LINE  "T1FFFFFFF80011223344556677\r"

static void assert_still_serves(const served *server, int client)
{
    assert_int_equal(upload(client, 1, 0x1000, 0), DEVICE_TYPE);
    assert_int_equal(served_end(server, SIGTERM), 0);
}

/* 0 where the system does not tell. */
static long resident_kb(const served *server)
{
    char line[200];
    long size = 0;
    snprintf(line, sizeof line, "/proc/%ld/status", (long)server->process);
    FILE *status = fopen(line, "r");
    while (status != NULL && fgets(line, sizeof line, status) != NULL) {
        size = strncmp(line, "VmRSS:", 6) == 0 ? strtol(line + 6, NULL, 10) : size;
    }
    if (status != NULL) {
        fclose(status);
    }
    return size;
}

static void flood(int client, unsigned thousands)
{
    static char lines[1000][sizeof FLOOD_LINE - 1];
    for (size_t i = 0; i < COUNT(lines); i++) {
        memcpy(lines[i], FLOOD_LINE, sizeof lines[i]);
    }
    while (thousands-- > 0) {
        put_bytes(client, lines, sizeof lines);
    }
    assert_int_equal(upload(client, 1, 0x1000, 0), DEVICE_TYPE);
}

static void a_client_that_never_reads_costs_little_and_loses_only_whole_frames(void **state)
{
    (void)state;
    const served server = serve("euromap75", "--slcan", "0");
    const int sleeper = open_slcan(server.place);
    const int busy = open_slcan(server.place);
    const long before_kb = resident_kb(&server);
    flood(busy, 600);
    assert_true(resident_kb(&server) - before_kb < 4000);
    assert_int_equal(count_of(read_file("errors"), "does not keep up"), 1);

    FILE *backlog = fdopen(dup(sleeper), "r");
    shutdown(sleeper, SHUT_WR);
    char line[sizeof FLOOD_LINE - 1];
    unsigned count = 0;
    for (; fread(line, sizeof line, 1, backlog) == 1 && line[0] == 'T'; count++) {
        assert_memory_equal(line, FLOOD_LINE, sizeof line);
    }
    fclose(backlog);
    assert_in_range(count, 1000, 599999);
    assert_still_serves(&server, busy);
}

static void a_capture_loses_nothing_to_a_flood(void **state)
{
    (void)state;
    const served server = serve("euromap75", "--slcan", "0", "--pcap", "run.pcap");
    flood(open_slcan(server.place), 30);
    assert_int_equal(served_end(&server, SIGINT), 0);
    FILE *capture = fopen("run.pcap", "rb");
    fseek(capture, 0, SEEK_END);
    assert_int_equal(ftell(capture), 24 + 32 * (1 + 30000 + 2));
    fclose(capture);
}

static void noise_and_endless_lines_are_shrugged_off(void **state)
{
    (void)state;
    const served server = serve("euromap75", "--slcan", "0", "--socketcand", "0");
    const int raw = open_socketcand(next_place(&server));
    const int serial = open_slcan(server.place);
    static char noise[200000];
    random_seed(1);
    for (size_t i = 0; i < sizeof noise; i++) {
        noise[i] = (char)(random_bits() & 0xFF);
    }
    put_bytes(raw, noise, sizeof noise);
    put_bytes(serial, noise, sizeof noise);
    memset(noise, '7', sizeof noise);
    const long before_kb = resident_kb(&server);
    for (unsigned i = 0; i < 50; i++) {
        put_bytes(serial, noise, sizeof noise);
    }
    put(serial, "\rO\r");
    assert_int_equal(upload(serial, 1, 0x1000, 0), DEVICE_TYPE);
    assert_true(resident_kb(&server) - before_kb < 4000);
    put(raw, ">< send 123 0 >");
    await_line(serial, "t1230");
    assert_still_serves(&server, serial);
}

static void a_message_may_arrive_byte_by_byte(void **state)
{
    (void)state;
    const served server = serve("euromap75", "--slcan", "0");
    const int slow = open_slcan(server.place);
    for (const char *c = "t60184000100000000000\r"; *c != '\0'; c++) {
        put_bytes(slow, c, 1);
        tell(&server, "step 1ms");
    }
    assert_next(slow, "t58184300100094012200\r");
}

static void clients_may_vanish_at_any_point(void **state)
{
    (void)state;
    static const char *const last_words[] = {"", "O\r", "O\rt60184000", "t60184008100000000000\r"};
    const served server = serve("euromap75", "--slcan", "0");
    tell(&server, "write 1017:00 1");
    for (unsigned i = 0; i < 400; i++) {
        const int client = connect_to(server.place);
        put(client, "V\r");
        assert_next(client, "V0101\r");
        put(client, last_words[i % COUNT(last_words)]);
        const struct linger abruptly = {i / 4 % 2 != 0, 0};
        setsockopt(client, SOL_SOCKET, SO_LINGER, &abruptly, sizeof abruptly);
        hang_up(client);
    }
    tell(&server, "step 50ms");
    assert_still_serves(&server, open_slcan(server.place));
    assert_string_equal(read_file("errors"), "");
}

static void a_client_that_has_finished_sending_gets_its_answer(void **state)
{
    (void)state;
    const served server = serve("euromap75", "--slcan", "0");
    const int client = connect_to(server.place);
    put(client, "t60184000100000000000\r");
    shutdown(client, SHUT_WR);
    assert_next(client, "t58184300100094012200\r");
}

static void one_client_too_many_is_turned_away(void **state)
{
    (void)state;
    const served server = serve("euromap75", "--slcan", "0");
    int last = -1;
    for (unsigned i = 0; i < 128; i++) {
        last = open_slcan(server.place);
    }
    const int extra = connect_to(server.place);
    assert_true(has_input_within(extra, 10000));
    assert_int_equal(read(extra, &(char){0}, 1), 0);
    hang_up(last);
    tell(&server, "step 20ms");
    assert_contains(read_file("errors"), "is turned away");
    assert_still_serves(&server, open_slcan(server.place));
}

static void a_terminal_keeps_nothing_from_its_last_user(void **state)
{
    (void)state;
    const served server = serve("euromap75", "--slcan", "pty");
    const int first = open_slcan(server.place);
    put(first, "t60184008100000000000\rt601");
    assert_true(has_input_within(first, 10000));
    hang_up(first);
    tell(&server, "step 50ms");
    assert_still_serves(&server, open_slcan(server.place));
}

static void output_that_nobody_reads_holds_up_only_the_commands(void **state)
{
    (void)state;
    const served server = serve("euromap75-1.1", "--slcan", "0");
    const int client = open_slcan(server.place);
    for (unsigned i = 0; i < 2000; i++) {
        put(server.in, "read 2000\n");
    }
    put(server.in, "can 123#\n");
    assert_false(has_input_within(client, 500));
    assert_int_equal(upload(client, 1, 0x1000, 0), DEVICE_TYPE);
    hang_up(server.out);
    assert_next(client, "t1230\r");
    assert_still_serves(&server, client);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SERVED_TEST(a_client_that_never_reads_costs_little_and_loses_only_whole_frames),
        SERVED_TEST(a_capture_loses_nothing_to_a_flood),
        SERVED_TEST(noise_and_endless_lines_are_shrugged_off),
        SERVED_TEST(a_message_may_arrive_byte_by_byte),
        SERVED_TEST(clients_may_vanish_at_any_point),
        SERVED_TEST(a_client_that_has_finished_sending_gets_its_answer),
        SERVED_TEST(one_client_too_many_is_turned_away),
        SERVED_TEST(a_terminal_keeps_nothing_from_its_last_user),
        SERVED_TEST(output_that_nobody_reads_holds_up_only_the_commands),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
