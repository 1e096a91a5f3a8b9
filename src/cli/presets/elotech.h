/* The preset elotech, for the commands that only it has. */
#ifndef IOP_CLI_ELOTECH_H
#define IOP_CLI_ELOTECH_H

#include "../simulator/model.h"

#include <elotech/elotech.h>

/* NULL if the model is of another device. */
elotech *elotech_in(model *design);

#endif
