/* The node of a device in virtual time: frames in scripts, and --store. */
#include "node/store.h" /* before CMocka, which has a macro `fail` */

#include "cli/shell.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#define SAVE    "write 1010:01 0x65766173\n"
#define RESTORE "write 1011:01 0x64616F6C\n"

static finished run(const char *script)
{
    return ioprofile(script, "run", "euromap75", "--channels", "1");
}

static finished run_stored(const char *script, const char *node_id)
{
    return ioprofile(script, "run", "euromap75", "--no-frames", "--store", "nv", "--node-id",
                     node_id);
}

static void the_boot_up_and_each_answer_are_printed(void **state)
{
    (void)state;
    assert_prints(run("can 601#4000100000000000\necho -\ncan 602#4000100000000000\n"
                      "can 00000601#4000100000000000\ncan 701#R\ncan 701#R"),
                  "can 701#00\ncan 581#4300100094012200\n-\ncan 701#7F\ncan 701#FF\n");
    assert_prints(ioprofile("can 67F#4014100000000000", "run", "euromap75", "--node-id", "0x7F"),
                  "can 77F#00\ncan 5FF#43141000FF000000\n");
    assert_prints(ioprofile("can 000#8101\nread 1008", "run", "euromap75", "--no-frames"),
                  "1008:00 = \"euromap75\"\n");
}

static void a_bad_frame_or_node_id_is_named(void **state)
{
    (void)state;
    assert_refused(run("can 601#4"), 2, ":1: a frame is");
    assert_refused(run("node 2"), 2, "no device has node-ID 2");
    assert_refused(ioprofile("", "run", "euromap75", "--node-id", "0"), 2, "from 1 to 127");
    assert_refused(ioprofile("", "describe", "euromap75", "--node-id", "128"), 2, "from 1 to 127");
}

static void write_step_and_nmt_act_on_one_node(void **state)
{
    (void)state;
    assert_prints(run("write 1017:00 100\nstep 99ms\necho -\nstep 1ms\ncan 000#0201\nstep 100ms\n"
                      "can 000#8200\nstep 1s\nread 1017"),
                  "can 701#00\n1017:00 ok\n-\ncan 701#7F\ncan 701#04\ncan 701#00\n1017:00 = 0\n");
}

static void a_step_is_no_sync_frame_and_a_sync_frame_samples(void **state)
{
    (void)state;
    assert_prints(run("write 1800:02 1\ncan 000#0101\ninput ai 1 1\nstep 5ms\necho -\n"
                      "input ai 1 0x1234\ncan 080#"),
                  "can 701#00\n1800:02 ok\n-\ncan 181#100034120000\n");
}

static void outputs_answer_a_lost_link_and_an_nmt_stop_alike(void **state)
{
    (void)state;
    assert_prints(ioprofile("write 6207:01 0x02\ncan 000#0101\ncan 201#01000000\noutput do 1\n"
                            "link lost\noutput do 1\noutput do 2\n"
                            "link restored\ncan 201#01000000\noutput do 2\n"
                            "can 000#0201\noutput do 2\n"
                            "can 000#0101\nwrite 6200:01 1\noutput do 1",
                            "run", "cia401", "--no-frames"),
                  "6207:01 ok\ndo 1 = 1\ndo 1 = 0\ndo 2 = 1\ndo 2 = 0\ndo 2 = 1\n6200:01 ok\n"
                  "do 1 = 1\n");
}

static void without_a_store_saved_parameters_last_as_long_as_the_process(void **state)
{
    (void)state;
    assert_prints(run("write 950A:01 7\n" SAVE "write 950A:01 8\ncan 000#8101\nread 950A:01"),
                  "can 701#00\n950A:01 ok\n1010:01 ok\n950A:01 ok\ncan 701#00\n950A:01 = 7\n");
    assert_int_equal(file_count(), 0);
}

static void a_store_holds_the_last_set_that_was_saved(void **state)
{
    (void)state;
    assert_int_equal(run_stored("write 950A:01 1", "1").status, 0);
    assert_int_equal(file_count(), 0);
    for (int saves = 1; saves <= 3; saves++) {
        char script[200];
        snprintf(script, sizeof script, "%swrite 950A:01 %d\n" SAVE "write 950A:01 9",
                 saves == 2 ? SAVE : "", saves);
        assert_int_equal(run_stored(script, "1").status, 0);
        snprintf(script, sizeof script, "expect 950A:01 %d", saves);
        assert_prints(run_stored(script, "1"), "");
    }
    assert_prints(run_stored(RESTORE "expect 950A:01 3", "1"), "1011:01 ok\n");
    assert_prints(run_stored("expect 950A:01 0", "1"), "");
    assert_int_equal(file_count(), 1);
}

static void an_empty_file_is_an_empty_store(void **state)
{
    (void)state;
    write_file("nv", "");
    assert_prints(run_stored("write 950A:01 5\n" SAVE, "1"), "950A:01 ok\n1010:01 ok\n");
    assert_prints(run_stored("expect 950A:01 5", "1"), "");
}

static void a_lone_device_keeps_its_set_under_a_new_node_id(void **state)
{
    (void)state;
    assert_int_equal(run_stored("write 950A:01 5\n" SAVE, "1").status, 0);
    assert_int_equal(
        run_stored("expect 950A:01 5\nexpect 1800:01 0x182\nwrite 950A:01 6\n" SAVE, "2").status,
        0);
    assert_prints(run_stored("expect 950A:01 5", "1"), "");
    assert_prints(run_stored("expect 950A:01 6", "2"), "");
}

