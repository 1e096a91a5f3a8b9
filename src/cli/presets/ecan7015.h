/* The preset ecan7015, for the commands that only it has. */
#ifndef IOP_CLI_ECAN7015_H
#define IOP_CLI_ECAN7015_H

#include "../simulator/model.h"

#include <ecan7015/ecan7015.h>

/* NULL if the model is of another device. */
const ecan7015 *ecan7015_in(const model *design);

#endif
