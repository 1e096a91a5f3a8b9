/* Eight vendors' own files behave as their profiles say. The scripts check themselves. */
#include "cli/shell.h"

#include <stdio.h>
#include <stdlib.h>

static const char *folder;

static const char *run(const char *name, const char *script)
{
    char path[1024];
    snprintf(path, sizeof path, "%s/eds/%s.eds", folder, name);
    const finished result = ioprofile(script, "run", path);
    if (result.status != 0) {
        fail_msg("%s", result.err);
    }
    return result.out;
}

static void peak_has_polarity_deltas_and_error_values(void **state)
{
    (void)state;
    assert_string_equal(
        run("401_peak_MicroMod",
            "write 6423 1\nwrite 6426:05 10\nwrite 6002:01 0x80\ncan 000#0101\n"
            "input di 1 1\ninput ai 5 10\nstep 1ms\ninput ai 5 -11\nstep 1ms\n"
            "write 6202:01 2\ncan 201#01\ncan 301#E803000000000000\noutput do 2\noutput ao 1\n"
            "write 6206:01 1\nwrite 6443:01 1\nwrite 6444:01 -5\nlink lost\noutput do 1\noutput ao "
            "1\n"),
        "can 701#00\n6423:00 ok\n6426:05 ok\n6002:01 ok\n"
        "can 181#80\ncan 281#0000000000000000\ncan 381#0000000000000000\n"
        "can 181#81\ncan 381#F5FF000000000000\n"
        "6202:01 ok\ndo 2 = 1\nao 1 = 1000\n"
        "6206:01 ok\n6443:01 ok\n6444:01 ok\ndo 1 = 0\nao 1 = -5\n");
}

static void selectron_works_with_its_overlong_rpdo(void **state)
{
    (void)state;
    const char *out =
        run("401_selectron_dioc711",
            "write 6002:07 1\ninput di 50 1\nexpect 6000:07 3\ncan 000#0101\n"
            "can 300#01000000000080FF\noutput do 56\nwrite 6206:01 2\nwrite 6207:01 2\n"
            "output do 2\nlink lost\noutput do 2\noutput do 1\n");
    assert_contains(out, "do 56 = 1\n");
    assert_contains(out, "do 2 = 0\ndo 2 = 1\ndo 1 = 1\n");
}

static void systec_phyps_has_limits_and_falls_back_without_a_heartbeat(void **state)
{
    (void)state;
    const char *out =
        run("401_systec_phyPS409Y",
            "write 6423 1\nwrite 6421:02 1\nwrite 6424:02 1000\ncan 000#0101\necho A\n"
            "input ai 2 999\nstep 1ms\necho B\ninput ai 2 1000\nstep 1ms\necho C\n"
            "can 401#0100020003000400\nexpect 6500:02 4\n"
            "write 1016:01 0x7F0005\ncan 77F#05\ncan 201#010000\ncan 301#00400000\n"
            "output do 1\noutput ao 1\nstep 10ms\noutput do 1\noutput ao 1\n");
    assert_contains(out, "A\nB\ncan 281#0000E80300000000\nC\n");
    assert_contains(out, "do 1 = 1\nao 1 = 16384\ncan 081#3081");
    assert_contains(out, "do 1 = 0\nao 1 = 0\n");
}

static void delmic_scales_and_tares_in_floats(void **state)
{
    (void)state;
    assert_contains(run("404_delmic_FocusTracker",
                        "input ai 1 2500000\nwrite 6126:01 2\nstep 1ms\nexpect 6100:01 2500000\n"
                        "expect 6130:01 5000\nwrite 6139:01 0x61726174\ninput ai 1 2500250\n"
                        "step 1ms\nexpect 6140:01 0.5\nexpect 6138:01 5000\n"),
                    "can 702#00\n");
}

static void hydac_follows_its_read_only_line(void **state)
{
    (void)state;
    assert_contains(run("404_hydac_HDA4748",
                        "input ai 1 1024\nstep 1ms\nexpect 7100:01 1024\nexpect 7130:01 1000\n"
                        "expect 6150:01 0\ninput ai 1 break\nstep 1ms\nexpect 6150:01 1\n"
                        "write 7123:01 1\n"),
                    "7123:01 abort 06010002\n");
}

static void systec_x4_measures_once_switched_on(void **state)
{
    (void)state;
    const char *out = run("404_systec_IoX4_8AI",
                          "input ai 2 -2500\nstep 1ms\nexpect 7130:02 0\nwrite 6112:02 1\n"
                          "step 1ms\nexpect 7130:02 -250\nwrite 6132:02 3\nwrite 6110:02 40\n"
                          "can 000#0101\nstep 60ms\necho A\ninput ai 2 -2480\nstep 60ms\necho B\n"
                          "input ai 2 1000\nstep 60ms\n");
    assert_contains(out, "6132:02 abort 06090031\n6110:02 abort 06090032\n");
    assert_contains(out, "A\nB\ncan 181#0000");
    assert_contains(out, "640000\n");
}

static void systec_x6_drives_and_falls_back(void **state)
{
    (void)state;
    assert_contains(run("404_systec_IoX6_8AO",
                        "write 6310:02 12\nwrite 6340:02 1\nwrite 7341:02 1500\ncan 000#0101\n"
                        "can 201#0000F40100000000\noutput ao 2\nlink lost\noutput ao 2\n"),
                    "ao 2 = 5000\nao 2 = 1500\n");
}

/* By IEC 60584, type K gives 4.096 mV at 100 °C and 1.000 mV at 25 °C. */
static void systec_x7_linearises_and_reports_a_limit(void **state)
{
    (void)state;
    const char *out = run("404_systec_IoX7_8TC",
                          "write 6110:01 2\nwrite 6112:01 1\nwrite 7133:01 0\nwrite 7134:01 0\n"
                          "input ai 1 500\nstep 1ms\ncan 000#0101\nstep 60ms\necho A\n"
                          "input ai 1 1000\nstep 60ms\nexpect 7130:01 250\necho B\n"
                          "input ai 1 4096\nstep 60ms\nexpect 7130:01 1000\n");
    assert_contains(out, "A\nB\ncan 181#E80300");
}

int main(void)
{
    folder = getenv("IOP_REFERENCE_DATA");
    if (folder == NULL || *folder == '\0') {
        return 77;
    }
    const struct CMUnitTest tests[] = {
        SHELL_TEST(peak_has_polarity_deltas_and_error_values),
        SHELL_TEST(selectron_works_with_its_overlong_rpdo),
        SHELL_TEST(systec_phyps_has_limits_and_falls_back_without_a_heartbeat),
        SHELL_TEST(delmic_scales_and_tares_in_floats),
        SHELL_TEST(hydac_follows_its_read_only_line),
        SHELL_TEST(systec_x4_measures_once_switched_on),
        SHELL_TEST(systec_x6_drives_and_falls_back),
        SHELL_TEST(systec_x7_linearises_and_reports_a_limit),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
