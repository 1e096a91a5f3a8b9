/* The curves against the functions of the standards. It prints the errors of docs/sensors.md. */
#include "reference.h"

#include "support/rig.h"

#include <math.h>
#include <stdlib.h>

static int32_t thousandths(double celsius)
{
    return (int32_t)lround(celsius * 1e3);
}

static void check_densely(const reference *sensor)
{
    double to_temperature = 0;
    double to_signal = 0;
    for (int32_t t = thousandths(sensor->lowest); t <= thousandths(sensor->highest); t += 10) {
        const double celsius = t / 1e3;
        const double signal = sensor->signal(celsius);
        const double off = curve_signal(sensor, celsius) - signal;
        to_temperature = fmax(to_temperature, fabs(curve_celsius(sensor, signal) - celsius));
        to_signal = fmax(to_signal, fabs(off / reference_slope(sensor, celsius)));
    }
    print_message("%-6s to temperature %.4f K, to signal %.4f K\n", sensor->name, to_temperature,
                  to_signal);
    assert_true(to_temperature <= sensor->tolerance);
    assert_true(to_signal <= sensor->tolerance);
}

static void both_directions_meet_the_standard_at_every_hundredth_of_a_kelvin(void **state)
{
    (void)state;
    for (size_t i = 0; i < SENSOR_COUNT; i++) {
        if (references[i].signal != NULL) {
            check_densely(&references[i]);
        }
    }
}

/* A step backwards or a jump, where two pieces meet, would kick a controller's derivative. */
static void curves_rise_without_jumps_and_the_directions_agree(void **state)
{
    (void)state;
    for (const reference *sensor = references; sensor < references + SENSOR_COUNT; sensor++) {
        double last_signal = -HUGE_VAL;
        double last_celsius = -HUGE_VAL;
        for (int32_t t = thousandths(sensor->lowest); t <= thousandths(sensor->highest); t += 10) {
            const double signal = curve_signal(sensor, t / 1e3);
            const double celsius = curve_celsius(sensor, signal);
            assert_true(signal > last_signal && celsius > last_celsius);
            assert_true(abs(thousandths(celsius) - t) <=
                        4); /* a count of the signal is up to 0.0034 K */
            last_signal = signal;
            last_celsius = celsius;
        }
    }
}

/* Between their rows, L and the KTY types have no reference; but a wrong bow would leave a kink. */
static void curves_from_tables_have_no_kink(void **state)
{
    (void)state;
    static const size_t sensors[] = {TYPE_L, KTY81_110, KTY81_210, KTY84_130};
    for (size_t i = 0; i < COUNT(sensors); i++) {
        const reference *sensor = &references[sensors[i]];
        for (int tenths = (int)sensor->lowest * 10 + 1; tenths < (int)sensor->highest * 10;
             tenths++) {
            const double here = curve_signal(sensor, tenths / 10.0);
            const double before = here - curve_signal(sensor, (tenths - 1) / 10.0);
            const double after = curve_signal(sensor, (tenths + 1) / 10.0) - here;
            /* The KTY rows, in whole ohms, are uneven by a few percent themselves. */
            assert_true(fabs(after / before - 1) < (sensors[i] == TYPE_L ? 0.005 : 0.04));
        }
    }
}

static void zero_degrees_are_exact(void **state)
{
    (void)state;
    static const int32_t signals[] = {[PT100] = 100000, [PT1000] = 1000000};
    for (size_t i = 0; i < COUNT(signals); i++) {
        assert_int_equal(lround(curve_signal(&references[i], 0)), signals[i]);
        assert_int_equal(thousandths(curve_celsius(&references[i], signals[i])), 0);
    }
}

/* `outwards` is 1 at the upper end and -1 at the lower. */
static void check_end(const reference *sensor, double end, int32_t outwards, uint8_t flag)
{
    const int32_t end_signal = (int32_t)curve_signal(sensor, end);
    const int32_t farthest = outwards > 0 ? INT32_MAX : INT32_MIN;
    const int32_t rounding[SENSOR_COUNT] = {500, 500, 500, 500, 500, [PT100] = 5, [PT1000] = 50};
    const int32_t last_good = end_signal + outwards * rounding[sensor - references];
    assert_int_equal(thousandths(curve_celsius(sensor, last_good)), thousandths(end));

    const int32_t signals[] = {last_good + outwards, farthest};
    const int32_t temperatures[] = {thousandths(end) + outwards, farthest};
    for (size_t i = 0; i < COUNT(signals); i++) {
        int32_t result = 0;
        assert_int_equal(iop_curve_temperature(sensor->curve, signals[i], &result), flag);
        assert_int_equal(result, thousandths(end));
        assert_int_equal(iop_curve_signal(sensor->curve, temperatures[i], &result), flag);
        assert_int_equal(result, end_signal);
    }
}

