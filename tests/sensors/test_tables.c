/* Every row of the published tables, in both directions. */
#include "reference.h"

#include "support/rig.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#define SKIPPED 77

typedef struct table {
    const char *file;
    size_t row_count;
    size_t sensor;
    double unit;     /* of its signals, in nV or mΩ */
    double rounding; /* half its last digit, likewise; 0 where the rows define the curve */
} table;

static const table tables[] = {
    {"type_j", 1411, TYPE_J, 1e6, 500},
    {"type_k", 1643, TYPE_K, 1e6, 500},
    {"type_n", 1571, TYPE_N, 1e6, 500},
    {"type_s", 1819, TYPE_S, 1e6, 500},
    {"type_l", 12, TYPE_L, 1e6, 0},
    /* This table is itself up to 14.6 mΩ off the function of IEC 60751, so a whole digit counts. */
    {"pt100_published", 1051, PT100, 1e3, 10},
    {"pt100_published", 1051, PT1000, 1e4, 100},
    {"kty81_110", 24, KTY81_110, 1e3, 0},
    {"kty81_210", 24, KTY81_210, 1e3, 0},
    {"kty84_130", 36, KTY84_130, 1e3, 0},
};

static void check_row(const table *self, double celsius, double signal)
{
    const reference *sensor = &references[self->sensor];
    const double slope = sensor->signal != NULL ? reference_slope(sensor, celsius) : 1;
    const double allowed = sensor->tolerance + self->rounding / slope;
    const double found_celsius = curve_celsius(sensor, signal);
    const double found_signal = curve_signal(sensor, celsius);
    if (fabs(found_celsius - celsius) > allowed || fabs(found_signal - signal) > allowed * slope) {
        fail_msg("%s at %.0f °C, %.0f: found %.3f °C, %.0f", sensor->name, celsius, signal,
                 found_celsius, found_signal);
    }
}

static void check_table(const table *self)
{
    char line[512];
    snprintf(line, sizeof line, "%s/sensor-tables/%s.csv", getenv("IOP_REFERENCE_DATA"),
             self->file);
    FILE *file = fopen(line, "r");
    assert_non_null(file);
    assert_non_null(fgets(line, sizeof line, file));
    size_t count = 0;
    for (; fgets(line, sizeof line, file) != NULL; count++) {
        char *comma = NULL;
        const double celsius = strtod(line, &comma);
        assert_int_equal(*comma, ',');
        check_row(self, celsius, round(strtod(comma + 1, NULL) * self->unit));
    }
    fclose(file);
    assert_int_equal(count, self->row_count);
}

static void every_row_is_met_within_the_tolerance_and_its_rounding(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT(tables); i++) {
        check_table(&tables[i]);
    }
}

int main(void)
{
    const char *folder = getenv("IOP_REFERENCE_DATA");
    if (folder == NULL || folder[0] == '\0') {
        return SKIPPED;
    }
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_row_is_met_within_the_tolerance_and_its_rounding),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
