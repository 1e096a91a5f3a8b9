/* What the node accepts for the entries that are IOP_IN_STACK, and what follows. */
#ifndef IOP_SETTINGS_H
#define IOP_SETTINGS_H

#include "node.h"

/* For iop_stack_objects. */
iop_abort iop_settings_check(iop_request *request);
void iop_settings_write(const iop_request *request);

#endif
