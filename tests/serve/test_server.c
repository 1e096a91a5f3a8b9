/* `ioprofile serve`, as its clients and the program that starts it see it. */
#include "served.h"

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>

#define DEVICE_TYPE 0x00220194

static void it_says_where_it_listens_and_ends_well_on_a_signal(void **state)
{
    (void)state;
    const int signals[] = {SIGINT, SIGTERM};
    for (size_t i = 0; i < COUNT(signals); i++) {
        const served server = serve("euromap75", "--slcan", "0", "--node-id", "5");
        assert_memory_equal(server.place, "127.0.0.1:", 10);
        hang_up(server.in);
        const int client = open_slcan(server.place);
        assert_false(has_input_within(client, 50));
        assert_int_equal(upload(client, 5, 0x1000, 0), DEVICE_TYPE);
        assert_int_equal(served_end(&server, signals[i]), 0);
        assert_string_equal(read_file("errors"), "");
    }
}

static void bad_usage_is_named_and_touches_no_file(void **state)
{
    (void)state;
    static const char *const cases[][4] = {
        {"--cycle", "1ms", NULL, "serve needs --slcan"},
        {"--slcan", "65536", NULL, "the port must be from 0 to 65535"},
        {"--socketcand", "pty", NULL, "the port must be a whole number"},
        {"--socketcan", "no-such-can", NULL, "--socketcan no-such-can: "},
        {"--slcan", "0", "euromap75-1.1", "both have node-ID 1"},
        {"--slcan", "0", "euromap75@128", "the node-ID must be from 1 to 127"},
        {"--slcan", "0", "euromap75@9-3", "the last node-ID must be from 9"},
        {"--slcan", "0", "--cycle=10us", "1ms or more"},
        {"--slcan", "0", "--period=1ms", "--period needs --replay"},
        {"--slcan", "0", "--replay=-", "in a loop"},
        {"--slcan", "0", "--replay=bad.csv", "bad.csv:4"},
    };
    write_file("old.pcap", "old");
    write_file("bad.csv", "time_s,p\n0,1\n2,1\n1,1\n");
    for (size_t i = 0; i < COUNT(cases); i++) {
        const finished result = ioprofile("", "serve", "euromap75", "--pcap", "old.pcap",
                                          cases[i][0], cases[i][1], cases[i][2]);
        assert_refused(result, 2, cases[i][3]);
        assert_string_equal(result.out, "");
    }
    assert_string_equal(read_file("old.pcap"), "old");
    assert_refused(ioprofile("", "serve", "euromap75", "--slcan=0", "--store=nv", "--pcap=nv"), 2,
                   "would overwrite");
    const served first = serve("euromap75", "--slcan", "0");
    assert_refused(ioprofile("", "serve", "euromap75", "--slcan", first.place), 2, "cannot listen");
}

static void every_client_hears_all_but_its_own_frames(void **state)
{
    (void)state;
    const served server = serve("euromap75", "--slcan", "0", "--socketcand", "0", "--slcan", "pty");
    const int raw = open_socketcand(next_place(&server));
    const int terminal = open_slcan(next_place(&server));
    const int serial = open_slcan(server.place);
    put(serial, "T000123451AA\rr1230\rt60184000100000000000\r");
    assert_next(serial, "t58184300100094012200\r");
    assert_next(terminal, "T000123451AA\r");
    assert_next(terminal, "r1230\r");
    assert_next(terminal, "t60184000100000000000\r");
    assert_next(terminal, "t58184300100094012200\r");
    assert_contains(take_until(raw, '>'), "< frame 00012345 ");
    assert_contains(take_until(raw, '>'), " 4000100000000000 >");
    assert_contains(take_until(raw, '>'), " 4300100094012200 >");
    put(raw, "< send 7E5 1 f >");
    assert_next(serial, "t7E510F\r");
    assert_false(has_input_within(raw, 20));
}

static void the_last_reply_of_a_handshake_arrives_alone(void **state)
{
    (void)state;
    const served server = serve("euromap75", "--socketcand", "0");
    tell(&server, "write 1017:00 1");
    const int64_t start = now_ms();
    const int client = open_socketcand(server.place);
    assert_contains(take_until(client, '>'), "< frame 701 ");
    assert_true(now_ms() - start >= 200);
}

