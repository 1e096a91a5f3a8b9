/* What moves the inputs of a server's devices if it is told --models. */
#ifndef IOP_CLI_PROCESS_MODELS_H
#define IOP_CLI_PROCESS_MODELS_H

#include "../demo/cavity.h"
#include "../simulator/simulator.h"

/* A zeroed one is at time 0. All devices see the same mould. */
typedef struct process_models {
    int64_t now_us;
    cavity cavity;
    int32_t charge;
    int32_t temperature;
} process_models;

/* Puts the default heater behind each controller. False without memory. */
bool process_models_connect(simulator *sim);

void process_models_advance(process_models *self, int64_t now_us);

/* Sets each analogue input that has no heater, and that no script command has set. */
void process_models_drive(const process_models *self, simulator *sim);

#endif
