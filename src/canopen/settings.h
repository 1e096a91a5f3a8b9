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

/* For iop_stack. The request's context is the node. */
iop_abort iop_settings_read(iop_request *request);
iop_abort iop_settings_check(iop_request *request);
void iop_settings_write(const iop_request *request);

#endif