static void a_request_after_an_unanswered_frame_is_not_delayed(void **state)
{
    (void)state;
    const served server = serve("euromap75", "--slcan", "0");
    const int client = open_slcan(server.place);
    unsigned delayed = 0;
    for (unsigned i = 0; i < 40; i++) {
        const int64_t start = now_ms();
        put(client, "t1230\r");
        upload(client, 1, 0x1000, 0);
        delayed += now_ms() - start >= 35;
    }
    assert_in_range(delayed, 0, 10);
}

static void devices_hear_each_other(void **state)
{
    (void)state;
    const served server = serve("euromap75@1-2", "--slcan", "0");
    const int client = open_slcan(server.place);
    tell(&server,
         "node 2\nwrite 1016:01 0x00010064\nnode 1\nwrite 1017:00 20\nstep 200ms\n"
         "node 2\nexpect 1001:00 0\nnode 1\nwrite 1017:00 0");
    assert_memory_equal(await_line(client, "t082"), "t08283081", 9);
}

static void heartbeats_keep_to_the_clock(void **state)
{
    (void)state;
    const served server = serve("euromap75", "--slcan", "0", "--cycle", "1s");
    const int client = open_slcan(server.place);
    tell(&server, "step 25ms");
    assert_false(has_input_within(client, 25));
    const int64_t start = now_ms();
    tell(&server, "write 1017:00 30");
    for (unsigned i = 0; i < 10; i++) {
        assert_next(client, "t70117F\r");
    }
    assert_in_range(now_ms() - start, 298, 900);
}

static void commands_set_inputs_wait_and_show_answers(void **state)
{
    (void)state;
    const served server = serve("euromap75@3", "euromap75-1.1@4", "--slcan", "0", "--cycle", "9s");
    const int client = open_slcan(server.place);
    const int64_t start = now_ms();
    tell(&server, "input ai 1 33\r\nnode 4\ninput ai 1 44\nstep 150ms");
    assert_true(now_ms() - start >= 149);
    assert_int_equal(upload(client, 3, 0x9130, 1), 33);
    assert_int_equal(upload(client, 4, 0x9130, 1), 44);
    put(server.in, "can 603#4030910100000000\nread 1008\n");
    assert_next(server.out, "can 583#4330910121000000\n");
    assert_next(server.out, "1008:00 = \"euromap75-1.1\"\n");
    assert_next(client, "t60384030910100000000\r");
    assert_next(client, "t58384330910121000000\r");
}

static void a_bad_command_is_reported_and_a_failed_expectation_ends_the_run(void **state)
{
    (void)state;
    const served server = serve("euromap75", "--slcan", "0");
    static char long_line[1100000];
    memset(long_line, 'x', sizeof long_line - 1);
    put(server.in, "jump\nnode 7\n");
    put_bytes(server.in, "a\0b\n", 4);
    tell(&server, long_line);
    put(server.in, "expect 1017:00 1");
    hang_up(server.in);
    assert_int_equal(served_end(&server, 0), 1);
    const char *errors = read_file("errors");
    assert_contains(errors, "standard input:1: there is no command 'jump'");
    assert_contains(errors, "standard input:2: no device has node-ID 7");
    assert_contains(errors, "standard input:3: this is UTF-16 or not text");
    assert_contains(errors, "standard input:4: the line is longer than 1 MiB");
    assert_contains(errors, "standard input:6: 1017:00: expected 1, found 0");
}

static void a_recording_plays_in_a_loop_to_every_device(void **state)
{
    (void)state;
    write_file("shot.csv", "time_ms,a,b\n500,0,1\n600,0,2\n700,0,3\n");
    const served server = serve("euromap75@1-2", "--channels", "1", "--slcan", "0", "--replay",
                                "shot.csv", "--input", "1=b*0.001");
    const int client = open_slcan(server.place);
    tell(&server, "node 2\nwrite 1800:05 10\ncan 000#0102");
    await_line(client, "t1826100001");
    await_line(client, "t1826100003");
    const int64_t start = now_ms();
    char values[8] = "3";
    for (size_t count = 1; count < sizeof values - 1;) {
        const char value = take_until(client, '\r')[strlen("t182610000")];
        if (value != values[count - 1]) {
            values[count++] = value;
        }
    }
    assert_string_equal(values, "3123123");
    assert_in_range(now_ms() - start, 400, 1200);
    assert_in_range(upload(client, 1, 0x9130, 1), 1, 3);
}

