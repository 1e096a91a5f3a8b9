/* The module on the bus: its PDO (chapter 6 of the manual), its start (8) and its LEDs (2.5). */
#include "script.h"

#define SYNC "can 080#\n"

/* "save" and "load" by SDO, and their replies. */
#define SAVE     "can 67F#2310100173617665\n"
#define SAVED    "can 5FF#6010100100000000\n"
#define RESTORE  "can 67F#231110016C6F6164\n"
#define RESTORED "can 5FF#6011100100000000\n"

#define assert_power_cycle(script, printed)                                                        \
    assert_prints(ioprofile(script, "run", "ecan7015", "--store", "flash"), printed)

static void address_moves_every_identifier(void **state)
{
    (void)state;
    assert_prints(ioprofile("can 605#4001210000000000\ncan 67F#4001210000000000\nread 1014:00\n",
                            "run", "ecan7015", "--node-id", "5"),
                  "can 705#00\ncan 285#0000000000000000\ncan 585#4F01210005000000\n"
                  "1014:00 = 133\n");
}

static void name_comes_in_segments(void **state)
{
    (void)state;
    assert_script("can 67F#4008100000000000\ncan 67F#6000000000000000\ncan 67F#7000000000000000\n",
                  "can 5FF#4108100009000000\ncan 5FF#004543414E203730\ncan 5FF#1B31350000000000\n");
}

static void only_the_listed_transmission_types_are_taken(void **state)
{
    (void)state;
    assert_script("write 1801:02 240\nwrite 1801:02 241\nwrite 1801:02 254\nread 1801:02\n",
                  "1801:02 ok\n1801:02 abort 06090030\n1801:02 abort 06090030\n1801:02 = 240\n");
}

static void type_0_sends_at_the_sync_after_any_change(void **state)
{
    (void)state;
    assert_script("write 1801:02 0\nstep 40ms\n" SYNC "input ai 3 1\nstep 40ms\necho sync\n" SYNC
                  "step 40ms\n" SYNC,
                  "1801:02 ok\nsync\n" TPDO("0000000001000000"));
}

static void type_0_is_silent_while_a_saturated_measure_stands_still(void **state)
{
    (void)state;
    assert_script("write 1801:02 0\ninput ai 1 40000\nstep 40ms\n" SYNC
                  "input ai 1 40001\nstep 40ms\n" SYNC,
                  "1801:02 ok\n" TPDO("FF7F000000000000"));
}

static void type_n_sends_at_every_nth_sync(void **state)
{
    (void)state;
    assert_script("write 1801:02 3\n" SYNC SYNC "echo 3\n" SYNC SYNC SYNC "echo 6\n" SYNC,
                  "1801:02 ok\n3\n" ZEROS "6\n" ZEROS);
}

static void event_timer_sends_without_interrupts(void **state)
{
    (void)state;
    assert_script("write 1801:05 30\ninput ai 1 1\nstep 89ms\necho 90\nstep 1ms\n",
                  "1801:05 ok\n" ZEROS TPDO("0100000000000000") "90\n" TPDO("0100000000000000"));
}

static void inhibit_time_holds_a_frame_back(void **state)
{
    (void)state;
    assert_script(
        "write 1801:01 0x800002FF\nwrite 1801:03 1000\nwrite 1801:01 0x2FF\n"
        "write 6423:00 255\ninput ai 1 32\nstep 40ms\ninput ai 1 64\nstep 59ms\n"
        "echo 100\nstep 1ms\n",
        "1801:01 ok\n1801:03 ok\n1801:01 ok\n" ZEROS "6423:00 ok\n100\n" TPDO("4000000000000000"));
}

static void pdo_that_is_not_used_is_silent_and_can_be_remapped(void **state)
{
    (void)state;
    assert_script(
        "write 1801:01 0x800002FF\nwrite 6423:00 255\ninput ai 4 258\nstep 40ms\n"
        "write 1A01:00 0\nwrite 1A01:01 0x64240110\nwrite 1A01:01 0x64010410\n"
        "write 1A01:00 1\nwrite 1801:01 0x1FF\n",
        "1801:01 ok\n6423:00 ok\n1A01:00 ok\n1A01:01 abort 06040041\n1A01:01 ok\n"
        "1A01:00 ok\n1801:01 ok\ncan 1FF#0201\n");
}

static void heartbeat_shows_the_state(void **state)
{
    (void)state;
    assert_script("write 1017:00 50\nstep 50ms\ncan 000#027F\nstep 50ms\n",
                  "1017:00 ok\ncan 77F#05\ncan 77F#04\n");
}

