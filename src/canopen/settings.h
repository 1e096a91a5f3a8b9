/* The entries that are IOP_IN_STACK: where the node keeps them, what it accepts, and what follows.
 */
#ifndef IOP_SETTINGS_H
#define IOP_SETTINGS_H

#include "node.h"

enum iop_node_index {
    IOP_HISTORY = 0x1003,
    IOP_STORE = 0x1010,
    IOP_RESTORE = 0x1011,
    IOP_CONSUMERS = 0x1016,
    IOP_ERROR_BEHAVIOUR = 0x1029
};

/* IOP_SETTING_COUNT if the entry is none of enum iop_setting. */
unsigned iop_setting_at(uint16_t index, uint8_t sub);

/* False if the node keeps no number for the entry. A request's context is the node. */
bool iop_settings_get(iop_request *request);

/* For iop_stack_objects. */
iop_abort iop_settings_check(iop_request *request);
void iop_settings_write(const iop_request *request);

#endif
