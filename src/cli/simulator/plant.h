/* A heater behind a controller: dead time, then one lag or two. It drives the channel's input. */
#ifndef IOP_CLI_PLANT_H
#define IOP_CLI_PLANT_H

#include <stdbool.h>
#include <stdint.h>

struct simulator;

typedef struct plant plant;

typedef struct plant_values {
    double gain;    /* K for each percent of output */
    double ambient; /* °C */
    double load;    /* percent of output that something carries off */
    double noise;   /* the sensor's standard deviation, in K */
    int64_t lag_us;
    int64_t second_lag_us;
    int64_t delay_us;
} plant_values;

/* Those of the channel's plant, or the defaults if it has none. */
plant_values plant_values_of(const struct simulator *sim, unsigned channel);

/* A new plant starts at its ambient; an old one keeps its temperature. False without memory. */
bool plant_connect(struct simulator *sim, unsigned channel, const plant_values *values);

/* Every plant follows its controller's output for this long. */
void plants_step(struct simulator *sim, int64_t elapsed_us);
void plants_free(struct simulator *sim);

#endif
