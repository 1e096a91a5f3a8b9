/* A heater, its sensor and the loop round them. It shares no code with the library or the command.
 */
#ifndef IOP_TESTS_HEATER_H
#define IOP_TESTS_HEATER_H

#include "zone.h"

typedef struct heater_design {
    double gain; /* K for each percent */
    double lag_s;
    double delay_s;
    double second_lag_s;
    double ambient;
    double cooling;    /* the gain of negative outputs, as a share of `gain` */
    double noise;      /* the sensor's standard deviation */
    double resolution; /* of the sensor, or 0 */
    double held_s;     /* how long the sensor keeps each reading */
    uint32_t cycle_us; /* 0 for a random one from 1 to 100 ms */
    bool is_switched;  /* by the switching outputs, in place of Y */
} heater_design;

extern struct heater {
    heater_design design; /* may change at any time */
    double load;          /* percent, taken from the output */
    double now_s;
    double temperature;
    double sensed;
    double sensed_at_s;
    double highest; /* these three since the last call of control() or tune() */
    double lowest;
    double integrated_error;
} heater;

#define HEATER_TEST(test) cmocka_unit_test_setup_teardown(test, zone_prepare, heater_release)
int heater_release(void **state);

/* Starts the device, with its controller off and the heater at its ambient. */
void install(heater_design design, double set_point);

/* Closes the loop for this long. */
void control(double duration_s);

/* Until 6424h clears itself. Gives the time that took, and fails after a day. */
double await_tuning(void);
double tune(void);

/* Long enough for a tuned loop to come to rest. */
void settle(void);

/* In percent of the step, from rest to rest. */
double overshoot_of_step_to(double set_point);

/* The integrated absolute error after this load, over that of a SIMC PI with the true model. */
double load_error_over_simc(double load);

#endif
