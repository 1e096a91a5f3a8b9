/* The simulated hardware that goes with a configuration's blocks. */
#ifndef IOP_CLI_HARDWARE_H
#define IOP_CLI_HARDWARE_H

#include "model.h"

/* Sets the probe, the numbers of channels and the converters' habits from the model's `config`. */
void fit_hardware(model *design);

#endif
