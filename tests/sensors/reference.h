/* The sensors as their standards define them, in floating point and with no care for speed. */
#ifndef IOP_TESTS_SENSOR_REFERENCE_H
#define IOP_TESTS_SENSOR_REFERENCE_H

#include <ioprofile/curves.h>

typedef struct reference {
    const char *name;
    iop_curve *curve;
    double lowest; /* °C */
    double highest;
    double tolerance;                 /* K */
    double (*signal)(double celsius); /* nV or mΩ; NULL where only a table defines the sensor */
} reference;

enum {
    TYPE_J,
    TYPE_K,
    TYPE_N,
    TYPE_S,
    TYPE_L,
    PT100,
    PT1000,
    KTY81_110,
    KTY81_210,
    KTY84_130,
    SENSOR_COUNT
};

extern const reference references[SENSOR_COUNT];

/* The signal's change per kelvin. */
double reference_slope(const reference *sensor, double celsius);

/* The library's conversions, which must be within the range. */
double curve_celsius(const reference *sensor, double signal);
double curve_signal(const reference *sensor, double celsius);

#endif