static size_t size_of(const char *name)
{
    struct stat file;
    assert_int_equal(stat(name, &file), 0);
    return (size_t)file.st_size;
}

static void assert_refused_and_kept(const char *bytes, size_t size, const char *cause)
{
    write_bytes("nv", bytes, size);
    assert_refused(run_stored(SAVE, "1"), 2, cause);
    assert_int_equal(size_of("nv"), size);
    assert_memory_equal(read_file("nv"), bytes, size);
}

static void a_damaged_store_is_reported_and_kept(void **state)
{
    (void)state;
    assert_int_equal(run_stored(SAVE, "1").status, 0);
    const size_t size = size_of("nv");
    static char bytes[100000];
    assert_true(size < sizeof bytes);
    memcpy(bytes, read_file("nv"), size);
    /* The signature, the node-ID, the name's end, the set's size, its middle and the checksum. */
    const size_t places[] = {3, 18, 28, 29, 32, size / 2, size - 1};
    for (size_t i = 0; i < COUNT(places); i++) {
        assert_refused_and_kept(bytes, places[i], "damaged");
        bytes[places[i]] ^= 0x40;
        assert_refused_and_kept(bytes, size, "damaged");
        bytes[places[i]] ^= 0x40;
    }
    assert_refused_and_kept(bytes, size + 1, "damaged");
}

static void a_foreign_store_is_reported_and_kept(void **state)
{
    (void)state;
    assert_int_equal(ioprofile(SAVE, "run", "euromap75-1.1", "--store", "other").status, 0);
    assert_refused_and_kept(read_file("other"), size_of("other"),
                            "nv: the store holds the parameters of euromap75-1.1@1");
    assert_refused_and_kept("notes that somebody needs\n", 26, "nv: this is not a parameter store");
    assert_refused(ioprofile("", "run", "euromap75", "--store", "."), 2, "a regular file");
}

static void a_save_that_fails_is_aborted_and_counts_for_nothing(void **state)
{
    (void)state;
    const finished result =
        ioprofile("write 950A:01 5\n" SAVE "can 601#2310100173617665\ncan 000#8101\nread 950A:01",
                  "run", "euromap75", "--store", "nowhere/nv");
    assert_contains(result.err, "node 1 cannot save: nowhere/nv: cannot write");
    assert_string_equal(result.out,
                        "can 701#00\n950A:01 ok\n1010:01 abort 06060000\n"
                        "can 581#8010100100000606\ncan 701#00\n950A:01 = 0\n");
}

static bool put_every_other_node(uint8_t first)
{
    problem why;
    bool is_put = true;
    for (uint8_t id = first; id <= 60 && is_put; id += 2) {
        is_put = store_put("nv", &(stored_set){"cia401", id, &id, 1}, &why);
    }
    return is_put;
}

static void commands_that_share_a_store_lose_no_set(void **state)
{
    (void)state;
    const pid_t other = fork();
    if (other == 0) {
        _exit(put_every_other_node(1) ? 0 : 1);
    }
    assert_true(put_every_other_node(2));
    int status = -1;
    assert_int_equal(waitpid(other, &status, 0), other);
    assert_int_equal(status, 0);

    store both;
    problem why;
    assert_true(store_open(&both, "nv", &why));
    assert_int_equal(both.set_count, 60);
    store_close(&both);
}

static void replay_uses_the_store_and_prints_no_frame(void **state)
{
    (void)state;
    assert_int_equal(run_stored("write 950A:01 2000\nwrite 6508:01 2\n" SAVE, "1").status, 0);
    write_file("shot.csv", "time_s,charge\n0,1\n1,3\n");
    const finished result = ioprofile("write 1017:00 10\ncan 000#0101", "replay", "euromap75",
                                      "shot.csv", "--script", "-", "--store", "nv");
    assert_contains(result.out, "alarm-on");
    assert_int_equal(count_of(result.out, "can ") + strlen(result.err), 0);
    assert_refused(ioprofile("", "replay", "euromap75", "shot.csv", "--store", "nv", "--csv", "nv"),
                   2, "would overwrite");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SHELL_TEST(the_boot_up_and_each_answer_are_printed),
        SHELL_TEST(a_bad_frame_or_node_id_is_named),
        SHELL_TEST(write_step_and_nmt_act_on_one_node),
        SHELL_TEST(a_step_is_no_sync_frame_and_a_sync_frame_samples),
        SHELL_TEST(outputs_answer_a_lost_link_and_an_nmt_stop_alike),
        SHELL_TEST(without_a_store_saved_parameters_last_as_long_as_the_process),
        SHELL_TEST(a_store_holds_the_last_set_that_was_saved),
        SHELL_TEST(an_empty_file_is_an_empty_store),
        SHELL_TEST(a_lone_device_keeps_its_set_under_a_new_node_id),
        SHELL_TEST(a_damaged_store_is_reported_and_kept),
        SHELL_TEST(a_foreign_store_is_reported_and_kept),
        SHELL_TEST(a_save_that_fails_is_aborted_and_counts_for_nothing),
        SHELL_TEST(commands_that_share_a_store_lose_no_set),
        SHELL_TEST(replay_uses_the_store_and_prints_no_frame),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