static void models_move_the_inputs_that_no_command_has_set(void **state)
{
    (void)state;
    const served server = serve("euromap75", "--slcan", "0", "--models");
    const int client = open_slcan(server.place);
    tell(&server, "input ai 3 77\nstep 20ms");
    const int32_t wave = upload(client, 1, 0x9130, 7);
    assert_in_range(wave, 1000, 9000);
    assert_in_range(upload(client, 1, 0x9130, 2), 49000, 110000);

    /* A shot peaks near 400 bar, at 9.4 pC each. */
    for (const int64_t start = now_ms(); upload(client, 1, 0x9130, 1) < 300 * 9400;) {
        assert_true(now_ms() - start < 20000);
        tell(&server, "step 20ms");
    }
    assert_int_equal(upload(client, 1, 0x9130, 3), 77);
    assert_int_not_equal(upload(client, 1, 0x9130, 7), wave);
}

static void models_put_a_heater_behind_each_controller(void **state)
{
    (void)state;
    const served server = serve("cia404", "--slcan", "0", "--models");
    const int client = open_slcan(server.place);
    tell(&server, "plant 2 ambient=80 lag=1ms\nstep 50ms");
    assert_int_equal(upload(client, 1, 0x9130, 1), 250);
    assert_int_equal(upload(client, 1, 0x9130, 2), 800);
}

static void devices_share_a_store(void **state)
{
    (void)state;
    served server = serve("euromap75@1-2", "euromap75-1.1@3", "--slcan", "0", "--store", "nv");
    tell(&server,
         "write 950A:01 11\nwrite 1010:01 0x65766173\n"
         "node 3\nwrite 950A:01 33\nwrite 1010:01 0x65766173");
    assert_int_equal(served_end(&server, SIGKILL), -1);
    server = serve("euromap75-1.1@3", "euromap75@1-2", "--slcan", "0", "--store", "nv");
    const int client = open_slcan(server.place);
    assert_int_equal(upload(client, 1, 0x950A, 1), 11);
    assert_int_equal(upload(client, 2, 0x950A, 1), 0);
    assert_int_equal(upload(client, 3, 0x950A, 1), 33);

    write_file("nv", "replaced meanwhile");
    put(client, "t60182310100173617665\r");
    assert_next(client, "t58188010100100000606\r");
    assert_string_equal(read_file("nv"), "replaced meanwhile");
}

static void a_file_is_a_device_like_any_other(void **state)
{
    (void)state;
    write_file("io@home.eds", ioprofile("", "describe", "cia401", "--format", "eds").out);
    write_file("in.csv", "time_s,a\n0,1234\n");
    const served server =
        serve("io@home.eds", "./io@home.eds@5", "--slcan", "0", "--replay", "in.csv");
    const int client = open_slcan(server.place);
    assert_int_equal(upload(client, 1, 0x6401, 1), 1234);
    assert_int_equal(upload(client, 5, 0x1014, 0), 0x85);
    assert_refused(ioprofile("", "serve", "./io@home.eds", "--slcan=0", "--pcap=io@home.eds"), 2,
                   "would overwrite");
    assert_refused(ioprofile("", "replay", "io@home.eds", "in.csv", "--csv=io@home.eds"), 2,
                   "would overwrite");
}

static off_t size_of_capture(void)
{
    struct stat file;
    assert_int_equal(stat("run.pcap", &file), 0);
    return file.st_size;
}