static void lost_heartbeat_is_recorded_and_follows_1029h(void **state)
{
    (void)state;
#define LOSE "write 1016:01 0x0001000A\ncan 701#05\nstep 11ms\noutput led run\n"
#define LOST "1016:01 ok\ncan 0FF#3081110100000000\n"
    assert_script(LOSE
                  "expect 1001:00 0x11\nexpect 1003:00 1\nexpect 1003:01 0x00018130\n"
                  "write 1003:00 0\nexpect 1003:01 0\n",
                  LOST "led run = blinking\n1003:00 ok\n");
    assert_script("write 1029:01 1\n" LOSE, "1029:01 ok\n" LOST "led run = on\n");
    assert_script("write 1029:01 2\n" LOSE, "1029:01 ok\n" LOST "led run = slow blinking\n");
}

static void saved_parameters_outlast_the_power_and_restoring_resets_the_node(void **state)
{
    (void)state;
    assert_power_cycle(
        "write 2107:03 8\nwrite 6423:00 255\nwrite 6425:02 -7\nwrite 6426:04 0\n"
        "write 1015:00 70000\n" SAVE "write 2107:03 0\n",
        BOOT_UP ZEROS
        "2107:03 ok\n6423:00 ok\n6425:02 ok\n6426:04 ok\n"
        "1015:00 ok\n" SAVED "2107:03 ok\n");
    assert_power_cycle(
        "expect 2107:03 8\nexpect 6423:00 255\nexpect 6425:02 -7\n"
        "expect 6426:04 0\nexpect 1015:00 70000\n" RESTORE
        "expect 2107:03 7\nexpect 6423:00 0\nexpect 6425:02 0\n"
        "expect 6426:04 10\nexpect 1015:00 0\n",
        BOOT_UP ZEROS RESTORED BOOT_UP ZEROS);
}

static void start_up_procedure_works_as_written(void **state)
{
    (void)state;
    assert_power_cycle("write 1F80:00 4\n" SAVE RESTORE,
                       BOOT_UP ZEROS "1F80:00 ok\n" SAVED RESTORED BOOT_UP);
    assert_power_cycle("output led run\n", BOOT_UP "led run = blinking\n");
    assert_power_cycle("write 1F80:00 0\n" SAVE RESTORE,
                       BOOT_UP "1F80:00 ok\n" SAVED RESTORED BOOT_UP ZEROS);
    assert_power_cycle("output led run\n", BOOT_UP ZEROS "led run = on\n");
}

static void other_start_up_codes_and_signatures_are_refused(void **state)
{
    (void)state;
    assert_script("write 1F80:00 8\nwrite 1010:01 1684107116\nwrite 1011:01 1702257011\n",
                  "1F80:00 abort 06090030\n1010:01 abort 08000020\n1011:01 abort 08000020\n");
}

static void green_led_follows_the_state(void **state)
{
    (void)state;
    assert_script(
        "can 000#807F\noutput led run\ncan 000#027F\noutput led run\n"
        "can 000#017F\noutput led run\n",
        "led run = blinking\nled run = slow blinking\n" ZEROS "led run = on\n");
}

static void red_led_is_on_while_the_controller_is_bus_off(void **state)
{
    (void)state;
    assert_script(
        "output led err\nbus off\noutput led err\ncan 000#027F\noutput led run\n"
        "bus on\noutput led err\n",
        "led err = off\nled err = on\nled run = blinking\n"
        "can 0FF#4081110000000000\ncan 0FF#0000000000000000\nled err = off\n");
}

static void what_the_module_lacks_is_named(void **state)
{
    (void)state;
    assert_refused(ioprofile("output led 1\n", "run", "ecan7015"), 2, "'run' or 'err', not '1'");
    assert_refused(ioprofile("output led run\n", "run", "cia401"), 2, "cia401 has no LED");
    assert_refused(ioprofile("", "run", "ecan7015", "--channels", "3"), 2, "has 4 channels");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SHELL_TEST(address_moves_every_identifier),
        SHELL_TEST(name_comes_in_segments),
        SHELL_TEST(only_the_listed_transmission_types_are_taken),
        SHELL_TEST(type_0_sends_at_the_sync_after_any_change),
        SHELL_TEST(type_0_is_silent_while_a_saturated_measure_stands_still),
        SHELL_TEST(type_n_sends_at_every_nth_sync),
        SHELL_TEST(event_timer_sends_without_interrupts),
        SHELL_TEST(inhibit_time_holds_a_frame_back),
        SHELL_TEST(pdo_that_is_not_used_is_silent_and_can_be_remapped),
        SHELL_TEST(heartbeat_shows_the_state),
        SHELL_TEST(lost_heartbeat_is_recorded_and_follows_1029h),
        SHELL_TEST(saved_parameters_outlast_the_power_and_restoring_resets_the_node),
        SHELL_TEST(start_up_procedure_works_as_written),
        SHELL_TEST(other_start_up_codes_and_signatures_are_refused),
        SHELL_TEST(green_led_follows_the_state),
        SHELL_TEST(red_led_is_on_while_the_controller_is_bus_off),
        SHELL_TEST(what_the_module_lacks_is_named),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
