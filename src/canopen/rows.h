/* The standard objects from 1000h to 1FFFh. */
#ifndef IOP_NODE_ROWS_H
#define IOP_NODE_ROWS_H

#include "node.h"

/* Their context is the node. */
extern const iop_stack_objects iop_node_objects;

#endif