static void a_capture_is_whole_even_after_a_kill(void **state)
{
    (void)state;
    const served server = serve("euromap75", "--slcan", "0", "--pcap", "run.pcap");
    const int client = open_slcan(server.place);
    upload(client, 1, 0x1000, 0);
    served_end(&server, SIGKILL);
    const char *bytes = read_file("run.pcap");
    assert_int_equal(size_of_capture(), 24 + 3 * 32);
    assert_memory_equal(bytes, "\xD4\xC3\xB2\xA1\2\0\4\0", 8);
    assert_memory_equal(bytes + 20, "\xE3\0\0\0", 4);
    assert_memory_equal(bytes + 40, "\0\0\x07\x01\1", 5);
    assert_memory_equal(bytes + 72, "\0\0\x06\x01\x08\0\0\0\x40\x00\x10", 11);
    assert_memory_equal(bytes + 104, "\0\0\x05\x81\x08\0\0\0\x43\x00\x10", 11);
}

static void a_full_disk_ends_the_run_after_a_whole_packet(void **state)
{
    (void)state;
    struct rlimit usual;
    getrlimit(RLIMIT_FSIZE, &usual);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){1010, usual.rlim_max});
    const served server = serve("euromap75", "--slcan", "0", "--pcap", "run.pcap");
    setrlimit(RLIMIT_FSIZE, &usual);
    put(server.in, "write 1017:00 1\n");
    assert_int_equal(served_end(&server, 0), 1);
    assert_contains(read_file("errors"), "run.pcap: cannot write");
    assert_int_equal(size_of_capture(), 24 + 30 * 32);
}

static void all_127_devices_boot_and_answer(void **state)
{
    (void)state;
    const served server = serve("euromap75@1-127", "--slcan", "0");
    const int client = open_slcan(server.place);
    put(client, "t00028200\r");
    for (unsigned node_id = 1; node_id <= 127; node_id++) {
        char boot_up[16];
        snprintf(boot_up, sizeof boot_up, "t%03X100\r", 0x700 + node_id);
        assert_string_equal(take_until(client, '\r'), boot_up);
    }
    for (unsigned node_id = 1; node_id <= 127; node_id++) {
        assert_int_equal(upload(client, node_id, 0x1014, 0), 0x80 + node_id);
    }
    assert_int_equal(served_end(&server, SIGTERM), 0);
}

static void a_burst_of_1524_pdos_arrives_whole(void **state)
{
    (void)state;
    const served server = serve("euromap75@1-127", "--channels", "12", "--slcan", "0");
    for (unsigned node_id = 1; node_id <= 127; node_id++) {
        dprintf(server.in, "node %u\n", node_id);
        for (unsigned pdo = 4; pdo < 12; pdo++) {
            dprintf(server.in, "write 180%X:01 0x18%X\n", pdo, pdo);
        }
        tell(&server, "");
    }
    const int client = open_slcan(server.place);
    put(client, "t00020100\r");
    for (unsigned i = 0; i < 127 * 12; i++) {
        assert_contains(take_until(client, '\r'), "6100000000000\r");
    }
    assert_false(has_input_within(client, 50));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SERVED_TEST(it_says_where_it_listens_and_ends_well_on_a_signal),
        SERVED_TEST(bad_usage_is_named_and_touches_no_file),
        SERVED_TEST(every_client_hears_all_but_its_own_frames),
        SERVED_TEST(the_last_reply_of_a_handshake_arrives_alone),
        SERVED_TEST(a_request_after_an_unanswered_frame_is_not_delayed),
        SERVED_TEST(devices_hear_each_other),
        SERVED_TEST(heartbeats_keep_to_the_clock),
        SERVED_TEST(commands_set_inputs_wait_and_show_answers),
        SERVED_TEST(a_bad_command_is_reported_and_a_failed_expectation_ends_the_run),
        SERVED_TEST(a_recording_plays_in_a_loop_to_every_device),
        SERVED_TEST(models_move_the_inputs_that_no_command_has_set),
        SERVED_TEST(models_put_a_heater_behind_each_controller),
        SERVED_TEST(devices_share_a_store),
        SERVED_TEST(a_file_is_a_device_like_any_other),
        SERVED_TEST(a_capture_is_whole_even_after_a_kill),
        SERVED_TEST(a_full_disk_ends_the_run_after_a_whole_packet),
        SERVED_TEST(all_127_devices_boot_and_answer),
        SERVED_TEST(a_burst_of_1524_pdos_arrives_whole),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
