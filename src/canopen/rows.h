/* The standard objects from 1000h to 1FFFh. */
#ifndef IOP_NODE_ROWS_H
#define IOP_NODE_ROWS_H

#include "node.h"

/* Fills the node's table and its families. */
void iop_node_list_rows(iop_canopen *self);

#endif
