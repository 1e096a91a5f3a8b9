/* A moulding machine's view of a EUROMAP 75 amplifier, in either version. */
#ifndef IOP_CLI_AMPLIFIER_PROBE_H
#define IOP_CLI_AMPLIFIER_PROBE_H

#include "model.h"

extern const probe amplifier_probe;

#endif