static void beyond_an_end_the_result_is_flagged_and_stays_at_the_end(void **state)
{
    (void)state;
    for (const reference *sensor = references; sensor < references + SENSOR_COUNT; sensor++) {
        check_end(sensor, sensor->lowest, -1, IOP_CURVE_BELOW);
        check_end(sensor, sensor->highest, +1, IOP_CURVE_ABOVE);
    }
}

/* Returns the larger error of the two directions, in K. */
static double compensated_error(const reference *sensor, double tip, double junction)
{
    const double voltage = sensor->signal(tip) - sensor->signal(junction);
    int32_t temperature = 0;
    int32_t voltage_nv = 0;
    assert_int_equal(iop_thermocouple_temperature(sensor->curve, (int32_t)lround(voltage),
                                                  thousandths(junction), &temperature),
                     IOP_CURVE_WITHIN);
    assert_int_equal(iop_thermocouple_voltage(sensor->curve, thousandths(tip),
                                              thousandths(junction), &voltage_nv),
                     IOP_CURVE_WITHIN);
    return fmax(fabs(temperature / 1e3 - tip),
                fabs((voltage_nv - voltage) / reference_slope(sensor, tip)));
}

static void compensation_meets_the_standard_with_terminals_from_minus_40_to_125(void **state)
{
    (void)state;
    for (const reference *sensor = references; sensor <= &references[TYPE_S]; sensor++) {
        double worst[2] = {0};
        for (int tip = (int)sensor->lowest; tip <= (int)sensor->highest;
             tip += tip < -200 ? 1 : 3) {
            for (int junction = -40; junction <= 125; junction++) {
                worst[tip < -200] =
                    fmax(worst[tip < -200], compensated_error(sensor, tip, junction));
            }
        }
        print_message("%-6s compensated %.4f K, below -200 °C %.4f K\n", sensor->name, worst[0],
                      worst[1]);
        assert_true(fmax(worst[0], worst[1]) <= sensor->tolerance);
    }
}

static void compensation_flags_the_tip_by_the_sum_and_the_junction_apart(void **state)
{
    (void)state;
    static const struct {
        int32_t voltage_nv;
        int32_t junction;
        uint8_t result;
        int32_t temperature;
    } cases[] = {
        {0, 25000, IOP_CURVE_WITHIN, 25000},
        {54000000, 25000, IOP_CURVE_ABOVE, 1372000}, /* within the range by itself */
        {-6000000, -25000, IOP_CURVE_BELOW, -270000},
        {INT32_MAX, 25000, IOP_CURVE_ABOVE, 1372000},
        {INT32_MIN, -25000, IOP_CURVE_BELOW, -270000},
        {0, 1372001, IOP_CURVE_BAD_JUNCTION, 1372000},
        {0, INT32_MIN, IOP_CURVE_BAD_JUNCTION, -270000},
    };
    int32_t result = 0;
    for (size_t i = 0; i < COUNT(cases); i++) {
        assert_int_equal(iop_thermocouple_temperature(iop_curve_type_k, cases[i].voltage_nv,
                                                      cases[i].junction, &result),
                         cases[i].result);
        assert_int_equal(result, cases[i].temperature);
    }
    assert_int_equal(iop_thermocouple_voltage(iop_curve_type_s, -50001, 0, &result),
                     IOP_CURVE_BELOW);
    assert_int_equal(iop_thermocouple_voltage(iop_curve_type_s, 0, -50001, &result),
                     IOP_CURVE_BAD_JUNCTION);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(both_directions_meet_the_standard_at_every_hundredth_of_a_kelvin),
        cmocka_unit_test(curves_rise_without_jumps_and_the_directions_agree),
        cmocka_unit_test(curves_from_tables_have_no_kink),
        cmocka_unit_test(zero_degrees_are_exact),
        cmocka_unit_test(beyond_an_end_the_result_is_flagged_and_stays_at_the_end),
        cmocka_unit_test(compensation_meets_the_standard_with_terminals_from_minus_40_to_125),
        cmocka_unit_test(compensation_flags_the_tip_by_the_sum_and_the_junction_apart),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
