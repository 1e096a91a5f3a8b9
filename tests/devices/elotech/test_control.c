/* The controller's modes, ramps, soft start and manual mode. */
#include "machine.h"

/* Zone 1 at 200 °C, with 1 % of output for each kelvin: its band is 25 % of 400 K. */
static void control_proportionally(int32_t temperature)
{
    set(0x7450, 1, 250);
    set(0x7451, 1, 250);
    set(0x7452, 1, 0);
    set(0x7453, 1, 0);
    set(0x7402, 1, 200);
    measure(1, temperature);
    set(0x6422, 1, 0);
}

/* In ten of the default cycle times of a second. */
static void assert_percent_on(unsigned heating, unsigned cooling)
{
    unsigned ticks[3] = {0};
    pass_ms(2000);
    for (unsigned tick = 0; tick < 1000; tick++) {
        pass_ms(10);
        ticks[iop_controller_switches(product.device, 1)]++;
    }
    assert_int_equal((ticks[IOP_SWITCH_HEATING] + 5) / 10, heating);
    assert_int_equal((ticks[IOP_SWITCH_COOLING] + 5) / 10, cooling);
}

/* 50 K below the set point, and 50 K above. */
static void assert_mode(uint8_t code, unsigned heating, unsigned cooling)
{
    set(0x2423, 1, code);
    assert_reads(0x2423, 1, code);
    control_proportionally(150000);
    assert_reads(0x6410, 1, heating != 0 ? 500 : 0);
    assert_percent_on(heating, 0);
    measure(1, 250000);
    assert_reads(0x6410, 1, cooling != 0 ? -500 : 0);
    assert_percent_on(0, cooling);
    assert_reads(0x7400, 1, 250);
}

static void a_three_point_controller_has_six_modes(void **state)
{
    (void)state;
    assert_mode(0, 50, 0);
    assert_mode(1, 0, 50);
    assert_mode(2, 0, 25);
    assert_mode(3, 50, 50);
    assert_mode(4, 50, 25);
    assert_mode(5, 0, 0);
}

static void a_two_point_controller_has_four(void **state)
{
    (void)state;
    machine_start(20, 4, false);
    assert_reads(0x2423, 1, 0);
    assert_mode(0, 50, 0);
    assert_mode(1, 0, 50);
    assert_mode(2, 0, 25);
    assert_mode(3, 0, 0);
    assert_write(0x2423, 1, 4, IOP_ABORT_TOO_HIGH);
}

static void cooling_has_its_own_band_and_both_have_their_limits(void **state)
{
    (void)state;
    control_proportionally(220000);
    set(0x7451, 1, 500);
    assert_reads(0x6410, 1, -100);
    set(0x6413, 1, -70);
    assert_reads(0x6410, 1, -70);
    set(0x6414, 1, 130);
    measure(1, 100000);
    assert_reads(0x6410, 1, 130);
}

static void the_neutral_zone_counts_tenths_of_a_degree(void **state)
{
    (void)state;
    set(0x7440, 1, 50);
    control_proportionally(196000);
    assert_reads(0x6410, 1, 0);
    measure(1, 194000);
    assert_in_range(get(0x6410, 1), 1, 60);
}

static void times_count_tenths_of_a_second(void **state)
{
    (void)state;
    assert_reads(0x6458, 1, 0x03);
    assert_reads(0x6459, 1, 1);
    control_proportionally(190000);
    set(0x7452, 1, 200);
    pass_ms(20000);
    assert_in_range(get(0x6410, 1), 2 * 100 - 1, 2 * 100 + 1);
}

static void the_control_byte_is_its_booleans(void **state)
{
    (void)state;
    assert_reads(0x6425, 1, 0x01);
    set(0x7403, 1, 120);
    control_proportionally(100000);
    assert_reads(0x6425, 1, 0x00);
    assert_reads(0x7401, 1, 200);
    set(0x6425, 1, 0xF8);
    assert_reads(0x6425, 1, 0x08);
    assert_reads(0x6420, 1, 1);
    assert_reads(0x7401, 1, 120);
    set(0x6424, 1, 1);
    assert_reads(0x6425, 1, 0x0A);
    set(0x6425, 1, 0x01);
    assert_reads(0x6422, 1, 1);
    assert_reads(0x6410, 1, 0);
    iop_report_device_fault(product.device, true);
    pass_ms(0);
    assert_reads(0x6425, 1, 0x81);
}

