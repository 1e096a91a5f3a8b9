/* A master's view of the analogue inputs of CiA 401, and their converter. */
#ifndef IOP_CLI_ANALOG_PROBE_H
#define IOP_CLI_ANALOG_PROBE_H

#include "model.h"

extern const probe analog_probe;

/* For model::before_cycle: this block orders no conversions, so the converter runs by itself. */
void convert_unasked(struct simulator *sim, int64_t elapsed_us);

#endif
