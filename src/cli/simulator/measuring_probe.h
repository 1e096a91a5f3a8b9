/* A master's view of the analogue inputs of CiA 404. */
#ifndef IOP_CLI_MEASURING_PROBE_H
#define IOP_CLI_MEASURING_PROBE_H

#include "model.h"

extern const probe measuring_probe;

#endif