static void ramps_count_tenths_of_a_degree_a_minute(void **state)
{
    (void)state;
    set(0x2408, 1, 600);
    set(0x2409, 1, 1205);
    assert_reads(0x2409, 1, 1205);
    control_proportionally(100000);
    pass_ms(30000);
    assert_reads(0x7401, 1, 130);
    assert_reads(0x6425, 1, 0x20);
    pass_ms(70100);
    assert_reads(0x7401, 1, 200);
    assert_reads(0x6425, 1, 0x00);
    set(0x7402, 1, 0);
    pass_ms(30000);
    assert_reads(0x7401, 1, 140);
    assert_write(0x2408, 1, -1, IOP_ABORT_TOO_LOW);
}

static void a_soft_start_limits_the_output_and_holds_its_set_point(void **state)
{
    (void)state;
    set(0x2700, 1, 1);
    set(0x2701, 1, 250);
    set(0x2702, 1, 90);
    set(0x2703, 1, 30);
    control_proportionally(20000);
    assert_reads(0x7401, 1, 90);
    assert_reads(0x6410, 1, 250);
    measure(1, 90000);
    pass_ms(29000);
    assert_reads(0x7401, 1, 90);
    pass_ms(2000);
    assert_reads(0x7401, 1, 200);
    assert_reads(0x6410, 1, 1000);
}

/* Off, cooling only, and in a soft start. */
static void ymin_never_makes_a_zone_heat_more_than_it_may(void **state)
{
    (void)state;
    set(0x6413, 1, 200);
    assert_reads(0x6410, 1, 0);
    control_proportionally(250000);
    assert_reads(0x6410, 1, 200);
    set(0x2423, 1, 1);
    assert_reads(0x6410, 1, 0);
    set(0x6422, 1, 1);
    set(0x2423, 1, 0);
    set(0x2700, 1, 1);
    set(0x2701, 1, 100);
    control_proportionally(20000);
    assert_reads(0x6410, 1, 100);
}

static void manual_mode_is_2_in_2421h_and_bit_2_of_the_control_byte(void **state)
{
    (void)state;
    control_proportionally(150000);
    set(0x2421, 1, 2);
    set(0x6412, 1, 333);
    assert_reads(0x6425, 1, 0x04);
    assert_reads(0x6410, 1, 333);
    set(0x6425, 1, 0x00);
    assert_reads(0x2421, 1, 0);
    set(0x6425, 1, 0x04);
    assert_reads(0x2421, 1, 2);
    set(0x2421, 1, 0);
    assert_reads(0x6425, 1, 0x00);
}

static void break_sensor(void)
{
    assert_int_equal(iop_report_input_fault(product.device, 1, IOP_INPUT_BREAK), IOP_OK);
    pass_ms(0);
}

static void a_broken_sensor_stops_the_output(void **state)
{
    (void)state;
    control_proportionally(150000);
    break_sensor();
    assert_reads(0x6410, 1, 0);
    assert_reads(0x6425, 1, 0x40);
}

static void with_1_in_2421h_a_broken_sensor_keeps_the_output(void **state)
{
    (void)state;
    set(0x2421, 1, 1);
    control_proportionally(150000);
    assert_reads(0x6425, 1, 0x00);
    break_sensor();
    set(0x250A, 1, 1); /* any other setting leaves it so */
    assert_reads(0x6410, 1, 500);
    assert_reads(0x6425, 1, 0x44);
    assert_reads(0x2421, 1, 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        MACHINE_TEST(a_three_point_controller_has_six_modes),
        MACHINE_TEST(a_two_point_controller_has_four),
        MACHINE_TEST(cooling_has_its_own_band_and_both_have_their_limits),
        MACHINE_TEST(the_neutral_zone_counts_tenths_of_a_degree),
        MACHINE_TEST(times_count_tenths_of_a_second),
        MACHINE_TEST(the_control_byte_is_its_booleans),
        MACHINE_TEST(ramps_count_tenths_of_a_degree_a_minute),
        MACHINE_TEST(a_soft_start_limits_the_output_and_holds_its_set_point),
        MACHINE_TEST(ymin_never_makes_a_zone_heat_more_than_it_may),
        MACHINE_TEST(manual_mode_is_2_in_2421h_and_bit_2_of_the_control_byte),
        MACHINE_TEST(a_broken_sensor_stops_the_output),
        MACHINE_TEST(with_1_in_2421h_a_broken_sensor_keeps_the_output),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
